"""Flights that begin or end in mid-air while they are still loud, so that a contour closes too soon."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...foundation.arrays import FloatArray
from ...foundation.text import tr
from ...foundation.units import FOOT, KNOT
from ..site import Site
from ..source import Counts, Source
from .flight import Flight
from .flyable import NEAR_RUNWAY_M
from .runways import Runways

STILL_LOUD_DB = 55.0  # what is 10 dB under the lowest contour, 65 dB, hardly moves it
SAME_PLACE_M = 1000.0
LDN_WEIGHTS = Counts(1.0, 1.0, 10.0).scaled(1 / 86400)


class _End(NamedTuple):
    source: Source
    place: FloatArray
    outward: FloatArray
    energy: float  # of the day-night level under it, had the flights gone on


class LooseEnds:
    def __init__(self, site: Site, runways: Runways) -> None:
        self._site = site
        self._fields = np.array([one.threshold for one in runways.directions.values()]).reshape(-1, 2)
        self._ends: list[_End] = []

    def add(self, source: Source, flight: Flight) -> None:
        """Takes in both ends of a row's flights. One at a runway or a pad is not loose."""
        segments = flight.segments
        if not len(segments):
            return
        ends = segments.ends[(0, -1), (0, -1)]
        for at, end, height_m in zip((0, -1), ends, ends[:, 2] - self._site.ground(ends)):
            if height_m <= NEAR_RUNWAY_M or (np.hypot(*(self._fields - end[:2]).T) < SAME_PLACE_M).any():
                continue
            curve = flight.aircraft.curves[segments.configs[at]]["sel"]
            sel_db = curve.at(segments.power[at, at], np.array([height_m]))[0]
            energy = 10 ** (sel_db / 10) * 160 * KNOT / max(segments.speed_m_s[at, at], 10 * KNOT)
            outward = (end - segments.ends[at, -1 - at])[:2]
            self._ends.append(_End(source, end[:2], outward, energy * source.counts.weighted(LDN_WEIGHTS)))

    def note(self) -> None:
        """Warns once for each place, at its loudest row. Flights that go on along another track do not count."""
        places = np.array([end.place for end in self._ends]).reshape(-1, 2)
        outward = np.array([end.outward for end in self._ends]).reshape(-1, 2)
        energy = np.array([end.energy for end in self._ends])
        for index, end in enumerate(self._ends):
            near = np.flatnonzero(np.hypot(*(places - end.place).T) < SAME_PLACE_M)
            onward = outward[near] @ end.outward < 0
            level_db = 10 * math.log10(max(energy[near].sum(), 1))
            if not onward.any() and level_db >= STILL_LOUD_DB and near[energy[near].argmax()] == index:
                nearest_m = np.hypot(*(self._fields - end.place).T).min(initial=np.inf)
                self._site.problems.warning(end.source.origin, "track", _message(level_db, nearest_m))


def _message(level_db: float, nearest_m: float) -> str:
    cause = tr(
        "the flights begin or end in mid-air where their Ldn is still about {level:.0f} dB, so levels beyond are too "
        "low. Draw a longer track, and lengthen the profile if it is your own.",
        level=level_db,
    )
    if math.isinf(nearest_m):
        return cause
    return cause + " " + tr("The place is {feet:,.0f} ft from the nearest runway or pad.", feet=nearest_m / FOOT)
