"""The fast path for sources that are heard through the ground model.

Their level changes from cell to cell with the ground, but in free air it is smooth. So the free-air sum is refined as
usual, and each cell is multiplied by the mean gain of the paths that reach it. The paths are found once for a tile of
cells, and gathered into beams. Each cell then traces the strong beams, and in a shadow the weak ones too.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, cast

import numpy as np

from ..foundation.arrays import BoolArray, FloatArray, IntArray
from ..foundation.decibels import energy
from ..foundation.problems import Origin, Problems
from ..foundation.progress import Progress
from ..foundation.text import tr
from ..sources.aircraft.pool import with_pools
from ..sources.path_effect import OverGround
from ..sources.source import Emitter, Receivers
from .beams import BeamTracer, Grouped, gathered, rows_for
from .blocks import Block
from .exact import exact_energy
from .executors import Executor

Weighted = Sequence[tuple[Emitter, float]]
InFreeAir = Callable[[Weighted, Progress], FloatArray]

LARGEST_TILE = 32  # in cells
LARGEST_TILE_M, LARGEST_QUIET_TILE_M = 700.0, 2500.0
NEAR_SHARE = 0.1  # a tile is halved if near, low sources carry such a share of its energy
SHADOW_DB = 4.0  # or if the gain varies so much across it, while that costs no more than
SHADOW_WORK = 1_500_000  # so many paths to the centers of tiles of each size
EXACT_WORK, FEWEST_EXACT = 2_000_000, 2000  # paths for computing the roughest loud cells exactly, if so many can be
RUGGED_DB, RUGGED_SHARE = 8.0, 0.1  # if such a share of the loud cells is left in such tiles, the user is told
OPEN_SINE = 0.35  # a beam this much steeper than the ground has one gain all over a tile of one kind of ground
LOUD_DB = 52.0  # errors in a total far below this are judged against this
UNSHIELDED_SHARE = 0.98
LEVEL_GROUND_M, SMOOTH_DB = 0.3, 1.0  # a level tile of one kind of ground is interpolated, if it varies this little
TASK_TILES, TASK_GAINS = 512, 2_000_000
GROUPED_TILES = 128  # in a task for groups, whose flights are not pooled, and whose many paths take memory


def over_ground_energy(
    block: Block,
    weighted: Weighted,
    background: FloatArray,
    in_free_air: InFreeAir,
    executor: Executor,
    problems: Problems,
    progress: Progress,
) -> FloatArray:
    """The sum of each emitter's exposure times its weight. `background` is the sum of all other sources."""
    open_air = [(emitter.unshielded, weight) for emitter, weight in weighted]
    is_shielded = any(emitter.unshielded is not emitter for emitter, _ in weighted)
    free = in_free_air([(emitter.in_free_air, weight) for emitter, weight in open_air], progress.part(0, 0.3))
    floor = background + np.float32(energy(LOUD_DB))
    emitters = [(cast(OverGround, emitter), weight, 0) for emitter, weight in with_pools(open_air)]
    loudness = free / floor
    gains, spread_db = mean_gains(block, emitters, 1, loudness, executor, progress.part(0.3, 0.7))
    total = free * gains[0]
    rough = np.flatnonzero(loudness > 1)
    affordable = EXACT_WORK // _segments(emitters)
    if len(rough) and affordable >= min(len(rough), FEWEST_EXACT):
        rough = rough[np.argsort(-spread_db.take(rough), kind="stable")]
        chosen, rough = rough[:affordable], rough[affordable:]
        exact = [(emitter, weight) for emitter, weight, _ in emitters]
        total.put(chosen, exact_energy(block.receivers[chosen], exact, executor, progress.part(0.7, 0.8)))
    if np.count_nonzero(spread_db.take(rough) > RUGGED_DB) > RUGGED_SHARE * np.count_nonzero(loudness > 1):
        message = tr(
            "The terrain is rugged, and a cell in the shadow of a hill may be off by several decibels. Where a verdict "
            "is close, put a receiver there, or run a smaller extent with EXACT."
        )
        problems.warning(Origin(), "EXACT", message)
    if is_shielded:
        shielded = [(emitter.in_free_air, weight) for emitter, weight in weighted]
        through = np.minimum(in_free_air(shielded, progress.part(0.8, 0.9)) / np.maximum(free, 1e-30), 1)
        # A barrier and the ground act on the same low paths, so their two means cannot be multiplied.
        shadow = np.flatnonzero((through < UNSHIELDED_SHARE) & (free > 0.1 * floor))
        total *= through
        if len(shadow):
            total.put(shadow, exact_energy(block.receivers[shadow], weighted, executor, progress.part(0.9, 1)))
    return total


