"""Samples for the queue model: departures as the kernel's records, each vehicle with its own luck."""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.approaches import Move
from sumo_bandsync.delay.arrays import Floats, Integers, Records
from sumo_bandsync.delay.queues.layout import Layout, padded
from sumo_bandsync.delay.queues.legs import End, Itineraries, Itinerary
from sumo_bandsync.delay.queues.records import LEG, ROUTE, VEHICLE
from sumo_bandsync.delay.samples import BLOCK, Departure
from sumo_bandsync.network.trips import MODE_OF_CLASS

# Headways vary by this share either way. Otherwise a short green would pass the same whole number of vehicles
# in every cycle, and one more second would be worth nothing or everything.
HEADWAY_SPREAD = 0.35
# The deviation of a leg's time, in s, beside that of the driver's speed. Without it, plans count on passing
# in the last moment.
JITTER = 1.2
# A warped sample runs up to this many seconds early or late.
WARP = 25.0
GOLDEN_RATIO = (math.sqrt(5) - 1) / 2


class Sample(NamedTuple):
    """Vehicles, each with a speed and headways of its own, ready to be driven until `end`."""

    vehicles: Records
    routes: Records
    legs: Records
    end: float

    @property
    def size(self) -> int:
        """The number of vehicles."""
        return len(self.vehicles)

    @property
    def driven_legs(self) -> int:
        """Those of the routes that the vehicles chose last. They are the work of a run."""
        routes = self.routes[self.vehicles["route"]]
        return int((routes["end_leg"] - routes["first_leg"]).sum())

    def warped(self, random: np.random.Generator) -> "Sample":
        """The same vehicles, meeting the signals at other moments, and with gentle peaks at other times."""
        later = random.uniform(WARP, WARP + BLOCK)
        phase = random.uniform(0, 2 * np.pi)
        vehicles = self.vehicles.copy()
        vehicles["due"] += later + WARP * np.sin(2 * np.pi * vehicles["due"] / BLOCK + phase)
        return self._replace(vehicles=vehicles, end=self.end + later)


