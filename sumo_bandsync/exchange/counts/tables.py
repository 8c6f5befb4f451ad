"""Find the tables of counts in a file by their content, and read them."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.counts.headers import HEADING_OR_SIDE, TIME_ROLES, Header, cell, header_at
from sumo_bandsync.exchange.counts.intervals import Record, interval_length, spans, with_afternoon
from sumo_bandsync.exchange.counts.labels import Label, Role, group_of, label_of, words_of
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
    Origin,
    Table,
    clock,
)
from sumo_bandsync.exchange.counts.sheets import Rows, column_letters, read_sheets
from sumo_bandsync.exchange.counts.titles import Title, position_in, read_title
from sumo_bandsync.exchange.counts.values import Moment, parse_count, parse_day, parse_moment, split_day
from sumo_bandsync.exchange.utdf.model import Notes

SUMMARY = re.compile(
    r"(?i)total|\b(?:sum|summe|peak|phf|factor|hour|hourly|hr|average|avg|mean|max|min|volume|count)\b|%"
)
ENDS_MARKED = re.compile(
    r"(?i)\b(?:interval|period|time)s? (?:ending|ends?)\b|\bend of (?:the |each )?interval"
)

RowKey = tuple[tuple[str, ...], tuple[str, ...]]
"""The cells that name a row's junction, and those that name its leg, turn or class."""


def read_tables(path: Path, content: bytes, notes: Notes) -> list[Table]:
    """Every table of counts in a CSV file or a workbook."""
    tables: list[Table] = []
    cover = Title(group=group_of(re.split(r"[-_ ]", path.stem)[-1]))
    previous = cover
    skipped = []
    for origin, rows in read_sheets(path, content):
        blocks, leftover = _blocks(origin, rows)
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
            tables += block.tables(previous, notes)
    if not tables:
        raise InputError(
            f"{path}: no table of turning counts was found in it. One needs a column of times, headings such "
            'as NBL or "From North" above Left, Thru and Right, and a row for each interval.'
        )
    if skipped:
        notes.add("These sheets have no table of counts, and were left out", *skipped)
    return tables


def _blocks(origin: Origin, rows: Rows) -> tuple[list["_Block"], Rows]:
    """The sheet's tables, and the rows after the last of them."""
    blocks: list[_Block] = []
    top = 0
    index = 0
    while index < len(rows):
        if blocks and blocks[-1].takes(index, rows[index]):
            top = index + 1
        elif any(rows[index]):
            header = header_at(origin, rows, index, top)
            if header:
                blocks.append(_Block(origin, header, rows[top : header.first]))
                index = header.last
                top = index + 1
            elif blocks:
                blocks[-1].note_class(rows[index])
        index += 1
    return [block for block in blocks if block.records], rows[top:]


