"""Reads a GeoPackage into tables with SQLite alone, so that neither QGIS nor GDAL is needed."""

from __future__ import annotations

import contextlib
import os
import re
import sqlite3
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from ..foundation import limits
from ..foundation.databases import sqlite_uri
from ..foundation.problems import InputError, Origin, Problems
from ..foundation.progress import SILENT, Progress
from ..foundation.text import tr
from ..spatial.frame import is_known
from ..spatial.geometry import Shape
from .contents import Contents, format_name, not_a_study
from .layers import FORMAT_STAMP
from .tables import Row, Table

LOCK_WAIT_S = 5.0
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)  # by the envelope code in the flags of a geometry's header
_EMPTY_FLAG = 0x10
_INTERNAL = ("gpkg_", "gpkgext_", "rtree_", "sqlite_", "ogr_empty_table")
# SQLite takes no parameter for a table's name, so `GeoPackage._query` quotes it into these.
_ALL_ROWS, _FIRST_ROW, _ROW_COUNT = "SELECT * FROM {}", "SELECT * FROM {} LIMIT 1", "SELECT count(*) FROM {}"
_COLUMNS = "PRAGMA table_info({})"


@contextlib.contextmanager
def open_geopackage(path: str | Path) -> Iterator[GeoPackage]:
    """The file, read-only and as it is at one moment, with the saved edits that are still in its ``-wal`` file."""
    try:
        # Only SQLite may open a readable file: closing any other handle would drop the locks that QGIS holds on it.
        if not (os.path.isfile(path) and os.access(path, os.R_OK)):
            open(path, "rb").close()
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {reason}.", path=path, reason=error.strerror)) from None
    try:
        with contextlib.closing(connect_to_read(Path(path).resolve())) as database:
            yield GeoPackage(path, database)
    except (sqlite3.Error, UnicodeDecodeError, LookupError) as error:  # the last two come from a garbled schema
        if "not a database" in str(error):
            raise not_a_study(path) from None
        if "locked" in str(error):
            message = tr("{path} is locked by another program. Save or close it there, and try again.", path=path)
        elif _needs_write_access(error):
            message = tr(
                "{path} has changes pending in a -wal or -journal file. Open and close it in QGIS, in a folder that "
                "you can write to.",
                path=path,
            )
        else:
            message = tr("{path} is damaged ({reason}). Restore a copy of the study.", path=path, reason=error)
        raise InputError(message) from None


def warn_if_copied_while_open(path: str | Path, problems: Problems) -> None:
    """QGIS marks a GeoPackage as having a -wal file while it edits it, and clears the mark when it closes it."""
    if Path(f"{Path(path).resolve()}-wal").exists():
        return
    with contextlib.suppress(OSError), open(path, "rb") as file:
        header = file.read(20)
        if header.startswith(b"SQLite") and header[18:] == b"\2\2":
            message = tr(
                "{name} seems to have been copied while it was open, without the -wal file that held its latest "
                "edits. Check that they are there, or close the original and copy it again.",
                name=Path(path).name,
            )
            problems.warning(Origin(), "", message)


def _needs_write_access(error: Exception) -> bool:
    return "readonly" in str(error) or "unable to open" in str(error)


def connect_to_read(path: Path) -> sqlite3.Connection:
    try:
        return _begin(path, "mode=ro")
    except sqlite3.Error as error:
        # In write-ahead mode even a reader makes files beside the study, which a read-only folder forbids. An
        # immutable connection makes none, but it would also overlook pending changes.
        logs = [Path(f"{path}-{ending}") for ending in ("wal", "journal")]
        if not _needs_write_access(error) or any(log.exists() and log.stat().st_size for log in logs):
            raise
        return _begin(path, "immutable=1")


def _begin(path: Path, mode: str) -> sqlite3.Connection:
    with contextlib.ExitStack() as on_failure:
        database = sqlite3.connect(sqlite_uri(path, mode), timeout=LOCK_WAIT_S, uri=True, isolation_level=None)
        on_failure.callback(database.close)
        database.text_factory = lambda text: text.decode("utf-8", "replace")
        database.row_factory = sqlite3.Row
        database.execute("BEGIN")
        database.execute("SELECT count(*) FROM sqlite_master").fetchall()
        on_failure.pop_all()
    return database


