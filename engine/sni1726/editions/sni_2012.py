"""SNI 1726:2012."""

from __future__ import annotations

from math import inf

from .rules import RecordRules, Rules, Table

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
    interpreted=(
        "row_b24",
        "omega0_b10",
        "light_frame_limit",
        "dual_braced_period",
        "cu_between",
        "drift_scale",
        "rho_torsion",
    ),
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
        "liquefaction": "6.7.3",
        "systems_table": "Tabel 9",
        "redundancy_table": "Tabel 12",
        "combined_modes": "7.9.3",
        "half_live": "4.2.2",
        "irregularities": "7.3.2, Tabel 10, Tabel 11",
        "static_method": "7.6, Tabel 13",
        "architectural_table": "Tabel 18",
        "mechanical_table": "Tabel 19",
        "like_table": "Tabel 20",
        "unlike_table": "Tabel 21",
        "nonbuilding": "10.2.1",
        "nonbuilding_period": "10.2.5",
        "nonbuilding_weight": "10.2.4",
        "nonbuilding_carried": "10.1.3",
        "nonbuilding_rho": "7.3.4.1",
        "rayleigh_equation": "76",
        "records_choice": "11.1.3",
        "records_range": "11.1.3.2",
        "records_scaling": "11.1.3.2",
        "records_orientation": "11.1.3.2",
    },
    has_tl=False,
    unknown_soil_floor=None,
    fault_note="category.active_fault_2012",
    blows_cap=305.0,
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
    changed_rows={
        **{row: {"remark": ""} for row in ("AR.14", "AR.18", "NB.1", "NB.9", "NN.17")},
        "AR.15": {"called": "AR.15_any"},
        "AR.21": {"rp": 2.5},
        "ME.28": {"rp": 3, "remark": ""},
        "NB.10": {"limits": (inf, inf, 10, 10, 10)},
        "NN.10": {"called": "NN.10_or_stack"},
        "NN.11": {"called": "NN.11_any", "limits": (inf, inf, inf, 15, 15), "remark": ""},
        "NN.13": {"limits": (inf, inf, 15, 15, 15)},
        "NN.14": {"called": "NN.14_any"},
        "NN.34": {"r": 3.5},
    },
    absent_rows={
        **dict.fromkeys(("AR.29", "ME.3", *(f"NB.{n}" for n in range(2, 9)), "NN.21")),
        "AR.16": "AR.15",
        "NN.12": "NN.11",
        "NN.15": "NN.16",
        "NN.33": "NN.35",
    },
    records=RecordRules(
        fewest=3, to_mcer=False, srss=True, floor=1.0, range_end=1.5, mean_from=7, fault_distance=5.0
    ),
)
