"""References, read back by other people's parsers."""

import json

import bibtexparser
import pytest
import rispy
from hypothesis import given
from hypothesis import strategies as st

from sni1726 import InputError, __version__
from spektra_app import commands
from spektra_app.options import Options
from spektra_app.places.geometry.shapes import Shapes
from spektra_app.places.hazard.maps import HazardMap
from spektra_atlas.lookup import locator
from spektra_atlas.releases import data_identity

LINK = "https://example.org/atlas/kalkulator/?place=11.71&ss=1%2C2&v=2026.1#hasil"
DOI = "10.1000/182"  # the DOI Handbook's own example
VERSION, CHECKSUM = data_identity()


def cite(language="en", maps=None, **values):
    result = commands.run("cite", Options(values, language=language), locator(maps))
    return {each["id"]: each["text"] for each in result["citations"]}


@pytest.mark.parametrize("language", ["id", "en"])
def test_every_style_has_the_versions_checksum_address_and_doi(language):
    texts = cite(language, place="Banda Aceh", address=LINK, doi=f"https://doi.org/{DOI}")
    assert list(texts) == ["apa", "ieee", "bibtex", "ris", "csl"]
    for text in texts.values():
        for part in (
            "Atlas Spektra contributors",
            "Kota Banda Aceh",
            __version__,
            VERSION,
            CHECKSUM,
            LINK,
            DOI,
        ):
            assert part in text


def test_apa_and_ieee_in_full():
    texts = cite(place="11.71", edition="2012", address=LINK, accessed="2027-05-03")
    title, year = "Seismic load calculation to SNI 1726:2012 for Kota Banda Aceh", VERSION[:4]
    versions = f"{__version__}, data {VERSION}"
    assert texts["apa"] == (
        f"Atlas Spektra contributors. ({year}). {title} (Version {versions}; data SHA-256 {CHECKSUM}) "
        f"[Data set]. Atlas Spektra. {LINK}"
    )
    assert texts["ieee"] == (
        f"Atlas Spektra contributors, “{title},” Atlas Spektra, ver. {versions}, data SHA-256 {CHECKSUM}, "
        f"{year}. Accessed: May 3, 2027. [Online]. Available: {LINK}"
    )


def test_bibtex_ris_and_csl_parse():
    texts = cite(place="11.71", address=LINK, doi=DOI, accessed="2027-05-03", project="RS A&B 100%_x")
    (bib,) = bibtexparser.loads(texts["bibtex"]).entries
    (ris,) = rispy.loads(texts["ris"])
    (csl,) = json.loads(texts["csl"])
    assert bib["author"] == "{Atlas Spektra contributors}"
    assert bib["title"].startswith(r"{RS A\&B 100\%\_x: Seismic")
    assert (bib["url"], bib["doi"], bib["urldate"]) == (LINK, DOI, "2027-05-03")
    assert (ris["type_of_reference"], ris["urls"], ris["doi"]) == ("DATA", [LINK], DOI)
    assert ris["title"] == csl["title"]
    assert csl["title"].startswith("RS A&B 100%_x: Seismic")
    assert (csl["type"], csl["accessed"]) == ("dataset", {"date-parts": [[2027, 5, 3]]})


AWKWARD = st.lists(
    st.sampled_from(["{", "}", "\\", "%", '"', "\n", "\r", "\u2028", "\nER  - \n", "},\n@misc{x,"])
    | st.text(),
    max_size=6,
).map("".join)


@given(project=AWKWARD, tail=AWKWARD)
def test_a_users_text_cannot_add_a_field_or_a_record(project, tail):
    plain, typed = cite(address=LINK), cite(project=project, address=LINK + tail)
    for style, load in (
        ("bibtex", lambda text: bibtexparser.loads(text).entries),
        ("ris", rispy.loads),
        ("csl", json.loads),
    ):
        assert [list(entry) for entry in load(typed[style])] == [list(load(plain[style])[0])]
        assert len(typed[style].splitlines()) == len(plain[style].splitlines())


def test_nothing_is_made_up_without_an_address_or_a_doi():
    result = commands.run("cite", Options({"ss": "1", "s1": "0.5"}), locator())
    assert [note["code"] for note in result["notes"]] == ["citation.no_address"]
    for citation in result["citations"]:
        assert "http" not in citation["text"]
        assert "doi" not in citation["text"].lower()


def test_a_readers_own_map_is_named():
    maps = {2002: HazardMap(2002, "zona.geojson", Shapes([], lambda _: []))}
    assert all("zona.geojson" in text for text in cite(maps=maps, edition="2002").values())
    assert not any("zona.geojson" in text for text in cite(maps=maps, edition="2019").values())


@pytest.mark.parametrize(("option", "typed"), [("doi", "soon"), ("accessed", "2027-02-30")])
def test_a_bad_option_is_named(option, typed):
    with pytest.raises(InputError, match=typed) as refused:
        cite(**{option: typed})
    assert refused.value.field == option
