"""The result of ``nonbuilding`` as blocks."""

from __future__ import annotations

from sni1726.messages import Language
from spektra_app.results.blocks import Amount, Block, Figure, Figures, Paragraph, Verdicts

from .parts import Result, Voice, figures
from .verdicts import permission


def describe_nonbuilding(result: Result, language: Language) -> list[Block]:
    """Whether the structure is permitted, its base shear, and its factors."""
    say, row = Voice(language), result["structure"]
    verdict = permission(result, "permitted", say, result["verdict"], f"10.3.1, Tabel {row['table']}")
    headline = [
        Figure("v", say("v"), Amount(result["v"], ".2f"), "kN"),
        Figure("cs", "Cs", Amount(result["cs"], ".4f"), remark=say(f"governs_{result['cs_governs']}")),
    ]
    numbers = figures(
        result,
        *(("r", "R", "g", ""), ("omega0", "Ω0", "g", ""), ("cd", "Cd", "g", ""), ("ie", "Ie", ".2f", "")),
        *(("t", "T", ".3f", "s"), ("weight", "W", ".1f", "kN"), ("height", "hn", ".2f", "m")),
        ("v_kds_a", "V, KDS A", ".2f", "kN"),
    )
    return [
        Verdicts([verdict._replace(label=say("is_system_allowed"))]),
        Figures(headline, "headline"),
        Paragraph(f"{row['id']} {row['name']}."),
        Figures(numbers),
    ]
