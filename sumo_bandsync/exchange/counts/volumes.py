"""A junction's volumes over one day: repeats dropped, classes apart, and several days averaged."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.exchange.counts.junctions import Path
from sumo_bandsync.exchange.counts.model import (
    CROSSING,
    HOUR,
    MOTOR_VEHICLES,
    QUARTER,
    Day,
    Floats,
    Group,
    Kind,
    Table,
    clock,
)
from sumo_bandsync.exchange.utdf.model import Notes


@dataclass(frozen=True)
class Movement:
    """A counted turn or crossing. Its path is empty if the network has no way for it."""

    name: str
    path: Path
    turn: str
    leg: str = ""


@dataclass(frozen=True)
class Profile:
    """Volumes by movement and kind, in intervals that are in order and do not overlap."""

    begins: Floats
    ends: Floats
    volumes: dict[tuple[Movement, Kind], Floats]

    def shares(self, begin: float, end: float) -> Floats:
        """How much of each interval lies in a period."""
        overlap = np.minimum(self.ends, end) - np.maximum(self.begins, begin)
        shares: Floats = np.maximum(overlap, 0) / (self.ends - self.begins)
        return shares

    def covers(self, begin: float, end: float) -> bool:
        return bool(self.shares(begin, end) @ (self.ends - self.begins) > end - begin - 1e-3)

    def motor_vehicles(self, movement: Movement | None = None) -> Floats:
        """In each interval, on one movement or on all."""
        total = np.zeros(len(self.begins))
        for (counted, kind), volumes in self.volumes.items():
            if kind in MOTOR_VEHICLES and movement in (None, counted):
                total += volumes
        return total

    def peak_hour(self) -> tuple[float, float, float | None] | None:
        """The begin, volume and factor of the busiest hour that was counted without a gap."""
        total = self.motor_vehicles()
        hours = [float(begin) for begin in self.begins if self.covers(begin, begin + HOUR)]
        if not hours:
            return None
        begin = max(hours, key=lambda begin: round(float(self.shares(begin, begin + HOUR) @ total), 6))
        shares = self.shares(begin, begin + HOUR)
        volume = float(shares @ total)
        in_quarters = bool(((self.ends - self.begins)[shares > 0] == QUARTER).all())
        return (
            begin,
            volume,
            volume / (4 * float(total[shares > 0].max())) if in_quarters and volume else None,
        )


def in_quarters(profile: Profile) -> Profile:
    """With short intervals joined into quarters of an hour, as traffic needs time between two junctions."""
    firsts = [0]
    for index in range(1, len(profile.begins)):
        begin, end = profile.begins[index], profile.ends[index]
        joins = begin == profile.ends[index - 1] and end - profile.begins[firsts[-1]] <= QUARTER
        if not joins or begin % QUARTER == 0:
            firsts.append(index)
    lasts = [index - 1 for index in firsts[1:]] + [len(profile.ends) - 1]
    volumes = {key: np.add.reduceat(series, firsts) for key, series in profile.volumes.items()}
    return Profile(profile.begins[firsts], profile.ends[lasts], volumes)


def mean_day(
    tables: Mapping[Table, Sequence[Movement]], days: Mapping[Day | None, str], notes: Notes
) -> Profile:
    """Each interval's mean over the days that have it. `tables` has the movement of each column."""
    grid = _Grid(list(tables), days)
    lengths = {float(length) for table in tables for length in np.unique(table.ends - table.begins)}
    # Short intervals come first, so that a longer one over the same time is known for their total.
    for length in sorted(lengths):
        grid.fill(tables, length)
    counted_days = grid.counted.reshape(len(grid.day_numbers), -1).sum(axis=0)
    is_counted = counted_days > 0
    by_movement: dict[Movement, dict[Group, Floats]] = defaultdict(dict)
    for (movement, group), values in grid.values.items():
        by_movement[movement][group] = values
    first_table = next(iter(tables))
    volumes = {}
    for movement, groups in by_movement.items():
        kinds = _on_foot(groups) if movement.turn == CROSSING else _by_kind(groups, first_table, notes)
        for kind, values in kinds.items():
            sums = np.nansum(values.reshape(len(grid.day_numbers), -1), axis=0)
            if sums.any():
                volumes[movement, kind] = sums[is_counted] / counted_days[is_counted]
    return in_quarters(Profile(grid.bounds[:-1][is_counted], grid.bounds[1:][is_counted], volumes))


