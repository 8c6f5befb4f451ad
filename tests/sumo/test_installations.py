"""Which SUMO runs, and what else a user's environment may set or lack."""

import json
import os
import shutil
import subprocess
import sys
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path

import pytest

import sumo_bandsync
from sumo_bandsync import SumoError
from sumo_bandsync.delay.compiled import compiled
from sumo_bandsync.sumo import binaries
from sumo_bandsync.sumo.binaries import binary, environment, installation_notes
from tests.support import ROOT, bandsync, write
from tests.support.runs import run_of
from tests.support.streets import street


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return replace(street(tmp_path_factory.mktemp("street"), (0, 200)), end=60)


@pytest.fixture
def wheel(monkeypatch):
    """The wheel's folder, in an environment that names no other SUMO."""
    for variable in ("SUMO_HOME", *binaries.VARIABLES.values()):
        monkeypatch.delenv(variable, raising=False)
    return binaries.sumo_home()


def installation(home, banner):
    """A SUMO_HOME whose `sumo` prints this first line of `--version`, and can do nothing else."""
    (home / "bin").mkdir(parents=True)
    write(home / "bin" / "sumo", f"#!/bin/sh\necho 'Eclipse SUMO sumo {banner}'\n").chmod(0o755)
    return home


@pytest.mark.parametrize("banner", ["Version 1.15.0", "Version v1_9_2+0042-abcdef", "1.27.1"])
def test_an_old_sumo_home_gives_way_with_a_note(built, wheel, tmp_path, monkeypatch, banner):
    expected = run_of(built.config)
    monkeypatch.setenv("SUMO_HOME", str(installation(tmp_path, banner)))
    assert run_of(built.config) == expected
    assert environment()["SUMO_HOME"] == str(wheel)
    (note,) = sumo_bandsync.corridors(built.config).warnings
    assert "SUMO_HOME" in note and banner.split()[-1].lstrip("v") in note and str(wheel) in note


@pytest.mark.parametrize("banner", ["1.28.0", "v1_30_0+0001-abcdef", "2.0.0"])
def test_a_recent_sumo_home_is_used(wheel, tmp_path, monkeypatch, banner):
    monkeypatch.setenv("SUMO_HOME", str(installation(tmp_path, banner)))
    assert binary("sumo") == str(tmp_path / "bin" / "sumo")
    assert not installation_notes()


def test_an_old_sumo_on_the_path_gives_way_too(wheel, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(installation(tmp_path / "usr", "Version 1.15.0") / "bin"))
    monkeypatch.setenv("SUMO_HOME", str(tmp_path / "usr" / "share" / "sumo"))
    assert binary("sumo") == str(wheel / "bin" / "sumo")
    assert "1.15.0" in installation_notes()[0]


def test_without_the_wheel_an_old_sumo_is_refused(wheel, tmp_path, monkeypatch):
    monkeypatch.setenv("SUMO_HOME", str(installation(tmp_path, "Version 1.15.0")))
    monkeypatch.setitem(sys.modules, "sumo", None)
    with pytest.raises(SumoError, match=r"SUMO_HOME leads to sumo 1\.15\.0.*pip install eclipse-sumo"):
        binary("sumo")


def test_sumo_binary_comes_before_sumo_home(wheel, tmp_path, monkeypatch):
    named = installation(tmp_path / "named", "1.28.0") / "bin" / "sumo"
    monkeypatch.setenv("SUMO_HOME", str(installation(tmp_path / "home", "1.28.0")))
    monkeypatch.setenv("SUMO_BINARY", str(named))
    assert binary("sumo") == str(named)


@pytest.mark.parametrize("named", ["sumo-gui", "missing"])
def test_a_sumo_binary_that_is_not_sumo_gives_way(wheel, monkeypatch, named):
    monkeypatch.setenv("SUMO_BINARY", str(wheel / "bin" / named))
    assert binary("sumo") == str(wheel / "bin" / "sumo")
    assert "SUMO_BINARY" in installation_notes()[0]


def test_the_oldest_version_is_the_one_that_the_package_requires():
    assert f'"eclipse-sumo>={binaries.OLDEST_VERSION}"' in (ROOT / "pyproject.toml").read_text()


def test_json_stays_clean_under_sumos_switches(built):
    plan = built.solve()[1]
    switches = {"LIBSUMO_AS_TRACI": "1", "LIBTRACI_AS_TRACI": "1", "LANGUAGE": "de", "LC_ALL": "C"}
    done = bandsync("compare", "-c", built.config, plan, "--seeds", 1, "--json", env=switches)
    assert done.returncode == 0
    assert json.loads(done.stdout)["plans"][0]["file"] == str(plan)


SCRIPT_ON_LIBSUMO = """
import sys, sumo_bandsync as bs
from sumo_bandsync.sumo.processes import scratch_folder
from sumo_bandsync.sumo.runs.run import Job, simulate
from sumo_bandsync.sumo.runs.session import sumo_session
inputs = bs.load(sys.argv[1]).inputs
print(len(simulate(inputs, Job(1)).trips))
import traci
print(traci.isLibsumo(), bs.corridors(sys.argv[1]).warnings)
try:
    with scratch_folder() as folder, sumo_session(inputs, folder, [], {}) as session:
        session.traci.vehicle.getSpeed("nobody")
except bs.SumoError as error:
    print("refused a command" in str(error))
"""


def test_a_script_keeps_its_libsumo_beside_our_runs(built, wheel):
    if not find_spec("libsumo"):
        pytest.skip("libsumo is not installed")
    variables = os.environ | {"LIBSUMO_AS_TRACI": "quiet", "PATH": os.defpath}
    variables.pop("SUMO_HOME", None)
    command = [sys.executable, "-c", SCRIPT_ON_LIBSUMO, built.config]
    done = subprocess.run(command, cwd=ROOT, env=variables, capture_output=True, text=True)
    assert done.stdout.splitlines() == [str(len(run_of(built.config).trips)), "True ()", "True"], done.stderr


def test_a_user_whom_the_system_does_not_know_gets_no_cache(monkeypatch):
    for variable in ("HOME", "NUMBA_CACHE_DIR"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setattr("pwd.getpwuid", {}.__getitem__)
    assert compiled(lambda: 1).stats.cache_path is None


SCRIPT_WITHOUT_CACHES = """
import sys, sumo_bandsync as bs
from sumo_bandsync.delay.doubling import doubled
print(doubled(21), doubled.stats.cache_path)
bs.figure(bs.solve(sys.argv[1])).savefig("diagram.png")
"""


def test_a_read_only_install_needs_no_home(built, tmp_path):
    """Files stand where the cache folders would, which stops even root."""
    package = shutil.copytree(
        Path(sumo_bandsync.__file__).parent,
        tmp_path / "sumo_bandsync",
        ignore=shutil.ignore_patterns("__pycache__"),
    )
    # A small function stands in for the queue model, which takes many seconds to compile.
    source = "from .compiled import compiled\n@compiled\ndef doubled(number): return 2 * number"
    write(package / "delay" / "doubling.py", source)
    for module in list(package.rglob("__init__.py")):
        write(module.with_name("__pycache__"), "")
    variables = {"HOME": str(write(tmp_path / "home", "")), "PATH": os.defpath}
    command = [sys.executable, "-c", SCRIPT_WITHOUT_CACHES, built.config]
    done = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "42 None\n"), done.stderr
    assert (tmp_path / "diagram.png").read_bytes().startswith(b"\x89PNG")
