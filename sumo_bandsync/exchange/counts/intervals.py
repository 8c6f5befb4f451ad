"""When each row of a table begins and ends."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from sumo_bandsync.exchange.counts.model import DAY, HOUR, Day, Floats, Origin, clock
from sumo_bandsync.exchange.utdf.model import Notes

HALF_DAY = 12 * HOUR


@dataclass(frozen=True, slots=True)
class Record:
    """A row of counts."""

    row: int
    day: Day | None
    time: float
    end: float | None
    values: list[float]


def with_afternoon(records: list[Record], origin: Origin, notes: Notes) -> list[Record]:
    """Times on a 12-hour clock without am and pm, moved to the afternoon from where they fall back."""
    if not all(HOUR <= record.time < HALF_DAY + HOUR and record.day == records[0].day for record in records):
        return records
    falls = [index for index in range(1, len(records)) if records[index].time < records[index - 1].time]
    if len(falls) != 1 or len(records) < 3:
        return records
    morning, afternoon = records[: falls[0]], records[falls[0] :]
    seen = {(record.time, str(record.values)) for record in morning}
    repeats = all((record.time, str(record.values)) in seen for record in afternoon)
    # A repeated or misplaced row falls back too, but from before noon and into the times of the others.
    is_misplaced = morning[0].time <= afternoon[0].time and morning[-1].time < HALF_DAY
    if repeats or is_misplaced:
        return records
    notes.add(
        "The times have no am or pm. They were taken for the afternoon from",
        f"{origin}, row {afternoon[0].row}",
    )
    return morning + [replace(record, time=record.time + HALF_DAY) for record in afternoon]


def interval_length(records: Sequence[Record], stated: float | None, origin: Origin) -> float:
    """The commonest step between the times, in seconds. Longer steps are gaps."""
    times = sorted({record.time for record in records})
    steps = Counter(later - earlier for earlier, later in pairwise(times) if later - earlier <= HOUR)
    if not steps:
        if stated:
            return stated
        raise origin.error(
            records[0].row, "the times do not tell how long an interval is. Write them like 7:00-7:15."
        )
    length = min(steps, key=lambda step: (-steps[step], step))
    # An hourly table may follow a title that speaks of quarters.
    if stated and length < HOUR and length % stated == 0:
        length = stated
    for earlier, later in pairwise(times):
        if later - earlier < length:
            row = next(record.row for record in records if record.time == later)
            raise origin.error(
                row,
                f"{clock(later)} is less than {length / 60:g} minutes after {clock(earlier)}, which is the "
                "step of the other rows. Mend the time, or write each row's like 7:00-7:15.",
            )
    return length


def spans(records: Sequence[Record], length: float, *, mark_ends: bool) -> tuple[Floats, Floats]:
    """The begin and end of each row, in seconds after midnight. `length` holds for rows with one time."""
    begins, ends = [], []
    for record in records:
        if record.end is None:
            begin = (record.time - length) % DAY if mark_ends else record.time
            duration = length
        else:
            begin = record.time
            # An end before its begin has passed midnight, or noon on a 12-hour clock.
            duration = record.end - begin if record.end > begin else (record.end - begin) % HALF_DAY
            if duration % 300 == 240:
                duration += 60  # 7:00-7:14
        begins.append(begin)
        ends.append(begin + (duration or DAY))
    return np.array(begins, dtype=float), np.array(ends, dtype=float)
