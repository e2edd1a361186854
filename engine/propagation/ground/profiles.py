"""The ground under straight paths from sources to receivers, reduced to what the ground model needs."""

from __future__ import annotations

import functools
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...foundation.arrays import WORKING_SIZE, BoolArray, FloatArray
from ...foundation.interpolation import bilinear_inside
from ...foundation.ragged import runs
from ...sources.source import Receivers
from ...spatial.placement import Rays
from ...spatial.terrain import Terrain
from .cover import GRASS, Cover
from .impedance import DIFFRACTED_HZ, SOUND_SPEED_M_S

LOWEST_SOURCE_M, LOWEST_RECEIVER_M = 1.0, 0.4
MOST_STATIONS = 256  # a station's number must fit a byte
WAVELENGTH_M = SOUND_SPEED_M_S / DIFFRACTED_HZ


class Profiles(NamedTuple):
    """One value for each path. Heights are above the mean ground plane, unless they are named `own`."""

    distance_m: FloatArray
    source_m: FloatArray
    receiver_m: FloatArray
    own_source_m: FloatArray
    own_receiver_m: FloatArray
    path_difference_m: FloatArray  # over the terrain that cuts the line of sight most; 0 where none does
    shares: dict[float, FloatArray]  # by resistivity, its share (2, n) of the whole path and of the Fresnel zone


@functools.cache
def _stations(count: int) -> tuple[FloatArray, FloatArray, FloatArray]:
    """Shares of the way from the receiver to the source, the share that each stands for, and a line's fit to them.

    They lie closest at the two ends, where a path is nearest the ground. The fit turns heights at the stations into
    the two ends of their least-squares line.
    """
    even = np.linspace(0, 1, count)
    shares = even * even * (3 - 2 * even)
    weights = np.diff(np.concatenate([[0], (shares[1:] + shares[:-1]) / 2, [1]]))
    root = np.sqrt(weights)
    fit = np.linalg.pinv(np.column_stack([1 - shares, shares]) * root[:, None]) * root
    return shares.astype(np.float32)[:, None], weights.astype(np.float32), fit.astype(np.float32)


@dataclass(frozen=True, eq=False)
class Ground:
    terrain: Terrain | None
    cover: Cover

    def heights_m(self, x: FloatArray, y: FloatArray) -> FloatArray:
        return self.terrain.at(x, y) if self.terrain else np.zeros(np.shape(x), dtype=np.float32)

    def profiles(self, sources: FloatArray, receivers: Receivers, stations: int) -> Profiles:
        """For the path from each source point (3, n) to its own receiver."""
        start, end = np.stack([receivers.x, receivers.y]), sources[:2]
        along_m = _length(*(end - start)) + np.float32(0.1)
        own_m = np.maximum(receivers.z - receivers.ground, np.float32(LOWEST_RECEIVER_M))
        if self.terrain:
            rays = self.terrain.placement.rays(start, end, self.terrain.heights.shape)
            found = _over_terrain(self.terrain.heights, rays, stations, along_m, sources[2], own_m)
        else:
            source_m = np.maximum(sources[2], np.float32(LOWEST_SOURCE_M))
            found = Profiles(_length(along_m, source_m - own_m), source_m, own_m, source_m, own_m, 0 * own_m, {})
        rest = np.ones((2, len(own_m)), dtype=np.float32)
        if others := sorted(set(self.cover.resistivities) - {GRASS}):
            classes = self.cover.along(start, end, _stations(stations)[0])
            # The first Fresnel zone of the reflection reaches lambda / sin^2(grazing angle) from the receiver.
            reach = WAVELENGTH_M * (found.distance_m / (found.source_m + found.receiver_m)) ** 2 / along_m
            reach = np.minimum(reach, np.float32(1))
            for resistivity in others:
                if (covered := classes == self.cover.resistivities.index(resistivity)).any():
                    found.shares[resistivity] = _covered_shares(covered, reach)
                    rest -= found.shares[resistivity]
        found.shares[GRASS] = rest
        return found


def _length(x: FloatArray, y: FloatArray) -> FloatArray:
    """`numpy.hypot` takes five times as long."""
    return np.sqrt(x * x + y * y)


def _covered_shares(covered: BoolArray, reach: FloatArray) -> FloatArray:
    """From whether each station is covered (stations, n): the share of each path, and of its first `reach`."""
    _, weights, _ = _stations(len(covered))
    ends = np.cumsum(weights)
    within = ends[:-1, None] <= reach
    last = within.sum(axis=0, dtype=np.uint8).astype(np.intp)  # the station in whose stretch the reach ends
    within &= covered[:-1]
    in_zone = (reach - (ends - weights).take(last)) * covered.take(last * len(reach) + np.arange(len(reach)))
    in_zone += np.einsum("i,ij", weights[:-1], within)
    return np.stack([np.einsum("i,ij", weights, covered), in_zone / reach])


def _over_terrain(
    known: FloatArray, rays: Rays, stations: int, along_m: FloatArray, source_z: FloatArray, own_m: FloatArray
) -> Profiles:
    shares, _, fit = _stations(stations)
    first, last = bilinear_inside(known, *rays.indexes(shares[[0, -1]]))
    receiver_z, source_z = first + own_m, np.maximum(source_z, last + np.float32(LOWEST_SOURCE_M))
    rise_m = source_z - receiver_z
    plane = fit[:, -1:] * (last - receiver_z) - fit[:, :1] * own_m
    inner, numbers = shares[1:-1], np.arange(stations - 2, dtype=np.int32)[:, None]
    steepest = np.zeros(len(own_m), dtype=np.int32)
    for run in runs(len(inner), WORKING_SIZE // len(own_m)):
        above_m = bilinear_inside(known, *rays.indexes(inner[run]))
        above_m -= receiver_z
        plane += np.einsum("ij,jk", fit[:, 1:-1][:, run], above_m)  # a matrix product is slow inside QGIS on Linux
        above_m -= inner[run] * rise_m
        above_m *= (inner[run] * (1 - inner[run])) ** -0.5  # so that the highest has the longest path over it
        # Positive floats sort as their bits do. With the station in the last bits, one maximum also says where it is.
        marked = above_m.view(np.int32)
        marked &= -MOST_STATIONS
        marked |= numbers[run]
        np.maximum(steepest, marked.max(axis=0), out=steepest)
    upright = along_m / _length(along_m, plane[1] - plane[0])
    receiver_m = np.maximum(-plane[0] * upright, own_m)
    source_m = np.maximum((rise_m - plane[1]) * upright, np.float32(LOWEST_SOURCE_M))
    difference_m, cut = np.zeros_like(along_m), np.flatnonzero(steepest >= MOST_STATIONS)
    if len(cut):
        marked = steepest[cut]
        share, along, rise = (
            one.astype(float) for one in (inner.take(marked % MOST_STATIONS), along_m[cut], rise_m[cut])
        )
        top = marked.view(np.float32) * np.sqrt(share * (1 - share)) + share * rise
        over_m = _length(share * along, top) + _length((1 - share) * along, rise - top)
        difference_m[cut] = np.maximum(over_m - _length(along, rise), 0)
    return Profiles(_length(along_m, rise_m), source_m, receiver_m, source_z - last, own_m, difference_m, {})
