"""A building storey by storey, in one direction: forces, drifts, stability and diaphragms."""

from __future__ import annotations

import math

from sni1726.messages import Language
from spektra_app.results.blocks import Block, Chart, Figures, Mark, Paragraph, Series

from .parts import MILLIMETRES, Column, Result, Voice, figures, stamp, tabulated
from .steps import working


def storey_forces(result: Result, language: Language, about: str = "") -> list[Block]:
    """The lateral forces, shears and overturning moments. Those of a modal analysis are scaled."""
    say, storeys = Voice(language, about), result["storeys"]
    numbers = Figures(figures(result, ("k", "k", ".3f", ""), ("overturning", "M", ".1f", "kN·m")))
    static: list[Block] = [] if "shapes" in result else [numbers, working(result, "storey_forces")]
    if not storeys:
        return say.section("storey_forces", *static)
    columns = [
        Column("name", say("storey")),
        Column("elevation", say("elevation"), ".2f"),
        Column("weight", "wx (kN)", ".1f"),
        Column("force", "Fx (kN)", ".1f"),
        Column("shear", "Vx (kN)", ".1f"),
        Column("overturning", say("overturning"), ".1f"),
        Column("force_kds_a", "Fx, KDS A (kN)", ".1f"),
    ]
    forces = Series(
        "",
        [value for storey in storeys for value in (0, storey["force"], math.nan)],
        [storey["elevation"] for storey in storeys for _ in range(3)],
    )
    caption = say.title("modal_forces" if "shapes" in result else "static_forces")
    return say.section(
        "storey_forces",
        *static,
        tabulated(caption, storeys[::-1], columns),
        diagram(result, say, "force_chart", "Fx (kN)", forces),
        diagram(result, say, "shear_chart", "Vx (kN)", _stepped(result, "shear")),
    )


def drift(result: Result, language: Language, about: str = "") -> list[Block]:
    """Each storey's design drift against its limit."""
    say, storeys = Voice(language, about), result["storeys"]
    if all(storey["drift"] is None for storey in storeys):
        return say.section("drift", _unchecked(say, "drift_needs"), working(result, "drift"))
    columns = [
        Column("name", say("storey")),
        Column("height", "hsx (m)", ".2f"),
        Column("drift_elastic", say("elastic_drift"), ".2f", MILLIMETRES),
        Column("service_limit", say("service_limit"), ".2f", MILLIMETRES),
        Column("drift", say("design_drift"), ".2f", MILLIMETRES),
        Column("drift_limit", say("allowed_drift"), ".2f", MILLIMETRES),
        Column("outcome", say("outcome")),
    ]
    rows = [{**storey, "outcome": Mark(storey["drift_ok"])} for storey in storeys[::-1]]
    design = _stepped(result, "drift", MILLIMETRES)._replace(label=say("design"))
    limit = _limit(_stepped(result, "drift_limit", MILLIMETRES), say("limit"))
    return say.section(
        "drift",
        Paragraph(say(f"drifts_{result['displacements']}")) if result["displacements"] else None,
        working(result, "drift"),
        tabulated(say.title("drift"), rows, columns),
        diagram(result, say, "drift", "Δ (mm)", design, limit),
    )


def p_delta(result: Result, language: Language, about: str = "") -> list[Block]:
    """Each storey's stability coefficient against its limit. The 2002 edition has no such check."""
    say, storeys = Voice(language, about), result["storeys"]
    if result["edition"] == 2002:
        return []
    if all(storey["theta"] is None for storey in storeys):
        return say.section("p_delta", _unchecked(say, "p_delta_needs"), working(result, "p_delta"))
    columns = [
        Column("name", say("storey")),
        Column("theta", "θ", ".4f"),
        Column("theta_max", "θmax", ".4f"),
        Column("p_delta_factor", say("p_delta_factor"), ".3f"),
        Column("outcome", say("outcome")),
    ]
    rows = [
        {**storey, "theta_max": result["theta_max"], "outcome": _stability(storey["p_delta"], say)}
        for storey in storeys[::-1]
    ]
    top = storeys[-1]["elevation"]
    limit = _limit(Series("", [result["theta_max"]] * 2, [0, top]), "θmax")
    return say.section(
        "p_delta",
        working(result, "p_delta"),
        tabulated(say.title("stability"), rows, columns),
        diagram(result, say, "stability", "θ", _stepped(result, "theta")._replace(label="θ"), limit),
    )


def diaphragms(result: Result, language: Language, about: str = "") -> list[Block]:
    """Each level's diaphragm force between its bounds."""
    say = Voice(language, about)
    storeys = [storey for storey in result["storeys"] if storey["diaphragm_force"] is not None]
    if not storeys:
        return []
    columns = [
        Column("name", say("storey")),
        Column("weight", "wpx (kN)", ".1f"),
        Column("diaphragm_force_unbounded", say("unbounded"), ".1f"),
        Column("diaphragm_force_min", "Fpx,min (kN)", ".1f"),
        Column("diaphragm_force_max", "Fpx,max (kN)", ".1f"),
        Column("diaphragm_force", "Fpx (kN)", ".1f"),
    ]
    levels = [storey["elevation"] for storey in storeys]
    force, least, most = (
        Series(label, [storey[f"diaphragm_force{end}"] for storey in storeys], levels)
        for label, end in (("Fpx", ""), ("", "_min"), ("", "_max"))
    )
    chart = diagram(
        result, say, "diaphragms", "Fpx (kN)", force, _limit(least, say("bounds")), _limit(most, "")
    )
    return say.section(
        "diaphragms",
        working(result, "diaphragms"),
        tabulated(say.title("diaphragms"), storeys[::-1], columns),
        chart if len(storeys) > 1 else None,
    )


def diagram(result: Result, say: Voice, caption: str, x_label: str, *series: Series) -> Chart:
    """A chart over the building's height."""
    own = Voice(say.language)
    graded = stamp(result)._replace(text=own("graded", grade=result["evidence_label"].lower()))
    return Chart(say.title(caption), x_label, own("elevation"), series, "height", graded)


def _stepped(result: Result, key: str, scale: float = 1) -> Series:
    """A value that holds over the height of each storey."""
    storeys = result["storeys"]
    values = [math.nan if storey[key] is None else storey[key] * scale for storey in storeys]
    ends = [(storey["elevation"] - storey["height"], storey["elevation"]) for storey in storeys]
    return Series("", [value for value in values for _ in range(2)], [end for pair in ends for end in pair])


def _limit(series: Series, label: str) -> Series:
    return series._replace(label=label, style="dashed", colour="error")


def _unchecked(say: Voice, needs: str) -> Paragraph:
    return Paragraph(f"{say('unchecked')} {say(needs)}")


def _stability(outcome: str | None, say: Voice) -> Mark:
    return Mark(outcome != "unstable", say(f"p_delta_{outcome}")) if outcome else Mark(None)
