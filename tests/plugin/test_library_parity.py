"""The library reads a GeoPackage as QGIS does, and gives the results of the algorithms."""

import contextlib
import json
import math
import shutil
import sqlite3

import builders
import numpy as np
import pytest
from noise_planner import engine
from noise_planner.engine.spatial.geometry import Shape
from noise_planner.engine.spatial.raster import Raster, RasterWriter
from noise_planner.engine.study import geopackage
from noise_planner.engine.study.geopackage import open_geopackage
from noise_planner.plugin.study.study_file import layer_names
from noise_planner.plugin.vectors.layers import Layer, open_layer
from osgeo import gdal, ogr, osr
from reference import ROOT
from running import raster_file, rows, run, study_file

RELEASED = ROOT / "tests" / "fixtures" / "study-v1.gpkg"
PUMP = {"name": "Pump", "level_db": 86, "ref_ft": 50, "day_min": 900, "night_min": 540, "geometry": Shape.point(0, 0)}
GEOMETRIES = [
    "POINT ZM (1 2 3 4)",
    "MULTIPOINT M ((1 2 3), (4 5 6))",
    "MULTILINESTRING Z ((0 0 1, 5 5 1), (7 7 2, 9 9 2))",
    "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 1, 8 4, 5 1)))",
    "CIRCULARSTRING Z (0 0 1, 40 30 1, 100 7 1, 130 -20 1, 170 3 1)",
    "CIRCULARSTRING (0 0, 1 1, 2 2)",
    "MULTICURVE (COMPOUNDCURVE ((-50 0, 0 0), CIRCULARSTRING (0 0, 40 30, 100 7)))",
    "MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 40 30, 100 7), (100 7, 0 0))))",
    "GEOMETRYCOLLECTION (POINT (1 1), LINESTRING (0 0, 3 3))",
    "POINT EMPTY",
    "LINESTRING EMPTY",
]


@pytest.fixture
def pump(tmp_path):
    return study_file(tmp_path / "étude #1.gpkg", fixed_sources=[PUMP], receivers=builders.points((30.48, 0)))


def sql(path, *statements):
    dataset = gdal.OpenEx(str(path), gdal.OF_UPDATE)
    for statement in statements:
        dataset.ExecuteSQL(statement)


def assert_same_table(path, name):
    theirs = Layer(open_layer(path, name), name).table()
    with open_geopackage(path) as file:
        ours = file.table(name)
    assert (ours.fields, ours.crs, len(ours.rows)) == (theirs.fields, theirs.crs, len(theirs.rows))
    for our, their in zip(ours.rows, theirs.rows):
        assert (our.id, our.values, our.shape and our.shape.kind) == (*their[:2], their.shape and their.shape.kind)
        if their.shape:
            assert list(map(len, our.shape.parts)) == list(map(len, their.shape.parts))
            np.testing.assert_allclose(our.shape.vertices, their.shape.vertices, rtol=0, atol=1e-6)


def test_the_released_study_gives_the_tables_that_qgis_does(tmp_path):
    path = shutil.copy(RELEASED, tmp_path)
    with open_geopackage(path) as file:
        assert (file.contents.layer_names(), file.contents.stamp) == (layer_names(path), "1")
    for name in layer_names(path, with_empty=False).values():
        assert_same_table(path, name)


@pytest.mark.parametrize("code", [2276, None])
def test_every_kind_of_geometry_is_read_as_qgis_reads_it(code, tmp_path):
    path, crs = tmp_path / "shapes.gpkg", osr.SpatialReference()
    crs.ImportFromEPSG(code or 4326)
    dataset = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    layer = dataset.CreateLayer("Odd name", crs if code else None, options=["FID=OBJECTID", "GEOMETRY_NAME=Shape"])
    for text in GEOMETRIES:
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetGeometry(ogr.CreateGeometryFromWkt(text))
        layer.CreateFeature(feature)
    del layer, dataset
    assert_same_table(path, "Odd name")


