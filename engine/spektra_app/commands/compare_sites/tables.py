"""A study's tables."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from sni1726.editions import TITLES
from sni1726.messages import text
from sni1726.spectra.hazard import LOWEST_BAND, weakest
from spektra_app.commands.compare.describe import interval, kds_span, verdict_of
from spektra_app.inputs.site.describe import symbol_under
from spektra_app.results.blocks import Amount, Table, Term
from spektra_app.results.describing import Column, Fields, Voice, grade, tabulated

from .findings import by_pair

_VERDICTS = ("rise", "fall", "same", "unclear")
_SYMBOLS = ("Ss", "S1", "Fa", "Fv", "SMS", "SM1", "SDS", "SD1", "T0", "Ts")


def by_soil(records: Sequence[Fields], say: Voice) -> dict[str, list[Fields]]:
    """The records of each soil, under its name in words."""
    return {
        f"{text(f'spectrum.class_{soil}', say.language)} ({soil})": [
            each for each in records if each["site_class"] == soil
        ]
        for soil in sorted({each["site_class"] for each in records})
    }


def counts(changes: Sequence[Fields], say: Voice) -> Table:
    """How many places rose and fell."""
    rows = [
        {"pair": f"{new} / {old}", "soil": soil, "what": Term(key.upper())}
        | {str(verdict): found[verdict] for verdict in (*_VERDICTS, None)}
        for (old, new), pair in by_pair(changes).items()
        for soil in sorted({each["site_class"] for each in pair})
        for key in ("sds", "sd1")
        for found in [Counter(each[f"{key}_verdict"] for each in pair if each["site_class"] == soil)]
    ]
    columns = (
        Column("pair", say("Edisi", "Editions")),
        Column("soil", say("Kelas", "Class")),
        Column("what", say("Nilai", "Value")),
        *(
            Column(each, text(f"compare.verdict_{each}", say.language).capitalize(), "d")
            for each in _VERDICTS
        ),
        Column("None", say("Tanpa rasio", "No ratio"), "d"),
    )
    caption = say("Jumlah tempat menurut arah perubahannya", "The number of places by the way they changed")
    return tabulated(caption, rows, columns, keyed=False)


def hazards(values: Sequence[Fields], say: Voice) -> Iterator[Table]:
    """For each edition, the places' mapped values, which are the same on every soil."""

    def row(each: Fields) -> Fields:
        below = {key: Amount(LOWEST_BAND, "g", ceiling=True) for key in each["lowest_band"] or ()}
        mapped = {key: each[key] and Amount(each[key], ".3f") for key in ("ss", "s1")}
        grades = {
            f"{key}_grade": grade(each[f"{key}_evidence"], say.language, key="")
            for key in mapped
            if each[key]
        }
        cells = {**_ranged(each, say, *mapped), **mapped, **below, **grades}
        return cells | ({"grade": None} if grades else {})

    status = say("Status", "Grade")
    columns = (
        Column("name", say("Tempat", "Place")),
        Column("zone", say("Wilayah gempa", "Zone"), "d"),
        *(*_with_interval("ss", "Ss (g)", "", say), Column("ss_grade", status)),
        *(*_with_interval("s1", "S1 (g)", "", say), Column("s1_grade", status)),
        Column("grade", status),
    )
    for edition, own in _by_edition(values).items():
        rows = [*map(row, {each["name"]: each for each in own}.values())]
        caption = say("Nilai gempa menurut {title}", "The hazard under {title}", title=TITLES[edition])
        yield tabulated(caption, rows, columns, keyed=False)


