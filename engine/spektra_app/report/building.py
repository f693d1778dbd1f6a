"""The sections of a building's chapter, for one direction.

Each takes a result shaped like that of ``base-shear``, and gives nothing where it does not apply.
"""

from __future__ import annotations

from itertools import groupby
from operator import itemgetter

from sni1726.messages import Language, text
from spektra_app.results.blocks import Amount, Block, Figure, Figures, Paragraph, Series, Table, number

from .parts import MILLIMETRES, Column, Result, Voice, figures, tabulated
from .steps import working
from .storeys import diagram, diaphragms, drift, p_delta, storey_forces
from .verdicts import verdicts

__all__ = [
    "SECTIONS",
    "base_shear",
    "combinations",
    "diaphragms",
    "drift",
    "irregularities",
    "modes",
    "p_delta",
    "period",
    "reasons",
    "scaling",
    "storey_forces",
    "system",
    "verdicts",
]

_MODES_DRAWN = 3


def system(result: Result, language: Language, about: str = "") -> list[Block]:
    """The system's factors, and each rule that bears on whether the structure is permitted."""
    say, chosen = Voice(language, about), result["system"]
    numbers = figures(
        result,
        ("r", "R", ".2f", ""),
        ("omega0", "Ω0", ".2f", ""),
        ("cd", "Cd", ".2f", ""),
        ("ie", "I" if result["edition"] == 2002 else "Ie", ".2f", ""),
        ("rho", "ρ", ".1f", ""),
        ("height", "hn", ".2f", "m"),
    )
    return say.section(
        "system",
        Paragraph(f"{chosen['id']} {chosen['name']}." if chosen else say("no_system")),
        Figures(numbers),
        working(result, "system"),
        reasons(result, language, about),
    )


def reasons(result: Result, language: Language, about: str = "") -> Table:
    """Each rule that bears on whether the structure is permitted."""
    say = Voice(language, about)
    rows = [
        [text(f"verdict.effect_{reason['effect']}", language), reason["message"], reason["clause"]]
        for reason in result["reasons"]
    ]
    return Table(say.title("reasons"), [say("effect"), say("rule"), say("clause")], rows)


def irregularities(result: Result, language: Language, about: str = "") -> list[Block]:
    """What each irregularity requires in this design category."""
    say = Voice(language, about)
    if result["edition"] == 2002:
        return []
    found, open_types = result["irregularities"], result["unchecked_irregularities"]
    if found:
        state = say("irregular", types=found)
    else:
        state = say("regular" if found == [] and not open_types else "none_found")
    if open_types:
        state += " " + say("irregularities_open", types=open_types)
    rows = []
    for kind, group in groupby(result["consequences"], itemgetter("irregularity")):
        first, *others = group
        storeys = ", ".join(first["storeys"]) or None
        rows.append({**first, "type": f"{first['name']} ({kind})", "storeys": storeys})
        rows += [{**each, "type": "", "storeys": storeys and ""} for each in others]
    columns = [
        Column("type", say("irregularity")),
        Column("storeys", say("storey")),
        Column("text", say("requirement")),
        Column("clause", say("clause")),
    ]
    return say.section(
        "irregularities", Paragraph(state), tabulated(say.title("consequences"), rows, columns)
    )


def period(result: Result, language: Language, about: str = "") -> list[Block]:
    """The period used, between the approximate one and its cap."""
    say = Voice(language, about)
    numbers = figures(
        result,
        ("ta", "Ta", ".3f", "s"),
        ("cu", "Cu", ".2f", ""),
        ("t_max", "Tmax", ".3f", "s"),
        ("t_computed", say("t_computed"), ".3f", "s"),
        ("t", say("t_used"), ".3f", "s"),
    )
    return say.section("period", Figures(numbers), working(result, "period"))


