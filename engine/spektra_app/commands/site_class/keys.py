"""The keys of the result of ``site-class``."""

from __future__ import annotations

from typing import Annotated, Literal, NotRequired, TypedDict

from sni1726.site.layers import Kind
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import Result


class LayerItem(TypedDict):
    """One layer of a log. Of a sounding, one reading, whose `vs` and `soil` are estimates."""

    top: Annotated[float, "Its top, m below the ground"]
    bottom: Annotated[float, "Its bottom, m below the ground"]
    n: Annotated[float | None, "N, blows per 0.3 m"]
    vs: Annotated[float | None, "vs, m/s"]
    su: Annotated[float | None, "su, kPa"]
    pi: Annotated[float | None, "The plasticity index, %"]
    w: Annotated[float | None, "The water content, %"]
    soil: Annotated[str | None, "Its description"]
    kind: Annotated[Kind | None, "The kind of soil that it counts as"]
    refusal: Annotated[bool, "Whether the true N is above `n`"]
    liquefiable: Annotated[bool, "Whether it is marked liquefiable, very sensitive or weakly cemented"]
    fines: Annotated[float | None, "The fines content, %"]
    unit_weight: Annotated[float | None, "The unit weight, kN/m³"]
    test_depth: Annotated[float | None, "The depth of its test, m; null for its middle"]
    qc: NotRequired[Annotated[float, "Of a sounding: the cone's resistance at its bottom, kPa"]]
    friction: NotRequired[Annotated[float, "Of a sounding: the local friction, kPa"]]
    ic: NotRequired[Annotated[float, "Of a sounding: the soil behaviour type index"]]


class ClassByParameter(TypedDict):
    """The class that each mean gives."""

    vs: Annotated[str | None, "By vs"]
    n: Annotated[str | None, "By N"]
    nch: Annotated[str | None, "By Nch"]
    su: Annotated[str | None, "By su"]


class LogKeys(TypedDict):
    """What one borehole or sounding gives."""

    test: Annotated[Literal["log", "sondir", "cone"], "A borehole log, a sondir, or an electric cone"]
    site_class: Annotated[str, "SA to SF"]
    site_class_name: Annotated[str, "The class in words"]
    vs_mean: Annotated[float | None, "Mean vs of the top 30 m, m/s"]
    vs_mean_low: Annotated[float | None, "Of a sounding: the low end of its band, m/s"]
    vs_mean_high: Annotated[float | None, "Its high end, m/s"]
    n_mean: Annotated[float | None, "Mean N of the top 30 m"]
    nch_mean: Annotated[float | None, "Mean N of its cohesionless layers"]
    su_mean: Annotated[float | None, "Mean su of its cohesive layers, kPa"]
    classes: Annotated[ClassByParameter, "The class by each mean"]
    governs: Annotated[list[str], "The means that set the class, or the rule that overrode them"]
    depth: Annotated[float, "The depth of the log, m"]
    extended: Annotated[bool, "Whether its last layer was carried down to 30 m"]
    water_table: Annotated[float | None, "The water table as typed, or else as the file gives it, m"]
    layers: Annotated[list[LayerItem], "The layers as read"]


class BoreholeItem(LogKeys):
    """One borehole or sounding of a file."""

    name: Annotated[str, "Its name; empty if the file gives none"]
    governing: Annotated[bool, "Whether it sets the site's class"]


class SiteClassResult(Result, LogKeys):
    """A site's class. Of several boreholes, the means and layers are those of the softest."""

    design_class: Annotated[str, "What to give as `site-class`: the class, or `unknown` for a short sounding"]
    possible_classes: Annotated[list[str], "Every class that the soundings leave open"]
    magnitude: Annotated[float | None, "The earthquake's magnitude, if it was typed or the file gives one"]
    sf_reasons: Annotated[list[str], "Why any of the boreholes is SF, as `sf-reason` names it"]
    boreholes: Annotated[list[BoreholeItem], "Every borehole and sounding in the file"]
    reading: Annotated[Reading, "The softest borehole's table as it was understood"]
