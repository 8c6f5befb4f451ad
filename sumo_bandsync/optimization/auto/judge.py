"""What the queue model makes of a candidate, on samples of the demand."""

from collections.abc import Sequence
from functools import lru_cache
from statistics import fmean, median

import numpy as np

from sumo_bandsync.delay.calibration import Fit
from sumo_bandsync.delay.candidate import Candidate, Control, Floats
from sumo_bandsync.delay.capacity import SLOWNESS
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.queue_model import Behaviour, Vehicles, run_queues
from sumo_bandsync.delay.samples import drawn, part, warped
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.auto.parameters import DesignParameters
from sumo_bandsync.optimization.search.space import Space

Sample = tuple[Vehicles, Behaviour]
WHOLE_SAMPLES, PART_SAMPLES = 3, 4


class Judge:
    """`whole` samples give the forecast. The search uses the smaller `samples`, whose drivers are slower."""

    def __init__(
        self, space: Space, demand: Demand, parameters: DesignParameters, random: np.random.Generator
    ) -> None:
        self.space, self.parameters, self.random = space, parameters, random
        self.stop_weight = parameters.stop_weight
        is_fixed = all(each.vehicles == 1 and each.first == each.last for each in demand.streams)
        draws = [drawn(demand, random) for _ in range(1 if is_fixed else WHOLE_SAMPLES)]
        self.links, self.fluid = space.links(draws), space.fluid_model(demand)
        self.vehicles, movements = max(1.0, fmean(map(len, draws))), self.fluid.movements
        movements.bind(self.links.bound_to_lanes)
        first, last = (draws[0][0].due, draws[0][-1].due) if draws[0] else (0.0, 0.0)
        end, parts = (
            space.scenario.inputs.end or last + 3600,
            max(1, int((last - first) / parameters.sample_span)),
        )
        usual = Fit.usual(self.links).behaviour(self.links)
        wary = usual._replace(
            headway=usual.headway * parameters.reserve,
            lost_time=usual.lost_time + parameters.extra_lost_time,
            gap=usual.gap + parameters.extra_gap,
        )
        self.whole = [
            (self.links.vehicles(draws[n % len(draws)], random, end), usual) for n in range(WHOLE_SAMPLES)
        ]
        self.samples = [
            (self.links.vehicles(part(draws[n % len(draws)], parts, n), random, end), wary)
            for n in range(PART_SAMPLES)
        ]
        self._surge = parameters.surge * movements.flows + movements.flows.clip(
            max=parameters.spare_flow / 3600
        )
        crossed = [signal in space.scenario.network.crossings for signal in space.signals]
        self._others = np.where(crossed, parameters.pedestrians, parameters.others) / 3600
        self._fluid_for = lru_cache(4)(
            lambda key: FluidModel(movements, space.controllers.at(np.frombuffer(key, np.int64)))
        )

    def compile(self) -> None:
        """Have the queue model compiled, or loaded from its cache, by running it on nobody."""
        vehicles, behaviour = self.whole[0]
        self._run(self.space.given, (vehicles._replace(due=vehicles.due[:0]), behaviour))

    def fresh(self, count: int) -> list[Sample]:
        """Samples that no search has seen."""
        first = self.random.integers(PART_SAMPLES)
        chosen = (self.samples[(first + place) % PART_SAMPLES] for place in range(count))
        return [(warped(vehicles, self.random), behaviour) for vehicles, behaviour in chosen]

    def delay(self, plan: Candidate) -> float:
        """The forecast in seconds per vehicle. One sample that jams does not count."""
        # The model ends at each route's last signal.
        beyond = max(0.0, self.fluid.movements.driving_time - self.whole[0][0].traversal_time.sum())
        lost = median(self._run(plan, sample)[0].sum() for sample in self.whole)
        return float(lost + beyond * (SLOWNESS - 1)) / self.vehicles

    def stops(self, plan: Candidate) -> float:
        """The forecast per vehicle."""
        return float(median(self._run(plan, sample)[1].sum() for sample in self.whole)) / self.vehicles

    def expected(self, plan: Candidate, samples: Sequence[Sample]) -> Floats:
        """By signal, the delay and weighted stops in seconds per vehicle."""
        share = sum(len(vehicles.due) for vehicles, _ in samples) / max(1, len(self.whole[0][0].due))
        delay, stops = np.sum([self._run(plan, sample) for sample in samples], axis=0)
        lost = np.bincount(
            self.links.approaches.movement_signal,
            delay + self.stop_weight * stops,
            len(plan.starts),
        )
        return lost / max(1.0, share * self.vehicles)

    def costs(self, plan: Candidate, samples: Sequence[Sample]) -> Floats:
        """What the search minimises: the expected cost, the risk of overflow, and the wait of others."""
        overflow = self._fluid_for(plan.sequences.tobytes()).overflow(plan.durations, self._surge)
        is_timed = plan.modes == Control.TIMED
        besides = self.parameters.risk * overflow * is_timed
        besides += self._others * np.where(is_timed, plan.cycles, self.space.freedom.cycles[0]) / 2
        costs: Floats = self.expected(plan, samples) + besides * self.fluid.movements.duration / self.vehicles
        return costs

    def ranked(self, plans: Sequence[Candidate], samples: Sequence[Sample]) -> list[Candidate]:
        """The cheapest first."""
        return sorted(plans, key=lambda plan: self.costs(plan, samples).sum()) if plans[1:] else list(plans)

    def _run(self, plan: Candidate, sample: Sample) -> Floats:
        return run_queues(self.links.approaches, self.links.controllers, *sample, plan)
