"""Whidbey's official grid: its speed against the peer, with the ground model and on one core, and its accuracy."""

from __future__ import annotations

import time
from pathlib import Path

import harness
import numpy as np
import peer
from noise_planner.engine.analysis.exposure import Exposure
from noise_planner.engine.foundation.arrays import WORKING_SIZE
from noise_planner.engine.foundation.decibels import level
from noise_planner.engine.foundation.problems import Problems
from noise_planner.engine.foundation.progress import SILENT
from noise_planner.engine.foundation.units import FOOT
from noise_planner.engine.grid.blocks import Block
from noise_planner.engine.grid.exact import exact_energy
from noise_planner.engine.grid.executors import Executor
from noise_planner.engine.importers.opx import import_deck
from noise_planner.engine.propagation.scene import Scene, build_scene, study_site
from noise_planner.engine.sources.aircraft.flight import Flight
from noise_planner.engine.sources.aircraft.pool import with_pools
from noise_planner.engine.spatial.raster import Raster
from noise_planner.engine.study.reader import read_study

WHIDBEY = harness.DATA / "whidbey"
SEGMENTS = 6321  # of the deck's flights as the peer would be given them
SAMPLE = 10_000  # cells that are computed exactly with the ground model


def speed(folder: Path) -> None:
    deck = {**harness.whidbey(folder), "CACHE": False, "LDN": folder / "flat.tif"}
    ground = {"GROUND_MODEL": 2, "LAND_COVER": WHIDBEY / "land_cover.tif", "LDN": folder / "ground.tif"}
    harness.timed_run("importbaseops", INPUT=WHIDBEY / "average_day.baseops", OUTPUT=folder / "day.gpkg")
    day = {"STUDY": folder / "day.gpkg", "LDN": folder / "day.tif"}
    flat = harness.Run("exposure", {**deck, "GROUND_MODEL": 1})
    seconds = harness.best_seconds(
        flat=flat,
        cached=harness.Run("exposure", {**flat.parameters, "CACHE": True}),
        one_core=flat._replace(cores=1),
        ground=harness.Run("exposure", {**deck, **ground}),
        ground_one_core=harness.Run("exposure", {**deck, **ground}, cores=1),
        day_flat=harness.Run("exposure", {**flat.parameters, **day}),
        day_ground=harness.Run("exposure", {**deck, **ground, **day}),
    )
    with Raster(folder / "flat.tif") as raster:
        cells = raster.grid.cells
    flights = [emitter for emitter, _ in Exposure(_scene()).a_weighted if isinstance(emitter, Flight)]
    rate = peer.best_rate(folder, flights[5])
    print(f"The peer: {rate / 1e6:.2f} million pairs a second, so {SEGMENTS * cells / rate:,.0f} s for {cells:,} cells")
    print(f"Flat ground: {seconds['flat']:.2f} s, {SEGMENTS * cells / rate / seconds['flat']:.0f} times the peer")
    for label, name, base in (
        ("With a cold cache", "cached", "flat"),
        ("On one core", "one_core", "flat"),
        ("With the ground model", "ground", "flat"),
        ("  on one core", "ground_one_core", "ground"),
        ("The average day, flat ground", "day_flat", "flat"),
        ("  with the ground model", "day_ground", "day_flat"),
    ):
        print(f"{label}: {seconds[name]:.2f} s, {seconds[name] / seconds[base]:.2f} times as long", flush=True)


def cores(folder: Path) -> None:
    """What a second core gives where little of a run is Python's, and what it gives to plain numpy on this machine."""
    deck = {**harness.whidbey(folder), "CACHE": False, "LDN": folder / "ldn.tif"}
    jobs: dict[str, dict[str, object]] = {
        "The ground model at 25 m": {"LAND_COVER": WHIDBEY / "land_cover.tif", "CELL_SIZE": 25},
        "EXACT on flat ground at 228.6 m": {"GROUND_MODEL": 1, "EXACT": True, "CELL_SIZE": 228.6},
    }
    for label, more in jobs.items():
        run = harness.Run("exposure", {**deck, **more})
        two_s, one_s = harness.best_seconds(two=run._replace(cores=2), one=run._replace(cores=1)).values()
        print(f"{label}: {two_s:.2f} s, and {one_s / two_s:.2f} times as long on one core", flush=True)
    one_s, two_s = np.min([[_plain_numpy_s(workers) for workers in (1, 2)] for _ in range(harness.REPEATS)], axis=0)
    print(f"Plain numpy: {one_s / two_s:.2f} times as long on one core", flush=True)


def _plain_numpy_s(workers: int) -> float:
    def work(_: object) -> None:
        values = np.ones(WORKING_SIZE, dtype=np.float32)
        for _ in range(4000):
            np.exp(values * values + values)

    start = time.perf_counter()
    with Executor(workers) as executor:
        list(executor.map(work, [(), ()], SILENT))
    return time.perf_counter() - start


def accuracy(folder: Path) -> None:
    deck = {**harness.whidbey(folder), "CACHE": False}
    harness.timed_run("exposure", **deck, GROUND_MODEL=1, LDN=folder / "flat.tif")
    cost = harness.timed_run("exposure", **deck, GROUND_MODEL=1, EXACT=True, LDN=folder / "exact.tif")
    harness.timed_run("exposure", **deck, LAND_COVER=WHIDBEY / "land_cover.tif", LDN=folder / "ground.tif")
    with Raster(folder / "flat.tif") as fast, Raster(folder / "exact.tif") as exact:
        print(f"Flat ground, every cell: {_agreement(fast.read(), exact.read(), 0.2)}. EXACT took {cost}")
    with Raster(folder / "ground.tif") as fast:
        grid, levels_db = fast.grid, fast.read().ravel()
    scene = _scene()
    cells = np.random.default_rng(1).choice(np.flatnonzero(levels_db > 50), SAMPLE, replace=False)
    receivers = Block.of(grid, slice(0, grid.rows), slice(0, grid.columns), scene.site).receivers[cells]
    with Executor() as executor:
        exact_db = level(exact_energy(receivers, with_pools(Exposure(scene).a_weighted), executor, SILENT))
    print(f"The ground model, random cells: {_agreement(levels_db[cells], exact_db, 0.5)}", flush=True)


def _scene() -> Scene:
    study = read_study(import_deck(WHIDBEY / "period1.opx", Problems()))
    site = study_site(study, WHIDBEY / "terrain_feet.tif", FOOT, WHIDBEY / "land_cover.tif")
    return build_scene(study, site.terrain, land_cover=site.land_cover)


def _agreement(levels_db: np.ndarray, exact_db: np.ndarray, within_db: float) -> str:
    misses_db = np.abs(levels_db - exact_db)[exact_db > 55]
    share = f"{100 * np.mean(misses_db <= within_db):.3f} % of {len(misses_db):,} above 55 dB are within {within_db} dB"
    return f"{share} of EXACT, and the worst is {misses_db.max():.2f} dB off"
