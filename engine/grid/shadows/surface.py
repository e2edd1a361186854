"""Surfaces of sources whose levels cannot be interpolated blindly.

Behind a few barriers, a line source is refined like any other, but always to the last cell along the barriers.
Otherwise the cells are traced: all of them while that is cheap, or else the loud ones. The rest are estimated by rays
that are cast from the sources, with a warning.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...foundation.arrays import BoolArray, FloatArray, IntArray
from ...foundation.decibels import energy
from ...foundation.problems import Origin, Problems
from ...foundation.progress import Progress
from ...foundation.text import tr
from ...propagation.shielding.clearance import MOST_EDGES
from ...propagation.shielding.edges import Edges
from ...propagation.shielding.shielded import Shielded, ShieldedFlight, ShieldedLegs, ShieldedPoint
from ...sources.aircraft.flight import Flight
from ...sources.aircraft.pool import pooled
from ...sources.aircraft.segments import TAKEOFF_ROLL
from ...sources.ground.spreading import Spreading, abreast
from ...sources.source import EAR_HEIGHT_M, Emitter, Receivers
from ..blocks import Block
from ..cache import Cache
from ..exact import exact_energy
from ..executors import Executor
from ..fast import fast_energy
from ..flights import flights_energy
from . import networks
from .survey import Survey
from .tracing import REST_OF_BACKGROUND, Screened, Tracer

AFFORDABLE_WORK = 2e7  # some seconds: what tracing the quiet cells of a block may cost
MOST_WORK = 2e8  # and its loud ones
LOUD_DB, LOUDER_DB = 55.0, 65.0
LOUD_MARGIN_DB = 0.3  # for the fast path's own miss
COMPACT = 0.3  # a line that spans a smaller angle casts sharp shadows, as a point does
SHADOW_M = 50_000.0
WIDEST_SECTOR_RAD, SECTOR_MARGIN_M = 3.0, 1.0
POINT_RAYS = (256, 4096)
POINT_TERRAIN_STEPS = 256
ABREAST_M = 300.0  # where a flight's segments are heard, to weigh them against each other

Weighted = Sequence[tuple[Any, float]]


class _Run(NamedTuple):
    block: Block
    executor: Executor
    cache: Cache | None
    problems: Problems

    def energy(self, weighted: Weighted, progress: Progress, background: FloatArray | None = None) -> FloatArray:
        """Smooth emitters are refined, and those with steps or narrow beams are computed at every cell."""
        total = np.zeros(self.block.shape, dtype=np.float32)
        if stepped := [pair for pair in weighted if not pair[0].smooth]:
            found = exact_energy(self.block.receivers, stepped, self.executor, progress.part(0, 0.3))
            total += found.reshape(self.block.shape)
        if flights := [pair for pair in weighted if isinstance(pair[0], Flight)]:
            total += flights_energy(self.block, pooled(flights), self.executor, progress.part(0.3, 0.5))
        if smooth := [pair for pair in weighted if pair[0].smooth and not isinstance(pair[0], Flight)]:
            total += fast_energy(self.block, smooth, self.executor, self.cache, progress.part(0.5, 1), background)
        return total


def shadowed_energy(
    block: Block,
    weighted: Sequence[tuple[Emitter, float]],
    background: FloatArray,
    executor: Executor,
    progress: Progress,
    cache: Cache | None,
    problems: Problems,
) -> FloatArray:
    """The fast path's weighted sum for emitters that are not smooth. `background` is the sum of all the others."""
    run = _Run(block, executor, cache, problems)
    apart, groups = _sorted(weighted, progress)
    split = 0.3 if groups else 1.0
    total = run.energy(apart, progress.part(0, split), background)
    in_the_open = [
        run.energy([(one.unobstructed, one.weight) for one in group], part)
        for group, part in progress.part(split, max(split, 0.4)).stages(groups)
    ]
    for index, part in progress.part(0.4, 1).stages(range(len(groups))):
        others = background + total
        total += _shielded(run, groups[index], in_the_open[index], others, others + sum(in_the_open[index:]), part)
    return total


