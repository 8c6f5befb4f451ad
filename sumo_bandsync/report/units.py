"""How lengths and speeds are written for people. JSON and CSV keep metres and seconds."""

from typing import NamedTuple


class Unit(NamedTuple):
    """A unit, how many of it make a metre or a metre per second, and the decimals that it is shown with."""

    name: str
    factor: float
    digits: int

    def number(self, value: float, digits: int | None = None) -> str:
        """A value in metres or metres per second, in this unit."""
        return f"{value * self.factor:.{self.digits if digits is None else digits}f}"

    def text(self, value: float) -> str:
        """The same with the unit's name."""
        return f"{self.number(value)} {self.name}"


LENGTH = Unit("m", 1.0, 0)
SPEED = Unit("m/s", 1.0, 1)
ROAD_SPEED = Unit("km/h", 3.6, 0)
