"""The papers' printed figures against the engine's, and the explanations of those that differ."""

from dataclasses import replace
from itertools import product

import pytest

from spektra_site.pages.studies.measures import MEASURES, listed, run_study
from spektra_site.pages.studies.printed import STUDIES, read_study
from spektra_site.texts import catalogue


def explained(why):
    found = [figure for name in STUDIES for figure in read_study(name).figures if figure.why == why]
    assert found
    return found


@pytest.mark.parametrize("name", STUDIES)
def test_a_figure_is_explained_exactly_when_it_differs_beyond_its_rounding(name):
    figures = read_study(name).figures
    assert len(figures) > 40
    assert [(f.case.key, f.printed, f.ours, f.why) for f in figures if f.agrees == bool(f.why)] == []


@pytest.mark.parametrize("name", STUDIES)
def test_a_paper_is_a_study_with_no_failed_row(name):
    paper = read_study(name)
    result = run_study(listed(paper.inputs, paper.region or ""), **paper.options)
    assert (len(result["places"]), result["errors"]) == (1 if paper.inputs else 15, [])
    if name == "banda-aceh":
        assert [each["v"] for each in result["forces"]] == pytest.approx([1706.825, 1680.776], rel=5e-4)


def test_agreement_is_half_of_the_last_printed_digit():
    figure = read_study("bengkulu").figures[0]
    pairs = [("0.763", 0.7625), ("0.763", 0.7624), ("1.9", 1.86), ("1.90", 1.86), ("D", "C")]
    found = [replace(figure, printed=printed, ours=ours).agrees for printed, ours in pairs]
    assert found == [True, False, True, False, False]


def test_every_explanation_is_written_and_used():
    written = {code.removeprefix("papers.why_") for code in catalogue("papers", "id") if ".why_" in code}
    assert written == {why for name in STUDIES for why in read_study(name).explanations}


def test_rounded_inputs_do_explain_the_figures_put_down_to_them():
    for figure in explained("unrounded"):
        given = figure.case.inputs[2012]
        corners = (
            {2012: {"ss": given["ss"] + a, "s1": given["s1"] + b}}
            for a, b in product((-5e-4, 5e-4), repeat=2)
        )
        values = [MEASURES["spectrum"](replace(figure.case, inputs=inputs)) for inputs in corners]
        assert min(values) - 5e-4 <= float(figure.printed) <= max(values) + 5e-4


@pytest.mark.parametrize(
    ("why", "measure", "other"),
    [
        ("carried_over", "spectrum", {"ss": 0.264, "s1": 0.165}),
        ("unrounded_sd1", "base_shear", {"sd1": 0.6702}),
    ],
)
def test_the_inputs_that_an_explanation_names_give_the_printed_figure(why, measure, other):
    for figure in explained(why):
        case = replace(figure.case, options={**figure.case.options, **other})
        assert MEASURES[measure](case) == pytest.approx(float(figure.printed), abs=5e-4, rel=5e-5)


def test_banda_aceh_storey_forces_and_shear_follow_its_own_slips():
    table = read_study("banda-aceh").tables[-1]
    for column, edition in enumerate((2012, 2019)):
        force = 0.0
        for row, shear in zip(table.rows, table.figures[0].case.inputs[edition]["shears"][::-1], strict=True):
            force = shear - force
            assert float(row.figures[column].printed) == pytest.approx(force, abs=0.03)
    assert explained("share_of_2019")[-1].ours == pytest.approx(15.9, abs=0.05)


def test_the_fifteen_city_figures_behind_the_atlas_values_are_marked():
    """Every hard-soil figure went into a value, but for Yogyakarta's at 1 s, whose S1 has another source."""
    free = [
        (table.measure, figure.case.key)
        for table in read_study("lima-belas-kota").tables
        for figure in table.figures
        if table.measure != "spectrum" and figure.used != (figure.case.options["site-class"] == "SC")
    ]
    assert free == [("city_one_second", "Yogyakarta")]


@pytest.mark.parametrize(("folder", "printed"), [("", "1680,776"), ("en/", "1680.776")])
def test_the_pages_cite_their_papers_and_show_every_figure(built_site, folder, printed):
    for name in STUDIES:
        study = read_study(name)
        page = (built_site / folder / "studi" / name / "index.html").read_text(encoding="utf-8")
        assert study.source.described("en" if folder else "id") in page
        assert "kalkulator/?show=compare-sites&amp;compare-sites.editions=" in page
        assert page.count('<td class="ours') == len(study.figures)
        assert page.count('<li id="selisih-') == len(study.explanations)
    assert f">{printed}<" in page
