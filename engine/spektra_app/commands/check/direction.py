"""The chapter on one direction: the sections of a base shear, and those that a 3D model adds."""

from __future__ import annotations

from math import isclose

from spektra_app.inputs.building.describe import answer, storeys
from spektra_app.results.blocks import Block, Detail, Figures, Mark, Paragraph, Table, Working
from spektra_app.results.describing import Column, Fields, Voice, figures, section, tabulated


def along(say: Voice, axis: str) -> Voice:
    """The voice whose headings and captions name a direction."""
    return say._replace(about=say("arah {axis}", "along {axis}", axis=axis.upper()))


def to_type(direction: Fields) -> Fields:
    """A direction's result, with the scale factor that its own model needs."""
    return {**direction, "scale_factor": direction["model"]["scale_to_type"] or direction["scale_factor"]}


def direction_chapter(result: Fields, axis: str, voice: Voice) -> list[Block]:
    """From the base shear to the frames of a dual system, and the working."""
    own, say = result["directions"][axis], along(voice, axis)
    model = own["model"]
    mode = say("Periode diambil dari ragam {mode}.", "The period is that of mode {mode}.", mode=model["mode"])
    loads = figures(
        model if model["modal_shear"] else {"static_shear": model["static_shear"]},
        ("static_shear", say("Kasus statik", "Static case"), ".1f", "kN"),
        ("modal_shear", say("Kasus spektrum", "Spectrum case"), ".1f", "kN"),
        ("expected_modal_shear", say("Perkiraan ragam", "From the modes"), ".1f", "kN"),
        ("scale", say("Skala model", "Model's scale"), ".4f", "m/s²"),
    )
    shears = [storey["modal_shear"] for storey in model["storeys"]]
    steps = [step for step in (*own["working"], *model["working"]) if step not in result["working"]]
    as_along_x = None
    if axis != "x":
        steps = [step for step in steps if step not in result["directions"]["x"]["working"]]
        words = say(
            "Langkah yang sama dengan arah X tidak diulang.", "Steps that are as along X are not repeated."
        )
        as_along_x = Paragraph(words)
    return section(
        say("Arah {axis}", "Direction {axis}", axis=axis.upper()),
        *answer(to_type(own), say),
        Figures(loads, caption=say.title("Beban pada model", "The load on the model")),
        _other_scale(own, say),
        Paragraph(mode) if model["mode"] else None,
        *storeys.sections(own, say, shears if all(shears) else ()),
        *section(say.title("Rangka pada sistem ganda", "The frames of a dual system"), _frames(model, say)),
        Detail(
            say.title("Langkah perhitungan", "The working"), [*filter(None, [as_along_x]), Working(steps)]
        ),
        level=1,
    )


def _other_scale(direction: Fields, say: Voice) -> Paragraph | None:
    """A model run at another scale than g Ie / R has two values of Vt, which must not be confused."""
    as_run, due = direction["model"]["modal_shear"], direction["v_modal"]
    if not (as_run and due) or isclose(as_run, due, rel_tol=0.001):
        return None
    words = say(
        "Vt = {due:.1f} kN dan pengalinya berlaku pada skala g Ie / R. Model dijalankan dengan skala lain "
        "dan menghasilkan {as_run:.1f} kN, sehingga pengali itu bukan untuk gaya dari model.",
        "Vt = {due:.1f} kN and its multiplier hold at the scale g Ie / R. The model was run at another "
        "scale and gave {as_run:.1f} kN, so that multiplier is not the one for the model's forces.",
        as_run=as_run,
        due=due,
    )
    return Paragraph(words, "warning")


def _frames(model: Fields, say: Voice) -> Table:
    rows = [
        {**row, "outcome": Mark(True) if row["frame_factor"] <= 1 else Mark(None, "< 25%")}
        for row in model["storeys"]
        if row["frame_share"] is not None
    ]
    columns = [
        Column("name", say(*storeys.STOREY)),
        Column("frame_shear", "Vf (kN)", ".1f"),
        Column("storey_shear", "Vx (kN)", ".1f"),
        Column("frame_share", "Vf/Vx", ".1%"),
        Column("frame_factor", say("Pengali gaya rangka", "Factor on the frames' forces"), ".3f"),
        Column("outcome", say("Hasil", "Outcome")),
    ]
    return tabulated(
        say.title("Bagian gaya geser pada rangka momen", "The moment frames' share of the shear"),
        rows[::-1],
        columns,
    )
