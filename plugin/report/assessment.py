"""From a scene's surfaces to verdicts, people and causes, and the layers that hold them."""

from __future__ import annotations

import configparser
import contextlib
import datetime
import functools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from qgis.core import QgsGeometry, QgsRectangle

from ...engine.analysis.annoyance import Community
from ...engine.analysis.points import contributions, study_receivers
from ...engine.analysis.small_arms import peak_columns
from ...engine.foundation.arrays import FloatArray
from ...engine.foundation.progress import Progress
from ...engine.foundation.text import tr
from ...engine.planning.compatibility import Piece, stricter_in_dod, totals
from ...engine.planning.official import Check
from ...engine.planning.use_groups import use_group
from ...engine.propagation.scene import Scene
from ...engine.report.abatement import plan_blocks
from ...engine.report.conflicts import MOST_LISTED, Causes, find_conflicts, parcel_name, traced
from ...engine.report.daytime import daytime
from ...engine.report.facts import Facts
from ...engine.report.supplemental import SupplementalMetrics, reported_receivers
from ...engine.spatial.frame import transform
from ...engine.spatial.geometry import Bounds, Shape
from ...engine.study.places import Parcel, Receiver
from ..parameters import study_inputs
from ..parameters.grid_inputs import EXACT
from ..planning.abatement import stored_steps
from ..planning.accidents import read_standards
from ..planning.compatibility import Compatibility, people_field
from ..planning.evidence import assessed_evidence
from ..planning.impact import impact, read_population
from ..planning.installation import divide, read_boundary
from ..planning.noise import Noise
from ..planning.parcels import Parcels
from ..planning.small_arms import ArmsZones
from ..running.job import Job
from ..vectors.features import Features
from ..vectors.layers import Layer, geometry_of
from ..vectors.receiver_features import level_features

NAME, PREPARED_FOR, PREPARED_BY = "NAME", "PREPARED_FOR", "PREPARED_BY"


@dataclass(frozen=True)
class Assessment:
    facts: Facts
    compatibility: Features
    receivers: Features
    conflicts: Features  # a point in each of those that the report lists
    conflict_box: Bounds | None  # around them all, in the grid's CRS
    arms_zones: Features | None
    uses: Features
    boundary: QgsGeometry | None  # in the grid's CRS
    judged: Compatibility
    reported: Sequence[Receiver]  # the places at which the report gives single events

    @classmethod
    def of(
        cls,
        job: Job,
        scene: Scene,
        noise: Noise,
        check: Check | None,
        progress: Progress,
        arms: ArmsZones | None = None,
    ) -> Assessment:
        grid, site = noise.level.grid, scene.site
        layer = study_inputs.study_layers(job, [Parcel.LAYER]).get(Parcel.LAYER)
        standards = read_standards(job, noise.criteria, progress.part(0, 0), scene)
        if layer is None:
            judged = Compatibility(noise.criteria, Parcels(Layer(None, Parcel.LAYER), grid.crs, []), [], (), True)
        else:
            judged = Compatibility.of_layer(job, layer, noise, progress.part(0, 0.5), standards, arms)
        residents = judged.parcels.people(people_field(job, judged.parcels), job.problems) or []
        population = read_population(job, progress.part(0.5, 0.6))
        if population is None and any(residents):
            population = (judged.parcels, residents)
        community = study_inputs.read_group(job, Community())
        zones = impact(noise, population, community, job.problems, progress.part(0.6, 0.67))
        boundary = read_boundary(job, grid.crs, progress.part(0.67, 0.68))
        sides = divide(
            boundary, noise, zones, standards.accidents, judged.parcels, population, progress.part(0.68, 0.75)
        )
        group_of = functools.cache(use_group)

        origins = [parcel.origin for parcel in judged.parcels.items]
        conflicts = find_conflicts(judged.pieces, origins, residents, progress.part(0.75, 0.8))
        ranks, weights = traced(len(conflicts))
        places = site.study.frame.from_crs(_inside([conflicts[at].pieces[0] for at in ranks]), judged.parcels.crs)
        weights *= [conflicts[at].is_noisy for at in ranks]
        causes = Causes.of(scene, places, weights, progress.part(0.8, 0.9)) if weights.any() else None
        largest = [max(one.pieces, key=lambda piece: piece.acres) for one in conflicts[:MOST_LISTED]]
        marks = [
            (geometry_of(Shape.point(*place), multi=False), (rank, conflict.name, conflict.verdict.verdict))
            for rank, (conflict, place) in enumerate(
                zip(conflicts, transform(_inside(largest), judged.parcels.crs, grid.crs)), 1
            )
        ]

        records, receivers = study_receivers(site)
        parts = (
            contributions(scene.sources, receivers, progress=progress.part(0.9, 1), with_lmax=False) if records else []
        )
        title, scenario = (
            job.text(NAME).strip() or Path(job.file(study_inputs.STUDY)).stem or tr("Study"),
            site.study.scenario,
        )
        facts = Facts(
            name=tr("{title}: scenario {name}", title=title, name=scenario) if scenario else title,
            date=datetime.date.today().isoformat(),
            version=plugin_version(),
            inputs=_inputs(job),
            scene=scene,
            grid=grid,
            exact=job.flag(EXACT),
            criteria=noise.criteria,
            community=community,
            zones=zones,
            is_cut=noise.zones.contours.is_cut(),
            has_people=population is not None,
            parcels=len(judged.parcels.items),
            unjudged=len(
                {piece.parcel for piece in judged.pieces if piece.is_unjudged and piece.acres}
                - {one.pieces[0].parcel for one in conflicts}
            ),
            acreage=totals(noise.criteria, [piece._replace(verdict=piece.overall) for piece in judged.pieces]),
            conflicts=conflicts,
            causes=causes,
            check=check,
            accidents=standards.accidents,
            accident_table=standards.accident_table.title,
            pieces=judged.pieces,
            names=list(map(parcel_name, origins)),
            stricter=stricter_in_dod(noise.criteria, judged.rulings, judged.pieces),
            installation=sides,
            use_groups=list(map(group_of, judged.rulings)),
            prepared_for=job.text(PREPARED_FOR).strip(),
            prepared_by=job.text(PREPARED_BY).strip(),
            plan=plan_blocks(steps) if (steps := stored_steps(job)) else (),
            evidence=assessed_evidence(job, scene, noise.criteria, progress.part(1, 1)),
            arms_acres=arms.acres if arms else None,
        )
        numbered = Features({"rank": int, "name": str, "verdict": str}, marks, "Point", grid.crs)
        box = _around([piece for one in conflicts for piece in one.pieces], judged.parcels.crs, grid.crs)
        levels = level_features(site.study, records, parts, more=peak_columns(scene, receivers))
        used = [(one.geometry, (group,)) for one, group in zip(judged.parcels.items, facts.use_groups) if one.acres]
        uses = Features({"use": str}, used, "MultiPolygon", judged.parcels.crs)
        return cls(
            facts,
            judged.features(),
            levels,
            numbered,
            box,
            arms.features() if arms else None,
            uses,
            boundary,
            judged,
            reported_receivers(scene, parts, conflicts, places),
        )

    def with_single_events(self, progress: Progress) -> Assessment:
        """With the supplemental metrics and the daytime levels, which no map needs."""
        if not self.reported:
            return self
        metrics = SupplementalMetrics.of(self.facts.scene, self.reported, progress.part(0, 0.7))
        by_day = list(daytime(self.facts.scene, metrics.names, progress.part(0.7, 1)))
        return replace(self, facts=replace(self.facts, supplemental=metrics, daytime=by_day))


