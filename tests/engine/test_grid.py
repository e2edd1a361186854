from dataclasses import dataclass

import builders
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from noise_planner.engine.analysis.exposure import Exposure
from noise_planner.engine.foundation.problems import InputError
from noise_planner.engine.foundation.progress import SILENT, Canceled, Progress
from noise_planner.engine.grid import flights as flights_module
from noise_planner.engine.grid import runner as runner_module
from noise_planner.engine.grid.blocks import Block
from noise_planner.engine.grid.cache import Cache
from noise_planner.engine.grid.executors import Executor
from noise_planner.engine.grid.plan import GridRequest
from noise_planner.engine.grid.runner import Runner
from noise_planner.engine.sources.ground.fixed import PointSource
from noise_planner.engine.sources.options import GroundModelOptions, Options, ShieldingOptions
from noise_planner.engine.sources.source import Emitter
from noise_planner.engine.spatial.geometry import Bounds, Shape, distance_to_legs, straightened
from noise_planner.engine.spatial.raster import Grid
from noise_planner.engine.spatial.terrain import Terrain

GRID = Grid.north_up(builders.LOCAL, -6000, 7000, (75, 75), 150, 210)
FLAT_GROUND = Options(shielding=ShieldingOptions(shield_terrain=False), propagation=GroundModelOptions("flat"))


def hills(height_m=120):
    y, x = np.mgrid[0:200, 0:260]
    heights = height_m * np.clip(np.sin(x / 9) * np.cos(y / 7) + 0.2 * np.sin(x * y), 0, None) * (np.abs(y - 115) > 8)
    return Terrain.from_array(heights, Bounds(-7000, -6000, 11200, 8000))


def surface(scene, runner=None, grid=GRID):
    return (runner or Runner()).arrays(grid, scene.site, Exposure(scene))["ldn"]


def assert_near_exact(scene, runner=None):
    exact = surface(scene, Runner(exact=True))
    misses = np.abs(surface(scene, runner) - exact)[exact > 55]
    assert len(misses) > 2000
    assert np.percentile(misses, 99.9) < 0.2
    assert misses.max() < 0.5


@dataclass(frozen=True, eq=False)
class Bell(Emitter):
    """120 dB at 1 m, falling by 6 dB for each doubling."""

    place: tuple

    def exposure(self, receivers):
        x, y, z = self.place
        return 1e12 / np.maximum((receivers.x - x) ** 2 + (receivers.y - y) ** 2 + (receivers.z - z) ** 2, 1)

    def outline(self):
        return np.array([[self.place, self.place]])


@pytest.mark.parametrize("method", ["noisemap", "doc29"])
@pytest.mark.parametrize("terrain", [None, hills()], ids=["flat", "hills"])
def test_the_fast_path_stays_near_the_exact_one(method, terrain):
    assert_near_exact(builders.scene(terrain=terrain, options=FLAT_GROUND, **builders.airfield(method)))


@settings(max_examples=15)
@given(
    st.lists(
        st.tuples(st.floats(-6500, 10000), st.floats(-4500, 7500), st.floats(0, 400), st.floats(-40, 20)),
        min_size=1,
        max_size=4,
    )
)
def test_no_small_source_hides_between_coarse_nodes(bells):
    site = builders.scene(**builders.airfield()).site
    block = Block.of(GRID, slice(0, GRID.rows), slice(0, GRID.columns), site)
    weighted = [(Bell(bell[:3]), 10 ** (bell[3] / 10)) for bell in bells]
    y, x = np.meshgrid(7000 - 37.5 - 75 * np.arange(150), -6000 + 37.5 + 75 * np.arange(210), indexing="ij")
    by_hand = sum(
        10 ** (12 + db / 10) / np.maximum((x - bx) ** 2 + (y - by) ** 2 + (1.524 - bz) ** 2, 1)
        for bx, by, bz, db in bells
    )
    misses = np.abs(10 * np.log10(Runner().energy(block, weighted, SILENT) / by_hand))
    assert misses[by_hand > 10**5].max(initial=0) < 0.2


def test_a_cell_has_the_level_of_a_receiver_at_its_center():
    scene = builders.scene(
        terrain=hills(), **builders.airfield(), receivers=builders.points(GRID.points([40], [160])[0])
    )
    assert surface(scene, Runner(exact=True))[40, 160] == pytest.approx(builders.levels(scene)[0], abs=0.01)


