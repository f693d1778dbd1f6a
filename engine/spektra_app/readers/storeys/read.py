"""A building's storeys, from a table of elevations or heights and weights."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from statistics import median

from sni1726.building.storeys import MAX_STOREYS, Storey, storey_heights, sums_from_top
from sni1726.messages import Caution, InputError, Message
from spektra_app.readers.load import Search
from spektra_app.readers.table.cells import Row, is_blank, shown, some
from spektra_app.readers.table.headers import Column
from spektra_app.readers.table.inference import LOOKED_AT, Hint, by_hint, drop_rivals, heading, holds_figures
from spektra_app.readers.table.numbers import is_number, readings, split_figure
from spektra_app.readers.table.rows import Table
from spektra_app.readers.table.units import FORCE, LENGTH, STIFFNESS, WEIGHT

from . import elevations, parts, remarks, weights
from .floors import HIGHEST, LOWEST_STOREY, drop_summed_row, rank, repeat_typical

_STOREY = "(?:store?ys?|stories|floors?|levels?|lantai|tingkat|lt|aras)"
_OF = f"(?:(?:per |tiap )?{_STOREY}|total|seismi[ck]|efektif|effective|struktur|bangunan|lateral|elasti[cs])"
_CUMULATIVE = (
    f"(?:tinggi|ketinggian|height)(?: {_STOREY})? (?:kumulatif|total"
    "|(?:dari|di atas) (?:dasar|taraf penjepitan(?: lateral)?)"
    "|(?:above|from)(?: the)? (?:base|ground))|(?:cumulative|total) height"
)
_STIFFNESS = "stiff(?:ness)?|kekakuan|k|ki"
_DISPLACEMENT = "disp(?:lacement)?|perpindahan|simpangan|deflection|defleksi|δ(?:e|xe)?|delta(?: ?x?e)?"


def _named(nouns: str, direction: str = "(?: (?:arah )?x(?: dir)?)?") -> str:
    return f"(?:{_OF} ){{0,3}}(?:{nouns})(?: {_OF}){{0,3}}{direction}"


COLUMNS = (
    Column(
        "elevation",
        f"{_named('elevations?|elevasi|elev|elv|el|peil|ffl|z|zi')}|{_CUMULATIVE}",
        LENGTH,
        label=("Elevasi dari dasar", "Elevation above the base"),
    ),
    Column("elevation", "level", LENGTH, unit_needed=True),
    Column(
        "name",
        f"(?:nama |no )?{_STOREY}(?: name| ke(?: [ix])?| no| id| [ix])?|name|nama|label",
        label=("Nama lantai", "Storey name"),
    ),
    Column(
        "storey_height",
        f"(?:inter ?)?{_STOREY} height|tinggi (?:antar ?|per |tiap )?{_STOREY}|hsx?"
        "|floor to floor(?: height)?",
        LENGTH,
        label=("Tinggi tingkat di bawahnya", "Height of the storey below"),
    ),
    Column(
        "height_above",
        "height above|tinggi di atasnya",
        LENGTH,
        label=("Tinggi tingkat di atasnya", "Height of the storey above"),
    ),
    Column(
        "height",
        f"height|tinggi|ketinggian(?: {_STOREY})?|h|hi|hx",
        LENGTH,
        label=("Elevasi atau tinggi tingkat", "Elevation or storey height"),
    ),
    Column("weight", _named("weights?|berat|bobot|w|wi|wx|wt"), WEIGHT, label=("Berat", "Weight")),
    Column(
        "weight_part",
        "weight part|bagian berat",
        WEIGHT,
        label=("Bagian berat (dijumlahkan)", "Part of the weight (added up)"),
        repeats=True,
    ),
    Column("displacement", _named(f"{_DISPLACEMENT}|ux|dx"), LENGTH, label=("Perpindahan", "Displacement")),
    Column(
        "displacement_y",
        _named(_DISPLACEMENT, " (?:arah )?y(?: dir)?") + "|uy|dy",
        LENGTH,
        label=("Perpindahan Y", "Displacement in Y"),
    ),
    Column("mass", _named("mass|massa|jisim") + "|mi|ux", WEIGHT, unit_needed=True, label=("Massa", "Mass")),
    Column("mass_y", "uy|" + _named("mass|massa", " (?:arah )?y(?: dir)?"), WEIGHT, unit_needed=True),
    Column("stiffness", _named(f"{_STIFFNESS}|kx"), STIFFNESS, label=("Kekakuan", "Stiffness")),
    Column(
        "stiffness_y",
        _named(_STIFFNESS, " (?:arah )?y(?: dir)?") + "|ky",
        STIFFNESS,
        label=("Kekakuan Y", "Stiffness in Y"),
    ),
    Column(
        "gravity",
        _named("gravity(?: load)?|(?:vertical|service) load|beban (?:gravitasi|vertikal|layan)"),
        FORCE,
        label=("Beban gravitasi", "Gravity load"),
    ),
    Column(
        "count",
        f"(?:jumlah|jml|banyak|number of|no of) {_STOREY}(?: tipikal)?|repeats?|count|qty",
        label=("Jumlah lantai yang sama", "Number of like storeys"),
    ),
)
_NEEDS = (elevations.KEYS, weights.KEYS)
_HINTS = (
    Hint(
        "elevation",
        "elevations?|elevasi|elev|elv|peil|level|taraf|z|zi|cota|cote|kote|elevaci.n",
        "tanah asli|sea|laut|^(?:level|z)$|pusat|cent",
    ),
    Hint(
        "height",
        "height|tinggi|ketinggian|h|hi|hx|altura|hauteur|h.he|hoogte",
        r"\bk\b|\bw[ix]?\b|balok|beam|dinding|wall|bersih|clear",
    ),
    Hint(
        "weight",
        "weight|berat|bobot|wi|wx|mass|massa|masa|masse|peso|poids|gewicht",
        f"{parts.PART}|{weights.OF_THE_ANALYSIS}|jenis|unit|pusat|cent",
        unit_needed=True,
    ),
    Hint(
        "weight",
        "(?:total|jumlah) beban|beban total|total load",
        f"{parts.PART}|{weights.OF_THE_ANALYSIS}|gempa|lateral|angin|wind|faktor|factor|ultim",
        unit_needed=True,
    ),
    Hint(
        "weight",
        "beban|load|w|total|jumlah",
        f"{parts.PART}|{weights.OF_THE_ANALYSIS}|gempa|lateral|seismi[ck] load|angin|wind|fa[kc]tor|ultim",
        unit_needed=True,
    ),
)
_LIKELY = r"stiff|kekakuan|\bdisp|perpindahan|simpangan|drift|^(?:jumlah|jml|n)$"
_DRIFT = re.compile(r"Δ|(?i:simpangan (?:per |tiap )?(?:tingkat|lantai))")
_TALLEST_STOREY = 100.0
_TALL_STOREY = 8.0
_SWAYS = (1e-5, 1.0)
"""How far the weight above a storey would push it if it acted sideways, as a share of its height."""


def search() -> Search:
    """What a storey table is looked for by."""
    return Search(COLUMNS, _NEEDS, "storeys", wanted="storeys.wanted", guess=_guess, infer=_infer)


def _infer(table: Table) -> None:
    _tell_drifts(table)
    remarks.find_count(table)
    for key in ("elevation", "storey_height", "weight", "mass", "stiffness"):
        drop_rivals(table, key)
    if not table.has("name"):
        for position in table.unnamed():
            names = [shown(cell) for cell in table.at(position, LOOKED_AT) if not is_blank(cell)]
            floors = not all(map(is_number, names)) and 2 * sum(
                rank(name) is not None for name in names
            ) > len(names)
            if (floors and position < 2) or (position == 0 and not holds_figures(table, position)):
                table.assign(position, "name", sure=True)
                break
    for hint in _HINTS:
        if not any(map(table.has, next(keys for keys in _NEEDS if hint.key in keys))):
            by_hint(table, hint)
    weights.settle_weight(table)


def _tell_drifts(table: Table) -> None:
    """The standard writes δ for a displacement, and Δ for the drift of one storey."""
    for key in ("displacement", "displacement_y"):
        positions = table.positions(key)
        drifts = [
            at for at in positions if _DRIFT.search(table.labels[at]) and table.matches[at].by != "user"
        ]
        for position in drifts:
            if drifts == positions:
                table.notes.append(Caution("storeys.delta", column=table.named(position)))
            else:
                table.leave_out(position, Message("storeys.why_drift"))


def storeys_in(table: Table) -> tuple[list[Storey], list[int]]:
    """The storeys from the bottom up, and the index in ``table.rows`` of each."""
    table.refuse_spilled()
    remarks.copy_like_rows(table, [at for keys in _NEEDS for key in keys for at in table.positions(key)])
    table.drop_footer(*_NEEDS)
    table.drop_remarks(*elevations.KEYS, *weights.KEYS)
    if len(table.rows) > MAX_STOREYS + 2:
        raise InputError("storeys.too_many", field="storeys", limit=MAX_STOREYS)
    level_key = table.first(*elevations.KEYS) or next(filter(table.has, elevations.KEYS))
    elevations.unit_by_size(table, level_key)
    remarks.heed_weight_remarks(table, table.first(*weights.KEYS))
    weight_key, loads = weights.read_weights(table)
    if drop_summed_row(table, level_key, loads):
        loads = weights.read_weights(table)[1]
    if parts.add_rows(table, level_key, weight_key, loads):
        loads = weights.read_weights(table)[1]
    if repeat_typical(table, level_key, loads, remarks.spread_names(table, table.texts("name"))):
        loads = weights.read_weights(table)[1]
    names = [" ".join(name.split()) for name in table.texts("name")]
    heights = elevations.read_elevations(table, level_key, names, loads)
    order = sorted((i for i, height in enumerate(heights) if height > 0), key=heights.__getitem__)
    if not order:
        raise InputError("tables.no_rows", field="storeys")
    for index in set(range(len(loads))).difference(order):
        table.row_reasons[table.lines[index]] = "storeys.why_base"
        if loads[index]:
            table.notes.append(Caution("storeys.base_weight", row=table.lines[index], weight=loads[index]))
    order, massless = _with_mass(table, weight_key, loads, order)
    stiffness = _optional(table, "stiffness", order, 0, 1e12)
    displacement = _optional(table, "displacement", order, -HIGHEST, HIGHEST, massless)
    gravity = _optional(table, "gravity", order, 0, 1e8, massless)
    storeys = _folded(
        [
            Storey(
                names[index] or str(n + 1),
                heights[index],
                loads[index] or 0.0,
                stiffness[n],
                displacement[n],
                gravity[n],
            )
            for n, index in enumerate(order)
        ]
    )
    order = [index for index in order if index not in massless]
    _check_heights(table, storeys, order, level_key)
    weights.check_weights(table, weight_key, [s.weight for s in storeys], [table.lines[i] for i in order])
    _check_response(table, storeys, order)
    remarks.check_stated_count(table, len(storeys))
    table.notes[:] = dict.fromkeys(table.notes)
    return storeys, order


def could_matter(table: Table, position: int) -> bool:
    """Whether a column of figures that was left out might be a weight, a stiffness or a displacement."""
    unknown = position not in table.matches and re.search(_LIKELY, heading(table, position))
    return bool(unknown) or weights.could_be_weight(table, position)


def _with_mass(
    table: Table, key: str, loads: list[float | None], order: list[int]
) -> tuple[list[int], set[int]]:
    """The rows up to the highest that has mass, and the rows that have none."""
    for index in order:
        if loads[index] is None:
            raise table.error("tables.blank", index, key)
    massless = {index for index in order if not loads[index]}
    if len(massless) == len(order):
        raise table.error("storeys.not_positive", order[0], key)
    if massless:
        lines = sorted({table.lines[index] for index in massless})
        table.row_reasons.update(dict.fromkeys(lines, "storeys.why_massless"))
        table.notes.append(Caution("storeys.massless", rows=some(lines)))
    highest = max(place for place, index in enumerate(order) if index not in massless)
    return order[: highest + 1], massless


def _folded(levels: list[Storey]) -> list[Storey]:
    """Join each level with no mass to the one above it. Their storeys are springs in series."""
    storeys: list[Storey] = []
    for level in levels:
        if storeys and not storeys[-1].weight:
            below = storeys.pop()
            both = level.stiffness and below.stiffness and 1 / (1 / level.stiffness + 1 / below.stiffness)
            gravity = level.gravity and level.gravity + (below.gravity or 0.0)
            storeys.append(
                replace(level, stiffness=both, gravity=gravity if level.gravity else below.gravity)
            )
        else:
            storeys.append(level)
    return storeys


def _optional(
    table: Table, name: str, order: list[int], low: float, high: float, spared: Collection[int] = ()
) -> Sequence[float | None]:
    """A column's values, bottom up. Each must be there, and all but displacements above zero."""
    key = table.first(name, f"{name}_y")
    if key is None:
        return [None] * len(order)
    if key == name and table.first(f"{name}_y") and not table.chosen(name):
        table.notes.append(
            Caution("storeys.one_direction", used=table.label(key), other=table.label(f"{name}_y"))
        )
    values = table.numbers(
        key, low, high, usual={"stiffness": (1e3, high), "gravity": weights.USUAL}.get(name)
    )
    for index in (index for index in order if index not in spared):
        if (value := values[index]) is None:
            raise table.error("tables.blank", index, key)
        if value <= 0 and name != "displacement":
            raise table.error("storeys.not_positive", index, key)
    return [values[index] for index in order]


