"""``check``: a solved 3D model against the standard, in both directions."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING, Any

from sni1726.building.checks.verdict import Check, Verdict, judge
from sni1726.building.solved.directions import check_model, refuse_2002
from sni1726.building.solved.interval import checks_either_way
from sni1726.messages import Caution, Language, Note, text
from spektra_app.declare import Command, Tool
from spektra_app.inputs.building import building_result, read_use
from spektra_app.inputs.site import SITE, design_at, read_edition, resolve
from spektra_app.options import Options, Upload
from spektra_app.results.keys import result

from . import combinations, fields
from .describe import describe
from .inputs import GROUPS, read_given
from .keys import CheckResult

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """Read the model, check it along X and Y, and write its load combinations."""
    language = options.language
    refuse_2002(read_edition(options))
    design = design_at(resolve(options, locator), options.text("site-class"), read_use(options)[1])
    given = read_given(options, design.spectrum)
    checked = check_model(given.model, design.spectrum, given.buildings["x"], given.buildings["y"])
    need = partial(fields.need, given.read.table is not None)
    checks = checks_either_way(checked, need)
    names = combinations.case_names(given.read, options)
    combined = combinations.combined(checked, names, language)
    notes = [*design.notes, *given.notes, *checked.notes, *fields.direction_notes(checked), *names.notes]
    notes += [
        Note("check.combinations_scaled", case=names.quake[axis], scale=scale)
        for axis, scale in combinations.force_scales(checked).items()
        if combined and scale > 1
    ]

    def verdict(of: Iterable[Check]) -> Verdict:
        return judge(of, notes, given.buildings["x"].confirm, design.spectrum.site_class)

    directions = {}
    for axis, each in checked.directions.items():
        along = verdict(check._replace(axis=None) for check in checks if check.axis in (None, axis))
        directions[axis] = building_result(design, each.analysis, (), language, verdict=along)
        directions[axis]["model"] = fields.direction_fields(checked, axis, language)
    interval = fields.interval_fields(checked, need, verdict, language)
    whole = verdict(checks)
    own = {
        **whole.to_json(language),
        **design.to_json(language),
        "kds": directions["x"]["kds"],
        "regularity": directions["x"]["regularity"],
        "directions": directions,
        **fields.model_fields(checked),
        **fields.reading_fields(given.read, options),
        "combinations": combined,
        "combination_cases": names.to_json(),
        "combinations_text": combinations.as_text(combined),
        "interval": interval,
        "file": combinations.as_file(combined, text("check.combinations_file", language)),
    }
    if interval and interval["changes"]:
        notes.append(Caution("check.interval_changes"))
    return result(own, [*notes, *whole.notes], design.steps(), language)


def example(language: Language) -> Options:
    """A concrete frame of five storeys that twists along Y."""
    from spektra_app.readers.model.example import EXPORT

    values = {
        "ss": "1.2",
        "s1": "0.5",
        "site-class": "SD",
        "risk": "II",
        "system": "C.5",
        "irregularities": "none",
    }
    return Options(values, {"model": Upload("model.txt", EXPORT.encode())}, language)


COMMAND = Command(
    name="check",
    about=("pemeriksaan model ETABS pada kedua arah", "check an ETABS model in both directions"),
    usage="SITE --site-class C --system C.5 [--system-y B.4] --risk II --model FILE",
    sample="--ss 1.2 --s1 0.5 --site-class SD --system C.5 --irregularities none --model model.xlsx",
    groups=(SITE, *GROUPS),
    result=CheckResult,
    run=run,
    describe=describe,
    example=example,
    tool=Tool(
        ("Periksa model ETABS", "Check an ETABS model"),
        (
            "Dari tabel hasil analisis ke bab gempa dalam Word, arah X dan Y",
            "From the analysis tables to the seismic chapter in Word, for X and Y",
        ),
    ),
    reported=True,
    writes="on_request",
)
