"""Put a group of signals on one cycle."""

from collections.abc import Mapping
from dataclasses import dataclass

from sumo_bandsync.errors import InputError
from sumo_bandsync.model.program import Clock, Program
from sumo_bandsync.model.windows import ceil_to, divides
from sumo_bandsync.programs.template import Template
from sumo_bandsync.programs.timing import cycle_of, green_windows, with_offset


@dataclass(frozen=True)
class Timing:
    """A program that holds a cycle, at offset 0, and what was changed to get it."""

    program: Program
    changes: tuple[str, ...] = ()


def default_cycle(templates: Mapping[str, Template], clock: Clock) -> float:
    """The longest cycle. If any signal has to change for it, it is rounded up to the step."""
    longest = max(template.usual_cycle for template in templates.values())
    held = [cycle_of(template.given, clock) for template in templates.values()]
    return (
        longest if all(cycle and divides(cycle, longest) for cycle in held) else ceil_to(longest, clock.step)
    )


def shortest_cycle(templates: Mapping[str, Template]) -> float:
    return max(template.stages.shortest_cycle for template in templates.values())


def own_cycles(templates: Mapping[str, Template], cycle: float, clock: Clock) -> dict[str, float]:
    """The cycle that each signal takes.

    One that is on a whole fraction of `cycle` stays there, and one on half the longest cycle goes to
    half of `cycle`. The longest ones take `cycle` itself if no other signal would.
    """
    longest = max(template.usual_cycle for template in templates.values())

    def own_cycle(template: Template) -> float:
        if divides(template.usual_cycle, cycle):
            return template.usual_cycle
        halved = abs(2 * template.usual_cycle - longest) < 1e-3 and divides(clock.step, cycle / 2)
        return cycle / 2 if halved and template.stages.can_run_on(cycle / 2) else cycle

    found = {signal: own_cycle(template) for signal, template in templates.items()}
    if max(found.values()) < cycle - 1e-3:
        found |= {signal: cycle for signal, template in templates.items() if template.usual_cycle == longest}
    return found


def needing_change(templates: Mapping[str, Template], cycle: float, clock: Clock) -> list[str]:
    """The signals for which a new offset is not enough."""
    return [
        signal
        for signal, own in own_cycles(templates, cycle, clock).items()
        if not _fits_as_given(templates[signal], own, clock)
    ]


def on_cycle(
    templates: Mapping[str, Template], cycle: float, clock: Clock, *, fixed_time: bool = False
) -> dict[str, Timing]:
    timings = {}
    for signal, own in own_cycles(templates, cycle, clock).items():
        template = templates[signal]
        if _fits_as_given(template, own, clock) and not (fixed_time and template.given.kind != "static"):
            timings[signal] = Timing(with_offset(template.given, 0.0, clock))
            continue
        if not template.stages.can_run_on(own):
            remedy = f"Use --cycle {ceil_to(shortest_cycle(templates), 1):g} or more."
            raise InputError(
                f"Signal {signal!r} cannot run on a {cycle:g} s cycle: its yellows, clearances and "
                "shortest greens "
                f"take {template.stages.shortest_cycle:g} s. "
                + (
                    remedy
                    if template.stages.greens
                    else "It has no green to lengthen; leave it out with --signals."
                )
            )
        program = template.build(template.stages.fitted(own, clock.step), fixed_time=fixed_time)
        timings[signal] = Timing(program, tuple(template.changes(program, clock)))
    return timings


def _fits_as_given(template: Template, cycle: float, clock: Clock) -> bool:
    own = cycle_of(template.given, clock)
    if own is None or abs(own - cycle) > 1e-3:
        return False
    if template.given.kind == "NEMA":
        return template.base == template.given
    served = [links for links in template.main if any(phase.passes(links) for phase in template.base.phases)]
    return all((windows := green_windows(template.given, links, clock)) and windows.spans for links in served)
