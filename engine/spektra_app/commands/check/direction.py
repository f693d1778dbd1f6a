"""The chapter on one direction: the sections of a base shear, and those that a 3D model adds."""

from __future__ import annotations

from sni1726.messages import Language
from spektra_app.report import building
from spektra_app.report.parts import Column, Result, figures, tabulated
from spektra_app.results.blocks import Block, Figures, Heading, Mark, Paragraph

from .parts import CheckVoice, along, found, stated, steps


def direction_chapter(result: Result, axis: str, language: Language) -> list[Block]:
    """From the period to the separation."""
    own, say = result["directions"][axis], along(language, axis)
    model = own["model"]
    mode = Paragraph(say("period_from", mode=model["mode"], axis=axis.upper())) if model["mode"] else None
    period = building.period(own, language, say.about)
    scaled = {**own, "scale_factor": model["scale_to_type"] or own["scale_factor"]}
    blocks = [
        *period[:1],
        stated(result, say, "period", axis),
        mode,
        *period[1:],
        *building.base_shear(own, language, say.about),
        *_loads(result, axis, say),
        *building.scaling(scaled, language, say.about),
        stated(result, say, "scaling", axis),
        *building.storey_forces(own, language, say.about),
        *_under_verdict(building.drift(own, language, say.about), result, "drift", axis, say),
        *_under_verdict(building.p_delta(own, language, say.about), result, "p_delta", axis, say),
        *building.diaphragms(own, language, say.about),
        *_frames(result, axis, say),
        *_separation(result, axis, say),
    ]
    return [Heading(say("direction", axis=axis.upper())), *filter(None, blocks)]


def _under_verdict(
    section: list[Block], result: Result, key: str, axis: str, say: CheckVoice
) -> list[Block | None]:
    """A section under its verdict; the verdict alone where the check was not made."""
    check = found(result, key, axis)
    made = check is not None and check["passed"] is not None
    return [section[0], stated(result, say, key, axis), *(section[1:] if made else ())]


def _loads(result: Result, axis: str, say: CheckVoice) -> list[Block]:
    own = result["directions"][axis]
    numbers = figures(
        own["model"] if own["model"]["modal_shear"] else {"static_shear": own["model"]["static_shear"]},
        ("static_shear", say("static_shear"), ".1f", "kN"),
        ("modal_shear", say("modal_shear"), ".1f", "kN"),
        ("expected_modal_shear", say("expected_shear"), ".1f", "kN"),
        ("scale", say("model_scale"), ".4f", "m/s²"),
    )
    return say.section(
        "loads",
        Figures(numbers),
        stated(result, say, "static_load", axis),
        stated(result, say, "modal_load", axis),
        steps(own, "Vt"),
    )


def _frames(result: Result, axis: str, say: CheckVoice) -> list[Block]:
    if found(result, "dual", axis) is None:
        return []
    own = result["directions"][axis]
    rows = [
        {**row, "outcome": Mark(row["frame_factor"] <= 1)}
        for row in own["model"]["storeys"]
        if row["frame_share"] is not None
    ]
    columns = [
        Column("name", say("storey")),
        Column("frame_shear", "Vf (kN)", ".1f"),
        Column("storey_shear", "Vx (kN)", ".1f"),
        Column("frame_share", "Vf/Vx", ".1%"),
        Column("frame_factor", say("frame_factor"), ".3f"),
        Column("outcome", say("outcome")),
    ]
    table = tabulated(say.title("frames_table"), rows[::-1], columns)
    return say.section("dual", stated(result, say, "dual", axis), steps(own, "Vf/Vx", "ff"), table)


def _separation(result: Result, axis: str, say: CheckVoice) -> list[Block]:
    own = result["directions"][axis]
    return say.section(
        "separation",
        steps(own, "δM", "δMT"),
        stated(result, say, "neighbour", axis),
        stated(result, say, "setback", axis),
    )
