"""Levels at single points, and what each source adds to them."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Optional

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.decibels import energy, level
from ..foundation.problems import Origin
from ..foundation.progress import SILENT, Progress
from ..foundation.text import tr
from ..grid.executors import Executor
from ..propagation.shielding.joined import JoinedLines, joining_key
from ..sources.metrics import LDN, LMAX_LEVEL, Metric
from ..sources.site import Site
from ..sources.source import Counts, Emitter, Receivers, Source
from ..study.places import Receiver

FIRST_RUN, FIRST_SHIELDED_RUN = 512, 64  # receivers before the first look at the cancel button
TILE = 4096  # receivers in one task
FEW_RECEIVERS = 128  # for so few, threads lose more in passing Python's lock than they gain

Heard = tuple[FloatArray, Optional[FloatArray]]  # a row of exposure for each event, and a lone event's Lmax


@dataclass(frozen=True)
class Contribution:
    """What one row of the study adds at each receiver. `source` is the first of the row's events."""

    source: Source
    energy: FloatArray
    sel_db: FloatArray | None
    lmax_db: FloatArray | None


def study_receivers(site: Site) -> tuple[list[Receiver], Receivers]:
    """The study's receivers, once for each point of a multipoint, and their places."""
    listed = [(record, point) for record in site.study.rows(Receiver) for point in record.shape.vertices]
    points = np.array([point for _, point in listed]).reshape(-1, 2)
    if site.terrain:
        for (record, _), covered in zip(listed, site.terrain.covers(*points.T)):
            if not covered:
                message = tr("the terrain has no elevation here, so the nearest elevation is used. Extend the terrain.")
                site.problems.warning(record.origin, "geometry", message)
    records = [record for record, _ in listed]
    return records, Receivers.at(points, site.ground(points), [record.height_m for record in records])


def contributions(
    sources: Sequence[Source],
    receivers: Receivers,
    metric: Metric = LDN,
    progress: Progress = SILENT,
    with_lmax: bool = True,
    workers: int | None = None,
) -> list[Contribution]:
    """One for each row of the study. Where a row makes several events, SEL is their mean and Lmax their highest.

    For any metric but Ldn, the sources are those of `events.sources_for`. Turn `with_lmax` off to save the time that
    `lmax_db` takes. The work is shared among `workers` threads, by default one for each core.
    """
    if any(one.event_metric != metric.event_metric for one in sources):
        raise ValueError(f"These sources were not built for {metric.name}. Take them from events.sources_for.")
    rows: dict[tuple[Origin, str, str], _Row] = {}
    for source in sources:
        if _row_key(source) not in rows:
            rows[_row_key(source)] = _Row(source, len(receivers), metric)
    batches = _batches(sources, metric, with_lmax or metric.loudest == LMAX_LEVEL)
    starts = [range(0, max(len(receivers), 1), batch.tile_size) for batch in batches]
    tasks = [(batch.heard, receivers[at : at + batch.tile_size]) for batch, its in zip(batches, starts) for at in its]
    is_slight = len(receivers) <= FEW_RECEIVERS and all(batch.tile_size >= len(receivers) for batch in batches)
    with Executor(workers or (1 if is_slight else None)) as executor:
        results = executor.map(_called, tasks, progress)
        for batch, its in zip(batches, starts):
            exposures, lmax_db = zip(*itertools.islice(results, len(its)))
            for source, exposure in zip(batch.sources, np.hstack(exposures)):
                peak = None if lmax_db[0] is None else np.concatenate(lmax_db)
                rows[_row_key(source)].add(source.counts, exposure.astype(float), peak)
    return [row.contribution() for row in rows.values()]


def _row_key(source: Source) -> tuple[Origin, str, str]:
    return source.origin, source.name, source.weighting


class _Row:
    """The sums over the events of one row of the study."""

    def __init__(self, first: Source, receivers: int, metric: Metric) -> None:
        self._first, self._metric, self._count = first, metric, 0.0
        self._total, self._daily = np.zeros(receivers), np.zeros(receivers if first.discrete else 0)
        self._peak: FloatArray | None = None

    def add(self, counts: Counts, exposure: FloatArray, lmax_db: FloatArray | None) -> None:
        if self._first.discrete:
            self._count += sum(counts)
            self._daily += sum(counts) * exposure
        if self._metric.loudest:
            self._total = np.maximum(self._total, energy(lmax_db) if self._metric.loudest == LMAX_LEVEL else exposure)
        else:
            self._total += self._metric.factor(counts) * exposure
        if lmax_db is not None:
            self._peak = lmax_db if self._peak is None else np.maximum(self._peak, lmax_db)

    def contribution(self) -> Contribution:
        sel_db = level(self._daily / self._count) if self._count else None
        return Contribution(self._first, self._total, sel_db, self._peak)


class _Batch(NamedTuple):
    """Events that are computed together, at `tile_size` receivers in each task."""

    sources: Sequence[Source]
    heard: Callable[[Receivers, Progress], Heard]
    tile_size: int


def _batches(sources: Sequence[Source], metric: Metric, with_lmax: bool) -> list[_Batch]:
    batches: list[_Batch] = []
    lines: dict[Hashable, list[Source]] = {}
    for source in sources:
        if (key := joining_key(source.emitter)) is not None:
            lines.setdefault(key, []).append(source)
        else:
            emitter = source.emitter if metric.onset else source.emitter.without_onset()
            batches.append(_Batch([source], functools.partial(_of_emitter, emitter, with_lmax), TILE))
    for group in lines.values():
        joined = JoinedLines([source.emitter for source in group])
        batches.append(_Batch(group, functools.partial(_of_lines, joined), joined.tile_size))
    return batches


def _called(heard: Callable[[Receivers, Progress], Heard], receivers: Receivers, progress: Progress) -> Heard:
    return heard(receivers, progress)


def _of_lines(lines: JoinedLines, receivers: Receivers, progress: Progress) -> Heard:
    return lines.exposure(receivers, progress), None


def _of_emitter(emitter: Emitter, with_lmax: bool, receivers: Receivers, progress: Progress) -> Heard:
    exposure, lmax = np.zeros((2, len(receivers)))
    for run in progress.runs(len(receivers), FIRST_RUN if emitter.unshielded is emitter else FIRST_SHIELDED_RUN):
        exposure[run] = emitter.exposure(receivers[run])
        highest = emitter.lmax_db(receivers[run]) if with_lmax else None
        with_lmax = highest is not None
        lmax[run] = highest if with_lmax else 0
    return exposure[None], lmax if with_lmax else None


def total_energy(
    parts: Sequence[Contribution], count: int, weighting: str | None = None, metric: Metric = LDN
) -> FloatArray:
    """The sum at `count` receivers, or the metric's loudest, of all sources or of those with one weighting."""
    energies = [np.zeros(count), *(part.energy for part in parts if weighting in (None, part.source.weighting))]
    return functools.reduce(np.maximum if metric.loudest else np.add, energies)


def ranked(parts: Sequence[Contribution], receiver: int) -> list[Contribution]:
    """The contributions at one receiver, largest first."""
    return sorted(parts, key=lambda part: -part.energy[receiver])
