"""A route as the queue model drives it: a leg for each link, at whose end a vehicle may have to wait."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from itertools import pairwise

from sumo_bandsync.delay.approaches import GIVING_WAY, Approach, Move, RouteCutter, Turns
from sumo_bandsync.delay.capacity import cruising_loss
from sumo_bandsync.delay.queues.bottlenecks import Bottlenecks
from sumo_bandsync.delay.samples import Departure
from sumo_bandsync.network.demand import Route, VehicleType
from sumo_bandsync.network.network import Connection, Network

# Lanes that open less than this many seconds before the stop line are turn bays, which a queue can block.
LONGEST_BAY = 10.0
# The metres of queue that a junction inside a link holds.
JUNCTION_LENGTH = 5.0
# SUMO's drivers approach a give-way line so that they can stop within 4.5 m. That is this speed, in m/s.
GIVE_WAY_SPEED = 6.4
ELSEWHERE: Move = ("", "")
"""The account of the routes that meet no signal."""


class End(Enum):
    """What a leg ends at."""

    ENTRY = auto()
    """The first edge of a route, which vehicles enter one at a time."""
    BAYS = auto()
    STOP_LINE = auto()
    INSIDE = auto()
    """The place inside a junction where a permitted turn waits for a gap."""
    GIVE_WAY_LINE = auto()


@dataclass(frozen=True, eq=False, slots=True)
class Leg:
    """The way along one link. Routes that share it, and the way ahead, share this object."""

    end: End
    link: str
    """Legs that end alike and have the same link share its lanes."""
    lanes: tuple[int, ...]
    connection: Connection | None = None
    """The turn that it leads to."""
    edges: Route = ()
    spare_lanes: tuple[int, ...] = ()
    """Those that its drivers take only to pass a queue."""
    length: float = 0.0
    time: float = 0.0
    """Seconds at the limit."""
    loss: float = 0.0
    """Seconds more, for slowing down at the junctions on the way."""
    widens: bool = False
    """Its lanes are fed by a single one."""
    merges: bool = False
    """It begins at a give-way line, so it gets only the room that the main road's queue leaves."""
    enters_standing: bool = False


@dataclass(frozen=True, eq=False, slots=True)
class Itinerary:
    """The legs of a route, for one kind of vehicle."""

    legs: list[Leg]
    accounts: list[Move]
    """For each leg, the movement at a signal that its delay is charged to."""
    exit_account: Move
    """For the road after the last signal: its first edge and "", or else `ELSEWHERE`."""
    exit_loss: float
    """The seconds lost after the last leg."""
    start_loss: float
    """The seconds lost by entering at rest."""
    cruising_loss: float
    """The share of the time at the limit that dawdling adds."""
    free_time: float
    """What a driver who chooses a route expects it to take in the empty network, in s."""

    def place_of(self, edge: str) -> int | None:
        """That of the first leg along this edge. None for an edge after the last leg."""
        return next((place for place, leg in enumerate(self.legs) if edge in leg.edges), None)


