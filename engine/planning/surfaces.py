"""Rasters that planning derives from level rasters: the level that a table judges, and differences."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.decibels import combine
from ..foundation.problems import Origin, Problems
from ..foundation.progress import SILENT, Progress
from ..foundation.text import tr
from ..spatial.raster import BLOCK_CELLS, METRIC_TAG, Raster, RasterWriter
from ..spatial.resample import common_grid, read_onto

NORMALIZED_METRIC = "normalized Ldn"
DIFFERENCE_METRIC = "difference"
POSSIBLE_DB = (-98.0, 200.0)


class LevelRaster(Raster):
    """Levels that may come from another program, whose placeholder for nodata, such as -9999, would pass for quiet."""

    def __init__(self, path: str | Path, problems: Problems) -> None:
        super().__init__(path)
        self._problems = problems

    def read(
        self, rows: slice = slice(None), columns: slice = slice(None), shape: tuple[int, int] | None = None
    ) -> FloatArray:
        values = super().read(rows, columns, shape)
        impossible = (values <= POSSIBLE_DB[0]) | (values >= POSSIBLE_DB[1])
        if impossible.any():
            message = tr("some cells hold values that cannot be levels in dB, so they count as nodata.")
            self._problems.warning(Origin(self.path), "", message)
        return np.where(impossible, np.float32("nan"), values)


def derived_tags(metric: str, method: str) -> dict[str, str]:
    return {METRIC_TAG: metric, "METHOD": method}


def write_derived(
    rasters: Sequence[Raster],
    formula: Callable[..., FloatArray],
    path: str | Path,
    tags: Mapping[str, str],
    progress: Progress = SILENT,
    scratch: bool = False,
) -> None:
    """Write a formula of the rasters' values, on a grid that covers them all. It gets NaN where one has none."""
    grid = common_grid([raster.grid for raster in rasters])
    with RasterWriter(path, grid, tags, scratch) as writer:
        for window in progress.each(grid.windows(BLOCK_CELLS)):
            writer.write(*window, formula(*(read_onto(raster, grid, *window) for raster in rasters)))


def judged_level(ldn_db: FloatArray, lcdn_db: FloatArray, lcdn_scale: Sequence[tuple[float, float]] = ()) -> FloatArray:
    """The level in dB that decides the zone: 10 log10(10^(Ldn / 10) + 10^(LCdn / 10)) (AFM 19-10 (1978), 3-9.2.3).

    If a table has its own zone limits for LCdn, the levels are not added. LCdn is then shifted onto the Ldn scale, and
    the higher of the two counts.
    """
    if not lcdn_scale:  # in double precision, so that a level on a zone's limit stays on it
        return combine([ldn_db.astype(float), lcdn_db.astype(float)])
    lcdn, ldn = np.array(lcdn_scale).T
    return np.maximum(ldn_db, lcdn_db + np.interp(lcdn_db, lcdn, ldn - lcdn))


def silent_where_alone(ldn_db: FloatArray, lcdn_db: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The two levels, each taken as silence where only the other is known."""
    neither = np.where(np.isnan(ldn_db) & np.isnan(lcdn_db), np.nan, 0)
    return np.nan_to_num(ldn_db) + neither, np.nan_to_num(lcdn_db) + neither
