"""The keys of the result of ``check``."""

from __future__ import annotations

from typing import Annotated, Literal, TypedDict

from spektra_app.inputs.building.keys import BaseShearResult, RegularityItem, VerdictKeys
from spektra_app.inputs.site.keys import DesignResult
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import MadeFile, StepItem


class ModelStoreyItem(TypedDict):
    """What the model gives for one storey in one direction."""

    name: Annotated[str, "The storey"]
    modal_shear: Annotated[float | None, "Its shear in the spectrum case, at the scale g Ie / R, kN"]
    drift_max: Annotated[float | None, "The larger drift at its edges, m"]
    drift_mean: Annotated[float | None, "The mean drift of both edges, m"]
    governing_ratio: Annotated[float | None, "Its worst torsion ratio in any earthquake case"]
    torsion: Annotated[str | None, "H1a or H1b, where that ratio shows one"]
    displacement_max: Annotated[float | None, "The larger displacement at the level's edges, m"]
    displacement_mean: Annotated[float | None, "The mean displacement of both edges, m"]
    stiffness: Annotated[float | None, "Its lateral stiffness, kN/m"]
    stiffness_ratio: Annotated[float | None, "Its stiffness over that of the storey above"]
    stiffness_ratio_three: Annotated[float | None, "Its stiffness over the mean of the three above"]
    drift_ratio_above: Annotated[float | None, "Its drift ratio over that of the storey above"]
    soft: Annotated[str | None, "V1a or V1b by its stiffness, before any waiver"]
    frame_shear: Annotated[float | None, "The shear of a dual system's moment frames, kN"]
    storey_shear: Annotated[float | None, "The shear that it is a share of, kN"]
    frame_share: Annotated[float | None, "That share"]
    frame_factor: Annotated[float | None, "The factor that brings the frames' forces to 25%"]


class ModelDirection(TypedDict):
    """The model's own results in one direction, and the checks that only a 3D model has."""

    mode: Annotated[int | None, "The number of the fundamental mode in this direction"]
    participation: Annotated[float | None, "The share of the mass that all the modes reach"]
    static_shear: Annotated[float | None, "The base shear of the static case, kN"]
    modal_shear: Annotated[float | None, "The base shear of the spectrum case as it was run, kN"]
    expected_modal_shear: Annotated[float | None, "What the modes give with this spectrum and `scale`, kN"]
    scale: Annotated[float, "The scale factor that the model is taken to have, m/s²"]
    scale_to_type: Annotated[float | None, "`scale_factor` rounded up, where it is over g Ie / R, m/s²"]
    torsion_run: Annotated[Literal["static", "modal"] | None, "The case whose edge movements are listed"]
    delta_m: Annotated[float | None, "δM at the top, and so the least distance to the property line, m"]
    separation: Annotated[float | None, "The least distance to the neighbour, m"]
    storeys: Annotated[list[ModelStoreyItem], "The storeys, from the bottom up"]
    working: Annotated[list[StepItem], "The working of these checks"]


class DirectionResult(BaseShearResult):
    """One direction: a result of `base-shear`, and more."""

    model: Annotated[ModelDirection, "What a 3D model adds"]


class Directions(TypedDict):
    """Both directions."""

    x: Annotated[DirectionResult, "Along X"]
    y: Annotated[DirectionResult, "Along Y"]


class LevelItem(TypedDict):
    """A level of the model."""

    name: Annotated[str, "Its name"]
    elevation: Annotated[float, "Its height above the base, m"]
    weight: Annotated[float, "Its seismic weight, kN"]
    gravity: Annotated[float | None, "The gravity load on it and on all above it, kN"]
    heavy: Annotated[bool, "Whether it has over 150% of a neighbour's mass, before any waiver"]


class ModeItem(TypedDict):
    """A mode of the model."""

    number: Annotated[int, "Its number"]
    period: Annotated[float, "Its period, s"]
    x: Annotated[float, "Its share of the mass along X"]
    y: Annotated[float, "Its share along Y"]
    torsion: Annotated[float | None, "Its share in torsion"]


class CaseItem(TypedDict):
    """A load case of an export, as its results show it."""

    name: Annotated[str, "Its name"]
    role: Annotated[Literal["static", "spectrum", "gravity", "combination", "other"], "What it was taken for"]
    direction: Annotated[Literal["x", "y"] | None, "The direction of a lateral case"]
    load: Annotated[float | None, "Its base shear, or a gravity case's vertical load, kN"]
    used: Annotated[bool, "Whether the checks use it"]