class Itineraries:
    """Works out each itinerary once."""

    def __init__(
        self,
        network: Network,
        signals: Collection[str],
        permitted: Collection[tuple[str, int]],
        bottlenecks: Bottlenecks,
        step: float,
    ) -> None:
        """`permitted` has each signal and link that may show a green on which it must give way."""
        self.network = network
        self.permitted = permitted
        self.bottlenecks = bottlenecks
        self.step = step
        self.cutter = RouteCutter(network, signals, bottlenecks.give_way_lines)
        self.signal_of_account: dict[Move, str | None] = {ELSEWHERE: None}
        self._itineraries: dict[
            tuple[Route, tuple[Route, ...], VehicleType, bool, bool], list[Itinerary]
        ] = {}
        self._legs: dict[Approach, list[Leg]] = {}
        self._entries: dict[tuple[str, int, bool], Leg] = {}
        self._lane_count = cache(lambda edge, vclass: network.edges[edge].lane_count(vclass))
        self._slowing: dict[tuple[Move, int], float] = {}

    def of(self, departure: Departure) -> list[Itinerary]:
        """That of the vehicle's route, and then those of its detours."""
        _, route, stream, detours = departure
        driver = (stream.type, stream.starts_standing, stream.enters_any_lane)
        itineraries = self._itineraries.get((route, detours, *driver))
        if itineraries is None:
            itineraries = [self._itinerary(way, *driver) for way in (route, *detours)]
            self._itineraries[route, detours, *driver] = itineraries
        return itineraries

    def _itinerary(self, route: Route, vehicle: VehicleType, standing: bool, any_lane: bool) -> Itinerary:
        turns = self.cutter.turns(vehicle)
        legs = []
        if route[0] in self.bottlenecks.entries:
            lane_count = self.network.edges[route[0]].lane_count() if any_lane else 1
            legs.append(self._entry(route[0], max(1, lane_count), standing))
        accounts: list[Move] = []
        exit_account = ELSEWHERE
        passed = 0
        for approach in self.cutter.cut(route, turns):
            if approach not in self._legs:
                self._legs[approach] = list(self._legs_of(approach))
            legs += self._legs[approach]
            passed += len(approach.edges)
            if approach.signal:
                accounts += [approach.move] * (len(legs) - len(accounts))
                exit_account = (approach.move[1], "")
                self.signal_of_account[approach.move] = self.signal_of_account[exit_account] = approach.signal
        accounts += [exit_account] * (len(legs) - len(accounts))

        dawdling = cruising_loss(vehicle, turns.speed(route[len(route) // 2]), self.step)
        exit_loss = dawdling * sum(turns.edge_times(route[passed:]))
        exit_loss += self._slowing_loss(route[max(0, passed - 1) :], turns)
        speed = min(vehicle.max_speed, turns.speed(route[0]))
        start_loss = speed / (2 * max(vehicle.acceleration, 0.1)) if standing else 0.0
        free_time = sum(turns[move].routing_time for move in pairwise(route))
        return Itinerary(legs, accounts, exit_account, exit_loss, start_loss, dawdling, free_time)

    def _entry(self, edge: str, lane_count: int, standing: bool) -> Leg:
        entry = Leg(End.ENTRY, edge, tuple(range(lane_count)), enters_standing=standing)
        return self._entries.setdefault((edge, lane_count, standing), entry)

    def _legs_of(self, approach: Approach) -> Iterator[Leg]:
        """One to the stop line. Before it may come one to the turn bays, and after it one inside."""
        in_lane = (way for way in approach.connections if way.source_lane in approach.lanes)
        connection = next(in_lane, approach.connections[0])
        bay = self._start_of_bays(approach) if approach.signal else 0
        if bay:
            yield self._stretch(approach, End.BAYS, connection, 0, bay)
        end = End.STOP_LINE if approach.signal else End.GIVE_WAY_LINE
        yield self._stretch(approach, end, connection, bay, len(approach.edges))
        if self.waits_inside(connection):
            yield Leg(End.INSIDE, connection.source, approach.lanes, connection)

    def waits_inside(self, connection: Connection) -> bool:
        """Whether the turn may be permitted, and then has a place to wait inside the junction."""
        return len(connection.via) > 1 and (connection.signal, connection.link) in self.permitted

    def _start_of_bays(self, approach: Approach) -> int:
        """The place of the first edge that has all the lanes of the stop line. 0 if there are no bays."""
        widths = [self._lane_count(edge, approach.turns.vclass) for edge in approach.edges]
        bay = len(widths) - 1
        while bay > 0 and widths[bay - 1] >= widths[-1]:
            bay -= 1
        return bay if sum(approach.edge_times[bay:]) < LONGEST_BAY else 0

    def _stretch(self, approach: Approach, end: End, connection: Connection, first: int, beyond: int) -> Leg:
        turns, edges = approach.turns, approach.edges[first:beyond]
        way = approach.edges + approach.ahead
        before = way[first - 1 : first] if first else approach.behind
        merges = before + edges[:1] in self.bottlenecks.give_way_lines
        length = sum(self.network.edges[edge].length for edge in edges)
        has_one_feeder = first > 0 and len(turns.best_lanes(way[first - 1 :])) == 1
        return Leg(
            end,
            f"{edges[-1]} {connection.source}",
            turns.best_lanes(way[beyond - 1 :]),
            connection,
            edges,
            turns.spare_lanes(way[beyond - 1 :]),
            length=length if merges else length + JUNCTION_LENGTH * (len(edges) - 1),
            time=sum(approach.edge_times[first:beyond]),
            loss=self._slowing_loss(before + edges, turns),
            widens=has_one_feeder,
            merges=merges,
        )

    def _slowing_loss(self, route: Route, turns: Turns) -> float:
        """The seconds lost at the junctions between these edges by a vehicle that meets no queue."""
        lost = 0.0
        for move in pairwise(route):
            key = (move, id(turns))
            if key not in self._slowing:
                self._slowing[key] = self._loss_at(move, turns)
            lost += self._slowing[key]
        return lost

    def _loss_at(self, move: Move, turns: Turns) -> float:
        before, after = turns.speed(move[0]), turns.speed(move[1])
        slowest = min(before, after)
        for connection in turns[move].connections[:1]:
            slowest = min([slowest, *(lane.speed for lane in connection.via)])
            if connection.signal is None and connection.state in GIVING_WAY:
                slowest = 0.0 if connection.state in "sw" else min(slowest, GIVE_WAY_SPEED)
        vehicle = VehicleType.of_class(turns.vclass)
        braking = (before - slowest) ** 2 / (2 * vehicle.deceleration * before)
        accelerating = (after - slowest) ** 2 / (2 * vehicle.acceleration * after)
        if move in self.bottlenecks.give_way_lines:
            return braking + accelerating
        return braking + accelerating + self.bottlenecks.gap_waits.get(move, 0.0)
