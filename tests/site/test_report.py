"""The report, read back with python-docx and, where it is installed, drawn by LibreOffice."""

import io
import json
import re
import shutil
import subprocess
import zipfile
from functools import partial
from pathlib import Path

import docx
import openpyxl
import pytest
from catalogues import texts
from lxml import etree
from openxml_audit import OpenXmlValidator

from sni1726 import InputError
from sni1726.messages import naming_options
from spektra_app import bridge, commands
from spektra_app.options import Options, Upload
from spektra_app.results import blocks
from spektra_app.results.word.markup import COLOURS, SYMBOL
from spektra_app.results.word.package import write_docx
from spektra_atlas.lookup import locator

ROOT = Path(__file__).parents[2]
SAMPLES = ROOT / "docs/id/panduan/contoh"
FILES = {
    "storeys": Upload("tingkat.csv", (SAMPLES / "tingkat.csv").read_bytes()),
    "log": Upload("log-bor.csv", (SAMPLES / "log-bor.csv").read_bytes()),
}
WEIGHTS = Upload("s.csv", b"Storey,Elevation (m),Weight (kN)\n1,4,3000\n2,8,2000\n")
BUILDING = {"place": "Kota Padang", "site-class": "SD", "system": "C.5", "use": "school"}
EVERYTHING = BUILDING | {"irregularities": "H1a,V2", "show": "soils,editions,mcer,vertical,side-by-side"}
DESCRIBED = ("check", "records", "component", "nonbuilding")
ENGLISH = re.compile(
    r"\b(?:the|and|of|is|not|with|from|storey|shear|table|figure|contributors|None)\b|(?<!\S)--\w", re.I
)
TRICKY = "<w:p>&amp; ]]> =A1 {x} SDS^2 \0\x0b\u202e\ud800"


def report(values, files=None, language="en"):
    return commands.run("report", Options(values, files or {}, language), locator())


def word(values, files=None, language="en"):
    return report(values | {"format": "docx"}, files, language)["file"]["data"]


def example_word(name, language):
    example = commands.command(name).example(language)
    return word({**example.values, "of": name}, example.files, language)


def opened(data):
    return docx.Document(io.BytesIO(data))


def lines(document):
    cells = (cell for table in document.tables for row in table.rows for cell in row.cells)
    return [each.text for each in (*document.paragraphs, *cells)]


def styled(document, style):
    return [paragraph.text for paragraph in document.paragraphs if paragraph.style.name == style]


def rows(document, first_heading):
    table = next(table for table in document.tables if table.cell(0, 0).text == first_heading)
    return [[cell.text for cell in row.cells] for row in table.rows[1:]]


@pytest.fixture(scope="module")
def whole():
    return {language: word(EVERYTHING, FILES, language) for language in ("id", "en")}


def test_chapters_are_real_headings_in_order(whole):
    assert styled(opened(whole["en"]), "Heading 1") == [
        *("Summary", "Standards", "Design data", "The other checks", "Site class"),
        *("Design response spectrum", "Equivalent lateral force", "Modal response spectrum analysis"),
        *("The editions side by side", "Assumptions and notes", "Provenance", "Appendix"),
    ]


def test_captions_count_by_fields_and_header_rows_repeat(whole):
    document = opened(whole["id"])
    for kind in ("Tabel", "Gambar"):
        numbers = [
            int(found[1])
            for each in styled(document, "Caption")
            if (found := re.match(rf"{kind} (\d+)\. ", each))
        ]
        assert numbers == list(range(1, len(numbers) + 1))
        assert document.element.xml.count(f"SEQ {kind} ") == len(numbers) > 3
    assert all(table.rows[0]._tr.xpath("w:trPr/w:tblHeader") for table in document.tables)
    footer = document.sections[0].footer
    assert " PAGE " in footer._element.xml
    assert "bukan nilai resmi" in footer.paragraphs[0].text
    assert (
        document.styles.element.xpath("//w:lang/@w:val") == [document.core_properties.language] == ["id-ID"]
    )


