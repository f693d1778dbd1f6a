"""``component``: the seismic forces on a non-structural component, or on a list of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Annotated, Any, TypedDict

from sni1726.components.forces import Bound, ComponentForce, component_force
from sni1726.components.table import COMPONENTS
from sni1726.editions import mapped_rules
from sni1726.messages import Caution, InputError, Language, Message, Note, text
from spektra_app.declare import Command, File, Flag, Group, LargeNumber, Name, Number, Tool
from spektra_app.inputs.site import SITE, Design, design, read_edition
from spektra_app.inputs.site.keys import DesignResult
from spektra_app.inputs.tables import COLUMNS, SHEET
from spektra_app.options import Options, Upload
from spektra_app.readers.table.read_back import Reading
from spektra_app.results.keys import result

from .describe import describe

if TYPE_CHECKING:
    from spektra_app.places.locator import Locator

COMPONENT = Name(
    "component",
    ("Komponen", "Component"),
    (
        "Kode seperti AR.3, atau nama sehari-hari seperti parapet, plafon, genset",
        "An id such as AR.3, or an everyday name such as parapet, ceiling, generator",
    ),
    sample="AR.3",
    listed=lambda: {row.id: Message("components.listed", id=row.id, name=row.name) for row in COMPONENTS},
)
WEIGHT = LargeNumber("weight", ("Berat operasi Wp", "Operating weight Wp"), unit="kN")
ELEVATION = Number(
    "elevation",
    ("Elevasi tambatan z", "Elevation of attachment z"),
    ("Tinggi tambatan dari dasar bangunan", "Height of the attachment above the building's base"),
    unit="m",
)
HEIGHT = Number(
    "height",
    ("Tinggi atap h", "Roof height h"),
    ("Tinggi rata-rata atap dari dasar bangunan", "Mean height of the roof above the building's base"),
    unit="m",
)
IP = Number(
    "ip",
    ("Faktor keutamaan Ip", "Importance factor Ip"),
    (
        "Faktor keutamaan komponen, 1 (bawaan) atau 1,5",
        "The component's importance factor, 1 (the default) or 1.5",
    ),
    sample="1|1.5",
    listed=lambda: {
        "1": ("1,0: komponen biasa", "1.0: an ordinary component"),
        "1.5": (
            "1,5: keselamatan jiwa, bahan berbahaya, atau operasi kategori risiko IV",
            "1.5: life safety, hazardous contents, or keeping risk category IV working",
        ),
    },
)
SNUBBER_GAP = Flag(
    "snubber-gap",
    (
        "Peredam getaran dengan celah pengekang lebih dari 5 mm",
        "Vibration isolators with a snubber gap over 5 mm",
    ),
)
FACTORS = (
    Number("ap", ("Faktor amplifikasi ap", "Amplification factor ap")),
    Number("rp", ("Faktor modifikasi Rp", "Modification factor Rp")),
    Number("omega0", ("Kuat lebih angkur Ω0", "Anchor overstrength Ω0")),
)
LIST = File(
    "components",
    ("Daftar komponen", "List of components"),
    (
        "Tabel (CSV atau XLSX) berisi jenis komponen, berat, dan elevasi; boleh juga nama dan Ip",
        "A table (CSV or XLSX) of each component's kind, weight and elevation; optionally its name and Ip",
    ),
)


class ComponentForces(TypedDict):
    """The forces on a component."""

    fp: Annotated[float | None, "The horizontal design force, kN"]
    fp_min: Annotated[float | None, "Its lower bound, kN"]
    fp_max: Annotated[float | None, "Its upper bound, kN"]
    fp_vertical: Annotated[float | None, "The vertical force, up or down, kN"]
    fp_attachment: Annotated[float | None, "The horizontal force on attachments, with Rp at most 6, kN"]
    fp_anchor: Annotated[float | None, "That force times Ω0, for non-ductile anchors, kN; null with no Ω0"]
    ap: Annotated[float | None, "The amplification factor"]
    rp: Annotated[float | None, "The response modification factor"]
    omega0: Annotated[float | None, "The anchors' overstrength factor"]
    ip: Annotated[float | None, "The component's importance factor"]
    exempt: Annotated[bool | None, "Whether it is exempt; null where that depends on something unstated"]


class ComponentItem(ComponentForces):
    """One component."""

    name: Annotated[str, "Its name in the list, or else that of its row"]
    id: Annotated[str | None, "Its row of the tables; null where ap and Rp were typed"]
    kind: Annotated[str | None, "That row's name"]
    weight: Annotated[float, "Its operating weight, kN"]
    elevation: Annotated[float, "The height of its attachment, m"]
    height: Annotated[float, "The height of the roof, m"]
    fp_basic: Annotated[float, "The force before its bounds, kN"]
    governs: Annotated[Bound, "Whether that force or one of its bounds sets the force"]
    exemption: Annotated[str, "Why it is exempt or not, or on what conditions"]


class ComponentResult(DesignResult, ComponentForces):
    """The forces on one component. For a list they are null, and are in ``components`` instead."""

    components: Annotated[list[ComponentItem], "Each component"]
    reading: Annotated[Reading | None, "The list as it was understood"]
    components_text: Annotated[str | None, "A workbook's list as text that reads the same"]


def run(options: Options, locator: Locator) -> dict[str, Any]:
    """The forces. The working of a list is that of the component with the largest force."""
    mapped_rules(read_edition(options), Message("component.what"))
    site, language = design(options, locator), options.language
    shared = {
        "height": HEIGHT.read(options),
        "ip": IP.read(options),
        "snubber_gap": SNUBBER_GAP.read(options),
        "risk": site.risk,
        "kds": site.category and site.category.kds,
    }
    if upload := LIST.read(options):
        forces, notes, reading = _of_list(upload, options, site, shared)
    else:
        own = {option.name: option.read(options) for option in (COMPONENT, WEIGHT, ELEVATION, *FACTORS)}
        force = _force(site, shared | own)
        forces, notes, reading = [("", force)], list(force.notes), None
    items = [_item(name, force, language) for name, force in forces]
    top = {key: None if reading else items[0][key] for key in ComponentForces.__annotations__}
    fields = {**site.to_json(language), **top, "components": items, "reading": reading}
    fields["components_text"] = _as_text(upload, reading["sheet"], locator) if upload and reading else None
    largest = max((force for _, force in forces), key=lambda force: force.fp)
    notes = [*site.notes, *notes, Note("component.scope")]
    return result(fields, notes, [*site.steps(), *largest.steps], language)


def _force(site: Design, given: dict[str, Any]) -> ComponentForce:
    if not any(given.get(name) is not None for name in ("component", "ap", "rp")):
        raise InputError("component.missing", field="component")
    for name in ("weight", "elevation", "height"):
        if given[name] is None:
            raise InputError("component.needs", field=name, option=name)
    return component_force(site.spectrum, **given)


def _of_list(
    upload: Upload, options: Options, site: Design, shared: dict[str, Any]
) -> tuple[list[tuple[str, ComponentForce]], list[Note], Reading]:
    from spektra_app.readers.components import kind_column, read_components

    listed, table = read_components(upload, SHEET.read(options), COLUMNS.read(options))
    forces = []
    remarks: dict[Note, list[str]] = {}
    for index, row in enumerate(listed):
        try:
            force = _force(site, {**shared, "component": row.component, **row.figures})
        except InputError as error:
            if error.field in shared and error.field not in row.figures:
                raise
            key = error.field if error.field in row.figures else kind_column(table)
            why = Message("components.no_kind") if error.code == "component.missing" else error.message
            raise table.error("components.at", index, key, why=why) from error
        forces.append((row.name, force))
        for note in force.notes:
            remarks.setdefault(note, []).append(row.name)
    notes = [*table.notes, *(_naming(note, names, len(listed)) for note, names in remarks.items())]
    if unused := [each.name for each in (COMPONENT, WEIGHT, ELEVATION, *FACTORS) if options.text(each.name)]:
        notes.append(Caution("components.list_counts", option=unused[0]))
    return forces, notes, table.reading(options.language)


def _as_text(upload: Upload, sheet: str | None, locator: Locator) -> str | None:
    """A workbook's sheet as text, for a link or a project to hold."""
    if not upload.data.startswith(b"PK"):
        return None
    from spektra_app.commands.cells import run as cells

    try:
        return str(cells(Options({"sheet": sheet}, {"table": upload}), locator)["text"])
    except InputError:
        return None


