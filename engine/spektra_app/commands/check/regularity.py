"""The sections on the irregularities that a model's results show."""

from __future__ import annotations

from sni1726.building.irregularity.torsion import TORSION_LIMITS
from sni1726.building.solved.model import AXES
from spektra_app.inputs.building.describe.storeys import STOREY, diagram, stepped
from spektra_app.results.blocks import Block, Chart, Mark, Paragraph, Series
from spektra_app.results.describing import MILLIMETRES, Column, Fields, Voice, section, tabulated

from .direction import along

_TYPE = ("Tipe", "Type")


def sections(result: Fields, say: Voice) -> list[Block]:
    """Torsion, soft storeys and mass. The charts of the first two stand side by side."""
    blocks = [*_torsion(result, say), *_soft_storeys(result, say)]
    charts = [block for block in blocks if isinstance(block, Chart)]
    return [*(block for block in blocks if not isinstance(block, Chart)), *charts, *_masses(result, say)]


def _torsion(result: Fields, say: Voice) -> list[Block]:
    """Each storey's ratio of edge drifts, and Ax, in both directions."""
    parts: list[Block | None] = [
        Paragraph(
            say(
                "Tipe H1a ada bila simpangan antartingkat di tepi yang terbesar, Δmax, melebihi 1,2 kali "
                "rata-rata kedua tepi, Δavg; tipe H1b bila melebihi 1,4 kali. Ax dihitung dari "
                "perpindahan tepi δ. Pada KDS C sampai F dengan H1a atau H1b, momen torsi tak terduga "
                "tiap lantai dikalikan Ax. Δ, δ, dan Ax dalam tabel berasal dari kasus statik bila ada; "
                "langkah perhitungan memuat Ax terbesar dari semua kasus, yang bisa lebih besar.",
                "Type H1a exists where the larger edge drift, Δmax, is over 1.2 times the mean of both "
                "edges, Δavg, and H1b where it is over 1.4 times. Ax comes from the edges' displacements "
                "δ. In KDS C to F with H1a or H1b, each level's accidental torsional moment is multiplied"
                " by Ax. The tables' Δ, δ and Ax are those of the static case where there is one; the "
                "working has the largest Ax of all cases, which may be larger.",
            )
        )
    ]
    worst = Column("governing_ratio", say("Terbesar dari semua kasus", "Worst of all cases"), ".3f")
    lines = []
    for axis in AXES:
        direction, own = result["directions"][axis], along(say, axis)
        rows = _rows(direction)
        if direction["model"]["torsion_run"] is None:
            continue
        columns = [
            Column("name", say(*STOREY)),
            Column("drift_max", "Δmax (mm)", ".3f", MILLIMETRES),
            Column("drift_mean", "Δavg (mm)", ".3f", MILLIMETRES),
            Column("torsion_ratio", "Δmax/Δavg", ".3f"),
            *([worst] if any(row["governing_ratio"] != row["torsion_ratio"] for row in rows) else []),
            Column("type", say(*_TYPE)),
            Column("displacement_max", "δmax (mm)", ".3f", MILLIMETRES),
            Column("displacement_mean", "δavg (mm)", ".3f", MILLIMETRES),
            Column("ax", "Ax", ".3f"),
        ]
        typed = [{**row, "type": row["torsion_ratio"] and _type(row["torsion"], say)} for row in rows]
        parts.append(
            tabulated(own.title("Rasio torsi dan Ax", "Torsion ratios and Ax"), typed[::-1], columns)
        )
        if any(row["governing_ratio"] for row in rows):
            lines.append(stepped(axis.upper(), rows, "governing_ratio"))
    top = result["height"]
    limits = [
        Series(
            "" if kind == "H1b" else say("Batas 1,2 dan 1,4", "Limits, 1.2 and 1.4"),
            [limit] * 2,
            [0, top],
            "dashed",
            "error",
        )
        for kind, limit in TORSION_LIMITS.items()
    ]
    chart = (
        diagram(
            result,
            say,
            say("Rasio torsi terhadap batasnya", "The torsion ratios against their limits"),
            "Δmax/Δavg",
            *lines,
            *limits,
        )
        if lines
        else None
    )
    return section(say("Ketidakberaturan torsi", "Torsional irregularity"), *parts, chart)


