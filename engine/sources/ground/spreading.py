"""How the sound of a straight piece of a line source falls with distance, in closed form.

Each meter of the line gives an intensity of r^-exponent, and of r^-3 far away. As that is integrated exactly, cutting
a line changes nothing.
"""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass

import numpy as np

from ...foundation.arrays import FloatArray
from ...foundation.units import FOOT
from ..source import Receivers

NEAR_M = 15 * FOOT  # the level is constant within this distance of the line
FAR_M = 2500 * FOOT  # beyond this a line loses 6 dB per doubling (AFM 19-10 (1978), section 3-6.1.2)
WIDTHS_AS_LINE = 3  # beyond this many of its widths, a strip is treated as its centerline


@dataclass(frozen=True)
class Spreading:
    """The law by which intensity falls with distance r from each meter of a line: r^-exponent.

    With an exponent of 2.5, an infinite line loses 4.5 dB for each doubling of distance, as in AFM 19-10 (1978). With
    an exponent of 2 it loses 3 dB.
    """

    exponent: float = 2.5

    def endless(self, distance_m: float) -> float:
        """The integral over an infinite line at D meters, well short of `FAR_M`.

        For the exponent n, it is sqrt(pi) Gamma((n - 1) / 2) / Gamma(n / 2) D^(1 - n).
        """
        half = self.exponent / 2
        return float(math.sqrt(math.pi) * math.gamma(half - 0.5) / math.gamma(half) * distance_m ** (1 - self.exponent))

    @functools.cached_property
    def knee_m(self) -> float:
        """Where the intensity turns to r^-3, such that an infinite line's two slopes meet at `FAR_M`."""
        return float(FAR_M * (self.endless(1.0) / 2) ** (1 / (3 - self.exponent)))

    def intensity(self, distance_m: FloatArray) -> FloatArray:
        """From one meter of the line."""
        held = np.maximum(distance_m, NEAR_M)
        return np.minimum(held, self.knee_m) ** (3 - self.exponent) / (held * held * held)

    def between(self, perpendicular2: FloatArray, start: FloatArray, end: FloatArray) -> FloatArray:
        """The integral from `start` to `end`, in meters from the foot of the perpendicular, given its square."""
        perpendicular2 = np.maximum(perpendicular2, NEAR_M**2)
        perpendicular2, start, end = np.broadcast_arrays(perpendicular2, start, end)
        first, last = self._tail(perpendicular2, np.abs(start)), self._tail(perpendicular2, np.abs(end))
        found, abeam = np.asarray(first - last), start * end < 0
        found[abeam] = 2 * self._tail(perpendicular2[abeam], 0 * start[abeam]) - (first + last)[abeam]
        return np.abs(found)

    def _tail(self, perpendicular2: FloatArray, along: FloatArray) -> FloatArray:
        """The integral from `along` outward."""
        distance = np.sqrt(perpendicular2 + along * along)
        found, near = self._far_tail(distance, along), distance < self.knee_m
        at_knee = np.sqrt(np.maximum(self.knee_m**2 - perpendicular2[near], 0))
        step = self._far_tail(self.knee_m, at_knee) - self._near_tail(self.knee_m, at_knee)
        found[near] = self._near_tail(distance[near], along[near]) + step
        return found

    def of_strips(self, perpendicular2: FloatArray, across_m: FloatArray, width_m: float) -> FloatArray:
        """The `perpendicular2` of a line that is as loud as level strips centered `across_m` to one side."""
        near = across_m < WIDTHS_AS_LINE * width_m
        across_m = across_m[near]
        above2 = np.maximum(perpendicular2[near] - across_m**2, 0)
        scale = np.sqrt(np.maximum(above2, NEAR_M**2))
        first, last = (np.arcsinh((across_m + side * width_m / 2) / scale) for side in (-1, 1))
        nodes, weights = _gauss()
        steps = (first + last + nodes[:, None] * (last - first)) / 2  # closest where the strip is nearest
        power = (1 - self.exponent) / 2
        endless = np.maximum(above2 + (scale * np.sinh(steps)) ** 2, NEAR_M**2) ** power
        mean = weights @ (endless * np.cosh(steps)) * scale * (last - first) / (2 * width_m)
        found = perpendicular2.copy()
        found[near] = mean ** (1 / power)
        return found

    def _far_tail(self, distance: FloatArray | float, along: FloatArray | float) -> FloatArray:
        return np.asarray(self.knee_m ** (3 - self.exponent) / (distance * (distance + along)))

    def _near_tail(self, distance: FloatArray | float, along: FloatArray | float) -> FloatArray:
        power = distance * np.sqrt(distance) if self.exponent == 2.5 else distance ** (self.exponent - 1)
        return np.asarray(np.polyval(_tail_shape(self.exponent), along / distance) / power)


@functools.cache
def _gauss() -> tuple[FloatArray, FloatArray]:
    return np.polynomial.legendre.leggauss(16)


@functools.cache
def _tail_shape(exponent: float) -> FloatArray:
    """The integral of r^-exponent from a point at r = 1 outward, as a polynomial in the cosine of its angle."""
    cosine = 0.5 + 0.5 * np.cos(np.pi * (np.arange(7) + 0.5) / 7)
    nodes, weights = _gauss()
    root, angle = (nodes[:, None] + 1) / 2, np.arccos(cosine)
    integral = weights @ (np.sin(angle * root**2) ** (exponent - 2) * angle * root)
    return np.polyfit(cosine, integral / np.sin(angle) ** (exponent - 1), 6)


def places_of(receivers: Receivers) -> FloatArray:
    """x, y and z in double precision, shaped (n, 3)."""
    return np.column_stack([receivers.x, receivers.y, receivers.z]).astype(float)


def beside(legs: FloatArray, places: FloatArray) -> FloatArray:
    """How far places (..., 3) lie to the side of legs (..., 2, 3), on the map."""
    east, north = (legs[..., 1, axis] - legs[..., 0, axis] for axis in range(2))
    x, y = (places[..., axis] - legs[..., 0, axis] for axis in range(2))
    return np.abs(east * y - north * x) / np.maximum(np.hypot(east, north), 1e-9)


def abreast(legs: FloatArray, places: FloatArray) -> tuple[FloatArray, FloatArray, FloatArray]:
    """For legs (..., 2, 3) and places (..., 3): the perpendicular's square, the start from its foot, and the length."""
    run = [legs[..., 1, axis] - legs[..., 0, axis] for axis in range(3)]
    offset = [legs[..., 0, axis] - places[..., axis] for axis in range(3)]
    length = np.sqrt(run[0] ** 2 + run[1] ** 2 + run[2] ** 2)
    start = (offset[0] * run[0] + offset[1] * run[1] + offset[2] * run[2]) / np.maximum(length, 1e-9)
    return offset[0] ** 2 + offset[1] ** 2 + offset[2] ** 2 - start**2, start, length
