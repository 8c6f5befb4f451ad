"""Run jobs on a Dask cluster that shares no file system with us."""

import pickle
import zlib
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import cast

from sumo_bandsync.errors import BandsyncError, InputError, SumoError
from sumo_bandsync.network.trips import Run
from sumo_bandsync.sumo.files.bundle import Bundle, packed
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.processes import scratch_folder
from sumo_bandsync.sumo.runs.run import Job, simulate

CONNECT_SECONDS = 10
WORKER_SECONDS = 120


def _relocated(inputs: Inputs, job: Job, move: Callable[[Path], Path]) -> tuple[Inputs, Job]:
    plans = tuple(plan if isinstance(plan, bytes) else move(plan) for plan in job.plans)
    return inputs.moved(move), replace(job, plans=plans)


def parcel_of(bundle: Bundle) -> bytes:
    """The bundle as it travels. Unpickled, it would be taken apart by Dask as a task graph."""
    return zlib.compress(pickle.dumps(bundle), 1)


def task_of(bundle: Bundle, inputs: Inputs, job: Job) -> bytes:
    """A job as it travels. Its paths are pure, because no system can unpickle the `Path` of another."""
    return pickle.dumps(_relocated(inputs, job, lambda path: cast(Path, PurePosixPath(bundle.name_of(path)))))


def run_on_worker(parcel: bytes, task: bytes) -> Run:
    """Unpack the scenario, and run the job on it."""
    with scratch_folder() as folder:
        pickle.loads(zlib.decompress(parcel)).unpack(folder)
        inputs, job = pickle.loads(task)
        return simulate(*_relocated(inputs, job, folder.joinpath))


@contextmanager
def cluster_runs(
    inputs: Inputs, files: Collection[Path], address: str
) -> Iterator[Callable[[Job], Future[Run]]]:
    """A function that submits a job to the scheduler at `address`. `files` travel with the scenario's."""
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            '`scheduler` needs Dask. In the project\'s folder, run: pip install ".[dask]"'
        ) from None
    try:
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(
            f"`scheduler={address!r}`: no Dask scheduler answers there ({error}). Start one with `dask "
            "scheduler`."
        ) from None
    with client:
        try:
            client.wait_for_workers(1, timeout=WORKER_SECONDS)
        except TimeoutError:
            raise InputError(
                f"`scheduler={address!r}`: the cluster has no worker. Start one with `dask worker {address}`."
            ) from None
        bundle = packed([*inputs.paths, *files], inputs.folder)
        # As a task, and not scattered, the parcel can be sent again when the worker that holds it is lost.
        parcel = client.submit(bytes, parcel_of(bundle), pure=False)
        executor = client.get_executor(pure=False)

        def submit(job: Job) -> Future[Run]:
            result: Future[Run] = Future()
            remote = executor.submit(run_on_worker, parcel, task_of(bundle, inputs, job))
            remote.add_done_callback(lambda done: _pass_on(done, result))
            return result

        yield submit


def _pass_on(done: Future[Run], result: Future[Run]) -> None:
    error = SumoError("The cluster dropped the run.") if done.cancelled() else done.exception()
    if error is None:
        result.set_result(done.result())
    else:
        result.set_exception(
            error if isinstance(error, BandsyncError) else SumoError(f"A Dask worker failed: {error!r}")
        )
