"""The command ``storeys``: a storey table as the engine reads it, for the calculator to show."""

from __future__ import annotations

from dataclasses import asdict
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.messages import InputError
from spektra_app.declare import Command, Group
from spektra_app.inputs.building.options import STOREYS
from spektra_app.inputs.site import EDITION, read_edition
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options
from spektra_app.readers.building import read_storey_table
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import Result, result

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


class StoreyAsRead(TypedDict):
    """One level of a storey table."""

    name: Annotated[str, "Its name"]
    elevation: Annotated[float, "Its height above the base, m"]
    weight: Annotated[float, "Its seismic weight, kN"]
    stiffness: Annotated[float | None, "The stiffness of the storey below it, kN/m"]
    displacement: Annotated[float | None, "Its elastic displacement from the base, m"]
    gravity: Annotated[float | None, "The gravity load on this level alone, kN"]


class StoreyTableResult(Result):
    """A storey table as it is read."""

    storeys: Annotated[list[StoreyAsRead], "The levels from the bottom up"]
    reading: Annotated[Reading, "The table as it was understood"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The storeys from the bottom up, in m and kN."""
    if "storeys" not in options.files:
        raise InputError("storeys.missing", field="storeys")
    storeys, table = read_storey_table(options.files["storeys"], SHEET.read(options), COLUMNS.read(options))
    fields = {
        "edition": read_edition(options),
        "storeys": [asdict(storey) for storey in storeys],
        "reading": table.reading(options.language),
    }
    return result(fields, table.notes, [], options.language)


COMMAND = Command(
    name="storeys",
    about=("tabel tingkat sebagaimana terbaca", "a storey table as it is read"),
    usage="",
    groups=(
        Group(
            ("masukan", "input"),
            (
                STOREYS,
                SHEET,
                COLUMNS,
                EDITION,
            ),
        ),
    ),
    result=StoreyTableResult,
    run=run,
)
