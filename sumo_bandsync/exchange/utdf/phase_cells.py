"""The cells of a file that change when a controller gains or loses phases, or they serve other movements."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence

from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import InexpressibleError, Split
from sumo_bandsync.exchange.utdf.read_streets import UNCONTROLLED
from sumo_bandsync.exchange.utdf.rephasing import MOST_PHASES
from sumo_bandsync.exchange.utdf.sheet import Change, Records, Row, Sheet

NAMES_A_PHASE = re.compile(r"(perm|detect|switch)?phase\d?")
PEDESTRIAN_ROWS = ("walk", "dontwalk", "pedcalls")


def phase_cells(sheet: Sheet, old: Lights, new: Lights) -> list[Change]:
    """All but the times of the phases that run. Of two changes to a cell, the later one holds."""
    phases = sheet.sections["Phases"][old.signal]
    dropped = old.timing.splits.keys() - new.timing.splits.keys()
    cells = list(_dropped(sheet, old, dropped))
    for number, split in new.timing.splits.items():
        if number not in old.timing.splits:
            cells += _added(phases, split, old.timing.reference[0])
    if new.timing.splits.keys() != old.timing.splits.keys():
        cells += _unused_places(phases["BRP"], new.timing.splits)
    changed = {
        after.source for before, after in zip(old.movements, new.movements, strict=True) if before != after
    }
    for before, after in zip(old.movements, new.movements, strict=True):
        lanes = sheet.sections["Lanes"][after.node]
        # A turn without a lane of its own takes its neighbour's phases unless the file names its own.
        borrows = not any(lanes[name].text(after.name) for name in ("Phase1", "PermPhase1"))
        if before != after or (borrows and after.source in changed):
            cells += _listed(lanes, "Phase", after.name, after.protected)
            cells += _listed(lanes, "PermPhase", after.name, after.permitted)
            if lanes["DetectPhase1"].text(after.name):
                cells += _listed(lanes, "DetectPhase", after.name, after.phases[:MOST_PHASES])
    return cells


def phase_words(old: Lights, new: Lights) -> list[str]:
    """The same changes, for the user."""
    words = [f"phase {number} dropped" for number in old.timing.splits if number not in new.timing.splits]
    words += [f"phase {number} added" for number in new.timing.splits if number not in old.timing.splits]
    for before, after in zip(old.movements, new.movements, strict=True):
        rows = ("Phase", before.protected, after.protected), ("PermPhase", before.permitted, after.permitted)
        for row, was, now in rows:
            if was != now:
                words.append(f"{new.name_of(after)} {row} {_numbers(was)} -> {_numbers(now)}")
    return words


def _numbers(phases: Sequence[int]) -> str:
    return ",".join(map(str, phases)) or "none"


def _dropped(sheet: Sheet, old: Lights, numbers: Collection[int]) -> Iterator[Change]:
    """As for any unused phase, only its place in the rings stays."""
    for key, row in sheet.sections["Phases"][old.signal].rows.items():
        if key != "brp":
            yield from ((row, f"D{number}", None) for number in numbers)
    for node in old.timing.nodes:
        for key, row in sheet.sections["Lanes"][node].rows.items():
            for column in row.filled() if NAMES_A_PHASE.fullmatch(key) else ():
                if sheet.parse_number(row.text(column)) in numbers:
                    yield row, column, 0 if key == "switchphase" else None


def _added(phases: Records, split: Split, model: int) -> Iterator[Change]:
    """The settings that no plan states are those of the phase `model`."""
    column = f"D{split.number}"
    if column not in phases["BRP"].columns:
        raise InexpressibleError(f"adds phase {split.number}, for which [Phases] has no column")
    for key, row in phases.rows.items():
        is_copied = key not in PEDESTRIAN_ROWS
        yield row, column, phases.sheet.parse_number(row.text(f"D{model}")) if is_copied else None
    yield phases["MinSplit"], column, round(split.min_green + split.clearance, 1)
    yield phases["ActGreen"], column, split.green


def _unused_places(places: Row, splits: Mapping[int, Split]) -> Iterator[Change]:
    """An unused phase whose position another has taken moves to the next free one."""
    taken = {split.place for split in splits.values()}
    unused = [column for column in places.filled() if column not in {f"D{number}" for number in splits}]
    for column in sorted(unused, key=lambda column: places.whole(column) in taken):
        place = places.whole(column)
        while place in taken:
            place += 1
        taken.add(place)
        yield places, column, place


def _listed(lanes: Records, kind: str, column: str, numbers: Sequence[int]) -> Iterator[Change]:
    rows = [lanes.to_fill(f"{kind}{place}") for place in range(1, MOST_PHASES + 1)]
    values: list[int | None] = list(numbers)
    if any(lanes.sheet.parse_number(row.text(column)) == UNCONTROLLED for row in rows):
        values.append(UNCONTROLLED)
    for row, value in zip(rows, values + [None] * MOST_PHASES, strict=False):
        yield row, column, value
