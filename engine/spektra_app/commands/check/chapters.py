"""The result of ``check`` for a reader: the verdicts, and then a chapter on each part."""

from __future__ import annotations

import re
from itertools import accumulate, groupby

from sni1726.messages import Language
from spektra_app.report import building
from spektra_app.report.parts import Column, Result, Voice, tabulated
from spektra_app.report.steps import working
from spektra_app.results.blocks import (
    Amount,
    Block,
    Cell,
    Chart,
    Mark,
    Paragraph,
    Series,
    Table,
    Term,
    Verdict,
    Verdicts,
)
from spektra_app.results.table_read import reading_blocks

from . import regularity
from .direction import direction_chapter
from .parts import AXES, CheckVoice, along, outcome, stated

_SENTENCE_END = re.compile(r"(?<=\.) ")
_MODES_LISTED = 12
_CASES_LISTED = 20


def chapters(result: Result, language: Language) -> list[Block]:
    """All of it."""
    say = CheckVoice(language)
    return [
        Verdicts(_verdicts(result, say)),
        *_interval(result, say),
        *_model(result, say),
        *_modes(result, say),
        *_structure(result, say),
        *(block for axis in AXES for block in direction_chapter(result, axis, language)),
        *_combinations(result, say),
    ]


def _verdicts(result: Result, say: CheckVoice) -> list[Verdict]:
    """A line a check. One that has two directions takes the worse of them."""
    permitted = result["permitted"]
    gravest = [reason["message"] for reason in result["reasons"] if reason["effect"] in ("bars", "unknown")][
        :1
    ]
    summary = " ".join([result["verdict"], *gravest])
    word = say("allowed_if") if permitted and result["reasons"] else outcome("permitted", permitted, say)
    lines = [Verdict(say("permitted"), permitted, summary, "", word, "permitted")]
    for key, group in groupby(result["checks"], lambda check: str(check["key"])):
        checks = list(group)
        outcomes = {check["passed"] for check in checks}
        passed = False if False in outcomes else None if None in outcomes else True
        detail = " ".join([*_details(checks), *_needs(checks, say)])
        lines.append(
            Verdict(checks[0]["label"], passed, detail, checks[0]["clause"], outcome(key, passed, say), key)
        )
    return lines


def _details(checks: list[Result]) -> list[str]:
    """Each direction's sentences. Those that both end with are said once."""
    parts = [_SENTENCE_END.split(check["detail"]) if check["detail"] else [] for check in checks]
    if checks[0]["direction"] is None:
        return parts[0]
    shared: list[str] = []
    while len(parts) == 2 and all(parts) and parts[0][-1] == parts[1][-1]:
        shared.insert(0, parts[0].pop())
        parts[1].pop()
    pairs = zip(checks, parts, strict=True)
    return [*(f"{check['direction'].upper()}: {' '.join(own)}" for check, own in pairs if own), *shared]


def _needs(checks: list[Result], say: CheckVoice) -> list[str]:
    """What is lacking. Options come in pairs, so the summary says in a word what the sections name."""
    key, wanting = checks[0]["key"], [check["needs"] for check in checks if check["needs"]]
    needs = list(dict.fromkeys(part for each in wanting for part in _SENTENCE_END.split(each)))
    only_distances = key in ("neighbour", "setback") and all(check["detail"] for check in checks)
    return [say(f"give_{key}")] if needs and only_distances else needs


def _interval(result: Result, say: CheckVoice) -> list[Block]:
    interval = result["interval"]
    if interval is None:
        return []
    central = {**result, **{f"v_{axis}": result["directions"][axis]["v"] for axis in AXES}}
    points = (interval["low"], central, interval["high"])
    rows: list[list[Cell]] = [
        [Term(label), *(Amount(point[key], spec) for point in points)]
        for key, label, spec in (
            ("sds", "SDS (g)", ".3f"),
            ("sd1", "SD1 (g)", ".3f"),
            ("v_x", "V, X (kN)", ".1f"),
            ("v_y", "V, Y (kN)", ".1f"),
        )
    ]
    rows.append(["KDS", *(Term(point["kds"]) for point in points)])
    ends = [say(end) for end in ("low", "central", "high")]
    changes: list[list[Cell]] = [
        [
            along(say.language, change["direction"]).title(change["key"])
            if change["direction"]
            else say(change["key"]),
            *(
                Mark(change[end], outcome(change["key"], change[end], say))
                for end in ("low", "central", "high")
            ),
        ]
        for change in interval["changes"]
    ]
    return say.section(
        "interval",
        Paragraph(say("interval_method")),
        Table(say("interval_table"), [say("quantity"), *ends], rows),
        Table(say("changes_table"), [say("check"), *ends], changes)
        if changes
        else Paragraph(say("no_changes")),
        level=1,
    )


