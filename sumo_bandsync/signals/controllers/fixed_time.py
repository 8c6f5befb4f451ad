"""Fixed-time control: SUMO's static programs."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from itertools import accumulate, pairwise

from sumo_bandsync.signals.controllers.base import Controller, Mode
from sumo_bandsync.signals.program import LinkGroups, Program
from sumo_bandsync.signals.sequence import loop_of, loop_start, with_loop_start
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.turn_order import Junction, Orders, stage_orders
from sumo_bandsync.signals.windows import Windows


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
        return with_loop_start(self.program, offset, self.clock)

    def _sure_green(self, links: Sequence[int], cycle: float) -> Windows:
        phases = [self.program.phases[index] for index in loop_of(self.program, self.clock)]
        ends = accumulate((phase.duration for phase in phases), initial=loop_start(self.program, self.clock))
        spans = zip(phases, pairwise(ends), strict=True)
        return Windows(cycle, tuple(span for phase, span in spans if phase.passes(links)))

    def retimed(self, stages: Stages, splits: Sequence[float], main: LinkGroups, fixed_time: bool) -> Program:
        phases = (phase.lasting(split) for phase, split in zip(self.program.phases, splits, strict=True))
        return replace(self.program, phases=tuple(phases))

    def other_orders(self, stages: Stages, main: LinkGroups, junction: Junction) -> Orders:
        return stage_orders(self.program.phases, self.reordered, stages, main, junction)
