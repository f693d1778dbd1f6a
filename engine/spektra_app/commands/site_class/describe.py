"""The result of ``site-class`` as blocks."""

from __future__ import annotations

from collections.abc import Sequence

from sni1726.messages import Language
from spektra_app.results import profiles
from spektra_app.results.blocks import Amount, Block, Chart, Detail, Figure, Figures, Part, Table, number
from spektra_app.results.describing import Column, Fields, Voice, tabulated
from spektra_app.results.table_read import reading_detail

_CLASS = ("Kelas situs", "Site class")
_MEAN = ("{symbol} rata-rata", "Mean {symbol}")
_MEANS = (
    ("vs", "vs", ".1f", "m/s"),
    ("n", "N", ".2f", ""),
    ("nch", "Nch", ".2f", ""),
    ("su", "su", ".2f", "kPa"),
)
_MEASURED = (Column("n", "N-SPT", ".4g"), Column("vs", "vs (m/s)", ".4g"), Column("su", "su (kPa)", ".4g"))
_OF_A_LOG = (
    *_MEASURED,
    Column("pi", "PI", ".4g"),
    Column("w", "w (%)", ".4g"),
    Column("fines", "FC (%)", ".4g"),
)
_OF_A_CONE = (
    Column("qc", "qc (MPa)", ".2f", profiles.MEGAPASCALS),
    Column("friction", "fs (kPa)", ".1f"),
    Column("ic", "Ic", ".2f"),
    Column("vs", "vs (m/s)", ".0f"),
)


def describe(result: Fields, language: Language) -> list[Block]:
    """The class and its means, each point beside the others, the profiles, and the table as read."""
    say, points = Voice(language), result["boreholes"]
    voices = [Voice(language, each["name"] if points[1:] else "") for each in points]
    charts = [one for each, voice in zip(points, voices, strict=True) for one in _charts(each, voice)]
    tables = [_layers(each, voice) for each, voice in zip(points, voices, strict=True)]
    return [
        Part("class", [Figures(_headline(result, say), "headline")]),
        Part("profiles", [*([_side_by_side(points, say)] if points[1:] else []), *_on_one_scale(charts)]),
        Detail(say("Lapisan tanah", "The layers"), tables),
        reading_detail(result["reading"], language),
    ]


def _headline(result: Fields, say: Voice) -> list[Figure]:
    label, name = say(*_CLASS), result["site_class_name"]
    if result["test"] != "log":
        default = result["design_class"] != result["site_class"]
        kind = say("bawaan", "by default") if default else say("estimasi", "estimated")
        ends = {end: result[f"vs_mean_{end}"] for end in ("low", "high")}
        band = say("estimasi, {low:.0f} sampai {high:.0f}", "estimated, {low:.0f} to {high:.0f}", **ends)
        return [
            Figure("site_class", label, result["site_class"], remark=f"{name}, {kind}"),
            Figure("vs_mean", say(*_MEAN, symbol="vs"), Amount(result["vs_mean"], ".0f"), "m/s", band),
        ]
    means = [
        Figure(
            f"{key}_mean", say(*_MEAN, symbol=symbol), Amount(mean, spec), unit, result["classes"][key] or ""
        )
        for key, symbol, spec, unit in _MEANS
        if (mean := result[f"{key}_mean"]) is not None
    ]
    return [Figure("site_class", label, result["site_class"], remark=name), *means]


def _side_by_side(points: Sequence[Fields], say: Voice) -> Table:
    rows = []
    for each in points:
        marks = [say("estimasi", "estimated")] * (each["test"] != "log")
        marks += [say("menentukan", "governs")] * each["governing"]
        site_class = ", ".join([each["site_class"], *marks])
        rows.append({**each, "site_class": site_class, "hooks": {"borehole": each["name"]}})
    columns = [
        Column("name", say("Titik", "Point")),
        Column("site_class", say(*_CLASS)),
        Column("depth", say(*profiles.DEPTH), ".2f"),
        *(
            Column(f"{key}_mean", name + (f" ({unit})" if unit else ""), spec)
            for key, name, spec, unit in _MEANS
        ),
    ]
    return tabulated(say("Titik bor dan sondir", "Boreholes and soundings"), rows, columns, keyed=False)


def _charts(point: Fields, say: Voice) -> list[Chart]:
    layers = point["layers"]
    if point["test"] != "log":
        caption = say.title("Estimasi vs", "Estimated vs")
        velocity = profiles.chart(
            caption, "vs (m/s)", [profiles.line(layers, "vs")], layers, say, named=False
        )
        return [*profiles.cone_charts(layers, say), velocity]
    return [
        profiles.chart(
            say.title("Profil {name}", "Profile of {name}", name=column.head),
            column.head,
            [profiles.line(layers, column.key)],
            layers,
            say,
        )
        for column in _MEASURED
        if any(layer[column.key] is not None for layer in layers)
    ]


def _on_one_scale(charts: Sequence[Chart]) -> list[Chart]:
    """Charts of the same figure next to each other, with one horizontal axis."""
    scaled = []
    for label in dict.fromkeys(each.x_label for each in charts):
        alike = [each for each in charts if each.x_label == label]
        most = max(x for each in alike for x in each.series[0].x if x >= 0)
        scaled += [each._replace(x_max=most or None) for each in alike] if alike[1:] else alike
    return scaled


def _layers(point: Fields, say: Voice) -> Table:
    every, of_a_log = point["layers"], point["test"] == "log"
    layers = every if of_a_log else profiles.thinned(every, lambda layer: layer["vs"])
    rows = [
        {**layer, "depth": "–".join(number(layer[end], ".4g", say.language) for end in ("top", "bottom"))}
        for layer in layers
    ]
    caption = say.title("Log bor", "Borehole log") if of_a_log else say.title("Bacaan konus", "Cone readings")
    if len(layers) < len(every):
        counts = {"shown": len(layers), "count": len(every)}
        caption += say(
            " ({shown} terlunak dari {count})", " (the softest {shown}, spread over {count})", **counts
        )
    columns = [Column("depth", say(*profiles.DEPTH)), Column("soil", say("Jenis tanah", "Soil"))]
    return tabulated(caption, rows, [*columns, *(_OF_A_LOG if of_a_log else _OF_A_CONE)], keyed=False)
