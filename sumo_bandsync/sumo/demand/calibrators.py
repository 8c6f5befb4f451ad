"""Count the vehicles that calibrators add and remove to reach their target flows."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from sumo_bandsync.network.demand import Route, Span, Stream
from sumo_bandsync.network.network import Network
from sumo_bandsync.sumo.demand.definitions import Definitions
from sumo_bandsync.sumo.demand.departures import DEFAULT_FLOW_DURATION, entry, flow_rate
from sumo_bandsync.sumo.demand.journeys import Journeys
from sumo_bandsync.sumo.demand.uncounted import Uncounted
from sumo_bandsync.sumo.demand.vehicle_types import Mix
from sumo_bandsync.sumo.files import xml

# About the vehicles per second that can be inserted on a lane.
LANE_CAPACITY = 0.5
# A calibrator waits for other traffic while it could still insert what is missing at this headway, in s.
CATCH_UP_HEADWAY = 3.0
# Each interval is followed in slices of about so many seconds, but in no more than so many.
SHORTEST_SLICE, MOST_SLICES = 60.0, 12


class Target(NamedTuple):
    """One <flow> of a calibrator."""

    calibrator: str
    begin: float
    end: float
    rate: float
    """In vehicles per second."""
    lane_share: float
    """The share of the edge's traffic that the calibrator sees."""
    routes: list[tuple[Route, float]]
    """From the calibrator's edge on, each with its share."""
    types: Mix
    copies_routes: bool
    """Whether a route probe gives it the routes of the passing traffic."""
    starts_standing: bool
    enters_any_lane: bool

    @property
    def total(self) -> float:
        """The vehicles that are to pass in the whole interval. Any that come after these are removed."""
        return self.rate * (self.end - self.begin)

    def due(self, time: float) -> float:
        """The count up to which the calibrator has inserted by `time`. It puts off a light flow."""
        even = self.rate * (time - self.begin)
        latest = self.total - (self.end - time) / CATCH_UP_HEADWAY
        return min(even, (even + latest) / 2)


