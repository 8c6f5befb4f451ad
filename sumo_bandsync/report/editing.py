"""The plan that the page edits, and what it must know to write an offset as SUMO reads it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.signals.controllers import Controller, Mode, controller_of
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.sumo.scenario import Scenario


def editable_plan(
    given: Scenario, corridors: Sequence[CorridorBands]
) -> tuple[str, list[list[dict[str, Any] | None]]]:
    """One plan that turns `given` into the corridors' scenario and has an element for each of their signals.

    Also, for each corridor and signal, how to edit that element; None where an offset would do nothing.
    """
    after, clock = corridors[0].scenario, given.clock
    shown = {signal for bands in corridors for signal in bands.signals}
    periods = []
    for time in dict.fromkeys(bands.time for bands in corridors):
        signals = {}
        for signal in after.signals.first:
            old, new = given.signals.active(signal, time), after.controller(signal, time)
            if old.id in given.signals.programs[signal] and (
                new.program != old or (signal in shown and new.cycle)
            ):
                signals[signal] = controller_of(replace(new.program, id=old.id), clock)
        periods.append(Period(time, signals))
    plan = TimingPlan(tuple(periods))
    try:
        loaded = given.with_plan(plan)
    except InputError:
        # A schedule that no plan can redirect. The page then shows the diagram without editing.
        return "", [[None] * len(bands.signals) for bands in corridors]
    return given.plan_text(plan).decode(), [
        [_entry(loaded.controller(signal, bands.time)) for signal in bands.signals] for bands in corridors
    ]


def _entry(controller: Controller) -> dict[str, Any] | None:
    program, cycle, offset, step = (
        controller.program,
        controller.cycle,
        controller.offset,
        controller.clock.step,
    )
    if cycle is None:
        return None
    entry = {"signal": program.signal, "program": program.id, "offset": offset, "cycle": cycle}
    if controller.mode == Mode.FIXED_TIME and any(phase.next for phase in program.phases):
        # With `next`, the offset in the file is not the delay of the greens, so each value is listed.
        steps = range(round(cycle / step) + 1)
        return entry | {"written": [controller.at_offset(offset + count * step).offset for count in steps]}
    return entry
