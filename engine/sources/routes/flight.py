"""The flights on a training route as a source of sound.

They follow the terrain, so their height is taken above the ground at each receiver.
"""

from __future__ import annotations

import dataclasses
import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from ...foundation.arrays import BoolArray, FloatArray, IntArray
from ...foundation.decibels import energy, level
from ...spatial.geometry import Bounds, distance_to_legs
from ...spatial.layout import sides_of
from ...spatial.terrain import Terrain
from ..aircraft import lateral, tables
from ..aircraft.curves import AircraftType
from ..aircraft.flight import Flight, Flown
from ..aircraft.ground_paths import SegmentPaths
from ..aircraft.segments import AIRBORNE, Segments
from ..path_effect import PathEffect, SoundPaths
from ..source import Emitter, Receivers
from .corridor import frame_scale
from .onset import APPROACH_M, Onset

FARTHEST_M = 40_000.0
NEGLIGIBLE_DB = 70.0  # under the SEL of a flight overhead
LATERAL_DISPLACEMENTS_M = np.append(0, np.geomspace(5, FARTHEST_M, 160))
USUAL_DENSITY = math.exp(-0.5 * 2.5**2)
SMALL_PATCH_M, LARGE_PATCH_M = 4000.0, 50_000.0
DRAPE_STEP_M = 1000.0
PATH_TRACKS = 12
RUN_PAIRS = 5_000_000  # of a leg and a receiver
PATCH_RECEIVERS, PATCH_PAIRS = 50, 200_000  # worth more than the setting up of one more kernel


@dataclass(frozen=True, eq=False)
class Cruise:
    """Level flight at one speed and power."""

    aircraft: AircraftType
    config: str
    power: float
    speed_m_s: float
    height_m: float
    metric: str
    lateral_model: str

    def along(self, legs: FloatArray) -> Flight:
        """The flight over legs (n, 2, 2) on ground at 0."""
        pairs = np.ones((len(legs), 2))
        ends = np.dstack([legs, self.height_m * pairs])
        configs, phase = (self.config,) * len(legs), np.full(len(legs), AIRBORNE)
        segments = Segments(ends, self.speed_m_s * pairs, self.power * pairs, configs, phase)
        return Flight(segments, self.aircraft, self.metric, self.lateral_model)

    def reach_m(self) -> float:
        """How far to the side the flight is computed."""
        beside = Receivers.at(np.column_stack([np.zeros_like(LATERAL_DISPLACEMENTS_M), LATERAL_DISPLACEMENTS_M]))
        sel_db = level(self.along(np.array([[(-1e5, 0), (1e5, 0)]])).exposure(beside))
        return float(LATERAL_DISPLACEMENTS_M[sel_db >= sel_db[0] - NEGLIGIBLE_DB][-1])


class Passes(NamedTuple):
    """What is heard of a straight pass, by the distance of its closest point."""

    closest_m: FloatArray
    rate_db_s: FloatArray
    gain: FloatArray  # the adjustment as a factor, by `tables.distance_index`


@functools.lru_cache(maxsize=64)
def straight_passes(cruise: Cruise, onset: Onset, receiver_height_m: float) -> Passes:
    ahead, lateral_m = np.meshgrid(APPROACH_M, LATERAL_DISPLACEMENTS_M)
    places = Receivers.at(np.column_stack([ahead.ravel(), lateral_m.ravel()]), 0.0, receiver_height_m)
    levels_db = cruise.along(np.array([[(-1.0, 0), (0, 0)]])).lmax_db(places).reshape(ahead.shape)
    closest_m = np.hypot(LATERAL_DISPLACEMENTS_M, max(abs(cruise.height_m - receiver_height_m), 1.0))
    rate_db_s = onset.rate_db_s(levels_db, closest_m, cruise.speed_m_s)
    adjustment_db = onset.adjustment_db(
        *(np.interp(tables.DISTANCES_M, closest_m, one) for one in (rate_db_s, levels_db[:, -1]))
    )
    return Passes(closest_m, rate_db_s, energy(adjustment_db).astype(np.float32))


class Patch(NamedTuple):
    """Receivers that lie together, and the legs that reach them, both in true meters around the patch."""

    where: IntArray
    receivers: Receivers
    flight: Flight
    track: IntArray  # of each leg


@dataclass(frozen=True, eq=False)
class _OnPatch(PathEffect):
    """The ground model for the points of a patch, whose heights are above the ground under each."""

    effect: PathEffect
    middle: FloatArray
    scale: float

    def heights_m(self, x: FloatArray, y: FloatArray) -> FloatArray:
        return np.zeros_like(x)

    def surveyed(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, BoolArray]:
        return self.effect.surveyed(x * self.scale + self.middle[0], y * self.scale + self.middle[1])

    def in_frame(self, points: FloatArray) -> FloatArray:
        x, y = points[:2] * self.scale + self.middle[:, None]
        return np.stack([x, y, points[2] + self.effect.heights_m(x, y)]).astype(np.float32)

    def gain_db(self, sources: FloatArray, receivers: Receivers) -> FloatArray:
        x, y, z = self.in_frame(np.stack([receivers.x, receivers.y, receivers.z]))
        return self.effect.gain_db(self.in_frame(sources), Receivers(x, y, z, z - receivers.z))


