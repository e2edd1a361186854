"""The assessment's own QGIS project and its PDF. Layouts belong on the main thread, and so does all of this."""

from __future__ import annotations

import os
import zipfile
from pathlib import Path
from typing import Any

from qgis.core import QgsLayoutExporter, QgsProject, QgsReferencedRectangle

from ...engine.foundation.text import tr
from ...engine.report.facts import Facts
from ..foundation import compat
from ..parameters.last_run import LastRun
from ..running.map_layers import RANK, place_layers
from ..vectors.layers import file_of
from . import files
from .atlas import Atlas
from .layout import MAP_HEIGHT, MAP_WIDTH, print_layout
from .main_thread import is_main_thread
from .views import FILLED_ACCIDENTS, NOISE

MOST_VECTOR_PARCELS = 5000  # beyond that a PDF of shapes is too slow to open, and the pages become images
DPI = 200


def write_project(folder: Path, final: Path, atlas: Atlas, facts: Facts, run: LastRun) -> None:
    """The files are in `folder` for now, and will be in `final`."""
    project = QgsProject()
    try:
        project.setFileName(str(folder / files.PROJECT))
        project.writeEntryBool("Paths", "/Absolute", False)
        project.setTitle(facts.name)
        project.setCrs(compat.qgis_crs(atlas.crs))
        project.setEllipsoid("EPSG:7030")
        placed = {key: one for key, one in atlas.within(folder).items() if key != FILLED_ACCIDENTS}
        layers = {key: project.addMapLayer(one.open(), False) for key, one in placed.items()}
        extent = atlas.views[NOISE].extent(MAP_WIDTH / MAP_HEIGHT)
        project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
        run.store(project, lambda path: _relative(path, final))
        layout = print_layout(project, atlas, layers, facts)
        project.layoutManager().addLayout(layout)
        place_layers(project, list(placed.values()), list(layers.values()))  # last, as each new legend copies the tree
        if not project.write() or not zipfile.is_zipfile(folder / files.PROJECT):
            raise OSError(tr("{path} could not be written", path=files.PROJECT))
        _export(layout, folder / files.PDF, facts.parcels > MOST_VECTOR_PARCELS)
    finally:
        project.clear()  # which closes the files, so that they can be moved
    for statistics in folder.glob("*.aux.xml"):
        statistics.unlink()


def _relative(path: str, folder: Path) -> str:
    try:
        return "./" + Path(os.path.relpath(path, folder)).as_posix() if Path(path.partition("|")[0]).exists() else path
    except (ValueError, OSError):  # on another drive, or no file
        return path


def _export(layout: Any, path: Path, as_images: bool) -> None:
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi, settings.rasterizeWholeImage = DPI, as_images
    settings.appendGeoreference = settings.exportMetadata = False
    settings.textRenderFormat = compat.enum(
        "Qgis.TextRenderFormat.AlwaysText", "QgsRenderContext.TextRenderFormat.TextFormatAlwaysText"
    )
    result = QgsLayoutExporter(layout).exportToPdf(str(path), settings)
    if result != QgsLayoutExporter.ExportResult.Success or b"%%EOF" not in path.read_bytes()[-32:]:
        raise OSError(tr("{path} could not be written", path=path.name))


def close_earlier_results(project: Any, folder: Path) -> None:
    """Take out the layers that an earlier run loaded from this folder. Windows cannot replace a file that is open."""
    if project is not None and is_main_thread():
        ours = {folder / name for name in (*files.ALL, files.SMALL_ARMS)}
        layers = project.mapLayers().values()
        project.removeMapLayers(
            [one.id() for one in layers if one.customProperty(RANK) is not None and Path(file_of(one)) in ours]
        )
