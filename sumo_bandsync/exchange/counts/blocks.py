"""Tell the rows of a sheet apart: titles, headers, counts and summaries."""

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field

import numpy as np

from sumo_bandsync.exchange.counts.headers import TIME_ROLES, Header, cell, header_at
from sumo_bandsync.exchange.counts.intervals import Record
from sumo_bandsync.exchange.counts.labels import (
    Role,
    group_of,
    words_of,
)
from sumo_bandsync.exchange.counts.model import (
    Day,
    Kind,
    Origin,
)
from sumo_bandsync.exchange.counts.sheets import Rows, column_letters
from sumo_bandsync.exchange.counts.values import Moment, parse_count, parse_day, parse_moment

SUMMARY = re.compile(
    r"(?i)total|\b(?:sum|summe|peak|phf|factor|hour|hourly|hr|average|avg|mean|max|min|volume|count)\b|%"
)

RowKey = tuple[tuple[str, ...], tuple[str, ...]]
"""The cells that name a row's junction, and those that name its leg, turn or class."""


def find_blocks(origin: Origin, rows: Rows) -> tuple[list["Block"], Rows]:
    """The sheet's tables, and the rows after the last of them."""
    blocks: list[Block] = []
    top = 0
    index = 0
    while index < len(rows):
        if blocks and blocks[-1].takes(index, rows[index]):
            top = index + 1
        elif any(rows[index]):
            header = header_at(origin, rows, index, top)
            if header:
                blocks.append(Block(origin, header, rows[top : header.first]))
                index = header.last
                top = index + 1
            elif blocks:
                blocks[-1].note_class(rows[index])
        index += 1
    return [block for block in blocks if block.records], rows[top:]


@dataclass
class Block:
    """A header and the rows under it, which may hold several junctions."""

    origin: Origin
    header: Header
    title_rows: Rows
    records: dict[RowKey, list[Record]] = field(default_factory=lambda: defaultdict(list))

    def __post_init__(self) -> None:
        header = self.header
        self.time_column = header.columns(*TIME_ROLES)[0]
        self._ends = [column for column in header.columns(Role.END) if column != self.time_column]
        self._dates = header.columns(Role.DATE)
        self.place_columns = header.columns(Role.ID, Role.PLACE, Role.LATITUDE, Role.LONGITUDE)
        self.label_columns = header.columns(Role.LABEL)
        self._other_columns = [column for column in range(len(header.names)) if column not in header.counts]
        self._in_hours = words_of(cell(header.names, self.time_column)).startswith("hour")
        self._day: Day | None = None
        self._place = ("",) * len(self.place_columns)
        self._class = ""
        self._latest: list[list[float]] = []
        self._width = self._filled = 0
        self._in_footer = False
        self.unread: set[int] = set()

    def note_class(self, row: list[str]) -> None:
        """A row that holds only the name of a class gives the class of the rows after it."""
        text = " ".join(filter(None, row))
        group = group_of(text)
        if group and group.kind is not Kind.TOTAL:
            self._class = text

    def takes(self, index: int, row: list[str]) -> bool:
        """Whether the row belongs to the table, as counts or as a summary of them."""
        texts = [cell(row, column) for column in self.header.counts]
        values = list(map(parse_count, texts))
        moment = self._moment(cell(row, self.time_column))
        others = " ".join(cell(row, column) for column in self._other_columns)
        if moment is None:
            if sum(map(_is_number, values)) <= len(values) / 2:
                return False
            self._skip_summary(index, row, others, values)
        elif self.label_columns or "total" not in others.lower():
            if None in values:
                column = list(self.header.counts)[values.index(None)]
                raise self.origin.error(
                    index + 1,
                    f"column {column_letters(column)} ({cell(self.header.names, column)}) has "
                    f"{row[column][:30]!r}. Give the number counted, such as 0 or 1234.",
                )
            if any(map(_is_number, values)):
                self._add(index, row, moment, [value for value in values if value is not None])
        return True

    def _moment(self, text: str) -> Moment | None:
        return parse_moment(f"{text}:00" if self._in_hours and len(text) in (1, 2) else text[:80])

    def _skip_summary(self, index: int, row: list[str], label: str, values: list[float | None]) -> None:
        text = cell(row, self.time_column)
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
        place = tuple(cell(row, column) for column in self.place_columns)
        if any(place):
            self._place = place
        labels = (*(cell(row, column) for column in self.label_columns), self._class)
        self.records[self._place, labels].append(Record(index + 1, self._day, moment.time, end, values))
        self.unread.update(column for column in self.header.unread if cell(row, column).lstrip("0").isdigit())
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


def _is_number(value: float | None) -> bool:
    return value is not None and not math.isnan(value)