def test_every_part_is_well_formed_and_a_chart_holds_its_workbooks_numbers(whole):
    archive = zipfile.ZipFile(io.BytesIO(whole["en"]))
    parts = {
        name: etree.fromstring(archive.read(name)) for name in archive.namelist() if not name.endswith("xlsx")
    }
    for name in (name for name in parts if re.fullmatch(r"word/charts/chart\d+\.xml", name)):
        book = archive.read(name.replace("charts", "embeddings").replace(".xml", ".xlsx"))
        sheet = openpyxl.load_workbook(io.BytesIO(book))["Data"]
        for reference in parts[name].iterfind(".//{*}numRef"):
            cells = [cell.value for (cell,) in sheet[reference[0].text.partition("!")[2].replace("$", "")]]
            assert [float(each.text) for each in reference.iterfind(".//{*}v")] == [
                c for c in cells if c is not None
            ]


def test_the_figures_of_a_published_design():
    """Zainaldi, Baehaki and Darwis (2022), tables 3 and 7."""
    site = {
        "sds": "0,97",
        "sd1": "0,66",
        "risk": "IV",
        "system": "C.5",
        "height": "24",
        "weight": "15476,354",
    }
    text = lines(opened(word(site | {"period": "1,5"}, language="id")))
    assert "V = Cs × W = 0,1086 × 15476,35 = 1680,78 kN" in text
    assert {"1680,8", "7.8.1 (30)", "15476,354"} <= set(text)


def test_permitted_comes_first_and_a_check_not_made_is_not_passed():
    site = {"sds": "0.8", "sd1": "0.5", "s1": "0.4", "system": "C.7", "height": "12", "weight": "5000"}
    document = opened(word(site))
    assert any(line.startswith("✕\xa0NOT MET") for line in lines(document)[:8])
    outcomes = {check: outcome for check, outcome, *_ in rows(document, "Check")}
    assert next(iter(outcomes.items())) == ("Structural system", "✕\xa0Not met")
    assert outcomes["Storey drift"] == "?\xa0Not checked"


@pytest.mark.parametrize("name", ["whole", *DESCRIBED])
def test_the_indonesian_report_has_no_english_and_one_number_format(name, whole):
    document = opened(whole["id"] if name == "whole" else example_word(name, "id"))
    text = [
        line for line in lines(document) if not re.search(r"\(\d{4}\)\. |SHA-256", line) or "Atlas" in line
    ]
    assert [line for line in text if ENGLISH.search(line)] == []
    assert [
        line for line in text if re.search(r"\d\.\d{3},\d|\d\.\d+ (?:g|kN|mm?|s)\b|\de[+-]\d", line)
    ] == []


@pytest.mark.parametrize("edition", ["2002", "2012", "2019"])
def test_no_step_and_no_note_is_lost(edition):
    values = {"place": "Palembang", "site-class": "SD", "system": "C.1", "edition": edition}
    sheet = report(values, FILES)["sheet"]["blocks"]
    steps = {step["line"] for block in sheet if block["kind"] == "working" for step in block["steps"]}
    said = json.dumps(sheet, ensure_ascii=False)
    for name in ("base-shear", "modal", "site-class"):
        with naming_options(partial(commands.option_label, name), prompts=False):
            result = commands.run(name, Options(values, FILES), locator())
        assert {step["line"] for step in result["working"]} <= steps
        assert [note for note in result["notes"] if note["message"] not in said] == []


@pytest.mark.parametrize("name", ["base-shear", "modal", *DESCRIBED])
def test_the_command_line_and_the_calculator_give_the_same_bytes(name):
    files = (
        FILES | {"storeys": WEIGHTS} if name == "base-shear" else FILES
    )  # stiffnesses add a modal analysis
    given = commands.command(name).example("id") if name in DESCRIBED else Options(BUILDING, files, "id")
    options = given.replace({"project": "Gedung Á", "author": "Sari"})
    on_the_line = word({**options.values, "of": name}, options.files, "id")
    asked = {
        **options.values,
        "format": "docx",
        "of": "" if name == "base-shear" else name,
        "address": "https://example.org/",
    }
    renamed = {
        key: Upload("pasted.txt", file.data) if "." not in key else file
        for key, file in options.files.items()
    }
    answer, data = bridge.call(locator(), "report", json.dumps(asked), renamed, "id")
    assert lines(opened(data)) == lines(opened(on_the_line))
    assert data == on_the_line
    assert json.loads(answer)["result"]["file"]["name"] == "laporan-gempa-gedung-a.docx"


