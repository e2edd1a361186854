"""Recognizes rasters that are given as terrain but hold something else, or have gaps that pass for sea level."""

from __future__ import annotations

import numpy as np

from ..foundation.arrays import BoolArray, FloatArray, IntArray
from ..foundation.problems import InputError, Origin, Problems
from ..foundation.ragged import connected
from ..foundation.text import tr
from .land_cover import NLCD_CODES, UNCLASSIFIED

ORIGIN = Origin("TERRAIN")
SAMPLED_ROWS = 300
FLAT_SHADES = (179, 180, 181, 182)  # 255 sin 45 degrees: level ground under a hillshade's usual sun
LEAST_SHADE_RANGE = 30
SHADE_ROUGHNESS = 0.15  # the mean step between cells over the spread of values. Slopes vary faster than heights
SHEER_M, SHEER_RATIO, SHEER_SHARE = 5.0, 3.0, 0.7  # a step is sheer if it is this high, and this many times the next
STRAIGHT_M, STRAIGHT_CELLS = 10.0, 40  # no coast has a cliff this high that follows a row or column for this long


def check_values(values: FloatArray, problems: Problems) -> None:
    """Refuses land cover, and warns of shades of gray. Both are whole numbers from 0 to 255."""
    rows = values[:: max(1, len(values) // SAMPLED_ROWS)]
    known = rows[~np.isnan(rows)]
    if not known.size or known.min() < 0 or known.max() > 255 or (known % 1).any():
        return
    found, counts = np.unique(known, return_counts=True)
    codes = found[~np.isin(found, UNCLASSIFIED)]
    if len(codes) > 1 and np.isin(codes, NLCD_CODES).all() and np.diff(codes).max() > 5:
        raise InputError(
            tr("The terrain holds only NLCD land-cover classes. Give it as LAND_COVER, and elevations as TERRAIN.")
        )
    steps = np.abs(np.diff(rows))
    steps = steps[~np.isnan(steps)]
    is_rough = steps.size and steps.mean() > SHADE_ROUGHNESS * known.std()
    is_shaded = found[counts.argmax()] in FLAT_SHADES and found[-1] - found[0] >= LEAST_SHADE_RANGE and is_rough
    if is_shaded or (found[0] <= 1 and found[-1] >= 254):
        message = tr(
            "its values are whole numbers from 0 to 255, like those of a hillshade or a gray picture. Check that it "
            "holds elevations."
        )
        problems.warning(ORIGIN, "", message)


def check_zeros(heights_m: FloatArray, problems: Problems) -> None:
    """Warns of cells of exactly 0 behind a sheer step, as a mosaic or a reprojection leaves where it has no data."""
    zero = heights_m == 0
    if not zero.any() or zero.all():
        return
    if zero.mean() > 0.5 and len(np.unique(heights_m[np.abs(heights_m) > 0][:100_000])) == 1:
        return  # one shape that was drawn on a level plain
    if count := int(_gaps(heights_m, zero).sum()):
        message = tr(
            "{count:,} cells of exactly 0 lie behind a sheer step, so they look like a gap in the data. They act as a "
            "pit that shields. If they are a gap, enter 0 as the layer's additional no data value.",
            count=count,
        )
        problems.warning(ORIGIN, "", message)


def _patches(cells: BoolArray) -> tuple[IntArray, int]:
    """A number above 0 for each patch of cells that share sides, 0 for the other cells, and the highest number."""
    starts = cells.copy()
    starts[:, 1:] &= ~cells[:, :-1]
    strips = np.cumsum(starts, dtype=np.int32).reshape(cells.shape) * cells
    count, meet = int(strips.max()), cells[:-1] & cells[1:] & (starts[:-1] | starts[1:])
    return connected(count + 1, strips[:-1][meet], strips[1:][meet]).astype(np.int32)[strips], count


def _gaps(heights_m: FloatArray, zero: BoolArray) -> BoolArray:
    """The patches of zeros with a sheer step along most of their rim, or along a long straight part of it."""
    (patches, count), is_land = _patches(zero), np.abs(heights_m) > 0
    rim, sheer, straight = np.zeros((3, count + 1))
    for turns in range(4):
        height, patch, inside, outside = (np.rot90(one, turns) for one in (heights_m, patches, zero, is_land))
        line, along = np.divmod(np.flatnonzero(inside[:-2] & outside[1:-1]), height.shape[1])
        owner, step = patch[line, along], np.abs(height[line + 1, along])
        next_step = np.nan_to_num(np.abs(height[line + 2, along] - height[line + 1, along]))
        is_sheer = (step > SHEER_M) & (step > SHEER_RATIO * next_step)
        rim += np.bincount(owner, minlength=count + 1)
        sheer += np.bincount(owner[is_sheer], minlength=count + 1)
        is_high = is_sheer & (step > STRAIGHT_M)
        places = (line * (height.shape[1] + 1) + along)[is_high]
        straight[
            owner[is_high][STRAIGHT_CELLS:][places[STRAIGHT_CELLS:] - places[:-STRAIGHT_CELLS] == STRAIGHT_CELLS]
        ] = 1
    return ((sheer > SHEER_SHARE * rim) | (straight > 0))[patches]
