"""A signal's phases as engineers list them: their order, rings and barriers, and their times."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from sumo_bandsync.signals.controllers import Controller, Mode, controller_of, rings
from sumo_bandsync.signals.controllers.nema import Nema
from sumo_bandsync.signals.intergreens import Conflicts, Intergreen, intergreens
from sumo_bandsync.signals.program import PASSING, Phase
from sumo_bandsync.signals.sequence import in_running_order
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.windows import wrap
from sumo_bandsync.sumo.scenario import Scenario

Interval = tuple[float, float, str]
"""Its start and end in seconds from the start of the first stage, and the state that it shows."""


@dataclass(frozen=True)
class PhaseTiming:
    """A green and the clearance that follows it. Times are in seconds."""

    name: str
    """A NEMA phase's name, or else the green's place in the program, counted from 0 as SUMO does."""
    intervals: tuple[Interval, ...]
    """The green first, when every phase runs to the end of its split."""
    minimum: float
    maximum: float
    least: float
    """The shortest green that a retiming may give it."""
    gaps_out: bool
    """Whether it ends early when there is no traffic."""
    is_coordinated: bool
    """Whether it ends at a fixed time in the cycle, and so takes up what other phases leave."""
    places: tuple[int, ...]
    """Where its intervals are among the phases of the program in running order."""
    walk: float | None = None
    """The shortest green of the crossings that it serves. None if it serves none."""
    ped_clearance: float | None = None
    """The shortest time from the end of such a green until a foe starts."""
    stated_yellow: float = 0.0
    """The yellow that it times even if it serves no vehicle."""

    @property
    def state(self) -> str:
        """The lights of its green."""
        return self.intervals[0][2]

    @property
    def green(self) -> float:
        """Its planned green."""
        return round(self.intervals[0][1] - self.intervals[0][0], 3)

    @property
    def split(self) -> float:
        """Green, yellow and all-red together."""
        return round(sum(end - start for start, end, _ in self.intervals), 3)

    @property
    def yellow(self) -> float:
        """The longest yellow that one link shows in the clearance."""
        links = range(len(self.intervals[0][2]))
        times = (sum(b - a for a, b, state in self.intervals[1:] if state[link] in "yY") for link in links)
        return round(max([self.stated_yellow, *times]), 3)

    @property
    def all_red(self) -> float:
        """The rest of the clearance. Movements that go on into the next phase may stay green."""
        return round(self.split - self.green - self.yellow, 3)


@dataclass(frozen=True)
class Sequencing:
    """The phases of a signal, and the order in which they run."""

    phases: tuple[PhaseTiming, ...] = ()
    barriers: tuple[tuple[tuple[int, ...], ...], ...] = ()
    """Each side of the barrier, then each ring on it, to its phases. Without rings there is one of each."""
    has_splits: bool = False
    """False if it runs free, or if its durations do not say when its phases end."""
    zero: float = 0.0
    """Seconds from the start of the first stage to the event that the offset refers to."""
    reference: tuple[tuple[int, float], ...] = ()
    """That event is the earliest of these, each a phase and a time in its split. Empty for any other."""


def sequencing(scenario: Scenario, controller: Controller) -> Sequencing:
    """The phases of one of the scenario's signals. A type that cannot be timed has none."""
    if not controller.can_be_timed:
        return Sequencing()
    phasing = scenario.phasing(controller)
    if isinstance(controller, Nema):
        order = _in_rings(controller, phasing.stages)
        phases = (_with_ring_walk(phase, phasing.conflicts) for phase in order.phases)
        return replace(order, phases=tuple(phases))
    # The sheet gives the stated times. A phasing rounds them to the step.
    stated = controller_of(controller.prepared((), phasing.conflicts.crossings), controller.clock)
    stages = stated.stages(phasing.conflicts)
    order = _in_turn(controller, stated, stages)
    if not phasing.conflicts.crossings:
        return order
    times = list(intergreens(stages.states, stages.durations, phasing.conflicts))
    phases = (_with_walk(phase, stages, phasing.conflicts, times) for phase in order.phases)
    return replace(order, phases=tuple(phases))


def phase_order(controller: Controller) -> Sequence[object]:
    """What its phases show and in which order, whatever their times and wherever the cycle begins."""
    program = controller.program
    if not controller.can_be_timed:
        return []
    if isinstance(controller, Nema):
        sides = zip(*rings.sides(program), strict=True)
        return sorted([[phase.state for phase in half] for half in side] for side in sides)
    states = [program.phases[index].state for index in in_running_order(program, controller.clock)]
    return min(states[first:] + states[:first] for first in range(len(states)))


def _with_ring_walk(phase: PhaseTiming, conflicts: Conflicts) -> PhaseTiming:
    """Under SUMO's NEMA control, a crossing has the whole green of its phase."""
    if not any(phase.state[link] in PASSING for link in conflicts.crossings):
        return phase
    return replace(phase, walk=phase.green, ped_clearance=round(phase.split - phase.green, 3))


