"""The Python side of the engine's worker. It runs in Pyodide, and is packed with the engine."""

import json
import marshal
import sys
from collections.abc import Callable, Iterable
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Protocol

from pyodide.ffi import to_js  # type: ignore[import-not-found]
from spektra_parts import PARTS  # type: ignore[import-not-found]

from spektra_app import bridge, commands
from spektra_app.options import Upload
from spektra_app.places.locator import Locator
from spektra_app.progress import reporting

_lookups: dict[str, bytes] = {}
_wanted: set[str] = set()
"""The pieces of the villages that the present call went without."""
_modules: dict[str, tuple[bool, bytes]] = {}
"""The modules of the parts that have arrived: whether each is a package, and its bytecode."""
_arrived: set[int] = set()


class _Array(Protocol):
    """A JavaScript Uint8Array."""

    def to_bytes(self) -> bytes: ...


class _Missing(BaseException):
    """Ends a call that needs a lookup file. Not an Exception, so nothing takes it for a bad row."""


class _Unloaded(BaseException):
    """Ends a call that imports from parts of the library which have not arrived."""


class _Parts:
    """Imports the modules that are not in the core."""

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        if name not in PARTS:
            return None
        if name not in _modules:
            raise _Unloaded(*(number for number in PARTS[name] if number not in _arrived))
        return ModuleSpec(name, self, is_package=_modules[name][0])  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        """A plain module will do."""

    def exec_module(self, module: ModuleType) -> None:
        exec(marshal.loads(_modules[module.__name__][1]), vars(module))


sys.meta_path.insert(0, _Parts())


def add_part(number: int, data: _Array) -> None:
    """Take a part of the library that the page has downloaded."""
    _modules.update(marshal.loads(data.to_bytes()))
    _arrived.add(number)


def _read(name: str) -> bytes:
    if name in _lookups:
        return _lookups[name]
    if name.startswith(("villages/", "village-codes/")):
        # A list may need dozens, so the call goes on and learns them all.
        _wanted.add(name)
        raise ConnectionError(name)
    raise _Missing(name)


_locator = Locator(_read)
# Loaded now, it is in the memory that is kept for the next visit.
commands.command("spectrum")


def add_lookup(name: str, data: _Array) -> None:
    """Take a lookup file that the page has downloaded."""
    _lookups[name] = data.to_bytes()


def answer(
    request: str,
    uploads: Iterable[tuple[str, str, _Array]],
    progress: Callable[[int, int], None],
    deliver: Callable[[object], None],
) -> str:
    """Run a call, and give the bridge's JSON, or what to fetch first. A file made goes to ``deliver``."""
    call = json.loads(request)
    files = {option: Upload(name, data.to_bytes()) for option, name, data in uploads}
    _wanted.clear()
    try:
        with reporting(progress):
            text, made = bridge.call(
                _locator, call["command"], json.dumps(call["options"]), files, call["language"]
            )
    except _Missing as missing:
        return json.dumps({"missing": missing.args[0]})
    except _Unloaded as parts:
        return json.dumps({"unloaded": parts.args})
    if made is not None:
        deliver(to_js(made))
    return json.dumps({**json.loads(text), "wanted": sorted(_wanted)}) if _wanted else text
