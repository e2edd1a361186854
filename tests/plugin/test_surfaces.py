"""The exposure, contours and combine algorithms."""

import json
import math

import builders
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays
from noise_planner.engine.foundation.problems import Problems
from noise_planner.engine.foundation.progress import SILENT
from noise_planner.engine.spatial import contours
from noise_planner.engine.spatial.frame import transform
from noise_planner.engine.spatial.geometry import Shape
from noise_planner.engine.spatial.raster import Raster
from noise_planner.plugin.vectors.zones import Zones
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProcessingUtils, QgsProject
from running import Refused, raster_file, rows, run, sampled, study_file

ACRE = 4046.8564224


def cone(path, crs=builders.LOCAL, cell=20.0, size=220):
    """90 dB at the origin, and 5 dB less for each 400 m."""
    x, y = transform(np.zeros((1, 2)), builders.LOCAL, crs)[0]
    steps = (np.arange(size) + 0.5 - size / 2) * cell
    places = transform(np.column_stack([one.ravel() for one in np.meshgrid(x + steps, y - steps)]), crs, builders.LOCAL)
    return raster_file(
        path, 90 - np.hypot(*places.T).reshape(size, size) / 80, cell, x - size * cell / 2, y + size * cell / 2, crs
    )


@pytest.mark.parametrize(
    ("crs", "cell"), [("EPSG:32614", 20), ("EPSG:3857", 26), ("EPSG:3420", 66), ("EPSG:4326", 0.00024)]
)
@pytest.mark.parametrize("block", [2048, 50])
def test_bands_of_a_cone_are_rings_with_true_acres(tmp_path, crs, cell, block, monkeypatch):
    monkeypatch.setattr(contours, "BLOCK_CELLS", block)
    results = run(
        "contours", INPUT=cone(tmp_path / "cone.tif", crs, cell), OUTPUT=tmp_path / "b.gpkg", LINES=tmp_path / "l.gpkg"
    )
    bands = rows(results["OUTPUT"])
    assert [(band["min_db"], band["max_db"]) for band in bands] == [(65, 70), (70, 75), (75, 80), (80, 85), (85, None)]
    rings = [math.pi * (outer**2 - (outer - 400) ** 2) / ACRE for outer in (2000, 1600, 1200, 800, 400)]
    assert [band["acres"] for band in bands] == pytest.approx(rings, rel=0.002)
    assert all(band["geometry"].isGeosValid() and band["geometry"].constGet().partCount() == 1 for band in bands)
    assert [line["level_db"] for line in rows(results["LINES"])] == [65, 70, 75, 80, 85]
    assert "cut by the edge" not in results["log"]


def test_a_level_on_a_boundary_belongs_to_the_band_above_and_a_cut_contour_is_reported(tmp_path):
    results = run(
        "contours", INPUT=raster_file(tmp_path / "flat.tif", np.full((10, 10), 70)), OUTPUT=tmp_path / "b.gpkg"
    )
    (band,) = rows(results["OUTPUT"])
    assert (band["min_db"], band["acres"]) == (70, pytest.approx(10000 / ACRE, rel=1e-4))
    assert "cut by the edge" in results["log"]


@given(arrays(float, (6, 7), elements=st.sampled_from([60, 65, 65, 70, 70, 72.5, 75])))
def test_bands_are_valid_and_fill_the_raster_whatever_lies_on_a_level(tmp_path_factory, values):
    with Raster(raster_file(tmp_path_factory.mktemp("bands") / "r.tif", values, west=-4e4)) as raster:
        zones = Zones.of(raster, [-math.inf, 65, 70, 75], Problems(), SILENT)
    assert all(band.geometry.isGeosValid() for band in zones.bands)
    assert sum(band.geometry.area() for band in zones.bands) == pytest.approx(4200)


def test_levels_that_are_no_numbers_are_refused(tmp_path):
    with pytest.raises(Refused, match="LEVELS"):
        run("contours", INPUT=cone(tmp_path / "cone.tif"), LEVELS="loud", OUTPUT=tmp_path / "b.gpkg")


def test_combine_adds_energy_across_grids(tmp_path):
    inputs = [cone(tmp_path / "a.tif"), cone(tmp_path / "b.tif", "EPSG:3857", 40, 150)]
    results = run("combine", INPUTS=inputs, OUTPUT=tmp_path / "sum.tif")
    assert sampled(results["OUTPUT"], (800, 0), (0, -1600)) == pytest.approx([83.01, 73.01], abs=0.01)


def test_exposure_under_a_level_flight_matches_hand_calculation(tmp_path):
    study = study_file(tmp_path / "étude 1.gpkg", **builders.overflight(day=90, night=1))
    outputs = {name: tmp_path / "résultats" / f"{name}.tif" for name in ("LDN", "LCDN", "COMBINED")}
    run("exposure", STUDY=study, EXTENT="-98.02,-97.98,37.98,38.02 [EPSG:4326]", CELL_SIZE=10, **outputs)
    # SEL 100 dB, 100 weighted events, and 0.07 dB for the impedance of air.
    assert [sampled(path, (0, 0))[0] for path in outputs.values()] == pytest.approx([70.67, 0, 70.67], abs=0.05)
    with Raster(outputs["LDN"]) as raster:
        assert (raster.metric, raster.tags["METHOD"], raster.grid.transform[1]) == ("Ldn", "refined", 10)
        assert json.loads(raster.tags["SETTINGS"])["LATERAL_MODEL"] == "current"


def test_a_study_in_degrees_gets_a_grid_in_meters_with_the_same_acres(tmp_path):
    def acres(crs):
        study = study_file(tmp_path / f"{crs[5:]}.gpkg", crs, **builders.airfield())
        return [
            band["acres"]
            for band in rows(run("exposure", STUDY=study, CELL_SIZE=25, CONTOURS=tmp_path / "c.gpkg")["CONTOURS"])
        ]

    assert acres("EPSG:4326") == pytest.approx(acres("EPSG:3420"), rel=0.01)


def test_results_load_styled(tmp_path):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    outputs = {name: QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project) for name in ("LDN", "CONTOURS")}
    results = run(
        "exposure",
        context=context,
        STUDY=study_file(tmp_path / "s.gpkg", **builders.airfield()),
        CELL_SIZE=200,
        **outputs,
    )
    renderers = {}
    for name in outputs:
        layer = QgsProcessingUtils.mapLayerFromString(results[name], context)
        context.layerToLoadOnCompletionDetails(results[name]).postProcessor().postProcessLayer(layer, context, None)
        renderers[name] = layer.renderer().type()
    assert renderers == {"LDN": "singlebandpseudocolor", "CONTOURS": "categorizedSymbol"}


@pytest.mark.parametrize("side", ["-90,900,-900,900", "-900,90,-900,900", "-900,900,-90,900", "-900,900,-900,90", None])
def test_a_surface_that_is_cut_on_any_side_is_reported_without_its_contours(tmp_path, side):
    """The pump's Ldn is 86 + 6.4 dB at 50 ft. That leaves 77 dB at 90 m, and 57 dB at 900 m."""
    pump = {"level_db": 86, "ref_ft": 50, "day_min": 900, "night_min": 540, "geometry": Shape.point(0, 0)}
    study = study_file(tmp_path / "study.gpkg", fixed_sources=[pump])
    extent = f"{side or '-900,900,-900,900'} [PROJ:{builders.LOCAL}]"
    log = run("exposure", STUDY=study, EXTENT=extent, CELL_SIZE=30, LDN=tmp_path / "ldn.tif")["log"]
    assert ("cut by the edge" in log) == bool(side)
