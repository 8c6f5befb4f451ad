"""The settings by which a signal answers to traffic, and the values that are worth trying."""

from enum import StrEnum
from typing import NamedTuple


class Mode(StrEnum):
    """How a signal is controlled."""

    FIXED_TIME = "fixed time"
    COORDINATED = "coordinated actuated"
    FREE = "free running"
    OFF = "off"


class Detection(NamedTuple):
    """How vehicles prolong a green."""

    passage: float
    """The gap between vehicles that ends it, in s."""
    setback: float
    """The detector's distance from the stop line, in seconds at the speed limit."""
    ignores_standing: bool = False
    """A vehicle that stands on the detector does not count. Only then does SUMO use one on a shared lane."""


DETECTIONS = (
    None,
    Detection(2.0, 1.0),
    Detection(3.0, 0.5),
    Detection(3.0, 1.0, ignores_standing=True),
    Detection(2.0, 1.5, ignores_standing=True),
    Detection(4.0, 2.0),
)


class Presence(NamedTuple):
    """Detection by long loops of the plan's own. Distances are in seconds at the speed limit."""

    reach: float
    """From the stop line to the start of the zone in which a vehicle prolongs a green, or calls for one."""
    margin: float
    """To the zone's end. A vehicle that is nearer needs no more green."""
    standing: float
    """A lane prolongs nothing once a vehicle has been at its stop line for this many seconds."""
    rests: bool = True
    """A green goes on until another is called. Otherwise every phase is on recall."""
    skips: bool = False
    """A green that nobody calls is left out. Without `rests`, only a turn's is. This changes the phases."""


PRESENCES = (
    Presence(4.0, 1.0, 4.0),
    Presence(2.5, 0.5, 4.0),
    Presence(6.0, 1.5, 8.0),
    Presence(4.0, 1.0, 4.0, rests=False),
)
LEAST_SHARES = (0.0, 0.5, 0.8)
LONGEST_SHARES = (0.0, 1.0, 1.6)


class Tuning(NamedTuple):
    """The defaults change nothing."""

    mode: Mode | None = None
    detection: Detection | None = None
    least: float = 0.0
    """Minimum greens rise to this share of their splits. A NEMA signal gets minimum recalls instead."""
    longest: float = 0.0
    """Maximum greens are this multiple of their splits. On a cycle, 1 makes force-offs float, and more
    makes them fixed."""
    presence: Presence | None = None
    """In place of `detection`, at a signal that runs free."""
