"""The results of a user's structural model: an export of ETABS, or a plain table with X and Y columns."""

from __future__ import annotations

from dataclasses import replace

from sni1726.building.storeys import Storey
from sni1726.messages import Caution, InputError, Note
from spektra_app.options import Upload

from .etabs import read_etabs
from .read import Choices, Expect, ReadModel
from .scan import scan

__all__ = ["Choices", "ReadModel", "read_model", "storeys_of"]


def read_model(upload: Upload, choices: Choices | None = None, expect: Expect | None = None) -> ReadModel:
    """The model in a file.

    Of several cases along one axis, the one is taken whose base shear is nearest to what ``expect`` gives
    for the model's storeys and modes; without it, the largest.
    """
    choices = choices or {}
    try:
        found = scan(upload)
        if found.tables or found.incomplete or len(found.others) > 1:
            return read_etabs(found, choices, expect)
        from .plain import read_plain

        return read_plain(upload, choices)
    except InputError as error:
        error.field = error.field or "model"
        raise


def storeys_of(upload: Upload) -> tuple[list[Storey], list[Note]] | None:
    """An export's storeys with their stiffness along X. None for a file without two of ETABS's tables."""
    try:
        found = scan(upload)
        if not found.tables or len({table.layout.key for table in found.tables}) + len(found.others) < 2:
            return None
        read = read_etabs(found, {}, None)
    except InputError as error:
        error.field = "storeys"
        raise
    storeys, along = list(read.model.storeys), read.model.x
    stiffnesses = next(
        (run.stiffnesses for run in (along.static, along.modal) if run and run.stiffnesses), ()
    )
    if not stiffnesses:
        return storeys, [*read.storey_notes, Note("model.storeys_only")]
    stiff = [replace(storey, stiffness=value) for storey, value in zip(storeys, stiffnesses, strict=True)]
    return stiff, [*read.storey_notes, Caution("model.stiffness_x")]
