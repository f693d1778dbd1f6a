"""The sections on the irregularities that a model's results show."""

from __future__ import annotations

from collections.abc import Sequence

from sni1726.building.irregularity.torsion import TORSION_LIMITS
from sni1726.messages import Language
from spektra_app.report.parts import MILLIMETRES, Column, Result, tabulated
from spektra_app.report.storeys import diagram
from spektra_app.results.blocks import Block, Mark, Paragraph, Series

from .parts import AXES, CheckVoice, along, stated, steps


def torsion(result: Result, language: Language) -> list[Block]:
    """Each storey's ratio of edge drifts, and Ax, in both directions."""
    say = CheckVoice(language)
    parts: list[Block | None] = [stated(result, say, "torsion"), Paragraph(say("torsion_rule"))]
    lines = []
    for axis in AXES:
        direction, own = result["directions"][axis], along(language, axis)
        rows = _rows(direction)
        if direction["model"]["torsion_run"] is None:
            continue
        columns = [
            Column("name", say("storey")),
            Column("drift_max", "Δmax (mm)", ".3f", MILLIMETRES),
            Column("drift_mean", "Δavg (mm)", ".3f", MILLIMETRES),
            Column("torsion_ratio", "Δmax/Δavg", ".3f"),
            Column("type", say("type")),
            Column("displacement_max", "δmax (mm)", ".3f", MILLIMETRES),
            Column("displacement_mean", "δavg (mm)", ".3f", MILLIMETRES),
            Column("ax", "Ax", ".3f"),
        ]
        typed = [{**row, "type": row["torsion_ratio"] and _type(row["torsion"], say)} for row in rows]
        parts += [
            tabulated(own.title("torsion_table"), typed[::-1], columns),
            steps(direction, "Δmax/Δavg", "Ax"),
        ]
        lines += _over_height(rows, "torsion_ratio", axis)
    top = result["height"]
    limits = [
        Series("" if kind == "H1b" else say("torsion_limits"), [limit] * 2, [0, top], "dashed", "error")
        for kind, limit in TORSION_LIMITS.items()
    ]
    chart = diagram(result, say, "torsion_chart", "Δmax/Δavg", *lines, *limits) if lines else None
    return say.section("torsion", *parts, chart)


def soft_storeys(result: Result, language: Language) -> list[Block]:
    """Each storey's stiffness against those above it, and the drift ratios that may waive the test."""
    say = CheckVoice(language)
    parts: list[Block | None] = [stated(result, say, "soft_storey"), Paragraph(say("soft_rule"))]
    columns = [
        Column("name", say("storey")),
        Column("stiffness", "k (kN/m)", ".0f"),
        Column("stiffness_ratio", say("of_above"), ".3f"),
        Column("stiffness_ratio_three", say("of_three"), ".3f"),
        Column("drift_ratio_above", say("drift_of_above"), ".3f"),
        Column("type", say("type")),
    ]
    lines = []
    for axis in AXES:
        rows = [
            {**row, "type": row["stiffness"] and _type(row["soft"], say, result["waiver"])}
            for row in _rows(result["directions"][axis])
        ]
        if any(row["stiffness"] or row["drift_ratio_above"] for row in rows):
            parts.append(tabulated(along(language, axis).title("stiffness_table"), rows[::-1], columns))
        lines += _over_height(rows, "stiffness", axis, 1 / MILLIMETRES)
    chart = diagram(result, say, "stiffness_table", "k (kN/mm)", *lines) if lines else None
    return say.section("soft_storey", *parts, chart)


def masses(result: Result, language: Language) -> list[Block]:
    """Each level's weight against those next to it."""
    say, levels = CheckVoice(language), result["levels"]
    rows = [
        {
            **level,
            "below": level["weight"] / levels[i - 1]["weight"] if i else None,
            "above": level["weight"] / levels[i + 1]["weight"] if i + 1 < len(levels) else None,
            "type": _type("V2" if level["heavy"] else None, say, result["waiver"]),
        }
        for i, level in enumerate(levels)
    ]
    columns = [
        Column("name", say("storey")),
        Column("weight", "w (kN)", ".1f"),
        Column("below", say("of_weight_below"), ".3f"),
        Column("above", say("of_weight_above"), ".3f"),
        Column("type", say("type")),
    ]
    table = tabulated(say("mass_table"), rows[::-1], columns)
    return say.section("mass", stated(result, say, "mass"), Paragraph(say("mass_rule")), table)


def _rows(direction: Result) -> list[Result]:
    return [
        storey | own for storey, own in zip(direction["storeys"], direction["model"]["storeys"], strict=True)
    ]


def _type(kind: str | None, say: CheckVoice, waiver: str | None = None) -> Mark:
    if kind and waiver:
        return Mark(True, say("waived", kind=kind))
    return Mark(kind is None, kind or say("absent"))


def _over_height(rows: Sequence[Result], key: str, axis: str, scale: float = 1) -> list[Series]:
    """A value that holds over the height of each storey, where there is one."""
    points = [
        (scale * row[key], level)
        for row in rows
        if row[key] is not None
        for level in (row["elevation"] - row["height"], row["elevation"])
    ]
    return [Series(axis.upper(), [x for x, _ in points], [y for _, y in points])] if points else []
