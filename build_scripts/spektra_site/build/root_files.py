"""The files at the site's root that speak for both languages: the sitemap, robots.txt and the 404 page."""

from __future__ import annotations

from pathlib import Path

from sni1726.messages import LANGUAGES

from ..pages import Site
from ..pages.render import environment
from ..texts import Text
from .theme import staged_pages


def write_root_files(site: Site, sources: Path) -> None:
    """Write them. A sitemap holds absolute addresses only, so it is empty without the site's."""
    templates = environment("id")
    paths = {language: staged_pages(sources / language) for language in LANGUAGES}
    site.write("sitemap.xml", templates.get_template("sitemap.xml").render(site=site, paths=paths))
    site.write(
        "404.html", templates.get_template("404.html").render(site=site, text=Text, languages=LANGUAGES)
    )
    if site.url:
        site.write("robots.txt", f"User-agent: *\nAllow: /\nSitemap: {site.url}sitemap.xml\n")
