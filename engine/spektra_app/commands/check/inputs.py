"""From the options of ``check`` to a solved model and the building along each axis."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from sni1726._core.numeric import checked
from sni1726.building.checks.plausibility import gravity_doubts
from sni1726.building.framing.systems import SYSTEMS, System, find_system
from sni1726.building.model import Building, check_figure
from sni1726.building.solved.loading import SCALE_RANGE, expected_loading
from sni1726.building.solved.model import AXES, Axis, Direction, Run, SolvedModel
from sni1726.messages import Caution, InputError, Message, Note, Words
from sni1726.spectra.design import Spectrum
from spektra_app.declare import File, Flag, Group, LargeNumber, Number, Option, Text
from spektra_app.inputs.building import read_shear
from spektra_app.inputs.building.options import ADVANCED, BASIC, FROM_A_MODEL, REGULARITY, STATEMENTS
from spektra_app.inputs.site import TABLES_ONLY_KDS
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options, parse_number
from spektra_app.readers.model import ReadModel, read_model

_MILLIMETRES = 1000
_ROUNDED = 0.01
_MOST_SHEAR = 3.0
"""A storey shear, as a multiple of W, that no building reaches."""


def _both_ways(
    kind: Callable[..., Option[Any]], name: str, label: Words, help: Words | None = None, **more: str
) -> Iterator[Option[Any]]:
    """An option for X and its twin for Y. ``{}`` in its texts is the axis."""
    for axis in AXES:
        texts = [
            (words[0].format(axis.upper()), words[1].format(axis.upper())) for words in (label, help) if words
        ]
        yield kind(f"{name}-{axis}", *texts, **more)


MODEL = File(
    "model",
    ("Hasil model", "The model's results"),
    (
        "Ekspor ETABS 2013 sampai 22 (XLSX), tabel-tabelnya yang ditempel berurutan, atau tabel sederhana",
        "An export of ETABS 2013 to 22 (XLSX), its tables pasted one after another, or the plain table",
    ),
)
MAIN = Group(
    ("Model", "Model"),
    (
        MODEL,
        *BASIC.only("use", "system").options,
        Text(
            "system-y",
            ("Sistem arah Y, bila berbeda", "System along Y, if it differs"),
            sample="B.4",
            listed=lambda: {system.id: system.full_name for system in SYSTEMS},
        ),
        *_both_ways(
            Number,
            "scale",
            ("Faktor skala model, {}", "Model's scale factor, {}"),
            (
                "Faktor skala kasus spektrum {} pada model; bawaannya g Ie/R",
                "The scale factor of the model's spectrum case along {}; g Ie/R by default",
            ),
            unit="m/s²",
        ),
        SHEET,
        COLUMNS,
    ),
)
CASES = Group(
    ("Kasus beban yang dipakai", "The load cases in use"),
    (
        *_both_ways(
            Text,
            "static",
            ("Kasus statik {}", "Static case, {}"),
            (
                "Kasus gempa statik arah {}: satu nama, beberapa yang dipisah titik koma, atau none",
                "The static earthquake along {}: a name, several separated by semicolons, or none",
            ),
            sample="CASE",
        ),
        *_both_ways(
            Text,
            "modal",
            ("Kasus spektrum {}", "Spectrum case, {}"),
            ("Kasus spektrum respons arah {}, atau none", "The response spectrum case along {}, or none"),
            sample="CASE",
        ),
        Text(
            "gravity",
            ("Kasus gravitasi", "Gravity cases"),
            ("Kasus yang dijumlahkan untuk P-delta", "The cases that are added up for P-delta"),
            sample="CASE;CASE",
        ),
        Text("modes", ("Kasus ragam", "Modal case"), sample="CASE"),
        Text(
            "base",
            ("Lantai dasar", "Base level"),
            (
                "Lantai yang menjadi dasar, bila bukan dasar model",
                "The level that is the base, if not the model's",
            ),
            sample="STOREY",
        ),
    ),
    folded=True,
)
IRREGULARITY = REGULARITY._replace(
    options=(
        *REGULARITY.options,
        Flag("flexible-diaphragms", ("Diafragma fleksibel", "The diaphragms are flexible")),
    )
)
TYPED = Group(
    ("Hasil yang tidak ada pada berkas", "Results that the file lacks"),
    (
        *_both_ways(Number, "period", ("Periode fundamental {}", "Fundamental period, {}"), unit="s"),
        *_both_ways(Number, "participation", ("Partisipasi massa {}", "Mass participation, {}"), unit="%"),
        *_both_ways(LargeNumber, "modal-shear", ("Vt model, {}", "The model's Vt, {}"), unit="kN"),
        *FROM_A_MODEL.only("p-delta-included").options,
    ),
    folded=True,
)
DUAL = Group(
    ("Sistem ganda", "Dual system"),
    (
        *_both_ways(
            Text,
            "frame-shear",
            ("Gaya geser rangka {}", "The frames' shear, {}"),
            (
                "Arah {}: tingkat terbawah saja, atau semua tingkat dari bawah, dipisah titik koma",
                "Along {}: the lowest storey's, or every storey's from the bottom, separated by semicolons",
            ),
            unit="kN",
            sample="KN",
        ),
        *_both_ways(
            Text,
            "wall-shear",
            ("Gaya geser dinding atau bresing {}", "The walls' or braces' shear, {}"),
            (
                "Arah {}, dari kasus yang sama. Bila kosong, pembandingnya gaya geser tingkat pada model",
                "Along {}, from the same case. Without it, the model's storey shear is the total",
            ),
            unit="kN",
            sample="KN",
        ),
    ),
    folded=True,
)
SEPARATION = Group(
    ("Pemisahan struktur", "Separation"),
    (
        *_both_ways(Number, "gap", ("Jarak ke tetangga, {}", "Distance to the neighbour, {}"), unit="m"),
        *_both_ways(Number, "neighbour", ("δM tetangga, {}", "The neighbour's δM, {}"), unit="m"),
        *_both_ways(
            Number, "neighbour-height", ("Tinggi tetangga, {}", "The neighbour's height, {}"), unit="m"
        ),
        *_both_ways(
            Number, "setback", ("Jarak ke batas lahan, {}", "Distance to the property line, {}"), unit="m"
        ),
    ),
    folded=True,
)
COMBINED = Group(
    ("Kombinasi beban", "Load combinations"),
    (
        Text("dead", ("Kasus beban mati", "Dead load cases"), sample="CASE;CASE"),
        Text("live", ("Kasus beban hidup", "Live load cases"), sample="CASE;CASE"),
        *ADVANCED.only("half-live", "vertical-period").options,
    ),
    folded=True,
)
FURTHER = ADVANCED.only(
    "frame", "drift-row", "beta", "low-rise-cap", "short-period-kds", "raised-limit", "one-storey-exception"
)
GROUPS = (MAIN, CASES, IRREGULARITY, TYPED, DUAL, SEPARATION, COMBINED, FURTHER, STATEMENTS)

_OF_THE_BUILDING = (
    *BASIC.only("use").options,
    *REGULARITY.options,
    *TYPED.only("p-delta-included").options,
    *COMBINED.without("dead", "live").options,
    *FURTHER.options,
    *STATEMENTS.options,
    TABLES_ONLY_KDS,
)
"""Each becomes the field of ``Building`` that has its name."""


class Given(NamedTuple):
    """The file as it was read, its model with what the options add, and the building along each axis."""

    read: ReadModel
    model: SolvedModel
    buildings: Mapping[Axis, Building]
    notes: list[Note]


def read_given(options: Options, spectrum: Spectrum) -> Given:
    """The model and the buildings. The spectrum serves to choose among the model's cases."""
    upload = MODEL.read(options)
    if upload is None:
        raise InputError("check.no_model", field="model")
    system = _system(options, "system")
    if system is None:
        raise InputError("check.no_system", field="system")
    systems = {"x": system, "y": _system(options, "system-y") or system}
    stated = {each.name.replace("-", "_"): each.read(options) for each in _OF_THE_BUILDING}
    fields = {name: value for name, value in stated.items() if value is not None}

    def buildings(model: SolvedModel) -> dict[Axis, Building]:
        risk = options.text("risk") or ""
        return {
            axis: Building(storeys=model.storeys, system=systems[axis], risk=risk, **fields) for axis in AXES
        }

    def expected(bare: SolvedModel) -> dict[str, float | None]:
        model, shears = _completed(bare, options), {}
        for axis, building in buildings(model).items():
            loading = expected_loading(model, axis, building, spectrum)
            shears[f"static-{axis}"] = loading.static.v
            shears[f"modal-{axis}"] = (
                loading.modal_shear or loading.static.v * loading.scale / loading.initial
            )
        return {**shears}

    choices = {
        each.name: options.text(each.name) for each in (*CASES.options, *COMBINED.options, SHEET, COLUMNS)
    }
    choices["use"] = fields.get("use")
    read = read_model(upload, choices, expected)
    model = _completed(read.model, options)
    notes = [*read.storey_notes, *read.notes, *(gravity_doubts(model.storeys) if read.table else ())]
    notes += [
        Note("check.scale_in_mm", option=f"scale-{axis}", scale=model.along(axis).scale)
        for axis in AXES
        if options.number(f"scale-{axis}") != model.along(axis).scale
    ]
    for axis in AXES:
        own, typed = read.model.along(axis), model.along(axis)
        for name, pair in (
            ("participation", (own.participation, typed.participation)),
            ("modal-shear", (own.modal and own.modal.base_shear, typed.modal and typed.modal.base_shear)),
        ):
            if pair[0] and pair[1] and abs(pair[1] / pair[0] - 1) > _ROUNDED:
                notes.append(Caution("check.typed_differs", option=f"{name}-{axis}"))
    return Given(read, model, buildings(model), notes)


