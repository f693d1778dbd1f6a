"""SNI 1726:2019."""

from __future__ import annotations

from .rules import Rules, Table

RULES = Rules(
    year=2019,
    title="SNI 1726:2019",
    fa=Table(
        "Tabel 6",
        (0.25, 0.5, 0.75, 1.0, 1.25, 1.5),
        {
            "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
            "SB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
            "SC": (1.3, 1.3, 1.2, 1.2, 1.2, 1.2),
            "SD": (1.6, 1.4, 1.2, 1.1, 1.0, 1.0),
            "SE": (2.4, 1.7, 1.3, 1.1, 0.9, 0.8),
        },
    ),
    fv=Table(
        "Tabel 7",
        (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
        {
            "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
            "SB": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
            "SC": (1.5, 1.5, 1.5, 1.5, 1.5, 1.4),
            "SD": (2.4, 2.2, 2.0, 1.9, 1.8, 1.7),
            "SE": (4.2, 3.3, 2.8, 2.4, 2.2, 2.0),
        },
    ),
    fpga=Table(
        "Tabel 10",
        (0.1, 0.2, 0.3, 0.4, 0.5, 0.6),
        {
            "SA": (0.8, 0.8, 0.8, 0.8, 0.8, 0.8),
            "SB": (0.9, 0.9, 0.9, 0.9, 0.9, 0.9),
            "SC": (1.3, 1.2, 1.2, 1.2, 1.2, 1.2),
            "SD": (1.6, 1.4, 1.3, 1.2, 1.1, 1.1),
            "SE": (2.4, 1.9, 1.6, 1.4, 1.2, 1.1),
        },
    ),
    clauses={
        "site_class": "6.1.3",
        "sf": "5.3.1, 6.10.1",
    },
    has_tl=True,
    unknown_soil_floor=1.2,
    has_unmeasured_rock=True,
    has_vertical_spectrum=True,
    has_near_fault_sites=True,
    sf_exceptions=("liquefiable", "plastic-clay", "thick-clay"),
    study_by_ranges=True,
    wall_constant=0.00058,
    true_wall_constant=0.0062,
    wall_period_height=36.6,
    low_rise_caps_sds=True,
    static_height=48.8,
    modal_share=1.0,
    drift_scale_if_s1_governs=True,
    h1b_sets_rho=True,
    transfer_overstrength=True,
    foundation_overstrength=True,
    has_precast_diaphragms=True,
    half_live_limit=4.78,
    interactive_wall_share=0.75,
)
