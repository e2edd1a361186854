"""Flights in whose sound a few barriers cast only short shadows, as a wall along a highway does.

Everywhere else they are summed with the flights in the open, which is far quicker than refining each on its own.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...foundation.arrays import BoolArray, IntArray
from ...foundation.progress import Progress
from ...propagation.shielding.clearance import can_be_cleared, may_shield
from ...propagation.shielding.edges import Edges
from ...propagation.shielding.shielded import ShieldedFlight
from ...sources.source import EAR_HEIGHT_M, Emitter
from ..blocks import COARSE_STEP, Block

SQUARES = (COARSE_STEP, 4)  # in cells; a square that may hold a shadow is searched in squares of the next size
MOST_CELLS = 20_000  # in a flight's shadows; refining it on its own computes about as many
SHADOW_RUN = 2048  # cells that are traced at a time, which is quick among so few edges


def short_shadows(block: Block, emitters: Sequence[Emitter], progress: Progress) -> tuple[set[Emitter], IntArray]:
    """The flights among these that are shielded in few cells or none, and the flat indexes of all those cells."""
    found: set[Emitter] = set()
    shadows = np.zeros(block.shape, dtype=bool)
    for emitter in emitters:
        progress.check()
        if isinstance(emitter, ShieldedFlight) and emitter.screens.terrain is None:
            edges = emitter.screens.edges
            if edges and can_be_cleared(edges) and (cells := _shadows(block, emitter, edges)) is not None:
                found.add(emitter)
                shadows[cells] = True
    return found, np.flatnonzero(shadows)


def _shadows(block: Block, flight: ShieldedFlight, edges: Edges) -> tuple[IntArray, IntArray] | None:
    """The rows and columns of the cells in which it may be shielded; None if they are many."""
    row, column = (
        index.ravel() * COARSE_STEP for index in np.indices([math.ceil(n / COARSE_STEP) for n in block.shape])
    )
    for size, smaller in zip(SQUARES, (*SQUARES[1:], 1)):
        middle = (np.minimum(at + size // 2, count - 1) for at, count in zip((row, column), block.places[0].shape))
        shaded = _may_be_shaded(block, flight, edges, size, *middle)
        if np.count_nonzero(shaded) * (size // smaller) ** 2 > MOST_CELLS:
            return None
        down, across = (steps.ravel() * smaller for steps in np.indices((size // smaller,) * 2))
        row, column = (row[shaded, None] + down).ravel(), (column[shaded, None] + across).ravel()
        inside = (row < block.shape[0]) & (column < block.shape[1])
        row, column = row[inside], column[inside]
    return row, column


def _may_be_shaded(
    block: Block, flight: ShieldedFlight, edges: Edges, size: int, row: IntArray, column: IntArray
) -> BoolArray:
    """For squares of `size` cells, given by the nodes at their centers."""
    lowest_m = block.ground_ranges[size // 2][0][2 * row // size, 2 * column // size]
    places = np.column_stack([block.places[0][row, column], block.places[1][row, column], lowest_m + EAR_HEIGHT_M])
    legs = flight.line.legs
    leg, place = (index.ravel() for index in np.indices((len(legs), len(places))))
    shaded = may_shield(edges, legs, places.astype(float), leg, place, size * block.cell_m * math.sqrt(0.5))
    return shaded.reshape(len(legs), len(places)).any(axis=0)
