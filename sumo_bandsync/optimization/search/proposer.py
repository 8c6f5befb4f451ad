"""Turn what SUMO has shown so far into the next candidates to run."""

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.calibration import Fit, Observation, calibrated
from sumo_bandsync.delay.candidate import Candidate, Control, Floats
from sumo_bandsync.delay.queue_model import Vehicles
from sumo_bandsync.delay.samples import Departure, drawn, driven, type_of
from sumo_bandsync.network.demand import Demand, Stream
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.auto.designer import Designer
from sumo_bandsync.optimization.search import starts
from sumo_bandsync.optimization.search.anneal import anneal
from sumo_bandsync.optimization.search.min_band import MinBand
from sumo_bandsync.optimization.search.moves import Moves
from sumo_bandsync.optimization.search.objective import Objective
from sumo_bandsync.optimization.search.offsets import coordinated
from sumo_bandsync.optimization.search.parameters import SearchParameters, Trial
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.optimization.search.surrogate import Surrogate

SHORTER = 0.92


class Proposer:
    """Effort is counted in evaluations of the model and never in seconds, so that results repeat."""

    def __init__(
        self,
        space: Space,
        given: Sequence[Trial],
        parameters: SearchParameters,
        *,
        min_band: MinBand | None,
        threads: ThreadPoolExecutor,
        stopped: threading.Event,
        explores: bool,
    ) -> None:
        self.space, self.parameters, self.min_band = space, parameters, min_band
        self.threads, self.stopped, self.explores = threads, stopped, explores
        self.random = np.random.default_rng(parameters.seed)
        departures = [driven(run) for trial in given for run in trial]
        self.links = space.links(departures)
        self.objective = Objective(space, self.links, parameters, given)
        self.samples = [list(map(self._sample, given[n % len(given)])) for n in range(parameters.samples)]
        streams = [
            Stream(each.route, each.type, each.due, each.due, 1.0) for each in departures[0] if each.route
        ]
        self.demand = Demand(streams, space.scenario.demand.spans)
        if space.retimable and not parameters.demand:
            self._leave_detours(given[0][0])
        self.fluid = space.fluid_model(self.demand)
        self.fit = Fit.usual(self.links)

    def _leave_detours(self, run: Run) -> None:
        """Drivers go round the given plan's jams, and a retiming that suits those detours keeps the jams.

        So the first samples take the routes of the empty network, if the demand files tell of everyone.
        """
        demand, coverage = self.space.scenario.demand, self.parameters.coverage
        direct = {stream.route for stream in demand.streams}
        if fmean(trip.route not in direct for trip in run.trips) < self.parameters.detours:
            return
        fewer, more = sorted((len(run.trips), sum(stream.vehicles for stream in demand.streams)))
        if fewer >= coverage * more:
            self.demand = demand
            self.samples = [[self._vehicles(drawn(demand, self.random), run)] for _ in self.samples]

    def renew_sample(self, trial: Trial) -> None:
        """Replace the oldest sample by this trial's. Routes answer to the plan, and demand to the seed."""
        sample = list(map(self._sample, trial))
        trips = (trip for run in trial for trip in run.trips)
        meeting = sum(bool(self.links.traversals(trip.route, type_of(trip))) for trip in trips)
        if sum(len(vehicles.due) for vehicles in sample) >= self.parameters.coverage * meeting > 0:
            self.samples = [sample, *self.samples[:-1]]

    def learn(self, observations: Sequence[Observation], evaluations: int = 0) -> None:
        """Refit the model with this many evaluations, and then its error at each signal."""
        if evaluations:
            ranked = sorted(observations, key=lambda seen: seen.cost)
            places = np.unique(
                (np.linspace(0, 0.8, self.parameters.calibration_plans) ** 2 * len(ranked)).astype(int)
            )
            chosen = [ranked[place] for place in places]
            self.fit = calibrated(
                self.fit, self.links, self.samples[0][0], chosen, evaluations // len(chosen), self.random
            )
        behaviour = self.fit.behaviour(self.links)
        self.surrogate = Surrogate(self.objective, behaviour, self.samples, observations, self.explores)

    def ranked(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        """Best first by the corrected model, which averages out the luck of single runs."""
        distinct = list({candidate.key: candidate for candidate in candidates}.values())
        costs = self._costs((0, 1), 0.0)
        totals = list(self.threads.map(lambda candidate: float(costs(candidate).sum()), distinct))
        return [distinct[index] for index in np.argsort(totals, kind="stable")]

    def first(self, count: int, evaluations: int) -> list[Candidate]:
        """Varied candidates: the design of `solve(auto=True)`, and searches from bands or the fluid model."""
        required = self.min_band.corridor if self.min_band else None
        timings = list(
            map(self.space.within_limits, [self.space.given, *starts.timings(self.space, self.fluid)])
        )
        waved = [[plan, *starts.all_waves(self.space, plan, required)] for plan in timings]
        if not self.space.retimable:
            return self._first_offsets(self.ranked(waved[0]), count, evaluations)
        if not self.min_band:
            waved = [
                [*plans, fluid_plan]
                for plans, fluid_plan in zip(waved, self._fluid_plans(timings), strict=True)
            ]
        waved = [self.ranked(plans) for plans in waved]
        designed = self._designed()
        firsts = [plans[0] for plans in waved[1:]] + waved[0][:1]
        rough = self.ranked(self.improved(firsts, evaluations // 2, 1.0) + designed)
        count -= len(designed)
        lengthened = [
            self._with_longer_minimums(plan)
            for plan in rough[: max(0, min(count - 1, max(2, count // 4)))]
            if self.space.actuated
        ]
        chains = min(count - len(lengthened), max(4, self._searches_within(evaluations)))
        parents = [rough[index % max(1, len(rough) * 2 // 3)] for index in range(max(1, chains))]
        found = self.improved(parents, evaluations // 2, 0.5)[:count]
        # A model that errs on capacity errs on the cycle, so SUMO also sees its best plan on a shorter one.
        least = SHORTER * min((plan.cycles.mean() for plan in found), default=0.0)
        if len(found) > 3 and (shorter := [plan for plan in rough if plan.cycles.mean() < least][:1]):
            found[-1:] = shorter
        return designed + found + lengthened

    def _designed(self) -> list[Candidate]:
        """The design knows nothing of a required band."""
        if self.min_band or self.stopped.is_set():
            return []
        designer = Designer(self.space, self.demand, self.stopped, insists=True)
        return [self.space.within_limits(designer.design())]

    def scattered(self, count: int) -> list[Candidate]:
        """Offsets spread evenly over the cycle, in a Latin hypercube."""
        rows, given = self.space.movable, self.space.given
        places = self.random.permuted(np.tile(np.arange(count), (len(rows), 1)), axis=1)
        plans = [given.copy() for _ in range(count)]
        for plan, place in zip(plans, places.T, strict=True):
            plan.starts[rows] = np.round((place + self.random.random(len(rows))) / count * given.cycles[rows])
        return list(map(self.space.tied, plans))

    def improved(
        self,
        parents: Sequence[Candidate],
        evaluations: int,
        reach: float,
        *,
        caution: float = 0.0,
        samples: int = 1,
    ) -> list[Candidate]:
        """One search from each parent. They share the evaluations."""

        def search(parent: Candidate, random: np.random.Generator) -> Candidate:
            costs = self._costs(random.permutation(self.parameters.samples)[:samples].tolist(), caution)
            moves = Moves(self.space, self.links.neighbours, random, reach)
            start, effort = self.space.within_limits(parent), evaluations // len(parents) // samples
            return self.space.within_limits(anneal(start, costs, moves, effort, self.stopped))

        return list(self.threads.map(search, parents, self.random.spawn(len(parents))))

    def _first_offsets(self, waves: Sequence[Candidate], count: int, evaluations: int) -> list[Candidate]:
        """Bands do well where short links spill back, and the fluid model on a mesh. SUMO judges both."""
        plain = list(waves[: count // 8])

        def from_waves(most: int, share: int) -> list[Candidate]:
            chains = min(most, max(2, self._searches_within(share)))
            return plain + self.improved([waves[index % len(waves)] for index in range(chains)], share, 1.0)

        if self.min_band:  # The fluid model would not keep the band.
            return from_waves(count - len(plain), evaluations)
        found = from_waves(max(1, count * 3 // 8), evaluations // 2)
        slots = count - len(found)
        fluid_plans = self.ranked(self._fluid_plans([self.space.given] * 2 * slots))[:slots]
        return found + self.improved(fluid_plans, evaluations // 2, self.parameters.fluid_reach)

    def _searches_within(self, evaluations: int) -> int:
        """How many searches from afar the evaluations allow. An even number keeps two cores busy."""
        return evaluations // (self.parameters.shortest_search * len(self.space.movable)) // 2 * 2

    def _fluid_plans(self, plans: Sequence[Candidate]) -> list[Candidate]:
        weight = self.parameters.stop_weight
        return [
            plan if self.stopped.is_set() else coordinated(self.space, self.fluid, plan, self.random, weight)
            for plan in plans
        ]

    def _sample(self, run: Run) -> Vehicles:
        return self._vehicles(driven(run), run)

    def _vehicles(self, departures: Sequence[Departure], run: Run) -> Vehicles:
        # Without an end time, a worse plan than this run's needs longer to clear the network.
        return self.links.vehicles(departures, self.random, self.space.scenario.inputs.end or run.end + 3600)

    def _with_longer_minimums(self, plan: Candidate) -> Candidate:
        lengthened = plan.copy()
        lengthened.modes[self.space.actuated] = Control.LONGER_MINIMUMS
        return lengthened

    def _costs(self, samples: Sequence[int], caution: float) -> Callable[[Candidate], Floats]:
        def costs(plan: Candidate) -> Floats:
            found = self.surrogate.costs(plan, samples, caution)
            return (
                found + self.parameters.band_penalty * self.min_band.shortfall(plan) / len(found)
                if self.min_band
                else found
            )

        return costs