class CaseChoice(TypedDict):
    """What one option chooses from an export."""

    option: Annotated[str, "The option, such as `static-x`"]
    used: Annotated[list[str], "The names in use"]
    offered: Annotated[list[str], "The names that it could have"]
    by: Annotated[Literal["results", "user"], "Who chose"]


class CaseFactor(TypedDict):
    """A term of a load combination."""

    case: Annotated[str, "The load case"]
    factor: Annotated[float, "Its factor"]


class ModelCombination(TypedDict):
    """A load combination with each direction's own ρ and Ω0, in the names of the model's cases."""

    name: Annotated[str, "Its name, such as U1"]
    method: Annotated[str, "Its method, as in `base-shear`"]
    foundation: Annotated[bool, "Whether foundations take it: with overstrength in 2019, without it in 2012"]
    d: Annotated[float, "Factor on dead load, Ev included"]
    l: Annotated[float, "Factor on live load"]  # noqa: E741
    ex: Annotated[float, "Factor on the earthquake along X"]
    ey: Annotated[float, "Factor on the earthquake along Y"]
    loads: Annotated[list[CaseFactor], "The same, case by case, with the scaling up to V"]


class CombinationCases(TypedDict):
    """The cases that the combinations name."""

    dead: Annotated[list[str], "Those of dead load"]
    live: Annotated[list[str], "Those of live load"]
    x: Annotated[str, "The earthquake along X; empty if the model has none"]
    y: Annotated[str, "The same along Y"]
    unsigned: Annotated[list[str], "The directions whose case is a spectrum, and so is given with one sign"]


class IntervalEnd(TypedDict):
    """The outcome at one end of an estimate's interval."""

    sds: Annotated[float, "SDS, g"]
    sd1: Annotated[float, "SD1, g"]
    kds: Annotated[str | None, "The design category"]
    v_x: Annotated[float, "V along X, kN"]
    v_y: Annotated[float, "V along Y, kN"]
    permitted: Annotated[bool | None, "Whether the structure is permitted"]


class ChangedCheck(TypedDict):
    """A verdict that changes inside the interval."""

    key: Annotated[str, "A check's key, `permitted` or `static_allowed`"]
    label: Annotated[str, "Its name"]
    direction: Annotated[Literal["x", "y"] | None, "Its direction"]
    low: Annotated[bool | None, "The verdict at the low end"]
    central: Annotated[bool | None, "The verdict with the values in use"]
    high: Annotated[bool | None, "The verdict at the high end"]


class ModelInterval(TypedDict):
    """The checks over an estimated hazard's 90% interval, with the model's results scaled to each end."""

    low: Annotated[IntervalEnd, "With the mildest spectrum"]
    high: Annotated[IntervalEnd, "With the most severe"]
    changes: Annotated[list[ChangedCheck], "The verdicts that change"]


class CheckResult(DesignResult, VerdictKeys):
    """A 3D model checked in both directions."""

    regularity: Annotated[list[RegularityItem], "Every type of irregularity, in both directions"]
    directions: Annotated[Directions, "The calculation along each axis"]
    height: Annotated[float, "The height above the base, m"]
    weight: Annotated[float, "W, kN"]
    storey_count: Annotated[int, "The number of storeys"]
    levels: Annotated[list[LevelItem], "The levels, from the bottom up"]
    modes: Annotated[list[ModeItem], "The model's modes"]
    waiver: Annotated[
        Literal["low", "even"] | None, "Why V1a, V1b and V2 are waived: few storeys, or even drifts"
    ]
    tables: Annotated[list[str], "The tables of an export that were read"]
    cases: Annotated[list[CaseItem], "Its load cases"]
    choices: Annotated[list[CaseChoice], "The cases and the base that are in use"]
    reading: Annotated[Reading | None, "A plain table as it was read"]
    combinations: Annotated[list[ModelCombination], "The seismic load combinations"]
    combination_cases: Annotated[CombinationCases, "The cases that they name"]
    combinations_text: Annotated[str, "The same as rows to paste into the model, separated by tabs"]
    interval: Annotated[ModelInterval | None, "The checks at both ends of an estimate's interval"]
    model_text: Annotated[str, "The rows in use, as text that `model` reads back to the same result"]
    file: Annotated[MadeFile | None, "The load combinations as a workbook; saved only with `--out`"]
