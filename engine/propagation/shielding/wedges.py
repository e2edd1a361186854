"""How much of a line source's sound gets past the obstacles, receiver by receiver.

A leg and a receiver span a wedge. The leg is cut wherever the receiver sees an obstacle begin or end, and in even steps
besides. Each piece is weighted by its own integral and shielded along its own path, so short barriers and gaps count
for just what they hide.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...foundation.arrays import BoolArray, FloatArray, IntArray
from ...foundation.progress import SILENT, Progress
from ...foundation.ragged import expanded
from ...sources.ground.spreading import NEAR_M, Spreading, abreast, places_of
from ...sources.source import Receivers
from .attenuation import ONE_ROW, Blocking, beyond_ground_loss, over_ground_db
from .clearance import may_shield
from .edges import CANOPY, NOBODY, OFF_EDGE_M, SOLID, Edges
from .first_rows import FirstRows
from .obstacles import Screens
from .paths import Paths, in_wedges, over_edges, with_terrain

STEP = 0.125  # the longest piece, as a share of its distance
CROWD_EDGES = 64  # in a wedge of about one step with more, a building's side shorter than a step makes no cut
IN_LINE_M = 0.01
MOST_WEDGES = 2048
FIRST_ROWS_WEDGES, FIRST_ROWS_EDGES = 64, 200  # `FirstRows` pays with this many legs a receiver, and sides of buildings
FIRST_ROWS_PLACES = 256  # which bounds its memory


@dataclass(frozen=True, eq=False)
class LineSource:
    """Legs (n, 2, 3), whose sound comes from heights above them, each with a share of it."""

    legs: FloatArray
    above_m: FloatArray  # of each leg's highest source over the ground
    heights_m: tuple[float, ...]
    shares: tuple[float, ...]
    spreading: Spreading
    has_ground_loss: bool = False  # whether it is an aircraft

    def transmission(self, screens: Screens, receivers: Receivers, wanted: BoolArray | None = None) -> FloatArray:
        """The share of each leg's exposure that reaches each receiver, a row for each leg; 1 where not wanted."""
        by_height = self.transmission_by_height(screens, receivers, wanted)
        return 1 - np.asarray(sum(share * (1 - one) for share, one in zip(self.shares, by_height)))

    def transmission_by_height(
        self, screens: Screens, receivers: Receivers, wanted: BoolArray | None = None, progress: Progress = SILENT
    ) -> FloatArray:
        """The same for the sound from each height, shaped (heights, legs, receivers)."""
        through = np.ones((len(self.heights_m), len(self.legs), len(receivers)))
        receiver, leg = np.nonzero(np.ones(through.shape[:0:-1], dtype=bool) if wanted is None else wanted.T)
        places = places_of(receivers) + OFF_EDGE_M
        if self.has_ground_loss and screens.edges and not screens.terrain:
            legs = self.legs + np.array([0, 0, *self.heights_m])  # an aircraft has one height
            traced = np.flatnonzero(may_shield(screens.edges, legs, places, leg, receiver))
            leg, receiver = leg.take(traced), receiver.take(traced)
        if first_rows := self._first_rows(screens, places, len(leg)):
            east, north = (self.legs[:, :, at].T.take(leg, axis=1) - places[:, at].take(receiver) for at in (0, 1))
            hidden = first_rows.hide_legs(receiver, east, north)
            through[:, leg[hidden], receiver[hidden]] = ONE_ROW
            leg, receiver = leg[~hidden], receiver[~hidden]
        legs = self.legs.take(leg, axis=0)
        above_m = np.maximum(self.above_m[leg], (receivers.z - receivers.ground)[receiver])
        wedges = _Wedges(legs, _off_the_line(legs, places.take(receiver, axis=0)), above_m, receiver)
        for which, wedge, edge in _lots(screens, wedges):
            progress.check()
            some = _Wedges(*(one.take(which, axis=0) for one in wedges))
            through[:, leg[which], receiver[which]] = self._mean(screens, some, wedge, edge, first_rows)
        return through

    def _first_rows(self, screens: Screens, places: FloatArray, wedges: int) -> FirstRows | None:
        """None where the rows do not settle a level, or where finding them would cost more than it saves."""
        edges = screens.edges
        if edges is None or screens.terrain or self.has_ground_loss or wedges <= FIRST_ROWS_WEDGES * len(places):
            return None
        if len(places) > FIRST_ROWS_PLACES or np.count_nonzero(edges.row != NOBODY) < FIRST_ROWS_EDGES:
            return None
        return FirstRows.of(edges, places, self.legs[:, :, 2].max() + max(self.heights_m))

    def _mean(
        self, screens: Screens, wedges: _Wedges, wedge: IntArray, edge: IntArray, first_rows: FirstRows | None
    ) -> FloatArray:
        """A place along the wedges' legs is a key: twice the wedge's position, plus the share of its leg."""
        perpendicular2, start, length = abreast(wedges.legs, wedges.places)
        scale = np.sqrt(np.maximum(perpendicular2, NEAR_M**2))
        first, last = (np.ceil(np.arcsinh(along / scale) / STEP).astype(int) for along in (start, start + length))
        stepped, step = expanded(first, last - first)
        shares = _held((np.sinh(step * STEP) * scale[stepped] - start[stepped]) / length[stepped])
        keys = [np.arange(2.0 * len(length)), 2 * stepped + shares]
        if screens.edges is not None:
            wedge, edge, hidden, cuts = _project(screens.edges, wedges, wedge, edge, last - first < 2)
            keys.append(cuts)
        ends = np.unique(np.concatenate(keys))
        piece = np.flatnonzero(ends[:-1].astype(np.intp) & 1 == 0)
        if screens.edges is not None and not (screens.terrain or first_rows or CANOPY in screens.edges.kinds):
            piece = piece[_within((ends.take(piece) + ends.take(piece + 1)) / 2, 2 * wedge + hidden)]
        bounds = ends.take(piece), ends.take(piece + 1)
        middle, owner = (bounds[0] + bounds[1]) / 2, bounds[0].astype(np.intp) >> 1
        along = [start.take(owner) + (key - 2 * owner) * length.take(owner) for key in bounds]
        weight = self.spreading.between(perpendicular2.take(owner), *along) + 1e-30
        whole, lost = self.spreading.between(perpendicular2, start, start + length) + 1e-30, np.zeros(len(length))
        head, run = (one.T.take(owner, axis=1) for one in (wedges.legs[:, 0], wedges.legs[:, 1] - wedges.legs[:, 0]))
        paths = Paths(head + (middle - 2 * owner) * run, wedges.places.T.take(owner, axis=1), wedges.above_m[owner])
        if first_rows:
            settled = first_rows.hide_points(wedges.receiver.take(owner), *(paths.source[:2] - paths.receiver[:2]))
            lost, rest = np.bincount(owner, weight * settled) * (1 - ONE_ROW), np.flatnonzero(~settled)
            paths = Paths(*(one.take(rest, axis=-1) for one in paths))
            middle, owner, weight = middle.take(rest), owner.take(rest), weight.take(rest)
        found = [Blocking()] * len(self.heights_m)
        if screens.edges is not None:
            low, high = np.searchsorted(middle, 2 * wedge + hidden)
            pair, path = expanded(low, high - low)
            found = over_edges(screens.edges, paths, path, edge.take(pair), self.heights_m)
        through = [one.transmission() for one in with_terrain(found, screens.terrain, paths, self.heights_m)]
        if self.has_ground_loss:
            ground_db = over_ground_db(paths.distance_m, paths.source[2] - paths.receiver[2])
            through = [beyond_ground_loss(one, ground_db) for one in through]
        traced = [np.bincount(owner, weight * (1 - one.astype(float)), len(length)) for one in through]
        return np.maximum(1 - (lost + np.array(traced)) / whole, 0)


