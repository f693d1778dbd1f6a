"""The verdict on a structure, for every command that gives one."""

from __future__ import annotations

import re
from itertools import groupby
from operator import itemgetter

from spektra_app.results.blocks import Conclusion, Statement, Verdict
from spektra_app.results.describing import Fields, Voice

CONFIRM = "confirm"
_SENTENCE_END = re.compile(r"(?<=\.) ")
_WORST_FIRST = (False, None, True)


def conclusion(result: Fields, say: Voice) -> Conclusion:
    """Whether the structure is permitted, with a line for each doubt and each check, the gravest first."""
    grouped = [list(checks) for _, checks in groupby(result["checks"], itemgetter("key"))]
    lines = [
        *(_doubt(doubt, result, say) for doubt in result["doubts"]),
        *(_line(each, result) for each in grouped),
    ]
    lines.sort(key=lambda line: (line.minor, not line.decides, _WORST_FIRST.index(line.passed)))
    return Conclusion(result["permitted"], result["verdict"], lines, result["never_checked"])


def _doubt(doubt: Fields, result: Fields, say: Voice) -> Verdict:
    """A warning, under the name of the first check that rests on it."""
    label = next((check["label"] for check in result["checks"] if check["key"] in doubt["checks"]), "")
    settled = doubt["settled"]
    return Verdict(
        label,
        settled or None,
        doubt["message"],
        word=say("dinyatakan pengguna", "stated by the user") if settled else say("diragukan", "in doubt"),
        statement=Statement(doubt["statement"], CONFIRM, doubt["code"], settled),
    )


def _line(checks: list[Fields], result: Fields) -> Verdict:
    """One check. One that has two directions takes the worse of them."""
    worst = min(
        checks, key=lambda check: (bool(check["passed"]), not check["decides"], check["passed"] is None)
    )
    own = [check for check in checks if CONFIRM not in check["settle"]]
    needs = dict.fromkeys(part for check in own for part in _SENTENCE_END.split(check["needs"]) if part)
    return Verdict(
        worst["label"],
        worst["passed"],
        " ".join(_details(checks)),
        worst["clause"],
        worst["outcome"],
        "" if worst["key"] in result else worst["key"],
        needs=" ".join(needs),
        settle=list(dict.fromkeys(option for check in own if check["decides"] for option in check["settle"])),
        decides=worst["decides"],
        minor=all(check["passed"] for check in own),
    )


def _details(checks: list[Fields]) -> list[str]:
    """Each direction's sentences. Those that both end with are said once."""
    parts = [_SENTENCE_END.split(check["detail"]) if check["detail"] else [] for check in checks]
    shared: list[str] = []
    while len(parts) == 2 and all(parts) and parts[0][-1] == parts[1][-1]:
        shared.insert(0, parts[0].pop())
        parts[1].pop()
    fronts = (f"{check['direction'].upper()}: " if check["direction"] else "" for check in checks)
    return [*(front + " ".join(own) for front, own in zip(fronts, parts, strict=True) if own), *shared]