def _model(result: Result, say: CheckVoice) -> list[Block]:
    shown = sorted(result["cases"], key=lambda case: not case["used"])[:_CASES_LISTED]
    cases = [
        {
            **case,
            "role": say(f"role_{case['role']}", axis=(case["direction"] or "").upper()),
            "used": say("yes" if case["used"] else "no"),
        }
        for case in shown
    ]
    case_columns = [
        Column("name", say("case")),
        Column("role", say("role")),
        Column("load", say("case_load"), ".1f"),
        Column("used", say("used")),
    ]
    level_columns = [
        Column("name", say("storey")),
        Column("elevation", say("elevation"), ".2f"),
        Column("weight", "w (kN)", ".1f"),
        Column("gravity", say("gravity"), ".1f"),
    ]
    size = say("size", count=result["storey_count"], height=result["height"], weight=result["weight"])
    unlisted = len(result["cases"]) - len(shown)
    return say.section(
        "model",
        Paragraph(
            f"{size} {say('from_export', tables=result['tables']) if result['tables'] else say('from_plain')}"
        ),
        tabulated(say("levels_table"), result["levels"][::-1], level_columns),
        tabulated(say("cases_table"), cases, case_columns),
        Paragraph(say("more_cases", count=unlisted)) if unlisted else None,
        *(reading_blocks(result["reading"], say.language) if result["reading"] else ()),
        level=1,
    )


def _modes(result: Result, say: CheckVoice) -> list[Block]:
    modes = result["modes"]
    sums = {axis: list(accumulate(mode[axis] for mode in modes)) for axis in AXES}
    wanted = {result["directions"][axis]["model"]["mode"] for axis in AXES}
    rows = [
        {**mode, "number": str(mode["number"]), "sum_x": sums["x"][i], "sum_y": sums["y"][i]}
        for i, mode in enumerate(modes)
        if i < _MODES_LISTED or i == len(modes) - 1 or mode["number"] in wanted
    ]
    columns = [
        Column("number", say("mode")),
        Column("period", "T (s)", ".3f"),
        *(Column(axis, f"{axis.upper()} (%)", ".1f", 100) for axis in AXES),
        Column("torsion", say("twist"), ".1f", 100),
        *(Column(f"sum_{axis}", f"Σ {axis.upper()} (%)", ".1f", 100) for axis in AXES),
    ]
    numbers = [0, *(mode["number"] for mode in modes)]
    lines = [Series(axis.upper(), numbers, [0, *(100 * total for total in sums[axis])]) for axis in AXES]
    limit = Series("90%", [0, numbers[-1]], [90, 90], "dashed", "error")
    verdicts = [stated(result, say, "participation", axis) for axis in AXES]
    return say.section(
        "modes",
        *(
            Paragraph(f"{say('direction', axis=axis.upper())}. {verdict.text}")
            for axis, verdict in zip(AXES, verdicts, strict=True)
            if verdict
        ),
        stated(result, say, "first_mode"),
        tabulated(say("modes_table"), rows, columns),
        Chart(say("modes_chart"), say("mode"), say("mass_share"), [*lines, limit])
        if len(modes) > 1
        else None,
        level=1,
    )


def _structure(result: Result, say: CheckVoice) -> list[Block]:
    language, (x, y) = say.language, (result["directions"][axis] for axis in AXES)
    one_system = x["system"] == y["system"]
    abouts = [""] if one_system else [along(language, axis).about for axis in AXES]
    systems = [
        block
        for own, about in zip((x, y), abouts, strict=False)
        for block in building.system({**own, "reasons": []}, language, about)
    ]
    methods = {axis: stated(result, say, "method", axis) for axis in AXES}
    named = [
        Paragraph(f"{say('direction', axis=axis.upper())}. {each.text}")
        for axis, each in methods.items()
        if each
    ]
    return say.section(
        "structure",
        *systems,
        *regularity.torsion(result, language),
        *regularity.soft_storeys(result, language),
        *regularity.masses(result, language),
        *say.section("checklist", stated(result, say, "checklist")),
        *building.irregularities(x, language),
        *say.section("method", *([methods["x"]] if methods["x"] == methods["y"] else named)),
        *say.section("permitted", Paragraph(result["verdict"]), building.reasons(result, language)),
        level=1,
    )


def _combinations(result: Result, say: CheckVoice) -> list[Block]:
    tables = []
    for method, group in groupby(result["combinations"], lambda each: str(each["method"])):
        items = list(group)
        rows: list[list[Cell]] = [
            [item["name"], *(Amount(item[key] or None, ".4f") for key in ("d", "l", "ex", "ey"))]
            for item in items
        ]
        tables.append(Table(Voice(say.language)(f"method_{method}"), ["No.", "D", "L", "Ex", "Ey"], rows))
    names = result["combination_cases"]
    return say.section(
        "combinations",
        Paragraph(say("combination_cases", **names) + (" " + say("unsigned") if names["unsigned"] else "")),
        working(result["directions"]["x"], "combinations"),
        *tables,
        level=1,
    )
