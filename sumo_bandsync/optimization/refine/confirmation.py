"""The confirmation: a search's winner, and if need be the safest other plan, on seeds that it did not see."""

import logging
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from statistics import fmean

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.evaluation.statistics import Change, paired_change
from sumo_bandsync.optimization.cost import TELEPORT_COST, Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.refine import acceptance
from sumo_bandsync.optimization.refine.acceptance import FEWEST_SEEDS, MOST_SEEDS, Step
from sumo_bandsync.optimization.refine.trials import OutOfTime, Trial, Trials
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.runs.run import Job

log = logging.getLogger(__name__)


@dataclass
class Findings:
    """Filled in as the search goes, so that an interruption loses nothing."""

    best: Candidate | None = None
    given: list[Trial] = field(default_factory=list)
    planned: list[Trial] = field(default_factory=list)
    """The trials of the scenario as given and of the best plan, on each confirmation seed."""
    has_gain: bool = False
    """Whether those pass the test."""
    failure: str = ""
    """What SUMO said, if the best plan failed on one of those seeds."""
    is_successor: bool = False
    """Whether another plan was tested before it."""
    interrupted: bool = False
    out_of_time: bool = False

    @property
    def is_tested(self) -> bool:
        """Whether the confirmation ran to its end."""
        return bool(self.planned) and not (self.failure or self.interrupted or self.out_of_time)

    @property
    def teleports(self) -> Change:
        """The change per run."""
        return paired_change(_teleports(self.given), _teleports(self.planned))

    @property
    def teleports_too_often(self) -> bool:
        """Whether teleports rise by more than the scenario's size and its own noise excuse."""
        return self.teleports.mean > acceptance.excused_teleports(_teleports(self.given), self._vehicles)

    def costs(self, cost: Cost) -> tuple[list[float], list[float]]:
        """As given and with the plan, on each seed. The plan pays for its mean extra teleports."""
        charge = TELEPORT_COST * max(0.0, self.teleports.mean) / self._vehicles
        given = [fmean(map(cost.of, trial)) for trial in self.given]
        return given, [fmean(map(cost.of, trial)) + charge for trial in self.planned]

    @contextmanager
    def noting_early_end(self) -> Iterator[None]:
        """Ctrl-C or the time limit ends the block, and is noted here."""
        try:
            yield
        except KeyboardInterrupt:
            self.interrupted = True
        except OutOfTime:
            self.out_of_time = True

    @property
    def _vehicles(self) -> float:
        return fmean(len(run.trips) for trial in self.given for run in trial)


def confirm(
    findings: Findings,
    decisions: Decisions,
    trials: Trials,
    cost: Cost,
    like: Job,
    plans: Sequence[Candidate],
) -> None:
    """Test the winner, and then its successor if `plans` has one. They share the runs of the given scenario.

    A successor to a plan that had its whole test must be beyond doubt, or flukes would be twice as likely.
    """
    test = _Test(findings, trials, cost, like)
    winner, *successors = plans
    findings.best = winner
    was_dropped = test.run(timing_plan(decisions, winner), has_successor=bool(successors))
    is_confirmed = findings.has_gain and not findings.teleports_too_often
    if is_confirmed or not successors or test.affordable_seeds() < FEWEST_SEEDS:
        return
    log.info("The winner is not confirmed. The runs that are left go to the safest plan with a gain.")
    needs_certainty = not was_dropped and not findings.has_gain
    findings.best = successors[0]
    findings.is_successor = True
    test.run(timing_plan(decisions, successors[0]), has_successor=False)
    if findings.has_gain and needs_certainty:
        findings.has_gain = acceptance.is_beyond_doubt(*findings.costs(cost))


def confirm_plan(findings: Findings, trials: Trials, cost: Cost, like: Job, plan: TimingPlan) -> None:
    """Test one plan, which has no successor."""
    _Test(findings, trials, cost, like).run(plan, has_successor=False)


class _Test:
    def __init__(self, findings: Findings, trials: Trials, cost: Cost, like: Job) -> None:
        self.findings = findings
        self.trials = trials
        self.cost = cost
        self.like = like
        self.seeds = trials.new_seeds(MOST_SEEDS)
        self.given: list[Trial] = []

    def affordable_seeds(self, planned: int = 0) -> int:
        """The seeds that a plan can reach with the trials that are left, if it has run on `planned`."""
        runs = self.trials.left + planned
        return min(MOST_SEEDS, runs, (runs + len(self.given)) // 2)

    def run(self, plan: TimingPlan, *, has_successor: bool) -> bool:
        """Fill in the findings. Returns whether the plan was dropped before its last look."""
        findings = self.findings
        findings.planned = []
        findings.failure = ""
        findings.has_gain = False
        *early_looks, last_look = acceptance.looks(
            max(2, self.affordable_seeds()), (self.trials.settings.batch or 0) // 2
        )
        for count in (*early_looks, last_look):
            if findings.planned and count > self.affordable_seeds(len(findings.planned)):
                break  # The time limit would pass, and the seeds so far would be lost.
            if not self._run_up_to(plan, count):
                return True
            given, planned = findings.costs(self.cost)
            log.info(
                "On %d seeds: %.1f s as given, %.1f s with the plan.", count, fmean(given), fmean(planned)
            )
            if count == last_look:
                break
            if findings.teleports_too_often and findings.teleports.verdict() == "worse":
                return True
            can_switch = has_successor and self.affordable_seeds() >= FEWEST_SEEDS
            step = acceptance.early_step(given, planned, has_successor=can_switch)
            if step == Step.DROP:
                return True
            if step == Step.CONFIRM:
                break
        findings.has_gain = acceptance.shows_gain(*findings.costs(self.cost))
        return False

    def _run_up_to(self, plan: TimingPlan, count: int) -> bool:
        """False if the plan failed on a seed."""
        findings = self.findings
        planned = [(plan, seed) for seed in self.seeds[len(findings.planned) : count]]
        given = [(None, seed) for seed in self.seeds[len(self.given) : count]]
        like = replace(self.like, record=None) if findings.planned else self.like
        trials = self.trials.run([*planned, *given], like)
        self.given += trials[len(planned) :]
        if not all(trials):
            findings.failure = self.trials.crashes[-1]
            return False
        findings.planned += trials[: len(planned)]
        findings.given = self.given[:count]
        return True


def _teleports(trials: Sequence[Trial]) -> list[float]:
    return [fmean(run.teleports for run in trial) for trial in trials]
