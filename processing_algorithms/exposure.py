"""Noise exposure surfaces."""

from __future__ import annotations

import functools

from qgis.core import QgsProcessingParameterFeatureSink, QgsProcessingParameterRasterDestination

from ..engine.analysis.exposure import A_SURFACE, C_SURFACE, COMBINED_SURFACE, DEFAULT_LEVELS, Exposure
from ..engine.foundation.problems import Origin
from ..engine.foundation.text import mark, tr
from ..engine.spatial.contours import warn_if_cut
from ..engine.spatial.raster import Raster
from ..plugin.foundation import compat
from ..plugin.looks import styles
from ..plugin.parameters import grid_inputs, metric_inputs, study_inputs
from ..plugin.planning.small_arms import PEAK, write_peaks
from ..plugin.planning.styles import peak_surface
from ..plugin.running.algorithm import NOISE, Algorithm
from ..plugin.running.job import Job
from ..plugin.vectors.zones import Zones, levels_parameter

SURFACES = {"LDN": A_SURFACE, "LCDN": C_SURFACE, "COMBINED": COMBINED_SURFACE}


class ExposureSurfaces(Algorithm):
    ID = "exposure"
    TITLE = mark("Noise exposure surfaces")
    GROUP = NOISE
    HELP = mark(
        "Computes the day-night level over a grid, 5 ft above the ground: Ldn from aircraft, roads, rail and fixed "
        "sources, LCdn from blasts, and their energy sum with its contours. Training routes and airspace count in Ldn "
        "with their Ldnmr, unless you turn that off.\n\n"
        "Choose another metric for CNEL, Leq, NEF, or the Lmax or SEL of the loudest event. Each raster records "
        "its metric, and the log names any source that the metric does not include. Levels of single events are "
        "not added, so their combined surface is the A-weighted one.\n\n"
        "Small arms are not part of these levels. Their peak level, a screening estimate, is a raster of its own.\n\n"
        "Levels are floored at 0 dB. The surface starts from a coarse grid, which is refined wherever "
        "interpolation would be inaccurate."
    )

    def define(self) -> None:
        study_inputs.add_study(self)
        metric_inputs.add_metric(self)
        grid_inputs.add_grid(self)
        self.add(levels_parameter())
        labels = {
            "LDN": tr("A-weighted level (Ldn)"),
            "LCDN": tr("C-weighted level of blasts (LCdn)"),
            "COMBINED": tr("Combined level"),
        }
        for name, label in labels.items():
            self.add(QgsProcessingParameterRasterDestination(name, label, optional=True))
        self.add(
            QgsProcessingParameterRasterDestination(
                PEAK, tr("Peak level of small arms"), optional=True, createByDefault=False
            )
        )
        self.add(
            QgsProcessingParameterFeatureSink(
                "CONTOURS", tr("Contours"), compat.source_type("VectorPolygon"), optional=True
            )
        )

    def compute(self, job: Job) -> None:
        metric, scene = metric_inputs.read_metric_scene(job, job.progress.part(0, 0.1))
        levels = job.levels()
        if metric.under_ldn_db and tuple(levels) == DEFAULT_LEVELS:
            levels = [level - metric.under_ldn_db for level in levels]
            job.say(
                tr(
                    "The contours are drawn at {metric} {low:g} to {high:g}, which correspond to Ldn 65 to 85.",
                    metric=metric.name,
                    low=levels[0],
                    high=levels[-1],
                )
            )
        exposure = Exposure(scene, metric)
        grid = exposure.grid(grid_inputs.read_request(job), levels[0], job.progress)
        runner = grid_inputs.read_runner(job, scene, grid)
        wanted = {name: surface for name, surface in SURFACES.items() if job.outputs.wanted(name)}
        if not metric.c_name and "LCDN" in wanted:
            del wanted["LCDN"]
            job.say(tr("{metric} has no C-weighted level, so LCDN is not written.", metric=metric.name))
        steps = [level - metric.under_ldn_db for level in styles.SURFACE_LEVELS]
        style = functools.partial(styles.surface, levels=steps)
        traced = "LDN" if "LDN" in wanted and not exposure.c_weighted else "COMBINED"  # without blasts they are equal
        rasters = {
            surface: (job.outputs.raster(name, style), exposure.tags(surface, runner.exact))
            for name, surface in {**wanted, traced: SURFACES[traced]}.items()
        }
        runner.write(grid, scene.site, exposure, rasters, job.progress.part(0.1, 0.9))
        if job.outputs.wanted(PEAK):
            path = job.outputs.raster(PEAK, peak_surface)
            write_peaks(scene, grid, path, job.progress.part(0.9, 0.9))
        elif scene.peak_sources and not exposure.sources:
            message = tr("The study has only small arms, so these levels are all 0. Ask for SMALL_ARMS_PEAK.")
            job.problems.warning(Origin(), "", message)
        with Raster(rasters[SURFACES[traced]][0]) as combined:
            if job.outputs.wanted("CONTOURS"):
                zones = Zones.of(combined, levels, job.problems, job.progress.part(0.9, 1))
                job.outputs.features("CONTOURS", zones.band_features(), styles.bands)
            else:
                warn_if_cut(combined, levels, job.problems)