def _with_walk(
    phase: PhaseTiming, stages: Stages, conflicts: Conflicts, times: Sequence[Intergreen]
) -> PhaseTiming:
    """A crossing's green counts whole, also where it goes on through other stages."""
    count, first = len(stages.states), phase.places[0]
    walks, clearances = [], []
    for link in (link for link in conflicts.crossings if phase.state[link] in PASSING):
        start, end = first, first + 1
        while end - start < count and stages.states[(start - 1) % count][link] in PASSING:
            start -= 1
        while end - start < count and stages.states[end % count][link] in PASSING:
            end += 1
        walks.append(round(sum(stages.durations[stage % count] for stage in range(start, end)), 3))
        ending = (time for time in times if time.ending == link)
        clearances += [time.seconds for time in ending if time.stages[:1] in ((), (end % count,))]
    return replace(phase, walk=min(walks, default=None), ped_clearance=min(clearances, default=None))


def _in_turn(given: Controller, prepared: Controller, stages: Stages) -> Sequencing:
    """Phases that follow one another. Each green stage takes the other stages up to the next."""
    numbers, count = in_running_order(given.program, given.clock), len(stages.states)
    times = list(accumulate((phase.duration for phase in prepared.program.phases * 2), initial=0.0))
    greens, found = stages.greens or (0,), []
    for first, following in pairwise([*greens, greens[0] + count]):
        phase, least = prepared.program.phases[first], stages.minimums[first]
        gaps_out = given.mode != Mode.FIXED_TIME and phase.shortest < phase.longest
        found.append(
            PhaseTiming(
                str(numbers[first]),
                tuple(
                    (times[at], times[at + 1], stages.states[at % count]) for at in range(first, following)
                ),
                phase.shortest if gaps_out else least,
                phase.longest if gaps_out else phase.duration,
                least,
                gaps_out and phase.earliest_end is None,
                gaps_out and phase.earliest_end is not None,
                tuple(at % count for at in range(first, following)),
            )
        )
    order = ((tuple(range(len(found))),),)
    if given.mode == Mode.FIXED_TIME:
        return Sequencing(tuple(found), order, True, 0.0, ((0, 0.0),))
    last = [
        (number, each.intervals[0][1])
        for number, each in enumerate(found)
        if prepared.cycle and prepared.program.phases[each.places[0]].earliest_end == prepared.cycle
    ]
    has_splits = _ends_on_time(prepared, times[1 : count + 1])
    return Sequencing(tuple(found), order, has_splits, prepared.zero, tuple(last))


def _ends_on_time(controller: Controller, ends: Sequence[float]) -> bool:
    """Whether an actuated program forces each phase off where its durations say."""
    cycle, zero = controller.cycle, controller.zero
    if cycle is None or abs(ends[-1] - cycle) > 1e-3:
        return False

    def on_time(phase: Phase, end: float) -> bool:
        if phase.latest_end is None:
            return phase.earliest_end is None and phase.shortest == phase.longest == phase.duration
        return (
            wrap(round(end - zero - phase.latest_end, 3), cycle) == 0
            and phase.earliest_end in (None, phase.latest_end)
            and phase.longest >= (phase.duration if phase.earliest_end is None else cycle)
        )

    return all(map(on_time, controller.program.phases, ends))


def _in_rings(controller: Nema, stages: Stages) -> Sequencing:
    program = controller.program
    starts = list(accumulate(stages.durations, initial=0.0))
    found: dict[str, PhaseTiming] = {}
    for slot in rings.schedule(program):
        phase, yellow_ends = slot.phase, slot.force_off + (slot.phase.yellow or 0.0)
        within = (slot.start - 1e-3 < start < slot.force_off - 1e-3 for start in starts)
        is_held = controller.cycle is not None and rings.is_guaranteed(program, slot)
        timing = PhaseTiming(
            phase.name,
            (
                (slot.start, slot.force_off, phase.state),
                (slot.force_off, yellow_ends, phase.state.replace("G", "y").replace("g", "y")),
                (yellow_ends, slot.end, "r" * len(phase.state)),
            ),
            phase.shortest,
            phase.longest,
            round(sum(least for least, counts in zip(stages.minimums, within, strict=False) if counts), 3),
            not is_held,
            is_held or phase.name in rings.coordinated_names(program),
            (program.phases.index(phase),),
        )
        found.setdefault(phase.name, timing)
    numbers = {name: number for number, name in enumerate(found)}
    barriers = tuple(
        tuple(dict.fromkeys(tuple(numbers[phase.name] for phase in half) for half in halves))
        for halves in zip(*rings.sides(program), strict=True)
    )
    coordinated = [
        (numbers[name], found[name].intervals) for name in rings.coordinated_names(program) if name in found
    ]
    events = ([(at, own[0][0]) for at, own in coordinated], [(at, own[-1][1]) for at, own in coordinated])
    cycle, zero = rings.schedule(program)[-1].end, controller.zero
    reference = (own for own in events if own and not wrap(round(min(t for _, t in own) - zero, 3), cycle))
    has_splits = controller.cycle is not None
    return Sequencing(tuple(found.values()), barriers, has_splits, zero, tuple(next(reference, ())))
