"""One file as one component of a ground motion."""

from __future__ import annotations

import re
from itertools import chain
from typing import NamedTuple

from sni1726.ground_motions.scaling import STEPS
from sni1726.messages import InputError
from spektra_app.options import Upload
from spektra_app.readers.files.sheets import decode

from .figures import Figures, Series, series, split
from .header import AT2_LINES, UNITS, Header, is_at2, is_vertical, read_header

_MOST_MEGABYTES = 20
_FEWEST_VALUES, _MOST_VALUES = 20, 200_000
_PEAKS = (1e-4, 5.0)
"""In g. No earthquake on record has passed the second, and a wrong unit is the likely cause of either."""

_EXPONENT = re.compile(r"[eE][+-]\d\d$")
_VERTICAL_NAME = re.compile(
    r"[-_. ](up|dwn|u-?d|ver|vrt|vert|vertical|vertikal)(?:\.\w{1,4})?$", re.IGNORECASE
)


class Record(NamedTuple):
    """Accelerations in g at a step in s. ``unit`` is the file's; ``typed`` has the options that it needed."""

    name: str
    values: list[float]
    step: float
    unit: str
    at2: bool
    header: Header
    typed: frozenset[str]

    @property
    def pga(self) -> float:
        """The peak, in g."""
        return max(map(abs, self.values))


def read_record(upload: Upload, step: float | None = None, unit: str | None = None) -> Record:
    """Read a file. ``step`` and ``unit`` serve where it does not state its own. A refusal names the file."""
    name = "".join(filter(str.isprintable, upload.name))[-120:]
    try:
        return _read(name, upload.data, step, unit)
    except InputError as error:
        error.field = error.field or "records"
        error.message.values["name"] = name
        raise


def _read(name: str, data: bytes, typed_step: float | None, typed_unit: str | None) -> Record:
    if len(data) > _MOST_MEGABYTES * 1e6:
        raise InputError("records.too_big", most=_MOST_MEGABYTES)
    if data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"\x1f\x8b")):
        raise InputError("records.not_text")
    text = decode(data).replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    lines = text.rstrip().split("\n")
    at2 = is_at2(lines)
    figures = split(lines, AT2_LINES if at2 else 0)
    header = read_header(figures.header, at2=at2)
    if header.other_quantity:
        raise InputError("records.not_acceleration")
    named_vertical = _VERTICAL_NAME.search(name)
    if is_vertical(header.component) or named_vertical:
        raise InputError(
            "records.vertical", component=named_vertical[1] if named_vertical else header.component
        )
    if not figures.rows and not at2:
        raise InputError("records.no_figures")
    found = _of_at2(figures, header, text) if at2 else series(figures)
    values = _counted(found.values, header.stated_count)

    own_step = header.step if found.step is None else found.step / (1000 if header.milliseconds else 1)
    if own_step and header.step and not same_step(own_step, header.step):
        raise InputError("records.steps_disagree", stated=header.step, found=own_step)
    step, unit = typed_step if own_step is None else own_step, header.unit or typed_unit
    if step is None:
        raise InputError("records.no_step" if unit else "records.no_step_or_unit", field="time-step")
    if unit is None:
        raise InputError("records.no_unit", field="unit", peak=max(map(abs, values)))
    if not STEPS[0] <= step <= STEPS[1]:
        raise InputError("records.bad_step", step=step, low=STEPS[0], high=STEPS[1])
    typed = frozenset(
        option for option, own in (("time-step", own_step), ("unit", header.unit)) if own is None
    )
    factor = UNITS[unit]
    record = Record(name, [value * factor for value in values], step, unit, at2, header, typed)
    if min(values) == max(values):
        raise InputError("records.still")
    if not _PEAKS[0] <= record.pga <= _PEAKS[1]:
        raise InputError(
            "records.bad_peak", field="unit" if "unit" in typed else None, peak=record.pga, unit=unit
        )
    return record


def same_step(one: float, other: float) -> bool:
    """Whether two time steps are the same but for the rounding of a column of times."""
    return abs(one - other) <= 5e-4 * abs(one)


def _of_at2(figures: Figures, header: Header, text: str) -> Series:
    values = list(chain.from_iterable(figures.rows))
    # A file that breaks off inside its last figure has the right count, but has lost an exponent.
    *before, last = text[-200:].split()[-6:]
    if (
        not text[-1].isspace()
        and all(map(_EXPONENT.search, before))
        and not _EXPONENT.search(last)
        and values[-1]
    ):
        raise InputError("records.cut_off", line=figures.lines[-1])
    if header.stated_count and len(values) >= 2 * header.stated_count:
        return series(figures)
    return Series(values, None)


def _counted(values: list[float], stated: int | None) -> list[float]:
    """The values, held to the header's count. Old files fill their last line with zeros."""
    if stated is not None:
        if len(values) < stated:
            raise InputError("records.truncated", count=len(values), stated=stated)
        if any(values[stated:]):
            raise InputError("records.surplus", count=len(values), stated=stated)
        values = values[:stated]
    if not _FEWEST_VALUES <= len(values) <= _MOST_VALUES:
        raise InputError("records.bad_count", count=len(values), least=_FEWEST_VALUES, most=_MOST_VALUES)
    return values
