"""Lookup tables that let the kernel read curves and angle terms with one index each.

Levels are held in nepers of energy (the natural logarithm), so that their sum needs only ``exp``.
"""

from __future__ import annotations

import functools
import math

import numpy as np

from ...foundation.arrays import FloatArray, IntArray
from ...foundation.decibels import NEPERS_PER_DB, level
from ...study.aircraft import DOC29
from . import lateral
from .curves import NEAREST_M, REFERENCE_SPEED_M_S, AircraftType

# A float32's exponent and its first 9 bits serve as the logarithm of a squared distance: steps of 0.1 % in distance or
# less, from 23 m to 5,900 km.
_DROPPED_BITS = 14
_FIRST_STEP = int(np.float32(2**9).view(np.int32)) >> _DROPPED_BITS
SIZE = 36 * 512
_STEP_MIDDLES = (2 * (_FIRST_STEP + np.arange(SIZE, dtype=np.int32)) + 1) << (_DROPPED_BITS - 1)
DISTANCES_M = np.maximum(np.sqrt(_STEP_MIDDLES.view(np.float32).astype(float)), NEAREST_M)
FARTHEST_M = float(DISTANCES_M[-1])
_LOG_DISTANCES = np.log(DISTANCES_M)
ANGLE_SIZE = 32768
_ELEVATIONS_DEG = np.degrees(np.arcsin(np.linspace(0, 1, ANGLE_SIZE)))
_SCALED_DISTANCE_M = 2 / math.pi * REFERENCE_SPEED_M_S


def distance_index(squared_m2: FloatArray, row: IntArray | int = 0) -> IntArray:
    """Position of squared distances in curve tables that are laid end to end."""
    step = squared_m2.astype(np.float32, copy=False).view(np.int32) >> _DROPPED_BITS
    first = np.asarray(row * SIZE, dtype=np.int32)
    step += first - np.int32(_FIRST_STEP)
    return np.maximum(step, first, out=step)


def read(table: FloatArray, index: IntArray) -> FloatArray:
    """The entries at some positions, laid out in memory as the positions are; past the table, its ends."""
    return table.take(index.T, mode="clip").T if index.flags.f_contiguous else table.take(index, mode="clip")


def by_share(table: FloatArray, share: FloatArray) -> FloatArray:
    """Read a table whose entries are spread evenly from 0 to 1; outside that, its ends."""
    position = share * (len(table) - 1)
    position += 0.5
    return read(table, position.astype(np.int32))


def _nepers(level_db: FloatArray) -> FloatArray:
    return (level_db * NEPERS_PER_DB).astype(np.float32)


@functools.cache
def transition(model: str) -> FloatArray:
    """By the sine of the elevation, as are the next three."""
    return lateral.transition(_ELEVATIONS_DEG, model).astype(np.float32)


@functools.cache
def fuselage_shielding() -> FloatArray:
    return _nepers(lateral.fuselage_shielding_db(_ELEVATIONS_DEG))


@functools.cache
def long_range_attenuation() -> FloatArray:
    return _nepers(lateral.long_range_attenuation_db(_ELEVATIONS_DEG))


@functools.cache
def installation(mounting: str) -> FloatArray:
    return _nepers(lateral.installation_db(_ELEVATIONS_DEG, mounting))


@functools.cache
def start_of_roll(mounting: str) -> FloatArray:
    """By abeam / (abeam + behind), which resolves every azimuth well."""
    share = np.linspace(0, 1, ANGLE_SIZE)
    return _nepers(lateral.start_of_roll_db(180 - np.degrees(np.arctan2(share, 1 - share)), mounting))


@functools.cache
def noise_fraction_shape() -> FloatArray:
    """(theta - sin theta cos theta) / m^3, by m from 0 to 1, where theta is the angle that `noise_fraction` names."""
    m = np.maximum(np.linspace(0, 1, SIZE), 1e-5)
    cosine = 1 - 2 * m
    theta = np.arctan2(1 - np.abs(cosine), cosine)
    difference = np.where(theta < 1e-3, 2 / 3 * theta**3, theta - np.sin(theta) * np.cos(theta))
    return (difference / m**3).astype(np.float32)


class Rows:
    """An aircraft's curves at one power, each by `distance_index`. Each table is made when it is first read."""

    def __init__(self, aircraft: AircraftType, config: str, power: float, metric: str, model: str) -> None:
        self._curves, self._power, self._metric, self._model = aircraft.curves[config], power, metric, model
        self._sel = "sel" if "sel" in self._curves else metric
        self._is_blended = aircraft.method != DOC29 and model not in (lateral.SAE, lateral.SAE_SHIELDED)

    @functools.cached_property
    def event(self) -> FloatArray:
        return _nepers(self._level_db(self._metric))

    @functools.cached_property
    def lmax(self) -> FloatArray:
        return _nepers(self._lmax_db())

    @functools.cached_property
    def inverse_scaled_distance(self) -> FloatArray:
        """The reciprocal of Doc 29's scaled distance."""
        return _nepers(np.clip(self._lmax_db() - self._level_db(self._sel), -60, 20) - level(_SCALED_DISTANCE_M))

    @functools.cached_property
    def event_ground_loss(self) -> FloatArray:
        return self._ground_loss(self._sel, "sel_gg")

    @functools.cached_property
    def lmax_ground_loss(self) -> FloatArray:
        return (
            self._ground_loss("lmax", "lmax_gg") if {"lmax", "lmax_gg"} <= set(self._curves) else self.event_ground_loss
        )

    def _level_db(self, metric: str, farthest_m: float = math.inf) -> FloatArray:
        curve = self._curves[metric]
        corners_m = np.minimum(np.unique([NEAREST_M, *curve.distances_m, FARTHEST_M]), farthest_m)
        return np.interp(_LOG_DISTANCES, np.log(corners_m), curve.at(self._power, corners_m))

    def _lmax_db(self) -> FloatArray:
        """Without an Lmax curve the scaled distance is taken as the distance itself."""
        if "lmax" in self._curves:
            return self._level_db("lmax")
        return self._level_db(self._sel) - level(DISTANCES_M / _SCALED_DISTANCE_M)

    def _ground_loss(self, in_air: str, over_ground: str) -> FloatArray:
        """Held beyond the last distance: the difference of two extended curves would grow without end."""
        if self._is_blended and over_ground in self._curves:
            last_m = self._curves[over_ground].distances_m[-1]
            loss_db = np.maximum(self._level_db(in_air, last_m) - self._level_db(over_ground, last_m), 0)
        else:
            loss_db = lateral.ground_attenuation_db(DISTANCES_M)
        return _nepers(loss_db + lateral.BBN_STRUCTURES_DB * (self._model == lateral.BBN))


rows = functools.lru_cache(maxsize=256)(Rows)
