"""The ground model's effect on each segment of a flight, computed only where the segment matters."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Optional

import numpy as np

from ...foundation.arrays import BoolArray, FloatArray, IntArray
from ...foundation.decibels import energy
from ..path_effect import MOST_GAIN_DB, MOST_LOSS_DB, PathEffect, SoundPaths
from ..source import Receivers
from .segments import Segments

Effects = Optional[Mapping[tuple[str, float], PathEffect]]  # by config and power
LEAST_SHARE = 1e-4  # of a flight's exposure; a segment with less takes the mean gain of the others


class SegmentPaths:
    """A segment is heard along the path from its nearest point, which lies `nearest` meters from its start."""

    def __init__(self, segments: Segments, effects: Mapping[tuple[str, float], PathEffect]) -> None:
        run = segments.ends[:, 1] - segments.ends[:, 0]
        self._starts = segments.ends[:, 0].T.astype(np.float32)
        self._directions = (run.T / np.linalg.norm(run, axis=1)).astype(np.float32)
        own = [effects[key] for key in zip(segments.configs, segments.power[:, 0].tolist())]
        numbers = {effect: number for number, effect in enumerate(dict.fromkeys(own))}
        self._effects, self._effect = list(numbers), np.array([numbers[one] for one in own], dtype=np.intp)

    def chosen(self, wanted: BoolArray, nearest: FloatArray, exposure: FloatArray) -> SoundPaths:
        """The paths of the wanted pairs of a segment and a receiver."""
        pairs = segment, receiver = _pairs(wanted)
        return SoundPaths(
            self._effects, self._effect[segment], receiver, self._sources(pairs, nearest), exposure[pairs]
        )

    def _sources(self, pairs: tuple[IntArray, IntArray], nearest: FloatArray) -> FloatArray:
        sources = self._directions.take(pairs[0], axis=1) * nearest[pairs]
        sources += self._starts.take(pairs[0], axis=1)
        return sources

    def _gains_db(self, wanted: BoolArray, nearest: FloatArray, receivers: Receivers) -> FloatArray:
        gains_db, pairs = np.zeros_like(nearest), _pairs(wanted)
        effect, sources = self._effect[pairs[0]], self._sources(pairs, nearest)
        gains_db[pairs] = self._effects[0].gains_db(self._effects, effect, sources, receivers[pairs[1]])
        return gains_db

    def exposure(self, free: FloatArray, nearest: FloatArray, receivers: Receivers) -> FloatArray:
        wanted = free >= LEAST_SHARE * free.sum(axis=0)
        heard = free * energy(self._gains_db(wanted, nearest, receivers))
        mean = heard.sum(axis=0, where=wanted) / np.maximum(free.sum(axis=0, where=wanted), 1e-37)
        return np.where(wanted, heard, free * mean)

    def lmax_db(
        self, free_db: FloatArray, nearest: FloatArray, receivers: Receivers, least_db: float | None
    ) -> FloatArray:
        """Only the segments that may be the loudest, or may reach `least_db`, are computed. The rest stay lower."""
        loudest = free_db == free_db.max(axis=0)
        heard_db = np.where(loudest, free_db + self._gains_db(loudest, nearest, receivers), free_db - MOST_LOSS_DB)
        floor_db = heard_db.max(axis=0, where=loudest, initial=-np.inf)
        floor_db = floor_db if least_db is None else np.minimum(floor_db, least_db)
        rivals = (free_db > floor_db - MOST_GAIN_DB) & ~loudest
        return np.where(rivals, free_db + self._gains_db(rivals, nearest, receivers), heard_db)


def _pairs(wanted: BoolArray) -> tuple[IntArray, IntArray]:
    """As `numpy.nonzero`, in the order of memory, which is several times as quick."""
    if not wanted.flags.c_contiguous:
        return _pairs(np.ascontiguousarray(wanted.T))[::-1]
    found = np.flatnonzero(wanted)
    row = found // wanted.shape[1]
    return row, found - row * wanted.shape[1]
