"""The command ``compare``: one site under every edition."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from sni1726.editions import DEFAULT_EDITION, ZONED_EDITION, rules_of
from sni1726.messages import Caution, InputError, Note
from sni1726.spectra.compare import compare_editions
from spektra_app import commands
from spektra_app.declare import Command, Flag, Group
from spektra_app.inputs.site import (
    HAZARD_OPTIONS,
    OTHER_EDITION_OPTIONS,
    OTHER_EDITIONS,
    PERIODS,
    PLACE_OPTIONS,
    SITE,
    SPECIAL,
    read_edition,
    read_risk,
    resolve_editions,
)
from spektra_app.options import Options, Upload
from spektra_app.results.keys import result

from .describe import describe
from .keys import CompareResult

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

WORKBOOK = Flag(
    "workbook",
    ("Buat buku kerjanya juga; --out sudah mencakup ini", "Make the workbook too; --out implies this"),
)


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The comparison. The hazard's keys at the top are those of the newest edition known."""
    sites = resolve_editions(options, locator)
    site_class = options.text("site-class")
    if site_class is None:
        raise InputError("spectrum.needs_site_class", field="site-class")
    hazards = {edition: site.hazard for edition, site in sites.items()}
    comparison = compare_editions(
        hazards, site_class, read_risk(options), tables_only=sites[DEFAULT_EDITION].tables_only
    )
    if not comparison.readings:
        raise InputError("spectrum.no_rock_2002", field="site-class", site_class=comparison.site_class)
    notes = [
        type(note)("compare.of_edition", edition=edition, note=note)
        for edition, reading in comparison.readings.items()
        for note in (*hazards[edition].notes, *reading.spectrum.notes)
    ]
    if comparison.zone_range:
        notes += [note for note in hazards[ZONED_EDITION].notes if note.code == "geo.likely_zones"]
    notes += [Note("compare.stand_ins")] if comparison.stand_ins else []
    notes += [Caution("study.not_compared")] if sites[DEFAULT_EDITION].special else []
    sources = dict.fromkeys(source for hazard in hazards.values() for source in hazard.sources)
    fields = {
        **sites[max(comparison.readings)].to_json(options.language),
        **comparison.to_json(options.language, options.numbers("periods")),
        "sources": [locator.source(source, options.language) for source in sources],
    }
    if WORKBOOK.read(options):
        fields["file"] = study(options, locator)["file"]
    return result(fields, [*notes, Note("compare.conventions")], [], options.language)


def study(options: Options, locator: Locator) -> dict[str, Any]:
    """The site as a study of one place, which gives the workbook and the Word report."""
    from spektra_app.exports.delimited import write_csv

    edition = read_edition(options)
    row: dict[str, str | float | None] = {
        **{key: typed for key in (*PLACE_OPTIONS, "site-class") if (typed := options.text(key))},
        **{
            key: options.number(key) for key in (*HAZARD_OPTIONS, *OTHER_EDITION_OPTIONS) if options.text(key)
        },
        "edition": DEFAULT_EDITION if rules_of(edition).zoned else edition,
        "zone": options.text("zone"),
    }
    kept = {key: options.text(key) for key in ("risk", "use", "bound", "tables-only-kds", "site-url")}
    listed = Upload("site.csv", write_csv([[*row], [*row.values()]]))
    return commands.command("compare-sites").run(Options(kept, {"sites": listed}, options.language), locator)


COMMAND = Command(
    name="compare",
    about=("spektrum suatu situs pada tiap edisi", "a site's spectrum under each edition"),
    usage="SITE --site-class C",
    sample="--place Wajo --site-class SD",
    groups=(
        SITE.without(*(option.name for option in SPECIAL.options)),
        OTHER_EDITIONS,
        Group(("spektrum", "spectrum"), (PERIODS, WORKBOOK)),
    ),
    result=CompareResult,
    run=run,
    describe=describe,
    reported=True,
    charted=True,
    writes="on_request",
)
