"""Runs a calculation over a grid, one block at a time, so that memory does not follow the grid's size."""

from __future__ import annotations

import contextlib
import functools
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import cast

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.fingerprint import fingerprint
from ..foundation.problems import Origin, Problems
from ..foundation.progress import SILENT, Progress
from ..foundation.text import tr
from ..sources.aircraft.flight import Flight
from ..sources.aircraft.pool import pooled, with_pools
from ..sources.site import Site
from ..sources.source import Emitter
from ..spatial.raster import BLOCK_CELLS, Grid, RasterWriter
from .blocks import Block
from .cache import Cache
from .exact import exact_energy
from .executors import Executor
from .fast import fast_energy
from .flights import flights_by_group, flights_energy
from .over_ground import apply_ground, over_ground_energy
from .shadows.short import SHADOW_RUN, short_shadows
from .shadows.surface import shadowed_energy

Weighted = Sequence[tuple[Emitter, float]]
Calculation = Callable[[Block, "Runner", Progress], Mapping[str, FloatArray]]  # named surfaces of one block


def merged(weighted: Iterable[tuple[Emitter, float]]) -> list[tuple[Emitter, float]]:
    """Each distinct emitter once, with the sum of its weights; none of no weight."""
    found: dict[str, tuple[Emitter, float]] = {}
    for emitter, weight in weighted:
        if weight > 0:
            key = fingerprint(emitter)
            found[key] = (emitter, weight + found.get(key, (emitter, 0.0))[1])
    return list(found.values())