def base_shear(result: Result, language: Language, about: str = "") -> list[Block]:
    """Cs within its bounds, and the static base shear."""
    say = Voice(language, about)
    numbers = figures(
        result,
        ("cs", "Cs", ".4f", ""),
        ("weight", "W", ".1f", "kN"),
        ("v", "V", ".1f", "kN"),
        ("v_kds_a", "V, KDS A", ".1f", "kN"),
    )
    if "shapes" not in result:
        return say.section("base_shear", Figures(numbers), working(result, "base_shear"))
    steps = working(result, "base_shear", "storey_forces")
    return say.section("base_shear", Paragraph(say("at_first_mode")), Figures(numbers), steps)


def modes(result: Result, language: Language, about: str = "") -> list[Block]:
    """The modes of a shear building, and their combination."""
    say = Voice(language, about)
    if "shapes" not in result:
        return []
    columns = [
        Column("periods", "T (s)", ".4f"),
        Column("mass_ratios", say("mass"), ".1%"),
        Column("cumulative_mass_ratios", say("mass_sum"), ".1%"),
        Column("modal_sa", "Sa (g)", ".3f"),
        Column("modal_shears", "V (kN)", ".1f"),
    ]
    rows = [
        {"mode": str(n + 1), **{column.key: result[column.key][n] for column in columns}}
        for n in range(len(result["periods"]))
    ]
    levels = [0, *(storey["elevation"] for storey in result["storeys"])]
    shapes = [
        Series(f"{say('mode')} {n}", [0, *shape], levels)
        for n, shape in enumerate(result["shapes"][:_MODES_DRAWN], 1)
    ]
    return say.section(
        "modes",
        tabulated(say.title("modes"), rows, [Column("mode", say("mode")), *columns]),
        diagram(result, say, "shapes", "φ", *shapes),
        Figures(figures(result, ("v_srss", "Vt,SRSS", ".1f", "kN"), ("v_cqc", "Vt,CQC", ".1f", "kN"))),
        working(result, "modes"),
    )


def scaling(result: Result, language: Language, about: str = "") -> list[Block]:
    """The least modal base shear, and the scale factor to type into the analysis program."""
    say = Voice(language, about)
    numbers = figures(
        result,
        ("v_modal_min", "Vmin", ".1f", "kN"),
        ("v_modal", "Vt", ".1f", "kN"),
        ("modal_scale", say("modal_scale"), ".4f", ""),
        ("v_design", "Vd", ".1f", "kN"),
    )
    factor, share = result["scale_factor"], 100 * (result["modal_share"] or 1)
    stage = say("first_factor") if result["v_modal"] is None else say("final_factor", share=share)
    remark = f"{number(factor and factor * MILLIMETRES, '.2f', language)} mm/s²; {stage}"
    typed = (
        [Figure("scale_factor", say("scale_factor"), Amount(factor, ".4f"), "m/s²", remark)] if factor else []
    )
    return say.section("scaling", Figures(numbers), Figures(typed, "list"), working(result, "scaling"))


def combinations(result: Result, language: Language, about: str = "") -> list[Block]:
    """The load combinations, a table for each method."""
    say = Voice(language, about)
    by_method: dict[str, list[Result]] = {}
    for each in result["combinations"]:
        by_method.setdefault(each["method"], []).append(each)
    tables = [_two_abreast(say, method, rows) for method, rows in by_method.items()]
    numbers = Figures(figures(result, ("cv", "Cv", ".3f", "")))
    return say.section(
        "combinations" if tables else "vertical", numbers, working(result, "combinations"), *tables
    )


def _two_abreast(say: Voice, method: str, combined: list[Result]) -> Table:
    cells = [[each["name"], each["text"]] for each in combined] + [["", ""]] * (len(combined) % 2)
    half = len(cells) // 2
    rows = [left + right for left, right in zip(cells[:half], cells[half:], strict=True)]
    return Table(say.title(f"method_{method}"), ["No.", say("combination")] * 2, rows)


SECTIONS = (
    system,
    irregularities,
    period,
    base_shear,
    modes,
    scaling,
    storey_forces,
    drift,
    p_delta,
    diaphragms,
    combinations,
)
