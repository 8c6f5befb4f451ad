import math
import os
import signal
import subprocess
import time
from dataclasses import replace
from statistics import fmean, stdev
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError, SumoError
from tests.support import BANDSYNC, bandsync, descendants, tool, write
from tests.support.runs import configured
from tests.support.streets import program, street, two_phases


@pytest.fixture
def built(tmp_path):
    return replace(street(tmp_path, (0, 520, 1060)), end=600)


def plain_trips(built, seed, *plans):
    path = built.folder / "plain.xml"
    files = ["-a", ",".join(map(str, [*built.additional, *plans]))] if built.additional or plans else []
    tool(
        "sumo",
        "-c",
        built.config,
        *files,
        "--seed",
        seed,
        "--tripinfo-output",
        path,
        "--tripinfo-output.write-unfinished",
        "--tripinfo-output.write-undeparted",
    )
    return [trip.attrib for trip in ElementTree.parse(path).iter("tripinfo")]


def delay(trips):
    return fmean(float(trip["timeLoss"]) + float(trip["departDelay"]) for trip in trips)


def test_figures_and_intervals_are_those_of_the_plain_binary(built):
    plan = built.solve()[1]
    result = sumo_bandsync.compare(built.config, plan, seeds=[3, 4, 5])
    before, after = ([plain_trips(built, seed, *plans) for seed in (3, 4, 5)] for plans in ([], [plan]))
    (outcome,) = result.plans
    assert result.baseline.delays == pytest.approx(list(map(delay, before)))
    assert outcome.delay == pytest.approx(fmean(map(delay, after)))
    assert outcome.stops == pytest.approx(
        fmean(fmean(int(trip["waitingCount"]) for trip in trips) for trips in after)
    )
    differences = [delay(new) - delay(old) for old, new in zip(before, after, strict=True)]
    margin = 4.302653 * stdev(differences) / math.sqrt(3)
    assert (outcome.delay_change.low, outcome.delay_change.high) == pytest.approx(
        (fmean(differences) - margin, fmean(differences) + margin)
    )
    assert outcome.verdict == "better"
    for group, flows in (
        ("outbound", ["f0"]),
        ("inbound", ["f1"]),
        ("side_streets", [f"f{n}" for n in range(2, 8)]),
    ):
        members = [[trip for trip in trips if trip["id"].split(".")[0] in flows] for trips in after]
        assert outcome.groups[group].values["delay"] == pytest.approx(fmean(map(delay, members)), rel=0.02)


def test_vehicles_that_never_enter_count_with_their_wait(tmp_path):
    built = replace(street(tmp_path, (0, 300), flows=(3000, 100, 100)), end=400)
    result = sumo_bandsync.compare(built.config, built.solve()[1], seeds=[1])
    trips = plain_trips(built, 1)
    assert any(float(trip["depart"]) < 0 for trip in trips)
    assert result.baseline.delay == pytest.approx(delay(trips))
    assert result.baseline.groups["outbound"].vehicles == pytest.approx(
        sum(trip["id"].startswith("f0.") for trip in trips), abs=1
    )
    assert result.plans[0].delay_change.low is None


def test_teleports_are_counted_and_a_run_without_an_end_finishes(tmp_path):
    built = street(tmp_path, (0, 300))
    routes = write(
        tmp_path / "few.xml", '<routes><flow id="f" from="W_S0" to="S1_E" end="30" number="2"/></routes>'
    )
    stuck = write(tmp_path / "stuck.xml", f"<additional>{program('S1', two_phases(1, 2000))}</additional>")
    result = sumo_bandsync.compare(sumo_bandsync.load(net=built.net, routes=routes), stuck, seeds=[1, 2])
    assert result.baseline.groups["all"].values["throughput"] == 2
    assert [result.plans[0].groups[group].values["teleports"] for group in ("all", "outbound")] == [2, 2]
    assert result.plans[0].verdict == "worse"


def test_a_scenario_without_vehicles_is_refused(built):
    with pytest.raises(InputError, match="no vehicle departs"):
        sumo_bandsync.compare(built.net, built.solve()[1], seeds=[1])


