"""Opens a study's GeoPackage, and computes what the algorithms of the same names do."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from ..analysis.events import options_for
from ..analysis.exposure import DEFAULT_LEVELS, Exposure
from ..foundation.problems import INFO, NOTE, WARNING, InputError, Problem, Problems
from ..foundation.text import tr
from ..foundation.units import FOOT
from ..grid.executors import Executor
from ..grid.runner import Runner
from ..planning.evidence.calls import read_calls
from ..planning.evidence.complaints import ComplaintReview, review_complaints
from ..planning.evidence.monitors import MonitorCheck, check_monitors
from ..planning.evidence.stations import read_stations
from ..propagation.scene import Scene, build_scene, study_site
from ..remedies.finder import Finder
from ..scenarios.apply import scenario_names, with_scenario
from ..sources.metrics import LDN, METRICS, Metric
from ..sources.options import Options
from ..spatial.frame import unwrapped
from ..spatial.geometry import Bounds
from ..study.abatement import Cost
from ..study.contents import not_a_study
from ..study.evidence import NAMES as EVIDENCE
from ..study.geopackage import open_geopackage, warn_if_copied_while_open
from ..study.layers import LAYERS, acoustic_layers
from ..study.places import CodeUse, Parcel
from ..study.reader import read_study
from ..study.roads import Road, from_noisemodelling
from ..study.tables import Table
from . import arguments
from .evidence import Given, with_given
from .hearing import HoursRow, SleepRow, hours_rows, sleep_rows
from .notices import Notices
from .receivers import ReceiverRow, receiver_rows
from .remedies import Remedies, Residents, question_of
from .setting_forms import criteria_of
from .settings import StudySettings, with_settings
from .surfaces import Surfaces

HEIGHT_UNITS_M = {"m": 1.0, "meters": 1.0, "ft": FOOT, "feet": FOOT}


def open_study(
    path: str | Path,
    *,
    terrain: str | Path | None = None,
    terrain_unit: str | None = None,
    land_cover: str | Path | None = None,
    scenario: str | None = None,
    metric: str | None = None,
    use_settings: bool = True,
    **options: Any,
) -> OpenStudy:
    """Read and check a study. Raises `InputError`, which lists all of the study's faults.

    `terrain` is a raster of heights above sea level in `terrain_unit` ("m" or "ft"), and `land_cover` is one of NLCD
    classes. `scenario` names one of the study's, and without it the study is its baseline.
    `metric` is the one that results have unless they are asked for another. Each option is named as its
    Processing parameter is, in lowercase. Whatever is left out, or None, comes from the study's settings.
    """
    named = {"terrain": terrain, "terrain_unit": terrain_unit, "land_cover": land_cover, "metric": metric}
    chosen = arguments.with_keywords(Options(), options, (*named, "scenario", "use_settings"))
    unit_m = arguments.choice("terrain_unit", "m" if terrain_unit is None else terrain_unit, HEIGHT_UNITS_M)
    usual = arguments.metric_named("Ldn" if metric is None else metric)
    if not isinstance(scenario, (str, type(None))):
        raise InputError(tr("scenario must be the name of one of the study's scenarios, or None for the baseline."))
    problems = Problems()
    warn_if_copied_while_open(path, problems)
    settings = StudySettings.of_file(path, problems)
    given = {name.upper(): value for name, value in {**named, **options}.items() if value is not None}
    wanted = [*Options().settings(), *map(str.upper, named), "CELL_SIZE"]
    stored = settings.applied(wanted, given, problems) if arguments.switch("use_settings", use_settings) else {}
    return OpenStudy(
        Path(path),
        stored.get("TERRAIN", terrain),
        (1.0, FOOT)[stored["TERRAIN_UNIT"]] if "TERRAIN_UNIT" in stored else unit_m,
        stored.get("LAND_COVER", land_cover),
        METRICS[stored["METRIC"]] if "METRIC" in stored else usual,
        with_settings(chosen, stored),
        _Opening(problems, settings, stored.get("CELL_SIZE"), scenario or ""),
    )


class _Opening(NamedTuple):
    """What reading the settings gave."""

    problems: Problems
    settings: StudySettings
    cell_m: float | None
    scenario: str


class OpenStudy:
    """A study as it was when `open_study` read it. The file is not kept open."""

    def __init__(
        self,
        path: Path,
        terrain: str | Path | None,
        unit_m: float,
        land_cover: str | Path | None,
        metric: Metric,
        options: Options,
        opening: _Opening,
    ) -> None:
        self.path, self._metric, self._options = path, metric, options
        self._inputs = [Path(one).absolute() for one in (path, terrain, land_cover) if one is not None]
        problems, self._settings, self._cell_m, scenario = opening
        tables = _stored_tables(path, problems)
        self._evidence = {name: tables[name] for name in EVIDENCE if name in tables}
        self._cover = _boxes_around(tables.get(Parcel.LAYER))
        self._planning = {one.LAYER: tables[one.LAYER] for one in (Parcel, CodeUse, Cost) if one.LAYER in tables}
        acoustic = {name: tables[name] for name in acoustic_layers() if name in tables}
        self._study = with_scenario(read_study(acoustic, problems=problems), scenario)
        self._site = study_site(self._study, terrain, unit_m, land_cover)
        self._notices = Notices()
        self._scenes: dict[Options, Scene] = {}
        self._notices.take(self._scene(metric).site.problems)

    def __repr__(self) -> str:
        return f"<Study {self.path}>"

    @property
    def scenario(self) -> str:
        """The name of the scenario that was opened; empty for the baseline."""
        return self._study.scenario or ""

    @property
    def scenarios(self) -> list[str]:
        """The names of all the scenarios that the study holds."""
        return scenario_names(self._study)

    @property
    def warnings(self) -> list[Problem]:
        """Whatever may make a level wrong, from reading the study and from every calculation so far."""
        return self._notices.of(WARNING)

    @property
    def notes(self) -> list[Problem]:
        """How the input was understood, and which methods and values stand in for others."""
        return self._notices.of(INFO) + self._notices.of(NOTE)

    def exposure(
        self,
        cell_m: float | None = None,
        *,
        extent: Sequence[float] | None = None,
        extent_crs: str | int | None = None,
        crs: str | int | None = None,
        official_grid: bool = False,
        exact: bool = False,
        metric: str | None = None,
        levels: Iterable[float] | None = None,
    ) -> Surfaces:
        """Compute the levels on a grid, 5 ft above the ground.

        `extent` is (west, south, east, north) in `extent_crs`, or else in `crs`, or else in the study's CRS. Without
        it, the grid grows until the lowest of the contour `levels` closes, and covers the receivers and parcels.
        With `official_grid`, the grid is that of the BaseOps case from which the study was imported.
        """
        chosen = self._metric if metric is None else arguments.metric_named(metric)
        if arguments.switch("official_grid", official_grid):
            if any(one is not None for one in (cell_m, extent, extent_crs, crs)):
                raise InputError(tr("official_grid sets the whole grid. Leave out cell_m, extent and crs."))
            crs, extent, cell_m = self._settings.official_grid()
        cell_m = self._cell_m if cell_m is None else cell_m
        request = dataclasses.replace(arguments.grid_request(cell_m, extent, extent_crs, crs), cover=self._cover)
        exact = arguments.switch("exact", exact)
        usual = [level - chosen.under_ldn_db for level in DEFAULT_LEVELS]
        rising = usual if levels is None else arguments.rising_levels(levels)
        exposure = Exposure(self._scene(chosen), chosen)
        return Surfaces(exposure, exposure.grid(request, rising[0]), exact, rising, self._notices, self._inputs)

    def receivers(self, metric: str | None = None) -> list[ReceiverRow]:
        """Compute the levels at each of the study's receivers, without interpolation."""
        chosen = self._metric if metric is None else arguments.metric_named(metric)
        scene = self._scene(chosen)
        rows = receiver_rows(scene, chosen)
        self._notices.take(scene.site.problems)
        return rows

    def hours_of_use(self, from_hour: float = 7, to_hour: float = 22, speech_db: float | None = None) -> list[HoursRow]:
        """Compute the Leq by period at each receiver, and the events an hour that interrupt speech indoors."""
        rows = hours_rows(self.scene, from_hour, to_hour, speech_db)
        self._notices.take(self.scene.site.problems)
        return rows

    def sleep(self, **options: Any) -> list[SleepRow]:
        """Compute NA90 and the chances of waking at each receiver. The options are those of the algorithm."""
        rows = sleep_rows(self.scene, options)
        self._notices.take(self.scene.site.problems)
        return rows

    def remedies(
        self,
        cell_m: float | None = None,
        *,
        objective: str = "annoyed",
        population: str | Path | None = None,
        zone_db: float | None = None,
        curve: str = "ficon",
        **limits: Any,
    ) -> Remedies:
        """Rank the abatement measures, and search for the best sharing of flights. The study's file is not changed.

        `objective` is "annoyed", "in_zone" or "conflicts". `population` is a raster of people per cell, to replace the
        people of the study's parcels. The `limits` are named as the algorithm's parameters are, in lowercase.
        """
        problems = self._study.problems.copy()
        stored = self._settings.applied(["POPULATION", "POPULATION_RASTER"], {}, problems) if population is None else {}
        if "POPULATION" in stored:
            raise InputError(tr("Python cannot read the study's population polygons. Give a raster as population."))
        criteria = criteria_of(self.path)
        residents = Residents(self._planning, criteria, stored.get("POPULATION_RASTER", population), problems)
        question = question_of(residents, objective, zone_db, curve, limits)
        cell_m = self._cell_m if cell_m is None else cell_m
        request = dataclasses.replace(arguments.grid_request(cell_m, None, None, None), cover=self._cover)
        site = dataclasses.replace(self.scene.site, study=dataclasses.replace(self.scene.site.study, problems=problems))
        with Executor() as executor:
            found = Finder(dataclasses.replace(self.scene, site=site), question, request).find(
                residents.on, Runner(False, executor)
            )
        self._notices.take(problems)
        return Remedies.of(found)

    def monitors(self, monitors: Given = None, readings: Given = None, outages: Given = None) -> MonitorCheck:
        """Compare the study with measured levels. Each argument is a CSV file in place of the study's layer."""
        tables, problems = with_given(self._evidence, monitors=monitors, readings=readings, outages=outages), Problems()
        check = check_monitors(self.scene, read_stations(tables, problems), problems)
        self._notices.take(problems)
        return check

    def complaints(self, log: Given = None) -> ComplaintReview:
        """Give each complaint its zone and its likely source. `log` is a CSV file in place of the study's layer."""
        table, problems = with_given(self._evidence, complaints=log).get("complaints"), Problems()
        review = review_complaints(self.scene, read_calls(table, problems), criteria_of(self.path), problems)
        self._notices.take(problems)
        return review

    @property
    def scene(self) -> Scene:
        """The sources as Ldn takes them."""
        return self._scene(LDN)

    def _scene(self, metric: Metric) -> Scene:
        """Each scene collects its own problems, so that a fault in one metric does not stop the others."""
        options = options_for(metric, self._options)
        if options not in self._scenes:
            study = dataclasses.replace(self._study, problems=self._study.problems.copy())
            self._scenes[options] = build_scene(study, self._site.terrain, options, land_cover=self._site.land_cover)
        return self._scenes[options]


def _stored_tables(path: Path, problems: Problems) -> dict[str, Table]:
    with open_geopackage(path) as file:
        if not (file.contents.layer_names() or file.contents.stamp):
            raise not_a_study(path)
        file.contents.note_other_layers(problems)
        tables = file.study_tables(LAYERS)
    if Road.LAYER in tables:
        tables[Road.LAYER] = from_noisemodelling(tables[Road.LAYER], problems)
    return tables


def _boxes_around(table: Table | None) -> list[tuple[Bounds, str]]:
    paths = [path for row in table.rows if row.shape for path in row.shape.paths] if table else []
    if not (table and table.crs and paths):
        return []
    points = np.concatenate(paths)
    return [(Bounds.around(unwrapped(points, table.crs, points[0, 0])), table.crs)]
