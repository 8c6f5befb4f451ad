"""Scenario builders and oracles for the tests. The oracles share no code with the product."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from sumo_bandsync.sumo.binaries import binary, environment

ROOT = Path(__file__).parents[2]
NETWORKS = ROOT / "networks"
EUCLID = NETWORKS / "euclid" / "balanced.sumocfg"
ARTERIAL = NETWORKS / "arterial" / "arterial.sumocfg"
GRID = NETWORKS / "grid" / "grid.sumocfg"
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
    done = subprocess.run(
        [*BANDSYNC, *map(str, arguments)],
        cwd=cwd,
        env=os.environ | (env or {}),
        capture_output=True,
        text=True,
        timeout=600,
    )
    assert "Traceback" not in done.stderr, done.stderr
    return done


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
