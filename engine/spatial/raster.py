"""Rasters in and out. The only module that uses rasterio, or GDAL's own bindings in its place."""

from __future__ import annotations

import contextlib
import functools
import importlib
import sys
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ..foundation.arrays import FloatArray
from ..foundation.problems import InputError
from ..foundation.text import tr
from .frame import unwrapped, wkt
from .geometry import Bounds

NODATA = -9999.0
METRIC_TAG = "METRIC"
SOFTWARE = "Noise Planner"
BLOCK_CELLS = 1024  # each way, in the blocks by which a large raster is worked through
TILE_CELLS = 256  # each way, in the tiles of a file that is written
_LAYOUT = {
    "tiled": "yes",
    "blockxsize": TILE_CELLS,
    "blockysize": TILE_CELLS,
    "bigtiff": "if_safer",
    "sparse_ok": "yes",
}
_COMPRESSION = {"compress": "deflate", "predictor": 3, "zlevel": 1, "num_threads": "all_cpus"}
# GDAL keeps the blocks of an open file in a cache that may grow to gigabytes, so a file is opened anew this often.
_CELLS_PER_OPENING = 16_000_000


@dataclass(frozen=True)
class Grid:
    """Cells in a CRS. `transform` is GDAL's: x0, dx per column, dx per row, y0, dy per column, dy per row."""

    crs: str
    transform: tuple[float, ...]
    rows: int
    columns: int

    @classmethod
    def north_up(cls, crs: str, west: float, north: float, cell: tuple[float, float], rows: int, columns: int) -> Grid:
        return cls(crs, (west, cell[0], 0.0, north, 0.0, -cell[1]), rows, columns)

    @property
    def cells(self) -> int:
        return self.rows * self.columns

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(
            self.points(np.array([0, 0, self.rows, self.rows]) - 0.5, np.array([0, self.columns] * 2) - 0.5)
        )

    def points(self, row: FloatArray, column: FloatArray) -> FloatArray:
        """Coordinates (n, 2) of fractional indexes; whole ones are cell centers."""
        x0, xc, xr, y0, yc, yr = self.transform
        row, column = np.ravel(row) + 0.5, np.ravel(column) + 0.5
        return np.column_stack([x0 + xc * column + xr * row, y0 + yc * column + yr * row])

    @property
    def middle_x(self) -> float:
        x0, xc, xr, *_ = self.transform
        return x0 + (xc * self.columns + xr * self.rows) / 2

    def indexes(self, points: FloatArray, near_x: float | None = None) -> tuple[FloatArray, FloatArray]:
        """The inverse of `points`. Longitudes count on the side of the antimeridian that the grid, or an x, is on."""
        x0, xc, xr, y0, yc, yr = self.transform
        points = unwrapped(points, self.crs, self.middle_x if near_x is None else near_x)
        x, y, determinant = points[:, 0] - x0, points[:, 1] - y0, xc * yr - xr * yc
        return (y * xc - x * yc) / determinant - 0.5, (x * yr - y * xr) / determinant - 0.5

    def windows(self, size: int) -> list[tuple[slice, slice]]:
        """The rows and columns of square blocks that cover the grid."""
        return [
            (slice(top, min(top + size, self.rows)), slice(left, min(left + size, self.columns)))
            for top in range(0, self.rows, size)
            for left in range(0, self.columns, size)
        ]


@functools.cache
def uses_rasterio() -> bool:
    """Not where GDAL's bindings are loaded already, as in QGIS: loading rasterio takes longer than reading a terrain.

    Nor where it was built for another GDAL or numpy. It then fails to load, with an error of any kind.
    """
    if "osgeo.gdal" in sys.modules:
        return False
    try:
        return hasattr(importlib.import_module("rasterio"), "open")
    except Exception:
        return False


