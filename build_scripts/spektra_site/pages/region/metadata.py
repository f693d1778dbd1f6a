"""A region's page as a schema.org Dataset."""

from __future__ import annotations

from typing import Any

from sni1726.editions import TITLES
from sni1726.messages import Language, Message
from sni1726.version import __version__
from spektra_app.exports.citation import AUTHOR
from spektra_atlas.records import RegionRecord

from ...texts import Text
from .. import Site


def dataset(
    site: Site, region: RegionRecord, path: str, description: Message, language: Language
) -> dict[str, Any]:
    """The JSON-LD object. What needs the site's address or a DOI is left out until there is one."""
    hazard, doi = region.hazards[2019], site.extra.get("doi")
    atlas = {"@type": "DataCatalog", "name": "Atlas Spektra", "version": __version__}
    grade = Text(f"evidence.{hazard.evidence}_meaning").text(language)
    described = {
        "@context": "https://schema.org",
        "@type": "Dataset",
        "name": Text("region.title", name=region.name).text(language),
        "description": description.text(language),
        "inLanguage": language,
        "version": region.data_version,
        "datePublished": region.data_version[:4],
        "creator": {"@type": "Organization", "name": AUTHOR},
        "includedInDataCatalog": atlas | ({"identifier": f"https://doi.org/{doi}"} if doi else {}),
        "isAccessibleForFree": True,
        "keywords": [*TITLES.values(), region.name, region.province],
        "spatialCoverage": {
            "@type": "Place",
            "name": f"{region.name}, {region.province}, Indonesia",
            "geo": {"@type": "GeoCoordinates", "latitude": region.lat, "longitude": region.lon},
        },
        "variableMeasured": [
            {
                "@type": "PropertyValue",
                "name": f"{name}, {TITLES[2019]}",
                "value": value,
                "unitText": "g",
                "description": grade,
            }
            for name, value in (("Ss", hazard.ss), ("S1", hazard.s1))
        ],
    }
    if site.url:
        described["url"] = site.address(path, language)
        described["distribution"] = [
            {
                "@type": "DataDownload",
                "encodingFormat": "application/x-netcdf",
                "contentUrl": f"{site.url}data/regions.nc",
            }
        ]
    return described
