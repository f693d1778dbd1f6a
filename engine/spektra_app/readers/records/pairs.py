"""Files, two by two, as pairs of ground motions, with whatever looks wrong about them."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from sni1726.ground_motions.scaling import RecordPair
from sni1726.messages import Caution, InputError, Note
from spektra_app.options import Upload
from spektra_app.readers.table.cells import some

from .record import Record, read_record, same_step

MOST_PAIRS = 100

_SKEW = 5
"""Degrees by which two components may miss a right angle."""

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
    if len(uploads) > 2 * MOST_PAIRS:
        raise InputError("records.too_many", field="records", count=len(uploads), most=MOST_PAIRS)
    # A vertical component among them says more than the odd count that it causes.
    odd = InputError("records.odd", field="records", count=len(uploads)) if len(uploads) % 2 else None
    try:
        records = [read_record(upload, step, unit) for upload in uploads]
    except InputError as error:
        raise (error if error.code == "records.vertical" else odd or error) from None
    if odd:
        raise odd
    both = tuple(zip(records[::2], records[1::2], strict=True))
    pairs: list[RecordPair] = []
    notes: list[Note] = []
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


def _pair_name(first: str, second: str) -> str:
    """What two files' names share, up to the last whole word or number.

    >>> _pair_name("RSN753_LOMAP_CLS000.AT2", "RSN753_LOMAP_CLS090.AT2"), _pair_name("ns.txt", "ew.txt")
    ('RSN753_LOMAP_CLS', 'ns + ew')
    """
    stems = [name.rpartition(".")[0] or name for name in (first, second)]
    words = zip(*(re.findall(r"\d+|[^\W\d_]+|.", stem) for stem in stems), strict=False)
    shared = "".join(word for word, _ in takewhile(lambda two: two[0] == two[1], words))
    shared = re.sub(r"[-_. ](?:h|hor)$", "", shared, flags=re.IGNORECASE).rstrip("-_. (")
    return shared if len(shared) > 2 else " + ".join(stems)


def _mismatches(first: Record, second: Record) -> Iterator[str]:
    """The codes of the signs that two records are not the two horizontal components of one motion."""
    directions = [record.header.component for record in (first, second)]
    shorter, longer = sorted(len(record.values) for record in (first, second))
    weaker, stronger = sorted(record.pga for record in (first, second))
    if first.values == second.values:
        yield "records.same_twice"
    elif first.at2 and second.at2 and first.header.source.casefold() != second.header.source.casefold():
        yield "records.other_source"
    elif all(re.fullmatch("[0-9]{1,3}", each) for each in directions) and (
        abs((int(directions[0]) - int(directions[1])) % 180 - 90) > _SKEW
    ):
        yield "records.not_perpendicular"
    elif shorter < _UNEQUAL * longer:
        yield "records.unequal"
    if stronger > _LOPSIDED * weaker:
        yield "records.lopsided"


def _of_files(records: list[Record], step: float | None, unit: str | None) -> Iterator[Note]:
    if synthetic := [record.name for record in records if record.header.synthetic]:
        yield Caution("records.synthetic", names=some(synthetic, 4))
    if abrupt := [record.name for record in records if _is_abrupt(record)]:
        yield Caution("records.abrupt", names=some(abrupt))
    overruled = {
        "time-step": [record for record in records if step and not same_step(step, record.step)],
        "unit": [record for record in records if unit and unit != record.unit],
    }
    for option, others in overruled.items():
        # Among other files, an AT2 file is expected to have its own.
        needed = any(option in record.typed for record in records)
        if names := [record.name for record in others if not (record.at2 and needed)]:
            yield Caution("records.own_counts", option=option, names=some(names))


def _is_abrupt(record: Record) -> bool:
    edge = len(record.values) // 100 + 1
    return max(map(abs, record.values[:edge] + record.values[-edge:])) > _STRONG_END * record.pga
