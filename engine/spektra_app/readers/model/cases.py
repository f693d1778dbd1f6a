"""Each load case's results, gathered from all the tables and laid out storey by storey."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from itertools import accumulate, zip_longest
from typing import TypeVar

from sni1726.building.solved.loading import FAR
from sni1726.building.solved.model import Axis, Edges, Run
from sni1726.building.storeys import differences

from .export import Export, Kind, Record
from .layouts import LAYOUTS
from .levels import Levels, Part

_Value = TypeVar("_Value")
_ROUNDING = 0.0006
"""How far a ratio of three decimals may be from the true one."""


class Case:
    """One load case. A quantity that any storey lacks is empty, and its table is then among ``gaps``."""

    def __init__(self, name: str, kind: Kind | None, levels: Levels) -> None:
        self.name, self.kind, self._levels = name, kind, levels
        self.gaps: dict[tuple[str, Axis], list[str]] = {}
        self._rows: dict[str, dict[str, list[Record]]] = {}
        self._runs: dict[Axis, Run] = {}

    def add(self, table: str, row: Record) -> None:
        """Take in a row of one of the tables."""
        self._rows.setdefault(table, {}).setdefault(row.storey, []).append(row)

    def gravity(self) -> list[float]:
        """The vertical load at the foot of each storey (kN), downward positive."""

        def at_foot(rows: list[Record]) -> float | None:
            return max((row.figures["p"] for row in rows if "p" in row.figures), default=None)

        return self._by_storey("forces", None, at_foot, lambda values, _: values[0])

    def vertical(self) -> float | None:
        """The size of the whole vertical load (kN)."""
        reactions = self._rows.get("reactions", {}).get("", [])
        loads = [row.figures["p"] for row in reactions if "p" in row.figures] or self.gravity()[:1]
        return max(map(abs, loads), default=None)

    def sway(self, axis: Axis) -> Sequence[float]:
        """How far each level moves (m), from whatever the tables have. It serves to tell cases apart."""
        run = self.run(axis)
        return (
            self._largest("displacements", axis, axis, _top)
            or run.displacements
            or list(accumulate(run.drifts or run.centre_drifts))
        )

    def run(self, axis: Axis) -> Run:
        """The results along one axis."""
        if axis not in self._runs:
            self._runs[axis] = self._run(axis)
        return self._runs[axis]

    def _run(self, axis: Axis) -> Run:
        shears = self._largest("forces", axis, axis, _bottom) or self._largest(
            "stiffness", axis, f"shear_{axis}", _bottom
        )
        reactions = [] if self._levels.raised else self._rows.get("reactions", {}).get("", [])
        stiffnesses = self._largest("stiffness", axis, axis, _in_series)
        edges = "edge_drifts" if "edge_drifts" in self._rows else "diaphragm_drifts"
        total = _added if edges == "edge_drifts" else _over_heights
        centres = self._largest(edges, axis, "mean", total)
        if not centres and self.kind != "spectrum" and not self._levels.raised:
            # Peaks of a spectrum case do not occur together, so theirs is no drift.
            centres = [abs(drift) for drift in differences(self._largest("displacements", axis, axis, _top))]
        # Two tables give the worst drift. Where they differ, the larger counts.
        drifts = (
            self._largest("drifts", axis, "drift", _worst_ratio),
            self._largest(edges, axis, "largest", total),
        )
        return Run(
            base_shear=max(
                (abs(row.figures[axis]) for row in reactions), default=shears[0] if shears else None
            ),
            shears=shears,
            drifts=list(map(max, zip_longest(*drifts, fillvalue=0.0))),
            centre_drifts=centres,
            displacements=self._largest("edge_displacements", axis, "largest", _top),
            stiffnesses=stiffnesses if all(stiffnesses) else (),
            edge_drifts=self._edges(edges, axis),
            edge_displacements=self._edges("edge_displacements", axis),
        )

    def _largest(
        self, table: str, axis: Axis, key: str, joined: Callable[[list[float], list[Part]], float]
    ) -> list[float]:
        def largest(rows: list[Record]) -> float | None:
            return max(
                (abs(row.figures[key]) for row in _along(rows, axis) if key in row.figures), default=None
            )

        return self._by_storey(table, axis, largest, joined)

    def _by_storey(
        self,
        table: str,
        axis: Axis | None,
        value: Callable[[list[Record]], float | None],
        joined: Callable[[list[float], list[Part]], float],
    ) -> list[float]:
        rows = self._rows.get(table, {})
        found, missing = [], []
        for parts in self._levels.parts:
            values = [value(rows.get(part.name, [])) for part in parts]
            # A level without mass has no diaphragm, and so no row in the tables of displacements.
            known = [each for each in values if each is not None]
            if values[-1] is None or (len(known) < len(values) and joined not in (_top, _bottom)):
                missing.append(parts[values.index(None)].name)
            else:
                found.append(joined(known, parts))
        if found and missing and axis:
            self.gaps[LAYOUTS[table].title, axis] = missing
        return [] if missing else found

    def _edges(self, table: str, axis: Axis) -> list[Edges | None]:
        rows = self._rows.get(table, {})
        found = [
            worst(
                _edges_of(row, part.height if table == "diaphragm_drifts" else 1.0)
                for part in (parts[-1:] if table == "edge_displacements" else parts)
                for row in _along(rows.get(part.name, []), axis)
            )
            for parts in self._levels.parts
        ]
        return found if any(found) else []


def gather(export: Export, levels: Levels) -> list[Case]:
    """The cases of an export, in its order."""
    cases = {name: Case(name, kind, levels) for name, kind in export.kinds.items()}
    for key, layout in LAYOUTS.items():
        for row in export.rows(key) if layout.by_case else ():
            cases[row.texts["case"]].add(key, row)
    return list(cases.values())


def worst(edges: Iterable[Edges | None]) -> Edges | None:
    """The pair with the largest ratio."""
    return max(filter(None, edges), key=lambda pair: pair.largest / (pair.mean or 1e-12), default=None)


def envelope(cases: Sequence[Case], axis: Axis) -> Run | None:
    """The worst results of several cases. One at another scale is first brought to that of the first."""
    runs = [case.run(axis) for case in cases]
    if not runs:
        return None
    for i, run in enumerate(runs):
        if runs[0].base_shear and run.base_shear and abs(run.base_shear / runs[0].base_shear - 1) > FAR:
            runs[i] = run.scaled(runs[0].base_shear / run.base_shear)

    def each(name: str, pick: Callable[[Sequence[_Value]], _Value]) -> list[_Value]:
        return [
            pick(values) for values in zip(*filter(None, (getattr(run, name) for run in runs)), strict=True)
        ]

    return Run(
        base_shear=min((run.base_shear for run in runs if run.base_shear is not None), default=None),
        shears=each("shears", min),
        drifts=each("drifts", max),
        centre_drifts=each("centre_drifts", max),
        displacements=each("displacements", max),
        stiffnesses=each("stiffnesses", min),
        edge_drifts=each("edge_drifts", worst),
        edge_displacements=each("edge_displacements", worst),
    )


def _along(rows: Iterable[Record], axis: Axis) -> list[Record]:
    return [row for row in rows if row.texts.get("direction", axis) == axis]


def _edges_of(row: Record, scale: float) -> Edges:
    largest, mean = abs(row.figures["largest"]), abs(row.figures["mean"])
    ratio = abs(row.figures.get("ratio", 0.0))
    # Movements that were exported with few decimals are less exact than their ratio.
    if ratio and abs(largest - ratio * mean) > _ROUNDING * mean:
        mean = largest / ratio
    return Edges(scale * largest, scale * mean)


def _top(values: list[float], _: list[Part]) -> float:
    return values[-1]


def _bottom(values: list[float], _: list[Part]) -> float:
    return values[0]


def _added(values: list[float], _: list[Part]) -> float:
    return sum(values)


def _in_series(values: list[float], _: list[Part]) -> float:
    return 1 / sum(1 / value for value in values) if all(values) else 0.0


def _over_heights(ratios: list[float], parts: list[Part]) -> float:
    return sum(ratio * part.height for ratio, part in zip(ratios, parts, strict=True))


def _worst_ratio(ratios: list[float], parts: list[Part]) -> float:
    return max(ratios) * sum(part.height for part in parts)
