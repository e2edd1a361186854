"""The ground under paths, against a calculation of each path on its own in double precision."""

import builders
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from noise_planner.engine.propagation.ground import profiles
from noise_planner.engine.propagation.ground.cover import GRASS, WATER, ClassGrid, Cover
from noise_planner.engine.propagation.ground.effect import GroundEffect, Sound
from noise_planner.engine.propagation.shielding.attenuation import path_difference
from noise_planner.engine.sources.aircraft.atmosphere import BANDS_HZ, STANDARD_DAY
from noise_planner.engine.sources.source import Receivers
from noise_planner.engine.spatial.geometry import Bounds
from noise_planner.engine.spatial.terrain import Terrain
from scipy.ndimage import map_coordinates

QUICK = settings(max_examples=10, deadline=None, derandomize=True)
CELL_M, CELLS = 50, 100


def landscape(random, count=60):
    row, column = np.indices((CELLS, CELLS))
    heights = 40 * np.sin(row / random.uniform(3, 9)) * np.cos(column / random.uniform(3, 9)) + 0.5 * row
    terrain = Terrain.from_array(heights, Bounds(0, 0, CELL_M * CELLS, CELL_M * CELLS))
    ground = profiles.Ground(
        terrain, Cover((ClassGrid((heights < 15).astype(np.uint8), terrain.placement),), (GRASS, WATER))
    )
    near, far = random.uniform(100, 4900, (2, count, 2))
    sources = np.vstack([far.T, terrain.at(*far.T) + random.choice([2, 30, 300], count)]).astype(np.float32)
    return ground, sources, Receivers.at(near, terrain.at(*near.T))


@QUICK
@given(st.integers(0, 10_000), st.sampled_from([32, profiles.MOST_STATIONS]), st.sampled_from([200, 10**6]))
def test_the_plane_the_crest_and_the_cover_are_those_of_each_path(seed, stations, working_size):
    ground, sources, receivers = landscape(np.random.default_rng(seed))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(profiles, "WORKING_SIZE", working_size)
        found = ground.profiles(sources, receivers, stations)
    even = np.linspace(0, 1, stations)
    share = 3 * even**2 - 2 * even**3
    borders = np.concatenate([[0], (share[1:] + share[:-1]) / 2, [1]])
    assert (found.path_difference_m > 0).any() and not (found.path_difference_m > 0).all()
    for at, source in enumerate(sources.T.astype(float)):
        ear = np.array([receivers.x[at], receivers.y[at], receivers.z[at]], dtype=float)
        x, y, sight = ear[:, None] + share * (source - ear)[:, None]
        cells = [CELLS - 0.5 - y / CELL_M, x / CELL_M - 0.5]
        heights, along_m = (
            map_coordinates(ground.terrain.heights.astype(float), cells, order=1),
            np.hypot(*(source - ear)[:2]),
        )
        rise, foot = np.polyfit(share, heights, 1, w=np.sqrt(np.diff(borders)))
        cosine = np.cos(np.arctan(rise / along_m))
        assert found.receiver_m[at] == pytest.approx(max((ear[2] - foot) * cosine, 5 * builders.FT), abs=0.02)
        assert found.source_m[at] == pytest.approx(max((source[2] - foot - rise) * cosine, 1), abs=0.05)
        crest = 1 + np.argmax((heights - sight)[1:-1] / np.sqrt(share * (1 - share))[1:-1])
        top = np.array([x[crest], y[crest], heights[crest]])
        longer_m = np.linalg.norm(top - ear) + np.linalg.norm(source - top) - np.linalg.norm(source - ear)
        assert found.path_difference_m[at] == pytest.approx(longer_m * (top[2] > sight[crest]), rel=5e-3, abs=2e-3)
        if np.abs(np.array(cells) % 1 - 0.5).min() > 1e-4:  # or rounding decides a station's cell
            wet = ground.cover.grids[0].classes[tuple(np.rint(cells).astype(int))]
            sine = (found.source_m[at] + found.receiver_m[at]) / found.distance_m[at]
            reach = min(340 / 400 / sine**2 / along_m, 1)
            expected = [wet @ np.diff(borders), wet @ np.diff(np.minimum(borders, reach)) / reach]
            assert found.shares[WATER][:, at] == pytest.approx(expected, abs=2e-3)


@QUICK
@given(st.integers(0, 10_000))
def test_spectra_that_are_traced_together_each_keep_their_own_gain(seed):
    random = np.random.default_rng(seed)
    ground, sources, receivers = landscape(random)
    spectra = [tuple((80 + tilt * np.log2(BANDS_HZ / 500)).tolist()) for tilt in (-9, 0, 4)]
    effects = [GroundEffect(ground, Sound(bands, 90.0, STANDARD_DAY, True), 32) for bands in spectra]
    alone, which = (
        np.array([one.gain_db(sources, receivers) for one in effects]),
        random.integers(3, size=len(receivers)),
    )
    assert np.ptp(alone, axis=0).max() > 1
    assert effects[0].gains_db(effects, which, sources, receivers) == pytest.approx(np.choose(which, alone), abs=1e-4)


def test_single_precision_holds_the_path_difference_of_a_low_crest_far_away():
    sizes_m = np.array([[20_000], [8000], [10], [0], [0]], dtype=np.float32)
    assert path_difference(*sizes_m) == pytest.approx([10**2 / 2 * (1 / 8000 + 1 / 12_000)], rel=1e-4)
