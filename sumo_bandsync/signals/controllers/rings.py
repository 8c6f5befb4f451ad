"""Rings and barriers: the phases' places in the cycle, their sure green, and the offset reference."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, groupby, pairwise

from sumo_bandsync.signals.program import Phase, Program, format_seconds
from sumo_bandsync.signals.splits import Minimum, Stages, green_runs, raised, walking_times
from sumo_bandsync.signals.windows import Span, Windows, ceil_to, wrap


@dataclass(frozen=True)
class Slot:
    """A phase's place in its ring when every phase runs to its maximum."""

    phase: Phase
    ring: int
    side: int
    start: float
    force_off: float

    @property
    def end(self) -> float:
        return round(self.force_off + clearance(self.phase), 3)


def clearance(phase: Phase) -> float:
    return (phase.yellow or 0.0) + (phase.red or 0.0)


def lateness(program: Program, step: float) -> float:
    """How late a green may begin. The rings cross a barrier together, after clearances in whole steps."""
    clearances = [clearance(phase) for phase in program.phases]
    return ceil_to(max(clearances), step) - min(clearances)


def names(program: Program, key: str) -> list[str]:
    return [name.strip() for name in program.parameter(key).split(",") if name.strip()]


def coordinated_names(program: Program) -> list[str]:
    return names(program, "coordinatePhases") or names(program, "barrier2Phases")


def stated_cycle(program: Program) -> float | None:
    for key in ("total-cycle-length", "cycle-length", "cycleTime"):
        if program.parameter(key).strip().replace(".", "", 1).isdigit():
            return float(program.parameter(key))
    return None


def sides(program: Program) -> list[list[list[Phase]]]:
    """Ring, then side of the barrier, to its phases in order."""
    by_name = {phase.name: phase for phase in program.phases}
    rings = [names(program, key) for key in ("ring1", "ring2")]
    return [
        [[by_name[name] for name in half if name in by_name] for half in (ring[:2], ring[2:])]
        for ring in rings
    ]


def fault(program: Program) -> str | None:
    """Why the rings cannot be put on a fixed cycle, if they cannot."""
    rings = sides(program)
    coordinated = coordinated_names(program)
    if not all(half for ring in rings for half in ring) or len(coordinated) != 2:
        return "its rings do not have a phase on each side of the barrier"
    if any(name not in names(program, f"ring{ring + 1}") for ring, name in enumerate(coordinated)):
        return "its coordinated phases are not in its rings"
    if any(phase.longest == float("inf") for phase in program.phases):
        return "one of its phases has no maxDur"
    for first, second in zip(*rings, strict=True):
        if set(first) & set(second) and (len(first) > 1) != (len(second) > 1):
            return "a phase that is in both rings would need two different splits"
    return None


def schedule(program: Program) -> list[Slot]:
    slots = []
    for ring, halves in enumerate(sides(program)):
        time = 0.0
        for side, phases in enumerate(halves):
            for phase in phases:
                slots.append(Slot(phase, ring, side, time, round(time + phase.longest, 3)))
                time = slots[-1].end
    return slots


def is_coordinated(program: Program) -> bool:
    """True if the offset counts and the rings fill the cycle and meet at the barrier."""
    ends = {(slot.ring, slot.side): slot.end for slot in schedule(program)}
    cycle = stated_cycle(program) or 60.0
    return program.flag("coordinate-mode") and ends[0, 0] == ends[1, 0] and ends[0, 1] == ends[1, 1] == cycle


def _coordinated_slots(program: Program) -> list[Slot]:
    wanted = coordinated_names(program)
    return [slot for slot in schedule(program) if slot.phase.name == wanted[slot.ring]]


def zero_of(program: Program) -> float:
    """Seconds from the start of the rings to the moment that the offset refers to.

    Type170 counts from the earlier end of a coordinated phase's red clearance, TS2 from the earlier
    start of a coordinated green. SUMO compares those starts on the Type170 clock.
    """
    slots, cycle = _coordinated_slots(program), schedule(program)[-1].end
    zero = min(slot.end for slot in slots)
    if "170" in program.parameter("controllerType"):
        return zero
    return zero + min(wrap(slot.force_off - zero, cycle) - slot.phase.longest for slot in slots)


