"""The reference path: every source at every cell."""

from __future__ import annotations

import functools
from collections.abc import Sequence

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.progress import Progress
from ..sources.source import Emitter, Receivers
from .executors import Executor

FEWEST_CELLS, TASK_CELLS = 512, 16384  # in a task
TASKS = 8  # at least, and not by the cores, so that sums are alike on any machine
FIRST_RUN = 16  # of receivers behind obstacles, before the cancel button is looked at; in a town they are slow


def exact_energy(
    receivers: Receivers,
    weighted: Sequence[tuple[Emitter, float]],
    executor: Executor,
    progress: Progress,
    first_run: int = FIRST_RUN,
) -> FloatArray:
    """The sum of each emitter's exposure times its weight."""
    size = min(TASK_CELLS, max(FEWEST_CELLS, first_run, -(-len(receivers) // TASKS)))
    tasks = [(weighted, receivers[first : first + size]) for first in range(0, len(receivers), size)]
    return np.concatenate(list(executor.map(functools.partial(weighted_energy, first_run=first_run), tasks, progress)))


def weighted_energy(
    weighted: Sequence[tuple[Emitter, float]], receivers: Receivers, progress: Progress, first_run: int = FIRST_RUN
) -> FloatArray:
    total = np.zeros(len(receivers))
    for emitter, weight in weighted:
        for run in progress.runs(len(receivers), TASK_CELLS if emitter.smooth else first_run):
            total[run] += weight * emitter.exposure(receivers[run])
    return total
