"""A building storey by storey, in one direction: modes, forces, drifts, stability and diaphragms."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import zip_longest

from spektra_app.results.blocks import Block, Chart, Detail, Mark, Series, Table, number
from spektra_app.results.describing import (
    MILLIMETRES,
    Column,
    Fields,
    Voice,
    records,
    section,
    stamp,
    tabulated,
)

STOREY = ("Tingkat", "Storey")
ELEVATION = ("Elevasi (m)", "Elevation (m)")
_MODES_DRAWN = 3
_P_DELTA = {
    "negligible": ("diabaikan", "negligible"),
    "amplify": ("diperbesar {factor:.3f}", "amplified by {factor:.3f}"),
    "unstable": ("TIDAK stabil", "NOT stable"),
}


def sections(result: Fields, say: Voice, modal_shears: Sequence[float] = ()) -> list[Block]:
    """Nothing where the storeys are not known. The forces of a modal analysis are scaled.

    ``modal_shears`` are a model's storey shears at the scale g Ie / R, from the bottom up.
    """
    if not result["storeys"]:
        return []
    if "shapes" in result:
        modal_shears = [storey["shear"] / result["modal_scale"] for storey in result["storeys"]]
    result = {**result, "storeys": _with_shears(result, modal_shears)}
    downward = [{**storey, "hooks": {"storey": storey["name"]}} for storey in result["storeys"][::-1]]
    return [
        *section(say.title("Ragam getar", "Modes"), _modes(result, say) if "shapes" in result else None),
        *section(
            say.title("Hasil tiap tingkat", "Storey by storey"),
            *_diagrams(result, say),
            _forces(result, downward, say),
        ),
        *section(
            say.title("Simpangan dan stabilitas", "Drift and stability"), _drifts(result, downward, say)
        ),
        Detail(say.title("Gaya diafragma", "Diaphragm forces"), [_diaphragms(downward, say)], "diaphragms"),
    ]


def diagram(result: Fields, say: Voice, caption: str, x_label: str, *series: Series) -> Chart:
    """A chart over the building's height."""
    graded = stamp(result)._replace(
        text=say("Nilai gempa: {grade}", "Hazard: {grade}", grade=result["evidence_label"].lower())
    )
    return Chart(caption, x_label, say(*ELEVATION), series, "height", graded)


def stepped(label: str, storeys: Sequence[Fields], key: str, scale: float = 1) -> Series:
    """A value that holds over the height of each storey."""
    values = [math.nan if storey[key] is None else storey[key] * scale for storey in storeys]
    ends = [(storey["elevation"] - storey["height"], storey["elevation"]) for storey in storeys]
    return Series(
        label, [value for value in values for _ in range(2)], [end for pair in ends for end in pair]
    )


def _with_shears(result: Fields, modal_shears: Sequence[float]) -> list[Fields]:
    scale = result["modal_scale"]
    return [
        {**storey, "dynamic": shear, "scaled": shear and scale and shear * scale}
        for storey, shear in zip_longest(result["storeys"], modal_shears)
    ]


def _shears(storeys: Sequence[Fields], say: Voice) -> list[Series]:
    """Static against dynamic against scaled, as far as they are known."""
    if storeys[0]["dynamic"] is None:
        return [stepped("", storeys, "shear")]
    lines = [
        stepped(say("Statik", "Static"), storeys, "static_shear")._replace(style="dashed", colour="se"),
        stepped(say("Dinamik", "Dynamic"), storeys, "dynamic")._replace(style="dotted", colour="muted"),
    ]
    return lines + ([stepped(say("Terskala", "Scaled"), storeys, "scaled")] if storeys[0]["scaled"] else [])


def _modes(result: Fields, say: Voice) -> Table:
    columns = [
        Column("periods", "T (s)", ".4f"),
        Column("mass_ratios", say("Partisipasi massa", "Mass ratio"), ".1%"),
        Column("cumulative_mass_ratios", say("Kumulatif", "Cumulative"), ".1%"),
        Column("modal_sa", "Sa (g)", ".3f"),
        Column("modal_shears", "V (kN)", ".1f"),
    ]
    modes = records(result, *(column.key for column in columns))
    rows = [{**mode, "mode": str(n), "hooks": {"mode": n}} for n, mode in enumerate(modes, 1)]
    return tabulated(
        say.title("Periode dan massa ragam", "Periods and masses"),
        rows,
        [Column("mode", say("Ragam", "Mode")), *columns],
    )


