"""The last check of every result. One that is empty, not a number or without a CRS would pass for "no noise"."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.foundation.problems import InputError
from ...engine.foundation.text import tr
from ...engine.spatial.geometry import Shape
from ...engine.spatial.raster import TILE_CELLS, Grid, Raster
from ..foundation import compat

# Areas and people always have a value. A level may have none, as outside a raster, and is then written as NULL.
_AMOUNT = re.compile("acres|^pop|people")


def _unsound(fault: str) -> InputError:
    remedy = tr("Nothing was written. Check the CRS of each input; if they are right, restart QGIS and run again.")
    return InputError(f"{fault} {remedy}")


def area(acres: float) -> float:
    if not math.isfinite(acres):
        raise _unsound(tr("An area could not be measured."))
    return acres


def check_band(geometry: Any, pieces: Sequence[Shape], grid: Grid) -> None:
    """Traced pieces may vanish in their union only if they are specks, smaller than a cell."""
    if geometry.isEmpty() and any(np.ptp(grid.indexes(one.vertices), axis=1).min() > 1 for one in pieces):
        raise _unsound(tr("A contour came out empty, though the raster reaches its level."))


def checked_rows(rows: Iterable[Any], fields: Mapping[str, Any], crs: str) -> Iterator[Any]:
    """The rows of `Features`. Fields that are copied from a user's layer are not judged."""
    amounts = [(at, name) for at, (name, kind) in enumerate(fields.items()) if kind is float and _AMOUNT.search(name)]
    has_crs = bool(crs and compat.qgis_crs(crs).toWkt())
    for geometry, values in rows:
        if geometry is not None and not geometry.isEmpty():
            if not has_crs:
                raise _unsound(tr("A result has no CRS."))
            if not math.isfinite(geometry.boundingBox().area() + geometry.length()):
                raise _unsound(tr("A result has coordinates that are not numbers."))
        for at, name in amounts:
            if isinstance(values[at], (float, np.floating)) and not math.isfinite(values[at]):
                raise _unsound(tr("The field {name} of a result is not a number.", name=name))
        yield geometry, values


def check_raster(path: Path) -> None:
    """Opening it refuses one without a CRS."""
    with Raster(path) as raster:
        if all(np.isnan(raster.read(*window)).all() for window in raster.grid.windows(TILE_CELLS)):
            message = tr(
                "{name} would have no value in any cell, so nothing was written. Check that the inputs have values, "
                "and that they cover the same land.",
                name=path.name,
            )
            raise InputError(message)
