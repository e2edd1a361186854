"""The paths that reach a tile of cells, gathered into beams that each come from about one place."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..foundation.arrays import WORKING_SIZE, FloatArray, IntArray
from ..foundation.decibels import energy
from ..foundation.progress import Progress
from ..foundation.ragged import runs
from ..sources.path_effect import OverGround, PathEffect, SoundPaths
from ..sources.source import Receivers

STEEP_SINE = 0.25
SECTORS, STEEP_SECTORS, ELEVATIONS, DISTANCES = 32, 8, 8, 8
BEAMS = SECTORS * ELEVATIONS * DISTANCES
LEAST_PATH_SHARE = 2e-5  # of the exposure at a tile
LEAST_BEAM_SHARE = 1e-4
FEW_PATHS = 24  # of one effect, for each tile
MOST_EFFECTS = 32  # that are traced together, and whose tables are therefore joined
NEAR_TILES, LOW_TILES = 1.5, 0.5  # a source this near and this low is heard unevenly across a tile
TRACED_SHARE = 0.015  # of the total level; a weaker beam has the same gain all over its tile
UNTRACED_SHARE = 0.3  # a cell in which such beams give more than this traces them too
FALL_EXPONENT = 2.5  # of a beam's energy with distance, across a tile

Grouped = Sequence[tuple[OverGround, float, int]]  # emitters, each with its weight and the number of its group


class Beams(NamedTuple):
    """For each beam: its effect, its tile, its share of that tile's energy, and the center (3, n) of its sources."""

    effects: list[PathEffect]  # of one family
    effect: IntArray
    tile: IntArray
    share: FloatArray
    sources: FloatArray
    of_groups: Any  # the shares as a sparse matrix, with `rows_for` rows for each tile and a column for each beam

    def gains(self, effect: IntArray, sources: FloatArray, receivers: Receivers) -> FloatArray:
        return np.asarray(energy(self.effects[0].gains_db(self.effects, effect, sources, receivers)))


class _Bundle:
    """Paths whose effects are of one family, and which are traced together."""

    def __init__(self) -> None:
        self.numbers: dict[PathEffect, int] = {}
        self.parts: list[tuple[IntArray, IntArray, FloatArray, FloatArray, IntArray]] = []

    def takes(self, effects: Sequence[PathEffect]) -> bool:
        is_kin = next(iter(self.numbers)).family == effects[0].family
        return is_kin and len({*self.numbers, *effects}) <= max(MOST_EFFECTS, len(self.numbers))

    def add(self, paths: SoundPaths, weight: float, group: int | None) -> None:
        numbers = np.array([self.numbers.setdefault(one, len(self.numbers)) for one in paths.effects])
        groups = np.full(0 if group is None else len(paths.effect), group or 0)
        exposure = paths.exposure * np.float32(weight)
        self.parts.append((numbers.take(paths.effect), paths.receiver, paths.sources, exposure, groups))

    def emptied(self) -> list[FloatArray]:
        """The effect, tile, source point, exposure and group of each path."""
        parts, self.parts = self.parts, []
        return [np.concatenate(column, axis=-1) for column in zip(*parts)]


def rows_for(groups: int) -> int:
    """One row for all emitters together, and one more for each group if there are several."""
    return 1 if groups == 1 else groups + 1


def distance_m(sources: FloatArray, receivers: Receivers) -> FloatArray:
    x, y, z = sources[0] - receivers.x, sources[1] - receivers.y, sources[2] - receivers.z
    return np.sqrt(x * x + y * y + z * z + np.float32(100))


