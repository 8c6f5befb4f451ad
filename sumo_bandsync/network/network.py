"""The road network, reduced to what corridors and flow models need."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

CAR = "passenger"
# SUMO's default, in m.
LANE_WIDTH = 3.2

VEHICLE_CLASSES = (
    *(CAR, "bicycle", "tram", "bus", "truck", "taxi", "coach", "delivery", "trailer", "motorcycle", "moped"),
    *("scooter", "wheelchair", "private", "emergency", "authority", "army", "vip", "hov", "evehicle"),
    *("rail_urban", "rail", "rail_electric", "rail_fast", "subway", "cable_car", "custom1", "custom2"),
)

Point = tuple[float, float]


@dataclass(frozen=True, slots=True)
class Lane:
    length: float
    speed: float
    allow: frozenset[str] | None
    disallow: frozenset[str]
    width: float = LANE_WIDTH
    stop_offset: float = 0.0
    """The metres before its end at which some vehicles must stop, as behind a bike box."""

    def allows(self, vehicle_class: str) -> bool:
        if self.allow is not None:
            return vehicle_class in self.allow or "all" in self.allow
        return vehicle_class not in self.disallow and "all" not in self.disallow


@dataclass(frozen=True, slots=True)
class Edge:
    id: str
    source: str
    target: str
    name: str
    priority: int
    lanes: tuple[Lane, ...]
    shape: tuple[Point, ...]
    class_limits: tuple[tuple[str, float], ...] = ()
    """The limits, in m/s, that its road type sets for single classes of vehicle."""

    @property
    def length(self) -> float:
        return self.lanes[0].length

    def speed(self, vehicle_class: str = CAR) -> float:
        """The limit on the fastest lane open to the class."""
        for name, limit in self.class_limits:
            if name == vehicle_class:
                return limit
        return max(lane.speed for lane in [x for x in self.lanes if x.allows(vehicle_class)] or self.lanes)

    def lane_count(self, vehicle_class: str = CAR) -> int:
        return sum(lane.allows(vehicle_class) for lane in self.lanes)


@dataclass(frozen=True, slots=True)
class Connection:
    source: str
    target: str
    source_lane: int
    target_lane: int
    turn: str
    """SUMO's direction: s, l, r, L, R, or t and T for turning round."""
    via: tuple[Lane, ...]
    """The internal lanes across the junction."""
    signal: str | None = None
    link: int = -1
    second_link: int = -1
    """The link of a second stop line, at the end of the first internal lane."""
    yields_to: tuple[int, ...] = ()
    """The links of the same signal that have priority when this one shows `g`."""
    state: str = "M"
    """SUMO's right of way without a working signal: M has priority, m gives way, = yields to the right, s
    is a stop sign, w an all-way stop and Z a zipper. Under a signal that is off, O has priority, o not."""
    gives_way_to: tuple[tuple[str, str], ...] = ()
    """The (edge, next edge) turns that have priority over it wherever no signal is working."""


RightOfWay = list[tuple[tuple[int, ...], str]]
"""For each way across a junction, its signal links, and SUMO's bits for its foes (the first way last)."""
Movements = Mapping[str, Mapping[str, tuple[Connection, ...]]]


@dataclass(frozen=True)
class Network:
    edges: Mapping[str, Edge]
    connections: tuple[Connection, ...]
    crossings: Mapping[str, Mapping[int, float]]
    """Signal, then link, to the length of the longest pedestrian crossing that the link guards."""
    lefthand: bool = False
    right_of_way: Mapping[str, list[RightOfWay]] = field(default_factory=dict)
    """Signal to the table of each of its junctions."""
    roundabouts: tuple[frozenset[str], ...] = ()
    """The edges of each roundabout that the network declares."""
    parameters: Mapping[str, str] = field(default_factory=dict, repr=False)
    """The `bandsync.` parameters of all junctions, in which an import keeps its file's names and timing."""
    _movements: dict[str, Movements] = field(default_factory=dict, repr=False, compare=False)

    def movements(self, vehicle_class: str | None = CAR) -> Movements:
        """Edge, then next edge, to the connections open to the class. None stands for any class."""
        key = vehicle_class or ""
        if key not in self._movements:
            found: dict[str, dict[str, tuple[Connection, ...]]] = {}
            for connection in self.connections:
                source = self.edges[connection.source].lanes[connection.source_lane]
                target = self.edges[connection.target].lanes[connection.target_lane]
                if not key or all(lane.allows(key) for lane in (source, target, *connection.via)):
                    onward = found.setdefault(connection.source, {})
                    onward[connection.target] = (*onward.get(connection.target, ()), connection)
            self._movements[key] = found
        return self._movements[key]

    def opposite(self, edge: str) -> Sequence[str]:
        """The edges that run the other way between the same two junctions."""
        return self._between.get((self.edges[edge].target, self.edges[edge].source), ())

    def is_one_way(self, edge: str) -> bool:
        """Whether no edge that is open to cars runs the other way."""
        return not any(self.edges[name].lane_count() for name in self.opposite(edge))

    @cached_property
    def _between(self) -> Mapping[tuple[str, str], list[str]]:
        found: dict[tuple[str, str], list[str]] = {}
        for edge in self.edges.values():
            found.setdefault((edge.source, edge.target), []).append(edge.id)
        return found

    def foes(self, signal: str) -> frozenset[tuple[int, int]]:
        """The ordered pairs of the signal's links whose ways cross or merge, crossings included."""
        pairs = {
            (one, other)
            for table in self.right_of_way.get(signal, ())
            for own, bits in table
            for (others, _), bit in zip(table, reversed(bits), strict=False)
            if bit == "1"
            for one in own
            for other in others
            if one != other and min(one, other) >= 0
        }
        return frozenset(pairs | {(other, one) for one, other in pairs})

    def paths_across(self, signal: str) -> dict[int, float]:
        """For each vehicle link of the signal, the metres from its stop line across the junction."""
        paths: dict[int, float] = {}
        for connection in self.controlled.get(signal, ()):
            lengths = [lane.length for lane in connection.via]
            if not lengths:
                # Without internal lanes, the edges' shapes still end at the junction's border.
                stop_line = self.edges[connection.source].shape[-1]
                lengths = [math.dist(stop_line, self.edges[connection.target].shape[0])]
            for link, metres in ((connection.link, sum(lengths)), (connection.second_link, sum(lengths[1:]))):
                if link >= 0:
                    paths[link] = max(metres, paths.get(link, 0.0))
        return paths

    @cached_property
    def merges(self) -> frozenset[str]:
        """The edges that cars enter from several others, at a junction without signals."""
        turns = (own[0] for targets in self.movements().values() for own in targets.values())
        entries = Counter(turn.target for turn in turns if turn.signal is None)
        return frozenset(edge for edge, count in entries.items() if count > 1)

    @cached_property
    def feeders(self) -> Mapping[tuple[str, int], list[Connection]]:
        """Edge and lane to the connections that enter it without a signal, other than by turning round."""
        found: dict[tuple[str, int], list[Connection]] = {}
        for connection in self.connections:
            if connection.signal is None and connection.turn not in "tT":
                found.setdefault((connection.target, connection.target_lane), []).append(connection)
        return found

    @cached_property
    def controlled(self) -> Mapping[str, list[Connection]]:
        """Signal to the vehicle connections that it controls."""
        found: dict[str, list[Connection]] = {}
        for connection in self.connections:
            if connection.signal is not None:
                found.setdefault(connection.signal, []).append(connection)
        return found