def parameters(values: Sequence[Fields], say: Voice) -> Iterator[Table]:
    """For each soil and edition, the coefficients, the design values, the corners and the KDS."""
    for soil, on_soil in by_soil(values, say).items():
        for edition, own in _by_edition(on_soil).items():
            sds, sd1, ts = (symbol_under(symbol, edition) for symbol in ("SDS", "SD1", "Ts"))
            columns = (
                Column("name", say("Tempat", "Place")),
                Column("fa", "Fa", ".3f"),
                Column("fv", "Fv", ".3f"),
                *_with_interval("sds", f"{sds} (g)", ".3f", say),
                *_with_interval("sd1", f"{sd1} (g)", ".3f", say),
                Column("t0", "T0 (s)", ".3f"),
                Column("ts", f"{ts} (s)", ".3f"),
                Column("kds", "KDS"),
                Column("grade", say("Status", "Grade")),
            )
            rows = [{**_ranged(each, say, "sds", "sd1"), "kds": kds_span(each)} for each in own]
            caption = say(
                "Parameter spektrum desain menurut {title}, {soil}",
                "The design spectrum's parameters under {title}, {soil}",
                title=TITLES[edition],
                soil=soil,
            )
            yield tabulated(caption, rows, columns, keyed=False)


def ratios(changes: Sequence[Fields], say: Voice) -> Iterator[Table]:
    """For each pair and soil, the ratios of SDS and SD1; and that at 1 s, if it is not SD1's throughout."""
    for (old, new), pair in by_pair(changes).items():
        for soil, own in by_soil(pair, say).items():
            apart = any(
                each["sa1_ratio"] and abs(each["sa1_ratio"] - each["sd1_ratio"]) > 1e-9 for each in own
            )
            columns = (
                Column("name", say("Tempat", "Place")),
                *_judged("sds", "SDS", say),
                *_judged("sd1", "SD1", say),
                *(_with_interval("sa1_ratio", "Sa(1 s)", ".2f", say) if apart else ()),
                Column("grade", say("Status", "Grade")),
            )
            caption = say(
                "Rasio {new} terhadap {old}, {soil}",
                "The ratios of {new} to {old}, {soil}",
                new=new,
                old=old,
                soil=soil,
            )
            yield tabulated(caption, [_ratio_row(each, say) for each in own], columns, keyed=False)


def parameter_ratios(changes: Sequence[Fields], say: Voice) -> Iterator[Table]:
    """For each pair, the ratio of every parameter at its central value."""
    columns = (
        Column("name", say("Tempat", "Place")),
        Column("site_class", say("Kelas", "Class")),
        *(Column(symbol.lower(), symbol, ".2f") for symbol in _SYMBOLS),
        Column("grade", say("Status", "Grade")),
    )
    for (old, new), pair in by_pair(changes).items():
        rows = [{**_ranged(each, say), **each["ratios"]} for each in pair if any(each["ratios"].values())]
        caption = say(
            "Rasio nilai tengah, {new} terhadap {old}",
            "Ratios of the central values, {new} to {old}",
            new=new,
            old=old,
        )
        yield tabulated(caption, rows, columns, keyed=False)


def shears(forces: Sequence[Fields], changes: Sequence[Fields], say: Voice) -> Iterator[Table]:
    """For each soil, the building's base shear; then its ratios."""
    columns = (
        Column("name", say("Tempat", "Place")),
        Column("edition", say("Edisi", "Edition"), "d"),
        *(
            Column(*each)
            for each in (("ie", "Ie", ".2f"), ("r", "R", ".2f"), ("t", "T (s)", ".3f"), ("cs", "Cs", ".4f"))
        ),
        *_with_interval("v", "V (kN)", ".1f", say),
        Column("v_modal_min", "Vmin (kN)", ".1f"),
        Column("grade", say("Status", "Grade")),
    )
    for soil, own in by_soil(forces, say).items():
        rows = [_ranged(each, say, "v", spec=".0f") for each in own]
        yield tabulated(
            say("Gaya geser dasar, {soil}", "The base shear, {soil}", soil=soil), rows, columns, keyed=False
        )
    of_ratios = (
        Column("name", say("Tempat", "Place")),
        Column("site_class", say("Kelas", "Class")),
        *_judged("v", "V", say),
        Column("grade", say("Status", "Grade")),
    )
    for (old, new), pair in by_pair([each for each in changes if each["v_ratio"]]).items():
        caption = say(
            "Rasio gaya geser dasar, {new} terhadap {old}",
            "The ratio of base shears, {new} to {old}",
            new=new,
            old=old,
        )
        yield tabulated(caption, [_ratio_row(each, say) for each in pair], of_ratios, keyed=False)


