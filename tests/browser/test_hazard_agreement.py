"""The page, the calculator, the command, the API and the NetCDF files give one answer for one place."""

import json

import pytest
import xarray as xr
from calculator_page import Calculator, cpython
from playwright.sync_api import expect
from site_pages import inherited, read_page, words

SLEMAN = {"place": "34.04", "edition": "2012", "site-class": "SD"}
PALU = {"place": "72.71", "edition": "2019", "site-class": "SD"}
ENDS = ("", "_low", "_high")
SPECTRUM = [key + end for key in ("ss", "s1", "sds", "sd1") for end in ENDS]
PGA = [key + end for key in ("pga", "pga_m") for end in ENDS]

CASES = pytest.mark.parametrize(
    ("options", "slug", "keys", "warning"),
    [
        (SLEMAN, "kabupaten-sleman", SPECTRUM + PGA, "geo.digitised"),
        (PALU, "kota-palu", SPECTRUM + PGA, "geo.near_fault"),
    ],
    ids=["sleman-2012", "palu-2019"],
)


def message(result, code):
    (note,) = (note for note in result["notes"] if note["code"] == code)
    assert note["level"] == "warning"
    return note["message"]


@CASES
def test_the_page_the_api_and_the_netcdf_files_give_the_commands_figures(
    built_site, options, slug, keys, warning
):
    result, code, edition = cpython("spectrum", options), options["place"], int(options["edition"])
    wanted = {key: result[key] for key in keys}
    evidence = "digitised" if edition == 2012 else "estimated"
    assert result["evidence"] == evidence
    assert result["ss_low"] < result["ss"] < result["ss_high"]

    page = read_page(built_site, f"en/wilayah/{slug}")
    shown = {
        each.get("data-result"): each.get("data-value")
        for each in page.xpath(f"//section[@data-edition='{edition}']//*[@data-result]")
        if inherited(each, "site-class") in (None, "SD")
    }
    assert {key: float(shown[key]) for key in keys} == wanted
    assert shown["evidence"] == evidence
    assert (result["evidence_meaning"] if edition == 2012 else message(result, warning)) in words(page)

    region = json.loads((built_site / f"api/v1/regions/{code}.json").read_bytes())
    listed = region["editions"][str(edition)]["site_classes"]["SD"]
    assert {key: listed[key] for key in keys} == wanted
    assert (listed["evidence"], region["fault"]) == (evidence, result["fault"])

    with xr.open_dataset(built_site / "data/regions.nc", decode_timedelta=False) as regions:
        stored = regions.sel(region=code, edition=edition, site_class="SD")
        assert {key: float(stored[key]) for key in keys} == wanted
        assert (stored.evidence.item(), stored.fault_km.item()) == (
            evidence,
            result["fault"]["distance_km"],
        )
        assert "CC BY-SA 4.0" in regions.attrs["license"]
    with xr.open_dataset(built_site / f"data/grid_{edition}.nc", decode_timedelta=False) as grid:
        mapped = [key for key in keys if key in grid and "site_class" not in grid[key].dims]
        seat = grid[mapped].interp(lat=region["lat"], lon=region["lon"])
        assert len(mapped) >= 6
        assert {key: float(seat[key]) for key in mapped} == pytest.approx(
            {key: wanted[key] for key in mapped}
        )
        assert "CC BY-SA 4.0" in grid.attrs["license"] and "Styron" in grid.attrs["references"]


@CASES
def test_the_calculator_gives_them_before_and_after_python_loads(page, options, slug, keys, warning):
    result, calculator, held = cpython("spectrum", options), Calculator(page), []

    def expect_the_result():
        calculator.expect_like(result, "evidence", *keys)
        expect(page.locator(f'#spectrum-details [data-note="{warning}"]')).to_contain_text(
            message(result, warning)
        )

    page.context.route("**/python-*/**", lambda route: held.append(route))
    page.goto("en/kalkulator/?" + "&".join(map("=".join, options.items())))
    expect_the_result()
    expect(page.locator("#engine")).not_to_have_attribute("data-phase", "ready")

    page.context.unroute("**/python-*/**")
    calculator.ready().settle()
    expect(page.locator("#spectrum-working li").first).to_be_attached()
    expect_the_result()
