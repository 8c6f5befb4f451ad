"""Count the vehicles that SUMO would send along each route."""

import math
from collections import defaultdict
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from lxml import etree

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.network.demand import Demand, Route, Stream, VehicleType
from sumo_bandsync.network.network import Network
from sumo_bandsync.sumo import xml
from sumo_bandsync.sumo.departures import depart_time, departures
from sumo_bandsync.sumo.inputs import Inputs
from sumo_bandsync.sumo.router import Trip, route_trips
from sumo_bandsync.sumo.vehicle_types import BUILT_IN, Mix, by_class, read_type

VEHICLES = ("vehicle", "trip", "flow")
TRAVELLERS = ("person", "personFlow", "container", "containerFlow")
TAGS = frozenset(
    {*VEHICLES, *TRAVELLERS, "route", "routeDistribution", "vType", "vTypeDistribution", "taz", "busStop"}
)
PLACES = [f"{end}{kind}" for kind in ("", "Taz", "Junction", "XY", "LonLat") for end in ("from", "to", "via")]
DEFAULT_MIX = [(VehicleType(), 1.0)]

Shares = list[tuple[Any, float]]


def read_demand(
    inputs: Inputs, network: Network, period: tuple[float, float] | None, files: set[Path]
) -> Demand:
    """The demand that departs in `period`, by default the whole run. The files read are added to `files`."""
    counter = _Counter(inputs, network, period or (inputs.clock.begin, inputs.end or math.inf))
    for path in inputs.additional:
        counter.read(path, files, must_be_sorted=False)
    for path in inputs.routes:
        counter.read(
            path, files, must_be_sorted=(xml.parse_time(inputs.options.get("route-steps", "200")) or 0) > 0
        )
    return counter.demand()


class _Counter:
    def __init__(self, inputs: Inputs, network: Network, period: tuple[float, float]) -> None:
        self.inputs, self.period = inputs, period
        self.routes: dict[str, Shares] = {}
        """A route or distribution to its lists of edges, as in the file, and their shares."""
        self.types: dict[str, Mix] = {
            name: [(VehicleType.of_class(vclass), 1.0)] for name, vclass in BUILT_IN.items()
        }
        """A type or distribution to its vehicle classes, and their shares times any `scale`."""
        self.weights: dict[tuple[str, str], float] = {}
        self.stop_edges: dict[str, str] = {}
        self.zones: list[bytes] = []
        self.streams: list[Stream] = []
        self.trips: dict[Trip, list[int]] = defaultdict(list)
        """A trip to the places in `streams` that wait for its route."""
        self.scale = self._scale()
        # Sharing the network's own strings keeps a city's routes small.
        self.names = {name: name for name in network.edges}
        self.turns = {(each.source, each.target) for each in network.connections}
        self.route = lru_cache(1024)(self._route)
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
            self.types[name] = [(read_type(element), xml.number(element, "scale", 1.0, least=0))]
        elif tag == "routeDistribution":
            self.routes[name] = self._mixture(element, "route", self.routes)
        elif tag == "vTypeDistribution":
            self.types[name] = by_class(self._mixture(element, "vType", self.types))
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
            return DEFAULT_MIX  # One of SUMO's default types, or one from a file that we were not given.
        raise unknown("route", name, known, xml.where(element))

    def _count(self, element: xml.Element, start: float) -> None:
        count, first, last, is_random = departures(element, start, self.period, self.inputs.end)
        if not count:
            return
        shares = self._routes_of(element)
        for kind, part in self._known(element.get("type", "DEFAULT_VEHTYPE"), "vType", self.types, element):
            vehicles = count * part * self.scale
            for edges, share in shares:
                self.streams.append(Stream(self.route(edges), kind, first, last, vehicles * share, is_random))
            if not shares:
                self.trips[kind.vclass, self._places(element)].append(len(self.streams))
                self.streams.append(Stream((), kind, first, last, vehicles, is_random))

    def _route(self, edges: str) -> Route:
        route = tuple([self.names.get(name, "") for name in edges.split()])
        return route if "" not in route and self.turns.issuperset(pairwise(route)) else ()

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

    def demand(self) -> Demand:
        found = route_trips(self.inputs.net, list(self.trips), self.zones) if self.trips else {}
        for trip, route in found.items():
            for index in self.trips[trip]:
                self.streams[index] = self.streams[index]._replace(route=route)
        skipped = sum(each.vehicles for each in self.streams if not each.route and each.type.is_motor_vehicle)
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
        return Demand.of(
            [each for each in self.streams if each.route and each.vehicles], [self.period], warnings
        )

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
