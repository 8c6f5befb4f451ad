"""The arithmetic of moving a running signal to another timing without cutting an interval short."""

import math
from dataclasses import dataclass, replace
from itertools import accumulate, takewhile

from sumo_bandsync.signals.controllers import Controller, Mode, controller_of, rings
from sumo_bandsync.signals.intergreens import Conflicts, Intergreen, starting_links
from sumo_bandsync.signals.program import PASSING, Phase, Program, passing_links
from sumo_bandsync.signals.sequence import in_running_order, loop_start, start_of, successors
from sumo_bandsync.signals.splits import MIN_GREEN, Stages
from sumo_bandsync.signals.windows import EPSILON, ceil_to, floor_to, wrap


@dataclass(frozen=True)
class PhaseSequence:
    """One cycle of a program that runs phase by phase. A place counts in running order."""

    controller: Controller
    order: tuple[int, ...]
    """The phase index at each place."""
    stages: Stages
    conflicts: Conflicts

    @classmethod
    def of(cls, controller: Controller, conflicts: Conflicts) -> "PhaseSequence":
        """With the minimum splits that a retiming would keep."""
        clock = controller.clock
        stages = controller_of(controller.prepared((), conflicts.crossings), clock).stages(conflicts)
        longest = stages.durations.index(max(stages.durations))
        order = tuple(in_running_order(controller.program, clock))
        return cls(controller, order, replace(stages, greens=stages.greens or (longest,)), conflicts)

    @property
    def cycle(self) -> float:
        """The cycle that it holds, or else the sum of its durations."""
        return self.controller.cycle or self.stages.cycle

    @property
    def first_green(self) -> int:
        """The place of a green that follows a clearance."""
        greens = self.stages.greens
        return next((place for place in greens if (place - 1) % len(self.order) not in greens), greens[0])

    def green_places(self, state: str) -> list[int]:
        """The places of the greens that show `state`."""
        return [place for place in self.stages.greens if self.stages.states[place] == state]

    def takeover(self, state: str, running: "PhaseSequence | None", index: int) -> tuple[int, float]:
        """The place of a green that shows `state`, and the least time that it must last in all.

        `running` shows that state now, in its phase `index`. Without it, what came before is unknown.
        """
        places = self.green_places(state)
        place = places[0]
        # A link's green may span several phases, and in another order this one may be all that is left.
        least = max(self.stages.durations[place], self.least_from_red(place))
        if running is None or index not in running.order:
            owed = self._intergreens_left(place, knows_past=False)
            return place, max(least, self._least_to_clear(place, owed))
        was = running.order.index(index)
        if running.stages.states == self.stages.states and was in places:
            place = was
            least = self.stages.minimums[was]
        owed = running._intergreens_left(was, knows_past=True)
        return place, max(least, running.stages.minimums[was], self._least_to_clear(place, owed))

    def least_from_red(self, place: int) -> float:
        """The least time of the green at `place`, if all of its links turn green as it begins."""
        states, minimums = self.stages.states, self.stages.minimums
        least = minimums[place]
        for link in passing_links(states[place]):
            after = self._stages_while_green(link, place, 1)
            before = self._stages_while_green(link, place, -1)
            whole_green = sum(minimums[stage] for stage in {*before, place, *after})
            needed = min(whole_green, max(MIN_GREEN, self.conflicts.time_to_walk(link)))
            least = max(least, needed - sum(self._shortest(stage) for stage in after))
        return least

    def red_yellow_before(self, place: int) -> list[tuple[str, float]]:
        """The red-yellow, if any, that leads from an all-red to the green at `place`, with its seconds."""
        before = (place - 1) % len(self.order)
        state = self.stages.states[before]
        if "u" not in state:
            return []
        return [("".join("u" if light == "u" else "r" for light in state), self.stages.durations[before])]

    def _stages_from(self, place: int, direction: int) -> list[int]:
        """The other places, from the next one onwards (1) or from the previous one backwards (-1)."""
        count = len(self.order)
        return [(place + direction * distance) % count for distance in range(1, count)]

    def _stages_while_green(self, link: int, place: int, direction: int) -> list[int]:
        stages = self._stages_from(place, direction)
        return list(takewhile(lambda stage: self.stages.states[stage][link] in PASSING, stages))

    def _shortest(self, place: int) -> float:
        """The least time for which a stage shows, whether a transition shortens it or it gaps out."""
        phase = self.controller.program.phases[self.order[place]]
        return min(self.stages.minimums[place], self.controller.shortest(phase))

    def _intergreens_left(self, place: int, knows_past: bool) -> list[Intergreen]:
        """The intergreens that are under way as the stage at `place` begins, with what they must still keep.

        Unless the stages before it are known to have run, each green may have ended just then.
        """
        left = []
        for intergreen in self.controller.intergreens(self.conflicts):
            if place in intergreen.stages:
                earlier = intergreen.stages[: intergreen.stages.index(place)] if knows_past else ()
                passed = sum(self._shortest(stage) for stage in earlier)
                left.append(intergreen._replace(least=intergreen.least - passed))
        return left

    def _least_to_clear(self, place: int, owed: list[Intergreen]) -> float:
        """The least time of the stage at `place`, if these intergreens are under way as it begins."""
        states = self.stages.states
        least = 0.0
        later_stages = 0.0
        for stage in self._stages_from(place, 1):
            starting = starting_links(states[stage - 1], states[stage])
            for intergreen in owed:
                if intergreen.starting & starting:
                    least = max(least, intergreen.least - later_stages)
            later_stages += self._shortest(stage)
        return least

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
