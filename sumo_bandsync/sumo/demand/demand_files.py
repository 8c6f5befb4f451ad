"""Read the vehicles that SUMO would drive from the route and additional files."""

import gc
import math
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.demand import Demand, Stream, VehicleType
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.program import is_true
from sumo_bandsync.sumo.demand.calibrators import Calibrators
from sumo_bandsync.sumo.demand.definitions import DEFINITION_TAGS, Definitions, Stop, Way, Ways
from sumo_bandsync.sumo.demand.departures import Departures, depart_time, departures, entry
from sumo_bandsync.sumo.demand.journeys import WHOLE, Extent, Journeys
from sumo_bandsync.sumo.demand.rerouters import Rerouters
from sumo_bandsync.sumo.demand.router import Trip, route_trips, trip_of
from sumo_bandsync.sumo.demand.travellers import TRAVELLERS, Triggers, modes, own_vehicle, stages, takes_taxi
from sumo_bandsync.sumo.demand.uncounted import WATCHED_TAGS, Uncounted
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.inputs import Inputs

VEHICLES = ("vehicle", "trip", "flow")
TAGS = frozenset({*VEHICLES, *TRAVELLERS, *DEFINITION_TAGS, *WATCHED_TAGS, "calibrator", "rerouter"})
# Single vehicles that draw from more named routes than this are pooled over so many seconds. Otherwise each
# would make one stream for every route.
MANY_ROUTES, POOLED_SPAN = 8, 300.0
# The departure of a triggered vehicle until its passenger is known.
WAITING = -1.0


def read_demand(inputs: Inputs, network: Network, files: set[Path]) -> Demand:
    """The demand of the whole run. The files read are added to `files`."""
    reader = _Reader(inputs, network)
    must_be_sorted = (xml.parse_time(inputs.options.get("route-steps", "200")) or 0) > 0
    with _uncollected():
        for path in inputs.additional:
            reader.read(path, files, must_be_sorted=False)
        for path in inputs.routes:
            reader.read(path, files, must_be_sorted=must_be_sorted)
        return reader.demand()