def _soft_storeys(result: Fields, say: Voice) -> list[Block]:
    """Each storey's stiffness against those above it, and the drift ratios that may waive the test."""
    parts: list[Block | None] = [
        Paragraph(
            say(
                "Tipe V1a ada bila kekakuan tingkat k kurang dari 70% tingkat di atasnya, atau kurang "
                "dari 80% rata-rata tiga tingkat di atasnya; batas tipe V1b adalah 60% dan 70%. Keduanya "
                "dikecualikan bila pada kedua arah tidak ada rasio simpangan yang melebihi 130% tingkat "
                "di atasnya, tanpa membandingkan dua tingkat teratas.",
                "Type V1a exists where a storey's stiffness k is under 70% of that of the storey above, "
                "or under 80% of the mean of the three above; for V1b the limits are 60% and 70%. Both "
                "are waived if, in both directions, no drift ratio is over 130% of the one above, leaving"
                " the top two storeys out of that comparison.",
            )
        )
    ]
    columns = [
        Column("name", say(*STOREY)),
        Column("stiffness", "k (kN/m)", ".0f"),
        Column("stiffness_ratio", say("k / k di atasnya", "k / k above"), ".3f"),
        Column(
            "stiffness_ratio_three", say("k / rata-rata tiga di atasnya", "k / mean of three above"), ".3f"
        ),
        Column("drift_ratio_above", say("Rasio simpangan / di atasnya", "Drift ratio / that above"), ".3f"),
        Column("type", say(*_TYPE)),
    ]
    lines = []
    for axis in AXES:
        rows = [
            {**row, "type": row["stiffness"] and _type(row["soft"], say, result["waiver"])}
            for row in _rows(result["directions"][axis])
        ]
        if any(row["stiffness"] or row["drift_ratio_above"] for row in rows):
            parts.append(
                tabulated(along(say, axis).title("Kekakuan tingkat", "Storey stiffness"), rows[::-1], columns)
            )
        if any(row["stiffness"] for row in rows):
            lines.append(stepped(axis.upper(), rows, "stiffness", 1 / MILLIMETRES))
    chart = (
        diagram(result, say, say("Kekakuan tingkat", "Storey stiffness"), "k (kN/mm)", *lines)
        if lines
        else None
    )
    return section(say("Tingkat lunak", "Soft storey"), *parts, chart)


def _masses(result: Fields, say: Voice) -> list[Block]:
    """Each level's weight against those next to it."""
    levels = result["levels"]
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
        Column("name", say(*STOREY)),
        Column("weight", "w (kN)", ".1f"),
        Column("below", say("w / w di bawahnya", "w / w below"), ".3f"),
        Column("above", say("w / w di atasnya", "w / w above"), ".3f"),
        Column("type", say(*_TYPE)),
    ]
    table = tabulated(
        say("Berat lantai terhadap lantai di dekatnya", "Each level's weight against its neighbours'"),
        rows[::-1],
        columns,
    )
    return section(
        say("Ketidakberaturan massa", "Mass irregularity"),
        Paragraph(
            say(
                "Tipe V2 ada bila massa suatu lantai melebihi 150% massa lantai di dekatnya. Atap yang "
                "lebih ringan daripada lantai di bawahnya tidak ditinjau. Pengecualiannya sama dengan "
                "tingkat lunak.",
                "Type V2 exists where a level's mass is over 150% of that of a level next to it. A roof "
                "that is lighter than the floor below is not counted. The waivers are those of a soft "
                "storey.",
            )
        ),
        table,
    )


def _rows(direction: Fields) -> list[Fields]:
    return [
        storey | own for storey, own in zip(direction["storeys"], direction["model"]["storeys"], strict=True)
    ]


def _type(kind: str | None, say: Voice, waiver: str | None = None) -> Mark:
    if kind and waiver:
        return Mark(True, say("{kind}, dikecualikan", "{kind}, waived", kind=kind))
    return Mark(kind is None, kind or say("Tidak ada", "None"))
