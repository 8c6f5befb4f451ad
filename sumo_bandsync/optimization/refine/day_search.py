"""`optimize` for a day: search on a sample of each part, and confirm the schedule on the whole."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.statistics import paired_change
from sumo_bandsync.evaluation.survey import bands_by_period
from sumo_bandsync.evaluation.validation import band_checks
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.constraints import Constraints
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.designer import Designer
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.limits import limit_checks, require_feasible
from sumo_bandsync.optimization.design.min_band import MinBand
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.design.schedule.day import Day
from sumo_bandsync.optimization.refine.confirmation import Findings, confirm_plan
from sumo_bandsync.optimization.refine.least_delay import Searched, least_delay
from sumo_bandsync.optimization.refine.trials import SMALLEST_BUDGET, OutOfTime, SearchSettings, Trials
from sumo_bandsync.optimization.refine.verdict import verdict, with_remedy
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.scenario import Scenario

# The whole day is the slowest to run. It gets this share of the time limit, and at most this many trials.
CONFIRMATION_TIME, CONFIRMATION_TRIALS = 0.5, 16


def least_delay_by_period(
    scenario: Scenario,
    corridors: Sequence[Corridor],
    main: Corridor | None,
    constraints: Constraints,
    cost: Cost,
    settings: SearchSettings,
    deadline: Deadline,
    confirming: Job,
    schedule: int | str | None,
) -> Searched:
    """As `least_delay`. With `schedule` None, the periods are those of the scenario's WAUT."""
    day = Day(scenario, schedule, lambda sample: Decisions(sample, corridors, constraints), deadline.left)
    levels = len(settings.levels)
    kept_runs = levels * min(CONFIRMATION_TRIALS, max(SMALLEST_BUDGET, settings.budget // levels // 5))
    searches: list[Searched] = []
    findings = Findings()

    def progress(done: int, _: int) -> None:
        if settings.progress:
            settings.progress(done + sum(search.trials.runs for search in searches), settings.budget)

    plans = []
    checks: list[Check] = []
    notes: list[str] = []
    for number, part in enumerate(day.parts):
        decisions = day.deciding(part.sample)
        waiting = len(day.parts) - number
        budget = (settings.budget - kept_runs - sum(search.trials.runs for search in searches)) // waiting
        seconds = deadline.left - CONFIRMATION_TIME * deadline.seconds if settings.time_limit else math.inf
        in_time = Deadline(max(0.001, seconds / waiting))
        if findings.interrupted or not decisions.movable or not part.sample.demand.streams:
            best, limits = None, []
        elif budget < SMALLEST_BUDGET * levels:
            best = _designed(decisions, main, cost, settings.seed, in_time)
            plan, limits = timing_plan(decisions, best), list(limit_checks(decisions, best))
        else:
            its_settings = replace(
                settings, budget=budget, seed=settings.seed + number + 1, progress=progress
            )
            its_settings = replace(its_settings, keep_unconfirmed=True)
            search = least_delay(
                part.sample, corridors, main, constraints, cost, its_settings, in_time, Job(0)
            )
            searches.append(search)
            findings.interrupted = search.findings.interrupted
            has_lost = search.findings.is_tested and paired_change(*search.findings.costs(cost)).mean > 0
            is_needed = constraints.binds_given_timing or constraints.min_band
            best = None if has_lost and not is_needed else search.findings.best
            plan, limits = search.plan, list(search.checks)
            notes += search.notes
        plans.append(plan if best else TimingPlan())
        checks += [replace(check, subject=f"{check.subject} from {part.spans[0][0]:g} s") for check in limits]
        findings.best = best or findings.best
    winner = replace(day.plan(plans), corridors=(main,) if main else ())

    with run_pool(scenario, settings.jobs, settings.scheduler) as pool:
        trials = Trials(scenario, pool, replace(settings, budget=kept_runs, progress=progress), deadline)
        try:
            if findings.best and not findings.interrupted:
                confirm_plan(findings, trials, cost, confirming, winner)
        except KeyboardInterrupt:
            findings.interrupted = True
        except OutOfTime:
            findings.out_of_time = True
    for search in searches:
        trials.count_in(search.trials)

    as_given = day.deciding(day.parts[0].sample)
    given_checks = list(limit_checks(as_given, as_given.given))
    if main and constraints.min_band:
        bands_as_given = CorridorBands(main, scenario, scenario.clock.begin)
        given_checks += band_checks(bands_as_given, probed=False, min_band=constraints.min_band)
    given_fits = all(check.passed for check in given_checks)
    judged = verdict(scenario, findings, cost, needs_band=bool(constraints.min_band), given_fits=given_fits)
    judged = with_remedy(judged, findings, keep_unconfirmed=settings.keep_unconfirmed)
    is_kept = judged.status != "unchanged"
    plan = winner if is_kept else TimingPlan()
    bands = bands_by_period(scenario, scenario.with_plan(plan), plan)
    notes = [*day.notes, *notes]
    return Searched(plan, winner, judged, bands, checks if is_kept else given_checks, notes, findings, trials)


def _designed(
    decisions: Decisions, main: Corridor | None, cost: Cost, seed: int, deadline: Deadline
) -> Candidate:
    """The design from which a search would start, where the budget leaves no runs for one."""
    require_feasible(decisions)
    band = decisions.constraints.min_band
    min_band = MinBand(decisions, main, band) if main and band else None
    evaluator = Evaluator(decisions, cost, np.random.default_rng(seed), min_band=min_band)
    return decisions.within_limits(Designer(evaluator, deadline).design())
