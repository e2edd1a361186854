"""Keys that change whenever content does."""

from __future__ import annotations

import dataclasses
import hashlib
from pathlib import Path
from typing import Any

import numpy as np

_REMEMBERED = "_fingerprint"


def fingerprint(*values: Any) -> str:
    """A hash of numbers, text, arrays, containers and frozen dataclasses. Any other type is refused."""
    digest = hashlib.sha256()
    _feed(digest, values)
    return digest.hexdigest()[:40]


def code_fingerprint() -> str:
    """A hash of the engine's own source, so that no result outlives a change of method."""
    return _CODE


def _feed(digest: Any, value: Any) -> None:
    if isinstance(value, str):
        digest.update(f"s{len(value)};{value}".encode(errors="backslashreplace"))
    elif value is None or isinstance(value, (bytes, int, float, np.generic)):
        digest.update(f"{value!r};".encode())
    elif isinstance(value, np.ndarray) and value.dtype != object:
        digest.update(f"{value.dtype.str}{value.shape};".encode())
        digest.update(np.ascontiguousarray(value).reshape(-1).view(np.uint8))
    elif isinstance(value, tuple) and set(map(type, value)) <= {str, int, float}:
        digest.update(f"{value!r};".encode(errors="backslashreplace"))
    elif isinstance(value, (tuple, list, dict)):
        digest.update(f"[{len(value)};".encode())
        for item in value.items() if isinstance(value, dict) else value:
            _feed(digest, item)
    elif dataclasses.is_dataclass(value):
        if _REMEMBERED not in vars(value):  # large parts, such as terrain, are shared by many sources
            fields = [getattr(value, field.name) for field in dataclasses.fields(value)]
            vars(value)[_REMEMBERED] = fingerprint(type(value).__qualname__, fields)
        digest.update(vars(value)[_REMEMBERED].encode())
    else:
        raise TypeError(f"{type(value).__name__} has no fingerprint")


# Taken as the engine is loaded: the files may be updated while QGIS goes on running the old code.
_CODE = fingerprint(
    [
        path.read_text(encoding="utf-8")
        for path in sorted(Path(__file__).parents[1].rglob("*.py"), key=lambda one: one.parts)
    ]
)
