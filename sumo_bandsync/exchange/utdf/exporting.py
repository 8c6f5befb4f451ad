"""Write a timing plan into a copy of a UTDF file."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import Control, Notes, Recall, Split, Timing
from sumo_bandsync.exchange.utdf.programs import program_of
from sumo_bandsync.exchange.utdf.read_streets import read_streets
from sumo_bandsync.exchange.utdf.retiming import InexpressibleError, retimed
from sumo_bandsync.exchange.utdf.sheet import Records, Row, Sheet
from sumo_bandsync.exchange.utdf.tools import program_element
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.controllers.base import LOCKED
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.signals.program import Program
from sumo_bandsync.sumo.scenario import Scenario

# The values of Referenced To.
LATER_START, EARLIER_YIELD, END, EARLIER_START, DONT_WALK = range(5)
# The other rows follow from these.
TOLD = (
    "Control Type", "Cycle Length", "Reference Phase", "Offset", "BRP", "MaxGreen", "MinGreen",
    "Yellow", "AllRed", "VehExt", "Recall", "InhibitMax",
)  # fmt: skip
DAY = 86_400

Change = tuple[Row, str, float]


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
        if not lights or not given or not _is_same(given, scenario.signals.programs[name].get(given.id)):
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
        elif name in planned and not _is_same(given, planned[name].program):
            try:
                timing = retimed(lights, given, planned[name])
            except InexpressibleError as reason:
                refusals.append(f"Signal {name!r} {reason}.")
                continue
            if own := _changed_cells(sheet, lights.signal, lights.timing, timing, notes):
                cells += own
                changes[name] = tuple(_in_words(*change) for change in own if change[0].name in TOLD)
    if refusals:
        raise InputError("\n  ".join(["UTDF cannot express this plan, so nothing was written.", *refusals]))
    return sheet.with_cells(cells), changes, notes.sentences()


def _is_same(given: Program, other: Program | None) -> bool:
    """Whether the two run the same timing, to the millisecond."""
    return other is not None and _timing_xml(given) == _timing_xml(other)


def _timing_xml(program: Program) -> bytes:
    """The program as it is written, without what depends on how and when it was imported."""
    parameters = tuple((key, value) for key, value in program.parameters if key != LOCKED)
    return etree.tostring(program_element(replace(program, id="", parameters=parameters)))


def _changed_cells(sheet: Sheet, signal: int, old: Timing, new: Timing, notes: Notes) -> list[Change]:
    if new == old:
        return []
    plan, phases = (sheet.sections[section][signal] for section in ("Timeplans", "Phases"))
    point = plan["Referenced To"].whole(default=LATER_START, high=DONT_WALK)
    offset = new.wrap(_reference_time(new, point))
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
        if split.green < old.splits[number].shortest_split_green:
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
    return [
        (row, column, value)
        for row, column, value in cells
        if row.text(column) and sheet.parse_number(row.text(column)) != value
    ]


def _rows(
    phases: Records, old: Timing, new: Timing, split: Split, offset: float
) -> Iterator[tuple[str, float]]:
    was, column, yields = old.splits[split.number], f"D{split.number}", split.start + split.green
    # Yield170 is when the flashing don't-walk begins, for a phase that is sure to show its walk.
    flashes = _shows_walk(new, split)
    if flashes == _shows_walk(old, was) and phases["Yield170"].text(column):
        flashes = bool(old.wrap(was.start + was.green - phases["Yield170"].number(column)))
    for name, time in (
        ("Start", split.start),
        ("Yield", yields),
        ("Yield170", yields - split.dont_walk * flashes),
    ):
        yield from ((name, new.wrap(time)), (f"Local{name}", new.wrap(time - offset)))
    yield "End", new.wrap(split.start + split.length)
    yield "BRP", 100 * split.barrier + 10 * split.ring + split.position
    if split.green != was.green:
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
        if getattr(split, key) != getattr(was, key):
            yield name, float(getattr(split, key))


def _shows_walk(timing: Timing, split: Split) -> bool:
    return timing.is_held(split) or split.recall in (Recall.PEDESTRIAN, Recall.REST_IN_WALK)


def _reference_time(timing: Timing, point: int) -> float:
    """The system time of the event that Offset names."""
    origin = next(iter(timing.splits.values())).start
    events = [
        timing.wrap(split.start - origin)
        + {EARLIER_YIELD: split.green, END: split.length, DONT_WALK: split.green - split.dont_walk}.get(
            point, 0.0
        )
        for split in map(timing.splits.__getitem__, timing.reference)
    ]
    return origin + (max if point == LATER_START else min)(events)


def _in_words(row: Row, column: str, value: float) -> str:
    phase = f"phase {column[1:]} " * (column != "DATA")
    return f"{phase}{row.name} {row.number(column, low=-1):g} -> {value:g}"
