"""Scenario builders and oracles for the tests. The oracles share no code with the product."""

import io
import logging
import os
import shutil
import subprocess
import sys
from contextlib import chdir, redirect_stderr, redirect_stdout
from pathlib import Path
from unittest.mock import patch

import pytest

from sumo_bandsync import cli
from sumo_bandsync.sumo.binaries import binary, environment

ROOT = Path(__file__).parents[2]
NETWORKS = ROOT / "networks"
EUCLID = NETWORKS / "euclid" / "balanced.sumocfg"
ARTERIAL = NETWORKS / "arterial" / "arterial.sumocfg"
GRID = NETWORKS / "grid" / "grid.sumocfg"
SHARED_FOLDER = "BANDSYNC_TEST_FOLDER"
"""The variable that names a folder for all processes of one run of the tests."""
BANDSYNC = [sys.executable, "-m", "sumo_bandsync"]


def tool(name, *arguments, cwd=None):
    done = subprocess.run(
        [binary(name), *map(str, arguments)],
        env=environment(),
        cwd=cwd,
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert done.returncode == 0, done.stderr
    return done


def bandsync(*arguments, cwd=None, env=None):
    """Run a command. With `env`, even an empty one, it gets a Python of its own, which takes a second."""
    words = list(map(str, arguments))
    if env is None:
        done = _in_this_python(words, cwd or Path.cwd())
    else:
        done = subprocess.run(
            [*BANDSYNC, *words], cwd=cwd, env=os.environ | env, capture_output=True, text=True, timeout=600
        )
    assert "Traceback" not in done.stderr, done.stderr
    return done


def _in_this_python(words, cwd):
    with (
        chdir(cwd),
        patch.object(sys, "argv", ["bandsync", *words]),
        redirect_stdout(io.StringIO()) as stdout,
        redirect_stderr(io.StringIO()) as stderr,
    ):
        status = cli._exit_status()
    # A command sets the log up for a process that it takes to be its own.
    logger = logging.getLogger("sumo_bandsync")
    logger.handlers = []
    logger.setLevel(logging.NOTSET)
    return subprocess.CompletedProcess(words, status, stdout.getvalue(), stderr.getvalue())


def write(path, text):
    path.write_text(text, encoding="utf-8")
    return path


def program_on_path(name):
    """The program's path. Without it the test is skipped, except in CI."""
    found = shutil.which(name)
    if not found and os.environ.get("BANDSYNC_REQUIRE_GUI"):
        pytest.fail(f"{name} is not installed")
    return found or pytest.skip(f"{name} is not installed")


def descendants(marker):
    """The ids of running processes whose command line holds `marker`."""
    listing = subprocess.run(["ps", "-eww", "-o", "pid=,stat=,args="], capture_output=True, text=True).stdout
    rows = [
        line.split(None, 2) for line in listing.splitlines() if marker in line and "--remote-port" in line
    ]
    return [int(pid) for pid, state, _ in rows if not state.startswith("Z")]
