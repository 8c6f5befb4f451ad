"""Run SUMO under TraCI, apply plans to it, and check the lights that it recorded."""

import math
import os
import subprocess
from contextlib import closing, contextmanager
from functools import cache
from importlib.util import find_spec
from itertools import groupby
from unittest import mock
from xml.etree import ElementTree

import pytest
import sumolib
import traci

from sumo_bandsync.api.applying import apply
from sumo_bandsync.sumo.binaries import binary, environment
from tests.signals.test_types_in_sumo import dual_ring_street
from tests.support import write
from tests.support.oracle import run_lengths, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street

SIGNALS = ("S0", "S1", "S2")
MAIN_LINK, SIDE_LINK = 4, 1
RED = "r" * 12
NO_TRAFFIC = ("--scale", "0")
# More moments find more faults: BANDSYNC_MOMENTS=20 takes some minutes.
MOMENTS = range(int(os.environ.get("BANDSYNC_MOMENTS", "1")))


def plain_street_in(folders):
    return _built_once(folders.getbasetemp(), street, flows=(400, 300, 200))


def dual_ring_in(folders):
    return _built_once(folders.getbasetemp(), dual_ring_street, flows=(300, 200, 150))


@cache
def _built_once(parent, build, flows):
    """All tests share it. They write their own files beside it before each run."""
    folder = parent / f"live-{build.__name__}"
    folder.mkdir()
    return build(folder, flows=flows)


def with_all_red(main, side, yellow=3, **attributes):
    return [
        *(phase(main, MAIN, **attributes), phase(yellow, MAIN_YELLOW), phase(2, RED)),
        *(phase(side, SIDE, **attributes), phase(yellow, SIDE_YELLOW), phase(2, RED)),
    ]


def with_windows(offset, name):
    """Both greens may end within a span of the cycle."""
    phases = with_all_red(30, 20, minDur=7, maxDur=60)
    phases[0] = phases[0].replace("/>", ' earliestEnd="25" latestEnd="33"/>')
    phases[3] = phases[3].replace("/>", ' earliestEnd="50" latestEnd="55"/>')
    return [
        program(s, phases, name, "actuated", offset + 17 * n, coordinated="true", cycleTime=60)
        for n, s in enumerate(SIGNALS)
    ]


def arguments(built, options=()):
    log = built.folder / "live.xml"
    recorder = write(
        built.folder / "record.xml",
        f'<additional><timedEvent type="SaveTLSStates" dest="{log}"/></additional>',
    )
    files = ",".join(map(str, [*built.additional, recorder]))
    return ["-c", str(built.config), "-a", files, "--no-step-log", "--no-warnings", *options]


def recorded(built):
    states = {}
    for element in ElementTree.parse(built.folder / "live.xml").iter("tlsState"):
        states.setdefault(element.get("id"), []).append(element.get("state"))
    return states


def running(built, options=(), label=None):
    return connected(arguments(built, options), label)


@contextmanager
def connected(words, label=None):
    """A connection to a `sumo` with these arguments."""
    port = sumolib.miscutils.getFreeSocketPort()
    command = [binary("sumo"), *words, "--remote-port", str(port)]
    with subprocess.Popen(command, env=environment()) as process:
        try:
            connection = traci.connect(port, 2000, proc=process, waitBetweenRetries=0.01, label=label)
            with closing(connection):
                yield connection
        finally:
            process.kill()


@contextmanager
def started(module, built, options=(), label="default"):
    """The module `traci` or `libsumo`, with a running simulation."""
    if module == "traci":
        # `traci.start` would sleep for a second.
        with running(built, options, label):
            traci.switch(label)
            yield traci
        return
    libsumo = import_libsumo()
    libsumo.start(["sumo", *arguments(built, options)])
    try:
        yield libsumo
    finally:
        libsumo.close()


def import_libsumo():
    """Importing it sets variables and replaces one of traci's exceptions, which other tests must not see."""
    with (
        mock.patch.dict(os.environ),
        mock.patch.object(traci.exceptions, "TraCIException", traci.exceptions.TraCIException),
    ):
        return pytest.importorskip("libsumo")


def live(built, *applications, options=()):
    """The recorded lights, when each (seconds after the begin time, plan) is applied."""
    # libsumo saves starting a process. The tests that use `running` go through traci.
    with started("libsumo" if find_spec("libsumo") else "traci", built, options) as connection:
        for moment, plan in applications:
            if moment:
                connection.simulationStep(float(built.begin + moment))
            apply(plan, connection)
        connection.simulationStep(float(built.begin + built.end))
    return recorded(built)


def plan_of(built, *elements, name="plan"):
    return write(built.folder / f"{name}.add.xml", f"<additional>{''.join(elements)}</additional>")


@cache
def _lights_when_loaded(config, plan, options, contents):
    """`contents` tells runs apart, because tests write other files under the same names."""
    return shown_states(config, [plan], options)[0]


def assert_as_loaded(built, states, plan, since, options=()):
    contents = tuple(path.read_text() for path in (built.config, built.routes, *built.additional, plan))
    loaded = _lights_when_loaded(built.config, plan, options, contents)
    first = round(since / built.step)
    assert len(loaded["S0"]) > first + 50 / built.step
    for signal, shown in states.items():
        assert shown[first:] == loaded[signal][first:], signal


def assert_safe(built, states, foes=(MAIN_LINK, SIDE_LINK), green=5, yellow=3, all_red=0):
    """Every green ends in a yellow, no interval is short, and no foe starts before the all-red ends."""
    for signal, shown in states.items():
        for link, foe in (foes, foes[::-1]):
            lights = "".join(light for light, _ in groupby(state[link].lower() for state in shown))
            assert "gr" not in lights and "yg" not in lights, signal
            assert min(run_lengths(shown, link, "Gg"), default=math.inf) * built.step >= green - 1e-6, signal
            assert min(run_lengths(shown, link, "y"), default=math.inf) * built.step >= yellow - 1e-6, signal
            after = round(all_red / built.step) + 1
            for step in (step for step, state in enumerate(shown) if state[link] != "r"):
                assert all(state[foe] == "r" for state in shown[step : step + after]), (signal, step)
