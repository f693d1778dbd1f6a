"""``records``: scale factors that bring pairs of ground motions to the site's spectrum."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726._core.numeric import checked
from sni1726.editions import rules_of
from sni1726.ground_motions.scaling import STEPS, record_rules, scale_records
from sni1726.messages import Caution, InputError, Language, Message, text
from spektra_app.declare import Choice, Command, Files, Group, Number, Tool
from spektra_app.exports.description import Description
from spektra_app.exports.records import MEDIA_TYPE, records_archive
from spektra_app.inputs.site import SITE, design, read_edition
from spektra_app.inputs.site.keys import DesignResult
from spektra_app.options import Options
from spektra_app.progress import tracked
from spektra_app.readers.records.example import synthetic_files
from spektra_app.readers.records.header import UNITS
from spektra_app.readers.records.networks import Format
from spektra_app.readers.records.pairs import read_suite
from spektra_app.readers.records.record import Record
from spektra_app.results.keys import MadeFile, result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

RECORDS = Files(
    "records",
    ("Rekaman gempa", "Ground-motion records"),
    (
        "Dua komponen horizontal tiap gempa: PEER AT2, K-NET, CSMIP, COSMOS, SMC, GeoNet, atau kolom angka.",
        "Two horizontal components of each motion: PEER AT2, K-NET, CSMIP, COSMOS, SMC, GeoNet, or columns.",
    ),
    positional=True,
)
PERIOD = Number(
    "period",
    ("Periode ragam pertama T", "First-mode period T"),
    (
        "Periode ragam pertama, yang terbesar dari kedua arah",
        "The first-mode period, the larger of the two directions'",
    ),
    unit="s",
)
RANGE = (
    Number(
        "period-other",
        ("Periode ragam pertama arah lain", "First-mode period of the other direction"),
        (
            "Periode ragam pertama arah lain (bawaan: T)",
            "The other direction's first-mode period (default: T)",
        ),
        unit="s",
    ),
    Number(
        "period-low",
        ("Awal rentang", "Start of the range"),
        (
            "Periode tempat partisipasi massa 90% tercapai, bila di bawah 0,2 T",
            "The period at which 90% of the mass is reached, if under 0.2 T",
        ),
        unit="s",
    ),
    Number(
        "period-high",
        ("Akhir rentang", "End of the range"),
        (
            "Akhir rentang, sedikitnya 1,5 T (bawaan: 2 T, atau 1,5 T pada edisi 2012)",
            "The end of the range, at least 1.5 T (default: 2 T, or 1.5 T under 2012)",
        ),
        unit="s",
    ),
)
TIME_STEP = Number("time-step", ("Langkah waktu", "Time step"), unit="s")
UNIT = Choice(
    "unit",
    ("Satuan percepatan", "Unit of acceleration"),
    listed=lambda: {unit: unit.replace("2", "²") + (" (gal)" if unit == "cm/s2" else "") for unit in UNITS},
)
_SPELLINGS = {"gal": "cm/s2"}


class RecordFile(TypedDict):
    """One file, as it was read."""

    name: Annotated[str, "Its name"]
    format: Annotated[Format, "PEER's format, columns of figures, or a network's format"]
    component: Annotated[str | None, "The direction that its file names"]
    unit: Annotated[str, "The unit of its figures"]
    time_step: Annotated[float, "Its time step, s"]
    count: Annotated[int, "The number of its values"]
    pga: Annotated[float, "Its peak acceleration before scaling, g"]


class PairItem(TypedDict):
    """Two horizontal components of one ground motion."""

    name: Annotated[str, "What its files' names share"]
    scale: Annotated[float, "The factor on both components"]
    sa: Annotated[
        list[float], "Its maximum-direction (2012: SRSS) spectrum at the periods, 5% damped, unscaled, g"
    ]
    pga: Annotated[float, "Its peak acceleration in any direction, unscaled, g"]
    files: Annotated[list[RecordFile], "Its two components"]


class RecordsResult(DesignResult):
    """Pairs of ground motions, scaled to the target spectrum."""

    periods: Annotated[list[float], "The periods of the range, 100 to a decade, s"]
    target: Annotated[list[float], "The MCER (2012: design) spectrum at those periods, g"]
    mean: Annotated[list[float], "The mean of the scaled spectra, g"]
    passes: Annotated[bool, "Whether the mean reaches the target. The number of pairs is judged apart"]
    enough_pairs: Annotated[bool, "Whether there are 11 pairs (2012: 3)"]
    distinct_pairs: Annotated[int, "The number of pairs, less those that repeat another"]
    period_low: Annotated[float, "The start of the range, s"]
    period_high: Annotated[float, "Its end, s"]
    ratio_mean: Annotated[float, "The mean over the target, averaged over the periods"]
    ratio_min: Annotated[float, "The least of that ratio"]
    ratio_min_period: Annotated[float, "The period at which it is least, s"]
    pairs: Annotated[list[PairItem], "Each pair, in the order given"]
    file: Annotated[MadeFile | None, "The scaled records for ETABS and OpenSees, as a ZIP file"]


_FIGURES = (
    *("passes", "enough_pairs", "distinct_pairs", "period_low", "period_high"),
    *("ratio_mean", "ratio_min", "ratio_min_period"),
)


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The factors, the spectra, and the scaled records as a file."""
    rules = record_rules(read_edition(options))
    site, language = design(options, locator), options.language
    suite = read_suite(tuple(RECORDS.read(options)), _time_step(options), _unit(options))
    if (period := PERIOD.read(options)) is None:
        raise InputError("records.no_period", field="period")
    other, low, high = (option.read(options) for option in RANGE)
    scaling = scale_records(
        site.spectrum,
        suite.pairs,
        period,
        period_other=other,
        period_low=low,
        period_high=high,
        progress=tracked,
    )
    near, fault = [], site.site.fault
    if fault and rules.fault_distance and fault.distance_km <= rules.fault_distance:
        at = rules_of(site.spectrum.edition).clauses
        near = [Caution("motions.near_fault", distance=fault.distance_km, limit=rules.fault_distance, at=at)]
    notes = tuple(dict.fromkeys((*near, *site.notes, *suite.notes, *scaling.notes)))
    place = site.site.location.name if site.site.location else None
    about = Description(
        site.spectrum, "mcer" if rules.to_mcer else "design", place, None, (), notes, language
    )
    fields = {
        **site.to_json(language),
        **{key: list(getattr(scaling, key)) for key in ("periods", "target", "mean")},
        **{key: getattr(scaling, key) for key in _FIGURES},
        "pairs": [
            {"name": pair.name, "scale": scale, "sa": list(sa), "pga": pair.pga, "files": [*map(_file, both)]}
            for pair, scale, sa, both in zip(
                suite.pairs, scaling.scales, scaling.spectra, suite.records, strict=True
            )
        ],
        "file": {
            "name": about.file_name(text("records.file_name", language), "zip"),
            "media_type": MEDIA_TYPE,
            "data": records_archive(suite.pairs, scaling, about),
        },
    }
    return result(fields, notes, [*site.steps(), *scaling.steps], language)


