"""Local friction, from whichever column gives it. Neither JHP nor HL is that friction itself."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from statistics import median

from sni1726._core.numeric import checked
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.site.layers import filled
from spektra_app.readers.table.cells import some
from spektra_app.readers.table.rows import Table

from .columns import FRICTIONS

USUAL_SLEEVE = 10.0
"""The sleeve's area over the piston's."""

_MOST_STRESS, _MOST_TOTAL = 2e5, 1e5
_BELIEVED, _USUAL = (0.05, 30.0), (0.2, 15.0)
"""The median friction ratio of a sounding, in percent."""

_LEAST_BY_GAUGE = 0.5
"""A column HL that gives less than this ratio is more likely the friction itself."""

_AGREEMENT = 2.5

Figures = Sequence[float | None]


def read_friction(
    table: Table, depths: Sequence[float], qc: Sequence[float], sleeve: float | None
) -> list[float]:
    """Each row's friction in kPa, from the most direct column. The user's choice comes first."""
    key = table.first(*FRICTIONS)
    if key is None:
        raise table.refusal("sounding.no_friction")
    found, column = (
        _from(table, key, depths, qc, sleeve or USUAL_SLEEVE),
        table.named(table.positions(key)[0]),
    )
    ratios = [None if f is None else 100 * f / max(cone, 10.0) for f, cone in zip(found, qc, strict=True)]
    if 2 * ratios.count(None) > len(ratios):
        raise table.refusal("sounding.mostly_blank", column=column)
    ratio = median(each for each in ratios if each is not None)
    if not table.chosen(key):
        if not (_LEAST_BY_GAUGE if key == "hl" else _BELIEVED[0]) <= ratio <= _BELIEVED[1]:
            raise table.refusal("sounding.odd_friction", column=column, ratio=ratio)
        _compare(table, key, found, depths, qc)
    if not _USUAL[0] <= ratio <= _USUAL[1]:
        table.notes.append(Caution("sounding.odd_friction", column=column, ratio=ratio))
    table.notes += [Note("sounding.friction_from", column=column)] if key != "fs" else []
    table.notes += [Caution("sounding.sleeve_assumed")] if key in ("jp", "hl") and sleeve is None else []
    if blank := [line for line, each in zip(table.lines, found, strict=True) if each is None]:
        table.notes.append(Note("sounding.friction_filled", rows=some(blank)))
    rows = zip(found, filled(ratios), qc, strict=True)
    return [each * cone / 100 if own is None else own for own, each, cone in rows]


def _from(table: Table, key: str, depths: Sequence[float], qc: Sequence[float], sleeve: float) -> Figures:
    most = 100.0 if key == "fr" else _MOST_TOTAL if key in ("jhp", "step") else _MOST_STRESS
    # A sleeve that has drifted reads a little under zero.
    values = [value and max(value, 0.0) for value in table.numbers(key, -most / 1000, most)]
    steps = [lower - upper for upper, lower in pairwise(depths)] or [depths[0]]
    steps = [min(depths[0], median(steps)), *steps][: len(depths)]
    if key == "jhp":
        return _from_running_total(table, values, steps)
    if key == "jp":
        cone = table.numbers("gauge", 0, _MOST_STRESS) if table.first("gauge") else list(qc)
        values = [jp - (alone or 0.0) if jp else None for jp, alone in zip(values, cone, strict=True)]
        if under := [index for index, value in enumerate(values) if value and value < -1e-6]:
            raise table.error("sounding.under_cone", under[0], key, curable=True)
    scales = {"fr": [cone / 100 for cone in qc], "step": [1 / step for step in steps], "fs": [1.0] * len(qc)}
    pairs = zip(values, scales.get(key, [1 / sleeve] * len(qc)), strict=True)
    return [None if value is None else max(value, 0.0) * scale for value, scale in pairs]


def _from_running_total(table: Table, totals: Figures, steps: Sequence[float]) -> Figures:
    frictions: list[float | None] = []
    above = length = 0.0
    for index, (total, step) in enumerate(zip(totals, steps, strict=True)):
        length += step
        if total is None:
            frictions.append(None)
            continue
        if total < above:
            raise table.error("sounding.falls", index, "jhp", curable=True)
        frictions.append((total - above) / length)
        above, length = total, 0.0
    return frictions


def _compare(table: Table, key: str, found: Figures, depths: Sequence[float], qc: Sequence[float]) -> None:
    """Refuse a friction that the two gauge readings contradict: a column HL is often headed fs."""
    if key == "jp" or not table.first("jp"):
        return
    probe = table.part(range(len(table.rows)))
    probe.used, probe.understood = set(), {}
    try:
        pairs = zip(found, _from(probe, "jp", depths, qc, USUAL_SLEEVE), strict=True)
    except InputError:
        return
    times = median([ours / theirs for ours, theirs in pairs if ours and theirs] or [1.0])
    if not 1 / _AGREEMENT < times < _AGREEMENT:
        column, other = (table.named(table.positions(each)[0]) for each in (key, "jp"))
        raise table.refusal("sounding.frictions_differ", column=column, other=other, times=times)


def check_sleeve(sleeve: float | None) -> None:
    """Refuse a ratio of areas that no sondir has."""
    if sleeve is not None:
        checked(sleeve, Message("sounding.sleeve_ratio"), 5.0, 30.0, "", "sleeve-ratio")
