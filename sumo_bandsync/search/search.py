"""Calibrate, propose, race, refine and confirm."""

import math
import threading
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from statistics import fmean, median, stdev

from sumo_bandsync.model.corridor import Corridor
from sumo_bandsync.model.run import Run
from sumo_bandsync.search.calibration import Observation
from sumo_bandsync.search.min_band import MinBand
from sumo_bandsync.search.proposer import Proposer
from sumo_bandsync.search.space import Candidate, Space
from sumo_bandsync.search.trials import ROUTED, OutOfTime, Trials
from sumo_bandsync.simulation.run import Job

# Model evaluations for each SUMO run. One run costs about as much as 1,500 of them.
EFFORT = 190
# A plan with more teleports is refused in the end, so each extra one counts as this many seconds lost.
TELEPORT_COST = 600.0
import os

DEBUG = bool(os.environ.get("BS_DEBUG"))


@dataclass
class Findings:
    """Filled in as the search goes, so that an interruption loses nothing."""

    best: Candidate | None = None
    seeds: list[int] = field(default_factory=list)
    pairs: list[tuple[Run, Run | None]] = field(default_factory=list)
    """The given plan's and the best plan's run on each confirmation seed."""
    interrupted: bool = False
    out_of_time: bool = False


class Search:
    def __init__(
        self,
        space: Space,
        trials: Trials,
        corridors: Sequence[Corridor],
        *,
        seed: int,
        stop_weight: float,
        min_band: MinBand | None,
    ) -> None:
        self.space, self.trials, self.corridors = space, trials, corridors
        self.seed, self.stop_weight, self.min_band = seed, stop_weight, min_band
        self.seen: list[Observation] = []
        self.findings = Findings()
        # The batch depends on the budget alone, so that the plan does not depend on the number of cores.
        self.batch = 2 * min(8, max(1, round(trials.budget / 55) + (trials.budget >= 40)))
        self.confirmation = min(20, max(3, trials.budget // 10))

    def run(self, thread_count: int, confirming: Job = ROUTED) -> Findings:
        """`confirming` says what to read from the confirmation runs."""
        stopped = threading.Event()
        with ThreadPoolExecutor(thread_count) as threads:
            try:
                self._search(threads, stopped)
                self._confirm(confirming)
            except KeyboardInterrupt:
                self.findings.interrupted = True
            except OutOfTime:
                self.findings.out_of_time = True
            finally:
                stopped.set()
        return self.findings

    def cost(self, run: Run) -> float:
        return run.delay + self.stop_weight * run.stops

    def _search(self, threads: ThreadPoolExecutor, stopped: threading.Event) -> None:
        given, seeds = self.space.given, self.trials.new_seeds(2)
        runs = [run for run in self.trials.run([(given, seed) for seed in seeds], ROUTED) if run]
        self.proposer = proposer = Proposer(
            self.space,
            runs,
            seed=self.seed,
            stop_weight=self.stop_weight,
            min_band=self.min_band,
            threads=threads,
            stopped=stopped,
        )
        if not proposer.links.movements:
            return
        self._note([(given, seed) for seed in seeds], runs)
        self.confirmation = min(self.confirmation, max(3, self.trials.runs_left() // 8))
        effort = EFFORT * self.trials.runs_left()
        proposer.learn(self.seen)
        self._try(
            proposer.first(self.corridors, max(1, min(2 * self.batch, self._spare() // 3)), effort * 3 // 10)
        )

        race = self._spare() // 6
        rounds = max(1, (self._spare() - race) // self.batch)
        for turn in range(rounds):
            count = min(self.batch, self._spare() - race)
            if count < 1:
                break
            late = turn / rounds
            proposer.learn(self.seen, effort // 50 if turn in (0, 1, 3, 7) else 0)
            leaders = self._leaders(max(2, round(count * (1 - late))))
            parents = [leaders[index % len(leaders)] for index in range(count)]
            self._try(
                proposer.improved(
                    parents,
                    effort * 6 // 10 // rounds,
                    0.4 * (1 - late) ** 2,
                    caution=late / 2,
                    fleets=1 + (late >= 0.5),
                )
            )
            self._size_confirmation()
        proposer.learn(self.seen)
        self._race()

    def _spare(self) -> int:
        return self.trials.runs_left() - 2 * self.confirmation

    def _allowed(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        return [
            plan
            for plan in candidates
            if self.space.programs(plan) and (not self.min_band or self.min_band.is_met(plan))
        ]

    def _try(self, candidates: Sequence[Candidate]) -> None:
        """Run the candidates on one new seed, which they have in common."""
        (seed,) = self.trials.new_seeds(1)
        trials = [(candidate, seed) for candidate in self._allowed(candidates)]
        self._note(trials, self.trials.run(trials, ROUTED))

    def _note(self, trials: Sequence[tuple[Candidate, int]], runs: Sequence[Run | None]) -> None:
        for (candidate, seed), run in zip(trials, runs, strict=True):
            if run:
                self.seen.append(
                    Observation(
                        candidate, seed, self.cost(run), run.teleports, self.proposer.links.observed(run)
                    )
                )
        best = min(self.seen, key=lambda seen: seen.cost).candidate
        self.findings.best = None if best is self.space.given else best
        if DEBUG:
            import numpy as np

            print(
                self.trials.used,
                " ".join(
                    f"{r.delay:.1f}/{r.teleports}[{self.proposer.surrogate.costs(c, (0, 1)).sum() if hasattr(self.proposer, 'surrogate') else 0:.0f} C{np.median(c.cycles):.0f}]"
                    for (c, _), r in zip(trials, runs)
                    if r
                ),
                flush=True,
            )

    def _leaders(self, count: int) -> list[Candidate]:
        measured = sorted(self.seen, key=lambda seen: seen.cost)[: max(4 * count, len(self.seen) // 3)]
        return self.proposer.ranked([seen.candidate for seen in measured])[:count]

    def _size_confirmation(self) -> None:
        """A large gain needs few seeds to confirm, which leaves more runs for the search."""
        given = min(seen.cost for seen in self.seen if seen.candidate is self.space.given)
        recent = [seen.cost for seen in self.seen[-2 * self.batch :]]
        if len(recent) > 3 and given - median(recent) > max(0.08 * given, 2 * stdev(recent)):
            self.confirmation = min(self.confirmation, 8 if self.trials.budget >= 120 else 6)

    def _race(self) -> None:
        """Successive halving on common seeds."""
        field_ = self._allowed(self._leaders(max(2, self._spare() // 4) + 1))[
            : max(2, self._spare() // 8 * 2)
        ]
        scores: dict[bytes, list[float]] = {plan.key: [] for plan in field_}
        usual = fmean(seen.teleports for seen in self.seen if seen.candidate is self.space.given)
        while len(field_) > 1 and self._spare() >= len(field_):
            stages = math.ceil(math.log2(len(field_)))
            seeds = self.trials.new_seeds(max(1, self._spare() // stages // len(field_)))
            trials = [(plan, seed) for seed in seeds for plan in field_]
            for (plan, _), run in zip(trials, self.trials.run(trials), strict=True):
                extra = TELEPORT_COST * max(0.0, run.teleports - usual) / len(run.trips) if run else math.inf
                scores[plan.key].append((self.cost(run) if run else 0.0) + extra)
            field_.sort(key=lambda plan: fmean(scores[plan.key]))
            if DEBUG:
                print("race", [round(fmean(scores[plan.key]), 2) for plan in field_])
            field_ = field_[: math.ceil(len(field_) / 2)]
            self.findings.best = field_[0]
        self.findings.best = field_[0] if field_ else None

    def _confirm(self, like: Job) -> None:
        best = self.findings.best
        if best is None:
            return
        seeds = self.trials.new_seeds(max(2, min(self.confirmation, self.trials.runs_left() // 2)))
        runs = self.trials.run([(plan, seed) for seed in seeds for plan in (self.space.given, best)], like)
        self.findings.seeds = seeds
        self.findings.pairs = [
            (before, after) for before, after in zip(runs[::2], runs[1::2], strict=True) if before
        ]
