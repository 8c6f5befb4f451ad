"""What a count file says, before it is placed on a network."""

import math
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.errors import InputError

Floats = NDArray[np.float64]

QUARTER, HOUR, DAY = 900, 3600, 86400
MOST_PER_HOUR = 20_000
"""Ten lanes of motorway. One movement cannot carry more."""
SIDES = ("E", "NE", "N", "NW", "W", "SW", "S", "SE")
"""Anticlockwise from east, as angles are."""
CROSSING = "P"
"""Stands for the turn of a column that counts those who cross the leg."""


class Kind(StrEnum):
    """A class of road user."""

    CAR = "car"
    VAN = "van"
    MOTORCYCLE = "motorcycle"
    TRUCK = "truck"
    ARTICULATED = "articulated"
    BUS = "bus"
    BICYCLE = "bicycle"
    PEDESTRIAN = "pedestrian"
    TOTAL = "total"
    """Several classes together."""
    UNSTATED = "unstated"


MOTOR_VEHICLES = (Kind.CAR, Kind.VAN, Kind.MOTORCYCLE, Kind.TRUCK, Kind.ARTICULATED, Kind.BUS)
VEHICLE_TYPES = {
    Kind.CAR: {"vClass": "passenger"},
    Kind.VAN: {"vClass": "delivery"},
    Kind.MOTORCYCLE: {"vClass": "motorcycle"},
    Kind.TRUCK: {"vClass": "truck"},
    Kind.ARTICULATED: {"vClass": "truck", "length": "16.5", "guiShape": "truck/semitrailer"},
    Kind.BUS: {"vClass": "bus"},
    Kind.BICYCLE: {"vClass": "bicycle"},
}
"""The attributes of each kind's <vType>."""


@dataclass(frozen=True)
class Group:
    """A class as the file names it. Groups of one kind and different names add up."""

    kind: Kind = Kind.UNSTATED
    name: str = ""


@dataclass(frozen=True)
class Leg:
    """An approach as the file names it."""

    side: str = ""
    """Where its traffic comes from: one of SIDES, or empty."""
    street: str = ""

    @property
    def name(self) -> str:
        """Such as NB for the leg from the south, or else its street."""
        return f"{opposite(self.side)}B" if self.side else self.street

    @property
    def bearing(self) -> float:
        """Radians from the junction to its side."""
        return SIDES.index(self.side) * math.pi / 4

    def movement(self, turn: str) -> str:
        """Such as NBL, or Elm L."""
        return f"{self.name}{turn}" if self.side else f"{self.name} {turn}"


def opposite(side: str) -> str:
    return SIDES[(SIDES.index(side) + 4) % 8]


@dataclass(frozen=True)
class Column:
    """What a column of numbers counts."""

    leg: Leg
    turn: str
    group: Group


@dataclass(frozen=True)
class Day:
    """A date as it is written, and what it means with the month first and with the day first."""

    text: str
    month_first: date | None
    day_first: date | None


@dataclass(frozen=True)
class Clues:
    """What a file says of a count's junction."""

    id: str = ""
    texts: tuple[str, ...] = ()
    """Anything that may name its streets."""
    position: tuple[float, float] | None = None
    """Latitude and longitude."""


@dataclass(frozen=True)
class Origin:
    """A CSV file, or a sheet of a workbook."""

    path: Path
    sheet: str = ""

    def __str__(self) -> str:
        return f"{self.path}, sheet {self.sheet!r}" if self.sheet else str(self.path)

    def error(self, row: int, problem: str) -> InputError:
        return InputError(f"{self}, row {row}: {problem}")


@dataclass(frozen=True, eq=False)
class Table:
    """Counts at one junction, with a row for each interval."""

    origin: Origin
    clues: Clues
    columns: tuple[Column, ...]
    rows: list[int]
    """Each row's number in its sheet."""
    days: list[Day | None]
    begins: Floats
    ends: Floats
    values: Floats = field(repr=False)
    """By row and column. NaN where the cell is empty or the movement does not exist."""


def clock(seconds: float) -> str:
    """Such as 07:15."""
    hours, minutes = divmod(int(seconds // 60), 60)
    return f"{hours:02}:{minutes:02}"
