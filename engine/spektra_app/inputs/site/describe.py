"""A site's design values as blocks, for every command that has a spectrum."""

from __future__ import annotations

from sni1726.editions import rules_of
from sni1726.messages import text
from spektra_app.results.blocks import Figure, Figures, Term
from spektra_app.results.describing import Fields, Voice, Wanted, figures

_ZONED_NAMES = {"SDS": "Am", "SD1": "Ar", "Ts": "Tc"}
_PARAMETERS = (
    ("ss", "Ss", ".3f", "g"),
    ("s1", "S1", ".3f", "g"),
    ("fa", "Fa", ".3f", ""),
    ("fv", "Fv", ".3f", ""),
    ("sms", "SMS", ".3f", "g"),
    ("sm1", "SM1", ".3f", "g"),
    ("t0", "T0", ".3f", "s"),
    ("ts", "Ts", ".3f", "s"),
    ("tl", "TL", ".1f", "s"),
    ("pga", "PGA", ".3f", "g"),
    ("fpga", "FPGA", ".3f", ""),
    ("pga_m", "PGAM", ".3f", "g"),
    ("ie", "Ie", ".2f", ""),
)


def symbol_under(symbol: str, *editions: int) -> str:
    """An edition with zones has its own names for the plateau, the 1/T branch and their corner.

    >>> symbol_under("SDS", 2002), symbol_under("SDS", 2019, 2002)
    ('Am', 'SDS, Am')
    """
    names = {rules_of(edition).zoned for edition in editions}
    return ", ".join(_ZONED_NAMES.get(symbol, symbol) if zoned else symbol for zoned in sorted(names))


def outline(edition: int, say: Voice) -> dict[str, list[Wanted]]:
    """The figures that lead, and the others. The page fills these in itself until the engine has loaded."""
    zoned = rules_of(edition).zoned
    leading = [(key, symbol_under(key.upper(), edition), ".3f", "g") for key in ("sds", "sd1")]
    others = [(key, symbol_under(symbol, edition), spec, unit) for key, symbol, spec, unit in _PARAMETERS]
    return {
        "headline": [
            *leading,
            ("zone", say("Wilayah gempa", "Zone"), "d", "") if zoned else ("kds", "KDS", "", ""),
        ],
        "figures": [("a0", "A0", ".3f", "g"), *others] if zoned else others,
    }


def headline(design: Fields, say: Voice) -> Figures:
    """SDS, SD1, and the design category or the zone."""
    return Figures(figures(design, *outline(design["edition"], say)["headline"]), "headline")


def parameters(design: Fields, say: Voice) -> Figures:
    """The hazard values, the site coefficients and the corners. A grade that is not the result's is named."""
    found = []
    for figure in figures(design, *outline(design["edition"], say)["figures"]):
        own = design.get("pga_evidence" if figure.key == "pga_m" else f"{figure.key}_evidence")
        differs = own not in (None, design["evidence"])
        found.append(figure._replace(remark=text(f"evidence.{own}", say.language)) if differs else figure)
    return Figures(found)


def category(kds: str | None) -> Term | None:
    """A design category in a cell."""
    return Term(kds, kds, look="kds") if kds else None


def class_of(design: Fields, say: Voice) -> list[Figure]:
    """The site class with its name, if one was used."""
    name = design["site_class"]
    words = name and f"{name} ({text(f'spectrum.class_{name}', say.language)})"
    return [Figure("site_class", say("Kelas situs", "Site class"), Term(words, name))] if name else []
