"""Actuated control, running free or coordinated by `earliestEnd` and `latestEnd`."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate

from sumo_bandsync.signals.controllers.base import Controller
from sumo_bandsync.signals.program import Clock, LinkGroups, Phase, Program, format_seconds
from sumo_bandsync.signals.sequence import loop_of, successors
from sumo_bandsync.signals.splits import Stages, stages_of_phases
from sumo_bandsync.signals.windows import EPSILON, Span, Windows, wrap

# With these, a phase ends by the user's own rules, whose timing we cannot bound.
CUSTOM_TIMING = frozenset({"minDur", "maxDur", "earliestEnd", "latestEnd", "earlyTarget", "finalTarget"})
LANE_ID = re.compile(r"[^:]+_\d+")


class Actuated(Controller):
    """Gap-based control. Its band is the green that it guarantees under any traffic."""

    @property
    def can_be_timed(self) -> bool:
        return True

    @cached_property
    def _ends(self) -> list[tuple[Phase, Span]] | None:
        return _end_ranges(self.program, self.clock)

    @cached_property
    def cycle(self) -> float | None:
        return _stated_cycle(self.program) if self._ends else None

    @property
    def why_no_cycle(self) -> str:
        return f"is {self.program.kind} and holds no fixed cycle"

    @property
    def zero(self) -> float:
        ends = zip(self.program.phases, accumulate(p.duration for p in self.program.phases), strict=True)
        return next((end - phase.earliest_end for phase, end in ends if phase.earliest_end is not None), 0.0)

    @property
    def reference(self) -> str:
        phases = enumerate(self.program.phases)
        ending = (f"the end of phase {index}" for index, phase in phases if phase.earliest_end == self.cycle)
        return next(ending, "second 0 of earliestEnd and latestEnd") if self.cycle else super().reference

    def _sure_green(self, links: Sequence[int], cycle: float) -> Windows:
        return _guaranteed(self._ends or [], links, cycle).shifted(self.program.offset)

    def prepared(self, main: LinkGroups, crossings: Mapping[int, float]) -> Program:
        phases = super().prepared(main, crossings).phases
        return replace(
            self.program, phases=tuple(replace(p, duration=max(p.duration, p.shortest)) for p in phases)
        )

    def stages(self, crossings: Mapping[int, float]) -> Stages:
        return stages_of_phases(self.program.phases, crossings, link_minimums(self.program))

    def retimed(self, stages: Stages, splits: Sequence[float], main: LinkGroups, fixed_time: bool) -> Program:
        phases = [
            replace(phase, duration=split, min_duration=None, max_duration=None)
            if phase.longest == phase.shortest and split != phase.duration
            else phase.lasting(split)
            for phase, split in zip(self.program.phases, splits, strict=True)
        ]
        if fixed_time:
            return replace(
                self.program, kind="static", rules=(), phases=tuple(map(_without_actuation, phases))
            )
        greens = stages.greens or range(len(phases))
        stopped = [links for links in main if not all(phase.passes(links) for phase in phases)]
        serving = [index for index in greens if any(map(phases[index].passes, stopped))]
        return _coordinated(self.program, phases, serving or [max(greens, key=lambda index: splits[index])])

    def with_longer_minimums(self, stages: Stages, splits: Sequence[float]) -> Program:
        """Short minimum greens make a busy street gap out, and every change of phase costs a yellow."""
        phases = tuple(
            replace(
                phase, min_duration=max(phase.shortest, split // 2), max_duration=max(phase.longest, split)
            )
            if index in stages.greens and phase.shortest < phase.longest < math.inf
            else phase
            for index, (phase, split) in enumerate(zip(self.program.phases, splits, strict=True))
        )
        return replace(self.program, phases=phases)

    def changes(self, prepared: Program, planned: Controller) -> list[str]:
        found = [
            f"phase {index} runs {old.shortest:g}-{old.longest:g} -> {new.shortest:g}-{new.longest:g} s"
            for index, (old, new) in enumerate(zip(prepared.phases, planned.program.phases, strict=True))
            if planned.cycle is None and old != new
        ]
        if any(key in CUSTOM_TIMING for phase in self.program.phases for key, _ in phase.other):
            found.append("custom switching rules dropped")
        if planned.program.kind == "actuated" and _area_detectors(self.program):
            found.append("its area detectors give way to SUMO's own induction loops")
        return found + super().changes(prepared, planned)


class DelayBased(Actuated):
    """It prolongs a green past `latestEnd` whenever the other approaches are empty, so it holds no cycle."""

    @cached_property
    def _ends(self) -> None:
        return None


def _stated_cycle(program: Program) -> float:
    try:
        return float(program.parameter("cycleTime"))
    except ValueError:
        return round(sum(phase.duration for phase in program.phases), 3)


def link_minimums(program: Program) -> dict[int, float]:
    """The `linkMinDur` parameters, by link."""
    found = {}
    for key, value in program.parameters:
        if re.fullmatch(r"linkMinDur:\d+=\d+\.?\d*", f"{key}={value.strip()}"):
            found[int(key.partition(":")[2])] = float(value)
    return found


def _end_ranges(program: Program, clock: Clock) -> list[tuple[Phase, Span]] | None:
    """For one cycle, each phase and the earliest and latest time that it ends. None if the cycle drifts."""
    loop = loop_of(program, clock)
    phases = [program.phases[index] for index in loop]
    if (
        not program.flag("coordinated")
        or any(len(successors(program, index)) > 1 for index in loop)
        or any(key in CUSTOM_TIMING for phase in phases for key, _ in phase.other)
    ):
        return None
    cycle = _stated_cycle(program)
    for place, anchor in reversed(list(enumerate(phases))):
        if anchor.earliest_end is None or anchor.latest_end is None or cycle <= 0:
            continue
        first = span = (
            anchor.earliest_end,
            anchor.earliest_end + wrap(anchor.latest_end - anchor.earliest_end, cycle),
        )
        ranges = []
        for phase in phases[place + 1 :] + phases[: place + 1]:
            span = _end_range(phase, span, first, cycle)
            ranges.append((phase, span))
        if span[0] >= first[0] + cycle - EPSILON and span[1] <= first[1] + cycle + EPSILON:
            return ranges
    return None


def _end_range(phase: Phase, start: Span, anchor: Span, cycle: float) -> Span:
    earliest, latest = -math.inf, math.inf
    if phase.latest_end is not None:
        latest = anchor[1] + cycle - wrap(anchor[1] - phase.latest_end, cycle)
    if phase.earliest_end is not None:
        earliest = anchor[0] + cycle - wrap(anchor[0] - phase.earliest_end, cycle)
        # SUMO waits across the cycle's zero only when latestEnd lies after earliestEnd.
        crosses_zero = (earliest - EPSILON) // cycle > (start[0] + EPSILON) // cycle
        if crosses_zero and (phase.latest_end is None or phase.latest_end <= phase.earliest_end):
            earliest = -math.inf
    return (
        max(start[0] + phase.shortest, min(earliest, start[0] + phase.longest)),
        max(start[1] + phase.shortest, min(max(earliest, latest), start[1] + phase.longest)),
    )


def _guaranteed(ranges: list[tuple[Phase, Span]], links: Sequence[int], cycle: float) -> Windows:
    """The cycle minus every moment at which a phase that stops the links could be showing."""
    starts = [ranges[-1][1][0] - cycle] + [span[0] for _, span in ranges[:-1]]
    held = (
        (start, span[1])
        for start, (phase, span) in zip(starts, ranges, strict=True)
        if not phase.passes(links)
    )
    return Windows(cycle, tuple(held)).complement()


def _coordinated(program: Program, phases: Sequence[Phase], main: Sequence[int]) -> Program:
    """A program on the cycle of `phases` whose `main` phases end on time.

    The other phases may end early and are forced off on time; what they save goes to the next main
    phase. The cycle's zero is the end of the last main phase, so that no phase has to wait across it.
    """
    ends = list(accumulate(phase.duration for phase in phases))
    cycle, zero = ends[-1], ends[max(main)]
    timed = []
    for index, phase in enumerate(phases):
        end = round(cycle - wrap(zero - ends[index], cycle), 3)
        plain = _without_actuation(phase)
        shortest = min(phase.shortest, phase.duration)
        if index in main:
            timed.append(
                replace(
                    plain,
                    min_duration=shortest,
                    max_duration=round(cycle, 3),
                    earliest_end=end,
                    latest_end=end,
                )
            )
        elif phase.longest > phase.shortest:
            longest = max(phase.duration, min(phase.longest, cycle))
            timed.append(replace(plain, min_duration=shortest, max_duration=longest, latest_end=end))
        else:
            timed.append(plain)
    # The lane parameters of delay_based control name area detectors, which actuated control rejects.
    kept = tuple(pair for pair in program.parameters if pair not in _area_detectors(program))
    rebuilt = replace(program, kind="actuated", phases=tuple(timed), parameters=kept)
    return rebuilt.with_parameters({"coordinated": "true", "cycleTime": format_seconds(cycle)})


def _area_detectors(program: Program) -> list[tuple[str, str]]:
    return [
        pair for pair in program.parameters if program.kind == "delay_based" and LANE_ID.fullmatch(pair[0])
    ]


def _without_actuation(phase: Phase) -> Phase:
    other = tuple(pair for pair in phase.other if pair[0] not in CUSTOM_TIMING)
    return replace(
        phase, min_duration=None, max_duration=None, earliest_end=None, latest_end=None, other=other
    )