def _system(options: Options, option: str) -> System | None:
    try:
        return find_system(typed) if (typed := options.text(option)) else None
    except InputError as error:
        error.field = option
        raise


def _completed(model: SolvedModel, options: Options) -> SolvedModel:
    weight = sum(storey.weight for storey in model.storeys)
    x, y = (_direction(model.along(axis), axis, weight, options) for axis in AXES)
    return replace(model, x=x, y=y, flexible_diaphragms=options.flag("flexible-diaphragms"))


def _direction(along: Direction, axis: Axis, weight: float, options: Options) -> Direction:
    def number(name: str) -> float | None:
        return options.number(f"{name}-{axis}")

    def shears(name: str) -> list[float]:
        parts = re.findall(r"[^;\s]+", (options.text(f"{name}-{axis}") or "").replace(", ", " "))
        return [parse_number(part, f"{name}-{axis}", up_to=_MOST_SHEAR * weight) for part in parts]

    period, percent, scale = number("period"), number("participation"), number("scale")
    shear = read_shear(options, f"modal-shear-{axis}", weight)
    for name, value in (("period", period), ("modal_shear", shear)):
        if value is not None:
            check_figure(name, value, f"{name.replace('_', '-')}-{axis}")
    if percent is not None:
        checked(percent, Message("check.participation"), 1.5, 100, "%", f"participation-{axis}")
    # No model in metres has a factor this large, and none in centimetres or inches is likely to.
    if scale is not None and _MILLIMETRES <= scale <= _MILLIMETRES * SCALE_RANGE[1]:
        scale /= _MILLIMETRES
    return replace(
        along,
        modal=replace(along.modal or Run(), base_shear=shear) if shear else along.modal,
        scale=scale,
        period=period,
        participation=along.participation if percent is None else percent / 100,
        frame_shears=shears("frame-shear"),
        wall_shears=shears("wall-shear"),
        gap=number("gap"),
        neighbour=number("neighbour"),
        neighbour_height=number("neighbour-height"),
        setback=number("setback"),
    )
