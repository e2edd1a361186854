"""The fast path for flights: one surface for all of their segments.

A block is cut into large tiles. Every segment is computed at a few nodes of each tile, and those that a polynomial
through the nodes describes well enough are summed there and interpolated. The others pass to the tile's quarters, and
so on down to single cells. Terrain makes the level rough from cell to cell, yet at one place it is smooth in the
receiver's height. So a tile with relief has nodes at three heights, and the level is a parabola in height.
"""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..foundation.arrays import WORKING_SIZE, BoolArray, FloatArray, IntArray
from ..foundation.decibels import NEPERS_PER_DB, energy
from ..foundation.progress import Progress
from ..foundation.ragged import runs
from ..sources.aircraft.flight import Flight
from ..sources.aircraft.pool import Pool, pooled
from ..sources.source import EAR_HEIGHT_M
from .blocks import Block
from .executors import Executor

Flights = Sequence[tuple[Flight, float]]  # each with its weight

FIRST_TILE, SMALLEST_TILE = 128, 4  # in cells; the smallest is computed cell by cell
LARGER_TILE, LARGER_FROM_SEGMENTS = 256, 3000  # of so many segments, most are far from such a tile and end in it
# Both are on the miss of a parabola through every other node, which is several times the error that is left.
OWN_TOLERANCE_DB = 0.15  # a segment that is this close is close enough, however loud
SHARED_TOLERANCE_DB = 1.0  # for the sum of the errors of the segments that end in one tile
BEND_IN_HEIGHT = 0.5  # the share of a segment's curvature in height that counts as a miss
NEAR_SPACINGS = 1.0  # a segment within so many spacings of a node may peak between the nodes
OF_INTEREST_DB = 45.0  # errors in a total far below this are judged against this
LEVEL_GROUND_M = 0.4
MANY_SEGMENTS, MOST_CARE = 3000, 8.0  # errors average out only among many segments, and few are quick to refine
TASK_PAIRS = 40_000  # of a segment and a tile of `FIRST_TILE`
NEAR_WORK = 20  # a segment in a tile is refined, which is about so many times the work of one far from it
_FAINTEST = np.float32(1e-25)

_EVEN = (np.arange(0, 5, 2)[:, None] * 5 + np.arange(0, 5, 2)).ravel()  # the 3 by 3 nodes among the 5 by 5


@functools.cache
def _lagrange(nodes: int, size: int) -> FloatArray:
    """Turns values at evenly spaced nodes into those of their polynomial at a tile's cells."""
    powers = np.vander(np.linspace(0, 1, nodes))
    return np.linalg.solve(powers.T, np.vander(np.arange(size) / size, nodes).T).astype(np.float32)


def _to_cells(values: FloatArray, size: int) -> FloatArray:
    """From the nodes of square lattices (n * n, tiles) to their cells (size, size, tiles)."""
    count = math.isqrt(len(values))
    along = _lagrange(count, size)
    return np.einsum("ij,ikt->jkt", along, np.einsum("ij,kit->kjt", along, values.reshape(count, count, -1)))


def _misses(logs: FloatArray) -> FloatArray:
    """At each node (nodes, pairs), how far a parabola through every other node misses, and the bend in height."""
    square, guess = logs[:25].reshape(5, 5, -1), np.empty_like(logs)
    guessed = guess[:25].reshape(5, 5, -1)
    guessed[::2, ::2] = square[::2, ::2]
    for line in (guessed[:, ::2], guessed.swapaxes(0, 1)):
        middle, bend = 0.5 * line[2], 0.125 * (line[0] + line[4]) - 0.25 * line[2]
        line[1], line[3] = 0.5 * line[0] + middle - bend, 0.5 * line[4] + middle - bend
    guess[:25] -= logs[:25]
    if len(logs) > 25:
        guess[25:34] = guess[34:] = (0.5 * (logs[25:34] + logs[34:]) - logs[_EVEN]) * BEND_IN_HEIGHT
    return np.abs(guess, out=guess)


class _Cells(NamedTuple):
    """Some of the largest tiles, each with its far edges: x, y and z, shaped (3, tiles, size + 1, size + 1)."""

    places: FloatArray
    real: IntArray  # for each tile, its rows and columns that lie in the block
    cell_m: float
    care: float  # how many times finer than usual the tolerances are


