"""Level rasters as a criteria table sees them: the level that it judges, and where impulse noise dominates."""

from __future__ import annotations

import functools
import uuid
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..analysis.mixing import COMBINED_METRIC, check_day_night, warn_of_missing_blasts
from ..foundation.arrays import BoolArray, FloatArray
from ..foundation.problems import InputError, Origin, Problems
from ..foundation.progress import Progress
from ..foundation.text import tr
from ..sources.metrics import Metric
from ..spatial.raster import Raster
from .criteria import Criteria
from .sampling import levels_at
from .surfaces import derived_tags, judged_level, silent_where_alone, write_derived

EXCEEDS_DB = 1e-3
Formula = Callable[[FloatArray, FloatArray], FloatArray]


class Workspace(NamedTuple):
    """`scratch` gives the path for a temporary file, which stays open until `resources` closes it."""

    scratch: Callable[[str], Path]
    resources: ExitStack
    problems: Problems


class NoiseLevels:
    """A raster of Ldn, one of LCdn, or both.

    `level` is their energy sum, and `judged` what the table's zones are drawn from: the same, unless the table has a
    scale of its own for LCdn. Land that one of two rasters lacks has no level, unless `partial`. `summed` is their
    energy sum, if it is at hand.
    """

    OTHER_METRICS: tuple[Metric, ...] = ()  # that a subclass accepts in place of Ldn

    def __init__(
        self,
        workspace: Workspace,
        ldn: Raster | None,
        lcdn: Raster | None,
        criteria: Criteria,
        progress: Progress,
        partial: bool = False,
        summed: Raster | None = None,
    ) -> None:
        if ldn is None and lcdn is None:
            raise InputError(tr("No level was given. Choose a raster of Ldn, one of LCdn, or both."))
        check_day_night(ldn, lcdn, workspace.problems, self.OTHER_METRICS)
        self.criteria, self.ldn, self.lcdn = criteria, ldn, lcdn
        self._workspace, self._partial, self._progress = workspace, partial, progress.part(1, 1)
        self._given = [raster for raster in (ldn, lcdn) if raster is not None]
        self.level = (summed or self.derived(judged_level, progress.part(0, 0.3))) if ldn and lcdn else self._given[0]
        self.judged = self.level
        if criteria.lcdn_scale and lcdn:
            on_scale = functools.partial(judged_level, lcdn_scale=criteria.lcdn_scale)
            self.judged = self.derived(on_scale, progress.part(0.3, 0.5))
        warn_of_missing_blasts(self._given, workspace.problems)
        self._zoning = progress.part(0.5, 1)
        if ldn and lcdn and ldn.grid != lcdn.grid:
            message = (
                tr("Where only one of the two rasters has a level, the other is taken as silent.")
                if partial
                else tr("Land that only one raster covers is nodata. Turn on PARTIAL to judge it by that raster.")
            )
            workspace.problems.warning(Origin(), "PARTIAL", message)

    @functools.cached_property
    def excess(self) -> Raster | None:
        """LCdn less Ldn, on the grid of `level`; None unless both are given."""
        return self.derived(lambda ldn, lcdn: lcdn - ldn, self._progress) if self.ldn and self.lcdn else None

    def is_impulsive(self, row: FloatArray, column: FloatArray, progress: Progress) -> BoolArray:
        """Whether LCdn exceeds Ldn at fractional cell indexes of `level`."""
        if self.excess:
            return levels_at(self.excess, row, column, progress) >= EXCEEDS_DB
        return np.full(len(row), self.ldn is None)

    def derived(self, formula: Formula, progress: Progress) -> Raster:
        """A raster of a formula of Ldn and LCdn, in which the one that was not given is 0."""

        def of_given(*levels: FloatArray) -> FloatArray:
            silence = np.zeros_like(levels[0])
            ldn, lcdn = levels[0] if self.ldn else silence, levels[-1] if self.lcdn else silence
            return formula(*(silent_where_alone(ldn, lcdn) if self._partial and len(levels) > 1 else (ldn, lcdn)))

        path = self._workspace.scratch(f"{uuid.uuid4().hex}.tif")
        write_derived(self._given, of_given, path, derived_tags(COMBINED_METRIC, "derived"), progress, scratch=True)
        return self._workspace.resources.enter_context(Raster(path))
