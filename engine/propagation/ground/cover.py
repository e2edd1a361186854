"""What covers the ground: a land-cover raster, the sea, and the study's own polygons over both."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...foundation.arrays import WORKING_SIZE, FloatArray, IntArray
from ...foundation.problems import Origin
from ...foundation.ragged import runs
from ...foundation.text import tr
from ...sources.path_effect import Hardness
from ...sources.site import Site
from ...sources.source import Receivers
from ...spatial.geometry import Bounds
from ...spatial.land_cover import BARREN, OPEN_WATER, LandCover
from ...spatial.layout import chords, sides_of, signed_area
from ...spatial.placement import Placement
from ...study.cover import RESISTIVITIES, GroundArea

UNKNOWN = 0  # the class of ground that nothing describes
GRASS, WATER, ROCK = (RESISTIVITIES[kind] for kind in ("grass", "water", "rock"))
SEA_LEVEL_M = 0.1
FINEST_M, MOST_CELLS = 1.0, 16_000_000  # of the grid that holds the polygons
MOST_CLASSES = 12
BUILT_UP = (22, 23, 24)  # NLCD classes that mix lawns and paving, where each method keeps its own default
HARDNESS_SAMPLES = (np.arange(16, dtype=np.float32)[:, None] + 0.5) / 16
SOFTEST_HARD, HARDEST_SOFT = 20_000.0, 200.0  # resistivities, between which hardness follows their logarithm


@dataclass(frozen=True, eq=False)
class ClassGrid:
    """Indexes into `Cover.resistivities`. Past the edge of the grid, the nearest cell holds."""

    classes: IntArray
    placement: Placement

    def along(self, start: FloatArray, end: FloatArray, shares: FloatArray) -> IntArray:
        rays = self.placement.rays(start, end, self.classes.shape)
        found = np.empty((len(shares), start.shape[1]), dtype=self.classes.dtype)
        for run in runs(len(shares), WORKING_SIZE // max(1, start.shape[1])):
            row, column = rays.indexes(shares[run])
            cell = np.rint(row, out=row).astype(np.int32)
            cell *= self.classes.shape[1]
            cell += np.rint(column, out=column).astype(np.int32)
            self.classes.take(cell, out=found[run], mode="clip")
        return found


@dataclass(frozen=True, eq=False)
class Cover(Hardness):
    """Grids from the top down, and the flow resistivity of each class. Unknown ground counts as grass."""

    grids: tuple[ClassGrid, ...] = ()
    resistivities: tuple[float, ...] = (GRASS,)

    @classmethod
    def of(cls, site: Site, sea_is_water: bool) -> Cover:
        areas, known = site.study.rows(GroundArea), [GRASS]

        def class_of(resistivity: float) -> int:
            if resistivity not in known[1:]:
                known.append(resistivity)
            return known.index(resistivity, 1)

        grids = [_drawn(areas, [class_of(one) for one in _few(areas)], site)] if areas else []
        if sea_is_water and site.terrain:
            is_sea = site.terrain.heights <= SEA_LEVEL_M
            grids.append(ClassGrid(is_sea * np.uint8(class_of(WATER)), site.terrain.placement))
        elif sea_is_water:
            message = tr("SEA_IS_WATER needs a terrain, from which to find the sea. Give TERRAIN, or turn it off.")
            site.problems.error(Origin(), "SEA_IS_WATER", message)
        if site.land_cover:
            classes = np.zeros(256, dtype=np.uint8)
            for code in np.flatnonzero(np.bincount(site.land_cover.codes.ravel())).tolist():
                classes[code] = class_of({OPEN_WATER: WATER, BARREN: ROCK}.get(code, GRASS))
            classes[[LandCover.NO_CODE, *BUILT_UP]] = UNKNOWN
            grids.append(ClassGrid(classes[site.land_cover.codes], site.land_cover.placement))
        return cls(tuple(grids), tuple(known))

    def along(self, start: FloatArray, end: FloatArray, shares: FloatArray) -> IntArray:
        """The class at shares (m, 1) of the way from each start (2, n) to its end, shaped (m, n)."""
        found = self.grids[0].along(start, end, shares)
        for grid in self.grids[1:]:
            found += grid.along(start, end, shares) * (found == UNKNOWN)
        return found

    def resistivity_at(self, x: FloatArray, y: FloatArray) -> FloatArray:
        points = np.stack([x, y])
        classes = self.along(points, points, HARDNESS_SAMPLES[:1])[0] if self.grids else np.zeros(len(x), dtype=int)
        return np.take(self.resistivities, classes)

    def share(self, x: FloatArray, y: FloatArray, receivers: Receivers, unknown: float) -> FloatArray:
        hardness = np.interp(np.log(self.resistivities), np.log([HARDEST_SOFT, SOFTEST_HARD]), (0, 1))
        hardness[UNKNOWN] = unknown
        classes = self.along(np.stack([x, y]), np.stack([receivers.x, receivers.y]), HARDNESS_SAMPLES)
        return hardness.astype(np.float32).take(classes).mean(axis=0)


def _few(areas: Sequence[GroundArea]) -> list[float]:
    """Their resistivities. Each value costs a table, so very many are rounded to three steps in each decade."""
    exact = [area.flow_resistivity for area in areas]
    return exact if len(set(exact)) <= MOST_CLASSES else [10 ** (round(3 * math.log10(one)) / 3) for one in exact]


def _drawn(areas: Sequence[GroundArea], classes: Sequence[int], site: Site) -> ClassGrid:
    """The polygons on a grid that has a rim of unknown ground."""
    box = Bounds.around(np.concatenate([area.shape.vertices for area in areas]))
    cell_m = max(FINEST_M, math.sqrt(box.width * box.height / MOST_CELLS), max(box.width, box.height) / 20_000)
    rows, columns = math.ceil(box.height / cell_m) + 2, math.ceil(box.width / cell_m) + 2
    west, north = box.west - cell_m, box.north + cell_m
    grid = np.zeros((rows, columns), dtype=np.uint8)
    sizes_m2 = [sum(abs(signed_area(part[0])) for part in area.shape.parts) for area in areas]
    for index in np.argsort(sizes_m2, kind="stable")[::-1].tolist():
        if sizes_m2[index] < 4 * cell_m**2:
            message = tr(
                "the area is too small to count, as the ground is mapped in cells of {size:.0f} m. Remove the areas "
                "that lie far from the study to make the cells smaller.",
                size=cell_m,
            )
            site.problems.warning(areas[index].origin, "geometry", message)
        for part in areas[index].shape.parts:
            sides = (sides_of(part) - (west, north)) / (cell_m, -cell_m) - 0.5  # as columns and rows
            lines = np.arange(math.ceil(sides[..., 1].min()), sides[..., 1].max())
            for (first, row), (last, _) in np.ceil(chords(sides, lines)).astype(int).tolist():
                grid[row, first:last] = classes[index]
    return ClassGrid(
        grid, Placement.filling(Bounds(west, north - rows * cell_m, west + columns * cell_m, north), grid.shape)
    )
