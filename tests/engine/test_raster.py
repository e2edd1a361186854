import builders
import numpy as np
import pytest
from noise_planner.engine.foundation import limits
from noise_planner.engine.foundation.problems import InputError, Problems
from noise_planner.engine.propagation.scene import study_terrain
from noise_planner.engine.spatial import raster
from noise_planner.engine.spatial.frame import transform
from noise_planner.engine.spatial.raster import Grid, Raster, RasterWriter
from noise_planner.engine.spatial.resample import values_at, write_sum


@pytest.fixture(params=["rasterio", "gdal"], autouse=True)
def library(request, monkeypatch):
    pytest.importorskip("rasterio" if request.param == "rasterio" else "osgeo")
    monkeypatch.setattr(raster, "uses_rasterio", lambda: request.param == "rasterio")


def saved(path, grid, values):
    with RasterWriter(path, grid, {"METRIC": "Ldn"}) as writer:
        writer.write(slice(0, grid.rows), slice(0, grid.columns), np.broadcast_to(values, (grid.rows, grid.columns)))
    return path


def plane(path, crs, cell, size):
    """A raster around the origin whose value is 60 plus 1 for each km east and 2 for each km north."""
    x, y = transform(np.zeros((1, 2)), builders.LOCAL, crs)[0]
    grid = Grid.north_up(crs, x - cell * size / 2, y + cell * size / 2, (cell, cell), size, size)
    places = transform(grid.points(*np.indices((size, size))), crs, builders.LOCAL)
    return saved(path, grid, (60 + places @ (0.001, 0.002)).reshape(size, size))


def at(path, x, y):
    with Raster(path) as opened:
        return float(
            values_at(opened, *opened.grid.indexes(transform(np.array([(x, y)]), builders.LOCAL, opened.grid.crs)))[0]
        )


def summed(tmp_path, paths, **options):
    problems = Problems()
    with Raster(paths[0]) as first, Raster(paths[1]) as second:
        write_sum([first, second], tmp_path / "sum.tif", {}, problems, **options)
    return tmp_path / "sum.tif", problems


def test_values_nodata_and_tags_come_back(tmp_path):
    values = np.array([[1.5, np.nan], [0, 99]])
    with Raster(saved(tmp_path / "é ü.tif", Grid.north_up("EPSG:32614", 5, 9, (2, 2), 2, 2), values)) as opened:
        assert np.array_equal(opened.read(), values, equal_nan=True)
        assert (opened.metric, opened.grid.bounds) == ("Ldn", (5, 5, 9, 9))


def test_a_file_that_is_no_raster_is_refused(tmp_path):
    (tmp_path / "notes.tif").write_text("not a picture")
    with pytest.raises(InputError, match="cannot be read as a raster"):
        Raster(tmp_path / "notes.tif")


def test_equal_fields_on_different_grids_add_3_db(tmp_path):
    inputs = [plane(tmp_path / "a.tif", "EPSG:4326", 0.001, 60), plane(tmp_path / "b.tif", "EPSG:3420", 200, 70)]
    assert at(summed(tmp_path, inputs)[0], 1000, -300) == pytest.approx(60.4 + 3.0103, abs=0.002)


def test_a_raster_that_ends_while_still_loud_is_reported(tmp_path):
    inputs = [plane(tmp_path / "a.tif", builders.LOCAL, 100, 10), plane(tmp_path / "b.tif", builders.LOCAL, 100, 40)]
    path, problems = summed(tmp_path, inputs)
    assert at(path, 1500, 0) == pytest.approx(61.5, abs=0.002)
    assert "a.tif: the raster covers only part" in str(problems.of("warning")[0])
    assert np.isnan(at(summed(tmp_path, inputs, where_all=True)[0], 1500, 0))


@pytest.mark.parametrize(("crs", "cell"), [("EPSG:4326", 0.001), ("EPSG:3420", 300), ("EPSG:3857", 100)])
@pytest.mark.parametrize("most_cells", [10**6, 900])
def test_terrain_is_read_in_any_crs_and_unit(tmp_path, crs, cell, most_cells, monkeypatch):
    monkeypatch.setattr(limits, "TERRAIN_CELLS", most_cells)
    terrain = study_terrain(builders.study(**builders.airfield()), plane(tmp_path / "dem.tif", crs, cell, 90), 0.3048)
    x, y = np.array([1000.0, 30000.0]), np.array([500.0, 0.0])
    assert terrain.at(x, y)[0] == pytest.approx(62 * 0.3048, abs=0.001)
    assert terrain.covers(x, y).tolist() == [True, False]


def test_holes_and_undeclared_nodata_in_terrain_take_the_nearest_height(tmp_path):
    study, grid = builders.study(**builders.airfield()), Grid.north_up(builders.LOCAL, 0, 100, (100, 100), 1, 3)
    terrain = study_terrain(study, saved(tmp_path / "dem.tif", grid, np.array([[200, np.nan, -32768]])))
    assert terrain.at(np.array([150.0, 250.0]), np.array([50.0, 50.0])).tolist() == [200, 200]
    assert "impossible elevations" in str(study.problems.of("warning")[0])


def test_terrain_of_another_place_is_refused(tmp_path):
    path = saved(tmp_path / "dem.tif", Grid.north_up("EPSG:4326", 2, 48, (0.01, 0.01), 5, 5), 10.0)
    with pytest.raises(InputError, match="does not reach"):
        study_terrain(builders.study(**builders.airfield()), path)
