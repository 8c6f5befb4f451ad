"""The fixed-time transition from one plan of a signal to the next.

It takes over in a green of the old plan, goes on in the new plan's order, and hands over in a green of the
new plan. It gets into step by lengthening greens only, as a controller's "add" mode does. Where the plans
share no green, all traffic stops in between.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import NamedTuple

from sumo_bandsync.signals.controllers import Controller, Mode, rings
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import Phase, passing_links
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.stopping import LEAST_YELLOW, all_stop, least_green
from sumo_bandsync.signals.switching import holds
from sumo_bandsync.signals.windows import ceil_to, floor_to

# A transition should take no more cycles than this, and lengthen no green by more than this share.
MOST_CYCLES, MOST_STRETCH = 3, 0.5
# After the begin time, a controller that responds to traffic may need this many cycles to get into step.
SETTLING_CYCLES = 3


class Handover(NamedTuple):
    """A step in which a program surely shows a green, which it has shown for `shown` seconds or more."""

    time: float
    state: str
    shown: float


class Interval(NamedTuple):
    """One state of a transition."""

    state: str
    seconds: float
    is_green: bool = False


class Transition(NamedTuple):
    """It shows from `start` until `end`, in s. Its last phases come after that, and only close its loop."""

    start: float
    end: float
    phases: tuple[Phase, ...]


@dataclass(frozen=True)
class Side:
    """The plan on one side of a switch."""

    controller: Controller
    conflicts: Conflicts

    @cached_property
    def stages(self) -> Stages:
        """One cycle, as it is planned."""
        if self.controller.program.kind == "NEMA":
            return rings.as_fixed_time(self.controller.program, self.controller.clock.step)
        return Phasing.of(self.controller, (), self.conflicts).stages

    @property
    def cycle(self) -> float:
        """The cycle that it holds, or else the sum of its planned stages."""
        return self.controller.cycle or self.stages.cycle

    @cached_property
    def hold_time(self) -> float:
        """The seconds before a handover in which it is brought to its green. It is 0 on a cycle."""
        return 0.0 if self.controller.cycle else holds.hold_time(self.controller, self.stages)

    @property
    def settled(self) -> float:
        """The time from which its handovers are sure."""
        begin = self.controller.clock.begin
        if self.controller.mode == Mode.COORDINATED:
            return begin + SETTLING_CYCLES * self.cycle
        return begin + self.hold_time

    def handovers(self, earliest: float, latest: float) -> Iterator[Handover]:
        """Those between two times: the last step of each sure green, or any second if it can be held."""
        controller, step = self.controller, self.controller.clock.step
        greens = {self.stages.states[green] for green in self.stages.greens}
        if holds.can_hold(controller):
            state = controller.program.phases[holds.held_phase(controller)].state
            seconds = range(math.ceil(earliest), math.floor(latest) + 1) if state in greens else ()
            yield from (Handover(floor_to(second, step), state, 0.0) for second in seconds)
        for state, (start, end) in controller.sure_states():
            for turn in range(int((earliest - end) // self.cycle), int((latest - end) // self.cycle) + 2):
                time = round(floor_to(end + turn * self.cycle, step) - step, 3)
                shown = time - ceil_to(start + turn * self.cycle, step)
                if state in greens and shown >= 0 and earliest <= time <= latest:
                    yield Handover(time, state, shown)

    def interval(self, stage: int) -> Interval:
        """The stage at its planned length, in whole steps."""
        seconds = max(self.stages.durations[stage], self.stages.minimums[stage])
        is_green = stage in self.stages.greens
        return Interval(self.stages.states[stage], ceil_to(seconds, self.controller.clock.step), is_green)


def can_switch(controller: Controller, conflicts: Conflicts) -> bool:
    """Whether a transition can lead to and from this timing, because it shows a green at known times."""
    if not controller.can_be_timed or not (controller.cycle or holds.can_hold(controller)):
        return False
    side = Side(controller, conflicts)
    return any(side.handovers(0.0, 2 * side.cycle))


def transition(old: Side, new: Side, due: float, earliest: float) -> Transition:
    """The transition that ends just before `due`, or else as soon as it can, from `earliest` on."""
    step = new.controller.clock.step
    least = _least_green(old, new)

    @cache
    def ways(leaving: str, shown: float, entering: str) -> list[list[Interval]]:
        return _ways(old, new, Interval(leaving, max(step, ceil_to(least - shown, step))), entering, least)

    def best_until(latest: float) -> Transition | None:
        first = max(earliest, old.settled, latest - old.cycle - (MOST_CYCLES + 2) * new.cycle)
        # A plan that runs free takes over at any second, so the last few are as good as all.
        entries = list(new.handovers(max(first if new.controller.cycle else latest - 1, new.settled), latest))
        options = []
        for leaving in old.handovers(first, latest):
            for entering in entries:
                length = entering.time - leaving.time
                for way in ways(leaving.state, min(leaving.shown, least), entering.state):
                    spare = round(length - sum(interval.seconds for interval in way), 3)
                    if spare >= 0:
                        stretch = spare / sum(interval.seconds for interval in way if interval.is_green)
                        is_long = length > MOST_CYCLES * new.cycle
                        rank = (is_long, max(stretch, MOST_STRETCH), -leaving.time, stretch)
                        options.append((rank, leaving.time, entering.time, way, spare))
        if not options:
            return None
        _, start, end, way, spare = min(options)
        return Transition(start, end, _closed(_stretched(way, spare, step), new))

    latest = due
    while not (best := best_until(latest)):
        latest += new.cycle / 2
    return best


def _least_green(old: Side, new: Side) -> float:
    """The seconds after which a green may be followed as in either plan, whatever came before it."""
    programs = [old.controller.program, new.controller.program]
    times = [least_green(state, programs, new.conflicts) for state in new.stages.states]
    for side in (old, new):
        times += [intergreen.least for intergreen in side.controller.intergreens(side.conflicts)]
        times += [seconds for _, seconds in side.controller.link_minimums()]
    return ceil_to(max(times), new.controller.clock.step)


def _ways(old: Side, new: Side, leaving: Interval, entering: str, least: float) -> list[list[Interval]]:
    """The intervals from the old plan's green to the new plan's, without and with further cycles."""
    stages = new.stages
    count = len(stages.states)
    last = next(green for green in stages.greens if stages.states[green] == entering)
    shared = [green for green in stages.greens if stages.states[green] == leaving.state]
    if shared:
        lead_in = [leaving]
        first = shared[0] + 1
    else:
        programs = [old.controller.program, new.controller.program]
        stop = all_stop(leaving.state, programs, new.conflicts, new.controller.clock)
        lead_in = [leaving, *(Interval(state, seconds) for state, seconds in stop)]
        before = new.interval((last - 1) % count)
        if "u" in before.state:
            red_yellow = "".join("u" if light == "u" else "r" for light in before.state)
            lead_in.append(Interval(red_yellow, before.seconds))
        first = last
    ways = []
    for cycles in range(MOST_CYCLES):
        length = (last - first) % count + 1 + cycles * count
        way = [new.interval((first + place) % count) for place in range(length)]
        for place in (-1,) if shared else (0, -1):
            way[place] = way[place]._replace(seconds=max(way[place].seconds, least))
        ways.append([*lead_in, *way])
    return ways


def _stretched(way: list[Interval], spare: float, step: float) -> tuple[Phase, ...]:
    """The phases, with the spare seconds shared among the greens in proportion to their lengths."""
    green_time = sum(interval.seconds for interval in way if interval.is_green)
    phases: list[Phase] = []
    for state, seconds, is_green in way:
        added = floor_to(spare * seconds / green_time, step) if is_green else 0.0
        if is_green:
            spare -= added
            green_time -= seconds
        if phases and phases[-1].state == state:
            added += phases.pop().duration
        phases.append(Phase(round(seconds + added, 3), state))
    return tuple(phases)


def _closed(shown: tuple[Phase, ...], new: Side) -> tuple[Phase, ...]:
    """With phases that never show, lest SUMO warn of a missing green or yellow in the program as a loop."""
    # The last green outlasts the handover, or SUMO would record its end in that step.
    last = shown[-1]
    phases = [*shown[:-1], replace(last, duration=round(last.duration + new.controller.clock.step, 3))]
    states = new.stages.states
    served = set().union(*(passing_links(phase.state) for phase in shown))
    if any(not passing_links(state) <= served for state in states):
        for place in range(1, len(states) + 1):
            interval = new.interval((states.index(last.state) + place) % len(states))
            phases.append(Phase(interval.seconds, interval.state))
    ending = passing_links(last.state) - passing_links(shown[0].state)
    if ending:
        yellow = "".join("y" if link in ending else light for link, light in enumerate(last.state))
        phases.append(Phase(ceil_to(LEAST_YELLOW, new.controller.clock.step), yellow))
    return tuple(phases)
