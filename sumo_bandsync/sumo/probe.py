"""Confirm a band with vehicles that drive at the design speed and ignore the lights."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from lxml import etree
from numpy.typing import NDArray

from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.program import PASSING
from sumo_bandsync.sumo.route_back import missed_signals
from sumo_bandsync.sumo.run import on_disk
from sumo_bandsync.sumo.scenario import Scenario
from sumo_bandsync.sumo.session import Session, scratch_folder, sumo_session

# A coordinated controller needs up to two cycles to lock, and a `next` loop one to be reached.
WARM_UP_CYCLES = 3
TRAFFIC_CYCLES = 8
PROBE = "bandsync-probe"
IGNORE_EVERYTHING = 0b1100000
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
            inputs, folder, [*files, _probe_types(corridor, folder, step)], EMPTY_ROADS
        ) as session:
            roads = scenario.roads(corridor.outbound.vehicle_class, [start])
            missed = missed_signals(session.traci, roads, corridor, f"{PROBE}-0")
            lights = _Lights(session, corridor.signals, first)
            fleets = [
                _Fleet(session.traci, scenario, way, index, entries)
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
    schedules = filter(None, map(scenario.signals.schedules.get, corridor.signals))
    times = (
        time for schedule in schedules for time, _ in schedule.switches_between(scenario.clock.begin, latest)
    )
    return min((time for time in times if time > start + 0.01), default=latest)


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


@dataclass
class _Car:
    watched: tuple[int, ...]
    driven: float = 0.0
    speed: float = -1.0
    crossed: int = 0
    late: float = 0.0
    """Seconds that speed signs have cost it."""
    limit: float = np.inf
    edge: str = ""


class _Fleet:
    """The probes of one direction. SUMO moves them, and says when each has crossed a stop line."""

    def __init__(self, traci: Any, scenario: Scenario, way: Direction, index: int, entries: int) -> None:
        self.traci, self.way, self.step = traci, way, scenario.clock.step
        self.name, self.entries = f"{PROBE}-{index}", entries if way.stop_lines else 0
        self.spacing = max(1, round(1 / self.step))
        self.crossings = np.zeros((entries, len(way.stop_lines)), dtype=np.int64)
        self.driving: dict[int, _Car] = {}
        self.launched = 0
        self.edges = scenario.network.edges
        self.design = {
            piece.edge: piece.length / piece.duration for piece in way.pieces if piece.edge and piece.duration
        }
        self.slowed: dict[str, None] = {}
        if way.stop_lines:
            self.lanes = _lanes(scenario, way)
            self.places = _edge_places(way)
            self.lead = min(way.pieces[0].length, 0.5)
            marks = sorted(
                {
                    -self.lead,
                    *(
                        p.start + end
                        for p in way.pieces
                        for end in (0.0, 1e-6, p.length)
                        if p.start + end > 0
                    ),
                }
            )
            self.marks, self.times = (
                np.array(marks) + self.lead,
                np.array([way.time_at(mark) for mark in marks]),
            )

    @property
    def is_driving(self) -> bool:
        return self.launched < self.entries or bool(self.driving)

    @property
    def last_step(self) -> int:
        return int(self.crossings.max(initial=0))

    def steer(self, now: int) -> None:
        from traci import constants

        vehicle = self.traci.vehicle
        for entry, car in self.driving.items():
            name, age = f"{self.name}.{entry}", (now - entry) * self.step - car.late
            beyond = max(0.0, self.times[0] + age - self.times[-1])
            speed = (
                max(
                    0.0,
                    float(np.interp(self.times[0] + age, self.times, self.marks)) + beyond - car.driven,
                )
                / self.step
            )
            if min(speed, self.design.get(car.edge, 0.0)) > car.limit + 0.01:
                speed, self.slowed[car.edge] = car.limit, None
                reached = np.interp(car.driven + speed * self.step, self.marks, self.times)
                car.late += self.times[0] + age - float(reached)
            if abs(speed - car.speed) > 1e-4:
                vehicle.setSpeed(name, speed)
                car.speed = speed
        if now == self.launched < self.entries:
            name, position = f"{self.name}.{now}", self.way.pieces[0].length - self.lead
            vehicle.add(
                name,
                self.name,
                self.name,
                departLane=str(self.lanes[0]),
                departPos=str(position),
                departSpeed="0",
            )
            vehicle.setSpeedMode(name, IGNORE_EVERYTHING)
            vehicle.setLaneChangeMode(name, 0)
            watched = (
                constants.VAR_DISTANCE,
                constants.VAR_ROUTE_INDEX,
                constants.VAR_LANE_ID,
                constants.VAR_LANEPOSITION,
                constants.VAR_ALLOWED_SPEED,
            )
            vehicle.subscribe(name, watched)
            self.driving[now] = _Car(watched)
            self.launched += self.spacing

    def observe(self, now: int) -> None:
        vehicle, lines = self.traci.vehicle, self.way.stop_lines
        for entry, car in list(self.driving.items()):
            name = f"{self.name}.{entry}"
            seen = vehicle.getSubscriptionResults(name)
            # A probe that has left the network has passed everything.
            driven, place, lane, position, allowed = (
                (seen[key] for key in car.watched) if seen else (np.inf, len(self.way.edges), "", 0, 0)
            )
            car.driven = max(0.0, driven)
            car.edge, car.limit = self._signed_limit(lane, allowed) if place else ("", np.inf)
            while car.crossed < len(lines):
                line, edge = lines[car.crossed], self.places[car.crossed]
                left = place > edge or (place == edge and lane.startswith(":"))
                if not left or (line.inside and place == edge and driven - self.lead < line.position):
                    break
                followers = np.arange(entry, min(entry + self.spacing, self.entries))
                self.crossings[followers, car.crossed] = now + followers - entry
                car.crossed += 1
            if car.crossed == len(lines):
                del self.driving[entry]
                if seen:
                    vehicle.unsubscribe(name)
                    vehicle.remove(name)
            elif (
                lane
                and not lane.startswith(":")
                and lane != (wanted := f"{self.way.edges[place]}_{self.lanes[place]}")
            ):
                vehicle.moveTo(name, wanted, position)

    def _signed_limit(self, lane: str, allowed: float) -> tuple[str, float]:
        """The edge and the limit of its fastest lane, if SUMO's is below the network's."""
        name, _, index = lane.rpartition("_")
        if name not in self.edges or allowed > self.edges[name].lanes[int(index)].speed - 0.01:
            return name, np.inf
        lanes = (at for at, own in enumerate(self.edges[name].lanes) if own.allows(self.way.vehicle_class))
        limit = max(self.traci.lane.getMaxSpeed(f"{name}_{at}") for at in lanes)
        # A sign that closes the road would hold the probe for ever.
        return name, max(limit, 0.5) if limit < self.edges[name].speed(
            self.way.vehicle_class
        ) - 0.01 else np.inf


def _edge_places(way: Direction) -> list[int]:
    """For each stop line, the place of its edge in the route."""
    ends = [piece.start + piece.length for piece in way.pieces if piece.edge]
    return [int(np.abs(np.array(ends) - (line.position - line.inside)).argmin()) for line in way.stop_lines]


def _lanes(scenario: Scenario, way: Direction) -> list[int]:
    """A lane for each edge. Changes of lane are few, and fall on long edges where there is time for them."""
    movements, edges = scenario.network.movements(way.vehicle_class), scenario.network.edges
    best: dict[int, tuple[float, list[int]]] = {}
    for source, target in reversed(list(pairwise(way.edges))):
        options: dict[int, tuple[float, list[int]]] = {}
        for each in movements[source][target]:
            onward = best or {each.target_lane: (0.0, [each.target_lane])}
            cost, rest = min(
                (cost + (lane != each.target_lane) / (edges[target].length + 1), rest)
                for lane, (cost, rest) in onward.items()
            )
            options[each.source_lane] = min(
                options.get(each.source_lane, (np.inf, [])), (cost, [each.source_lane, *rest])
            )
        best = options
    return min(best.values())[1]


def _probe_types(corridor: Corridor, folder: Path, step: float) -> Path:
    root = etree.Element("additional")
    agile = dict.fromkeys(("accel", "decel", "emergencyDecel", "maxSpeed", "desiredMaxSpeed"), "10000")
    for index, way in enumerate(corridor.directions):
        if way.stop_lines:
            name = f"{PROBE}-{index}"
            exact = {
                "length": "0.1",
                "minGap": "0",
                "sigma": "0",
                "speedFactor": "1",
                "speedDev": "0",
                "actionStepLength": str(step),
                "tau": str(step),
            }
            etree.SubElement(
                root, "vType", agile | exact, id=name, vClass=way.vehicle_class, carFollowModel="Krauss"
            )
            etree.SubElement(root, "route", id=name, edges=" ".join(way.edges))
    path = folder / "bandsync-probes.xml"
    path.write_bytes(etree.tostring(root))
    return path
