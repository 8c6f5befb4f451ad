"""The search's SUMO runs: seeds, budget, clock and progress."""

import math
import time
from collections.abc import Sequence
from concurrent.futures import FIRST_COMPLETED, wait
from dataclasses import replace

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.errors import SumoError
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.search.parameters import Running, SearchParameters
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.sumo.pool import Pool
from sumo_bandsync.sumo.run import Job

# Users compare plans on small seeds. Ours lie far above, so those stay unseen by the search.
FIRST_SEED, SEEDS_PER_SEARCH = 1_000_000, 10_000
# A candidate that needs this many times as long to clear the network as the given plan is gridlocked.
GRIDLOCK_FACTOR = 3.0
PLAIN, ROUTED = Job(0), Job(0, routes=True)


class OutOfTime(Exception):
    """The time limit passed while runs were under way."""


class Trials:
    """Runs candidates in SUMO until the budget is spent or the time limit has passed."""

    def __init__(self, space: Space, pool: Pool, parameters: SearchParameters, running: Running) -> None:
        self.space, self.pool, self.progress = space, pool, running.progress
        self.deadline = running.started + (parameters.time_limit or math.inf)
        self.budget, self.timeout = parameters.budget, parameters.timeout
        self.used = 0
        self.crashes: list[str] = []
        """Why each failed run failed."""
        self.waited = 0.0
        """Seconds spent waiting for SUMO."""
        self.give_up = math.inf
        self._last_seed = FIRST_SEED + parameters.seed % 200_000 * SEEDS_PER_SEARCH

    def new_seeds(self, count: int) -> list[int]:
        self._last_seed += count
        return list(range(self._last_seed - count, self._last_seed))

    def runs_left(self) -> int:
        """By the budget, and by the clock at the pace so far with room to spare."""
        pace = 1.7 * self.waited / max(self.used, 1)
        return int(min(self.budget - self.used, (self.deadline - time.monotonic()) / max(pace, 1e-9)))

    def run(self, trials: Sequence[tuple[Candidate, int]], like: Job = PLAIN) -> list[Run | None]:
        """Each (candidate, seed), in order. A failed run is None, but one of the given plan raises.

        `like` says what to read from the runs. Only those on the first seed are recorded.
        """
        started = time.monotonic()
        futures = [
            self.pool.submit(
                self._job(candidate, seed, like if seed == trials[0][1] else replace(like, record=None))
            )
            for candidate, seed in trials
        ]
        pending = set(futures)
        try:
            while pending:
                if time.monotonic() > self.deadline:
                    raise OutOfTime
                done, pending = wait(pending, 0.2, FIRST_COMPLETED)
                self.used += len(done)
                if done and self.progress:
                    self.progress(
                        self.used,
                        self.used
                        + max(len(pending), self.runs_left() if self.waited else self.budget - self.used),
                    )
        finally:
            self.waited += time.monotonic() - started
        runs: list[Run | None] = []
        for (candidate, _), future in zip(trials, futures, strict=True):
            crashed = isinstance(future.exception(), SumoError) and candidate is not self.space.given
            self.crashes += [str(future.exception())] * crashed
            runs.append(None if crashed else future.result())
            if candidate is self.space.given and self.give_up == math.inf:
                begin = self.space.clock.begin
                self.give_up = begin + GRIDLOCK_FACTOR * (future.result().end - begin)
        return runs

    def notes(self) -> list[str]:
        """What SUMO said of the runs that failed."""
        count = len(self.crashes)
        return [f"{count} run(s) of candidates failed. The first: {first}" for first in self.crashes[:1]]

    def _job(self, candidate: Candidate, seed: int, like: Job) -> Job:
        job = replace(like, seed=seed, stall_limit=self.timeout)
        if candidate is self.space.given:
            return job
        return replace(
            job, plans=(self.space.scenario.plan_text(self.space.plan(candidate)),), give_up=self.give_up
        )
