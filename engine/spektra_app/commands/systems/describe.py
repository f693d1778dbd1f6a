"""The structural systems as blocks."""

from __future__ import annotations

from sni1726.messages import Language
from spektra_app.results.blocks import Amount, Block, Detail, Figures, Mark, Part, Pick
from spektra_app.results.describing import Column, Fields, Voice, figures, tabulated


def describe(result: Fields, language: Language) -> list[Block]:
    """The systems that are allowed, why each other one is not, and the uses of buildings."""
    say, kds = Voice(language), result["kds"]
    risk = say("Kategori risiko", "Risk category")
    rows = [
        {
            **system,
            **{
                name: limit if isinstance(limit, str) else Amount(limit)
                for name, limit in system["limits"].items()
            },
            "name": Pick(f"{system['id']} {system['name']}", "system", system["id"]),
            "reason": Mark(False, system["reason"] or ""),
            "hooks": {"system": system["id"], "allowed": system["allowed"]},
        }
        for system in result["systems"]
    ]
    allowed = [row for row in rows if row["allowed"] is not False]
    name = Column("name", say("Sistem struktur", "Structural system"))
    factors = [Column("r", "R", "g"), Column("omega0", "Ω0", "g"), Column("cd", "Cd", "g")]
    limits = [Column("limit", say("Batas tinggi (m)", "Height limit (m)"), "g")]
    caption = say(
        "{count} dari {all} sistem diizinkan pada KDS {kds}",
        "{count} of {all} systems are allowed in KDS {kds}",
        count=len(allowed),
        all=len(rows),
        kds=kds,
    )
    if not kds:
        limits = [Column(each, each) for each in rows[0]["limits"]]
        caption = say(
            "Sistem, dan batas tingginya (m) pada tiap KDS", "The systems, and their height limits (m) by KDS"
        )
    barred = [row for row in rows if row["allowed"] is False]
    reason = Column("reason", say("Sebab", "Why not"))
    uses = [Column("id", "--use"), Column("name", say("Pemanfaatan", "Use")), Column("risk", risk)]
    asked = figures(result, ("kds", "KDS", "", ""), ("risk", risk, "", ""), ("height", "hn", "g", "m"))
    return [
        Part("asked", [Figures(asked, "line")]),
        tabulated(caption, allowed, [name, *factors, *limits], keyed=False),
        Detail(
            say("Sistem yang tidak diizinkan", "The systems that are not allowed"),
            [tabulated("", barred, [name, *factors, reason], keyed=False)],
        ),
        Detail(
            say("Pemanfaatan bangunan", "The uses of buildings"),
            [tabulated("", result["uses"], uses)],
            "uses",
        ),
    ]
