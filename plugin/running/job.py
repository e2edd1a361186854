"""One run of an algorithm: its parameters as plain values, its progress and log, and its outputs."""

from __future__ import annotations

import contextlib
import copy
import threading
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingException

from ...engine.api.settings import OFFICIAL_GRID, TERRAIN, StudySettings
from ...engine.foundation.arrays import keep_freed_memory
from ...engine.foundation.problems import INFO, NOTE, WARNING, InputError, Origin, Problems
from ...engine.foundation.progress import Progress
from ...engine.foundation.text import tr
from ...engine.spatial.geometry import Bounds
from ...engine.spatial.raster import Raster
from ...engine.study import typed
from ..foundation import compat
from ..vectors.layers import Layer, file_of
from .arguments import is_given, left_at_defaults, read_parameters, unknown_names
from .labels import labeled
from .outputs import Outputs
from .shown import check_open_file, raster_as_shown

MOST_LOGGED = 100
STUDY, USE_SETTINGS = "STUDY", "USE_SETTINGS"


def _is_alternative(definition: Any) -> bool:
    return bool(definition and definition.type() == "file" and definition.name().startswith("ALTERNATIVE"))


class Job:
    """Made on the main thread, and then used by the one that runs the algorithm."""

    def __init__(self, algorithm: Any, parameters: dict[str, Any], context: Any, feedback: Any) -> None:
        self.algorithm, self.context, self.feedback = algorithm, context, feedback
        self.parameters = read_parameters(algorithm, parameters, context)
        self.problems = Problems()
        self.progress = Progress(self._report, self._is_canceled)
        self._shown = -1
        self._in_qgis_process = Path(QgsApplication.applicationFilePath()).name.startswith("qgis_process")
        self._layers: dict[str, list[Layer]] = {}
        self._rasters: dict[str, list[str]] = {}
        self._files: dict[str, list[str]] = {}
        self._extents: dict[str, tuple[Bounds, str]] = {}
        self._inputs: list[str] = []
        for definition in algorithm.parameterDefinitions():
            if self.given(definition.name()):
                self._take_hold(definition)
        if unknown := unknown_names(algorithm, parameters):
            message = tr(
                "These are not parameters of this algorithm, and are not used: {names}.", names=", ".join(unknown)
            )
            feedback.pushWarning(message)
        untouched = left_at_defaults(algorithm, parameters, self.parameters, context)
        self.own_parameters = {name: value for name, value in self.parameters.items() if name not in untouched}
        alternatives = [name for name in self.own_parameters if _is_alternative(algorithm.parameterDefinition(name))]
        self._cases = {name: self._with_own_settings(name) for name in alternatives}
        self._take_settings(self._study_settings())

    def _study_settings(self) -> StudySettings:
        """An algorithm that needs no study, and is given none, uses the settings of the one that its parcels lie in."""
        path, table, parcels = self.file(STUDY), self.layer("SETTINGS"), self.layer("LAND_USE")
        if table:
            return StudySettings.of_table(table.table(), Path(path or table.path).parent, self.problems)
        has_study = path or self.algorithm.parameterDefinition(USE_SETTINGS)
        if parcels and not has_study and parcels.path.lower().endswith(".gpkg"):
            with contextlib.suppress(InputError):  # it is no study
                return StudySettings.of_file(parcels.path, self.problems)
        return StudySettings.of_file(path, self.problems) if path else StudySettings()

    def _take_settings(self, settings: StudySettings) -> None:
        self.settings = settings
        if self.parameters.get(USE_SETTINGS) is False:
            return
        definitions = {one.name(): one for one in self.algorithm.parameterDefinitions() if not one.isDestination()}
        given = {name: self._files.get(name, [value])[0] for name, value in self.own_parameters.items()}
        given.update({"CELL_SIZE": None} if self.parameters.get(OFFICIAL_GRID) else {})
        taken = settings.applied(definitions, given, self.problems)
        self.parameters = {**self.parameters, **taken}
        for name in taken:
            self._take_hold(definitions[name])
        if TERRAIN not in definitions:  # the other algorithms report these faults together with the study's
            self.problems.raise_errors()

    def _with_own_settings(self, name: str) -> Job:
        case = copy.copy(self)
        case.problems, case._layers = Problems(), dict(self._layers)
        case._rasters, case._files = dict(self._rasters), dict(self._files)
        case._take_settings(StudySettings.of_file(self.file(name), case.problems))
        return case

    def case(self, name: str) -> Job:
        """For the parameter of an alternative study, the run's parameters with that study's settings."""
        return self._cases.get(name, self)

    def _take_hold(self, definition: Any) -> None:
        name, kind = definition.name(), definition.type()
        arguments = (self.parameters, name, self.context)
        if kind == "vector":
            self._layers[name] = [Layer.of_parameter(self.algorithm, *arguments)]
            self._inputs.append(self._layers[name][0].path)
            if self._layers[name][0].has_unused_selection:
                message = tr("all its features are used, not only the selected ones. Filter the layer to use fewer.")
                self.problems.info(Origin(name.lower()), "", message)
        elif kind == "raster":
            self._hold_rasters(name, [self.algorithm.parameterAsRasterLayer(*arguments)])
        elif kind == "multilayer":
            layers = self.algorithm.parameterAsLayerList(*arguments)
            if isinstance(self.parameters[name], list) and len(layers) < len(self.parameters[name]):
                raise InputError(tr("One of the layers of {name} cannot be read. Check each path.", name=name))
            if definition.layerType() == compat.source_type("Raster"):
                self._hold_rasters(name, layers)
            else:
                self._layers[name] = [Layer(layer, layer.name()) for layer in layers]
                self._inputs += map(file_of, layers)
        elif kind == "file":
            self._inputs.append(self.file(name))
            check_open_file(self.context.project(), self.file(name), self.problems)
        elif kind == "extent":
            box, crs = self.algorithm.parameterAsExtent(*arguments), self.algorithm.parameterAsExtentCrs(*arguments)
            self._extents[name] = (
                Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()),
                compat.crs_text(crs),
            )

    def _hold_rasters(self, name: str, layers: Sequence[Any]) -> None:
        if any(layer is None or layer.providerType() != "gdal" for layer in layers):
            raise InputError(tr("{name} cannot be read as a raster file. Save it as a GeoTIFF.", name=name))
        self._rasters[name] = [raster_as_shown(layer) for layer in layers]
        self._files[name] = [layer.source() for layer in layers]
        self._inputs += map(file_of, layers)

    @contextlib.contextmanager
    def running(self, context: Any, feedback: Any) -> Iterator[Job]:
        """Outputs take their places only if the block ends well. Warnings are logged either way."""
        keep_freed_memory()
        self.context, self.feedback = context, feedback
        self.outputs = Outputs(self.algorithm, self.parameters, context, [Path(path) for path in self._inputs if path])
        try:
            with contextlib.ExitStack() as self.resources:
                self.outputs.check_destinations()
                yield self
            self.progress.set(1)
            self.outputs.commit()
        except QgsProcessingException as error:
            raise InputError(str(error)) from None
        finally:
            self.outputs.discard()
            self._log_problems()
            del self.progress, self._cases  # they refer to the job, which would keep its input files open

    def _is_canceled(self) -> bool:
        if self._in_qgis_process and threading.current_thread() is threading.main_thread():
            QgsApplication.processEvents()  # Ctrl+C reaches qgis_process as an event
        return bool(self.feedback.isCanceled())

    def _report(self, done: float) -> None:
        if int(100 * done) > self._shown:
            self._shown = int(100 * done)
            self.feedback.setProgress(self._shown)

    def _log_problems(self) -> None:
        for severity, heading, push in (
            (INFO, tr("How the input was read:"), self.feedback.pushInfo),
            (NOTE, tr("Notes on method, which need no action:"), self.feedback.pushInfo),
            (WARNING, tr("Warnings to act on:"), self.feedback.pushWarning),
        ):
            if lines := self.problems.lines(severity):
                self.feedback.pushInfo(heading)
            for line in lines[:MOST_LOGGED]:
                push(self.labeled(line))
            if len(lines) > MOST_LOGGED:
                push(tr("{count} more such messages are not shown.", count=len(lines) - MOST_LOGGED))

    def labeled(self, message: str) -> str:
        """With each parameter under its label."""
        return labeled(self.algorithm, message)

    def say(self, message: str) -> None:
        self.feedback.pushInfo(self.labeled(message))

    def given(self, name: str) -> bool:
        return is_given(self.parameters.get(name))

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.parameters, name, self.context))

    def flag(self, name: str) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.parameters, name, self.context))

    def number(self, name: str) -> float:
        """The value, or the parameter's default."""
        return float(self.algorithm.parameterAsDouble(self.parameters, name, self.context))

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def levels(self, name: str = "LEVELS") -> list[float]:
        return typed.levels(self.text(name))

    def choice(self, name: str, values: Sequence[Any]) -> Any:
        """The value at the position that was chosen."""
        return values[self.algorithm.parameterAsEnum(self.parameters, name, self.context)]

    def file(self, name: str) -> str:
        return str(self.algorithm.parameterAsFile(self.parameters, name, self.context))

    def crs(self, name: str) -> str | None:
        crs = self.algorithm.parameterAsCrs(self.parameters, name, self.context)
        return (compat.crs_text(crs) or None) if self.given(name) else None

    def extent(self, name: str) -> tuple[Bounds, str] | None:
        return self._extents.get(name)

    def layer(self, name: str) -> Layer | None:
        return next(iter(self.layers(name)), None)

    def layers(self, name: str) -> list[Layer]:
        return self._layers.get(name, [])

    def raster_paths(self, name: str) -> list[str]:
        return self._rasters.get(name, [])

    def raster_files(self, name: str) -> list[str]:
        """The files that the user chose. `raster_paths` may give stand-ins for them, which hold a layer's settings."""
        return self._files.get(name, [])

    def rasters(self, name: str) -> list[Raster]:
        """The parameter's rasters (none, one or several), open until the run ends."""
        return [self.resources.enter_context(Raster(path)) for path in self.raster_paths(name)]
