"""What stands on straight paths from sources to receivers, computed path by path."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...foundation.arrays import WORKING_SIZE, BoolArray, FloatArray, IntArray
from ...foundation.interpolation import bilinear, bilinear_inside
from ...foundation.ragged import raise_to, runs
from ...spatial.box_tree import overlap
from ...spatial.placement import Rays
from ...spatial.terrain import Terrain
from .attenuation import CLEAR_M, ROWS_DB, Blocking, path_difference
from .edges import CANOPY, NOBODY, SOLID, Edges
from .obstacles import Screens

OFF_THE_GROUND_M = 0.3  # a source is held this far above the terrain, whose heights are no surer than that
FEWEST_PROFILE_POINTS, MOST_PROFILE_POINTS = 16, 512


class Paths(NamedTuple):
    """Their two ends as rows x, y and z; and `above_m`, the greater of the two ends' heights above the ground."""

    source: FloatArray
    receiver: FloatArray
    above_m: FloatArray

    @property
    def distance_m(self) -> FloatArray:
        """Over the ground."""
        east, north = self.source[:2] - self.receiver[:2]
        return np.sqrt(east * east + north * north)


def distance_range(east: FloatArray, north: FloatArray) -> tuple[FloatArray, FloatArray]:
    """The least and greatest distance to legs whose ends are at offsets (2, n)."""
    run_x, run_y = east[1] - east[0], north[1] - north[0]
    share = -(east[0] * run_x + north[0] * run_y) / (run_x * run_x + run_y * run_y + 1e-12)
    share = np.minimum(np.maximum(share, 0), 1)
    least_m = np.sqrt((east[0] + share * run_x) ** 2 + (north[0] + share * run_y) ** 2)
    return least_m, np.sqrt(np.maximum(*(east * east + north * north)))


def blocking(screens: Screens, paths: Paths) -> Blocking:
    """For sources that are points."""
    count, edges = paths.source.shape[1], screens.edges
    barrier_m, bank_m, building_m = np.full((3, count), CLEAR_M)
    found = Blocking(barrier_m, bank_m, np.zeros(count), building_m, np.zeros(count, dtype=np.intp))
    if edges is not None:
        for which, path, edge in in_wedges(edges, paths.receiver, paths.source, paths.source):
            some = Paths(paths.source[:, which], paths.receiver[:, which], paths.above_m[which])
            for whole, part in zip(found, over_edges(edges, some, path, edge, [0.0])[0]):
                if whole is not None and part is not None:
                    whole[which] = part
    return with_terrain([found], screens.terrain, paths, [0.0])[0]


def in_wedges(
    edges: Edges, apex: FloatArray, first: FloatArray, second: FloatArray
) -> Iterator[tuple[IntArray, IntArray, IntArray]]:
    """The edges that may cut triangles, in lots: some triangles, then positions among those, each with an edge.

    A triangle that lies inside foliage is given even if no edge cuts it.
    """
    apex, first, second = (np.ascontiguousarray(one[:2]) for one in (apex, first, second))
    low, high = np.minimum(np.minimum(apex, first), second), np.maximum(np.maximum(apex, first), second)
    (ax, ay), (bx, by) = first - apex, second - apex
    turn = np.where(ax * by - ay * bx < 0, -1.0, 1.0)
    sides = np.stack([apex[0], apex[1], -ay * turn, ax * turn, by * turn, -bx * turn])  # with their inward normals

    def test(asked: IntArray, boxes: FloatArray) -> BoolArray:
        x, y, *normals = sides.take(asked, axis=1)
        west, south, east, north = boxes[0] - x, boxes[1] - y, boxes[2] - x, boxes[3] - y
        passed = overlap(low, high, asked, boxes)
        for nx, ny in (normals[:2], normals[2:]):
            passed &= np.maximum(nx * west, nx * east) + np.maximum(ny * south, ny * north) >= 0
        return passed

    left = edges.canopies_at(apex, np.zeros(1)) > 0
    for asked, edge in edges.tree.search(apex.shape[1], test):
        fresh = np.concatenate([[True], asked[1:] != asked[:-1]])
        left[asked] = False
        yield asked[fresh], np.cumsum(fresh) - 1, edge
    if left.any():
        yield np.flatnonzero(left), np.zeros(0, dtype=np.intp), np.zeros(0, dtype=np.intp)


