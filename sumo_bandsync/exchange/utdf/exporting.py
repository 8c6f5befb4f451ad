"""Write a timing plan into a copy of a UTDF file."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import (
    Control,
    InexpressibleError,
    Notes,
    Recall,
    ReferencePoint,
    Split,
    Timing,
)
from sumo_bandsync.exchange.utdf.phase_cells import phase_cells, phase_words
from sumo_bandsync.exchange.utdf.programs import is_same_timing, program_of
from sumo_bandsync.exchange.utdf.read_streets import read_streets
from sumo_bandsync.exchange.utdf.retiming import retimed
from sumo_bandsync.exchange.utdf.sheet import Change, Records, Sheet
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.sumo.scenario import Scenario

# The other rows follow from these.
TOLD = (
    "Control Type", "Cycle Length", "Reference Phase", "Offset", "BRP", "MaxGreen", "MinGreen",
    "Yellow", "AllRed", "VehExt", "Recall", "InhibitMax",
)  # fmt: skip
DAY = 86_400


def plan_of(given: Scenario, after: Scenario) -> TimingPlan:
    """Every program that runs in `after`, for the signals that it times otherwise than `given`."""
    table, (begin, end) = after.signals, (after.clock.begin, after.clock.begin + DAY)
    switches = {
        time for schedule in table.schedules.values() for time, _ in schedule.switches_between(begin, end)
    }
    times = [begin, *sorted(switches)]
    changed = [
        s for s in table.first if any(table.active(s, time) != given.signals.active(s) for time in times)
    ]
    return TimingPlan(
        tuple(
            Period(time, {s: controller_of(table.active(s, time), after.clock) for s in changed})
            for time in times
        )
    )


def export_file(
    path: Path, scenario: Scenario, plan: TimingPlan
) -> tuple[bytes, Mapping[str, tuple[str, ...]], tuple[str, ...]]:
    """The file's bytes with the plan in them, each signal's changes in words, and notes."""
    sheet, notes = Sheet(path), Notes()
    streets, _ = read_streets(sheet, lefthand=scenario.network.lefthand)
    known = {str(signal): signal for signal in streets.timings}
    planned = {each.program.signal: each for each in plan.controllers}
    refusals, cells, changes = [], list[Change](), {}
    for name in scenario.signals.first:
        lights = Lights.of(streets, known[name]) if name in known else None
        given = program_of(lights, Notes()) if lights else None
        if (
            not lights
            or not given
            or not is_same_timing(given, scenario.signals.programs[name].get(given.id))
        ):
            if name in planned or not known.keys() & scenario.signals.first.keys():
                raise InputError(
                    f"{path}: signal {name!r} of the scenario is not as this file has it. "
                    "Give the file that the "
                    "scenario was imported from, or import it again."
                )
            notes.add(
                "These signals of the scenario differ from the file's, and the plan leaves them alone", name
            )
        elif sum(each.program.signal == name for each in plan.controllers) > 1:
            refusals.append(
                f"Signal {name!r} changes its program by time of day, and a UTDF file holds one plan."
            )
        elif name in planned and not is_same_timing(given, planned[name].program):
            try:
                new = retimed(lights, given, planned[name])
                own = _changed_cells(sheet, lights, new, notes)
            except InexpressibleError as reason:
                refusals.append(f"Signal {name!r} {reason}.")
                continue
            if own:
                cells += own
                changes[name] = (*phase_words(lights, new), *_in_words(own, lights, new))
    if refusals:
        raise InputError("\n  ".join(["UTDF cannot express this plan, so nothing was written.", *refusals]))
    return sheet.with_cells(cells), changes, notes.sentences()


def _changed_cells(sheet: Sheet, old: Lights, new: Lights, notes: Notes) -> list[Change]:
    if new == old:
        return []
    cells = phase_cells(sheet, old, new) + _timing_cells(sheet, old.signal, old.timing, new.timing, notes)
    last = {(row.line, row.name, column): (row, column, value) for row, column, value in cells}
    return [cell for cell in last.values() if sheet.parse_number(cell[0].text(cell[1])) != cell[2]]


def _timing_cells(sheet: Sheet, signal: int, old: Timing, new: Timing, notes: Notes) -> list[Change]:
    plan, phases = (sheet.sections[section][signal] for section in ("Timeplans", "Phases"))
    point = ReferencePoint(plan["Referenced To"].whole(default=0, high=max(ReferencePoint)))
    offset = replace(new, point=point).offset
    cells: list[Change] = [
        (plan["Control Type"], "DATA", new.control),
        (plan["Cycle Length"], "DATA", new.cycle),
        (plan["Offset"], "DATA", offset),
    ]
    if new.reference != old.reference:
        first, second = (0, *new.reference)[-2:]
        cells.append((plan["Reference Phase"], "DATA", 100 * first + second))
    for number, split in new.splits.items():
        if new.control == Control.PRETIMED != old.control:
            split = replace(split, recall=Recall.MAXIMUM)
        cells += [
            (phases[name], f"D{number}", value) for name, value in _rows(phases, old, new, split, offset)
        ]
        if number in old.splits and split.green < old.splits[number].shortest_split_green:
            notes.add(
                "The plan gives these phases less than their minimum split or pedestrian time",
                f"{signal} phase {number}",
            )
    if old.locked:
        notes.add("The plan changes these controllers although they have Lock Timings", signal)
    if plan["Master"].flag() and offset:
        notes.add(
            "Synchro keeps a master's offset at 0. Before reading the file there, "
            "set Master to 0 for this controller",
            signal,
        )
    added = {f"D{number}" for number in new.splits if number not in old.splits}
    return [(row, column, value) for row, column, value in cells if row.text(column) or column in added]


def _rows(
    phases: Records, old: Timing, new: Timing, split: Split, offset: float
) -> Iterator[tuple[str, float]]:
    was, column, yields = old.splits.get(split.number), f"D{split.number}", split.start + split.green
    # Yield170 is when the flashing don't-walk begins, for a phase that is sure to show its walk.
    flashes = _shows_walk(new, split)
    if was and flashes == _shows_walk(old, was) and phases["Yield170"].text(column):
        flashes = bool(old.wrap(was.start + was.green - phases["Yield170"].number(column)))
    for name, time in (
        ("Start", split.start),
        ("Yield", yields),
        ("Yield170", yields - split.dont_walk * flashes),
    ):
        yield from ((name, new.wrap(time)), (f"Local{name}", new.wrap(time - offset)))
    yield "End", new.wrap(split.start + split.length)
    yield "BRP", split.place
    if not was or split.green != was.green:
        yield "MaxGreen", split.green
        # Under actuation, ActGreen is an average that Synchro works out from the traffic.
        if new.control == Control.PRETIMED:
            yield "ActGreen", split.green
    for name, key in (
        ("MinGreen", "min_green"),
        ("Yellow", "yellow"),
        ("AllRed", "red"),
        ("VehExt", "extension"),
        ("Recall", "recall"),
        ("InhibitMax", "fixed_force_off"),
    ):
        if not was or getattr(split, key) != getattr(was, key):
            yield name, float(getattr(split, key))


def _shows_walk(timing: Timing, split: Split) -> bool:
    return timing.is_held(split) or split.recall in (Recall.PEDESTRIAN, Recall.REST_IN_WALK)


def _in_words(cells: list[Change], old: Lights, new: Lights) -> Iterator[str]:
    """The changes to the controller's rows, and to those of the phases that it keeps."""
    kept = {f"D{number}": f"phase {number} " for number in old.timing.splits if number in new.timing.splits}
    subjects = {"DATA": ""} | kept
    for row, column, value in cells:
        if row.name in TOLD and column in subjects:
            yield f"{subjects[column]}{row.name} {row.number(column, low=-1):g} -> {value:g}"
