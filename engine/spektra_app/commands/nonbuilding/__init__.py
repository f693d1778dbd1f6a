"""``nonbuilding``: the base shear and the height limit of a structure that is not a building."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.building.checks.verdict import judge
from sni1726.building.model import parse_codes
from sni1726.editions import editions_with, mapped_rules
from sni1726.messages import InputError, Language, Message
from sni1726.nonbuilding.shear import Governs, Level, nonbuilding_shear
from sni1726.nonbuilding.table import STRUCTURES
from spektra_app.declare import Choice, Command, Flag, Group, LargeNumber, LargeNumbers, Name, Number, Tool
from spektra_app.inputs.building.keys import VerdictKeys
from spektra_app.inputs.building.options import CONFIRM, STATEMENTS
from spektra_app.inputs.site import SITE, design, read_edition
from spektra_app.inputs.site.keys import DesignResult
from spektra_app.options import Options
from spektra_app.results.keys import result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

STRUCTURE = Name(
    "structure",
    ("Jenis struktur", "Kind of structure"),
    (
        "Kode seperti NN.15, nama seperti “cerobong baja”, atau sistem gedung seperti C.5",
        "An id such as NN.15, a name such as “steel chimney”, or a building's system such as C.5",
    ),
    sample="NN.15",
    listed=lambda: {row.id: Message("components.listed", id=row.id, name=row.name) for row in STRUCTURES},
)
WEIGHT = LargeNumber(
    "weight",
    ("Berat operasi W", "Operating weight W"),
    ("Berat struktur beserta isi normalnya", "The structure's weight with its normal contents"),
    unit="kN",
)
HEIGHT = Number(
    "height",
    ("Tinggi", "Height"),
    ("Tinggi sampai puncak rangka pemikul gempa", "Height to the top of the seismic frame"),
    unit="m",
)
PERIOD = Number(
    "period",
    ("Periode fundamental", "Fundamental period"),
    ("Periode dari analisis; Ta tidak boleh dipakai", "The period from an analysis; Ta is not allowed"),
    unit="s",
)
LEVELS = (
    LargeNumbers("level-weights", ("Berat setiap massa", "Weight of each mass"), unit="kN", sample="100,80"),
    LargeNumbers(
        "level-forces",
        ("Gaya lateral pada setiap massa", "Lateral force on each mass"),
        unit="kN",
        sample="10,16",
    ),
    LargeNumbers(
        "level-deflections",
        ("Defleksi elastik setiap massa", "Elastic deflection of each mass"),
        unit="m",
        sample="0.004,0.011",
    ),
)
REFERENCE_STANDARD = Flag(
    "reference-standard",
    (
        "Tangki didesain menurut AWWA D100, AWWA D103, API 650, atau API 620",
        "The tank is designed to AWWA D100, AWWA D103, API 650 or API 620",
    ),
    editions=editions_with("has_tank_rules"),
)
PIPE_RACK = Choice(
    "pipe-rack",
    ("Batas tinggi rak pipa", "Height limit of a pipe rack"),
    (
        "Untuk NB.10, NB.15, NB.21, dan NB.22 sebagai rak pipa",
        "For NB.10, NB.15, NB.21 and NB.22 as pipe racks",
    ),
    listed=lambda: {
        "any": ("Rak pipa", "A pipe rack"),
        "end-plates": (
            "Rak pipa dengan sambungan pelat ujung berbaut",
            "A pipe rack with bolted end-plate joints",
        ),
    },
)


class StructureItem(TypedDict):
    """A row of the tables of structures."""

    id: Annotated[str, "Its id"]
    name: Annotated[str, "Its name"]
    table: Annotated[int, "The number of the edition's table that has it"]


class NonbuildingResult(DesignResult, VerdictKeys):
    """The base shear of a non-building structure."""

    structure: Annotated[StructureItem, "The kind of structure"]
    height_limit: Annotated[
        float | None, "The greatest height in this KDS, m; null for no limit, 0 if barred"
    ]
    height: Annotated[float, "The height, m"]
    weight: Annotated[float, "The operating weight, kN"]
    r: Annotated[float, "The response modification coefficient"]
    omega0: Annotated[float, "The overstrength factor"]
    cd: Annotated[float, "The deflection amplification factor"]
    t: Annotated[float, "The period, s"]
    cs: Annotated[float, "V / W"]
    cs_governs: Annotated[Governs, "The rule that sets Cs"]
    v: Annotated[float, "The base shear, kN"]
    v_kds_a: Annotated[float | None, "In KDS A, the lateral force that is enough, kN"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The structure's base shear at the site, and whether it is permitted there."""
    mapped_rules(read_edition(options), Message("nonbuilding.what"))
    site, language = design(options, locator), options.language
    given: dict[str, Any] = {option.name: option.read(options) for option in (STRUCTURE, WEIGHT, HEIGHT)}
    if missing := [name for name, value in given.items() if value is None]:
        raise InputError("component.needs", field=missing[0], option=missing[0])
    found = nonbuilding_shear(
        site.spectrum,
        **given,
        period=PERIOD.read(options),
        risk=site.risk,
        kds=site.category.kds if site.category else None,
        levels=_levels(options),
        reference_standard=REFERENCE_STANDARD.read(options),
        pipe_rack=PIPE_RACK.read(options),
    )
    row, notes = found.structure, [*site.notes, *found.notes]
    verdict = judge(found.checks, notes, parse_codes(CONFIRM.read(options) or ""), site.spectrum.site_class)
    fields = {
        **site.to_json(language),
        "structure": {"id": row.id, "name": row.name.text(language), "table": row.table},
        **verdict.to_json(language),
        "height_limit": found.height_limit if math.isfinite(found.height_limit) else None,
        "height": given["height"],
        "weight": given["weight"],
        **{key: getattr(row, key) for key in ("r", "omega0", "cd")},
        **{key: getattr(found, key) for key in ("t", "cs", "v", "v_kds_a")},
        "cs_governs": found.governs,
    }
    return result(fields, [*notes, *verdict.notes], [*site.steps(), *found.steps], language)


