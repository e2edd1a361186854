"""Which segments of a flight a few barriers cannot shield, found from bounds and without tracing.

A barrier counts only beyond the ground loss that an aircraft's level includes, and most sight lines pass far over it.
"""

from __future__ import annotations

import numpy as np

from ...foundation.arrays import BoolArray, FloatArray, IntArray
from ...spatial.geometry import distance_to_legs
from .attenuation import Blocking, beyond_ground_loss, over_ground_db
from .edges import CANOPY, Edges
from .paths import distance_range

MOST_EDGES = 64
SPARE_M = 0.1  # for rounding, and for places that are moved off a line


def can_be_cleared(edges: Edges) -> bool:
    return len(edges) <= MOST_EDGES and CANOPY not in edges.kinds


def may_shield(
    edges: Edges, legs: FloatArray, places: FloatArray, leg: IntArray, place: IntArray, around_m: float = 0.0
) -> BoolArray:
    """For pairs of a leg (n, 2, 3) and a place (m, 3). It is false only where there is surely no loss.

    That also holds within `around_m` of the place on the map, at its height or higher.
    An edge h above the sight line, a from one end and b from the other, lengthens a path by at most
    h^2 (1 / a + 1 / b) / 2. One that is p from a line of length L lengthens it by at least sqrt(L^2 + 4 p^2) - L.
    """
    if not (can_be_cleared(edges) and len(leg)):
        return np.ones(len(leg), dtype=bool)
    feet, tracks = edges.ends[:, :, :2], legs[:, None, :, :2]
    apart = np.maximum(np.maximum(feet.min(axis=1) - tracks.max(axis=2), tracks.min(axis=2) - feet.max(axis=1)), 0)
    from_leg_m, from_place_m = (
        np.maximum(distance_m - SPARE_M, 1e-3).take(which)
        for distance_m, which in (
            (np.linalg.norm(apart, axis=2).min(axis=1), leg),
            (distance_to_legs(places[:, :2], feet) - around_m, place),
        )
    )
    east, north, rise = (legs[:, :, at].T.take(leg, axis=1) - places[:, at].take(place) for at in range(3))
    least_m, most_m = distance_range(east, north)
    most_m += SPARE_M + around_m
    least_rise, most_rise = np.minimum(*rise), np.maximum(*rise)
    sight_m = np.minimum(least_rise * from_place_m, least_rise * (most_m - from_leg_m)) / most_m
    over_m = edges.ends[:, :, 2].max() - places[:, 2].take(place) - sight_m
    length2 = most_m * most_m + np.maximum(least_rise * least_rise, most_rise * most_rise)
    level_m = np.maximum(least_m - (SPARE_M + around_m), 0)
    cosine2 = level_m * level_m / (level_m * level_m + length2 - most_m * most_m + 1e-9)
    under_m = np.sqrt(length2) - np.sqrt(length2 + 4 * over_m * over_m * cosine2)
    difference_m = np.where(over_m > 0, over_m * over_m * (1 / from_leg_m + 1 / from_place_m) / 2, under_m)
    through = Blocking(barrier_m=np.minimum(difference_m, 100.0)).transmission()
    may_cross = from_leg_m + from_place_m <= most_m
    return may_cross & (beyond_ground_loss(through, over_ground_db(level_m, most_rise)) < 1)
