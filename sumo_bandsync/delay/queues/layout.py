"""The lanes and movements that a demand uses, as the kernel's records."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from sumo_bandsync.delay import capacity
from sumo_bandsync.delay.arrays import Integers
from sumo_bandsync.delay.queues.legs import End, Itineraries, Leg
from sumo_bandsync.delay.queues.records import LANE, MOVEMENT, NEVER, ROAD, Record
from sumo_bandsync.delay.samples import Departure
from sumo_bandsync.network.demand import VehicleType
from sumo_bandsync.network.network import Connection

# Moving vehicles roll through a short link without a gap. Fewer places would throttle them.
ROLLING_STORAGE = 3.0
# The seconds between vehicles where nothing but a full lane ahead holds them.
ROLLING_HEADWAY = 1.5

LaneKey = tuple[End, str, int]


class Layout:
    """A movement is a way out of a link. Lanes and movements are numbered through the whole network."""

    def __init__(
        self,
        itineraries: Itineraries,
        departures: Iterable[Departure],
        signals: Sequence[str],
        most_links: int,
    ) -> None:
        self._itineraries = itineraries
        self._signals = {signal: index for index, signal in enumerate(signals)}
        self._lanes: dict[LaneKey, int] = {}
        self.movement_of: dict[Leg, int] = {}
        self.examples: list[Leg] = []
        """A leg of each movement."""
        users = self._count(departures)
        self._vehicles = vehicles = self._number(users)

        self.lanes = np.zeros(len(self._lanes), LANE)
        self._set_inside_lanes(vehicles)
        self.movements = np.zeros(len(self.examples), MOVEMENT)
        for movement, leg, vehicle in zip(self.movements, self.examples, vehicles, strict=True):
            self._describe(movement, leg, vehicle)
        self._find_foes(most_links)
        self._number_roads()

    def lanes_of(self, leg: Leg) -> list[int]:
        """The numbers of the lanes that the leg may use, the spare ones last."""
        return [self._lanes[leg.end, leg.link, lane] for lane in leg.lanes + leg.spare_lanes]

    def storage_of(self, leg: Leg) -> tuple[float, float]:
        """The vehicles that one of its lanes holds while its queue stands, and while it moves."""
        if leg.end == End.INSIDE:
            return NEVER, NEVER
        places = leg.length / self._vehicles[self.movement_of[leg]].space
        if leg.merges:  # A driver who gives way waits for a whole place.
            whole_places = max(1.0, places // 1)
            return whole_places, whole_places
        # The last vehicle needs only part of its place, but in a turn bay it must leave the next lane clear.
        storage = max(1.0, round(places) if leg.widens else places + 0.5)
        return storage, max(ROLLING_STORAGE, storage)

    def _count(self, departures: Iterable[Departure]) -> dict[VehicleType, Counter[Leg]]:
        """How often each type drives each leg."""
        users: dict[VehicleType, Counter[Leg]] = defaultdict(Counter)
        for departure in departures:
            for itinerary in self._itineraries.of(departure):
                users[departure.stream.type].update(itinerary.legs)
        return users

    def _number(self, users: Mapping[VehicleType, Counter[Leg]]) -> list[VehicleType]:
        """Number the lanes and movements. Returns the mean vehicle of each movement."""
        numbers: dict[tuple[object, ...], int] = {}
        mixes: list[Counter[VehicleType]] = []
        for vehicle, counts in users.items():
            for leg, count in counts.items():
                turn = leg.connection
                way_out = (turn.target, turn.link) if turn and leg.end != End.BAYS else (leg.enters_standing,)
                movement = numbers.setdefault((leg.end, leg.link, *way_out), len(numbers))
                if movement == len(mixes):
                    mixes.append(Counter())
                    self.examples.append(leg)
                self.movement_of[leg] = movement
                mixes[movement][vehicle] += count
                for lane in leg.lanes + leg.spare_lanes:
                    self._lanes.setdefault((leg.end, leg.link, lane), len(self._lanes))
        return [capacity.mean_type(list(mix.items())) for mix in mixes]

    def _number_roads(self) -> None:
        lanes_of_road: dict[tuple[End, str], list[int]] = defaultdict(list)
        for (end, link, _), lane in self._lanes.items():
            lanes_of_road[end, link].append(lane)
        self.road_of = {road: number for number, road in enumerate(lanes_of_road)}
        self.road_lanes = padded(list(lanes_of_road.values()))
        self.roads = np.zeros(len(self.road_of), ROAD)
        edges = self._itineraries.network.edges
        for leg, vehicle in zip(self.examples, self._vehicles, strict=True):
            if leg.edges:
                edge = edges[leg.edges[-1]]
                road = self.roads[self.road_of[leg.end, leg.link]]
                road["edge_time"] = edge.length / edge.speed()
                road["place_time"] = vehicle.space / edge.speed()

    def _set_inside_lanes(self, vehicles: Sequence[VehicleType]) -> None:
        self.lanes["inside"] = -1
        for leg, movement in self.movement_of.items():
            if leg.end == End.INSIDE and leg.connection:
                for lane in leg.lanes:
                    approach = self.lanes[self._lanes[_stop_line_lane(leg.link, lane)]]
                    approach["inside"] = self._lanes[End.INSIDE, leg.link, lane]
                    approach["inside_places"] = leg.connection.via[0].length // vehicles[movement].space

    def _describe(self, movement: Record, leg: Leg, vehicle: VehicleType) -> None:
        network, step = self._itineraries.network, self._itineraries.step
        turn = leg.connection
        movement["signal"] = movement["link"] = -1
        movement["headway"] = ROLLING_HEADWAY
        movement["gap"] = movement["rolling_headway"] = NEVER
        if turn is None:
            movement["headway"] = capacity.entry_headway(vehicle, leg.enters_standing, step)
            return
        movement["restart"] = capacity.acceleration_loss(network, turn, vehicle)
        saturation_headway = capacity.saturation_headway(network, turn, vehicle, step)
        if leg.end == End.BAYS:
            movement["headway"] = saturation_headway
            movement["rolling_headway"] = ROLLING_HEADWAY
            return
        if leg.end == End.GIVE_WAY_LINE:
            movement["headway"] = max(capacity.follow_up_time(vehicle, step), saturation_headway)
            movement["gap"] = capacity.critical_gap(turn, vehicle)
            return
        movement["signal"] = self._signals[turn.signal or ""]
        movement["gap"] = capacity.critical_gap(turn, vehicle)
        if leg.end == End.STOP_LINE:
            movement["link"] = turn.link
            movement["headway"] = saturation_headway
            movement["lost_time"] = capacity.start_up_lost_time(vehicle)

    def _find_foes(self, most_links: int) -> None:
        lanes_of_link: dict[tuple[str, int], set[int]] = defaultdict(set)
        signal_lanes = []
        for signal in self._signals:
            lanes = set()
            for connection in self._itineraries.network.controlled[signal]:
                lane = self._lanes.get(_stop_line_lane(connection.source, connection.source_lane))
                if lane is not None:
                    lanes_of_link[signal, connection.link].add(lane)
                    lanes.add(lane)
                    self.lanes[lane]["link"] = connection.link
            signal_lanes.append(sorted(lanes))
        self.signal_lanes = padded(signal_lanes)
        lanes_before_bays: dict[str, set[int]] = defaultdict(set)
        for leg in self.movement_of:
            if leg.end == End.BAYS and leg.connection and leg.connection.signal in self._signals:
                lanes_before_bays[leg.connection.source].update(self.lanes_of(leg))
        for signal in self._signals:
            for connection in self._itineraries.network.controlled[signal]:
                lanes_of_link[signal, connection.link] |= lanes_before_bays[connection.source]

        self.gap_margins = np.full((len(self.movements), most_links), -1.0)
        foe_lanes = []
        for movement, leg in enumerate(self.examples):
            foes: set[int] = set()
            turn = leg.connection
            if turn and self._looks_for_gaps(leg, turn):
                for foe in self._itineraries.network.controlled[turn.signal or ""]:
                    if foe.link in turn.yields_to and foe.link < most_links:
                        merges = (foe.target, foe.target_lane) == (turn.target, turn.target_lane)
                        self.gap_margins[movement, foe.link] = capacity.MERGING_MARGIN if merges else 0.0
                        foes |= lanes_of_link[turn.signal or "", foe.link]
            foe_lanes.append(sorted(foes))
        self.foe_lanes = padded(foe_lanes)

    def _looks_for_gaps(self, leg: Leg, turn: Connection) -> bool:
        return leg.end == (End.INSIDE if self._itineraries.waits_inside(turn) else End.STOP_LINE)


def _stop_line_lane(edge: str, lane: int) -> LaneKey:
    return End.STOP_LINE, f"{edge} {edge}", lane


def padded(rows: Sequence[Sequence[int]]) -> Integers:
    """The rows as a table, filled up with -1."""
    table = np.full((len(rows), max([1, *map(len, rows)])), -1, dtype=np.int64)
    for index, row in enumerate(rows):
        table[index, : len(row)] = row
    return table
