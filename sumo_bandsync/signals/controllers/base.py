"""The protocol that every type of controller follows."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import ClassVar, NamedTuple

from sumo_bandsync.signals.controllers.tuning import Mode as Mode
from sumo_bandsync.signals.controllers.tuning import Tuning
from sumo_bandsync.signals.intergreens import Conflicts, Intergreen, intergreens
from sumo_bandsync.signals.program import Clock, LinkGroups, Phase, Program, format_seconds, passing_links
from sumo_bandsync.signals.sequence import in_running_order
from sumo_bandsync.signals.splits import MIN_GREEN, Minimum, Stages, stages_of_phases
from sumo_bandsync.signals.turn_order import Junction, Orders
from sumo_bandsync.signals.windows import Span, Windows, divides, floor_to

# Parameters of a program that speak to us. SUMO ignores them.
LOCKED, MIN_GREEN_OF = "bandsync.locked", "bandsync.minGreen:"


class Response(NamedTuple):
    """How a stage answers to traffic."""

    shortest: float
    longest: float
    """While the signal runs free. On a cycle, the stage is forced off when its split is over."""
    is_coordinated: bool
    """On a cycle it ends on time, and gets what the other stages save."""


@dataclass(frozen=True)
class Controller:
    """The timing of one signal: a program, read as SUMO runs it.

    This class stands for the types that cannot be timed. Each other type overrides what it does differently.
    """

    program: Program
    clock: Clock

    why_no_green: ClassVar[str] = ""
    """What a movement of this type may lack if it has no sure green."""

    @property
    def can_be_timed(self) -> bool:
        """Whether it can be given a cycle and splits."""
        return False

    @cached_property
    def cycle(self) -> float | None:
        """The cycle that it holds whatever the traffic, or None if it holds none."""
        return None

    @property
    def why_no_cycle(self) -> str:
        """Why `cycle` is None, to follow "Signal X"."""
        kind = self.program.kind
        return "is switched off" if kind == "off" else f"has the unsupported type {kind!r}"

    @property
    def mode(self) -> Mode:
        """Whether it holds a cycle, and whether it responds to traffic."""
        return Mode.COORDINATED if self.cycle else Mode.FREE if self.program.phases else Mode.OFF

    @property
    def offset(self) -> float:
        """The seconds by which its greens come later than at offset 0."""
        return round(self.program.offset, 3) % (self.cycle or math.inf)

    @property
    def reference(self) -> str:
        """The event that the offset refers to."""
        return "the start of the first phase"

    @property
    def zero(self) -> float:
        """Seconds from the start of the first stage to the event that the offset refers to."""
        return 0.0

    @property
    def splits(self) -> tuple[tuple[str, float], ...]:
        """Each phase's name or number, in running order, and its planned seconds."""
        order = in_running_order(self.program, self.clock) if self.program.phases else ()
        return tuple((str(index), self.program.phases[index].duration) for index in order)

    def at_offset(self, offset: float) -> Program:
        """The program whose `offset` is this one."""
        return replace(self.program, offset=round(offset % (self.cycle or math.inf), 3))

    def green(self, links: Sequence[int]) -> Windows | None:
        """The times, modulo the cycle, at which all `links` are sure to pass, if it has a cycle."""
        if self.cycle is None:
            return None
        key = tuple(links)
        if key not in self._known_greens:
            self._known_greens[key] = self._shown_green(key, self.cycle)
        return self._known_greens[key]

    @cached_property
    def _known_greens(self) -> dict[tuple[int, ...], Windows]:
        return {}

    def _shown_green(self, links: Sequence[int], cycle: float) -> Windows:
        windows, step = self._sure_green(links, cycle), self.clock.step
        if not divides(step, cycle):
            return windows
        # SUMO switches in the step that contains the switch time.
        return Windows(cycle, tuple((floor_to(a, step), floor_to(b, step)) for a, b in windows.spans))

    def _sure_green(self, links: Sequence[int], cycle: float) -> Windows:
        return Windows(cycle, ())

    def sure_states(self) -> list[tuple[str, Span]]:
        """States that show in every cycle whatever the traffic, each with a span of time in which it does."""
        return []

    @property
    def is_locked(self) -> bool:
        """Whether the program forbids any change to its timing."""
        return self.program.flag(LOCKED)

    def least_green(self, phase: str) -> float:
        """The shortest green that the program lets a retiming give the phase of this name or number."""
        stated = self.program.parameter(MIN_GREEN_OF + phase).strip()
        return float(stated) if stated.replace(".", "", 1).isdigit() else 0.0

    def shortest(self, phase: Phase) -> float:
        """The least time for which one of its phases shows."""
        return phase.duration

    def intergreens(self, conflicts: Conflicts) -> list[Intergreen]:
        """The times from each link's green to its foes', when every phase is at its shortest."""
        order = in_running_order(self.program, self.clock) if self.program.phases else ()
        phases = [self.program.phases[index] for index in order]
        states = [phase.state for phase in phases]
        return list(intergreens(states, [self.shortest(phase) for phase in phases], conflicts))

    def prepared(self, main: LinkGroups, crossings: Mapping[int, float]) -> Program:
        """The program in the form that is retimed: one cycle's phases, in running order."""
        order = in_running_order(self.program, self.clock)
        return self.reordered([replace(self.program.phases[index], next=()) for index in order], order)

    def in_whole_steps(self, prepared: Program, greens: Sequence[int]) -> Program:
        """Its prepared program, with times rounded up so that SUMO shows none shorter than it does now.

        SUMO floors each switch to the step. A time that is no whole number of steps shows longer or
        shorter by where it falls, and a retiming moves it.
        """
        phases = tuple(phase.rounded_up(self.clock.step) for phase in prepared.phases)
        return replace(prepared, phases=phases)

    def reordered(self, phases: Sequence[Phase], numbers: Sequence[int | None]) -> Program:
        """The program with these phases, which had these numbers. Their least greens go with them."""
        kept = [pair for pair in self.program.parameters if not pair[0].startswith(MIN_GREEN_OF)]
        least = ((place, self.least_green(str(number))) for place, number in enumerate(numbers))
        kept += [(f"{MIN_GREEN_OF}{place}", format_seconds(seconds)) for place, seconds in least if seconds]
        return replace(self.program, phases=tuple(phases), parameters=tuple(kept))

    def with_min_green(self, stages: Stages, seconds: float) -> Program:
        """A prepared program whose greens cannot gap out before this time."""
        return self.program

    def stages(self, conflicts: Conflicts, min_green: float | None = None) -> Stages:
        """The stages of a prepared program. `min_green` binds even the greens that are given shorter."""
        phases = self.program.phases
        stages = stages_of_phases(
            phases,
            [self.shortest(phase) for phase in phases],
            conflicts,
            [((index,), self.least_green(str(index))) for index in range(len(phases))] + self.link_minimums(),
            min_green or MIN_GREEN,
            self.clock.step,
        )
        if not min_green:
            return stages
        return stages.insisting([((index,), min_green) for index in stages.greens], self.clock.step)

    def link_minimums(self) -> list[Minimum]:
        """The runs of phases that its parameters hold for a least time, beside each phase's own."""
        return []

    def responses(self, stages: Stages, main: LinkGroups) -> dict[int, Response]:
        """The stages of a prepared program that answer to traffic."""
        return {}

    @property
    def skips(self) -> bool:
        """Whether some phase has a choice of the next one."""
        return False

    @property
    def lost_by_retiming(self) -> str:
        """What it does for traffic that a retimed copy would not, to follow "it". Empty if nothing."""
        return ""

    def usual_cycle(self, stages: Stages) -> float:
        """The cycle that it holds, or else the one that its settings suggest."""
        return self.cycle or stages.cycle

    def guarantees(self, main: LinkGroups, prepared: Program) -> bool:
        """Whether each of these movements that it ever serves has a sure green."""
        served = (links for links in main if any(phase.passes(links) for phase in prepared.phases))
        return all((green := self.green(links)) and green.spans for links in served)

    def retimed(self, stages: Stages, splits: Sequence[float], main: LinkGroups, fixed_time: bool) -> Program:
        """A prepared program on these stage durations, holding their sum as its cycle."""
        return self.program

    def with_longer_minimums(self, stages: Stages, splits: Sequence[float]) -> Program | None:
        """A prepared program that runs free, with minimum greens to suit `splits`. None if it has none."""
        return None

    def actuated(self, stages: Stages) -> Program:
        """A prepared program that answers to traffic."""
        return self.program

    def tunings(self) -> list[Tuning]:
        """The settings that are worth trying, whatever its mode. The first changes nothing."""
        return [Tuning()]

    def tuned(self, stages: Stages, splits: Sequence[float], tuning: Tuning) -> Program:
        """A prepared program with these settings."""
        return self.program

    def other_orders(self, stages: Stages, main: LinkGroups, junction: Junction) -> Orders:
        """The other safe orders of a prepared program's protected turns."""
        return Orders(why_none=f"it is {self.program.kind}; only static and NEMA programs are reordered")

    def changes(self, prepared: Program, planned: "Controller") -> list[str]:
        """What `planned` changes in the phases, in words."""
        order = in_running_order(self.program, self.clock)
        found = ["phases renumbered in running order"] * any(phase.next for phase in self.program.phases)
        if unused := sorted(set(range(len(self.program.phases))) - set(order)):
            found.append(f"phase(s) {', '.join(map(str, unused))} outside the cycle dropped")
        # After a new order of turns, each phase is held against its own length in that order.
        own = [replace(self.program.phases[index], next=()) for index in order]
        given = own if [p.state for p in own] == [p.state for p in prepared.phases] else prepared.phases
        for index, (old, new) in enumerate(zip(given, planned.program.phases[: len(given)], strict=True)):
            if abs(old.duration - new.duration) >= 1e-3:
                is_green = passing_links(old.state) and not set(old.state) & set("yYu")
                what = "green" if is_green else "clearance"
                found.append(changed(f"phase {index} {what}", old.duration, new.duration))
            found += planned.changed_limits(f"phase {index}", old, new)
        return found

    def changed_limits(self, name: str, old: Phase, new: Phase) -> list[str]:
        """How the bounds within which one of its phases responds to traffic have changed, in words."""
        return []


def changed(what: str, old: float, new: float) -> str:
    """A change of a time, in words."""
    return f"{what} {format_seconds(old) if old < math.inf else 'unlimited'} -> {format_seconds(new)} s"
