"""The search's SUMO runs: seeds, budget, clock and progress."""

import math
import time
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import replace

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.errors import SumoError
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.search.parameters import Running, SearchParameters, Trial
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.sumo.runs.pool import Pool
from sumo_bandsync.sumo.runs.run import Job, LostRunError

# Users compare plans on small seeds. Ours lie far above, so those stay unseen by the search.
FIRST_SEED, SEEDS_PER_SEARCH = 1_000_000, 10_000
# A candidate that needs this many times as long to clear the network as the given plan is gridlocked.
GRIDLOCK_FACTOR = 3.0
PLAIN, ROUTED = Job(0), Job(0, routes=True)


class OutOfTime(Exception):
    """The time limit passed while runs were under way."""


class Trials:
    """Runs candidates in SUMO until the budget is spent or the time limit has passed.

    A trial is one candidate on one seed, at each level of demand. `budget` and `used` count trials.
    """

    def __init__(self, space: Space, pool: Pool, parameters: SearchParameters, running: Running) -> None:
        self.space, self.pool, self.running = space, pool, running
        self.deadline = running.started + (parameters.time_limit or math.inf)
        self.levels, self.timeout = parameters.levels, parameters.timeout
        self.budget = parameters.budget // len(self.levels)
        self.runs = self.stopped = 0
        """All that were made, and those of them that were stopped because they were lost already."""
        self.crashes: list[str] = []
        """Why each failed run failed."""
        self.waited = 0.0
        """Seconds spent waiting for SUMO."""
        self.give_up = math.inf
        self._last_seed = FIRST_SEED + parameters.seed % 200_000 * SEEDS_PER_SEARCH

    @property
    def used(self) -> int:
        """The trials so far."""
        return self.runs // len(self.levels)

    def new_seeds(self, count: int) -> list[int]:
        """Seeds that no run has had."""
        self._last_seed += count
        return list(range(self._last_seed - count, self._last_seed))

    def left(self) -> int:
        """The trials to come: by the budget, and by the clock at the pace so far with room to spare."""
        pace = 1.7 * self.waited / max(self.used, 1)
        return int(min(self.budget - self.used, (self.deadline - time.monotonic()) / max(pace, 1e-9)))

    def run(
        self, trials: Sequence[tuple[Candidate, int]], like: Job = PLAIN, most_delays: Sequence[float] = ()
    ) -> list[Trial]:
        """Each (candidate, seed), in order. One that fails is empty, but one of the given plan raises.

        `like` says what to read from the runs. Only the first level of the first seed is recorded. A run
        is stopped, and fails, once its vehicles have lost its level's `most_delays`, in seconds.
        """
        futures = []
        for candidate, seed in trials:
            job = self._job(candidate, replace(like, seed=seed, stall_limit=self.timeout))
            jobs = [
                replace(job, demand=level, most_delay=most, record=None)
                for level, most in zip(self.levels, most_delays or [math.inf] * len(self.levels), strict=True)
            ]
            jobs[0] = replace(jobs[0], record=like.record if seed == trials[0][1] else None)
            futures.append(list(map(self.pool.submit, jobs)))
        self._wait({future for own in futures for future in own})
        return [self._trial(candidate, own) for (candidate, _), own in zip(trials, futures, strict=True)]

    def notes(self) -> list[str]:
        """What SUMO said of the runs that failed."""
        count = len(self.crashes)
        return [f"{count} run(s) of candidates failed. The first: {first}" for first in self.crashes[:1]]

    def _job(self, candidate: Candidate, job: Job) -> Job:
        if candidate is self.space.given:
            return job
        return replace(
            job, plans=(self.space.scenario.plan_text(self.space.plan(candidate)),), give_up=self.give_up
        )

    def _wait(self, pending: set[Future[Run]]) -> None:
        started = time.monotonic()
        try:
            while pending:
                if time.monotonic() > self.deadline:
                    raise OutOfTime
                done, pending = wait(pending, 0.2, FIRST_COMPLETED)
                self.runs += len(done)
                if done and self.running.progress:
                    last = self.used + (self.left() if self.waited else self.budget - self.used)
                    self.running.progress(self.runs, max(self.runs + len(pending), last * len(self.levels)))
        finally:
            self.waited += time.monotonic() - started

    def _trial(self, candidate: Candidate, futures: Sequence[Future[Run]]) -> Trial:
        errors = [error for future in futures if isinstance(error := future.exception(), SumoError)]
        if errors and candidate is not self.space.given:
            self.stopped += sum(isinstance(error, LostRunError) for error in errors)
            self.crashes += [str(error) for error in errors if not isinstance(error, LostRunError)]
            return ()
        runs = tuple(future.result() for future in futures)
        if candidate is self.space.given and self.give_up == math.inf:
            begin = self.space.clock.begin
            self.give_up = begin + GRIDLOCK_FACTOR * (max(run.end for run in runs) - begin)
        return runs