def gathered(emitters: Grouped, groups: int, centers: Receivers, progress: Progress) -> list[Beams]:
    """The paths to each center, gathered by their direction, their elevation and their length."""
    from scipy.sparse import csc_matrix

    bundles: list[_Bundle] = []
    for emitter, weight, group in emitters:
        for found in emitter.paths(centers, LEAST_PATH_SHARE * (50 if groups > 1 else 1)):
            progress.check()
            if not (bundle := next((one for one in bundles if one.takes(found.effects)), None)):
                bundles.append(bundle := _Bundle())
            bundle.add(found, weight, group if groups > 1 else None)
    paths = [bundle.emptied() for bundle in bundles]
    total = sum((np.bincount(tile, exposure, len(centers)) for _, tile, _, exposure, _ in paths), np.full(1, 1e-37))
    beams = []
    for bundle, (effect, tile, sources, exposure, group) in zip(bundles, paths):
        share = exposure / total.astype(np.float32).take(tile)
        kept = np.flatnonzero(share > LEAST_PATH_SHARE / groups)
        effect, tile, sources, share = effect.take(kept), tile.take(kept), sources.take(kept, axis=1), share.take(kept)
        key = _beam_keys(effect, tile * BEAMS + _direction(sources, centers[tile]), len(centers))
        shares = np.bincount(key, share)
        keys = np.flatnonzero(shares > LEAST_BEAM_SHARE / groups)
        if not (count := len(keys)):
            continue
        numbers, one_path = np.full(len(shares), count), np.empty(count + 1, dtype=np.intp)
        numbers[keys] = np.arange(count)
        beam, shares = numbers.take(key), shares[keys]
        one_path[beam] = np.arange(len(beam))
        middles = np.array([np.bincount(beam, share * axis)[:count] / shares for axis in sources], dtype=np.float32)
        rows, own_effect, own_tile = rows_for(groups), effect[one_path[:-1]], tile[one_path[:-1]]
        shape = (len(centers) * rows, count + 1)
        of_groups = csc_matrix((shares, own_tile * rows, np.arange(count + 1)), (shape[0], count))
        if groups > 1:
            of_groups += csc_matrix((share, (tile * rows + 1 + group[kept], beam)), shape)[:, :-1]
        beams.append(Beams(list(bundle.numbers), own_effect, own_tile, shares.astype(np.float32), middles, of_groups))
    return beams


def _beam_keys(effect: IntArray, way: IntArray, tiles: int) -> IntArray:
    """A small number that paths share if they have one effect and come one way. Those of a rare effect stay apart."""
    is_used, counts = np.zeros(tiles * BEAMS, dtype=bool), np.bincount(effect)
    is_used[way] = True
    used, numbers = np.flatnonzero(is_used), np.empty(tiles * BEAMS, dtype=np.intp)
    numbers[used] = np.arange(len(used))
    key = numbers.take(way) * len(counts) + effect
    rare = np.flatnonzero((counts < FEW_PATHS * tiles).take(effect))
    key[rare] = len(used) * len(counts) + np.arange(len(rare))
    return key


def _direction(sources: FloatArray, receivers: Receivers) -> IntArray:
    """The number of each path's beam. Steep paths hardly feel the ground, and share wide beams."""
    length_m = distance_m(sources, receivers)
    sine = (sources[2] - receivers.z) / length_m
    turn = np.arctan2(sources[1] - receivers.y, sources[0] - receivers.x) * np.float32(0.4999 / math.pi) + np.float32(
        0.5
    )
    sector = np.floor(turn * np.where(sine > STEEP_SINE, np.float32(STEEP_SECTORS), np.float32(SECTORS)))
    elevation = np.floor(-np.log2(np.maximum(sine, np.float32(2 ** (0.5 - ELEVATIONS)))))
    band = np.floor(np.minimum(np.log2(np.maximum(length_m * np.float32(0.01), 1)) * np.float32(0.8), DISTANCES - 1))
    return ((sector * ELEVATIONS + elevation) * DISTANCES + band).astype(np.intp)


