"""The end of a search: the race of its leaders, and the confirmation of a winner."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization import acceptance
from sumo_bandsync.optimization.acceptance import Findings
from sumo_bandsync.optimization.search.objective import Objective
from sumo_bandsync.optimization.search.parameters import Trial
from sumo_bandsync.optimization.search.trials import Trials

# A signal is repaired if it has at least this share of the worst one's extra teleports.
BLAMED_SHARE = 0.3
MOST_ATTEMPTS = 3


class Finals:
    """`allowed` picks, from some candidates, those that may win."""

    def __init__(
        self,
        trials: Trials,
        objective: Objective,
        findings: Findings,
        allowed: Callable[[Sequence[Candidate]], list[Candidate]],
    ) -> None:
        self.space, self.trials, self.objective = trials.space, trials, objective
        self.parameters, self.findings, self.allowed = objective.parameters, findings, allowed

    def race(self, runners: list[Candidate], spare: Callable[[], int]) -> list[Candidate]:
        """Successive halving on common seeds, while there are `spare` trials. The winner comes first."""
        scores: dict[bytes, list[float]] = {plan.key: [] for plan in runners}
        beaten: list[Candidate] = []
        while len(runners) > 1 and spare() >= len(runners):
            stages = math.ceil(math.log2(len(runners)))
            seeds = self.trials.new_seeds(max(1, spare() // stages // len(runners)))
            asked = [(plan, seed) for seed in seeds for plan in runners]
            for (plan, _), trial in zip(asked, self.trials.run(asked), strict=True):
                scores[plan.key].append(self.objective.cost(trial) if trial else math.inf)
            runners = sorted(runners, key=lambda plan: fmean(scores[plan.key]))
            kept = math.ceil(len(runners) / 2)
            runners, beaten = runners[:kept], runners[kept:] + beaten
            self.findings.best = runners[0]
        return runners + beaten

    def confirm(self, ranked: Sequence[Candidate], sound: Sequence[Candidate]) -> None:
        """Test the winner. If it crashes or teleports, test a repair of it, or else the runner-up.

        `sound` plans showed no extra teleports in the search, and come best first. A winner that merely
        shows no gain has no successor, because each further try would be one more chance of a fluke.
        """
        findings, waiting, tried = self.findings, list(ranked), set[bytes]()
        findings.best = None
        while waiting := [plan for plan in waiting if plan.key not in tried]:
            if tried and (len(tried) >= MOST_ATTEMPTS or self.trials.left() < 2 * acceptance.FEWEST):
                break
            findings.refused, findings.best = len(tried), waiting[0]
            tried.add(waiting[0].key)
            self._test(waiting[0])
            if not findings.failure:
                if not acceptance.teleport_objection(findings.given, findings.planned):
                    break
                waiting = [*self._repairs(waiting[0], findings.planned, sound), *sound[:1], *waiting]

    def _test(self, plan: Candidate) -> None:
        findings, like = self.findings, self.trials.running.confirming
        findings.given, findings.planned, findings.failure = [], [], ""
        most = max(2, min(acceptance.MOST, self.trials.left() // 2))
        for count in acceptance.looks(most, (self.parameters.batch or 0) // 2):
            if findings.given and 2 * (count - len(findings.given)) > self.trials.left():
                return  # The time limit would pass, and the seeds so far would be lost.
            seeds = self.trials.new_seeds(count - len(findings.given))
            found = self.trials.run(
                [(each, seed) for seed in seeds for each in (self.space.given, plan)], like
            )
            if not all(found):
                findings.failure = self.trials.crashes[-1]
                return
            findings.given += found[::2]
            findings.planned += found[1::2]
            if acceptance.teleport_objection(findings.given, findings.planned, if_clear=True):
                return
            if acceptance.is_settled(*acceptance.costs(findings, self.parameters)):
                return
            like = replace(like, record=None)

    def _repairs(
        self, plan: Candidate, trials: Sequence[Trial], sound: Sequence[Candidate]
    ) -> list[Candidate]:
        """The plan with the given timing, or else a sound plan's, where its extra teleports happen."""
        space, extra = self.space, self.objective.extra_teleports([run for own in trials for run in own])
        blamed = np.flatnonzero((extra > 0) & (extra >= BLAMED_SHARE * extra.max())).tolist()
        rows = [each for row in blamed for each in space.group(space.leaders.get(row, row))]
        donors = [space.given, *(each for each in sound[:2] if each.key != plan.key)]
        return self.allowed([space.within_limits(plan.taking(donor, rows)) for donor in donors])[:1]