def _naming(note: Note, names: Sequence[str], count: int) -> Note:
    """A note that says which components it is about, unless it is about all, or names one itself."""
    if len(names) == count or "value" in note.values:
        return note
    from spektra_app.readers.table.cells import some

    return type(note)("components.of_rows", names=some(dict.fromkeys(names)), note=note)


def _item(name: str, force: ComponentForce, language: Language) -> dict[str, Any]:
    row = force.component
    kind = row.name.text(language) if row else None
    worded = {
        "name": name or kind or text("components.own_factors", language),
        "id": row.id if row else None,
        "kind": kind,
        "exempt": force.exemption.exempt,
        "exemption": force.exemption.reason.text(language),
    }
    return {
        key: worded[key] if key in worded else getattr(force, key) for key in ComponentItem.__annotations__
    }


def example(language: Language) -> Options:
    """Five components of a four-storey building."""
    table = Upload("components.csv", text("components.example", language).encode())
    return Options(
        {"place": "Kota Padang", "site-class": "SD", "height": "16"}, {"components": table}, language
    )


COMMAND = Command(
    name="component",
    about=("gaya gempa pada komponen nonstruktural", "seismic forces on non-structural components"),
    usage="SITE (--component AR.3 | --ap A --rp R) --weight KN --elevation M --height M [--ip 1.5]",
    sample="--ss 1.2 --s1 0.5 --site-class SD --component AR.3 --weight 12 --elevation 16 --height 16",
    groups=(
        SITE,
        Group(("Komponen", "Component"), (COMPONENT, WEIGHT, ELEVATION, HEIGHT, IP, SNUBBER_GAP)),
        Group(
            ("Faktor sendiri, pengganti komponen", "Your own factors, in place of a component"), FACTORS, True
        ),
        Group(("Banyak komponen", "Many components"), (LIST, SHEET, COLUMNS)),
    ),
    result=ComponentResult,
    run=run,
    describe=describe,
    example=example,
    tool=Tool(
        ("Komponen nonstruktural", "Non-structural components"),
        (
            "Gaya Fp pada parapet, plafon, genset, dan lainnya",
            "The force Fp on a parapet, a ceiling, a generator and the like",
        ),
    ),
    reported=True,
)
