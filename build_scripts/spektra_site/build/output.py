"""The output folder: built beside the last site, and swapped in only when whole."""

from __future__ import annotations

import hashlib
import json
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from sni1726.messages import cause_of

from ..fingerprint import add_tree
from ..texts import refusal

MARKER = ".spektra-site"
"""The file that marks a folder as made by the build, and records what it was made from."""

_RELEASES = Path("data", "v")
_ABANDONED_AFTER_S = 3600


def check_folder(out: Path) -> None:
    """Refuse a folder that the build must not replace."""
    if out.exists() and not out.is_dir():
        raise refusal("build.out_is_file", "out", out=str(out))
    if out.is_dir() and any(out.iterdir()) and _read_marker(out) is None:
        raise refusal("build.out_is_foreign", "out", out=str(out))
    if Path.cwd().resolve().is_relative_to(out):
        raise refusal("build.out_is_current", "out", out=str(out))


def is_current(out: Path, inputs: str) -> bool:
    """Whether the site in ``out`` was made from these inputs, and is still as it was made."""
    marker = _read_marker(out)
    return (
        marker is not None and marker["inputs"] == inputs and marker["files"] == _digest(out, marker["made"])
    )


@contextmanager
def workshop(out: Path) -> Iterator[Path]:
    """A scratch folder beside ``out``, so on the same disk, removed afterwards however the build ends."""
    prefix = f".{out.name}-building-"
    try:
        out.parent.mkdir(parents=True, exist_ok=True)
        folder = Path(tempfile.mkdtemp(prefix=prefix, dir=out.parent))
    except OSError as error:
        raise refusal("build.out_unwritable", "out", out=str(out), reason=cause_of(error)) from error
    for left in out.parent.iterdir():
        if left.name.startswith(prefix):
            _clear_after_killed_build(left, out)
    try:
        yield folder
    finally:
        _restore(folder, out)
        shutil.rmtree(folder, ignore_errors=True)


def replace_site(new: Path, out: Path, inputs: str) -> None:
    """Put the finished site ``new``, which lies in the workshop, in the place of ``out``.

    Earlier releases' data stays, and so does whatever the owner put at the top of the site (CNAME, .git).
    """
    check_folder(out)
    made = sorted(entry.name for entry in new.iterdir())
    if last := _read_marker(out):
        owners = [entry for entry in out.iterdir() if entry.name not in {MARKER, *last["made"]}]
        for kept in [*owners, *(out / _RELEASES).glob("*/")]:
            _copy_if_absent(kept, new / kept.relative_to(out))
    marker = {"format": 1, "inputs": inputs, "made": made, "files": _digest(new, made)}
    (new / MARKER).write_text(json.dumps(marker), encoding="utf-8")
    if out.exists():
        out.rename(new.parent / "last")
    new.rename(out)


def _restore(folder: Path, out: Path) -> None:
    """Undo a swap that stopped between its two renames."""
    if (folder / "last").is_dir() and not out.exists():
        (folder / "last").rename(out)


def _clear_after_killed_build(folder: Path, out: Path) -> None:
    _restore(folder, out)
    if time.time() - folder.stat().st_mtime > _ABANDONED_AFTER_S:
        shutil.rmtree(folder, ignore_errors=True)


def _copy_if_absent(source: Path, target: Path) -> None:
    if target.exists():
        return
    if source.is_dir() and not source.is_symlink():
        shutil.copytree(source, target, symlinks=True)
    else:
        shutil.copy2(source, target, follow_symlinks=False)


def _read_marker(out: Path) -> dict[str, Any] | None:
    try:
        marker = json.loads((out / MARKER).read_text(encoding="utf-8"))
        return {key: marker[key] for key in ("inputs", "made", "files")}
    except (OSError, ValueError, KeyError, TypeError):
        return None


def _digest(folder: Path, names: list[str]) -> str:
    digest = hashlib.sha256()
    for name in names:
        add_tree(digest, folder / name)
    return digest.hexdigest()