def test_the_scenarios_own_outputs_and_settings_do_no_harm(built):
    (built.folder / "out").mkdir()
    built = built.adding(
        f'<inductionLoop id="d" lane="W_S0_0" pos="9" period="60" file="{built.folder}/out/loop.xml"/>',
        '<edgeData id="e" file="edges.xml"/>',
    )
    plan = built.solve()[1]
    expected = sumo_bandsync.compare(built.config, plan, seeds=[1]).baseline.delay
    settings = {
        "tripinfo-output": "trips.xml",
        "summary": "out/summary.xml",
        "log": "log.txt",
        "human-readable-time": "true",
        "random": "true",
        "output-suffix": ".x",
        "save-state.times": "5",
        "verbose": "true",
    }
    config = configured(built, settings)
    for name in ("trips.xml", "out/summary.xml", "out/loop.xml", "edges.xml", "log.txt"):
        write(built.folder / name, "the user's results")
    files = {path: path.read_bytes() for path in built.folder.rglob("*") if path.is_file()}
    assert sumo_bandsync.compare(config, plan, seeds=[1], trajectories=True).baseline.delay == expected
    assert sumo_bandsync.bands(config, plan, probe=True).passed
    assert {path: path.read_bytes() for path in built.folder.rglob("*") if path.is_file()} == files


def test_sumos_own_error_is_shown(built):
    plan = write(built.folder / "bad.xml", '<additional><busStop id="b" lane="nowhere_0"/></additional>')
    done = bandsync("compare", "-c", built.config, plan)
    assert done.returncode == 3 and "nowhere_0" in done.stderr and "bad.xml" in done.stderr
    assert not descendants(str(built.folder))


def test_a_missing_library_is_named_and_sumo_home_is_honoured(built):
    home = built.folder / "home"
    (home / "bin").mkdir(parents=True)
    # The loader's own words. A machine that has the library cannot be made to say them.
    loader = "sumo: error while loading shared libraries: libXrender.so.1: cannot open shared object file"
    write(home / "bin" / "sumo", f"#!/bin/sh\necho '{loader}' >&2\nexit 127\n").chmod(0o755)
    done = bandsync("bands", "-c", built.config, "--probe", env={"SUMO_HOME": str(home)})
    assert done.returncode == 3 and "the system library libXrender.so.1 is missing" in done.stderr


def running(built, *options):
    """A comparison that would take long, and the ids of its SUMO processes once they are under way."""
    command = [
        *BANDSYNC,
        "compare",
        "-c",
        built.config,
        "-e",
        "86000",
        built.solve()[1],
        "--jobs",
        "2",
        *options,
    ]
    process = subprocess.Popen(command, stderr=subprocess.PIPE, text=True, start_new_session=True)
    deadline = time.monotonic() + 60
    while len(pids := descendants(str(built.folder))) < 2 and time.monotonic() < deadline:
        time.sleep(0.05)
    return process, pids


@pytest.mark.parametrize(
    ("target", "number", "status", "words"),
    [
        ("group", signal.SIGINT, 130, "Interrupted"),
        ("group", signal.SIGTERM, 130, "Interrupted"),
        ("sumo", signal.SIGSEGV, 3, "killed by signal 11"),
        ("sumo", signal.SIGSTOP, 3, "no progress for 4 s"),
    ],
)
def test_an_interrupt_a_crash_or_a_hang_leaves_no_process(built, target, number, status, words):
    process, pids = running(built, "--timeout", "4")
    os.killpg(process.pid, number) if target == "group" else os.kill(pids[0], number)
    _, errors = process.communicate(timeout=60)
    assert process.returncode == status and words in errors and "Traceback" not in errors
    assert not descendants(str(built.folder))


def test_gridlock_without_an_end_is_an_error_and_not_a_hang(tmp_path):
    built = street(tmp_path, (0, 300))
    write(built.routes, '<routes><trip id="t" depart="0" from="W_S0" to="S1_E"/></routes>')
    config = write(
        tmp_path / "endless.sumocfg",
        '<c><net-file value="street.net.xml"/><route-files value="street.rou.xml"/><time-to-teleport '
        'value="-1"/></c>',
    )
    stuck = write(tmp_path / "stuck.xml", f"<additional>{program('S1', two_phases(1, 1e6))}</additional>")
    with pytest.raises(SumoError, match="gridlocked"):
        sumo_bandsync.compare(config, stuck, seeds=[1])


def test_probes_expose_a_band_that_sumo_does_not_show(built):
    """A saved state silently overrides the plan's offsets."""
    plan, state = built.solve()[1], built.folder / "state.xml"
    tool("sumo", "-n", built.net, "-e", 2, "--save-state.times", 0, "--save-state.files", state)
    config = write(
        built.folder / "saved.sumocfg",
        f'<c><net-file value="street.net.xml"/><load-state value="{state}"/></c>',
    )
    done = bandsync("bands", "-c", config, plan, "--probe")
    assert done.returncode == 1 and "FAIL probe" in done.stdout and "load-state" in done.stderr
