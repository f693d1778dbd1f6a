"""The result of a building's calculation: typed attributes, and the keys that the commands give."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Literal

from sni1726._core.display import Shown
from sni1726._core.numeric import at_most
from sni1726._core.working import Step
from sni1726.messages import Caution, InputError, Language, Note, text
from sni1726.spectra.category import Category, design_category
from sni1726.spectra.design import Spectrum
from sni1726.spectra.hazard import Evidence
from sni1726.spectra.ranges import category_span

from .checks.building import building_checks
from .checks.ground import liquefaction_checks
from .checks.harsher import harsher_spectra
from .checks.verdict import Check, Verdict, either_way, judge
from .deformation.sway import DriftCheck, StoreyDrift
from .distribution import Loads
from .forces.combinations import Combination
from .forces.diaphragm import Diaphragm
from .forces.period import misprint_factor
from .forces.static import Static, least_lateral_force
from .framing.limits import system_json
from .irregularity.consequences import Consequence, consequences
from .irregularity.method import REDUNDANCY_SHARE
from .modal.response import Response
from .modal.scaling import Scaling
from .model import Building, ModelResults
from .record import Record
from .storeys import storey_heights


@dataclass(frozen=True, slots=True, kw_only=True)
class StoreyResult:
    """One level and the storey beneath it, in m and kN, named as in a result's ``storeys``."""

    name: Annotated[str, "Its name"]
    elevation: Annotated[float, "Height above the base, m"]
    height: Annotated[float, "Height of the storey, m"]
    weight: Annotated[float, "Seismic weight, kN"]
    force: Annotated[float, "Design lateral force, kN"]
    shear: Annotated[float, "Design storey shear, kN"]
    static_shear: Annotated[float, "Storey shear by the static method, kN"]
    overturning: Annotated[float, "Overturning moment at the storey's foot, kN·m"]
    force_kds_a: Annotated[float | None, "The least lateral force in KDS A, kN"]
    over_35_percent: Annotated[bool, "Whether it carries over 35% of the base shear"]
    displacement: Annotated[float | None, "Design displacement, m"]
    drift_elastic: Annotated[float | None, "Elastic drift, after any scaling of modal drifts, m"]
    drift: Annotated[float | None, "Design drift, with P-delta where it counts, m"]
    drift_ratio: Annotated[float | None, "Design drift over storey height"]
    drift_limit: Annotated[float | None, "Allowable drift, m"]
    drift_ok: Annotated[bool | None, "Whether the drift is within its limits"]
    service_limit: Annotated[float | None, "The limit on elastic drift under 2002, m"]
    theta: Annotated[float | None, "The stability coefficient θ"]
    p_delta: Annotated[Literal["negligible", "amplify", "unstable"] | None, "What θ means for the storey"]
    p_delta_factor: Annotated[float | None, "The factor on its drift and forces for P-delta"]
    diaphragm_force: Annotated[float | None, "Diaphragm force Fpx within its bounds, kN"]
    diaphragm_force_unbounded: Annotated[float | None, "Fpx by eq 51 alone, kN"]
    diaphragm_force_min: Annotated[float | None, "Its lower bound, eq 52, kN"]
    diaphragm_force_max: Annotated[float | None, "Its upper bound, eq 53, kN"]
    torsion_ratio: Annotated[float | None, "Larger end drift over the mean of both ends, from a model"]
    ax: Annotated[float | None, "The amplifier of accidental torsion, from a model"]


