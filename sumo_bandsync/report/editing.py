"""The plan that the page edits, and what it must know to write an offset as SUMO reads it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.signals.program import Program
from sumo_bandsync.signals.timing import cycle_of, offset_of, with_offset
from sumo_bandsync.sumo.plan_file import make_plan, plan_bytes
from sumo_bandsync.sumo.scenario import Scenario


def editable_plan(
    given: Scenario, corridors: Sequence[CorridorBands]
) -> tuple[str, list[list[dict[str, Any] | None]]]:
    """One plan that turns `given` into the corridors' scenario and has an element for each of their signals.

    Also, for each corridor and signal, how to edit that element; None where an offset would do nothing.
    """
    after, clock = corridors[0].scenario, given.clock
    programs: dict[tuple[str, str], Program] = {}
    for time in dict.fromkeys(bands.time for bands in corridors):
        shown = {signal for bands in corridors for signal in bands.signals}
        for signal in after.signals.first:
            old, new = given.signals.active(signal, time), after.signals.active(signal, time)
            if old.id in given.signals.programs[signal] and (
                new != old or (signal in shown and cycle_of(new, clock))
            ):
                programs[signal, old.id] = replace(new, id=old.id)
    try:
        plan = make_plan(given.signals, programs.values())
    except InputError:
        # A schedule that no plan can redirect. The page then shows the diagram without editing.
        return "", [[None] * len(bands.signals) for bands in corridors]
    loaded = given.with_plan(plan).signals
    return plan_bytes(plan).decode(), [
        [_entry(loaded.active(signal, bands.time), given) for signal in bands.signals] for bands in corridors
    ]


def _entry(program: Program, given: Scenario) -> dict[str, Any] | None:
    clock = given.clock
    cycle = cycle_of(program, clock)
    if cycle is None:
        return None
    offset = offset_of(program, clock)
    entry = {"signal": program.signal, "program": program.id, "offset": offset, "cycle": cycle}
    if program.kind == "static" and any(phase.next for phase in program.phases):
        # With `next`, the offset in the file is not the delay of the greens, so each value is listed.
        steps = range(round(cycle / clock.step) + 1)
        return entry | {
            "written": [with_offset(program, offset + count * clock.step, clock).offset for count in steps]
        }
    return entry
