"""Which study a result came from, and what the study held then, so that an edit shows the result to be out of date."""

from __future__ import annotations

import contextlib
import hashlib
import json
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from ...engine.foundation.databases import sqlite_uri
from ...engine.foundation.problems import InputError
from ...engine.foundation.text import word_key
from ...engine.study.geopackage import LOCK_WAIT_S, open_geopackage, statement
from ...engine.study.scenarios import ADDS
from ...engine.study.settings import Setting
from .named_files import digest, named_files

SCENARIOS = "scenarios"
_ALL_ROWS = "SELECT * FROM {}"  # SQLite takes no parameter for a table's name, so it is quoted into this
_PROPERTY = "noise_planner/provenance"


class Content(NamedTuple):
    """Digests of a study's rows and of the files that it names. Unlike a date, they survive copying and opening."""

    baseline: str
    scenarios: str
    counts: dict[str, int]  # of each layer that has rows

    @classmethod
    def of(cls, study: str | Path) -> Content:
        with open_geopackage(study) as file:
            layers, counts = file.contents.layer_names(with_empty=False), {}
            baseline, scenarios = hashlib.sha256(), hashlib.sha256()
            uri = sqlite_uri(Path(study).resolve(), "mode=ro")
            with contextlib.closing(sqlite3.connect(uri, timeout=LOCK_WAIT_S, uri=True)) as database:
                database.text_factory = bytes
                for name, stored in layers.items():
                    rows = list(_row_digests(database, stored))
                    counts[name] = len(rows)
                    ordered = sorted(rows) if name == Setting.LAYER else rows
                    (scenarios if name == SCENARIOS else baseline).update(b"".join([name.encode(), *ordered]))
            for row in file.table(layers[SCENARIOS]).rows if SCENARIOS in layers else ():
                if ADDS in (word_key(str(cell)) for cell in row.values):  # which takes features out of the baseline
                    baseline.update(repr([cell for cell in row.values if cell and isinstance(cell, str)]).encode())
        baseline.update(b"".join(map(digest, named_files(Path(study)))))
        return cls(baseline.hexdigest(), scenarios.hexdigest(), counts)


def _row_digests(database: sqlite3.Connection, table: str) -> Iterator[bytes]:
    """Without ids and empty cells, which change when an editor saves the same rows again."""
    rows = database.execute(statement(_ALL_ROWS, table))
    fields = [column[0] for column in rows.description]
    for row in rows:
        digest = hashlib.sha256()
        for field, cell in zip(fields, row):
            if cell not in (None, b"") and field != "fid":
                digest.update(f"{field}=".encode() + (cell if isinstance(cell, bytes) else repr(cell).encode()))
        yield digest.digest()


class Provenance(NamedTuple):
    """A layer keeps it in the project. The study goes by its file's name, which still holds once a folder is moved."""

    study: str = ""
    scenario: str = ""
    baseline: str = ""
    scenarios: str = ""  # empty if the result does not depend on them

    @classmethod
    def of_run(cls, algorithm: Any, parameters: dict[str, Any], context: Any) -> Provenance:
        """Take it before the run reads the study. It is empty where no result of a study will reach a map."""
        if context.project() is None or algorithm.groupId() == "studies" or not parameters.get("STUDY"):
            return cls()
        study = Path(algorithm.parameterAsFile(parameters, "STUDY", context))
        try:
            content = Content.of(study)
        except InputError:  # the run itself says what is wrong with the file
            return cls()
        compares = algorithm.name().startswith("compare") or any(
            "SCENARIO" in name and value for name, value in parameters.items()
        )
        return cls(study.name, str(parameters.get("SCENARIO") or ""), content.baseline, content.scenarios * compares)

    @classmethod
    def of_layer(cls, layer: Any) -> Provenance:
        try:
            return cls(*json.loads(layer.customProperty(_PROPERTY) or "[]"))
        except (ValueError, TypeError):
            return cls()

    def stamp(self, layer: Any) -> None:
        if self.study:
            layer.setCustomProperty(_PROPERTY, json.dumps(self))

    def is_current(self, content: Content) -> bool:
        return self.baseline == content.baseline and self.scenarios in ("", content.scenarios)
