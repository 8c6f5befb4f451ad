"""The order in which phases run, and where in that order SUMO starts."""

from dataclasses import replace
from itertools import accumulate

from sumo_bandsync.signals.program import Clock, Program, passing_links
from sumo_bandsync.signals.windows import EPSILON, wrap


def successors(program: Program, index: int) -> tuple[int, ...]:
    """The phases that can follow. Only actuated control chooses among them."""
    listed = program.phases[index].next or ((index + 1) % len(program.phases),)
    return listed if program.kind == "actuated" else listed[:1]


def start_of(program: Program, clock: Clock) -> tuple[int, float]:
    """The phase that shows at the begin time, and when it began. SUMO looks it up in file order."""
    ends = list(accumulate(phase.duration for phase in program.phases))
    position = wrap(clock.begin - program.offset, ends[-1])
    index = next(index for index, end in enumerate(ends) if position < end - EPSILON)
    return index, clock.begin - position + ends[index] - program.phases[index].duration


def _walk(program: Program, index: int) -> tuple[list[int], list[int]]:
    """The phases that run once from `index`, and the loop that follows, from its lowest index."""
    seen: list[int] = []
    while index not in seen:
        seen.append(index)
        index = successors(program, index)[0]
    lowest = seen.index(min(seen[seen.index(index) :]))
    return seen[:lowest], seen[lowest:] + seen[seen.index(index) : lowest]


def loop_of(program: Program, clock: Clock) -> list[int]:
    """The indices of the phases that repeat."""
    return _walk(program, start_of(program, clock)[0])[1]


def loop_start(program: Program, clock: Clock) -> float:
    """A time at which a static program's loop begins. Without `next` it is the offset."""
    index, began = start_of(program, clock)
    return began + sum(program.phases[earlier].duration for earlier in _walk(program, index)[0])


def with_loop_start(program: Program, time: float, clock: Clock) -> Program:
    """The static program with the offset that makes its loop begin at `time`."""
    loop = loop_of(program, clock)
    file_starts = [0.0, *accumulate(phase.duration for phase in program.phases)]
    position = wrap(clock.begin - time, sum(program.phases[index].duration for index in loop))
    for index in loop:
        if position < program.phases[index].duration - EPSILON:
            break
        position -= program.phases[index].duration
    offset = wrap(round(clock.begin - file_starts[index] - position, 3), file_starts[-1])
    return replace(program, offset=round(offset, 3))


def in_running_order(program: Program, clock: Clock) -> list[int]:
    """The indices of one cycle's phases. Where actuation may skip a green, the cycle takes it in."""
    tour = loop_of(program, clock)
    while detour := _detour(program, tour):
        tour = detour
    return tour


def _detour(program: Program, tour: list[int]) -> list[int] | None:
    """The tour, lengthened as little as possible to serve a link that it misses."""
    served = set().union(*(passing_links(program.phases[index].state) for index in tour))
    options = []
    for place, index in enumerate(tour):
        for target, there in _paths(program, index).items():
            back = _paths(program, target) if passing_links(program.phases[target].state) - served else {}
            for later, rejoin in enumerate([*tour, tour[0]][place + 1 :], start=place + 1):
                if rejoin in back:
                    longer = tour[: place + 1] + there + back[rejoin][:-1] + tour[later:]
                    if served <= set().union(*(passing_links(program.phases[each].state) for each in longer)):
                        options.append(longer)
    return min(options, key=len, default=None)


def _paths(program: Program, start: int) -> dict[int, list[int]]:
    """The shortest run of phases from after `start` to each phase that it leads to."""
    paths: dict[int, list[int]] = {}
    frontier: list[tuple[int, list[int]]] = [(start, [])]
    for index, path in frontier:
        for following in successors(program, index):
            if following not in paths:
                paths[following] = [*path, following]
                frontier.append((following, paths[following]))
    return paths
