"""An AGS4 file's cone tests, laid out as one table."""

from __future__ import annotations

from sni1726.messages import InputError
from spektra_app.readers.borehole import ags
from spektra_app.readers.files.as_text import write_sheet
from spektra_app.readers.table.cells import Row
from spektra_app.readers.table.units import LENGTH

from .columns import CONE_STRESS, LIMITS

_HEADER: Row = ["Sounding", "Depth (m)", "qc (kPa)", "fs (kPa)", "u2 (kPa)", "Water table (m)"]
_OVERLAP = 1.0
"""A push that starts less than this above the end of the last, in m, continues it."""


def as_table(text: str) -> str | None:
    """Every sounding as the text of one sheet, or None. The pushes of one hole are one sounding."""
    pushes: dict[tuple[str, str], list[tuple[float, Row]]] = {}
    water: dict[str, float | None] = {}
    for count, record in enumerate(ags.records(text, ags.OF_CONES, {})):
        if count > LIMITS.rows:
            raise InputError("tables.too_many_rows", field="log", limit=LIMITS.rows)
        hole = record.fields.get("LOCA_ID", "")
        if record.group == "SCPG":
            water[hole] = record.number("SCPG_WAT", LENGTH) if water.get(hole) is None else water[hole]
            continue
        figures = [record.number(f"SCPT_{name}", CONE_STRESS) for name in ("RES", "FRES", "PWP2")]
        cells: Row = ["" if figure is None else figure for figure in figures]
        push = pushes.setdefault((hole, record.fields.get("SCPG_TESN", "")), [])
        push.append((record.depth("SCPT_DPTH"), cells))
    rows: list[Row] = []
    name, last_hole, end = "", None, -1.0
    for (hole, test), push in sorted(pushes.items(), key=lambda item: (item[0][0], item[1][0][0])):
        if hole != last_hole or push[0][0] < end - _OVERLAP:
            name, last_hole, end = f"{hole} {test}" if hole == last_hole else hole, hole, -1.0
        level = water.get(hole)
        rows += [[name, z, *cells, "" if level is None else level] for z, cells in push if z > end]
        end = max(end, push[-1][0])
    return write_sheet(ags.SHEET, [_HEADER, *rows], {}) if rows else None