def _levels(options: Options) -> list[Level]:
    columns = [option.read(options) for option in LEVELS]
    if len(set(map(len, columns))) > 1:
        counts = dict(zip(("weights", "forces", "deflections"), map(len, columns), strict=True))
        raise InputError("nonbuilding.uneven_levels", field=LEVELS[0].name, **counts)
    return [Level(*level) for level in zip(*columns, strict=True)]


def example(language: Language) -> Options:
    """A steel chimney."""
    values = {"structure": "NN.15", "weight": "600", "height": "30", "period": "0.9"}
    return Options({"place": "Kota Cilegon", "site-class": "SD", "risk": "III", **values}, {}, language)


COMMAND = Command(
    name="nonbuilding",
    about=("gaya geser dasar struktur nongedung", "base shear of a non-building structure"),
    usage="SITE --structure NN.15 --risk II --weight KN --height M --period S",
    sample="--ss 1.2 --s1 0.5 --site-class SD --structure NN.15 --weight 900 --height 12 --period 0.6",
    groups=(
        SITE,
        Group(("Struktur", "Structure"), (STRUCTURE, WEIGHT, HEIGHT, PERIOD)),
        Group(("Periode dengan rumus Rayleigh", "The period by Rayleigh's formula"), LEVELS, folded=True),
        Group(("Tangki dan rak pipa", "Tanks and pipe racks"), (REFERENCE_STANDARD, PIPE_RACK), folded=True),
        STATEMENTS,
    ),
    result=NonbuildingResult,
    run=run,
    describe=describe,
    example=example,
    tool=Tool(
        ("Struktur nongedung", "Non-building structures"),
        (
            "Gaya geser dasar tangki, cerobong, menara, dan rak",
            "Base shear of tanks, stacks, towers and racks",
        ),
    ),
    reported=True,
)
