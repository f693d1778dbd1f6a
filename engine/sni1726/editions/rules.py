"""What can differ between editions. The rest of the engine asks this, and never compares a year."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from sni1726._core.numeric import interpolate


@dataclass(frozen=True, slots=True)
class Table:
    """A coefficient by site class, against a mapped acceleration in g."""

    name: str
    columns: tuple[float, ...]
    rows: Mapping[str, tuple[float, ...]]

    def read(self, site_class: str, acceleration: float) -> float:
        """The coefficient, linear between columns and flat beyond them."""
        return interpolate(acceleration, self.columns, self.rows[site_class])


@dataclass(frozen=True, slots=True, kw_only=True)
class RecordRules:
    """How pairs of ground motions are scaled."""

    fewest: int
    to_mcer: bool
    """The target is the MCER spectrum, not the design one."""
    srss: bool
    """A pair's spectrum is the SRSS of its components', not that of the maximum direction."""
    floor: float
    """The share of the target that the mean must reach at every period."""
    range_end: float
    """The end of the range, as a multiple of the first period."""
    takes_in_modes: bool = False
    """The range must take in the modes that reach 90% of the mass."""
    mean_from: int | None = None
    """With fewer pairs than this, the design takes the worst response and not the mean."""
    fault_distance: float | None = None
    """Within this distance (km) of an active fault, the fault-normal components must reach MCER."""


@dataclass(frozen=True, slots=True)
class Rules:
    """One edition, with no optional rule by default. ``clauses`` has those that the notes cite."""

    fa: Table
    fv: Table
    fpga: Table
    clauses: Mapping[str, str]
    has_tl: bool
    unknown_soil_floor: float | None
    _: KW_ONLY
    year: int = 0
    title: str = ""
    fault_note: str = "category.active_fault_2019"
    """The code of the warning that KDS E and F may not stand on an active fault."""
    follows: int | None = None
    """The edition whose clause numbers it takes in the working, but for those in ``renumbered``."""
    renumbered: Mapping[str, str] = field(default_factory=dict)
    interpreted: tuple[str, ...] = ()
    """The topics of its provisions for buildings that had to be interpreted."""
    unverified: tuple[str, ...] = ()
    """Those that no source confirms."""
    zoned: bool = False
    """The hazard is a zone. There is no Ss, KDS, Cd or P-delta, and the static method is its own."""

    # The site and its spectrum.
    blows_cap: float = 300.0
    """The most that a layer's N counts for, in blows per metre."""
    has_unmeasured_rock: bool = False
    """Rock whose vs was not measured has coefficients of 1.0 by a clause of its own."""
    has_vertical_spectrum: bool = False
    has_near_fault_sites: bool = False
    sf_exceptions: tuple[str, ...] = ()
    """The reasons for class SF that have a way out of a site response analysis."""
    liquefiable_keeps_class: bool = False
    """The exception takes the class that the profile would otherwise have, not the larger of SD and SE."""
    study_by_ranges: bool = False
    """A study's SDS and SD1 are peaks over ranges of periods, not its values at 0.2, 1 and 2 s."""

    # Buildings.
    use_risks: Mapping[str, str] = field(default_factory=dict)
    """The uses whose risk category is not the one in ``USES``."""
    wall_constant: float = 0.0
    """The constant of Ta by the walls, as printed."""
    true_wall_constant: float | None = None
    """What that constant should be, where it is misprinted. A relief for a short period goes by this one."""
    wall_period_height: float | None = None
    """The greatest height (m) for Ta by the walls."""
    has_wall_heights: bool = False
    """Each wall's term in Cw takes its own height."""
    every_storey_3_m: bool = False
    """Ta = 0.1 N needs 3 m in every storey, not on average."""
    low_rise_caps_sds: bool = False
    """The relief for low buildings caps SDS, in Ev too, on six conditions. Otherwise it caps Ss, on three."""
    static_height: float | None = None
    """Up to this height (m) the static method needs no short period, and above it full regularity."""
    light_frames_static: bool = False
    """Light-frame construction may always use the static method."""
    modal_share: float = 1.0
    """The share of the static base shear that a modal one must reach."""
    drift_scale_if_s1_governs: bool = False
    """Modal drifts are scaled only where the bound by S1 sets Cs, and not wherever that bound applies."""
    accidental_torsion_always: bool = False
    """Accidental torsion enters the design of every building whose diaphragms are not flexible."""
    h5_includes_asymmetry: bool = False
    h1b_sets_rho: bool = False
    """The text itself sets ρ = 1.3 for extreme torsion. Otherwise that is a reading."""
    transfer_overstrength: bool = False
    """A diaphragm's transfer forces take Ω0 with H4, not the structure's ρ."""
    foundation_overstrength: bool = False
    """Every foundation takes the combinations with overstrength."""
    has_precast_diaphragms: bool = False
    ev_optional_sds: float | None = None
    """Ev may be zero up to this SDS (g). With None, it may be in KDS B."""
    half_live_limit: float = 0.0
    """The greatest live load (kPa) that may take a factor of 0.5."""
    interactive_wall_share: float | None = None
    """The share of a storey's shear that the walls of a wall-frame interactive system must carry."""

    # Components, non-building structures and records.
    changed_rows: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    """By id, the fields that differ from those in ``COMPONENTS`` or ``STRUCTURES``."""
    absent_rows: Mapping[str, str | None] = field(default_factory=dict)
    """The ids that its tables lack, each with the row that covers it, if one does."""
    has_anchor_overstrength: bool = False
    exempts_light_components: bool = False
    """A light mechanical component is exempt whatever its Ip."""
    has_tank_rules: bool = False
    """It has clauses on tanks, and lower minimums for tanks and chimneys to a reference standard."""
    bars_shallow_foundations: bool = False
    """A non-building structure on liquefiable soil may not simply stand on shallow foundations."""
    records: RecordRules | None = None