def test_a_users_text_stays_text():
    name = TRICKY.partition(" \0")[0]
    table = {"storeys": Upload("s.csv", f'Storey;Elevation (m);Weight (kN)\n"{name}";4;1000\n'.encode())}
    document = opened(word(BUILDING | {"project": TRICKY + "!", "author": TRICKY}, table))
    assert rows(document, "Project")[0][0].split() == [*name.split(), "!"]
    assert rows(document, "Storey")[0][0] == name
    links = [blocks.Link("x", address) for address in ("file:///a", "javascript:a()", 'https://a.id/"x')]
    chart = blocks.Chart(TRICKY, TRICKY, TRICKY, [blocks.Series(TRICKY, [0, 1], [0, float("nan")])])
    data = write_docx([blocks.Table(TRICKY, ["a", "b", "c"], [links]), chart], "en", footer=TRICKY)
    assert "hyperlink" not in opened(data).element.xml
    etree.fromstring(zipfile.ZipFile(io.BytesIO(data)).read("word/charts/chart1.xml"))


def test_a_log_of_another_class_and_a_missing_map_are_warnings():
    values = BUILDING | {"site-class": "SC", "map-2019": "peta.nc"}
    document = opened(word(values, FILES))
    warnings = " ".join(styled(document, "Warning"))
    assert "softer than the SC in use" in document.element.xml
    assert "peta.nc" in warnings


def test_a_site_study_is_tabulated_with_its_floor():
    study = "T (s),Sa (g)\n0,0.6\n0.2,1.5\n0.5,1.5\n1,0.3\n2,0.2\n5,0.1\n"
    site = {"ss": "1.5", "s1": "0.6", "site-class": "SD"}
    table = rows(opened(word(site, {"site-study": Upload("study.csv", study.encode())})), "T (s)")
    assert ["1.000", "0.300", "0.200", "0.544", "0.544"] in table  # 0.8 × 2/3 × 1.7 × 0.6


def test_no_report_without_a_hazard():
    with pytest.raises(InputError) as refusal:
        report({"place": "Kabupaten Asmat", "site-class": "SD", "edition": "2002"})
    assert refusal.value.code == "report.no_hazard"


def test_the_page_and_word_share_their_subscripts_and_colours():
    site = ROOT / "build_scripts/spektra_site"
    script = (site / "web/src/calculator/views/parts.ts").read_text(encoding="utf-8")
    subscripted = "".join(re.findall(r'"(.*?)"', re.search(r"const SUBSCRIPTED =(.*?);", script, re.S)[1]))
    assert f"(?:{subscripted})" in SYMBOL.pattern
    theme = (site / "theme/assets/theme.css").read_text(encoding="utf-8")
    assert [
        name for name, colour in COLOURS.items() if f"--atlas-{name}: #{colour.lower()};" not in theme
    ] == []


