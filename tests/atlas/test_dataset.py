"""The NetCDF files, read as a researcher reads them."""

import subprocess
import sys

import cf_units
import made_up_maps as made
import numpy as np
import pytest
import xarray
from compliance_checker.runner import CheckSuite, ComplianceChecker

from sni1726.messages import InputError
from sni1726.spectra.category import RISKS
from sni1726.spectra.design import design_spectrum
from sni1726.spectra.hazard import Hazard
from sni1726.spectra.ranges import category_range
from spektra_app import commands
from spektra_app.options import Options
from spektra_atlas import lookup
from spektra_atlas.dataset import write_dataset
from spektra_atlas.grid import FIELDS
from spektra_atlas.netcdf import cf, read_grid, read_regions
from spektra_atlas.records import region_records
from spektra_atlas.regions import districts
from spektra_atlas.releases import RELEASES
from spektra_atlas.supplied import read_map
from spektra_atlas.version import DATA_VERSION

LOCATOR = lookup.locator()
NEWER = ("pga_low", "pga_high", "fpga", "pga_m", "pga_m_low", "pga_m_high", "from_edition")


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    write_dataset(folder)
    return folder


@pytest.fixture(scope="module")
def mapped(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mapped")
    files = {
        2019: ("TABVAL.BIN", made.tabval()),
        2012: ("a b.nc", made.netcdf()),
        2002: ("z.json", made.geojson()),
    }
    for name, data in files.values():
        (folder / name).write_bytes(data)
    write_dataset(folder, {edition: read_map(edition, folder / name) for edition, (name, _) in files.items()})
    return folder


@pytest.fixture(scope="module")
def regions(plain):
    return xarray.load_dataset(plain / "regions.nc")


@pytest.mark.filterwarnings("ignore:The ioos_sos checker is deprecated")
def test_the_files_pass_the_cf_check(plain, mapped, tmp_path):
    CheckSuite.load_all_available_checkers()
    report = tmp_path / "report.txt"
    for path in (
        plain / "regions.nc",
        plain / "grid_2019.nc",
        plain / "grid_2012.nc",
        mapped / "grid_2019.nc",
        mapped / "grid_2002.nc",
    ):
        passed, failed = ComplianceChecker.run_checker(
            str(path), ["cf:1.8"], 0, "strict", output_filename=str(report)
        )
        assert passed and not failed, report.read_text(encoding="utf-8")


def test_another_process_writes_the_same_bytes(plain, tmp_path):
    script = "import pathlib, sys, spektra_atlas.dataset as d; d.write_dataset(pathlib.Path(sys.argv[1]))"
    subprocess.run([sys.executable, "-c", script, tmp_path], check=True)
    files = [path.relative_to(plain) for path in plain.rglob("*") if path.is_file()]
    assert len(files) > 100
    assert [name for name in files if (plain / name).read_bytes() != (tmp_path / name).read_bytes()] == []


def test_palembangs_published_2012_figures(regions):
    palembang = regions.sel(region="16.71", edition=2012)
    assert palembang.evidence == "published"
    assert palembang.sds.sel(site_class=["SC", "SD"]).values == pytest.approx([0.210, 0.278], abs=5e-4)
    assert regions.attrs["data_version"] == DATA_VERSION


@pytest.mark.parametrize(
    ("code", "edition"), [("16.71", 2019), ("72.10", 2019), ("13.71", 2012), ("17.71", 2002), ("34.04", 2012)]
)
def test_the_file_and_the_command_agree_exactly(regions, code, edition):
    options = {
        "place": code,
        "edition": str(edition),
        "site-class": "SE",
        "risk": "IV",
        "periods": "0,0.15,1,4.1",
    }
    answer = commands.run("spectrum", Options(options), LOCATOR)
    row = regions.sel(region=code, edition=edition, site_class="SE", risk="IV")
    assert row.sa.sel(period=[0, 0.15, 1.0, 4.1]).values.tolist() == answer["sa"]
    for key in ("evidence", "ss", "s1", "s1_low", "s1_high", "zone", "fa", "sds", "sd1", "kds", *NEWER):
        value = row[key].item()
        assert (value if value == value and value != "" else None) == answer[key]


def test_stand_ins_stay_out_of_sa(regions):
    unknown = regions.evidence == "none"
    borrowed = (unknown | regions.from_edition.notnull()).sel(edition=2012)
    assert (unknown.sel(edition=[2002, 2019]).sum("region").values.tolist(), borrowed.sum()) == (
        [492, 0],
        16,
    )
    assert (regions.sa.isnull().all(["site_class", "period"]) == unknown).all()
    assert (regions.stand_in_2012_sa.notnull().all(["site_class", "period"]) == borrowed).all()
    assert regions.sa.sel(edition=2002, site_class=["SA", "SB"]).isnull().all()
    assert regions.stand_in_2002_sa.sel(zone_number=6, site_class="SC", period=1.0) == 0.42
    ambon = regions.sel(region="81.71", edition=2019, site_class="SA")
    assert ambon.stand_in_2012_sds == pytest.approx(2 / 3 * 0.8 * ambon.ss.item())


def test_intervals_hold_the_estimate(regions):
    now = regions.sel(edition=2019)
    for name in ("ss", "s1", "sds", "sd1", "sa", "pga", "pga_m"):
        assert ((now[f"{name}_low"] <= now[name] + 1e-12) & (now[name] <= now[f"{name}_high"] + 1e-12)).all()


def test_the_range_is_over_the_seat_and_its_kecamatan(regions):
    codes = ["72.10", *(area.code for area in districts() if area.parent == "72.10")]
    sds = [design_spectrum(LOCATOR.hazard(LOCATOR.find(code), 2019), 2019, "SE").sds for code in codes]
    sigi = regions.sel(region="72.10", edition=2019, site_class="SE")
    assert (sigi.sds_min.item(), sigi.sds_max.item()) == pytest.approx((min(sds), max(sds)))


def test_records_come_back_as_they_were_written(mapped):
    records = read_regions(mapped / "regions.nc")
    assert records == region_records(lookup.open_lookup(mapped / "lookup"))
    for record in records[::7]:
        if record.hazards[2019].evidence == "estimated":
            figures = record.figures[2019]["SC"]
            for risk in RISKS:
                ends = category_range(record.hazards[2019], 2019, "SC", risk)
                assert (figures.kds_low[risk], figures.kds_high[risk]) == ends


def test_the_grid_gives_what_a_coordinate_gives(plain):
    hazard = LOCATOR.hazard(LOCATOR.at(-0.9, 119.9), 2019)
    spectrum = design_spectrum(hazard, 2019, "SD")
    with xarray.open_dataset(plain / "grid_2019.nc") as grid:
        node = grid.sel(lat=-0.9, lon=119.9, site_class="SD")
        assert (node.ss, node.s1_high, grid.evidence) == (hazard.ss, hazard.s1_high, "estimated")
        assert node.sds.item() == pytest.approx(spectrum.sds, rel=1e-7)
        assert node.sa.values == pytest.approx(spectrum.ordinates(grid.period.values), rel=4e-5)
        assert grid.sa.sel(lat=-10, lon=100).isnull().all()


def test_the_2012_grid_is_laid_out_as_that_of_2019_and_gives_slemans_values(plain, regions):
    sleman = regions.sel(region="34.04", edition=2012)
    with (
        xarray.open_dataset(plain / "grid_2012.nc") as old,
        xarray.open_dataset(plain / "grid_2019.nc") as new,
    ):
        assert (old.sizes, set(old) ^ set(new)) == (new.sizes, {"grade"})
        assert old.grade.flag_meanings.split()[:3] == ["none", "estimated", "digitised"]
        assert ((old.grade == 2).sum(), old.ss.min()) == (83_666, 0.05)
        assert (old.ss.notnull() == (old.grade > 0)).all()
        assert old.grade.sel(lat=5.9, lon=95.3) == 1  # Sabang
        for name in (*FIELDS, "pga"):
            assert old[name].interp(lat=sleman.lat, lon=sleman.lon) == pytest.approx(sleman[name].item())
    assert read_grid(plain / "grid_2012.nc").evidence == sleman.evidence == "digitised"


def test_the_files_name_g_as_udunits_does_and_carry_the_licence(plain):
    for path in plain.glob("*.nc"):
        with xarray.open_dataset(path) as dataset:
            unit = dataset.ss.units
            assert unit.isidentifier() and cf_units.Unit(unit).convert(1, "m s-2") == 9.80665
            assert "CC BY-SA 4.0" in dataset.license and "Styron" in dataset.references


@pytest.mark.parametrize("edition", [2012, 2019])
def test_an_estimate_cannot_be_passed_off_as_an_official_map(plain, edition):
    for path in (plain / f"grid_{edition}.nc", RELEASES / "2026.1" / "hazard_2019.nc"):
        with pytest.raises(InputError, match="is an estimate"):
            read_map(edition, path)


def test_files_of_the_first_data_version_still_open(regions, mapped, tmp_path):
    frozen = read_grid(RELEASES / "2026.1" / "hazard_2019.nc")
    assert (frozen.data_version, tuple(frozen.values), frozen.from_edition) == ("2026.1", FIELDS, None)

    added = [*NEWER, "likely_zone", "fault_km", "fault_name", "fault_kind"]
    regions.isel(region=[0]).drop_vars(added).drop_encoding().to_netcdf(tmp_path / "regions.nc")
    (record,) = read_regions(tmp_path / "regions.nc")
    assert (record.fault, record.figures[2019]["SD"].sds) == (None, regions.sds[0, 2, 3])

    official = xarray.load_dataset(mapped / "grid_2019.nc")
    for name in ("ss", "s1", "pga"):
        official[name].attrs["units"] = "9.80665 m s-2"
    official.to_netcdf(tmp_path / "grid.nc")
    assert read_map(2019, tmp_path / "grid.nc").hazard(-2.975, 104.78).ss == 0.318


def test_a_program_can_still_fill_and_read_a_file_by_its_handle(tmp_path):
    with cf.created(tmp_path / "own.nc", "A title", "A summary", "2026.1") as file:
        cf.add_axis(file, "site_class", ["SC", "SD"])
        cf.add_variable(file, "sds", ("site_class",), [0.5, np.nan], comment="Mine")
        file.setncattr("edition", 2019)
    with cf.opened(tmp_path / "own.nc") as file:
        assert (file.title, file.edition, file["sds"].comment) == ("A title", 2019, "Mine")
        assert file["site_class"][:].tolist() == ["SC", "SD"]
        np.testing.assert_array_equal(file["sds"][:], [0.5, np.nan])


def test_a_command_that_needs_no_netcdf_imports_neither_library():
    script = (
        "import sys; from spektra_site.cli import main; "
        "main(['compare', '--place', 'Sleman', '--site-class', 'SD']); "
        "sys.exit(sorted({'xarray', 'netCDF4', 'pandas'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (done.returncode, done.stderr, "Sleman" in done.stdout) == (0, "", True)


def test_with_maps_the_regions_that_they_cover_are_official(mapped):
    records = {record.code: record for record in read_regions(mapped / "regions.nc")}
    palembang, padang = records["16.71"], records["13.71"]
    y, x = (palembang.lat + 3) * 10, (palembang.lon - 104.7) * 10
    ss = (1 - y) * ((1 - x) * 0.28 + x * 0.30) + y * ((1 - x) * 0.32 + x * 0.40)
    assert [hazard.evidence for hazard in palembang.hazards.values()] == ["official"] * 3
    assert (palembang.hazards[2019].ss, palembang.hazards[2012].ss) == pytest.approx((ss, ss))
    assert (palembang.hazards[2012].sources, palembang.spread[2002].zone) == (("a b.nc",), (2, 2))
    assert [hazard.evidence for hazard in padang.hazards.values()] == ["derived", "digitised", "estimated"]
    assert {hazard.notes[0].code for hazard in padang.hazards.values()} == {"geo.map_gap"}


def test_with_maps_the_lookup_files_and_grids_follow(mapped):
    site = lookup.open_lookup(mapped / "lookup")
    point = site.at(-2.975, 104.78)
    assert (site.hazard(point, 2019).ss, site.hazard(point, 2002).zone) == (0.318, 2)

    older = read_grid(mapped / "grid_2012.nc")
    np.testing.assert_array_equal(older.values["ss"], np.array(made.VALUES["ss"], float))
    expected = design_spectrum(Hazard(ss=0.28, s1=0.20), 2012, "SE").sd1
    assert older.values["sd1"][older.site_classes.index("SE"), 0, 0] == pytest.approx(expected)
    assert np.isnan(older.values["ss_low"]).all()
    with xarray.open_dataset(mapped / "grid_2002.nc") as zones:
        np.testing.assert_array_equal(
            zones.zone.sel(lat=-2.2, lon=[103.5, 104.2, 104.5, 106]), [3, np.nan, 2, np.nan]
        )
    grades = [read_grid(mapped / name).evidence for name in ("grid_2019.nc", "grid_2019_estimated.nc")]
    assert grades == ["official", "estimated"]
    assert read_map(2012, mapped / "grid_2012.nc").hazard(-2.975, 104.78).ss == 0.318


def test_a_build_with_maps_has_a_version_of_its_own(mapped):
    site = lookup.open_lookup(mapped / "lookup")
    assert site.data_version == f"{DATA_VERSION}-map.{site.data_checksum[:8]}"
    for path in (mapped / "regions.nc", *mapped.glob("grid_*.nc")):
        with xarray.open_dataset(path) as dataset:
            assert dataset.data_version == site.data_version