def apply_ground(
    block: Block,
    groups: Sequence[Weighted],
    free: Sequence[FloatArray],
    executor: Executor,
    progress: Progress,
) -> None:
    """Multiply the free-air energy (groups, rows, columns) of each group by the ground's mean gain for that group."""
    own = [[(one.unshielded, weight) for one, weight in group if one.in_free_air is not one] for group in groups]
    heard = [index for index, group in enumerate(own) if group]
    emitters = [(cast(OverGround, one), weight, at) for at, index in enumerate(heard) for one, weight in own[index]]
    if emitters:
        loudness = sum(free, np.zeros(block.shape, dtype=np.float32)) / np.float32(energy(LOUD_DB))
        for index, gain in zip(heard, mean_gains(block, emitters, len(heard), loudness, executor, progress)[0]):
            np.multiply(free[index], gain, out=free[index])


class _Tiles(NamedTuple):
    """Squares of one size, by the row and column of their first cell."""

    size: int
    row: IntArray
    column: IntArray

    def only(self, which: BoolArray | slice) -> _Tiles:
        return _Tiles(self.size, self.row[which], self.column[which])

    def halved(self, shape: tuple[int, int]) -> _Tiles:
        half = self.size // 2
        row, column = (
            (self.row[:, None] + (0, 0, half, half)).ravel(),
            (self.column[:, None] + (0, half, 0, half)).ravel(),
        )
        return _Tiles(half, row, column).only((row < shape[0]) & (column < shape[1]))

    def cells(self, shape: tuple[int, int]) -> IntArray:
        """Flat indexes (tiles, size * size). Past the block's edge, they repeat the last cell."""
        row, column = np.divmod(np.arange(self.size**2), self.size)
        row, column = (
            np.minimum(self.row[:, None] + row, shape[0] - 1),
            np.minimum(self.column[:, None] + column, shape[1] - 1),
        )
        return row * shape[1] + column


