"""A digest of all that a site is made from, which tells whether it needs building again."""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
from importlib import metadata
from pathlib import Path

import sni1726
import spektra_app
import spektra_atlas

from .project import DOCS, PACKAGE, read_settings

_NOT_SOURCE = frozenset({"__pycache__", "node_modules"})
_ENGINE, _APP, _ATLAS = (Path(package.__path__[0]) for package in (sni1726, spektra_app, spektra_atlas))


def fingerprint(*arguments: object) -> str:
    """Digest the code, data, manual and settings, the installed libraries, and the build's own arguments."""
    return _digest((read_settings(), arguments), [_ENGINE, _APP, _ATLAS, PACKAGE, DOCS])


def data_fingerprint(maps: object) -> str:
    """Digest only what the figures under ``data/`` are worked out from."""
    standard = [_ENGINE / name for name in ("_core", "editions", "spectra")]
    return _digest(maps, [*sorted(_ENGINE.glob("*.py")), *standard, _APP / "places", _ATLAS])


def add_tree(digest: hashlib._Hash, top: Path) -> None:
    """Add a file's content to a digest, or the names and contents of all the files in a folder."""
    if top.is_file():
        digest.update(hashlib.sha256(top.read_bytes()).digest())
    for folder, folders, names in os.walk(top):
        folders[:] = sorted(set(folders) - _NOT_SOURCE)
        for name in sorted(names):
            file = Path(folder, name)
            digest.update(os.fsencode(file.relative_to(top).as_posix()))
            digest.update(hashlib.sha256(file.read_bytes()).digest())


def _digest(arguments: object, sources: list[Path]) -> str:
    libraries = sorted(f"{each.name} {each.version}" for each in metadata.distributions())
    digest = hashlib.sha256(pickle.dumps((sys.version, libraries, arguments)))
    for source in sources:
        add_tree(digest, source)
    return digest.hexdigest()
