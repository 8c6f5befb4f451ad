"""The queue model of one network and demand: it makes samples of vehicles, and runs plans on them."""

import copy
import math
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from sumo_bandsync.delay.arrays import Booleans, Floats, Records
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.detector_table import detector_table
from sumo_bandsync.delay.queues import kernel
from sumo_bandsync.delay.queues.bottlenecks import Bottlenecks
from sumo_bandsync.delay.queues.layout import Layout
from sumo_bandsync.delay.queues.legs import Itineraries
from sumo_bandsync.delay.queues.records import COLUMNS, CONTROLLER, RING, SWITCH
from sumo_bandsync.delay.queues.sampling import Sample, Sampler
from sumo_bandsync.delay.ring_table import RingTable
from sumo_bandsync.delay.samples import Departure
from sumo_bandsync.delay.stage_table import RED, YIELD, StageTable
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.phasing import Phasing

# Two signals are neighbours if they share this much of the traffic that either exchanges with others.
NEIGHBOUR_SHARE = 0.05
MOST_SWITCHES = 20_000


class QueueModel:
    """It keeps its totals by account: a movement at a signal, or the road after a route's last signal.

    A run works in place on the model and its sample, so they serve one thread at a time.
    """

    def __init__(
        self,
        network: Network,
        signals: Sequence[str],
        phasings: Sequence[Phasing],
        table: StageTable,
        draws: Sequence[Sequence[Departure]],
        *,
        step: float,
        patience: float,
    ) -> None:
        """It covers the routes of `draws`. `table` has a row for each of `phasings`.

        `patience` is the time, in s, after which SUMO teleports a vehicle that stands.
        """
        self.table = table
        self.patience = patience
        rows, links = np.nonzero((table.lights == YIELD).any(axis=1))
        permitted = {(phasings[int(row)].signal, int(link)) for row, link in zip(rows, links, strict=True)}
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
        self._sampler = Sampler(self._itineraries, self.layout, self.accounts)
        self.sample = self._sampler.sample
        self._controllers = np.zeros(len(signals), CONTROLLER)
        ring_table = RingTable.of(phasings, table.lights.shape[2])
        self._lights = lights = np.concatenate([table.lights, ring_table.lights], axis=1)
        rings = np.zeros((len(signals), 2), RING)
        is_detected = detector_table(network, phasings, lights)
        self._signals = (self._controllers, rings, lights, table.responses, ring_table.phases, is_detected)
        self._no_log = np.zeros((len(signals), 0), SWITCH)
        size = 2 ** math.ceil(math.log2(max(2, len(self.layout.lanes))))
        self._events = (np.zeros(size), np.zeros(2 * size, np.int64))

    def run(self, plan: Candidate, sample: Sample) -> Floats:
        """The totals of all vehicles, by account and by the columns that `records` names."""
        return self._run(plan, sample, self._no_log)

    def greens(self, plan: Candidate, sample: Sample) -> list[tuple[Floats, Booleans]]:
        """For each signal, the times at which it switches in a run, and the links that are then green."""
        log = np.zeros((len(self._controllers), MOST_SWITCHES), SWITCH)
        self._run(plan, sample, log)
        greens = []
        for controller, switches in zip(self._controllers, log, strict=True):
            logged = switches[: controller["switches"]]
            greens.append((logged["time"], self._lights[controller["sequence"], logged["stage"]] != RED))
        return greens

    def _run(self, plan: Candidate, sample: Sample, log: Records) -> Floats:
        layout, table = self.layout, self.table
        totals = np.zeros((len(self.accounts), len(COLUMNS)))
        roads = (layout.roads, layout.road_lanes, layout.lanes, self.movements, self._sampler.lane_sets)
        junctions = (layout.foe_lanes, layout.gap_margins, layout.signal_lanes)
        kernel.simulate(
            (*roads, *junctions, sample.vehicles, sample.routes, sample.legs),
            (*self._signals, plan.durations, log),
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

    def with_drivers(self, headway_factors: Floats | float, gap_factors: Floats | float) -> "QueueModel":
        """The model with these factors, for all movements or for each, on its headways and gaps."""
        changed = copy.copy(self)
        changed.movements = self.movements.copy()
        changed.movements["headway"] *= np.where(changed.movements["link"] >= 0, headway_factors, 1.0)
        changed.movements["gap"] *= gap_factors
        return changed

    def _find_neighbours(self, departures: Sequence[Departure], count: int) -> list[list[int]]:
        in_a_row: Counter[tuple[tuple[str, str], tuple[str, str]]] = Counter()
        for departure in departures:
            in_a_row.update(pairwise(self._itineraries.of(departure)[0].accounts))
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
