"""The parameters that every algorithm that reads sources shares: the study, its layers, terrain and options."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Collection, Mapping
from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingParameterVectorLayer,
)

from ...engine.foundation.problems import InputError
from ...engine.foundation.progress import Progress
from ...engine.foundation.settings import declared
from ...engine.foundation.text import tr
from ...engine.foundation.units import FOOT
from ...engine.propagation.scene import Scene, build_scene, study_site
from ...engine.scenarios.apply import with_scenario
from ...engine.sources.options import Options
from ...engine.study.layers import LAYERS, Study, acoustic_layers
from ...engine.study.reader import read_study
from ...engine.study.scenarios import Change
from ...engine.study.settings import Setting
from ...engine.study.tables import Table
from ..foundation import compat
from ..running.algorithm import Algorithm
from ..running.job import USE_SETTINGS, Job
from ..study.study_file import open_layers, stored_tables
from ..vectors.layers import Layer
from . import field_pickers

STUDY, TERRAIN, TERRAIN_UNIT, LAND_COVER = "STUDY", "TERRAIN", "TERRAIN_UNIT", "LAND_COVER"
SCENARIO = "SCENARIO"


def study_parameter(name: str, label: str, optional: bool = True) -> QgsProcessingParameterFile:
    return QgsProcessingParameterFile(name, label, optional=optional, fileFilter="GeoPackage (*.gpkg *.GPKG)")


def add_scenario(algorithm: Algorithm) -> None:
    algorithm.add(
        QgsProcessingParameterString(SCENARIO, tr("Scenario"), optional=True),
        tr("The name of one of the study's scenarios. Empty is the baseline."),
    )


def add_study(algorithm: Algorithm, in_sight: Collection[str] = ()) -> None:
    """`in_sight` names the layers that the dialog offers to replace. Scripts and models can replace any."""
    algorithm.add(
        study_parameter(STUDY, tr("Study")),
        tr("A GeoPackage with the study's layers, and its terrain, criteria and options. Set them in the study panel."),
    )
    add_scenario(algorithm)
    algorithm.add(
        QgsProcessingParameterRasterLayer(TERRAIN, tr("Terrain"), optional=True),
        tr("These are ground elevations above sea level. Without them the ground is flat."),
    )
    algorithm.add(
        QgsProcessingParameterEnum(
            TERRAIN_UNIT, tr("Unit of the terrain's heights"), [tr("Meters"), tr("Feet")], defaultValue=0
        )
    )
    algorithm.add(
        QgsProcessingParameterRasterLayer(LAND_COVER, tr("Land cover"), optional=True),
        tr("A raster of NLCD classes, in which 11 is water. The study's ground layer lies over it."),
    )
    algorithm.add(
        QgsProcessingParameterBoolean(USE_SETTINGS, tr("Use the settings that the study holds"), True),
        tr("They apply to every parameter that you leave empty or at its default. The log lists them."),
        advanced=True,
    )
    for group in Options().groups().values():
        add_options(algorithm, group, hidden=True)
    for name, layer in LAYERS.items():
        kind = compat.source_type("VectorAnyGeometry" if layer.GEOMETRY else "Vector")
        label = tr("Layer in place of the study's {name}", name=name)
        algorithm.add(
            QgsProcessingParameterVectorLayer(name.upper(), label, [kind], optional=True),
            tr(layer.DESCRIPTION),
            hidden=name not in in_sight,
        )
        field_pickers.add(algorithm, name)


def add_options(algorithm: Algorithm, group: Any, hidden: bool = False) -> None:
    """A parameter for each option of a group (see `engine.settings`)."""
    for attribute, option in declared(group).items():
        name, label = attribute.upper(), tr(option.label)
        if option.choices:
            labels = [tr(one) for one in option.choices.values()]
            parameter = QgsProcessingParameterEnum(
                name, label, labels, defaultValue=list(option.choices).index(option.default)
            )
        elif isinstance(option.default, bool):
            parameter = QgsProcessingParameterBoolean(name, label, option.default)
        else:
            parameter = QgsProcessingParameterNumber(name, label, compat.DOUBLE, option.default, option.default is None)
            if math.isfinite(option.least):
                parameter.setMinimum(option.least)
            if math.isfinite(option.most):
                parameter.setMaximum(option.most)
        algorithm.add(parameter, advanced=option.advanced, hidden=hidden)


def read_group(job: Job, group: Any) -> Any:
    """A group of options, with the values that the user gave."""
    values: dict[str, Any] = {}
    for attribute, option in declared(group).items():
        name = attribute.upper()
        if option.choices:
            values[attribute] = job.choice(name, list(option.choices))
        elif job.given(name):
            values[attribute] = job.flag(name) if isinstance(option.default, bool) else job.number(name)
    return dataclasses.replace(group, **values)


def read_options(job: Job) -> Options:
    return Options(**{name: read_group(job, group) for name, group in Options().groups().items()})


def _own_layers(job: Job, names: Collection[str]) -> dict[str, Layer]:
    return {name: layer for name in names if (layer := job.layer(name.upper())) is not None}


def study_layers(job: Job, names: Collection[str]) -> dict[str, Layer]:
    """The named layers: those given on their own, and the study's for the rest."""
    own = _own_layers(job, names)
    stored = open_layers(job.file(STUDY), set(names) - set(own)) if job.given(STUDY) else {}
    return {**stored, **own}


def tables_of(layers: Mapping[str, Layer], progress: Progress) -> dict[str, Table]:
    return {name: layers[name].table(part) for name, part in progress.stages(list(layers))}


def read_tables(job: Job, progress: Progress, names: Collection[str] = ()) -> dict[str, Table]:
    wanted = {*(names or acoustic_layers()), Change.LAYER} - {Setting.LAYER}
    own, tables = _own_layers(job, wanted), {}
    if job.given(STUDY):
        tables = stored_tables(job.file(STUDY), wanted - set(own), job.problems, progress.part(0, 0.5))
    elif not own:
        raise InputError(tr("No study was given. Choose STUDY, or give its layers on their own."))
    tables.update(tables_of(own, progress.part(0.5, 1)))
    return {name: field_pickers.applied(job, name, table) for name, table in tables.items()}


def read_checked_study(job: Job, progress: Progress, names: Collection[str] = ()) -> Study:
    """The study as the run's scenario leaves it. An algorithm without that parameter sees proposed features too."""
    study = read_whole_study(job, progress, names)
    return with_scenario(study, job.text(SCENARIO), names) if job.algorithm.parameterDefinition(SCENARIO) else study


def read_whole_study(job: Job, progress: Progress, names: Collection[str] = ()) -> Study:
    """The study before any scenario is applied. Its problems are the job's."""
    return read_study(read_tables(job, progress.part(0, 0.5), names), progress.part(0.5, 1), job.problems)


def scene_of(job: Job, study: Study, progress: Progress, options: Options | None = None, strict: bool = True) -> Scene:
    """A study's sources over the run's terrain and land cover. A fault of either raster is among the study's."""
    terrain, cover = (next(iter(job.raster_paths(name)), None) for name in (TERRAIN, LAND_COVER))
    site = study_site(study, terrain, job.choice(TERRAIN_UNIT, (1.0, FOOT)), cover)
    return build_scene(study, site.terrain, options or read_options(job), progress, strict, site.land_cover)


def read_scene(job: Job, progress: Progress, options: Options | None = None, names: Collection[str] = ()) -> Scene:
    """The study's sources; raises with all its faults if it has any."""
    return scene_of(job, read_checked_study(job, progress.part(0, 0.5), names), progress.part(0.5, 1), options)
