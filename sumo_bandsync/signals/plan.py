"""What a plan file changes."""

from dataclasses import dataclass

from sumo_bandsync.signals.program import Program
from sumo_bandsync.signals.schedule import Schedule


@dataclass(frozen=True)
class OffsetChange:
    """A new offset for a static program that the scenario already loads."""

    signal: str
    program: str
    offset: float


@dataclass(frozen=True)
class Plan:
    offsets: tuple[OffsetChange, ...] = ()
    programs: tuple[Program, ...] = ()
    """Whole programs under new ids. Loading one activates it."""
    schedules: tuple[tuple[str, Schedule], ...] = ()
    """(signal, schedule) pairs that switch to the new programs where the scenario switches to the old."""
