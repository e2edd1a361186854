"""Contours and files with whatever libraries this Python has: CI also runs these on those of QGIS for macOS."""

import sys
from pathlib import PureWindowsPath

import builders
import numpy as np
import pytest
from noise_planner.engine.foundation.databases import sqlite_uri
from noise_planner.engine.foundation.folders import hidden_folder
from noise_planner.engine.spatial import raster
from noise_planner.engine.spatial.contours import trace_array


def signed_area(ring):
    x, y = ring.T
    return (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2


def test_a_cones_bands_are_rings_with_holes_and_its_lines_are_closed_circles():
    grid = raster.Grid.north_up(builders.LOCAL, -1000, 1000, (10, 10), 200, 200)
    values = (80 - np.hypot(*grid.points(*np.indices((200, 200))).T) / 50).reshape(200, 200).astype(np.float32)
    values[:5, :5] = np.nan
    found = trace_array(grid, values, [65, 70])  # at 750 m and 500 m
    (ring,), (disc,) = (band.parts for (band,) in found.bands)
    assert [abs(signed_area(one)) for one in (*ring, *disc)] == pytest.approx(
        np.pi * np.array([750, 500, 500]) ** 2, rel=1e-3
    )
    for (line,), radius_m in zip(found.lines, (750, 500)):
        (path,) = line.paths
        assert np.hypot(*path.T) == pytest.approx(radius_m, abs=0.1)
        assert all((one[0] == one[-1]).all() for one in (path, *ring))


def test_cells_without_a_value_are_left_out_of_a_band():
    values = np.full((10, 10), 70, np.float32)
    values[:, 5:] = np.nan
    ((band,),) = trace_array(raster.Grid.north_up(builders.LOCAL, 0, 0, (1, 1), 10, 10), values, [65]).bands
    assert abs(signed_area(band.paths[0])) == pytest.approx(4.5 * 10)  # from the edge to the last known centers


@pytest.mark.parametrize("error", ["ImportError('DLL load failed')", "ValueError('numpy.dtype size changed')"])
def test_a_rasterio_that_fails_to_load_gives_way_to_gdal(tmp_path, monkeypatch, request, error):
    pytest.importorskip("osgeo")
    (tmp_path / "rasterio.py").write_text(f"raise {error}")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "rasterio", raising=False)
    raster.uses_rasterio.cache_clear()
    request.addfinalizer(raster.uses_rasterio.cache_clear)
    with monkeypatch.context() as outside_qgis:
        outside_qgis.delitem(sys.modules, "osgeo.gdal", raising=False)
        assert not raster.uses_rasterio()
    grid = raster.Grid.north_up("EPSG:32614", 0, 0, (1, 1), 1, 1)
    with raster.RasterWriter(tmp_path / "a.tif", grid, {}) as writer:
        writer.write(slice(0, 1), slice(0, 1), np.array([[65.0]]))
    with raster.Raster(tmp_path / "a.tif") as written:
        assert written.read().tolist() == [[65]]


def test_sqlite_is_given_a_network_share_without_a_host_name():
    uri = sqlite_uri(PureWindowsPath(r"\\server\share\My base #2.gpkg"), "mode=ro")
    assert uri == "file:////server/share/My%20base%20%232.gpkg?mode=ro"


def test_a_hidden_folder_has_the_rights_of_any_other(tmp_path):
    (tmp_path / "plain").mkdir()
    with hidden_folder(tmp_path) as folder:
        assert folder.stat().st_mode == (tmp_path / "plain").stat().st_mode
    assert not folder.exists()


def test_a_value_in_double_precision_just_under_a_level_is_traced_as_on_it():
    grid = raster.Grid.north_up(builders.LOCAL, 0, 0, (1, 1), 2, 2)
    assert len(trace_array(grid, np.array([[60, 65 - 1e-9], [60, 60]]), [65]).bands[0]) == 1
