"""Every link of the whole site, its sitemap, and its size."""

import os
import posixpath
from functools import cache
from urllib.parse import unquote, urlsplit

import pytest
from built_site import SITE_URL
from lxml import etree, html


@pytest.fixture(scope="module")
def files(built_site):
    """The size of each file, by its path from the root."""
    found = (path for path in built_site.rglob("*") if path.is_file())
    return {path.relative_to(built_site).as_posix(): path.stat().st_size for path in found}


@pytest.fixture(scope="module")
def pages(built_site, files):
    """What each page links to, loads and can be linked at, and its canonical and hreflang addresses."""
    read = {}
    for name in (name for name in files if name.endswith(".html")):
        page = html.fromstring((built_site / name).read_text(encoding="utf-8"))
        read[name] = {
            "links": {str(link) for link in page.xpath("//@href | //@src")},
            "loads": [str(link) for link in page.xpath("//@src | //link[@rel='stylesheet']/@href")],
            "ids": [str(anchor) for anchor in page.xpath("//@id")],
            "canonical": [str(link) for link in page.xpath("//link[@rel='canonical']/@href")],
            "alternates": {
                link.get("hreflang"): link.get("href") for link in page.xpath("//link[@hreflang]")
            },
        }
    return read


def test_no_link_is_broken(files, pages):
    @cache
    def target(folder, link):
        """The file and fragment that a link leads to; None for another site."""
        own = link.startswith(SITE_URL)
        address = urlsplit(link.removeprefix(SITE_URL) or "./")
        if address.scheme:
            return None
        path = unquote(address.path) + ("/index.html" if address.path.endswith(("/", ".")) else "")
        return path and posixpath.normpath(posixpath.join("" if own else folder, path)), address.fragment

    broken, checked = [], 0
    for name, page in pages.items():
        for link in page["links"]:
            if leads_to := target(posixpath.dirname(name), link):
                file, fragment = leads_to[0] or name, unquote(leads_to[1])
                checked += 1
                if file.endswith("kalkulator/index.html") and "=" in fragment:
                    fragment = ""  # It holds a link's tables, and is no anchor.
                if file not in files or (fragment and file in pages and fragment not in pages[file]["ids"]):
                    broken.append((name, link))
    assert not broken, broken[:20]
    assert checked > 20 * len(pages)


def test_no_page_loads_from_another_site_or_repeats_an_id(pages):
    assert [
        (name, link) for name, page in pages.items() for link in page["loads"] if urlsplit(link).netloc
    ] == []
    assert [name for name, page in pages.items() if len(page["ids"]) != len(set(page["ids"]))] == []


def test_both_languages_have_every_page(pages):
    english = {name.removeprefix("en/") for name in pages if name.startswith("en/")}
    indonesian = {name for name in pages if name.endswith("index.html") and not name.startswith("en/")}
    assert indonesian == {name for name in english if not name.startswith("developer/")}
    assert sum(name.startswith(("wilayah/kota-", "wilayah/kabupaten-")) for name in indonesian) == 514
    assert sum(name.startswith("provinsi/") for name in indonesian) == 38


def test_pages_name_their_address_and_their_translation(pages):
    for name in (name for name in pages if name.endswith("index.html")):
        path = name.removesuffix("index.html")
        shared = path.removeprefix("en/")
        expected = {"en": f"{SITE_URL}en/{shared}", "id": SITE_URL + shared, "x-default": SITE_URL + shared}
        if shared.startswith("developer/"):
            expected = dict.fromkeys(("en", "x-default"), SITE_URL + path)
        assert (pages[name]["canonical"], pages[name]["alternates"]) == ([SITE_URL + path], expected)


def test_the_sitemap_lists_every_page(built_site, pages):
    listed = [each.text for each in etree.parse(os.fspath(built_site / "sitemap.xml")).iter("{*}loc")]
    assert sorted(listed) == sorted(address for page in pages.values() for address in page["canonical"])
    assert f"Sitemap: {SITE_URL}sitemap.xml" in (built_site / "robots.txt").read_text(encoding="utf-8")


def test_the_site_is_well_inside_a_static_host(files):
    assert sum(files.values()) < 450e6
