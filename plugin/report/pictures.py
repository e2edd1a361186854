"""The report's maps. They are drawn on images from layers of their own, which is safe in a background task."""

from __future__ import annotations

import contextlib
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import (
    QgsHillshadeRenderer,
    QgsMapRendererCustomPainterJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QSize, Qt
from qgis.PyQt.QtGui import QColor, QImage, QPainter

from ...engine.foundation.problems import Origin
from ...engine.foundation.text import tr
from ...engine.grid.executors import core_count
from ...engine.report.document import Keyed, Map
from ...engine.report.facts import Facts, Pictures
from ...engine.spatial.geometry import Bounds
from ..foundation import compat
from ..looks import styles
from ..parameters.study_inputs import TERRAIN
from ..planning.styles import VERDICT_LOOKS
from ..running.job import Job
from .atlas import Atlas
from .base_map import BaseMap, credit
from .looks import CROWD
from .views import ACCIDENTS, DIFFERENCES, LINES, NOISE, PARCELS, RANKS, RUNWAYS, TRACKS, USES, VERDICTS, View

WIDTH_PX, DPI = 1500, 175
ASPECTS = (1.25, 1.9)  # the narrowest and the widest map, as width to height
PAPER = "#fbfbf9"
VEIL = QColor(255, 255, 255, 90)  # over a base map, so that its colors are not taken for the zones'
OVER_BASE_MAP = {PARCELS: 0.45, USES: 0.85, VERDICTS: 0.85}  # the opacity of layers that would hide it
_CUT_LABELS = compat.enum(
    "Qgis.LabelingFlag.UsePartialCandidates", "QgsLabelingEngineSettings.Flag.UsePartialCandidates"
)
PATIENCE_S = 30.0  # for a base map from a server


class ReportMaps:
    """Other threads draw them, and then encode them, while the caller does its own work in a ``with`` block."""

    def __init__(self, job: Job, folder: Path, atlas: Atlas, base_map: BaseMap) -> None:
        placed, self._job, self._views = atlas.within(folder), job, atlas.views
        keys = {key for view in atlas.views.values() for key in view.layers}
        self._layers = layers = {key: placed[key].open() for key in keys}
        with base_map.opened() as background:
            self._backdrops, self._credit = _backdrops(job, atlas, background, base_map)
        for key in OVER_BASE_MAP.keys() & layers.keys() if self._credit else ():
            layers[key].setOpacity(OVER_BASE_MAP[key])
        if LINES in layers:  # Qt draws a line ten times as fast if it is no wider than a pixel
            layers[LINES].renderer().symbol().setWidth(0.99 * 25.4 / DPI)
        self._drawings: dict[str, _Drawing] = {}
        self._files: dict[str, bytes] = {}

    @contextlib.contextmanager
    def drawing(self) -> Iterator[None]:
        with _drawing(self._job) as start:
            for key, view in self._views.items():
                layers = {one: self._layers[one] for one in view.layers}
                named = [layer for one, layer in layers.items() if one in view.named and _can_be_named(layer)]
                for layer in named:
                    is_line = layer.geometryType() == compat.geometry_type("Line")
                    styles.label(layer, '"name"', "Line" if is_line else "AroundPoint")
                self._drawings[key] = start(view, list(layers.values()), self._backdrops.get(_land(view)))
                for layer in named:  # the job has taken its own copy of the labels
                    layer.setLabelsEnabled(False)
            yield

    @contextlib.contextmanager
    def encoding(self) -> Iterator[None]:
        with ThreadPoolExecutor(max(1, core_count() - 1)) as pool:
            files = pool.map(jpeg_of if self._credit else png_of, [one.image for one in self._drawings.values()])
            yield
            self._files = dict(zip(self._drawings, files))

    def pictures(self, facts: Facts) -> Pictures:
        """The maps with their legends. This closes the layers."""
        layers, self._layers, self._drawings = self._layers, {}, {}
        maps = {key: _map(self._views[key], layers, facts, file, self._credit) for key, file in self._files.items()}
        bands = layers[NOISE].renderer().categories() if NOISE in layers else ()
        return Pictures(
            maps[NOISE],
            [maps[key] for key in (VERDICTS, RANKS) if key in maps],
            maps.get(DIFFERENCES),
            {verdict: Keyed(tr(label), color) for verdict, (label, color, _) in VERDICT_LOOKS.items()},
            {band.value(): band.symbol().color().name() for band in bands},
            *(maps.get(key) for key in (RUNWAYS, TRACKS, ACCIDENTS, USES)),
        )


def _can_be_named(layer: Any) -> bool:
    return bool(layer.featureCount() <= CROWD and layer.fields().lookupField("name") >= 0)


def _aspect(view: View) -> float:
    return float(np.clip(view.box.width() / view.box.height(), *ASPECTS))


def _land(view: View) -> str:
    return str(view.box.asWktCoordinates())


def _backdrops(job: Job, atlas: Atlas, background: list[Any], base_map: BaseMap) -> tuple[dict[str, QImage], str]:
    """The base map, or else any relief, once for each piece of land that is shown; and the base map's credit."""
    views = {_land(view): view for view in atlas.views.values()}
    if background:
        with _drawing(job, PATIENCE_S) as start:
            drawings = {land: start(view, background, None) for land, view in views.items()}
        failed = {error.layerID for one in drawings.values() for error in one.job.errors()}
        is_late = any(one.is_late for one in drawings.values())
        for layer in background:
            if is_late or layer.id() in failed:
                base_map.warn(layer.name())
        blank = QColor(PAPER)
        if not is_late and not all(_is_all(one.image, blank) for one in drawings.values()):
            for one in drawings.values():
                painter = QPainter(one.image)
                painter.fillRect(one.image.rect(), VEIL)
                painter.end()
            base_map.drawn, base_map.credit = [(one.image, one.extent) for one in drawings.values()], credit(background)
            return {land: one.image for land, one in drawings.items()}, base_map.credit
        if not is_late and not failed:
            job.problems.info(Origin(), "", tr("The base map shows nothing of this land, and is not used."))
    relief = [_relief(path) for path in job.raster_paths(TERRAIN)]
    with _drawing(job) as start:
        drawings = {land: start(view, relief, None) for land, view in views.items() if relief}
    base_map.drawn = [(one.image, one.extent) for one in drawings.values()]
    return {land: one.image for land, one in drawings.items()}, ""


def _is_all(image: QImage, color: QColor) -> bool:
    plain = QImage(image.size(), image.format())
    plain.fill(color)
    return bool(plain == image)


class _Drawing:
    """A map that QGIS draws on one of its own threads."""

    def __init__(self, view: View, layers: Sequence[Any], backdrop: QImage | None) -> None:
        settings = QgsMapSettings()
        settings.setDestinationCrs(compat.qgis_crs(view.crs))
        settings.setOutputSize(QSize(WIDTH_PX, round(WIDTH_PX / _aspect(view))))
        settings.setOutputDpi(DPI)
        settings.setExtent(view.extent(_aspect(view)))
        settings.setBackgroundColor(QColor(PAPER) if backdrop is None else QColor(0, 0, 0, 0))
        settings.setLayers(list(layers))
        labeling = settings.labelingEngineSettings()
        labeling.setFlag(_CUT_LABELS, False)
        settings.setLabelingEngineSettings(labeling)
        box = settings.visibleExtent()
        self.extent = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        self.image, self.is_late = QImage(settings.outputSize(), QImage.Format.Format_ARGB32_Premultiplied), False
        self.image.fill(0)
        self.image.setDotsPerMeterX(round(DPI / 0.0254))
        self.image.setDotsPerMeterY(round(DPI / 0.0254))
        self._backdrop, self._painter = backdrop, QPainter(self.image)
        self.job = QgsMapRendererCustomPainterJob(settings, self._painter)
        self.job.start()

    def give_up(self) -> None:
        self.is_late = True
        self.job.cancelWithoutBlocking()

    def finish(self) -> None:
        self.job.waitForFinished()
        if self._backdrop is not None:
            self._painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_DestinationOver)
            self._painter.drawImage(0, 0, self._backdrop)
        self._painter.end()
        self.image = self.image.convertToFormat(QImage.Format.Format_RGB32)


