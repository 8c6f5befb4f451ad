"""The arithmetic of moving a running signal to another timing without cutting an interval short."""

import math
from dataclasses import dataclass, replace
from itertools import accumulate, groupby

from sumo_bandsync.signals.controllers import Controller, Mode, controller_of, rings
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.program import PASSING, Clock, Phase, Program
from sumo_bandsync.signals.sequence import in_running_order, loop_start, start_of, successors
from sumo_bandsync.signals.splits import MIN_GREEN, Stages, walking_times
from sumo_bandsync.signals.windows import EPSILON, ceil_to, floor_to, wrap

# The least that we show where two programs share no green, and neither has a longer one.
LEAST_YELLOW = 3.0
LEAST_ALL_RED = 2.0


@dataclass(frozen=True)
class PhaseSequence:
    """One cycle of a program that runs phase by phase. A place counts in running order."""

    controller: Controller
    order: tuple[int, ...]
    """The phase index at each place."""
    stages: Stages

    @classmethod
    def of(cls, controller: Controller, conflicts: Conflicts) -> "PhaseSequence":
        """With the minimum splits that a retiming would keep."""
        clock = controller.clock
        stages = controller_of(controller.prepared((), conflicts.crossings), clock).stages(conflicts)
        longest = stages.durations.index(max(stages.durations))
        order = tuple(in_running_order(controller.program, clock))
        return cls(controller, order, replace(stages, greens=stages.greens or (longest,)))

    @property
    def cycle(self) -> float:
        """The cycle that it holds, or else the sum of its durations."""
        return self.controller.cycle or self.stages.cycle

    @property
    def first_green(self) -> int:
        """The place of a green that follows a clearance."""
        greens = self.stages.greens
        return next((place for place in greens if (place - 1) % len(self.order) not in greens), greens[0])

    def takeover(self, state: str, running: "PhaseSequence | None", index: int) -> tuple[int, float] | None:
        """The place of the green that shows `state`, and the least time that it must last in all.

        `running` shows that state now, in its phase `index`.
        """
        places = [place for place in self.stages.greens if self.stages.states[place] == state]
        if not places:
            return None
        if running is None or index not in running.order:
            return places[0], self.stages.durations[places[0]]
        was = running.order.index(index)
        if running.stages.states == self.stages.states and was in places:
            return was, max(self.stages.minimums[was], running.stages.minimums[was])
        # A link's green may span several phases, and in another order this one may be all that is left.
        return places[0], max(self.stages.durations[places[0]], running.stages.minimums[was])

    def catch_up(self, place: int, began: float, least: float) -> list[tuple[int, float]]:
        """Phase indices and their end times, from the green at `place` until the signal is in step.

        That green `began` at a step and lasts `least` seconds or more. Greens are shortened or lengthened
        over one cycle, whichever changes them less.
        """
        places, landing = self._way_to_landing(place)
        step, stages = self.controller.clock.step, self.stages

        # In whole steps, rounded up, because SUMO would round some yellows down.
        def steps(seconds: float) -> float:
            return round(ceil_to(seconds, step) / step)

        minimums = [steps(least), *(steps(stages.minimums[each]) for each in places[1:])]
        usual = [max(steps(stages.durations[each]), low) for each, low in zip(places, minimums, strict=True)]
        late = wrap(began + sum(usual) * step - landing, self.cycle)
        sooner, later = (
            round(floor_to(sum(usual) * step - late + turn, step) / step) for turn in (0, self.cycle)
        )
        total = sooner if sooner >= sum(minimums) and late <= self.cycle / 2 else later
        greens = tuple(turn for turn, each in enumerate(places) if each in stages.greens)
        lengths = Stages((), tuple(usual), tuple(minimums), greens).fitted(total, 1.0)
        return [
            (self.order[each], round(began + end * step, 3))
            for each, end in zip(places, accumulate(lengths), strict=True)
        ]

    def _way_to_landing(self, place: int) -> tuple[list[int], float]:
        """The places to run through, and a time at which the plan ends the last of them."""
        program, count = self.controller.program, len(self.order)
        if self.controller.mode == Mode.FIXED_TIME:
            length = count
            landing = loop_start(program, self.controller.clock) + sum(self.stages.durations[:place])
        else:
            phases = enumerate(program.phases[index] for index in self.order)
            end, anchor = max(
                (phase.earliest_end, each)
                for each, phase in phases
                if phase.earliest_end is not None and phase.latest_end is not None
            )
            length, landing = (anchor - place - 1) % count + 2, program.offset + end
        return [(place + turn) % count for turn in range(length)], landing


