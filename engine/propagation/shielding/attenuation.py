"""Attenuation by barriers, terrain and foliage (AFM 19-10 (1978), section 5-2.1)."""

from __future__ import annotations

import functools
from typing import NamedTuple

import numpy as np

from ...foundation.arrays import FloatArray, IntArray
from ...foundation.decibels import energy
from ...foundation.units import FOOT
from ...sources.aircraft.lateral import distance_factor, long_range_attenuation_db

SOUND_M_S = 343.0
EFFECTIVE_HZ = 500.0  # stands for an A-weighted spectrum
MOST_DB = 22.0  # AFM 19-10 (1978), section 5-2.1.2
ROWS_DB = np.array([5.0, 5.0, 7.5, 10.0])  # the most for 0 (a grazing path), 1, 2, and more rows of buildings (5-2.1.2)
ONE_ROW = float(energy(-ROWS_DB).astype(np.float32)[1])  # the share of the energy that gets past one row
FOLIAGE_DB_M, MOST_FOLIAGE_DB, LOWEST_FOLIAGE_M = 5 / (100 * FOOT), 10.0, 15 * FOOT
CLEAR_M = -1000.0  # the path difference where nothing is in the way
FULL_BANK_FRESNEL = 0.5
_FRESNEL = np.arange(-500, 16400) / 2000


def barrier_db(fresnel: FloatArray) -> FloatArray:
    """Attenuation behind a thin barrier: 5 + 20 log10(x / tanh x) dB, where x = sqrt(2 pi N).

    The Fresnel number N is twice the path difference divided by the wavelength. It is negative where the source is in
    sight; there tan replaces tanh, and the attenuation reaches 0 at N = -0.19. The formula is Kurze and Anderson's,
    taken from public implementations. The limit of 22 dB is from AFM 19-10 (1978), section 5-2.1.2.
    """
    x = np.sqrt(2 * np.pi * np.abs(np.maximum(fresnel, -0.2))) + 1e-9
    return np.clip(5 + 20 * np.log10(x / np.where(fresnel < 0, np.tan(x), np.tanh(x))), 0, MOST_DB)


def bank_db(fresnel: FloatArray) -> FloatArray:
    """Attenuation behind a crest of the terrain: `barrier_db` times N / 0.5, up to a Fresnel number N of 0.5.

    This taper is our own. It starts from 0 because a path that grazes open ground is not shielded.
    """
    return barrier_db(fresnel) * np.clip(fresnel / FULL_BANK_FRESNEL, 0, 1)


def over_ground_db(distance_m: FloatArray, rise_m: FloatArray) -> FloatArray:
    """The ground attenuation that an aircraft's level already includes, by Doc 29's lateral attenuation."""
    elevation_deg = np.degrees(np.arctan(np.maximum(rise_m, 0) / np.maximum(distance_m, 1)))
    return np.maximum(long_range_attenuation_db(elevation_deg), 0) * distance_factor(distance_m)


def path_difference(
    distance_m: FloatArray, edge_m: FloatArray, top: FloatArray, source: FloatArray, receiver: FloatArray | float
) -> FloatArray:
    """Path length difference in meters over an edge `edge_m` from the source; negative under the line of sight."""
    up, down, climb, beyond_m = top - source, top - receiver, receiver - source, distance_m - edge_m
    longer = _over_level_m(edge_m, up)
    longer += _over_level_m(beyond_m, down)
    longer -= _over_level_m(distance_m, climb)
    return np.copysign(longer, up * distance_m - climb * edge_m)


def _over_level_m(run_m: FloatArray, rise_m: FloatArray) -> FloatArray:
    """How much longer a slope is than its run, in a form that float32 holds well."""
    rise2 = rise_m * rise_m
    return rise2 / (np.sqrt(run_m * run_m + rise2) + run_m + 1e-9)


class Blocking(NamedTuple):
    """What stands on some paths; None where there is nothing of that kind."""

    barrier_m: FloatArray | None = None  # the greatest path difference over a wall or a berm
    bank_m: FloatArray | None = None  # the same over the terrain, or the edge of a cut or an embankment
    foliage_m: FloatArray | None = None  # the length that runs through foliage
    building_m: FloatArray | None = None  # the same over buildings in rows; behind just one row, 0 gives the same loss
    rows: IntArray | None = None  # how many rows of buildings break the line of sight

    def transmission(self, frequency_hz: float = EFFECTIVE_HZ) -> FloatArray:
        """The share of the energy that gets through. Of several edges, the one that shields most counts."""
        through: FloatArray = np.ones(1, dtype=np.float32)
        barrier, bank = _tables()
        least = 0 if self.rows is None else energy(-ROWS_DB).astype(np.float32).take(self.rows, mode="clip")
        kinds = ((self.building_m, barrier, least), (self.barrier_m, barrier, 0), (self.bank_m, bank, 0))
        for difference_m, table, floor in kinds:
            if difference_m is not None:
                row = difference_m * (2 * frequency_hz / SOUND_M_S * 2000) + 500.5
                through = np.minimum(through, np.maximum(table.take(row.astype(np.intp), mode="clip"), floor))
        if self.foliage_m is not None:
            through = through * energy(-np.clip(FOLIAGE_DB_M * self.foliage_m, 0, MOST_FOLIAGE_DB))
            through = np.maximum(through, energy(-MOST_DB))
        return through


def beyond_ground_loss(through: FloatArray, ground_db: FloatArray) -> FloatArray:
    """A barrier lifts the path off the ground, so only the greater of the two losses counts (as in ISO 9613-2)."""
    return np.minimum(through * energy(ground_db), 1)


@functools.cache
def _tables() -> tuple[FloatArray, FloatArray]:
    return energy(-barrier_db(_FRESNEL)).astype(np.float32), energy(-bank_db(_FRESNEL)).astype(np.float32)
