"""The timing plan, which both optimisers make and every output is written from."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.signals.controllers import Controller


@dataclass(frozen=True)
class Period:
    """The timing of each signal from a simulation time on.

    A controller states the whole timing: mode, cycle, splits in their sequence, offset and its reference.
    Its program has the detector settings, and carries the id of the loaded program that it stands in for.
    """

    begin: float
    signals: Mapping[str, Controller]
    changes: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """How each signal differs from the scenario as given, in words."""


@dataclass(frozen=True)
class Group:
    """Signals that are coordinated with one another. Some run on half or twice its `cycle`, in s."""

    signals: tuple[str, ...]
    cycle: float


@dataclass(frozen=True)
class TimingPlan:
    """Signals that it does not name run as the scenario has them."""

    periods: tuple[Period, ...] = ()
    corridors: tuple[Corridor, ...] = ()
    """The corridors that it was designed for, at their design speeds."""
    groups: tuple[Group, ...] = ()
    """The coordination groups, if they were designed and do not just follow from the corridors."""
    timetable: tuple[tuple[float, int], ...] = ()
    """If it has a schedule of its own, each time in s from which one of `periods` runs, and that one's index.

    All periods then name the same signals. Without it, the scenario's schedule chooses the period."""

    @classmethod
    def of(cls, controllers: Iterable[Controller]) -> "TimingPlan":
        """A plan of one period, from the begin time on."""
        signals = {controller.program.signal: controller for controller in controllers}
        return cls(tuple(Period(first.clock.begin, signals) for first in list(signals.values())[:1]))

    @property
    def controllers(self) -> list[Controller]:
        """Those of all periods. One that several periods share comes once."""
        everyone = (controller for period in self.periods for controller in period.signals.values())
        if self.timetable:
            return list(dict.fromkeys(everyone))
        return list({(each.program.signal, each.program.id): each for each in everyone}.values())
