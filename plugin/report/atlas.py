"""The layers and views of an assessment's maps, which the report, the project and the print layout share."""

from __future__ import annotations

import dataclasses
import functools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsRectangle

from ...engine.foundation.progress import Progress
from ...engine.foundation.text import name_key, tr
from ...engine.propagation.scene import Scene
from ...engine.spatial.geometry import LINE, POINT, POLYGON, Shape
from ...engine.study.airfield import Operation, Track
from ...engine.study.columns import NUMBER, Record
from ...engine.study.layers import LAYERS
from ...engine.study.places import Boundary, Parcel, Receiver
from ..looks import styles
from ..looks.layer_titles import layer_title
from ..planning.accidents import region_features
from ..planning.official import difference_features, table_features
from ..planning.styles import accident_outlines, arms_outlines, official_differences, peak_surface
from ..running.map_layers import MapLayer
from ..vectors.features import Features, write_features
from ..vectors.layers import geometry_of
from ..vectors.zones import Zones
from . import files, looks
from .assessment import Assessment, box_around
from .views import (
    ACCIDENTS,
    ARMS,
    BOUNDARY,
    DIFFERENCES,
    FILLED_ACCIDENTS,
    LINES,
    NOISE,
    PARCELS,
    RANKS,
    RUNWAYS,
    USES,
    VERDICTS,
    View,
    plan_views,
)

MOST_NUMBERS_AT_FIRST = 10  # more would hide the parcels in the project's overview, and are switched off
UNSEEN_CELLS = 0.02  # lines that are only drawn may be this far off, which spares most of their vertices
_MULTI = {POINT: "MultiPoint", LINE: "MultiLineString", POLYGON: "MultiPolygon"}
_SHOWN_FIELDS = ("name", "kind", "heading")


@dataclass(frozen=True)
class Atlas:
    """Each layer's source is relative to the assessment's folder. `sources` are the keys of the study's own."""

    crs: str
    layers: dict[str, MapLayer]
    sources: Sequence[str]
    views: Mapping[str, View]

    def within(self, folder: Path) -> dict[str, MapLayer]:
        return {key: dataclasses.replace(one, source=str(folder / one.source)) for key, one in self.layers.items()}