def mean_gains(
    block: Block, emitters: Grouped, groups: int, loudness: FloatArray, executor: Executor, progress: Progress
) -> tuple[FloatArray, FloatArray]:
    """For each group of emitters, the factor (groups, rows, columns) by which the ground changes its free-air energy.

    `loudness` is the energy of all of them in free air, over that against which their errors are judged. The second
    result is how far the gain varies, in dB, across the tile of each cell.
    """
    gains, spreads_db = np.ones((groups, loudness.size), dtype=np.float32), np.zeros(block.shape, dtype=np.float32)
    size = int(np.clip(2 ** math.floor(math.log2(LARGEST_QUIET_TILE_M / block.cell_m)), 1, LARGEST_TILE))
    row, column = np.meshgrid(*(np.arange(0, count, size) for count in block.shape), indexing="ij")
    tiles = _Tiles(size, row.ravel(), column.ravel())
    affordable = SHADOW_WORK // (4 * _segments(emitters))
    finest = 2 if groups == 1 else 1  # a whole sum has its roughest cells computed exactly afterward
    loud_m = min(
        LARGEST_TILE_M, block.cell_m * max(finest, math.sqrt(np.count_nonzero(loudness > 1) / (2 * affordable + 1)))
    )
    for _, part in progress.stages(range(size.bit_length())):
        cells, size_m = tiles.cells(block.shape), tiles.size * block.cell_m
        most = loudness.take(cells).max(axis=1)
        is_halved = (
            size_m > loud_m * np.where(most > 1, 1, np.where(most > 0.05, 2 * LARGEST_TILE_M / loud_m, np.inf))
        ) & (tiles.size > 1)
        heard = np.flatnonzero(~is_halved & (most > 1e-5))  # 0 dB, where there is no other source
        needed = max(
            len(heard) / (TASK_TILES if groups == 1 else GROUPED_TILES),
            len(heard) * tiles.size**2 * max(32, groups) / TASK_GAINS,
        )
        count = min(len(heard), 2 * math.ceil(needed / 2))  # an odd task would leave a core idle
        runs = [heard[first::count] for first in range(count)]
        tasks = [(emitters, groups, block.receivers[cells[run]], np.minimum(most[run], 1), size_m) for run in runs]
        spread_db = np.zeros(len(cells))
        for run, (found, is_near, spread) in zip(runs, executor.map(_tile_gains, tasks, part)):
            gains[:, cells[run]] = found.swapaxes(0, 1)
            is_halved[run], spread_db[run] = is_near, spread * (most[run] > 1)
        spreads_db.put(cells, np.maximum(spreads_db.take(cells), spread_db[:, None]))
        shadowed = np.argsort(-spread_db, kind="stable")[: affordable if tiles.size > 2 else 0]
        is_halved[shadowed[spread_db[shadowed] > SHADOW_DB]] = True
        if not is_halved.any():
            break
        tiles = tiles.only(is_halved).halved(block.shape)
    return gains.reshape(groups, *block.shape), spreads_db


def _segments(emitters: Grouped) -> int:
    return sum(len(emitter.outline()) for emitter, _, _ in emitters)


def _tile_gains(
    emitters: Grouped, groups: int, cells: Receivers, importance: FloatArray, size_m: float, progress: Progress
) -> tuple[FloatArray, BoolArray, FloatArray]:
    """For `cells` shaped (tiles, n): the gains (tiles, groups, n), the tiles too near a source, and the range in dB."""
    count, each = cells.x.shape
    middle = np.column_stack([cells.x.mean(axis=1), cells.y.mean(axis=1)])
    beams = gathered(emitters, groups, Receivers.at(middle, cells.ground.mean(axis=1)), progress)
    gains, is_near = np.ones((count, rows_for(groups), each), dtype=np.float32), np.zeros(count, dtype=bool)
    if not beams:
        return gains[:, -groups:], is_near, np.zeros(count)
    tracer = BeamTracer(beams, groups, middle, importance, progress)
    if each > 4:
        is_near = tracer.near_share(size_m) * importance > NEAR_SHARE
    relief_m, is_uniform = beams[0].effects[0].surveyed(cells.x, cells.y)
    steep_sine = np.where(is_uniform, OPEN_SINE + 3 * relief_m / size_m, np.inf)
    left = ~is_near
    if each > 16:
        side = math.isqrt(each)
        at = np.array([0, side // 2, side - 1])
        level = np.flatnonzero(left & is_uniform & (relief_m < LEVEL_GROUND_M))
        probes = tracer.gains(level, cells[:, (at[:, None] * side + at).ravel()], steep_sine)
        is_smooth = probes[:, 0].max(axis=1) < energy(SMOOTH_DB) * probes[:, 0].min(axis=1)
        along = np.array([np.interp(np.arange(side), at, one) for one in np.eye(3)], dtype=np.float32)
        gains[level[is_smooth]] = np.einsum("tgp,pc->tgc", probes[is_smooth], np.kron(along, along))
        left[level[is_smooth]] = False
    gains[left] = tracer.gains(np.flatnonzero(left), cells, steep_sine)
    return gains[:, -groups:], is_near, 10 * np.log10(gains[:, 0].max(axis=1) / gains[:, 0].min(axis=1))