def _check_heights(table: Table, storeys: list[Storey], order: list[int], key: str) -> None:
    """Catch figures in another unit than the header says, or than is assumed where it says none."""
    heights = storey_heights(storeys)
    for index, height in zip(order, heights, strict=True):
        if height > _TALLEST_STOREY:
            raise table.error("storeys.too_tall", index, key, curable=True, height=height)
    usual, column = median(heights), table.named(table.positions(key)[0])
    if max(heights) < LOWEST_STOREY / 4:
        raise table.refusal("storeys.odd_heights", column=column, height=usual)
    if usual < LOWEST_STOREY or (usual > _TALL_STOREY and (len(heights) > 2 or not table.match(key).factor)):
        table.notes.append(Caution("storeys.odd_heights", column=column, height=usual))
    if len(storeys) > 1 and heights[0] > 4 * heights[1]:
        table.notes.append(Caution("storeys.high_start", elevation=storeys[0].elevation))
    gaps = [
        table.lines[index]
        for index, height in zip(order[1:], heights[1:], strict=True)
        if height > 2.5 * min(usual, heights[0])
    ]
    places = [rank(storey.name) or 0 for storey in storeys]
    explained = table.chosen("name") or "storeys.why_massless" in table.row_reasons.values()
    for index, lower, upper, height in zip(order[1:], places, places[1:], heights[1:], strict=False):
        # The numbers and the elevations agree that levels are missing.
        if lower and 1 < upper - lower < MAX_STOREYS and height > 1.7 * min(heights) and not explained:
            raise table.refusal("storeys.gap", rows=[table.lines[index]])
    table.notes += [Caution("storeys.gap", rows=some(gaps))] if gaps else []


