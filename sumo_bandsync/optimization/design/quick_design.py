"""`solve(auto=True)` from end to end: the constraints of the request, the design, and its description."""

import logging
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.queues.records import CROSSED, DELAY
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.forecast import Forecast, Forecaster, Forecasts, overload_notes
from sumo_bandsync.evaluation.periods import periods_of
from sumo_bandsync.evaluation.routes import route_notes, wanted_routes, with_caveats
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.choice import Choice, no_corridor
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.constraints import USUAL_CYCLES, Constraints, cycle_range
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.deadline import Deadline, Progress
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.designer import MARGIN, Designer
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.limits import decision_notes, require_feasible, require_whole_steps
from sumo_bandsync.optimization.design.phase_advice import phase_advice
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.design.reasons import BLIND, NO_DEMAND, coordination_groups, reasons
from sumo_bandsync.optimization.design.sections import section_of, sections
from sumo_bandsync.optimization.design.without_demand import widest_two_way
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.optimization.solved import Solved
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.windows import divides
from sumo_bandsync.sumo.scenario import Scenario

log = logging.getLogger(__name__)

# The seconds of delay that a stop is worth, and what it is worth where the plan of least cost adds stops.
COST, COST_OF_ADDED_STOPS = Cost(stop_weight=4.0), Cost(stop_weight=30.0)
# The share of the time limit that is kept for ranking the last candidates, and for measuring their bands.
FINISHING_SHARE = 0.2


class QuickDesign:
    """One request, for the programs of the begin time."""

    def __init__(
        self,
        scenario: Scenario,
        choice: Choice,
        request: Request,
        progress: Progress | None = None,
        demand: Demand | None = None,
    ) -> None:
        """By default it is for the demand of the time in which those programs run."""
        self.request = request
        self.deadline = Deadline(request.time_limit, progress, FINISHING_SHARE)
        self.random = np.random.default_rng(request.seed)
        self.roads = scenario.roads(choice.vclass)
        if not scenario.working_signals:
            raise no_corridor(self.roads)
        named = wanted_routes(scenario, choice, request) if choice.options else []
        self.notes = route_notes(named, choice, request) if named else []
        corridors = named or [
            corridor.at_speed(speed=request.speed, factor=request.factor)
            for corridor in find_corridors(self.roads)
        ]
        if demand is None:
            demand, period_notes = first_period(scenario)
            self.notes += period_notes
        if not demand.streams and not corridors:
            raise no_corridor(self.roads)
        signals = named[0].signals if named else scenario.working_signals
        self.decisions = Decisions(scenario, corridors, _constraints(request, signals), demand)
        self._refuse_impossible_cycle()
        self.notes += decision_notes(self.decisions)

    def solved(self) -> Solved:
        """The plan of least forecast cost. Without demand, the one with the most two-way band."""
        if not self.decisions.demand.streams:
            return self._without_demand()
        evaluator = self.evaluator()
        return self.described(self.recommended(evaluator), evaluator)

    def evaluator(self) -> Evaluator:
        """One that is fed from the files."""
        return Evaluator(self.decisions, COST, self.random)

    def recommended(self, evaluator: Evaluator, starts: Sequence[Candidate] = ()) -> Candidate:
        """The best plan if it is clearly better than the baseline, with no more stops if that can be had."""
        designer = Designer(evaluator, self.deadline)
        baseline = evaluator.prediction(designer.baseline)

        def is_clearly_better(plan: Candidate) -> bool:
            planned = evaluator.prediction(plan)
            costs_less = planned.cost < (1 - MARGIN) * baseline.cost
            return costs_less and planned.delay < (1 - MARGIN) * baseline.delay

        plan = designer.design(starts)
        if not is_clearly_better(plan):
            return designer.baseline
        stops = evaluator.prediction(plan).stops
        if stops <= baseline.stops:
            return plan
        log.info("The plan would add stops, so it is annealed again with a higher weight on them.")
        evaluator.cost = COST_OF_ADDED_STOPS
        smoother = designer.on_the_clock(designer.improved(plan, designer.work / 2))
        evaluator.cost = COST
        is_smoother = evaluator.prediction(smoother).stops < stops
        return smoother if is_smoother and is_clearly_better(smoother) else plan

    def described(self, best: Candidate, evaluator: Evaluator) -> Solved:
        """The plan with its sections, forecast and reasons."""
        decisions = self.decisions
        scenario = decisions.scenario
        plan = timing_plan(decisions, best)
        controllers = {name: scenario.controller(name) for name in scenario.working_signals}
        controllers |= plan.periods[0].signals
        found = [
            part
            for way in decisions.corridors
            for part in sections(self.roads, way, controllers, self.request)
        ]
        solved = self._solved(best, plan, found, evaluator.model.neighbours)
        if decisions.demand.is_blind:
            return replace(solved, reasons=(BLIND, *solved.reasons))
        forecaster = Forecaster(scenario, decisions.demand, movements=decisions.movements)
        forecasts = Forecasts(
            _with_queues(forecaster(), evaluator, decisions.given),
            _with_queues(forecaster(plan.periods[0].signals), evaluator, best),
        )
        remedy = "`optimize(retime=True)` may find more capacity."
        overload = overload_notes(scenario.names, *forecasts.plan.worst(), remedy)
        advice = [] if self.deadline.has_cut_short else phase_advice(decisions, COST, best)
        return replace(solved, forecasts=forecasts, notes=(*solved.notes, *overload, *advice))

    def _refuse_impossible_cycle(self) -> None:
        """A signal that cannot take the cycle is left out and named. If none can, the cycle is refused."""
        decisions = self.decisions
        require_whole_steps(decisions)
        if not decisions.retimable:
            require_feasible(decisions)
        cycle = self.request.cycle
        if not self.request.offsets_only or not isinstance(cycle, int | float):
            return
        for phasing in decisions.phasings:
            given = phasing.given
            if phasing.signal in decisions.constraints.signals and not (
                given.cycle and divides(given.cycle, cycle)
            ):
                raise InputError(
                    f"`offsets_only`: signal {phasing.signal!r} does not run on {cycle:g} s. Drop `cycle` or "
                    "`offsets_only`, or leave the signal out with `signals`."
                )

    def _without_demand(self) -> Solved:
        best, designed = widest_two_way(self.decisions, self.deadline)
        parts = filter(None, (section_of(self.roads, corridor, signals) for corridor, signals in designed))
        found = [part.at_speed(speed=self.request.speed, factor=self.request.factor) for part in parts]
        solved = self._solved(best, timing_plan(self.decisions, best), found, [])
        return replace(solved, reasons=(NO_DEMAND, *solved.reasons))

    def _solved(
        self,
        best: Candidate,
        plan: TimingPlan,
        found: Sequence[Corridor],
        neighbours: Sequence[Sequence[int]],
    ) -> Solved:
        decisions = self.decisions
        scenario = decisions.scenario
        found = with_caveats(scenario, filter(self._joins_junctions, found), all_periods=False)
        notes = [*self.notes, *(found[0].notes if found else ())]
        if self.deadline.has_cut_short:
            limit = self.request.time_limit
            notes.append(
                f"The design reached its `time_limit` of {limit:g} s. A longer one may find less delay."
            )
        after = scenario.with_plan(plan)
        begin, changes = scenario.clock.begin, plan.periods[0].changes
        bands = tuple(
            CorridorBands(section, after, begin, CorridorBands(section, scenario, begin), "", changes)
            for section in found
        )
        groups = coordination_groups(decisions, best, found, neighbours)
        plan = replace(plan, corridors=tuple(found), groups=groups)
        return Solved(plan, bands, tuple(notes), None, reasons=tuple(reasons(decisions, best, plan)))

    def _joins_junctions(self, section: Corridor) -> bool:
        """False for a section that is only the halves of one junction."""
        signals = (self.decisions.indices[name] for name in section.signals)
        return len(set(map(self.decisions.ties.leader_of, signals))) > 1


