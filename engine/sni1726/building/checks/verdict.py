"""One verdict on a structure: whether any rule bars it, and what that rests on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Any, Literal, NamedTuple, cast

from sni1726._core.numeric import at_least
from sni1726.building.deformation.sway import DriftCheck
from sni1726.building.forces.static import Static
from sni1726.building.framing.limits import permission, situation_of
from sni1726.building.framing.systems import TABLE
from sni1726.building.irregularity.consequences import RULES, kinds_under
from sni1726.building.irregularity.search import static_method, survey, within_weak_storey_limit
from sni1726.building.modal.scaling import drift_scale
from sni1726.building.model import Building
from sni1726.building.storeys import column
from sni1726.messages import Language, Message, text
from sni1726.spectra.category import S1_SEVERE, governing_category
from sni1726.spectra.design import Spectrum
from sni1726.spectra.span import category_span

Effect = Literal["bars", "unknown", "condition", "unchecked"]
EFFECTS: tuple[Effect, ...] = ("bars", "unknown", "condition", "unchecked")

_LEAST_FV = 0.8
"""No site class has a smaller Fv, so a typed SD1 sets a ceiling on an S1 that was not given."""


class Reason(NamedTuple):
    """One thing that the verdict rests on.

    It ``bars`` the structure; or it might, and is ``unknown`` until more is stated; or it is a ``condition``
    that the design must meet; or it is a check that is still ``unchecked`` for lack of results.
    """

    effect: Effect
    clause: str
    message: Message

    def to_json(self, language: Language = "en") -> dict[str, str]:
        """An item of a result's ``reasons``."""
        said = self.message.text(language)
        return {"code": self.message.code, "effect": self.effect, "clause": self.clause, "message": said}


class Verdict(NamedTuple):
    """The reasons, the gravest first."""

    reasons: tuple[Reason, ...]

    @classmethod
    def of(cls, reasons: Iterable[Reason]) -> Verdict:
        """The verdict from reasons in any order, each taken once."""
        return cls(tuple(sorted(dict.fromkeys(reasons), key=lambda reason: EFFECTS.index(reason.effect))))

    @property
    def permitted(self) -> bool | None:
        """False if any rule bars the structure, and None if that depends on something unstated."""
        effects = {reason.effect for reason in self.reasons}
        return False if "bars" in effects else None if "unknown" in effects else True

    def to_json(self, language: Language = "en") -> dict[str, Any]:
        """The keys ``permitted``, ``verdict`` and ``reasons`` of a result."""
        code = {False: "barred", None: "undecided", True: "provided" if self.reasons else "permitted"}
        return {
            "permitted": self.permitted,
            "verdict": text(f"verdict.{code[self.permitted]}", language),
            "reasons": [reason.to_json(language) for reason in self.reasons],
        }


def judge(building: Building, spectrum: Spectrum, static: Static, drift: DriftCheck, modal: bool) -> Verdict:
    """The verdict on a building in one direction. ``modal`` says that a modal analysis has been made."""
    edition, kds = spectrum.edition, static.kds
    reasons = list(_drift_reasons(building, drift, edition))
    if kds is None:
        return Verdict.of([*reasons, *_reasons_2002(static)])
    own = list(_category_reasons(building, kds, static.k, edition))
    reasons += own + list(_conditions(building, static, edition, modal))
    for worse, why in _worse_categories(building, spectrum, kds):
        if all(reason.effect != "bars" for reason in own):
            others = _category_reasons(building, worse, static.k, edition)
            reasons += [
                Reason("unknown", reason.clause, Message(why, kds=worse, reason=reason.message))
                for reason in others
                if reason.effect == "bars"
            ]
    return Verdict.of(reasons)


