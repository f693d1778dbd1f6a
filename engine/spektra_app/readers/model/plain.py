"""A plain table of storeys with X and Y columns, for the results of any program."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from sni1726.building.solved.model import AXES, Axis, Direction, Edges, Run, SolvedModel
from sni1726.building.storeys import Storey, differences, storey_heights
from sni1726.messages import Caution, InputError, Note
from spektra_app.options import Upload
from spektra_app.readers.files.as_text import write_sheet
from spektra_app.readers.files.sheets import Limits, decode, is_workbook, read_sheets
from spektra_app.readers.storeys import read as storey_table
from spektra_app.readers.table.cells import some
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import FORCE, LENGTH, STIFFNESS

from .read import Choices, ReadModel
from .template import is_example

_RUNS = {
    "static": ("stati[ck]|statis|elf|ekivalen", "statik", "static"),
    "modal": ("modal|dynamic|dinamik|dinamis|spectrum|spektrum|rsa?|ragam", "ragam", "modal"),
}
_DRIFT = "drifts?|simpangan antar"
_MOVE = "disp|displacements?|perpindahan|deflection|defleksi|u[xy]|d[xy]"
_MEAN = "mean|avg|average|rata|rerata"
_FILLER = "store?y|inter|interstore?y|tingkat|lantai|arah|dir|direction|elasti[cs]|lateral|gaya"
_LARGEST = "max|maks|maximum|maksimum|largest|terbesar"
_QUANTITIES = (
    # The key, the words that its header must have, those that it may have, its units and its label.
    ("drift", (_DRIFT,), _LARGEST, LENGTH, ("Simpangan antartingkat terbesar", "Largest storey drift")),
    ("mean_drift", (_DRIFT, _MEAN), "2", LENGTH, ("Simpangan antartingkat rata-rata", "Mean storey drift")),
    (
        "drift_ratio",
        (_DRIFT, "ratio|rasio"),
        _LARGEST,
        {"percent|persen": 0.01},
        ("Rasio simpangan", "Drift ratio"),
    ),
    ("displacement", (_MOVE,), _LARGEST, LENGTH, ("Perpindahan terbesar", "Largest displacement")),
    ("mean_displacement", (_MOVE, _MEAN), "2", LENGTH, ("Perpindahan rata-rata", "Mean displacement")),
    ("shear", ("shear|geser|v[xy]",), "force", FORCE, ("Gaya geser tingkat", "Storey shear")),
)
_LIKELY = r"drift|simpangan|disp|perpindahan|shear|geser|stiff|kekakuan"
_MOST_DRIFT = 0.1
"""An elastic drift beyond this share of the storey's height is in another unit than its header says."""


def _pattern(axis: Axis, needed: Sequence[str], optional: str) -> str:
    """A header made only of known words, in any order, so that "allowable drift" is not taken for a drift."""
    parts = (*needed, f"[udkv]?{axis}")
    known = "|".join((*needed, axis, optional, _FILLER, "antartingkat"))
    has = "".join(rf"(?=.*\b(?:{part})(?:tingkat|lantai)?\b)" for part in parts)
    return rf"{has}(?:(?:{known})(?:tingkat|lantai)?\b ?)+"


def _result_columns() -> Iterator[Column]:
    for axis in AXES:
        name = axis.upper()
        for run, (spellings, indonesian, english) in _RUNS.items():
            for key, needed, optional, units, (label_id, label_en) in _QUANTITIES:
                # A column that names no run is the static one's.
                pattern = (
                    _pattern(axis, needed, f"{optional}|{spellings}")
                    if run == "static"
                    else _pattern(axis, (*needed, spellings), optional)
                )
                label = f"{label_id}, {indonesian} {name}", f"{label_en}, {english} {name}"
                ratio = key == "drift_ratio"
                yield Column(f"{run}_{key}_{axis}", pattern, units, not ratio, label, ("%",) if ratio else ())
        stiffness = _pattern(axis, ("stiff|stiffness|kekakuan|k[xy]",), _RUNS["static"][0])
        yield Column(
            f"stiffness_{axis}", stiffness, STIFFNESS, label=(f"Kekakuan {name}", f"Stiffness {name}")
        )


COLUMNS = (
    *(
        each
        for each in storey_table.COLUMNS
        if not each.key.startswith(("displacement", "stiffness", "count"))
    ),
    *_result_columns(),
)