class Raster:
    """The first band of a file, open for reading. Use it in a ``with`` block."""

    def __init__(self, path: str | Path) -> None:
        self.path = str(path)
        self._rasterio = uses_rasterio()
        self._open()
        if not self.grid.crs:
            raise InputError(tr("The raster {path} has no CRS. Assign the one that it was made in.", path=path))

    def _open(self) -> None:
        self._cells_read = 0
        with self._reading():
            if self._rasterio:
                self._open_rasterio()
            else:
                self._open_gdal()

    def _open_rasterio(self) -> None:
        import rasterio

        self._file = file = rasterio.open(self.path)
        self.grid = Grid(file.crs.to_wkt() if file.crs else "", file.transform.to_gdal(), file.height, file.width)
        self.tags: dict[str, str] = file.tags()
        self.unit: str = file.units[0] or ""
        self.colors: list[str] = [one.name.lower() for one in file.colorinterp]  # of every band
        self._scale, self._offset = file.scales[0], file.offsets[0]

    def _open_gdal(self) -> None:
        from osgeo import gdal

        self._file = file = gdal.Open(self.path)
        if file is None or not file.RasterCount:
            raise OSError(gdal.GetLastErrorMsg())
        band = file.GetRasterBand(1)
        self.grid = Grid(file.GetProjection(), file.GetGeoTransform(), file.RasterYSize, file.RasterXSize)
        self.tags, self.unit = file.GetMetadata(), band.GetUnitType()
        colors = [file.GetRasterBand(at + 1).GetColorInterpretation() for at in range(file.RasterCount)]
        self.colors = [gdal.GetColorInterpretationName(one).lower() for one in colors]
        self._scale, self._offset = band.GetScale() or 1.0, band.GetOffset() or 0.0

    @contextlib.contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (OSError, RuntimeError, IndexError) as error:
            message = tr(
                "{path} cannot be read as a raster ({reason}). Save it as a GeoTIFF.", path=self.path, reason=error
            )
            raise InputError(message) from error

    def __enter__(self) -> Raster:
        return self

    def __exit__(self, *_: object) -> None:
        if self._rasterio:
            self._file.close()
        self._file = None

    @property
    def metric(self) -> str:
        """The metric that the raster records; empty if another program made it."""
        return self.tags.get(METRIC_TAG, "")

    def read(
        self, rows: slice = slice(None), columns: slice = slice(None), shape: tuple[int, int] | None = None
    ) -> FloatArray:
        """Float32 values, NaN for nodata; thinned to `shape` if one is given."""
        (top, bottom, _), (left, right, _) = rows.indices(self.grid.rows), columns.indices(self.grid.columns)
        shape = shape or (bottom - top, right - left)
        if self._cells_read > _CELLS_PER_OPENING:
            self.__exit__()
            self._open()
        self._cells_read += (bottom - top) * (right - left)
        with self._reading():
            if self._rasterio:
                window = ((top, bottom), (left, right))
                values = self._file.read(1, window=window, out_shape=shape, masked=True, out_dtype="float32").filled(
                    np.nan
                )
            else:
                values = self._read_gdal((left, top, right - left, bottom - top, shape[1], shape[0]))
        values[~np.isfinite(values)] = np.nan
        return values * np.float32(self._scale) + np.float32(self._offset)

    def _read_gdal(self, window: tuple[int, ...]) -> FloatArray:
        from osgeo import gdal

        band = self._file.GetRasterBand(1)
        data, flags = band.ReadRaster(*window, buf_type=gdal.GDT_Float32), band.GetMaskFlags()
        if data is None:
            raise OSError(gdal.GetLastErrorMsg())
        values = np.frombuffer(data, np.float32).reshape(window[5], window[4]).copy()
        if flags == gdal.GMF_NODATA and band.GetNoDataValue() == NODATA and self.tags.get("SOFTWARE") == SOFTWARE:
            values[values == NODATA] = np.nan  # GDAL's mask would read the cells again
        elif flags != gdal.GMF_ALL_VALID:
            if (valid := band.GetMaskBand().ReadRaster(*window, buf_type=gdal.GDT_Byte)) is None:
                raise OSError(gdal.GetLastErrorMsg())
            values[np.frombuffer(valid, np.uint8).reshape(values.shape) == 0] = np.nan
        return values


class RasterWriter:
    """A compressed Float32 GeoTIFF, written block by block. Use it in a ``with`` block."""

    def __init__(self, path: str | Path, grid: Grid, tags: Mapping[str, str], scratch: bool = False) -> None:
        """A `scratch` file is soon deleted, and is compressed only if it is large."""
        self.path, self.grid = str(path), grid
        self._creation = _LAYOUT if scratch and grid.cells <= _CELLS_PER_OPENING else {**_LAYOUT, **_COMPRESSION}
        self._cells_written, self._known = 0, 0
        self._rasterio, tags = uses_rasterio(), {**tags, "SOFTWARE": SOFTWARE}
        self._file: Any = self._create_rasterio(tags) if self._rasterio else self._create_gdal(tags)

    def _create_rasterio(self, tags: Mapping[str, str]) -> Any:
        import rasterio

        layout = {
            "height": self.grid.rows,
            "width": self.grid.columns,
            "count": 1,
            "dtype": "float32",
            "nodata": NODATA,
        }
        affine = rasterio.Affine.from_gdal(*self.grid.transform)
        file = rasterio.open(
            self.path, "w", driver="GTiff", crs=wkt(self.grid.crs), transform=affine, **layout, **self._creation
        )
        file.update_tags(**tags)
        return file

    def _create_gdal(self, tags: Mapping[str, str]) -> Any:
        from osgeo import gdal

        options = [f"{name}={value}".upper() for name, value in self._creation.items()]
        file = gdal.GetDriverByName("GTiff").Create(
            self.path, self.grid.columns, self.grid.rows, 1, gdal.GDT_Float32, options
        )
        if file is None:
            raise OSError(gdal.GetLastErrorMsg())
        file.SetProjection(wkt(self.grid.crs))
        file.SetGeoTransform(self.grid.transform)
        file.SetMetadata(dict(tags))
        file.GetRasterBand(1).SetNoDataValue(NODATA)
        return file

    def write(self, rows: slice, columns: slice, values: FloatArray) -> None:
        """Write one block; NaN becomes nodata."""
        self._known += np.count_nonzero(np.isfinite(values))
        block = np.where(np.isnan(values), NODATA, values).astype(np.float32)
        if self._rasterio:
            self._file.write(block, 1, window=((rows.start, rows.stop), (columns.start, columns.stop)))
            self._cells_written += block.size
            if self._cells_written > _CELLS_PER_OPENING:
                import rasterio

                self._file.close()
                self._file, self._cells_written = rasterio.open(self.path, "r+"), 0
        elif self._file.GetRasterBand(1).WriteRaster(columns.start, rows.start, *block.shape[::-1], block.tobytes()):
            raise OSError(tr("{path} could not be written", path=Path(self.path).name))
        else:
            self._file.FlushCache()

    def __enter__(self) -> RasterWriter:
        return self

    def __exit__(self, error: object, *_: object) -> None:
        if self._rasterio:
            self._file.close()
        self._file = None
        if error is None:
            self._verify()

    def _verify(self) -> None:
        """GDAL reports a full disk at closing only to its log, so the file is read back."""
        known = -1
        with contextlib.suppress(InputError), Raster(self.path) as raster:
            known = sum(np.count_nonzero(~np.isnan(raster.read(*window))) for window in self.grid.windows(2048))
        if known < self._known:
            raise OSError(tr("{path} could not be written", path=Path(self.path).name))
