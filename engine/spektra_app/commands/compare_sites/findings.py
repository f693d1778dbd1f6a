"""What follows from a study's ratios, in sentences that claim no more than the intervals allow."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from sni1726.messages import Message
from sni1726.spectra.hazard import weakest
from spektra_app.readers.table.cells import some
from spektra_app.results.describing import Fields

_MEASURES = ("sds", "sd1", "v")
_NEAR_END = {"rise": "low", "fall": "high"}
_FAR_END = {"rise": "high", "fall": "low"}


def certain_size(change: Fields, key: str) -> float:
    """How large a change is at the least, as a logarithm so that half and double rank alike; else 0."""
    end = _NEAR_END.get(change[f"{key}_verdict"])
    return abs(math.log(change[f"{key}_ratio_{end}"])) if end else 0.0


def by_pair(changes: Sequence[Fields]) -> dict[tuple[int, int], list[Fields]]:
    """The changes of each pair of editions."""
    pairs: dict[tuple[int, int], list[Fields]] = {}
    for change in changes:
        pairs.setdefault((change["from"], change["to"]), []).append(change)
    return dict(sorted(pairs.items()))


def findings(changes: Sequence[Fields]) -> list[Message]:
    """The largest rises and falls, the largest first; then how widespread each pair's changes are."""
    pairs = by_pair(changes).values()
    largest = [
        found
        for pair in pairs
        for key in _MEASURES
        for verdict in _NEAR_END
        if (found := _largest(pair, key, verdict))
    ]
    largest.sort(key=lambda found: -found[0])
    return [*(said for _, said in largest), *(said for pair in pairs for said in _spread(pair))]


def _largest(pair: Sequence[Fields], key: str, verdict: str) -> tuple[float, Message] | None:
    """The largest change that is certain, with those that print alike, and how many others may be larger."""
    certain = [each for each in pair if each[f"{key}_verdict"] == verdict]
    if not certain:
        return None

    def printed(change: Fields) -> list[float]:
        return [round(change[f"{key}_ratio{end}"], 2) for end in ("", "_low", "_high")]

    first = max(certain, key=lambda each: certain_size(each, key))
    ratio, low, high = printed(first)
    alike = [each for each in certain if printed(each) == [ratio, low, high]]
    sign = 1 if verdict == "rise" else -1
    least = sign * first[f"{key}_ratio_{_NEAR_END[verdict]}"]
    rivals = sum(
        each[f"{key}_ratio"] is not None and sign * each[f"{key}_ratio_{_FAR_END[verdict]}"] > least
        for each in pair
    ) - sum(sign * each[f"{key}_ratio_{_FAR_END[verdict]}"] > least for each in alike)
    times = Message("compare_sites.times", ratio=ratio)
    said = Message(
        f"compare_sites.largest_{verdict}",
        **_years(first),
        what=Message(f"compare_sites.of_{key}"),
        where=some((f"{each['name']} ({each['site_class']})" for each in alike), 4),
        times=times if low == high else Message("compare.within", said=times, low=low, high=high),
        grade=Message(f"evidence.{weakest(*(each['evidence'] for each in alike))}"),
    )
    said = Message("compare_sites.rivals", said=said, count=rivals) if rivals else said
    return certain_size(first, key), said


def _spread(pair: Sequence[Fields]) -> Iterator[Message]:
    """At how many places SDS moved the same way on every soil, and where the KDS changed for certain."""
    years, verdicts = _years(pair[0]), dict[str, set[str | None]]()
    for each in pair:
        verdicts.setdefault(each["name"], set()).add(each["sds_verdict"])
    if not any(each[f"{key}_verdict"] in _NEAR_END for each in pair for key in _MEASURES):
        yield Message("compare_sites.nothing_certain", **years)
    for verdict in _NEAR_END:
        if names := [name for name, found in verdicts.items() if found == {verdict}]:
            said = {"count": len(names), "total": len(verdicts), "names": some(names)}
            yield Message(f"compare_sites.every_soil_{verdict}", **years, **said)
    for verdict in _NEAR_END:
        moved = [each for each in pair if each["kds"]["verdict"] == verdict]
        cases = [
            f"{each['name']} ({each['site_class']}, {each['kds']['from']} → {each['kds']['to']})"
            for each in moved
        ]
        if cases:
            yield Message(f"compare_sites.kds_{verdict}", **years, count=len(cases), where=some(cases, 4))


def _years(change: Fields) -> dict[str, int]:
    return {"old": change["from"], "new": change["to"]}
