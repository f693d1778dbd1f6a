"""``base-shear``: the equivalent lateral force, modal scaling, checks and load combinations."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sni1726.building.analysis import static_analysis
from sni1726.messages import Language, in_language
from spektra_app.declare import Command
from spektra_app.inputs.building import building_result, read_building_and_table
from spektra_app.inputs.building.describe import describe
from spektra_app.inputs.building.keys import BaseShearResult
from spektra_app.inputs.building.options import GROUPS
from spektra_app.inputs.site import SITE, design_at, resolve
from spektra_app.options import Options, Upload

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The static analysis of the building at the site."""
    site = resolve(options, locator)
    building, table = read_building_and_table(options)
    design = design_at(site, options.text("site-class"), building.risk)
    return building_result(design, static_analysis(building, design.spectrum), (), options.language, table)


def example(language: Language) -> Options:
    """A four-storey office with a special concrete moment frame."""
    heads = (
        "Lantai,Elevasi (m),Berat (kN),Kekakuan (kN/m)",
        "Storey,Elevation (m),Weight (kN),Stiffness (kN/m)",
    )
    rows = ("1,4,3200,420000", "2,8,3100,380000", "3,12,3100,340000", "4,16,2400,260000")
    table = Upload("storeys.csv", "\n".join((in_language(heads, language), *rows)).encode())
    site = {"ss": "0.786", "s1": "0.383", "site-class": "SD"}
    building = {"use": "office", "system": "C.5", "irregularities": "none"}
    return Options(site | building, {"storeys": table}, language)


COMMAND = Command(
    name="base-shear",
    about=("gaya geser dasar dan gaya tingkat", "base shear and storey forces"),
    usage="SITE --site-class C (--system C.5 | --r R) --risk II (--height M --weight KN | --storeys FILE)",
    sample="--ss 0.786 --s1 0.383 --site-class SD --system C.5 --risk II "
    "--irregularities none --storeys storeys.csv",
    groups=(
        SITE,
        *GROUPS,
    ),
    result=BaseShearResult,
    run=run,
    describe=describe,
    example=example,
    reported=True,
)