def guaranteed(program: Program, links: Sequence[int], step: float) -> Windows:
    """When a phase surely passes the links, counted from the offset's reference."""
    slots, zero = schedule(program), zero_of(program)
    cycle = slots[-1].end
    slots = [replace(slot, start=slot.start - zero, force_off=slot.force_off - zero) for slot in slots]
    sure = {
        slot: Windows(cycle, ((_latest_start(slot, slots, cycle, step), slot.force_off),))
        for slot in slots
        if is_guaranteed(program, slot)
    }
    passing = Windows.full(cycle)
    for link in links:
        spans: list[tuple[float, float]] = []
        for slot, windows in sure.items():
            if not slot.phase.passes([link]):
                continue
            # A phase of the other ring that shows G here takes the link through its own yellow.
            rivals = [other for other in slots if other.ring != slot.ring and other.side == slot.side]
            if (slot.ring == 0 or slot.phase.state[link] != "G") and any(
                r.phase.state[link] == "G" for r in rivals
            ):
                windows &= Windows(
                    cycle, tuple(span for rival in rivals if rival in sure for span in sure[rival].spans)
                )
            spans += windows.spans
        passing &= Windows(cycle, tuple(spans))
    return passing


def sure_states(program: Program, step: float) -> list[tuple[str, Span]]:
    """Each state in which both rings surely show a green, and a span of time in which they do."""
    slots, zero = schedule(program), zero_of(program)
    cycle = slots[-1].end
    slots = [replace(slot, start=slot.start - zero, force_off=slot.force_off - zero) for slot in slots]
    sure = [slot for slot in slots if is_guaranteed(program, slot)]
    states = []
    for pair in combinations(sure, 2):
        start = max(_latest_start(slot, slots, cycle, step) for slot in pair)
        end = min(slot.force_off for slot in pair)
        if pair[0].ring != pair[1].ring and start < end:
            state = _together([slot.phase.state for slot in pair])
            states.append((state, (program.offset + start, program.offset + end)))
    return states


def as_fixed_time(program: Program, step: float) -> Stages:
    """One cycle with every phase at its maximum. Each green, yellow and red is rounded up to whole steps."""
    states: list[str] = []
    durations = []
    greens = []
    for halves in zip(*sides(program), strict=True):
        lights = [_intervals(half, step) for half in halves]
        length = max(len(ring) for ring in lights)
        for ring in lights:
            # The ring that would reach the barrier first stays in its last green.
            last_green = max(index for index, (_, is_green) in enumerate(ring) if is_green)
            ring[last_green:last_green] = [ring[last_green]] * (length - len(ring))
        for shown, steps in groupby(zip(*lights, strict=True)):
            if all(is_green for _, is_green in shown):
                greens.append(len(states))
            states.append(_together([state for state, _ in shown]))
            durations.append(round(len(list(steps)) * step, 3))
    return Stages(tuple(states), tuple(durations), tuple(durations), tuple(greens))


def _intervals(phases: Sequence[Phase], step: float) -> list[tuple[str, bool]]:
    """For each step of these phases in one ring, its state and whether that is a green."""
    lights = []
    for phase in phases:
        red = "".join("s" if light == "s" else "r" for light in phase.state)
        green = max(phase.longest, phase.shortest, step)
        for state, seconds in (
            (phase.state, green),
            (_clearing(phase.state), phase.yellow),
            (red, phase.red),
        ):
            lights += [(state, state == phase.state)] * round(ceil_to(seconds or 0.0, step) / step)
    return lights


def _together(states: Sequence[str]) -> str:
    return "".join(min(lights, key="GgysuOor".find) for lights in zip(*states, strict=True))


