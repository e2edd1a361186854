"""The segment model, for both methods and every metric.

    segment SEL  = SEL(P, d) + impedance + duration + installation - lateral + finite segment + start of roll
    segment Lmax = Lmax(P, d) + impedance + installation - lateral + start of roll

SEL(P, d) and Lmax(P, d) come from the noise-power-distance (NPD) curves, and the duration correction is 10 log10(160 kt
/ V) dB. This follows ECAC Doc 29, taken from public implementations and checked against its reference cases. The
NOISEMAP method replaces the installation and lateral terms with a blend of two curves, or with the ground model.

Arrays are float32, with a row for each segment and a column for each receiver, and levels are in nepers of energy. No
step subtracts two nearly equal numbers, which in float32 would spoil levels far from a segment. There is no matrix
product: QGIS for Linux links a slow one, and its rounding differs from that of a Dask worker's.
"""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...foundation.arrays import WORKING_SIZE, FloatArray, IntArray
from ...foundation.decibels import NEPERS_PER_DB
from ...study.aircraft import DOC29
from ..source import Receivers
from . import lateral, tables
from .curves import NEAREST_M, REFERENCE_SPEED_M_S, AircraftType
from .ground_paths import Effects, SegmentPaths
from .segment_curves import RowsAt, SegmentCurves
from .segments import AIRBORNE, LANDING_ROLL, TAKEOFF_ROLL, Segments

IMPEDANCE_DB = 10 * math.log10(416.86 / 409.81)  # Doc 29's acoustic impedance adjustment at sea level and 15 C
START_OF_ROLL_DISTANCE_M = 762.0
ABEAM_M = 0.5  # so that rounding cannot put a receiver that is abeam of the start behind it
SLOWEST_M_S = 1.0
_TINY = 1e-6


def noise_fraction(start: FloatArray, span: FloatArray) -> FloatArray:
    """Pi times the noise fraction F, the share from 0 to 1 of an infinite path's energy that one segment gives.

        F = (g(a2) - g(a1)) / pi, where g(a) = a / (1 + a^2) + atan a

    The finite-segment correction is 10 log10 F dB (ECAC Doc 29, taken from public implementations). In units of the
    scaled distance, the segment runs from a1 = -start to a2 = span - start. With c = 1 + a1 a2, and theta the angle of
    the vector (c, span), g(a2) - g(a1) = theta - sin theta cos theta + 2 span / (span^2 + c^2), which adds only
    positive parts.
    """
    c = start - span
    c *= start
    c += 1
    size = np.abs(c)
    m = size - c
    m += span
    size += span
    m /= size
    m *= 0.5
    fraction = tables.by_share(tables.noise_fraction_shape(), m)
    fraction *= m
    m *= m
    fraction *= m
    c *= c
    c += span * span
    np.divide(span, c, out=c)
    fraction += c
    fraction += c
    return fraction


class SegmentGeometry(NamedTuple):
    """The position of each receiver relative to each segment, in meters."""

    along: FloatArray  # from the start to the foot of the perpendicular
    nearest: FloatArray  # the same, held within the segment
    lateral_displacement_m: FloatArray  # on the ground, from the extended track
    below_path_m: FloatArray  # below the extended segment, at right angles to it
    perpendicular2: FloatArray  # squared distance to the extended segment
    distance2: FloatArray  # squared distance to the nearest point
    height_m: FloatArray  # height of the nearest point above the receiver
    receivers: Receivers | None  # which the ground model needs