def first_period(scenario: Scenario) -> tuple[Demand, list[str]]:
    """The demand of the time in which the programs of the begin time run, and a note if others follow."""
    first, *later = periods_of(scenario, sorted(scenario.working_signals))
    if not later:
        return scenario.demand, []
    switch = first[0][1]
    note = (
        f"A schedule (WAUT) switches programs at {switch:g} s. Only those of the begin time were designed; "
        "`all_periods` designs each period with its own flows."
    )
    return scenario.demand.during(first), [note]


def _constraints(request: Request, signals: Sequence[str] | frozenset[str]) -> Constraints:
    if request.cycle == "longest":
        raise InputError(
            "`auto` and `cycle='longest'` conflict: the first chooses the cycles. Drop one of them."
        )
    retimes = not request.offsets_only
    return Constraints(
        signals=signals,
        retime=retimes,
        cycle=cycle_range(request.cycle) if retimes else None,
        shortest_cycle=USUAL_CYCLES[0],
        min_green=request.min_green,
        turn_order=retimes,
        phases=request.phases,
    )


def _with_queues(fluid: Forecast, evaluator: Evaluator, plan: Candidate) -> Forecast:
    """The forecast with the queue model's delays, in all and at each movement."""
    prediction = evaluator.prediction(plan)
    duration = evaluator.decisions.movements.duration
    movements = dict(fluid.movements)
    for move, movement in fluid.movements.items():
        if move in evaluator.model.accounts:
            seconds, vehicles = prediction.totals[evaluator.model.accounts[move], [DELAY, CROSSED]].tolist()
            movements[move] = replace(movement, delay=seconds / max(1.0, vehicles), queue=seconds / duration)
    return replace(fluid, delay=prediction.delay, movements=movements, is_rough=False)
