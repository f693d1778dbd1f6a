"""The result of ``component`` as blocks."""

from __future__ import annotations

from sni1726.messages import Language, text
from spektra_app.results.blocks import Amount, Block, Figure, Figures, Heading, Paragraph
from spektra_app.results.table_read import reading_blocks

from .parts import Column, Result, figures, tabulated

_EXEMPT = {True: "yes", False: "no", None: "perhaps"}


def describe_components(result: Result, language: Language) -> list[Block]:
    """One component in figures, or a list in tables."""
    return _many(result, language) if result["reading"] else _one(result, language)


def _say(code: str, language: Language, /, **values: object) -> str:
    return text(f"components.{code}", language, **values)


def _one(result: Result, language: Language) -> list[Block]:
    [item] = result["components"]
    forces = (
        ("fp", _say(f"governs_{item['governs']}", language)),
        ("fp_vertical", _say("up_or_down", language)),
        ("fp_anchor", _say("non_ductile", language)),
    )
    headline = [
        Figure(key, _say(key, language), Amount(item[key], _spec(item)), "kN", remark)
        for key, remark in forces
        if item[key] is not None
    ]
    numbers = figures(
        item,
        *(("ap", "ap", "g", ""), ("rp", "Rp", "g", ""), ("omega0", "Ω0", "g", ""), ("ip", "Ip", "g", "")),
        ("fp_min", "Fp,min", _spec(item), "kN"),
        ("fp_max", "Fp,max", _spec(item), "kN"),
        ("fp_attachment", _say("fp_attachment", language), _spec(item), "kN"),
    )
    name = f"{item['id']} {item['kind']}." if item["id"] else f"{item['name']}."
    return [Figures(headline, "headline"), Paragraph(name), Figures(numbers), Paragraph(item["exemption"])]


def _spec(item: Result) -> str:
    return ".3f" if item["fp"] < 10 else ".2f"


def _many(result: Result, language: Language) -> list[Block]:
    items = [
        {**item, "state": _say(f"exempt_{_EXEMPT[item['exempt']]}", language)}
        for item in result["components"]
    ]
    name = Column("name", _say("name", language))
    forces = [
        name,
        Column("weight", "Wp (kN)", ".3f"),
        Column("elevation", "z (m)", ".2f"),
        Column("fp", "Fp (kN)", ".3f"),
        Column("fp_vertical", "Fp,v (kN)", ".3f"),
        Column("fp_anchor", _say("fp_anchor", language) + " (kN)", ".3f"),
        Column("state", _say("exempt", language)),
    ]
    factors = [
        name,
        Column("id", _say("id", language)),
        *(
            Column(key, head, "g")
            for key, head in (("ap", "ap"), ("rp", "Rp"), ("omega0", "Ω0"), ("ip", "Ip"))
        ),
        Column("height", "h (m)", ".2f"),
        Column("fp_min", "Fp,min (kN)", ".3f"),
        Column("fp_max", "Fp,max (kN)", ".3f"),
        Column("fp_attachment", _say("fp_attachment", language) + " (kN)", ".3f"),
    ]
    kinds = list({item["id"]: item for item in items if item["id"]}.values())
    reasons: dict[str, dict[str, None]] = {}
    for item in items:
        reasons.setdefault(item["exemption"], {})[item["name"]] = None
    largest = max(items, key=lambda item: item["fp"])
    return [
        tabulated(_say("forces", language), items, forces),
        tabulated(_say("factors", language), items, factors),
        tabulated(_say("kinds", language), kinds, [factors[1], Column("kind", _say("kind", language))]),
        Heading(_say("exemptions", language), 2),
        *(Paragraph(f"{'; '.join(names)}. {reason}", "info") for reason, names in reasons.items()),
        Heading(_say("list", language), 2),
        *reading_blocks(result["reading"], language),
        Paragraph(_say("worked", language, name=largest["name"])),
    ]