def _category_reasons(building: Building, kds: str, k: float, edition: int) -> Iterator[Reason]:
    """What a KDS bars: the system, its height, and the irregularities."""
    if kds == "A":
        return
    kinds, _, unchecked = survey(building, kds, k)
    system = building.system
    if system is None:
        yield Reason("unknown", TABLE[edition], Message("verdict.no_system"))
    elif refusal := permission(system, situation_of(building, kds, kinds)).refusal:
        yield Reason("bars", TABLE[edition], Message("verdict.system", id=system.id, reason=refusal))
    elif "n" in system.footnotes and building.storey_count is None:
        yield Reason("unknown", TABLE[edition], Message("verdict.one_storey_only", id=system.id))

    present, prohibited = kinds or frozenset(), kinds_under("prohibited", kds)
    where = RULES["prohibited"].clause
    if barred := sorted(present & prohibited):
        yield Reason("bars", where, Message("verdict.prohibited", kinds=barred, kds=kds))
    if open_kinds := sorted(unchecked & prohibited):
        yield Reason("unknown", where, Message("verdict.maybe_prohibited", kinds=open_kinds, kds=kds))

    weak, within = kinds_under("two_storeys", kds), within_weak_storey_limit(building)
    if within or not weak & (present | unchecked):
        return
    where = RULES["two_storeys"].clause
    if building.weak_storey_overstrength:
        yield Reason("condition", where, Message("verdict.weak_storey_claimed"))
    elif weak & present:
        yield Reason("unknown" if within is None else "bars", where, Message("verdict.weak_storey"))
    else:
        yield Reason("unknown", where, Message("verdict.maybe_weak_storey"))


def _worse_categories(building: Building, spectrum: Spectrum, kds: str) -> Iterator[tuple[str, str]]:
    """A more severe KDS that the hazard leaves possible, with the code of the message that says why."""
    hazard, risk = spectrum.hazard, building.risk
    if hazard.s1 is None and at_least(spectrum.sd1, 2 / 3 * _LEAST_FV * S1_SEVERE):
        yield governing_category(spectrum.sds, spectrum.sd1, None, S1_SEVERE, risk)[0], "verdict.if_s1"
    # Typed design values that fall short of what the mapped values give cannot be relied on for the KDS.
    least = {
        note.values["name"]: cast(float, note.values["bound"])
        for note in spectrum.notes
        if note.code == "spectrum.typed_under"
    }
    if least:
        sds, sd1 = least.get("SDS", spectrum.sds), least.get("SD1", spectrum.sd1)
        by_map = governing_category(sds, sd1, None, hazard.s1, risk)[0]
        if by_map > kds:
            yield by_map, "verdict.if_mapped"
    ends = category_span(spectrum, risk, tables_only=building.tables_only_kds)
    if ends and ends[1] > kds and ends[0] != ends[1]:
        yield ends[1], "verdict.if_interval"


def _conditions(building: Building, static: Static, edition: int, modal: bool) -> Iterator[Reason]:
    if static.kds in ("E", "F") and edition == 2019:
        yield Reason("condition", "6.7.1", Message("verdict.active_fault", kds=static.kds))
    model, no_shear = building.model, building.modal_shear is None
    if model and model.drifts and model.run == "modal" and no_shear and static.cs.governs == "lower_s1":
        yield Reason("unknown", drift_scale.where[edition], Message("verdict.drift_scale_unknown"))
    if static.allowed is False and not modal:
        yield Reason("condition", static_method.where[edition], Message("verdict.dynamic"))
    if static.permission and static.permission.relief:
        where = "7.2.5.4" if static.permission.relief == "raised_limit" else TABLE[edition]
        yield Reason(
            "condition",
            where,
            Message(f"systems.used_{static.permission.relief}", limit=static.permission.limit),
        )


def _drift_reasons(building: Building, drift: DriftCheck, edition: int) -> Iterator[Reason]:
    where = "8.1, 8.2" if edition == 2002 else "7.12.1"
    rows = list(zip(building.storeys, drift.storeys, strict=False))
    if drift.drift_ok is None:
        yield Reason("unchecked", where, Message("verdict.drift_unchecked"))
    elif over := [storey.name for storey, row in rows if not row.drift_ok]:
        yield Reason("bars", where, Message("verdict.drift", storeys=over))
    if drift.stable is None and edition != 2002:
        yield Reason("unchecked", "7.8.7", Message("verdict.stability_unchecked"))
    elif unstable := [storey.name for storey, row in rows if row.p_delta == "unstable"]:
        yield Reason("bars", "7.8.7", Message("verdict.unstable", storeys=unstable))
    elif drift.stable and not column(building.storeys, "gravity"):
        yield Reason("unchecked", "7.8.7", Message("verdict.live_load_unchecked"))


def _reasons_2002(static: Static) -> Iterator[Reason]:
    yield Reason("unknown", "4.3", Message("verdict.systems_2002"))
    t, t_max = static.period.t, static.period.t_max
    if t and t_max and at_least(t, t_max):
        yield Reason("bars", "5.6, Tabel 8", Message("verdict.too_flexible", period=t, t_max=t_max))
