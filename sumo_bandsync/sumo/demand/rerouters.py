"""Follow the vehicles that rerouters send another way."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from sumo_bandsync.network.demand import Route, Stream, VehicleType
from sumo_bandsync.network.network import Lane, Network
from sumo_bandsync.signals.program import is_true
from sumo_bandsync.sumo.demand.definitions import Definitions
from sumo_bandsync.sumo.demand.journeys import Journeys
from sumo_bandsync.sumo.demand.uncounted import Uncounted
from sumo_bandsync.sumo.files import xml

# Rerouters that follow each other multiply the routes. None is followed if the streams would grow
# both by this factor and by this number.
MOST_GROWTH, MOST_NEW_STREAMS = 4, 50_000
# The seconds that SUMO's router adds for giving way, and for turning round.
MINOR_PENALTY, TURNAROUND_PENALTY = 1.5, 5.0

Choices = list[tuple[Route, float]]
"""Ways onward from an edge, which each starts with, and their shares."""


class Rule(NamedTuple):
    """One <interval> of a rerouter."""

    rerouter: str
    begin: float
    end: float
    probability: float
    is_conditional: bool
    """Whether it picks its vehicles by their type's id or by how long they have waited."""
    closings: tuple[tuple[str, Lane], ...]
    """Each closed edge, with a lane that allows the classes which may still pass."""
    routes: tuple[tuple[Route, float], ...]
    destinations: tuple[tuple[str, float], ...]


