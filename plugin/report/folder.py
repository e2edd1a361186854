"""Writes everything of an assessment that follows from its rasters."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ...engine.foundation.problems import Origin
from ...engine.foundation.progress import Progress
from ...engine.foundation.text import tr
from ...engine.planning.criteria import Criteria
from ...engine.planning.official import Official
from ...engine.planning.official_sources import check_scene
from ...engine.propagation.scene import Scene
from ...engine.report.compose import compose
from ...engine.report.document import Document, Section, Tabulated
from ...engine.report.land_use import all_conflicts
from ...engine.report.page import page
from ...engine.sources.source import C_WEIGHTED
from ...engine.spatial.raster import Raster
from ..foundation.translation import language
from ..parameters.last_run import LastRun
from ..planning.alternatives import Case
from ..planning.inputs import workspace
from ..planning.noise import Noise
from ..planning.small_arms import ArmsZones, write_peaks
from ..running.job import Job
from ..running.map_layers import load_layers
from ..vectors.zones import Zones
from . import files
from .assessment import Assessment
from .atlas import write_atlas
from .base_map import BaseMap
from .main_thread import MainThread
from .pictures import ReportMaps
from .project import close_earlier_results, write_project
from .views import BOUNDARY, FILLED_ACCIDENTS, PARCELS, USES


def write_assessment(
    job: Job,
    folder: Path,
    scene: Scene,
    criteria: Criteria,
    levels: Sequence[float],
    official: Official | None,
    run: LastRun,
    base_map: BaseMap,
    progress: Progress,
    more: Sequence[Section] = (),
    compared: Sequence[tuple[Case, Noise]] = (),
) -> str:
    """`folder` is where the files are written for now, and `more` further parts of the report. Returns the finding."""
    final = Path(job.outputs.results["OUTPUT_FOLDER"]).absolute()
    ldn, lcdn, combined = (
        job.resources.enter_context(Raster(folder / name)) for name in (files.LDN, files.LCDN, files.COMBINED)
    )
    has_blasts = any(source.weighting == C_WEIGHTED for source in scene.sources)
    noise = Noise(workspace(job), ldn, lcdn if has_blasts else None, criteria, progress.part(0, 0.1), summed=combined)
    zones = noise.zones.coarser(levels) if noise.judged is noise.level else None
    zones = zones or Zones.of(combined, levels, job.problems, progress.part(0.1, 0.15))
    check = check_scene(official, scene, ldn, progress.part(0.15, 0.2)) if official else None
    arms = ArmsZones.of_scene(job, scene, ldn.grid, folder / files.SMALL_ARMS, progress.part(0.2, 0.25))
    if arms is None and (final / files.SMALL_ARMS).exists():  # an earlier assessment's would pass for this one's
        write_peaks(scene, ldn.grid, folder / files.SMALL_ARMS, progress.part(0.2, 0.25))
    assessment = Assessment.of(job, scene, noise, check, progress.part(0.25, 0.6), arms)
    atlas = write_atlas(folder, assessment, zones, progress)
    maps, main = ReportMaps(job, folder, atlas, base_map), MainThread()
    with maps.drawing():
        assessment = assessment.with_single_events(progress.part(0.6, 0.7))
    facts = assessment.facts
    with maps.encoding():
        main.run(lambda: write_project(folder, final, atlas, facts, run))
    pictures = maps.pictures(facts)
    report = compose(facts, pictures, language(), more)
    (folder / files.REPORT).write_text(page(report), encoding="utf-8")
    if job.flag("REPORT_PDF"):
        from .paged.pdf import write_pdf

        write_pdf(folder / files.REPORT_PDF, report, progress.part(0.78, 0.82))
    if job.flag("WORKBOOK"):
        _write_tables(job, folder, report, all_conflicts(facts, pictures), progress.part(0.82, 0.85))
    if job.flag("RESIDENTS_PAGE"):
        from .residents import write_page

        write_page(job, folder, assessment, noise, arms, compared, base_map, progress.part(0.85, 0.85))
    progress.set(0.85)

    # A project has the study's own layers, unless it is an earlier assessment's.
    left_out = [*atlas.sources, BOUNDARY, USES, PARCELS, FILLED_ACCIDENTS]

    def finish() -> None:
        progress.check()
        project = job.context.project()
        close_earlier_results(project, final)
        if project is not None and Path(project.fileName()) == final / files.PROJECT:
            left_out[:] = [PARCELS, FILLED_ACCIDENTS]  # each shares its source, which QGIS loads once

    main.run(finish)
    results = [one for key, one in atlas.within(final).items() if key not in left_out]
    load_layers(job, results, tr("{name} results", name=facts.name))
    return report.finding


def _write_tables(job: Job, folder: Path, report: Document, conflicts: Tabulated, progress: Progress) -> None:
    from ...engine.report.sheets import sheets
    from .workbook import can_write_workbooks, write_workbook

    if can_write_workbooks():
        write_workbook(folder / files.WORKBOOK, sheets(report, [conflicts]), progress)
    else:
        job.problems.warning(Origin(), "", tr("This QGIS cannot write Excel files, so there is no workbook."))
