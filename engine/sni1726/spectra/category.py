"""Importance factor and seismic design category, KDS (2019: 4.1.2, 6.1.2, 6.5, 6.7.1; 2012 likewise)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar, Literal

from sni1726._core.display import Shown
from sni1726._core.formula import Clause, clause
from sni1726._core.numeric import at_least, at_most
from sni1726._core.working import Step
from sni1726.editions import rules_of
from sni1726.messages import Caution, InputError, Message, Note

from .design import Spectrum
from .hazard import Evidence

RISKS = ("I", "II", "III", "IV")
IMPORTANCE = {"I": 1.0, "II": 1.0, "III": 1.25, "IV": 1.5}

SDS_LIMITS = (0.167, 0.33, 0.50)
SD1_LIMITS = (0.067, 0.133, 0.20)
"""Inclusive lower bounds, in g, of the second to fourth rows of the two tables."""

ROWS = {"I": "ABCD", "II": "ABCD", "III": "ABCD", "IV": "ACDD"}
S1_SEVERE = 0.75
SS_SHORTCUT, S1_SHORTCUT = 0.15, 0.04

FRAMES = {"SRPMB": "B", "SRPMM": "C", "SRPMK": "F"}
"""The most severe category that allows each concrete moment frame (2019: Tabel 12, rows C.7 to C.5)."""

Governs = Literal["sds", "sd1", "both", "s1", "shortcut"]


def parse_risk(typed: str | int) -> str:
    """The risk category I to IV, from Roman or Arabic figures.

    >>> parse_risk("iv"), parse_risk("2")
    ('IV', 'II')
    """
    typed = str(typed)
    if typed in RISKS:
        return typed
    plain = typed.strip().upper()
    risk = dict(zip("1234", RISKS, strict=True)).get(plain, plain)
    if risk not in RISKS:
        raise InputError("input.choice", field="risk", option="risk", value=typed[:40], choices=RISKS)
    return risk


@clause("category.ie", {2019: "4.1.2, Tabel 4", 2012: "4.1.2, Tabel 2"}, "Ie")
def importance_factor(risk: str) -> float:
    """Ie (2019: Tabel 4; 2012: Tabel 2)."""
    return IMPORTANCE[parse_risk(risk)]


@clause("category.by_sds", {2019: "6.5, Tabel 8", 2012: "6.5, Tabel 6"})
def category_by_sds(sds: float, risk: str) -> str:
    """The category by the short-period table alone (2019: Tabel 8; 2012: Tabel 6)."""
    return ROWS[parse_risk(risk)][_row(sds, SDS_LIMITS)]


@clause("category.by_sd1", {2019: "6.5, Tabel 9", 2012: "6.5, Tabel 7"})
def category_by_sd1(sd1: float, risk: str) -> str:
    """The category by the 1 s table alone (2019: Tabel 9; 2012: Tabel 7).

    >>> category_by_sd1(2 / 3 * 0.3, "II")
    'D'
    """
    return ROWS[parse_risk(risk)][_row(sd1, SD1_LIMITS)]


@clause("category.by_s1", {2019: "6.5", 2012: "6.5"})
def category_by_s1(s1: float, risk: str) -> str | None:
    """E, or F for risk category IV, where S1 reaches 0.75 g; this overrides both tables (2019: 6.5)."""
    if not at_least(s1, S1_SEVERE):
        return None
    return "F" if parse_risk(risk) == "IV" else "E"


@clause("category.relief", {2019: "6.1.2", 2012: "6.1.1"})
def may_be_category_a(ss: float, s1: float) -> bool:
    """Whether Ss and S1, in g, are so small that KDS A is allowed whatever the tables give (2019: 6.1.2)."""
    return at_most(ss, SS_SHORTCUT) and at_most(s1, S1_SHORTCUT)


@clause("category.fault_ban", {2019: "6.7.1", 2012: "6.7.1"})
def barred_over_fault(kds: str) -> bool:
    """Whether a structure may not stand where an active fault can rupture the ground (2019: 6.7.1)."""
    return kds in ("E", "F")


def allowed_frames(kds: str) -> tuple[str, ...]:
    """The concrete moment frames that a category allows."""
    return tuple(frame for frame, most_severe in FRAMES.items() if kds <= most_severe)


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Category(Shown):
    """A seismic design category, what each table gave, and the rule that governs."""

    SHOWN: ClassVar = {"kds": "", "risk": "", "governs": "", "evidence": ""}

    spectrum: Spectrum
    risk: str
    kds: str
    by_sds: str
    by_sd1: str
    governs: Governs
    notes: tuple[Note, ...]

    @property
    def evidence(self) -> Evidence:
        """The grade of the hazard values."""
        return self.spectrum.evidence

    @property
    def frames(self) -> tuple[str, ...]:
        """The concrete moment frames allowed."""
        return allowed_frames(self.kds)

    def steps(self) -> list[Step]:
        """The working: Ie, each table, and the category."""
        spectrum, edition = self.spectrum, self.spectrum.edition
        label = Message(f"category.governs_{self.governs}", ss=spectrum.hazard.ss, s1=spectrum.hazard.s1)
        where = may_be_category_a.where if self.governs == "shortcut" else category_by_s1.where
        return [
            importance_factor.step(edition, self.risk),
            self._table_step(category_by_sds, "SDS", spectrum.sds, SDS_LIMITS),
            self._table_step(category_by_sd1, "SD1", spectrum.sd1, SD1_LIMITS),
            Step(label, "KDS", self.kds, "", where[edition]),
        ]

    def _table_step(
        self, table: Clause[[float, str], str], symbol: str, value: float, limits: tuple[float, ...]
    ) -> Step:
        row = _row(value, limits)
        place = "under" if row == 0 else "over" if row == len(limits) else "between"
        bounds = {"low": limits[max(row - 1, 0)], "high": limits[min(row, len(limits) - 1)]}
        label = Message(f"category.row_{place}", symbol=symbol, value=value, risk=self.risk, **bounds)
        return Step(label, f"KDS({symbol})", table(value, self.risk), "", table.where[self.spectrum.edition])


def governing_category(
    sds: float, sd1: float, ss: float | None, s1: float | None, risk: str, *, tables_only: bool = False
) -> tuple[str, Governs]:
    """The category and the rule that sets it. Without Ss and S1 only the two tables can speak."""
    if s1 is not None and (severe := category_by_s1(s1, risk)):
        return severe, "s1"
    by_sds, by_sd1 = category_by_sds(sds, risk), category_by_sd1(sd1, risk)
    kds = max(by_sds, by_sd1)
    if kds != "A" and not tables_only and ss and s1 and may_be_category_a(ss, s1):
        return "A", "shortcut"
    return kds, "both" if by_sds == by_sd1 else "sds" if kds == by_sds else "sd1"


def design_category(spectrum: Spectrum, risk: str = "II", *, tables_only: bool = False) -> Category | None:
    """The seismic design category; None under 2002. ``tables_only`` declines the relief of KDS A (6.1.2)."""
    risk, hazard = parse_risk(risk), spectrum.hazard
    if rules_of(spectrum.edition).zoned:
        return None
    # Small mapped values earn no relief beside typed design values that contradict them.
    tables_only = tables_only or any(note.code == "spectrum.typed_over" for note in spectrum.notes)
    by_sds, by_sd1 = category_by_sds(spectrum.sds, risk), category_by_sd1(spectrum.sd1, risk)
    kds, governs = governing_category(
        spectrum.sds, spectrum.sd1, hazard.ss, hazard.s1, risk, tables_only=tables_only
    )
    notes: tuple[Note, ...] = ()
    if hazard.s1 is None:
        notes = (Caution("category.s1_unknown"),)
    elif governs == "shortcut":
        where = may_be_category_a.where[spectrum.edition]
        notes = (Caution("category.shortcut", clause=where, tables=max(by_sds, by_sd1)),)
    elif barred_over_fault(kds):
        notes = (Caution(rules_of(spectrum.edition).fault_note, kds=kds),)
    return Category(
        spectrum=spectrum, risk=risk, kds=kds, by_sds=by_sds, by_sd1=by_sd1, governs=governs, notes=notes
    )


def _row(value: float, limits: tuple[float, ...]) -> int:
    row = len(limits)
    while row and not at_least(value, limits[row - 1]):
        row -= 1
    return row
