"""The timing of least forecast delay. The fluid model and band solvers propose; the queue model decides."""

import math
import threading
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import partial
from itertools import takewhile
from statistics import fmean
from typing import TypeVar

import numpy as np

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.delay.candidate import Candidate, Control
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.auto.groups import Grouping
from sumo_bandsync.optimization.auto.judge import Judge
from sumo_bandsync.optimization.auto.parameters import DesignParameters
from sumo_bandsync.optimization.search import starts
from sumo_bandsync.optimization.search.anneal import anneal
from sumo_bandsync.optimization.search.moves import Moves
from sumo_bandsync.optimization.search.offsets import coordinated
from sumo_bandsync.optimization.search.space import Space

CLOCK_SHIFTS = 10
# On more signals than this, one corridor's band decides little, and fewer first plans are made.
LARGE_NETWORK = 100
# The work of SUMO's start, of one vehicle in one of its steps, of our own start and of proposing one change,
# each in traversals of the queue model.
SUMO_START, SUMO_STEP, OWN_START, PROPOSAL = 1.7e6, 23, 6e6, 500
LEAST_WORK = 2e6

Item = TypeVar("Item")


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
        self.random = np.random.default_rng(1)
        self.judge = Judge(space, demand, self.parameters, self.random)
        self.baseline = space.within_limits(space.given) if insists else space.given

    def design(self) -> Candidate:
        """The best plan found, or the baseline if that is not clearly worse."""
        judge, signals = self.judge, len(self.space.movable)
        if not signals or not len(judge.links.flows):
            return self.baseline
        effort, firsts = self._evaluations(), judge.ranked(self._first_plans(), judge.samples[:2])
        plans = firsts[: max(1, effort // (self.parameters.first_round * signals))]
        count = max(1, round(effort / (self.parameters.settling * signals)))
        # Successive halving: the worse half is dropped after each round, until one plan gets the rest.
        rounds = math.ceil(math.log2(len(plans)))
        for _ in range(rounds):
            plans = [self._improved(plan, effort // 2 // rounds // len(plans), 0.3, count) for plan in plans]
            plans = judge.ranked(plans, judge.samples)[: math.ceil(len(plans) / 2)]
        left = effort // 2 if rounds else effort
        finalists = [firsts[0], plans[0], self._improved(plans[0], left // 2, 0.2, count)]
        finalists.append(self._improved(finalists[-1], left // 2, 0.05, 2 * count))
        fresh = judge.fresh(1 if self.stopped.is_set() else 2 if signals > LARGE_NETWORK else 8)
        best = judge.ranked(finalists, fresh)[0]
        plan = self._on_the_clock(judge.ranked([self._pruned(best), best], fresh[:4])[0])
        if not self._is_clearly_better(plan):
            return self.baseline
        adds_stops = judge.stops(plan) > judge.stops(self.baseline)
        return self._with_fewer_stops(plan, effort // 2, count) if adds_stops else plan

    def _with_fewer_stops(self, plan: Candidate, evaluations: int, count: int) -> Candidate:
        """Part of the gain in delay is given up, as long as a clear one remains."""
        judge = self.judge
        judge.stop_weight = self.parameters.dear_stop_weight
        smoother = self._on_the_clock(self._improved(plan, evaluations, 0.3, count))
        judge.stop_weight = self.parameters.stop_weight
        is_better = judge.stops(smoother) < judge.stops(plan) and self._is_clearly_better(smoother)
        return smoother if is_better else plan

    def _is_clearly_better(self, plan: Candidate) -> bool:
        judge, newly_timed = (
            self.judge,
            (plan.modes == Control.TIMED) & (self.baseline.modes != Control.TIMED),
        )
        given, planned = (
            np.median([judge.expected(each, [own]) for own in judge.whole], axis=0)
            for each in (self.baseline, plan)
        )
        margin = self.parameters.margin * given.sum() + self.parameters.free_margin * given[newly_timed].sum()
        return bool(planned.sum() < given.sum() - margin)

    def _first_plans(self) -> list[Candidate]:
        """Groups on their own cycles, the best common cycles, and band solutions for the main corridors."""
        space, judge, is_large = self.space, self.judge, len(self.space.movable) > LARGE_NETWORK
        timings = [space.within_limits(space.given), *self._in_time(starts.timings(space, judge.fluid))]
        grouping = Grouping(space, judge.fluid, timings, self.parameters.stop_weight, self.random)
        # A signal that runs free is a poor start: it gains from a cycle only once its neighbours have one.
        common = grouping.timings[1:] if space.actuated and timings[1:] else grouping.timings
        rough = [*judge.ranked(common, judge.samples[:1])[: 1 if is_large else 3], grouping.best()]
        offsets = partial(
            coordinated, space, judge.fluid, random=self.random, stop_weight=self.parameters.stop_weight
        )
        plans = [offsets(plan, attempts=1 if is_large else 2) for plan in self._in_time(rough)] or rough
        plans = [plan for plan in plans if space.changed(plan)] or plans
        best = judge.ranked(plans, judge.samples[:1])[0]
        for favour in self._in_time([None] if is_large else [None, *WAYS]):
            waved, locked = starts.waves(space, best, space.corridors[:2], favour)
            plans.append(offsets(waved, locked=locked))
        return plans

    def _in_time(self, items: Iterable[Item]) -> Iterator[Item]:
        return takewhile(lambda _: not self.stopped.is_set(), items)

    def _evaluations(self) -> int:
        """Of one sample. The work is in proportion to that of a run of SUMO."""
        judge = self.judge
        on_the_road = judge.fluid.movements.driving_time + judge.delay(self.space.given) * judge.vehicles
        run = SUMO_START + SUMO_STEP * on_the_road / self.space.clock.step
        work = min(max(self.parameters.effort * run - OWN_START, LEAST_WORK), self.parameters.most_traversals)
        each = fmean(len(vehicles.traversal_time) for vehicles, _ in judge.samples) + PROPOSAL
        return min(self.parameters.most_evaluations, int(work / each))

    def _improved(self, plan: Candidate, evaluations: int, reach: float, count: int) -> Candidate:
        """Annealing on `count` samples at a time. They keep changing, so no plan fits their accidents."""
        moves = Moves(self.space, self.judge.links.neighbours, self.random, reach, conventional=True)
        spells = max(1, evaluations // count // self.parameters.spell)
        for _ in self._in_time(range(spells)):
            costs = partial(self.judge.costs, samples=self.judge.fresh(count))
            plan = anneal(plan, costs, moves, evaluations // count // spells, self.stopped)
        return plan

    def _pruned(self, plan: Candidate) -> Candidate:
        """Without the changes that gain nothing on fresh samples."""
        judge, samples, margin = self.judge, self.judge.fresh(2), self.parameters.margin
        costs = judge.costs(plan, samples)

        def without(rows: Iterable[int]) -> Candidate:
            return plan.taking(self.baseline, [each for row in rows for each in self.space.group(row)])

        for areas in self._in_time(self._apart()):
            rises = judge.costs(without(areas), samples) - costs
            if idle := [row for row, area in areas.items() if rises[area].sum() <= margin * costs[row]]:
                found = judge.costs(without(idle), samples)
                if found.sum() - costs.sum() <= margin * costs[idle].sum():
                    plan, costs = without(idle), found
        return plan

    def _on_the_clock(self, plan: Candidate) -> Candidate:
        """All offsets moved alike, to suit demand that departs in bursts at known times."""
        rows = np.flatnonzero(plan.modes == Control.TIMED).tolist()
        all_move = self.space.changed(plan).keys() == {self.space.signals[row] for row in rows}
        if not rows or not all_move or len(rows) > LARGE_NETWORK or self.stopped.is_set():
            return plan
        shifts = np.round(np.arange(CLOCK_SHIFTS) / CLOCK_SHIFTS * np.median(plan.cycles[rows]))
        shifted = [replace(plan, starts=plan.starts + shift) for shift in shifts]
        return self.judge.ranked(shifted, self.judge.whole[:1])[0]

    def _apart(self) -> Iterator[dict[int, list[int]]]:
        """The signals in sets whose changes do not meet, each with the signals that feel its change."""
        waiting = self.space.movable
        while waiting:
            areas: dict[int, list[int]] = {}
            claimed: set[int] = set()
            for row in waiting:
                area = {
                    each for own in self.space.group(row) for each in (own, *self.judge.links.neighbours[own])
                }
                if claimed.isdisjoint(area):
                    areas[row] = sorted(area)
                    claimed |= area
            yield areas
            waiting = [row for row in waiting if row not in areas]
