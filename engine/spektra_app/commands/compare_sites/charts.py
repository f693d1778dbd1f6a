"""A study's figures: grouped bars across the places, and each place's spectra overlaid."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from sni1726.messages import text
from sni1726.spectra.hazard import weakest
from spektra_app.commands.compare.describe import overlaid, stamp_of
from spektra_app.inputs.site.describe import symbol_under
from spektra_app.results.blocks import Chart, Series
from spektra_app.results.describing import Fields, Voice

from .tables import by_soil


def accelerations(values: Sequence[Fields], say: Voice) -> Iterator[Chart]:
    """For each soil, SDS and SD1; and Sa at 1 s, if that is not SD1 throughout."""
    for soil, own in by_soil(values, say).items():
        editions = {each["edition"] for each in own}
        names = {
            "sds": say("Percepatan desain periode pendek", "The design acceleration at short periods"),
            "sd1": say("Parameter desain periode 1 detik", "The design parameter for 1 s"),
        }
        for key, name in names.items():
            yield _bars(f"{name}, {soil}", f"{symbol_under(key.upper(), *editions)} (g)", key, own, say)
        if any(not math.isclose(each["sa1"], each["sd1"]) for each in own):
            name = say("Ordinat spektrum pada 1 detik", "The spectrum's ordinate at 1 s")
            yield _bars(f"{name}, {soil}", "Sa(1 s) (g)", "sa1", own, say)


def shears(forces: Sequence[Fields], say: Voice) -> Iterator[Chart]:
    """For each soil, the building's base shear."""
    for soil, own in by_soil(forces, say).items():
        yield _bars(
            say("Gaya geser dasar, {soil}", "The base shear, {soil}", soil=soil), "V (kN)", "v", own, say
        )


def spectra(cases: Sequence[Fields], say: Voice) -> Iterator[Chart]:
    """Each place on each soil."""
    for each in cases:
        soil = each["site_class"]
        caption = say(
            "Spektrum desain {name}, {words} ({soil})",
            "The design spectra of {name}, {words} ({soil})",
            name=each["name"],
            words=text(f"spectrum.class_{soil}", say.language),
            soil=soil,
        )
        yield overlaid(caption, each["periods"], each["curves"], say)


def _bars(caption: str, label: str, key: str, records: Sequence[Fields], say: Voice) -> Chart:
    names = [*dict.fromkeys(each["name"] for each in records)]
    series = []
    for edition in sorted({each["edition"] for each in records}):
        own = {each["name"]: each for each in records if each["edition"] == edition}
        central, lows, highs = (
            [own[name][key + end] or own[name][key] if name in own else math.nan for name in names]
            for end in ("", "_low", "_high")
        )
        band = (lows, highs) if any(low < high for low, high in zip(lows, highs, strict=True)) else None
        series.append(Series(str(edition), central, range(len(names)), colour=str(edition), band=band))
    stamp = stamp_of(weakest(*(each["evidence"] for each in records)), say)
    return Chart(caption, label, "", series, stamp=stamp, band=say("Rentang", "Interval"), bars=names)