class Kernel:
    """One flight's segments, laid out for calculation."""

    def __init__(
        self, segments: Segments, aircraft: AircraftType, metric: str, lateral_model: str, ground: Effects = None
    ) -> None:
        self.paths = None if ground is None else SegmentPaths(segments, ground)
        self.aircraft, self.model = aircraft, lateral_model
        self.doc29 = aircraft.method == DOC29
        self.count = len(segments)
        start, run = segments.ends[:, 0], segments.ends[:, 1] - segments.ends[:, 0]
        length, level_m = np.linalg.norm(run, axis=1), np.hypot(run[:, 0], run[:, 1])
        east = np.where(level_m > _TINY, run[:, 0] / np.maximum(level_m, _TINY), 1.0)
        north = np.where(level_m > _TINY, run[:, 1] / np.maximum(level_m, _TINY), 0.0)
        cosine, sine = level_m / length, run[:, 2] / length
        speed = np.where(
            segments.phase[:, None] == AIRBORNE, segments.speed_m_s, segments.speed_m_s.mean(axis=1, keepdims=True)
        )
        speed2 = np.maximum(speed, SLOWEST_M_S) ** 2
        columns = [*start.T, east, north, cosine, sine, length, speed2[:, 0], (speed2[:, 1] - speed2[:, 0]) / length]
        self._lay_out(np.array(columns, dtype=np.float32), segments.phase)
        self.curves = SegmentCurves(segments, length, aircraft, metric, lateral_model)

    def _lay_out(self, columns: FloatArray, phase: IntArray) -> None:
        self._columns, self._phase, self.count = columns, phase, len(phase)
        self._start, self._heading = columns[:3, :, None], columns[3:5, :, None]
        self.cosine, self.sine, self.length, self.speed2, self.speed2_rate = columns[5:, :, None]
        self.takeoff, self.landing = (np.flatnonzero(phase == roll) for roll in (TAKEOFF_ROLL, LANDING_ROLL))

    def of_rows(self, rows: IntArray) -> Kernel:
        """The kernel of the segments at these indexes, which may repeat. It must have no ground model."""
        picked = copy.copy(self)
        picked._lay_out(self._columns.take(rows, axis=1), self._phase.take(rows))
        picked.curves = self.curves.of_rows(rows)
        return picked

    def tiles(self, receivers: Receivers) -> Iterator[tuple[slice, Receivers]]:
        """The receivers in runs small enough for the processor's cache."""
        size = max(16, WORKING_SIZE // self.count)
        for first in range(0, len(receivers), size):
            yield slice(first, first + size), receivers[first : first + size]

    def geometry(self, receivers: Receivers) -> SegmentGeometry:
        places = np.array([receivers.x, receivers.y, receivers.z], dtype=np.float32)[:, None]
        # numpy is quick only along long runs of memory, so the longer axis is laid out first.
        order = "F" if self.count**2 > WORKING_SIZE else "C"
        offsets = [np.subtract(place, start, order=order) for place, start in zip(places, self._start)]
        return self._geometry(offsets, receivers)

    def geometry_at(self, places: FloatArray) -> SegmentGeometry:
        """For each segment's own places: x, y and z, shaped (3, n, segments). They are overwritten."""
        offsets = places.swapaxes(1, 2)
        offsets -= self._start
        return self._geometry(list(offsets), None)

    def _geometry(self, offsets: list[FloatArray], receivers: Receivers | None) -> SegmentGeometry:
        """From the receivers' offsets east, north and up from each start, which this overwrites."""
        ahead, lateral_displacement_m = _turned(offsets[0], offsets[1], *self._heading)
        height_m = -offsets[2]
        along, below_path_m = _turned(ahead, offsets[2], self.cosine, self.sine)
        perpendicular2 = lateral_displacement_m * lateral_displacement_m
        perpendicular2 += below_path_m * below_path_m
        perpendicular2 += _TINY
        nearest = np.maximum(along, 0)
        np.minimum(nearest, self.length, out=nearest)
        distance2 = along - nearest
        distance2 *= distance2
        distance2 += perpendicular2
        height_m += nearest * self.sine
        return SegmentGeometry(
            along, nearest, lateral_displacement_m, below_path_m, perpendicular2, distance2, height_m, receivers
        )

    def speed_m_s(self, geometry: SegmentGeometry) -> FloatArray:
        speed = geometry.nearest * self.speed2_rate
        speed += self.speed2
        return np.sqrt(speed, out=speed)

    def exposure(self, geometry: SegmentGeometry, terms: dict[str, FloatArray] | None = None) -> FloatArray:
        """Exposure from each segment. `terms`, if given, receives the parts of its level in dB and degrees."""
        along, slant2 = geometry.along, geometry.perpendicular2
        off_ends = [
            (rows, geometry.along[rows] * sign > geometry.nearest[rows] * sign)
            for rows, sign in ((self.takeoff, -1), (self.landing, 1))
            if len(rows)
        ]
        if off_ends:  # behind a takeoff roll, or ahead of a landing roll, the receiver counts as abeam of its end
            along, slant2 = along.copy("K"), slant2.copy("K")
            for rows, off in off_ends:
                along[rows] = np.where(off, geometry.nearest[rows], along[rows])
                slant2[rows] = np.where(off, geometry.distance2[rows], slant2[rows])
        rows_at = self.curves.rows_at(geometry.nearest)
        level, inverse_scaled = self.npd_level_and_inverse_scaled_distance(rows_at, slant2)
        if terms is not None:
            terms.update(baseline_db=level / NEPERS_PER_DB, start_of_roll_db=np.zeros_like(level))
        if self.doc29:
            level += self._doc29_lateral(*self._doc29_angles(geometry, off_ends), terms)
        elif self.model != lateral.NONE:
            level -= self._ground_loss(geometry, *self.curves.read(rows_at, geometry.distance2, "event_ground_loss"))
        self._add_start_of_roll(level, geometry, terms)
        span = inverse_scaled * self.length
        inverse_scaled *= along
        fraction, speed = noise_fraction(inverse_scaled, span), self.speed_m_s(geometry)
        if terms is not None:
            terms.update(
                noise_fraction_db=10 * np.log10(fraction / math.pi),
                duration_db=10 * np.log10(REFERENCE_SPEED_M_S / speed),
            )
        level += IMPEDANCE_DB * NEPERS_PER_DB + math.log(REFERENCE_SPEED_M_S / math.pi)
        np.maximum(level, -30, out=level)  # keeps denormal numbers, which are slow, away
        exposure = np.exp(level, out=level)
        fraction /= speed
        exposure *= fraction
        return (
            self.paths.exposure(exposure, geometry.nearest, geometry.receivers)
            if self.paths and geometry.receivers
            else exposure
        )

    def npd_level_and_inverse_scaled_distance(
        self, rows_at: RowsAt, slant2: FloatArray
    ) -> tuple[FloatArray, FloatArray]:
        """The NPD level of an infinite path, and the reciprocal of the scaled distance in meters.

        The scaled distance is (2 / pi) (160 kt) (1 s) 10^((SEL - Lmax) / 10) (ECAC Doc 29, taken from public
        implementations). The NOISEMAP method uses the slant distance instead.
        """
        if self.doc29:
            level, inverse_scaled = self.curves.read(rows_at, slant2, "event", "inverse_scaled_distance")
            return level, np.exp(inverse_scaled, out=inverse_scaled)
        # NOISEFILE's SEL - Lmax grows as 6 log10 d by convention, so Doc 29's scaled distance would be far too short.
        inverse_scaled = np.maximum(slant2, NEAREST_M**2)
        np.sqrt(inverse_scaled, out=inverse_scaled)
        return self.curves.read(rows_at, slant2, "event")[0], np.reciprocal(inverse_scaled, out=inverse_scaled)

    def lmax_db(self, geometry: SegmentGeometry, least_db: float | None = None) -> FloatArray:
        """The highest level from each segment. Over the ground, it is right for the loudest and above `least_db`."""
        level, loss = self.curves.read(
            self.curves.rows_at(geometry.nearest), geometry.distance2, "lmax", "lmax_ground_loss"
        )
        if self.doc29:
            sine = geometry.height_m / np.sqrt(geometry.distance2)
            level += self._doc29_lateral(
                sine, sine, np.sqrt(np.maximum(geometry.distance2 - geometry.height_m**2, 0)), None
            )
        else:
            level -= self._ground_loss(geometry, loss)
        self._add_start_of_roll(level, geometry, None)
        level_db = level / NEPERS_PER_DB + IMPEDANCE_DB
        return (
            self.paths.lmax_db(level_db, geometry.nearest, geometry.receivers, least_db)
            if self.paths and geometry.receivers
            else level_db
        )

    def _ground_loss(self, geometry: SegmentGeometry, loss: FloatArray) -> FloatArray:
        """NOISEMAP's lateral attenuation: T (air-to-ground - ground-to-ground), with T from `lateral.transition`."""
        sine = np.sqrt(geometry.distance2)
        np.divide(geometry.height_m, sine, out=sine)
        loss *= tables.by_share(tables.transition(self.model), sine)
        if self.model == lateral.SAE_SHIELDED:
            loss += tables.by_share(tables.fuselage_shielding(), sine)
        return loss

    def _doc29_angles(
        self, geometry: SegmentGeometry, off_ends: list[tuple[IntArray, FloatArray]]
    ) -> tuple[FloatArray, FloatArray, FloatArray]:
        """Sines of the elevation and depression angles, and the lateral distance."""
        lateral_displacement_m = np.abs(geometry.lateral_displacement_m)
        depression = geometry.below_path_m / np.sqrt(geometry.perpendicular2)
        equivalent_height_m = np.where(
            geometry.along == geometry.nearest, geometry.below_path_m, geometry.height_m / np.maximum(self.cosine, 1e-3)
        )
        elevation = equivalent_height_m / np.sqrt(
            equivalent_height_m * equivalent_height_m + lateral_displacement_m * lateral_displacement_m + _TINY
        )
        for rows, off in off_ends:
            height_m, distance2 = geometry.height_m[rows], geometry.distance2[rows]
            sine = height_m / np.sqrt(distance2)
            elevation[rows], depression[rows] = (
                np.where(off, sine, elevation[rows]),
                np.where(off, sine, depression[rows]),
            )
            lateral_displacement_m[rows] = np.where(
                off, np.sqrt(np.maximum(distance2 - height_m * height_m, 0)), lateral_displacement_m[rows]
            )
        return elevation, depression, lateral_displacement_m

    def _doc29_lateral(
        self,
        elevation: FloatArray,
        depression: FloatArray,
        lateral_displacement_m: FloatArray,
        terms: dict[str, FloatArray] | None,
    ) -> FloatArray:
        installation = tables.by_share(tables.installation(self.aircraft.mounting), depression)
        attenuation = tables.by_share(tables.long_range_attenuation(), elevation)
        attenuation *= lateral.distance_factor(lateral_displacement_m)
        if terms is not None:
            terms.update(
                beta_deg=np.degrees(np.arcsin(np.clip(elevation, -1, 1))),
                phi_deg=np.degrees(np.arcsin(np.clip(depression, 0, 1))),
                installation_db=installation / NEPERS_PER_DB,
                lateral_attenuation_db=attenuation / NEPERS_PER_DB,
            )
        return installation - attenuation

    def _add_start_of_roll(
        self, level: FloatArray, geometry: SegmentGeometry, terms: dict[str, FloatArray] | None
    ) -> None:
        """Adds `lateral.start_of_roll_db` behind a takeoff roll, scaled by 762 m / distance beyond 762 m."""
        if not len(self.takeoff):
            return
        behind, abeam = np.maximum(-geometry.along[self.takeoff], 0), np.sqrt(geometry.perpendicular2[self.takeoff])
        directivity = tables.by_share(tables.start_of_roll(self.aircraft.mounting), abeam / (abeam + behind))
        directivity *= np.minimum(START_OF_ROLL_DISTANCE_M / np.sqrt(geometry.distance2[self.takeoff]), 1)
        directivity *= behind > ABEAM_M
        level[self.takeoff] += directivity
        if terms is not None:
            terms["start_of_roll_db"][self.takeoff] = directivity / NEPERS_PER_DB


def _turned(x: FloatArray, y: FloatArray, cosine: FloatArray, sine: FloatArray) -> tuple[FloatArray, FloatArray]:
    """How far points lie along a direction, and to its right. It overwrites x and y."""
    along = x * cosine
    along += y * sine
    x *= sine
    y *= cosine
    x -= y
    return along, x
