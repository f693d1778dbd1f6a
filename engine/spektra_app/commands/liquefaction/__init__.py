"""The command ``liquefaction``: a screening of its triggering, from an SPT log or a cone."""

from __future__ import annotations

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from sni1726.messages import Language, Message, Note, text
from sni1726.site.cone.correlations import CLAY_LIKE, SOIL_TYPES, soil_type
from sni1726.site.cone.sounding import ConeLayer
from sni1726.site.liquefaction.screening import Safety
from sni1726.spectra.hazard import Hazard
from spektra_app.declare import Command, Group
from spektra_app.inputs.ground.classes import read_ground
from spektra_app.inputs.ground.liquefaction import Assessment, Screened, assess
from spektra_app.inputs.ground.options import LIQUEFACTION, LOG, PGA_M
from spektra_app.inputs.site import PLACE_OPTIONS, SITE, SPECIAL, Site, read_edition, resolve
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options
from spektra_app.results.keys import result

from .describe import describe
from .keys import LiquefactionResult

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

_OTHER_MAGNITUDES = (5.5, 6.5, 7.5, 8.5)


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The factor of safety at each depth of the worst point, and the outcome at each point and magnitude."""
    language = options.language
    ground = read_ground(options, columns=COLUMNS.read(options), sheet=SHEET.read(options))
    site = _site(options, locator)
    found = assess(options, ground, site.hazard)
    worst, shaking = found.worst, found.shaking
    points = [
        {"name": each.point.read.name, "governing": each is worst, **_point_keys(each, language)}
        for each in found.points
    ]
    own = next(each for each in points if each["governing"])
    grade = site.hazard.grade_of("pga") if shaking.soil else "entered"
    fields = {
        "edition": site.edition,
        "method": text("ground.method", language, test=Message(f"ground.{own['test']}")),
        **{key: value for key, value in own.items() if key not in ("name", "governing")},
        "needs": worst.lacks[0].text(language) if own["liquefiable"] is None else "",
        "magnitude": worst.found.magnitude,
        "pga_m": shaking.pga_m,
        "pga_m_high": shaking.highest,
        "pga_class": shaking.soil,
        "location": asdict(site.location) if site.location else None,
        "evidence": grade,
        "evidence_label": text(f"evidence.{grade}", language),
        "evidence_meaning": text(f"evidence.{grade}_meaning", language),
        "magnitudes": _by_magnitude(found),
        "boreholes": points,
        "reading": worst.point.read.table.reading(language),
    }
    unused = not shaking.soil and any(map(options.text, (*PLACE_OPTIONS, "pga")))
    notes = [*found.notes, *([Note("ground.site_unused")] if unused else [])]
    return result(fields, notes, [*shaking.steps, *worst.found.steps()], language)


def _site(options: Options, locator: Locator) -> Site:
    """The site, as far as PGAM needs it: a typed PGA alone will do."""
    if PGA_M.read(options) is None and any(map(options.text, PLACE_OPTIONS)):
        return resolve(options, locator)
    return Site(read_edition(options), None, Hazard(pga=options.number("pga")))


def _by_magnitude(found: Assessment) -> list[dict[str, Any]]:
    chosen = found.points[0].found.magnitude
    return [
        {"magnitude": each, **_outcome((found if each == chosen else found.at(each)).worst)}
        for each in sorted({chosen, *_OTHER_MAGNITUDES})
    ]


def _outcome(point: Screened) -> dict[str, Any]:
    weakest = point.found.weakest
    return {
        "liquefiable": point.liquefiable,
        "lpi": point.found.lpi,
        "fs_min": weakest.fs if weakest else None,
        "fs_min_depth": weakest.level.depth if weakest else None,
        "thickness": point.found.thickness,
    }


def _point_keys(point: Screened, language: Language) -> dict[str, Any]:
    profile, names = point.found.profile, {name: text(f"cone.{name}", language) for name in SOIL_TYPES}
    layers = [_layer_keys(each, names) for each in point.found.layers]
    return {"test": profile.test, **_outcome(point), "water_table": profile.water_table, "layers": layers}


def _layer_keys(layer: Safety, names: dict[str, str]) -> dict[str, Any]:
    level, source = layer.level, layer.level.source
    read: dict[str, Any]
    if isinstance(source, ConeLayer):
        kind = "cohesive" if source.ic > CLAY_LIKE else "cohesionless"
        read = {"soil": names[soil_type(source.ic)], "kind": kind, "qc": source.reading.qc, "ic": source.ic}
    else:
        read = {"soil": source.soil, "kind": source.kind, "n": source.n}
    return {
        "top": level.top,
        "bottom": level.bottom,
        "depth": level.depth,
        **{key: read.get(key) for key in ("soil", "kind", "n", "qc", "ic")},
        "fines": level.fines,
        "effective_stress": level.effective,
        "clean_sand": level.strength.clean if level.strength else None,
        "csr": layer.csr,
        "crr": layer.crr,
        "fs": layer.fs,
        "skipped": level.skipped,
    }


COMMAND = Command(
    name="liquefaction",
    about=("potensi likuifaksi dari SPT atau sondir", "liquefaction, from an SPT log or a cone sounding"),
    usage="LOG (--pga-m G | SITE) --magnitude MW --water-table M [--energy-ratio PERCENT]",
    groups=(
        Group(("log bor atau sondir", "borehole log or sounding"), (LOG, SHEET, COLUMNS)),
        LIQUEFACTION,
        SITE.without(*(option.name for option in SPECIAL.options), "risk", "tables-only-kds", "zone"),
    ),
    result=LiquefactionResult,
    run=run,
    describe=describe,
    sample="borehole.csv --pga-m 0.35 --magnitude 7.5 --water-table 2",
)
