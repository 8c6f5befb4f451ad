"""Calibrate, propose, race, refine and confirm."""

import math
import threading
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

from sumo_bandsync.delay.calibration import Observation
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.acceptance import Findings, seeds_to_confirm, usual_seeds
from sumo_bandsync.optimization.search.min_band import MinBand
from sumo_bandsync.optimization.search.parameters import SearchParameters
from sumo_bandsync.optimization.search.proposer import Proposer
from sumo_bandsync.optimization.search.rivals import rivals
from sumo_bandsync.optimization.search.trials import ROUTED, OutOfTime, Trials
from sumo_bandsync.sumo.run import Job


class Search:
    """One search of a space, within the budget of its trials."""

    def __init__(
        self,
        trials: Trials,
        parameters: SearchParameters,
        min_band: MinBand | None,
    ) -> None:
        self.space, self.trials = trials.space, trials
        self.parameters, self.cost, self.min_band = parameters, parameters.cost, min_band
        self.seen: list[Observation] = []
        self.findings = Findings()
        # The batch depends on the budget alone, so that the plan does not depend on the number of cores.
        self.batch = 2 * min(8, max(1, round(trials.budget / 55) + (trials.budget >= 40)))
        self.confirmation = usual_seeds(trials.budget)
        self.explores = not self.space.retimable and trials.budget >= self.parameters.runs_to_explore * len(
            self.space.movable
        )

    def run(self, thread_count: int, confirming: Job = ROUTED) -> Findings:
        """`confirming` says what to read from the confirmation runs."""
        stopped = threading.Event()
        alarm = threading.Timer(
            min(self.trials.deadline - time.monotonic(), threading.TIMEOUT_MAX), stopped.set
        )
        with ThreadPoolExecutor(thread_count) as threads:
            try:
                alarm.start()
                self._search(threads, stopped)
                self._confirm(confirming)
            except KeyboardInterrupt:
                self.findings.interrupted = True
            except OutOfTime:
                self.findings.out_of_time = True
            finally:
                alarm.cancel()
                stopped.set()
        return self.findings

    def _search(self, threads: ThreadPoolExecutor, stopped: threading.Event) -> None:
        given, seeds = self.space.given, self.trials.new_seeds(2)
        runs = [run for run in self.trials.run([(given, seed) for seed in seeds], ROUTED) if run]
        self.proposer = proposer = Proposer(
            self.space,
            runs,
            self.parameters,
            min_band=self.min_band,
            threads=threads,
            stopped=stopped,
            explores=self.explores,
        )
        if not proposer.links.movements:
            return
        self._note([(given, seed) for seed in seeds], runs)
        self.confirmation = usual_seeds(self.trials.used + self.trials.runs_left())
        # More signals need longer searches of the model.
        size = min(3.5, max(1.0, (len(self.space.movable) / 7) ** 0.7))
        effort = round(self.parameters.effort * size * self.trials.runs_left())
        proposer.learn(self.seen)
        count = max(1, min(2 * self.batch, self._spare() // 3))
        scattered = proposer.scattered(count * 3 // 4) if self.explores else []
        self._try(proposer.first(max(1, count - len(scattered) // 2), effort * 3 // 10) + scattered)
        self._refine(effort * 7 // 10)
        proposer.learn(self.seen)
        self._race()

    def _refine(self, effort: int) -> None:
        """Rounds of learning from SUMO and searching the corrected model, ever nearer to the leaders."""
        first = self.trials.used
        for turn in range(self.trials.budget):
            self._size_confirmation()
            done = self.trials.used - first
            left = self._spare() - (self._spare() + done) // 6  # The rest is for the race.
            if left < 1 or turn > 2 * (left + done) // self.batch + 2:
                break
            count, late = min(self.batch, left), done / (done + left)
            self.proposer.learn(self.seen, effort // 40 if turn in self.parameters.calibration_rounds else 0)
            leaders = self._leaders(max(2, round(count * (1 - late))))
            if self.space.retimable and self.trials.budget >= self.parameters.runs_for_rivals:
                leaders = rivals(self.seen, round(count * max(0.0, self.parameters.rivalry - late))) + leaders
            parents = [leaders[index % len(leaders)] for index in range(count)]
            share = round(0.9 * effort * count / (done + left))
            reach, caution = 0.4 * (1 - late) ** 2, 0.2 + 0.4 * late
            if self.explores:
                # A negative caution draws the search to offsets that SUMO has not yet judged.
                reach, caution = 1 - late, 3 * late - 2
            self._try(
                self.proposer.improved(parents, share, reach, caution=caution, samples=1 + (late >= 0.5))
            )

    def _spare(self) -> int:
        return self.trials.runs_left() - 2 * self.confirmation

    def _allowed(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        return [
            plan
            for plan in candidates
            if plan is not self.space.given
            and self.space.changed(plan)
            and (not self.min_band or self.min_band.is_met(plan))
        ]

    def _try(self, candidates: Sequence[Candidate]) -> None:
        """Run the candidates on one new seed, which they have in common."""
        (seed,) = self.trials.new_seeds(1)
        trials = [(candidate, seed) for candidate in self._allowed(candidates)]
        runs = self.trials.run(trials, ROUTED)
        self._note(trials, runs)
        for run in sorted((run for run in runs if run), key=self.cost)[:2]:
            self.proposer.renew_sample(run)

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

    def _leaders(self, count: int) -> list[Candidate]:
        measured = sorted(self.seen, key=lambda seen: seen.cost)[: max(4 * count, len(self.seen) // 3)]
        return self.proposer.ranked([seen.candidate for seen in measured])[:count]

    def _size_confirmation(self) -> None:
        """A large gain needs few seeds to confirm. A small one is lost unless it gets many."""
        given = [seen.cost for seen in self.seen if seen.candidate is self.space.given]
        recent = [seen.cost for seen in self.seen[len(given) :][-2 * self.batch :]]
        if len(recent) > 3:
            runs = self.trials.used + self.trials.runs_left()
            self.confirmation = seeds_to_confirm(given, recent, runs)

    def _race(self) -> None:
        """Successive halving on common seeds."""
        runners = self._allowed(self._leaders(max(2, self._spare() // 4) + 1))[
            : max(2, self._spare() // 8 * 2)
        ]
        scores: dict[bytes, list[float]] = {plan.key: [] for plan in runners}
        usual = fmean(seen.teleports for seen in self.seen if seen.candidate is self.space.given)
        while len(runners) > 1 and self._spare() >= len(runners):
            stages = math.ceil(math.log2(len(runners)))
            seeds = self.trials.new_seeds(max(1, self._spare() // stages // len(runners)))
            trials = [(plan, seed) for seed in seeds for plan in runners]
            for (plan, _), run in zip(trials, self.trials.run(trials), strict=True):
                extra = (
                    self.parameters.teleport_cost * max(0.0, run.teleports - usual) / len(run.trips)
                    if run
                    else math.inf
                )
                scores[plan.key].append((self.cost(run) if run else 0.0) + extra)
            runners.sort(key=lambda plan: fmean(scores[plan.key]))
            runners = runners[: math.ceil(len(runners) / 2)]
            self.findings.best = runners[0]
        self.findings.best = runners[0] if runners else None

    def _confirm(self, like: Job) -> None:
        best = self.findings.best
        if best is None:
            return
        seeds = self.trials.new_seeds(max(2, min(self.confirmation, self.trials.runs_left() // 2)))
        runs = self.trials.run([(plan, seed) for seed in seeds for plan in (self.space.given, best)], like)
        self.findings.seeds = seeds
        self.findings.failure = self.trials.crashes[-1] if None in runs else ""
        self.findings.pairs = [
            (before, after) for before, after in zip(runs[::2], runs[1::2], strict=True) if before
        ]