def _time_step(options: Options) -> float | None:
    step = TIME_STEP.read(options)
    return None if step is None else checked(step, Message("motions.step"), *STEPS, "s", "time-step")


def _unit(options: Options) -> str | None:
    typed = (options.text("unit") or "").casefold().replace("²", "2").replace("^", "")
    return UNIT.read(options.replace({"unit": _SPELLINGS.get(typed, typed)}))


def _file(record: Record) -> RecordFile:
    return {
        "name": record.name,
        "format": record.format,
        "component": record.header.component[:20] or None,
        "unit": record.unit,
        "time_step": record.step,
        "count": len(record.values),
        "pga": record.pga,
    }


def example(language: Language) -> Options:
    """Eleven synthetic pairs, for a building whose period is one second."""
    files = {f"records.{n}": file for n, file in enumerate(synthetic_files(11, language))}
    return Options({"place": "Kota Padang", "site-class": "SD", "period": "1"}, files, language)


COMMAND = Command(
    name="records",
    about=("penskalaan rekaman gempa terhadap spektrum situs", "ground motions scaled to a site's spectrum"),
    usage="SITE --period S [--period-low S] FILE...",
    sample="--ss 1.2 --s1 0.5 --site-class SD --period 1.2 a-h1.at2 a-h2.at2 b-h1.at2 b-h2.at2",
    groups=(
        SITE,
        Group(("Rekaman dan struktur", "Records and structure"), (RECORDS, PERIOD)),
        Group(("Rentang periode", "Range of periods"), RANGE, True),
        Group(
            ("Untuk berkas teks yang tidak menyebutkannya", "For text files that do not state them"),
            (TIME_STEP, UNIT),
            True,
        ),
    ),
    result=RecordsResult,
    run=run,
    describe=describe,
    example=example,
    tool=Tool(
        ("Skala rekaman gempa", "Scale ground motions"),
        (
            "Faktor skala pasangan rekaman untuk analisis riwayat waktu",
            "Scale factors of record pairs for a response history analysis",
        ),
    ),
    reported=True,
    writes="on_request",
)
