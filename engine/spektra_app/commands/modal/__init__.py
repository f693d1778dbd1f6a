"""``modal``: modal response spectrum analysis of a shear building."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sni1726.building.analysis import modal_analysis
from sni1726.messages import InputError
from spektra_app.declare import Command, Group
from spektra_app.inputs.building import building_result, read_building_and_table
from spektra_app.inputs.building.describe import describe
from spektra_app.inputs.building.keys import ModalResult
from spektra_app.inputs.building.options import ADVANCED, BASIC, CHOICES, COMBINATION, REGULARITY, STATEMENTS
from spektra_app.inputs.site import SITE, design_at, resolve
from spektra_app.options import Options

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The modal analysis of the storeys at the site."""
    site = resolve(options, locator)
    if "storeys" not in options.files:
        raise InputError("building.no_stiffness", field="storeys")
    building, table = read_building_and_table(options)
    design = design_at(site, options.text("site-class"), building.risk)
    combination = options.choice("combination", CHOICES["combination"]) or "cqc"
    analysis = modal_analysis(building, design.spectrum, combination)
    return building_result(design, analysis, (), options.language, table)


COMMAND = Command(
    name="modal",
    about=("analisis ragam bangunan geser", "modal analysis of a shear building"),
    usage="SITE --site-class C (--system C.5 | --r R) --risk II --storeys FILE",
    sample="--ss 0.786 --s1 0.383 --site-class SD --system C.5 --risk II "
    "--irregularities none --storeys storeys.csv",
    groups=(
        SITE,
        BASIC.without("height", "weight", "storey-count"),
        REGULARITY,
        ADVANCED,
        Group(("Analisis ragam", "Modal analysis"), (COMBINATION,)),
        STATEMENTS,
    ),
    result=ModalResult,
    run=run,
    describe=describe,
    reported=True,
)
