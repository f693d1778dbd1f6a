"""One building under each edition, side by side."""

from __future__ import annotations

from sni1726.editions import TITLES, rules_of
from sni1726.messages import Language, text
from spektra_app.inputs.site.describe import category, symbol_under
from spektra_app.results.blocks import Amount, Block, Cell, Mark, Paragraph, Table, Term
from spektra_app.results.describing import Fields, Voice, grade, said
from spektra_app.results.table_read import reading_detail

_ANSWERS = {True: ("ya", "yes"), False: ("tidak", "no"), None: ("belum diputuskan", "not decided")}


def describe(result: Fields, language: Language) -> list[Block]:
    """The verdict and the figures under each edition, what changed, and why any is not permitted."""
    say = Voice(language)
    known = [entry["result"] for entry in result["editions"] if entry["result"]]
    zoned = any(rules_of(each["edition"]).zoned for each in known)
    changes = [
        say(
            "Dari {from} ke {to}, V menjadi {v_ratio:.3f} kali, dan geser dinamik minimum menjadi "
            "{v_modal_min_ratio:.3f} kali (status nilai gempa: {grade}).",
            "From {from} to {to}, V becomes {v_ratio:.3f} times as large, and the least modal shear "
            "{v_modal_min_ratio:.3f} times (grade of the hazard: {grade}).",
            **change,
            grade=grade(change["evidence"], language).text.lower(),
        )
        for change in result["changes"]
        if change["map_known"] and change["v_ratio"]
    ]
    gaps = [
        f"{TITLES[entry['edition']]}: {entry['reason']}" for entry in result["editions"] if entry["reason"]
    ]
    return [
        _table(known, say),
        *([Paragraph(text("compare.am_ar", language), "info")] if zoned else []),
        *map(Paragraph, changes),
        *(Paragraph(gap, "info", "editions.gap") for gap in gaps),
        *said(_cautions(known)),
        reading_detail(known[0]["reading"], language),
    ]


def _table(known: list[Fields], say: Voice) -> Table:
    """A figure's key ends in its edition."""
    editions = [each["edition"] for each in known]
    compared = (
        ("sds", f"{symbol_under('SDS', *editions)} (g)", ".3f"),
        ("sd1", f"{symbol_under('SD1', *editions)} (g)", ".3f"),
        ("ie", "Ie", ".2f"),
        ("r", "R", ".2f"),
        ("t", "T (s)", ".3f"),
        ("cs", "Cs", ".4f"),
        ("v", "V (kN)", ".1f"),
        ("modal_share", "Vmin / V", ".2f"),
        ("v_modal_min", "Vmin (kN)", ".1f"),
        ("v_modal", "Vt (kN)", ".1f"),
        ("scale_factor", say("Faktor skala (m/s²)", "Scale factor (m/s²)"), ".4f"),
    )
    rows: list[list[Cell]] = [
        [
            say("Memenuhi", "Checks met"),
            *(Mark(each["permitted"], say(*_ANSWERS[each["permitted"]])) for each in known),
        ],
        [say("Nilai gempa", "Hazard"), *(grade(each["evidence"], say.language, key="") for each in known)],
        ["KDS", *(category(each["kds"]) for each in known)],
    ]
    for key, label, spec in compared:
        if any(each[key] is not None for each in known):
            rows.append(
                [Term(label), *(Amount(each[key], spec, f"{key}_{each['edition']}") for each in known)]
            )
    return Table(
        say("Bangunan yang sama menurut setiap edisi", "The same building under each edition"),
        [say("Edisi", "Edition"), *map(str, editions)],
        rows,
    )


def _cautions(known: list[Fields]) -> list[Fields]:
    """Each warning, and each reason that bars the building or might, once under the editions that give it."""
    editions: dict[tuple[str, str], dict[str, None]] = {}
    for each in known:
        grave = [reason for reason in each["reasons"] if reason["effect"] in ("bars", "unknown")]
        for item in (*grave, *(note for note in each["notes"] if note["level"] == "warning")):
            editions.setdefault((item["code"], item["message"]), {})[str(each["edition"])] = None
    return [
        {"code": code, "level": "warning", "message": f"{', '.join(years)}: {message}"}
        for (code, message), years in editions.items()
    ]
