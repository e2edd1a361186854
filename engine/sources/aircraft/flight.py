"""One flight as a source of sound."""

from __future__ import annotations

import dataclasses
import functools
from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...foundation.arrays import FloatArray, IntArray
from ...foundation.decibels import level
from ..path_effect import OverGround, SoundPaths
from ..source import Receivers
from .curves import AircraftType
from .ground_paths import Effects, SegmentPaths
from .kernel import IMPEDANCE_DB, Kernel
from .lateral import CURRENT
from .segments import Segments


class Flown(OverGround):
    """An emitter that is computed as flights, from whose segments the time above a level follows."""

    @abstractmethod
    def flights_near(self, receivers: Receivers) -> Iterator[tuple[IntArray, Receivers, Flight]]:
        """Groups of receivers: their indexes, their places as the flight sees them, and the flight that they hear."""

    @abstractmethod
    def typical_flight(self) -> tuple[Flight, bool]:
        """One flight that stands for all, and whether its heights are above the ground and not the terrain's datum."""


@dataclass(frozen=True, eq=False)
class Flight(Flown):
    segments: Segments
    aircraft: AircraftType
    metric: str = "sel"
    lateral_model: str = CURRENT
    ground: Effects = None  # the ground model, which takes the place of the lateral model

    def kernel(self) -> Kernel:
        return _kernel(self)

    def exposure(self, receivers: Receivers) -> FloatArray:
        kernel, total = self.kernel(), np.empty(len(receivers), dtype=np.float32)
        for where, tile in kernel.tiles(receivers):
            total[where] = kernel.exposure(kernel.geometry(tile)).sum(axis=0)
        return total

    def lmax_db(self, receivers: Receivers) -> FloatArray:
        kernel, highest = self.kernel(), np.empty(len(receivers), dtype=np.float32)
        for where, tile in kernel.tiles(receivers):
            highest[where] = kernel.lmax_db(kernel.geometry(tile)).max(axis=0)
        return highest

    def terms(self, receivers: Receivers) -> dict[str, FloatArray]:
        """Every term of every segment's level, a row for each segment, to compare with reference cases."""
        kernel = self.kernel()
        terms: dict[str, FloatArray] = {}
        sel_db = level(kernel.exposure(kernel.geometry(receivers), terms))
        return {**terms, "impedance_db": np.full_like(sel_db, IMPEDANCE_DB), "sel_db": sel_db}

    @functools.cached_property
    def in_free_air(self) -> Flight:
        return self if self.ground is None else dataclasses.replace(self, ground=None)

    def paths(self, receivers: Receivers, least_share: float) -> Iterator[SoundPaths]:
        kernel, paths = self.in_free_air.kernel(), SegmentPaths(self.segments, self.ground or {})
        for where, tile in kernel.tiles(receivers):
            geometry = kernel.geometry(tile)
            free = kernel.exposure(geometry)
            found = paths.chosen(free > least_share * free.sum(axis=0), geometry.nearest, free)
            yield found._replace(receiver=found.receiver + where.start)

    def flights_near(self, receivers: Receivers) -> Iterator[tuple[IntArray, Receivers, Flight]]:
        yield np.arange(len(receivers)), receivers, self

    def typical_flight(self) -> tuple[Flight, bool]:
        return self, False

    def outline(self) -> FloatArray:
        return self.segments.ends


@functools.lru_cache(maxsize=32)
def _kernel(flight: Flight) -> Kernel:
    """Only the latest are kept, as their tables are too large to keep for every flight."""
    return Kernel(flight.segments, flight.aircraft, flight.metric, flight.lateral_model, flight.ground)
