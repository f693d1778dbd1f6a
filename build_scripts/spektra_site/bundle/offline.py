"""The service worker of a finished site, and the name of its release."""

from __future__ import annotations

import json
from pathlib import Path

from .app import SERVICE_WORKER, lookup_checksums
from .python import FAST_WASM
from .toolchain import digest, files_under, write_hashed

_CALCULATOR_PAGES = ("kalkulator/", "en/kalkulator/")
_UNKEPT = (SERVICE_WORKER, f"app/{FAST_WASM}")


def write_offline(site: Path) -> None:
    """Write ``sw.js`` and ``release.txt``. Call it last: a change to any other file makes a new release."""
    for earlier in (*site.glob("app/index-*.json"), site / "sw.js", site / "release.txt"):
        earlier.unlink(missing_ok=True)
    files = {name: path for name, path in files_under(site).items() if not name.startswith(".")}
    release = digest(*(digest(name, path.read_bytes()) for name, path in files.items()))
    index = {
        "pages": [page for page in _CALCULATOR_PAGES if f"{page}index.html" in files],
        "app": [
            n for n in files if n.startswith("app/") and not n.startswith(_UNKEPT) and not n.endswith(".txt")
        ],
        "lookup": lookup_checksums(site),
    }
    index_name = write_hashed(site / "app", "index.json", json.dumps(index).encode())
    head = f"const RELEASE = {json.dumps({'id': release, 'index': f'app/{index_name}'})};\n"
    (site / "sw.js").write_bytes(head.encode() + (site / SERVICE_WORKER).read_bytes())
    (site / "release.txt").write_bytes(f"{release}\n".encode())