@contextmanager
def _uncollected() -> Iterator[None]:
    """Streams form no cycles, yet searching them for some would take a quarter of the reading time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


class _Pending(NamedTuple):
    """A stream that waits for its route, or for its trigger."""

    stream: Stream
    way: Way | Trip
    stops: tuple[Stop, ...] = ()
    extent: Extent = WHOLE


class _Reader:
    def __init__(self, inputs: Inputs, network: Network) -> None:
        self.inputs, self.begin, self.end = inputs, inputs.clock.begin, inputs.end or math.inf
        self.scale = scale_of(inputs)
        self.definitions = Definitions((*inputs.additional, *inputs.routes), inputs.options)
        self.journeys = Journeys(network, self.end)
        self.triggers, self.uncounted = Triggers(), Uncounted()
        self.edges = network.edges
        self.rerouters = Rerouters(network, self.definitions, self.journeys, self.uncounted)
        self.calibrators = Calibrators(
            network, self.definitions, self.journeys, self.uncounted, (self.begin, self.end)
        )
        self.streams: list[Stream] = []
        self.pending: list[_Pending] = []
        self.trips: dict[Trip, Trip] = {}
        """Each distinct trip, which all of its vehicles share."""
        self.pools: dict[tuple[str, VehicleType, float], tuple[Stream, Ways]] = {}
        self.unsorted: Counter[Path] = Counter()

    def read(self, path: Path, files: set[Path], *, must_be_sorted: bool) -> None:
        latest = -math.inf
        for element in xml.elements(path, TAGS, files):
            tag = element.tag
            if tag in DEFINITION_TAGS:
                self.definitions.define(element)
            elif tag in WATCHED_TAGS:
                self.uncounted.watch(element)
            elif tag == "rerouter":
                self.rerouters.define(element, files)
            elif tag == "calibrator":
                self.calibrators.define(element, files)
            elif (parent := element.getparent()) is None or parent.tag != "calibrator":
                start = depart_time(element, self.begin)
                due = departures(element, self.begin if start is None else start, self.begin, self.inputs.end)
                if not due.vehicles and (start or 0) < self.end:
                    continue  # SUMO takes no note of the time of what is empty, or over before the run.
                if start is not None and must_be_sorted:
                    if start < latest:
                        self.unsorted[path] += start < self.end
                        continue
                    latest = latest if element.get("line") else start
                if due.vehicles and tag in VEHICLES:
                    self._vehicle(element, start, due)
                elif due.vehicles:
                    self._traveller(element, due)

    def _vehicle(self, element: xml.Element, start: float | None, due: Departures) -> None:
        given = dict(element.items())
        name, line = given.get("id", ""), given.get("line", "")
        mix = self.definitions.types(given.get("type", "DEFAULT_VEHTYPE"))
        first, last = (WAITING, WAITING) if start is None else (due.first, due.last)
        ways, stops = self.definitions.itinerary(element, self.begin if start is None else start)
        extent = self._extent(element) if "departEdge" in given or "arrivalEdge" in given else WHOLE
        is_plain = not stops and extent is WHOLE and start is not None
        if stops:
            self._note_stops(element, stops, due, is_trip=not ways)
        if "reroute" in given and ways and is_true(given["reroute"]):
            self.uncounted.names["rerouting"].add(name)
        # Most of a city's vehicles need nothing more.
        route = (
            self.journeys.route(ways[0][0].edges)
            if is_plain and len(ways) == 1 and ways[0][0].is_plain
            else ()
        )
        entering = entry(given, self.inputs.options)
        for kind, share in mix:
            vehicles = due.vehicles * share * self.scale
            stream = Stream(route, kind, first, last, vehicles, due.is_random, name, line, (), *entering)
            if route:
                self.streams.append(stream)
            elif not ways:
                self._trip(stream, trip_of(element, kind, stops), stops, extent)
            elif len(ways) > MANY_ROUTES and is_plain and first == last and not line and "route" in given:
                self._pool(given["route"], stream, ways)
            else:
                self._spread(stream, ways, stops, extent)

    def _note_stops(
        self, element: xml.Element, stops: Sequence[Stop], due: Departures, *, is_trip: bool
    ) -> None:
        for stop in element.iterfind("stop[@split]"):
            self.triggers.call(stop.get("split"), due)
        if is_trip and any(stop.jumps for stop in stops):
            self.uncounted.names["jump"].add(element.get("id", ""))
        if any(stop.is_triggered for stop in stops):
            self.uncounted.names["triggered stop"].add(element.get("id", ""))

    def _extent(self, element: xml.Element) -> Extent:
        first, last = element.get("departEdge"), element.get("arrivalEdge")
        if "random" in (first, last):
            self.uncounted.names["random edge"].add(element.get("id", ""))
        return Extent(
            0 if first in (None, "random") else int(xml.number(element, "departEdge", least=0)),
            None if last in (None, "random") else int(xml.number(element, "arrivalEdge", least=0)),
        )

    def _spread(self, stream: Stream, ways: Ways, stops: tuple[Stop, ...], extent: Extent) -> None:
        for way, share in ways:
            part = stream if share == 1 else stream._replace(vehicles=stream.vehicles * share)
            if stops or not way.is_plain or extent is not WHOLE or part.first == WAITING:
                self.pending.append(_Pending(part, way, stops, extent))
            else:
                self.streams.append(Stream(self.journeys.route(way.edges), *part[1:]))

    def _pool(self, distribution: str, stream: Stream, ways: Ways) -> None:
        key = (distribution, stream.type, stream.first // POOLED_SPAN)
        if key in self.pools:
            pool = self.pools[key][0]
            first, last = min(pool.first, stream.first), max(pool.last, stream.last)
            vehicles = pool.vehicles + stream.vehicles
            stream = stream._replace(first=first, last=last, vehicles=vehicles, is_random=True, id="")
        self.pools[key] = stream, ways

    def _trip(self, stream: Stream, trip: Trip, stops: tuple[Stop, ...], extent: Extent) -> None:
        has_via = any(key.startswith("via") for key, _ in trip.places)
        stream = stream._replace(chooses_route=not stops and not has_via)
        self.pending.append(_Pending(stream, self.trips.setdefault(trip, trip), stops, extent))

    def _traveller(self, element: xml.Element, due: Departures) -> None:
        name = element.get("id", "")
        scale = self.scale * sum(
            share for _, share in self.definitions.types(element.get("type", "DEFAULT_PEDTYPE"))
        )
        for stage, places, when in stages(element, due, self.definitions):
            if when.first >= self.end:
                break
            if takes_taxi(stage):
                self.uncounted.lose_sight("taxi", name, None, when.vehicles * scale)
            if stage.tag in ("ride", "transport"):
                self.triggers.board(stage, places, when)
            elif own := own_vehicle(stage):
                if "public" in modes(stage):
                    self.uncounted.names["choice"].add(name)
                mix = self.definitions.types(own)
                total = sum(share for _, share in mix) or 1.0
                for kind, share in mix:
                    vehicles = when.vehicles * scale * share / total
                    stream = Stream((), kind, when.first, when.last, vehicles, when.is_random, name)
                    trip = Trip(kind.vclass, kind.max_speed, tuple(places.items()), is_personal=True)
                    self._trip(stream.within(self.begin, self.end) or stream, trip, (), WHOLE)

    def demand(self) -> Demand:
        for stream, ways in self.pools.values():
            self._spread(stream, ways, (), WHOLE)
        self.streams += self._finished()
        skipped = sum(each.vehicles for each in self.streams if not each.route)
        warnings = [
            f"{path}: {count} entries depart before the one above them, so SUMO drops them and they are not "
            "counted. Sort the file by departure."
            for path, count in self.unsorted.items()
            if count
        ]
        if skipped:
            warnings.append(
                f"Skipped {max(1, skipped):.0f} vehicle(s) whose route is disconnected in this network. "
                "Check that the demand belongs to it, or repair the routes with duarouter."
            )
        self.uncounted.names["endless"] = self.journeys.endless
        self.uncounted.names["type"] = self.definitions.missing_types
        streams = [stream for stream in self.streams if stream.route and stream.vehicles]
        if (xml.parse_time(self.inputs.options.get("device.rerouting.probability", "0")) or 0) > 0.5:
            streams = [stream._replace(chooses_route=not stream.halts) for stream in streams]
        streams = self.rerouters.applied(streams)
        streams = self.calibrators.applied(streams, self.rerouters.applied)
        streams = [stream for stream in streams if stream.vehicles]
        warnings += self.uncounted.warnings(self.inputs, has_trips=bool(self.trips))
        demand = Demand(streams, ((self.begin, self.end),), tuple(warnings))
        return self.uncounted.marked(demand, self.edges)

    def _finished(self) -> Iterator[Stream]:
        zones = self.definitions.zones.values()
        found = route_trips(self.inputs, list(self.trips), zones) if self.trips else {}
        for stream, way, stops, extent in self.pending:
            if isinstance(way, Trip):
                if way not in found:
                    yield stream
                if not found.get(way):
                    continue  # It has no route, or is a person who walks.
                way = Way(found[way])
            for each in self._triggered(stream, way) if stream.first == WAITING else [stream]:
                if stops or not way.is_plain or extent is not WHOLE:
                    yield from self.journeys.driven(each, way, stops, extent)
                else:
                    yield Stream(self.journeys.route(way.edges), *each[1:])

    def _triggered(self, stream: Stream, way: Way) -> Iterator[Stream]:
        count = math.ceil(stream.vehicles - 1e-6)
        for index in range(count):
            name = stream.id if count == 1 else f"{stream.id}.{index}"
            time = self.triggers.answer(name, stream.line, way.edges.partition(" ")[0])
            if time is None:
                self.uncounted.names["untriggered"].add(stream.id)
                return
            if time < self.end:
                yield stream._replace(first=time, last=time, vehicles=stream.vehicles / count)


def scale_of(inputs: Inputs) -> float:
    """The multiple of the files' demand that the configuration asks for."""
    scale = xml.parse_time(inputs.options.get("scale", "1"))
    if scale is None or scale < 0:
        raise InputError(f"{inputs.config}: <scale> is {inputs.options['scale']!r}. Give 0 or more.")
    return scale
