"""An exported spectrum as blocks."""

from __future__ import annotations

from sni1726.messages import Language
from spektra_app.inputs.site.describe import class_of, headline, parameters
from spektra_app.results.blocks import Amount, Block, Figure, Figures, Paragraph, Part
from spektra_app.results.describing import MILLIMETRES, Fields, Voice


def describe(result: Fields, language: Language) -> list[Block]:
    """The design values, the scale factor if R is known, and what to type in the analysis program."""
    say, factor = Voice(language), result["scale_factor"]
    site = [Figures(class_of(result, say), "line"), headline(result, say), parameters(result, say)]
    blocks: list[Block] = [Part("site", site)]
    if factor:
        remark = say(
            "{factor:.1f} mm/s², sebelum penskalaan ke gaya geser statik",
            "{factor:.1f} mm/s², before scaling to the static base shear",
            factor=factor * MILLIMETRES,
        )
        label = say("Faktor skala g·Ie/R", "Scale factor g·Ie/R")
        blocks.append(Figures([Figure("scale_factor", label, Amount(factor, ".5f"), "m/s²", remark)]))
    return [*blocks, Paragraph(result["usage"])]
