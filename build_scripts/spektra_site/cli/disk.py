"""The user's files: reading them, and writing results without losing what was there."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from sni1726.messages import cause_of
from spektra_app.options import Upload

from ..texts import refusal

# Well past every reader's own limit, which then refuses the file by name; this keeps /dev/zero out of memory.
_MOST_BYTES = 120_000_000


def read_upload(name: str, option: str, most: int = _MOST_BYTES) -> Upload:
    """A file's bytes; ``-`` is standard input."""
    if name == "-":
        return Upload("stdin", sys.stdin.buffer.read(most))
    try:
        with Path(name).open("rb") as file:
            return Upload(Path(name).name, file.read(most))
    except FileNotFoundError:
        raise refusal("cli.no_file", option, name=name) from None
    except OSError as error:
        raise refusal("cli.unreadable", option, name=name, cause=cause_of(error)) from None


def read_uploads(names: Iterable[str], option: str) -> list[Upload]:
    """Several files, of which no more is read in all than of one."""
    uploads: list[Upload] = []
    for name in names:
        uploads.append(read_upload(name, option, _MOST_BYTES - sum(len(upload.data) for upload in uploads)))
    return uploads


def save(
    data: bytes, own_name: str, out: str | None, *, inputs: Iterable[str] = (), option: str = "out"
) -> Path | None:
    """Write to ``out``: a file, a folder, or ``-`` for standard output. Every output is written here.

    It is never one of the files ``inputs``, under whatever name, and a failure leaves the old file whole.
    In a folder, the present one unless told, the file takes its own name and replaces no other file.
    """
    if out == "-":
        sys.stdout.buffer.write(data)
        return None
    path = Path(out or ".")
    try:
        if path.is_dir():
            path = _free_name(path / own_name, data)
        elif path.is_file() and any(Path(name).exists() and path.samefile(name) for name in inputs):
            raise refusal("cli.same_file", option, option=option, name=str(path))
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            path.write_bytes(data)
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise refusal("cli.unwritable", option, name=str(path), cause=cause_of(error)) from None
    return path


def _replace(path: Path, data: bytes) -> None:
    """Write beside the file and rename, keeping its permissions. One that is read-only stays."""
    existed = path.exists()
    if existed:
        path.open("ab").close()
    draft = path.with_name(f".spektra-{os.urandom(6).hex()}.part")
    try:
        with draft.open("xb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        if existed:
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _free_name(path: Path, data: bytes) -> Path:
    names = (path if n == 1 else path.with_stem(f"{path.stem}-{n}") for n in count(1))
    return next(name for name in names if not name.exists() or (name.is_file() and name.read_bytes() == data))
