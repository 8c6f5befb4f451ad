"""Run SUMO under TraCI, apply plans to it, and check the lights that it recorded."""

import math
import subprocess
from contextlib import contextmanager
from itertools import groupby
from xml.etree import ElementTree

import sumolib
import traci

from sumo_bandsync.api.applying import apply
from sumo_bandsync.sumo.binaries import binary, environment
from tests.support import write
from tests.support.oracle import run_lengths, shown_states

MAIN_LINK, SIDE_LINK = 4, 1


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


@contextmanager
def running(built, options=()):
    port = sumolib.miscutils.getFreeSocketPort()
    command = [binary("sumo"), *arguments(built, options), "--remote-port", str(port)]
    with subprocess.Popen(command, env=environment()) as process:
        try:
            connection = traci.connect(port, 2000, proc=process, waitBetweenRetries=0.01)
            yield connection
            connection.close()
        finally:
            process.kill()


def live(built, *applications, options=()):
    """The recorded lights, when each (seconds after the begin time, plan) is applied."""
    with running(built, options) as connection:
        for moment, plan in applications:
            if moment:
                connection.simulationStep(float(built.begin + moment))
            apply(plan, connection)
        connection.simulationStep(float(built.begin + built.end))
    return recorded(built)


def plan_of(built, *elements, name="plan"):
    return write(built.folder / f"{name}.add.xml", f"<additional>{''.join(elements)}</additional>")


def assert_as_loaded(built, states, plan, since, options=()):
    loaded, first = shown_states(built.config, [plan], options)[0], round(since / built.step)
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
