"""The command ``site-class``: the site class from a borehole log, a sondir or an electric cone."""

from __future__ import annotations

from dataclasses import fields
from typing import TYPE_CHECKING, Any

from sni1726._core.numeric import at_least
from sni1726.messages import Language, text
from sni1726.site.cone.correlations import CLAY_LIKE, SOIL_TYPES, soil_type
from sni1726.site.cone.estimate import BAND, ConeClass
from sni1726.site.layers import DEPTH, Layer
from spektra_app.declare import Command, Group
from spektra_app.inputs.ground import options as ground_options
from spektra_app.inputs.ground.classes import Point, read_ground
from spektra_app.inputs.ground.shaking import read_earthquake_magnitude
from spektra_app.inputs.site import EDITION, read_edition
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options
from spektra_app.readers.cone.soundings import Probe
from spektra_app.results.keys import result

from .describe import describe
from .keys import SiteClassResult

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_MEANS = ("vs", "n", "nch", "su")


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The class, the means behind it, and the layers as they were read."""
    language = options.language
    ground = read_ground(options, columns=COLUMNS.read(options), sheet=SHEET.read(options))
    softest = ground.softest
    points = [
        {"name": each.read.name, "governing": each is softest, **_point_keys(each, language)}
        for each in ground.points
    ]
    own = next(each for each in points if each["governing"])
    found = {
        "edition": read_edition(options),
        **{key: value for key, value in own.items() if key not in ("name", "governing")},
        **_class_keys(ground.site_class, language),
        "design_class": ground.soil,
        "possible_classes": ["SF"] if ground.stated else ground.possible,
        "magnitude": read_earthquake_magnitude(options, ground)[0],
        "sf_reasons": ground.sf_reasons,
        "boreholes": points,
        "reading": softest.read.table.reading(language),
    }
    return result(found, ground.notes, softest.found.steps, language)


def _class_keys(site_class: str, language: Language) -> dict[str, str]:
    return {"site_class": site_class, "site_class_name": text(f"spectrum.class_{site_class}", language)}


def _point_keys(point: Point, language: Language) -> dict[str, Any]:
    found, read = point.found, point.read
    if isinstance(found, ConeClass):
        band: tuple[float | None, ...] = (found.vs_mean / BAND, found.vs_mean * BAND)
        classes, governs, layers = {}, [found.governs], _cone_layers(found, language)
    else:
        band, classes, governs = (None, None), dict(found.classes), list(found.governs)
        layers = [_layer_keys(layer) for layer in found.layers]
    return {
        "test": "log" if not isinstance(read, Probe) else "sondir" if read.sounding.mechanical else "cone",
        **_class_keys(found.site_class, language),
        **{f"{key}_mean": point.means.get(key) for key in _MEANS},
        "vs_mean_low": band[0],
        "vs_mean_high": band[1],
        "classes": {key: classes.get(key) for key in _MEANS},
        "governs": governs,
        "depth": layers[-1]["bottom"],
        "extended": not at_least(layers[-1]["bottom"], DEPTH),
        "water_table": point.water_table,
        "layers": layers,
    }


def _layer_keys(layer: Layer) -> dict[str, Any]:
    return {field.name: getattr(layer, field.name) for field in fields(layer)}


def _cone_layers(found: ConeClass, language: Language) -> list[dict[str, Any]]:
    names, blank = {name: text(f"cone.{name}", language) for name in SOIL_TYPES}, _layer_keys(Layer(0, 0))
    return [
        {
            **blank,
            "top": layer.top,
            "bottom": layer.bottom,
            "vs": layer.vs,
            "soil": names[soil_type(layer.ic)],
            "kind": "cohesive" if layer.ic > CLAY_LIKE else "cohesionless",
            "unit_weight": layer.unit_weight,
            "test_depth": layer.bottom,
            "qc": layer.reading.qc,
            "friction": layer.reading.friction,
            "ic": layer.ic,
        }
        for layer in found.layers
    ]


COMMAND = Command(
    name="site-class",
    about=("kelas situs dari log bor atau sondir", "the site class from a borehole log or a cone sounding"),
    usage="LOG [--edition E] [--water-table M]",
    groups=(
        Group(
            ("log bor atau sondir", "borehole log or sounding"),
            (
                ground_options.LOG,
                SHEET,
                COLUMNS,
                EDITION,
                ground_options.FOUNDATION_DEPTH,
                ground_options.LIQUEFIABLE,
            ),
        ),
        ground_options.LIQUEFACTION.only("water-table", "unit-weight", "sleeve-ratio")._replace(
            title=("sondir dan CPT", "cone soundings")
        ),
    ),
    result=SiteClassResult,
    run=run,
    describe=describe,
    sample="borehole.csv",
)