def fixed_time_at(controller: Controller, time: float) -> tuple[int, float]:
    """The phase that a static program shows in the step at `time`, and when that phase ends."""
    program, clock, cycle = controller.program, controller.clock, controller.cycle or math.inf
    index, began = start_of(program, clock)
    end, first_turn = began + program.phases[index].duration, loop_start(program, clock)
    time -= (skipped := max(0, (time - first_turn) // cycle - 1) * cycle)
    while end < time + clock.step - EPSILON:
        index = successors(program, index)[0]
        end += program.phases[index].duration
    return index, round(end + skipped, 3)


def all_stop(state: str, programs: tuple[Program, ...], conflicts: Conflicts) -> list[tuple[str, float]]:
    """States and their seconds that take a signal from `state` to all-red, as slowly as any of `programs`."""
    phases = [phase for program in programs for phase in program.phases]
    walks = [time for link, time in walking_times(conflicts.crossings).items() if state[link] in PASSING]
    green = max([MIN_GREEN, *walks, *(phase.min_duration or 0.0 for phase in phases)])
    yellow = max([LEAST_YELLOW, *(phase.yellow or 0.0 for phase in phases)])
    red = max([LEAST_ALL_RED, *(phase.red or 0.0 for phase in phases)])
    for program in (program for program in programs if program.phases and program.kind != "NEMA"):
        stages = Controller(program, Clock()).stages(conflicts)
        clearances = (
            None if place in stages.greens else "y" in shown.lower()
            for place, shown in enumerate(stages.states)
        )
        for is_yellow, run in groupby(zip(clearances, stages.durations, strict=True), lambda pair: pair[0]):
            seconds = sum(duration for _, duration in run)
            yellow = max(yellow, seconds) if is_yellow else yellow
            red = max(red, seconds) if is_yellow is False else red
    stopping = "".join("y" if light in PASSING or light in "yY" else "r" for light in state)
    return [(state, green), (stopping, yellow), ("r" * len(state), red)]


def within_its_ends(phase: Phase, since_zero: float, cycle: float) -> Phase:
    """The phase with a minDur and maxDur that do what SUMO's earliestEnd and latestEnd would do.

    It starts `since_zero` seconds after the offset. SUMO's cycle second is negative before the offset.
    """

    def cycle_second(after: float) -> float:
        return math.fmod(round((since_zero + after) * 1000), round(cycle * 1000)) / 1000

    start, earliest, latest = cycle_second(0), phase.earliest_end, phase.latest_end
    shortest, longest = phase.shortest, phase.longest
    wraps = earliest is not None and latest is not None and latest < earliest
    if earliest is not None:
        if latest is not None and earliest < latest < start + shortest:
            earliest += cycle
        elif latest is not None and start + shortest <= latest < earliest:
            earliest -= cycle
        shortest = max(shortest, min(earliest - start, longest))
    if latest is not None:
        second = cycle_second(shortest)
        if wraps and shortest < second:
            latest += cycle
        left = 0.0 if second == 0 and latest == cycle else max(0.0, latest - second)
        longest = min(longest, shortest + left)
    return replace(phase, min_duration=round(shortest, 3), max_duration=round(longest, 3))


class NemaEntry:
    """The timing that a coordinated NEMA controller can safely take up at a given moment.

    SUMO takes up a new timing when a coordinated phase turns green, and ends that phase at its next
    force-off, even if that is a second away. At such a moment the controller must dwell for a cycle.
    """

    def __init__(self, program: Program, step: float) -> None:
        self.program, self.step = program, step
        slots, names = rings.schedule(program), rings.coordinated_names(program)
        self.cycle, self.zero = slots[-1].end, program.offset - rings.zero_of(program)
        self.coordinated = [slot for slot in slots if slot.phase.name == names[slot.ring]]
        self.side = [slot for slot in slots if slot.side == self.coordinated[0].side]
        recalled = rings.names(program, "maxRecall")
        self.leads = [s for s in self.side if s.phase.name in recalled and s not in self.coordinated]

    def timing(self, time: float, active: list[str]) -> Program:
        """For the step at `time`, with the phases named in `active` running until then."""
        # A leading turn on maximum recall heeds no minimum either. It starts as the barrier is crossed.
        leads = [] if any(slot.phase.name in active for slot in self.side) else self.leads
        last = max(slot.force_off for slot in self.coordinated)
        for slot in (*self.coordinated, *leads):
            force_off = slot.force_off if slot in leads else last
            left = wrap(self.zero + force_off - time, self.cycle)
            if ceil_to(left, self.step) < slot.phase.shortest - EPSILON:
                held = {each.ring: each.phase for each in (*self.coordinated, *leads)}.values()
                dwell = rings.with_greens(self.program, {p.name: p.longest + self.cycle for p in held})
                offset = time + left - force_off + rings.zero_of(dwell)
                return replace(dwell, offset=round(offset % (2 * self.cycle), 3))
        return self.program
