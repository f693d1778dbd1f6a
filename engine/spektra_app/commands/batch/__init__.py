"""The command ``batch``: the hazard and spectrum of every site in a list."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.editions import parse_site_class
from sni1726.messages import Caution, InputError, Note
from spektra_app.declare import Choice, Command, File, Group
from spektra_app.exports import delimited
from spektra_app.inputs.site import SITE, design_at, read_edition, read_risk, resolve
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options
from spektra_app.places.addresses import AddressBook
from spektra_app.places.location import Location, Point
from spektra_app.progress import tracked
from spektra_app.readers.files.sheets import is_workbook
from spektra_app.readers.sites.read import SiteList, SiteRow, read_site_list
from spektra_app.readers.table.cells import some
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import MadeFile, Result, result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

RESULTS = (
    *("edition", "location", "location_lat", "location_lon"),
    *("evidence", "ss", "s1", "ss_low", "ss_high", "s1_low", "s1_high", "pga", "tl", "zone"),
    *("site_class", "fa", "fv", "sms", "sm1", "sds", "sd1", "t0", "ts"),
    *("risk", "kds", "kds_low", "kds_high", "warnings", "error"),
    *("pga_low", "pga_high", "from_edition", "likely_zones", "fault_km", "fault_name", "near"),
    *("ss_evidence", "s1_evidence", "pga_evidence"),
)
"""The columns written after the input's own. New ones go last, since programs may count them."""

_USUAL = {
    "edition",
    "location",
    "near",
    "evidence",
    "ss",
    "s1",
    "zone",
    "site_class",
    "sds",
    "sd1",
    "kds",
    "warnings",
    "error",
}
"""Those that a workbook opens with. The others are folded."""

_DEFAULTS = ("edition", "site-class", "risk", "bound", "tables-only-kds")
_SHOWN = 50
# The column `evidence` says these of every such row.
_SAID_ONCE = ("geo.estimated", "geo.digitised")


class FailedRow(TypedDict):
    """A row that has no result."""

    row: Annotated[int, "Its number in the file"]
    message: Annotated[str, "Why it has none"]