def storey_forces(forces: Sequence[Fields], say: Voice) -> Iterator[Table]:
    """For each place and soil, each level's force and shear under each edition, from the top."""
    cases: dict[tuple[str, str], list[Fields]] = {}
    for each in (each for each in forces if each["storeys"]):
        cases.setdefault((each["name"], each["site_class"]), []).append(each)
    for (name, soil), own in cases.items():
        head = [f"{symbol} {each['edition']}" for symbol in ("Fx", "Vx") for each in own]
        rows = [
            [
                levels[0]["name"],
                *(Amount(level[key], ".1f") for key in ("force", "shear") for level in levels),
            ]
            for levels in zip(*(each["storeys"] for each in own), strict=True)
        ]
        caption = say(
            "Gaya lateral Fx dan geser tingkat Vx (kN), {name}, {soil}. Status terlemah: {grade}",
            "Lateral forces Fx and storey shears Vx (kN), {name}, {soil}. Weakest grade: {grade}",
            grade=grade(weakest(*(each["evidence"] for each in own)), say.language).text,
            name=name,
            soil=soil,
        )
        yield Table(caption, [say("Tingkat", "Level"), *head], rows[::-1])


def places(found: Sequence[Fields], say: Voice) -> Iterator[Table]:
    """Where each place was taken to be, and each warning once, with the places that have it."""
    rows = [{**(each["location"] or {}), "own": each["name"]} for each in found]
    columns = (
        Column("own", say("Tempat", "Place")),
        Column("name", say("Lokasi yang dipakai", "Location used")),
        Column("lat", say("Lintang", "Latitude"), ".4f"),
        Column("lon", say("Bujur", "Longitude"), ".4f"),
    )
    yield tabulated(say("Lokasi tiap tempat", "Where each place is"), rows, columns, keyed=False)
    warned: dict[str, list[str]] = {}
    for each in found:
        for note in each["warnings"]:
            warned.setdefault(note["message"], []).append(each["name"])
    head = [say("Tempat", "Place"), say("Peringatan", "Warning")]
    yield Table(
        say("Peringatan", "Warnings"), head, [["; ".join(names), said] for said, names in warned.items()]
    )


def _by_edition(values: Sequence[Fields]) -> dict[int, list[Fields]]:
    editions = sorted({each["edition"] for each in values})
    return {edition: [each for each in values if each["edition"] == edition] for edition in editions}


def _with_interval(key: str, head: str, spec: str, say: Voice) -> tuple[Column, Column]:
    return Column(key, head, spec), Column(f"{key}_interval", say("Rentang", "Interval"))


def _judged(key: str, head: str, say: Voice) -> tuple[Column, ...]:
    return *_with_interval(f"{key}_ratio", head, ".2f", say), Column(
        f"{key}_verdict", say("Simpulan", "Finding")
    )


def _ranged(record: Fields, say: Voice, *keys: str, spec: str = ".2f") -> dict[str, Any]:
    """A record with its grade, and the intervals of some of its keys, as cells."""
    ends = {
        f"{key}_interval": interval(record[f"{key}_low"], record[f"{key}_high"], say, spec) for key in keys
    }
    return {**record, **ends, "grade": grade(record["evidence"], say.language, key="")}


def _ratio_row(change: Fields, say: Voice) -> Fields:
    keys = ("sds", "sd1", "sa1", "v")
    verdicts = {f"{key}_verdict": verdict_of(change[f"{key}_verdict"], say) for key in keys}
    return _ranged(change, say, *(f"{key}_ratio" for key in keys)) | verdicts