class BeamTracer:
    """The beams of some tiles, each traced to its tile's center."""

    def __init__(
        self, beams: Sequence[Beams], groups: int, middle: FloatArray, importance: FloatArray, progress: Progress
    ) -> None:
        self._beams, self._rows, self._importance, self._progress = beams, rows_for(groups), importance, progress
        ground_m = beams[0].effects[0].heights_m(*middle.T)  # a route's grid has no heights of its own
        centers = Receivers.at(middle, ground_m)
        self._distances_m = [distance_m(one.sources, centers[one.tile]) for one in beams]
        self._rises_m = [one.sources[2] - centers.z[one.tile] for one in beams]
        self._at_center = [one.gains(one.effect, one.sources, centers[one.tile]) for one in beams]
        self._mean = np.maximum(self._sum([one.share * gain for one, gain in zip(beams, self._at_center)]), 1e-9)
        self._untraced = (
            sum(one.of_groups @ gain for one, gain in zip(beams, self._at_center)),
            sum(one.of_groups @ np.ones(len(one.tile)) for one in beams),
        )

    def _sum(self, values: Sequence[FloatArray]) -> FloatArray:
        count = len(self._importance)
        return np.sum([np.bincount(one.tile, own, count) for one, own in zip(self._beams, values)], axis=0)

    def near_share(self, size_m: float) -> FloatArray:
        return self._sum(
            [
                one.share * ((rise_m < LOW_TILES * size_m) & (length_m < NEAR_TILES * size_m))
                for one, rise_m, length_m in zip(self._beams, self._rises_m, self._distances_m)
            ]
        )

    def gains(self, tiles: IntArray, cells: Receivers, steep_sine: FloatArray) -> FloatArray:
        """At the cells (all tiles, n) of these tiles: the gain of all emitters, and then that of each group."""
        count, each = cells.x.shape
        is_wanted = np.zeros(count, dtype=bool)
        is_wanted[tiles] = True
        heard, free = np.empty((2, count * self._rows, each))
        heard[:], free[:] = self._untraced[0][:, None], self._untraced[1][:, None]
        weak = []
        for index, one in enumerate(self._beams):
            strength = one.share * np.maximum(1, self._at_center[index] / self._mean[one.tile])
            may_vary = is_wanted[one.tile] & (self._rises_m[index] < steep_sine[one.tile] * self._distances_m[index])
            is_strong = strength * np.sqrt(self._importance[one.tile]) > TRACED_SHARE
            weak.append(may_vary & ~is_strong)
            self._trace(index, np.flatnonzero(may_vary & is_strong & (each > 1)), cells, heard, free)
        untraced = self._sum([one.share * gain * own for one, gain, own in zip(self._beams, self._at_center, weak)])
        darkest = heard[:: self._rows].min(axis=1)
        in_shadow = (self._importance == 1) & (untraced > UNTRACED_SHARE * darkest) & (each > 1)
        for index, one in enumerate(self._beams):
            is_strong = one.share * self._at_center[index] > TRACED_SHARE / 2 * darkest[one.tile]
            self._trace(index, np.flatnonzero(weak[index] & in_shadow[one.tile] & is_strong), cells, heard, free)
        heard, free = (values.reshape(count, -1, each)[tiles] for values in (heard, free))
        found = np.repeat((heard[:, :1] + 1e-12) / (free[:, :1] + 1e-12), self._rows, axis=1)
        return np.maximum(np.divide(heard, free, out=found, where=free > 1e-9), 1e-6)

    def _trace(self, index: int, beams: IntArray, cells: Receivers, heard: FloatArray, free: FloatArray) -> None:
        """Correct `heard` and `free` for how these beams differ at each cell from what they are at the center."""
        one, each = self._beams[index], cells.x.shape[1]
        for run in runs(len(beams), WORKING_SIZE // 2 // each):
            self._progress.check()
            own = beams[run]
            sources, receivers = np.repeat(one.sources[:, own], each, axis=1), cells[one.tile[own]]
            receivers = Receivers(
                *(values.ravel() for values in (receivers.x, receivers.y, receivers.z, receivers.ground))
            )
            fall = self._distances_m[index][own, None] / distance_m(sources, receivers).reshape(-1, each)
            fall **= np.float32(FALL_EXPONENT)
            gain = one.gains(one.effect[own].repeat(each), sources, receivers).reshape(-1, each)
            shares = one.of_groups[:, own]
            heard += shares @ (fall * gain - self._at_center[index][own, None])
            free += shares @ (fall - 1)
