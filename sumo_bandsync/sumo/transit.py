"""The way of a bus line through its signals, with the time that it spends at stops."""

from dataclasses import dataclass, replace
from itertools import pairwise

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.network.corridor import Corridor, Direction, Piece
from sumo_bandsync.network.directions import direction, trimmed
from sumo_bandsync.network.roads import Path, Roads
from sumo_bandsync.sumo import xml
from sumo_bandsync.sumo.demand_files import VEHICLES
from sumo_bandsync.sumo.departures import depart_time, departures
from sumo_bandsync.sumo.scenario import Scenario

USUAL_DWELL = 20.0
# Braking at 4 m/s² and pulling away at 1.2 m/s², SUMO's bus, loses this many seconds per m/s of speed.
STOPPING_LOSS = 1 / (2 * 4.0) + 1 / (2 * 1.2)


@dataclass(frozen=True)
class Halt:
    edge: str
    position: float | None
    dwell: float


def bus_paths(scenario: Scenario, line: str) -> list[Corridor]:
    """One path for each route of the line that passes two signals. Its flow is in buses per hour."""
    roads, inputs = scenario.roads("bus"), scenario.inputs
    paths: dict[Path, Corridor] = {}
    counts: dict[Path, float] = {}
    runs = _LineReader(scenario, line).runs
    span = max(900.0, (inputs.end or max(last for *_, last in runs)) - inputs.clock.begin)
    for edges, halts, count, _ in runs:
        if len(edges) == 2 and edges[1] not in roads.onward.get(edges[0], ()):
            edges = _routed(roads, [edges[0], *(halt.edge for halt in halts), edges[1]])
        if any(target not in roads.onward.get(source, ()) for source, target in pairwise(edges)):
            raise InputError(
                f"`buses`: the route of line {line!r} is not open to buses all the way. Repair it "
                "with duarouter."
            )
        if len(roads.signals_on(edges)) > 1:
            path = trimmed(roads, edges)
            counts[path] = counts.get(path, 0.0) + count * 3600 / span
            paths.setdefault(
                path, Corridor(line, _halting(direction(roads, path), halts), Direction(), "bus")
            )
    if not paths:
        raise InputError(
            f"`buses`: line {line!r} passes fewer than two signals, so it has no band. Choose another line."
        )
    return [replace(bus, outbound=bus.outbound.carrying(counts[path])) for path, bus in paths.items()]


def _routed(roads: Roads, waypoints: list[str]) -> Path:
    path: Path = (waypoints[0],)
    for edge in waypoints[1:]:
        leg = roads.cheapest([path[-1]], [], edge.__eq__) if path[-1] in roads.edges else None
        path += leg[1:] if leg else (edge,)
    return path


def _halting(way: Direction, halts: list[Halt]) -> Direction:
    pieces = list(way.pieces)
    for halt in halts:
        for piece in (piece for piece in way.pieces if piece.edge == halt.edge):
            along = piece.length if halt.position is None else halt.position % (piece.length + 0.01)
            # Just short of the edge's end, so that a stop at the stop line counts before it.
            position = piece.start + min(along, piece.length - 0.1)
            pieces.append(Piece(position, 0.0, piece.limit, halt.dwell + STOPPING_LOSS * piece.limit))
    return replace(way, pieces=tuple(pieces))


class _LineReader:
    def __init__(self, scenario: Scenario, line: str) -> None:
        inputs = scenario.inputs
        self.stops: dict[str, Halt] = {}
        self.routes: dict[str, tuple[Path, list[Halt]]] = {}
        self.runs: list[tuple[Path, list[Halt], float, float]] = []
        """The edges (or just the two ends), halts, buses and last departure of each vehicle or flow."""
        known = set()
        for path in (*inputs.additional, *inputs.routes):
            for element in xml.elements(path, {"busStop", "trainStop", "route", *VEHICLES}):
                if element.tag in ("busStop", "trainStop"):
                    self.stops[xml.text(element, "id")] = self._halt(element)
                elif element.tag == "route":
                    self.routes[element.get("id", "")] = (
                        tuple(element.get("edges", "").split()),
                        self._halts(element),
                    )
                else:
                    known.add(element.get("line"))
                    if line in (element.get("line"), element.get("id")):
                        start = depart_time(element, inputs.clock.begin) or inputs.clock.begin
                        count, _, last, _ = departures(
                            element, start, (inputs.clock.begin, inputs.end or 1e12), inputs.end
                        )
                        edges, halts = self._way(element)
                        self.runs.append((edges, halts + self._halts(element), count, last))
        if not self.runs:
            raise unknown("bus line", line, filter(None, known), "`buses`")

    def _way(self, vehicle: xml.Element) -> tuple[Path, list[Halt]]:
        inner = vehicle.find("route")
        name = vehicle.get("route") if inner is None else inner.get("id", "")
        if name in self.routes:
            return self.routes[name]
        return (xml.text(vehicle, "from"), xml.text(vehicle, "to")), []

    def _halts(self, element: xml.Element) -> list[Halt]:
        return [
            replace(
                self.stops.get(stop.get("busStop", stop.get("trainStop"))) or self._halt(stop),
                dwell=xml.number(stop, "duration", USUAL_DWELL, least=0),
            )
            for stop in element.iterchildren("stop")
        ]

    @staticmethod
    def _halt(element: xml.Element) -> Halt:
        edge = element.get("edge") or element.get("lane", "").rpartition("_")[0]
        return Halt(edge, None if element.get("endPos") is None else xml.number(element, "endPos"), 0.0)
