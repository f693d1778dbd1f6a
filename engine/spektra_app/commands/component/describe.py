"""The result of ``component`` as blocks."""

from __future__ import annotations

from sni1726.messages import Language
from spektra_app.results.blocks import Amount, Block, Figure, Figures, Heading, Paragraph
from spektra_app.results.describing import Column, Fields, Voice, figures, tabulated
from spektra_app.results.table_read import reading_detail

_EXEMPT = {True: ("ya", "yes"), False: ("tidak", "no"), None: ("bersyarat", "on conditions")}
_GOVERNS = {
    "basic": ("di antara kedua batasnya", "between its two bounds"),
    "min": ("batas bawah menentukan", "the lower bound governs"),
    "max": ("batas atas menentukan", "the upper bound governs"),
}


def describe(result: Fields, language: Language) -> list[Block]:
    """One component in figures, or a list in tables."""
    say = Voice(language)
    return _many(result, say) if result["reading"] else _one(result, say)


def _one(result: Fields, say: Voice) -> list[Block]:
    [item] = result["components"]
    forces = (
        ("fp", say("Gaya horizontal Fp", "Horizontal force Fp"), say(*_GOVERNS[item["governs"]])),
        ("fp_vertical", say("Gaya vertikal", "Vertical force"), say("ke atas atau ke bawah", "up or down")),
        (
            "fp_anchor",
            say("Angkur dengan Ω0", "Anchors with Ω0"),
            say("tidak daktail, di beton atau bata", "non-ductile, in concrete or masonry"),
        ),
    )
    headline = [
        Figure(key, label, Amount(item[key], _spec(item)), "kN", remark)
        for key, label, remark in forces
        if item[key] is not None
    ]
    numbers = figures(
        item,
        *(("ap", "ap", "g", ""), ("rp", "Rp", "g", ""), ("omega0", "Ω0", "g", ""), ("ip", "Ip", "g", "")),
        ("fp_min", "Fp,min", _spec(item), "kN"),
        ("fp_max", "Fp,max", _spec(item), "kN"),
        ("fp_attachment", say("Tambatan", "Attachments"), _spec(item), "kN"),
    )
    name = f"{item['id']} {item['kind']}." if item["id"] else f"{item['name']}."
    return [Figures(headline, "headline"), Paragraph(name), Figures(numbers), Paragraph(item["exemption"])]


def _spec(item: Fields) -> str:
    return ".3f" if item["fp"] < 10 else ".2f"


def _many(result: Fields, say: Voice) -> list[Block]:
    items = [{**item, "state": say(*_EXEMPT[item["exempt"]])} for item in result["components"]]
    name = Column("name", say("Komponen", "Component"))
    forces = [
        name,
        Column("weight", "Wp (kN)", ".3f"),
        Column("elevation", "z (m)", ".2f"),
        Column("fp", "Fp (kN)", ".3f"),
        Column("fp_vertical", "Fp,v (kN)", ".3f"),
        Column("fp_anchor", say("Angkur dengan Ω0", "Anchors with Ω0") + " (kN)", ".3f"),
        Column("state", say("Dikecualikan", "Exempt")),
    ]
    factors = [
        name,
        Column("id", say("Kode", "Id")),
        *(
            Column(key, head, "g")
            for key, head in (("ap", "ap"), ("rp", "Rp"), ("omega0", "Ω0"), ("ip", "Ip"))
        ),
        Column("height", "h (m)", ".2f"),
        Column("fp_min", "Fp,min (kN)", ".3f"),
        Column("fp_max", "Fp,max (kN)", ".3f"),
        Column("fp_attachment", say("Tambatan", "Attachments") + " (kN)", ".3f"),
    ]
    kinds = list({item["id"]: item for item in items if item["id"]}.values())
    reasons: dict[str, dict[str, None]] = {}
    for item in items:
        reasons.setdefault(item["exemption"], {})[item["name"]] = None
    largest = max(items, key=lambda item: item["fp"])
    return [
        tabulated(
            say("Gaya gempa pada setiap komponen", "The seismic forces on each component"), items, forces
        ),
        tabulated(
            say("Faktor dan batas gaya setiap komponen", "Each component's factors and bounds"),
            items,
            factors,
        ),
        tabulated(
            say("Baris tabel yang dipakai", "The rows of the tables that are used"),
            kinds,
            [factors[1], Column("kind", say("Jenis", "Kind"))],
        ),
        Heading(say("Pengecualian", "Exemptions"), 2),
        *(Paragraph(f"{'; '.join(names)}. {reason}", "info") for reason, names in reasons.items()),
        reading_detail(result["reading"], say.language),
        Paragraph(
            say(
                "Langkah perhitungan diberikan untuk komponen dengan gaya terbesar: {name}.",
                "The working is given for the component with the largest force: {name}.",
                name=largest["name"],
            )
        ),
    ]