def _sorted(weighted: Weighted, progress: Progress) -> tuple[Weighted, list[list[Screened]]]:
    """Those that need no tracing, and the rest in groups of kin."""
    apart: list[tuple[Emitter, float]] = []
    groups: dict[tuple[Any, ...], list[Screened]] = {}
    for emitter, weight in weighted:
        progress.check()
        if not isinstance(emitter, Shielded):
            apart.append((emitter, weight))
            continue
        edges, terrain = emitter.screens.edges, emitter.screens.terrain
        if isinstance(emitter, ShieldedLegs) and terrain is None and edges and len(edges) <= MOST_EDGES:
            apart.append((_Edged(emitter, edges), weight))
            continue
        unobstructed, aloft = emitter.parted() if isinstance(emitter, ShieldedFlight) else (emitter.unobstructed, None)
        apart += [(aloft, weight)] if aloft else []
        groups.setdefault(_shared_network_key(emitter), []).append(Screened(emitter, unobstructed, weight))
    # Points come last, to be spared where they are slight.
    return apart, [groups[key] for key in sorted(groups, key=len, reverse=True)]


def _shared_network_key(emitter: Shielded) -> tuple[Any, ...]:
    """What emitters must share to be computed together."""
    if isinstance(emitter, ShieldedLegs):
        # A takeoff roll is quiet toward its rear, where it must not outweigh the landings.
        takes_off = isinstance(emitter, ShieldedFlight) and TAKEOFF_ROLL in emitter.unobstructed.segments.phase
        return (emitter.screens, emitter.kind, emitter.line.spreading.exponent, takes_off)
    return (emitter.screens,)


def _shielded(
    run: _Run,
    group: Sequence[Screened],
    in_the_open: FloatArray,
    background: FloatArray,
    at_most: FloatArray,
    progress: Progress,
) -> FloatArray:
    """A group's energy. `at_most` is what the sum of all sources cannot exceed."""
    tracer = Tracer(group, run.block.receivers, background.ravel())
    left = in_the_open > REST_OF_BACKGROUND * (background + 1)
    left &= _in_line_with_edges(run.block, group)
    cells, work, from_db = _affordable(tracer, left, at_most, progress)
    left.put(cells, False)
    total, split = in_the_open.astype(float), 0.0
    if left.any():
        run.problems.warning(Origin(), "EXACT", _estimated(from_db))
        survey, split = Survey.of(run.block, group[0].emitter.screens, left), 0.3 if len(cells) else 1.0
        cast = _as_network if isinstance(group[0].emitter, ShieldedLegs) else _from_points
        total[left] *= cast(survey, group, run.executor, progress.part(0, split))[left]
    total.put(cells, tracer.only(cells).energy(work, run.executor, progress.part(split, 1)))
    return total


def _in_line_with_edges(block: Block, group: Sequence[Screened]) -> BoolArray | bool:
    """The cells that lie in a direction in which some point source sees an obstacle; True for all."""
    screens, found = group[0].emitter.screens, np.zeros(block.shape, dtype=bool)
    if screens.terrain or screens.edges is None or isinstance(group[0].emitter, ShieldedLegs):
        return True
    corners = screens.edges.ends.reshape(-1, 3)
    for x, y in {tuple(one.emitter.outline()[0, 0, :2].tolist()) for one in group}:
        toward = (corners[:, 0] - x) + 1j * (corners[:, 1] - y)
        angles = np.angle(toward * toward[0].conjugate())
        if np.ptp(angles) > WIDEST_SECTOR_RAD or np.abs(toward).min() < SECTOR_MARGIN_M:
            return True
        first, last = np.exp(1j * (np.angle(toward[0]) + np.array([angles.min(), angles.max()]))).tolist()
        east, north = block.cropped(block.places[0]) - x, block.cropped(block.places[1]) - y
        past_first = north * first.real - east * first.imag > -SECTOR_MARGIN_M
        found |= past_first & (north * last.real - east * last.imag < SECTOR_MARGIN_M)
    return found


def _affordable(
    tracer: Tracer, matters: BoolArray, at_most: FloatArray, progress: Progress
) -> tuple[IntArray, float, float | None]:
    """The cells to trace, what that costs, and the level from which every cell is among them."""

    def loud(from_db: float) -> tuple[IntArray, float, float]:
        cells = np.flatnonzero(matters & (at_most > energy(from_db - LOUD_MARGIN_DB)))
        return cells, tracer.only(cells).work(progress), from_db

    chosen = loud(LOUD_DB)
    if chosen[1] < MOST_WORK:
        every = loud(-math.inf)
        return every if every[1] < chosen[1] + AFFORDABLE_WORK else chosen
    chosen = loud(LOUDER_DB)
    return chosen if chosen[1] < MOST_WORK else (np.zeros(0, dtype=np.intp), 0.0, None)


