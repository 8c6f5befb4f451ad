"""What vehicles refer to by name: types, routes, their distributions, stopping places and zones."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple, TypeVar

from lxml import etree

from sumo_bandsync.errors import unknown
from sumo_bandsync.network.demand import VehicleType
from sumo_bandsync.signals.program import is_true
from sumo_bandsync.sumo.demand.vehicle_types import BUILT_IN, Mix, by_class, read_type
from sumo_bandsync.sumo.files import xml

STOPPING_PLACES = ("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation")
DEFINITION_TAGS = frozenset(
    {"route", "routeDistribution", "vType", "vTypeDistribution", "taz", *STOPPING_PLACES}
)
# The seconds at a stop that waits for passengers and states no time.
USUAL_DWELL = 20.0

T = TypeVar("T")


class Stop(NamedTuple):
    """A <stop> as the file gives it."""

    edge: str
    position: float | None
    """In m from the start of the edge, or from its end if negative. None is the end."""
    duration: float = 0.0
    until: float = 0.0
    """The timetable's earliest time to leave, in s after the vehicle's departure."""
    jumps: bool = False
    """Whether the vehicle leaves the network here, to reappear on its next edge."""
    is_waypoint: bool = False
    """Whether the vehicle only passes."""
    is_triggered: bool = False
    """Whether the vehicle waits until somebody boards."""
    is_off_road: bool = False
    """Whether the vehicle leaves its lane free."""


class Way(NamedTuple):
    """A <route> as the file gives it."""

    edges: str
    stops: tuple[Stop, ...] = ()
    laps: int = 1
    cycle: float = 0.0
    """The seconds by which the timetable moves on with each lap."""

    @property
    def is_plain(self) -> bool:
        """Whether it is driven once, without a stop."""
        return self.laps == 1 and not self.stops


Ways = list[tuple[Way, float]]
"""The routes that an id stands for, each with its share."""


class Definitions:
    """Takes in the definitions as they are read, and looks ahead in `files` for one that comes later."""

    def __init__(self, files: tuple[Path, ...], options: Mapping[str, str]) -> None:
        self._options = options
        self._unread = files
        self._routes: dict[str, Ways] = {}
        self._types: dict[str, Mix] = {
            name: [(read_type(etree.Element("vType", id=name), options), 1.0)] for name in BUILT_IN
        }
        self._type_attributes: dict[str, dict[str, str]] = {}
        self._weights: dict[tuple[str, str], float] = {}
        self._places: dict[tuple[str, str], Stop] = {}
        self.zones: dict[str, bytes] = {}
        """Each <taz> as text."""
        self.missing_types: set[str] = set()

    def define(self, element: xml.Element) -> None:
        """Take in an element with one of `DEFINITION_TAGS`."""
        name, tag = element.get("id"), element.tag
        if name is None:
            return
        if tag == "route" and element.get("edges") is not None:
            self._routes[name] = [(self._way(element), 1.0)]
        elif tag == "routeDistribution":
            self._routes[name] = self._route_mixture(element)
        elif tag == "vType":
            self._define_type(name, element)
        elif tag == "vTypeDistribution":
            parts = [(self.types(name), weight) for name, weight in self._listed(element, "vType")]
            parts += [
                (self.types(child.get("id", child.get("refId"))), _probability(child))
                for child in element.iterchildren("vType")
            ]
            self._types[name] = by_class(_mixed(parts))
        elif tag == "taz":
            self.zones[name] = etree.tostring(element, with_tail=False)
        elif tag in STOPPING_PLACES:
            self._places[tag.replace("train", "bus"), name] = _place(element)
        if element.get("probability") is not None:
            self._weights[tag, name] = _probability(element)

    def types(self, name: str) -> Mix:
        """What a `type` stands for. One that no file defines counts as a car."""
        if name not in self._types:
            self._look_ahead()
        if name not in self._types:
            self.missing_types.add(name)
            return [(VehicleType(), 1.0)]
        return self._types[name]

    def itinerary(self, vehicle: xml.Element, depart: float) -> tuple[Ways, tuple[Stop, ...]]:
        """The routes that a vehicle or flow names or holds (a trip has none), and its own stops."""
        ways: Ways = []
        stops: tuple[Stop, ...] = ()
        for child in vehicle[:]:
            if (tag := child.tag) == "route":
                ways = self._route(child)
            elif tag == "stop":
                stops += (self._stop(child, depart),)
            elif tag == "routeDistribution":
                ways = self._route_mixture(child)
        name = vehicle.get("route")
        return ways if name is None else self.named(name, vehicle), stops

    def place(self, element: xml.Element) -> Stop:
        """Where a stop is, or where a person's stage ends if it names a stopping place."""
        for kind in STOPPING_PLACES:
            if (name := element.get(kind)) is not None:
                key = (kind.replace("train", "bus"), name)
                if key not in self._places:
                    self._look_ahead()
                if key in self._places:
                    return self._places[key]
        return _place(element)

    def _look_ahead(self) -> None:
        """SUMO reads route files side by side, so a name can come from a later one."""
        files, self._unread = self._unread, ()
        # Distributions come last, because their members can lie in yet another file.
        mixtures = {"routeDistribution", "vTypeDistribution"}
        for tags in (DEFINITION_TAGS - mixtures, mixtures):
            for path in files:
                for element in xml.elements(path, tags):
                    self.define(element)

    def _define_type(self, name: str, element: xml.Element) -> None:
        for key, value in self._type_attributes.get(element.get("refId"), {}).items():
            if key not in element.attrib:
                element.set(key, value)
        self._type_attributes[name] = dict(element.attrib)
        self._types[name] = [(read_type(element, self._options), xml.number(element, "scale", 1.0, least=0))]

    def named(self, name: str, element: xml.Element) -> Ways:
        """The routes that a name stands for. `element` is the one that refers to it."""
        if name not in self._routes:
            self._look_ahead()
        if name not in self._routes:
            raise unknown("route", name, self._routes, xml.where(element))
        return self._routes[name]

    def _route(self, route: xml.Element) -> Ways:
        given = route.keys()
        if given == ["edges"] and len(route) == 0:
            return [(Way(route.get("edges")), 1.0)]
        if "refId" in given and "edges" not in given:
            return self.named(route.get("refId"), route)
        return [(self._way(route), 1.0)]

    def _way(self, route: xml.Element) -> Way:
        # A route of its own has a timetable that starts with each vehicle. Within a vehicle it is absolute.
        owner = route.getparent()
        depart = xml.parse_time(owner.get("depart", owner.get("begin", ""))) if owner is not None else None
        laps = int(xml.number(route, "repeat", 0.0)) + 1
        stops = tuple(self._stop(stop, depart or 0.0) for stop in route.iterchildren("stop"))
        return Way(xml.text(route, "edges"), stops, max(1, laps), xml.number(route, "cycleTime", 0.0))

    def _route_mixture(self, element: xml.Element) -> Ways:
        parts = [(self.named(name, element), weight) for name, weight in self._listed(element, "route")]
        parts += [(self._route(child), _probability(child)) for child in element.iterchildren("route")]
        return _mixed(parts)

    def _listed(self, element: xml.Element, tag: str) -> Iterator[tuple[str, float]]:
        stated = [max(0.0, xml.parse_time(word) or 0.0) for word in element.get("probabilities", "").split()]
        for index, name in enumerate(element.get(f"{tag}s", "").split()):
            yield name, stated[index] if index < len(stated) else self._weights.get((tag, name), 1.0)

    def _stop(self, stop: xml.Element, depart: float) -> Stop:
        until = xml.number(stop, "until", -1.0)
        dwell = max(0.0, xml.number(stop, "duration", USUAL_DWELL if until < 0 else 0.0))
        return Stop(
            *self.place(stop)[:2],
            dwell,
            max(0.0, until - depart),
            xml.number(stop, "jump", -1.0) >= 0 or stop.get("jumpUntil") is not None,
            xml.number(stop, "speed", 0.0) > 0 or is_true(stop.get("onDemand", "")),
            stop.get("triggered", "false").lower() not in ("false", "0", "no", "off", ""),
            stop.get("parkingArea") is not None or is_true(stop.get("parking", "")),
        )


def _place(element: xml.Element) -> Stop:
    edge = element.get("edge") or element.get("lane", "").rpartition("_")[0]
    return Stop(edge, None if element.get("endPos") is None else xml.number(element, "endPos"))


def _probability(element: xml.Element) -> float:
    return xml.number(element, "probability", 1.0, least=0)


def _mixed(parts: list[tuple[list[tuple[T, float]], float]]) -> list[tuple[T, float]]:
    total = sum(weight for _, weight in parts) or 1.0
    return [(item, share * weight / total) for shares, weight in parts if weight for item, share in shares]