class Rerouters:
    """Takes in the rerouters as they are read, and then applies them to the streams."""

    def __init__(
        self, network: Network, definitions: Definitions, journeys: Journeys, uncounted: Uncounted
    ) -> None:
        self._network = network
        self._definitions = definitions
        self._journeys = journeys
        self._uncounted = uncounted
        self._rules: dict[str, list[Rule]] = defaultdict(list)
        self._predecessors = lru_cache(256)(self._fastest_predecessors)

    def define(self, rerouter: xml.Element, files: set[Path]) -> None:
        """Take in a <rerouter>. The files that it includes are added to `files`."""
        if is_true(rerouter.get("off", "")):
            return
        for interval in xml.children(rerouter, "interval", files):
            if any(child.tag in ("closingLaneReroute", "parkingAreaReroute") for child in interval):
                self._uncounted.names["rerouter"].add(rerouter.get("id", ""))
            rule = self._rule(rerouter, interval)
            if rule.closings or rule.routes or rule.destinations:
                for edge in rerouter.get("edges", "").replace(";", " ").split():
                    self._rules[edge].append(rule)

    def _rule(self, rerouter: xml.Element, interval: xml.Element) -> Rule:
        routes = [
            (self._journeys.route(way.edges), share * _weight(choice))
            for choice in interval.iterchildren("routeProbReroute")
            for way, share in self._definitions.named(xml.text(choice, "id"), choice)
        ]
        destinations = [
            (xml.text(choice, "id"), _weight(choice)) for choice in interval.iterchildren("destProbReroute")
        ]
        is_conditional = (
            bool(rerouter.get("vTypes"))
            or is_true(rerouter.get("optional", ""))
            or xml.number(rerouter, "timeThreshold", 0.0) > 0
        )
        return Rule(
            rerouter.get("id", ""),
            xml.number(interval, "begin", -math.inf),
            xml.number(interval, "end", math.inf),
            min(xml.number(rerouter, "probability", 1.0, least=0), 1.0),
            is_conditional,
            tuple(_closing(closing) for closing in interval.iterchildren("closingReroute")),
            tuple((route, weight) for route, weight in routes if weight),
            tuple((edge, weight) for edge, weight in destinations if weight),
        )

    def applied(self, streams: Sequence[Stream]) -> list[Stream]:
        """The streams on the routes that they drive in the end."""
        if not self._rules:
            return list(streams)
        finished: list[Stream] = []
        # Each stream waits with the index in its route from which rerouters are still to come, and the
        # route that the files gave it.
        # A detour of the driver's own choice would know nothing of the rules.
        waiting = [(stream._replace(chooses_route=False), 0, stream.route) for stream in reversed(streams)]
        most_streams = max(MOST_GROWTH * len(streams), len(streams) + MOST_NEW_STREAMS)
        while waiting:
            if len(finished) + len(waiting) > most_streams:
                self._give_up(streams)
                return list(streams)
            stream, start, given = waiting.pop()
            route = stream.route
            index = next((index for index in range(start, len(route)) if route[index] in self._rules), None)
            if index is None:
                finished.append(stream)
            elif route != given and route[index] in route[:index]:
                self._note_circling(stream, index)
                finished.append(stream)
            else:
                waiting += [(part, index + 1, given) for part in self._passing(stream, index)]
        return finished

    def _passing(self, stream: Stream, index: int) -> Iterator[Stream]:
        """The parts into which the rerouters on one edge of its route divide a stream."""
        rules = self._rules[stream.route[index]]
        bounds = sorted({time for rule in rules for time in (rule.begin, rule.end)})
        for arrival, part in self._journeys.divided(stream, index, bounds):
            unmoved = 1.0
            for rule in rules:
                if not rule.begin <= arrival < rule.end:
                    continue
                onward = stream.route[index:]
                choices = self._choices(rule, onward, stream.type)
                if all(route == onward for route, _ in choices):
                    continue
                vehicles = part.vehicles * unmoved * rule.probability
                if rule.is_conditional or any(halt.index_in_route > index for halt in stream.halts):
                    detours = {edge for route, _ in choices for edge in route}.difference(onward)
                    self._uncounted.lose_sight("rerouter", rule.rerouter, detours, vehicles)
                    continue
                for route, share in choices:
                    yield part._replace(route=stream.route[:index] + route, vehicles=vehicles * share)
                unmoved *= 1 - rule.probability
            if unmoved:
                yield part._replace(vehicles=part.vehicles * unmoved)

    def _choices(self, rule: Rule, onward: Route, vehicle: VehicleType) -> Choices:
        """Where the rule sends a vehicle that meant to drive `onward`. An impossible way changes nothing."""
        here = onward[0]
        if rule.routes:
            return _shares(
                [
                    (route[route.index(here) :] if here in route else onward, weight)
                    for route, weight in rule.routes
                ]
            )
        closed = frozenset(edge for edge, lane in rule.closings if not lane.allows(vehicle.vclass))
        if rule.closings and closed.isdisjoint(onward[1:]):
            return [(onward, 1.0)]
        predecessors = self._predecessors(here, vehicle.vclass, vehicle.max_speed, closed)
        if closed and onward[-1] in predecessors:
            return [(_path(predecessors, onward[-1]), 1.0)]
        choices = []
        for destination, weight in rule.destinations:
            goal = {"terminateRoute": here, "keepDestination": ""}.get(destination, destination)
            choices.append((_path(predecessors, goal) if goal in predecessors else onward, weight))
        return _shares(choices)

    def _fastest_predecessors(
        self, start: str, vclass: str, max_speed: float, closed: frozenset[str]
    ) -> Mapping[str, str]:
        """Each edge that can be reached from `start` in the empty network, to the edge before it."""
        movements = self._network.movements(vclass)
        top_speed = max(max_speed, 0.1)
        predecessors: dict[str, str] = {}
        queue = [(0.0, start, "")]
        while queue:
            time, name, previous = heapq.heappop(queue)
            if name in predecessors:
                continue
            predecessors[name] = previous
            edge = self._network.edges[name]
            time += edge.length / min(top_speed, edge.speed(vclass))
            for target, (connection, *_) in movements.get(name, {}).items():
                crossing = sum(lane.length / min(top_speed, lane.speed) for lane in connection.via)
                if connection.signal is None and connection.state != "M":
                    crossing += TURNAROUND_PENALTY if connection.turn in "tT" else MINOR_PENALTY
                if target not in closed:
                    heapq.heappush(queue, (time + crossing, target, name))
        return predecessors

    def _note_circling(self, stream: Stream, index: int) -> None:
        """A vehicle that comes back to a rerouter may go round any number of times."""
        rerouter = self._rules[stream.route[index]][0].rerouter
        self._uncounted.lose_sight("rerouter", rerouter, stream.route, stream.vehicles)

    def _give_up(self, streams: Sequence[Stream]) -> None:
        for stream in streams:
            edge = next((edge for edge in stream.route if edge in self._rules), None)
            if edge is not None:
                self._uncounted.lose_sight("rerouter", self._rules[edge][0].rerouter, None, stream.vehicles)


def _weight(choice: xml.Element) -> float:
    return xml.number(choice, "probability", 1.0, least=0)


def _closing(closing: xml.Element) -> tuple[str, Lane]:
    disallowed = frozenset(closing.get("disallow", "").split())
    allowed = None if disallowed else frozenset(closing.get("allow", "").split())
    return xml.text(closing, "id"), Lane(0.0, 0.0, allowed, disallowed)


def _shares(weighted: Choices) -> Choices:
    total = sum(weight for _, weight in weighted)
    return [(route, weight / total) for route, weight in weighted]


def _path(predecessors: Mapping[str, str], goal: str) -> Route:
    path = [goal]
    while predecessors[path[-1]]:
        path.append(predecessors[path[-1]])
    return tuple(reversed(path))