@dataclass(frozen=True)
class Runner:
    """How surfaces are computed."""

    exact: bool = False
    executor: Executor = field(default_factory=Executor)
    cache: Cache | None = None
    problems: Problems = field(default_factory=Problems)  # where it says what it had to estimate

    def energy(self, block: Block, weighted: Weighted, progress: Progress) -> FloatArray:
        """The sum over a block of each emitter's exposure times its weight."""
        bounds = block.bounds
        weighted = [pair for pair in weighted if pair[0].reaches(bounds)]
        if self.exact and weighted:
            return exact_energy(block.receivers, weighted, self.executor, progress).reshape(block.shape)
        grounded = [pair for pair in weighted if pair[0].in_free_air is not pair[0]]
        others = [pair for pair in weighted if pair[0].in_free_air is pair[0]]
        split = len(others) / max(1, len(others) + 3 * len(grounded))  # of the progress bar
        total = self._refined(block, others, progress.part(0, split))
        if grounded:
            refined = functools.partial(self._refined, block)
            total += over_ground_energy(
                block, grounded, total, refined, self.executor, self.problems, progress.part(split, 1)
            )
        return total

    def before_ground_by_group(
        self, block: Block, groups: Sequence[Weighted], progress: Progress
    ) -> Iterator[FloatArray]:
        """As `energy`, for each group of emitters on its own. `ground_by_group` must follow.

        It holds few surfaces at a time, and is quickest on large blocks. A surface is less exact where it is quiet, so
        give each group a weight that it may well have.
        """
        bounds = block.bounds
        groups = [[pair for pair in group if pair[0].reaches(bounds)] for group in groups]
        if self.exact:
            yield from (self.energy(block, group, part) for group, part in progress.stages(groups))
            return
        free = [[(emitter.in_free_air, weight) for emitter, weight in group] for group in groups]
        flights = [[(one, weight) for one, weight in group if isinstance(one, Flight)] for group in free]
        flown = flights_by_group(block, [one for one in flights if one], self.executor, progress)
        for group, own in zip(free, flights):
            total = next(flown) if own else np.zeros(block.shape, dtype=np.float32)
            if others := [pair for pair in group if not isinstance(pair[0], Flight)]:
                total += self._refined(block, others, progress.part(0, 0))
            yield total

    def ground_by_group(
        self, block: Block, groups: Sequence[Weighted], found: Sequence[FloatArray], progress: Progress
    ) -> None:
        """Apply the ground model to those surfaces in place, which needs as much memory again.

        A group's emitters that have no ground model take the same factor as those that do.
        """
        if not self.exact:
            bounds = block.bounds
            groups = [[pair for pair in group if pair[0].reaches(bounds)] for group in groups]
            apply_ground(block, groups, found, self.executor, progress)

    def _refined(self, block: Block, weighted: Weighted, progress: Progress) -> FloatArray:
        barely_shielded, shadows = short_shadows(block, [emitter for emitter, _ in weighted], progress)
        flights = [pair for pair in weighted if isinstance(pair[0], Flight) or pair[0] in barely_shielded]
        smooth = [pair for pair in weighted if pair[0].smooth and not isinstance(pair[0], Flight)]
        sharp = [pair for pair in weighted if not pair[0].smooth and pair[0] not in barely_shielded]
        costs = np.cumsum([len(flights) / 5, len(smooth), 10 * len(sharp) + 1e-9])
        first, split = costs[:2] / costs[2]  # of the progress bar
        total = np.zeros(block.shape, dtype=np.float32)
        if flights:
            pools = pooled([(cast(Flight, emitter.unshielded), weight) for emitter, weight in flights])
            total += flights_energy(block, pools, self.executor, progress.part(0, first))
        if len(shadows):
            cells, part = block.receivers[shadows], progress.part(first, first)
            total.put(shadows, exact_energy(cells, with_pools(flights), self.executor, part, SHADOW_RUN))
        if smooth:
            total += fast_energy(block, smooth, self.executor, self.cache, progress.part(first, split), total)
        if sharp:
            part = progress.part(split, 1)
            total += shadowed_energy(block, sharp, total, self.executor, part, self.cache, self.problems)
        return total

    def blocks(
        self, grid: Grid, site: Site, calculation: Calculation, progress: Progress
    ) -> Iterator[tuple[slice, slice, Mapping[str, FloatArray]]]:
        # Each block repeats the small steps of every source, so a grid that is a little too large is not cut.
        is_one_block = grid.cells <= 1.5 * BLOCK_CELLS**2 and max(grid.rows, grid.columns) <= 2 * BLOCK_CELLS
        for (rows, columns), part in progress.stages(grid.windows(BLOCK_CELLS * (2 if is_one_block else 1))):
            block = Block.of(grid, rows, columns, site)
            if site.terrain and not site.terrain.covers(*(block.cropped(one)[::4, ::4] for one in block.places)).all():
                message = tr(
                    "part of the grid has no terrain height, so the nearest known height is used. Extend the terrain "
                    "if that part matters."
                )
                site.problems.warning(Origin("TERRAIN"), "", message)
            if site.land_cover and not site.land_cover.covers(block.receivers.x[::7], block.receivers.y[::7]).all():
                message = tr(
                    "part of the grid has no land cover. Its holes count as grass, and past its edge the nearest class "
                    "holds. Extend it, or draw any water that it lacks in the ground layer."
                )
                site.problems.warning(Origin("LAND_COVER"), "", message)
            yield rows, columns, calculation(block, replace(self, problems=site.problems), part)
            if self.cache:
                self.cache.trim()

    def arrays(
        self, grid: Grid, site: Site, calculation: Calculation, progress: Progress = SILENT
    ) -> dict[str, FloatArray]:
        """The surfaces in memory."""
        surfaces: dict[str, FloatArray] = {}
        for rows, columns, found in self.blocks(grid, site, calculation, progress):
            for name, values in found.items():
                if name not in surfaces:
                    surfaces[name] = np.empty((grid.rows, grid.columns), dtype=np.float32)
                surfaces[name][rows, columns] = values
        return surfaces

    def write(
        self,
        grid: Grid,
        site: Site,
        calculation: Calculation,
        rasters: Mapping[str, tuple[str | Path, Mapping[str, str]]],
        progress: Progress = SILENT,
    ) -> None:
        """Write the surfaces that `rasters` names, each to its path with its tags."""
        with contextlib.ExitStack() as stack:
            writers = {
                name: stack.enter_context(RasterWriter(path, grid, tags)) for name, (path, tags) in rasters.items()
            }
            for rows, columns, found in self.blocks(grid, site, calculation, progress):
                for name, writer in writers.items():
                    writer.write(rows, columns, found[name])
