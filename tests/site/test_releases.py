"""A citation stays true: figures change only with the data version, and a release never changes."""

import gzip
import hashlib
import json
import shutil
from array import array

import netCDF4
import numpy as np
import pytest
import xarray as xr

from spektra_app.places.geometry.grid import WholeGrid
from spektra_app.places.hazard.maps import HazardMap
from spektra_atlas.grid import FIELDS, PGA_FIELDS
from spektra_atlas.releases import RELEASES, data_identity
from spektra_atlas.version import DATA_VERSION
from spektra_site.build import BuildError
from spektra_site.pages.releases import publish
from spektra_site.releases import read_release, store_release, versions
from spektra_site.releases.freeze import SEAL, freeze
from spektra_site.releases.seal import FILES, changed, seal

ADVICE = "Raise DATA_VERSION in spektra_atlas/version.py, then run: python -m spektra_site.releases"


@pytest.fixture(scope="module")
def sealed(built_site):
    return seal(built_site / "data")


def test_published_figures_are_those_of_the_data_version(sealed):
    assert versions(RELEASES)[-1:] == [DATA_VERSION], "Freeze this version: python -m spektra_site.releases"
    frozen = json.loads((RELEASES / DATA_VERSION / SEAL).read_bytes())
    assert {"regions.nc:sa", "regions.nc:kds", "grid_2019.nc:ss"} <= frozen.keys()
    assert changed(frozen, sealed) == [], f"Published figures have changed. {ADVICE}"


@pytest.mark.parametrize(
    ("version", "checksum"),
    [
        ("2026.1", "6e32b1ea1e4b58175a595ba235cfeae5d50070e1b2d38a896d4c88c2fa99eff0"),
        ("2026.2", "dc599ca230463d2d9a376f8c14daeb06eaec465ad631f59d9beb7e45a91a09ea"),
    ],
)
def test_an_earlier_release_keeps_the_checksum_that_its_citations_print(version, checksum):
    assert hashlib.sha256(read_release(RELEASES / version)["SHA256SUMS"]).hexdigest() == checksum


def test_seal_sees_one_changed_figure_but_not_another_machines_rounding(built_site, sealed, tmp_path):
    for name in FILES:
        shutil.copy(built_site / "data" / name, tmp_path)
    with netCDF4.Dataset(tmp_path / "regions.nc", "a") as file:
        file.set_auto_mask(False)
        file["sa"][:] = np.nextafter(file["sa"][:], np.inf)
        file["sa_high"][100, 2, 3, 40] += 1e-6
        file["sds"][:2] = file["sds"][:2][::-1]
        file["sd1_low"][7, 2, 0] = np.nan
        file["evidence"][0, 2] = np.array("official")
    with netCDF4.Dataset(tmp_path / "grid_2019.nc", "a") as file:
        row, column = np.argwhere(~file["s1"][:].mask)[1000]
        file["s1"][row, column] += 1e-4
    regions = {f"regions.nc:{name}" for name in ("sa_high", "sds", "sd1_low", "evidence")}
    assert set(changed(sealed, seal(tmp_path))) == {*regions, "grid_2019.nc:s1"}


def test_freezing_keeps_the_downloads_figures_and_never_overwrites(built_site, tmp_path):
    folder, data = tmp_path / "2030.1", built_site / "data"
    freeze(folder, data)
    files = read_release(folder)
    assert files["regions.csv"] == (data / "regions.csv").read_bytes()
    for year, evidence, more in ((2019, "estimated", ()), (2012, "digitised", ("grade",))):
        kept = xr.load_dataset(folder / f"hazard_{year}.nc")
        assert kept.attrs["evidence"] == evidence
        with xr.open_dataset(data / f"grid_{year}.nc") as grid:
            for field in (*FIELDS, *PGA_FIELDS, *more):
                xr.testing.assert_allclose(kept[field], grid[field], rtol=1e-12)
    assert sum(path.stat().st_size for path in folder.iterdir()) < 3_000_000
    with pytest.raises(BuildError, match="frozen already"):
        freeze(folder, data)
    assert read_release(folder) == files
    with pytest.raises(BuildError, match="a year and a number"):
        freeze(tmp_path / "next", data)


