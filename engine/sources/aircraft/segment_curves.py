"""An aircraft's curves at the power of each segment of one flight."""

from __future__ import annotations

import copy

import numpy as np

from ...foundation.arrays import FloatArray, IntArray
from . import tables
from .curves import AircraftType
from .segments import Segments

RowsAt = tuple[IntArray, "FloatArray | None"]


class SegmentCurves:
    """Table rows for a flight. Where power changes along a segment, levels are blended from the two rows around it."""

    def __init__(self, segments: Segments, length: FloatArray, aircraft: AircraftType, metric: str, model: str) -> None:
        self._varies = bool((segments.power[:, 0] != segments.power[:, 1]).any())
        powers: dict[str, set[float]] = {}
        for config, pair in zip(segments.configs, segments.power.tolist()):
            powers.setdefault(config, set()).update(pair)
        if self._varies:
            powers = {config: _bends(aircraft, config, min(used), max(used)) for config, used in powers.items()}
        self._keys = [(config, power) for config, used in powers.items() for power in sorted(used)]
        self._arguments = (aircraft, metric, model)
        self._tables: dict[str, FloatArray] = {}
        self._powers = np.array([power for _, power in self._keys], dtype=np.float32)
        # Each segment starts in the last of its config's rows at or under its power. A blend needs the row after too.
        own = np.array(segments.configs)[:, None] == np.array([config for config, _ in self._keys])
        if self._varies:
            own &= np.roll(own, -1, axis=1) & (np.arange(len(self._keys)) < len(self._keys) - 1)
        exact = np.array([power for _, power in self._keys])
        under = own & (exact <= segments.power.min(axis=1, keepdims=True))
        self._first_rows = (under * np.arange(len(exact), dtype=np.int32)).max(axis=1, keepdims=True)
        crossed = own & ~under & (exact < segments.power.max(axis=1, keepdims=True))
        self._bends = np.sort(np.where(crossed, self._powers, np.inf), axis=1).T[: crossed.sum(axis=1).max(), :, None]
        square = segments.power * np.abs(segments.power)
        self._power2 = square[:, :1].astype(np.float32)
        self._power2_rate = (np.diff(square, axis=1) / length[:, None]).astype(np.float32)

    def of_rows(self, rows: IntArray) -> SegmentCurves:
        """The same tables for the segments at these indexes."""
        picked = copy.copy(self)
        picked._first_rows = self._first_rows.take(rows, axis=0)
        if self._varies:
            picked._bends, picked._power2, picked._power2_rate = (
                self._bends[:, rows],
                self._power2[rows],
                self._power2_rate[rows],
            )
        return picked

    def rows_at(self, along: FloatArray) -> RowsAt:
        """The row for a point along each segment, and the share of the next row if power varies."""
        if not self._varies:
            return self._first_rows, None
        square = self._power2 + along * self._power2_rate
        power = np.copysign(np.sqrt(np.abs(square)), square)
        row = self._first_rows
        for bend in self._bends:
            row = row + (power > bend)
        low = tables.read(self._powers, row)
        return row, (power - low) / (tables.read(self._powers[1:], row) - low)

    def read(self, rows_at: RowsAt, distance2: FloatArray, *names: str) -> list[FloatArray]:
        """The named fields of `tables.Rows` at squared distances."""
        row, share = rows_at
        index = tables.distance_index(distance2, row)
        found = [tables.read(self._table(name), index) for name in names]
        if share is not None:
            for name, values in zip(names, found):
                values += share * (tables.read(self._table(name)[tables.SIZE :], index) - values)
        return found

    def _table(self, name: str) -> FloatArray:
        if name not in self._tables:
            aircraft, metric, model = self._arguments
            rows = [getattr(tables.rows(aircraft, config, power, metric, model), name) for config, power in self._keys]
            self._tables[name] = np.concatenate(rows)
        return self._tables[name]


def _bends(aircraft: AircraftType, config: str, low: float, high: float) -> set[float]:
    """Two or more powers that span a range, between which every curve is a straight line."""
    tabulated = {power for curve in aircraft.curves[config].values() for power in curve.powers.tolist()}
    below = max((power for power in tabulated if power <= low), default=low)
    above = min((power for power in tabulated if power >= high and power > below), default=max(high, below + 1))
    return {below, above} | {power for power in tabulated if below < power < above}
