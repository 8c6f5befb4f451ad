"""Find the tables of counts in a file by their content, and read them."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.counts.blocks import Block, find_blocks
from sumo_bandsync.exchange.counts.headers import HEADING_OR_SIDE, cell
from sumo_bandsync.exchange.counts.intervals import Record, interval_length, spans, with_afternoon
from sumo_bandsync.exchange.counts.labels import (
    PEDESTRIANS_AND_BICYCLES,
    Label,
    Role,
    group_of,
    label_of,
    role_of,
    words_of,
)
from sumo_bandsync.exchange.counts.model import (
    CROSSING,
    DAY,
    HOUR,
    MOST_PER_HOUR,
    Clues,
    Column,
    Day,
    Group,
    Kind,
    Leg,
    Table,
    clock,
)
from sumo_bandsync.exchange.counts.sheets import column_letters, read_sheets
from sumo_bandsync.exchange.counts.titles import Title, position_in, read_title
from sumo_bandsync.exchange.counts.values import split_day
from sumo_bandsync.exchange.utdf.model import Notes

ENDS_MARKED = re.compile(
    r"(?i)\b(?:interval|period|time)s? (?:ending|ends?)\b|\bend of (?:the |each )?interval"
)


def read_tables(path: Path, content: bytes, notes: Notes) -> list[Table]:
    """Every table of counts in a CSV file or a workbook."""
    tables: list[Table] = []
    cover = Title(group=group_of(re.split(r"[-_ ]", path.stem)[-1]))
    previous = cover
    skipped = []
    for origin, rows in read_sheets(path, content):
        blocks, leftover = find_blocks(origin, rows)
        if not blocks:
            if not tables:
                previous = cover = replace(read_title(leftover[:50]), group=None).after(cover)
            if origin.sheet:
                skipped.append(origin)
            continue
        sheet_group = Group(Kind.TOTAL) if "summary" in words_of(origin.sheet) else group_of(origin.sheet)
        sheet_day, rest = split_day(origin.sheet)
        # The sheet of a class goes on with the junction before it. Any other may be of another junction.
        previous = Title(day=None if rest else sheet_day, group=sheet_group).after(
            previous if sheet_group else cover
        )
        for block in blocks:
            previous = read_title(block.title_rows).after(previous)
            tables += _tables(block, previous, notes)
    if not tables:
        raise InputError(
            f"{path}: no table of turning counts was found in it. One needs a column of times, headings such "
            'as NBL or "From North" above Left, Thru and Right, and a row for each interval.'
        )
    if skipped:
        notes.add("These sheets have no table of counts, and were left out", *skipped)
    return tables


def _tables(block: Block, title: Title, notes: Notes) -> Iterator[Table]:
    """One for each junction, and for each leg, turn or class that rows name."""
    for column in sorted(block.unread):
        notes.add("These columns name no turn, and were left out", repr(block.header.names[column]))
    by_place: dict[tuple[str, ...], list[Record]] = defaultdict(list)
    for key, records in block.records.items():
        records[:] = with_afternoon(records, block.origin, notes)
        by_place[key[0]] += [record for record in records if record.end is None]
    lengths = {
        place: interval_length(records, title.interval, block.origin) if records else HOUR
        for place, records in by_place.items()
    }
    for (place, labels), records in block.records.items():
        row_labels = _row_labels(block, labels, records[0].row)
        if any(label.is_total for label in row_labels):
            continue
        mark_ends = _marks_ends(block, by_place[place], lengths[place], title, notes)
        begins, ends = spans(records, lengths[place], mark_ends=mark_ends)
        days = [record.day or title.day for record in records]
        if mark_ends:
            days = [
                _day_before(r.day) if r.day and not r.time else day
                for r, day in zip(records, days, strict=True)
            ]
        columns = [_column(block, index, row_labels, title, notes) for index in block.header.counts]
        values = np.array([record.values for record in records])
        table = Table(
            block.origin,
            _clues(block, place, title),
            tuple(columns),
            [record.row for record in records],
            days,
            begins,
            ends,
            values,
        )
        _check(table, notes)
        yield table


def _marks_ends(block: Block, records: list[Record], length: float, title: Title, notes: Notes) -> bool:
    role = block.header.roles[block.time_column]
    if role is not Role.TIME or not records:
        return role is Role.END
    times = [record.time for record in records]
    if max(times) == DAY or any(map(ENDS_MARKED.search, title.clues.texts)):
        return True
    if length < HOUR and min(times) % HOUR == length and max(times) % HOUR == 0:
        notes.add(
            "The times were taken for the start of each interval, though the last is on the hour. If "
            'they mark its end, head their column "End time"',
            block.origin,
        )
    return False


def _row_labels(block: Block, texts: tuple[str, ...], row: int) -> list[Label]:
    headings = [words_of(block.header.names[column]) for column in block.label_columns]
    labels = []
    for text, heading in zip(texts, [*headings, "class"], strict=True):
        if re.search("class|type|mode", heading):
            if text and not group_of(text):
                raise block.origin.error(
                    row, f"{text[:30]!r} is no known class. Write Cars, Trucks or the like."
                )
            labels.append(Label(group=group_of(text)))
            continue
        label = label_of(text)
        if label.compass and heading not in ("approach", "leg", "entry"):
            label = replace(label, may_be_heading=True)
        labels.append(label)
    if any(label.may_be_heading for label in labels) and not any(label.side for label in labels):
        raise block.origin.error(row, f"its direction {HEADING_OR_SIDE}")
    if not any(label.turn or label.is_total for label in [*labels, *block.header.counts.values()]):
        raise block.origin.error(row, "it names no turn. Write Left, Thru, Right, U-Turn or Peds.")
    return labels


def _column(block: Block, index: int, row_labels: list[Label], title: Title, notes: Notes) -> Column:
    labels = [block.header.counts[index], *row_labels]
    turn = next(label.turn for label in labels if label.turn)
    side = next((label.side for label in labels if label.side), "")
    compass = next((label.compass for label in labels if label.compass), "")
    if compass and not side:
        side = compass
        if turn != CROSSING:
            notes.add(
                "North, East, South and West were taken for where traffic comes from", block.origin.path
            )
    street = next((label.street for label in labels if label.street), title.streets.get(side, ""))
    if not side and (not street or role_of(street)) and turn != CROSSING:
        raise block.origin.error(
            block.header.last + 1,
            f"column {column_letters(index)} ({cell(block.header.names, index)}) names no leg. "
            'Write one such as "Northbound", "From South" or the street\'s name above it.',
        )
    group = next((label.group for label in labels if label.group), title.group or Group())
    if group == PEDESTRIANS_AND_BICYCLES and turn != CROSSING:
        group = Group(Kind.BICYCLE)
    return Column(Leg(side, street), turn, group)


def _clues(block: Block, place: tuple[str, ...], title: Title) -> Clues:
    cells = {
        block.header.roles[column]: text for column, text in zip(block.place_columns, place, strict=True)
    }
    if not any(place):
        return title.clues
    name = cells.get(Role.PLACE, "")
    position = position_in(f"{cells.get(Role.LATITUDE)} {cells.get(Role.LONGITUDE)}")
    return Clues(re.sub(r"^(\d+)[.,]0+$", r"\1", cells.get(Role.ID) or name), (name,), position)


def _day_before(day: Day) -> Day:
    readings = [
        meant and meant.fromordinal(meant.toordinal() - 1 or 7) for meant in (day.month_first, day.day_first)
    ]
    return Day(f"the day before {day.text}", *readings)


def _check(table: Table, notes: Notes) -> None:
    for index, column in enumerate(table.columns):
        name = column.leg.movement(column.turn)
        if column.turn != CROSSING and column in table.columns[:index] and np.nansum(table.values[:, index]):
            raise table.origin.error(
                table.rows[0], f'two columns count {name}. Give each leg its side, such as "Elm from N".'
            )
    most = MOST_PER_HOUR * (table.ends - table.begins) / HOUR
    for row, index in np.argwhere(table.values > most[:, None])[:1]:
        column = table.columns[index]
        raise table.origin.error(
            table.rows[row],
            f"{column.leg.movement(column.turn)} has {table.values[row, index]:g} from "
            f"{clock(table.begins[row])}, which is over {MOST_PER_HOUR:,} an hour. Mend the number.",
        )
    empty = np.isnan(table.values)
    for row, _ in np.argwhere(empty & ~empty.all(axis=0))[:1]:
        notes.add(
            "Empty cells among the counts were read as 0, first in", f"{table.origin}, row {table.rows[row]}"
        )