class _Grid:
    """A slot for each day and each stretch between two times at which any interval begins or ends."""

    def __init__(self, tables: Sequence[Table], days: Mapping[Day | None, str]) -> None:
        self.days = days
        self.day_numbers = {name: number for number, name in enumerate(sorted(set(days.values())))}
        times = [
            (t.begins[row], t.ends[row]) for t in tables for row, day in enumerate(t.days) if day in days
        ]
        self.bounds = np.unique(times)
        self.size = len(self.day_numbers) * (len(self.bounds) - 1)
        self.counted = np.zeros(self.size, dtype=bool)
        self.values: dict[tuple[Movement, Group], Floats] = {}

    def fill(self, tables: Mapping[Table, Sequence[Movement]], length: float) -> None:
        """Enter the rows of this length in the slots that shorter ones have left open."""
        settled = {key: ~np.isnan(values) for key, values in self.values.items()}
        sources: dict[Hashable, Table] = {}
        for table, movements in tables.items():
            rows, slots, shares = self._slots(table, length)
            self.counted[slots] = True
            for key, column in _columns(table, movements).items():
                is_open = ~settled[key][slots] if key in settled else slice(None)
                counts = column[rows] * shares
                earlier = sources.setdefault(key, table)
                self._enter(key, slots[is_open], counts[is_open], rows[is_open], table, earlier)

    def _slots(self, table: Table, length: float) -> tuple[NDArray[np.intp], NDArray[np.intp], Floats]:
        """For each slot that the rows of this length cover: its row, its number and its share of the row."""
        rows, slots, shares = [], [], []
        widths = np.diff(self.bounds)
        firsts, lasts = np.searchsorted(self.bounds, [table.begins, table.ends])
        for row in np.flatnonzero(table.ends - table.begins == length):
            if table.days[row] in self.days:
                offset = self.day_numbers[self.days[table.days[row]]] * len(widths)
                for stretch in range(firsts[row], lasts[row]):
                    rows.append(row)
                    slots.append(offset + stretch)
                    shares.append(widths[stretch] / length)
        return np.array(rows, dtype=np.intp), np.array(slots, dtype=np.intp), np.array(shares)

    def _enter(
        self,
        key: tuple[Movement, Group],
        slots: NDArray[np.intp],
        counts: Floats,
        rows: NDArray[np.intp],
        table: Table,
        earlier: Table,
    ) -> None:
        """A count that is given twice counts once. Two different counts of one thing are refused."""
        values = self.values.setdefault(key, np.full(self.size, np.nan))
        is_new = np.isnan(values[slots])
        values[slots[is_new][::-1]] = counts[is_new][::-1]
        for row in rows[np.abs(values[slots] - counts) > 1e-6][:1]:
            elsewhere = "an earlier row" if earlier.origin == table.origin else str(earlier.origin)
            raise table.origin.error(
                table.rows[row],
                f"{key[0].name} from {clock(table.begins[row])} is also in {elsewhere}, with another count. "
                "Remove one, or give each its date, its junction or its class (such as Cars or Trucks).",
            )


def _columns(table: Table, movements: Sequence[Movement]) -> dict[tuple[Movement, Group], Floats]:
    """The table's counts, with the columns of one movement and group added up."""
    columns: dict[tuple[Movement, Group], Floats] = {}
    for column, movement, counts in zip(table.columns, movements, np.nan_to_num(table.values).T, strict=True):
        key = (movement, column.group)
        columns[key] = columns.get(key, 0) + counts
    return columns


def _sum(groups: Mapping[Group, Floats], *kinds: Kind) -> Floats:
    """The sum over the groups of these kinds. NaN where none of them was counted."""
    total = np.full(len(next(iter(groups.values()))), np.nan)
    for group, values in groups.items():
        if group.kind in kinds:
            total = np.where(np.isnan(total), values, total + np.nan_to_num(values))
    return total


def _on_foot(groups: Mapping[Group, Floats]) -> dict[Kind, Floats]:
    """A crossing's column counts pedestrians, except on the bicycles' sheet. Other sheets may repeat it."""
    walking = _sum(groups, Kind.PEDESTRIAN)
    for kinds in (MOTOR_VEHICLES, (Kind.UNSTATED,), (Kind.TOTAL,)):
        walking = np.where(np.isnan(walking), _sum(groups, *kinds), walking)
    return {Kind.PEDESTRIAN: walking, Kind.BICYCLE: _sum(groups, Kind.BICYCLE)}


def _by_kind(groups: Mapping[Group, Floats], table: Table, notes: Notes) -> dict[Kind, Floats]:
    """The classes of a turn. A total only stands in for cars that were not counted apart."""
    kinds = {kind: _sum(groups, kind) for kind in (*MOTOR_VEHICLES, Kind.BICYCLE, Kind.PEDESTRIAN)}
    cars = kinds[Kind.CAR]
    others = np.nan_to_num(_sum(groups, *MOTOR_VEHICLES[1:]))
    unstated = _sum(groups, Kind.UNSTATED)
    excess = unstated - cars - others
    if ((np.abs(excess) > 1e-6) & (np.abs(excess - np.nan_to_num(kinds[Kind.BICYCLE])) > 1e-6)).any():
        notes.add(
            "A table that names no known class is not the sum of those that do, and was left out. Head it "
            "with a class such as Trucks, in",
            table.origin.path,
        )
    if (np.isnan(cars) & (unstated > 0) & (others > 0)).any():
        notes.add(
            "Counts that name no class were taken for cars, beside the other classes, in", table.origin.path
        )
    cars = np.where(np.isnan(cars), np.maximum(_sum(groups, Kind.TOTAL) - others, 0), cars)
    kinds[Kind.CAR] = np.where(np.isnan(cars), unstated, cars)
    return kinds
