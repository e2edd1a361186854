"""A block of a grid, placed in the study's frame."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.interpolation import doubled
from ..sources.site import Site
from ..sources.source import Receivers
from ..spatial.geometry import Bounds
from ..spatial.raster import Grid

COARSE_STEP = 32  # cells between the nodes that are always computed
BOX_STEP = 8  # cells across a box, for each of which the fast path sets what error is allowed


@dataclass(frozen=True, eq=False)
class Block:
    """Cell centers, on a lattice that is padded to a whole, even number of coarse steps.

    `control` holds x and y at every coarse node, so that a worker needs no CRS. `heights` is None on flat ground.
    """

    shape: tuple[int, int]
    control: FloatArray
    heights: FloatArray | None = None

    @classmethod
    def of(cls, grid: Grid, rows: slice, columns: slice, site: Site) -> Block:
        shape = (rows.stop - rows.start, columns.stop - columns.start)
        steps = [np.arange(2 * max(1, math.ceil((size - 1) / (2 * COARSE_STEP))) + 1) * COARSE_STEP for size in shape]
        row, column = np.meshgrid(rows.start + steps[0], columns.start + steps[1], indexing="ij")
        control = site.study.frame.from_crs(grid.points(row, column), grid.crs).T.reshape(2, *row.shape)
        flat = cls(shape, control)
        return cls(shape, control, site.terrain.at(*flat.places)) if site.terrain else flat

    def __reduce__(self) -> tuple[Any, ...]:
        return (Block, (self.shape, self.control, self.heights))  # without what is cached

    @functools.cached_property
    def places(self) -> tuple[FloatArray, FloatArray]:
        """x and y of every node of the padded lattice."""
        x, y = self.control
        for _ in range(COARSE_STEP.bit_length() - 1):
            x, y = doubled(x), doubled(y)
        return x.astype(np.float32), y.astype(np.float32)

    @functools.cached_property
    def receivers(self) -> Receivers:
        """A receiver in each real cell, row by row."""
        x, y = (self.cropped(values).ravel() for values in self.places)
        return Receivers.at(
            np.column_stack([x, y]), 0.0 if self.heights is None else self.cropped(self.heights).ravel()
        )

    @functools.cached_property
    def ground_ranges(self) -> dict[int, tuple[FloatArray, FloatArray]]:
        """For each step, the lowest and highest ground in the cells around each node of that step's lattice."""
        ground = np.zeros_like(self.places[0]) if self.heights is None else self.heights
        ranges = {1: (ground, ground)}
        low, high = of_corners(ground, np.minimum), of_corners(ground, np.maximum)
        for power in range(1, COARSE_STEP.bit_length()):
            low, high = of_corners(low, np.minimum)[::2, ::2], of_corners(high, np.maximum)[::2, ::2]
            ranges[2**power] = (
                of_corners(np.pad(low, 1, "edge"), np.minimum),
                of_corners(np.pad(high, 1, "edge"), np.maximum),
            )
        return ranges

    @functools.cached_property
    def cell_m(self) -> float:
        """The longer side of a cell."""
        return float(max(np.hypot(*np.diff(self.control, axis=axis)).max() for axis in (1, 2))) / COARSE_STEP

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(self.control.reshape(2, -1).T)

    def cropped(self, padded: FloatArray) -> FloatArray:
        return padded[: self.shape[0], : self.shape[1]]


def of_corners(nodes: FloatArray, pick: np.ufunc) -> FloatArray:
    """For each cell between four nodes, their least or greatest value."""
    rows = pick(nodes[:-1], nodes[1:])
    return pick(rows[:, :-1], rows[:, 1:])
