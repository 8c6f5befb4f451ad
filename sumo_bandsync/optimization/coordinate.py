"""Put a group of signals on one cycle."""

from collections.abc import Mapping
from dataclasses import dataclass

from sumo_bandsync.errors import InputError
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import Clock, Program
from sumo_bandsync.signals.timing import cycle_of, green_windows, with_offset
from sumo_bandsync.signals.windows import ceil_to, divides


@dataclass(frozen=True)
class Timing:
    """A program that holds a cycle, at offset 0, and what was changed to get it."""

    program: Program
    changes: tuple[str, ...] = ()


def default_cycle(phasings: Mapping[str, Phasing], clock: Clock) -> float:
    """The longest cycle. If any signal has to change for it, it is rounded up to the step."""
    longest = max(phasing.usual_cycle for phasing in phasings.values())
    held = [cycle_of(phasing.given, clock) for phasing in phasings.values()]
    return (
        longest if all(cycle and divides(cycle, longest) for cycle in held) else ceil_to(longest, clock.step)
    )


def shortest_cycle(phasings: Mapping[str, Phasing]) -> float:
    return max(phasing.stages.shortest_cycle for phasing in phasings.values())


def own_cycles(phasings: Mapping[str, Phasing], cycle: float, clock: Clock) -> dict[str, float]:
    """The cycle that each signal takes.

    One that is on a whole fraction of `cycle` stays there, and one on half the longest cycle goes to
    half of `cycle`. The longest ones take `cycle` itself if no other signal would.
    """
    longest = max(phasing.usual_cycle for phasing in phasings.values())

    def own_cycle(phasing: Phasing) -> float:
        if divides(phasing.usual_cycle, cycle):
            return phasing.usual_cycle
        halved = abs(2 * phasing.usual_cycle - longest) < 1e-3 and divides(clock.step, cycle / 2)
        return cycle / 2 if halved and phasing.stages.can_run_on(cycle / 2) else cycle

    found = {signal: own_cycle(phasing) for signal, phasing in phasings.items()}
    if max(found.values()) < cycle - 1e-3:
        found |= {signal: cycle for signal, phasing in phasings.items() if phasing.usual_cycle == longest}
    return found


def needing_change(phasings: Mapping[str, Phasing], cycle: float, clock: Clock) -> list[str]:
    """The signals for which a new offset is not enough."""
    return [
        signal
        for signal, own in own_cycles(phasings, cycle, clock).items()
        if not _fits_as_given(phasings[signal], own, clock)
    ]


def on_cycle(
    phasings: Mapping[str, Phasing], cycle: float, clock: Clock, *, fixed_time: bool = False
) -> dict[str, Timing]:
    timings = {}
    for signal, own in own_cycles(phasings, cycle, clock).items():
        phasing = phasings[signal]
        if _fits_as_given(phasing, own, clock) and not (fixed_time and phasing.given.kind != "static"):
            timings[signal] = Timing(with_offset(phasing.given, 0.0, clock))
            continue
        if not phasing.stages.can_run_on(own):
            remedy = f"Use `cycle={ceil_to(shortest_cycle(phasings), 1):g}` or more."
            raise InputError(
                f"Signal {signal!r} cannot run on a {cycle:g} s cycle: its yellows, clearances and "
                "shortest greens "
                f"take {phasing.stages.shortest_cycle:g} s. "
                + (
                    remedy
                    if phasing.stages.greens
                    else "It has no green to lengthen; leave it out with `signals`."
                )
            )
        program = phasing.build(phasing.stages.fitted(own, clock.step), fixed_time=fixed_time)
        timings[signal] = Timing(program, tuple(phasing.changes(program, clock)))
    return timings


def _fits_as_given(phasing: Phasing, cycle: float, clock: Clock) -> bool:
    own = cycle_of(phasing.given, clock)
    if own is None or abs(own - cycle) > 1e-3:
        return False
    if phasing.given.kind == "NEMA":
        return phasing.base == phasing.given
    served = [links for links in phasing.main if any(phase.passes(links) for phase in phasing.base.phases)]
    return all((windows := green_windows(phasing.given, links, clock)) and windows.spans for links in served)