def _estimated(under_db: float | None) -> str:
    if under_db is None:
        return tr(
            "Shielding is estimated by rays, as tracing each cell would take long. Most cells are within 1 dB, but one "
            "at the edge of a shadow may be off by 10 dB or more. Where a verdict is close, put a receiver there, or "
            "run a smaller extent with EXACT."
        )
    return tr(
        "Where the level is under {level:g} dB, shielding is estimated by rays, and a cell at the edge of a shadow may "
        "be off by 10 dB or more. Receivers and EXACT trace every path.",
        level=under_db,
    )


@dataclass(frozen=True, eq=False)
class _Edged(Emitter):
    """An emitter whose outline takes in the feet of its barriers and the sides of sharp shadows, where levels step."""

    emitter: ShieldedLegs
    edges: Edges

    def exposure(self, receivers: Receivers) -> FloatArray:
        return self.emitter.exposure(receivers)

    @property
    def tolerance_factor(self) -> float:
        """Where a shadow begins the level has a kink, at which halving a cell mends less of the error."""
        return 3.0

    def outline(self) -> FloatArray:
        feet = self.edges.ends.copy()
        feet[..., 2] += EAR_HEIGHT_M - self.edges.height_m[:, None]
        corners, points = np.unique(feet.reshape(-1, 3), axis=0), self.emitter.line.legs.reshape(-1, 3)
        away = (corners - points.mean(axis=0)) * (1, 1, 0)
        distance_m = np.linalg.norm(away, axis=1) + 1e-6
        breadth_m = (
            np.array([np.ptp(points[:, 0] * north - points[:, 1] * east) for east, north, _ in away]) / distance_m
        )
        sides = np.stack([corners, corners + away * (SHADOW_M / distance_m)[:, None]], axis=1)
        return np.concatenate([self.emitter.outline(), feet, sides[breadth_m < COMPACT * distance_m]])


def _as_network(survey: Survey, group: Sequence[Any], executor: Executor, progress: Progress) -> FloatArray:
    """The share of the lines' sound that gets through."""
    lines = []
    for emitter, unobstructed, weight in progress.part(0, 0.02).each(group):
        power = (
            _power_of_segments(unobstructed)
            if isinstance(unobstructed, Flight)
            else np.full(len(unobstructed.legs), sum(unobstructed.strengths))
        )
        lines.append((emitter.line, weight * power))
    return networks.transmission(survey, lines, executor, progress.part(0.02, 1))


def _power_of_segments(flight: Flight) -> FloatArray:
    """The power of a meter of each segment, as heard from above it."""
    legs, kernel = flight.outline(), flight.kernel()
    places = legs.mean(axis=1) + np.array([0, 0, ABREAST_M])
    heard = kernel.exposure(kernel.geometry(Receivers.at(places, places[:, 2], 0.0))).diagonal()
    aside2, start, length = abreast(legs, places)
    return heard / Spreading().between(aside2, start, start + length)


def _from_points(survey: Survey, group: Sequence[Any], executor: Executor, progress: Progress) -> FloatArray:
    """The share of the points' sound that gets through."""
    places: dict[tuple[float, ...], list[tuple[ShieldedPoint, float]]] = {}
    for emitter, _, weight in group:
        places.setdefault((*emitter.place.tolist(), emitter.above_m), []).append((emitter, weight))
    tasks = [(survey, np.array(place)[:, None], together) for place, together in places.items()]
    return survey.share(executor.map(_from_point, tasks, progress))


def _from_point(survey: Survey, source_point: FloatArray, weighted: Weighted, progress: Progress) -> FloatArray:
    """The shielded and the open sum of the sources at one place."""
    heard, cells = np.zeros((2, survey.wanted.size), dtype=np.float32), np.flatnonzero(survey.wanted)
    rays = int(np.clip(16 * math.sqrt(len(cells)), *POINT_RAYS))
    for cell, _, (found,) in survey.look(source_point, [cells], [0.0], (rays, POINT_TERRAIN_STEPS), progress):
        receivers = survey.block.receivers[cell]
        for emitter, weight in weighted:
            progress.check()
            heard[0, cell] += weight * emitter.behind(receivers, found)
            heard[1, cell] += weight * emitter.unobstructed.exposure(receivers)
    return heard