class _Wedges(NamedTuple):
    legs: FloatArray
    places: FloatArray
    above_m: FloatArray
    receiver: IntArray


def _held(values: FloatArray, least: float = 0.0) -> FloatArray:
    """Between `least` and 1. `np.clip` is several times slower before numpy 1.25."""
    return np.minimum(np.maximum(values, least), 1.0)


def _within(keys: FloatArray, ranges: FloatArray) -> BoolArray:
    """Which of rising keys lie in any of the ranges (2, n)."""
    opened, closed = (np.bincount(at, minlength=len(keys) + 1) for at in np.searchsorted(keys, ranges))
    return np.cumsum(opened - closed)[:-1] > 0


def _off_the_line(legs: FloatArray, places: FloatArray) -> FloatArray:
    """The places, with those in line with their leg moved a hair aside so that the wedge has an area."""
    (run_x, run_y), (x, y) = (legs[:, 1, :2] - legs[:, 0, :2]).T, (places[:, :2] - legs[:, 0, :2]).T
    length = np.maximum(np.sqrt(run_x * run_x + run_y * run_y), 1e-9)
    shift = np.where(np.abs(run_x * y - run_y * x) < IN_LINE_M * length, 2 * IN_LINE_M / length, 0)
    return places + np.column_stack([-run_y * shift, run_x * shift, 0 * shift])


