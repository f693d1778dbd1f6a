"""What is kept only so that programs written against an earlier release go on working.

``paths`` says where each old module and name now lives, and the other modules here hold code that nothing
else needs. No living code imports them, and the calculator does not download them.
"""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec, PathFinder
from types import ModuleType
from typing import Any, NamedTuple

from .paths import MOVED, MOVED_NAMES

_OPTION_LISTS = {"OPTIONS": "Option", "FILES": "File", "FLAGS": "Flag"}
"""The lists of option names that a command's module had, and the class that declares each kind now."""


def new_path(name: str) -> str | None:
    """Where a released module now lives; None if it has not moved.

    >>> new_path("sni1726.tables.logs"), new_path("sni1726.editions")
    ('spektra_app.readers.borehole.logs', None)
    """
    parts = name.split(".")
    for depth in range(len(parts), 1, -1):
        if moved := MOVED.get(".".join(parts[:depth])):
            return ".".join([moved, *parts[depth:]])
    return None


def _give_back(module: ModuleType) -> None:
    """Let a module answer for the names that left it. Their code loads when one is first used."""
    names = MOVED_NAMES.get(module.__name__, {})
    own = vars(module).get("__getattr__")

    def find(name: str) -> Any:
        if name in names:
            return getattr(importlib.import_module(names[name]), name.rpartition(".")[2])
        if own:
            return own(name)
        raise AttributeError(f"module {module.__name__!r} has no attribute {name!r}")

    for name in names:
        vars(module)["__getattr__"] = find
        if "." in name:
            owner, _, method = name.partition(".")
            setattr(getattr(module, owner), method, _Method(find, name))


class _Method(NamedTuple):
    """Stands in a class for a method that left it."""

    find: Callable[[str], Any]
    name: str

    def __get__(self, instance: object, owner: type | None = None) -> Any:
        return self.find(self.name).__get__(instance, owner)


def _option_names(module: Any, kind: str) -> tuple[str, ...]:
    """A command's own options of one kind: those of the site were never among them."""
    declared = getattr(importlib.import_module("spektra_app.declare"), kind)
    site = {option.name for option in importlib.import_module("spektra_app.inputs.site").SITE.options}
    options = module.COMMAND.options
    shared = site if "place" in options else {"edition"}
    return tuple(
        name for name, option in options.items() if isinstance(option, declared) and name not in shared
    )


class _Alias(ModuleType):
    """An old name for a module: reading, setting or deleting an attribute acts on the module itself."""

    def __getattr__(self, name: str) -> Any:
        if name == "__all__":
            public = [each for each in dir(self) if not each.startswith("_")]
            return getattr(self.__wrapped__, name, public)
        module = self.__dict__.get("__wrapped__")
        if name in _OPTION_LISTS and not hasattr(module, name) and hasattr(module, "COMMAND"):
            return _option_names(module, _OPTION_LISTS[name])
        return getattr(module, name)

    def __setattr__(self, name: str, value: object) -> None:
        own = name.startswith("__") or isinstance(value, _Alias)
        ModuleType.__setattr__(self if own else self.__wrapped__, name, value)

    def __delattr__(self, name: str) -> None:
        ModuleType.__delattr__(self if name in self.__dict__ else self.__wrapped__, name)

    def __dir__(self) -> list[str]:
        return dir(self.__wrapped__)


class _Finder:
    """Answers the import system for the old paths, and for the modules that names have left."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if new_path(name):
            return ModuleSpec(name, self, is_package=True)  # type: ignore[arg-type]
        spec = PathFinder.find_spec(name, path) if name in MOVED_NAMES else None
        if spec and spec.loader:
            run = spec.loader.exec_module

            def run_and_give_back(module: ModuleType) -> None:
                run(module)
                _give_back(module)

            vars(spec.loader)["exec_module"] = run_and_give_back
        return spec

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        alias = _Alias(spec.name)
        alias.__wrapped__ = importlib.import_module(new_path(spec.name) or "")
        return alias

    def exec_module(self, module: ModuleType) -> None:
        """The module behind the alias has already run."""


# First, or a folder left behind by an older checkout would pass for an empty package.
sys.meta_path.insert(0, _Finder())
for _loaded in MOVED_NAMES.keys() & sys.modules.keys():
    _give_back(sys.modules[_loaded])
