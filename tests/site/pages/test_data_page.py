"""The data page, with its examples run as they are printed."""

import hashlib
import html
import os
import re
import shutil
import subprocess

import pytest

from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas.lookup import locator
from spektra_atlas.sources import sources

SYSTEM_PYTHON = "/usr/bin/python3"
QGIS_CONSOLE = "from qgis.core import QgsApplication\napp = QgsApplication([], False)\napp.initQgis()\n"


def read_page(built_site, language="en/"):
    return (built_site / f"{language}unduh" / "index.html").read_text(encoding="utf-8")


def printed_examples(page):
    found = re.findall(r'<pre data-example="([\w-]+)"><code>(.*?)</code>', page, re.DOTALL)
    return {name: html.unescape(code) for name, code in found}


def spectrum(**options):
    return commands.run("spectrum", Options({"site-class": "SD", **options}), locator())


@pytest.fixture(scope="module")
def examples(built_site):
    return printed_examples(read_page(built_site))


@pytest.fixture(scope="module")
def folder(built_site, tmp_path_factory):
    """A reader's Downloads folder."""
    downloads = tmp_path_factory.mktemp("home") / "Downloads"
    shutil.copytree(built_site / "data", downloads, ignore=shutil.ignore_patterns("lookup", "v"))
    shutil.copy(built_site / "api/v1/regions/16.71.json", downloads)
    return downloads


@pytest.fixture
def run(examples, folder, monkeypatch, capsys):
    """Run a Python example, and give the words and numbers that it prints."""

    def printed(name):
        monkeypatch.chdir(folder)
        exec(examples[name], {})
        return words(capsys.readouterr().out)

    return printed


def words(output):
    return [float(word) if re.fullmatch(r"\d+\.\d+", word) else word for word in output.split()]


def test_both_languages_print_the_examples_that_are_tested(built_site, examples):
    assert set(examples) == {"checksums", "xarray-region", "xarray-grid", "pandas", "api", "qgis"}
    assert printed_examples(read_page(built_site, "")) == examples


def test_xarray_region_example(run):
    live = spectrum(place="Palembang", risk="IV", periods="2")
    figures = [live["sds"], live["sds_low"], live["sds_high"], live["sa"][0], live["kds"]]
    assert run("xarray-region") == ["Kota", "Palembang", live["evidence"], *figures]


def test_xarray_grid_example(run):
    live = spectrum(lat="-0.92", lon="100.41")
    assert live["location"]["slug"] == "kota-padang"
    assert run("xarray-grid") == pytest.approx([live[key] for key in ("evidence", "ss", "ss_low", "ss_high")])


def test_pandas_example(run):
    _, code, grade, sds, *_ = run("pandas")[5:]
    live = spectrum(**{"place": f"{code:.2f}", "site-class": "SE"})
    assert [grade, sds] == pytest.approx([live["evidence"], live["sds"]], abs=1e-6)


def test_api_example(run):
    live = spectrum(place="Palembang")
    assert run("api") == [live[key] for key in ("evidence", "sds", "sd1", "kds")]


@pytest.mark.skipif(not shutil.which("sha256sum"), reason="needs sha256sum")
def test_checksums_example(examples, folder):
    done = subprocess.run(
        examples["checksums"].split(), cwd=folder, capture_output=True, text=True, check=True
    )
    assert len(done.stdout.splitlines()) == 9


def test_qgis_example(examples, folder):
    if not shutil.which(SYSTEM_PYTHON) or subprocess.run([SYSTEM_PYTHON, "-c", "import qgis"]).returncode:
        pytest.skip("needs QGIS's Python package (Debian: python3-qgis, qgis-providers)")
    environment = os.environ | {"HOME": str(folder.parent), "QT_QPA_PLATFORM": "offscreen"}
    script = f"{QGIS_CONSOLE}{examples['qgis']}\napp.exitQgis()"
    done = subprocess.run([SYSTEM_PYTHON, "-c", script], env=environment, capture_output=True, text=True)
    city, node = spectrum(place="Palembang"), spectrum(lat="-0.9", lon="100.4")
    expected = ["EPSG:4326", node["ss"], city["evidence"], city["sds"]]
    assert words(done.stdout) == pytest.approx(expected), done.stderr


@pytest.mark.parametrize("language", ["", "en/"])
def test_page_lists_each_download_with_its_checksum_and_credits_each_source(built_site, language):
    page = html.unescape(read_page(built_site, language))
    for path in (built_site / "data").glob("*.*"):
        card = re.search(rf'data-download="{path.name}".*?</div>', page, re.DOTALL)[0]
        assert hashlib.sha256(path.read_bytes()).hexdigest() in card
        assert re.search(r"\d (kB|MB)", card)
    for credit in (
        "GeoNames",
        "CC BY 4.0",
        "CC BY-SA 4.0",
        "Styron",
        "USGS",
        "Natural Earth",
        "Cahya DSN",
        "stand_in_2012_sa",
    ):
        assert credit in page
    assert all(source.described(language[:2] or "id") in page for source in sources().values())
