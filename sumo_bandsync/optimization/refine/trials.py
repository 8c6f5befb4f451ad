"""The search's runs of SUMO: their seeds, budget, clock and progress."""

import math
from collections.abc import Callable, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, replace

from sumo_bandsync.defaults import STALL_LIMIT
from sumo_bandsync.errors import SumoError, require_range
from sumo_bandsync.evaluation.comparison import demand_levels
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.deadline import SHORTEST_LIMIT, Deadline
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.runs.pool import Pool, Progress
from sumo_bandsync.sumo.runs.run import Job, LostRunError
from sumo_bandsync.sumo.scenario import Scenario

SMALLEST_BUDGET = 8
# Users compare plans on small seeds. Ours lie far above, so those stay unseen by the search.
FIRST_SEED, SEEDS_PER_SEARCH = 1_000_000, 10_000
# A plan is lost if it has this multiple of the given plan's delay, or of its time to clear the network.
LOST_FACTOR = 3.0
# Under a time limit, the runs to come are taken to be this much slower than those so far.
PACE_FACTOR = 1.7
ROUTED = Job(0, routes=True)

Trial = tuple[Run, ...]
"""The runs of one plan on one seed, at each level of demand. Empty if one of them failed."""


class OutOfTime(Exception):
    """The time limit passed while runs were under way."""


@dataclass(frozen=True, kw_only=True)
class SearchSettings:
    """Keywords of `optimize`, which documents them."""

    budget: int = 200
    time_limit: float | None = None
    seed: int = 1
    demand: tuple[float, float] | None = None
    batch: int | None = None
    keep_unconfirmed: bool = False
    timeout: float = STALL_LIMIT
    jobs: int | None = None
    scheduler: str | None = None
    progress: Progress | None = None
    improved: Callable[[float], None] | None = None

    def __post_init__(self) -> None:
        require_range("`budget`", self.budget, SMALLEST_BUDGET * len(self.levels), unit="runs")
        require_range("`batch`", self.batch, 1, unit="runs")
        require_range("`seed`", self.seed, 0)
        require_range("`time_limit`", self.time_limit, SHORTEST_LIMIT, unit="s")
        require_range("`timeout`", self.timeout, SHORTEST_LIMIT, unit="s")

    @property
    def levels(self) -> Sequence[float | None]:
        """The multiples of the demand at which each plan runs, the nearest to 1 first. None is as given."""
        return [*sorted(demand_levels(self.demand), key=lambda level: abs(level - 1))] or [None]


class Trials:
    """Runs plans in SUMO. `used` and `left` count trials, and `runs` counts runs."""

    def __init__(self, scenario: Scenario, pool: Pool, settings: SearchSettings, deadline: Deadline) -> None:
        self.scenario = scenario
        self.pool = pool
        self.settings = settings
        self.deadline = deadline
        self.runs = 0
        self.stopped = 0
        """The runs that were stopped because their plan had lost already."""
        self.crashes: list[str] = []
        """Why each failed run failed."""
        self.waited = 0.0
        """The seconds spent waiting for SUMO."""
        self._levels = settings.levels
        self._given: Trial = ()
        # SUMO's seeds end at 2**31.
        self._last_seed = FIRST_SEED + settings.seed % 200_000 * SEEDS_PER_SEARCH

    @property
    def used(self) -> int:
        """The trials so far."""
        return self.runs // len(self._levels)

    @property
    def left(self) -> int:
        """The trials to come: by the budget, and by the clock at the pace so far."""
        by_budget = self.settings.budget // len(self._levels) - self.used
        if not self.used:
            return by_budget
        pace = PACE_FACTOR * self.waited / self.used
        return int(min(by_budget, self.deadline.left / max(pace, 1e-9)))

    def new_seeds(self, count: int) -> list[int]:
        """Seeds that no run has had."""
        self._last_seed += count
        return list(range(self._last_seed - count, self._last_seed))

    def run(
        self, wanted: Sequence[tuple[TimingPlan | None, int]], like: Job = ROUTED, *, stops_lost: bool = False
    ) -> list[Trial]:
        """Each (plan, seed), in order. None is the scenario as given, whose failure is raised.

        `like` says what to read from the runs. Only the first level of the first seed records a corridor.
        """
        futures = []
        for plan, seed in wanted:
            jobs = self._jobs(plan, replace(like, seed=seed, record=None), stops_lost)
            if seed == wanted[0][1]:
                jobs[0] = replace(jobs[0], record=like.record)
            futures.append([self.pool.submit(job) for job in jobs])
        self._wait({future for trial in futures for future in trial})
        return [self._trial(plan, trial) for (plan, _), trial in zip(wanted, futures, strict=True)]

    def count_in(self, other: "Trials") -> None:
        """Add another search's runs to the totals."""
        self.runs += other.runs
        self.stopped += other.stopped
        self.crashes += other.crashes
        self.waited += other.waited

    def notes(self) -> list[str]:
        """What SUMO said of the runs that failed."""
        if not self.crashes:
            return []
        return [f"{len(self.crashes)} run(s) of candidates failed. The first: {self.crashes[0]}"]

    def _jobs(self, plan: TimingPlan | None, like: Job, stops_lost: bool) -> list[Job]:
        like = replace(like, stall_limit=self.settings.timeout)
        if plan:
            like = replace(like, plans=(self.scenario.plan_text(plan),))
        jobs = [replace(like, demand=level) for level in self._levels]
        if not plan or not self._given:
            return jobs
        begin = self.scenario.clock.begin
        return [
            replace(
                job,
                give_up=begin + LOST_FACTOR * (given.end - begin),
                most_delay=LOST_FACTOR * given.delay * len(given.trips) if stops_lost else math.inf,
            )
            for job, given in zip(jobs, self._given, strict=True)
        ]

    def _wait(self, pending: set[Future[Run]]) -> None:
        while pending:
            if self.deadline.has_passed():
                raise OutOfTime
            started = self.deadline.used
            done, pending = wait(pending, 0.2, FIRST_COMPLETED)
            self.runs += len(done)
            if done and self.settings.progress:
                in_all = (self.used + self.left) * len(self._levels)
                self.settings.progress(self.runs, max(self.runs + len(pending), in_all))
            self.waited += self.deadline.used - started

    def _trial(self, plan: TimingPlan | None, futures: Sequence[Future[Run]]) -> Trial:
        errors = [future.exception() for future in futures]
        if plan and any(isinstance(error, SumoError) for error in errors):
            for error in errors:
                if isinstance(error, LostRunError):
                    self.stopped += 1
                elif error:
                    self.crashes.append(str(error))
            return ()
        trial = tuple(future.result() for future in futures)
        if not plan and not self._given:
            self._given = trial
        return trial
