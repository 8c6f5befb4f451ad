"""The cost of a candidate at each signal, by the queue model."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from statistics import fmean
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.queues import records
from sumo_bandsync.delay.queues.model import QueueModel, Sample
from sumo_bandsync.delay.ring_table import RingTable
from sumo_bandsync.delay.samples import BLOCK, Departure, busy_hours, drawn, is_certain, thinned
from sumo_bandsync.delay.stage_table import RED
from sumo_bandsync.optimization.cost import TELEPORT_COST, Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.min_band import MinBand
from sumo_bandsync.signals.controllers.nema import Nema
from sumo_bandsync.sumo.files.xml import parse_time

WHOLE_SAMPLES, SHORT_SAMPLES = 3, 4
# A short sample has at least about this many seconds of the demand.
SAMPLE_SPAN = 2 * BLOCK
# A design takes critical gaps to be this much longer, since a permitted turn's capacity is the least sure.
GAP_FACTOR = 1.15
# And each green to lose this many seconds more at its start, so that no short one is only just enough.
EXTRA_LOST_TIME = 0.5
# A turn that loses its protected phase must keep room for this multiple of the traffic.
TURN_RESERVE = 1.3
# What each missing second of a required band costs, in s per vehicle.
BAND_PENALTY = 5.0
SUMO_PATIENCE = 300.0
# Where drivers choose their routes, each lane keeps room for this share of the flow of its signal's busiest
# lane, but for no more than the second share of its own.
DIVERTED_SHARE, MOST_DIVERTED = 0.1, 0.5


class Prediction(NamedTuple):
    """The model's forecast for the whole demand."""

    delay: float
    """Seconds per vehicle."""
    stops: float
    """Per vehicle."""
    cost: float
    """Seconds per vehicle, with the weights."""
    totals: Floats
    """By account and column, as `QueueModel.run` gives them."""


