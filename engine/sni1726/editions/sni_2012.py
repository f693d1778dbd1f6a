"""SNI 1726:2012."""

from __future__ import annotations

from .rules import Rules, Table

_FA = {
    "SA": (0.8, 0.8, 0.8, 0.8, 0.8),
    "SB": (1.0, 1.0, 1.0, 1.0, 1.0),
    "SC": (1.2, 1.2, 1.1, 1.0, 1.0),
    "SD": (1.6, 1.4, 1.2, 1.1, 1.0),
    "SE": (2.5, 1.7, 1.2, 0.9, 0.9),
}

RULES = Rules(
    year=2012,
    title="SNI 1726:2012",
    fa=Table("Tabel 4", (0.25, 0.5, 0.75, 1.0, 1.25), _FA),
    fv=Table(
        "Tabel 5",
        (0.1, 0.2, 0.3, 0.4, 0.5),
        {
            "SA": (0.8, 0.8, 0.8, 0.8, 0.8),
            "SB": (1.0, 1.0, 1.0, 1.0, 1.0),
            "SC": (1.7, 1.6, 1.5, 1.4, 1.3),
            "SD": (2.4, 2.0, 1.8, 1.6, 1.5),
            "SE": (3.5, 3.2, 2.8, 2.4, 2.4),
        },
    ),
    fpga=Table("Tabel 8", (0.1, 0.2, 0.3, 0.4, 0.5), _FA),
    clauses={
        "site_class": "6.1.2",
        "sf": "5.3.1, 6.10.1",
    },
    has_tl=False,
    unknown_soil_floor=None,
    sf_exceptions=("liquefiable",),
    liquefiable_keeps_class=True,
    use_risks={"worship": "III"},
    wall_constant=0.0062,
    has_wall_heights=True,
    every_storey_3_m=True,
    light_frames_static=True,
    modal_share=0.85,
    accidental_torsion_always=True,
    h5_includes_asymmetry=True,
    ev_optional_sds=0.125,
    half_live_limit=5.0,
)
