"""The manual's generated parts and its links to the rest of the site; and the site's own strings."""

import re
import sys
from types import SimpleNamespace

import pytest
from catalogues import texts as all_texts

from spektra_site import texts
from spektra_site.build.manual import expand


def test_a_generated_line_is_replaced(monkeypatch):
    module = SimpleNamespace(table=lambda site, language, *arguments: f"{language} {arguments}")
    monkeypatch.setitem(sys.modules, "spektra_site.pages.made_up", module)
    expanded = expand("a\n<!-- generated: made_up.table fa 2019 -->\nb", "panduan/x.md", None, "en")
    assert expanded == "a\nen ('fa', '2019')\nb"


@pytest.mark.parametrize(
    ("name", "language", "expected"),
    [
        ("panduan/index.md", "id", "[a](../data/x.nc) [b](../peta/)"),
        ("panduan/istilah.md", "en", "[a](../../../data/x.nc) [b](../../peta/)"),
    ],
)
def test_links_run_from_the_pages_own_address(name, language, expected):
    assert expand("[a](site:data/x.nc) [b](page:peta/)", name, None, language) == expected


def test_code_is_left_as_written():
    written = "`[a](site:x)`\n\n```md\n<!-- generated: no.such -->\n[b](page:y)\n```\n"
    assert expand(written, "developer/index.md", None, "en") == written


@pytest.mark.parametrize("topic", sorted({topic for topic, _, _ in all_texts([texts.__name__])}))
def test_both_languages_put_in_the_same_values(topic):
    english = texts.catalogue(topic, "en")
    for code, indonesian in texts.catalogue(topic, "id").items():
        assert code.startswith(f"{topic}.")
        assert set(re.findall(r"\{(\w+)", indonesian)) == set(re.findall(r"\{(\w+)", english[code])), code
