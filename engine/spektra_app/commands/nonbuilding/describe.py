"""The result of ``nonbuilding`` as blocks."""

from __future__ import annotations

from sni1726.messages import Language
from spektra_app.inputs.building.describe import GOVERNS
from spektra_app.inputs.building.describe.verdict import conclusion
from spektra_app.results.blocks import Amount, Block, Figure, Figures, Paragraph
from spektra_app.results.describing import Fields, Voice, figures


def describe(result: Fields, language: Language) -> list[Block]:
    """Whether the structure is permitted, its base shear, and its factors."""
    say, row = Voice(language), result["structure"]
    headline = [
        Figure("v", say("Geser dasar V", "Base shear V"), Amount(result["v"], ".2f"), "kN"),
        Figure("cs", "Cs", Amount(result["cs"], ".4f"), remark=say(*GOVERNS[result["cs_governs"]])),
    ]
    numbers = figures(
        result,
        *(("r", "R", "g", ""), ("omega0", "Ω0", "g", ""), ("cd", "Cd", "g", ""), ("ie", "Ie", ".2f", "")),
        *(("t", "T", ".3f", "s"), ("weight", "W", ".1f", "kN"), ("height", "hn", ".2f", "m")),
        ("v_kds_a", "V, KDS A", ".2f", "kN"),
    )
    return [
        conclusion(result, say),
        Figures(headline, "headline"),
        Paragraph(f"{row['id']} {row['name']}."),
        Figures(numbers),
    ]
