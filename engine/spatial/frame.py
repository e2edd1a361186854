"""Coordinate systems, and the frame of true meters in which all acoustics is done.

This is the only module that imports pyproj. Version 3.7 crashes QGIS when it is called from one of Qt's threads, so
every call is handed to one thread that Python owns, and no pyproj object leaves it. A CRS is passed around as text:
WKT, a PROJ string, or a code such as ``EPSG:4326``.
"""

from __future__ import annotations

import functools
import math
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.problems import InputError
from ..foundation.text import tr
from ..foundation.wheels import own_libraries

LON_LAT = "EPSG:4326"
Result = TypeVar("Result")
_TRANSFORMERS: dict[tuple[str, str], Any] = {}
_THREAD = ThreadPoolExecutor(1, thread_name_prefix="pyproj")


def _with_pyproj(function: Callable[[Any], Result]) -> Result:
    """Call a function with the pyproj module, on pyproj's own thread."""

    def call() -> Result:
        with own_libraries("pyproj"):
            import pyproj

        try:
            return function(pyproj)
        except pyproj.exceptions.ProjError as error:
            reason = str(error)[-200:]
        raise InputError(tr("A CRS cannot be placed on the earth ({reason}). Assign a standard CRS.", reason=reason))

    return _THREAD.submit(call).result()


def _transformer(pyproj: Any, source: str, target: str) -> Any:
    if (source, target) not in _TRANSFORMERS:
        if len(_TRANSFORMERS) > 64:
            _TRANSFORMERS.clear()
        _TRANSFORMERS[source, target] = pyproj.Transformer.from_crs(source, target, always_xy=True)
    return _TRANSFORMERS[source, target]


def transform(points: FloatArray, source: str, target: str) -> FloatArray:
    """Points (n, 2) in another CRS, east first; infinite where they have no place in it."""
    x, y = points[:, 0].astype(float), points[:, 1].astype(float)

    def carry(pyproj: Any) -> tuple[Any, Any]:
        is_inverse = target == LON_LAT  # a transformer takes long to make, so one serves both ways
        transformer = _transformer(pyproj, *((target, source) if is_inverse else (source, target)))
        given = (x[0], y[0]) if len(x) == 1 else (x, y)  # pyproj takes an array of one for a scalar, and numpy 2 warns
        return transformer.transform(*given, direction="INVERSE" if is_inverse else "FORWARD")

    return np.column_stack((x, y) if source == target else _with_pyproj(carry))


def wkt(crs: str) -> str:
    return _with_pyproj(lambda pyproj: pyproj.CRS.from_user_input(crs).to_wkt())


@functools.lru_cache(maxsize=64)
def is_known(code: str) -> bool:
    """Whether this PROJ's database has the code. A file from a newer program may hold one that it lacks."""
    try:
        return bool(wkt(code))
    except InputError:
        return False


def is_projected(crs: str) -> bool:
    return _with_pyproj(lambda pyproj: pyproj.CRS.from_user_input(crs).is_projected)


@functools.lru_cache(maxsize=64)
def world_width(crs: str) -> float:
    """How far x runs around the earth in a CRS that is cut at the antimeridian, as degrees and Web Mercator are.

    It is 0 in any other CRS.
    """

    def measure(pyproj: Any) -> float:
        known = pyproj.CRS.from_user_input(crs)
        if known.is_geographic:
            return float(round(2 * math.pi / known.axis_info[0].unit_conversion_factor))
        if not known.is_projected:
            return 0.0
        x, _ = _transformer(pyproj, LON_LAT, crs).transform([-90, 45, 90], [0, 40, 0])
        is_cylinder = math.isfinite(x[2]) and math.isclose(-x[0], x[2]) and math.isclose(2 * x[1], x[2])
        return 4 * abs(float(x[2])) if is_cylinder else 0.0

    try:
        return _with_pyproj(measure)
    except InputError:  # reported where its coordinates are first placed
        return 0.0


def unwrapped(points: FloatArray, crs: str, near_x: float) -> FloatArray:
    """The same places (n, 2) within half a world of an x, so that they do not jump at the antimeridian."""
    width = world_width(crs)
    if not width:
        return points
    turns = np.round((points[:, 0] - near_x) / width)
    return np.column_stack([points[:, 0] - width * np.where(np.abs(turns) <= 2, turns, 0), points[:, 1]])


def utm_zone(lon: float, lat: float) -> str:
    return f"EPSG:{(32600 if lat >= 0 else 32700) + int((lon + 180) // 6) % 60 + 1}"


@dataclass(frozen=True)
class Frame:
    """Meters east and north of a center, on a conformal projection that is true there."""

    lon: float
    lat: float

    @classmethod
    def around(cls, lon_lat: FloatArray) -> Frame:
        """A frame around these points. The center is rounded, so that a small edit to a study leaves it where it is."""
        lon = lon_lat[0, 0] + np.median((lon_lat[:, 0] - lon_lat[0, 0] + 180) % 360 - 180)
        return cls(round((float(lon) + 180) % 360 - 180, 0), round(float(np.median(lon_lat[:, 1])), 0))

    @property
    def crs(self) -> str:
        return f"+proj=sterea +lat_0={self.lat} +lon_0={self.lon} +k=1 +datum=WGS84 +units=m +type=crs"

    def from_crs(self, points: FloatArray, crs: str) -> FloatArray:
        return transform(transform(points, crs, LON_LAT), LON_LAT, self.crs)

    def to_crs(self, points: FloatArray, crs: str) -> FloatArray:
        """Points in a CRS. Near the antimeridian they run on past it, so that lines and boxes stay whole."""
        placed = transform(transform(points, self.crs, LON_LAT), LON_LAT, crs)
        return unwrapped(placed, crs, world_width(crs) * self.lon / 360)

    def direction(self, point: FloatArray, heading_deg: float) -> FloatArray:
        """Unit vector of a heading from true north, at a point of the frame."""
        place = self.to_crs(np.array([point[:2]]), LON_LAT)[0]
        step = np.array([0.0, 1e-4])
        east, north = np.diff(self.from_crs(np.array([place - step, place + step]), LON_LAT), axis=0)[0]
        angle = np.arctan2(east, north) + np.radians(heading_deg)
        return np.array([np.sin(angle), np.cos(angle)])

    def meters_per_unit(self, point: FloatArray, crs: str) -> tuple[float, float]:
        """True length of one unit of a CRS along each of its axes, at a point of the frame."""
        place, near = self.to_crs(np.array([point[:2], point[:2] + np.array([70.0, 70.0])]), crs)
        step = float(np.hypot(*(near - place)))
        corners = self.from_crs(place + np.array([[0, 0], [step, 0], [0, step]]), crs)
        across, up = np.hypot(*(corners[1:] - corners[0]).T) / step
        return float(across), float(up)
