"""Confirm a band with vehicles that drive at the design speed and ignore the lights."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.program import PASSING
from sumo_bandsync.sumo.probe.fleet import PROBE, Fleet, probe_types
from sumo_bandsync.sumo.probe.route_back import missed_signals
from sumo_bandsync.sumo.processes import scratch_folder
from sumo_bandsync.sumo.runs.run import on_disk
from sumo_bandsync.sumo.runs.session import Session, sumo_session
from sumo_bandsync.sumo.scenario import Scenario

# A coordinated controller needs up to two cycles to lock, and a `next` loop one to be reached.
WARM_UP_CYCLES = 3
TRAFFIC_CYCLES = 8
EMPTY_ROADS = {
    "scale": "0",
    "collision.action": "none",
    "insertion-checks": "none",
    "time-to-teleport": "-1",
    "step-method.ballistic": "false",
    "mesosim": "false",
    "max-num-vehicles": "-1",
    "device.rerouting.probability": "0",
}

Passes = NDArray[np.bool_]
"""By step of entry within one cycle, and by stop line: whether the vehicle met a green."""


@dataclass(frozen=True)
class Probed:
    """What the probes met."""

    passes: list[Passes]
    """Outbound and inbound."""
    missed: tuple[str, ...]
    """Signals on SUMO's own route back that the corridor's way back does not count."""
    slowed: tuple[str, ...]
    """Edges on which a limit that was lowered during the run held the probes below the design speed."""


def probe(
    scenario: Scenario, plans: Sequence[Path | bytes], corridor: Corridor, cycle: float, start: float
) -> Probed:
    """What each direction's stop lines show, from the programs that run at `start`.

    `scenario` has the plans loaded already; SUMO is given them as `plans`.
    Probes enter once a second for a cycle. A step between two of them takes the earlier one's crossing
    times. Where a program responds to traffic, the lights are read in a second run with the scenario's
    own demand, and a step passes only if it passes in every cycle.
    """
    step = scenario.clock.step
    programs = [scenario.signals.active(signal, start) for signal in corridor.signals]
    responsive = any(
        scenario.controller(signal, start).mode != Mode.FIXED_TIME for signal in corridor.signals
    )
    settles = responsive or any(phase.next for program in programs for phase in program.phases)
    first = start + (np.ceil(WARM_UP_CYCLES * cycle / step) * step if settles else 0.0)
    entries = max(1, round(cycle / step))
    inputs = replace(scenario.inputs, end=None, overridden=scenario.inputs.overridden | {"end"})
    with scratch_folder() as folder:
        files = [on_disk(plan, folder / f"bandsync-plan-{index}.xml") for index, plan in enumerate(plans)]
        with sumo_session(
            inputs, folder, [*files, probe_types(corridor, folder, step)], EMPTY_ROADS
        ) as session:
            roads = scenario.roads(corridor.outbound.vehicle_class, [start])
            missed = missed_signals(session.traci, roads, corridor, f"{PROBE}-0")
            lights = _Lights(session, corridor.signals, first)
            fleets = [
                Fleet(session.traci, scenario, way, index, entries)
                for index, way in enumerate(corridor.directions)
            ]
            while (
                any(fleet.is_driving for fleet in fleets)
                or len(lights) < max(f.last_step for f in fleets) + 1
            ):
                for fleet in fleets:
                    fleet.steer(len(lights))
                lights.step()
                for fleet in fleets:
                    fleet.observe(len(lights) - 1)
        shifts = [0]
        if responsive:
            until = _next_switch(
                scenario, corridor, start, first + TRAFFIC_CYCLES * cycle + len(lights) * step
            )
            turns = min(TRAFFIC_CYCLES, 1 + max(0, int((until - first - len(lights) * step) // cycle)))
            shifts = [round(turn * cycle / step) for turn in range(turns)]
            steps = len(lights) + shifts[-1]
            with sumo_session(inputs, folder, files, {}) as session:
                lights = _Lights(session, corridor.signals, first)
                while len(lights) < steps:
                    lights.step()
    passes = [
        np.all([lights.passes(fleet.way, fleet.crossings + shift) for shift in shifts], axis=0)
        for fleet in fleets
    ]
    return Probed(passes, missed, tuple(edge for fleet in fleets for edge in fleet.slowed))


def _next_switch(scenario: Scenario, corridor: Corridor, start: float, latest: float) -> float:
    schedules = list(filter(None, map(scenario.signals.schedules.get, corridor.signals)))
    times = (
        time for schedule in schedules for time, _ in schedule.switches_between(scenario.clock.begin, latest)
    )
    transitions = (time for schedule in schedules for time in schedule.written_times if time < latest)
    return min((time for time in (*times, *transitions) if time > start + 0.01), default=latest)


def shown_band(passes: Passes, step: float, lines: slice = slice(None)) -> float:
    """The longest unbroken run of entries that pass these stop lines, in seconds."""
    clear = np.atleast_1d(passes[:, lines].all(axis=1))
    if not passes.shape[1] or clear.all():
        return round(len(clear) * step, 3) if passes.shape[1] else 0.0
    held = np.flatnonzero(~clear)
    return round(
        float(max(after - before for before, after in pairwise([*held, held[0] + len(clear)])) - 1) * step, 3
    )


class _Lights:
    """The states that signals show in each step from a time on."""

    def __init__(self, session: Session, signals: Sequence[str], first: float) -> None:
        from traci.constants import TL_RED_YELLOW_GREEN_STATE

        self.session, self.variable = session, TL_RED_YELLOW_GREEN_STATE
        while (now := session.traci.simulation.getTime()) < first - 1e-6:
            session.step(min(first, now + 300))
        for signal in signals:
            session.traci.trafficlight.subscribe(signal, [self.variable])
        self.states: list[dict[str, str]] = []

    def __len__(self) -> int:
        return len(self.states)

    def step(self) -> None:
        self.session.step()
        shown = self.session.traci.trafficlight.getAllSubscriptionResults()
        self.states.append({signal: values[self.variable] for signal, values in shown.items()})

    def passes(self, way: Direction, steps: NDArray[np.int64]) -> Passes:
        passes = np.zeros(steps.shape, dtype=bool)
        for place, line in enumerate(way.stop_lines):
            green = np.array(
                [all(state[line.signal][link] in PASSING for link in line.links) for state in self.states]
            )
            passes[:, place] = green[steps[:, place]]
        return passes
