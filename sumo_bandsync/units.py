"""How lengths and speeds are written for people. The package, its JSON and its plans keep metres and m/s."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Literal, NamedTuple, get_args

from sumo_bandsync.errors import unknown

Units = Literal["metric", "us"]
SYSTEMS: tuple[Units, ...] = get_args(Units)

# In m, and in m/s.
FOOT = 0.3048
KM_PER_HOUR = 1 / 3.6
MILE_PER_HOUR = 0.44704

_in_use: ContextVar[Units] = ContextVar("units", default="metric")


def checked_units(units: Units) -> Units:
    if units not in SYSTEMS:
        raise unknown("system of units", str(units), SYSTEMS, "`units`")
    return units


@contextmanager
def using(units: Units) -> Iterator[None]:
    """Write in these units until the block ends. Other threads are not affected."""
    before = _in_use.set(checked_units(units))
    try:
        yield
    finally:
        _in_use.reset(before)


def units_in_use() -> Units:
    return _in_use.get()


class Unit(NamedTuple):
    """A unit, how many of it make a metre or a metre per second, and the decimals that it is shown with."""

    name: str
    factor: float
    digits: int


class Quantity(NamedTuple):
    """A kind of value, which is written in the unit of the system in use."""

    metric: Unit
    us: Unit

    @property
    def unit(self) -> Unit:
        return self.us if units_in_use() == "us" else self.metric

    @property
    def name(self) -> str:
        return self.unit.name

    @property
    def factor(self) -> float:
        return self.unit.factor

    def number(self, value: float, digits: int | None = None) -> str:
        """A value in metres or metres per second, in this unit."""
        return f"{value * self.factor:.{self.unit.digits if digits is None else digits}f}"

    def text(self, value: float) -> str:
        """The same with the unit's name."""
        return f"{self.number(value)} {self.name}"


LENGTH = Quantity(Unit("m", 1.0, 0), Unit("ft", 1 / FOOT, 0))
SPEED = Quantity(Unit("m/s", 1.0, 1), Unit("mph", 1 / MILE_PER_HOUR, 1))
ROAD_SPEED = Quantity(Unit("km/h", 1 / KM_PER_HOUR, 0), Unit("mph", 1 / MILE_PER_HOUR, 0))


def in_every_unit(speed: float) -> str:
    """A speed for a note. Notes go into the JSON too, so they do not depend on the units in use."""
    return f"{speed:.4g} m/s ({speed / KM_PER_HOUR:.0f} km/h, {speed / MILE_PER_HOUR:.0f} mph)"
