"""Coordinated actuated programs: the green that they guarantee, and how to write one."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate

from sumo_bandsync.signals.program import Clock, Phase, Program, format_seconds
from sumo_bandsync.signals.sequence import loop_of, successors
from sumo_bandsync.signals.windows import EPSILON, Span, Windows, wrap

# With these, a phase ends by the user's own rules, whose timing we cannot bound.
CUSTOM_TIMING = frozenset({"minDur", "maxDur", "earliestEnd", "latestEnd", "earlyTarget", "finalTarget"})
LANE_ID = re.compile(r"[^:]+_\d+")


def cycle_of(program: Program) -> float:
    try:
        return float(program.parameter("cycleTime"))
    except ValueError:
        return round(sum(phase.duration for phase in program.phases), 3)


def link_minimums(program: Program) -> dict[int, float]:
    """The `linkMinDur` parameters, which only actuated control obeys."""
    found = {}
    for key, value in program.parameters if program.kind != "static" else ():
        if re.fullmatch(r"linkMinDur:\d+=\d+\.?\d*", f"{key}={value.strip()}"):
            found[int(key.partition(":")[2])] = float(value)
    return found


def end_ranges(program: Program, clock: Clock) -> list[tuple[Phase, Span]] | None:
    """For one cycle, each phase and the earliest and latest time that it ends. None if the cycle drifts."""
    loop = loop_of(program, clock)
    phases = [program.phases[index] for index in loop]
    if (
        not program.flag("coordinated")
        or any(len(successors(program, index)) > 1 for index in loop)
        or any(key in CUSTOM_TIMING for phase in phases for key, _ in phase.other)
    ):
        return None
    cycle = cycle_of(program)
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


def guaranteed(ranges: list[tuple[Phase, Span]], links: Sequence[int], cycle: float) -> Windows:
    """The cycle minus every moment at which a phase that stops the links could be showing."""
    starts = [ranges[-1][1][0] - cycle] + [span[0] for _, span in ranges[:-1]]
    held = (
        (start, span[1])
        for start, (phase, span) in zip(starts, ranges, strict=True)
        if not phase.passes(links)
    )
    return Windows(cycle, tuple(held)).complement()


def coordinated(program: Program, phases: Sequence[Phase], pinned: Sequence[int]) -> Program:
    """A program on the cycle of `phases` whose `pinned` phases end on time.

    The other phases may end early and are forced off on time; what they save goes to the next pinned
    phase. The cycle's zero is the end of the last pinned phase, so that no phase has to wait across it.
    """
    ends = list(accumulate(phase.duration for phase in phases))
    cycle, zero = ends[-1], ends[max(pinned)]
    timed = []
    for index, phase in enumerate(phases):
        end = round(cycle - wrap(zero - ends[index], cycle), 3)
        plain = without_actuation(phase)
        shortest = min(phase.shortest, phase.duration)
        if index in pinned:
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
    # delay_based control prolongs a green past latestEnd whenever the other approaches are empty, so it
    # guarantees nothing. Its lane parameters name area detectors, which actuated control rejects.
    kept = tuple(pair for pair in program.parameters if pair not in area_detectors(program))
    rebuilt = replace(program, kind="actuated", phases=tuple(timed), parameters=kept)
    return rebuilt.with_parameters({"coordinated": "true", "cycleTime": format_seconds(cycle)})


def area_detectors(program: Program) -> list[tuple[str, str]]:
    return [
        pair for pair in program.parameters if program.kind == "delay_based" and LANE_ID.fullmatch(pair[0])
    ]


def without_actuation(phase: Phase) -> Phase:
    other = tuple(pair for pair in phase.other if pair[0] not in CUSTOM_TIMING)
    return replace(
        phase, min_duration=None, max_duration=None, earliest_end=None, latest_end=None, other=other
    )


def zero_of(program: Program) -> float:
    """Seconds from the nominal start of the first phase to the cycle's zero, which the offset refers to."""
    for phase, end in zip(
        program.phases, accumulate(phase.duration for phase in program.phases), strict=True
    ):
        if phase.earliest_end is not None:
            return end - phase.earliest_end
    return 0.0
