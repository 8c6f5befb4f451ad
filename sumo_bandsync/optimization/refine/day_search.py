"""`optimize` for a day: search on a sample of each part, and confirm the schedule on the whole."""

import math
from dataclasses import replace

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.statistics import paired_change
from sumo_bandsync.evaluation.survey import bands_by_period
from sumo_bandsync.evaluation.validation import band_checks
from sumo_bandsync.optimization.deadline import SHORTEST_LIMIT, Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.designer import Designer
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.limits import limit_checks, require_feasible
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.design.schedule.day import Day
from sumo_bandsync.optimization.refine.confirmation import Findings, confirm_plan
from sumo_bandsync.optimization.refine.least_delay import Brief, Searched, least_delay
from sumo_bandsync.optimization.refine.trials import SMALLEST_BUDGET, Trials
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.scenario import Scenario

# The whole day is the slowest to run. It gets these shares of the time and of the runs, up to so many trials.
CONFIRMATION_TIME, CONFIRMATION_SHARE, CONFIRMATION_TRIALS = 0.5, 0.2, 16


class DaySearch:
    """As `least_delay`, by period. With `schedule` None, the periods are those of the scenario's WAUT."""

    def __init__(self, brief: Brief, schedule: int | str | None) -> None:
        self.brief = brief
        self.day = Day(brief.scenario, schedule, self._decisions, brief.deadline.left)
        self.findings = Findings()
        self.searches: list[Searched] = []
        self.checks: list[Check] = []
        self.levels = len(brief.settings.levels)
        trials = int(CONFIRMATION_SHARE * brief.settings.budget / self.levels)
        self.confirmation_runs = self.levels * min(CONFIRMATION_TRIALS, max(SMALLEST_BUDGET, trials))

    def run(self) -> Searched:
        """Search the parts in turn, and judge the schedule that they make."""
        brief = self.brief
        plans = [self._plan_of_part(number) for number in range(len(self.day.parts))]
        winner = brief.winner(self.day.plan(plans))
        trials = self._confirm(winner)

        given_checks = self._checks_as_given()
        judged = brief.judged(self.findings, given_fits=all(check.passed for check in given_checks))
        plan, checks = winner, self.checks
        if judged.status == "unchanged":
            plan, checks = TimingPlan(), given_checks
        bands = bands_by_period(brief.scenario, brief.scenario.with_plan(plan), plan)
        notes = [*self.day.notes, *(note for search in self.searches for note in search.notes)]
        return Searched(plan, winner, judged, bands, checks, notes, self.findings, trials)

    def _plan_of_part(self, number: int) -> TimingPlan:
        part = self.day.parts[number]
        decisions = self.day.deciding(part.sample)
        if self.findings.interrupted or not decisions.movable or not part.sample.demand.streams:
            return TimingPlan()
        budget, deadline = self._even_share(len(self.day.parts) - number)
        best: Candidate | None
        if budget < SMALLEST_BUDGET * self.levels:
            best = self._designed(decisions, deadline)
            plan, checks = timing_plan(decisions, best), list(limit_checks(decisions, best))
        else:
            search = self._searched(number, budget, deadline)
            best = search.findings.best if self._is_worth_keeping(search.findings) else None
            plan, checks = search.plan, list(search.checks)
        begin = part.spans[0][0]
        self.checks += [replace(check, subject=f"{check.subject} from {begin:g} s") for check in checks]
        self.findings.best = best or self.findings.best
        return plan if best else TimingPlan()

    def _even_share(self, parts_left: int) -> tuple[int, Deadline]:
        """The runs and the time of the next part."""
        settings, deadline = self.brief.settings, self.brief.deadline
        runs = settings.budget - self.confirmation_runs - self._runs_so_far()
        seconds = deadline.left - CONFIRMATION_TIME * deadline.seconds if settings.time_limit else math.inf
        return runs // parts_left, Deadline(max(SHORTEST_LIMIT, seconds / parts_left))

    def _designed(self, decisions: Decisions, deadline: Deadline) -> Candidate:
        """The design from which a search would start, where the budget leaves no runs for one."""
        require_feasible(decisions)
        random = np.random.default_rng(self.brief.settings.seed)
        evaluator = Evaluator(decisions, self.brief.cost, random, min_band=self.brief.min_band(decisions))
        return decisions.within_limits(Designer(evaluator, deadline).design())

    def _searched(self, number: int, budget: int, deadline: Deadline) -> Searched:
        """A part's search. It keeps a winner that is not confirmed, since the whole day decides."""
        seed = self.brief.settings.seed + number + 1
        settings = replace(
            self.brief.settings, budget=budget, seed=seed, progress=self._progress, keep_unconfirmed=True
        )
        sample = self.day.parts[number].sample
        search = least_delay(
            replace(self.brief, scenario=sample, settings=settings, deadline=deadline, confirming=Job(0))
        )
        self.searches.append(search)
        self.findings.interrupted = search.findings.interrupted
        return search

    def _is_worth_keeping(self, findings: Findings) -> bool:
        """A part's winner that lost to the given programs stays only if the constraints need it."""
        constraints = self.brief.constraints
        has_lost = findings.is_tested and paired_change(*findings.costs(self.brief.cost)).mean > 0
        return not has_lost or bool(constraints.binds_given_timing or constraints.min_band)

    def _confirm(self, winner: TimingPlan) -> Trials:
        """Run the whole day. The trials that it returns count those of the parts as well."""
        brief, findings = self.brief, self.findings
        settings = replace(brief.settings, budget=self.confirmation_runs, progress=self._progress)
        with run_pool(brief.scenario, settings.jobs, settings.scheduler) as pool:
            trials = Trials(brief.scenario, pool, settings, brief.deadline)
            if findings.best and not findings.interrupted:
                with findings.noting_early_end():
                    confirm_plan(findings, trials, brief.cost, brief.confirming, winner)
        for search in self.searches:
            trials.count_in(search.trials)
        return trials

    def _checks_as_given(self) -> list[Check]:
        scenario, main, min_band = self.brief.scenario, self.brief.main, self.brief.constraints.min_band
        decisions = self.day.deciding(self.day.parts[0].sample)
        checks = list(limit_checks(decisions, decisions.given))
        if main and min_band:
            bands = CorridorBands(main, scenario, scenario.clock.begin)
            checks += band_checks(bands, probed=False, min_band=min_band)
        return checks

    def _decisions(self, sample: Scenario) -> Decisions:
        return Decisions(sample, self.brief.corridors, self.brief.constraints)

    def _runs_so_far(self) -> int:
        return sum(search.trials.runs for search in self.searches)

    def _progress(self, done: int, _: int) -> None:
        if self.brief.settings.progress:
            self.brief.settings.progress(self._runs_so_far() + done, self.brief.settings.budget)
