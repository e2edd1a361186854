"""What a study of format 1 holds for its user's own purposes, under names to which format 2 gives a meaning."""

from __future__ import annotations

import functools
from collections.abc import Sequence

from ..foundation.text import word_key
from .layers import LAYERS
from .tables import match_fields

STAMP = "1"
_PREFIX = "user_"
_FIELDS = {
    "runways": "name reverse elev_ft displ_ft rdispl_ft",
    "helipads": "name elev_ft heading",
    "tracks": "name kind runway sigma_ft width_ft",
    "operations": "profile track runway day evening night aircraft offset_ft",
    "profiles": "profile aircraft dist_ft height_ft speed_kt power config runup_s runup_pwr runup_cfg",
    "aircraft": "aircraft method mounting power_unit runup_unit engines hold_power temp_f rh_pct credit",
    "curves": "aircraft config metric power dist_ft level_db",
    "runups": "name aircraft power heading day_min eve_min night_min suppressor engines config height_ft",
    "runup_curves": "aircraft config metric power dist_ft levels_db",
    "spectra": "aircraft config use power angle_deg bands_db",
    "roads": (
        "name autos medium heavy transport weapons adt medium_pct heavy_pct peak_pct speed_mph heavy_mph "
        "combat_mph night_pct eve_pct grade_pct rough transp_db weapons_db height_ft width_ft reduce_db "
        "autos_d autos_e autos_n medium_d medium_e medium_n heavy_d heavy_e heavy_n total_d total_e "
        "total_n"
    ),
    "rails": (
        "name day evening night speed_mph engines cars jointed welded ground horn yard height_ft width_ft reduce_db"
    ),
    "fixed_sources": (
        "name level_db ref_ft day_min eve_min night_min height_ft heading pattern enclosure reduce_db "
        "lw_63 lw_125 lw_250 lw_500 lw_1000 lw_2000 lw_4000 lw_8000 ground_g"
    ),
    "blasts": "name charge_lb csel_db ref_ft day evening night weapon heading height_ft burial_db reduce_db",
    "barriers": "name height_ft kind",
    "routes": (
        "name aircraft power config speed_kt height_ft day evening night month_days sigma_ft width_ft onset_dbs"
    ),
    "route_months": "route aircraft month day evening night",
    "land_use": "name slucm facility population",
    "receivers": "name height_ft",
}


@functools.lru_cache(maxsize=1024)
def _is_of_later_format(layer: str, field: str) -> bool:
    first = _FIELDS[layer].split()
    return field not in first and any(
        name not in first for name in match_fields([field], list(LAYERS[layer].columns().values()))
    )


def own_fields(layer: str, fields: Sequence[str]) -> dict[str, str]:
    """For each field that only format 2 would read, a name under which it is not read."""
    if layer not in _FIELDS:
        return {}
    names: dict[str, str] = {}
    for field in fields:
        if _is_of_later_format(layer, field):
            name = _PREFIX + field
            while word_key(name) in map(word_key, [*fields, *names.values()]):
                name = _PREFIX + name
            names[field] = name
    return names


def is_own_layer(layer: str, fields: Sequence[str]) -> bool:
    """Whether a layer that format 1 lacks has only the name of format 2's, and not its fields."""
    if layer in _FIELDS:
        return False
    columns = list(LAYERS[layer].columns().values())
    required = {column.name for column in columns if column.required}
    if required:
        return not required <= match_fields(fields, columns).keys()
    return {word_key(column.name) for column in columns if column.name != "name"}.isdisjoint(map(word_key, fields))
