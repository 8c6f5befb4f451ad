"""Count the vehicles that SUMO would send along each route."""

import math
from collections import defaultdict
from itertools import pairwise
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.network.network import CAR, Network
from sumo_bandsync.sumo import xml
from sumo_bandsync.sumo.departures import depart_time, departures
from sumo_bandsync.sumo.inputs import Inputs
from sumo_bandsync.sumo.router import Trip, route_trips

VEHICLES = ("vehicle", "trip", "flow")
TRAVELLERS = ("person", "personFlow", "container", "containerFlow")
TAGS = frozenset(
    {*VEHICLES, *TRAVELLERS, "route", "routeDistribution", "vType", "vTypeDistribution", "taz", "busStop"}
)
PLACES = [f"{end}{kind}" for kind in ("", "Taz", "Junction", "XY", "LonLat") for end in ("from", "to", "via")]
NOT_ON_THE_ROAD = frozenset(
    {
        "pedestrian",
        "bicycle",
        "scooter",
        "wheelchair",
        "tram",
        "rail",
        "rail_urban",
        "rail_electric",
        "rail_fast",
    }
    | {"subway", "cable_car", "ship", "aircraft", "drone", "container"}
)
# Flows are averaged over the time in which vehicles depart, but over no less than this.
SHORTEST_SPAN = 900.0

Shares = list[tuple[str, float]]


def read_demand(
    inputs: Inputs, network: Network, period: tuple[float, float] | None, files: set[Path]
) -> Demand:
    """The demand that departs in `period`, by default the whole run. The files read are added to `files`."""
    counter = _Counter(inputs, period or (inputs.clock.begin, inputs.end or math.inf))
    for path in inputs.additional:
        counter.read(path, files, must_be_sorted=False)
    for path in inputs.routes:
        counter.read(
            path, files, must_be_sorted=(xml.parse_time(inputs.options.get("route-steps", "200")) or 0) > 0
        )
    return counter.demand(network)


