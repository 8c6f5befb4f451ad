"""What one simulation showed."""

from collections.abc import Mapping
from dataclasses import dataclass
from statistics import fmean
from typing import NamedTuple


class Trip(NamedTuple):
    """A vehicle that was due to depart, whether or not it entered or arrived."""

    id: str
    delay: float
    """Time lost on the road plus time spent waiting to enter."""
    stops: int
    duration: float
    arrived: bool
    teleports: int
    due: float
    depart: float
    """Negative for a vehicle that never entered."""
    route: tuple[str, ...]
    exits: tuple[float, ...]
    """When it left each edge of its route, as far as it came."""
    is_bus: bool = False
    fuel: float = 0.0
    """In grams, like `co2`. Both are 0 unless the run was recorded."""
    co2: float = 0.0


class Track(NamedTuple):
    """A vehicle's way along one direction of a corridor."""

    vehicle: str
    times: tuple[float, ...]
    positions: tuple[float, ...]


@dataclass(frozen=True)
class Recording:
    """The detail behind diagrams, for one corridor."""

    tracks: tuple[tuple[Track, ...], tuple[Track, ...]]
    switches: Mapping[str, tuple[tuple[float, str], ...]]
    """Signal to each (time, state) that it switched to."""
    queues: Mapping[str, float]
    """Edge to the mean number of vehicles standing on it."""
    end: float


@dataclass(frozen=True)
class Run:
    trips: tuple[Trip, ...]
    teleports: int
    end: float
    recording: Recording | None = None

    @property
    def delay(self) -> float:
        return fmean(trip.delay for trip in self.trips)

    @property
    def stops(self) -> float:
        return fmean(trip.stops for trip in self.trips)
