"""The chapter on the site class."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import groupby

from sni1726.messages import Language, text
from spektra_app.results.blocks import (
    Amount,
    Block,
    Chart,
    Figure,
    Figures,
    Paragraph,
    Series,
    Stratum,
    Working,
    number,
)
from spektra_app.results.table_read import reading_blocks

from .parts import Column, Result, Voice, tabulated

_MEANS = (
    ("vs", "vs", ".1f", "m/s"),
    ("n", "N", ".2f", ""),
    ("nch", "Nch", ".2f", ""),
    ("su", "su", ".2f", "kPa"),
)
_MEASURED = (Column("n", "N-SPT", ".4g"), Column("vs", "vs (m/s)", ".4g"), Column("su", "su (kPa)", ".4g"))
_COLOURS = {"cohesive": "se", "cohesionless": "2012", "peat": "sb", "rock": "sa"}


def class_name(site_class: str, language: Language) -> str:
    """A site class with its name."""
    return f"{site_class} ({text(f'spectrum.class_{site_class}', language)})"


def soil_chapter(soil: Result | None, site_class: str | None, language: Language) -> list[Block]:
    """The class from a borehole log, or else a sentence on where the class in use comes from."""
    say = Voice(language)
    if soil is None:
        origin = say("no_log", name=class_name(site_class, language)) if site_class else say("no_class")
        return say.section("soil", Paragraph(origin), level=1)
    means = [
        Figure(
            f"{key}_mean", say("mean", symbol=symbol), Amount(mean, spec), unit, soil["classes"][key] or ""
        )
        for key, symbol, spec, unit in _MEANS
        if (mean := soil[f"{key}_mean"]) is not None
    ]
    name = text(f"spectrum.class_{soil['site_class']}", language)
    several = soil["boreholes"] if len(soil["boreholes"]) > 1 else []
    summary = [
        Column("name", say("borehole")),
        Column("depth", say("depth"), ".2f"),
        *(
            Column(f"{key}_mean", say("mean", symbol=symbol) + (f" ({unit})" if unit else ""), spec)
            for key, symbol, spec, unit in _MEANS
        ),
        Column("site_class", say("soil")),
    ]
    governing = [Paragraph(say("governing", name=each["name"])) for each in several if each["governing"]]
    return say.section(
        "soil",
        *governing,
        Figures([Figure("site_class", say("soil"), soil["site_class"], remark=name), *means], "headline"),
        Working(soil["working"]),
        tabulated(say("boreholes"), several, summary, keyed=False),
        *(block for each in soil["boreholes"] for block in _log(each, Voice(language, each["name"]))),
        *reading_blocks(soil["reading"], language),
        level=1,
    )


def _log(borehole: Result, say: Voice) -> list[Block | None]:
    layers = [
        {**layer, "depth": "–".join(number(layer[end], ".4g", say.language) for end in ("top", "bottom"))}
        for layer in borehole["layers"]
    ]
    columns = [Column("depth", say("depth")), Column("soil", say("soil_kind")), *_MEASURED]
    columns += [Column("pi", "PI", ".4g"), Column("w", "w (%)", ".4g")]
    return [
        tabulated(say.title("log"), layers, columns),
        *(_profile(layers, each, say) for each in _MEASURED),
    ]


def _profile(layers: Sequence[Result], column: Column, say: Voice) -> Chart | None:
    """One measured parameter against depth, over the layers of soil."""
    if all(layer[column.key] is None for layer in layers):
        return None
    values = [math.nan if layer[column.key] is None else layer[column.key] for layer in layers]
    line = Series(
        "",
        [value for value in values for _ in range(2)],
        [layer[end] for layer in layers for end in ("top", "bottom")],
    )
    strata = []
    for (name, kind), group in groupby(layers, lambda layer: (layer["soil"], layer["kind"])):
        alike = list(group)
        strata.append(Stratum(alike[0]["top"], alike[-1]["bottom"], name or "", _COLOURS.get(kind, "line")))
    return Chart(
        say.title("profile", name=column.head), column.head, say("depth"), [line], "depth", strata=strata
    )