@pytest.mark.skipif(not (shutil.which("soffice") and shutil.which("pdftotext")), reason="needs LibreOffice")
def test_libreoffice_puts_the_verdicts_on_page_one_and_draws_the_chart(tmp_path):
    (tmp_path / "r.docx").write_bytes(word(BUILDING | {"height": "20", "weight": "9000"}, language="id"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    subprocess.run(
        ["soffice", profile, "--headless", "--convert-to", "pdf", "r.docx"], cwd=tmp_path, check=True
    )
    pages = subprocess.check_output(["pdftotext", "-layout", tmp_path / "r.pdf", "-"], text=True).split("\f")[
        :-1
    ]
    assert re.search(rf"Estimasi.*BELUM.* 1 ?/ ?{len(pages)}\b", pages[0], re.S)
    assert re.search(r"0,5 +1,0 +1,5 +2,0", next(page for page in pages if "Gambar 1." in page))


def first_page(document):
    """The text before the contents."""
    return "".join(document.element.xpath("//w:t/text()")).partition("Contents")[0]


def test_the_title_block_and_the_sources():
    about = {"project": "A", "project-address": "B", "report-date": "1 May", "revision": "2", "author": "C"}
    site = {"ss": "1", "s1": "0.4", "site-class": "SD", "hazard-source": "App", "soil-source": "No. 41"}
    document = opened(word(about | site | {"no-appendix": "1"}))
    assert rows(document, "Project") == [["A", "B", "1 May", "2"]]
    assert rows(document, "Prepared by")[0][0] == "C"
    sources = {item: source for item, _, source in rows(document, "Item")}
    assert sources == {"Risk category": "–", "Ss (g)": "App", "S1 (g)": "as above", "Site class": "No. 41"}
    listed = [line.split("\t")[1] for line in styled(document, "toc 1")]
    assert listed == styled(document, "Heading 1")
    assert "Appendix" not in listed


def test_the_first_page_has_statements_and_unverified_rules_but_no_plain_pass():
    stated = first_page(opened(word(BUILDING | {"irregularities": "none", "rho": "1"}, {"storeys": WEIGHTS})))
    assert "As the user states" in stated
    assert "ρ = 1.0 in KDS D is used on the user's word" in stated
    assert "may be used in KDS D" not in stated
    old = {"edition": "2002", "zone": "4", "site-class": "SD", "system": "C.1"}
    assert "Not verified against the standard's text" in first_page(opened(word(old, {"storeys": WEIGHTS})))


def test_a_twisting_dual_system_with_its_components():
    example = commands.command("check").example("en")
    parapet = {"component": "AR.3", "weight": "12", "elevation": "20", "height": "20"}
    values = {**example.values, "of": "check", "system": "D.3", "irregularities": ""}
    values |= {f"component.{name}": value for name, value in parapet.items()}
    document = opened(word(values, example.files))
    assert "D.3 Dual systems with special moment frames" in first_page(document)
    states = {kind: state[2:] for kind, _, state, *_ in rows(document, "Type")}
    assert len(states) == 13
    assert [states[kind] for kind in ("H1a", "H1b", "H2")] == ["Present", "Absent", "Not checked"]
    text = lines(document)
    assert "11.75" in text  # Fp = 0.4 × 2.5 × 0.816 × 12 × 3 / 2.5
    assert [line for line in text if re.search(r"\b(?:Give|Export|Choose|your?)\b|\[\[", line)] == []


def test_scaled_storey_shears_reach_the_static_one_at_the_base():
    example = commands.command("check").example("en")
    sheet = report({**example.values, "of": "check"}, example.files)["sheet"]["blocks"]
    chart = next(block for block in sheet if block.get("caption") == "Storey shears, along X")
    base = {line["label"]: line["x"][0] for line in chart["series"]}
    assert base["Dynamic"] == pytest.approx(902.3, abs=0.1)  # the export's Story Forces
    assert base["Scaled"] == pytest.approx(base["Static"], rel=1e-3)


def test_both_languages_mark_their_prompts():
    assert [code for _, code, words in texts() if len({"[[" in each for each in words}) > 1] == []


def test_the_file_is_valid_office_open_xml(tmp_path):
    """Against the Open XML SDK's schemas. The validator also asks for two parts that are optional."""
    (tmp_path / "r.docx").write_bytes(word(BUILDING | {"no-appendix": "1"}, {"storeys": WEIGHTS}))
    errors = [error.description for error in OpenXmlValidator().validate(tmp_path / "r.docx").errors]
    assert [each for each in errors if not re.search("/(?:theme|fontTable)' is missing", each)] == []
