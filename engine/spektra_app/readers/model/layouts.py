"""The tables of ETABS 2013 to 22 that a check uses, and the names that each version gives their columns."""

from __future__ import annotations

import re
from collections.abc import Collection
from typing import Literal, NamedTuple

from spektra_app.readers.table.cells import Cell, plain

Quantity = Literal["text", "number", "length", "force", "mass", "stiffness"]

_NOT_NAME = re.compile(r"[^a-z0-9/]+")


class Field(NamedTuple):
    """A column. ``names`` are its headers, the newest first; a table without a ``needed`` one is no use."""

    key: str
    names: tuple[str, ...]
    quantity: Quantity = "text"
    needed: bool = True


class Layout(NamedTuple):
    """A table. ``titles`` has its names, the newest first.

    Pasted without its title, it is known by its needed columns, one of ``marks``, and none of ``never``.
    """

    key: str
    titles: tuple[str, ...]
    fields: tuple[Field, ...]
    marks: tuple[str, ...] = ()
    never: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        """The name in ETABS 22."""
        return self.titles[0]

    @property
    def by_case(self) -> bool:
        """Whether the rows are results of load cases."""
        return CASE in self.fields

    def fits(self, headers: Collection[str]) -> bool:
        """Whether squeezed headers are those of this table."""

        def has(names: tuple[str, ...]) -> bool:
            return any(squeezed(name) in headers for name in names)

        needed = all(has(field.names) for field in self.fields if field.needed)
        return needed and (not self.marks or has(self.marks)) and not has(self.never)


def squeezed(cell: Cell) -> str:
    """A title or header without case, spaces or punctuation. ``Drift/`` stays apart from ``Drift``.

    >>> squeezed("Sum UX"), squeezed("Load Case/Combo"), squeezed("Drift/")
    ('sumux', 'loadcase/combo', 'drift/')
    """
    return _NOT_NAME.sub("", plain(cell))


def _optional(key: str, *names: str, quantity: Quantity = "text") -> Field:
    return Field(key, names, quantity, needed=False)


STOREY = Field("storey", ("Story", "Storey"))
CASE = Field("case", ("Output Case", "Load Case/Combo", "Load Case", "CaseCombo", "Load"))
CASE_TYPE = _optional("type", "Case Type")
STEP_TYPE = _optional("step_type", "Step Type")
STEP = _optional("step", "Step Number", "Step", "StepNum")

_RESULT = (STOREY, CASE, CASE_TYPE, STEP_TYPE, STEP)
_DIRECTION = Field("direction", ("Direction", "Item"))
_RATIO = _optional("ratio", "Ratio", quantity="number")
_Z = _optional("z", "Z", "Max Loc Z", quantity="length")
_MASSES = (
    STOREY,
    _optional("diaphragm", "Diaphragm"),
    Field("x", ("Mass X",), "mass"),
    _optional("y", "Mass Y", quantity="mass"),
)


def _edges(quantity: Quantity, *names: str) -> tuple[Field, ...]:
    largest, mean = Field("largest", names[::2], quantity), Field("mean", names[1::2], quantity)
    return (*_RESULT, _DIRECTION, largest, mean, _RATIO)


