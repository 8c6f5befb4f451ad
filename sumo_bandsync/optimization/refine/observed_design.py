"""The design of `solve(auto=True, confirm=True)`, which looks at the scenario in SUMO before it designs."""

import logging
from collections.abc import Sequence
from contextlib import AbstractContextManager

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.evaluation.comparison import RunSettings
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.designer import Designer
from sumo_bandsync.optimization.design.programs import changed_controllers, timing_plan
from sumo_bandsync.optimization.design.quick_design import COST, QuickDesign
from sumo_bandsync.optimization.refine.evidence import Evidence
from sumo_bandsync.optimization.refine.least_delay import with_demand_of_a_run
from sumo_bandsync.optimization.refine.trials import SearchSettings, Trials
from sumo_bandsync.optimization.solved import Solved
from sumo_bandsync.sumo.runs.pool import Pool, run_pool

log = logging.getLogger(__name__)

# A second design takes headways to be this much longer, which leaves every lane some reserve.
CAUTIOUS_HEADWAY_FACTOR = 1.1


class ObservedDesign:
    """Its runs use seeds that no confirmation does, and do not count against the design's time limit."""

    def __init__(self, quick: QuickDesign, settings: RunSettings) -> None:
        self.quick = quick
        self.settings = SearchSettings(
            seed=quick.request.seed,
            jobs=settings.jobs,
            scheduler=settings.scheduler,
            timeout=settings.timeout,
        )
        if quick.decisions.demand.unknown_edges:
            with quick.deadline.paused(), self._pool() as pool:
                trials = Trials(quick.decisions.scenario, pool, self.settings, Deadline())
                quick.decisions = with_demand_of_a_run(quick.decisions, trials)
        self.evidence = Evidence(quick.decisions, COST, quick.random)
        self.plan = quick.decisions.given

    def first(self) -> Solved:
        """The design on the routes and discharge rates of two runs: as given, and with a first plan.

        Drivers go round the jams of the given plan, so its run alone would keep those jams in place.
        """
        first_plan = Designer(self.quick.evaluator(), self.quick.deadline).first_plans()[0]
        self._observe([first_plan])
        return self._designed([first_plan])

    def more_cautious(self) -> Solved:
        """A design with more reserve, which has also seen a run of the first."""
        log.info("The plan is not clearly better, so a more cautious one is designed.")
        self._observe([self.plan])
        return self._designed([], CAUTIOUS_HEADWAY_FACTOR)

    def _designed(self, starts: Sequence[Candidate], headway_factor: float = 1.0) -> Solved:
        evaluator = self.evidence.evaluator()
        evaluator.use(evaluator.model, headway_factor)
        self.plan = self.quick.recommended(evaluator, starts)
        return self.quick.described(self.plan, evaluator)

    def _observe(self, plans: Sequence[Candidate]) -> None:
        decisions = self.quick.decisions
        plans = [plan for plan in plans if changed_controllers(decisions, plan)]
        with self.quick.deadline.paused(), self._pool() as pool:
            trials = Trials(decisions.scenario, pool, self.settings, Deadline())
            seed = trials.new_seeds(len(self.evidence.observations) + 1)[-1]
            shown = trials.run([(None, seed), *((timing_plan(decisions, plan), seed) for plan in plans)])
        batch = zip([decisions.given, *plans], shown, strict=True)
        self.evidence.add([(plan, trial) for plan, trial in batch if trial])

    def _pool(self) -> AbstractContextManager[Pool]:
        return run_pool(self.quick.decisions.scenario, self.settings.jobs, self.settings.scheduler)
