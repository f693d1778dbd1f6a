"""The manual's generated parts, and the input forms that it promises."""

import re
from pathlib import Path

import pytest
from lxml import html

from sni1726.building.provisions import PROVISIONS
from spektra_app.options import Upload
from spektra_app.places.coordinates import parse_pair
from spektra_app.readers.borehole.logs import read_log
from spektra_app.readers.storeys.read import read_storeys

DOCS = Path(__file__).parents[3] / "docs"
FOLDERS = {"id": "", "en": "en"}


def source(language, name):
    return (DOCS / language / "panduan" / name).read_text(encoding="utf-8")


def article(built_site, language, name):
    page = built_site / FOLDERS[language] / "panduan" / name / "index.html"
    return html.fromstring(page.read_text(encoding="utf-8")).find(".//article")


def rows(within, caption=""):
    found = within.xpath(f".//*[starts-with(@aria-label, '{caption}')]/table/tbody/tr")
    return [[cell.text_content() for cell in row] for row in found]


@pytest.mark.parametrize("name", sorted(page.name for page in (DOCS / "en" / "panduan").glob("*.md")))
def test_both_languages_have_the_same_parts(name):
    def outline(language):
        return re.findall(
            r"^(?:#+ |<!-- generated:.*|```|\|---|- |\d\. )", source(language, name), re.MULTILINE
        )

    assert outline("id") == outline("en")


def test_the_tables_are_the_standards(built_site):
    now = article(built_site, "id", "metode-2019")
    assert rows(now, "Fa (Tabel 6)")[-1] == ["SE", "2,4", "1,7", "1,3", "1,1", "0,9", "0,8"]
    assert rows(now, "Kelas situs")[-2:] == [
        ["SD tanah sedang", "≥ 175", "≥ 15", "≥ 50"],
        ["SE tanah lunak", "< 175", "< 15", "< 50"],
    ]
    assert rows(now, "Kategori desain")[2] == ["≥ 0,33", "≥ 0,133", "C", "D"]
    systems = {row[0].split()[0]: row[1:] for row in rows(now) if re.match(r"[A-H](\.\d+)? \D{5}", row[0])}
    assert len(systems) == 85
    assert systems["C.6"] == ["5", "3", "4,5", "TB", "TB", "TI", "TI", "TI"]
    zones = rows(article(built_site, "en", "metode-2002"))
    assert ["A0 soft soil", "0.08", "0.20*", "0.30", "0.34", "0.36", "0.38"] in zones
    assert rows(article(built_site, "en", "perubahan"), "Fa 2019")[2][-1] == "1.20"


@pytest.mark.parametrize("language", FOLDERS)
def test_every_doubtful_provision_is_listed(built_site, language):
    listed = " ".join(article(built_site, language, "tafsiran").text_content().split())
    assert [each.id for each in PROVISIONS if each.note().text(language)[-25:] not in listed] == []


def test_the_accuracy_page_scores_every_usable_point(built_site):
    page = article(built_site, "en", "akurasi")
    group, points, median, p90, within, _ = rows(page, "2019 Ss, leaving out one point")[0]
    assert [points] == [row[1] for row in rows(article(built_site, "en", "sumber-data")) if row[0] == "Total"]
    assert group == "All"
    assert 0.1 < float(median) < float(p90) < float(within) < 100
    plot = (built_site / "charts" / "validation-ss-en.svg").read_text(encoding="utf-8")
    assert plot.count("<use ") >= int(points)


def test_blow_counts_are_read_as_the_manual_says():
    written = {">50": 50, "50+": 50, "refusal": 50, "50/20": 75, "4/6/9": 15, "0": 0, "WOH": 0, "UDS": None}
    assert all(f"`{cell}`" in source(language, "berkas.md") for cell in written for language in FOLDERS)
    text = "Depth (m);N-SPT\n" + "".join(f"{depth};{cell}\n" for depth, cell in enumerate(written, 1))
    assert [layer.n for layer in read_log(Upload("log", text.encode()))[0]] == list(written.values())


@pytest.mark.parametrize(
    "header",
    [
        "Storey;Storey height (m);Mass (ton);Displacement (mm)",
        "Tingkat;Tinggi tingkat (m);Massa (ton);Perpindahan (mm)",
    ],
)
def test_the_other_storey_headers_that_the_manual_names(header):
    storeys, _ = read_storeys(Upload("storeys", f"{header}\n2;3;100;8\n1;4;100;5\n".encode()))
    assert [(each.elevation, each.displacement) for each in storeys] == [(4, 0.005), (7, 0.008)]
    assert storeys[0].weight == pytest.approx(980.665)


@pytest.mark.parametrize("language", FOLDERS)
def test_the_coordinates_shown_are_read(language):
    [table] = [part for part in source(language, "lokasi.md").split("\n\n") if "`POINT" in part]
    places = [parse_pair(typed) for typed in re.findall(r"`([^`]+)`", table)]
    assert places.pop() == (-2.99, 104.76)
    assert places == [(-2.99, 104.76)] * 3 + [pytest.approx((-3.79417, 102.25333), abs=1e-5)]
