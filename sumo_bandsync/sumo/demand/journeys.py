"""The part of a route that a vehicle drives, and how long it halts on the way."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from sumo_bandsync.network.demand import Halt, Route, Stream
from sumo_bandsync.network.network import Network
from sumo_bandsync.sumo.demand.definitions import Stop, Way

# A halt of this many seconds that outlasts the run ends the journey.
PARKED = 900.0
MAX_LAPS = 1000


class Extent(NamedTuple):
    """The first and last index of the route that a vehicle drives (`departEdge`, `arrivalEdge`)."""

    first: int = 0
    last: int | None = None


WHOLE = Extent()


class Journeys:
    """Turns what the files say into streams on the network. `end` is the run's, in s."""

    def __init__(self, network: Network, end: float) -> None:
        self._network, self._edges, self._end = network, network.edges, end
        # Each edge to its id and the same mapping for the edges that follow it. One walk through this checks
        # a route and swaps its strings for the network's own, which keeps a city's routes small.
        self._ahead: dict[str, tuple[str, Any]] = {name: (name, {}) for name in network.edges}
        for each in network.connections:
            self._ahead[each.source][1][each.target] = self._ahead[each.target]
        self.route = lru_cache(4096)(self._route)
        self.endless: set[str] = set()
        """The vehicles that still repeat their route when the run ends."""

    def _route(self, edges: str) -> Route:
        """The edges as a route, or an empty one if they are not connected."""
        return self._connected(edges.split())

    def _connected(self, edges: Sequence[str]) -> Route:
        route, ahead = [], self._ahead
        try:
            for word in edges:
                name, ahead = ahead[word]
                route.append(name)
        except KeyError:
            return ()
        return tuple(route)

    def driven(self, stream: Stream, way: Way, stops: Sequence[Stop], extent: Extent) -> Iterator[Stream]:
        """The stream on this way, with its own further stops. A jump over a gap starts another stream."""
        edges = way.edges.split()
        if not edges or any(name not in self._edges for name in edges):
            yield stream
            return
        laps = range(self._laps(stream, way, edges))
        timetable = [
            stop._replace(until=stop.until and stop.until + lap * way.cycle)
            for lap in laps
            for stop in way.stops
        ]
        edges *= len(laps)
        placed = sorted(
            [*_placed(edges, timetable), *_placed(edges, stops, extent.first)], key=lambda x: x[0]
        )
        first = extent.first if extent.first < len(edges) else 0
        last = (
            extent.last if extent.last is not None and first <= extent.last < len(edges) else len(edges) - 1
        )
        halts: list[Halt] = []
        # Seconds from the departure to the start of the edge reached, if no signal holds the vehicle.
        clock, reached, kind = 0.0, first, stream.type
        for index, stop in placed:
            if not first <= index <= last:
                continue
            edge = self._edges[edges[index]]
            cruise = max(0.1, min(kind.max_speed, edge.speed(kind.vclass)))
            along = edge.length if stop.position is None else stop.position % (edge.length + 0.01)
            clock += self._free_time(stream, edges[reached : index + 1])
            reached = index
            if not stop.is_waypoint:
                arrival = clock + along / cruise + cruise / 2 / max(kind.deceleration, 0.1)
                dwell = max(stop.duration, stop.until - arrival)
                halts.append(Halt(edge.id, along, dwell, index - first, stop.is_off_road))
                clock += dwell + kind.stopping_loss(cruise)
                if dwell >= PARKED and stream.first + clock >= self._end:
                    last = index
                    break
            if stop.jumps and index < last and not self._connected(edges[index : index + 2]):
                yield stream._replace(route=self._connected(edges[first : index + 1]), halts=tuple(halts))
                first, halts = index + 1, []
        yield stream._replace(route=self._connected(edges[first : last + 1]), halts=tuple(halts))

    def divided(self, stream: Stream, index: int, times: Sequence[float]) -> Iterator[tuple[float, Stream]]:
        """The parts of a stream that reach edge `index` of its route between these sorted times.

        Each comes with the middle of its arrivals there, if no signal holds it.
        """
        travel_time = self._free_time(stream, stream.route[: index + 1])
        travel_time += sum(halt.dwell for halt in stream.halts if halt.index_in_route < index)
        first, last = stream.first + travel_time, stream.last + travel_time
        cuts = [time - travel_time for time in times[bisect_right(times, first) : bisect_left(times, last)]]
        for begin, end in pairwise([-math.inf, *cuts, math.inf]):
            if part := stream.within(begin, end):
                yield (part.first + part.last) / 2 + travel_time, part

    def _laps(self, stream: Stream, way: Way, edges: Sequence[str]) -> int:
        if way.laps == 1:
            return 1
        lap = max(
            1.0,
            way.cycle,
            self._free_time(stream, [*edges, edges[0]]) + sum(stop.duration for stop in way.stops),
        )
        possible = max(1, math.ceil(min(MAX_LAPS, (self._end - (stream.first + stream.last) / 2) / lap)))
        if possible < way.laps:
            self.endless.add(stream.id)
        return min(way.laps, possible)

    def _free_time(self, stream: Stream, edges: Sequence[str]) -> float:
        """The seconds from the start of the first edge to the start of the last."""
        kind, movements = stream.type, self._network.movements(None)
        stretches = []
        for source, target in pairwise(edges):
            stretches.append((self._edges[source].length, self._edges[source].speed(kind.vclass)))
            for connection in movements.get(source, {}).get(target, ())[:1]:
                stretches += [(lane.length, lane.speed) for lane in connection.via]
        return sum(length / max(0.1, min(kind.max_speed, limit)) for length, limit in stretches)


def _placed(edges: list[str], stops: Sequence[Stop], index: int = 0) -> Iterator[tuple[int, Stop]]:
    """Each stop with the index of its edge. A stop behind the one before it waits for the next pass."""
    behind = -math.inf
    for stop in stops:
        position = math.inf if stop.position is None or stop.position < 0 else stop.position
        for start in (index + (position <= behind), index):
            try:
                index, behind = edges.index(stop.edge, start), position
            except ValueError:
                continue
            yield index, stop
            break