LAYOUTS = {
    layout.key: layout
    for layout in (
        Layout(
            "storeys",
            ("Story Definitions", "Story Data"),
            (
                _optional("tower", "Tower"),
                Field("storey", ("Name", "Story")),
                Field("height", ("Height",), "length"),
                _optional("elevation", "Elevation", quantity="length"),
            ),
            marks=("Master Story", "Similar To"),
        ),
        Layout(
            "base",
            ("Tower and Base Story Definitions", "Tower and Base Story Definition"),
            (Field("storey", ("BSName",)), Field("elevation", ("BSElev",), "length")),
        ),
        Layout(
            "storey_masses",
            ("Mass Summary by Story",),
            (STOREY, Field("x", ("UX",), "mass"), _optional("y", "UY", quantity="mass")),
            marks=("UZ",),
            never=(*CASE.names, "Point", "Label", "Height", "Elevation"),
        ),
        Layout(
            "centres",
            ("Centers Of Mass And Rigidity", "Center Mass Rigidity"),
            _MASSES,
            marks=("XCM",),
            never=("Height", "Elevation"),
        ),
        Layout(
            "diaphragm_masses",
            ("Mass Summary by Diaphragm",),
            _MASSES,
            marks=("Mass Moment of Inertia", "X Mass Center"),
            never=("Height", "Elevation"),
        ),
        Layout(
            "modes",
            ("Modal Participating Mass Ratios",),
            (
                _optional("case", "Case", "Output Case"),
                Field("mode", ("Mode", "StepNum"), "number"),
                Field("period", ("Period",), "number"),
                Field("x", ("UX",), "number"),
                Field("y", ("UY",), "number"),
                _optional("torsion", "RZ", quantity="number"),
                _optional("sum_x", "SumUX", quantity="number"),
                _optional("sum_y", "SumUY", quantity="number"),
            ),
            marks=("SumUX",),
        ),
        Layout(
            "reactions",
            ("Base Reactions",),
            (
                *_RESULT[1:],
                Field("x", ("FX", "GlobalFX"), "force"),
                Field("y", ("FY", "GlobalFY"), "force"),
                _optional("p", "FZ", "GlobalFZ", quantity="force"),
            ),
            never=(*STOREY.names, "Joint", "Label"),
        ),
        Layout(
            "forces",
            ("Story Forces", "Story Shears"),
            (
                *_RESULT,
                _optional("location", "Location", "Loc"),
                _optional("p", "P", quantity="force"),
                Field("x", ("VX",), "force"),
                Field("y", ("VY",), "force"),
            ),
        ),
        Layout(
            "drifts",
            ("Story Drifts",),
            (*_RESULT, _DIRECTION, Field("drift", ("Drift",), "number"), _Z),
        ),
        Layout(
            "diaphragm_drifts",
            ("Diaphragm Max Over Avg Drifts", "Diaphragm Max/Avg Drifts"),
            (*_edges("number", "Max Drift", "Avg Drift"), _Z),
            marks=("Item",),
        ),
        Layout(
            "edge_displacements",
            ("Story Max Over Avg Displacements", "Story Max/Avg Displacements"),
            _edges("length", "Maximum", "Average"),
        ),
        Layout(
            "edge_drifts",
            ("Story Max Over Avg Drifts", "Story Max/Avg Drifts"),
            _edges("length", "Max Drift", "Avg Drift", "Maximum", "Average"),
        ),
        Layout(
            "displacements",
            ("Diaphragm Center Of Mass Displacements", "Diaphragm CM Displacements"),
            (*_RESULT, Field("x", ("UX",), "length"), Field("y", ("UY",), "length"), _Z),
            marks=("Point",),
            never=("UZ",),
        ),
        Layout(
            "stiffness",
            ("Story Stiffness",),
            (
                *_RESULT,
                _optional("shear_x", "Shear X", quantity="force"),
                Field("x", ("Stiff X", "Stiffness X"), "stiffness"),
                _optional("shear_y", "Shear Y", quantity="force"),
                Field("y", ("Stiff Y", "Stiffness Y"), "stiffness"),
            ),
        ),
        # Not a table of ETABS: the compact text of a workbook says here what it leaves out.
        Layout("remarks", ("Reading Remarks",), (Field("remark", ("Remark",)), Field("about", ("About",)))),
    )
}

_BY_TITLE = {squeezed(title): layout for layout in LAYOUTS.values() for title in layout.titles}


def titled(title: str) -> Layout | None:
    """The table that has this title, in any letter case."""
    return _BY_TITLE.get(squeezed(title))


def untitled(headers: Collection[str]) -> Layout | None:
    """The table that squeezed headers belong to."""
    return next((each for each in LAYOUTS.values() if each.key != "remarks" and each.fits(headers)), None)
