"""A real Dask scheduler and two workers on loopback, started as the docs say."""

import json
import os
import subprocess
import sys
import time

import builders
import pytest
from noise_planner.engine.analysis.exposure import Exposure
from noise_planner.engine.foundation.problems import InputError
from noise_planner.engine.foundation.progress import Progress
from noise_planner.engine.grid import executors
from noise_planner.engine.grid import runner as runner_module
from noise_planner.engine.grid.executors import Cluster
from noise_planner.engine.grid.runner import Runner
from noise_planner.engine.spatial.raster import Grid
from reference import ROOT

distributed = pytest.importorskip("distributed", reason="Dask is optional, and is not installed")
GRID = Grid.north_up(builders.LOCAL, -6000, 7000, (75, 75), 150, 210)


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dask")
    (folder / "noise_planner").symlink_to(ROOT)
    contact = folder / "scheduler.json"

    def start(*arguments):
        line = [
            sys.executable,
            "-m",
            "dask",
            *arguments,
            "--host",
            "127.0.0.1",
            "--no-dashboard",
            "--scheduler-file",
            contact,
        ]
        line += ["--dashboard-address", "127.0.0.1:0"]
        return subprocess.Popen(
            line, cwd=folder, env={**os.environ, "PYTHONPATH": str(folder)}, stderr=subprocess.DEVNULL
        )

    processes = [
        start("scheduler", "--port", "0"),
        *(start("worker", "--nthreads", "1", "--no-nanny") for _ in range(2)),
    ]
    try:
        deadline = time.monotonic() + 120
        while not (contact.exists() and contact.read_text().endswith("}")) and time.monotonic() < deadline:
            time.sleep(0.2)
        address = json.loads(contact.read_text())["address"]
        with distributed.Client(address) as client:
            client.wait_for_workers(2, timeout=120)
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


def surface(runner, progress=None):
    scene = builders.scene(**builders.airfield())
    return runner.arrays(GRID, scene.site, Exposure(scene), progress or Progress())["ldn"]


@pytest.mark.parametrize("exact", [False, True])
def test_a_cluster_gives_the_threaded_result(cluster, exact):
    with Cluster(cluster[0]) as executor:
        assert (surface(Runner(exact, executor)) == surface(Runner(exact))).all()


def test_workers_with_other_code_are_refused(cluster, monkeypatch):
    monkeypatch.setattr(executors, "code_fingerprint", lambda: "another release")
    with Cluster(cluster[0]) as executor, pytest.raises(InputError, match="another version"):
        surface(Runner(executor=executor))


def test_the_result_is_the_same_when_a_worker_is_killed_mid_run(cluster, monkeypatch):
    monkeypatch.setattr(runner_module, "BLOCK_CELLS", 64)
    address, (victim, _) = cluster
    with Cluster(address) as executor:
        survived = surface(Runner(executor=executor), Progress(lambda done: done > 0.3 and victim.kill()))
    assert victim.poll() is not None
    assert (survived == surface(Runner())).all()
