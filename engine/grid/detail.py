"""Cells that are small enough for the narrow zones beside sources on the ground, or else a warning."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.text import tr
from ..sources.kinds import kind_of
from ..sources.site import Site
from ..sources.source import Receivers, Source
from ..spatial.gridding import round_size_m
from ..spatial.raster import Grid
from ..spatial.resample import cell_size_m
from .plan import GridRequest

RADII_M = 2.5 * 2.0 ** np.arange(10)
RING_GROUPS = (slice(8, 10), slice(6, 8), slice(0, 6))  # of the radii, which are tried from the outside in
DIRECTIONS = 8
SLIGHT_M = 20.0  # a zone that ends nearer than this counts only if the source has no wider one
POINT_CELL_M, LINE_CELL_M = 5.0, 10.0  # the smallest cells that are asked for
CELLS_IN_REACH = 4  # half as many are still enough
LOW_M = 30.0  # a flight that begins or ends under this height does so at a runway or a pad
RUNWAY_END_M = 400.0  # flights that begin or end within about this of each other share one place
MOST_POINTS = 16  # that are tried of one source
BATCH = 32

LevelAt = Callable[[Receivers], FloatArray]


class _Place(NamedTuple):
    least_cell_m: float
    point: FloatArray
    source: Source


def detailed_grid(
    site: Site,
    sources: Sequence[Source],
    level_at: LevelAt,
    limits_db: Sequence[float],
    request: GridRequest,
    plan: Callable[[GridRequest], Grid],
) -> Grid:
    """The grid that `plan` makes when it is asked for cells that show the zones which begin at `limits_db`."""
    enough_m, place = _largest_cell(site, sources, level_at, limits_db)
    if place is None:
        return plan(request)
    fine_m = round_size_m(max(enough_m * 2 / CELLS_IN_REACH, place.least_cell_m))
    grid = plan(dataclasses.replace(request, detail_m=min(fine_m, request.detail_m)))
    if (cell_m := cell_size_m(grid)) > 1.05 * max(enough_m, fine_m):
        message = tr(
            "cells of {size:.0f} m can miss the narrow zones beside this source and others like it, so a "
            "parcel next to one may get a verdict that is too lenient. Where that matters, set CELL_SIZE to "
            "{fine:g} m, with a smaller EXTENT if need be.",
            size=cell_m,
            fine=fine_m,
        )
        site.problems.warning(place.source.origin, "CELL_SIZE", message)
    return grid


def _largest_cell(
    site: Site, sources: Sequence[Source], level_at: LevelAt, limits_db: Sequence[float]
) -> tuple[float, _Place | None]:
    """The largest cell that shows every zone, and the place that needs it."""

    def levels_db(points: FloatArray) -> FloatArray:
        return level_at(Receivers.at(points, site.ground(points)))

    places = _places(site, sources)
    if places:
        at_places_db = levels_db(np.array([one.point for one in places]))
        places = [one for one, level_db in zip(places, at_places_db) if level_db >= min(limits_db)]
    found: tuple[float, _Place | None] = (math.inf, None)
    for first in range(0, len(places), BATCH):
        batch = places[first : first + BATCH]
        if found[0] < 2 * batch[0].least_cell_m:
            break  # the cells are about as small as the rest could ask for
        for place, ring_db in zip(batch, _rings_db(levels_db, np.array([one.point for one in batch]), max(limits_db))):
            cell_m = max(_reach_m(ring_db, limits_db) * 2 / CELLS_IN_REACH, place.least_cell_m)
            found = (cell_m, place) if cell_m < found[0] else found
    return found


def _rings_db(levels_db: Callable[[FloatArray], FloatArray], points: FloatArray, highest_db: float) -> FloatArray:
    """The median level at each of `RADII_M` around points. No zone ends inside a ring that reaches `highest_db`."""
    angles = (np.arange(DIRECTIONS) + 0.25) * (2 * np.pi / DIRECTIONS)
    rings = RADII_M[:, None, None] * np.column_stack([np.cos(angles), np.sin(angles)])
    found = np.full((len(points), len(RADII_M)), -np.inf)
    for radii in RING_GROUPS:
        if len(left := np.flatnonzero(found.max(axis=1) < highest_db)):
            around_db = levels_db((points[left, None, None] + rings[radii]).reshape(-1, 2))
            found[left, radii] = np.median(around_db.reshape(len(left), -1, DIRECTIONS), axis=2)
    return found


def _reach_m(ring_db: FloatArray, limits_db: Sequence[float]) -> float:
    """How far the narrowest zone reaches, from the level at each of `RADII_M`; infinite if none ends among them."""
    rising_db = np.maximum.accumulate(ring_db[::-1])
    ending_db = [limit_db for limit_db in limits_db if rising_db[0] < limit_db <= rising_db[-1]]
    reaches_m = np.exp(np.interp(ending_db, rising_db, np.log(RADII_M[::-1]))).tolist()
    return float(min((one for one in reaches_m if one >= SLIGHT_M), default=max(reaches_m, default=math.inf)))


def _places(site: Site, sources: Sequence[Source]) -> list[_Place]:
    """Where sources touch the ground, once each, with the points before the lines."""
    found: dict[tuple[float, ...], _Place] = {}
    for source in sources:
        legs, least_cell_m = source.emitter.outline(), LINE_CELL_M
        apart_m = RUNWAY_END_M if kind_of(source).airborne else 0.0
        if kind_of(source).airborne:
            ends = np.array([legs[0, 0], legs[-1, 1]])
            points = ends[ends[:, 2] - site.ground(ends) < LOW_M]
        elif (legs[:, 0] == legs[:, 1]).all():
            points, least_cell_m = legs[:: math.ceil(len(legs) / MOST_POINTS), 0], POINT_CELL_M
        else:
            points = legs[len(legs) // 2].mean(axis=0)[None]
        for point in points[:, :2]:
            found.setdefault(
                (least_cell_m, *np.round(point / max(least_cell_m, apart_m))), _Place(least_cell_m, point, source)
            )
    return sorted(found.values(), key=lambda place: place.least_cell_m)
