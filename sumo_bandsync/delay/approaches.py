"""Routes cut into approaches: the stretches of road from one stop line to the next.

The fluid model, the queue model and the measurement of a run all cut routes here, so they speak of the same
movements.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from sumo_bandsync.network.demand import Route, VehicleType
from sumo_bandsync.network.network import CAR, Connection, Network

Move = tuple[str, str]
"""An edge and the next."""

# Drivers pick a lane that takes them this many metres without a change, if there is one.
LOOK_AHEAD = 300.0
# To pass a queue, they also take one that leaves them this many metres to change back.
CHANGING_ROOM = 100.0
# The seconds that SUMO's router adds for a turn that gives way.
MINOR_PENALTY = 1.5
GIVING_WAY = frozenset("m=sw")


class Turn(NamedTuple):
    """An edge, and the junction that leads from it to the next edge. Times are in s, at the limit."""

    edge_time: float
    crossing_time: float
    connections: tuple[Connection, ...]
    """One for each lane that makes the turn."""
    routing_time: float
    """What SUMO's router takes both to cost in the empty network."""


class LaneWay(NamedTuple):
    """Where a lane leads along a route without a change."""

    exit_lane: int
    """The lane of the next edge."""
    distance: float
    """In m, up to `LOOK_AHEAD`."""


class Turns(dict[Move, Turn]):
    """The turns as one class of vehicle drives them. Each is worked out when it is first asked for."""

    def __init__(self, network: Network, vclass: str, top_speed: float) -> None:
        self.network = network
        self.vclass = vclass
        self.top_speed = top_speed
        self._known_ways: dict[Route, dict[int, LaneWay]] = {}
        self._speeds: dict[str, float] = {}

    def __missing__(self, move: Move) -> Turn:
        source, target = move
        connections = self.network.movements(self.vclass).get(source, {}).get(target)
        connections = connections or self.network.movements(None).get(source, {}).get(target, ())
        crossing = connections[0].via if connections else ()
        crossing_time = sum(lane.length / min(lane.speed, self.top_speed) for lane in crossing)
        edge_time = self.edge_time(source)
        routing_time = edge_time + crossing_time
        if crossing and connections[0].signal is None and connections[0].state in GIVING_WAY:
            routing_time += MINOR_PENALTY
        self[move] = Turn(edge_time, crossing_time, connections, routing_time)
        return self[move]

    def speed(self, edge: str) -> float:
        """The limit on the edge, or the class's top speed, in m/s."""
        if edge not in self._speeds:
            self._speeds[edge] = min(self.network.edges[edge].speed(self.vclass), self.top_speed)
        return self._speeds[edge]

    def edge_time(self, edge: str) -> float:
        """The seconds along the edge at that speed."""
        return self.network.edges[edge].length / self.speed(edge)

    def edge_times(self, route: Route) -> list[float]:
        """For each edge of a route, the seconds from the end of the edge before to its own end."""
        turns = [self[move] for move in pairwise(route)]
        along = [*(turn.edge_time for turn in turns), self.edge_time(route[-1])]
        across = [0.0, *(turn.crossing_time for turn in turns)]
        return [edge_time + crossing_time for edge_time, crossing_time in zip(along, across, strict=True)]

    def best_lanes(self, route: Route) -> tuple[int, ...]:
        """The lanes of the route's first edge that lead furthest along it."""
        distances = self._one_lane_per_exit(route)
        furthest = max(distances.values(), default=0.0)
        return tuple(lane for lane in sorted(distances) if distances[lane] >= furthest - 1) or (0,)

    def spare_lanes(self, route: Route) -> tuple[int, ...]:
        """The other lanes of the route's first edge from which a driver can still reach the best in time."""
        best = self.best_lanes(route)
        distances = self._one_lane_per_exit(route)
        return tuple(
            lane for lane in sorted(distances) if lane not in best and distances[lane] >= CHANGING_ROOM
        )

    def _one_lane_per_exit(self, route: Route) -> dict[int, float]:
        """The distances by lane. Lanes that merge in the junction pass as one, so only the first counts."""
        first_lanes: dict[int, int] = {}
        ways = self._ways(route)
        for lane in sorted(ways):
            first_lanes.setdefault(ways[lane].exit_lane, lane)
        return {lane: ways[lane].distance for lane in first_lanes.values()}

    def _ways(self, route: Route) -> dict[int, LaneWay]:
        """By lane of the first edge. Of two ways that lead equally far, drivers take the outer one."""
        if route not in self._known_ways:
            length = self.network.edges[route[1]].length
            onward = self._ways(route[1:]) if len(route) > 2 else None
            ways = self._known_ways[route] = {}
            for connection in sorted(self[route[0], route[1]].connections, key=lambda way: way.target_lane):
                lane, exit_lane = connection.source_lane, connection.target_lane
                distance = LOOK_AHEAD
                if onward is not None:
                    beyond = onward[exit_lane].distance if exit_lane in onward else 0.0
                    distance = min(LOOK_AHEAD, length + beyond)
                if lane not in ways or distance > ways[lane].distance:
                    ways[lane] = LaneWay(exit_lane, distance)
        return self._known_ways[route]


