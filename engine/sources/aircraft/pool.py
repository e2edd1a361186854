"""Many flights as one list of segments, in which those that several flights share stand once."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...foundation.arrays import FloatArray
from ..path_effect import OverGround, SoundPaths
from ..source import Emitter, Receivers
from .flight import Flight
from .ground_paths import SegmentPaths
from .kernel import Kernel
from .segments import Segments

SAME_M = 0.05  # segments whose ends round to the same multiples of this are one


@dataclass(frozen=True, eq=False)
class Pool(OverGround):
    """The segments of one aircraft, each with the sum of the weights of the flights that have it."""

    flight: Flight
    weights: FloatArray

    def __reduce__(self) -> tuple[Any, ...]:
        return (Pool, (self.flight, self.weights))  # without its kernel

    @functools.cached_property
    def kernel(self) -> Kernel:
        """In free air, if the flights have a ground model."""
        return self.flight.in_free_air.kernel()

    def exposure(self, receivers: Receivers) -> FloatArray:
        total = np.empty(len(receivers), dtype=np.float32)
        for where, tile in self.kernel.tiles(receivers):
            geometry = self.kernel.geometry(tile)
            free = self.kernel.exposure(geometry) * self.weights[:, None]
            total[where] = (self._paths.exposure(free, geometry.nearest, tile) if self.flight.ground else free).sum(
                axis=0
            )
        return total

    def outline(self) -> FloatArray:
        return self.flight.outline()

    @functools.cached_property
    def _paths(self) -> SegmentPaths:
        return SegmentPaths(self.flight.segments, self.flight.ground or {})

    def paths(self, receivers: Receivers, least_share: float) -> Iterator[SoundPaths]:
        for where, tile in self.kernel.tiles(receivers):
            geometry = self.kernel.geometry(tile)
            free = self.kernel.exposure(geometry)
            free *= self.weights[:, None]
            found = self._paths.chosen(free > least_share * free.sum(axis=0), geometry.nearest, free)
            yield found._replace(receiver=found.receiver + where.start)


def with_pools(weighted: Sequence[tuple[Emitter, float]]) -> list[tuple[Emitter, float]]:
    """The same sum, with pools in place of the flights, which is quicker to compute."""
    flights = [(emitter, weight) for emitter, weight in weighted if isinstance(emitter, Flight)]
    return [*((pool, 1.0) for pool in pooled(flights)), *(pair for pair in weighted if not isinstance(pair[0], Flight))]


def pooled(weighted: Sequence[tuple[Flight, float]]) -> list[Pool]:
    alike: dict[tuple[Any, ...], list[tuple[Flight, float]]] = {}
    for flight, weight in weighted:
        key = (flight.aircraft, flight.metric, flight.lateral_model, flight.ground is None)
        alike.setdefault(key, []).append((flight, weight))
    return [_pool(tuple(flights)) for flights in alike.values()]


@functools.lru_cache(maxsize=8)  # planning a grid and computing each of its blocks take the same pools
def _pool(weighted: tuple[tuple[Flight, float], ...]) -> Pool:
    each = [flight.segments for flight, _ in weighted]
    configs = [config for segments in each for config in segments.configs]
    ends, speed, power, phase = (
        np.concatenate([getattr(one, name) for one in each]) for name in ("ends", "speed_m_s", "power", "phase")
    )
    numbers = {config: index for index, config in enumerate(dict.fromkeys(configs))}
    keys = np.column_stack(
        [np.rint(ends.reshape(-1, 6) / SAME_M), speed.round(2), power, phase, [numbers[config] for config in configs]]
    )
    rows = np.ascontiguousarray(keys + 0.0).view(f"V{8 * keys.shape[1]}").ravel()  # adding 0 makes -0 the same as 0
    _, first, same = np.unique(rows, return_index=True, return_inverse=True)
    weights = np.bincount(same, np.repeat([weight for _, weight in weighted], [len(one) for one in each]))
    order = np.argsort(first)
    segments = Segments(ends, speed, power, tuple(configs), phase)[first[order]]
    model = weighted[0][0]
    ground = model.ground and {key: one for flight, _ in weighted for key, one in (flight.ground or {}).items()}
    flight = Flight(segments, model.aircraft, model.metric, model.lateral_model, ground)
    return Pool(flight, weights[order].astype(np.float32))