class Evaluator:
    """Plans are forecast on whole samples of the demand, and compared on shorter ones."""

    def __init__(
        self,
        decisions: Decisions,
        cost: Cost,
        random: np.random.Generator,
        draws: Sequence[Sequence[Departure]] = (),
        min_band: MinBand | None = None,
    ) -> None:
        """`draws` are the vehicles of runs. Without any, they are drawn from the demand."""
        self.decisions = decisions
        self.cost = cost
        self.random = random
        self.min_band = min_band
        if not draws:
            count = 1 if all(map(is_certain, decisions.demand.streams)) else SHORT_SAMPLES
            draws = [drawn(decisions.demand, random) for _ in range(count)]
        self.use(queue_model(decisions, draws))
        self.correction: Callable[[Candidate], Floats] | None = None
        """Factors on each signal's cost, for what runs of SUMO have shown that the model misses."""
        self.pairs_in_step: Sequence[tuple[int, int]] = ()
        """Signals that must keep one cycle, or half of it."""
        self.walkers = 0.0
        """The weighted pedestrians that reach each crossing in the whole demand."""

        dues = [departure.due for draw in draws for departure in (*draw[:1], *draw[-1:])] or [0.0]
        # Without an end time, a poor plan needs time to clear the network.
        end = decisions.scenario.inputs.end or max(dues) + 3600
        parts = max(1, round((max(dues) - min(dues)) / SAMPLE_SPAN))
        wholes = (draws[number % len(draws)] for number in range(WHOLE_SAMPLES))
        shorts: Iterable[Sequence[Departure]]
        shorts = (thinned(draws[number % len(draws)], parts, number) for number in range(SHORT_SAMPLES))
        if parts > 2 * SHORT_SAMPLES:
            # So thin a share of a whole day would miss its peaks, and the queues that build in them.
            shorts = busy_hours(draws[0], SHORT_SAMPLES)
        self.whole_samples = [self.model.sample(draw, random, end, cost.weights) for draw in wholes]
        self.short_samples = [self.model.sample(draw, random, end, cost.weights) for draw in shorts]
        self.vehicles = max(1.0, fmean(sample.size for sample in self.whole_samples))

        self._fluid_models = lru_cache(maxsize=16)(self._fluid_model)
        self._crossings = np.zeros(decisions.table.lights.shape[::2], dtype=bool)
        self._unprotected = np.zeros_like(self._crossings)
        self._links = np.array([lanes[0].link for lanes in decisions.movements.connections], dtype=int)
        self._has_rings = np.array([isinstance(each.phasing.prepared, Nema) for each in decisions.sequences])
        for row, sequence in enumerate(decisions.sequences):
            self._crossings[row, list(sequence.phasing.conflicts.crossings)] = True
            self._unprotected[row, list(sequence.unprotected)] = True

    def use(self, model: QueueModel, caution: float = 1.0) -> None:
        """Forecast with this model. Designs use it with the safety factors, `caution` times over."""
        self.model = model
        headway_factors: Floats | float = 1.0
        if self.decisions.demand.chooses_routes:
            users = model.layout.lane_users
            busiest = np.zeros(len(self.decisions.names) + 1)
            np.maximum.at(busiest, model.movements["signal"], users)
            headway_factors = 1 + (DIVERTED_SHARE * busiest[model.movements["signal"]] / users).clip(
                max=MOST_DIVERTED
            )
        self.design_model = model.with_drivers(
            headway_factors**caution, GAP_FACTOR**caution, EXTRA_LOST_TIME * caution
        )

    def fluid(self, plan: Candidate) -> FluidModel:
        """The fluid model for the plan's sequences."""
        return self._fluid_models(plan.sequences.tobytes())

    def fresh_samples(self, count: int) -> list[Sample]:
        """Short samples that no search has seen."""
        first = self.random.integers(SHORT_SAMPLES)
        return [self.short_samples[(first + n) % SHORT_SAMPLES].warped(self.random) for n in range(count)]

    def prediction(self, plan: Candidate) -> Prediction:
        """That of the median sample, so that one which jams does not count."""
        runs = [(self.model.run(plan, sample), max(1, sample.size)) for sample in self.whole_samples]
        runs.sort(key=lambda run: float(run[0][:, records.DELAY].sum()) / run[1])
        totals, vehicles = runs[len(runs) // 2]
        means = totals.sum(axis=0) / vehicles
        cost = self._seconds(totals).sum() / vehicles
        return Prediction(float(means[records.DELAY]), float(means[records.STOPS]), float(cost), totals)

    def costs(self, plan: Candidate, samples: Sequence[Sample]) -> Floats:
        """What a design minimises: each signal's part of the cost per vehicle."""
        totals = self.design_model.run(plan, samples[0])
        for sample in samples[1:]:
            totals += self.design_model.run(plan, sample)
        costs = self.model.by_signal(self._seconds(totals)) / max(1, sum(sample.size for sample in samples))
        if self.correction:
            costs *= self.correction(plan)
        if self.walkers:
            costs += self.walkers * self.crossing_waits(plan) / self.vehicles
        if plan.cycles.max(initial=0) > self.model.patience:
            costs += TELEPORT_COST * self.caught_by_long_reds(plan) / self.vehicles
        if self.min_band:
            costs += BAND_PENALTY * self.min_band.shortfall(plan) / len(costs)
        return costs

    def ranked(self, plans: Sequence[Candidate], samples: Sequence[Sample]) -> list[Candidate]:
        """The cheapest first, and those with a `violation` last."""
        if len(plans) < 2:
            return list(plans)
        return sorted(plans, key=lambda plan: (self.violation(plan), self.costs(plan, samples).sum()))

    def violation(self, plan: Candidate) -> float:
        """0 unless a turn lacks its reserve, a NEMA split is overloaded, or a pair is out of step."""
        overload = float(self.turn_overloads(plan).sum()) if self.decisions.constraints.phases else 0.0
        overload += float(self.split_overloads(plan).sum())
        return overload + pairs_out_of_step(plan, self.pairs_in_step)

    def crossing_waits(self, plan: Candidate) -> Floats:
        """By signal, the sum over its crossings of the mean wait of a pedestrian, in s."""
        reds = self._red_times(plan)
        waits: Floats = (self._crossings[plan.sequences] * reds**2).sum(axis=1) / (2 * plan.cycles)
        return waits

    def caught_by_long_reds(self, plan: Candidate) -> Floats:
        """By signal, the vehicles expected to meet a red that outlasts SUMO's patience.

        A sample has too few on a quiet street, and a search would fit the offsets to their arrivals.
        """
        movements = self.decisions.movements
        shares = (self._red_times(plan) - self.model.patience).clip(0) / plan.cycles[:, None]
        shares[plan.is_free] = 0
        caught = movements.flows * movements.duration * shares[movements.signals, self._links]
        return np.bincount(movements.signals, caught, len(plan.starts)).astype(float)

    def turn_overloads(self, plan: Candidate) -> Floats:
        """By signal, how far the v/c of a turn that lost its phase passes 1 with the reserve's traffic."""
        movements = self.decisions.movements
        signals = movements.signals[movements.connection_movements]
        is_unprotected = self._unprotected[plan.sequences[signals], movements.connection_links]
        overloads = np.zeros(len(plan.starts))
        if is_unprotected.any():
            fluid = self.fluid(plan)
            # A green that may gap out can last its longest when the traffic grows.
            longest = np.where(plan.is_free[:, None], fluid.table.responses["longest"], np.inf)
            durations = np.where(np.isfinite(longest), longest, plan.durations)
            saturations = fluid.loads(durations, TURN_RESERVE).by_connection
            np.maximum.at(overloads, signals[is_unprotected], saturations[is_unprotected] - 1)
        return overloads

    def split_overloads(self, plan: Candidate) -> Floats:
        """By NEMA signal on a cycle, how far the v/c of its splits passes 1.

        Its turn phases hand spare time to the main street, so the delay alone lets them take most of the
        cycle, and would leave that street a split that cannot carry it.
        """
        movements = self.decisions.movements
        signals = movements.signals[movements.connection_movements]
        has_splits = (self._has_rings[plan.sequences] & ~plan.is_free)[signals]
        overloads = np.zeros(len(plan.starts))
        if has_splits.any():
            saturations = self.fluid(plan).loads(plan.durations).by_connection
            np.maximum.at(overloads, signals[has_splits], saturations[has_splits] - 1)
        return overloads

    def _red_times(self, plan: Candidate) -> Floats:
        """By signal and link, the seconds of red in a cycle."""
        is_red = self.decisions.table.lights[plan.sequences] == RED
        reds: Floats = (is_red * plan.durations[:, :, None]).sum(axis=1)
        return reds

    def _seconds(self, totals: Floats) -> Floats:
        """What each account's totals cost."""
        stops = self.cost.stop_weight * totals[:, records.STOPS]
        return totals[:, records.WEIGHTED_DELAY] + stops + TELEPORT_COST * totals[:, records.TELEPORTS]

    def _fluid_model(self, sequences: bytes) -> FluidModel:
        return FluidModel(
            self.decisions.movements, self.decisions.table.at(np.frombuffer(sequences, np.int64))
        )


def pairs_out_of_step(plan: Candidate, pairs: Sequence[tuple[int, int]]) -> int:
    """How many of these pairs of signals hold neither one cycle, nor one and its half."""
    if not pairs:
        return 0
    cycles = np.sort(np.where(plan.is_free, np.nan, plan.cycles)[np.array(pairs)])
    return int(np.count_nonzero(~np.isin(cycles[:, 1] / cycles[:, 0], (1, 2))))


def queue_model(decisions: Decisions, draws: Sequence[Sequence[Departure]]) -> QueueModel:
    """The queue model of the scenario, for the routes of these draws."""
    scenario = decisions.scenario
    patience = parse_time(scenario.inputs.options.get("time-to-teleport", ""))
    if patience is None:
        patience = SUMO_PATIENCE
    return QueueModel(
        scenario.network,
        decisions.names,
        decisions.table,
        RingTable.of([sequence.phasing for sequence in decisions.sequences], decisions.table.lights.shape[2]),
        np.array([sequence.signal for sequence in decisions.sequences], dtype=int),
        draws,
        step=scenario.clock.step,
        patience=patience if patience > 0 else math.inf,
    )