@dataclass(frozen=True, eq=False)
class Approach:
    """The road up to a stop line. Routes that share it, and the way ahead, share this object."""

    behind: Route
    """The edge before it, or nothing at the start of a route."""
    edges: Route
    ahead: Route
    """The edges beyond the stop line that decide the choice of lane."""
    turns: Turns
    connections: tuple[Connection, ...]
    """Across the stop line, one for each lane."""
    signal: str | None
    """None at a give-way line."""

    @property
    def move(self) -> Move:
        """The turn across the stop line."""
        return self.edges[-1], self.ahead[0]

    @cached_property
    def edge_times(self) -> list[float]:
        """The seconds at the limit for each of `edges`, with the junction before it."""
        return self.turns.edge_times(self.behind + self.edges)[len(self.behind) :]

    @cached_property
    def lanes(self) -> tuple[int, ...]:
        """The lanes that drivers take at the stop line."""
        return self.turns.best_lanes(self.edges[-1:] + self.ahead)


class RouteCutter:
    """Cuts routes at the stop lines of `signals`, and at the turns in `give_way_lines`."""

    def __init__(
        self, network: Network, signals: Collection[str], give_way_lines: Collection[Move] = ()
    ) -> None:
        self.network = network
        self.signals = frozenset(signals)
        self.give_way_lines = frozenset(give_way_lines)
        signalised = (way for signal in signals for way in network.controlled.get(signal, ()))
        stop_lines = self.give_way_lines | {(way.source, way.target) for way in signalised}
        turns = network.movements(None)
        self._has_choice_of_lanes = {
            (edge, beyond): len({way.source_lane for way in turns[edge][beyond]}) > 1
            for edge, beyond in stop_lines
        }
        self._lengths = {name: edge.length for name, edge in network.edges.items()}
        self._turns: dict[tuple[str, float], Turns] = {}
        self._routes: dict[tuple[Route, int], list[Approach]] = {}
        self._approaches: dict[tuple[Route, int, int, int], Approach | None] = {}

    def turns(self, vehicle: VehicleType) -> Turns:
        """The turns as this type drives them. All motor vehicles but buses count as cars, to save work."""
        is_car = vehicle.is_motor_vehicle and vehicle.vclass not in ("bus", "coach")
        kind = (CAR, math.inf) if is_car else (vehicle.vclass, vehicle.max_speed)
        if kind not in self._turns:
            self._turns[kind] = Turns(self.network, *kind)
        return self._turns[kind]

    def knows(self, route: Route) -> bool:
        """False for the route of a vehicle that waits to enter, if it still begins in a district."""
        return bool(route) and route[0] in self._lengths and route[-1] in self._lengths

    def cut(self, route: Route, turns: Turns) -> list[Approach]:
        """The approaches of the route, in order. The road after its last stop line belongs to none."""
        key = (route, id(turns))
        if key not in self._routes:
            self._routes[key] = self._cut(route, turns)
        return self._routes[key]

    def _cut(self, route: Route, turns: Turns) -> list[Approach]:
        approaches = []
        first = 0
        for beyond, move in enumerate(pairwise(route), start=1):
            if move not in self._has_choice_of_lanes:
                continue
            end = beyond + 1
            if self._has_choice_of_lanes[move]:
                seen = self._lengths[move[1]]
                while seen < LOOK_AHEAD and end < len(route):
                    seen += self._lengths[route[end]]
                    end += 1
            start = first - 1 if first else 0
            key = (route[start:end], first - start, beyond - start, id(turns))
            if key not in self._approaches:
                self._approaches[key] = self._approach(*key[:3], turns)
            approach = self._approaches[key]
            if approach:
                approaches.append(approach)
                first = beyond
        return approaches

    def _approach(self, stretch: Route, first: int, beyond: int, turns: Turns) -> Approach | None:
        """None if this class of vehicle makes the turn on lanes that have no stop line."""
        move = stretch[beyond - 1], stretch[beyond]
        connections = turns[move].connections
        signalised = tuple(connection for connection in connections if connection.signal in self.signals)
        parts = (stretch[:first], stretch[first:beyond], stretch[beyond:])
        if signalised:
            return Approach(*parts, turns, signalised, signalised[0].signal)
        if connections and move in self.give_way_lines:
            return Approach(*parts, turns, connections, None)
        return None
