"""Actuated control, running free or coordinated by `earliestEnd` and `latestEnd`."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, product

from sumo_bandsync.signals.controllers.base import Controller, Response, changed
from sumo_bandsync.signals.controllers.tuning import DETECTIONS, LEAST_SHARES, LONGEST_SHARES, Tuning
from sumo_bandsync.signals.program import LinkGroups, Phase, Program, format_seconds
from sumo_bandsync.signals.sequence import loop_of, successors
from sumo_bandsync.signals.splits import Minimum, Stages, green_runs
from sumo_bandsync.signals.windows import EPSILON, Span, Windows, ceil_to, wrap

# With these, a phase ends by the user's own rules, whose timing we cannot bound.
CUSTOM_TIMING = frozenset({"minDur", "maxDur", "earliestEnd", "latestEnd", "earlyTarget", "finalTarget"})
# A vehicle that has been on a detector for this many seconds is standing.
STANDING = 4.0
LANE_ID = re.compile(r"[^:]+_\d+")


class Actuated(Controller):
    """Gap-based control. Its band is the green that it guarantees under any traffic."""

    @property
    def can_be_timed(self) -> bool:
        return True

    @cached_property
    def _ends(self) -> list[tuple[Phase, Span]] | None:
        loop = loop_of(self.program, self.clock)
        if not self.program.flag("coordinated") or any(len(successors(self.program, i)) > 1 for i in loop):
            return None
        phases = [self.program.phases[index] for index in loop]
        return _end_ranges(
            _held_by_links(phases, self._link_minimums_in(phases)), _stated_cycle(self.program)
        )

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

    def sure_states(self) -> list[tuple[str, Span]]:
        if not self._ends or not self.cycle:
            return []
        offset = self.program.offset
        states = []
        latest_start = self._ends[-1][1][1] - self.cycle
        for phase, (earliest_end, latest_end) in self._ends:
            if latest_start < earliest_end:
                states.append((phase.state, (offset + latest_start, offset + earliest_end)))
            latest_start = latest_end
        return states

    def shortest(self, phase: Phase) -> float:
        return phase.shortest

    def prepared(self, main: LinkGroups, crossings: Mapping[int, float]) -> Program:
        program = super().prepared(main, crossings)
        held = _held_by_links(program.phases, self._link_minimums_in(program.phases))
        phases = (
            phase.lasting(max(phase.duration, own.shortest))
            for phase, own in zip(program.phases, held, strict=True)
        )
        return replace(program, phases=tuple(phases))

    def with_min_green(self, stages: Stages, seconds: float) -> Program:
        seconds = ceil_to(seconds, self.clock.step)
        phases = (
            replace(phase.lasting(max(phase.duration, seconds)), min_duration=max(phase.shortest, seconds))
            if index in stages.greens and phase.shortest < min(seconds, phase.longest)
            else phase
            for index, phase in enumerate(self.program.phases)
        )
        return replace(self.program, phases=tuple(phases))

    def link_minimums(self) -> list[Minimum]:
        phases = self.program.phases
        runs = self._link_minimums_in(phases)
        held = enumerate(zip(phases, _held_by_links(phases, runs), strict=True))
        return runs + [((index,), new.shortest) for index, (old, new) in held if new != old]

    def _link_minimums_in(self, phases: Sequence[Phase]) -> list[Minimum]:
        """The runs of these phases that the `linkMinDur` parameters hold, and for how long."""
        stated = (
            re.fullmatch(r"linkMinDur:(\d+)=(\d+\.?\d*)", f"{k}={v.strip()}")
            for k, v in self.program.parameters
        )
        return green_runs([phase.state for phase in phases], [(int(m[1]), float(m[2])) for m in stated if m])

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
        return _coordinated(self.program, phases, self._coordinated_stages(stages, main))

    def _coordinated_stages(self, stages: Stages, main: LinkGroups) -> list[int]:
        """Those that serve `main`, or else those that are coordinated already, or else the longest."""
        phases, greens = self.program.phases, stages.greens or range(len(stages.states))
        stopped = [links for links in main if not all(phase.passes(links) for phase in phases)]
        return (
            [index for index in greens if any(map(phases[index].passes, stopped))]
            or [index for index in greens if phases[index].earliest_end is not None]
            or [max(greens, key=lambda index: stages.durations[index])]
        )

    def responses(self, stages: Stages, main: LinkGroups) -> dict[int, Response]:
        phases, coordinated = self.program.phases, self._coordinated_stages(stages, main)
        return {
            index: Response(phase.shortest, phase.longest, index in coordinated)
            for index, phase in enumerate(_held_by_links(phases, self._link_minimums_in(phases)))
            if phase.shortest < phase.longest or index in coordinated
        }

    @property
    def lost_by_retiming(self) -> str:
        return (
            "switches by rules of its own"
            if self._has_rules
            else "skips phases that nobody calls" * self.skips
        )

    @property
    def _has_rules(self) -> bool:
        return any(key in CUSTOM_TIMING for phase in self.program.phases for key, _ in phase.other)

    @property
    def skips(self) -> bool:
        return any(len(successors(self.program, index)) > 1 for index in range(len(self.program.phases)))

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

    def tunings(self) -> list[Tuning]:
        detections = DETECTIONS if self.program.kind == "actuated" else (None,)
        return [Tuning(None, *each) for each in product(detections, LEAST_SHARES, LONGEST_SHARES)]

    def tuned(self, stages: Stages, splits: Sequence[float], tuning: Tuning) -> Program:
        phases = list(self.program.phases)
        for index in (index for index in stages.greens if phases[index].shortest < phases[index].longest):
            phase, split = phases[index], splits[index]
            least = max(phase.shortest, float(math.floor(tuning.least * split)))
            most = max(least + 1, math.ceil(tuning.longest * split) if tuning.longest else phase.longest)
            phases[index] = replace(
                phase,
                duration=min(max(phase.duration, least), most),
                min_duration=least,
                max_duration=float(most) if most < math.inf else None,
            )
        program = replace(self.program, phases=tuple(phases))
        if not (own := tuning.detection):
            return program
        values = {"max-gap": own.passage, "detector-gap": own.setback}
        values |= {"jam-threshold": STANDING} if own.ignores_standing else {}
        return program.with_parameters({key: format_seconds(value) for key, value in values.items()})

    def changes(self, prepared: Program, planned: Controller) -> list[str]:
        found = ["phases are no longer skipped"] * self.skips + [
            "custom switching rules dropped"
        ] * self._has_rules
        if planned.program.kind == "actuated" and _area_detectors(self.program):
            found.append("its area detectors give way to SUMO's own induction loops")
        return found + super().changes(prepared, planned)

    def changed_limits(self, name: str, old: Phase, new: Phase) -> list[str]:
        if old.shortest == old.longest and new.shortest == new.longest:
            return []
        limits = (("minDur", old.shortest, new.shortest), ("maxDur", old.longest, new.longest))
        return [changed(f"{name} {key}", before, after) for key, before, after in limits if before != after]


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


def _held_by_links(phases: Sequence[Phase], minimums: Sequence[Minimum]) -> list[Phase]:
    """SUMO holds the last phase of a link's green until its linkMinDur is over, past maxDur and latestEnd."""
    held = list(phases)
    for (*earlier, last), seconds in sorted(minimums, key=lambda each: len(each[0])):
        if (rest := seconds - sum(held[index].shortest for index in earlier)) > held[last].shortest:
            held[last] = replace(held[last], min_duration=rest, max_duration=max(rest, held[last].longest))
    return held


def _end_ranges(phases: list[Phase], cycle: float) -> list[tuple[Phase, Span]] | None:
    """For one cycle, each phase and the earliest and latest time that it ends. None if the cycle drifts."""
    if any(key in CUSTOM_TIMING for phase in phases for key, _ in phase.other):
        return None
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
