"""Where the cells of a user's raster lie in the study's frame, so that it need not be resampled."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..foundation import limits
from ..foundation.arrays import BoolArray, FloatArray
from ..foundation.interpolation import bilinear
from ..foundation.problems import InputError
from ..foundation.text import tr
from .frame import Frame, unwrapped
from .geometry import Bounds
from .raster import Raster

LATTICE_STEP_M, LATTICE_NODES = 1000.0, (17, 257)  # of the places that are projected; the others lie straight between
EXACT_CELLS, AFFINE_CELLS = 0.01, 0.05  # a lattice this close to a plane is taken as one: anywhere, and along paths


class Rays:
    """Straight paths over an array, from rows and columns (2, n) to others."""

    def __init__(self, first: FloatArray, last: FloatArray, shape: tuple[int, ...]) -> None:
        self._axes = []
        for start, end, size in zip(first, last, shape):
            most = max(size - 1.01, 0)
            # numpy compares two arrays in half the time that it takes for an array and a number.
            edges = [(np.maximum, np.zeros_like(start))] if (np.minimum(start, end) < 0.01).any() else []
            edges += [(np.minimum, np.full_like(start, most))] if (np.maximum(start, end) > most).any() else []
            self._axes.append((start, end - start, edges))

    def indexes(self, shares: FloatArray) -> list[FloatArray]:
        """Rows and columns (m, n) at shares (m, 1) of the way, held short of the last row and column."""
        found = []
        for start, run, edges in self._axes:
            along = shares * run
            along += start
            for hold, edge in edges:
                hold(along, edge, out=along)
            found.append(along)
        return found


@dataclass(frozen=True, eq=False)
class Placement:
    """A lattice over a box of the frame, which holds fractional indexes into an array."""

    bounds: Bounds
    rows: FloatArray
    columns: FloatArray

    @classmethod
    def filling(cls, bounds: Bounds, shape: tuple[int, ...]) -> Placement:
        """Of cells, north row first, that fill the box."""
        return cls(bounds, *np.meshgrid([shape[0] - 0.5, -0.5], [-0.5, shape[1] - 0.5], indexing="ij"))

    def indexes(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        """The row and column of points of the frame, held at the edge of the box."""
        box = self.bounds
        if self._plane[2] < EXACT_CELLS:
            x = np.minimum(np.maximum(np.asarray(x, dtype=float), box.west), box.east)
            return self._on_plane(x, np.minimum(np.maximum(np.asarray(y, dtype=float), box.south), box.north))
        up = (np.asarray(y, dtype=float) - box.south) * ((self.rows.shape[0] - 1) / box.height)
        across = (np.asarray(x, dtype=float) - box.west) * ((self.rows.shape[1] - 1) / box.width)
        return bilinear(self.rows, up, across), bilinear(self.columns, up, across)

    def _on_plane(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, FloatArray]:
        row, column = (east * x + north * y + at for (east, north), at in zip(*self._plane[:2]))
        return row, column

    def extended_indexes(self, points: FloatArray) -> FloatArray:
        """Rows and columns of points (2, n). They run on past the edge, so that a straight path stays straight."""
        box = self.bounds
        held = np.clip(points, [[box.west], [box.south]], [[box.east], [box.north]])
        past = points - held
        return np.array(
            [at + east * past[0] + north * past[1] for at, (east, north) in zip(self.indexes(*held), self._plane[0])]
        )

    def rays(self, start: FloatArray, end: FloatArray, shape: tuple[int, ...]) -> Rays:
        """The straight paths from each start (2, n) to its end, in an array of this shape."""
        first, last = (
            np.array(self._on_plane(*one) if self._plane[2] < AFFINE_CELLS else self.extended_indexes(one), np.float32)
            for one in (start, end)
        )
        return Rays(first, last, shape)

    @functools.cached_property
    def _plane(self) -> tuple[list[list[float]], list[float], float]:
        """The slopes (2, 2) and the origin of the plane nearest the lattice, and its largest miss in cells."""
        x, y = _lattice(self.bounds, self.rows.shape[0])
        places, known = np.column_stack([x.ravel(), y.ravel(), np.ones(x.size)]), np.stack([self.rows, self.columns])
        fit = np.linalg.lstsq(places, known.reshape(2, -1).T, rcond=None)[0].T
        return fit[:, :2].tolist(), fit[:, 2].tolist(), float(np.abs(fit @ places.T - known.reshape(2, -1)).max())

    def covers(self, known: BoolArray, x: FloatArray, y: FloatArray) -> BoolArray:
        """Whether points lie in, or within a cell of, the known cells of the array."""
        row, column = self.indexes(x, y)
        rows, columns = known.shape
        inside = (row > -1.5) & (row < rows + 0.5) & (column > -1.5) & (column < columns + 0.5)
        box = self.bounds.grown(math.sqrt(self.bounds.width * self.bounds.height / known.size))
        inside &= box.holds(x, y)
        nearest = np.clip(np.rint(row), 0, rows - 1).astype(int), np.clip(np.rint(column), 0, columns - 1).astype(int)
        return inside & known[nearest]


class Placed(NamedTuple):
    values: FloatArray
    placement: Placement
    thinning: int  # one cell in so many was read each way


def read_placed(raster: Raster, frame: Frame, wanted: Bounds) -> Placed | None:
    """The part of a raster that lies in a box of the frame; None if no part does. A picture is refused."""
    if {"red", "green", "blue"} <= set(raster.colors):
        raise InputError(tr("The raster is a color picture. Choose the data from which it was drawn."))
    grid = raster.grid
    study_x = unwrapped(frame.to_crs(wanted.rim().mean(axis=0)[None], grid.crs), grid.crs, grid.middle_x)[0, 0]
    row, column = grid.indexes(frame.to_crs(wanted.rim(), grid.crs), study_x)
    rows, columns = _span(row, grid.rows), _span(column, grid.columns)
    size = (rows.stop - rows.start, columns.stop - columns.start)
    if min(size) <= 0:
        return None
    thinning = math.ceil(math.sqrt(size[0] * size[1] / limits.TERRAIN_CELLS))
    shape = (math.ceil(size[0] / thinning), math.ceil(size[1] / thinning))
    corners = Bounds(columns.start - 0.5, rows.start - 0.5, columns.stop - 0.5, rows.stop - 0.5).rim()
    rim = frame.from_crs(grid.points(corners[:, 1], corners[:, 0]), grid.crs)
    bounds = Bounds.around(rim) if np.isfinite(rim).all() else wanted
    x, y = _lattice(bounds, int(np.clip(max(bounds.width, bounds.height) / LATTICE_STEP_M, *LATTICE_NODES)))
    row, column = grid.indexes(frame.to_crs(np.column_stack([x.ravel(), y.ravel()]), grid.crs), study_x)
    row = (row + 0.5 - rows.start) * shape[0] / size[0] - 0.5
    column = (column + 0.5 - columns.start) * shape[1] / size[1] - 0.5
    placement = Placement(bounds, row.reshape(x.shape), column.reshape(x.shape))
    return Placed(raster.read(rows, columns, shape), placement, thinning)


def _lattice(bounds: Bounds, nodes: int) -> list[FloatArray]:
    """x and y of the nodes, south row first."""
    return list(
        np.meshgrid(np.linspace(bounds.west, bounds.east, nodes), np.linspace(bounds.south, bounds.north, nodes))
    )


def _span(indexes: FloatArray, count: int) -> slice:
    if not np.isfinite(indexes).all():
        return slice(0, count)
    return slice(max(0, math.floor(indexes.min()) - 1), min(count, math.ceil(indexes.max()) + 2))
