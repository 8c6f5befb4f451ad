"""The one place that turns a program of any type into green windows."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from sumo_bandsync.signals.controllers import actuated, nema
from sumo_bandsync.signals.program import Clock, Program
from sumo_bandsync.signals.sequence import loop_of, loop_start, with_loop_start
from sumo_bandsync.signals.windows import Windows, divides, floor_to


def cycle_of(program: Program, clock: Clock) -> float | None:
    """The cycle that the program holds whatever the traffic, or None if it holds none."""
    if program.kind == "static":
        return round(sum(program.phases[index].duration for index in loop_of(program, clock)), 3)
    if program.kind == "actuated" and actuated.end_ranges(program, clock):
        return actuated.cycle_of(program)
    if program.kind == "NEMA" and not nema.fault(program) and nema.is_coordinated(program):
        return nema.schedule(program)[-1].end
    return None


def green_windows(program: Program, links: Sequence[int], clock: Clock) -> Windows | None:
    """The simulation times, modulo the cycle, at which all `links` are sure to pass. None without a cycle."""
    cycle = cycle_of(program, clock)
    if cycle is None:
        return None
    if program.kind == "static":
        phases = [program.phases[index] for index in loop_of(program, clock)]
        times = pairwise(accumulate((phase.duration for phase in phases), initial=loop_start(program, clock)))
        windows = Windows(
            cycle, tuple(span for phase, span in zip(phases, times, strict=True) if phase.passes(links))
        )
    elif program.kind == "NEMA":
        windows = nema.guaranteed(program, links, clock.step).shifted(program.offset)
    else:
        windows = actuated.guaranteed(actuated.end_ranges(program, clock) or [], links, cycle).shifted(
            program.offset
        )
    if not divides(clock.step, cycle):
        return windows
    # SUMO switches in the step that contains the switch time.
    return Windows(
        cycle, tuple((floor_to(start, clock.step), floor_to(end, clock.step)) for start, end in windows.spans)
    )


def with_offset(program: Program, offset: float, clock: Clock) -> Program:
    """The program with its greens `offset` seconds later than at `with_offset(program, 0, clock)`."""
    if program.kind == "static":
        return with_loop_start(program, offset, clock)
    return replace(program, offset=round(offset % (cycle_of(program, clock) or float("inf")), 3))


def offset_of(program: Program, clock: Clock) -> float:
    """The inverse of `with_offset`. It differs from the file's offset where `next` reorders phases."""
    offset = loop_start(program, clock) if program.kind == "static" else program.offset
    return round(offset, 3) % (cycle_of(program, clock) or float("inf"))


def why_no_cycle(program: Program) -> str:
    """Why `cycle_of` is None, to follow "Signal X"."""
    if program.kind == "NEMA":
        fault = nema.fault(program)
        return f"is a NEMA controller and {fault}" if fault else "is a NEMA controller that runs free"
    if program.kind in ("actuated", "delay_based"):
        return f"is {program.kind} and holds no fixed cycle"
    return "is switched off" if program.kind == "off" else f"has the unsupported type {program.kind!r}"


def common_cycle(programs: Iterable[Program], clock: Clock) -> float | None:
    """The longest cycle, if every program holds it or a whole fraction of it."""
    cycles = [cycle_of(program, clock) or 0.0 for program in programs]
    return max(cycles) if all(cycle and divides(cycle, max(cycles)) for cycle in cycles) else None
