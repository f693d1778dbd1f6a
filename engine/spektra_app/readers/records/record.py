"""A file as the components of ground motion that it holds."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from sni1726.ground_motions.scaling import STEPS
from sni1726.messages import InputError
from spektra_app.options import Upload
from spektra_app.readers.files.sheets import Limits, decode, is_workbook, read_sheets
from spektra_app.readers.table.cells import shown

from .directions import horizontal_word, vertical_word
from .figures import Figures, Series, series, split
from .header import AT2_LINES, UNITS, Header, column_labels, is_at2, of_column, read_header
from .networks import Channel, Format, read_network

_MOST_MEGABYTES = 20
_FEWEST_VALUES, _MOST_VALUES = 20, 200_000
_MOST_LINES, _MOST_FIGURES = 650_000, 1_500_000
"""Of one file: three components of the longest record, one under another or beside their times."""

_PACKED_FIGURE = 6
"""The bytes that a figure takes in a workbook."""

_WORKBOOK = Limits(size=5_000_000, rows=_MOST_VALUES + 100)
_PEAKS = (1e-4, 5.0)
"""In g. No earthquake on record has passed the second, and a wrong unit is the likely cause of either."""

_EXPONENT = re.compile(r"[eE][+-]\d\d$")


class Record(NamedTuple):
    """Accelerations in g at a step in s. ``unit`` is the file's; ``typed`` has the options that it needed."""

    name: str
    values: list[float]
    step: float
    unit: str
    format: Format
    header: Header
    typed: frozenset[str]
    raw: bool

    @property
    def pga(self) -> float:
        """The peak, in g."""
        return max(map(abs, self.values))


class Components(NamedTuple):
    """A file's horizontal records, and the name and direction of each vertical one."""

    horizontal: list[Record]
    vertical: list[tuple[str, str]]


def read_components(upload: Upload, step: float | None = None, unit: str | None = None) -> Components:
    """Read a file. ``step`` and ``unit`` serve where it does not state its own. A refusal names the file."""
    name = "".join(filter(str.isprintable, upload.name))[-120:]
    found = Components([], [])
    try:
        for part, text in _texts(name, upload):
            form, channels = _channels(text)
            for channel in channels:
                said, own = channel.header.component, part
                if channels[1:]:
                    own = f"{part}: {' '.join([channel.header.source * (form == 'text'), said]).strip()}"
                    channel = channel._replace(
                        header=channel.header._replace(source=f"{part} {channel.header.source}")
                    )
                if word := _vertical(said, "" if channels[1:] else part):
                    found.vertical.append((own, word))
                else:
                    found.horizontal.append(_record(own, form, channel, step, unit))
    except InputError as error:
        error.field = error.field or "records"
        error.message.values["name"] = name
        raise
    return found


def count_figures(data: bytes, most: int) -> int:
    """About how many figures a file holds, counted no further than just past ``most``."""
    if data.startswith(b"PK"):
        return len(data) // _PACKED_FIGURE
    decimal_commas = data.count(b".") < data.count(b"\n") // 2 and any(mark in data for mark in (b";", b"\t"))
    marks = b";|" if decimal_commas else b";|,"
    return max(
        len(data.translate(bytes.maketrans(marks, b" " * len(marks))).split(None, most)), data.count(b".")
    )


def _vertical(component: str, name: str) -> str | None:
    """The word that calls a record vertical. A lone letter in its file's name yields to its header."""
    if word := vertical_word(component):
        return word
    word = vertical_word(name) or vertical_word(name.rpartition(".")[0])
    stated = horizontal_word(component) or component.isdecimal()
    return None if stated and word in ("V", "Z") else word


