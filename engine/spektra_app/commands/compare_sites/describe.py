"""A study as blocks, in the order of a paper: findings, method, values, ratios, figures and references."""

from __future__ import annotations

from collections.abc import Iterator

from sni1726.editions import TITLES, rules_of
from sni1726.messages import Language, text
from sni1726.spectra.hazard import GRADES
from spektra_app.results.blocks import Block, Detail, Figure, Figures, Link, Paragraph
from spektra_app.results.describing import Column, Fields, Voice, figures, section, tabulated
from spektra_app.results.table_read import reading_detail

from . import charts, tables

_LEADING = 6
_MOST_ERRORS = 50
_STANDARDS = {
    True: "Tata cara perencanaan ketahanan gempa untuk bangunan gedung",
    False: "Tata cara perencanaan ketahanan gempa untuk struktur bangunan gedung dan nongedung",
}
"""The standard's title, by whether the edition has zones."""


def describe(result: Fields, language: Language) -> list[Block]:
    """The blocks. Only the places in ``shown`` have rows and figures; the findings are of them all."""
    say, errors = Voice(language), result["errors"]
    order = {name: at for at, name in enumerate(result["shown"])}
    values, changes, forces, places, spectra = (
        sorted((each for each in result[key] if each["name"] in order), key=lambda each: order[each["name"]])
        for key in ("values", "changes", "forces", "places", "spectra")
    )
    found = [Paragraph(sentence, "info") for sentence in result["findings"]]
    why = (
        Column("row", say("Baris", "Row"), "d"),
        Column("name", say("Tempat", "Place")),
        Column("message", say("Sebab", "Why")),
    )
    failed = say("Tempat tanpa hasil", "The places with no result")
    link = result["link"] and Figure("", say("Tautan", "Link"), Link(result["link"], result["link"]))
    chapters: dict[str, list[Block]] = {
        say("Temuan lain", "Further findings"): [*found[_LEADING:], tables.counts(result["changes"], say)],
        say("Metode", "Method"): [*map(Paragraph, _method(result, say)), *_grades(result, say)],
        say("Parameter spektrum", "The spectra's parameters"): [
            *tables.hazards(values, say),
            *tables.parameters(values, say),
        ],
        say("Rasio antaredisi", "Ratios between the editions"): [*tables.ratios(changes, say)],
        say("Perbandingan antartempat", "The places compared"): [*charts.accelerations(values, say)],
        say("Spektrum tiap tempat", "Each place's spectra"): [*charts.spectra(spectra, say)],
        say("Gaya gempa pada gedung", "The forces on the building"): [
            *_building(result["building"], say),
            *tables.shears(forces, changes, say),
            *charts.shears(forces, say),
            *tables.storey_forces(forces, say),
        ],
        say("Daftar pustaka", "References"): [*_references(result, say)],
    }
    return [
        Paragraph(_scope(result, say)),
        Figures(
            figures(
                result,
                ("count", say("Dihitung", "Worked out"), "d", ""),
                ("failed", say("Tanpa hasil", "With no result"), "d", ""),
            ),
            "line",
        ),
        *found[:_LEADING],
        tabulated(failed, errors[:_MOST_ERRORS], why, keyed=False),
        *(block for title, blocks in chapters.items() for block in section(title, *blocks, level=1)),
        Detail(
            say("Rasio tiap parameter", "The ratio of each parameter"),
            [*tables.parameter_ratios(changes, say)],
        ),
        Detail(
            say("Lokasi dan peringatannya", "The places and their warnings"), [*tables.places(places, say)]
        ),
        Detail(
            say("Membuka kembali studi ini", "Reopening this study"),
            [Figures([link] if link else [], "list")],
        ),
        reading_detail(result["reading"], language),
        reading_detail(result["storeys_reading"], language),
    ]


def _scope(result: Fields, say: Voice) -> str:
    count, shown = len(result["places"]), len(result["shown"])
    scope = say(
        "Studi ini mencakup {where}; kelas situs {soils}; dan edisi {editions}.",
        "This study covers {where}; site class {soils}; and the editions of {editions}.",
        where=result["shown"][0] if count == 1 else say("{count} tempat", "{count} places", count=count),
        soils=result["site_classes"],
        editions=result["editions"],
    )
    cut = say(
        " Tabel dan gambar memuat {shown} tempat dengan perubahan pasti terbesar; buku kerjanya memuat "
        "semua.",
        " The tables and figures show the {shown} with the largest certain changes; the workbook has them "
        "all.",
        shown=shown,
    )
    return scope + cut * (shown < count)


