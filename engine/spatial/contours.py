"""Contour bands and lines of a raster. A value on a level belongs to the band above it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ..foundation.arrays import BoolArray, FloatArray
from ..foundation.problems import Origin, Problems
from ..foundation.progress import SILENT, Progress
from ..foundation.text import tr
from .geometry import LINE, POLYGON, Shape
from .raster import Grid, Raster
from .tracer import contour_tracer

BLOCK_CELLS = 2048
_BEYOND = 1e30
_Block = tuple[FloatArray, FloatArray, FloatArray, float]


@dataclass(frozen=True)
class Contours:
    """Each band runs from its level to the next, or without end. It comes as a piece for each block that it touches."""

    levels: Sequence[float]
    bands: list[list[Shape]]
    lines: list[list[Shape]]
    edge_value: float  # the highest value on the raster's edge

    def is_cut(self) -> bool:
        """Whether the lowest contour runs off the raster."""
        return self.edge_value >= min((level for level in self.levels if math.isfinite(level)), default=math.inf)

    def warn_if_cut(self, problems: Problems) -> None:
        if self.is_cut():
            message = tr(
                "A contour is cut by the edge of the raster, which reaches {value:.1f} there, so its area is too "
                "small. Use a larger extent.",
                value=self.edge_value,
            )
            problems.warning(Origin(), "EXTENT", message)


def trace(raster: Raster, levels: Sequence[float], progress: Progress = SILENT) -> Contours:
    """The contours of rising levels, in the raster's CRS. A first level of minus infinity gives all that is covered."""
    return _trace(raster.grid, _blocks(raster.grid, raster.read, BLOCK_CELLS, progress), levels, progress)


def warn_if_cut(raster: Raster, levels: Sequence[float], problems: Problems) -> None:
    """As `Contours.warn_if_cut`, for contours that need not be traced."""
    ends = (slice(0, 1), slice(-1, None))
    sides = [*(raster.read(rows=end) for end in ends), *(raster.read(columns=end) for end in ends)]
    edge_value = float(np.fmax.reduce(np.concatenate([[-math.inf], *(side.ravel() for side in sides)])))
    Contours(levels, [], [], edge_value).warn_if_cut(problems)


def trace_array(grid: Grid, values: FloatArray, levels: Sequence[float]) -> Contours:
    """Like `trace`, for values in memory. They are traced as one block, so each band comes in one piece."""
    blocks = _blocks(grid, lambda rows, columns: values[rows, columns], max(values.shape), SILENT)
    return _trace(grid, blocks, levels, SILENT)


def _trace(grid: Grid, blocks: Iterator[_Block], levels: Sequence[float], progress: Progress) -> Contours:
    # Just under each level, and equal to no float32: a value exactly on a level would give invalid rings.
    cuts = [
        float(np.float32(one)) - float(np.spacing(np.float32(max(abs(one), 1e-3)))) / 3
        if math.isfinite(one)
        else -_BEYOND
        for one in levels
    ]
    bands: list[list[Shape]] = [[] for _ in levels]
    lines: list[list[Shape]] = [[] for _ in levels]
    edge_value = -math.inf
    for row, column, values, on_edge in blocks:
        edge_value = max(edge_value, on_edge)
        highest = float(np.fmax.reduce(values, axis=None))  # numpy 2 would round the cuts to float32 to compare
        if not highest > cuts[0]:
            continue
        rows, columns = (_span(np.fmax.reduce(values, axis=other).astype(float) > cuts[0]) for other in (1, 0))
        tracer = contour_tracer(column[columns], row[rows], values[rows, columns])
        for index, (low, high) in enumerate(zip(cuts, [*cuts[1:], _BEYOND])):
            progress.check()
            if highest > low:
                polygons = [
                    np.split(_placed(points, grid), offsets[1:-1]) for points, offsets in zip(*tracer.filled(low, high))
                ]
                paths = [[_placed(points, grid)] for points in tracer.lines(low)]
                bands[index] += [Shape(POLYGON, polygons)] if polygons else []
                lines[index] += [Shape(LINE, paths)] if paths else []
    return Contours(levels, bands, lines, edge_value)


def _span(wanted: BoolArray) -> slice:
    """From the first of the wanted rows or columns to the last, with one more at each end."""
    found = np.flatnonzero(wanted)
    return slice(max(0, found[0] - 1), found[-1] + 2)


def _placed(points: FloatArray, grid: Grid) -> FloatArray:
    # Rounded, so that two bands have the very same vertices along their border, and their union dissolves it.
    return grid.points(points[:, 1].round(9), points[:, 0].round(9))


def _blocks(grid: Grid, read: Callable[[slice, slice], FloatArray], size: int, progress: Progress) -> Iterator[_Block]:
    """Indexes and values of blocks that share their rims, and the highest value on the raster's own edge.

    The outermost values are repeated half a cell out, so that bands fill the raster.
    """
    for rows, columns in progress.each(grid.windows(size)):
        row, column = (_indexes(span, count) for span, count in ((rows, grid.rows), (columns, grid.columns)))
        values = read(slice(rows.start, rows.stop + 1), slice(columns.start, columns.stop + 1))
        pads = [(int(one[0] < 0), int(one[-1] % 1 > 0)) for one in (row, column)]
        values = np.pad(values, pads, mode="edge")
        edges = [
            side
            for side, outer in zip((values[0], values[-1], values[:, 0], values[:, -1]), (*pads[0], *pads[1]))
            if outer
        ]
        yield row, column, values, float(np.fmax.reduce(np.concatenate([[-math.inf], *edges])))


def _indexes(span: slice, count: int) -> FloatArray:
    inner = np.arange(span.start, min(span.stop + 1, count), dtype=float)
    return np.concatenate([[-0.5] * (span.start == 0), inner, [count - 0.5] * (span.stop == count)])
