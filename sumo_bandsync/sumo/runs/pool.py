"""Where runs happen: this machine's cores, or a Dask cluster."""

import os
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from sumo_bandsync.errors import require_range
from sumo_bandsync.network.trips import Run
from sumo_bandsync.sumo.runs.run import Job, simulate
from sumo_bandsync.sumo.scenario import Scenario

Progress = Callable[[int, int], None]
"""Called with the runs that are done and the runs in all."""


@dataclass(frozen=True)
class Pool:
    submit: Callable[[Job], Future[Run]]


def core_count() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def run_pool(
    scenario: Scenario, jobs: int | None = None, scheduler: str | None = None, plan_files: Iterable[Path] = ()
) -> Iterator[Pool]:
    """Leaving the block, by Ctrl-C too, stops every local run. A cluster is also sent `plan_files`."""
    require_range("`jobs`", jobs, 1)
    if scheduler is not None:
        from sumo_bandsync.sumo.runs.cluster import cluster_runs

        with cluster_runs(scenario.inputs, {*scenario.files, *plan_files}, scheduler) as submit:
            yield Pool(submit)
        return
    cancelled = threading.Event()
    # Threads are enough: each one waits for a process of its own.
    executor = ThreadPoolExecutor(jobs or core_count())
    try:
        yield Pool(lambda job: executor.submit(simulate, scenario.inputs, job, cancelled))
    finally:
        cancelled.set()
        executor.shutdown(cancel_futures=True)
