"""The cross-validation of the estimates, as tables, plots and a map."""

from __future__ import annotations

import json
from functools import cache
from pathlib import Path
from typing import Any

from sni1726.messages import Language, format_number
from spektra_atlas import transfer
from spektra_atlas.estimator import pga, validation
from spektra_atlas.lookup import seat_2019

from ...bundle.toolchain import cached
from ...charts.styles import palette
from ...fingerprint import data_fingerprint
from ...texts import Text
from .. import Site
from ..maps.figure import HEIGHT, WIDTH
from . import Cell, figure, table

_FIELDS = ("ss", "s1")
_FILE = "validation.json"
_SIDE = 360
_TICKS = (0.01, 0.03, 0.1, 0.3, 1.0, 3.0)
_FONT_SIZE = 12


def prepare() -> None:
    """Validate before the languages are staged side by side, so that they do not each do it."""
    _results()


def scores(site: Site, language: Language, field: str, buffer_km: str, model: str = "estimator") -> str:
    """The errors and coverage by group, in percent. All but the estimator's leave-one-out are folded."""
    km = float(buffer_km)
    rows = [row for row in _results()["rows"] if (row["field"], row["buffer_km"]) == (field, km)]
    kind = "buffered" if km else "one_out" if model == "estimator" else model
    caption = Text(f"validation.{kind}", symbol=field.capitalize(), km=km)
    return _table(language, caption, rows, model, folded=kind != "one_out")


def further(site: Site, language: Language, estimate: str) -> str:
    """The errors and coverage of ``towns_ss``, ``towns_s1``, ``pga`` or ``edition_2012``, in percent."""
    return _table(language, Text(f"validation.{estimate}"), _results()[estimate], "estimator", folded=False)


def zones(site: Site, language: Language) -> str:
    """The hit rate of the likely zones of 2002, in a sentence."""
    return Text("validation.zones_2002", **_results()["zones_2002"]).text(language)


def pga_line(site: Site, language: Language) -> str:
    """The relation between PGA and Ss, and what it was fitted to."""
    line = pga.fit()
    a, b, c = line.coefficients.tolist()
    extent = {"count": len(line.ss), "low": float(line.ss.min()), "high": float(line.ss.max())}
    return Text("accuracy.pga_line", a=a, b=b, c=c, **extent).text(language)


def factors_2012(site: Site, language: Language) -> str:
    """What the 2019 estimate is multiplied by for 2012, the scatter, and the range of the cities."""
    rows: list[list[Cell]] = []
    for field in _FIELDS:
        cities = transfer.cities(2012, field, seat_2019)
        found, known = transfer.Transfer.learn(cities).calibration, [city.estimate[0] for city in cities]
        figures = (found.bias, found.spread, min(known), max(known))
        rows.append([field.capitalize(), found.count, *((value, ".2f") for value in figures)])
    head: list[Cell] = [
        "",
        *(Text(f"accuracy.{key}") for key in ("cities", "factor", "spread", "lowest", "highest")),
    ]
    return table(language, Text("accuracy.factors_2012"), head, rows)


def weak_places(site: Site, language: Language) -> str:
    """The national map of how wide the interval of the 2019 Ss is. The maps' own module draws it."""
    path = f"maps/2019-ss-uncertainty.{language}.svg"
    return figure(path, Text("accuracy.map_alt").text(language), WIDTH, HEIGHT, "map")


def _table(language: Language, title: Text, rows: list[dict[str, Any]], model: str, *, folded: bool) -> str:
    cells: list[list[Cell]] = [
        [
            validation.group_name(row["group"]),
            row["points"],
            *((100 * row[model][key], ".1f") for key in validation.SCORES),
        ]
        for row in rows
    ]
    head: list[Cell] = ["", *(Text(f"validation.{key}") for key in ("points", *validation.SCORES))]
    return table(language, Text("accuracy.in_percent", title=title), head, cells, folded=folded)


def plot(site: Site, language: Language, field: str) -> str:
    """Each point's estimate, made without it, against its official value."""
    import matplotlib.style

    with matplotlib.style.context("default"):
        svg = _scatter(_results()[field], field.capitalize(), language)
    path = f"charts/validation-{field}-{language}.svg"
    site.write(path, svg)
    alt = Text("accuracy.plot_alt", symbol=field.capitalize()).text(language)
    return figure(path, alt, _SIDE, _SIDE, "square")


def _scatter(held: dict[str, list[float]], symbol: str, language: Language) -> str:
    import numpy as np
    from matplotlib.figure import Figure

    from ...charts.frame import to_svg

    def say(name: str) -> str:
        return Text(f"accuracy.plot_{name}", symbol=symbol).text(language)

    colours = palette()
    official, estimate = np.array(held["official"]), np.array(held["estimate"])
    inside = (held["low"] <= official) & (official <= held["high"])
    ends = (0.8 * min(official.min(), estimate.min()), 1.25 * max(official.max(), estimate.max()))
    ticks = [tick for tick in _TICKS if ends[0] <= tick <= ends[1]]
    labels = [format_number(tick, language) for tick in ticks]

    drawing = Figure(figsize=(_SIDE / 72, _SIDE / 72), facecolor=colours["page"])
    axes = drawing.add_axes((0.17, 0.14, 0.8, 0.8), xscale="log", yscale="log", xlim=ends, ylim=ends)
    axes.plot(ends, ends, color=colours["muted"], linewidth=0.7)
    for name, chosen, marker, colour in (("inside", inside, ".", "sc"), ("outside", ~inside, "x", "se")):
        style: dict[str, Any] = {"color": colours[colour], "markersize": 4, "alpha": 0.75}
        axes.plot(official[chosen], estimate[chosen], marker, label=say(name), **style)
    axes.minorticks_off()
    axes.set_xticks(ticks, labels, fontsize=_FONT_SIZE)
    axes.set_yticks(ticks, labels, fontsize=_FONT_SIZE)
    axes.set_xlabel(say("official"), fontsize=_FONT_SIZE)
    axes.set_ylabel(say("estimate"), fontsize=_FONT_SIZE)
    axes.grid(color=colours["line"], linewidth=0.7)
    axes.legend(loc="upper left", fontsize=_FONT_SIZE, handletextpad=0.1)
    return to_svg(drawing)


@cache
def _results() -> dict[str, Any]:
    """The validation takes seconds and changes only with the data, so it is kept in the user's cache."""
    folder = cached("validation", [data_fingerprint(None), Path(__file__).read_bytes()], _validate)
    results: dict[str, Any] = json.loads((folder / _FILE).read_bytes())
    return results


def _validate(folder: Path) -> None:
    results: dict[str, Any] = {**validation.figures()}
    for field in _FIELDS:
        held = validation.cross_validate(field)
        results[field] = {key: getattr(held, key).tolist() for key in ("official", "estimate", "low", "high")}
    (folder / _FILE).write_text(json.dumps(results), encoding="utf-8")
