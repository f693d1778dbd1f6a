"""The standard's tables, as the engine holds them."""

from __future__ import annotations

from sni1726.building.deformation import drift
from sni1726.building.edition_2002 import static as static_2002
from sni1726.building.forces import period
from sni1726.building.framing import systems as system_table
from sni1726.building.framing import uses
from sni1726.building.model import choice_name
from sni1726.building.provisions import PROVISIONS
from sni1726.editions import DISPUTED_A0_2002, RULES, SITE_CLASSES, SOILS, TC_2002, ZONES_2002, Table
from sni1726.messages import Language, Message
from sni1726.site.classification import SOIL_RULES
from sni1726.spectra import category, vertical
from sni1726.spectra.coefficients import SYMBOLS

from ...texts import Text
from .. import Site
from . import Cell, table, written

LIMITS = {system_table.NL: Text("manual.no_limit"), system_table.NP: Text("manual.not_permitted")}


def coefficients(site: Site, language: Language, edition: str, kind: str) -> str:
    """An edition's table of ``fa``, ``fv`` or ``fpga``."""
    return _by_class(language, getattr(RULES[int(edition)], kind), *SYMBOLS[kind])


def vertical_coefficients(site: Site, language: Language) -> str:
    """Cv of 2019."""
    return _by_class(language, vertical.CV, "Cv", "Ss")


def coefficient_changes(site: Site, language: Language, kind: str) -> str:
    """``fa`` or ``fv`` of 2019 over that of 2012, at the same mapped value."""
    old, new = (getattr(RULES[edition], kind) for edition in (2012, 2019))
    symbol, argument = SYMBOLS[kind]
    rows: list[list[Cell]] = [
        [soil, *((new.read(soil, x) / old.read(soil, x), ".2f") for x in new.columns)]
        for soil in SITE_CLASSES
    ]
    head = [f"{argument} (g)", *_open_ended(new.columns, language)]
    return table(language, f"{symbol} 2019 / {symbol} 2012", head, rows)


def site_classes(site: Site, language: Language, edition: str) -> str:
    """The bounds of each class, with each bound on the side where the engine puts it."""
    rules = SOIL_RULES[int(edition)]

    def bound(parameter: str, soil: str) -> Cell:
        for name, least, included in rules.bounds[parameter]:
            if name == soil:
                return f"{'≥' if included else '>'} {least:g}"
        return f"< {least:g}" if soil == SITE_CLASSES[-1] else None

    soils = [*(name for name, _, _ in rules.bounds["vs"]), SITE_CLASSES[-1]]
    rows = [[_soil(soil), *(bound(parameter, soil) for parameter in ("vs", "n", "su"))] for soil in soils]
    caption = Text("manual.site_classes", clause=rules.clauses["class"])
    return table(language, caption, [Text("region.site_class"), "vs (m/s)", "N", "su (kPa)"], rows)


def categories(site: Site, language: Language) -> str:
    """The design category by SDS and by SD1."""

    def spans(limits: tuple[float, ...]) -> list[str]:
        return [f"< {written(limits[0], language)}", *(f"≥ {written(each, language)}" for each in limits)]

    columns = (
        spans(category.SDS_LIMITS),
        spans(category.SD1_LIMITS),
        category.ROWS["II"],
        category.ROWS["IV"],
    )
    head: list[Cell] = [
        "SDS (g)",
        "SD1 (g)",
        *(Text("manual.of_risks", risks=risks) for risks in ("I–III", "IV")),
    ]
    return table(language, Text("region.kds_heading"), head, zip(*columns, strict=True), words=[1])


def risk_categories(site: Site, language: Language) -> str:
    """Ie, and the uses of each risk category."""

    def named(risk: str) -> str:
        return "; ".join(use.name.text(language) for use in uses.USES.values() if use.risk == risk)

    rows = [(risk, (factor, ".2f"), named(risk)) for risk, factor in category.IMPORTANCE.items()]
    return table(
        language, Text("manual.risks"), [Text("region.risk"), "Ie", Text("manual.use")], rows, words=[2]
    )


def periods(site: Site, language: Language) -> str:
    """Ct and x by kind of frame, and Cu by SD1."""
    frames = [(choice_name("frame", frame), *pair) for frame, pair in period.PERIOD_COEFFICIENTS.items()]
    head = ["SD1 (g)", *_open_ended(period.CU_COLUMNS, language)]
    return table(language, Text("manual.ct"), [Text("manual.structure"), "Ct", "x"], frames) + table(
        language, Text("manual.cu"), head, [["Cu", *period.CU_VALUES]]
    )