def read_plain(upload: Upload, choices: Choices) -> ReadModel:
    """The storeys and whichever results the table has."""
    search = replace(storey_table.search(), columns=COLUMNS, field="model", wanted="model.wanted")
    table = search.table(upload, choices.get("sheet"), choices.get("columns"))
    with table.refusing():
        storeys, rows = storey_table.storeys_in(table)
        x, y = (_direction(table, storeys, rows, axis) for axis in AXES)
        _note_example(table, rows)
        table.note_unread(_LIKELY, lambda position: storey_table.could_matter(table, position))
    return ReadModel(
        model=SolvedModel(storeys=storeys, x=x, y=y),
        text=_as_text(upload, table.sheet, [*search.fitting, *search.figured]),
        storey_notes=table.notes,
        table=table,
    )


def _note_example(table: Table, rows: Sequence[int]) -> None:
    """Warn of the template's own figures, which pass easily for results in a column that was overlooked."""
    keys = [f"{run}_{key}_{axis}" for axis in AXES for run in _RUNS for key, *_ in _QUANTITIES]
    if left := [key for key in keys if (values := _values(table, key, rows)) and is_example(values)]:
        table.notes.append(Caution("model.example_left", columns=some(map(table.label, left))))


def _as_text(upload: Upload, name: str, filled: Sequence[str]) -> str:
    """The file, or the one sheet of a workbook that was read, with the names of the others."""
    if not is_workbook(upload):
        return decode(upload.data)
    sheet = next(each for each in read_sheets(upload, Limits()) if each.name == name)
    rows, others = list(sheet.rows()), [other for other in dict.fromkeys(filled) if other != name]
    return write_sheet(name, rows, {**sheet.marks(), "other sheets": others})


def _direction(table: Table, storeys: Sequence[Storey], rows: Sequence[int], axis: Axis) -> Direction:
    stiffnesses = _values(table, f"stiffness_{axis}", rows)
    static, modal = (_run(table, storeys, rows, run, axis) for run in _RUNS)
    if 0 in stiffnesses:
        raise table.error("storeys.not_positive", rows[stiffnesses.index(0)], f"stiffness_{axis}")
    return Direction(static=static, modal=modal, stiffnesses=stiffnesses)


def _run(table: Table, storeys: Sequence[Storey], rows: Sequence[int], run: str, axis: Axis) -> Run | None:
    keys = [f"{run}_{key}_{axis}" for key, *_ in _QUANTITIES]
    drifts, mean_drifts, ratios, moves, mean_moves, shears = (_values(table, key, rows) for key in keys)
    if not any((drifts, mean_drifts, ratios, moves, mean_moves, shears)):
        return None
    heights = storey_heights(storeys)
    source = keys[0] if drifts else keys[2] if ratios else keys[3]
    drifts = drifts or [ratio * height for ratio, height in zip(ratios, heights, strict=False)]
    edges = _edges(table, rows, drifts, mean_drifts, keys[1])
    if run == "static" and moves and not drifts:
        drifts = [abs(step) for step in differences(moves)]
        table.notes.append(Note("model.drifts_from_displacements", axis=axis.upper()))
    for row, drift, height in zip(rows, drifts, heights, strict=False):
        if drift > _MOST_DRIFT * height:
            raise table.error("model.too_far", row, source, curable=True)
    if moves != sorted(moves):
        table.notes.append(Caution("model.displacements_fall", column=table.label(keys[3])))
    if shears and max(shears) > 1.5 * shears[0]:
        raise InputError("model.not_shears", field="model", column=table.label(keys[5]))
    return Run(
        base_shear=shears[0] if shears else None,
        shears=shears,
        drifts=drifts,
        centre_drifts=mean_drifts,
        displacements=moves,
        edge_drifts=edges,
        edge_displacements=_edges(table, rows, moves, mean_moves, keys[4]),
    )


def _values(table: Table, key: str, rows: Sequence[int]) -> list[float]:
    """A column for the storeys, without signs. It is wholly filled in or wholly empty."""
    if table.first(key) is None:
        return []
    numbers = table.numbers(key, -1e12, 1e12)
    for row in rows:
        if numbers[row] is None:
            raise table.error("tables.blank", row, key)
    return [abs(numbers[row] or 0.0) for row in rows]


def _edges(
    table: Table, rows: Sequence[int], largest: Sequence[float], means: Sequence[float], key: str
) -> list[Edges]:
    pairs = [Edges(*pair) for pair in zip(largest, means, strict=False)]
    for row, pair in zip(rows, pairs, strict=False):
        if pair.mean > pair.largest and not math.isclose(*pair, rel_tol=0.01):
            raise table.error("model.mean_over_largest", row, key, curable=True)
    return pairs
