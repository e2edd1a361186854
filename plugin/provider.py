"""The Processing provider."""

from __future__ import annotations

import gc
import pkgutil
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import processing_algorithms
from ..engine.foundation.text import mark, tr
from .foundation import compat
from .foundation.resources import ICON, RESOURCES
from .running.algorithm import Algorithm, Unavailable
from .running.ready_model import ReadyModel

MODELS = {
    "study-to-verdicts": mark(
        "Computes a study's noise surfaces, and judges each parcel's use against them. The parcels are the study's "
        "unless you give others."
    ),
    "study-to-people": mark(
        "Computes a study's noise surfaces, and counts the acres, the people and the number highly annoyed in each "
        "zone."
    ),
    "contours-to-verdicts": mark(
        "Turns published Ldn contours into a surface, and judges each parcel's use against it."
    ),
}


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "noiseplanner"

    def name(self) -> str:
        return "Noise Planner"

    def icon(self) -> QIcon:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """What QGIS 4 asks instead."""
        return [compat.raster_format("GTiff", one) for one in self.supportedOutputRasterLayerExtensions()]

    def supportsNonFileBasedOutput(self) -> bool:
        return True

    def loadAlgorithms(self) -> None:
        """Each module of `processing_algorithms` is named for its algorithm's id, with or without underscores."""
        modules = {one.name.replace("_", ""): one.name for one in pkgutil.iter_modules(processing_algorithms.__path__)}
        for name in [self._only()] if self._only() in modules else modules:
            try:
                # Not importlib: when QGIS reloads a plugin, it forgets only the modules that came through this hook.
                module = __import__(f"{processing_algorithms.__name__}.{modules[name]}", fromlist=["__name__"])
            except ModuleNotFoundError as error:
                self.addAlgorithm(Unavailable(name, error.name or ""))
                continue
            for member in vars(module).values():
                if isinstance(member, type) and issubclass(member, Algorithm) and member.__module__ == module.__name__:
                    self.addAlgorithm(member())
        self.load_models()
        if self._only() in modules:
            gc.freeze()  # all that is loaded stays until qgis_process ends, so garbage collection may skip it

    def load_models(self) -> None:
        """The ready models. One can be read only once the registry has this provider, whose algorithms it names."""
        if QgsApplication.processingRegistry().providerById(self.id()) is None or self.algorithm(self._only()):
            return
        for name, about in MODELS.items():
            model, path = ReadyModel(), str(RESOURCES / "models" / f"{name}.model3")
            if model.fromFile(path):
                model.setSourceFilePath(path)
                model.setGroup(tr("Ready models"))
                model.setHelpContent({"ALG_DESC": tr(about)})
                for definition in model.parameterDefinitions():  # they are worded as the algorithms' own
                    definition.setDescription(tr(definition.description()))
                    definition.setHelp(tr(definition.help()))
                self.addAlgorithm(model)
        self.algorithmsLoaded.emit()

    def _only(self) -> str:
        """The id that follows ``qgis_process run``, less our prefix. Loading the others would slow its start."""
        program, *arguments = QgsApplication.arguments() or [""]
        words = [one for one in arguments if not one.startswith("-")]
        if Path(program).name.startswith("qgis_process") and len(words) > 1 and words[0] == "run":
            return str(words[1].removeprefix(f"{self.id()}:"))
        return ""