def test_surfaces_contours_and_receivers_equal_those_of_the_algorithms(tmp_path):
    parcel = {"name": "Far", "geometry": Shape.polygon([(0, -9000), (500, -9000), (500, -8000)])}
    blast = {"name": "Pit", "charge_lb": 20, "day": 10, "night": 0, "geometry": Shape.point(0, 900)}
    places = builders.points((4000, 300), (0, 600))
    path = study_file(
        tmp_path / "s.gpkg", "EPSG:3857", **builders.airfield(), blasts=[blast], land_use=[parcel], receivers=places
    )
    terrain = raster_file(tmp_path / "ground.tif", np.arange(100).reshape(10, 10) * 5, 8000, -40000, 40000, metric="")
    shared = {"STUDY": path, "TERRAIN": terrain, "TERRAIN_UNIT": 1, "FOCUS_PCT": 20}
    study = engine.open_study(path, terrain=terrain, terrain_unit="ft", focus_pct=20)
    rasters = {name: tmp_path / f"{name}.tif" for name in ("LDN", "LCDN", "COMBINED")}
    run("exposure", **shared, **rasters, CELL_SIZE=400, CACHE=False, CONTOURS=tmp_path / "bands.gpkg")
    surfaces = study.exposure(cell_m=400)
    for name, theirs in rasters.items():
        with Raster(surfaces.write(tmp_path / "ours.tif", name)) as ours, Raster(theirs) as their:
            assert (ours.grid, ours.tags) == (their.grid, their.tags)
            np.testing.assert_allclose(ours.read(), their.read(), atol=1e-4)
    acres = {row["min_db"]: row["acres"] for row in rows(tmp_path / "bands.gpkg")}
    assert len(acres) > 1
    assert {band.min_db: band.acres for band in surfaces.contours()} == pytest.approx(acres, rel=1e-4)
    run("receivers", **shared, OUTPUT=tmp_path / "levels.gpkg", EVENTS=tmp_path / "events.gpkg")
    found = study.receivers()
    assert [(row.name, row.ldn, row.lcdn, row.combined) for row in found] == [
        (row["name"], row["ldn"], row["lcdn"], row["combined"]) for row in rows(tmp_path / "levels.gpkg")
    ]
    assert [(event.source, event.sel_db, event.level_db) for row in found for event in row.events] == [
        (row["source"], row["sel_db"], row["ldn"]) for row in rows(tmp_path / "events.gpkg")
    ]
    with pytest.raises(engine.InputError, match="is an input"):
        surfaces.write(terrain)


def test_a_contour_has_its_true_area_in_web_mercator(pump):
    study = engine.open_study(pump)
    bands = study.exposure(4, crs=3857, levels=[75]).contours()
    radius_m = 15.24 * 10 ** ((86 + 6.4 - 75) / 20)
    assert bands[0].acres == pytest.approx(math.pi * radius_m**2 / 4046.856, rel=0.02)
    (feature,) = json.loads(json.dumps(bands.__geo_interface__))["features"]
    assert feature["properties"] == {"min_db": 75, "max_db": None, "acres": bands[0].acres}
    drawn, (house,) = ogr.CreateGeometryFromJson(json.dumps(feature["geometry"])), study.receivers()
    assert drawn.Contains(ogr.CreateGeometryFromWkt(f"POINT ({house.longitude} {house.latitude})"))
    study.exposure(20).contours([30])
    assert "cut by the edge" in str(study.warnings[-1])


def test_levels_are_named_for_their_metric_and_a_refused_metric_leaves_the_others(tmp_path):
    path = study_file(tmp_path / "s.gpkg", **builders.overflight(day=10), receivers=builders.points((0, 0)))
    study = engine.open_study(path)
    with pytest.raises(engine.InputError):
        study.receivers("NEF")  # the aircraft has no EPNL curves
    (row,) = study.receivers("leq24")
    impedance_db = 10 * math.log10(416.86 / 409.81)  # of standard air at sea level
    assert row.leq24 == pytest.approx(100 + impedance_db + 10 - 49.4, abs=0.05)
    assert not hasattr(row, "ldn")