class _Counter:
    def __init__(self, inputs: Inputs, period: tuple[float, float]) -> None:
        self.inputs, self.period = inputs, period
        self.routes: dict[str, Shares] = {}
        """A route or distribution to its lists of edges, as in the file, and their shares."""
        self.types: dict[str, Shares] = {
            "DEFAULT_BIKETYPE": [("bicycle", 1.0)],
            "DEFAULT_RAILTYPE": [("rail", 1.0)],
        }
        """A type or distribution to its vehicle classes, and their shares times any `scale`."""
        self.weights: dict[tuple[str, str], float] = {}
        self.stop_edges: dict[str, str] = {}
        self.zones: list[bytes] = []
        self.routed: dict[str, float] = defaultdict(float)
        self.trips: dict[Trip, float] = defaultdict(float)
        self.first, self.last = math.inf, -math.inf
        self.unsorted: dict[Path, int] = defaultdict(int)

    def read(self, path: Path, files: set[Path], *, must_be_sorted: bool) -> None:
        latest = -math.inf
        for element in xml.elements(path, TAGS, files):
            if element.tag not in VEHICLES and element.tag not in TRAVELLERS:
                self._define(element)
                continue
            if element.getparent().tag == "calibrator":
                continue
            start = depart_time(element, self.inputs.clock.begin)
            if start is not None and must_be_sorted:
                if start < latest:
                    self.unsorted[path] += 1
                    continue
                latest = latest if element.get("line") else start
            if element.tag in VEHICLES:
                self._count(element, self.inputs.clock.begin if start is None else start)

    def _define(self, element: xml.Element) -> None:
        name, tag = element.get("id"), element.tag
        if name is None:
            return
        if tag == "route" and element.get("edges") is not None:
            self.routes[name] = [(_edges(element), 1.0)]
        elif tag == "vType":
            self.types[name] = [(element.get("vClass", CAR), xml.number(element, "scale", 1.0, least=0))]
        elif tag == "routeDistribution":
            self.routes[name] = self._mixture(element, "route", self.routes)
        elif tag == "vTypeDistribution":
            self.types[name] = self._mixture(element, "vType", self.types)
        elif tag == "taz":
            self.zones.append(etree.tostring(element, with_tail=False))
        elif tag == "busStop":
            self.stop_edges[name] = element.get("lane", "").rpartition("_")[0]
        if element.get("probability") is not None:
            self.weights[tag, name] = xml.number(element, "probability", least=0)

    def _mixture(self, element: xml.Element, tag: str, known: dict[str, Shares]) -> Shares:
        listed = element.get(f"{tag}s", "").split()
        stated = [xml.parse_time(weight) or 0.0 for weight in element.get("probabilities", "").split()]
        weights = stated + [self.weights.get((tag, name), 1.0) for name in listed[len(stated) :]]
        parts = [
            (self._known(name, tag, known, element), weight)
            for name, weight in zip(listed, weights, strict=False)
        ]
        for child in element.iterchildren(tag):
            name = child.get("refId", child.get("id"))
            shares = [(_edges(child), 1.0)] if child.get("edges") else self._known(name, tag, known, child)
            parts.append((shares, xml.number(child, "probability", 1.0, least=0)))
        total = sum(weight for _, weight in parts) or 1.0
        return [(item, share * weight / total) for shares, weight in parts for item, share in shares]

    def _known(self, name: str, tag: str, known: dict[str, Shares], element: xml.Element) -> Shares:
        if name in known:
            return known[name]
        if tag == "vType":
            return [(CAR, 1.0)]  # One of SUMO's default types, or one from a file that we were not given.
        raise unknown("route", name, known, xml.where(element))

    def _count(self, element: xml.Element, start: float) -> None:
        count, first, last = departures(element, start, self.period, self.inputs.end)
        classes = self._known(element.get("type", "DEFAULT_VEHTYPE"), "vType", self.types, element)
        classes = [(name, share * count) for name, share in classes if name not in NOT_ON_THE_ROAD]
        if not count or not classes:
            return
        self.first, self.last = min(self.first, first), max(self.last, last)
        shares = self._routes_of(element)
        for vehicle_class, vehicles in classes:
            for edges, share in shares:
                self.routed[edges] += vehicles * share
            if not shares:
                self.trips[vehicle_class, self._places(element)] += vehicles

    def _routes_of(self, element: xml.Element) -> Shares:
        if (name := element.get("route")) is not None:
            return self._known(name, "route", self.routes, element)
        for child in element:
            if child.tag == "route":
                return [(_edges(child), 1.0)]
            if child.tag == "routeDistribution":
                return self._mixture(child, "route", self.routes)
        return []

    def _places(self, element: xml.Element) -> tuple[tuple[str, str], ...]:
        places = {key: element.get(key) for key in (*PLACES, "viaJunctions") if element.get(key)}
        stops = [
            stop.get("edge")
            or stop.get("lane", "").rpartition("_")[0]
            or self.stop_edges.get(stop.get("busStop"))
            for stop in element.iterchildren("stop")
        ]
        if edges := [edge for edge in stops if edge]:
            places.setdefault("via", " ".join(edges))
            for end, edge in (("from", edges[0]), ("to", edges[-1])):
                if not any(key.startswith(end) for key in places):
                    places[end] = edge
        return tuple(places.items())

    def demand(self, network: Network) -> Demand:
        counts: dict[tuple[str, ...], float] = defaultdict(float)
        found = route_trips(self.inputs.net, list(self.trips), self.zones) if self.trips else {}
        skipped = sum(count for trip, count in self.trips.items() if trip not in found)
        for trip, route in found.items():
            counts[route] += self.trips[trip]
        turns = {(source, target) for source, onward in network.movements(None).items() for target in onward}
        # Sharing the network's own strings keeps a city's routes small.
        names = {name: name for name in network.edges}
        for edges, count in self.routed.items():
            route = tuple([names.get(name, "") for name in edges.split()])
            if "" not in route and turns.issuperset(pairwise(route)):
                counts[route] += count
            else:
                skipped += count
        warnings = [
            f"{path}: {count} entries depart before the one above them, so SUMO drops them and they are not "
            "counted. Sort the file by departure."
            for path, count in self.unsorted.items()
        ]
        if skipped:
            warnings.append(
                f"Skipped {skipped:.0f} vehicle(s) whose route is disconnected in this network. "
                "Check that the demand belongs to it, or repair the routes with duarouter."
            )
        span = max(self.last - self.first, min(SHORTEST_SPAN, self.period[1] - self.period[0]))
        hourly = 3600 / span * self._scale()
        return Demand({route: count * hourly for route, count in counts.items()}, tuple(warnings))

    def _scale(self) -> float:
        scale = xml.parse_time(self.inputs.options.get("scale", "1"))
        if scale is None or scale < 0:
            raise InputError(
                f"{self.inputs.config}: <scale> is {self.inputs.options['scale']!r}. Give 0 or more."
            )
        return scale


def _edges(route: xml.Element) -> str:
    edges = xml.text(route, "edges")
    repeats = route.get("repeat", "")
    return " ".join([edges] * (min(int(repeats), 1000) + 1)) if repeats.isdigit() else edges
