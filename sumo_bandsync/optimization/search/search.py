"""Calibrate, propose, refine, tune, race and confirm."""

import math
import threading
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from statistics import fmean

from sumo_bandsync.delay.calibration import Observation
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.acceptance import FIRST_LOOK, Findings, seeds_to_confirm, usual_seeds
from sumo_bandsync.optimization.search.finals import Finals
from sumo_bandsync.optimization.search.min_band import MinBand
from sumo_bandsync.optimization.search.parameters import SearchParameters, Trial
from sumo_bandsync.optimization.search.proposer import Proposer
from sumo_bandsync.optimization.search.rivals import rivals
from sumo_bandsync.optimization.search.trials import ROUTED, OutOfTime, Trials
from sumo_bandsync.optimization.search.tuner import Tuner

# Progress is judged by the mean of this many best trials, since any one may be lucky.
FEW = 4
# The tuner's share of the runs grows by this multiple of the lead that presence loops have over the rest.
LEAD_FACTOR = 3.0


class Search:
    """One search of a space, within the budget of its trials."""

    def __init__(self, trials: Trials, parameters: SearchParameters, min_band: MinBand | None) -> None:
        self.space, self.trials = trials.space, trials
        self.parameters, self.min_band = parameters, min_band
        self.seen: list[Observation] = []
        """What the model learns from."""
        self.tuned: list[Observation] = []
        """The trials of the tuner, whose settings the model cannot follow."""
        self.findings = Findings()
        # By default the batch depends on the budget alone, so that the plan does not depend on the cores.
        usual = 2 * min(8, max(1, round(trials.budget / 55) + (trials.budget >= 40)))
        self.batch = max(1, (parameters.batch or 0) // len(trials.levels)) if parameters.batch else usual
        self.confirmation = usual_seeds(trials.budget)
        self.reserved = 0
        """Trials that the present stage must leave for the later ones, besides the confirmation."""
        self.explores = not self.space.retimable and trials.budget >= self.parameters.runs_to_explore * len(
            self.space.movable
        )

    def run(self, thread_count: int) -> Findings:
        """Search until the budget is spent, time is up, nothing improves, or the user interrupts."""
        stopped = threading.Event()
        alarm = threading.Timer(
            min(self.trials.deadline - time.monotonic(), threading.TIMEOUT_MAX), stopped.set
        )
        with ThreadPoolExecutor(thread_count) as threads:
            try:
                alarm.start()
                self._search(threads, stopped)
            except KeyboardInterrupt:
                self.findings.interrupted = True
            except OutOfTime:
                self.findings.out_of_time = True
            finally:
                alarm.cancel()
                stopped.set()
        return self.findings

    def _search(self, threads: ThreadPoolExecutor, stopped: threading.Event) -> None:
        given = self.trials.run([(self.space.given, seed) for seed in self.trials.new_seeds(2)], ROUTED)
        self.proposer = proposer = Proposer(
            self.space,
            given,
            self.parameters,
            min_band=self.min_band,
            threads=threads,
            stopped=stopped,
            explores=self.explores,
        )
        if not proposer.links.movements:
            return
        self.objective = proposer.objective
        self.seen = [self.objective.observation(self.space.given, trial) for trial in given]
        self.given_delays = self.best_delays = _total_delays(given[0])
        self.confirmation = usual_seeds(self.trials.used + self.trials.left())
        self.reserved = self._trials_to_tune()
        # More signals need longer searches of the model.
        size = min(3.5, max(1.0, (len(self.space.movable) / 7) ** 0.7))
        runs = self.trials.left() - self.reserved
        if self.space.retimable:  # Splits need a long search of the model, however few runs judge it.
            runs = max(runs, min(2 * runs, self.parameters.runs_for_splits))
        effort = round(self.parameters.effort * size * runs)
        self.calibration = max(effort * 7 // 400, min(effort // 6, self.parameters.calibration))
        proposer.learn(self.seen, self.calibration // 2)
        count = max(1, min(2 * self.batch, self._spare() // 3))
        scattered = proposer.scattered(count * 3 // 4) if self.explores else []
        self._try(
            proposer.first(max(1, count - len(scattered) // 2), effort * 3 // 10) + scattered, self.seen
        )
        if self.space.freedom.actuated:
            self._try_loops()
        self._refine(effort * 7 // 10)
        proposer.learn(self.seen)
        self._finish()

    def _trials_to_tune(self) -> int:
        """In proportion to the traffic at signals that answer to it, or that may be made to."""
        space, flows = self.space, self.objective.by_signal(self.proposer.links.flows)
        rows = [row for row in space.retimable if len(space.tunings(space.given, row)) > 1]
        share = self.parameters.actuating if space.freedom.actuated else self.parameters.tuning
        count = round(share * self._spare() * min(1.0, 2 * flows[rows].sum() / flows.sum()))
        return count if space.freedom.actuated or count >= self.parameters.runs_to_tune else 0

    def _try_loops(self) -> None:
        """Presence loops need no search to work. The better they do, the more runs go to tuning them."""
        plan = self.space.within_limits(self.space.given)
        plans = Tuner(plan, self.objective, self.proposer.random).with_loops()
        self._try(plans[: max(0, min(self.batch, self._spare() + self.reserved))], self.tuned)
        if self.tuned:
            self._size_confirmation()
            loops, timed = (min(each.cost for each in seen) for seen in (self.tuned, self.seen))
            least, most = self.parameters.tuning_shares
            share = self.parameters.actuating + LEAD_FACTOR * (timed - loops) / max(timed, 1e-9)
            self.reserved = round(min(most, max(least, share)) * max(0, self._spare() + self.reserved))

    def _refine(self, effort: int) -> None:
        """Rounds of learning from SUMO and searching the corrected model, ever nearer to the leaders."""
        first, last = self.trials.used, self.trials.budget
        for turn in range(self.trials.budget):
            self._size_confirmation()
            done, spare = self.trials.used - first, self._spare()
            racing = (spare + done + self.reserved) // 6
            if self._has_stalled(self.seen, self.parameters.patience * (1 + self.explores)):
                last = min(last, self.trials.used + 2 * self.batch)
            left = min(spare - (0 if self.reserved else racing), last - self.trials.used)
            if left < 1 or turn > 2 * (left + done) // self.batch + 2:
                break
            count, late = min(self.batch, left), done / (done + left)
            self.proposer.learn(self.seen, self.calibration * (turn in self.parameters.calibration_rounds))
            leaders = self._leaders(max(2, round(count * (1 - late))))
            if self.space.retimable and self.trials.budget >= self.parameters.runs_for_rivals:
                leaders = rivals(self.seen, round(count * max(0.0, self.parameters.rivalry - late))) + leaders
            parents = [leaders[index % len(leaders)] for index in range(count)]
            share = round(0.9 * effort * count / (done + spare - (0 if self.reserved else racing)))
            reach, caution = 0.4 * (1 - late) ** 2, 0.2 + 0.4 * late
            if self.explores:
                # A negative caution draws the search to offsets that SUMO has not yet judged.
                reach, caution = 1 - late, 3 * late - 2
            found = self.proposer.improved(parents, share, reach, caution=caution, samples=1 + (late >= 0.5))
            self._try(found, self.seen)

    def _tune(self, count: int) -> list[Candidate]:
        """Spend this many trials on the leader's settings, and return the most promising plans."""
        space, leaders = self.space, self._allowed(self._leaders(3))
        tuner = Tuner(
            (leaders or [space.within_limits(space.given)])[0], self.objective, self.proposer.random
        )
        if not tuner.options:
            return []
        # A plan that treats all signals alike has no luck of the search in it, so the best one is raced too.
        alike = [seen.candidate for seen in sorted(self.tuned, key=lambda seen: seen.cost)[:1]]
        # The signals that cannot take loops had their given timing in it, and may have a better one now.
        presences = [each.presence for plan in alike for each in plan.tunings.values() if each.presence]
        retimed = [
            plan for plan in tuner.with_loops(presences[:1]) if space.changed(plan) != space.changed(alike[0])
        ]
        last = self.trials.used + count
        own = [seen for seen in self.seen if seen.candidate.key == tuner.plan.key]
        firsts = [*retimed, *tuner.alike(), *[tuner.plan] * (count > 2 * FEW)]
        self._try(firsts[: max(0, count)], self.tuned)
        for _ in range(max(1, count + 1) if self.tuned else 0):
            tuner.learn(own + self.tuned)
            left = min(last - self.trials.used, self._spare())
            if left < 1 or self._has_stalled(self.tuned, self.parameters.patience):
                break
            boldness = 0.4 + 0.6 * left / count
            size = min(left, self.batch if self.parameters.batch else FEW)
            self._try([tuner.drawn(boldness) for _ in range(size)], self.tuned)
            self._size_confirmation()
        best = sorted(self.tuned, key=lambda seen: seen.cost)
        return [tuner.drawn(0.0), *(retimed or alike), *(seen.candidate for seen in best[:FEW])]

    def _finish(self) -> None:
        to_tune, self.reserved = min(self.reserved, self._spare() + self.reserved), 0
        tuned = (
            self._tune(to_tune - max(2, to_tune // 4) * (to_tune > 4)) if to_tune > 0 or self.tuned else []
        )
        ranked = sorted(self.seen + self.tuned, key=lambda seen: seen.cost)
        usual = self.objective.usual_teleports
        if self.trials.budget >= 40 and any(seen.teleports > usual + 1 for seen in ranked[:FEW]):
            self.reserved = min(2 * FIRST_LOOK, max(0, self._spare()))  # For a second confirmation.
        # A search that ended early does not hand the race all that it saved.
        last = self.trials.used + max(2 * self.batch, self.trials.used // 3)

        def spare() -> int:
            return min(self._spare(), last - self.trials.used)

        count = max(2, spare() // 8 * 2)
        leaders = self._allowed(self._leaders(max(2, spare() // 4) + 1))
        if tuned := self._allowed(tuned):
            leaders = [*tuned[: max(1, count - 1)], *leaders]
            count = max(count, min(4, spare() // 2))
        runners = list({plan.key: plan for plan in leaders}.values())[:count]
        finals = Finals(self.trials, self.objective, self.findings, self._allowed)
        sound = self._allowed([seen.candidate for seen in ranked if seen.teleports <= usual][:FEW])
        finals.confirm(finals.race(runners, spare), sound)

    def _spare(self) -> int:
        return self.trials.left() - 2 * self.confirmation - self.reserved

    def _allowed(self, candidates: Sequence[Candidate]) -> list[Candidate]:
        return [
            plan
            for plan in candidates
            if plan is not self.space.given
            and self.space.changed(plan)
            and (not self.min_band or self.min_band.is_met(plan))
        ]

    def _try(self, candidates: Sequence[Candidate], seen: list[Observation]) -> None:
        """Run the candidates on one new seed, which they have in common, and add what they show to `seen`."""
        (seed,), plans = self.trials.new_seeds(1), self._allowed(candidates)
        factor = self.parameters.hopeless
        most = [
            max(*pair) for pair in zip(self.given_delays, (factor * d for d in self.best_delays), strict=True)
        ]
        trials = self.trials.run([(plan, seed) for plan in plans], ROUTED, most)
        found = [
            (self.objective.observation(plan, own), own)
            for plan, own in zip(plans, trials, strict=True)
            if own
        ]
        if plans and not found:  # The user's limits may leave no better plan than these.
            self.best_delays = [math.inf] * len(most)
        seen += [observation for observation, _ in found]
        ranked = sorted(self.seen + self.tuned, key=lambda each: each.cost)
        for observation, trial in sorted(found, key=lambda each: each[0].cost)[:2]:
            self.proposer.renew_sample(trial)
            if observation is ranked[0]:
                self.findings.best, self.best_delays = observation.candidate, _total_delays(trial)
        if self.trials.running.improved and (given := fmean(each.cost for each in self.seen[:2])) > 0:
            self.trials.running.improved(max(0.0, 1 - ranked[0].cost / given))

    def _leaders(self, count: int) -> list[Candidate]:
        measured = sorted(self.seen, key=lambda seen: seen.cost)[: max(4 * count, len(self.seen) // 3)]
        return self.proposer.ranked([seen.candidate for seen in measured])[:count]

    def _has_stalled(self, seen: Sequence[Observation], patience: int) -> bool:
        """Whether the last trials, as many as `patience`, have brought no progress."""
        costs, patience = [each.cost for each in seen], max(patience, 3 * self.batch)
        if len(costs) < patience + 2 * FEW:
            return False
        now, before = (fmean(sorted(own)[:FEW]) for own in (costs, costs[:-patience]))
        return now >= (1 - self.parameters.least_progress) * before

    def _size_confirmation(self) -> None:
        """A large gain needs few seeds to confirm. A small one is lost unless it gets many."""
        given, runs = [each.cost for each in self.seen[:2]], self.trials.used + self.trials.left()
        stages = ([each.cost for each in seen[-2 * self.batch :]] for seen in (self.seen[2:], self.tuned))
        needed = (seeds_to_confirm(given, recent, runs) for recent in stages if len(recent) > 3)
        self.confirmation = min(needed, default=self.confirmation)


def _total_delays(trial: Trial) -> list[float]:
    return [run.delay * len(run.trips) for run in trial]
