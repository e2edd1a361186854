"""Features on their way out: a layer's worth of rows, and writing it to a file or a sink."""

from __future__ import annotations

import codecs
import contextlib
import dataclasses
import math
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence, Sized
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Optional

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...engine.foundation.progress import SILENT, Progress
from ...engine.foundation.text import tr
from ...engine.study.geopackage import statement
from ..foundation import compat
from . import soundness

Row = tuple[Optional[QgsGeometry], Sequence[Any]]
# How a text begins that would become a formula, by format. XLSX marks every text as such.
FORMULA_STARTS = {"CSV": ("=", "+", "-", "@", "\t", "\r"), "ODS": ("of:=",)}
FEWEST_INDEXED = 100  # rows; an index on fewer saves nothing, and makes each opening of its GeoPackage slower
_SYNCHRONOUS = "OGR_SQLITE_SYNCHRONOUS"


@dataclass(frozen=True)
class Features:
    """Rows of a geometry (or None) and values. `geometry` names a WKB type, such as ``MultiPolygon``.

    A field is given by its Python type, or as a `QgsField` to copy.
    """

    fields: Mapping[str, Any]
    rows: Iterable[Row]
    geometry: str = "NoGeometry"
    crs: str = ""

    @classmethod
    def table(cls, fields: Mapping[str, Any], rows: Iterable[Sequence[Any]]) -> Features:
        return cls(fields, [(None, row) for row in rows])

    def qgs_fields(self) -> QgsFields:
        fields = QgsFields()
        for name, kind in self.fields.items():
            field = compat.field(name, kind) if isinstance(kind, type) else type(kind)(kind)
            field.setName(name)
            fields.append(field)
        return fields

    def add_to(self, sink: Any, progress: Progress = SILENT, formula_starts: tuple[str, ...] = ()) -> int:
        """Write the rows, and return how many."""
        count = 0
        for count, (geometry, values) in enumerate(soundness.checked_rows(self.rows, self.fields, self.crs), 1):
            if count % 500 == 0:
                progress.check()
            feature = QgsFeature()
            feature.setAttributes([_attribute(value, formula_starts) for value in values])
            if geometry is not None:
                feature.setGeometry(geometry)
            if not sink.addFeature(feature):
                raise OSError(sink.lastError() or tr("a feature could not be written"))
        return count


def _attribute(value: Any, formula_starts: tuple[str, ...]) -> Any:
    """A value that QGIS accepts. Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    value = value.item() if isinstance(value, np.generic) else value
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return "'" + value if isinstance(value, str) and value.lstrip(" ").startswith(formula_starts) else value


def write_features(path: Path, features: Features, layer_name: str = "", progress: Progress = SILENT) -> None:
    """Write a file in the format of its extension. A GeoPackage that exists gains, or has replaced, the named layer."""
    if path.suffix.lower() == ".json":  # to QGIS that names another format
        write_features(path.with_suffix(".json.geojson"), features, path.stem, progress)
        path.with_suffix(".json.geojson").replace(path)
        return
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.fileEncoding = "UTF-8"
    options.layerName = layer_name or path.stem
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    starts = FORMULA_STARTS.get(options.driverName, ())
    features = dataclasses.replace(
        features, fields={_attribute(name, starts): kind for name, kind in features.fields.items()}
    )
    if options.driverName == "GPKG":
        names = {name.lower() for name in features.fields}  # a field of the user's named fid need not be unique
        options.layerOptions = [f"FID={_unused('fid', names)}", f"GEOMETRY_NAME={_unused('geom', names)}"]
        if isinstance(features.rows, Sized) and len(features.rows) < FEWEST_INDEXED:
            options.layerOptions = [*options.layerOptions, "SPATIAL_INDEX=NO"]
        if path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    with _unsynced():
        count = _write(path, features, options, starts, progress)
    if options.driverName == "CSV" and not (text := path.read_bytes()).isascii():
        path.write_bytes(codecs.BOM_UTF8 + text)  # or Excel would read it in the system's code page
    _verify(path, options, count)


@contextlib.contextmanager
def _unsynced() -> Iterator[None]:
    """SQLite waits for the disk several times for each layer. `Staging` does so once, when the file is complete."""
    if not hasattr(gdal, "SetThreadLocalConfigOption"):  # before GDAL 3.4
        yield
        return
    before = gdal.GetThreadLocalConfigOption(_SYNCHRONOUS)
    gdal.SetThreadLocalConfigOption(_SYNCHRONOUS, "OFF")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption(_SYNCHRONOUS, before)


def _write(path: Path, features: Features, options: Any, formula_starts: tuple[str, ...], progress: Progress) -> int:
    writer = QgsVectorFileWriter.create(
        str(path),
        features.qgs_fields(),
        compat.wkb_type(features.geometry),
        compat.qgis_crs(features.crs),
        QgsCoordinateTransformContext(),
        options,
    )
    failures: list[str] = []  # some formats report a failed write only to GDAL's log
    gdal.PushErrorHandler(lambda kind, _, text: failures.append(text) if kind >= gdal.CE_Failure else None)
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(writer.errorMessage())
        count = features.add_to(writer, progress, formula_starts)
    finally:
        sip.delete(writer)  # which closes the file, even while a traceback holds the writer
        gdal.PopErrorHandler()
    if failures:
        raise OSError(failures[0])
    return count


def _unused(name: str, taken: set[str]) -> str:
    return _unused(name + "_", taken) if name in taken else name


def _verify(path: Path, options: Any, count: int) -> None:
    """Some formats say nothing at all of a full disk, so the features are counted again."""
    cut_short = options.driverName == "CSV" and not path.read_bytes().endswith(b"\n")
    lacking = count and _stored_count(path, options) < count
    if cut_short or lacking:
        raise OSError(tr("{path} could not be written", path=path.name))


def _stored_count(path: Path, options: Any) -> int:
    if options.driverName != "GPKG":
        layer = QgsVectorLayer(str(path), "", "ogr", QgsVectorLayer.LayerOptions(False))
        return int(layer.featureCount()) if layer.isValid() else 0
    try:  # SQLite alone opens it ten times as fast as QGIS
        with contextlib.closing(sqlite3.connect(path)) as database:
            return int(database.execute(statement("SELECT count(*) FROM {}", options.layerName)).fetchone()[0])
    except sqlite3.Error:
        return 0
