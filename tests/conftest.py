import gc
import os
import signal
import subprocess
import tempfile

import pytest

from tests.support import SHARED_FOLDER, program_on_path

# The files of `--quick`, below tests/. They reach every part of the package, with few runs and no search.
QUICK = (
    "bandwidth/test_[ep]*",
    "cli/test_arguments.py",
    "cli/test_exit_status.py",
    "cli/test_spelling.py",
    "cli/test_units.py",
    "delay/*",
    "evaluation/test_change.py",
    "evaluation/test_compared_plans.py",
    "evaluation/test_forecast.py",
    "evaluation/test_modes.py",
    "exchange/test_counts_*",
    "exchange/test_timing_sheet.py",
    "exchange/test_utdf_files.py",
    "network/test_give_way.py",
    "network/test_names.py",
    "network/test_transit.py",
    "optimization/test_annealing.py",
    "optimization/test_cycles.py",
    "optimization/test_evidence.py",
    "optimization/test_schedules.py",
    "report/test_figures.py",
    "signals/test_phase_design.py",
    "signals/test_safety.py",
    "signals/test_windows.py",
    "sumo/test_demand.py",
    "sumo/test_files.py",
    "sumo/test_options.py",
    "sumo/test_plan_description.py",
)


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="run only the quick tests")


def pytest_ignore_collect(collection_path, config):
    is_quick = any(collection_path.match(f"tests/{pattern}") for pattern in QUICK)
    if config.getoption("quick") and collection_path.is_file() and not is_quick:
        return True
    return None


def pytest_configure(config):
    # As the command does. The collector would otherwise scan the large libraries again and again.
    gc.set_threshold(200_000)
    # A shell's background job ignores Ctrl-C, and so would the commands that the tests interrupt.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    if not hasattr(config, "workerinput"):
        folder = tempfile.TemporaryDirectory(prefix="tests-of-bandsync-")
        config.add_cleanup(folder.cleanup)
        os.environ[SHARED_FOLDER] = folder.name


@pytest.fixture
def display():
    """A virtual screen."""
    reader, writer = os.pipe()
    command = [
        program_on_path("Xvfb"),
        "-displayfd",
        str(writer),
        "-screen",
        "0",
        "1400x900x24",
        "-nolisten",
        "tcp",
    ]
    with subprocess.Popen(command, pass_fds=[writer], stderr=subprocess.DEVNULL) as screen:
        os.close(writer)
        with os.fdopen(reader) as number:
            yield f":{number.readline().strip()}"
        screen.terminate()


@pytest.fixture(scope="module")
def cluster():
    """A real Dask cluster on loopback."""
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
    ) as running:
        yield running
