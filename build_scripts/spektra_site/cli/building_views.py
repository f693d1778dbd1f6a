"""The results for a building, as text."""

from __future__ import annotations

from sni1726.editions import TITLES
from sni1726.messages import text

from ..texts import Text
from .sheet import Figure, Result, Sheet
from .table_views import table_as_read

_MODES_SHOWN = 12


def scale_factor(sheet: Sheet) -> Figure:
    """The factor to type into an analysis program."""
    return "scale_factor", sheet.say("scale_factor"), ".5f"


def verdict(sheet: Sheet, result: Result) -> None:
    """Whether the structure is permitted, and each reason with its clause."""
    sheet.paragraphs(result["verdict"])
    sheet.paragraphs(*(_reason(sheet, reason) for reason in result["reasons"]), bullet="  * ")


def base_shear(sheet: Sheet, result: Result) -> None:
    """The base shear, the storeys with their checks, and the load combinations."""
    system = result["system"]
    sheet.paragraphs(system and f"{system['id']} {system['name']}")
    sheet.figures(result, _figures(sheet, [result]))
    downward = result["storeys"][::-1]
    storey = ("name", sheet.say("storey"), "")
    forces = [("force", "F (kN)", ".1f"), ("shear", "V (kN)", ".1f"), ("overturning", "M (kN m)", ".1f")]
    sheet.table(downward, [storey, ("elevation", "h (m)", ".2f"), ("weight", "w (kN)", ".1f"), *forces])
    drifts = [
        {**row, "drift": 1000 * row["drift"], "drift_limit": row["drift_limit"] and 1000 * row["drift_limit"]}
        for row in downward
        if row["drift"] is not None
    ]
    checks = [("drift", "Δ (mm)", ".1f"), ("drift_limit", "Δa (mm)", ".1f"), ("drift_ok", "Δ ≤ Δa", "")]
    sheet.table(drifts, [storey, *checks, ("theta", "θ", ".4f"), ("p_delta_factor", "P-Δ", ".3f")])
    bounds = [("diaphragm_force_min", "Fpx,min", ".1f"), ("diaphragm_force_max", "Fpx,max", ".1f")]
    diaphragms = [row for row in downward if row["diaphragm_force"] is not None]
    basic = ("diaphragm_force_unbounded", "Fpx,0", ".1f")
    sheet.table(diaphragms, [storey, basic, *bounds, ("diaphragm_force", "Fpx (kN)", ".1f")])
    _consequences(sheet, result)
    shown = [one for one in result["combinations"] if result["in_full"] or one["method"] == "strength"]
    sheet.table(shown, [("name", "", ""), ("text", sheet.say("combinations"), "")], left=(0, 1))
    sheet.paragraphs(_say(sheet, "more_combinations") if shown != result["combinations"] else None)
    table_as_read(sheet, result)


def modal(sheet: Sheet, result: Result) -> None:
    """The first modes and their combination, then the scaled results."""
    columns = [("periods", "T (s)", ".4f"), ("mass_ratios", sheet.say("mass"), ".1%")]
    columns += [("cumulative_mass_ratios", "Σ", ".1%"), ("modal_sa", "Sa (g)", ".4f")]
    columns += [("modal_shears", "V (kN)", ".1f")]
    count = min(len(result["periods"]), max(_MODES_SHOWN, result["modes_for_90"]))
    modes = [{"mode": i + 1, **{key: result[key][i] for key, _, _ in columns}} for i in range(count)]
    sheet.table(modes, [("mode", sheet.say("mode"), "d"), *columns])
    sheet.figures(result, [("v_srss", "V SRSS (kN)", ".1f"), ("v_cqc", "V CQC (kN)", ".1f")])
    base_shear(sheet, result)


def editions(sheet: Sheet, result: Result) -> None:
    """One building under each edition, side by side."""
    known = [entry["result"] for entry in result["editions"] if entry["result"]]
    rows = [
        [heading, *(sheet.cell(one.get(key), spec) for one in known)]
        for key, heading, spec in [("evidence_label", sheet.say("evidence"), ""), *_figures(sheet, known)]
        if any(one.get(key) is not None for one in known)
    ]
    verdicts = [
        _say(sheet, "undecided") if one["permitted"] is None else sheet.cell(one["permitted"])
        for one in known
    ]
    sheet.grid(
        [["", *(TITLES[one["edition"]] for one in known)], [_say(sheet, "permitted"), *verdicts], *rows]
    )
    changes = [
        {**change, "name": f"{change['to']} / {change['from']}"}
        for change in result["changes"]
        if change["map_known"]
    ]
    ratios = [("v_ratio", "V", ".3f"), ("v_modal_min_ratio", sheet.say("v_modal_min"), ".3f")]
    sheet.table(changes, [("name", sheet.say("ratio"), ""), *ratios])
    reasons = [f"{entry['edition']}: {entry['reason']}" for entry in result["editions"] if entry["reason"]]
    reasons += [
        f"{one['edition']}: {_reason(sheet, reason)}"
        for one in known
        for reason in one["reasons"]
        if reason["effect"] in ("bars", "unknown")
    ]
    cautions = [
        f"{one['edition']}: {note['message']}"
        for one in known
        for note in one["notes"]
        if note["level"] == "warning"
    ]
    sheet.paragraphs(*reasons, *cautions, bullet="! ")
    table_as_read(sheet, known[0])


def _say(sheet: Sheet, code: str, **values: object) -> str:
    return Text(f"building_sheet.{code}", **values).text(sheet.language)


def _reason(sheet: Sheet, reason: Result) -> str:
    effect = text(f"verdict.effect_{reason['effect']}", sheet.language)
    return f"{effect} [{reason['clause']}]: {reason['message']}"


def _consequences(sheet: Sheet, result: Result) -> None:
    if rows := result["consequences"]:
        sheet.paragraphs(_say(sheet, "consequences", kds=result["kds"]))
        sheet.paragraphs(
            *(f"{row['irregularity']} [{row['clause']}]: {row['text']}" for row in rows), bullet="  * "
        )


def _figures(sheet: Sheet, results: list[Result]) -> list[Figure]:
    old = any(result["edition"] == 2002 for result in results)
    return [
        ("site_class", sheet.say("site_class"), ""),
        ("sds", "SDS, Am (g)" if old else "SDS (g)", ".3f"),
        ("sd1", "SD1, Ar (g)" if old else "SD1 (g)", ".3f"),
        ("risk", sheet.say("risk"), ""),
        ("kds", "KDS", ""),
        ("system_allowed", sheet.say("system_allowed"), ""),
        ("ie", "Ie", ".2f"),
        ("r", "R", "g"),
        ("omega0", "Ω0", "g"),
        ("cd", "Cd", "g"),
        ("rho", "ρ", "g"),
        ("ta", "Ta (s)", ".3f"),
        ("cu", "Cu", ".2f"),
        ("t", "T (s)", ".3f"),
        ("cs", "Cs", ".4f"),
        ("weight", "W (kN)", ".1f"),
        ("v", "V (kN)", ".1f"),
        ("v_kds_a", "KDS A: 0.01 W (kN)", ".1f"),
        ("k", "k", ".3f"),
        ("static_allowed", sheet.say("static_allowed"), ""),
        ("v_modal_min", sheet.say("v_modal_min"), ".1f"),
        ("modal_scale", sheet.say("modal_scale"), ".4f"),
        scale_factor(sheet),
    ]
