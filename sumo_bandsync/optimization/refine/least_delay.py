"""`optimize` from end to end: search within the constraints, judge the winner, and say what became of it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sumo_bandsync.delay.samples import as_demand, driven
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.caveats import caveats
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.validation import band_checks
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.names import MOST_NAMED
from sumo_bandsync.optimization.constraints import USUAL_CYCLES, Constraints
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.limits import decision_notes, limit_checks, require_feasible
from sumo_bandsync.optimization.design.min_band import MinBand
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.design.quick_design import first_period
from sumo_bandsync.optimization.refine.confirmation import Findings
from sumo_bandsync.optimization.refine.search import Search
from sumo_bandsync.optimization.refine.trials import SearchSettings, Trials
from sumo_bandsync.optimization.refine.verdict import Verdict, verdict, with_remedy
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True)
class Brief:
    """What a search is asked for, and what it may spend."""

    scenario: Scenario
    corridors: Sequence[Corridor]
    main: Corridor | None
    """The corridor whose bands are reported."""
    constraints: Constraints
    cost: Cost
    settings: SearchSettings
    deadline: Deadline
    confirming: Job
    """What to read from the last runs."""

    def min_band(self, decisions: Decisions) -> MinBand | None:
        """The band that is required, if any."""
        seconds = self.constraints.min_band
        return MinBand(decisions, self.main, seconds) if self.main and seconds else None

    def winner(self, plan: TimingPlan) -> TimingPlan:
        """The plan, with the corridor that it reports on."""
        return replace(plan, corridors=(self.main,) if self.main else ())

    def judged(self, findings: Findings, *, given_fits: bool) -> Verdict:
        """`given_fits` says whether the programs as given meet the constraints."""
        needs_band = bool(self.constraints.min_band)
        judged = verdict(self.scenario, findings, self.cost, needs_band=needs_band, given_fits=given_fits)
        return with_remedy(judged, findings, keep_unconfirmed=self.settings.keep_unconfirmed)


@dataclass(frozen=True)
class Searched:
    """What a search ended with."""

    plan: TimingPlan
    """The winner, or a plan that changes nothing."""
    winner: TimingPlan
    verdict: Verdict
    bands: Sequence[CorridorBands]
    checks: Sequence[Check]
    notes: Sequence[str]
    findings: Findings
    trials: Trials


def least_delay(brief: Brief) -> Searched:
    """One search, for the programs of the begin time."""
    scenario, main, constraints = brief.scenario, brief.main, brief.constraints
    if not set(constraints.signals) - set(constraints.hold):
        raise InputError("There is no signal to change: the network has none, or `hold` names them all.")
    demand, notes = first_period(scenario)
    decisions = Decisions(scenario, brief.corridors, constraints, demand)
    require_feasible(decisions)
    min_band = brief.min_band(decisions)
    if min_band:
        min_band.require_possible()

    findings = Findings()
    with run_pool(scenario, brief.settings.jobs, brief.settings.scheduler) as pool:
        trials = Trials(scenario, pool, brief.settings, brief.deadline)
        if (demand.unknown_edges or not demand.streams) and (decisions.movable or constraints.retimes):
            decisions = with_demand_of_a_run(decisions, trials)
            min_band = brief.min_band(decisions)
        if decisions.movable:
            findings = Search(decisions, brief.cost, trials, min_band).run(brief.confirming)

    given_fits = all(check.passed for check in limit_checks(decisions, decisions.given))
    given_fits &= not min_band or min_band.is_met(decisions.given)
    judged = brief.judged(findings, given_fits=given_fits)
    winner = brief.winner(timing_plan(decisions, findings.best)) if findings.best else TimingPlan()
    kept = findings.best if judged.status != "unchanged" else None
    plan = winner if kept else TimingPlan()

    checks = list(limit_checks(decisions, kept or decisions.given))
    notes += [*decision_notes(decisions), *trials.notes()]
    if not constraints.cycle:
        notes += _short_cycle_notes(scenario, plan)
    bands = []
    if main:
        begin = scenario.clock.begin
        changes = plan.periods[0].changes if plan.periods else {}
        before = CorridorBands(main, scenario, begin)
        bands.append(CorridorBands(main, scenario.with_plan(plan), begin, before, changes=changes))
        checks += band_checks(bands[0], probed=False, min_band=constraints.min_band or None)
        notes += caveats(scenario, main)
    return Searched(plan, winner, judged, bands, checks, notes, findings, trials)


def with_demand_of_a_run(decisions: Decisions, trials: Trials) -> Decisions:
    """The decisions for the vehicles that SUMO drives, where the files do not tell of them all."""
    ((run, *_),) = trials.run([(None, trials.new_seeds(1)[0])])
    demand = decisions.scenario.demand
    departures = driven(run, demand, np.random.default_rng(trials.settings.seed))
    return Decisions(
        decisions.scenario, decisions.corridors, decisions.constraints, as_demand(departures, demand)
    )


def _short_cycle_notes(scenario: Scenario, plan: TimingPlan) -> list[str]:
    """A note if the search, left to itself, chose cycles that few engineers would sign."""
    short = {}
    for controller in plan.controllers:
        name, cycle = controller.program.signal, controller.cycle
        if cycle and cycle < USUAL_CYCLES[0] and cycle != scenario.controller(name).cycle:
            short[name] = cycle
    if not short:
        return []
    return [
        f"The cycle falls below {USUAL_CYCLES[0]:g} s at {scenario.names.listed(short, MOST_NAMED)}, down to "
        f"{min(short.values()):g} s. `cycle=(60, 120)` forbids that, and `common_cycle` gives all one cycle."
    ]
