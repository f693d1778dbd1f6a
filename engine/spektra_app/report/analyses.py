"""The chapters of ``base-shear``, ``modal`` and ``editions``."""

from __future__ import annotations

from sni1726.editions import TITLES
from sni1726.messages import Language, text
from spektra_app.results.blocks import Amount, Block, Cell, Heading, Paragraph, Table, Term, Verdict

from . import building
from .parts import Result, Voice, said

_SHARED = (building.system, building.irregularities, building.combinations)
"""The sections that are the same whatever the analysis."""


def building_verdicts(static: Result | None, modal: Result | None, language: Language) -> list[Verdict]:
    """The verdicts of one analysis. With both, those that can differ are given for each."""
    if not (static and modal):
        return building.verdicts(static or modal or {}, language)
    say = Voice(language)
    plain = building.verdicts(static, language)
    named = [
        building.verdicts(result, language, say(by))
        for result, by in ((static, "by_static"), (modal, "by_modal"))
    ]
    return [
        verdict
        for one, *each in zip(plain, *named, strict=True)
        for verdict in ([one] if each[0][1:] == each[1][1:] or one.key.endswith("_allowed") else each)
    ]


def told_apart(static: Result, modal: Result, language: Language) -> list[Result]:
    """Both analyses, each with its name on the warnings that the other does not share."""
    say = Voice(language)

    def named(note: Result, other: Result, by: str) -> Result:
        own = note["level"] == "warning" and note not in other["notes"]
        return {**note, "message": f"{say(by).capitalize()}: {note['message']}"} if own else note

    return [
        {**result, "notes": [named(note, other, by) for note in result["notes"]]}
        for result, other, by in ((static, modal, "by_static"), (modal, static, "by_modal"))
    ]


def building_chapters(static: Result | None, modal: Result | None, language: Language) -> list[Block]:
    """The system, each analysis, and the load combinations."""
    say, first = Voice(language), static or modal or {}
    blocks = say.section(
        "structure", *building.system(first, language), *building.irregularities(first, language), level=1
    )
    for result, title, by in ((static, "static", "by_static"), (modal, "modal", "by_modal")):
        about = say(by) if static and modal else ""
        sections = [section for section in building.SECTIONS if result and section not in _SHARED]
        parts = [block for section in sections for block in section(result or {}, language, about)]
        blocks += say.section(title, *parts, level=1)
    combined = building.combinations(first, language)
    return blocks + [block._replace(level=1) if isinstance(block, Heading) else block for block in combined]


def editions_chapter(result: Result, language: Language) -> list[Block]:
    """One building under each edition, side by side."""
    say = Voice(language)
    known = [entry["result"] for entry in result["editions"] if entry["result"]]
    compared = (
        ("sds", "SDS, Am (g)", ".3f"),
        ("sd1", "SD1, Ar (g)", ".3f"),
        ("ie", "Ie", ".2f"),
        ("r", "R", ".2f"),
        ("t", "T (s)", ".3f"),
        ("cs", "Cs", ".4f"),
        ("v", "V (kN)", ".1f"),
        ("modal_share", "Vmin / V", ".2f"),
        ("v_modal_min", "Vmin (kN)", ".1f"),
        ("v_modal", "Vt (kN)", ".1f"),
        ("scale_factor", f"{say('scale_factor')} (m/s²)", ".4f"),
    )
    rows: list[list[Cell]] = [
        [say("grade"), *(each["evidence_label"] for each in known)],
        ["KDS", *(each["kds"] for each in known)],
    ]
    for key, label, spec in compared:
        if any(each[key] is not None for each in known):
            rows.append([Term(label), *(Amount(each[key], spec) for each in known)])
    changes = [
        say("change", **change, grade=text(f"evidence.{change['evidence']}", language).lower())
        for change in result["changes"]
    ]
    gaps = [
        f"{TITLES[entry['edition']]}: {entry['reason']}" for entry in result["editions"] if entry["reason"]
    ]
    return say.section(
        "editions",
        Table(say("editions_table"), [say("edition"), *(str(each["edition"]) for each in known)], rows),
        *map(Paragraph, changes),
        *said([*result["notes"], *_own_cautions(known)]),
        *(Paragraph(gap, "info") for gap in gaps),
        level=1,
    )


def _own_cautions(results: list[Result]) -> list[Result]:
    """What must be known of one edition's figures and is not true of all."""
    return [
        {**note, "message": f"{result['edition']}: {note['message']}"}
        for result in results
        for note in result["notes"]
        if note["level"] == "warning" and not all(note in other["notes"] for other in results)
    ]
