"""Rasters that cannot be the terrain that they are given as."""

import numpy as np
import pytest
from noise_planner.engine.foundation.problems import InputError, Problems
from noise_planner.engine.spatial.raster import Raster
from noise_planner.engine.spatial.terrain_checks import _patches, check_values, check_zeros
from reference import data
from scipy.ndimage import label

Y, X = np.mgrid[:120, :120].astype(float)
HILLS = 120 + 25 * np.sin(X / 9) * np.cos(Y / 13)


def warnings(values):
    problems = Problems()
    check_values(values, problems)
    check_zeros(values, problems)
    return " ".join(problems.lines("warning"))


@pytest.fixture
def whidbey_m():
    with Raster(data("whidbey/terrain_feet.tif")) as raster:
        return raster.read() * 0.3048


@pytest.mark.parametrize("gap", [abs(X - 60) < 2, X + Y < 30, (X == 9) & (Y == 9)], ids=["seam", "corner", "cell"])
def test_gaps_that_are_filled_with_zero_are_reported(gap):
    assert f"{gap.sum():,} cells of exactly 0" in warnings(np.where(gap, 0, HILLS))


def test_a_missing_tile_that_touches_the_sea_is_reported():
    coast = np.maximum(0, X - 10 + 3 * np.sin(Y / 3))
    assert not warnings(coast)
    assert "exactly 0" in warnings(np.where((Y < 45) & (X < 70), 0, coast))


def test_real_terrain_passes_also_in_whole_meters(whidbey_m):
    assert not warnings(whidbey_m) and not warnings(whidbey_m.round())
    assert not warnings((HILLS + 60).round())


def test_a_hillshade_is_reported(whidbey_m):
    south, east = np.gradient(whidbey_m, 76.2)
    shade = (0.707 + 0.5 * (east + south)) / np.sqrt(1 + east**2 + south**2)
    assert "hillshade" in warnings((1 + 254 * shade.clip(0)).round())


def test_land_cover_is_refused():
    with pytest.raises(InputError, match="LAND_COVER"):
        warnings(np.where(X < 40, 11.0, np.where(Y < 50, 42, 71)))


@pytest.mark.parametrize("share", [0.2, 0.6, 0.9])
def test_patches_are_those_that_scipy_finds(share):
    cells = np.random.default_rng(3).random((70, 90)) < share
    (ours, _), (theirs, count) = _patches(cells), label(cells)
    assert len(set(zip(ours.ravel(), theirs.ravel()))) == len(np.unique(ours)) == count + 1
