"""Run jobs on a Dask cluster that shares no file system with us."""

import pickle
import zlib
from collections.abc import Callable, Collection, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from sumo_bandsync.errors import BandsyncError, InputError, SumoError
from sumo_bandsync.network.trips import Run
from sumo_bandsync.sumo.inputs import Inputs
from sumo_bandsync.sumo.run import Job, simulate
from sumo_bandsync.sumo.session import scratch_folder
from sumo_bandsync.sumo.xml import absolute

CONNECT_SECONDS = 10
WORKER_SECONDS = 120
MOST_FOLDERS = 200


@dataclass(frozen=True)
class Bundle:
    """The scenario's files, packed, under names that keep their places to one another."""

    files: dict[str, bytes]
    folders: list[str]
    """SUMO needs the folder that an output names to exist, even though the output goes elsewhere."""


def _packed(inputs: Inputs, files: Collection[Path]) -> Bundle:
    paths = {absolute(path) for path in (*files, *inputs.files) if path.is_file()}
    inner = (
        child
        for parent in {path.parent for path in paths}
        for child in islice(parent.glob("*/"), MOST_FOLDERS)
    )
    return Bundle(
        {_moved(path).as_posix(): zlib.compress(path.read_bytes(), 1) for path in paths},
        [_moved(child).as_posix() for child in inner if child.is_dir()],
    )


def _moved(path: Path) -> Path:
    whole = absolute(path)
    return Path(*whole.parts[1:])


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
        for name in bundle.folders:
            (root / name).mkdir(parents=True, exist_ok=True)
        for name, content in bundle.files.items():
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(zlib.decompress(content))
        inputs, job = pickle.loads(task)
        return simulate(*_relocated(inputs, job, root.joinpath))


@contextmanager
def cluster_runs(
    inputs: Inputs, files: Collection[Path], address: str
) -> Iterator[Callable[[Job], Future[Run]]]:
    try:
        from distributed import Client
    except ImportError:
        raise InputError(
            '--scheduler needs Dask. In the project\'s folder, run: pip install ".[dask]"'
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
        # As a task, and not scattered, the bundle can be sent again when the worker that holds it is lost.
        # Arguments travel pickled, or Dask would take our tuples and dataclasses apart as task graphs.
        bundle = client.submit(pickle.loads, pickle.dumps(_packed(inputs, files)), pure=False)
        executor = client.get_executor(pure=False)

        def submit(job: Job) -> Future[Run]:
            result: Future[Run] = Future()
            remote = executor.submit(_run_on_worker, bundle, pickle.dumps(_relocated(inputs, job, _moved)))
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
