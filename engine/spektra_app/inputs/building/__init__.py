"""From a building's options to a ``Building``, and from its analysis to a result."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any

from sni1726.building.analysis import Analysis
from sni1726.building.checks.verdict import Verdict
from sni1726.building.framing.uses import USES, Use, risk_category, risk_notes
from sni1726.building.model import Building, check_figure, parse_irregularities
from sni1726.building.storeys import Storey
from sni1726.messages import Language, Note
from sni1726.spectra.category import parse_risk
from spektra_app.inputs.site import TABLES_ONLY_KDS, Design, read_edition
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options
from spektra_app.results.keys import result

from .options import GROUPS, STOREYS

if TYPE_CHECKING:
    from spektra_app.readers.table.rows import Table

_READ_APART = ("storeys", "sheet", "columns", "storey-count", "modal-shear")
"""Every other option becomes the field of ``Building`` that has its name."""

_MOST_SHEAR = 3.0
"""A base shear, as a multiple of W, that no building reaches."""


def read_use(options: Options) -> tuple[Use | None, str, list[Note]]:
    """The use, the risk category that it and the option ``risk`` lead to, and a note where they differ."""
    chosen, typed = options.choice("use", USES), options.text("risk")
    use, stated = (
        USES[chosen].under(read_edition(options)) if chosen else None,
        parse_risk(typed) if typed else None,
    )
    return use, risk_category(use, stated), risk_notes(use, stated)


def read_irregularities(options: Options) -> frozenset[str] | None:
    """The declared types: empty for ``none``, and None where the option is not given."""
    return parse_irregularities(options.text("irregularities"))


def read_storey_count(options: Options) -> int | None:
    """The number of storeys, where it is typed."""
    count = options.number("storey-count")
    return None if count is None else int(check_figure("storey_count", count))


def read_shear(options: Options, option: str, weight: float) -> float | None:
    """A base shear, kN. The building's weight tells whether 893.125 could be thousands."""
    return options.number(option, up_to=_MOST_SHEAR * weight)


def read_building_and_table(options: Options) -> tuple[Building, Table | None]:
    """The building that the options describe, and its storey table as it was read, if it has one."""
    storeys: Sequence[Storey] = ()
    table = None
    if upload := STOREYS.read(options):
        from spektra_app.readers.building import read_storey_table

        storeys, table = read_storey_table(upload, SHEET.read(options), COLUMNS.read(options))
    total = sum(storey.weight for storey in storeys) or options.number("weight", up_to=math.inf) or 0.0
    given: dict[str, Any] = {
        **{
            option.name: option.read(options)
            for group in GROUPS
            for option in group.without(*_READ_APART).options
        },
        "risk": options.text("risk"),
        "tables-only-kds": TABLES_ONLY_KDS.read(options),
        "storey-count": read_storey_count(options),
        "modal-shear": read_shear(options, "modal-shear", total),
    }
    fields = {name.replace("-", "_"): value for name, value in given.items() if value is not None}
    return Building(storeys=storeys, **fields).under(read_edition(options)), table


def building_result(
    design: Design,
    analysis: Analysis,
    notes: Iterable[Note],
    language: Language,
    table: Table | None = None,
    verdict: Verdict | None = None,
) -> dict[str, Any]:
    """The analysis as a result, with what only the command knows: the place, and how its files were read."""
    every_note = [*analysis.notes, *design.notes, *notes, *(table.notes if table else ())]
    verdict = verdict or analysis.judged(every_note)
    every_note += verdict.notes
    fields = analysis.to_json(language, verdict)
    of_site = {key: value for key, value in design.to_json(language).items() if key not in fields}
    reading = table.reading(language) if table else None
    return result(fields | of_site | {"reading": reading}, every_note, (), language) | {
        "working": fields["working"]
    }