def allowable_drifts(site: Site, language: Language) -> str:
    """The allowable drift over the storey height."""
    rows: list[list[Cell]] = [
        [choice_name("drift-row", row), *((by_risk[risk], ".3f") for risk in category.RISKS)]
        for row, by_risk in drift.ALLOWABLE_DRIFT.items()
    ]
    return table(language, Text("manual.drifts"), [Text("manual.structure"), *category.RISKS], rows)


def systems(site: Site, language: Language) -> str:
    """Every structural system, folded by family."""
    head: list[Cell] = [Text("manual.system"), "R", "Ω0", "Cd", *system_table.CATEGORIES]

    def row(system: system_table.System) -> list[Cell]:
        limits = [LIMITS.get(limit, limit) for limit in system.limits]
        return [f"{system.id} {system.name.text(language)}", system.r, system.omega0, system.cd, *limits]

    return "\n".join(
        table(
            language,
            f"{family}. {Message(f'system_names.family_{family}').text(language)}",
            head,
            [row(system) for system in system_table.SYSTEMS if system.family == family],
            folded=True,
        )
        for family in system_table.FAMILIES
    )


def zones(site: Site, language: Language) -> str:
    """The 2002 figures by zone, a star on each A0 that a source disputes; and Tc by soil."""
    rows: list[list[Cell]] = [
        [Text("manual.bedrock"), *((zone.bedrock, ".2f") for zone in ZONES_2002.values())]
    ]
    for key in ("a0", "am", "ar"):
        for soil in SOILS:
            cells = [
                written((getattr(zone, key)[soil], ".2f"), language)
                + "*" * (key == "a0" and (number, soil) in DISPUTED_A0_2002)
                for number, zone in ZONES_2002.items()
            ]
            rows.append([f"{key.capitalize()} {Message(f'spectrum.class_{soil}').text(language)}", *cells])
    rows += [["ζ", *((zeta, ".2f") for zeta in static_2002.ZETA.values())], ["ψ", *static_2002.PSI.values()]]
    corners: list[Cell] = ["Tc (s)", *((TC_2002[soil], ".1f") for soil in SOILS)]
    soils: list[Cell] = [Text("manual.soil"), *(_soil_name(soil, language) for soil in SOILS)]
    return table(language, Text("manual.zones"), [Text("region.zone"), *ZONES_2002], rows) + table(
        language, Text("manual.corner"), soils, [corners]
    )


def disputed_cells(site: Site, language: Language) -> str:
    """The cells of the 2002 A0 on which the sources differ."""
    rows = [
        (zone, _soil_name(soil, language), (ZONES_2002[zone].a0[soil], ".2f"), (other, ".2f"))
        for (zone, soil), other in DISPUTED_A0_2002.items()
    ]
    head = [Text("region.zone"), Text("manual.soil"), Text("manual.used"), Text("manual.other_source")]
    return table(language, "A0 (g)", head, rows, words=[1])


def factors_2002(site: Site, language: Language) -> str:
    """The importance factors of 2002, and the R of its steel frames."""
    kinds = [
        (choice_name("importance", kind), (factor, ".1f")) for kind, factor in uses.IMPORTANCE_2002.items()
    ]
    frames = [
        (f"{key} {system_table.find_system(key).name.text(language)}", (r, ".1f"))
        for key, r in system_table.R_2002.items()
    ]
    return table(language, Text("manual.importance"), [Text("manual.use"), "I"], kinds) + table(
        language, Text("manual.steel_frames"), [Text("manual.system"), "R"], frames
    )


def provisions(site: Site, language: Language, edition: str, kind: str) -> str:
    """The building provisions of an edition that are of one kind, as a list."""
    notes = [each.note() for each in PROVISIONS if (each.edition, each.kind) == (int(edition), kind)]
    # A note opens with its kind, which the list's heading has already given.
    said = [note.text(language).partition(": ")[2] for note in notes]
    return "\n".join(f"- {text[0].upper() if text[0].isascii() else text[0]}{text[1:]}" for text in said)


def _by_class(language: Language, source: Table, symbol: str, argument: str) -> str:
    rows: list[list[Cell]] = [[soil, *((value, ".1f") for value in row)] for soil, row in source.rows.items()]
    head = [f"{argument} (g)", *_open_ended(source.columns, language)]
    return table(language, f"{symbol} ({source.name})", head, rows)


def _open_ended(columns: tuple[float, ...], language: Language) -> list[str]:
    first, *between, last = (written(column, language) for column in columns)
    return [f"≤\N{NO-BREAK SPACE}{first}", *between, f"≥\N{NO-BREAK SPACE}{last}"]


def _soil_name(soil: str, language: Language) -> str:
    return Message(f"spectrum.class_{soil}").text(language).capitalize()


def _soil(soil: str) -> Message:
    return Text("manual.pair", first=soil, second=Message(f"spectrum.class_{soil}"))