def test_every_release_is_published_under_the_checksum_that_is_cited(built_site):
    releases = json.loads((built_site / "data/v/index.json").read_bytes())["releases"]
    assert [each["data_version"] for each in releases] == versions(RELEASES)
    assert (releases[-1]["data_version"], releases[-1]["data_checksum"]) == data_identity()
    for release in releases:
        folder = built_site / "data" / "v" / release["data_version"]
        sums = (folder / "SHA256SUMS").read_bytes()
        assert hashlib.sha256(sums).hexdigest() == release["data_checksum"]
        for checksum, name in map(str.split, sums.decode().splitlines()):
            assert hashlib.sha256((folder / name).read_bytes()).hexdigest() == checksum
        assert len(list((folder / "regions").iterdir())) >= 514


TABLE = (
    b"code,edition,site_class,evidence,ss,ss_low,ss_high,s1,s1_low,s1_high,zone,"
    b"sds,sds_low,sds_high,sd1,sd1_low,sd1_high,kds_i,kds_ii,kds_iii,kds_iv\r\n"
    b"11.10,2002,SC,none,,,,,,,,,,,,,,,,,\r\n"
    b"11.10,2012,SB,published,0.3,,,0.15,,,,0.2,,,0.1,,,B,B,B,C\r\n"
)


def test_an_old_release_is_published_with_the_same_bytes_beside_newer_ones(tmp_path):
    for version in ("2020.10", "2020.2"):
        store_release(tmp_path / "frozen" / version, {"regions.csv": TABLE})
    publish(tmp_path / "frozen", tmp_path / "v")
    listed = json.loads((tmp_path / "v/index.json").read_bytes())["releases"]
    assert [each["data_version"] for each in listed] == ["2020.2", "2020.10"]
    assert (tmp_path / "v/2020.2/regions.csv").read_bytes() == TABLE
    assert (tmp_path / "v/2020.2/regions/11.10.json").read_text(encoding="utf-8") == (
        '{"data_version":"2020.2","code":"11.10","editions":{"2002":{"evidence":"none","ss":null,'
        '"ss_low":null,"ss_high":null,"s1":null,"s1_low":null,"s1_high":null,"zone":null,"site_classes":{}},'
        '"2012":{"evidence":"published","ss":0.3,"ss_low":null,"ss_high":null,"s1":0.15,"s1_low":null,'
        '"s1_high":null,"zone":null,"site_classes":{"SB":{"sds":0.2,"sds_low":null,"sds_high":null,"sd1":0.1,'
        '"sd1_low":null,"sd1_high":null,"kds_by_risk":{"I":"B","II":"B","III":"B","IV":"C"}}}}}}'
    )


def test_an_edited_release_stops_the_build(tmp_path):
    store_release(tmp_path / "2020.1", {"regions.csv": TABLE})
    (tmp_path / "2020.1" / "regions.csv.gz").write_bytes(gzip.compress(TABLE.replace(b"0.15", b"0.16")))
    with pytest.raises(BuildError, match="no longer matches"):
        publish(tmp_path, tmp_path / "v")


def test_a_supplied_map_gives_its_own_version_and_checksum():
    def identity(ss, name="peta.csv"):
        grid = WholeGrid([0, 1], [100, 101], ("ss", "s1"), array("d", [ss, 0.4] * 4))
        return data_identity({2019: HazardMap(2019, name, grid)})

    assert identity(1.0) == identity(1.0, "renamed.csv")
    assert identity(1.0)[0].startswith(f"{DATA_VERSION}-map.")
    for part in zip(identity(1.0), identity(1.0001), data_identity(), strict=True):
        assert len(set(part)) == 3
