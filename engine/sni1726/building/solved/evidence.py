"""What one direction of a 3D model shows of torsion and of storey stiffness, in every earthquake case."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Literal, NamedTuple

from sni1726.building.irregularity.search import accounts
from sni1726.building.irregularity.torsion import torsion_amplification, torsion_ratio
from sni1726.building.model_results import Account
from sni1726.building.record import Record
from sni1726.building.storeys import Storey

from .model import Direction, Edges

_STILL = 1e-3
"""A floor that moves less than this share of the one that moves most is held, and its ratio is noise."""


class Torsion(NamedTuple):
    """One direction's edge movements, ratios and Ax, by storey, in the ``run`` that is shown.

    ``governing`` has each storey's worst ratio of any case, and ``sway`` the worst ratio of displacements.
    It is ``complete`` with a ratio for every storey.
    """

    run: Literal["static", "modal"] | None
    drifts: Sequence[Edges | None]
    displacements: Sequence[Edges | None]
    ratios: Sequence[float | None]
    ax: Sequence[float | None]
    governing: Sequence[float | None]
    sway: float
    complete: bool


def torsion_of(along: Direction, storeys: Sequence[Storey], record: Record) -> Torsion:
    """The static case is shown where there is one, since a spectrum's peaks do not occur together."""
    runs = [run for run in (along.static, along.modal) if run]
    source = next((run for run in runs if run.edge_drifts), None)
    moved = next((run for run in (*filter(None, [source]), *runs) if run.edge_displacements), None)
    nothing = [None] * len(storeys)
    drifts = _moving(source.edge_drifts) if source else nothing
    displacements = _moving(moved.edge_displacements) if moved else nothing
    worst_drifts = _worst([run.edge_drifts for run in runs]) or nothing
    worst_moves = _worst([run.edge_displacements for run in runs]) or nothing
    for pairs, formula in ((worst_drifts, torsion_ratio), (worst_moves, torsion_amplification)):
        if known := [(pair, storey.name) for pair, storey in zip(pairs, storeys, strict=True) if pair]:
            pair, name = max(known, key=lambda each: torsion_ratio(*each[0]))
            record.work(formula.about(storey=name), *pair)
    return Torsion(
        run=None if not (source or moved) else "static" if (source or moved) is along.static else "modal",
        drifts=drifts,
        displacements=displacements,
        ratios=[pair and torsion_ratio(*pair) for pair in drifts],
        ax=[pair and float(torsion_amplification(*pair)) for pair in displacements],
        governing=[pair and torsion_ratio(*pair) for pair in worst_drifts],
        sway=max((torsion_ratio(*pair) for pair in worst_moves if pair), default=0.0),
        complete=any(drifts) and any(run.edge_drifts and None not in run.edge_drifts for run in runs),
    )


def _worst(cases: Sequence[Sequence[Edges | None]]) -> list[Edges | None]:
    by_storey = zip(*(_moving(edges) for edges in cases if edges), strict=True)
    return [
        max(filter(None, pairs), key=lambda pair: torsion_ratio(*pair), default=None) for pairs in by_storey
    ]


def _moving(edges: Sequence[Edges | None]) -> list[Edges | None]:
    least = _STILL * max(pair.largest for pair in edges if pair)
    return [
        Edges(pair.largest, max(pair.mean, _STILL * pair.largest)) if pair and pair.largest > least else None
        for pair in edges
    ]


def accounts_of(along: Direction, storeys: Sequence[Storey], static_shears: Sequence[float]) -> list[Account]:
    """Every account of the stiffness. Torsion may be ignored, so drifts at the centres come first."""
    found = list(accounts(storeys, static_shears, along.stiffnesses, ()))
    runs = [run for run in (along.static, along.modal) if run]
    centred = any(run.centre_drifts or run.stiffnesses for run in runs)
    for run in runs:
        shears = run.shears if run.shears and all(run.shears) else static_shears
        found += accounts(storeys, shears, run.stiffnesses, run.centre_drifts if centred else run.drifts)
    return found