class Sampler:
    """It has a record for each distinct leg, which samples copy."""

    def __init__(self, itineraries: Itineraries, layout: Layout, accounts: Mapping[Move, int]) -> None:
        self._itineraries = itineraries
        self._accounts = accounts
        self._kinds = {leg: kind for kind, leg in enumerate(layout.movement_of)}
        self._numbered: dict[Itinerary, Integers] = {}
        self._records = np.zeros(len(self._kinds), LEG)
        self._records["movement"] = list(layout.movement_of.values())
        self._records["road"] = [layout.road_of[leg.end, leg.link] for leg in self._kinds]
        self._records["best_lanes"] = [len(leg.lanes) for leg in self._kinds]
        self._records["time"] = [leg.time for leg in self._kinds]
        self._records["loss"] = [leg.loss for leg in self._kinds]
        self._records[["storage", "rolling_storage"]] = [layout.storage_of(leg) for leg in self._kinds]
        lane_sets: dict[tuple[int, ...], int] = {}
        for leg, kind in self._kinds.items():
            lanes = tuple(layout.lanes_of(leg))
            self._records["lane_set"][kind] = lane_sets.setdefault(lanes, len(lane_sets))
            if leg.end == End.GIVE_WAY_LINE and leg.connection:
                move = (leg.connection.source, leg.connection.target)
                self._records["gap_wait"][kind] = itineraries.bottlenecks.gap_waits[move]
                self._records["joins_queue"][kind] = move in itineraries.bottlenecks.near_signals
        self.lane_sets = padded(list(lane_sets))
        """Each set of lanes that a leg may use."""

    def sample(
        self,
        departures: Sequence[Departure],
        random: np.random.Generator,
        end: float,
        weights: Mapping[str, float],
    ) -> Sample:
        """Some of the departures that the model was made for. `weights` are by mode, and 1 by default."""
        choices = [self._itineraries.of(departure) for departure in departures]
        route_counts = np.array([len(itineraries) for itineraries in choices], dtype=int)
        types = [departure.stream.type for departure in departures]
        vehicles = np.zeros(len(departures), VEHICLE)
        vehicles["weight"] = [weights.get(MODE_OF_CLASS.get(kind.vclass, ""), 1.0) for kind in types]
        vehicles["due"] = [departure.due for departure in departures]
        # SUMO inserts a vehicle at the end of a step, and gives it a moment to get going.
        vehicles["due"] += random.uniform(0, 2)
        vehicles["end_route"] = route_counts.cumsum()
        vehicles["route"] = vehicles["first_route"] = vehicles["end_route"] - route_counts

        itineraries = [itinerary for itineraries in choices for itinerary in itineraries]
        routes = self._routes(itineraries)
        mean_factors = [kind.speed_factor for kind in types]
        speed_factors = random.normal(mean_factors, [kind.speed_deviation for kind in types]).clip(0.5, 2)
        legs = self._legs(itineraries, routes, np.repeat(speed_factors, route_counts), random)
        for departure, route in zip(departures, vehicles["first_route"], strict=True):
            for halt in departure.stream.halts:
                place = itineraries[route].place_of(halt.edge)
                if place is not None:
                    legs["time"][routes["first_leg"][route] + place] += halt.dwell
        return Sample(vehicles, routes, legs, float(end))

    def _routes(self, itineraries: Sequence[Itinerary]) -> Records:
        leg_counts = np.array([len(itinerary.legs) for itinerary in itineraries], dtype=int)
        routes = np.zeros(len(itineraries), ROUTE)
        routes["end_leg"] = leg_counts.cumsum()
        routes["first_leg"] = routes["end_leg"] - leg_counts
        routes["exit_account"] = [self._accounts[itinerary.exit_account] for itinerary in itineraries]
        routes["exit_loss"] = [way.exit_loss + (0.0 if way.legs else way.start_loss) for way in itineraries]
        routes["free_time"] = [itinerary.free_time for itinerary in itineraries]
        return routes

    def _legs(
        self,
        itineraries: Sequence[Itinerary],
        routes: Records,
        speed_factors: Floats,
        random: np.random.Generator,
    ) -> Records:
        """The legs of all routes in a row. `speed_factors` are by route."""
        leg_counts = routes["end_leg"] - routes["first_leg"]
        kinds, accounts = np.concatenate([np.zeros((0, 2), int), *map(self._numbers, itineraries)]).T
        legs = self._records[kinds]
        legs["account"] = accounts
        # Multiples of the golden ratio spread more evenly than random numbers do.
        spread = (np.arange(len(legs)) * GOLDEN_RATIO + random.random()) % 1
        legs["headway_factor"] = 1 + HEADWAY_SPREAD * (2 * spread - 1)
        legs["gap_wait"] *= _gap_wait_factors(len(legs), random)

        times = legs["time"] / np.repeat(speed_factors, leg_counts)
        legs["loss"] += times * np.repeat([way.cruising_loss for way in itineraries], leg_counts)
        first_legs = routes["first_leg"][leg_counts > 0]
        legs["loss"][first_legs] += [way.start_loss for way in itineraries if way.legs]
        times += np.where(times > 0, random.normal(0, JITTER, len(legs)), 0.0)
        legs["time"] = (times + legs["loss"]).clip(0)
        return legs

    def _numbers(self, itinerary: Itinerary) -> Integers:
        """A row for each of its legs, with the leg's kind and its account."""
        if itinerary not in self._numbered:
            kinds = [self._kinds[leg] for leg in itinerary.legs]
            accounts = [self._accounts[account] for account in itinerary.accounts]
            self._numbered[itinerary] = np.array([kinds, accounts], dtype=int).T
        return self._numbered[itinerary]


def _gap_wait_factors(count: int, random: np.random.Generator) -> Floats:
    """With a mean of 1. Half of the drivers find a gap at once, and the others' waits are exponential."""
    return np.where(random.random(count) < 0.5, 0.0, random.exponential(2.0, count))
