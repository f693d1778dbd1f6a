"""Our figure for each kind of printed one. The engine does the work, from the paper's own inputs."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

from spektra_app import commands
from spektra_app.options import Options, Upload
from spektra_atlas.lookup import locator
from spektra_atlas.packaged import read_rows

CITY_EDITIONS = (2002, 2012)

_OF_THE_CURVE = {"zero": "a0", "plateau": "sds", "beyond": "sd1"}
"""The value that each part of a spectrum is proportional to."""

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
        """The options that repeat it on the command line."""
        edition = edition or int(self.options["edition"])
        merged = {**self.inputs.get(edition, {}), **self.options, "edition": edition}
        return {name: str(value) for name, value in merged.items()}


def listed(inputs: Mapping[int, Mapping[str, Any]], place: str = "") -> str:
    """A study's list of places: one row with a paper's inputs, or without any, the fifteen cities."""
    if not inputs:
        cities = (row for row in read_rows("cities_2012.csv") if row["place"] != "Bengkulu")
        return "name,place\n" + "".join(
            f"{row['place']},{_atlas().find(row['region_codes'][:5]).name}\n" for row in cities
        )
    own = {
        key if key in ("zone", "tl") else f"{key} {year}": value
        for year, values in inputs.items()
        for key, value in values.items()
    }
    row = {"place": place, "zone": "", **own}
    return f"{','.join(row)}\n{','.join(map(str, row.values()))}\n"


@cache
def run_study(sites: str, **options: str) -> Mapping[str, Any]:
    """The result of ``compare-sites``."""
    return commands.run(
        "compare-sites", Options(options, {"sites": Upload("sites.csv", sites.encode())}), _atlas()
    )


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
    study = _study(case)
    old, new = study["values"]
    key = _OF_THE_CURVE.get(case.key, case.key)
    return float(new[key] / old[key])


def percent(case: Case) -> float:
    """The same change, in percent of the older value."""
    return _percent(ratio(case))


def city_plateau(case: Case) -> float:
    """A city's SDS of 2012 over its Am of 2002."""
    return float(_of_city(case, "changes")["sds_ratio"])


def city_one_second(case: Case) -> float:
    """A city's ordinate at 1 s, 2012 over 2002."""
    return float(_of_city(case, "changes")["sa1_ratio"])


def city_sds(case: Case) -> float:
    """A city's SDS of 2012, in g."""
    return float(_of_city(case, "values")["sds"])


def falls(case: Case) -> float:
    """How many of the fifteen cities have a lower plateau in 2012."""
    return sum(change["sds_verdict"] == "fall" for change in _study(case)["changes"])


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


def _study(case: Case) -> Mapping[str, Any]:
    """The study of the paper's inputs, or of the fifteen cities if it has none, on the cell's soil."""
    editions = sorted(case.inputs) or CITY_EDITIONS
    return run_study(
        listed(case.inputs),
        editions=",".join(map(str, editions)),
        **{"site-classes": case.options["site-class"]},
    )


def _of_city(case: Case, records: str) -> Any:
    """The city's last record, which is of the newer edition."""
    return [each for each in _study(case)[records] if each["name"] == case.key][-1]