def test_the_number_of_threads_changes_nothing():
    scene = builders.scene(terrain=hills(), **builders.airfield())
    assert (surface(scene, Runner(executor=Executor(1))) == surface(scene, Runner(executor=Executor(5)))).all()


def test_blocks_join_without_seams(monkeypatch):
    monkeypatch.setattr(runner_module, "BLOCK_CELLS", 67)
    assert_near_exact(builders.scene(terrain=hills(), options=FLAT_GROUND, **builders.airfield()))


@pytest.mark.parametrize("shape", [(1, 1), (1, 40), (33, 2), (34, 65)])
def test_a_grid_of_any_shape_is_filled(shape):
    scene, grid = builders.scene(**builders.airfield()), Grid.north_up(builders.LOCAL, 0, 500, (50, 50), *shape)
    assert surface(scene, grid=grid) == pytest.approx(surface(scene, Runner(exact=True), grid), abs=0.2)


@pytest.mark.parametrize("exact", [False, True])
def test_canceling_stops_the_run(exact):
    scene, seen = builders.scene(**builders.airfield()), []
    with pytest.raises(Canceled):
        Runner(exact).arrays(GRID, scene.site, Exposure(scene), Progress(seen.append, lambda: max(seen, default=0) > 0))
    assert max(seen) < 1


@given(st.lists(st.tuples(*[st.integers(-2, 2)] * 3), min_size=2, max_size=12), st.integers(0, 11))
def test_straightened_legs_lie_where_they_did(steps, gap):
    path = 100.0 * np.cumsum(steps, axis=0)
    legs = np.stack([path[:-1], path[1:]], axis=1)
    legs[gap:] += 50
    places = np.random.default_rng(1).uniform(-800, 800, (50, 3))
    assert distance_to_legs(places, straightened(legs)) == pytest.approx(distance_to_legs(places, legs), abs=0.01)


ROAD = {"adt": 60000, "heavy_pct": 5, "speed_mph": 55, "geometry": Shape.line([(-1500, 0), (1500, 30)])}
RUNUP = {"aircraft": "F-16C", "power": 90, "heading": 37, "day_min": 60, "night_min": 0, "geometry": Shape.point(9, 4)}


@pytest.mark.parametrize("layers", [{"roads": [ROAD]}, {"runups": [RUNUP]}, builders.airfield("doc29")])
@pytest.mark.parametrize("cell_m", [2, 10, 50])
def test_a_lone_source_is_near_exact_in_small_cells_too(layers, cell_m):
    scene = builders.scene(**layers)
    grid = Grid.north_up(builders.LOCAL, -100 * cell_m, 100 * cell_m, (cell_m, cell_m), 200, 200)
    exact = surface(scene, Runner(exact=True), grid)
    misses = np.abs(surface(scene, grid=grid) - exact)[exact > 55]
    assert np.percentile(misses, 99.9) < 0.2 and misses.max() < 0.5


class TestPlan:
    def test_the_grid_grows_until_the_lowest_contour_closes(self):
        scene = builders.scene(**builders.airfield())
        levels = surface(scene, grid=Exposure(scene).grid(GridRequest(cell_m=100)))
        assert levels.max() > 85
        assert max(levels[[0, -1]].max(), levels[:, [0, -1]].max()) < 65

    def test_cells_are_true_meters_in_any_crs(self):
        exposure = Exposure(builders.scene(**builders.airfield()))
        assert exposure.grid(GridRequest("EPSG:3420", 30.48)).transform[1] == pytest.approx(100, abs=0.001)
        # Web Mercator stretches by 1 / cos 38 degrees here, to within the flattening of the earth.
        assert exposure.grid(GridRequest("EPSG:3857", 100)).transform[1] == pytest.approx(126.9, abs=0.3)

    def test_a_grid_past_the_limit_is_refused_with_a_cell_size_that_fits(self):
        exposure, extent = Exposure(builders.scene(**builders.airfield())), (Bounds(0, 0, 90000, 90000), builders.LOCAL)
        with pytest.raises(InputError, match="CELL_SIZE to 5 m"):
            exposure.grid(GridRequest(None, 1, extent))
        assert exposure.grid(GridRequest(None, 5, extent)).cells == 18000**2

    @pytest.mark.parametrize(("autos", "cell_m", "warned"), [(3000, None, False), (3000, 50, True), (1, 50, False)])
    def test_cells_are_fine_enough_for_a_road_or_are_warned_of(self, autos, cell_m, warned):
        road = {"autos": autos, "medium": 0, "heavy": 0, "speed_mph": 50, "geometry": Shape.line([(0, 0), (2e4, 1e4)])}
        scene = builders.scene(roads=[road])
        assert Exposure(scene).grid(GridRequest(cell_m=cell_m)).transform[1] <= (cell_m or 20)
        assert any(one.field == "CELL_SIZE" for one in scene.site.problems) == warned

    def test_a_study_with_no_sources_is_refused(self):
        with pytest.raises(InputError, match="no source"):
            Exposure(builders.scene(receivers=builders.points((0, 0)))).grid()


