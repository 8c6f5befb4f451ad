"""Stop every movement of a signal safely, whatever it shows and however it came to show that."""

from collections.abc import Sequence
from itertools import groupby, pairwise

from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.program import PASSING, Clock, Program, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN
from sumo_bandsync.signals.windows import EPSILON, ceil_to

# The least that we show where two programs share no green, and neither has a longer one.
LEAST_YELLOW = 3.0
LEAST_ALL_RED = 2.0
# Beyond these seconds an interval clears nothing. It is there to wait for a script's next command.
LONGEST_YELLOW = 10.0
LONGEST_MINIMUM = 60.0


def is_held(state: str, seconds: float, plan: Program) -> bool:
    """Whether showing `state` for this long is a script's hold, and no safety time."""
    limit = LONGEST_YELLOW if is_changing(state) else LONGEST_MINIMUM
    planned = [phase.duration for phase in plan.phases if phase.state == state]
    return seconds > max([limit, *planned]) + EPSILON


def is_changing(state: str) -> bool:
    """Whether any link shows yellow or red-yellow."""
    return any(light in "yYu" for light in state)


def all_stop(
    state: str, programs: Sequence[Program], conflicts: Conflicts, clock: Clock
) -> list[tuple[str, float]]:
    """States and their seconds, in whole steps, from `state` to the end of an all-red.

    Every interval is as long as in any of `programs`. Each link is taken to have changed just now.
    """
    green = ceil_to(least_green(state, programs, conflicts), clock.step)
    yellow, all_red = (ceil_to(seconds, clock.step) for seconds in _clearances(programs, conflicts))
    green_ends = [green if light in PASSING else 0.0 for light in state]
    red_starts = []
    for link, light in enumerate(state):
        has_yellow = light in "yY" or (light in PASSING and link not in conflicts.crossings)
        red_starts.append(green_ends[link] + yellow if has_yellow else green_ends[link])
    end = max(red_starts) + all_red
    for program in programs:
        for intergreen in controller_of(program, clock).intergreens(conflicts):
            end = max(end, green_ends[intergreen.ending] + ceil_to(intergreen.least, clock.step))
    changes = sorted({0.0, *green_ends, *red_starts, end})
    intervals = []
    for time, until in pairwise(changes):
        lights = [
            light if time < green_end else "y" if time < red_start else "r"
            for light, green_end, red_start in zip(state, green_ends, red_starts, strict=True)
        ]
        intervals.append(("".join(lights), round(until - time, 3)))
    return intervals


def least_green(state: str, programs: Sequence[Program], conflicts: Conflicts) -> float:
    """The seconds for which the greens of `state` must show, if they have only just begun."""
    times = [MIN_GREEN]
    times += [conflicts.time_to_walk(link) for link in passing_links(state)]
    for program in programs:
        controller = controller_of(program, Clock())
        for index, phase in enumerate(program.phases):
            times.append(phase.min_duration or 0.0)
            times.append(controller.least_green(phase.name if program.kind == "NEMA" else str(index)))
    return max(times)


def _clearances(programs: Sequence[Program], conflicts: Conflicts) -> tuple[float, float]:
    """The longest yellow and the longest all-red."""
    yellows = [LEAST_YELLOW]
    reds = [LEAST_ALL_RED]
    for program in programs:
        yellows += [phase.yellow or 0.0 for phase in program.phases]
        reds += [phase.red or 0.0 for phase in program.phases]
        if not program.phases or program.kind == "NEMA":
            continue
        stages = Controller(program, Clock()).stages(conflicts)
        kinds = [
            "green" if place in stages.greens else "yellow" if "y" in shown.lower() else "red"
            for place, shown in enumerate(stages.states)
        ]
        for kind, places in groupby(range(len(kinds)), kinds.__getitem__):
            seconds = sum(stages.durations[place] for place in places)
            if kind == "yellow":
                yellows.append(seconds)
            elif kind == "red":
                reds.append(seconds)
    return max(yellows), max(reds)