def is_guaranteed(program: Program, slot: Slot) -> bool:
    """True for a phase that is always called, and held to its force-off as a coordinated one is."""
    held = slot.phase.name in names(program, "maxRecall") and program.flag("fixForceOff")
    return held or (
        slot.phase.name == coordinated_names(program)[slot.ring] and slot.phase.name in recalled(program)
    )


def recalled(program: Program) -> list[str]:
    """Without a recall, SUMO rests in a side phase until a vehicle calls even a coordinated one."""
    if "minRecall" not in dict(program.parameters):
        return [phase.name for phase in program.phases]
    return [*names(program, "minRecall"), *names(program, "maxRecall")]


def _latest_start(slot: Slot, slots: list[Slot], cycle: float, step: float) -> float:
    """Both rings cross the barrier together, and every interval lasts whole steps."""
    before = [
        [other for other in slots if other.ring == ring and other.side != slot.side][-1] for ring in (0, 1)
    ]
    time = max(ceil_to(other.force_off, step) for other in before) - (0 if slot.side else cycle)
    time += max(ceil_to(clearance(other.phase), step) for other in before)
    for lead in slots:
        if (lead.ring, lead.side) == (slot.ring, slot.side) and lead.start < slot.start:
            time = max(time + ceil_to(lead.phase.shortest, step), ceil_to(lead.force_off, step))
            time += ceil_to(clearance(lead.phase), step)
    return time


def stages_of(
    program: Program, crossings: Mapping[int, float], least: Mapping[str, float], step: float
) -> Stages:
    """The cycle cut at every change in either ring. A stage in which both rings are green may change.

    `least` is the minimum green of each phase, by name, beside its own minDur.
    """
    slots = schedule(program)
    spans = _spans(slots)
    states, greens = [], []
    for index, (start, _) in enumerate(spans):
        active = [slot for slot in slots if slot.start <= start < slot.end]
        shown = [
            slot.phase.state if start < slot.force_off else _clearing(slot.phase.state) for slot in active
        ]
        states.append("".join(min(lights, key="Ggsyr".find) for lights in zip(*shown, strict=True)))
        if all(start < slot.force_off for slot in active):
            greens.append(index)
    durations = tuple(round(end - start, 3) for start, end in spans)
    runs: list[Minimum] = [
        (run, max(least[slot.phase.name], slot.phase.shortest)) for slot, run in green_stages(program).items()
    ]
    for run, seconds in green_runs(states, walking_times(crossings).items()):
        runs.append((run, ceil_to(seconds, step) + lateness(program, step)))
    minimums = [0.0 if index in greens else duration for index, duration in enumerate(durations)]
    return Stages(tuple(states), durations, raised(minimums, durations, runs, step), tuple(greens))


def with_stages(program: Program, durations: Sequence[float]) -> Program:
    """The program whose stages, as `stages_of` cuts them, last `durations`."""
    runs = green_stages(program).items()
    return with_greens(
        program, {slot.phase.name: sum(durations[index] for index in run) for slot, run in runs}
    )


def with_greens(program: Program, greens: Mapping[str, float]) -> Program:
    phases = tuple(
        replace(phase, max_duration=round(greens[phase.name], 3)) if phase.name in greens else phase
        for phase in program.phases
    )
    program = replace(program, phases=phases)
    cycle = format_seconds(schedule(program)[-1].end)
    return program.with_parameters({"coordinate-mode": "true", "total-cycle-length": cycle})


def _spans(slots: list[Slot]) -> list[tuple[float, float]]:
    return list(pairwise(sorted({time for slot in slots for time in (slot.start, slot.force_off, slot.end)})))


def green_stages(program: Program) -> dict[Slot, list[int]]:
    """The stages, as `stages_of` cuts them, in which each phase is green."""
    slots = schedule(program)
    starts = [start for start, _ in _spans(slots)]
    return {
        slot: [i for i, start in enumerate(starts) if slot.start <= start < slot.force_off] for slot in slots
    }


def _clearing(state: str) -> str:
    return state.replace("G", "y").replace("g", "y")
