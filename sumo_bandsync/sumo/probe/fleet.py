"""The probe vehicles: their types, their lanes, and how they are held to the design speed."""

from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path
from typing import Any

import numpy as np
from lxml import etree

from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.sumo.scenario import Scenario

PROBE = "bandsync-probe"
IGNORE_EVERYTHING = 0b1100000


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


class Fleet:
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


def probe_types(corridor: Corridor, folder: Path, step: float) -> Path:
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
