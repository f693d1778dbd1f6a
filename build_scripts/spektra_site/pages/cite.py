"""The references to a page, for ``templates/slots/cite.html``."""

from __future__ import annotations

from sni1726.messages import Language, text
from sni1726.spectra.hazard import GRADES
from spektra_app.exports.citation import Citation, Work, citations
from spektra_atlas.releases import RELEASES

from . import LANGUAGE_FOLDERS, Page, Site


def grade_names(language: Language) -> dict[str, str]:
    """What the script that follows a cited link calls each grade."""
    return {grade: text(f"evidence.{grade}", language) for grade in GRADES}


def is_kept(site: Site) -> bool:
    """Whether the build's data is a frozen release, which later builds publish too."""
    return (RELEASES / site.locator.data_version).is_dir()


def cited_address(site: Site, page: Page, language: Language) -> str:
    """The page's address with the data's version. Without the site's address it runs from the site's root."""
    address = site.address(page.path, language) or LANGUAGE_FOLDERS[language] + page.path
    return f"{address}?v={site.locator.data_version}"


def page_citations(site: Site, page: Page, label: str, language: Language) -> list[Citation]:
    """The page in every style."""
    work = Work(
        title=page.title,
        label=label,
        data_version=site.locator.data_version,
        data_checksum=site.locator.data_checksum,
        address=cited_address(site, page, language),
        doi=site.extra.get("doi"),
    )
    return citations(work, language)