def over_edges(
    edges: Edges, paths: Paths, path: IntArray, edge: IntArray, heights_m: Sequence[float]
) -> list[Blocking]:
    """From pairs of a path and an edge that may cross, for sources at each height above the paths' own."""
    path, edge, share, top, entering = _crossings(edges, paths, path, edge)
    distance_m, nothing = paths.distance_m, [None] * len(heights_m)

    def greatest(hit: IntArray, height_m: float, highest: FloatArray) -> FloatArray:
        """Raises `highest` to the greatest path difference over some of the crossings."""
        its = path.take(hit)
        whole_m, source, receiver = distance_m.take(its), paths.source[2].take(its), paths.receiver[2].take(its)
        edge_m = whole_m * (1 - share.take(hit))
        raise_to(highest, its, path_difference(whole_m, edge_m, top.take(hit), source + height_m, receiver))
        return highest

    def over(chosen: BoolArray) -> Sequence[FloatArray | None]:
        hit = np.flatnonzero(chosen.take(edge))
        return [greatest(hit, one, np.full(len(distance_m), CLEAR_M)) for one in heights_m] if len(hit) else nothing

    foliage_m = None
    if CANOPY in edges.kinds:
        tall = edges.height_m.take(edge) >= paths.above_m.take(path)
        hit = np.flatnonzero((edges.kind.take(edge) == CANOPY) & tall)
        entered = np.bincount(path[hit], np.where(entering[hit], 1, -1) * (1 - share[hit]), len(distance_m))
        foliage_m = distance_m * (entered + edges.canopies_at(paths.receiver[:2], paths.above_m))
    found = [Blocking(barrier, bank, foliage_m) for barrier, bank in zip(over(edges.walls), over(edges.banks))]
    row = edges.row.take(edge)
    in_row = row != NOBODY
    if in_row.any():
        over_sight_m = top - paths.receiver[2].take(path) - share * (paths.source[2] - paths.receiver[2]).take(path)
        for index, height_m in enumerate(heights_m):
            hiding = np.flatnonzero(in_row & (over_sight_m > share * height_m))
            rows = _count_rows(path.take(hiding), row.take(hiding), len(distance_m))
            hit = np.flatnonzero(in_row & (rows != 1).take(path))
            building_m = greatest(hit, height_m, np.where(rows == 1, 0.0, CLEAR_M))
            found[index] = found[index]._replace(building_m=building_m, rows=rows)
    return found


def _crossings(
    edges: Edges, paths: Paths, path: IntArray, edge: IntArray
) -> tuple[IntArray, IntArray, FloatArray, FloatArray, BoolArray]:
    """The pairs that do cross; at what share of the way to the source, and how high; and whether into a polygon."""
    x, y = paths.receiver[:2].take(path, axis=1)
    east, north = (paths.source[:2] - paths.receiver[:2]).take(path, axis=1)
    x0, y0, z0, run_x, run_y, rise, margin = edges.runs.take(edge, axis=1)
    x0 -= x
    y0 -= y
    span = east * run_y - north * run_x
    left = east * y0 - north * x0
    crossed = (left > 0) != (left + span > 0)
    span[span == 0] = 1.0
    share = (x0 * run_y - y0 * run_x) / span
    margin /= np.abs(span)
    crossed &= (share > margin) & (share < 1 - margin)
    if SOLID in edges.kinds:
        owner = edges.owner.take(edge)
        for owners in edges.buildings_at(paths.receiver[:2]):
            crossed &= owners.take(path) != owner
        # A path can end inside a building only if it enters one more often than it leaves it. The others sum to 0.
        entered = np.bincount(path, np.copysign(edges.footprint_number.take(edge) * crossed, span))
        if len(ending := np.flatnonzero(entered)):
            owners = np.full(len(entered), NOBODY)
            for holders in edges.buildings_at(paths.source[:2].take(ending, axis=1)):
                owners[ending] = holders
                crossed &= owners.take(path) != owner
    hit = np.flatnonzero(crossed)
    return path.take(hit), edge.take(hit), share.take(hit), (z0 - left / span * rise).take(hit), (span < 0).take(hit)


def _count_rows(path: IntArray, row: IntArray, count: int) -> IntArray:
    """How many different rows each of `count` paths is paired with, up to the most that makes a difference."""
    rows, one_of_them = np.zeros((2, count), dtype=np.intp)
    for number in range(1, len(ROWS_DB)):
        rows[path], one_of_them[path] = number, row
        other = np.flatnonzero(row != one_of_them.take(path))
        path, row = path.take(other), row.take(other)
    return rows


def profile_points(terrain: Terrain, distance_m: FloatArray) -> IntArray:
    """At how many points the ground under each path is read: a power of two, and twice to a cell if it can be."""
    wanted = np.clip(2 * distance_m / terrain.cell_m, FEWEST_PROFILE_POINTS, MOST_PROFILE_POINTS)
    return 2 ** np.ceil(np.log2(wanted)).astype(int)


def with_terrain(
    found: list[Blocking], terrain: Terrain | None, paths: Paths, heights_m: Sequence[float]
) -> list[Blocking]:
    """The same, with the terrain among the banks."""
    if terrain is None:
        return found
    distance_m = paths.distance_m
    highest = np.full((len(heights_m), len(distance_m)), CLEAR_M)
    start, end = (terrain.placement.extended_indexes(one[:2]) for one in (paths.source, paths.receiver))
    lowest = bilinear(terrain.heights, *start) + OFF_THE_GROUND_M
    counts = profile_points(terrain, distance_m)
    source_z = [np.maximum(paths.source[2] + height_m, lowest) - paths.receiver[2] for height_m in heights_m]
    for count in np.unique(counts):
        share = 0.5 - 0.5 * np.cos(np.pi * np.arange(1, count) / count)  # closer near the ends
        share = share.astype(np.float32)[:, None]
        chosen = np.flatnonzero(counts == count)
        for run in runs(len(chosen), WORKING_SIZE // count):
            its = chosen[run]
            rays = Rays(start[:, its].astype(np.float32), end[:, its].astype(np.float32), terrain.heights.shape)
            top = bilinear_inside(terrain.heights, *rays.indexes(share))
            top -= paths.receiver[2, its].astype(np.float32)
            whole_m = distance_m[its].astype(np.float32)
            for row, source in zip(highest, source_z):
                longer_m = path_difference(whole_m, whole_m * share, top, source[its].astype(np.float32), 0.0)
                row[its] = longer_m.max(axis=0)
    return [
        one._replace(bank_m=row if one.bank_m is None else np.maximum(row, one.bank_m))
        for one, row in zip(found, highest)
    ]
