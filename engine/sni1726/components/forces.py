"""The seismic forces on a non-structural component (chapter 9 of 2019 and 2012)."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sni1726._core.formula import clause, greatest, least
from sni1726._core.numeric import at_most, checked
from sni1726._core.working import Step
from sni1726.editions import DEFAULT_EDITION, Rules, mapped_rules, rules_of
from sni1726.messages import Caution, InputError, Message, Note
from sni1726.spectra.category import design_category
from sni1726.spectra.design import Spectrum

from .table import Component, find_component

Bound = Literal["basic", "min", "max"]

_EGRESS_STAIRS = ("AR.28", "AR.29")
_PARAPETS = ("AR.3", "AR.5")
_MOST_ATTACHMENT_RP = 6.0
_LIGHT, _SMALL = 0.089, 1.78
"""The weights in the exemptions of 9.1.2, kN."""

_DOUBTFUL_ROWS = ("steel_framed", "skirt", "piping_code", "conveyor")


class Exemption(NamedTuple):
    """Whether chapter 9 lets a component off, and why. None where that depends on what ``reason`` names."""

    exempt: bool | None
    reason: Message


@dataclass(frozen=True, slots=True, kw_only=True)
class ComponentForce:
    """The design forces on one component, kN. They are worked out even where it is exempt."""

    component: Component | None = field(repr=False)
    weight: float
    elevation: float = field(repr=False)
    height: float = field(repr=False)
    ap: float
    rp: float
    omega0: float | None = field(repr=False)
    ip: float
    fp: float
    fp_basic: float = field(repr=False)
    fp_min: float
    fp_max: float
    governs: Bound = field(repr=False)
    fp_vertical: float
    fp_attachment: float = field(repr=False)
    fp_anchor: float | None
    exemption: Exemption = field(repr=False)
    notes: tuple[Note, ...] = field(repr=False)
    steps: tuple[Step, ...] = field(repr=False)


@clause("component.height_ratio", {2019: "9.2.1.1", 2012: "9.2.1"}, "z/h", of=("z", "h"))
def height_ratio(z: float, h: float) -> float:
    """SNI 1726:2019, 9.2.1.1: the height of the attachment over that of the roof (m), from 0 to 1."""
    return least(greatest(z / h, 0), 1)


@clause(
    "component.basic",
    {2019: "9.2.1.1 (85)", 2012: "9.2.1 (64)"},
    "Fp,0",
    "kN",
    of=("ap", "SDS", "Wp", "Rp", "Ip", "z/h"),
)
def basic_force(ap: float, sds: float, wp: float, rp: float, ip: float, ratio: float) -> float:
    """SNI 1726:2019, eq 85: the horizontal force (kN) before its bounds, from SDS (g) and the weight (kN)."""
    return 0.4 * ap * sds * wp / (rp / ip) * (1 + 2 * ratio)


@clause("component.most", {2019: "9.2.1.1 (86)", 2012: "9.2.1 (65)"}, "Fp,max", "kN", of=("SDS", "Ip", "Wp"))
def greatest_force(sds: float, ip: float, wp: float) -> float:
    """SNI 1726:2019, eq 86: the upper bound on the horizontal force, kN."""
    return 1.6 * sds * ip * wp


@clause("component.least", {2019: "9.2.1.1 (87)", 2012: "9.2.1 (66)"}, "Fp,min", "kN", of=("SDS", "Ip", "Wp"))
def least_force(sds: float, ip: float, wp: float) -> float:
    """SNI 1726:2019, eq 87: the lower bound on the horizontal force, kN."""
    return 0.3 * sds * ip * wp


@clause("component.bounded", {2019: "9.2.1.1", 2012: "9.2.1"}, "Fp", "kN", of=("Fp,0", "Fp,min", "Fp,max"))
def bounded_force(basic: float, low: float, high: float) -> float:
    """SNI 1726:2019, 9.2.1.1: the horizontal force within its bounds, kN."""
    return least(greatest(basic, low), high)


@clause("component.doubled", {2019: "Tabel 27", 2012: "Tabel 19"}, "2 Fp", "kN", of=("Fp",))
def impact_force(fp: float) -> float:
    """SNI 1726:2019, Tabel 27 note b: the force (kN) on isolators whose snubber gap is over 5 mm."""
    return 2 * fp


@clause("component.vertical", {2019: "9.2.1.2", 2012: "9.2.1"}, "Fp,v", "kN", of=("SDS", "Wp"))
def vertical_force(sds: float, wp: float) -> float:
    """SNI 1726:2019, 9.2.1.2: the vertical force (kN), up or down."""
    return 0.2 * sds * wp


@clause(
    "component.attachment",
    {2019: "9.3.1", 2012: "9.3.2"},
    "Fp,a",
    "kN",
    of=("Fp,0", "Rp", "Fp,min", "Fp,max"),
)
def attachment_force(basic: float, rp: float, low: float, high: float) -> float:
    """SNI 1726:2019, 9.3.1: the force on attachments (kN), for which Rp is at most 6."""
    return least(greatest(basic * rp / least(rp, _MOST_ATTACHMENT_RP), low), high)


@clause("component.anchor", {2019: "9.2.1.1, 9.3.2"}, "", "kN", of=("Ω0", "Fp,a"))
def anchor_force(omega0: float, attachment: float) -> float:
    """SNI 1726:2019, 9.2.1.1 and 9.3.2: the force (kN) on a non-ductile anchor in concrete or masonry."""
    return omega0 * attachment


@clause("component.exemption", {2019: "6.6, 9.1.2", 2012: "6.6, 9.1.2"})
def exemption(
    component: Component | None, kds: str, ip: float | None, wp: float, edition: int = DEFAULT_EDITION
) -> Exemption:
    """SNI 1726:2019, 6.6 and 9.1.2: whether a component (Wp in kN) is exempt. Ip is None if not stated."""
    if kds == "A":
        exempt, why = True, "kds_a"
    elif component is None:
        exempt, why = None, "no_row"
    elif component.architectural:
        exempt, why = _architectural(component, kds, ip)
    elif kds == "B":
        exempt, why = True, "mechanical"
    elif rules_of(edition).exempts_light_components:
        exempt, why = _mechanical(component, kds, ip, wp)
    else:
        exempt, why = _mechanical_by_ip(component, kds, ip, wp)
    return Exemption(exempt, Message(f"component.exempt_{why}", kds=kds))


def _architectural(component: Component, kds: str, ip: float | None) -> tuple[bool | None, str]:
    if kds != "B" or ip == 1.5:
        return False, "not"
    if component.id in _PARAPETS:
        return None, "parapet"
    return (True, "architectural") if ip else (None, "if_ip")


def _mechanical(component: Component, kds: str, ip: float | None, wp: float) -> tuple[bool | None, str]:
    if component.distribution:
        return None, "run_c" if kds == "C" else "run_d"
    if at_most(wp, _LIGHT):
        return (True, "light") if kds == "C" else (None, "if_attached")
    if ip == 1.5:
        return False, "not"
    if kds == "C":
        return None, "if_ip_attached"
    return (None, "if_low") if at_most(wp, _SMALL) else (False, "not")


def _mechanical_by_ip(component: Component, kds: str, ip: float | None, wp: float) -> tuple[bool | None, str]:
    """Where every exemption needs Ip = 1."""
    if ip == 1.5:
        return False, "not"
    if kds == "C":
        return (True, "ordinary") if ip else (None, "if_ip")
    if component.distribution or at_most(wp, _LIGHT):
        return None, "if_light"
    return (None, "if_low") if at_most(wp, _SMALL) else (False, "not")


def component_force(
    spectrum: Spectrum,
    component: str | None = None,
    *,
    weight: float,
    elevation: float,
    height: float,
    ip: float | None = None,
    ap: float | None = None,
    rp: float | None = None,
    omega0: float | None = None,
    risk: str = "II",
    kds: str | None = None,
    snubber_gap: bool = False,
) -> ComponentForce:
    """The forces on a component of a weight (kN), attached at an elevation (m) in a building of a height (m).

    ``component`` is an id or an everyday name; without one, give ``ap`` and ``rp``. ``kds`` is the
    building's, if it is not the one that the spectrum and ``risk`` give.

    >>> from sni1726 import Hazard, design_spectrum
    >>> spectrum = design_spectrum(Hazard(sds=0.8, sd1=0.5), 2019, None)
    >>> round(component_force(spectrum, "AR.3", weight=12, elevation=20, height=20).fp, 2)
    11.52
    """
    edition = spectrum.edition
    rules = mapped_rules(edition, Message("component.what"))
    category = design_category(spectrum, risk)
    kds = kds or (category.kds if category else "")
    row, notes = find_component(component, edition) if component else (None, [])
    ap, rp, omega0 = _factors(row, ap, rp, omega0)
    if not rules.has_anchor_overstrength:
        notes.append((Caution if omega0 else Note)("component.no_overstrength"))
        omega0 = None
    wp = checked(weight, "Wp", 1e-4, 1e5, "kN", "weight")
    checked(elevation, "z", -100, 1000, "m", "elevation")
    checked(height, "h", 0.5, 1000, "m", "height")
    stated = _importance(row, component or "", ip, risk, notes)
    ip, sds, steps = stated or 1.0, spectrum.sds, _table_steps(rules, row, ap, rp, omega0, stated or 1.0)

    def worked(step: Step) -> float:
        steps.append(step)
        return float(step.value)

    ratio = worked(height_ratio.step(edition, elevation, height))
    basic = worked(basic_force.step(edition, ap, sds, wp, rp, ip, ratio))
    high, low = (worked(bound.step(edition, sds, ip, wp)) for bound in (greatest_force, least_force))
    fp = worked(bounded_force.step(edition, basic, low, high))
    attachment = worked(attachment_force.step(edition, basic, rp, low, high))
    if snubber_gap and (row is None or row.isolated):
        fp, attachment = worked(impact_force.step(edition, fp)), impact_force(attachment)
    return ComponentForce(
        component=row,
        weight=wp,
        elevation=elevation,
        height=height,
        ap=ap,
        rp=rp,
        omega0=omega0,
        ip=ip,
        fp=fp,
        fp_basic=basic,
        fp_min=low,
        fp_max=high,
        governs="min" if basic < low else "max" if basic > high else "basic",
        fp_attachment=attachment,
        fp_anchor=worked(anchor_force.step(edition, omega0, attachment)) if omega0 else None,
        fp_vertical=worked(vertical_force.step(edition, sds, wp)),
        exemption=exemption(row, kds, stated, wp, edition),
        notes=(*notes, *_remarks(rules, row, omega0, elevation, height, snubber_gap)),
        steps=tuple(steps),
    )


def _factors(
    row: Component | None, ap: float | None, rp: float | None, omega0: float | None
) -> tuple[float, float, float | None]:
    typed = [name for name, value in (("ap", ap), ("rp", rp), ("omega0", omega0)) if value is not None]
    if row and typed:
        raise InputError("component.row_or_factors", field=typed[0])
    if row:
        return row.ap, row.rp, row.omega0
    if ap is None or rp is None:
        raise InputError(
            "component.missing", field="component" if not typed else "ap" if ap is None else "rp"
        )
    overstrength = None if omega0 is None else checked(omega0, "Ω0", 1, 3, "", "omega0")
    return checked(ap, "ap", 1, 2.5, "", "ap"), checked(rp, "Rp", 1, 12, "", "rp"), overstrength


def _importance(
    row: Component | None, typed: str, ip: float | None, risk: str, notes: list[Note]
) -> float | None:
    """Ip by 9.1.1, or None where it is neither stated nor required to be 1.5."""
    if ip not in (None, 1, 1.5):
        raise InputError("component.bad_ip", field="ip", value=ip)
    if (row and row.id in _EGRESS_STAIRS) or "sprinkler" in typed.casefold():
        notes.append((Caution if ip == 1 else Note)("component.life_safety"))
        return 1.5
    if ip is None:
        notes.append(Caution("component.ip_risk_iv") if risk == "IV" else Note("component.ip_assumed"))
    return ip


def _table_steps(
    rules: Rules, row: Component | None, ap: float, rp: float, omega0: float | None, ip: float
) -> list[Step]:
    table = bounded_force.where[rules.year]
    if row:
        table = rules.clauses["architectural_table" if row.architectural else "mechanical_table"]
    factors = (
        ("ap", "ap", ap, table),
        ("rp", "Rp", rp, table),
        ("omega0", "Ω0", omega0, table),
        ("ip", "Ip", ip, "9.1.1"),
    )
    return [
        Step(Message(f"component.{name}"), symbol, value, "", where)
        for name, symbol, value, where in factors
        if value
    ]


def _remarks(
    rules: Rules, row: Component | None, omega0: float | None, z: float, h: float, gap: bool
) -> list[Note]:
    notes: list[Note] = []
    if z > h:
        notes.append((Caution if z > 1.5 * h else Note)("component.above_roof"))
    if row and row.remark:
        notes.append(
            (Caution if row.remark in _DOUBTFUL_ROWS else Note)(f"component.{row.remark}", at=rules.clauses)
        )
    if row and row.isolated and not gap:
        notes.append(Caution("component.snubber", at=rules.clauses))
    if row and gap and not row.isolated:
        notes.append(Note("component.not_isolated"))
    if omega0 is None and rules.has_anchor_overstrength:
        notes.append(Note("component.no_omega0"))
    elif omega0 and row and not row.architectural:
        notes.append(Note("component.misprint_omega0"))
    return notes
