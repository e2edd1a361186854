"""Reads the alternatives of a study, and computes them on one grid."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProcessingParameterString

from ...engine.analysis.exposure import A_SURFACE, C_SURFACE, Exposure
from ...engine.foundation.problems import ERROR, InputError, Origin, Problems
from ...engine.foundation.progress import Progress
from ...engine.foundation.text import name_key, tr
from ...engine.planning.comparison import shared_grid
from ...engine.planning.criteria import Criteria
from ...engine.propagation.scene import Scene
from ...engine.scenarios.apply import changes_of, scenario_names, with_scenario
from ...engine.scenarios.filters import listed
from ...engine.scenarios.wording import sentence
from ...engine.sources.kinds import kind_of
from ...engine.spatial.raster import Grid, Raster
from ...engine.study.layers import Study, acoustic_layers
from ...engine.study.places import CodeUse
from ...engine.study.reader import read_study
from ...engine.study.scenarios import Change
from ...engine.study.tables import Table
from ..parameters import field_pickers, grid_inputs, study_inputs
from ..parameters.study_inputs import LAND_COVER, SCENARIO, STUDY, TERRAIN, TERRAIN_UNIT
from ..running.algorithm import Algorithm
from ..running.job import Job
from ..study.study_file import stored_tables
from .inputs import workspace
from .noise import Noise

ALTERNATIVE, COMPARE = "ALTERNATIVE", "COMPARE"


class Case(NamedTuple):
    name: str
    scene: Scene
    notes: Sequence[str] = ()  # how it differs from the baseline, apart from its scenario

    @property
    def changes(self) -> list[str]:
        study = self.scene.site.study
        return [*self.notes, *map(sentence, changes_of(study, study.scenario or ""))]


def add_compared(algorithm: Algorithm, about: str = "") -> None:
    algorithm.add(
        QgsProcessingParameterString(COMPARE, tr("Scenarios to compare with the baseline"), optional=True),
        " ".join([tr("Enter their names with semicolons between, or the word all."), about]).strip(),
    )


def read_case(job: Job, name: str, replaced: Mapping[str, Table], progress: Progress, scenario: str = "") -> Scene:
    """The study of a parameter with some of its tables replaced, with the run's parameters and its own settings.

    Its problems stay with the scene until `pass_on` labels them.
    """
    case, study = job.case(name), _read_study(job, name, replaced, progress.part(0, 0.7))
    scene = _with_sources(job, name, scenario_scene(case, study, scenario, progress.part(0.7, 1)))
    if case is not job and (differing := _differing_settings(job, case)):
        message = tr(
            "The studies differ in these settings, which changes the levels too: {names}. Give them as parameters to "
            "use the same in both.",
            names=", ".join(differing),
        )
        scene.site.problems.warning(Origin(), "", message)
    return scene


def _read_study(job: Job, name: str, replaced: Mapping[str, Table], progress: Progress) -> Study:
    path, case = job.file(name), job.case(name)
    problems = Problems() if case is job else case.problems
    stored = stored_tables(path, set(acoustic_layers()) - set(replaced), problems, progress.part(0, 0.5))
    return read_study({**stored, **replaced}, progress.part(0.5, 1), problems)


def _with_sources(job: Job, name: str, scene: Scene) -> Scene:
    """A study whose sources are all proposed is silent by design, and may be compared."""
    site = scene.site
    if not (scene.sources or scene.peak_sources or site.problems.of(ERROR) or site.study.rows(Change)):
        message = tr(
            "{path} has no source of noise, so it cannot be compared. If it is a copy that was made while QGIS had "
            "the study open, the edits stayed behind in a -wal file. Make it again with Save a copy.",
            path=job.file(name),
        )
        site.problems.error(Origin(), "", message)
    return scene


def _differing_settings(first: Job, second: Job) -> list[str]:
    one, other = (
        {**study_inputs.read_options(job).settings(), TERRAIN_UNIT: job.choice(TERRAIN_UNIT, (0, 1))}
        | {name: job.raster_files(name) for name in (TERRAIN, LAND_COVER)}
        for job in (first, second)
    )
    return [name for name in one if one[name] != other[name]]


def pass_on(job: Job, cases: Mapping[str, Scene]) -> None:
    """Add the cases' problems to the job's, and raise any faults.

    Each key is a label with ``{}`` for the layer. A problem that all of several cases have gets no label.
    """
    found = [set(scene.site.problems) for scene in cases.values()]
    common = set.intersection(*found) if len(found) > 1 else set()
    for label, scene in cases.items():
        for one in scene.site.problems:
            layer = one.origin.layer if one in common else label.format(one.origin.layer).strip(": ")
            getattr(job.problems, one.severity)(dataclasses.replace(one.origin, layer=layer), one.field, one.message)
    job.problems.raise_errors()


def compared_names(job: Job, study: Study) -> list[str]:
    """The scenarios that the run lists. Their names may hold commas, so only semicolons separate them for certain."""
    text, known = job.text(COMPARE).strip() if job.given(COMPARE) else "", scenario_names(study)
    keys = set(map(name_key, known))
    if name_key(text) in ("all", "*") and name_key(text) not in keys:
        return known
    names = [text] if name_key(text) in keys else listed(text)
    if len(names) == 1 and name_key(text) not in keys and all(name_key(one) in keys for one in text.split(",")):
        names = text.split(",")
    return list({name_key(name): name.strip() for name in names}.values())


def scenario_scene(job: Job, study: Study, name: str, progress: Progress) -> Scene:
    """Its problems stay with the scene until `pass_on` labels them."""
    changed = with_scenario(dataclasses.replace(study, problems=study.problems.copy()), name)
    return study_inputs.scene_of(job, changed, progress, strict=False)


def read_cases(job: Job, progress: Progress) -> list[Case]:
    """The baseline, and then what is compared with it: a second study or other layers, and the study's scenarios."""
    layers = {name: layer for name in acoustic_layers() if (layer := job.layer(name.upper())) is not None}
    if not job.given(STUDY):
        raise InputError(tr("There is nothing to compare. Choose STUDY."))
    tables = study_inputs.tables_of(layers, progress.part(0, 0.1))
    replaced = {name: field_pickers.applied(job, name, table) for name, table in tables.items()}
    shared = {name: replaced.pop(name) for name in (Change.LAYER, CodeUse.LAYER) if name in replaced}
    study = _read_study(job, STUDY, shared, progress.part(0.1, 0.3))
    cases = [Case(tr("Baseline"), _with_sources(job, STUDY, scenario_scene(job, study, "", progress.part(0.3, 0.4))))]
    names, scenario = compared_names(job, study), job.text(SCENARIO).strip()
    if job.given(ALTERNATIVE) or replaced:
        source = ALTERNATIVE if job.given(ALTERNATIVE) else STUDY
        scene = read_case(job, source, {**shared, **replaced}, progress.part(0.4, 0.6), scenario)
        title = Path(job.file(source)).stem if source == ALTERNATIVE else tr("Alternative")
        notes = [tr("Another layer replaces the study's {name}", name=name) for name in replaced]
        cases.append(Case(": ".join(filter(None, [title, scene.site.study.scenario])), scene, notes))
    else:
        names = [*filter(None, [scenario]), *(name for name in names if name_key(name) != name_key(scenario))]
        names = names or scenario_names(study)
    if not names and len(cases) == 1:
        message = tr(
            "There is nothing to compare. Add a scenario to the study, or give ALTERNATIVE or a layer to replace."
        )
        raise InputError(message)
    return cases + scenario_cases(job, study, names, progress.part(0.6, 1))


