"""The search: start from the quick design, refine it on what SUMO shows, tune detectors, race and confirm."""

import logging
import math
from collections.abc import Sequence
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.designer import Designer
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.min_band import MinBand
from sumo_bandsync.optimization.design.programs import changed_controllers, timing_plan
from sumo_bandsync.optimization.refine.acceptance import FEWEST_SEEDS, MOST_SEEDS
from sumo_bandsync.optimization.refine.confirmation import Findings, confirm
from sumo_bandsync.optimization.refine.evidence import Evidence
from sumo_bandsync.optimization.refine.trials import Trials
from sumo_bandsync.optimization.refine.tuning import Tuner
from sumo_bandsync.sumo.runs.run import Job

log = logging.getLogger(__name__)

# The shares of the budget that are kept for the confirmation, and for the race before it.
CONFIRMATION_SHARE, RACE_SHARE = 0.4, 0.2
# The work on the model for each candidate, as a share of that of the quick design.
EFFORT = 0.2
# A stage ends after this many runs without a new best one.
PATIENCE = 40


class Search:
    """One search, within the budget of its trials."""

    def __init__(
        self, decisions: Decisions, cost: Cost, trials: Trials, min_band: MinBand | None = None
    ) -> None:
        self.decisions = decisions
        self.trials = trials
        self.min_band = min_band
        self.random = np.random.default_rng(trials.settings.seed)
        self.evidence = Evidence(decisions, cost, self.random, min_band)
        self.findings = Findings()
        # By default the batch depends on the budget alone, so that the plan does not depend on the cores.
        self.batch = 2 * min(4, max(1, trials.left // 20))
        if trials.settings.batch:
            self.batch = max(1, trials.settings.batch // len(trials.settings.levels))
        self._stage_began = 0
        self._pairs_in_step: Sequence[tuple[int, int]] = ()

    def run(self, confirming: Job) -> Findings:
        """Search until the budget is spent, time is up, nothing improves, or the user interrupts."""
        with self.findings.noting_early_end():
            quick_design = self._design()
            is_tunable = bool(Tuner(self.decisions, quick_design, self.random).uniform())
            self._retime(self.trials.used + self._spare() // 2 if is_tunable else math.inf)
            finalists = self._leaders()
            if is_tunable:
                finalists = self._tune(finalists[0] if finalists else quick_design) + finalists
            ranked = self._race([quick_design, *finalists])
            if ranked:
                confirm(
                    self.findings, self.decisions, self.trials, self.evidence.cost, confirming, ranked[:2]
                )
        return self.findings

    def _design(self) -> Candidate:
        """Run the scenario as given, the quick design, and the plans that it beat."""
        evaluator = Evaluator(self.decisions, self.evidence.cost, self.random, min_band=self.min_band)
        unseen = [self.decisions.given]
        if self.evidence.cost.weights.get("pedestrian"):
            # Only a run tells of pedestrians.
            self._try([unseen.pop()])
            evaluator.walkers = self.evidence.walkers(evaluator)
        designer = Designer(evaluator, self.trials.deadline)
        quick_design = self.decisions.within_limits(designer.design())
        self._pairs_in_step = evaluator.violations.pairs_in_step
        others = self._new(designer.runners_up, [quick_design])[: max(0, min(self.batch, self._spare()) - 2)]
        self._try([*unseen, *self._new([quick_design]), *others])
        return quick_design

    def _retime(self, until: float) -> None:
        """Rounds of learning from SUMO and annealing the leaders on the calibrated model."""
        self._stage_began = len(self.evidence.observations)
        while not self._has_stalled():
            count = int(min(self.batch, self._spare(), until - self.trials.used))
            if count < 1:
                return
            designer = Designer(self.evidence.evaluator(), self.trials.deadline)
            designer.evaluator.violations.pairs_in_step = self._pairs_in_step
            parents = self._leaders()[: math.ceil(count / 2)] or [designer.design()]
            children = []
            for number in range(count):
                child = designer.improved(parents[number % len(parents)], EFFORT * designer.work)
                children.append(self.decisions.within_limits(designer.on_the_clock(child)))
            if not self._try(self._new(children)):
                return

    def _tune(self, plan: Candidate) -> list[Candidate]:
        """Try detector settings on the plan. Returns the most promising, the best first."""
        tuner = Tuner(self.decisions, plan, self.random)
        self._stage_began = len(self.evidence.observations)
        untuned = [
            observation for observation in self.evidence.observations if observation.plan.key == plan.key
        ]
        plans = self._new(tuner.uniform())[: max(0, self._spare())]
        while self._try(plans) and not self._has_stalled():
            seen = untuned + self.evidence.observations[self._stage_began :]
            plans = self._new([tuner.mixed(seen, 1.0) for _ in range(min(self.batch, self._spare()))])
        seen = untuned + self.evidence.observations[self._stage_began :]
        best = [observation.plan for observation in sorted(seen, key=lambda observation: observation.cost)]
        return [*best[:1], tuner.mixed(seen, 0.0), *best[1:]]

    def _race(self, plans: Sequence[Candidate]) -> list[Candidate]:
        """Successive halving on common seeds. Returns the winner, and then the safest plans with a gain."""
        # A search that ended early does not hand the race all that it saved.
        runs = min(int(RACE_SHARE * self._budget()), max(2, self.trials.used // 2))
        runs = min(runs, self.trials.left - self._confirmation_runs())
        until = self.trials.used + runs
        finalists = self._allowed(plans)[: max(2, 2 * math.isqrt(max(0, runs) // 2))]
        costs: dict[bytes, list[float]] = {plan.key: [] for plan in finalists}
        running = finalists
        if runs < len(running):
            shown = {observation.plan.key: observation.cost for observation in self.evidence.observations}
            running = sorted(running, key=lambda plan: shown.get(plan.key, math.inf))
        while 1 < len(running) <= until - self.trials.used:
            rounds = math.ceil(math.log2(len(running)))
            seeds = self.trials.new_seeds(max(1, (until - self.trials.used) // rounds // len(running)))
            wanted = [(plan, seed) for seed in seeds for plan in running]
            trials = self.trials.run(
                [(timing_plan(self.decisions, plan), seed) for plan, seed in wanted], Job(0)
            )
            for (plan, _), trial in zip(wanted, trials, strict=True):
                costs[plan.key].append(self.evidence.cost_of(trial) if trial else math.inf)
            running = sorted(running, key=lambda plan: fmean(costs[plan.key]))
            log.info("Race: %s s.", ", ".join(f"{fmean(costs[plan.key]):.1f}" for plan in running))
            running = running[: math.ceil(len(running) / 2)]
            self.findings.best = running[0]
        for observation in self.evidence.observations:
            costs.get(observation.plan.key, []).append(observation.cost)
        worst = {key: max(shown, default=math.inf) for key, shown in costs.items()}
        others = [plan for plan in finalists if plan is not running[0]]
        with_gain = [plan for plan in others if worst[plan.key] < self.evidence.observations[0].cost]
        return running[:1] + sorted(with_gain, key=lambda plan: worst[plan.key])

    def _try(self, plans: Sequence[Candidate]) -> bool:
        """Run the plans on one new seed, and learn from them. False if there are none."""
        (seed,) = self.trials.new_seeds(1)
        given = self.decisions.given
        wanted = [(None if plan is given else timing_plan(self.decisions, plan), seed) for plan in plans]
        trials = self.trials.run(wanted, stops_lost=True)
        self.evidence.add([(plan, trial) for plan, trial in zip(plans, trials, strict=True) if trial])
        for best in self.evidence.ranked()[:1]:
            given_cost = self.evidence.observations[0].cost
            if best.cost < given_cost:
                self.findings.best = best.plan
            if self.trials.settings.improved and given_cost > 0:
                self.trials.settings.improved(max(0.0, 1 - best.cost / given_cost))
        if plans:
            shown = ", ".join(f"{self.evidence.cost_of(trial):.1f}" if trial else "lost" for trial in trials)
            log.info("After %d runs, the last plans cost %s s.", self.trials.runs, shown)
        return bool(plans)

    def _leaders(self) -> list[Candidate]:
        """The better half of the timings that have run, by the calibrated model, which averages out luck."""
        plans = [observation.plan for observation in self.evidence.ranked() if not observation.plan.tunings]
        plans = plans[: math.ceil(len(plans) / 2)]
        if len(plans) < 2:
            return plans
        evaluator = self.evidence.evaluator()
        return evaluator.ranked(plans, evaluator.whole_samples)

    def _allowed(self, plans: Sequence[Candidate]) -> list[Candidate]:
        """Those that change something and have the required band, each once."""
        distinct: dict[bytes, Candidate] = {}
        for plan in plans:
            distinct.setdefault(plan.key, plan)
        changing = [plan for plan in distinct.values() if changed_controllers(self.decisions, plan)]
        return [plan for plan in changing if not self.min_band or self.min_band.is_met(plan)]

    def _new(self, plans: Sequence[Candidate], besides: Sequence[Candidate] = ()) -> list[Candidate]:
        """The allowed ones that have not run."""
        known = {plan.key for plan in besides} | {seen.plan.key for seen in self.evidence.observations}
        return self._allowed([plan for plan in plans if plan.key not in known])

    def _has_stalled(self) -> bool:
        costs = [observation.cost for observation in self.evidence.observations[self._stage_began :]]
        return bool(costs) and len(costs) - costs.index(min(costs)) > max(PATIENCE, 3 * self.batch)

    def _budget(self) -> int:
        return self.trials.used + self.trials.left

    def _confirmation_runs(self) -> int:
        return 2 * min(MOST_SEEDS, max(FEWEST_SEEDS, round(CONFIRMATION_SHARE * self._budget() / 2)))

    def _spare(self) -> int:
        """The trials that the search may still spend before the race."""
        return self.trials.left - self._confirmation_runs() - int(RACE_SHARE * self._budget())