def _method(result: Fields, say: Voice) -> Iterator[str]:
    zoned = {rules_of(edition).zoned for edition in result["editions"]}
    if False in zoned:
        yield say(
            "Untuk edisi 2012 dan 2019, koefisien situs Fa dan Fv diinterpolasi linier dari tabel tiap "
            "edisi menurut Ss dan S1 (pasal 6.2). Lalu SDS = ⅔ Fa Ss dan SD1 = ⅔ Fv S1 (pasal 6.3), T0 = "
            "0,2 SD1 / SDS dan Ts = SD1 / SDS (pasal 6.4). Kategori desain seismik (KDS) mengikuti pasal "
            "6.5, untuk kategori risiko {risks}.",
            "Under 2012 and 2019 the site coefficients Fa and Fv are interpolated linearly in each "
            "edition's tables, by Ss and S1 (clause 6.2). Then SDS = ⅔ Fa Ss and SD1 = ⅔ Fv S1 (6.3), T0 = "
            "0.2 SD1 / SDS and Ts = SD1 / SDS (6.4). The seismic design category (KDS) follows 6.5, for "
            "risk category {risks}.",
            risks=sorted({place["risk"] for place in result["places"]}),
        )
    if True in zoned:
        yield text("compare.am_ar", say.language) + say(
            " Keduanya dibaca menurut wilayah gempa (pasal 4.7). Tanah keras, sedang, dan lunak dipadankan "
            "dengan SC, SD, dan SE; edisi itu tidak punya spektrum untuk SA dan SB.",
            " Both are read by seismic zone (clause 4.7). Its hard, medium and soft soil stand for SC, SD "
            "and SE; it has no spectrum for SA or SB.",
        )
    yield say(
        "Rasio adalah nilai edisi baru dibagi nilai edisi lama, sebelum faktor keutamaan dan R. Bila Ts "
        "melebihi 1 detik, percepatan pada 1 detik adalah SDS, bukan SD1, sehingga rasionya dicantumkan "
        "tersendiri. Rentang rasio mengambil kedua nilai pada ujung rentang yang berlawanan. Naik atau "
        "turun hanya dinyatakan jika rentang itu tidak mencakup 1, dan temuan diurutkan menurut ujung yang "
        "terdekat ke 1. Rasio tidak diberikan untuk nilai yang diestimasi dari peta edisi lain, atau yang "
        "hanya diketahui di bawah 0,05 g.",
        "A ratio is the newer edition's value over the older one's, before importance and R. Where Ts is "
        "over 1 s the acceleration at 1 s is SDS and not SD1, so its ratio is given apart. A ratio's "
        "interval takes the two values at opposite ends of theirs. A rise or a fall is claimed only where "
        "it leaves out 1, and findings are ranked by its end nearest to 1. There is no ratio to a value "
        "that was estimated from another edition's map, or that is only known to be below 0.05 g.",
    )
    yield say(
        "Kabupaten atau kota diwakili satu titik, yaitu ibu kotanya. Setiap nilai gempa membawa statusnya:",
        "A regency or city is represented by one point, its seat. Every hazard value carries its grade:",
    )


def _grades(result: Fields, say: Voice) -> Iterator[Block]:
    used = {each[key] for each in result["values"] for key in ("evidence", "ss_evidence", "s1_evidence")}
    for grade in (grade for grade in GRADES if grade in used - {"none"}):
        name, meaning = (text(f"evidence.{grade}{part}", say.language) for part in ("", "_meaning"))
        yield Paragraph(f"{name}: {meaning}", "info")


def _building(building: Fields | None, say: Voice) -> Iterator[Block]:
    if building:
        said = say(
            "Gedung yang sama, setinggi {height:g} m dan seberat {weight:.1f} kN, dihitung dengan metode "
            "statik ekuivalen menurut faktor keutamaan dan batas periode tiap edisi. Vmin adalah gaya geser "
            "dasar terkecil untuk analisis ragam.",
            "The same building, {height:g} m high and weighing {weight:.1f} kN, is worked by the equivalent "
            "static method, with each edition's importance factor and limit on the period. Vmin is the least "
            "base shear of a modal analysis.",
            **building,
        )
        system = building["system"] and say(
            " Sistem strukturnya {system}.", " Its system is {system}.", **building
        )
        yield Paragraph(said + (system or ""))
        if building["period"] is None:
            yield Paragraph(
                say(
                    "Periode hasil analisis tidak diberikan, sehingga periode pendekatan Ta dipakai. Edisi "
                    "2002 meminjam Ta dari edisi baru yang dibandingkan.",
                    "No period from an analysis was given, so the approximate period Ta is used. The 2002 "
                    "edition borrows the Ta of the newer edition that it is compared with.",
                )
            )


def _references(result: Fields, say: Voice) -> Iterator[Block]:
    standards = [
        f"Badan Standardisasi Nasional ({edition}). {TITLES[edition]}: {_STANDARDS[rules_of(edition).zoned]}."
        for edition in result["editions"]
    ]
    sources = [
        " ".join(filter(None, (f"{each['citation']}.", each["address"]))) for each in result["sources"]
    ]
    return (Paragraph(f"[{n}] {each}") for n, each in enumerate([*standards, *sources], 1))