def _texts(name: str, upload: Upload) -> Iterator[tuple[str, str]]:
    """The file's name and text; of a workbook, those of each sheet that is long enough to hold a record."""
    data = upload.data
    if len(data) > _MOST_MEGABYTES * 1e6:
        raise InputError("records.too_big", most=_MOST_MEGABYTES)
    if is_workbook(upload) and b"xl/" in data:
        sheets = {
            sheet.name: ["\t".join(map(shown, row)) for row in sheet.rows()]
            for sheet in read_sheets(upload, _WORKBOOK)
        }
        filled = {sheet: rows for sheet, rows in sheets.items() if len(rows) >= _FEWEST_VALUES} or {"": []}
        for sheet, rows in filled.items():
            yield f"{name}: {sheet}" if len(filled) > 1 else name, "\n".join(rows)
    elif data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0", b"%PDF", b"\x1f\x8b")):
        raise InputError("records.not_text")
    else:
        yield name, decode(data).replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def _channels(text: str) -> tuple[Format, list[Channel]]:
    figures = count_figures(text.encode(errors="replace"), _MOST_FIGURES)
    if text.count("\n") > _MOST_LINES or figures > _MOST_FIGURES:
        raise InputError("records.too_long", lines=_MOST_LINES, figures=_MOST_FIGURES)
    lines = text.rstrip().split("\n")
    if network := read_network(lines):
        return network
    at2 = is_at2(lines)
    found = split(lines, AT2_LINES if at2 else 0)
    header = read_header(found.header, at2=at2)
    if header.factor:
        raise InputError("records.factor", said=header.factor[:40])
    if not found.rows and not at2:
        raise InputError("records.no_figures")
    if at2:
        columns, step = _of_at2(found, header, text)
        headers = dict.fromkeys(columns, header)
    else:
        columns, step, headers = _of_columns(found, header)
    if all(own.other_quantity for own in headers.values()):
        raise InputError("records.not_acceleration")
    if step is not None:
        step /= 1000 if header.milliseconds else 1
        if header.step and not same_step(step, header.step):
            raise InputError("records.steps_disagree", stated=header.step, found=step)
    return "at2" if at2 else "text", [
        Channel(own._replace(step=step or header.step), columns[at])
        for at, own in headers.items()
        if not own.other_quantity
    ]


def _of_columns(
    figures: Figures, header: Header
) -> tuple[dict[int, list[float]], float | None, dict[int, Header]]:
    """Of several columns, each must say what it is: two that do not could be a vertical and a velocity."""
    labels = column_labels(figures.header, len(figures.rows[len(figures.rows) // 2]))
    own = [of_column(header, label) for label in labels]
    others = [at for at, each in enumerate(own) if each.other_quantity]
    headed = bool(others) or sum(bool(each.component) for each in own) > 1
    columns, step = series(figures, headed=headed and len(labels) > 1, measured=[at for at in others if at])
    if len(columns) == 1:
        return columns, step, dict.fromkeys(columns, header)
    kept = [at for at in columns if not own[at].other_quantity]
    if len(kept) == 1:
        alone = own[kept[0]]
        return (
            columns,
            step,
            {kept[0]: alone._replace(source=header.source, component=alone.component or header.component)},
        )
    named = [own[at].component for at in kept]
    if len(kept) == 3 and sum(vertical_word(each) is not None for each in named) == 1:
        for n, at in enumerate(kept, 1):  # beside the vertical, the other two are the horizontal ones
            own[at] = own[at]._replace(source="", component=own[at].component or f"#{n}")
    elif sorted(named) == ["", "E", "N"] and own[up := kept[named.index("")]].source == "u":
        own[up] = own[up]._replace(source="", component="UP")
    if not all(own[at].component for at in kept):
        raise InputError("records.columns", count=len(columns))
    return columns, step, {at: own[at] for at in columns}


def _record(
    name: str, form: Format, channel: Channel, typed_step: float | None, typed_unit: str | None
) -> Record:
    header, own_step = channel.header, channel.header.step
    values = _counted(channel.values, header.stated_count)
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
    record = Record(name, [value * factor for value in values], step, unit, form, header, typed, channel.raw)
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
    return Series({0: values}, None)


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
