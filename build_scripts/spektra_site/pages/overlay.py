"""The page on which readers overlay cities. Its script reads the static JSON API."""

from __future__ import annotations

from collections.abc import Iterator

from sni1726.editions import EDITIONS, SITE_CLASSES
from sni1726.spectra.hazard import GRADES

from ..charts import LONGEST_PERIOD
from ..texts import Text
from . import Page, Site

_FIRST = ("31.71", "13.71", "35.78")
"""The places shown until the reader chooses: Jakarta Pusat, Padang and Surabaya."""


def pages(site: Site) -> Iterator[Page]:
    """The one page."""
    yield Page(
        path="bandingkan/",
        title=Text("overlay.title"),
        description=Text("overlay.description"),
        template="national/overlay.html",
        scripts=("national/overlay/main",),
        values={
            "first": _FIRST,
            "editions": EDITIONS[::-1],
            "site_classes": SITE_CLASSES,
            "grades": GRADES,
            "longest": LONGEST_PERIOD,
        },
    )
