"""The fast path: each source is refined only as far as the total level needs.

An error of e dB in a source with energy E moves the total T by e E / T. The tolerance is shared out in proportion to
the square root of each source's energy, so the shares add up to it however many sources there are. A source that is
within its own tolerance is not refined, whatever its share.
"""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..foundation.arrays import BoolArray, FloatArray
from ..foundation.decibels import NEPERS_PER_DB, energy, level
from ..foundation.interpolation import doubled
from ..foundation.progress import Progress
from ..sources.source import Emitter, Receivers
from .blocks import BOX_STEP, COARSE_STEP, Block, of_corners
from .cache import Cache
from .executors import Executor
from .refine import Cells, coarse_levels, refine

# Both are on the miss at the last halving, which is two to four times the error that is left.
OWN_TOLERANCE_DB = 0.15  # a source that is this close is close enough, however loud
SHARED_TOLERANCE_DB = 0.4  # for the sum of all the errors, which seldom have one sign
OF_INTEREST_DB = 40.0  # errors in a total far below this are judged against this
REUSE_SLACK = 1.5  # how far past its share of the tolerance a cached surface may be
MOST_IN_BATCH = 8
# Errors average out only among many sources, and small cells show kinks that large ones step over.
FEW_SOURCES, SMALL_CELL_M, TOLERANCE_FACTOR = 48, 15.0, 5.0


def fast_energy(
    block: Block,
    weighted: Sequence[tuple[Emitter, float]],
    executor: Executor,
    cache: Cache | None,
    progress: Progress,
    background: FloatArray | None = None,
) -> FloatArray:
    """The sum of each emitter's exposure times its weight. They must be smooth. It is to be added to `background`."""
    size = max(1, min(MOST_IN_BATCH, len(weighted) // 16))  # not by the cores, so that sums are alike on any machine
    batches = [weighted[first : first + size] for first in range(0, len(weighted), size)]
    needs_care = len(weighted) <= FEW_SOURCES or block.cell_m < SMALL_CELL_M
    tolerance_factor = TOLERANCE_FACTOR if needs_care else 1.0
    cache = cache and dataclasses.replace(cache, tolerance_factor=tolerance_factor)
    coarse = list(executor.map(_coarse, [(block, batch, cache) for batch in batches], progress.part(0, 0.2)))
    total = np.full(block.control.shape[1:], energy(OF_INTEREST_DB))
    if background is not None:
        row, column = (np.minimum(np.arange(n) * COARSE_STEP, last - 1) for n, last in zip(total.shape, block.shape))
        total += background[row[:, None], column]
    roots = np.sqrt(total)
    for batch, levels in zip(batches, coarse):
        for (_, weight), pair in zip(batch, levels):
            part = weight * energy(pair.min(axis=0).astype(float))
            total += part
            roots += np.sqrt(part)
    share = np.log(total / roots)
    for _ in range((COARSE_STEP // BOX_STEP).bit_length() - 1):
        share = doubled(share)
    budget = (SHARED_TOLERANCE_DB * np.exp(of_corners(share, np.minimum))).astype(np.float32)
    tasks = [(block, batch, levels, budget, tolerance_factor, cache) for batch, levels in zip(batches, coarse)]
    return sum(executor.map(_fine, tasks, progress.part(0.2, 1)), np.zeros(block.shape, dtype=np.float32))


@dataclass(frozen=True)
class _Level:
    emitter: Emitter

    def __call__(self, receivers: Receivers) -> FloatArray:
        return np.maximum(level(self.emitter.exposure(receivers)), Cache.LOWEST_DB)


def _coarse(
    block: Block, batch: Sequence[tuple[Emitter, float]], cache: Cache | None, progress: Progress
) -> list[FloatArray]:
    found = []
    for emitter, _ in batch:
        kept = cache.coarse(emitter, block) if cache else None
        found.append(coarse_levels(_Level(emitter), block, progress) if kept is None else kept)
    return found


def _fine(
    block: Block,
    batch: Sequence[tuple[Emitter, float]],
    coarse: Sequence[FloatArray],
    budget: FloatArray,
    tolerance_factor: float,
    cache: Cache | None,
    progress: Progress,
) -> FloatArray:
    total = np.zeros(block.shape, dtype=np.float32)
    for (emitter, weight), pair in zip(batch, coarse):
        progress.check()
        allowed = budget / math.sqrt(weight)
        levels = cache.surface(emitter, block, REUSE_SLACK * allowed) if cache else None
        if levels is None:
            judge = _Judge(allowed, max(tolerance_factor, emitter.tolerance_factor))
            levels = refine(
                _Level(emitter), emitter.outline(), block, pair, judge, progress, judge.tolerance_factor > 1
            )
            if cache:
                cache.store(emitter, block, pair, judge.spent, levels)
        levels *= NEPERS_PER_DB
        levels += math.log(weight)
        total += np.exp(levels, out=levels)
    return total


class _Judge:
    """Halves the cells whose error, times the root of their energy, is over what the box at their middle allows."""

    def __init__(self, allowed: FloatArray, tolerance_factor: float) -> None:
        self._allowed, self.tolerance_factor = allowed, tolerance_factor
        self.spent = np.zeros(allowed.shape, dtype=np.float32)  # the most that was let stand in each box

    def __call__(self, cells: Cells) -> BoolArray:
        row, column = ((index * cells.step + cells.step // 2) // BOX_STEP for index in (cells.row, cells.column))
        box = row * self._allowed.shape[1] + column
        error_db = self.tolerance_factor * cells.error_db
        cost = np.where(error_db > OWN_TOLERANCE_DB, error_db * energy(cells.high_db / 2), 0)
        halve = cost > self._allowed.take(box)
        left = np.flatnonzero(~halve & (cost > self.spent.take(box)))
        left = left[np.argsort(cost[left])]
        self.spent.put(box[left], cost[left])  # of several in one box, the last and largest stays
        return halve
