"""The timing of least forecast cost. The fluid model and band solvers propose; the queue model decides."""

import logging
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from random import Random
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.annealing import anneal
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.first_plans import LARGE_NETWORK, coordinated_pairs, first_plans
from sumo_bandsync.optimization.design.moves import Moves
from sumo_bandsync.optimization.design.splits import FlowTimings
from sumo_bandsync.optimization.design.violations import pairs_out_of_step

log = logging.getLogger(__name__)

# Work is counted in legs of the queue model. These are the work of one vehicle in one of SUMO's steps, and
# that of proposing a change.
SUMO_STEP, PROPOSAL = 23, 2000
# A design takes the work of this many runs of SUMO, within bounds.
EFFORT = 2.2
LEAST_WORK, MOST_WORK, MOST_WORK_PER_SIGNAL = 3e6, 4e7, 2e6
# The evaluations per signal that settle a plan. Further work goes to more samples in each.
EVALUATIONS_PER_SIGNAL, LEAST_SAMPLES = 200, 2
# Up to so many first plans are annealed, if there are this many evaluations per signal for each.
ANNEALED_PLANS, EVALUATIONS_PER_PLAN = 4, 50
# The evaluations after which the samples change, so that no plan fits their accidents.
EVALUATIONS_PER_SAMPLE = 100
FINAL_SAMPLES = 8
CLOCK_SHIFTS = 10
# The share of the cost that a change must save.
MARGIN = 0.02
# And of both cost and stops, to split a street that is given one cycle.
SPLIT_MARGIN = 0.05


