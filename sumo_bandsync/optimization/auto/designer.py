"""The timing of least forecast delay. The fluid model and band solvers propose; the queue model decides."""

import math
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from itertools import takewhile
from statistics import fmean, median

import numpy as np

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.delay.calibration import Fit
from sumo_bandsync.delay.candidate import Candidate, Control, Floats
from sumo_bandsync.delay.capacity import SLOWNESS
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.queue_model import Behaviour, Vehicles, run_queues
from sumo_bandsync.delay.samples import drawn, part, warped
from sumo_bandsync.errors import require_range
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.auto.groups import Grouping
from sumo_bandsync.optimization.search import starts
from sumo_bandsync.optimization.search.anneal import anneal
from sumo_bandsync.optimization.search.moves import Moves
from sumo_bandsync.optimization.search.offsets import coordinated
from sumo_bandsync.optimization.search.space import Space

Sample = tuple[Vehicles, Behaviour]
CLOCK_SHIFTS = 10


@dataclass(frozen=True, kw_only=True)
class DesignParameters:
    """What steers the design. Effort is counted in work and never in seconds, so that results repeat."""

    stop_weight: float = 4.0
    """The seconds of delay that a stop is worth."""
    reserve: float = 1.05
    """Headways are taken this much longer, like a peak hour factor, so that no green is only just enough."""
    extra_lost_time: float = 0.5
    """Seconds more at the start of each green, which does the same for the shortest ones."""
    risk: float = 0.4
    """The chance of the overflow that `surge` and `spare_flow` would cause."""
    surge: float = 1.15
    spare_flow: float = 40.0
    """Vehicles per hour more at each movement, or as many as it has. Small counts are the least sure."""
    free_running: float = 0.93
    """A factor on the cost of a signal that runs free, which the model overrates beside a coordinated one."""
    others: float = 4.0
    """Per hour and signal, those outside the demand who wait half a cycle, such as pedestrians."""
    margin: float = 0.02
    """The share of the given cost that a plan must save."""
    sample_span: float = 1700.0
    """The least seconds of demand in a sample."""
    effort: float = 2.5
    """The annealing costs about as much as this many runs of SUMO, less what starting up takes."""
    first_round: int = 150
    """Evaluations per signal in all, for each plan that is annealed."""
    settling: int = 300
    """Evaluations per signal that settle a design. Any further effort goes to more samples in each."""
    spell: int = 100
    """Evaluations on one sample."""
    most_evaluations: int = 4000
    most_traversals: float = 1.1e8
    """Over all evaluations, which bounds the time on a whole city."""

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            require_range(f"`{name}`", value, 0)