class GeoPackage:
    """The vector layers of an open file."""

    def __init__(self, path: str | Path, database: sqlite3.Connection) -> None:
        self._database = database
        stored = database.execute("SELECT name, type FROM sqlite_master WHERE type IN ('table', 'view')").fetchall()
        self._tables = {name.lower(): name for name, _ in stored}
        if "gpkg_contents" not in self._tables:
            raise not_a_study(path)
        views, has_rows, fields = {name for name, kind in stored if kind == "view"}, {}, {}
        for name in self._layers():
            try:
                first = self._query(_FIRST_ROW, name)
                has_rows[name], fields[name] = bool(first.fetchall()), [column[0] for column in first.description]
            except sqlite3.OperationalError:  # as for a view that calls GDAL's spatial functions
                if name not in views or format_name(name):
                    raise
                has_rows[name], fields[name] = True, []
        self.contents = Contents(path, self._stamp(), has_rows, fields)

    def study_tables(self, wanted: Collection[str], progress: Progress = SILENT) -> dict[str, Table]:
        """Those of the wanted layers that have rows, by their names in the study format."""
        found = [pair for pair in self.contents.layer_names(with_empty=False).items() if pair[0] in wanted]
        return {name: self.table(stored, part) for (name, stored), part in progress.stages(found)}

    def table(self, name: str, progress: Progress = SILENT) -> Table:
        """A layer, by its name in the file, with the fields and the CRS that QGIS gives it, and its cells as stored."""
        limits.check_features(name, count := self.count(name))
        geometry, crs = self._geometry_column(name)
        columns = self._query(_COLUMNS, name).fetchall()
        key = next((one["name"] for one in columns if one["pk"] and one["type"].upper() == "INTEGER"), None)
        stored = self._query(_ALL_ROWS, name)
        places = {column[0]: at for at, column in enumerate(stored.description)}  # which has generated columns too
        fields = [field for field in places if field.lower() != geometry.lower()]
        fields.sort(key=lambda field: field != key)
        switches = {one["name"] for one in columns if one["type"].upper() == "BOOLEAN"}
        if geometry and len(fields) == len(places):
            raise sqlite3.DatabaseError(f"no such column: {name}.{geometry}")
        rows, vertices = [], 0
        cells = [(places[field], field in switches) for field in fields]
        for index, row in enumerate(stored):
            if index % 500 == 0:
                progress.set(index / count)
            feature = row[key] if key else index
            shape = _shape(row[geometry], Origin(name, feature)) if geometry else None
            vertices += sum(map(len, shape.paths)) if shape else 0
            limits.check_vertices(name, vertices)
            rows.append(Row(feature, [_plain(row[at], is_switch) for at, is_switch in cells], shape))
        renamed = self.contents.own_fields(name)
        return Table([renamed.get(field, field) for field in fields], rows, crs)

    def count(self, name: str) -> int:
        """The rows that a layer really has. The count that GDAL stores may be out of date."""
        return int(self._query(_ROW_COUNT, name).fetchone()[0])

    def is_sound(self) -> bool:
        return bool(self._database.execute("PRAGMA quick_check").fetchone()[0] == "ok")

    def _query(self, template: str, table: str) -> sqlite3.Cursor:
        return self._database.execute(statement(template, table))

    def _rows(self, table: str) -> list[sqlite3.Row]:
        """The rows of one of GeoPackage's own tables, some of which are optional."""
        return self._query(_ALL_ROWS, table).fetchall() if table in self._tables else []

    def _layers(self) -> list[str]:
        """Like GDAL, this takes unregistered tables for layers only if no table without geometry is registered."""
        kinds = {str(row["table_name"]).lower(): row["data_type"] for row in self._rows("gpkg_contents")}
        unregistered = None if {"attributes", "aspatial"} & set(kinds.values()) else "attributes"
        return [
            name
            for key, name in self._tables.items()
            if kinds.get(key, unregistered) in ("features", "attributes", "aspatial") and not key.startswith(_INTERNAL)
        ]

    def _stamp(self) -> str | None:
        texts = " ".join(str(row["metadata"]) for row in self._rows("gpkg_metadata"))
        found = re.search(f'<MDI key="{FORMAT_STAMP}">([^<]*)<', texts)
        return found[1] if found else None

    def _geometry_column(self, name: str) -> tuple[str, str | None]:
        """The name of a layer's geometry column, and its CRS as `Table` takes it."""
        for row in self._rows("gpkg_geometry_columns"):
            if str(row["table_name"]).lower() == name.lower():
                systems = [dict(one) for one in self._rows("gpkg_spatial_ref_sys") if one["srs_id"] == row["srs_id"]]
                return row["column_name"], _crs_text(systems[0]) if systems else ""
        return "", None


def statement(template: str, *names: str) -> str:
    """SQL with the names of tables and columns, which cannot be bound as values, quoted in its places."""
    return template.format(*map(quoted, names))


def quoted(name: str) -> str:
    """The name of a table or a field, as a statement takes it."""
    return '"' + name.replace('"', '""') + '"'


def _crs_text(system: dict[str, Any]) -> str:
    """Its code, or else its definition. Empty for the undefined systems, and for one with no place on the earth."""
    code = f"EPSG:{system['organization_coordsys_id']}"
    if str(system["organization"]).upper() == "EPSG" and system["srs_id"] > 0 and is_known(code):
        return code
    for column in ("definition_12_063", "definition"):
        text = str(system.get(column) or "").strip()
        if text and not text.startswith(("LOCAL_CS", "ENGCRS")) and "undefined" not in text[:40].lower():
            return text
    return ""


def _plain(value: Any, is_switch: bool) -> Any:
    if is_switch and isinstance(value, int):
        return bool(value)
    return str(value) if isinstance(value, bytes) else value


def _shape(blob: Any, origin: Origin) -> Shape | None:
    """From a geometry blob: "GP", a version, flags, the id of the CRS, an optional envelope, and then WKB."""
    if blob is None:
        return None
    with contextlib.suppress(ValueError, IndexError):
        if isinstance(blob, bytes) and blob.startswith(b"GP"):
            return None if blob[3] & _EMPTY_FLAG else Shape.from_wkb(blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :])
    message = tr("the geometry is damaged. Draw it again, or restore a copy of the study.")
    raise InputError(f"{origin}: {message}")
