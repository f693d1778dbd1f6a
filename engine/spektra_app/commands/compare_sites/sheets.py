"""A study as a workbook: sheets laid out as papers print them, and tidy ones with the result's own keys."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from sni1726.editions import rules_of
from sni1726.messages import Language, text
from sni1726.spectra.hazard import LOWEST_BAND
from spektra_app.inputs.site.describe import symbol_under
from spektra_app.results.blocks import number
from spektra_app.results.describing import Fields, Voice
from spektra_app.results.workbook import MEDIA_TYPE, Value, write_xlsx

from .findings import by_pair

Rows = list[Sequence[Value]]

_ENDS = ("", "_low", "_high")
_VALUES = (
    *("name", "site_class", "edition", "evidence", "zone", "ss_evidence", "s1_evidence", "lowest_band"),
    *(key + end for key in ("ss", "s1", "sds", "sd1", "sa1", "kds") for end in _ENDS),
    *("fa", "fv", "sms", "sm1", "t0", "ts", "from_edition"),
)
_MAPPED = ("Ss", "S1", "Fa", "Fv", "SDS", "SD1", "T0", "Ts")
_ZONED = ("SDS", "SD1", "T0", "Ts")
_WIDEST = 200


def workbook_of(result: Fields, language: Language) -> dict[str, str | bytes]:
    """The file. Sheets that would have no rows are left out."""
    say, forces = Voice(language), result["forces"]
    storeys = [
        {**{key: each[key] for key in _VALUES[:4]}, "storey": level["name"], **_but(level, "name")}
        for each in forces
        for level in each["storeys"]
    ]
    changes = [
        {
            **_but(each, "ratios", "kds"),
            **{f"{key}_ratio": ratio for key, ratio in _but(each["ratios"], "sds", "sd1").items()},
            **{f"kds_{key}": value for key, value in each["kds"].items()},
        }
        for each in result["changes"]
    ]
    sheets: dict[str, Rows] = {
        say("Temuan", "Findings"): [[line] for line in _remarks(result, say)],
        **{soil: _as_printed(result, soil, say) for soil in result["site_classes"]},
        say("Nilai", "Values"): _tidy(result["values"], _VALUES),
        say("Rasio", "Ratios"): _tidy(changes),
        say("Geser dasar", "Base shear"): _tidy([_but(each, "storeys") for each in forces]),
        say("Gaya tingkat", "Storey forces"): _tidy(storeys),
        say("Tempat", "Places"): _tidy([_place(each) for each in result["places"]]),
        say("Gagal", "Failed"): _tidy(result["errors"]),
    }
    data = write_xlsx({name: rows for name, rows in sheets.items() if rows}, rounded=range(_WIDEST))
    return {"name": say("studi", "study") + ".xlsx", "media_type": MEDIA_TYPE, "data": data}


def _remarks(result: Fields, say: Voice) -> Iterator[str]:
    yield say("Temuan dan catatan", "Findings and notes")
    yield from result["findings"]
    yield from (note["message"] for note in result["notes"])
    yield say(
        "Percepatan dalam g, periode dalam s, panjang dalam m, gaya dalam kN.",
        "Accelerations are in g, periods in s, lengths in m and forces in kN.",
    )
    yield from (source["citation"] for source in result["sources"])
    yield result["link"] or ""


def _as_printed(result: Fields, soil: str, say: Voice) -> Rows:
    """A row a place: each edition's values side by side, then each pair's ratios."""
    rows: dict[str, dict[str, Value]] = {place["name"]: {} for place in result["places"]}
    heads: dict[str, None] = {}
    status, low, high = say("Status", "Grade"), say("bawah", "low"), say("atas", "high")
    grades = {each["evidence"] for each in result["values"]}
    graded = {grade: text(f"evidence.{grade}", say.language) for grade in grades}
    named = {
        each: text(f"compare.verdict_{each}", say.language) for each in ("rise", "fall", "same", "unclear")
    }
    finding, zone = say("simpulan", "finding"), say("Wilayah gempa", "Zone")
    for edition in result["editions"]:
        zoned = rules_of(edition).zoned
        columns = {f"{zone} {edition}": "zone"} if zoned else {}
        columns |= {
            f"{symbol_under(each, edition)} {edition}": each.lower()
            for each in (_ZONED if zoned else _MAPPED)
        }
        columns |= {} if zoned else {f"KDS {edition}": "kds"}
        for each in result["values"]:
            if (each["site_class"], each["edition"]) == (soil, edition):
                cells = {f"{status} {edition}": graded[each["evidence"]]}
                cells |= {head: each[key] for head, key in columns.items()}
                for key in {"ss", "s1"}.intersection(each["lowest_band"] or ()):
                    cells[f"{key.capitalize()} {edition}"] = f"< {number(LOWEST_BAND, 'g', say.language)}"
                rows[each["name"]] |= cells
                heads |= dict.fromkeys(cells)
    for (old, new), pair in by_pair(result["changes"]).items():
        for each in (each for each in pair if each["site_class"] == soil):
            for key in ("sds", "sd1"):
                title = f"{key.upper()} {new}/{old}"
                ratios = {
                    title: each[f"{key}_ratio"],
                    f"{title} {low}": each[f"{key}_ratio_low"],
                    f"{title} {high}": each[f"{key}_ratio_high"],
                    f"{title} {finding}": named.get(each[f"{key}_verdict"]),
                }
                rows[each["name"]] |= ratios
                heads |= dict.fromkeys(ratios)
    return [
        [say("Tempat", "Place"), *heads],
        *([name, *map(row.get, heads)] for name, row in rows.items() if row),
    ]


def _place(place: Fields) -> Fields:
    at = place["location"] or {}
    return {
        "name": place["name"],
        "location": at.get("name"),
        **{key: at.get(key) for key in ("code", "lat", "lon")},
        **{key: place[key] for key in ("risk", "unknown", "likely_zones")},
        "warnings": " ".join(note["message"] for note in place["warnings"]),
    }


def _tidy(records: Sequence[Fields], keys: Sequence[str] = ()) -> Rows:
    def cell(value: Value | list[object]) -> Value:
        return " / ".join(map(str, value)) if isinstance(value, list) else value

    keys = keys or [key for record in records[:1] for key in record]
    return [keys, *([cell(record[key]) for key in keys] for record in records)] if records else []


def _but(record: Fields, *keys: str) -> Fields:
    return {key: value for key, value in record.items() if key not in keys}
