"""Python for the browser: Pyodide, with the engine and a cut standard library, as a core and its parts."""

from __future__ import annotations

import gzip
import json
import lzma
from pathlib import Path
from typing import Any

import sni1726
import spektra_app

from .toolchain import (
    WEB,
    BundleError,
    cached,
    folder_digest,
    lock_digest,
    packages,
    run_node,
    workspace,
    write_hashed,
)

ENGINE = Path(sni1726.__file__).parent
PACKAGES = (ENGINE, Path(spektra_app.__file__).parent)

FAST_WASM = "python-fast"
"""The WebAssembly again, with gzip, which is decoded sooner on a fast line."""

_INDEX = "index.json"
# A deeper search than this takes longer and saves only 0.1%.
_XZ = {"id": lzma.FILTER_LZMA2, "preset": 6, "pb": 0, "lc": 4, "nice_len": 64, "depth": 24}


# As it starts, Emscripten prepares to link extension modules and to draw with OpenGL. We do neither.
_LINKING = {
    b"updateGOT(origExports);": b"",
    b"updateTableMap(0,wasmTable.length)": b"",
    b"if(entry.value==-1){": b'if(entry.value==-1&&!symName.startsWith("emscripten_gl")){',
}


def python_files() -> tuple[dict[str, Path], dict[str, Any]]:
    """The files to publish in ``app/`` by name, and the value that the worker imports to find them."""
    files: dict[str, Path] = {}
    value: dict[str, Any] = {}
    library_key = [folder_digest(folder, "*.py") for folder in (*PACKAGES, WEB / "src/engine")]
    library_key.append(folder_digest(WEB / "tools", "library.*"))
    for kind, key, make in (("pyodide", [], _pack_pyodide), ("library", library_key, _pack_library)):
        folder = cached(kind, [Path(__file__).read_bytes(), lock_digest(), *key], make)
        files |= {path.name: path for path in folder.glob("*.bin")}
        value |= json.loads((folder / _INDEX).read_bytes())
    return files, value


def _pack_pyodide(folder: Path) -> None:
    pyodide = packages() / "pyodide"
    wasm = (pyodide / "pyodide.asm.wasm").read_bytes()
    index = {
        "wasm": _pack(folder, "python-wasm", wasm),
        "fastWasm": _write(folder, FAST_WASM, gzip.compress(wasm, 6, mtime=0)),
        "script": _pack(folder, "python-script", _unlinked((pyodide / "pyodide.asm.mjs").read_bytes())),
        "info": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"],
    }
    (folder / _INDEX).write_text(json.dumps(index), encoding="utf-8")


def _unlinked(script: bytes) -> bytes:
    for old, new in _LINKING.items():
        if script.count(old) != 1:
            raise BundleError(f"Pyodide's script no longer has one {old.decode()}: revise _LINKING.")
        script = script.replace(old, new)
    return script


def _pack_library(folder: Path) -> None:
    with workspace() as web:
        run_node("tools/library.mjs", "packed", *PACKAGES, cwd=web, doing="Compiling the engine in Pyodide")
        packed = {path.name: path.read_bytes() for path in (web / "packed").iterdir()}
    library = _pack(folder, "python-library", packed.pop("core.zip"))
    # A part is small, so the browser's own gzip serves. Its name has no .gz, for the reason given below.
    parts = (gzip.compress(packed[str(number)], mtime=0) for number in range(len(packed)))
    names = [f"app/{write_hashed(folder, 'part.bin', part)}" for part in parts]
    (folder / _INDEX).write_text(json.dumps({"library": library, "parts": names}), encoding="utf-8")


def _pack(folder: Path, name: str, data: bytes) -> dict[str, str | int]:
    """Compress a file here with xz, which is a quarter smaller than the gzip that hosts would use at best.

    The name does not end in .xz, which some hosts would declare as the transfer's encoding.
    """
    return _write(folder, name, lzma.compress(data, check=lzma.CHECK_CRC32, filters=[_XZ]))


def _write(folder: Path, name: str, packed: bytes) -> dict[str, str | int]:
    return {"path": f"app/{write_hashed(folder, f'{name}.bin', packed)}", "size": len(packed)}