class Calibrators:
    """Takes in the calibrators as they are read, and then applies them to the streams of a `run`."""

    def __init__(
        self, network: Network, definitions: Definitions, journeys: Journeys, uncounted: Uncounted, run: Span
    ) -> None:
        self._network = network
        self._definitions = definitions
        self._journeys = journeys
        self._uncounted = uncounted
        self._run = run
        self._targets: dict[str, list[Target]] = defaultdict(list)

    def define(self, calibrator: xml.Element, files: set[Path]) -> None:
        """Take in a <calibrator>. The files that it names are added to `files`."""
        edge = calibrator.get("edge") or calibrator.get("lane", "").rpartition("_")[0]
        if edge not in self._network.edges:
            self._uncounted.names["calibrator"].add(calibrator.get("id", ""))
            return
        flows = xml.children(calibrator, "flow", files)
        intervals = [(xml.number(flow, "begin", 0.0), self._target(calibrator, edge, flow)) for flow in flows]
        # A flow without an end lasts until the next one begins.
        for (_, target), (next_begin, _) in pairwise([*intervals, (math.inf, None)]):
            if target is None:
                continue
            target = target._replace(end=min(target.end, next_begin))
            if target.end == math.inf:
                # SUMO finds no total for a last flow without an end, and removes every vehicle.
                day_end = max(target.begin, self._run[0]) + DEFAULT_FLOW_DURATION
                target = target._replace(end=day_end, rate=0.0)
            begin, end = self._active(target)
            if end <= begin:
                continue
            if calibrator.get("vTypes") or not target.routes:
                edges = {edge}.union(*(route for route, _ in target.routes))
                self._uncounted.lose_sight(
                    "calibrator", target.calibrator, edges, target.rate * (end - begin)
                )
            else:
                self._targets[edge].append(target)

    def _active(self, target: Target) -> Span:
        return max(target.begin, self._run[0]), min(target.end, self._run[1])

    def _target(self, calibrator: xml.Element, edge: str, flow: xml.Element) -> Target | None:
        """None for a flow that only sets a speed or a type."""
        rate, _ = flow_rate(flow)
        if rate is None:
            return None
        ways, _ = self._definitions.itinerary(flow, 0.0)
        routes = [(self._journeys.route(way.edges), share) for way, share in ways]
        has_one_lane = calibrator.get("edge") is None
        defaults = {"departSpeed": "max", "departLane": "first" if has_one_lane else "free"}
        return Target(
            calibrator.get("id", ""),
            xml.number(flow, "begin", 0.0),
            xml.number(flow, "end", math.inf),
            rate,
            1 / max(self._network.edges[edge].lane_count(), 1) if has_one_lane else 1.0,
            [(route[route.index(edge) :], share) for route, share in routes if edge in route],
            self._definitions.types(flow.get("type", "DEFAULT_VEHTYPE")),
            calibrator.get("routeProbe") is not None,
            *entry(defaults | dict(flow.items()), {}),
        )

    def applied(self, streams: list[Stream], reroute: Callable[[list[Stream]], list[Stream]]) -> list[Stream]:
        """The streams after every calibrator has acted. Those that it adds go through `reroute`."""
        for edge in self._upstream_first(streams):
            bounds = self._slices(edge)
            # By the number of bounds that lie before their arrival at the edge.
            passing: dict[int, list[Stream]] = defaultdict(list)
            kept = []
            for stream in streams:
                if edge not in stream.route:
                    kept.append(stream)
                    continue
                for arrival, part in self._journeys.divided(stream, stream.route.index(edge), bounds):
                    passing[bisect_right(bounds, arrival)].append(part)
            added, removed = self._changes(edge, bounds, passing)
            for number, parts in passing.items():
                kept += _thinned(parts, edge, min(removed.get(number, 0.0), 1.0))
            streams = kept + reroute(added)
        return streams

    def _slices(self, edge: str) -> list[float]:
        """The times between which the traffic at the edge's calibrators is taken to be even."""
        bounds: set[float] = set()
        for begin, end in map(self._active, self._targets[edge]):
            count = min(math.ceil((end - begin) / SHORTEST_SLICE), MOST_SLICES)
            bounds.update(begin + (end - begin) * number / count for number in range(count))
            bounds.add(end)
        return sorted(bounds)

    def _changes(
        self, edge: str, bounds: list[float], passing: Mapping[int, list[Stream]]
    ) -> tuple[list[Stream], dict[int, float]]:
        """The streams that the edge's calibrators insert, and the share that they remove in each slice."""
        added: list[Stream] = []
        removed: dict[int, float] = defaultdict(float)
        lanes = max(self._network.edges[edge].lane_count(), 1)
        for target in self._targets[edge]:
            first, last = (bisect_right(bounds, time) for time in self._active(target))
            count = 0.0
            for number in range(first, last):
                begin, end = bounds[number - 1], bounds[number]
                parts = passing.get(number, [])
                arriving = sum(stream.vehicles for stream in parts)
                seen = arriving * target.lane_share
                admitted = min(seen, max(target.total - count, 0.0))
                if admitted < seen:
                    removed[number] += (seen - admitted) / arriving
                room = max(LANE_CAPACITY * lanes * target.lane_share, target.rate) * (end - begin) - admitted
                inserted = max(min(target.due(end) - count - admitted, room), 0.0)
                added += _inserted(target, edge, (begin, end), inserted, parts)
                count += admitted + inserted
        return added, removed

    def _upstream_first(self, streams: Sequence[Stream]) -> Iterator[str]:
        """The edges with calibrators, each after those that traffic passes before it, as far as can be."""
        if not self._targets:
            return
        routes = {stream.route for stream in streams}
        for targets in self._targets.values():
            routes.update(route for target in targets for route, _ in target.routes)
        upstream: dict[str, set[str]] = {edge: set() for edge in self._targets}
        for route in routes:
            for before, after in pairwise(edge for edge in route if edge in upstream):
                upstream[after].add(before)
        while upstream:
            edge = min(upstream, key=lambda name: len(upstream[name] & upstream.keys()))
            del upstream[edge]
            yield edge


def _inserted(
    target: Target, edge: str, span: Span, shortfall: float, passing: Sequence[Stream]
) -> Iterator[Stream]:
    """The streams that make up for a shortfall of vehicles."""
    if shortfall <= 0:
        return
    weights: dict[Route, float] = defaultdict(float)
    if target.copies_routes and passing:
        for stream in passing:
            weights[stream.route[stream.route.index(edge) :]] += stream.vehicles
    else:
        for route, share in target.routes:
            weights[route] += share
    total = sum(weights.values()) * sum(share for _, share in target.types)
    if not total:
        return
    for route, weight in weights.items():
        for vehicle, share in target.types:
            yield Stream(
                route,
                vehicle,
                *span,
                shortfall * weight * share / total,
                id=target.calibrator,
                starts_standing=target.starts_standing,
                enters_any_lane=target.enters_any_lane,
            )


def _thinned(streams: Sequence[Stream], edge: str, removed_share: float) -> Iterator[Stream]:
    """The streams, of which a share ends where it enters the edge."""
    for stream in streams:
        if removed_share < 1:
            yield stream._replace(vehicles=stream.vehicles * (1 - removed_share))
        index = stream.route.index(edge)
        if removed_share > 0 and index > 0:
            halts = tuple(halt for halt in stream.halts if halt.index_in_route < index)
            vehicles = stream.vehicles * removed_share
            yield stream._replace(route=stream.route[: index + 1], vehicles=vehicles, halts=halts)
