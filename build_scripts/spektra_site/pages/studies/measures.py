"""Our figure for each kind of printed one. The engine does the work, from the paper's own inputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from sni1726.spectra.compare import Change, compare_editions
from sni1726.spectra.hazard import Hazard
from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.lookup import locator
from spektra_atlas.packaged import read_rows

_PERIODS = {"zero": 0.0, "beyond": 2.0}
"""In s. Past both editions' plateaus the ratio no longer depends on the period."""

_MM_PER_M = 1000

# The papers are set against the atlas's own values, whatever maps the site is built with.
_atlas = cache(locator)


@dataclass(frozen=True, slots=True)
class Case:
    """One cell: the figure that it holds, its options, and the paper's inputs by edition."""

    key: str
    options: Mapping[str, Any]
    inputs: Mapping[int, Mapping[str, Any]]

    def command_options(self, edition: int | None = None) -> dict[str, str]:
        """The options that repeat it on the command line, or in the calculator's address."""
        edition = edition or int(self.options["edition"])
        merged = {**self.inputs.get(edition, {}), **self.options, "edition": edition}
        return {name: str(value) for name, value in merged.items()}


def spectrum(case: Case) -> float | str:
    """A key of the ``spectrum`` command; ``sa`` is the ordinate at the one period asked for."""
    found = commands.run("spectrum", Options(case.command_options()), _atlas())[case.key]
    value: float | str = found[0] if case.key == "sa" else found
    return value


def base_shear(case: Case) -> float | str:
    """A key of ``base-shear``, the scale factor in mm/s². ``v_change`` is the rise since 2012, in percent."""
    result = commands.run("base-shear", Options(case.command_options()), _atlas())
    if case.key == "v_change":
        older = commands.run("base-shear", Options(case.command_options(2012)), _atlas())
        return _percent(result["v_design"] / older["v_design"])
    value: float | str = result[case.key] * _MM_PER_M if case.key == "scale_factor" else result[case.key]
    return value


def storey_force(case: Case) -> float:
    """A level's shear less the shear above it, in kN."""
    shears = [*case.inputs[int(case.options["edition"])]["shears"], 0.0]
    level = int(case.options["level"])
    return float(shears[level - 1] - shears[level])


def ratio(case: Case) -> float:
    """The newer edition over the older: of a parameter, on the plateau, at T = 0, or beyond the plateau."""
    hazards = {edition: Hazard(**values) for edition, values in case.inputs.items()}
    (change,) = compare_editions(hazards, case.options["site-class"]).changes
    if case.key in _PERIODS:
        return change.at([_PERIODS[case.key]])[0].value
    return change.ratios.get(case.key) or change.plateau.value


def percent(case: Case) -> float:
    """The same change, in percent of the older value."""
    return _percent(ratio(case))


def city_plateau(case: Case) -> float:
    """A city's SDS of 2012 over its Am of 2002."""
    return _city_change(case.key, case.options["site-class"]).plateau.value


def city_one_second(case: Case) -> float:
    """A city's ordinate at 1 s, 2012 over 2002."""
    return _city_change(case.key, case.options["site-class"]).at([1.0])[0].value


def city_sds(case: Case) -> float:
    """A city's SDS of 2012, in g."""
    return _city_change(case.key, case.options["site-class"]).new.spectrum.sds


def falls(case: Case) -> float:
    """How many of the fifteen cities have a lower plateau in 2012. Bengkulu is not one of the fifteen."""
    changes = (_city_change(city, case.options["site-class"]) for city in _cities() if city != "Bengkulu")
    return sum(change.plateau.verdict == "fall" for change in changes)


MEASURES: Mapping[str, Callable[[Case], float | str]] = {
    "spectrum": spectrum,
    "base_shear": base_shear,
    "storey_force": storey_force,
    "ratio": ratio,
    "percent": percent,
    "city_plateau": city_plateau,
    "city_one_second": city_one_second,
    "city_sds": city_sds,
    "falls": falls,
}


def _percent(value: float) -> float:
    return 100 * (value - 1)


@cache
def _cities() -> dict[str, str]:
    return {row["place"]: row["region_codes"].split()[0] for row in read_rows("cities_2012.csv")}


def _city_change(city: str, site_class: str) -> Change:
    place = _atlas().find(_cities()[city])
    hazards = {edition: _atlas().hazard(place, edition) for edition in (2002, 2012)}
    return compare_editions(hazards, site_class).changes[0]
