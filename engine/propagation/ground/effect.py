"""The ground's effect on the A-weighted level of one spectrum, path by path."""

from __future__ import annotations

import functools
import importlib
import math
from collections.abc import Hashable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from typing import NamedTuple, cast

import numpy as np

from ...foundation.arrays import BoolArray, FloatArray, IntArray
from ...foundation.decibels import energy, level
from ...foundation.interpolation import clamp
from ...foundation.ragged import runs
from ...sources.aircraft.atmosphere import STANDARD_DAY, Weather
from ...sources.aircraft.curves import SPECTRUM_AT_M
from ...sources.aircraft.spectra import A_WEIGHTING_DB, propagated
from ...sources.path_effect import MOST_GAIN_DB, PathEffect
from ...sources.source import EAR_HEIGHT_M, Receivers
from . import impedance
from .cover import GRASS
from .profiles import Ground, Profiles

# The axes of the tables: the receiver's height, the distance, and the source's height over the distance.
_AXES = (EAR_HEIGHT_M * 2.0 ** np.arange(-2, 7), np.geomspace(20, 60_000, 32), np.geomspace(5e-5, 1, 48))
_TABLE_CELLS = math.prod(len(axis) - 1 for axis in _AXES)
SHADOW_EDGE = 0.1  # the Fresnel number over which diffraction sets in, so that the level has no step at grazing
RUN_POINTS = 4_000_000  # of the paths that are traced at a time
_TABULATOR = ThreadPoolExecutor(1, thread_name_prefix="ground")


class Sound(NamedTuple):
    """A spectrum at 1,000 ft on the standard day, and what carries it to other distances."""

    bands_db: tuple[float, ...]
    angle_deg: float
    weather: Weather
    in_flight: bool

    def band_shares(self, distances_m: FloatArray) -> FloatArray:
        """Each band's share of the A-weighted energy, in a row for each distance."""
        own, site = STANDARD_DAY.absorption_db_m(), self.weather.absorption_db_m()
        bands_db = propagated(np.array(self.bands_db), SPECTRUM_AT_M, own, distances_m, site, self.angle_deg)
        bands_db += A_WEIGHTING_DB
        shares = energy(np.maximum(bands_db - bands_db.max(axis=1, keepdims=True), -200))
        return shares / shares.sum(axis=1, keepdims=True)


@functools.lru_cache(maxsize=16)
def band_gains(resistivity: float) -> Future[FloatArray]:
    """G at each node of the tables. Ask early: another thread computes it, while this one builds the sources."""
    importlib.import_module("scipy.special")  # here, since two threads that load scipy at once can trip each other
    return _TABULATOR.submit(_band_gains, resistivity)


def _band_gains(resistivity: float) -> FloatArray:
    receiver_m, distance_m, sine = np.meshgrid(*_AXES, indexing="ij")
    source_m = np.maximum(distance_m * sine, 0.3)
    along_m = np.sqrt(np.maximum(distance_m**2 - source_m**2, 1))
    return impedance.ground_gain(resistivity, source_m, receiver_m, along_m).astype(np.float32)


def _table_db(sound: Sound, resistivity: float) -> FloatArray:
    """10 log10 of the A-weighted mean of G, less what the aircraft's levels already include.

    A flight's curves were measured over grass, overhead at 1,000 ft, and include G for the moment when it was loudest.
    A run-up's levels are taken as those of free air, as NOISEMAP's ground-to-ground tables take them at 250 ft.
    """
    gains = np.einsum("hdsb,db->hds", band_gains(resistivity).result(), sound.band_shares(_AXES[1]).astype(np.float32))
    if sound.in_flight:
        along_m = SPECTRUM_AT_M * abs(math.tan(math.radians(90 - sound.angle_deg)))
        measured = impedance.ground_gain(GRASS, SPECTRUM_AT_M, EAR_HEIGHT_M, along_m)
        gains /= measured @ sound.band_shares(np.array([SPECTRUM_AT_M]))[0]
    return np.minimum(level(gains), MOST_GAIN_DB).astype(np.float32)