def test_a_failed_write_leaves_the_earlier_file(pump, tmp_path, monkeypatch):
    surfaces = engine.open_study(pump).exposure(50)
    before = surfaces.write(tmp_path / "ldn.tif").read_bytes()

    def full(*_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(RasterWriter, "write", full)
    with pytest.raises(engine.InputError, match="No space"):
        surfaces.write(tmp_path / "ldn.tif")
    assert (tmp_path / "ldn.tif").read_bytes() == before
    assert not list(tmp_path.glob(".noise-planner-*"))


def test_layer_names_follow_the_rules_of_the_plugin(pump, caplog):
    sql(pump, 'ALTER TABLE fixed_sources RENAME TO "Fixed Sources"')
    assert engine.open_study(pump).receivers()[0].ldn == pytest.approx(86.4, abs=0.1)
    sql(pump, 'ALTER TABLE "Fixed Sources" RENAME TO fixed_source')
    assert "If it holds the fixed_sources" in str(engine.open_study(pump).warnings[0])
    assert "If it holds the fixed_sources" in caplog.text
    sql(pump, "UPDATE gpkg_metadata SET metadata = replace(metadata, '>2<', '>99<')")
    with pytest.raises(engine.InputError, match="study format 99"):
        engine.open_study(pump)


def test_saved_edits_in_a_wal_file_are_read(pump):
    dataset = gdal.OpenEx(str(pump), gdal.OF_UPDATE)
    dataset.ReleaseResultSet(dataset.ExecuteSQL("PRAGMA journal_mode=WAL"))
    dataset.ExecuteSQL("UPDATE fixed_sources SET level_db = 76")
    assert pump.with_name(pump.name + "-wal").stat().st_size
    assert engine.open_study(pump).receivers()[0].ldn == pytest.approx(76.4, abs=0.1)


def test_a_read_only_folder_is_read_unless_changes_are_pending(pump, monkeypatch):
    begin = geopackage._begin

    def without_write_access(path, mode):
        if mode == "mode=ro":
            raise sqlite3.OperationalError("attempt to write a readonly database")
        return begin(path, mode)

    monkeypatch.setattr(geopackage, "_begin", without_write_access)
    assert engine.open_study(pump).receivers()[0].ldn == pytest.approx(86.4, abs=0.1)
    pump.with_name(pump.name + "-wal").write_bytes(b"pending")
    with pytest.raises(engine.InputError, match="changes pending"):
        engine.open_study(pump)


def test_a_locked_study_is_refused(pump, monkeypatch):
    monkeypatch.setattr(geopackage, "LOCK_WAIT_S", 0.01)
    with contextlib.closing(sqlite3.connect(pump)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(engine.InputError, match="locked by another program"):
            engine.open_study(pump)


def test_damaged_files_and_other_files_are_refused(pump, tmp_path):
    other = tmp_path / "other.gpkg"
    ogr.GetDriverByName("GPKG").CreateDataSource(str(other)).Destroy()
    whole = pump.read_bytes()
    for content, words in [
        (other.read_bytes(), "cannot be opened as a study"),
        (b"name,level\n", "cannot be opened as a study"),
        (whole[: len(whole) // 2], "is damaged"),
        (whole.replace(b"CREATE TRIGGER", b"CREATE \xffRIGGER"), "is damaged"),
        (whole.replace(b"organization_coordsys_id", b"organization_coordsys_xx"), "is damaged"),
    ]:
        other.write_bytes(content)
        with pytest.raises(engine.InputError, match=words):
            engine.open_study(other)
    sql(pump, "UPDATE receivers SET geom = substr(geom, 1, 20)")
    with pytest.raises(engine.InputError, match="receivers, feature 1: the geometry is damaged"):
        engine.open_study(pump)


def pump_ldn(study):
    return rows(run("receivers", STUDY=study, OUTPUT=study.with_name("levels.gpkg"))["OUTPUT"])[0]["ldn"]


PUMP_LDN = 86 - 6.02 + 10 * np.log10((900 + 10 * 540) / 1440)  # at twice its reference distance


@pytest.mark.skipif(sqlite3.sqlite_version_info < (3, 35), reason="this SQLite cannot drop or generate a column")
def test_a_generated_column_is_read(pump):
    with contextlib.closing(sqlite3.connect(pump)) as database, database:
        database.execute("ALTER TABLE fixed_sources DROP COLUMN night_min")
        database.execute("ALTER TABLE fixed_sources ADD COLUMN night_min REAL GENERATED ALWAYS AS (day_min * 0.6)")
    assert pump_ldn(pump) == pytest.approx(PUMP_LDN, abs=0.1)


def test_a_crs_whose_code_is_unknown_goes_by_its_definition(pump):
    sql(pump, "UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = 900914 WHERE srs_id = 32614")
    with open_geopackage(pump) as file:
        assert "UTM zone 14N" in file.table("receivers").crs
    assert pump_ldn(pump) == pytest.approx(PUMP_LDN, abs=0.1)


def test_a_view_of_the_users_own_that_needs_spatial_functions_is_passed_over(pump):
    sql(
        pump,
        "CREATE VIEW wests AS SELECT fid, ST_MinX(geom) AS west FROM receivers",
        "INSERT INTO gpkg_contents (table_name, data_type) VALUES ('wests', 'attributes')",
    )
    assert pump_ldn(pump) == pytest.approx(PUMP_LDN, abs=0.1)


def test_features_are_written_with_a_gdal_that_has_no_options_for_one_thread(pump, monkeypatch):
    for name in ("GetThreadLocalConfigOption", "SetThreadLocalConfigOption"):
        monkeypatch.delattr(gdal, name, raising=False)
    assert pump_ldn(pump) == pytest.approx(PUMP_LDN, abs=0.1)
