"""What the benchmarks share. Importing it makes the checkout importable as ``noise_planner``.

Run a benchmark with the Python of the test environment: ``.venv/bin/python scripts/benchmarks/NAME.py``.
"""

from __future__ import annotations

import contextlib
import importlib.util
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
DATA = Path(os.environ.get("NOISE_PLANNER_DATA", ROOT.parent / "shared" / "data"))
REPEATS = 3

_spec = importlib.util.spec_from_file_location(
    "noise_planner", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
)
if _spec and _spec.loader and "noise_planner" not in sys.modules:
    sys.modules["noise_planner"] = importlib.util.module_from_spec(_spec)
    _spec.loader.exec_module(sys.modules["noise_planner"])
os.environ.setdefault("PROJ_DATA", "/usr/share/proj")
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_mb: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s ({self.cpu_seconds:.1f} s of CPU), {self.peak_mb:,.0f} MB"


@contextlib.contextmanager
def workspace() -> Iterator[Path]:
    """A folder for a benchmark's files, which also holds a cache that starts cold."""
    with tempfile.TemporaryDirectory(prefix="noise-benchmark-") as folder:
        os.environ["NOISE_PLANNER_CACHE"] = str(Path(folder, "cache"))
        subprocess.run(
            [ROOT / "scripts" / "qgis-process", "--version"], capture_output=True, check=False
        )  # makes the profile
        yield Path(folder)


class Run(NamedTuple):
    """One call of qgis_process. Without parameters, QGIS only starts, loads the algorithm, refuses and ends."""

    algorithm: str
    parameters: Mapping[str, object]
    root: Path = ROOT
    cores: int | None = None  # all, if None

    def command(self) -> list[str]:
        values = [f"{name}={value}" for name, value in self.parameters.items()]
        return [str(self.root / "scripts" / "qgis-process"), "run", f"noiseplanner:{self.algorithm}", "--", *values]

    def cost(self) -> Cost:
        cores = ",".join(map(str, sorted(os.sched_getaffinity(0))[: self.cores]))
        with tempfile.TemporaryFile() as log:
            start = time.perf_counter()
            process = subprocess.Popen(["taskset", "-c", cores, *self.command()], stdout=log, stderr=log)
            _, process.returncode, usage = os.wait4(process.pid, 0)
            seconds = time.perf_counter() - start
            if process.returncode and self.parameters:
                log.seek(0)
                raise SystemExit(log.read().decode(errors="replace"))
        return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)


def timed_run(algorithm: str, **parameters: object) -> Cost:
    """The cost of one whole qgis_process run."""
    return Run(algorithm, parameters).cost()


def best_costs(**runs: Run) -> dict[str, Cost]:
    """The quickest of three of each run, less QGIS's start. They take turns, and each has a cold cache."""
    starts = {(run.root, run.cores, run.algorithm): run._replace(parameters={}) for run in runs.values()}
    found: dict[object, list[Cost]] = {key: [] for key in (*starts, *runs)}
    for _ in range(REPEATS):
        for key, run in (*starts.items(), *runs.items()):
            shutil.rmtree(os.environ["NOISE_PLANNER_CACHE"], ignore_errors=True)
            found[key].append(run.cost())
    best = {}
    for name, run in runs.items():
        whole, start = min(found[name]), min(found[run.root, run.cores, run.algorithm])
        best[name] = Cost(whole.seconds - start.seconds, whole.cpu_seconds - start.cpu_seconds, whole.peak_mb)
    print(f"(QGIS starts in {min(found[next(iter(starts))]).seconds:.2f} s, or {_bare_start_s():.2f} s with no plugin)")
    return best


def _bare_start_s() -> float:
    times = []
    with tempfile.TemporaryDirectory() as profile:
        bare = {**os.environ, "NOISE_PLANNER_PROFILE": profile}
        Path(profile, "enabled").touch()  # so that the script does not enable the plugin
        for _ in range(REPEATS + 1):
            start = time.perf_counter()
            subprocess.run(
                [ROOT / "scripts" / "qgis-process", "run", "native:buffer"], env=bare, capture_output=True, check=False
            )
            times.append(time.perf_counter() - start)
    return min(times)


def best_seconds(**runs: Run) -> dict[str, float]:
    return {name: cost.seconds for name, cost in best_costs(**runs).items()}


def seconds_to_cancel(algorithm: str, after_s: float, **parameters: object) -> float:
    """From a cancel to the end of the process."""
    with subprocess.Popen(
        Run(algorithm, parameters).command(), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    ) as run:
        time.sleep(after_s)
        if run.poll() is not None:
            raise SystemExit("The run ended before it could be canceled.")
        start = time.perf_counter()
        run.send_signal(signal.SIGINT)  # which qgis_process turns into a cancel
        try:
            run.wait(30)
        finally:
            run.kill()
    if run.returncode < 0:
        raise SystemExit("The run was ended by the signal, and not canceled.")
    return time.perf_counter() - start


def whidbey(folder: Path) -> dict[str, object]:
    """Imports the Whidbey deck, and gives the parameters of its whole grid: 44 by 52 km, 76.2 m cells, terrain."""
    from noise_planner.engine.spatial.frame import transform
    from noise_planner.engine.spatial.raster import Raster

    study, terrain = folder / "whidbey.gpkg", DATA / "whidbey" / "terrain_feet.tif"
    timed_run("importnoisemap", INPUT=DATA / "whidbey" / "period1.opx", OUTPUT=study)
    with Raster(terrain) as raster:
        grid = raster.grid
    x, y = transform(grid.points([grid.rows / 2 - 0.5], [grid.columns / 2 - 0.5]), grid.crs, "EPSG:32610")[0].round()
    across, up = grid.columns * 76.2 / 2, grid.rows * 76.2 / 2
    extent = f"{x - across},{x + across},{y - up},{y + up} [EPSG:32610]"
    return {"STUDY": study, "TERRAIN": terrain, "TERRAIN_UNIT": 1, "CELL_SIZE": 76.2, "EXTENT": extent}
