"""Released modules and names whose code now lives elsewhere. They keep working through these tables alone."""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Sequence
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any

MOVED = {
    "sni1726.api": "spektra_app.commands",
    "sni1726.api.bridge": "spektra_app.bridge",
    "sni1726.api.building": "spektra_app.inputs.building",
    "sni1726.api.site": "spektra_app.inputs.site",
    "sni1726.building.coefficient": "sni1726.building.forces.coefficient",
    "sni1726.building.combinations": "sni1726.building.forces.combinations",
    "sni1726.building.distribution": "sni1726.building.forces.distribution",
    "sni1726.building.drift": "sni1726.building.deformation.drift",
    "sni1726.building.eigen": "sni1726.building.modal.eigen",
    "sni1726.building.factors": "sni1726.building.framing.factors",
    "sni1726.building.limits": "sni1726.building.framing.limits",
    "sni1726.building.period": "sni1726.building.forces.period",
    "sni1726.building.regularity": "sni1726.building.irregularity.search",
    "sni1726.building.reliefs": "sni1726.building.forces.reliefs",
    "sni1726.building.response": "sni1726.building.modal.response",
    "sni1726.building.scaling": "sni1726.building.modal.scaling",
    "sni1726.building.static": "sni1726.building.forces.static",
    "sni1726.building.static_2002": "sni1726.building.edition_2002.static",
    "sni1726.building.systems": "sni1726.building.framing.systems",
    "sni1726.building.uses": "sni1726.building.framing.uses",
    "sni1726.category": "sni1726.spectra.category",
    "sni1726.citation": "spektra_app.exports.citation",
    "sni1726.coefficients": "sni1726.spectra.coefficients",
    "sni1726.compare": "sni1726.spectra.compare",
    "sni1726.curve": "sni1726.spectra.curve",
    "sni1726.exports": "spektra_app.exports",
    "sni1726.exports.workbook": "spektra_app.results.workbook",
    "sni1726.geo": "spektra_app.places",
    "sni1726.geo.distance": "spektra_app.places.geometry.distance",
    "sni1726.geo.grid": "spektra_app.places.geometry.grid",
    "sni1726.geo.maps": "spektra_app.places.hazard.maps",
    "sni1726.geo.nearest": "spektra_app.places.geometry.nearest",
    "sni1726.geo.reading": "spektra_app.readers.maps",
    "sni1726.geo.shapes": "spektra_app.places.geometry.shapes",
    "sni1726.hazard": "sni1726.spectra.hazard",
    "sni1726.location": "spektra_app.places.location",
    "sni1726.messages.analysis": "sni1726.messages.structures.analysis",
    "sni1726.messages.batch": "spektra_app.messages.batch",
    "sni1726.messages.building": "sni1726.messages.structures.building",
    "sni1726.messages.checks": "sni1726.messages.structures.checks",
    "sni1726.messages.citation": "spektra_app.messages.citation",
    "sni1726.messages.exports": "spektra_app.messages.exports",
    "sni1726.messages.geo": "spektra_app.messages.geo",
    "sni1726.messages.loads": "sni1726.messages.structures.loads",
    "sni1726.messages.log": "spektra_app.messages.files.log",
    "sni1726.messages.maps": "spektra_app.messages.files.maps",
    "sni1726.messages.provisions": "sni1726.messages.structures.provisions",
    "sni1726.messages.site": "spektra_app.messages.site",
    "sni1726.messages.storeys": "spektra_app.messages.files.storeys",
    "sni1726.messages.system_names": "sni1726.messages.structures.system_names",
    "sni1726.messages.systems": "sni1726.messages.structures.systems",
    "sni1726.messages.tables": "spektra_app.messages.files.tables",
    "sni1726.messages.uses": "sni1726.messages.structures.uses",
    "sni1726.numeric": "sni1726._core.numeric",
    "sni1726.options": "spektra_app.options",
    "sni1726.periods": "sni1726.spectra.periods",
    "sni1726.progress": "spektra_app.progress",
    "sni1726.ranges": "sni1726.spectra.ranges",
    "sni1726.site_class": "sni1726.site.classification",
    "sni1726.soil": "sni1726.site.layers",
    "sni1726.soil_hazards": "sni1726.site.soil_notes",
    "sni1726.spectrum": "sni1726.spectra.design",
    "sni1726.tables": "spektra_app.readers",
    "sni1726.tables.blows": "spektra_app.readers.borehole.blows",
    "sni1726.tables.cells": "spektra_app.readers.table.cells",
    "sni1726.tables.depths": "spektra_app.readers.borehole.depths",
    "sni1726.tables.descriptions": "spektra_app.readers.borehole.descriptions",
    "sni1726.tables.headers": "spektra_app.readers.table.headers",
    "sni1726.tables.logs": "spektra_app.readers.borehole.logs",
    "sni1726.tables.numbers": "spektra_app.readers.table.numbers",
    "sni1726.tables.reader": "spektra_app.readers.table.load",
    "sni1726.tables.sheets": "spektra_app.readers.files.sheets",
    "sni1726.tables.sites": "spektra_app.readers.sites.read",
    "sni1726.tables.storeys": "spektra_app.readers.storeys.read",
    "sni1726.tables.table": "spektra_app.readers.table.rows",
    "sni1726.tables.units": "spektra_app.readers.table.units",
    "sni1726.tables.xlsx": "spektra_app.readers.files.xlsx",
    "sni1726.vertical": "sni1726.spectra.vertical",
    "sni1726.working": "sni1726._core.working",
    "spektra_app.writers": "spektra_app.exports",
    "spektra_atlas.estimator.ridge": "spektra_atlas.estimator.tectonics",
    "spektra_site.texts.study": "spektra_site.texts.papers",
}
"""Old path to new. A package's modules follow it, unless they have a line of their own."""