class BatchResult(Result):
    """A list of sites with their results."""

    count: Annotated[int, "How many sites the list has"]
    failed: Annotated[int, "How many of them have no result"]
    columns: Annotated[list[str], "The file's columns: the list's own, then the results"]
    preview: Annotated[list[list[str | float | None]], "The first 50 rows of the file"]
    errors: Annotated[list[FailedRow], "The first 50 rows that have no result"]
    reading: Annotated[Reading, "The list as it was read"]
    file: Annotated[MadeFile, "Every row with its results"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The list with its results as a file, and its first rows to show. A bad row fills only ``error``."""
    edition, language = read_edition(options), options.language
    read_risk(options)
    if site_class := options.text("site-class"):
        parse_site_class(site_class)
    if "sites" not in options.files:
        raise InputError("batch.missing", field="sites")
    upload = options.files["sites"]
    form = options.choice("format", ("csv", "xlsx")) or ("xlsx" if is_workbook(upload) else "csv")
    sites = read_site_list(upload, RESULTS, SHEET.read(options), COLUMNS.read(options), locator.gazetteer)
    defaults = Options({key: typed for key in _DEFAULTS if (typed := options.text(key))}, language=language)
    work = _Work(sites, defaults, locator)
    found = [work.figures(site) for site in tracked(sites.rows)]
    pairs = list(zip(sites.rows, found, strict=True))
    rows = [[*site.cells, *map(figures.get, RESULTS)] for site, figures in pairs]
    errors = [
        {"row": site.line, "message": figures["error"]} for site, figures in pairs if "error" in figures
    ]
    columns = [*sites.labels, *RESULTS]
    fields = {
        "edition": edition,
        "count": len(rows),
        "failed": len(errors),
        "columns": columns,
        "preview": rows[:_SHOWN],
        "errors": errors[:_SHOWN],
        "reading": sites.table.reading(language),
        "file": _file(f"{_stem(upload.name)}_{edition}.{form}", [columns, *rows], sites),
    }
    return result(fields, [*sites.table.notes, *work.summary(found)], [], language)


class _Work:
    """Works out the rows of one list."""

    def __init__(self, sites: SiteList, defaults: Options, locator: Locator) -> None:
        self.defaults, self.locator, self.has_coordinates = defaults, locator, sites.has_coordinates
        self.lost_minus = False
        self.book = AddressBook(locator, (site.address for site in sites.rows))

    def figures(self, site: SiteRow) -> dict[str, Any]:
        """A row's results. The hazard is kept where only the soil or the risk category is at fault."""
        language = self.defaults.language
        figures: dict[str, Any] = {}
        notes: list[Note] = []
        try:
            options = self._options(site, notes)
            found = resolve(options, self.locator)
            notes[:0] = self._doubts(site, found.location) if found.location else []
            figures = {"edition": found.edition, **found.hazard.to_json()}
            figures["likely_zones"] = " / ".join(map(str, found.hazard.likely_zones)) or None
            notes += found.hazard.notes
            if place := found.location:
                figures["location"] = place.code and place.name
                figures["near"] = place.near if isinstance(place, Point) else None
                figures["location_lat"], figures["location_lon"] = place.lat, place.lon
                if (fault := self.locator.nearest_fault(place)).near:  # a long distance would read as safety
                    figures["fault_km"], figures["fault_name"] = fault.distance_km, fault.name
            design = design_at(found, options.text("site-class"), read_risk(options))
        except InputError as error:
            figures["error"] = error.message.text(language)
            self.lost_minus |= error.code in ("geo.lost_minus", "geo.outside_minus")
        else:
            spectrum, category = design.spectrum, design.category
            figures |= spectrum.to_json()
            figures |= {"tl": spectrum.tl, "risk": design.risk, "kds": category.kds if category else None}
            figures["kds_low"], figures["kds_high"] = design.kds_range or (None, None)
            notes += (*spectrum.notes, *(category.notes if category else ()))
        cautions = [note for note in notes if note.level == "warning" and note.code not in _SAID_ONCE]
        figures["warnings"] = " ".join(note.text(language) for note in cautions) or None
        return figures

    def summary(self, found: list[dict[str, Any]]) -> list[Note]:
        """What must be said of the list as a whole."""
        counts = {
            "estimated": sum(figures.get("evidence") == "estimated" for figures in found),
            "warned": sum(bool(figures["warnings"]) for figures in found),
        }
        notes: list[Note] = [Caution(f"batch.{name}", count=count) for name, count in counts.items() if count]
        if any(figures.get("evidence") == "digitised" for figures in found):
            notes.append(Caution("geo.digitised"))
        notes += [Caution("batch.lost_minus")] if self.lost_minus else []
        if self.book.unproven:
            notes.append(Caution("batch.codes_unproven", columns=some(sorted(self.book.unproven))))
        if count := sum(bool(figures.get("location")) for figures in found):
            notes.append(Note("batch.by_name", count=count))
        return notes

    def _options(self, site: SiteRow, notes: list[Note]) -> Options:
        if site.error:
            raise site.error
        if not site.options.get("place"):
            return self.defaults.replace(site.options)
        place, said = self.book.find(site.address)
        notes += said
        return self.defaults.replace({**site.options, "place": place})

    def _doubts(self, site: SiteRow, place: Location) -> list[Note]:
        if place.code:
            return [Caution("batch.no_coordinates", name=place.name)] if self.has_coordinates else []
        note = self.book.disagreement(site.address, place)
        if note and note.code == "batch.disagrees_minus":
            raise InputError(note.code, field="lat", **note.values)
        return [note] if note else []


def _stem(source: str) -> str:
    stem = re.sub(r"[^\w-]+", "-", re.split(r"[/\\]", source)[-1].rsplit(".", 1)[0]).strip("-")[:60]
    return stem or "sites"


def _file(name: str, rows: list[Any], sites: SiteList) -> dict[str, str | bytes]:
    if name.endswith(".csv"):
        data = delimited.write_csv(rows, *sites.marks)
        return {"name": name, "media_type": delimited.MEDIA_TYPE, "data": data}
    from spektra_app.results import workbook

    own = dict(enumerate(RESULTS, len(sites.labels)))
    empty = {
        n
        for n, key in own.items()
        if key in ("location", "near", "zone") and not any(row[n] for row in rows[1:])
    }
    data = workbook.write_xlsx(
        {"SNI 1726": rows},
        rounded={n for n, key in own.items() if not key.startswith("location")},
        folded={n for n, key in own.items() if key not in _USUAL} | empty,
    )
    return {"name": name, "media_type": workbook.MEDIA_TYPE, "data": data}


COMMAND = Command(
    name="batch",
    about=("spektrum untuk daftar situs", "spectra for a list of sites"),
    usage="SITES [--edition E] [--out FILE]",
    sample="sites.csv --out results.xlsx",
    groups=(
        Group(
            ("masukan", "input"),
            (
                File(
                    "sites",
                    ("Daftar lokasi", "List of sites"),
                    (
                        "Daftar situs: CSV, XLSX, atau - untuk masukan standar",
                        "The sites: CSV, XLSX, or - for standard input",
                    ),
                    positional=True,
                ),
                SHEET,
                COLUMNS,
                Choice(
                    "format",
                    ("Format hasil", "Format of the result"),
                    listed=lambda: {"csv": "CSV", "xlsx": "XLSX"},
                ),
            ),
        ),
        SITE.only("edition", "site-class", "risk", "bound", "tables-only-kds")._replace(
            title=("Untuk baris yang tidak memuatnya", "For rows without their own")
        ),
    ),
    result=BatchResult,
    run=run,
    describe=describe,
    writes="always",
)
