"""The cost of a candidate at each signal, by the queue model."""

from collections.abc import Iterable, Sequence
from statistics import fmean
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.detours import with_detours
from sumo_bandsync.delay.queues import records
from sumo_bandsync.delay.queues.model import QueueModel
from sumo_bandsync.delay.queues.sampling import Sample
from sumo_bandsync.delay.samples import BLOCK, Departure, busy_hours, drawn, is_certain, thinned
from sumo_bandsync.delay.stage_table import RED
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.cost import TELEPORT_COST, Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.min_band import MinBand
from sumo_bandsync.optimization.design.violations import Violations
from sumo_bandsync.sumo.files.options import time_to_teleport

WHOLE_SAMPLES, SHORT_SAMPLES = 3, 4
# Demand that is not certain is drawn until there are this many vehicles, or this many draws.
DRAWN_VEHICLES, MOST_DRAWS = 12_000, 16
# A short sample has at least about this many seconds of the demand.
SAMPLE_SPAN = 2 * BLOCK
# A design takes critical gaps to be this much longer, since a permitted turn's capacity is the least sure.
GAP_FACTOR = 1.6
# What each missing second of a required band costs, in s per vehicle.
BAND_PENALTY = 5.0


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
            count = _draw_count(decisions.demand)
            draws = [with_detours(drawn(decisions.demand, random), decisions.detours) for _ in range(count)]
        self.use(queue_model(decisions, draws))
        self.violations = Violations(decisions)
        self.walkers = 0.0
        """The weighted pedestrians that reach each crossing in the whole demand."""

        dues = [departure.due for draw in draws for departure in (*draw[:1], *draw[-1:])] or [0.0]
        # Without an end time, a poor plan needs time to clear the network.
        end = decisions.scenario.inputs.end or max(dues) + 3600
        parts = max(1, round((max(dues) - min(dues)) / SAMPLE_SPAN))
        wholes = (draws[number % len(draws)] for number in range(WHOLE_SAMPLES))
        numbers = range(max(SHORT_SAMPLES, len(draws)))
        shorts: Iterable[Sequence[Departure]]
        shorts = (thinned(draws[number % len(draws)], parts, number) for number in numbers)
        if parts > 2 * SHORT_SAMPLES:
            # So thin a share of a whole day would miss its peaks, and the queues that build in them.
            shorts = busy_hours(draws[0], SHORT_SAMPLES)
        self.whole_samples = [self.model.sample(draw, random, end, cost.weights) for draw in wholes]
        self.short_samples = [self.model.sample(draw, random, end, cost.weights) for draw in shorts]
        self.vehicles = max(1.0, fmean(sample.size for sample in self.whole_samples))

        self._crossings = np.zeros(decisions.table.lights.shape[::2], dtype=bool)
        for row, sequence in enumerate(decisions.sequences):
            self._crossings[row, list(sequence.phasing.conflicts.crossings)] = True
        self._links = np.array([lanes[0].link for lanes in decisions.movements.connections], dtype=int)

    def use(self, model: QueueModel, headway_factor: float = 1.0) -> None:
        """Forecast with this model. Designs use it with longer gaps, and with this factor on its headways."""
        self.model = model
        self.design_model = model.with_drivers(headway_factor, GAP_FACTOR)

    def fresh_samples(self, count: int) -> list[Sample]:
        """Short samples that no search has seen."""
        samples = self.short_samples
        first = self.random.integers(len(samples))
        return [samples[(first + number) % len(samples)].warped(self.random) for number in range(count)]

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
        if self.walkers:
            costs += self.walkers * self.crossing_waits(plan) / self.vehicles
        if plan.cycles.max(initial=0) > self.model.patience:
            costs += TELEPORT_COST * self.caught_by_long_reds(plan) / self.vehicles
        if self.min_band:
            costs += BAND_PENALTY * self.min_band.shortfall(plan) / len(costs)
        return costs

    def ranked(self, plans: Sequence[Candidate], samples: Sequence[Sample]) -> list[Candidate]:
        """The cheapest first, and those that break a constraint last."""
        if len(plans) < 2:
            return list(plans)
        return sorted(plans, key=lambda plan: (self.violations.total(plan), self.costs(plan, samples).sum()))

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

    def _red_times(self, plan: Candidate) -> Floats:
        """By signal and link, the seconds of red in a cycle."""
        is_red = self.decisions.table.lights[plan.sequences] == RED
        reds: Floats = (is_red * plan.durations[:, :, None]).sum(axis=1)
        return reds

    def _seconds(self, totals: Floats) -> Floats:
        """What each account's totals cost."""
        stops = self.cost.stop_weight * totals[:, records.STOPS]
        return totals[:, records.WEIGHTED_DELAY] + stops + TELEPORT_COST * totals[:, records.TELEPORTS]


def _draw_count(demand: Demand) -> int:
    """A small demand is drawn more often, or a design would fit the luck of a few draws."""
    if all(map(is_certain, demand.streams)):
        return 1
    vehicles = sum(stream.vehicles for stream in demand.streams)
    return max(SHORT_SAMPLES, min(MOST_DRAWS, int(DRAWN_VEHICLES / max(vehicles, 1.0))))


def queue_model(decisions: Decisions, draws: Sequence[Sequence[Departure]]) -> QueueModel:
    """The queue model of the scenario, for the routes of these draws."""
    scenario = decisions.scenario
    return QueueModel(
        scenario.network,
        decisions.names,
        [sequence.phasing for sequence in decisions.sequences],
        decisions.table,
        draws,
        step=scenario.clock.step,
        patience=time_to_teleport(scenario.inputs.options),
    )