@dataclass(frozen=True, eq=False)
class GroundEffect(PathEffect):
    """Over each kind of ground, the level follows from the heights above the path's mean ground plane.

    Kinds are blended in decibels by their shares of the path, or of the Fresnel zone if that gives more. Where terrain
    cuts the line of sight, the level is the lowest of that, the level over flat ground, and Maekawa's diffraction.
    """

    ground: Ground
    sound: Sound
    stations: int  # at which the ground under a path is read
    diffracts: bool = True

    def heights_m(self, x: FloatArray, y: FloatArray) -> FloatArray:
        return self.ground.heights_m(x, y)

    def surveyed(self, x: FloatArray, y: FloatArray) -> tuple[FloatArray, BoolArray]:
        kinds = self.ground.cover.resistivity_at(x.ravel(), y.ravel()).reshape(x.shape)
        return np.ptp(self.heights_m(x, y), axis=1), (kinds == kinds[:, :1]).all(axis=1)

    @property
    def family(self) -> Hashable:
        return (self.ground, self.stations, self.diffracts)

    def gain_db(self, sources: FloatArray, receivers: Receivers) -> FloatArray:
        return self.gains_db([self], np.zeros(len(receivers), dtype=np.intp), sources, receivers)

    def gains_db(
        self, members: Sequence[PathEffect], member: IntArray, sources: FloatArray, receivers: Receivers
    ) -> FloatArray:
        sounds = tuple(cast(GroundEffect, one).sound for one in members)
        found, sources = np.empty(len(receivers), dtype=np.float32), sources.astype(np.float32, copy=False)
        for run in runs(len(receivers), RUN_POINTS // self.stations):
            paths = self.ground.profiles(sources[:, run], receivers[run], self.stations)
            found[run] = self._gain_db(sounds, member[run], paths)
        return found

    def _gain_db(self, sounds: tuple[Sound, ...], sound: IntArray, paths: Profiles) -> FloatArray:
        gain_db = _over_plane_db(sounds, sound, (paths.receiver_m, paths.distance_m, paths.source_m), paths.shares)
        cut = np.flatnonzero(paths.path_difference_m > 0)
        if self.diffracts and len(cut):
            fresnel = impedance.fresnel_number(paths.path_difference_m[cut])
            shares = {resistivity: share.take(cut, axis=1) for resistivity, share in paths.shares.items()}
            sizes_m = [one.take(cut) for one in (paths.own_receiver_m, paths.distance_m, paths.own_source_m)]
            flat_db = _over_plane_db(sounds, sound.take(cut), sizes_m, shares)
            hidden_db = np.minimum(flat_db, -impedance.diffraction_db(fresnel))
            gain_db[cut] += np.minimum(hidden_db - gain_db[cut], 0) * np.minimum(fresnel / SHADOW_EDGE, 1)
        return gain_db


def _over_plane_db(
    sounds: tuple[Sound, ...], sound: IntArray, sizes_m: Sequence[FloatArray], shares: dict[float, FloatArray]
) -> FloatArray:
    """For paths with these heights of the receiver, distances, and heights of the source."""
    cell, (up, out, high) = _cells((sizes_m[0], sizes_m[1], sizes_m[2] / sizes_m[1]))
    cell += sound * _TABLE_CELLS
    blends = np.zeros((2, len(cell)), dtype=np.float32)
    for resistivity, share in shares.items():
        corners = _corners_db(sounds, resistivity).take(cell, axis=0).T.copy()
        for within in (up, out, high):
            corners, slopes = np.split(corners, 2)
            slopes *= within
            corners += slopes
        blends += share * corners
    return blends.max(axis=0)


def _cells(values: tuple[FloatArray, ...]) -> tuple[FloatArray, list[FloatArray]]:
    """The cell of the tables that holds each point, and how far along each axis of that cell it lies."""
    cell, within = np.zeros(len(values[0]), dtype=np.float32), []
    for value, axis in zip(values, _AXES):
        position = np.log(value * np.float32(1 / axis[0])) * np.float32(1 / math.log(axis[1] / axis[0]))
        clamp(position, len(axis) - 1.001)
        whole = np.floor(position)
        cell = cell * (len(axis) - 1) + whole
        within.append(position - whole)
    return cell.astype(np.intp), within


@functools.lru_cache(maxsize=12)
def _corners_db(sounds: tuple[Sound, ...], resistivity: float) -> FloatArray:
    """For each cell of the sounds' tables, end to end, the eight coefficients of its trilinear interpolation."""
    return np.concatenate([_own_corners_db(one, resistivity) for one in sounds])


@functools.lru_cache(maxsize=128)
def _own_corners_db(sound: Sound, resistivity: float) -> FloatArray:
    terms = [_table_db(sound, resistivity)]
    for axis in (2, 1, 0):
        terms = [np.delete(one, -1, axis) for one in terms] + [np.diff(one, axis=axis) for one in terms]
    return np.stack(terms, axis=-1).reshape(-1, 8)
