"""The queue model of one network and demand: it makes samples of vehicles, and runs plans on them."""

import copy
import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.arrays import Floats, Integers, Records
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.queues import kernel
from sumo_bandsync.delay.queues.bottlenecks import Bottlenecks
from sumo_bandsync.delay.queues.layout import Layout, padded
from sumo_bandsync.delay.queues.legs import End, Itineraries, Itinerary
from sumo_bandsync.delay.queues.records import COLUMNS, CONTROLLER, DELAY, LEG, RING, VEHICLE, WEIGHTED_DELAY
from sumo_bandsync.delay.ring_table import RingTable
from sumo_bandsync.delay.samples import BLOCK, Departure
from sumo_bandsync.delay.stage_table import GREEN, YIELD, StageTable
from sumo_bandsync.network.network import Network
from sumo_bandsync.network.trips import MODE_OF_CLASS

# Headways vary by this share either way. Otherwise a short green would pass the same whole number of vehicles
# in every cycle, and one more second would be worth nothing or everything.
HEADWAY_SPREAD = 0.35
# The deviation of a leg's time, in s, beside that of the driver's speed. Without it, plans count on passing
# in the last moment.
JITTER = 1.2
# Where the road widens, this share of drivers takes the nearest lane that will do, however long its queue.
NEAREST_LANE = 0.85
# Two signals are neighbours if they share this much of the traffic that either exchanges with others.
NEIGHBOUR_SHARE = 0.05
# A warped sample runs up to this many seconds early or late.
WARP = 25.0
GOLDEN_RATIO = (math.sqrt(5) - 1) / 2


class Sample(NamedTuple):
    """Vehicles, each with a speed and headways of its own, ready to be driven until `end`."""

    vehicles: Records
    legs: Records
    end: float
    size: int
    """The number of departures, with those that meet no queue, which are not among `vehicles`."""
    fixed_totals: Floats
    """What they lose whatever the signals do."""

    def warped(self, random: np.random.Generator) -> "Sample":
        """The same vehicles, meeting the signals at other moments, and with gentle peaks at other times."""
        later = random.uniform(WARP, WARP + BLOCK)
        phase = random.uniform(0, 2 * np.pi)
        vehicles = self.vehicles.copy()
        vehicles["due"] += later + WARP * np.sin(2 * np.pi * vehicles["due"] / BLOCK + phase)
        return self._replace(vehicles=vehicles, end=self.end + later)


