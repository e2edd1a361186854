"""Layers on their way into a project: what to open, how it looks, and where in a group it goes."""

from __future__ import annotations

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsLayerTreeLayer, QgsRasterLayer, QgsVectorLayer

from ..looks.layer_stack import Style
from ..vectors.layers import file_of
from .job import Job

RANK = "noise_planner/rank"
PLAIN_NAME = "noise_planner/name"  # of a group or a layer whose name says that it is out of date


@dataclass(frozen=True)
class MapLayer:
    """A list of these runs from the top of the map down."""

    source: str
    title: str
    style: Style
    visible: bool = True
    rank: int | None = None  # its place among layers that are added at other times

    def open(self) -> Any:
        """The styled layer, which belongs to the calling thread."""
        if self.source.endswith(".tif"):
            layer = QgsRasterLayer(self.source, self.title, "gdal", QgsRasterLayer.LayerOptions(False))
        else:
            options = QgsVectorLayer.LayerOptions(False)
            options.skipCrsValidation = True
            layer = QgsVectorLayer(self.source, self.title, "ogr", options)
        self.style(layer)
        return layer


def add_layers(project: Any, layers: Sequence[MapLayer], group: str = "") -> None:
    """Open layers in a project now, in a group at its top if one is named."""
    place_layers(project, layers, [project.addMapLayer(one.open(), False) for one in layers], group)


def place_layers(project: Any, layers: Sequence[MapLayer], opened: Sequence[Any], group: str = "") -> None:
    """Put layers that are open in a project into its tree."""
    for rank, (one, layer) in enumerate(zip(layers, opened)):
        _place(project, layer, group, rank, one)


def load_layers(job: Job, layers: Sequence[MapLayer], group: str) -> None:
    """Have QGIS do the same when a run ends. It loads a run's layers in an order of its own."""
    for rank, one in enumerate(layers):
        job.outputs.load(one.source, one.title, functools.partial(_loaded, job.context.project(), one, group, rank))


def result_files(project: Any) -> set[Path]:
    """The files of the layers that runs have placed in a project. Call it on the main thread."""
    layers = project.mapLayers().values() if project is not None else ()
    return {Path(file_of(one)) for one in layers if one.customProperty(RANK) is not None}


def _loaded(project: Any, wanted: MapLayer, group: str, rank: int, layer: Any) -> None:
    wanted.style(layer)
    first_place = project.layerTreeRoot().findLayer(layer)
    _place(project, layer, group, rank, wanted)
    if first_place is not None:
        first_place.parent().removeChildNode(first_place)


def _place(project: Any, layer: Any, group: str, rank: int, wanted: MapLayer) -> None:
    root, rank, visible = project.layerTreeRoot(), rank if wanted.rank is None else wanted.rank, wanted.visible
    renamed = (one for one in root.findGroups() if one.customProperty(PLAIN_NAME) == group)
    parent = next(renamed, root.findGroup(group)) if group else root
    if parent is None:
        parent = root.insertGroup(0, group)
    parent.setItemVisibilityChecked(True)
    layer.setCustomProperty(RANK, rank)
    ranks = [node.layer().customProperty(RANK, rank) if _has_layer(node) else rank for node in parent.children()]
    node = QgsLayerTreeLayer(layer)
    parent.insertChildNode(max((at for at, other in enumerate(ranks, 1) if int(other) < rank), default=0), node)
    node.setItemVisibilityChecked(visible)
    node.setExpanded(visible)
    for expanded in (False, True) if group else ():  # a new group calls itself expanded, but is not drawn so
        parent.setExpanded(expanded)


def _has_layer(node: Any) -> bool:
    return isinstance(node, QgsLayerTreeLayer) and node.layer() is not None
