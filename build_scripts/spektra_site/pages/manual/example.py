"""The figures of the worked design, from the same files that its readers download."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from sni1726.messages import Language
from spektra_app import commands
from spektra_app.options import Options, Upload

from ...charts import LONGEST_PERIOD, Chart, Curve
from ...charts.frame import HEIGHT, WIDTH
from ...project import DOCS
from ...texts import Text
from .. import Site
from . import Cell, figure, table

OPTIONS = {
    "ss": "0.786",
    "s1": "0.383",
    "tl": "20",
    "site-class": "SD",
    "use": "office",
    "system": "C.5",
    "irregularities": "none",
    "period": "0.87",
    "modal-shear": "1390",
}
"""What the page's commands type. A test holds the two equal."""

_FILES = {
    "id": {"log": "log-bor.csv", "storeys": "tingkat.csv"},
    "en": {"log": "borehole.csv", "storeys": "storeys.csv"},
}
_MM = 1000


def working(site: Site, language: Language, command: str, *symbols: str) -> str:
    """The steps of a command's working that give the symbols named, with their clauses."""
    steps = {step["symbol"]: step for step in _result(site, language, command)["working"]}
    rows = [(steps[symbol]["line"], steps[symbol]["clause"]) for symbol in symbols]
    head = [Text("manual.calculation"), Text("manual.clause")]
    return table(language, Text(f"manual.working_{command}"), head, rows, words=[1])


def spectrum_chart(site: Site, language: Language) -> str:
    """The design spectrum."""
    result = _result(site, language, "spectrum")
    points = [pair for pair in zip(result["periods"], result["sa"], strict=True) if pair[0] <= LONGEST_PERIOD]
    soil = result["site_class"]
    path = site.chart(Chart(curves=(Curve(soil, soil, *zip(*points, strict=True)),)), language)
    return figure(path, Text("manual.example_chart").text(language), WIDTH, HEIGHT)


def storeys(site: Site, language: Language) -> str:
    """Force, shear, drift and stability of each storey, from the roof down."""

    def row(storey: dict[str, Any]) -> Iterable[Cell]:
        yield storey["name"]
        yield from ((storey[key], ".1f") for key in ("force", "shear"))
        yield from ((_MM * storey[key], ".1f") for key in ("drift", "drift_limit"))
        yield storey["theta"], ".3f"

    rows = map(row, reversed(_result(site, language, "base-shear")["storeys"]))
    head: list[Cell] = [Text("manual.storey"), "Fx (kN)", "Vx (kN)", "Δ (mm)", "Δa (mm)", "θ"]
    return table(language, Text("manual.storeys"), head, rows)


def scale_factors(site: Site, language: Language) -> str:
    """The scale factor of the first run and of the second, for a model in metres or in millimetres."""
    result = _result(site, language, "base-shear")
    rows: list[list[Cell]] = [
        [Text(f"manual.{key}"), (result[key], ".4f"), (_MM * result[key], ".1f")]
        for key in ("scale_factor_initial", "scale_factor")
    ]
    return table(language, Text("manual.scale_factors"), [Text("manual.run"), "m/s²", "mm/s²"], rows)


def _result(site: Site, language: Language, command: str) -> dict[str, Any]:
    folder = DOCS / language / "panduan" / "contoh"
    files = {option: Upload(name, (folder / name).read_bytes()) for option, name in _FILES[language].items()}
    return commands.run(command, Options(OPTIONS, files, language), site.locator)
