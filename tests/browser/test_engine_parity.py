"""The engine in Pyodide, on the cut standard library, answers every command as CPython does."""

import gzip
import io
import json
import lzma
import pkgutil
import struct
import zipfile

import numpy as np
import openpyxl
import pytest
from probe import call

import sni1726
import spektra_app
from spektra_app import bridge, commands
from spektra_app.exports import FORMS
from spektra_app.options import Upload
from spektra_atlas.grid import load_grid
from spektra_atlas.lookup import open_lookup
from spektra_site.bundle import python_files
from spektra_site.bundle.toolchain import packages, run_node

SITE = {"ss": "1,2", "s1": "0.5", "site-class": "SD"}
BUILDING = {"system": "C.5", "risk": "IV"}
LOG = "Gedung – 4 lantai;;\nKedalaman (m);Jenis Tanah;N-SPT\n0,0 - 12,0;Lempung;9\n12,0 - 30,0;Pasir;>50\n"
STOREYS = (
    "storey,elevation_m,weight_kn,stiffness_kn_m\n1,3.5,1961,200000\n2,7,1961,180000\n3,10.5,1500,150000\n"
)
ZONES = {
    "type": "Feature",
    "properties": {"zone": 2},
    "geometry": {"type": "Polygon", "coordinates": [[[104, -4], [106, -4], [106, -2], [104, -2], [104, -4]]]},
}


def workbook(rows):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    saved = io.BytesIO()
    book.save(saved)
    return saved.getvalue()


def tabval():
    """The estimated grid in the official app's layout."""
    grid = load_grid()
    nodes = np.zeros((481, 201, 6))
    for place, name in ((0, "s1"), (1, "ss"), (2, "s1")):
        nodes[5:476, 5:186, place] = np.nan_to_num(grid.values[name][::2, ::2].T)
    nodes[..., 5] = 20
    return struct.pack(f"<{nodes.size}d", *nodes.ravel())


def everywhere():
    """Sites in more tiles than are fetched one by one, and two bad rows."""
    places = (
        "Padang",
        "Palu",
        "Merauke",
        "Ambon",
        "Kupang",
        "Pontianak",
        "Medan",
        "Jogja",
        "Manado",
        "Nabire",
    )
    return [("name", "place", "site_class"), *((f"={p}", p, "SD") for p in places), ("x", "Atlantis", "SD")]


def example(name):
    inputs = commands.command(name).example("id")
    return name, dict(inputs.values), {key: (file.name, file.data) for key, file in inputs.files.items()}


CASES = [
    ("spectrum", SITE | {"vertical": "1", "tl": "8", "pga": "0,5"}, {}),
    ("spectrum", {"place": "Palembnag", "site-class": "tanah lunak", "nearest": "1"}, {}),
    ("spectrum", {"lat": "3° 47’ 39” LS", "lon": "102,3 BT", "site-class": "SC", "bound": "upper"}, {}),
    ("spectrum", {"edition": "2002", "zone": "4", "site-class": "SE"}, {}),
    ("compare", {"place": "Kota Bengkulu", "site-class": "SD"}, {}),
    ("cite", {"place": "Palu", "address": "https://example.org/?a=1", "accessed": "2026-01-31"}, {}),
    ("places", {"query": "coblong"}, {}),
    ("systems", SITE | {"height": "40"}, {}),
    ("base-shear", SITE | BUILDING | {"height": "24", "weight": "15.476,35", "modal-shear": "900"}, {}),
    ("modal", SITE | BUILDING, {"storeys": ("s.csv", STOREYS.encode())}),
    (
        "editions",
        {"place": "Banda Aceh", "site-class": "SD", "height": "24", "weight": "9000"} | BUILDING,
        {},
    ),
    ("storeys", {}, {"storeys": ("paste", STOREYS.replace(",", "\t").encode())}),
    *(
        ("site-class", {}, {"log": (f"{encoding}.csv", LOG.encode(encoding))})
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252")
    ),
    ("site-class", {}, {"log": ("log.xlsx", workbook([("depth_m", "n_spt"), (10, 8), (30, 25.5)]))}),
    *(("export", SITE | {"export": form, "r": "8"}, {}) for form in FORMS),
    ("batch", {}, {"sites": ("sites.xlsx", workbook(everywhere()))}),
    ("batch", {"site-class": "SD"}, {"sites": ("sites.csv", b"lat;lon\n-2,99;104,76\n106,83;-6,18\n")}),
    ("map", {"edition": "2002"}, {"map": ("zones.geojson", json.dumps(ZONES).encode())}),
    ("spectrum", {"edition": "2002", "lat": "-3", "lon": "104.2", "site-class": "SD"}, {}),
    ("map", {"edition": "2002", "remove": "1"}, {}),
    ("map", {}, {"map": ("TABVAL.BIN", tabval())}),
    ("map", {"remove": "1"}, {}),
    ("report", SITE | BUILDING | {"format": "docx"}, {"storeys": ("s.csv", STOREYS.encode())}),
    ("cells", {}, {"table": ("log.xlsx", workbook([("depth_m", "n_spt"), (10, 8), (30, 25.5)]))}),
    ("example", {"of": "component"}, {}),
    ("template", {}, {}),
    ("overlays", SITE | {"show": "soils,editions,mcer,vertical"}, {}),
    (
        "liquefaction",
        {"pga-m": "0.4", "magnitude": "7.5", "water-table": "1"},
        {"log": ("sand.csv", b"depth_m,n_spt,soil\n2,6,sand\n4,9,sand\n6,24,sand\n")},
    ),
    *(example(name) for name in commands.NAMES if commands.command(name).example),
]
REFUSED = [
    ("spectrum", SITE | {"ss": "120"}, {}),
    ("spectrum", SITE | {"site-class": "SF"}, {}),
    ("spectrum", {"lat": "106.8", "lon": "-6.2", "site-class": "SD"}, {}),
    ("site-class", {}, {"log": ("cut.xlsx", workbook([("depth_m", "n_spt")])[:900])}),
    ("site-class", {}, {"log": ("empty.csv", b"")}),
    ("map", {}, {"map": ("map.json", b"{nonsense")}),
    ("no-such-command", {}, {}),
]


