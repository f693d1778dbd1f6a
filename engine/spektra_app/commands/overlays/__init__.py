"""The command ``overlays``: a spectrum with the other curves that ``show`` asks for, on one chart."""

from __future__ import annotations

from typing import TYPE_CHECKING, Annotated, Any

from sni1726.editions import SOILS, rules_of
from sni1726.messages import InputError
from spektra_app import commands
from spektra_app.commands.spectrum import SpectrumResult
from spektra_app.declare import Command, Group, Text
from spektra_app.inputs.site import OTHER_EDITIONS, SITE, SPECIAL, read_edition
from spektra_app.options import Options
from spektra_app.results.describing import Voice
from spektra_app.results.keys import Result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

SHOW = Text("show", ("Bagian tambahan", "Further parts"))
_OF_OTHER_RUNS = "compare.stand_ins"


class OverlaysResult(Result):
    """A spectrum, and what is laid over it. The notes are only those that the other curves add."""

    spectrum: Annotated[SpectrumResult, "The site's own, with the vertical one if that was asked for"]
    soils: Annotated[list[SpectrumResult], "The standard's spectrum on each other soil"]
    comparison: Annotated[dict[str, Any] | None, "What compare gives"]
    shown: Annotated[list[str], "What was asked for: soils, editions, mcer, vertical, long"]


def shown(options: Options) -> list[str]:
    """The names in ``show``."""
    return (SHOW.read(options) or "").replace(",", " ").split()


def under_its_edition(options: Options) -> Options:
    """The options less the typed hazard values that the chosen edition has no use for."""
    rules = rules_of(read_edition(options))
    unused = ["ss", "s1", "sds", "sd1", "pga"] if rules.zoned else ["zone"]
    return options.replace(dict.fromkeys(unused + ([] if rules.has_tl else ["tl"]), ""))


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """Every curve that can be had, and a caution for each that cannot."""
    asked, say = shown(options), Voice(options.language)
    site = under_its_edition(options).replace({"periods": "", "vertical": "1" if "vertical" in asked else ""})
    spectrum = commands.command("spectrum").run(site, locator)
    gaps: list[str] = []

    def tried(name: str, given: Options) -> list[dict[str, Any]]:
        try:
            return [commands.command(name).run(given, locator)]
        except InputError as error:
            gaps.append(error.message.text(say.language))
            return []

    soils, comparisons = [], []
    if "soils" in asked and spectrum["ss"] is None and spectrum["zone"] is None:
        gaps.append(say("Tanah lain memerlukan Ss dan S1.", "The other soils need Ss and S1."))
    elif "soils" in asked:
        plain = site.replace({option.name: "" for option in SPECIAL.options} | {"vertical": ""}).values
        for soil in (soil for soil in SOILS if soil != spectrum["site_class"]):
            soils += tried("spectrum", Options({**plain, "site-class": soil}, {}, say.language))
    if "editions" in asked:
        soil_class = options.text("site-class") or "unknown"
        comparisons = tried("compare", options.replace({"site-class": soil_class, "periods": ""}))
    notes = [{"code": "overlay", "level": "warning", "message": gap} for gap in dict.fromkeys(gaps)]
    notes += [
        note
        for comparison in comparisons
        for note in comparison["notes"]
        if note["code"] != _OF_OTHER_RUNS and not note["message"].startswith(f"{spectrum['edition']}:")
    ]
    return {
        "edition": spectrum["edition"],
        "spectrum": spectrum,
        "soils": soils,
        "comparison": next(iter(comparisons), None),
        "shown": asked,
        "notes": notes + [note for note in spectrum["notes"] if "vertical" in note["code"]],
        "working": [],
    }


COMMAND = Command(
    name="overlays",
    about=("spektrum bersama kurva-kurva lain", "a spectrum among other curves"),
    usage="",
    groups=(SITE, OTHER_EDITIONS, Group(("Kurva lain", "Other curves"), (SHOW,))),
    result=OverlaysResult,
    run=run,
    describe=describe,
)
