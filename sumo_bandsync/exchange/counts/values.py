"""Counts, times and dates as people and spreadsheets write them."""

import math
import re
import unicodedata
from datetime import date, timedelta
from functools import lru_cache
from typing import NamedTuple

from sumo_bandsync.exchange.counts.model import DAY, HOUR, Day

NO_VALUE = re.compile(r"[-*x.\u2013\u2014]*|n/?a|null|none|nan", re.IGNORECASE)
THOUSANDS = re.compile(r"[1-9]\d{0,2}(?:[ ,'\u2019]\d{3})+(?:\.\d+)?")
WEEKDAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
SPREADSHEET_EPOCH = date(1899, 12, 30)

_MONTH = rf"(?P<month>{'|'.join(MONTHS)})[a-z]*\.?"
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_YEAR = r"(?P<year>\d{4}|\d\d)(?![\d:])"
DATES = tuple(
    re.compile(rf"(?<![\d:]){pattern}", re.IGNORECASE)
    for pattern in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)(?!\d)T?",
        rf"(?P<first>\d\d?)(?P<mark>[-/.])(?P<second>\d\d?)(?P=mark){_YEAR}",
        rf"{_DAY}[-. ]*{_MONTH}[-, ]*{_YEAR}",
        rf"{_MONTH} {_DAY},? {_YEAR}",
        r"^(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)(?!\d)T?",
    )
)
WEEKDAY = re.compile(r"\b(mon|tue|wed|thu|fri|sat|sun)(?:s|nes|rs?|ur)?(?:day)?\b\.?", re.IGNORECASE)
TIME = re.compile(
    r"(?P<hour>\d\d?)(?:[:.h]?(?P<minute>\d\d)(?::(?P<second>\d\d(?:\.\d+)?))?)? ?"
    r"(?:(?P<half>[ap])\.? ?(?:m\.?)?|h|hrs|uhr)?"
)
ZONE = re.compile(r"(?<=:\d\d:\d\d)(?:\.\d+)? ?(?:z|utc|[-+]\d\d:?\d\d)$")


class Moment(NamedTuple):
    """What a cell says of a time. Times are in seconds after midnight."""

    day: Day | None
    time: float
    end: float | None = None
    """The second time of a range."""


@lru_cache(4096)
def parse_count(text: str) -> float | None:
    """The number in a cell, NaN for an empty cell or a dash, and None for anything else."""
    text = unicodedata.normalize("NFKC", text)
    if NO_VALUE.fullmatch(text):
        return math.nan
    if THOUSANDS.fullmatch(text):
        return float(re.sub(r"[^\d.]", "", text))
    if re.fullmatch(r"[1-9]\d?\.(?!000)\d{3}", text):
        return None  # It is 1.234 in one country and 1234 in the next.
    if re.fullmatch(r"\+?\d+(?:[.,]\d*)?(?:[eE][-+]?\d\d?)?", text):
        return float(text.replace(",", "."))
    return None


@lru_cache(4096)
def split_day(text: str) -> tuple[Day | None, str]:
    """The date or weekday in a text, and the rest of the text."""
    for pattern in DATES:
        match = pattern.search(text)
        day = _day(match) if match else None
        if match and day:
            return day, WEEKDAY.sub("", text.replace(match[0], " ")).strip(" ,")
    match = WEEKDAY.search(text)
    if match:
        # The first week of the year 1 begins on a Monday, and stands for days that have only a name.
        number = [name[:3] for name in WEEKDAYS].index(match[1].lower())
        named = date(1, 1, 1 + number)
        return Day(WEEKDAYS[number].capitalize(), named, named), WEEKDAY.sub("", text).strip(" ,")
    return None, text


def parse_day(text: str) -> Day | None:
    """The date in a cell of a column of dates, where a spreadsheet's serial number is one too."""
    if re.fullmatch(r"[345]\d{4}(?:\.\d+)?", text):
        return _serial_day(float(text))
    return split_day(text)[0]


def _serial_day(serial: float) -> Day:
    meant = SPREADSHEET_EPOCH + timedelta(int(serial))
    return Day(meant.isoformat(), meant, meant)


def _day(match: re.Match[str]) -> Day | None:
    parts = match.groupdict()
    year = int(parts["year"])
    if year < 100:
        year += 2000
    if "first" not in parts:
        month = parts["month"].lower()
        meant = _date(year, MONTHS.index(month) + 1 if month in MONTHS else int(month), int(parts["day"]))
        return Day(meant.isoformat(), meant, meant) if meant else None
    first, second = int(parts["first"]), int(parts["second"])
    day_first = _date(year, second, first)
    month_first = None if parts["mark"] == "." and day_first else _date(year, first, second)
    return Day(match[0], month_first, day_first) if month_first or day_first else None


def _date(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day)
    except ValueError:
        return None


@lru_cache(16384)
def parse_moment(text: str) -> Moment | None:
    """A time or a range of times, with or without a date."""
    if re.fullmatch(r"(?:0|[345]\d{4})[.,]\d+|[345]\d{4}", text) and text not in ("0.15", "0.30", "0.45"):
        serial = float(text.replace(",", "."))
        return Moment(_serial_day(serial) if serial > 1 else None, round(serial % 1 * DAY / 60) * 60)
    day, rest = split_day(text)
    rest = ZONE.sub("", unicodedata.normalize("NFKC", rest).lower())
    if day and not rest:
        return Moment(day, 0)  # A spreadsheet leaves midnight out.
    if day and day.month_first and 1899 <= day.month_first.year <= 1904:
        day = None  # The day on which a spreadsheet puts a bare time.
    parts = re.split(r" ?(?:-|\u2013|\u2014|to) ?", rest)
    times = [_seconds(part) for part in parts]
    if len(times) > 2 or times[0] is None or times[-1] is None:
        return None
    if len(times) == 1:
        return Moment(day, times[0])
    begin, end = times[0], times[-1]
    if "p" in parts[1] and not re.search("[ap]", parts[0]) and begin + 12 * HOUR < end:
        begin += 12 * HOUR
    return Moment(day, begin, end)


def _seconds(text: str) -> float | None:
    if text.isdecimal() and len(text) <= 4:
        text = text.zfill(4)
    match = TIME.fullmatch({"noon": "12:00", "midnight": "0:00"}.get(text, text))
    if not match:
        return None
    hour, minute = int(match["hour"]), int(match["minute"] or 0)
    if match["half"] and hour <= 12:
        hour = hour % 12 + (12 if match["half"] == "p" else 0)
    seconds = hour * HOUR + minute * 60 + round(float(match["second"] or 0) / 60) * 60
    return seconds if minute < 60 and seconds <= DAY else None