@dataclass(frozen=True, slots=True, kw_only=True, repr=False)
class Analysis(Shown):
    """The design loads and checks. ``loads`` are the static ones, or the scaled modal ones.

    ``run`` says whether the drifts come from a ``static`` or a ``modal`` run; None where there are none.
    ``rerun`` analyses the same building under another spectrum.
    """

    SHOWN: ClassVar[Mapping[str, str]] = {
        "permitted": "",
        "edition": "",
        "evidence": "",
        "kds": "",
        "t": "s",
        "cs": "",
        "v": "kN",
        "v_design": "kN",
    }

    building: Building
    static: Static
    scaling: Scaling
    loads: Loads
    drift: DriftCheck
    ev: float | None
    cv: float | None
    combinations: list[Combination]
    response: Response | None
    record: Record
    spectrum: Spectrum
    diaphragms: Sequence[Diaphragm] = ()
    run: str | None = None
    rerun: Callable[[Analysis, Spectrum], Analysis] | None = None

    @property
    def edition(self) -> int:
        """2002, 2012 or 2019."""
        return self.record.edition

    @property
    def evidence(self) -> Evidence:
        """The grade of the hazard values."""
        return self.spectrum.hazard.evidence

    @property
    def own_checks(self) -> list[Check]:
        """The checks under this spectrum, before any doubt."""
        period = self.static.period
        true_t = period.t_computed or (period.t or 0.0) * misprint_factor(self.building, self.edition)
        checks = building_checks(self.building, self.edition, self.static, self.scaling, self.drift, self.run)
        return [*liquefaction_checks(self.spectrum, true_t), *checks]

    def judged(self, notes: Iterable[Note] = ()) -> Verdict:
        """The verdict, in the light of further notes too, such as those on how a file was read."""
        checks = self.own_checks
        for why, spectrum in harsher_spectra(self.spectrum):
            with suppress(InputError):
                other = self.rerun(self, spectrum) if self.rerun else self
                checks = either_way(checks, other.own_checks, why, other.kds)
        return judge(checks, [*self.notes, *notes], self.building.confirm, self.spectrum.site_class)

    @property
    def verdict(self) -> Verdict:
        """Every check and doubt, and what they come to."""
        return self.judged()

    @property
    def permitted(self) -> bool | None:
        """False if a check that decides has failed, else None if one is undecided, else True."""
        return self.verdict.permitted

    @property
    def kds(self) -> str | None:
        """The seismic design category; 2002 has none."""
        return self.static.kds

    @property
    def t(self) -> float | None:
        """The period used for Cs, s."""
        return self.static.period.t

    @property
    def cs(self) -> float:
        """The seismic response coefficient."""
        return self.static.cs.value

    @property
    def v(self) -> float:
        """The static base shear, kN."""
        return self.static.v

    @property
    def v_design(self) -> float | None:
        """The modal base shear after scaling, kN, where there is one."""
        return self.scaling.v_design

    @property
    def periods(self) -> list[float]:
        """The modes' periods, s; empty for the static method."""
        return [mode.period for mode in self.response.modes] if self.response else []

    @property
    def drift_ok(self) -> bool | None:
        """Whether every storey's drift is within its limit; None where it was not checked."""
        return self.drift.drift_ok

    @property
    def stable(self) -> bool | None:
        """Whether every storey's θ is within its limit; None where it was not checked."""
        return self.drift.stable

    @property
    def consequences(self) -> list[Consequence]:
        """What each irregularity requires in this KDS."""
        static = self.static
        return (
            consequences(static.irregularities or (), static.kds, static.found, self.edition)
            if static.kds
            else []
        )

    @property
    def storeys(self) -> list[StoreyResult]:
        """Each storey's loads and checks, from the bottom up."""
        storeys, loads, model = self.building.storeys, self.loads, self.building.model or ModelResults()
        return [
            StoreyResult(
                name=storey.name,
                elevation=storey.elevation,
                height=height,
                weight=storey.weight,
                force=loads.forces[i],
                shear=loads.shears[i],
                static_shear=self.static.loads.shears[i],
                overturning=loads.moments[i],
                force_kds_a=least_lateral_force(storey.weight) if self.static.v_kds_a else None,
                over_35_percent=not at_most(loads.shears[i] / loads.shears[0], REDUNDANCY_SHARE),
                **(self.drift.storeys[i] if self.drift.storeys else StoreyDrift())._asdict(),
                **(self.diaphragms[i] if self.diaphragms else Diaphragm())._asdict(),
                torsion_ratio=model.torsion_ratios[i] if model.torsion_ratios else None,
                ax=model.ax[i] if model.ax else None,
            )
            for i, (storey, height) in enumerate(zip(storeys, storey_heights(storeys), strict=True))
        ]

    @property
    def notes(self) -> list[Note]:
        """Every note of the hazard, the spectrum, the category and the building, the warnings first."""
        spectrum, category = self.spectrum, self._category()
        notes = [*spectrum.hazard.notes, *spectrum.notes, *(category.notes if category else ())]
        ends = category_span(spectrum, self.building.risk, tables_only=self.building.tables_only_kds)
        if ends and ends[0] != ends[1]:
            notes.append(Caution("category.spans", low=ends[0], high=ends[1]))
        notes += [*self.building.notes, *self.record.notes]
        return sorted(dict.fromkeys(notes), key=lambda note: note.level != "warning")

    def steps(self) -> list[Step]:
        """The working, from the mapped values to the last check."""
        category = self._category()
        return self.spectrum.steps() + (category.steps() if category else []) + self.record.steps

    def to_json(self, language: Language = "en", verdict: Verdict | None = None) -> dict[str, Any]:
        """What ``base-shear`` or ``modal`` gives, less what it says of the place and of the files."""
        return {
            **(verdict or self.verdict).to_json(language),
            "edition": self.edition,
            **self.spectrum.hazard.to_json(),
            "evidence_label": text(f"evidence.{self.evidence}", language),
            "evidence_meaning": text(f"evidence.{self.evidence}_meaning", language),
            **self.spectrum.to_json(),
            "tl": self.spectrum.tl,
            **self._building_json(language),
            "notes": [note.to_json(language) for note in self.notes],
            "working": [step.to_json(language) for step in self.steps()],
        }

    def _category(self) -> Category | None:
        return design_category(self.spectrum, self.building.risk, tables_only=self.building.tables_only_kds)

    def _building_json(self, language: Language) -> dict[str, Any]:
        building, static, system = self.building, self.static, self.building.system
        return {
            "risk": building.risk,
            "use": building.use.id if building.use else None,
            "ie": static.ie,
            "kds": static.kds,
            "height": building.height,
            "weight": building.weight,
            "storey_count": building.storey_count,
            "system": system_json(system, static.permission, language, self.edition) if system else None,
            "system_allowed": static.permission.allowed if static.permission else None,
            **static.factors._asdict(),
            "rho": static.rho,
            "irregularities": None if static.irregularities is None else sorted(static.irregularities),
            "unchecked_irregularities": sorted(static.unchecked),
            "regularity": static.regularity.to_json(language) if static.regularity else [],
            "consequences": [consequence.to_json(language) for consequence in self.consequences],
            **static.period._asdict(),
            "sds_used": static.sds_used,
            "cs": self.cs,
            "cs_governs": static.cs.governs,
            "cs_bounds": static.cs.bounds,
            "v": self.v,
            "v_kds_a": static.v_kds_a,
            "k": static.k,
            "overturning": self.loads.moments[0] if self.loads.moments else None,
            "static_allowed": static.allowed,
            **self.scaling._asdict(),
            **(self.response.to_json() if self.response else {}),
            "storeys": [{key: getattr(storey, key) for key in storey.__slots__} for storey in self.storeys],
            "displacements": self.run,
            "drift_limit_ratio": self.drift.limit_ratio,
            "drift_ok": self.drift_ok,
            "theta_max": self.drift.theta_max,
            "stable": self.stable,
            "ev": self.ev,
            "cv": self.cv,
            "combinations": [
                combination.to_json(language, self.edition) for combination in self.combinations
            ],
            "unverified": self.record.unverified,
        }
