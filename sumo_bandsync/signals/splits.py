"""Splits: one cycle as a list of stages, their safe minimums, and how they share any other cycle."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from sumo_bandsync.signals.intergreens import WALKING_SPEED, Conflicts, intergreens
from sumo_bandsync.signals.program import PASSING, Phase
from sumo_bandsync.signals.windows import EPSILON, Windows, ceil_to

MIN_GREEN = 5.0

Minimum = tuple[Sequence[int], float]
"""Consecutive stages, and the least time that they must last together."""


@dataclass(frozen=True)
class Stages:
    states: tuple[str, ...]
    durations: tuple[float, ...]
    minimums: tuple[float, ...]
    """The shortest safe duration of each stage."""
    greens: tuple[int, ...]
    """The stages whose duration may change."""

    @property
    def cycle(self) -> float:
        return round(sum(self.durations), 3)

    @property
    def shortest_cycle(self) -> float:
        return round(sum(self.minimums), 3)

    def green(self, links: Sequence[int], splits: Sequence[float]) -> Windows:
        """When all of `links` pass, from the start of the first stage, if the stages last `splits`."""
        spans = zip(self.states, pairwise(accumulate(splits, initial=0.0)), strict=False)
        passing = (span for state, span in spans if all(state[link] in PASSING for link in links))
        return Windows(round(sum(splits), 3), tuple(passing))

    def can_run_on(self, cycle: float) -> bool:
        """Whether its greens can be made to fill this cycle."""
        return cycle >= self.shortest_cycle - 1e-3 and (bool(self.greens) or abs(cycle - self.cycle) < 1e-3)

    def allows(self, splits: Sequence[float]) -> bool:
        """Whether every stage keeps its minimum."""
        return all(split >= least - 1e-3 for split, least in zip(splits, self.minimums, strict=True))

    def insisting(self, runs: Sequence[Minimum], step: float) -> "Stages":
        """With these minimums too, even where a green is given shorter."""
        minimums = list(raised(self.minimums, self.durations, runs, step))
        for run, seconds in runs:
            if greens := [index for index in run if index in self.greens]:
                missing = ceil_to(seconds, step) - sum(minimums[index] for index in run)
                minimums[greens[-1]] += max(0.0, missing)
        return replace(self, minimums=tuple(minimums))

    def fitted(self, cycle: float, step: float, wanted: Sequence[float] | None = None) -> tuple[float, ...]:
        """Durations that add up to `cycle`, with greens in proportion to `wanted` or to their own."""
        durations = [
            wanted[i] if wanted and i in self.greens else own for i, own in enumerate(self.durations)
        ]
        if abs(sum(durations) - cycle) < 1e-3 and self.allows(durations):
            return tuple(durations)
        free = list(self.greens)
        while free:
            room = cycle - sum(duration for index, duration in enumerate(durations) if index not in free)
            weights = {index: max(durations[index], EPSILON) for index in free}
            shares = {index: room * weight / sum(weights.values()) for index, weight in weights.items()}
            short = [index for index in free if shares[index] < self.minimums[index]]
            for index in short or free:
                durations[index] = max(self.minimums[index], shares[index])
            free = [index for index in free if index not in short] if short else []
        return self._in_whole_steps(durations, cycle, step)

    def _in_whole_steps(self, durations: list[float], cycle: float, step: float) -> tuple[float, ...]:
        grain = max(step, 0.1)
        for index in self.greens:
            durations[index] = max(self.minimums[index], round(durations[index] / grain) * grain)
        for index in sorted(self.greens, key=lambda index: self.minimums[index] - durations[index]):
            durations[index] = max(self.minimums[index], durations[index] + cycle - sum(durations))
        return tuple(round(duration, 3) for duration in durations)


def stages_of_phases(
    phases: Sequence[Phase],
    shortest: Sequence[float],
    conflicts: Conflicts,
    needs: list[Minimum],
    min_green: float,
    step: float,
) -> Stages:
    """The stages of phases that run in the order given, each for at least its `shortest` time.

    Minimums are rounded up to the step, because SUMO may round a time down. None exceeds its duration.
    """
    states = tuple(phase.state for phase in phases)
    durations = tuple(phase.duration for phase in phases)
    greens = tuple(index for index in range(len(phases)) if _is_green(phases, index, conflicts, step))
    minimums = list(durations)
    for index in greens:
        least = max(min_green, phases[index].min_duration or 0.0)
        minimums[index] = min(durations[index], ceil_to(least, step))
    runs = [*green_runs(states, walking_times(conflicts.crossings).items()), *needs]
    for intergreen in intergreens(states, shortest, conflicts):
        # A phase that can gap out contributes its minDur, whatever its split.
        variable = [index for index in intergreen.stages if shortest[index] < durations[index]]
        fixed = [index for index in intergreen.stages if index not in variable]
        runs.append((fixed, intergreen.least - sum(shortest[index] for index in variable)))
    return Stages(states, durations, raised(minimums, durations, runs, step), greens)


def walking_times(crossings: Mapping[int, float]) -> dict[int, float]:
    return {link: length / WALKING_SPEED for link, length in crossings.items()}


def green_runs(states: Sequence[str], needs: Iterable[tuple[int, float]]) -> list[Minimum]:
    """For each (link, seconds), every unbroken green of the link."""
    runs: list[Minimum] = []
    for link, seconds in needs:
        green = [link < len(state) and state[link] in PASSING for state in states]
        for first in (index for index in range(len(states)) if green[index] and not green[index - 1]):
            run = [first]
            while green[(run[-1] + 1) % len(states)]:
                run.append((run[-1] + 1) % len(states))
            runs.append((run, seconds))
    return runs


def raised(
    minimums: Sequence[float], durations: Sequence[float], runs: Iterable[Minimum], step: float
) -> tuple[float, ...]:
    """The minimums, raised until every run lasts long enough in whole steps. One given shorter stays so."""
    result = list(minimums)
    for run, seconds in sorted(runs, key=lambda run: len(run[0])):
        missing = ceil_to(seconds, step) - sum(result[index] for index in run)
        for index in sorted(run, key=lambda index: result[index] - durations[index]):
            if missing > EPSILON:
                lifted = min(durations[index], ceil_to(result[index] + missing, step))
                missing -= lifted - result[index]
                result[index] = lifted
    return tuple(result)


def _is_green(phases: Sequence[Phase], index: int, conflicts: Conflicts, step: float) -> bool:
    """False for yellow, red-yellow and all-red, and for clearances during which other links stay green."""
    state, before = phases[index].state, phases[index - 1].state
    if any(light in "yYu" for light in state):
        return False
    green = [link for link, light in enumerate(state) if light in PASSING]
    if all(phase.passes(green) for phase in phases) and len(phases) > 1:
        # Nothing passes but what always does. That is an all-red, unless it protects a permitted turn.
        return any(state[link] == "G" and before[link] == "g" for link in green)
    if any(before[link] not in PASSING or before[link] + state[link] == "gG" for link in green):
        return True
    stopped = [link for link, light in enumerate(state) if light not in PASSING and before[link] != light]
    if any(link in conflicts.crossings for link in stopped):
        return False
    return not stopped or phases[index].duration > ceil_to(MIN_GREEN, step)