def _diagrams(result: Fields, say: Voice) -> list[Chart]:
    """The mode shapes or else the forces, the shears, and the drifts against their limit."""
    storeys = result["storeys"]
    levels = [storey["elevation"] for storey in storeys]
    if "shapes" in result:
        drawn = enumerate(result["shapes"][:_MODES_DRAWN], 1)
        shapes = [Series(str(n), [0, *shape], [0, *levels]) for n, shape in drawn]
        first = diagram(result, say, say.title("Bentuk ragam", "Mode shapes"), "φ", *shapes)
    else:
        bars = [value for storey in storeys for value in (0, storey["force"], math.nan)]
        forces = Series("", bars, [level for level in levels for _ in range(3)])
        first = diagram(result, say, say.title("Gaya tingkat", "Storey forces"), "Fx (kN)", forces)
    charts = [
        first,
        diagram(result, say, say.title("Geser tingkat", "Storey shears"), "Vx (kN)", *_shears(storeys, say)),
    ]
    if any(storey["drift"] is not None for storey in storeys):
        design = stepped(say("Desain", "Design"), storeys, "drift", MILLIMETRES)
        limit = stepped(say("Batas", "Limit"), storeys, "drift_limit", MILLIMETRES)
        dashed = limit._replace(style="dashed", colour="error")
        charts.append(
            diagram(
                result,
                say,
                say.title("Simpangan terhadap batasnya", "Drift against its limit"),
                "Δ (mm)",
                design,
                dashed,
            )
        )
    return charts


def _forces(result: Fields, storeys: Sequence[Fields], say: Voice) -> Table:
    compared = [
        Column("static_shear", say("Vx statik (kN)", "Static Vx (kN)"), ".1f"),
        Column("dynamic", say("Vx dinamik (kN)", "Dynamic Vx (kN)"), ".1f", keyed=False),
        Column("scaled", say("Vx terskala (kN)", "Scaled Vx (kN)"), ".1f", keyed=False),
    ]
    columns = [
        Column("name", say(*STOREY)),
        Column("elevation", say(*ELEVATION), ".2f"),
        Column("weight", "wx (kN)", ".1f", keyed=False),
        Column("force", "Fx (kN)", ".1f"),
        Column("shear", "Vx (kN)", ".1f"),
        *(compared[:2] if "shapes" in result else compared[1:]),
        Column("overturning", say("Momen guling (kN·m)", "Overturning (kN·m)"), ".0f", keyed=False),
        Column("force_kds_a", "Fx, KDS A (kN)", ".1f"),
    ]
    caption = say.title("Gaya lateral ekivalen setiap tingkat", "Equivalent lateral forces by storey")
    if storeys[0]["dynamic"] is not None:
        caption = say.title(
            "Gaya statik dan geser dinamik setiap tingkat", "Static forces and dynamic shears by storey"
        )
    if "shapes" in result:
        caption = say.title("Gaya terskala setiap tingkat", "Scaled forces by storey")
    return tabulated(caption, storeys, columns)


def _drifts(result: Fields, storeys: Sequence[Fields], say: Voice) -> Table | None:
    if all(storey["drift"] is None for storey in storeys):
        return None
    columns = [
        Column("name", say(*STOREY)),
        Column("drift_elastic", say("Δ elastik (mm)", "Elastic Δ (mm)"), ".2f", MILLIMETRES),
        Column("service_limit", say("Batas layan (mm)", "Service limit (mm)"), ".2f", MILLIMETRES),
        Column("drift", say("Δ desain (mm)", "Design Δ (mm)"), ".2f", MILLIMETRES),
        Column("drift_limit", say("Δ izin (mm)", "Allowed Δ (mm)"), ".2f", MILLIMETRES),
        Column("outcome", say("Cek", "Check")),
        Column("theta", f"θ (θmax {number(result['theta_max'], '.3f', say.language)})", ".4f", keyed=False),
        Column("stability", "P-delta"),
    ]
    rows = [
        {**storey, "outcome": Mark(storey["drift_ok"]), "stability": _stability(storey, say)}
        for storey in storeys
    ]
    caption = say.title("Simpangan, metode statik", "Drifts, static method")
    if result["displacements"] == "modal":
        caption = say.title("Simpangan, analisis ragam", "Drifts, modal analysis")
    return tabulated(caption, rows, columns)


def _stability(storey: Fields, say: Voice) -> Mark | None:
    outcome = storey["p_delta"]
    return (
        Mark(outcome != "unstable", say(*_P_DELTA[outcome], factor=storey["p_delta_factor"]))
        if outcome
        else None
    )


def _diaphragms(storeys: Sequence[Fields], say: Voice) -> Table:
    columns = [
        Column("name", say(*STOREY)),
        Column("weight", "wpx (kN)", ".1f", keyed=False),
        Column("diaphragm_force_unbounded", say("Sebelum dibatasi (kN)", "Before bounds (kN)"), ".1f"),
        Column("diaphragm_force_min", "Fpx,min (kN)", ".1f"),
        Column("diaphragm_force_max", "Fpx,max (kN)", ".1f"),
        Column("diaphragm_force", "Fpx (kN)", ".1f"),
    ]
    rows = [storey for storey in storeys if storey["diaphragm_force"] is not None]
    return tabulated(say.title("Fpx di antara batasnya", "Fpx between its bounds"), rows, columns)
