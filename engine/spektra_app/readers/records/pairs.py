"""Records as pairs of ground motions, by their earthquake and station, and what looks wrong about them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import combinations, takewhile
from typing import NamedTuple

from sni1726.ground_motions.scaling import RecordPair
from sni1726.messages import Caution, InputError, Note
from spektra_app.options import Upload
from spektra_app.readers.table.cells import some

from .directions import crosswise, name_words, same_axis
from .record import Record, count_figures, read_components, same_step

MOST_PAIRS = 100
MOST_MEGABYTES, MOST_FIGURES = 50, 2_500_000
"""Of all the files together."""

_STRONG_END = 0.5
"""A record whose first or last hundredth has this share of its peak has probably lost a part."""

_UNEQUAL = 0.8
_LOPSIDED = 8


class Suite(NamedTuple):
    """The pairs, the two records of each, and the notes on them."""

    pairs: tuple[RecordPair, ...]
    records: tuple[tuple[Record, Record], ...]
    notes: tuple[Note, ...]


@lru_cache(1)
def read_suite(uploads: tuple[Upload, ...], step: float | None = None, unit: str | None = None) -> Suite:
    """The last suite is remembered with its spectra, so the calculator answers another site at once."""
    if len(uploads) > 3 * MOST_PAIRS:
        raise InputError("records.too_many", field="records", count=len(uploads), most=MOST_PAIRS)
    _check_size(uploads)
    records: list[Record] = []
    vertical: list[tuple[str, str]] = []
    for upload in uploads:
        found = read_components(upload, step, unit)
        records += found.horizontal
        vertical += found.vertical
    if len(records) > 2 * MOST_PAIRS:
        raise InputError("records.too_many", field="records", count=len(records), most=MOST_PAIRS)
    both, notes = _paired(records, vertical)
    pairs: list[RecordPair] = []
    for first, second in both:
        if not same_step(first.step, second.step):
            steps = {"first_step": first.step, "second_step": second.step}
            raise InputError(
                "records.two_steps", field="records", first=first.name, second=second.name, **steps
            )
        name = _pair_name(first.name, second.name)
        if any(pair.name == name for pair in pairs):
            name += f" ({len(pairs) + 1})"
        pairs.append(RecordPair(first.values, second.values, first.step, name))
        notes += (Caution(code, first=first.name, second=second.name) for code in _mismatches(first, second))
    return Suite(tuple(pairs), both, (*_of_files(records, step, unit), *notes))


def _check_size(uploads: tuple[Upload, ...]) -> None:
    """Refuse too much before any of it is parsed."""
    left = MOST_FIGURES if sum(len(upload.data) for upload in uploads) <= MOST_MEGABYTES * 1e6 else -1
    for upload in uploads:
        if left < 0 or (left := left - count_figures(upload.data, left)) < 0:
            raise InputError("records.too_much", field="records", size=MOST_MEGABYTES, values=MOST_FIGURES)


def _paired(
    records: list[Record], vertical: list[tuple[str, str]]
) -> tuple[tuple[tuple[Record, Record], ...], list[Note]]:
    """Pair by the headers, then by the names. Only records that say nothing are paired as they were given."""
    left, found = dict(enumerate(records)), []

    def join(belong: Callable[[Record, Record], object], *, alone: bool = True) -> None:
        """Pair the records that belong together; with ``alone``, only if neither has another match."""
        matches = [two for two in combinations(left, 2) if belong(*map(left.__getitem__, two))]
        ends = [n for two in matches for n in two]
        for one, other in matches:
            if one in left and other in left and not (alone and ends.count(one) + ends.count(other) > 2):
                found.append((one, left.pop(one), left.pop(other)))

    def alike(one: Record, other: Record) -> bool:
        return one.header.source.casefold() == other.header.source.casefold()

    def at_angle(one: Record, other: Record) -> bool | None:
        return crosswise(one.header.component, other.header.component)

    join(lambda one, other: one.header.source and alike(one, other))
    join(lambda one, other: alike(one, other) and _named_across(one.name, other.name))
    join(lambda one, other: _named_across(one.name, other.name))
    join(lambda one, other: one.header.source and alike(one, other) and at_angle(one, other), alone=False)
    join(
        lambda one, other: (
            alike(one, other) and at_angle(one, other) and _differences(one.name, other.name) == 1
        )
    )
    unsure = [record.name for record in left.values()]
    if len(records) == 2 or not any(_directed(record, records) for record in left.values()):
        numbered = {two for two in combinations(left, 2) if _numbered(*(left[n].name for n in two))}
        if 2 * len(numbered) != len(left) or numbered == set(
            zip(list(left)[::2], list(left)[1::2], strict=False)
        ):
            join(lambda one, other: alike(one, other) and not same_axis(one.name, other.name), alone=False)
            join(
                lambda one, other: (
                    not ((one.header.source and other.header.source) or same_axis(one.name, other.name))
                )
            )
    if vertical and (left or not found):
        raise InputError("records.vertical", field="records", name=vertical[0][0], component=vertical[0][1])
    if len(left) == 1:
        raise InputError("records.odd", field="records", name=left.popitem()[1].name)
    if left:
        raise InputError("records.unpaired", field="records", names=some(each.name for each in left.values()))
    doubted = len(unsure) > 2 or (unsure and _differences(*unsure) > 1)
    notes: list[Note] = [Caution("records.by_order", names=some(unsure))] if doubted else []
    notes += [Note("records.left_vertical", names=some(name for name, _ in vertical))] if vertical else []
    return tuple((one, other) for _, one, other in sorted(found, key=lambda three: three[0])), notes


_words = lru_cache(4 * MOST_PAIRS)(name_words)


def _differences(first: str, second: str) -> int:
    one, other = _words(first), _words(second)
    return sum(a != b for a, b in zip(one, other, strict=False)) + abs(len(one) - len(other))


def _named_across(first: str, second: str) -> bool:
    """Whether two names differ only in a word for the direction.

    >>> _named_across("X_a.txt", "Y_a.txt"), _named_across("X_a.txt", "X_b.txt")
    (True, False)
    """
    words = zip(_words(first), _words(second), strict=False)
    return _differences(first, second) == 1 and any(crosswise(a, b) for a, b in words if a != b)


def _numbered(first: str, second: str) -> bool:
    """Whether two names differ only in a last 1 and 2, or a and b."""
    one, other = (_words(name.rpartition(".")[0] or name) for name in (first, second))
    return one[:-1] == other[:-1] and {*one[-1:], *other[-1:]} in ({"1", "2"}, {"a", "b"})


def _directed(record: Record, records: list[Record]) -> bool:
    """Whether a record is named for a direction that others cross, so that its own partner is missing."""
    words = (two for other in records for two in zip(_words(record.name), _words(other.name), strict=False))
    return any(crosswise(a, b) for a, b in set(words) if not a.isdecimal())


def _pair_name(first: str, second: str) -> str:
    """What two files' names share, up to the last whole word or number.

    >>> _pair_name("RSN753_LOMAP_CLS000.AT2", "RSN753_LOMAP_CLS090.AT2"), _pair_name("ns.txt", "ew.txt")
    ('RSN753_LOMAP_CLS', 'ns + ew')
    """
    stems = [re.sub(r"\.\w{1,4}(?=$|: )", "", name) or name for name in (first, second)]
    words = zip(*(re.findall(r"(?<=: )\w+$|\d+|[^\W\d_]+|.", stem) for stem in stems), strict=False)
    shared = "".join(word for word, _ in takewhile(lambda two: two[0] == two[1], words))
    shared = re.sub(r"[-_. ](?:h|hor)$", "", shared, flags=re.IGNORECASE).rstrip("-_. (:")
    return shared if len(shared) > 2 else " + ".join(stems)


def _mismatches(first: Record, second: Record) -> Iterator[str]:
    """The codes of the signs that two records are not the two horizontal components of one motion."""
    directions = [record.header.component for record in (first, second)]
    shorter, longer = sorted(len(record.values) for record in (first, second))
    weaker, stronger = sorted(record.pga for record in (first, second))
    if first.values == second.values:
        yield "records.same_twice"
    elif (
        first.header.source
        and second.header.source
        and first.header.source.casefold() != second.header.source.casefold()
    ):
        yield "records.other_source"
    elif crosswise(*directions) is False:
        yield "records.not_perpendicular"
    elif shorter < _UNEQUAL * longer:
        yield "records.unequal"
    if stronger > _LOPSIDED * weaker:
        yield "records.lopsided"


def _of_files(records: list[Record], step: float | None, unit: str | None) -> Iterator[Note]:
    if synthetic := [record.name for record in records if record.header.synthetic]:
        yield Caution("records.synthetic", names=some(synthetic, 4))
    if raw := [record.name for record in records if record.raw]:
        yield Caution("records.raw", names=some(raw, 4))
    if abrupt := [record.name for record in records if _is_abrupt(record)]:
        yield Caution("records.abrupt", names=some(abrupt))
    overruled = {
        "time-step": [record for record in records if step and not same_step(step, record.step)],
        "unit": [record for record in records if unit and unit != record.unit],
    }
    for option, others in overruled.items():
        # Among other files, a file in a set format is expected to have its own.
        needed = any(option in record.typed for record in records)
        if names := [record.name for record in others if not (record.format != "text" and needed)]:
            yield Caution("records.own_counts", option=option, names=some(names))


def _is_abrupt(record: Record) -> bool:
    edge = len(record.values) // 100 + 1
    return max(map(abs, record.values[:edge] + record.values[-edge:])) > _STRONG_END * record.pga