@dataclass
class _Block:
    """A header and the rows under it, which may hold several junctions."""

    origin: Origin
    header: Header
    title_rows: Rows
    records: dict[RowKey, list[Record]] = field(default_factory=lambda: defaultdict(list))

    def __post_init__(self) -> None:
        header = self.header
        self._time = header.columns(*TIME_ROLES)[0]
        self._ends = [column for column in header.columns(Role.END) if column != self._time]
        self._dates = header.columns(Role.DATE)
        self._places = header.columns(Role.ID, Role.PLACE, Role.LATITUDE, Role.LONGITUDE)
        self._labels = header.columns(Role.LABEL)
        self._in_hours = words_of(cell(header.names, self._time)).startswith("hour")
        self._day: Day | None = None
        self._place = ("",) * len(self._places)
        self._class = ""
        self._latest: list[list[float]] = []
        self._in_footer = False
        self._unread: set[int] = set()

    def note_class(self, row: list[str]) -> None:
        """A row that holds only the name of a class gives the class of the rows after it."""
        text = " ".join(filter(None, row))
        group = group_of(text)
        if group and group.kind is not Kind.TOTAL:
            self._class = text

    def takes(self, index: int, row: list[str]) -> bool:
        """Whether the row belongs to the table, as counts or as a summary of them."""
        texts = [cell(row, column) for column in self.header.counts]
        values = [parse_count(text) for text in texts]
        moment = self._moment(cell(row, self._time))
        numbers = [value for value in values if value is not None and not math.isnan(value)]
        others = " ".join(text for column, text in enumerate(row) if column not in self.header.counts)
        if moment is None:
            if len(numbers) <= len(values) / 2:
                return False
            self._skip_summary(index, row, others, values)
            return True
        if not numbers and not any(texts):
            return True
        if "total" in others.lower() and not self._labels:
            return True
        for column, value in zip(self.header.counts, values, strict=True):
            if value is None:
                raise self.origin.error(
                    index + 1,
                    f"column {column_letters(column)} ({cell(self.header.names, column)}) has "
                    f"{row[column][:30]!r}. Give the number counted, such as 0 or 1234.",
                )
        if numbers:
            self._add(index, row, moment, [value for value in values if value is not None])
        return True

    def _moment(self, text: str) -> Moment | None:
        return parse_moment(f"{text}:00" if self._in_hours and len(text) in (1, 2) else text[:80])

    def _skip_summary(self, index: int, row: list[str], label: str, values: list[float | None]) -> None:
        text = cell(row, self._time)
        is_named = SUMMARY.search(label) or group_of(label)
        has_digits = any(map(str.isdigit, text))
        if is_named or (not has_digits and (self._in_footer or self._is_sum(values))):
            self._in_footer = True
            return
        problem = f"{text[:30]!r} is not a time" if text else "these counts have no time"
        raise self.origin.error(
            index + 1, f'{problem}. Write it like 7:15 or 4:15 PM, or as "Total" if the row sums others.'
        )

    def _is_sum(self, values: list[float | None]) -> bool:
        """Whether a row is the sum of some rows just before it."""
        if len(self._latest) < 2:
            return False
        sums = np.nancumsum(self._latest[::-1], axis=0)[1:]
        return bool((sums == np.nan_to_num(np.array(values, dtype=float))).all(axis=1).any())

    def _add(self, index: int, row: list[str], moment: Moment, values: list[float]) -> None:
        self._check_width(index, row)
        end = moment.end
        for column in self._ends:
            stated = self._moment(cell(row, column))
            if stated is None:
                raise self.origin.error(
                    index + 1, f"{cell(row, column)[:30]!r} is not a time. Write it like 7:15."
                )
            end = stated.time
        dates = [cell(row, column) for column in self._dates if cell(row, column)]
        if dates:
            # Of a weekday and a date, the date says more.
            text = max(dates, key=lambda text: any(map(str.isdigit, text)))
            self._day = parse_day(text)
            if self._day is None:
                raise self.origin.error(index + 1, f"{text[:30]!r} is not a date. Write it like 2025-03-04.")
        # A date or a junction that is written once holds for the rows below it.
        self._day = moment.day or self._day
        place = tuple(cell(row, column) for column in self._places)
        if any(place):
            self._place = place
        labels = (*(cell(row, column) for column in self._labels), self._class)
        self.records[self._place, labels].append(Record(index + 1, self._day, moment.time, end, values))
        self._unread.update(
            column for column in self.header.unread if cell(row, column).lstrip("0").isdigit()
        )
        self._latest.append(values)
        self._in_footer = False

    def _check_width(self, index: int, row: list[str]) -> None:
        """A row with a cell too few or too many would put counts under the wrong turns."""
        if not self._latest:
            self._width = len(row)
            self._filled = max(column for column, text in enumerate(row) if text) + 1
        named = len(self.header.names)
        is_short = len(row) < min(self._filled, max(self.header.counts) + 1)
        is_long = len(row) > self._width and cell(row, max(named, self._filled)).isdigit()
        if is_short or is_long:
            raise self.origin.error(
                index + 1,
                f"has {len(row)} cells, and the rows before have {self._width}. Give each column one.",
            )

    def tables(self, title: Title, notes: Notes) -> Iterator[Table]:
        """One for each junction, and for each leg, turn or class that rows name."""
        for column in sorted(self._unread):
            notes.add("These columns name no turn, and were left out", repr(self.header.names[column]))
        by_place: dict[tuple[str, ...], list[Record]] = defaultdict(list)
        for key, records in self.records.items():
            records[:] = with_afternoon(records, self.origin, notes)
            by_place[key[0]] += [record for record in records if record.end is None]
        lengths = {
            place: interval_length(records, title.interval, self.origin) if records else HOUR
            for place, records in by_place.items()
        }
        for (place, labels), records in self.records.items():
            row_labels = self._row_labels(labels, records[0].row)
            if any(label.is_total for label in row_labels):
                continue
            mark_ends = self._marks_ends(by_place[place], lengths[place], title, notes)
            begins, ends = spans(records, lengths[place], mark_ends=mark_ends)
            days = [record.day or title.day for record in records]
            if mark_ends:
                days = [
                    _day_before(r.day) if r.day and not r.time else day
                    for r, day in zip(records, days, strict=True)
                ]
            columns = [self._column(index, row_labels, title, notes) for index in self.header.counts]
            values = np.array([record.values for record in records])
            table = Table(
                self.origin,
                self._clues(place, title),
                tuple(columns),
                [record.row for record in records],
                days,
                begins,
                ends,
                values,
            )
            _check(table, notes)
            yield table

    def _marks_ends(self, records: list[Record], length: float, title: Title, notes: Notes) -> bool:
        role = self.header.roles[self._time]
        if role is not Role.TIME or not records:
            return role is Role.END
        times = [record.time for record in records]
        if max(times) == DAY or any(map(ENDS_MARKED.search, title.clues.texts)):
            return True
        if length < HOUR and min(times) % HOUR == length and max(times) % HOUR == 0:
            notes.add(
                "The times were taken for the start of each interval, though the last is on the hour. If "
                'they mark its end, head their column "End time"',
                self.origin,
            )
        return False

    def _row_labels(self, texts: tuple[str, ...], row: int) -> list[Label]:
        headings = [words_of(self.header.names[column]) for column in self._labels]
        labels = []
        for text, heading in zip(texts, [*headings, "class"], strict=True):
            if re.search("class|type|mode", heading):
                if text and not group_of(text):
                    raise self.origin.error(
                        row, f"{text[:30]!r} is no known class. Write Cars, Trucks or the like."
                    )
                labels.append(Label(group=group_of(text)))
                continue
            label = label_of(text)
            if label.compass and heading not in ("approach", "leg", "entry"):
                label = replace(label, may_be_heading=True)
            labels.append(label)
        if any(label.may_be_heading for label in labels) and not any(label.side for label in labels):
            raise self.origin.error(row, f"its direction {HEADING_OR_SIDE}")
        if not any(label.turn or label.is_total for label in [*labels, *self.header.counts.values()]):
            raise self.origin.error(row, "it names no turn. Write Left, Thru, Right, U-Turn or Peds.")
        return labels

    def _column(self, index: int, row_labels: list[Label], title: Title, notes: Notes) -> Column:
        labels = [self.header.counts[index], *row_labels]
        turn = next(label.turn for label in labels if label.turn)
        side = next((label.side for label in labels if label.side), "")
        compass = next((label.compass for label in labels if label.compass), "")
        if compass and not side:
            side = compass
            if turn != CROSSING:
                notes.add(
                    "North, East, South and West were taken for where traffic comes from", self.origin.path
                )
        street = next((label.street for label in labels if label.street), title.streets.get(side, ""))
        if not side and not street and turn != CROSSING:
            raise self.origin.error(
                self.header.last + 1,
                f"column {column_letters(index)} ({cell(self.header.names, index)}) names no leg. "
                'Write one such as "Northbound", "From South" or the street\'s name above it.',
            )
        group = next((label.group for label in labels if label.group), title.group or Group())
        return Column(Leg(side, street), turn, group)

    def _clues(self, place: tuple[str, ...], title: Title) -> Clues:
        cells = {self.header.roles[column]: text for column, text in zip(self._places, place, strict=True)}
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
