"""Flights behind a few barriers are summed with those in the open, and no shadow may be lost by that."""

import builders
import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from noise_planner.engine.analysis.exposure import Exposure
from noise_planner.engine.foundation.progress import SILENT
from noise_planner.engine.grid.blocks import Block
from noise_planner.engine.grid.runner import Runner
from noise_planner.engine.grid.shadows import short
from noise_planner.engine.sources.options import GroundModelOptions, Options, ShieldingOptions
from noise_planner.engine.spatial.geometry import Bounds, Shape
from noise_planner.engine.spatial.raster import Grid
from noise_planner.engine.spatial.terrain import Terrain

GRID = Grid.north_up(builders.LOCAL, -1000, 1500, (25, 25), 97, 129)  # its last column is the lattice's last
FLIGHTS = {
    "runways": [{"name": "09", "reverse": "27", "geometry": Shape.line([(0, 0), (3000, 0)])}],
    "operations": [
        {"profile": f"F-16C {kind}", "runway": "09", "day": 40, "night": 2}
        for kind in ("afterburner departure", "arrival")
    ],
}
Y, X = np.mgrid[4000:-4000:-50, -4000:6000:50]
SLOPES = Terrain.from_array(
    15 * np.sin(X / 170) * np.cos(Y / 130) * (np.abs(Y) > 200), Bounds(-4000, -4000, 6000, 4000)
)
FLAT = Options(propagation=GroundModelOptions("flat"), shielding=ShieldingOptions(shield_terrain=False))


def wall(start, end, height_m=8):
    return {"height_m": height_m, "geometry": Shape.line([start, end])}


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.integers(0, 10_000), st.booleans())
def test_every_cell_that_tracing_finds_shielded_is_among_the_shadows(seed, is_hilly):
    random = np.random.default_rng(seed)
    start = random.uniform((-800, -700), (2000, 1300))
    barrier = wall(tuple(start), tuple(start + random.uniform(-500, 500, 2)), random.uniform(3, 20))
    scene = builders.scene(terrain=SLOPES if is_hilly else None, options=FLAT, barriers=[barrier], **FLIGHTS)
    block = Block.of(GRID, slice(0, GRID.rows), slice(0, GRID.columns), scene.site)
    flight = scene.sources[seed % 2].emitter
    shielded = np.flatnonzero(flight.exposure(block.receivers) < 0.999 * flight.unshielded.exposure(block.receivers))
    assume(len(shielded))
    flights, cells = short.short_shadows(block, [flight], SILENT)
    assert flights == {flight} and np.isin(shielded, cells).all()


@pytest.mark.parametrize("most_cells", [short.MOST_CELLS, 0], ids=["summed", "each on its own"])
@pytest.mark.parametrize("north_m", [40, 900], ids=["beside the runway", "far from it"])
def test_the_surface_is_the_exact_one_in_the_shadow_too(north_m, most_cells, monkeypatch):
    monkeypatch.setattr(short, "MOST_CELLS", most_cells)
    walled, bare = (builders.scene(barriers=one, **FLIGHTS) for one in ([wall((0, north_m), (900, north_m), 12)], []))
    fast, exact, in_the_open = (
        Runner(is_exact).arrays(GRID, scene.site, Exposure(scene))["ldn"]
        for is_exact, scene in ((False, walled), (True, walled), (True, bare))
    )
    shadow = in_the_open - exact > 1
    assert shadow.sum() > 20
    assert np.abs(fast - exact)[shadow].max() < 0.2 and np.percentile(np.abs(fast - exact), 99.9) < 0.2


def test_a_distant_wall_leaves_most_cells_to_the_sum():
    scene = builders.scene(barriers=[wall((0, 1200), (900, 1200), 4)], **FLIGHTS)
    block = Block.of(GRID, slice(0, GRID.rows), slice(0, GRID.columns), scene.site)
    assert 0 < len(short.short_shadows(block, [scene.sources[0].emitter], SILENT)[1]) < GRID.cells / 10


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.integers(0, 10_000))
def test_the_shadows_of_point_sources_are_traced_in_any_direction(seed):
    random = np.random.default_rng(seed)
    places = random.uniform((-500, -500), (1700, 1000), (2, 2))
    machines = [
        {"level_db": 110, "ref_ft": 50, "day_min": 900, "night_min": 0, "geometry": Shape.point(*one)} for one in places
    ]
    ends = places[0] + random.uniform(-150, 150, (2, 2, 2))
    scene = builders.scene(fixed_sources=machines, barriers=[wall(*map(tuple, one)) for one in ends[: 1 + seed % 2]])
    fast, exact = (Runner(is_exact).arrays(GRID, scene.site, Exposure(scene))["ldn"] for is_exact in (False, True))
    assert np.abs(fast - exact).max() < 0.2