@dataclass(frozen=True, eq=False)
class RouteFlight(Flown):
    """The mean flight over parallel tracks, each of which has its own onset adjustment unless `onset` is None.

    `legs` (n, 2, 2) are sorted by `track`, which indexes `offsets_m` and `shares`.
    """

    cruise: Cruise
    legs: FloatArray
    track: IntArray
    offsets_m: FloatArray
    shares: FloatArray
    reach_m: float
    onset: Onset | None
    detail_m: float  # the distance over which the level changes across the route
    terrain: Terrain | None = None  # only places the outline
    ground: PathEffect | None = None  # the ground model, which takes the place of the lateral model
    unattenuated: bool = False  # whether its levels are those of free air, although its onset is that over the ground

    @functools.cached_property
    def in_free_air(self) -> RouteFlight:
        return self if self.ground is None else dataclasses.replace(self, ground=None, unattenuated=True)

    @property
    def longest_run(self) -> int:
        """The receivers to compute between two looks at the cancel button: fewer where many legs are within reach."""
        track_m = np.hypot(*(self.legs[:, 1] - self.legs[:, 0]).T).sum() / len(self.shares)
        return max(64, int(RUN_PAIRS / (len(self.legs) * min(1, 2 * self.reach_m / track_m) + len(self.shares))))

    @property
    def finest_detail_m(self) -> float:
        return self.detail_m

    def without_onset(self) -> RouteFlight:
        return dataclasses.replace(self, onset=None)

    def straightened(self) -> RouteFlight:
        """The same flights along the x axis, from far off to far off."""
        legs = np.array([[(-2 * FARTHEST_M, lateral_m), (2 * FARTHEST_M, lateral_m)] for lateral_m in self.offsets_m])
        return dataclasses.replace(self, legs=legs, track=np.arange(len(legs)), ground=None)

    def usual(self) -> RouteFlight:
        """Without the tracks beyond 2.5 sigma, which are too seldom flown to count as the loudest event."""
        kept = np.flatnonzero(self.shares >= USUAL_DENSITY * self.shares.max())
        return self._tracks(kept[0], kept[-1] + 1, self.shares[kept])

    def single_events(self) -> list[tuple[Emitter, float]]:
        """Each track as an event of its own, without the adjustment, and its share of the flights."""
        plain = self.without_onset()
        return [(plain._tracks(index, index + 1, np.ones(1)), float(share)) for index, share in enumerate(self.shares)]

    def _tracks(self, first: int, end: int, shares: FloatArray) -> RouteFlight:
        own = slice(*np.searchsorted(self.track, (first, end)))
        legs, track, offsets_m = self.legs[own], self.track[own] - first, self.offsets_m[first:end]
        return dataclasses.replace(self, legs=legs, track=track, offsets_m=offsets_m, shares=shares)

    def exposure(self, receivers: Receivers) -> FloatArray:
        total = np.zeros(len(receivers), dtype=np.float32)
        for where, receivers_near, flight, track in self.patches(receivers):
            kernel, firsts = flight.kernel(), np.flatnonzero(np.diff(track, prepend=-1))
            shares = self.shares[track[firsts], None].astype(np.float32)
            for run, tile in kernel.tiles(receivers_near):
                geometry = kernel.geometry(tile)
                events = np.add.reduceat(kernel.exposure(geometry) * (geometry.distance2 <= self.reach_m**2), firsts)
                if self.onset:
                    closest = tables.distance_index(np.minimum.reduceat(geometry.distance2, firsts))
                    events *= straight_passes(self.cruise, self.onset, _receiver_height_m(tile)).gain.take(
                        closest, mode="clip"
                    )
                total[where[run]] = (shares * events).sum(axis=0)
        return total

    def lmax_db(self, receivers: Receivers) -> FloatArray:
        highest = np.zeros(len(receivers), dtype=np.float32)
        for where, receivers_near, flight, _ in self.usual().patches(receivers):
            kernel = flight.kernel()
            for run, tile in kernel.tiles(receivers_near):
                geometry = kernel.geometry(tile)
                highest[where[run]] = (kernel.lmax_db(geometry) * (geometry.distance2 <= self.reach_m**2)).max(axis=0)
        return highest

    def onset_rate_db_s(self, receivers: Receivers) -> FloatArray:
        """The rate of the closest pass; NaN out of reach."""
        rates = np.full(len(receivers), np.nan)
        if self.onset is None:
            return rates
        for where, near, flight, _ in self.usual().patches(receivers):
            passes = straight_passes(self.cruise, self.onset, _receiver_height_m(near))
            closest_m = distance_to_legs(np.column_stack([near.x, near.y, near.z]), flight.outline())
            found = np.interp(closest_m, passes.closest_m, passes.rate_db_s)
            rates[where] = np.where(closest_m <= self.reach_m, found, np.nan)
        return rates

    def paths(self, receivers: Receivers, least_share: float) -> Iterator[SoundPaths]:
        """Of a few tracks, which stand for their neighbors and share out the exposure of all."""
        step = max(1, len(self.shares) // PATH_TRACKS)
        kept = self.track % step == step // 2
        few = dataclasses.replace(self, legs=self.legs[kept], track=self.track[kept])
        found = []
        for where, near, flight, track in few.patches(receivers):
            kernel, paths = flight.in_free_air.kernel(), SegmentPaths(flight.segments, flight.ground or {})
            for run, tile in kernel.tiles(near):
                geometry = kernel.geometry(tile)
                free = kernel.exposure(geometry) * self.shares[track, None].astype(np.float32)
                wanted = free > least_share * free.sum(axis=0)
                free /= np.maximum(free.sum(axis=0), 1e-37)
                (effect,), _, receiver, sources, share = paths.chosen(wanted, geometry.nearest, free)
                found.append((where[run][receiver], cast(_OnPatch, effect).in_frame(sources), share))
        if found and self.ground:
            receiver, sources, share = (np.concatenate(parts, axis=-1) for parts in zip(*found))
            exposure = share * self.in_free_air.exposure(receivers)[receiver]
            yield SoundPaths.alike(self.ground, receiver, sources, exposure)

    def flights_near(self, receivers: Receivers) -> Iterator[tuple[IntArray, Receivers, Flight]]:
        return (patch[:3] for patch in self.patches(receivers))

    def typical_flight(self) -> tuple[Flight, bool]:
        return self.cruise.along(self.legs[:1]), True

    def patches(self, receivers: Receivers) -> Iterator[Patch]:
        """The receivers within reach, in patches of one height, so that cost follows the corridor."""
        places, ears = np.column_stack([receivers.x, receivers.y]).astype(float), receivers.z - receivers.ground
        heights = np.round(ears, 1)
        waiting = [(np.flatnonzero(heights == one), np.arange(len(self.legs))) for one in np.unique(heights)]
        while waiting:
            where, legs = waiting.pop()
            own = places[where]
            box = Bounds.around(own)
            legs = legs[self._within_reach(box, self.legs[legs])]
            if not len(legs):
                continue
            middle, size_m = np.reshape(box, (2, 2)).mean(axis=0), max(box.width, box.height)
            crowded = len(where) > PATCH_RECEIVERS and len(where) * len(legs) > PATCH_PAIRS
            if size_m > (SMALL_PATCH_M if crowded else LARGE_PATCH_M):
                axis = int(box.height > box.width)
                first = own[:, axis] < middle[axis]
                waiting += [(where[first], legs), (where[~first], legs)]
                continue
            scale = frame_scale(middle)
            near = Receivers.at((own - middle) / scale, 0.0, ears[where])
            flight = self.cruise.along((self.legs[legs] - middle) / scale)
            if self.ground or self.unattenuated:
                key = (self.cruise.config, self.cruise.power)
                effects = {key: _OnPatch(self.ground, middle, float(scale))} if self.ground else None
                flight = dataclasses.replace(flight, lateral_model=lateral.NONE, ground=effects)
            yield Patch(where, near, flight, self.track[legs])

    def _within_reach(self, box: Bounds, legs: FloatArray) -> IntArray:
        """Indexes of the legs that may come within reach of a box."""
        start, run = legs[:, 0] - np.reshape(box, (2, 2)).mean(axis=0), legs[:, 1] - legs[:, 0]
        nearest = start + np.clip(-(start * run).sum(axis=1) / (run * run).sum(axis=1), 0, 1)[:, None] * run
        return np.flatnonzero(np.hypot(*nearest.T) <= 1.02 * self.reach_m + np.hypot(box.width, box.height) / 2)

    def reaches(self, bounds: Bounds) -> bool:
        return bool(len(self._within_reach(bounds, self.legs)))

    def outline(self) -> FloatArray:
        """The middle track and the rim of the corridor. The other tracks lie too close together to make peaks."""
        last = len(self.shares) - 1
        right, left = self.legs[self.track == 0], self.legs[self.track == last]
        ends = [(right[0, 0], left[0, 0]), (right[-1, 1], left[-1, 1])]
        legs = np.concatenate([self.legs[np.isin(self.track, (0, last // 2, last))], ends])
        if self.terrain is None:
            return np.dstack([legs, np.full((len(legs), 2), self.cruise.height_m)])
        paths = [np.linspace(*leg, 2 + int(math.dist(*leg) / DRAPE_STEP_M)) for leg in legs]
        legs = sides_of(paths)
        return np.dstack([legs, self.terrain.at(legs[..., 0], legs[..., 1]) + self.cruise.height_m])


def _receiver_height_m(receivers: Receivers) -> float:
    return round(float(receivers.z[0]), 1)