def _inside(pieces: Sequence[Piece]) -> FloatArray:
    points = [piece.geometry.pointOnSurface().asPoint() for piece in pieces]
    return np.array([(point.x(), point.y()) for point in points]).reshape(-1, 2)


def _around(pieces: Sequence[Piece], its_crs: str, crs: str) -> Bounds | None:
    box = box_around([piece.geometry for piece in pieces])
    if box is None:
        return None
    rim = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()).rim()
    return Bounds.around(transform(rim, its_crs, crs))


def box_around(geometries: Sequence[QgsGeometry]) -> QgsRectangle | None:
    boxes = [geometry.boundingBox() for geometry in geometries]
    corners = np.array([(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) for box in boxes])
    return QgsRectangle(*corners[:, :2].min(axis=0), *corners[:, 2:].max(axis=0)) if boxes else None


def plugin_version() -> str:
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.read(Path(__file__).parents[2] / "metadata.txt", encoding="utf-8")
    return metadata.get("general", "version", fallback="")


def _saved(path: Path) -> datetime.datetime:
    """While QGIS has a GeoPackage open, its latest edits lie in its write-ahead log."""
    times, log = [path.stat().st_mtime], Path(f"{path}-wal")
    with contextlib.suppress(OSError):
        times += [log.stat().st_mtime] if log.stat().st_size else []
    return datetime.datetime.fromtimestamp(max(times))


def _inputs(job: Job) -> list[tuple[str, str]]:
    """Files by name and time of saving, and how they were read. Folders are left out, since a report is handed on."""
    found = []
    for definition in job.algorithm.parameterDefinitions():
        name, layer = definition.name(), job.layer(definition.name())
        paths = [job.file(name)] if name == study_inputs.STUDY and job.given(name) else job.raster_files(name)
        for path in map(Path, [layer.path] if layer else paths):
            text = path.name or tr("A layer without a file")
            if path.is_file():
                text = tr("{name}, saved {time}", name=path.name, time=f"{_saved(path):%Y-%m-%d %H:%M}")
            found.append((definition.description(), text))
        if definition.type() == "field" and job.given(name):
            found.append((definition.description(), str(job.parameters[name])))
        elif (name == study_inputs.TERRAIN_UNIT and job.given(study_inputs.TERRAIN)) or (
            name == "CODE_SYSTEM" and job.given(name)
        ):
            found.append((definition.description(), job.choice(name, definition.options())))
        elif name in (study_inputs.TERRAIN, study_inputs.LAND_COVER) and not paths:
            found.append((definition.description(), tr("None was given")))
    return found