def _lots(screens: Screens, wedges: _Wedges) -> Iterator[tuple[IntArray, IntArray, IntArray]]:
    """As `in_wedges`, in lots of bounded size. On terrain, every wedge is given."""
    none, left = np.zeros(0, dtype=np.intp), np.ones(len(wedges.legs), dtype=bool)
    if screens.edges is not None:
        for which, wedge, edge in in_wedges(screens.edges, wedges.places.T, *wedges.legs.transpose(1, 2, 0)):
            left[which] = False
            for first in range(0, len(which), MOST_WEDGES):
                its = slice(*np.searchsorted(wedge, [first, first + MOST_WEDGES]))
                yield which[first : first + MOST_WEDGES], wedge[its] - first, edge[its]
    if screens.terrain is not None:
        rest = np.flatnonzero(left)
        for first in range(0, len(rest), MOST_WEDGES):
            yield rest[first : first + MOST_WEDGES], none, none


def _project(
    edges: Edges, wedges: _Wedges, wedge: IntArray, edge: IntArray, narrow: BoolArray
) -> tuple[IntArray, IntArray, FloatArray, FloatArray]:
    """The pairs whose edge is in its wedge, the shares (2, n) of the leg that it hides, and keys to cut at."""
    (ax, ay), (bx, by) = (wedges.legs[:, :, :2] - wedges.places[:, None, :2]).transpose(1, 2, 0)
    area = ax * by - ay * bx
    area = np.where(area == 0, 1e-12, area)
    frames = np.stack([*wedges.places.T[:2], (by - ay) / area, (ax - bx) / area, -ay / area, ax / area])
    x, y, depth_x, depth_y, along_x, along_y = frames.take(wedge, axis=1)
    x0, y0, _, x1, y1, _ = edges.columns.take(edge, axis=1)
    x0, y0, x1, y1 = x0 - x, y0 - y, x1 - x, y1 - y
    # A point's depth is 0 at the receiver and 1 on the leg. It is seen against the leg at the share along / depth.
    depth = np.stack([x0 * depth_x + y0 * depth_y, x1 * depth_x + y1 * depth_y])
    along = np.stack([x0 * along_x + y0 * along_y, x1 * along_x + y1 * along_y])
    held, rise = _held(depth, 1e-9), depth[1] - depth[0]
    seen = (along + (held - depth) * (along[1] - along[0]) / np.where(rise == 0, 1, rise)) / held
    hidden = np.stack([np.minimum(*seen), np.maximum(*seen)])
    inside = (np.maximum(*depth) > 0) & (np.minimum(*depth) < 1) & (hidden[1] > 0) & (hidden[0] < 1)
    before_x, before_y = edges.before.T.take(edge, axis=1)
    outline = (x0 * (before_y - y) - y0 * (before_x - x)) * (x0 * y1 - y0 * x1) >= 0  # both neighbors on one side
    large = (x1 - x0) ** 2 + (y1 - y0) ** 2 > STEP**2 * (x0 * x0 + y0 * y0)
    cut = (np.stack([outline, edges.last.take(edge)]) | (depth > 1)) & (seen > 0) & (seen < 1)
    crowded = narrow & (np.bincount(wedge, minlength=len(narrow)) > CROWD_EDGES)
    cut &= inside & (large | (edges.kind.take(edge) != SOLID) | ~crowded.take(wedge))
    kept = np.flatnonzero(inside)
    return wedge.take(kept), edge.take(kept), _held(hidden.take(kept, axis=1)), (2 * wedge + seen)[cut]
