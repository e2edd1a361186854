"""The study as a GeoPackage: opening it, and finding its layers."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import Any

from ...engine.foundation.problems import Problems
from ...engine.foundation.progress import Progress
from ...engine.foundation.text import name_key
from ...engine.study.columns import Record
from ...engine.study.contents import Contents, not_a_study, unreadable_layer
from ...engine.study.geopackage import open_geopackage
from ...engine.study.layers import FORMAT_STAMP
from ...engine.study.reader import LayerReader
from ...engine.study.tables import Table
from ..vectors.layers import Layer, open_layer
from ..vectors.stored import open_vector


def open_study(path: str | Path, flags: int = 0) -> Any:
    dataset = open_vector(path, flags, allowed_drivers=["GPKG"])
    if dataset is None:
        raise not_a_study(path)
    return dataset


def _contents(path: str | Path) -> Contents:
    dataset = open_study(path)
    layers = {layer.GetName(): layer for layer in map(dataset.GetLayer, range(dataset.GetLayerCount()))}
    # The count is a stored one, which another program may have left at 0.
    has_rows = {name: bool(one.GetFeatureCount()) or one.GetNextFeature() is not None for name, one in layers.items()}
    fields = {name: [field.GetName() for field in layer.schema] for name, layer in layers.items()}
    return Contents(path, dataset.GetMetadataItem(FORMAT_STAMP), has_rows, fields)


def layer_names(path: str | Path, with_empty: bool = True) -> dict[str, str]:
    return _contents(path).layer_names(with_empty)


def stored_tables(
    path: str | Path, wanted: Collection[str], problems: Problems, progress: Progress
) -> dict[str, Table]:
    """Those of the wanted layers that the study has rows in, all as they were at one moment."""
    with open_geopackage(path) as file:
        tables = file.study_tables(wanted, progress)
        file.contents.note_other_layers(problems)
    return tables


def open_layers(path: str | Path, wanted: Collection[str]) -> dict[str, Layer]:
    """Those of the wanted layers that the study has rows in."""
    layers, contents = {}, _contents(path)
    for name, stored in contents.layer_names(with_empty=False).items():
        if name in wanted:
            layer = open_layer(path, stored)
            if not layer.isValid():
                raise unreadable_layer(path, stored)
            layers[name] = Layer(layer, name, renamed=contents.own_fields(stored))
    return layers


def stored_names(path: str | Path, layer: type[Record], problems: Problems) -> set[str]:
    """The `name_key` of each row that a study has in a layer, also of those with faults."""
    readers = [LayerReader(layer, one.table(), problems) for one in open_layers(path, [layer.LAYER]).values()]
    return {name_key(reader.origin(row).name) for reader in readers for row in reader.rows}
