"""Run jobs on a Dask cluster that shares no file system with us."""

import pickle
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from sumo_bandsync.errors import BandsyncError, InputError, SumoError
from sumo_bandsync.network.trips import Run
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.runs.bundle import Bundle, moved_path, packed
from sumo_bandsync.sumo.runs.run import Job, simulate
from sumo_bandsync.sumo.runs.session import scratch_folder

CONNECT_SECONDS = 10
WORKER_SECONDS = 120


def _relocated(inputs: Inputs, job: Job, move: Callable[[Path], Path]) -> tuple[Inputs, Job]:
    moved = replace(
        inputs,
        config=inputs.config and move(inputs.config),
        net=move(inputs.net),
        routes=tuple(map(move, inputs.routes)),
        additional=tuple(map(move, inputs.additional)),
        further_files={option: tuple(map(move, paths)) for option, paths in inputs.further_files.items()},
    )
    return moved, replace(
        job, plans=tuple(move(plan) if isinstance(plan, Path) else plan for plan in job.plans)
    )


def _run_on_worker(bundle: Bundle, task: bytes) -> Run:
    with scratch_folder() as root:
        bundle.unpack(root)
        inputs, job = pickle.loads(task)
        return simulate(*_relocated(inputs, job, root.joinpath))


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
        base = inputs.config.parent if inputs.config else Path()
        # As a task, and not scattered, the bundle can be sent again when the worker that holds it is lost.
        # Arguments travel pickled, or Dask would take our tuples and dataclasses apart as task graphs.
        bundle = client.submit(pickle.loads, pickle.dumps(packed({*files, *inputs.files}, base)), pure=False)
        executor = client.get_executor(pure=False)

        def submit(job: Job) -> Future[Run]:
            result: Future[Run] = Future()
            remote = executor.submit(
                _run_on_worker, bundle, pickle.dumps(_relocated(inputs, job, moved_path))
            )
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