def scenario_cases(job: Job, study: Study, names: Sequence[str], progress: Progress) -> list[Case]:
    scenes = [scenario_scene(job, study, name, part) for name, part in progress.stages(names)]
    return [Case(scene.site.study.scenario or name or tr("Baseline"), scene) for name, scene in zip(names, scenes)]


def compute_cases(job: Job, cases: Sequence[Case], criteria: Criteria, progress: Progress) -> list[Noise]:
    """The noise of each case, on one grid."""
    labels = [tr("before"), tr("after")] if len(cases) == 2 else [case.name for case in cases]
    labeled = {
        "{} (" + label.replace("{", "{{").replace("}", "}}") + ")": case.scene for label, case in zip(labels, cases)
    }
    if len(labeled) < len(cases):
        labeled = {f"{{}} ({number})": case.scene for number, case in enumerate(cases, 1)}
    pass_on(job, labeled)
    first, *others = ({kind_of(one).label for one in case.scene.sources} for case in cases)
    for case, kinds in zip(cases[1:], others):
        for kind in () if case.scene.site.study.scenario else sorted(first - kinds):
            message = tr("The alternative has none of these sources: {kind}. Check that this is meant.", kind=tr(kind))
            job.problems.warning(Origin(), "", message)
    exposures = [Exposure(case.scene) for case in cases]
    grid = shared_grid(exposures, grid_inputs.read_request(job), criteria, progress.part(0, 0.05))
    noises = [_noise(job, one, grid, criteria, part) for one, part in progress.part(0.05, 1).stages(exposures)]
    pass_on(job, labeled)
    return noises


def _noise(job: Job, exposure: Exposure, grid: Grid, criteria: Criteria, progress: Progress) -> Noise:
    runner = grid_inputs.read_runner(job, exposure.scene, grid)
    surfaces = (A_SURFACE, C_SURFACE) if exposure.c_weighted else (A_SURFACE,)
    paths = {name: job.outputs.scratch(f"{name}-{id(exposure)}.tif") for name in surfaces}
    rasters = {name: (path, exposure.tags(name, runner.exact)) for name, path in paths.items()}
    runner.write(grid, exposure.scene.site, exposure, rasters, progress.part(0, 0.9))
    opened = {name: job.resources.enter_context(Raster(path)) for name, path in paths.items()}
    return Noise(workspace(job), opened[A_SURFACE], opened.get(C_SURFACE), criteria, progress.part(0.9, 1))
