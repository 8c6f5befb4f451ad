"""How movements, approaches and junctions fare under a timing."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from sumo_bandsync.evaluation.movements import Move, level_of_service
from sumo_bandsync.network.network import Connection

FORECAST, SIMULATED = "forecast", "simulated"


@dataclass(frozen=True)
class Performance:
    """One movement under one timing."""

    volume: float
    """Vehicles per hour."""
    saturation: float | None
    """The v/c, which is always a forecast."""
    delay: float
    """Seconds per vehicle."""
    queue: float
    """The mean number of vehicles."""

    @property
    def level(self) -> str:
        """The level of service, from A to F."""
        return level_of_service(self.delay, self.saturation)


@dataclass(frozen=True)
class Performances:
    """The movements of a network without a plan and with it. Without a plan, `before` is empty."""

    source: str
    """FORECAST or SIMULATED."""
    before: Mapping[Move, Performance]
    after: Mapping[Move, Performance]
    spacing: float
    """The metres that the mean vehicle takes in a queue."""

    def delays(self, connections: Iterable[Connection]) -> tuple[float | None, float | None]:
        """The mean over these movements by volume, before and after, in seconds per vehicle."""
        moves = dict.fromkeys((each.source, each.target) for each in connections)

        def mean(known: Mapping[Move, Performance]) -> float | None:
            return mean_delay([known[move] for move in moves if move in known])

        return mean(self.before), mean(self.after)


def mean_delay(movements: Sequence[Performance]) -> float | None:
    """Seconds per vehicle over all of these. None without traffic."""
    volume = sum(movement.volume for movement in movements)
    return sum(movement.volume * movement.delay for movement in movements) / volume if volume else None


def combined(movements: Sequence[Performance]) -> Performance | None:
    """An approach or a junction. It has no v/c, so that delay alone gives its level of service."""
    delay = mean_delay(movements)
    if delay is None:
        return None
    volume = sum(movement.volume for movement in movements)
    return Performance(volume, None, delay, sum(movement.queue for movement in movements))