class _Tiles(NamedTuple):
    """Squares of one size, by the largest tile that each is in and its place among those of its size there."""

    size: int
    top: IntArray
    row: IntArray
    column: IntArray

    def of(self, values: FloatArray) -> FloatArray:
        """A view of (tops, size, size) values, to be indexed by top, row and column."""
        count = values.shape[-1] // self.size
        return values.reshape(-1, count, self.size, count, self.size).swapaxes(2, 3)

    def nodes(self) -> tuple[IntArray, IntArray, IntArray]:
        """The indexes of each tile's 5 by 5 nodes, or of the cells of a smallest tile."""
        steps = np.arange(self.size) if self.size == SMALLEST_TILE else np.arange(5) * (self.size // 4)
        row, column = np.repeat(steps, len(steps)), np.tile(steps, len(steps))
        return self.top[:, None], self.row[:, None] * self.size + row, self.column[:, None] * self.size + column


class _Pairs(NamedTuple):
    """Segments of one pool that are still to be summed in tiles, in the order of the tiles."""

    pool: Pool
    segment: IntArray
    tile: IntArray

    def only(self, which: BoolArray | slice) -> _Pairs:
        return _Pairs(self.pool, self.segment[which], self.tile[which])


def flights_energy(block: Block, pools: Sequence[Pool], executor: Executor, progress: Progress) -> FloatArray:
    """The sum of the pools' exposures, in free air if they have a ground model."""
    segments, tiles = sum(pool.kernel.count for pool in pools), math.prod(-(-n // FIRST_TILE) for n in block.shape)
    is_large = segments > LARGER_FROM_SEGMENTS and min(block.shape) > 2 * LARGER_TILE
    tiling = _Tiling(block, LARGER_TILE if is_large else FIRST_TILE)
    care = float(np.clip(MANY_SEGMENTS / segments, 1, MOST_CARE))
    # The tasks do not follow the number of cores, so that sums are alike on any machine.
    count = min(len(tiling.corners), max(tiles * segments // TASK_PAIRS, tiles // 16, 2))
    shares = tiling.shared_out(count, np.concatenate([pool.outline().mean(axis=1) for pool in pools]))
    found = executor.map(_summed, [(pools, tiling.cells(own, care)) for own in shares], progress)
    return tiling.joined(zip(itertools.chain(*shares), itertools.chain.from_iterable(found)))


def flights_by_group(
    block: Block, groups: Sequence[Flights], executor: Executor, progress: Progress
) -> Iterator[FloatArray]:
    """The same sum for each group of flights on its own."""
    tiling = _Tiling(block, FIRST_TILE)
    cells = tiling.cells(tiling.corners, MOST_CARE)
    for found in executor.map(_pooled_and_summed, [(group, cells) for group in groups], progress):
        yield tiling.joined(zip(tiling.corners, found))


def _pooled_and_summed(flights: Flights, cells: _Cells, progress: Progress) -> FloatArray:
    return _summed(pooled(flights), cells, progress)  # pooled here, so that only a few kernels are held at a time


class _Tiling:
    """A block cut into the largest tiles, each known by the row and column of its first cell."""

    def __init__(self, block: Block, size: int) -> None:
        self._block, self._size, shape = block, size, [-(-count // size) * size + 1 for count in block.shape]
        self.corners = list(itertools.product(*(range(0, count, size) for count in block.shape)))
        heights = np.zeros(block.shape, dtype=np.float32) if block.heights is None else block.cropped(block.heights)
        places = [_padded(one, shape, "odd") for one in block.places]
        self._places = np.stack([*places, _padded(heights + EAR_HEIGHT_M, shape, "")])

    def shared_out(self, count: int, middles: FloatArray) -> list[list[tuple[int, ...]]]:
        """The corners in lots of about equal work, given the middle of each segment."""
        centers = slice(self._size // 2, None, self._size)
        x, y = self._places[:2, centers, centers].reshape(2, -1, 1)
        reach_m = 0.6 * self._size * self._block.cell_m
        near = (np.abs(x - middles[:, 0]) < reach_m) & (np.abs(y - middles[:, 1]) < reach_m)
        work = len(middles) + NEAR_WORK * near.sum(axis=1)
        lots: list[list[tuple[int, ...]]] = [[] for _ in range(count)]
        loads = np.zeros(count)
        for tile in np.argsort(-work, kind="stable").tolist():
            lots[loads.argmin()].append(self.corners[tile])
            loads[loads.argmin()] += work[tile]
        return lots

    def cells(self, corners: Sequence[tuple[int, ...]], care: float) -> _Cells:
        side = self._size + 1
        places = np.stack([self._places[:, row : row + side, column : column + side] for row, column in corners], 1)
        return _Cells(places, np.subtract(self._block.shape, corners), self._block.cell_m, care)

    def joined(self, tiles: Iterable[tuple[tuple[int, ...], FloatArray]]) -> FloatArray:
        total = np.empty(self._block.shape, dtype=np.float32)
        for (row, column), values in tiles:
            part = total[row : row + self._size, column : column + self._size]
            part[:] = values[: part.shape[0], : part.shape[1]]
        return total


def _padded(values: FloatArray, shape: Sequence[int], reflection: str) -> FloatArray:
    values = values[: shape[0], : shape[1]]
    widths = [(0, wanted - size) for wanted, size in zip(shape, values.shape)]
    return np.pad(values, widths, "reflect", reflect_type=reflection) if reflection else np.pad(values, widths, "edge")


def _summed(pools: Sequence[Pool], cells: _Cells, progress: Progress) -> FloatArray:
    count, size = len(cells.real), cells.places.shape[-1] - 1
    total = np.zeros((count, size, size), dtype=np.float32)
    heights = np.ascontiguousarray(cells.places[2, :, :-1, :-1])
    tiles = _Tiles(size, np.arange(count), np.zeros(count, dtype=int), np.zeros(count, dtype=int))
    waiting = [
        _Pairs(pool, np.tile(np.arange(pool.kernel.count), count), np.repeat(np.arange(count), pool.kernel.count))
        for pool in pools
    ]
    while tiles.size > SMALLEST_TILE and len(tiles.top):
        waiting = _sum_smooth(tiles, waiting, cells, heights, total, progress)
        tiles, waiting = _quartered(tiles, waiting, cells.real)
    if len(tiles.top):
        places = _places(cells.places[(slice(None), *tiles.nodes())])
        sums = np.zeros((SMALLEST_TILE**2, len(tiles.top)), dtype=np.float32)
        for pairs, exposure, _ in _computed(waiting, places, progress):
            _add_by_tile(sums, pairs.tile, exposure)
        total[tiles.nodes()] += sums.T
    return total


def _sum_smooth(
    tiles: _Tiles, waiting: Sequence[_Pairs], cells: _Cells, heights: FloatArray, total: FloatArray, progress: Progress
) -> list[_Pairs]:
    """Add to `total` the segments that can be interpolated over their tiles, and give the others."""
    where, (top, row, column) = (tiles.top, tiles.row, tiles.column), tiles.nodes()
    z = tiles.of(heights)[where].reshape(len(tiles.top), -1)
    low, high = z.min(axis=1, keepdims=True), z.max(axis=1, keepdims=True)
    middle, half = (low + high) / 2, (high - low) / 2
    nodes = cells.places[:, top, row, column]
    nodes[2] = middle
    known = total[top, np.minimum(row, total.shape[1] - 1), np.minimum(column, total.shape[2] - 1)]
    known += np.float32(energy(OF_INTEREST_DB))
    is_uneven, left = half[:, 0] > LEVEL_GROUND_M / 2, []
    for has_relief in np.unique(is_uneven).tolist():
        places, others = nodes, known
        if has_relief:
            places = np.concatenate([nodes, nodes[..., _EVEN], nodes[..., _EVEN]], axis=2)
            places[2, :, 25:34], places[2, :, 34:] = low, high
            others = np.hstack([known, known[:, _EVEN], known[:, _EVEN]])
        own = [pairs.only(is_uneven[pairs.tile] == has_relief) for pairs in waiting]
        sums, rest = _smooth_sums(own, _places(places), others, tiles.size * cells.cell_m / 4, cells.care, progress)
        left += rest
        if not len(done := np.flatnonzero(sums[0])):
            continue
        logs = np.log(np.maximum(sums[:, done], sums[:, done].max(axis=0) * np.float32(1e-8)))
        found = _to_cells(logs[:25], tiles.size)
        if has_relief:
            under, over = logs[25:34], logs[34:]
            up = ((z[done] - middle[done]) / half[done]).T.reshape(found.shape)
            slope, bend = (_to_cells(one, tiles.size) for one in ((over - under) / 2, (over + under) / 2 - logs[_EVEN]))
            found += up * (slope + up * bend)
        np.minimum(found, logs.max(axis=0) + 1, out=found)
        tiles.of(total)[tuple(index[done] for index in where)] += np.exp(found, out=found).transpose(2, 0, 1)
    return left


def _smooth_sums(
    waiting: Sequence[_Pairs], places: FloatArray, others: FloatArray, spacing_m: float, care: float, progress: Progress
) -> tuple[FloatArray, list[_Pairs]]:
    """The sum (nodes, tiles) of the segments that are smooth enough, and the other segments.

    The tolerance is shared out in proportion to the square root of each segment's share of the total, so the shares add
    up to it however many segments there are.
    """
    computed, every = list(_computed(waiting, places, progress)), others.T.copy()
    for pairs, exposure, _ in computed:
        _add_by_tile(every, pairs.tile, exposure)
    np.reciprocal(every, out=every)
    judged, roots = [], np.zeros(len(others))
    for pairs, exposure, nearest2 in computed:
        miss, share = _misses(np.log(exposure + _FAINTEST)), every.take(pairs.tile, axis=1)
        share *= exposure
        root = np.sqrt(share.max(axis=0))
        share *= miss
        cost = share.max(axis=0) * (miss.max(axis=0) > OWN_TOLERANCE_DB / care * NEPERS_PER_DB)
        cost[nearest2 < (NEAR_SPACINGS * spacing_m) ** 2] = np.inf
        roots += np.bincount(pairs.tile, root * (cost > 0), len(roots))
        judged.append((cost, root))
    sums, left = np.zeros_like(every), []
    allowed = SHARED_TOLERANCE_DB / care * NEPERS_PER_DB / np.maximum(roots, 1)
    for (pairs, exposure, _), (cost, root) in zip(computed, judged):
        is_rough = cost > root * allowed[pairs.tile]
        exposure *= ~is_rough
        _add_by_tile(sums, pairs.tile, exposure)
        left.append(pairs.only(is_rough))
    return sums, left


def _add_by_tile(sums: FloatArray, tile: IntArray, values: FloatArray) -> None:
    firsts = np.flatnonzero(np.append(True, tile[1:] != tile[:-1]))
    sums[:, tile[firsts]] += np.add.reduceat(values, firsts, axis=1)


def _places(nodes: FloatArray) -> FloatArray:
    """From x, y and z (3, tiles, n) to (3, n, tiles)."""
    return np.ascontiguousarray(nodes.swapaxes(1, 2), dtype=np.float32)


def _computed(
    waiting: Sequence[_Pairs], places: FloatArray, progress: Progress
) -> Iterator[tuple[_Pairs, FloatArray, FloatArray]]:
    """Runs of pairs, with the weighted exposure (nodes, pairs) and the squared distance to the nearest."""
    for whole in waiting:
        for run in runs(len(whole.tile), WORKING_SIZE // places.shape[1]):
            progress.check()
            pairs = whole.only(run)
            kernel = pairs.pool.kernel.of_rows(pairs.segment)
            geometry = kernel.geometry_at(places.take(pairs.tile, axis=2))
            exposure = kernel.exposure(geometry).T
            exposure *= pairs.pool.weights.take(pairs.segment)
            yield pairs, exposure, geometry.distance2.min(axis=1)


def _quartered(tiles: _Tiles, waiting: Sequence[_Pairs], real: IntArray) -> tuple[_Tiles, list[_Pairs]]:
    """The quarters of the tiles that still have segments, without those that lie outside the block."""
    busy = np.zeros(len(tiles.top), dtype=bool)
    by_pool: dict[Pool, list[_Pairs]] = {}
    for pairs in waiting:
        busy[pairs.tile] = True
        by_pool.setdefault(pairs.pool, []).append(pairs)
    size, top = tiles.size // 2, np.repeat(tiles.top[:, None], 4, axis=1)
    row, column = 2 * tiles.row[:, None] + (0, 0, 1, 1), 2 * tiles.column[:, None] + (0, 1, 0, 1)
    kept = busy[:, None] & (row * size < real[top, 0]) & (column * size < real[top, 1])
    numbers = np.where(kept, np.cumsum(kept).reshape(kept.shape) - 1, -1)
    quarters = []
    for pool, parts in by_pool.items():
        tile = numbers[np.concatenate([pairs.tile for pairs in parts])].ravel()
        order = np.argsort(tile, kind="stable")[np.count_nonzero(tile < 0) :]
        quarters.append(_Pairs(pool, np.concatenate([pairs.segment for pairs in parts])[order // 4], tile[order]))
    return _Tiles(size, top[kept], row[kept], column[kept]), quarters