@pytest.fixture(scope="module")
def locator(probe_site):
    return open_lookup(probe_site / "data/lookup")


def nearly(value):
    """Equal to the last digits, in which two maths libraries may differ."""
    if isinstance(value, dict):
        return {key: nearly(item) for key, item in value.items()}
    if isinstance(value, list):
        return [nearly(item) for item in value]
    return pytest.approx(value, rel=1e-9) if isinstance(value, float) else value


def contents(data):
    """A file's content, looking inside an archive, whose compressed bytes depend on the zlib in use."""
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return data
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def in_cpython(locator, command, options, files, language):
    uploads = {option: Upload(*file) for option, file in files.items()}
    text, made = bridge.call(locator, command, json.dumps(options), uploads, language)
    return json.loads(text), made


@pytest.mark.parametrize("language", ["id", "en"])
def test_results_are_those_of_cpython(engine_page, locator, language):
    for command, options, files in CASES:
        expected, made = in_cpython(locator, command, options, files, language)
        outcome = call(engine_page, command, options, files, language)
        assert outcome["status"] == "ok", (command, options, outcome)
        if made is not None:
            assert contents(outcome["result"]["file"].pop("data")) == contents(made), options
        assert outcome["result"] == nearly(expected["result"]), (command, options)


def test_refusals_are_those_of_cpython(engine_page, locator):
    for command, options, files in REFUSED:
        expected, _ = in_cpython(locator, command, options, files, "id")
        assert call(engine_page, command, options, files, "id") == {"status": "invalid", **expected}


def test_every_command_has_a_case():
    assert set(commands.NAMES) == {command for command, _, _ in CASES}


def test_every_module_and_message_topic_imports_from_the_cut_library(probe_site, tmp_path):
    (packed,) = probe_site.glob("app/python-library-*.bin")
    (tmp_path / "library.zip").write_bytes(lzma.decompress(packed.read_bytes()))
    for number, path in enumerate(python_files()[1]["parts"]):
        (tmp_path / str(number)).write_bytes(gzip.decompress((probe_site / path).read_bytes()))
    names = [
        module.name
        for package in (sni1726, spektra_app)
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
        if "._released" not in module.name
    ]
    assert "sni1726.messages.input" in names
    script = """
        import { readFileSync } from "node:fs";
        import { loadPyodide } from "pyodide";
        const [folder, ...names] = process.argv.slice(1);
        const python = await loadPyodide({ stdLibURL: `${folder}/library.zip` });
        const worker = python.pyimport("spektra_worker");
        const parts = python.pyimport("spektra_parts").PARTS;
        for (const name of names) {
            for (const part of parts.get(name) ?? [])
                worker.add_part(part, new Uint8Array(readFileSync(`${folder}/${part}`)));
            console.log(python.pyimport("importlib").import_module(name).__name__);
        }
    """
    arguments = ("--input-type=module", "--eval", script, tmp_path, *names)
    assert run_node(*arguments, cwd=packages().parent, doing="Importing").split() == names