class QueueModel:
    """It keeps its totals by account: a movement at a signal, or the road after a route's last signal.

    A run works in place on the model and its sample, so they serve one thread at a time.
    """

    def __init__(
        self,
        network: Network,
        signals: Sequence[str],
        table: StageTable,
        ring_table: RingTable,
        owners: Integers,
        draws: Sequence[Sequence[Departure]],
        *,
        step: float,
        patience: float,
    ) -> None:
        """It covers the routes of `draws`. `owners` has the index of the signal of each row of `table`.

        `patience` is the time, in s, after which SUMO teleports a vehicle that stands.
        """
        self.table = table
        self.patience = patience
        rows, links = np.nonzero((table.lights == YIELD).any(axis=1))
        permitted = {(signals[owners[row]], int(link)) for row, link in zip(rows, links, strict=True)}
        self._itineraries = Itineraries(network, signals, permitted, Bottlenecks(network, draws, step), step)
        departures = [departure for draw in draws for departure in draw]
        self.layout = Layout(self._itineraries, departures, signals, table.lights.shape[2])
        self.movements = self.layout.movements

        indices = {signal: index for index, signal in enumerate(signals)}
        signal_of_account = self._itineraries.signal_of_account
        self.accounts = {account: index for index, account in enumerate(signal_of_account)}
        self.account_signals = np.array([indices.get(name or "", -1) for name in signal_of_account.values()])
        """The index of the signal that each account belongs to, or -1."""
        self.neighbours = self._find_neighbours(departures, len(signals))
        """For each signal, those that it shares traffic with, the busiest first."""
        self._tabulate_legs()
        self._controllers = np.zeros(len(signals), CONTROLLER)
        lights = np.concatenate([table.lights, ring_table.lights], axis=1)
        rings = np.zeros((len(signals), 2), RING)
        is_protected = (table.lights == GREEN).any(axis=1)
        self._signals = (self._controllers, rings, lights, table.responses, ring_table.phases, is_protected)
        size = 2 ** math.ceil(math.log2(max(2, len(self.layout.lanes))))
        self._events = (np.zeros(size), np.zeros(2 * size, np.int64))

    def run(self, plan: Candidate, sample: Sample) -> Floats:
        """The totals of all vehicles, by account and by the columns that `records` names."""
        layout, table = self.layout, self.table
        totals = sample.fixed_totals.copy()
        roads = (layout.lanes, self.movements, self._lane_sets, layout.foe_lanes, layout.yields_to)
        kernel.simulate(
            (*roads, layout.signal_lanes, sample.vehicles, sample.legs),
            (*self._signals, plan.durations),
            self._events,
            (plan.sequences, table.stage_counts, plan.is_free, plan.starts),
            sample.end,
            self.patience,
            totals,
        )
        return totals

    def by_signal(self, values: Floats) -> Floats:
        """The sums of the accounts' values. Those of no signal are left out."""
        return np.bincount(self.account_signals + 1, values, len(self._controllers) + 1)[1:].astype(float)

    def with_drivers(
        self, headway_factors: Floats | float, gap_factors: Floats | float, extra_lost_time: float = 0.0
    ) -> "QueueModel":
        """The model with these factors, for all movements or for each, on its headways and gaps."""
        changed = copy.copy(self)
        changed.movements = self.movements.copy()
        changed.movements["headway"] *= np.where(changed.movements["link"] >= 0, headway_factors, 1.0)
        changed.movements["gap"] *= gap_factors
        changed.movements["lost_time"] += extra_lost_time
        return changed

    def sample(
        self,
        departures: Sequence[Departure],
        random: np.random.Generator,
        end: float,
        weights: Mapping[str, float],
    ) -> Sample:
        """Some of the departures that the model was made for. `weights` are by mode, and 1 by default."""
        itineraries = [self._itineraries.of(departure) for departure in departures]
        modes = (MODE_OF_CLASS.get(departure.stream.type.vclass, "") for departure in departures)
        vehicles = np.zeros(len(departures), VEHICLE)
        vehicles["weight"] = [weights.get(mode, 1.0) for mode in modes]
        vehicles["due"] = [departure.due for departure in departures]
        # SUMO inserts a vehicle at the end of a step, and gives it a moment to get going.
        vehicles["due"] += random.uniform(0, 2)
        vehicles["exit_account"] = [self.accounts[itinerary.exit_account] for itinerary in itineraries]
        leg_counts = np.array([len(itinerary.legs) for itinerary in itineraries], dtype=int)
        vehicles["last_leg"] = leg_counts.cumsum() - 1
        vehicles["first_leg"] = leg_counts.cumsum() - leg_counts
        legs, losses = self._legs(departures, itineraries, vehicles, random)

        accounts = np.concatenate([legs["account"], vehicles["exit_account"]])
        exit_losses = [way.exit_loss if way.legs else way.exit_loss + way.start_loss for way in itineraries]
        losses = np.concatenate([losses, exit_losses])
        loss_weights = np.concatenate([np.repeat(vehicles["weight"], leg_counts), vehicles["weight"]])
        fixed_totals = np.zeros((len(self.accounts), len(COLUMNS)))
        fixed_totals[:, DELAY] = np.bincount(accounts, losses, len(self.accounts))
        fixed_totals[:, WEIGHTED_DELAY] = np.bincount(accounts, losses * loss_weights, len(self.accounts))
        return Sample(vehicles[leg_counts > 0], legs, float(end), len(departures), fixed_totals)

    def _legs(
        self,
        departures: Sequence[Departure],
        itineraries: Sequence[Itinerary],
        vehicles: Records,
        random: np.random.Generator,
    ) -> tuple[Records, Floats]:
        """The legs of all vehicles in a row, and the seconds that each loses without a queue."""
        kinds = np.array([self._kinds[leg] for itinerary in itineraries for leg in itinerary.legs], dtype=int)
        leg_counts = vehicles["last_leg"] - vehicles["first_leg"] + 1
        legs = self._kind_records[kinds]
        legs["account"] = [self.accounts[account] for way in itineraries for account in way.accounts]
        takes_nearest = self._kind_widens[kinds] & (random.random(len(legs)) < NEAREST_LANE)
        legs["lane_set"][takes_nearest] += 1
        # Multiples of the golden ratio spread more evenly than random numbers do.
        spread = (np.arange(len(legs)) * GOLDEN_RATIO + random.random()) % 1
        legs["headway_factor"] = 1 + HEADWAY_SPREAD * (2 * spread - 1)
        legs["gap_wait"] *= _gap_wait_factors(len(legs), random)

        types = [departure.stream.type for departure in departures]
        speed_factors = random.normal(
            [kind.speed_factor for kind in types], [kind.speed_deviation for kind in types]
        )
        times = legs["time"] / np.repeat(speed_factors.clip(0.5, 2), leg_counts)
        losses = self._kind_losses[kinds] + times * np.repeat(
            [way.cruising_loss for way in itineraries], leg_counts
        )
        is_driven = legs["time"] > 0
        times += np.where(is_driven, random.normal(0, JITTER, len(legs)), 0.0)
        for first_leg, departure, itinerary in zip(
            vehicles["first_leg"], departures, itineraries, strict=True
        ):
            if itinerary.legs:
                losses[first_leg] += itinerary.start_loss
            for halt in departure.stream.halts:
                places = (place for place, leg in enumerate(itinerary.legs) if halt.edge in leg.edges)
                place = next(places, None)
                if place is not None:
                    times[first_leg + place] += halt.dwell
        legs["time"] = (times + losses).clip(0)
        return legs, losses

    def _tabulate_legs(self) -> None:
        """A record for each distinct leg, which samples copy. Its next lane set has only its nearest lane."""
        layout = self.layout
        self._kinds = {leg: kind for kind, leg in enumerate(layout.movement_of)}
        self._kind_records = np.zeros(len(self._kinds), LEG)
        self._kind_records["movement"] = list(layout.movement_of.values())
        self._kind_records["time"] = [leg.time for leg in self._kinds]
        self._kind_records["storage"] = [layout.storage_of(leg) for leg in self._kinds]
        self._kind_losses = np.array([leg.loss for leg in self._kinds])
        self._kind_widens = np.array([leg.widens for leg in self._kinds], dtype=bool)
        lane_sets: dict[tuple[int, ...], int] = {}
        for leg, kind in self._kinds.items():
            lanes = tuple(layout.lanes_of(leg))
            self._kind_records["lane_set"][kind] = lane_sets.setdefault(lanes, 2 * len(lane_sets))
            if leg.end == End.GIVE_WAY_LINE and leg.connection:
                move = (leg.connection.source, leg.connection.target)
                self._kind_records["gap_wait"][kind] = self._itineraries.bottlenecks.gap_waits[move]
        self._lane_sets = padded([some for lanes in lane_sets for some in (lanes, lanes[:1])])

    def _find_neighbours(self, departures: Sequence[Departure], count: int) -> list[list[int]]:
        in_a_row: Counter[tuple[tuple[str, str], tuple[str, str]]] = Counter()
        for departure in departures:
            in_a_row.update(pairwise(self._itineraries.of(departure).accounts))
        shared: list[Counter[int]] = [Counter() for _ in range(count)]
        for accounts, vehicles in in_a_row.items():
            one, other = (int(self.account_signals[self.accounts[account]]) for account in accounts)
            if one != other:
                shared[one][other] += vehicles
                shared[other][one] += vehicles
        neighbours = []
        for others in shared:
            least = NEIGHBOUR_SHARE * others.total()
            neighbours.append([other for other, vehicles in others.most_common() if vehicles >= least])
        return neighbours


def _gap_wait_factors(count: int, random: np.random.Generator) -> Floats:
    """With a mean of 1. Half of the drivers find a gap at once, and the others' waits are exponential."""
    return np.where(random.random(count) < 0.5, 0.0, random.exponential(2.0, count))