def plants(terrain=None, **changes):
    """A loud plant, to which the changes apply, and a quieter one."""
    loud = {"level_db": 130, "ref_ft": 50, "day_min": 600, "night_min": 0, "geometry": Shape.point(0, 0)}
    quiet = {**loud, "level_db": 105, "geometry": Shape.point(3000, 1000)}
    return builders.scene(terrain=terrain, options=FLAT_GROUND, fixed_sources=[{**loud, **changes}, quiet])


class TestCache:
    @pytest.fixture
    def cached(self, tmp_path):
        runner = Runner(cache=Cache(tmp_path))
        surface(plants(hills()), runner)
        return runner

    @pytest.fixture
    def computed(self, cached, monkeypatch):
        """The sources whose exposure is asked for, once the cache is filled."""
        sources, original = set(), PointSource.exposure
        monkeypatch.setattr(
            PointSource, "exposure", lambda self, receivers: sources.add(self) or original(self, receivers)
        )
        return sources

    def test_other_counts_compute_nothing(self, cached, computed):
        scene = plants(hills(), day_min=900)
        surface(scene, cached)
        assert computed == set()
        assert_near_exact(scene, cached)

    def test_a_moved_source_is_the_only_one_computed(self, cached, computed):
        scene = plants(hills(), geometry=Shape.point(500, 900))
        surface(scene, cached)
        assert len(computed) == 1
        assert_near_exact(scene, cached)

    def test_a_source_that_was_drowned_out_is_refined_when_it_is_left_alone(self, cached):
        assert_near_exact(plants(hills(), day_min=0), cached)

    def test_other_levels_or_terrain_are_never_answered_from_it(self, cached):
        assert_near_exact(plants(hills(600)), cached)
        assert_near_exact(plants(hills(), level_db=131), cached)

    def test_damaged_or_swapped_files_are_computed_again(self, cached, tmp_path):
        first, second = tmp_path.iterdir()
        data = first.read_bytes()
        first.write_bytes(data[:9000] + bytes(40000) + data[49000:])
        second.write_bytes(data)
        assert_near_exact(plants(hills()), cached)

    def test_it_stays_within_its_size_and_leaves_other_files_alone(self, tmp_path):
        (tmp_path / "notes.txt").write_text("mine")
        surface(plants(), Runner(cache=Cache(tmp_path, 100_000)))
        assert 0 < sum(path.stat().st_size for path in tmp_path.glob("*.surface")) <= 100_000
        assert (tmp_path / "notes.txt").exists()

    def test_a_folder_that_cannot_be_written_costs_only_the_reuse(self, tmp_path):
        (tmp_path / "file").touch()
        assert_near_exact(plants(), Runner(cache=Cache(tmp_path / "file" / "cache")))


def test_the_large_tiles_of_many_flights_give_the_exact_surface(monkeypatch):
    monkeypatch.setattr(flights_module, "LARGER_FROM_SEGMENTS", 1)
    scene = builders.scene(terrain=hills(), options=FLAT_GROUND, **builders.airfield())
    grid = Grid.north_up(builders.LOCAL, -9000, 8000, (30, 30), 513, 600)
    fast, exact = (Runner(is_exact).arrays(grid, scene.site, Exposure(scene))["ldn"] for is_exact in (False, True))
    assert np.percentile(np.abs(fast - exact)[exact > 55], 99.9) < 0.2
