"""Choose the days of a junction's counts that make up the demand."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import date

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.counts.model import Day, Table
from sumo_bandsync.exchange.counts.values import WEEKDAYS, split_day
from sumo_bandsync.exchange.utdf.model import Notes

LONGEST_SURVEY = 21
"""In days. With day and month swapped, two neighbouring dates lie at least 28 apart."""
WORKING_DAYS = frozenset(range(5))
PARTS_OF_WEEK = {"weekday": WORKING_DAYS, "weekend": frozenset({5, 6})}


@dataclass(frozen=True)
class Wanted:
    """One date, or some days of the week. Without a text, the user has named none."""

    text: str = ""
    weekdays: frozenset[int] = WORKING_DAYS
    on: date | None = None

    def admits(self, day: date | None) -> bool:
        if day is None:
            return False
        return day == self.on if self.on else day.weekday() in self.weekdays


def wanted_days(day: str | date | None) -> Wanted:
    if day is None:
        return Wanted()
    text = str(day).strip()
    if text.lower() in PARTS_OF_WEEK:
        return Wanted(text, PARTS_OF_WEEK[text.lower()])
    named = split_day(text)[0]
    if named is None or (named.month_first and named.day_first and named.month_first != named.day_first):
        raise InputError(
            f"`day` is {text!r}. Give a date such as 2025-03-04, a day such as Tuesday, weekday or weekend."
        )
    meant = named.month_first or named.day_first
    assert meant
    return Wanted(text, frozenset({meant.weekday()}), meant if meant.year > 1 else None)


def chosen_days(
    tables: Sequence[Table], wanted: Wanted, junction: str, notes: Notes
) -> dict[Day | None, str]:
    """The name of each day to use. Two spellings of a date get one name, and rows without one get ""."""
    by_file: dict[object, set[Day]] = defaultdict(set)
    for table in tables:
        by_file[table.origin.path].update(filter(None, table.days))
    dates: dict[Day, date] = {}
    lone: set[Day] = set()
    for path, days in by_file.items():
        if len(days) > 1:
            dates |= _read(days, wanted, str(path))
        else:
            lone |= days
    dates |= _read(lone, wanted, ", ".join(map(str, by_file)))
    chosen = [day for day in dates if wanted.admits(dates[day])]
    if dates and not chosen:
        if wanted.text:
            present = sorted(set(dates.values()))
            raise InputError(
                f"{tables[0].origin}: {junction!r} was not counted on {wanted.text}. Give `day` one of "
                f"{', '.join(map(_name, present[:14]))}."
            )
        chosen = list(dates)
        if len(dates) > 1 or all(day.month_first == day.day_first for day in dates):
            notes.add("These junctions were counted only at the weekend", junction)
    names: dict[Day | None, str] = {day: _name(dates[day]) for day in chosen}
    if len(dates) == 1 and not wanted.on:
        (day,) = dates
        if day.month_first and day.day_first and day.month_first != day.day_first:
            names[day] = day.text  # Nothing tells which it is, and nothing depends on it.
    if any(None in table.days for table in tables):
        if wanted.text:
            notes.add("Counts without a date were used whatever `day` says", junction)
        names[None] = next(iter(names.values())) if len(names) == 1 else ""
    return names


def _name(day: date) -> str:
    return day.isoformat() if day.year > 1 else WEEKDAYS[day.weekday()].capitalize()


def _read(days: Collection[Day], wanted: Wanted, where: str) -> dict[Day, date]:
    """The dates with the month first or with the day first, whichever they bear out."""
    month_first = {day: day.month_first for day in days if day.month_first}
    day_first = {day: day.day_first for day in days if day.day_first}
    readings = [reading for reading in (month_first, day_first) if len(reading) == len(days)]
    if not readings:
        return day_first | month_first
    if len(days) <= 1:
        return max(readings, key=lambda reading: any(map(wanted.admits, reading.values())))
    compact = [r for r in readings if (max(r.values()) - min(r.values())).days <= LONGEST_SURVEY]
    readings = compact or readings
    doubtful = [day for day in days if len({wanted.admits(reading[day]) for reading in readings}) > 1]
    if doubtful:
        raise InputError(
            f"{where}: {min(day.text for day in doubtful)} may have the month first or the day, and that "
            "decides which days are used. Write the dates like 2025-03-04."
        )
    return readings[0]
