"""Who does the work: this machine's cores, or a Dask cluster."""

from __future__ import annotations

import contextlib
import functools
import os
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, TypeVar

from ..foundation.arrays import keep_freed_memory
from ..foundation.fingerprint import code_fingerprint
from ..foundation.problems import InputError
from ..foundation.progress import Progress
from ..foundation.text import tr

Result = TypeVar("Result")
POLL_S = 0.1
CONNECT_S = 10
NO_WORKERS_S = 60
FETCH_S = 600  # allows for a result that is lost with its worker, and computed again


def core_count() -> int:
    return (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()) or 1


class Executor:
    """Runs tasks on threads, one for each core. Use it in a ``with`` block."""

    def __init__(self, workers: int | None = None) -> None:
        self.workers = workers or core_count()
        self._pool = ThreadPoolExecutor(self.workers, thread_name_prefix="noise", initializer=keep_freed_memory)

    def __enter__(self) -> Executor:
        return self

    def __exit__(self, *_: object) -> None:
        self._pool.shutdown(cancel_futures=True)

    def map(
        self, function: Callable[..., Result], tasks: Sequence[tuple[Any, ...]], progress: Progress
    ) -> Iterator[Result]:
        """`function(*task, progress)` for each task, in order. The function calls `progress.check()` often.

        For a cluster the function must be importable, and the tasks must pickle. Few results are held at a time.
        """
        waiting = iter(tasks)
        running: deque[Any] = deque()
        try:
            for done in range(len(tasks)):
                while len(running) < 3 * self.workers and (task := next(waiting, None)) is not None:
                    running.append(self._submit(function, (*task, progress)))
                progress.check()
                yield self._result(running[0], progress)
                running.popleft()
                progress.set((done + 1) / len(tasks))
        finally:
            for future in running:
                future.cancel()

    def _submit(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        return self._pool.submit(function, *arguments)

    def _result(self, future: Any, progress: Progress) -> Any:
        while not wait([future], POLL_S).done:
            progress.check()
        return future.result()


class Cluster(Executor):
    """Runs the same tasks on the workers of a Dask scheduler, which reruns those of a worker that dies."""

    def __init__(self, address: str) -> None:
        try:
            import distributed
        except ImportError as error:
            message = tr('A scheduler needs Dask. Run "python3 -m pip install distributed" with the Python of QGIS.')
            raise InputError(message) from error
        self._address = address
        try:
            self._client = distributed.Client(address, timeout=CONNECT_S, set_as_default=False)
        except (OSError, ValueError) as error:
            message = tr(
                "No Dask scheduler answers at {address}. Start it, or leave the address empty.", address=address
            )
            raise InputError(message) from error
        self.workers = max(2, self._threads())

    def __exit__(self, *_: object) -> None:
        self._client.close()

    def _threads(self) -> int:
        with contextlib.suppress(OSError, AttributeError):
            return sum(self._client.nthreads().values())
        return 0

    def _submit(self, function: Callable[..., Any], arguments: tuple[Any, ...]) -> Any:
        # Bound into one callable, because Dask would search plain arguments for tasks of its own.
        return self._client.submit(functools.partial(_on_worker, code_fingerprint(), function, arguments), pure=False)

    def _result(self, future: Any, progress: Progress) -> Any:
        finished = threading.Event()
        future.add_done_callback(lambda _: finished.set())
        staffed = time.monotonic()
        while not finished.wait(POLL_S):
            progress.check()
            staffed = time.monotonic() if self._threads() else staffed
            if time.monotonic() - staffed > NO_WORKERS_S:
                message = tr('The scheduler at {address} has no workers. Start "dask worker".', address=self._address)
                raise InputError(message)
        try:
            return future.result(timeout=FETCH_S)
        except InputError:
            raise
        except Exception as error:
            message = tr(
                "The cluster at {address} failed: {reason}. Each worker needs the same noise_planner package.",
                address=self._address,
                reason=repr(error),
            )
            raise InputError(message) from error


def _on_worker(code: str, function: Callable[..., Result], arguments: tuple[Any, ...]) -> Result:
    if code != code_fingerprint():
        raise InputError(tr("A Dask worker has another version of Noise Planner. Install this one on every worker."))
    keep_freed_memory()
    return function(*arguments)