def write_atlas(folder: Path, assessment: Assessment, zones: Zones, progress: Progress) -> Atlas:
    """Write the two GeoPackages, and say how to show them and the rasters."""
    facts, layers, drawn = assessment.facts, {}, {}

    def add(file: str, key: str, features: Features, title: str, style: Any, visible: bool = True) -> None:
        write_features(folder / file, features, key, progress)
        if features.rows:
            drawn[key] = features
            layers[key] = MapLayer(f"{file}|layername={key}", title, style, visible)

    few = len(facts.conflicts) <= MOST_NUMBERS_AT_FIRST
    add(files.MAP_LAYERS, RANKS, assessment.conflicts, tr("Conflicts, by rank"), looks.ranks, visible=few)
    add(files.RESULTS, "receivers", assessment.receivers, tr("Receivers"), styles.receivers)
    sources = []
    for record, kind, features in _drawn_sources(facts.scene, zones.crs):
        sources.append(f"{record.LAYER}_{kind}")
        style = functools.partial(looks.source, record=record, kind=kind)
        add(files.MAP_LAYERS, sources[-1], features, layer_title(record.LAYER, kind), style)
    if assessment.boundary is not None:
        land = Features(
            {"acres": float}, [(assessment.boundary, (facts.installation.acres,))], "MultiPolygon", zones.crs
        )
        style = functools.partial(looks.source, record=Boundary, kind=POLYGON)
        add(files.MAP_LAYERS, BOUNDARY, land, layer_title(Boundary.LAYER), style)
    if facts.check:
        write_features(folder / files.RESULTS, table_features(facts.check), "official_check", progress)
        points, title = difference_features(facts.check, zones.crs), tr("Computed minus official level")
        add(files.RESULTS, DIFFERENCES, points, title, official_differences, visible=False)
    if facts.accidents.zones:
        regions = region_features(facts.accidents, zones.crs)
        add(files.MAP_LAYERS, ACCIDENTS, regions, tr("Accident potential zones"), accident_outlines)
        layers[FILLED_ACCIDENTS] = dataclasses.replace(layers[ACCIDENTS], style=looks.accident_fills, visible=False)
    if assessment.arms_zones:
        add(files.RESULTS, ARMS, assessment.arms_zones, tr("Small-arms zones (screening estimate)"), arms_outlines)
    lines, tolerance = zones.line_features(), UNSEEN_CELLS * abs(facts.grid.transform[1])
    lines = dataclasses.replace(lines, rows=[(line.simplify(tolerance), values) for line, values in lines.rows if line])
    add(files.MAP_LAYERS, LINES, lines, tr("Computed contours, dB"), styles.lines)
    add(files.RESULTS, VERDICTS, assessment.compatibility, tr("Land-use verdict"), looks.judged)
    add(files.RESULTS, NOISE, zones.band_features(), tr("Day-night level"), looks.zones)
    if assessment.uses.rows:
        add(files.MAP_LAYERS, USES, assessment.uses, tr("Existing land use"), looks.uses, visible=False)
        layers[PARCELS] = MapLayer(layers[USES].source, tr("Parcels"), looks.parcels, visible=False)
    rasters = {files.COMBINED: tr("Combined level"), files.LDN: tr("Ldn"), files.LCDN: tr("LCdn")}
    layers.update({name: MapLayer(name, title, styles.surface, visible=False) for name, title in rasters.items()})

    if assessment.arms_zones:
        layers[files.SMALL_ARMS] = MapLayer(files.SMALL_ARMS, tr("Peak of small arms"), peak_surface, visible=False)

    def around(*keys: str) -> QgsRectangle | None:
        return box_around([geometry for key in keys if key in drawn for geometry, _ in drawn[key].rows])

    boxes = {key: around(key) for key in (RANKS, ACCIDENTS, BOUNDARY, *[DIFFERENCES] * bool(facts.check))}
    boxes[NOISE] = around(NOISE, ARMS) or QgsRectangle(*facts.grid.bounds)
    boxes[RUNWAYS] = around(RUNWAYS, *(key for key in sources if key.endswith(POINT)))
    boxes[VERDICTS] = QgsRectangle(*assessment.conflict_box) if assessment.conflict_box else None
    return Atlas(zones.crs, layers, sources, plan_views(layers, sources, boxes, facts.grid.transform[1], zones.crs))


def _flown_tracks(scene: Scene) -> list[Track]:
    """The tracks that have flights, and a line for each way straight in or out."""
    study = scene.site.study
    operations, tracks = {row.origin: row for row in study.rows(Operation)}, {}
    drawn = {name_key(track.name): track for track in study.rows(Track)}
    for source in scene.sources:
        if source.operation and source.discrete and (row := operations.get(source.origin)):
            key = name_key(row.track) or f"{source.runway} {source.operation}"
            if row.track and key in drawn:
                tracks[key] = drawn[key]
            elif key not in tracks:
                line = Shape.line(source.emitter.outline()[[0, -1], [0, 1], :2].astype(float))
                tracks[key] = Track(
                    row.origin, line, name=tr("{name} straight", name=source.runway), kind=source.operation
                )
    return list(tracks.values())


def _drawn_sources(scene: Scene, crs: str) -> Iterator[tuple[type[Record], str, Features]]:
    """The study's sources and barriers, a layer for each kind of geometry, with the fields that their look needs."""
    study = scene.site.study
    for kind, wkb_name in _MULTI.items():
        for layer in (one for one in LAYERS.values() if kind in one.GEOMETRY and one not in (Parcel, Receiver)):
            listed: Sequence[Record] = _flown_tracks(scene) if layer is Track else study.rows(layer)
            records = [record for record in listed if record.shape.kind == kind]
            if not records:
                continue
            columns = {name: column for name, column in layer.columns().items() if column.name in _SHOWN_FIELDS}
            paths = [path for record in records for path in record.shape.paths]
            placed = iter(np.split(study.frame.to_crs(np.concatenate(paths), crs), np.cumsum(list(map(len, paths)))))
            rows = [
                (geometry_of(record.shape.with_paths(placed)), [getattr(record, name) for name in columns])
                for record in records
            ]
            fields = {column.name: float if column.type == NUMBER else str for column in columns.values()}
            yield layer, kind, Features(fields, rows, wkb_name, crs)