_RULES = "sni1726.site.class_rules"
MOVED_NAMES = {
    "sni1726.building.deformation.drift": {
        **dict.fromkeys(("ULTIMATE_DRIFT_2002", "check_drift_2002"), "sni1726.building.edition_2002.drift"),
        "static_sway": "sni1726.building.deformation.sway",
    },
    "sni1726.site.classification": dict.fromkeys(("SOIL_OVER_ROCK", "SU_CAP"), _RULES),
    "sni1726.site.layers": dict.fromkeys(("COHESIVE_PI", "harmonic_mean", "with_kinds"), _RULES),
    "sni1726.site.soil_notes": dict.fromkeys(
        (
            *("SOFT_CLAY_THICKNESS", "SOFT_CLAY_SU", "SOFT_CLAY_W", "PEAT_THICKNESS"),
            *("PLASTIC_THICKNESS", "PLASTIC_PI", "THICK_CLAY_THICKNESS", "THICK_CLAY_SU"),
        ),
        _RULES,
    ),
}
"""Names that left a module which is still there, each with its new module."""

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


def moved_names(module: str) -> Callable[[str], Any]:
    """The ``__getattr__`` of a module in ``MOVED_NAMES``."""

    def find(name: str) -> Any:
        if name not in MOVED_NAMES[module]:
            raise AttributeError(f"module {module!r} has no attribute {name!r}")
        return getattr(importlib.import_module(MOVED_NAMES[module][name]), name)

    return find


def _option_names(module: Any, kind: str) -> tuple[str, ...]:
    """A command's own options of one kind: those of the site were never among them."""
    declared = getattr(importlib.import_module("spektra_app.declare"), kind)
    site = {option.name for option in importlib.import_module("spektra_app.inputs.site").SITE.options}
    options = module.COMMAND.options.items()
    return tuple(name for name, option in options if isinstance(option, declared) and name not in site)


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
    """Answers the import system for the old paths."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        return ModuleSpec(name, self, is_package=True) if new_path(name) else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> ModuleType:
        alias = _Alias(spec.name)
        alias.__wrapped__ = importlib.import_module(new_path(spec.name) or "")
        return alias

    def exec_module(self, module: ModuleType) -> None:
        """The module behind the alias has already run."""


def install() -> None:
    """Make the old paths importable."""
    # First, or a folder left behind by an older checkout would pass for an empty package.
    sys.meta_path.insert(0, _Finder())
