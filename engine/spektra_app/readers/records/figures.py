"""A record's text as a header and lines of figures, and those figures as series."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Sequence
from itertools import chain, pairwise
from typing import NamedTuple

from sni1726.messages import InputError

MOST_HEADER_LINES = 100
_LONGEST_HEADER = 2000

_FOREIGN = re.compile(r"[^0-9eE.+\- ]")
_BETWEEN = str.maketrans("\t;,|\"'\u00a0dD−", "       ee-")
_TOUCHING = re.compile(r"(?<=\d)(?=-\d*\.\d)")
"""Fixed-width fields leave no space before a minus sign."""

_SUMMARY = re.compile(r"\W*(?:abs\w* )?(?:ma(?:x|ks)|min|pga|peak|puncak|rata|mean|average)", re.I)
_SAMPLE = 4000


class Figures(NamedTuple):
    """The text above the figures, each row of figures, and each row's line in the file."""

    header: list[str]
    rows: list[list[float]]
    lines: list[int]


class Series(NamedTuple):
    """Each column of figures by its position, and the step of the file's own times, if it has them."""

    columns: dict[int, list[float]]
    step: float | None


def split(lines: Sequence[str], header_lines: int = 0) -> Figures:
    """Text before the figures is the header. Words such as END, or a row of peaks, may follow them."""
    body = "\n".join(lines[header_lines:])
    if _has_decimal_comma(lines[header_lines:]):
        body = body.replace('","', " ").replace(",", ".")
    found = Figures(list(lines[:header_lines]), [], [])
    stray = 0
    for number, line in enumerate(body.translate(_BETWEEN).split("\n"), header_lines + 1):
        row = _row(line)
        if row and not stray:
            found.rows.append(row)
            found.lines.append(number)
        elif row is None and not found.rows and not header_lines:
            found.header.append(lines[number - 1][:_LONGEST_HEADER])
            if len(found.header) > MOST_HEADER_LINES:
                raise InputError("records.no_figures")
        elif row != []:
            stray = stray or number
            if any(map(str.isdigit, line)) and not _SUMMARY.match(lines[number - 1]):
                raise InputError("records.not_number", line=stray, text=lines[stray - 1].strip()[:60])
    return found


def _has_decimal_comma(lines: Sequence[str]) -> bool:
    """Judged in the middle of the file, clear of its header and its end."""
    middle = "\n".join(lines[len(lines) // 2 :][: max(1, len(lines) // 3)])[:_SAMPLE]
    return "." not in middle and re.search(r"\d,\d", middle) is not None


def _row(line: str) -> list[float] | None:
    """A line's figures; None if it has anything else."""
    if _FOREIGN.search(line):
        return None
    try:
        row = list(map(float, line.split()))
    except ValueError:
        apart = _TOUCHING.sub(" ", line)
        return None if apart == line else _row(apart)
    return row if math.isfinite(sum(row)) else None


def series(figures: Figures, *, headed: bool = False, measured: Collection[int] = ()) -> Series:
    """Tell the layout from the values: columns, or one series row after row.

    Figures that are ``headed`` are columns, and those ``measured`` are not times, however they drift.
    """
    rows, lines = figures.rows, figures.lines
    width = len(rows[len(rows) // 2])
    for row, line in zip(rows, lines, strict=True):
        if len(row) > width or (len(row) < width and line != lines[-1]):
            raise InputError("records.ragged", line=line, count=len(row), usual=width)
    flat = list(chain.from_iterable(rows))
    columns = [flat[start::width] for start in range(width)]
    rising = [n for n, column in enumerate(columns) if _rises(column) and n not in measured]
    if not rising and not headed and not _side_by_side(flat, width):
        return Series({0: flat}, None)
    repeated = width > 2 and columns[0] == columns[2]
    if (
        width > 2
        and rising == list(range(0, width, 2))
        and width % 2 == 0
        and not repeated
        and _rises(flat[::2])
    ):
        if len(flat) % 2:
            raise InputError("records.cut_off", line=lines[-1])
        return Series({1: flat[1::2]}, _step(flat[::2], [line for line in lines for _ in range(width // 2)]))
    if len(rows[-1]) < width:
        raise InputError("records.cut_off", line=lines[-1])
    others = {n: column for n, column in enumerate(columns) if n not in rising}
    if not others:
        raise InputError("records.only_times")
    steps = [_step(columns[n], lines) for n in rising]
    # A column that counts the rows has a step of 1.
    times = [step for step in steps if step != 1]
    if len(set(times)) > 1:
        raise InputError("records.columns", count=len(others))
    return Series(others, times[0] if times else None)


def _rises(column: Sequence[float]) -> bool:
    """Whether a column is meant as times, even if a few of them are wrong or rounding repeats some."""
    changes = [after - before for before, after in pairwise(column)]
    ups, downs = sum(change > 0 for change in changes), sum(change < 0 for change in changes)
    return ups > max(2, 0.09 * len(changes)) and downs <= 0.03 * ups


def _side_by_side(flat: Sequence[float], width: int) -> bool:
    """Whether the figures run more smoothly down the columns than along the rows."""

    def roughness(gap: int) -> float:
        return sum(abs(after - before) for before, after in zip(flat, flat[gap:], strict=False))

    return width > 1 and roughness(width) < 0.9 * roughness(1)


def _step(times: Sequence[float], lines: Sequence[int]) -> float:
    """The one step of some times, which may have been rounded."""
    step = (times[-1] - times[0]) / (len(times) - 1)
    changes = [after - before for before, after in pairwise(times)]
    usual = sorted(changes)[len(changes) // 2]
    wrong = next((n for n, change in enumerate(changes, 1) if not abs(change - usual) < 0.4 * usual), None)
    if wrong is None:
        drift = [abs(time - times[0] - n * step) for n, time in enumerate(times)]
        wrong = drift.index(max(drift)) if max(drift) > 0.4 * step else None
    if wrong is not None:
        raise InputError("records.uneven", line=lines[wrong], before=times[wrong - 1], after=times[wrong])
    return float(f"{step:.6g}")
