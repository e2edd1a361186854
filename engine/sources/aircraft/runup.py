"""An engine run on the ground, or a hover, as a source of sound."""

from __future__ import annotations

import functools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ...foundation.arrays import FloatArray
from ...foundation.decibels import energy
from ...foundation.interpolation import bilinear
from ...foundation.units import FOOT
from ..path_effect import OverGround, PathEffect, SoundPaths
from ..source import Receivers
from . import lateral
from .curves import NEAREST_M, AircraftType, Curve, Curves, extended
from .tables import FARTHEST_M

ENGINE_HEIGHT_M = 2.0
STEPS_PER_DECADE = 10  # NOISEMAP's own distances are then among the steps
_FIRST_M = FOOT * 10**1.9
DISTANCES_M = _FIRST_M * 10 ** (np.arange(STEPS_PER_DECADE * math.log10(FARTHEST_M / _FIRST_M)) / STEPS_PER_DECADE)
ANGLES = 37  # from the nose to the tail


def estimated_patterns(aircraft: AircraftType) -> Curves:
    """One engine's run-up from the Lmax of a flight, with the directivity that Doc 29 has behind a takeoff roll."""
    angles = np.linspace(0, 180, ANGLES)
    behind = np.where(angles > 90, lateral.start_of_roll_db(np.maximum(angles, 90), aircraft.mounting), 0)
    change = behind - 10 * math.log10(aircraft.engines)
    return {
        config: {
            ours: replace(metrics[theirs], levels_db=metrics[theirs].levels_db[:, :, None] + change)
            for ours, theirs in (("la", "lmax"), ("la_gg", "lmax_gg"))
            if theirs in metrics
        }
        for config, metrics in aircraft.curves.items()
        if "lmax" in metrics
    }


def pattern_db(patterns: dict[str, Curve], power: float) -> FloatArray:
    """Levels in free air and over the ground, each by `DISTANCES_M` and angle.

    Where the patterns give only one of them, Doc 29's ground attenuation stands in for the difference.
    """
    steps = np.linspace(0, 1, ANGLES)
    found = {}
    for metric, curve in patterns.items():
        levels = extended(np.log(DISTANCES_M), np.log(curve.distances_m), curve.row(power))
        found[metric] = extended(steps, np.linspace(0, 1, levels.shape[1]), levels.T).T
    loss = lateral.ground_attenuation_db(DISTANCES_M)[:, None]
    free = found["la"] if "la" in found else found["la_gg"] + loss
    return np.array([free, np.minimum(found.get("la_gg", free - loss), free)])


@dataclass(frozen=True, eq=False)
class GroundRun(OverGround):
    """One second of a run-up or a hover.

    As for a flight, the level changes from the ground-to-ground value to the free-air value as the elevation angle
    grows.
    """

    place: FloatArray  # x, y and z
    nose: FloatArray  # a unit vector
    levels_db: FloatArray  # as `pattern_db` gives them
    height_m: float = 0.0  # of a hover
    lateral_model: str = lateral.CURRENT
    aircraft: AircraftType | None = None  # whose spectrum the ground model takes
    ground: PathEffect | None = None  # the ground model, which takes the place of the lateral model

    @functools.cached_property
    def in_free_air(self) -> GroundRun:
        return self if self.ground is None else replace(self, ground=None)

    def paths(self, receivers: Receivers, least_share: float) -> Iterator[SoundPaths]:
        if self.ground:
            exposure = self.in_free_air.exposure(receivers)
            yield SoundPaths.alike(self.ground, np.arange(len(receivers)), self._sources(receivers), exposure)

    def _sources(self, receivers: Receivers) -> FloatArray:
        return np.repeat(self.place[:, None].astype(np.float32), len(receivers), axis=1)

    def lmax_db(self, receivers: Receivers) -> FloatArray:
        if self.ground:
            return self.in_free_air.lmax_db(receivers) + self.ground.gain_db(self._sources(receivers), receivers)
        (x, y, z), (east, north) = self.place.tolist(), self.nose.tolist()
        to_east, to_north, height_m = receivers.x - x, receivers.y - y, z - receivers.z
        distance = np.maximum(np.sqrt(to_east * to_east + to_north * to_north + height_m * height_m), NEAREST_M)
        angle = np.arctan2(np.abs(to_east * north - to_north * east), to_east * east + to_north * north)
        row, column = np.log10(distance / _FIRST_M) * STEPS_PER_DECADE, angle * ((ANGLES - 1) / math.pi)
        free, over_ground = self.levels_db.astype(np.float32)
        if self.lateral_model in (lateral.SAE, lateral.SAE_SHIELDED):
            over_ground = free - lateral.ground_attenuation_db(DISTANCES_M)[:, None].astype(np.float32)
        if not self.height_m:  # sound that starts on the ground follows it, whatever its slope
            return bilinear(free if self.lateral_model == lateral.NONE else over_ground, row, column)
        share = lateral.transition(np.degrees(np.arcsin(np.clip(height_m / distance, 0, 1))), self.lateral_model)
        return bilinear(free, row, column) - share * bilinear(free - over_ground, row, column)

    def exposure(self, receivers: Receivers) -> FloatArray:
        return energy(self.lmax_db(receivers))

    @property
    def tolerance_factor(self) -> float:
        """The pattern has a kink at each measured angle."""
        return 8.0

    def outline(self) -> FloatArray:
        return np.array([[self.place, self.place]])