class Designer:
    """One design. If it `insists`, the space's limits also bind a signal that is best left alone."""

    def __init__(
        self,
        space: Space,
        demand: Demand,
        stopped: threading.Event,
        *,
        insists: bool,
        parameters: DesignParameters | None = None,
    ) -> None:
        self.space, self.stopped, self.parameters = space, stopped, parameters or DesignParameters()
        self.random, self.fluid = np.random.default_rng(1), space.fluid_model(demand)
        is_fixed = all(each.vehicles == 1 and each.first == each.last for each in demand.streams)
        draws = [drawn(demand, self.random) for _ in range(1 if is_fixed else 3)]
        self.links, departures = space.links(draws), draws[0]
        self.vehicles = max(1.0, fmean(map(len, draws)))
        self.fluid.movements.bind(self.links.bound_to_lanes)
        first, last = (departures[0].due, departures[-1].due) if departures else (0.0, 0.0)
        end, usual = space.scenario.inputs.end or last + 3600, Fit.usual(self.links).behaviour(self.links)
        flows = self.fluid.movements.flows
        self.surge = self.parameters.surge * flows + flows.clip(max=self.parameters.spare_flow / 3600)
        self.ordered = lru_cache(4)(
            lambda key: FluidModel(self.fluid.movements, space.controllers.at(np.frombuffer(key, np.int64)))
        )
        wary = usual._replace(
            headway=usual.headway * self.parameters.reserve,
            lost_time=usual.lost_time + self.parameters.extra_lost_time,
        )
        self.whole = [(self.links.vehicles(draws[n % len(draws)], self.random, end), usual) for n in range(3)]
        parts = max(1, int((last - first) / self.parameters.sample_span))
        self.samples = [
            (self.links.vehicles(part(draws[n % len(draws)], parts, n), self.random, end), wary)
            for n in range(4)
        ]
        self.others = self.parameters.others * (last - first) / 3600 / self.vehicles
        self.baseline = self._within_limits() if insists else space.given

    def compile(self) -> None:
        """Have the queue model compiled, or loaded from its cache, by running it on nobody."""
        vehicles, behaviour = self.whole[0]
        self._run(self.space.given, (vehicles._replace(due=vehicles.due[:0]), behaviour))

    def delays(self, plan: Candidate) -> tuple[float, float]:
        """Forecast seconds per vehicle, as given and with the plan. One draw that jams does not count."""
        # The model ends at each route's last signal.
        beyond = max(0.0, self.fluid.movements.driving_time - self.whole[0][0].traversal_time.sum()) * (
            SLOWNESS - 1
        )
        given, planned = (
            median(self._run(each, own)[0].sum() for own in self.whole) for each in (self.space.given, plan)
        )
        return float(given + beyond) / self.vehicles, float(planned + beyond) / self.vehicles

    def design(self) -> Candidate:
        """The best plan found, or the baseline if that is not clearly worse."""
        if not self.space.movable or not len(self.links.flows):
            return self.baseline
        effort, firsts = self._evaluations(), self._ranked(self._first_plans(), self.samples[:2])
        plans = firsts[: max(1, effort // (self.parameters.first_round * len(self.space.movable)))]
        count = max(1, round(effort / (self.parameters.settling * len(self.space.movable))))
        # Successive halving: the worse half is dropped after each round, until one plan gets the rest.
        rounds = math.ceil(math.log2(len(plans)))
        for _ in range(rounds):
            plans = [self._improved(plan, effort // 2 // rounds // len(plans), 0.3, count) for plan in plans]
            plans = self._ranked(plans, self.samples)[: math.ceil(len(plans) / 2)]
        left = effort // 2 if rounds else effort
        finalists = [*firsts[:2], plans[0], self._improved(plans[0], left // 2, 0.2, count)]
        finalists.append(self._improved(finalists[-1], left // 2, 0.05, 2 * count))
        fresh = [(warped(vehicles, self.random), own) for vehicles, own in 2 * self.samples]
        best = self._ranked(finalists, fresh)[0]
        plan = self._on_the_clock(self._ranked([self._pruned(best), best], fresh[:4])[0])
        given, planned = (
            median(self._costs(each, [own]).sum() for own in self.whole) for each in (self.baseline, plan)
        )
        return plan if planned < (1 - self.parameters.margin) * given else self.baseline

    def _within_limits(self) -> Candidate:
        """The given timing, changed as little as the user's cycles and minimum green allow."""
        space, plan = self.space, self.space.given.copy()
        for row in space.retimable:
            if plan.modes[row] == Control.TIMED:
                low, high = space.freedom.cycles
                own = plan.durations[row].sum()
                space.set_cycle(plan, row, space.nearest_cycle(plan, row, min(max(own, low), high)))
        return space.tied(plan)

    def _first_plans(self) -> list[Candidate]:
        """Groups on their own cycles, the best common cycles, and band solutions for the main corridors."""
        space, weight = self.space, self.parameters.stop_weight
        timings = takewhile(lambda _: not self.stopped.is_set(), starts.timings(space, self.fluid))
        grouping = Grouping(space, self.fluid, [self.baseline, *timings], weight, self.random)
        rough = [grouping.best(), *self._ranked(grouping.timings, self.samples[:1])[:3]]
        plans = [
            each if self.stopped.is_set() else coordinated(space, self.fluid, each, self.random, weight, 2)
            for each in rough
        ]
        best = self._ranked(plans, self.samples[:1])[0]
        for favour in takewhile(lambda _: not self.stopped.is_set(), (None, *WAYS)):
            waved, locked = starts.waves(space, best, space.corridors[:2], favour)
            plans.append(coordinated(space, self.fluid, waved, self.random, weight, 1, locked))
        return [self.baseline, *plans]

    def _evaluations(self) -> int:
        """In traversals of the model, SUMO takes 1,700,000 to start and 23 per vehicle and step."""
        driven = self.fluid.movements.driving_time + self._run(self.space.given, self.whole[0])[0].sum()
        run = 1.7e6 + 23 * driven / self.space.clock.step
        work = min(max(self.parameters.effort * run - 6e6, 2e6), self.parameters.most_traversals)
        # Proposing a change costs as much as 500 traversals.
        return min(
            self.parameters.most_evaluations, int(work / (len(self.samples[0][0].traversal_time) + 500))
        )

    def _improved(self, plan: Candidate, evaluations: int, reach: float, count: int) -> Candidate:
        """Annealing on `count` samples at a time. They keep changing, so no plan fits their accidents."""
        moves = Moves(self.space, self.links.neighbours, self.random, reach, conventional=True)
        spells = max(1, evaluations // count // self.parameters.spell)
        for _ in range(spells):
            first = self.random.integers(len(self.samples))
            samples = [self.samples[(first + place) % len(self.samples)] for place in range(count)]
            costs = partial(
                self._costs, samples=[(warped(vehicles, self.random), own) for vehicles, own in samples]
            )
            plan = anneal(plan, costs, moves, evaluations // count // spells, self.stopped)
        return plan

    def _pruned(self, plan: Candidate) -> Candidate:
        """Without the changes that gain nothing on samples that no annealing has seen."""
        samples = self.samples[:2]
        costs = self._costs(plan, samples)
        for areas in takewhile(lambda _: not self.stopped.is_set(), self._apart()):
            rows = [each for row in areas for each in self.space.group(row)]
            rises = self._costs(plan.taking(self.baseline, rows), samples) - costs
            if idle := [
                row for row, area in areas.items() if rises[area].sum() <= self.parameters.margin * costs[row]
            ]:
                trial = plan.taking(self.baseline, [each for row in idle for each in self.space.group(row)])
                found = self._costs(trial, samples)
                if found.sum() - costs.sum() <= self.parameters.margin * costs[idle].sum():
                    plan, costs = trial, found
        return plan

    def _on_the_clock(self, plan: Candidate) -> Candidate:
        """All offsets moved alike, to suit demand that departs in bursts at known times."""
        rows = np.flatnonzero(plan.modes == Control.TIMED).tolist()
        if (
            not rows
            or self.stopped.is_set()
            or self.space.changed(plan).keys() != {self.space.signals[row] for row in rows}
        ):
            return plan
        shifts = np.round(np.arange(CLOCK_SHIFTS) / CLOCK_SHIFTS * np.median(plan.cycles[rows]))
        return self._ranked([replace(plan, starts=plan.starts + shift) for shift in shifts], self.whole[:1])[
            0
        ]

    def _apart(self) -> Iterator[dict[int, list[int]]]:
        """The signals in sets whose changes do not meet, each with the signals that feel its change."""
        waiting = self.space.movable
        while waiting:
            areas: dict[int, list[int]] = {}
            claimed: set[int] = set()
            for row in waiting:
                area = {each for own in self.space.group(row) for each in (own, *self.links.neighbours[own])}
                if claimed.isdisjoint(area):
                    areas[row] = sorted(area)
                    claimed |= area
            yield areas
            waiting = [row for row in waiting if row not in areas]

    def _ranked(self, plans: Sequence[Candidate], samples: Sequence[Sample]) -> list[Candidate]:
        return sorted(plans, key=lambda plan: self._costs(plan, samples).sum()) if plans[1:] else list(plans)

    def _costs(self, plan: Candidate, samples: Sequence[Sample]) -> Floats:
        """Seconds per vehicle, by signal."""
        signals, is_free = self.links.approaches.movement_signal, plan.modes != Control.TIMED
        passes = (
            sum(len(vehicles.due) for vehicles, _ in samples)
            * self.vehicles
            / max(1, len(self.whole[0][0].due))
        )
        delay, stops = np.sum([self._run(plan, sample) for sample in samples], axis=0)
        costs = np.bincount(signals, delay + self.parameters.stop_weight * stops, len(is_free)) / max(
            passes, 1
        )
        overflow = self.ordered(plan.sequences.tobytes()).overflow(plan.durations, self.surge)
        risk = self.parameters.risk * overflow * self.fluid.movements.duration / self.vehicles
        total: Floats = np.where(is_free, self.parameters.free_running * costs, costs + risk)
        return total + self.others * np.where(is_free, self.space.freedom.cycles[0], plan.cycles) / 2

    def _run(self, plan: Candidate, sample: Sample) -> Floats:
        return run_queues(self.links.approaches, self.links.controllers, *sample, plan)
