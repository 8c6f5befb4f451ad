"""Fixed-time control: SUMO's static programs."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, pairwise

from sumo_bandsync.signals.controllers.base import Controller, Mode
from sumo_bandsync.signals.program import LinkGroups, Program, passing_links
from sumo_bandsync.signals.sequence import loop_of, loop_start, with_loop_start
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.turn_order import Junction, Orders, stage_orders
from sumo_bandsync.signals.windows import Span, Windows, divides, floor_to

# The maximum green of a program that is made actuated, unless its own is longer. It is netconvert's too.
MAX_GREEN = 50.0
DORMANT = ("coordinated", "cycleTime", "linkMinDur", "linkMaxDur")


class FixedTime(Controller):
    """Its offset differs from the one in the file where `next` reorders the phases."""

    @property
    def can_be_timed(self) -> bool:
        return True

    @cached_property
    def cycle(self) -> float:
        return round(
            sum(self.program.phases[index].duration for index in loop_of(self.program, self.clock)), 3
        )

    @property
    def mode(self) -> Mode:
        return Mode.FIXED_TIME

    @property
    def offset(self) -> float:
        return round(loop_start(self.program, self.clock), 3) % self.cycle

    def at_offset(self, offset: float) -> Program:
        step = self.clock.step
        if not all(divides(step, phase.duration) for phase in self.program.phases):
            # Each switch keeps its places within the step, or SUMO might show a yellow a step shorter.
            grain = math.gcd(round(self.cycle * 1000), round(step * 1000)) / 1000
            offset = floor_to(offset, grain) + self.offset - floor_to(self.offset, grain)
        return with_loop_start(self.program, offset, self.clock)

    def in_whole_steps(self, prepared: Program, greens: Sequence[int]) -> Program:
        """A clearance that SUMO rounds down in every cycle keeps its stated length."""
        rounded = super().in_whole_steps(prepared, greens)
        step = self.clock.step
        if not divides(step, self.cycle):
            return rounded
        phases = list(rounded.phases)
        start = loop_start(self.program, self.clock) - self.clock.begin
        for index, phase in enumerate(prepared.phases):
            shown = floor_to(start + phase.duration, step) - floor_to(start, step)
            if index not in greens and shown < phase.duration:
                phases[index] = phase
            start += phase.duration
        return replace(prepared, phases=tuple(phases))

    def sure_states(self) -> list[tuple[str, Span]]:
        phases = [self.program.phases[index] for index in loop_of(self.program, self.clock)]
        ends = accumulate((phase.duration for phase in phases), initial=loop_start(self.program, self.clock))
        return [(phase.state, span) for phase, span in zip(phases, pairwise(ends), strict=True)]

    def _sure_green(self, links: Sequence[int], cycle: float) -> Windows:
        passing = (span for state, span in self.sure_states() if passing_links(state).issuperset(links))
        return Windows(cycle, tuple(passing))

    def retimed(self, stages: Stages, splits: Sequence[float], main: LinkGroups, fixed_time: bool) -> Program:
        phases = (phase.lasting(split) for phase, split in zip(self.program.phases, splits, strict=True))
        return replace(self.program, phases=tuple(phases))

    def actuated(self, stages: Stages) -> Program:
        """Each green may gap out at its safe minimum."""
        phases = (
            replace(phase, min_duration=stages.minimums[index], max_duration=max(MAX_GREEN, phase.duration))
            if index in stages.greens
            else replace(phase, min_duration=None, max_duration=None)
            for index, phase in enumerate(self.program.phases)
        )
        # A static program ignores whatever is left in it of an actuated one.
        plain = tuple(replace(phase, earliest_end=None, latest_end=None, other=()) for phase in phases)
        kept = tuple(pair for pair in self.program.parameters if pair[0].partition(":")[0] not in DORMANT)
        return replace(self.program, kind="actuated", phases=plain, parameters=kept, rules=())

    def other_orders(self, stages: Stages, main: LinkGroups, junction: Junction) -> Orders:
        return stage_orders(self.program.phases, self.reordered, stages, main, junction)