def _check_response(table: Table, storeys: list[Storey], order: list[int]) -> None:
    """Catch displacements, stiffnesses and gravity loads that do not fit the building."""
    for index, storey in zip(order, storeys, strict=True):
        if abs(storey.displacement or 0) > 0.05 * storey.elevation:
            raise table.error(
                "storeys.too_far", index, table.first("displacement", "displacement_y") or "", curable=True
            )
    sways = [abs(storey.displacement or 0) for storey in storeys]
    if sways != sorted(sways):
        table.notes.append(Caution("storeys.perhaps_drifts"))
    above = sums_from_top([storey.weight for storey in storeys])
    if key := table.first("stiffness", "stiffness_y"):
        sway = above[0] / (storeys[0].stiffness or 1.0) / storeys[0].elevation
        if not _SWAYS[0] < sway < _SWAYS[1]:
            table.notes.append(Caution("storeys.odd_stiffness", column=table.named(table.positions(key)[0])))
    if table.first("gravity") and weights.is_running([(s.gravity or 0.0) / s.weight for s in storeys]):
        table.notes.append(Caution("storeys.running", column=table.named(table.positions("gravity")[0])))


def _guess(rows: list[Row]) -> list[str] | None:
    """A header for a paste without one: names or a count, then heights, weights and perhaps stiffness."""
    first = [shown(row[0]) for row in rows]
    count = [str(n + 1) for n in range(len(rows))]
    named = not all(map(is_number, first)) or count in (first, first[::-1])
    figures = [row[named:] for row in rows]
    if len(figures[0]) not in (2, 3) or not all(is_number(cell) for row in figures for cell in row):
        return None
    for row in figures:
        sizes = [max(readings((split_figure(cell) or ("", ""))[0]).values(), default=0) for cell in row]
        if sizes != sorted(sizes):
            return None
    return ["storey"] * named + ["height (m)", "weight (kN)", "stiffness (kN/m)"][: len(figures[0])]
