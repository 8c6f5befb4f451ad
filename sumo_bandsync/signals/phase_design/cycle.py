"""A program as a cycle of greens: taking the given one apart, and making a program of other greens."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from sumo_bandsync.signals.branching import GREEN
from sumo_bandsync.signals.intergreens import intergreens
from sumo_bandsync.signals.phase_design.changes import Changes
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import Phase, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN, Minimum, green_runs
from sumo_bandsync.signals.windows import EPSILON, ceil_to


@dataclass(frozen=True)
class Stage:
    """A phase of a design, and the given stage that it stands for. A new green stands for none."""

    phase: Phase
    origin: int | None

    @property
    def state(self) -> str:
        return self.phase.state

    @property
    def stops_all(self) -> bool:
        """Whether it is a long all-red, which stays as it is."""
        return not passing_links(self.state)

    def showing(self, lights: Sequence[str]) -> "Stage":
        """The same stage with other lights."""
        return Stage(replace(self.phase, state="".join(lights)), self.origin)


class Cycle:
    """The greens of a signal's prepared program, and the changes that follow them."""

    def __init__(self, phasing: Phasing, changes: Changes) -> None:
        self._controller = phasing.prepared
        self._changes = changes
        timed = zip(phasing.prepared.program.phases, phasing.stages.durations, strict=True)
        stages = [
            Stage(replace(phase.lasting(seconds), earliest_end=None, latest_end=None), index)
            for index, (phase, seconds) in enumerate(timed)
        ]
        green_indices = {index for index, stage in enumerate(stages) if is_long_all_red(stage.phase)}
        green_indices.update(phasing.stages.greens)
        states = phasing.stages.states
        first = min((index for index in green_indices if states[index] != states[index - 1]), default=0)
        self.greens: list[Stage] = []
        """Consecutive phases with the same lights are one green."""
        self._change_after: dict[int | None, list[Stage]] = {}
        for stage in stages[first:] + stages[:first] if first in green_indices else ():
            if stage.origin not in green_indices:
                self._change_after[self.greens[-1].origin].append(stage)
            elif self._repeats_last_green(stage):
                self.greens[-1] = joined(self.greens[-1], stage)
            else:
                self.greens.append(stage)
                self._change_after[stage.origin] = []
        self.has_repeats = len(self.greens) < len(green_indices)
        self._previous = {green.origin: self.greens[place - 1] for place, green in enumerate(self.greens)}
        self._states = {green.origin: green.state for green in self.greens}

    def _repeats_last_green(self, stage: Stage) -> bool:
        if not self.greens or self._controller.least_green(str(stage.origin)):
            return False
        return self.greens[-1].state == stage.state and not self._change_after[self.greens[-1].origin]

    def given_change(self, before: Stage, after: Stage) -> list[Stage] | None:
        """The given change between two greens, if they are neighbours as given and show what they did."""
        previous = self._previous.get(after.origin)
        if previous is None or previous.origin != before.origin:
            return None
        is_same = before.state == previous.state and after.state == self._states[after.origin]
        return self._change_after[before.origin] if is_same else None

    def needless_stops(self, before: Stage, after: Stage) -> set[int]:
        """The links that the given change between two greens stops, though they could run on."""
        given = self.given_change(before, after)
        if not given:
            return set()
        stopped = {
            link for link in passing_links(before.state) if not all(s.phase.passes([link]) for s in given)
        }
        stopped &= passing_links(after.state)
        if not stopped or self._changes.seconds(before.state, after.state) > _seconds(given) + EPSILON:
            return set()
        return stopped - self._changes.stopping(before.state, after.state)

    def change(self, before: Stage, after: Stage, *, runs_on: bool) -> list[Stage]:
        """The given change between two greens if it still fits, or else a new one.

        With `runs_on`, one that stops a link needlessly does not fit.
        """
        given = self.given_change(before, after)
        if given is not None and not (runs_on and self.needless_stops(before, after)):
            return given
        previous = self._previous.get(after.origin, before)
        origins = [stage.origin for stage in self._change_after.get(previous.origin, ())] or [before.origin]
        phases = self._changes.between(before.state, after.state)
        return [Stage(phase, origins[min(place, len(origins) - 1)]) for place, phase in enumerate(phases)]

    def stages(self, greens: Sequence[Stage], *, runs_on: bool) -> list[Stage] | None:
        """These greens with their changes, long enough for the given safety times. None if none can be."""
        stages: list[Stage] = []
        adjustable = set()
        for before, after in pairwise([*greens, greens[0]]):
            adjustable.add(len(stages))
            stages += [before, *self.change(before, after, runs_on=runs_on)]
        for run, seconds in sorted(self._minimums(stages), key=lambda minimum: len(minimum[0])):
            missing = seconds - sum(self._controller.shortest(stages[index].phase) for index in run)
            if missing > 1e-3:
                index = next((index for index in run if index in adjustable), None)
                if index is None:
                    return None
                stages[index] = replace(stages[index], phase=self._longer(stages[index].phase, missing))
        return stages

    def _minimums(self, stages: Sequence[Stage]) -> Iterator[Minimum]:
        rules = self._changes.rules
        states = [stage.state for stage in stages]
        shortest = [self._controller.shortest(stage.phase) for stage in stages]
        for intergreen in intergreens(states, shortest, rules.conflicts):
            yield intergreen.stages, self._changes.intergreens.required_of(intergreen)
        greens = (
            (link, min(seconds, max(MIN_GREEN, rules.conflicts.time_to_walk(link))))
            for (colour, link), seconds in rules.lights.shortest.items()
            if colour == GREEN
        )
        yield from green_runs(states, greens)

    def _longer(self, phase: Phase, seconds: float) -> Phase:
        """The phase, showing for at least this much longer."""
        least = ceil_to(self._controller.shortest(phase) + seconds, self._controller.clock.step)
        longer = phase.lasting(max(phase.duration, least))
        if self._controller.program.kind == "static" or phase.min_duration is None:
            return longer
        return replace(longer, min_duration=least)


def is_long_all_red(phase: Phase) -> bool:
    """Whether it stops everyone for as long as a green. It may serve a crossing that the network lacks."""
    return set(phase.state) <= set("rs") and phase.duration >= MIN_GREEN


def _seconds(stages: Sequence[Stage]) -> float:
    return sum(stage.phase.duration for stage in stages)


def joined(first: Stage, second: Stage) -> Stage:
    """One green in place of two with the same lights."""
    phases = first.phase, second.phase
    duration = round(_seconds([first, second]), 3)
    if all(phase.min_duration is None for phase in phases):
        return Stage(first.phase.lasting(duration), first.origin)
    least = max(phase.min_duration or 0.0 for phase in phases)
    most = sum(phase.longest for phase in phases)
    phase = replace(
        first.phase, duration=duration, min_duration=least, max_duration=most if most < float("inf") else None
    )
    return Stage(phase, first.origin)
