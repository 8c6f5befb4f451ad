"""Actuated and delay_based programs that SUMO cannot vary, because no green has room to be prolonged."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from sumo_bandsync.signals.controllers.actuated import CUSTOM_TIMING, LANE_ID
from sumo_bandsync.signals.controllers.base import Controller
from sumo_bandsync.signals.controllers.fixed_time import FixedTime
from sumo_bandsync.signals.program import Clock, LinkGroups, Phase, Program, passing_links
from sumo_bandsync.signals.sequence import loop_start, start_of, successors, with_loop_start
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.windows import Span


def cannot_vary(program: Program) -> bool:
    """Whether a program of a type that responds to traffic shows the same lights under any traffic."""
    if program.kind not in ("actuated", "delay_based") or program.flag("extendMaxDur"):
        return False
    if any(key.startswith("linkMinDur:") for key, _ in program.parameters):
        return False
    for index, phase in enumerate(program.phases):
        if _can_be_prolonged(phase) or len(successors(program, index)) > 1:
            return False
    return bool(program.phases)


def static_if_unvarying(program: Program, clock: Clock) -> Program:
    """The program, or the static one with the same lights if SUMO cannot vary it."""
    return Unvarying(program, clock).static.program if cannot_vary(program) else program


def _can_be_prolonged(phase: Phase) -> bool:
    if phase.shortest <= 0 or any(key in CUSTOM_TIMING for key, _ in phase.other):
        return True
    # Traffic prolongs only greens, but any phase waits for its earliestEnd.
    is_green = bool(passing_links(phase.state)) and "y" not in phase.state.lower()
    return phase.shortest < phase.longest and (is_green or phase.earliest_end is not None)


class Unvarying(FixedTime):
    """It runs as a static program does, but its offset only picks the first phase, which then runs in full.

    So a plan that moves it writes the static program.
    """

    @cached_property
    def static(self) -> FixedTime:
        """The static program that shows the same lights."""
        phases = tuple(
            Phase(phase.shortest, phase.state, next=phase.next, name=phase.name)
            for phase in self.program.phases
        )
        parameters = tuple(pair for pair in self.program.parameters if not LANE_ID.fullmatch(pair[0]))
        program = Program(self.program.signal, self.program.id, "static", 0.0, phases, parameters)
        first = start_of(self.program, self.clock)[0]
        before_first = sum(phase.duration for phase in phases[:first])
        start = loop_start(replace(program, offset=self.clock.begin - before_first), self.clock)
        if self.program.first_switch is not None:
            start += self.program.first_switch - phases[first].duration
        return FixedTime(with_loop_start(program, start, self.clock), self.clock)

    @cached_property
    def cycle(self) -> float:
        return self.static.cycle

    @property
    def offset(self) -> float:
        return self.static.offset

    @property
    def splits(self) -> tuple[tuple[str, float], ...]:
        return self.static.splits

    def at_offset(self, offset: float) -> Program:
        moved = self.static.at_offset(offset)
        is_unmoved = moved == self.static.program and self.program.first_switch is None
        return self.program if is_unmoved else moved

    def sure_states(self) -> list[tuple[str, Span]]:
        return self.static.sure_states()

    def shortest(self, phase: Phase) -> float:
        return phase.shortest

    def prepared(self, main: LinkGroups, crossings: Mapping[int, float]) -> Program:
        return self.static.prepared(main, crossings)

    def in_whole_steps(self, prepared: Program, greens: Sequence[int]) -> Program:
        return self.static.in_whole_steps(prepared, greens)

    def retimed(self, stages: Stages, splits: Sequence[float], main: LinkGroups, fixed_time: bool) -> Program:
        return self.static.retimed(stages, splits, main, fixed_time)

    def changes(self, prepared: Program, planned: Controller) -> list[str]:
        return self.static.changes(prepared, planned)