@contextlib.contextmanager
def _drawing(job: Job, patience_s: float | None = None) -> Iterator[Callable[..., _Drawing]]:
    """Gives a function that starts a map. All are drawn side by side, and are finished when the block ends."""
    started: list[_Drawing] = []

    def start(view: View, layers: Sequence[Any], backdrop: QImage | None) -> _Drawing:
        job.progress.check()
        started.append(_Drawing(view, layers, backdrop))
        return started[-1]

    def give_up() -> None:
        for one in started:
            one.give_up()

    timer = threading.Timer(patience_s or threading.TIMEOUT_MAX, give_up)
    stop = job.feedback.canceled.connect(give_up, Qt.ConnectionType.DirectConnection)
    timer.start()
    try:
        yield start
    finally:
        for one in started:
            one.finish()
        timer.cancel()
        job.feedback.canceled.disconnect(stop)
    job.progress.check()


def _relief(path: str) -> QgsRasterLayer:
    layer = QgsRasterLayer(path, "", "gdal", QgsRasterLayer.LayerOptions(False))
    shade = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    shade.setZFactor(1e-5 if layer.crs().isGeographic() else 1)
    shade.setOpacity(0.6)
    layer.setRenderer(shade)
    layer.brightnessFilter().setBrightness(62)  # which makes level ground almost the color of the paper
    layer.dataProvider().enableProviderResampling(True)
    layer.dataProvider().setZoomedInResamplingMethod(
        compat.enum("Qgis.RasterResamplingMethod.Cubic", "QgsRasterDataProvider.ResamplingMethod.Cubic")
    )
    layer.setResamplingStage(
        compat.enum("Qgis.RasterResamplingStage.Provider", "QgsRasterPipe.ResamplingStage.Provider")
    )
    return layer


def _map(view: View, layers: Mapping[str, Any], facts: Facts, file: bytes, base_credit: str) -> Map:
    box = view.extent(_aspect(view))
    ends = np.array([(box.xMinimum(), box.center().y()), (box.xMaximum(), box.center().y())])
    west, east = facts.scene.site.study.frame.from_crs(ends, facts.grid.crs)
    legend = [
        (_swatch(item.symbol()), item.label() or layer.name())
        for layer in view.legend(layers, _aspect(view))
        for item in layer.renderer().legendSymbolItems()
    ]
    media_type = "image/jpeg" if base_credit else "image/png"
    return Map(file, float(np.hypot(*(east - west))), legend, view.title, base_credit, media_type)


def _swatch(symbol: Any) -> bytes:
    image = QImage(56, 36, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(QColor(0, 0, 0, 0))
    painter = QPainter(image)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    context = QgsRenderContext.fromQPainter(painter)
    context.setScaleFactor(DPI / 25.4)
    symbol.drawPreviewIcon(painter, image.size(), context)
    painter.end()
    return png_of(image)


def png_of(image: QImage) -> bytes:
    return _saved(image, "PNG", 80)


def jpeg_of(image: QImage, quality: int = 90) -> bytes:
    return _saved(image, "JPEG", quality)


def _saved(image: QImage, kind: str, quality: int) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    image.save(buffer, kind, quality)
    return bytes(buffer.data())
