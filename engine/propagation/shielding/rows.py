"""Finds the rows in which buildings stand.

A slanting path may cross several houses of one row, so the houses on a path are no count of its rows.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...foundation.arrays import FloatArray, IntArray
from ...foundation.ragged import connected

NEIGHBORS = 8
JOINED_M, WIDEST_GAP_M = 2.0, 60.0
OPPOSITE_COSINE = -0.7
DIRECTIONS = 32


def rows_of(footprints: Sequence[FloatArray]) -> IntArray:
    """A number for each footprint (n, 2 or 3), which those of one row share.

    A building is in a row with its nearest neighbor, with the nearest one on the opposite side, and with any that it
    all but touches. Rows that are joined by mistake shield less, which is the safe side.
    """
    count = len(footprints)
    if count < 2:
        return np.zeros(count, dtype=np.intp)
    from scipy.spatial import cKDTree  # which is slow to load

    angles = np.arange(DIRECTIONS) * (2 * np.pi / DIRECTIONS)
    units = np.array([np.cos(angles), np.sin(angles)])
    corners, starts = np.concatenate(footprints), np.cumsum([0, *map(len, footprints[:-1])])
    reach = np.column_stack([np.maximum.reduceat(corners[:, 0] * x + corners[:, 1] * y, starts) for x, y in units.T])
    centers = reach @ units.T * (2 / DIRECTIONS)
    near = cKDTree(centers).query(centers, min(NEIGHBORS + 1, count))[1]
    own, behind = np.arange(count), np.roll(reach, DIRECTIONS // 2, axis=1)
    gap_m = np.column_stack([(-behind[other] - reach).max(axis=1) for other in near.T])  # between convex outlines
    toward = centers[near] - centers[:, None]
    apart_m = np.linalg.norm(toward, axis=2)
    toward /= apart_m[..., None] + 1e-9
    linked = gap_m < JOINED_M
    gap_m[(apart_m < JOINED_M) | (gap_m > WIDEST_GAP_M)] = np.inf  # itself, a copy of it, or too far
    first = gap_m.argmin(axis=1)
    opposite_m = np.where((toward * toward[own, first, None]).sum(axis=2) < OPPOSITE_COSINE, gap_m, np.inf)
    for gaps_m in (gap_m, opposite_m):
        linked[own, gaps_m.argmin(axis=1)] |= np.isfinite(gaps_m.min(axis=1))
    return np.unique(connected(count, np.nonzero(linked)[0], near[linked]), return_inverse=True)[1]
