"""Signal programs, as SUMO's files describe them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.signals.windows import ceil_to

PASSING = frozenset("GgOo")

Pairs = tuple[tuple[str, str], ...]
LinkGroups = Sequence[Sequence[int]]
"""Groups of links, each of which must be green together for a movement to pass."""


@dataclass(frozen=True)
class Clock:
    """When the simulation begins, and the length of its step."""

    begin: float = 0.0
    step: float = 1.0


@dataclass(frozen=True)
class Phase:
    duration: float
    state: str
    min_duration: float | None = None
    max_duration: float | None = None
    earliest_end: float | None = None
    latest_end: float | None = None
    next: tuple[int, ...] = ()
    name: str = ""
    yellow: float | None = None
    red: float | None = None
    other: Pairs = ()
    """Attributes that only SUMO interprets, kept for copies of the program."""

    def passes(self, links: Iterable[int]) -> bool:
        return all(self.state[link] in PASSING for link in links)

    def lasting(self, duration: float) -> "Phase":
        """The phase with this duration, and a maxDur that allows it."""
        if duration == self.duration:
            return self
        return replace(
            self, duration=duration, max_duration=self.max_duration and max(self.max_duration, duration)
        )

    def rounded_up(self, step: float) -> "Phase":
        """The phase with its duration and minDur in whole steps, and a maxDur that allows them."""
        phase = self.lasting(ceil_to(self.duration, step))
        if self.min_duration is None:
            return phase
        least = ceil_to(self.min_duration, step)
        most = phase.max_duration and max(phase.max_duration, least)
        return replace(phase, min_duration=least, max_duration=most)

    @property
    def shortest(self) -> float:
        return self.duration if self.min_duration is None else self.min_duration

    @property
    def longest(self) -> float:
        """The upper bound under actuation. SUMO lifts it when only minDur is given."""
        if self.max_duration is not None:
            return self.max_duration
        return self.duration if self.min_duration is None else float("inf")


@dataclass(frozen=True)
class Loop:
    """An induction loop. Its position and length are in m."""

    id: str
    lane: str
    position: float
    length: float


@dataclass(frozen=True)
class Program:
    signal: str
    id: str
    kind: str
    """SUMO's type: static, actuated, delay_based, NEMA, off, or one that we cannot time."""
    offset: float
    phases: tuple[Phase, ...]
    parameters: Pairs = ()
    rules: tuple[str, ...] = ()
    """Conditions, assignments and functions as XML, kept for copies of the program."""
    loops: tuple[Loop, ...] = ()
    """The detectors that its rules read, if no file of the scenario defines them."""
    first_switch: float | None = None
    """The seconds from the begin time to its first switch, where a later offset without phases has picked
    another first phase. SUMO moves that switch only in a static program."""

    def parameter(self, key: str, default: str = "") -> str:
        return dict(self.parameters).get(key, default)

    def flag(self, key: str) -> bool:
        return is_true(self.parameter(key))

    def with_parameters(self, values: dict[str, str]) -> "Program":
        return replace(self, parameters=tuple((dict(self.parameters) | values).items()))


def passing_links(state: str) -> set[int]:
    return {link for link, light in enumerate(state) if light in PASSING}


def is_true(text: str) -> bool:
    """A boolean as SUMO spells it."""
    return text.strip().lower() in {"1", "yes", "true", "on", "x", "t"}


def format_seconds(time: float) -> str:
    """A time to SUMO's millisecond, without trailing zeros."""
    return f"{round(time, 3) + 0.0:.3f}".rstrip("0").rstrip(".")