class Designer:
    """Designs plans on one evaluator."""

    def __init__(self, evaluator: Evaluator, deadline: Deadline) -> None:
        self.evaluator = evaluator
        self.decisions = decisions = evaluator.decisions
        self.deadline = deadline
        self.timings = FlowTimings(decisions, evaluator.cost)
        self.moves = Moves(
            self.timings, evaluator.model.neighbours, Random(int(evaluator.random.integers(2**32)))
        )
        self.baseline = decisions.given
        """What a plan must beat."""
        if decisions.constraints.binds_given_timing:
            self.baseline = decisions.within_limits(decisions.given)
        with deadline.paused():
            delay = evaluator.prediction(decisions.given).delay
        vehicle_seconds = decisions.movements.driving_time + delay * evaluator.vehicles
        self.run_work = SUMO_STEP * vehicle_seconds / decisions.scenario.clock.step
        """The work of one run of SUMO."""
        most_work = min(MOST_WORK, MOST_WORK_PER_SIGNAL * len(decisions.movable))
        self.work = max(LEAST_WORK, min(EFFORT * self.run_work, most_work))
        """The work of a design."""
        self.runners_up: list[Candidate] = []
        """The other plans that the last design tried, the better first."""

    def design(self, starts: Sequence[Candidate] = ()) -> Candidate:
        """The best plan found, from `starts` and first plans. It may be no better than the baseline."""
        evaluator = self.evaluator
        if not self.decisions.movable or not len(self.decisions.movements):
            return self.baseline
        ranked = self.runners_up = self.first_plans(starts)
        affordable = self._evaluations(self.work) // (EVALUATIONS_PER_PLAN * len(self.decisions.movable))
        plans = ranked[: min(ANNEALED_PLANS, max(1, affordable))]
        # Successive halving: the worse half is dropped after each round, until one plan gets the rest.
        rounds = math.ceil(math.log2(len(plans)))
        for _ in range(rounds):
            improved = [self.improved(plan, self.work / 2 / rounds / len(plans)) for plan in plans]
            improved = evaluator.ranked(improved, evaluator.short_samples)
            plans = improved[: math.ceil(len(improved) / 2)]
            self.runners_up = [*improved[len(plans) :], *self.runners_up]
            self._log(f"Annealed {len(improved)} plans", plans[0])
        finalists = [ranked[0], plans[0]]
        for _ in range(2):
            finalists.append(self.improved(finalists[-1], self.work / (4 if rounds else 2)))
        best = self.best_of(finalists)
        self._log("Annealed the leader", best)
        return self.on_the_clock(self.best_of([self._pruned(best), best]))

    def first_plans(self, starts: Sequence[Candidate] = ()) -> list[Candidate]:
        """The best first. A coordinated street keeps one cycle unless a split is clearly better."""
        evaluator = self.evaluator
        if not self.decisions.movable or not len(self.decisions.movements):
            return [self.baseline]
        samples = evaluator.short_samples[:2]
        evaluator.violations.pairs_in_step = ()
        plans = evaluator.ranked([*starts, *first_plans(evaluator, self.timings, self.deadline)], samples)
        pairs = coordinated_pairs(self.decisions)
        whole = [plan for plan in plans if not pairs_out_of_step(plan, pairs)]
        if not pairs or not whole:
            return plans
        split, kept = evaluator.prediction(plans[0]), evaluator.prediction(whole[0])
        if split.cost < (1 - SPLIT_MARGIN) * kept.cost and split.stops < (1 - SPLIT_MARGIN) * kept.stops:
            return plans
        evaluator.violations.pairs_in_step = pairs
        return whole

    def improved(self, plan: Candidate, work: float) -> Candidate:
        """The plan after annealing with this much work."""
        signals = len(self.decisions.movable)
        sample_count = max(LEAST_SAMPLES, self._evaluations(self.work) // (EVALUATIONS_PER_SIGNAL * signals))
        if signals > LARGE_NETWORK:
            sample_count = 1
        evaluations = self._evaluations(work, sample_count)
        spells = max(1, evaluations // EVALUATIONS_PER_SAMPLE)
        for _ in self.deadline.in_time(range(spells)):
            costs = partial(self.evaluator.costs, samples=self.evaluator.fresh_samples(sample_count))
            plan = anneal(
                plan, costs, self.moves, evaluations // spells, self.deadline, self.evaluator.violations.total
            )
        return plan

    def best_of(self, plans: Sequence[Candidate]) -> Candidate:
        """The cheapest on fresh samples."""
        is_hurried = self.deadline.has_passed() or len(self.decisions.movable) > LARGE_NETWORK
        return self.evaluator.ranked(plans, self.evaluator.fresh_samples(2 if is_hurried else FINAL_SAMPLES))[
            0
        ]

    def on_the_clock(self, plan: Candidate) -> Candidate:
        """The plan with all offsets moved alike, to suit demand that departs in bursts at known times."""
        timed = np.flatnonzero(~plan.is_free)
        has_changed = (plan.starts != self.decisions.given.starts) | (
            plan.cycles != self.decisions.given.cycles
        )
        stays = len(timed) - has_changed[timed].sum()
        if not len(timed) or stays > 1 or len(timed) > LARGE_NETWORK or self.deadline.has_passed():
            return plan
        if not set(timed) <= set(self.decisions.with_followers(self.decisions.movable)):
            return plan
        shifts = np.round(np.arange(CLOCK_SHIFTS) / CLOCK_SHIFTS * np.median(plan.cycles[timed]))
        shifted = [replace(plan, starts=plan.starts + shift) for shift in shifts]
        return self.evaluator.ranked(shifted, self.evaluator.whole_samples[:2])[0]

    def _evaluations(self, work: float, sample_count: int = 1) -> int:
        legs = fmean(sample.driven_legs for sample in self.evaluator.short_samples)
        return int(work / (sample_count * legs + PROPOSAL))

    def _pruned(self, plan: Candidate) -> Candidate:
        """The plan without the changes that gain nothing on fresh samples."""
        samples = self.evaluator.fresh_samples(2)
        costs = self.evaluator.costs(plan, samples)

        def without(leaders: Iterable[int]) -> Candidate:
            return plan.taking(self.baseline, self.decisions.with_followers(list(leaders)))

        for areas in self.deadline.in_time(self._far_apart()):
            rises = self.evaluator.costs(without(areas), samples) - costs
            idle = [leader for leader, area in areas.items() if rises[area].sum() <= MARGIN * costs[leader]]
            if idle:
                pruned_costs = self.evaluator.costs(without(idle), samples)
                if pruned_costs.sum() - costs.sum() <= MARGIN * costs[idle].sum():
                    plan, costs = without(idle), pruned_costs
        return plan

    def _far_apart(self) -> Iterator[dict[int, list[int]]]:
        """The signals in sets whose changes do not meet, each with the signals that feel its change."""
        waiting = self.decisions.movable
        while waiting:
            areas: dict[int, list[int]] = {}
            claimed: set[int] = set()
            for leader in waiting:
                group = self.decisions.ties.group(leader)
                area = set(group).union(*(self.evaluator.model.neighbours[signal] for signal in group))
                if claimed.isdisjoint(area):
                    areas[leader] = sorted(area)
                    claimed |= area
            yield areas
            waiting = [leader for leader in waiting if leader not in areas]

    def _log(self, stage: str, plan: Candidate) -> None:
        if log.isEnabledFor(logging.INFO):
            log.info(
                "%s: the best is forecast at %.1f s of delay.", stage, self.evaluator.prediction(plan).delay
            )
