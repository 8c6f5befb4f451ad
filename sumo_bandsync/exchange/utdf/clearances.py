"""A plan rounds clearances up to SUMO's step. A real controller has no step, so export undoes that."""

from collections.abc import Sequence
from itertools import accumulate

from sumo_bandsync.exchange.utdf.lights import Stage
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.program import Phase
from sumo_bandsync.signals.windows import ceil_to


def stage_starts(
    given: Sequence[Stage], planned: Controller, phases: Sequence[Phase], first: float
) -> list[float]:
    """When each planned phase starts, and the last one ends, with the file's own clearances.

    The plan starts its `phases` at `first`. On a cycle, what a clearance gives back goes to the green before.
    """
    step = planned.clock.step
    clearances = {
        (stage.name, stage.state, ceil_to(stage.duration, step)): stage.duration
        for stage in given
        if not stage.is_flexible
    }
    flexible = {stage.state for stage in given if stage.is_flexible}
    greens = [index for index, phase in enumerate(phases) if phase.state in flexible]
    lengths = [phase.duration if planned.cycle else phase.longest for phase in phases]
    for index, phase in enumerate(phases):
        stated = clearances.get((phase.name, phase.state, phase.duration))
        if stated is None or not greens:
            continue
        surplus = phase.duration - stated
        lengths[index] -= surplus
        if planned.cycle:
            green_before = max((green for green in greens if green < index), default=greens[-1])
            lengths[green_before] += surplus
            if index < greens[0]:
                first += surplus
    return [round(round(first, 1) + lapse, 1) for lapse in accumulate(lengths, initial=0.0)]
