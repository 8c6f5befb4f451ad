"""What one simulation showed."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from math import fsum
from statistics import fmean
from typing import NamedTuple

from sumo_bandsync.network.corridor import Corridor

# The modes that get figures and weights of their own, and SUMO's vehicle classes that belong to each.
MODES = ("bus", "tram", "bicycle", "pedestrian")
MODE_OF_CLASS = {"bus": "bus", "coach": "bus", "tram": "tram", "bicycle": "bicycle"}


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
    mode: str = ""
    """One of `MODES`, or empty for other traffic."""
    fuel: float = 0.0
    """In grams, like `co2`. Both are 0 unless the run was recorded."""
    co2: float = 0.0
    removed: bool = False
    """SUMO took it off the road before the end of its route, as a calibrator does."""

    @property
    def is_bus(self) -> bool:
        """Whether it is a bus or a coach."""
        return self.mode == "bus"


class Walk(NamedTuple):
    """A person who set out on foot, whether or not they arrived."""

    id: str
    delay: float
    """Seconds spent standing while on foot. Waiting for a ride is not part of it."""
    arrived: bool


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
    corridor: Corridor = field(repr=False)


@dataclass(frozen=True)
class Run:
    """Everyone's trip in one simulation, which stopped at the time `end`."""

    trips: tuple[Trip, ...]
    teleports: int
    end: float
    recordings: tuple[Recording, ...] = ()
    walks: tuple[Walk, ...] = ()
    teleports_at: Mapping[str, int] = field(default_factory=dict)
    """Edge to the teleports that began on it. An id that starts with a colon lies inside a junction."""
    discarded: int = 0
    """Vehicles that SUMO loaded and then dropped before they entered, those that scaling drops included."""
    unmeasured: int = 0
    """Vehicles that SUMO drove but reported no trip for."""
    seed: int = 0
    demand: float | None = None
    """The multiple of the scenario's demand, if the run varied it."""

    @property
    def delay(self) -> float:
        """Seconds per vehicle."""
        return fmean(trip.delay for trip in self.trips)

    @property
    def stops(self) -> float:
        """Stops per vehicle."""
        return fmean(trip.stops for trip in self.trips)

    def weighted_delay(self, weights: Mapping[str, float]) -> float:
        """The mean delay in seconds, with each trip counted as often as the weight of its mode says.

        A vehicle weighs 1 and a pedestrian 0 unless `weights` names the mode, so no weights give `delay`.
        """
        weighed = [(trip.delay, weights.get(trip.mode, 1.0)) for trip in self.trips]
        weighed += [(walk.delay, weights.get("pedestrian", 0.0)) for walk in self.walks]
        total = fsum(weight for _, weight in weighed)
        return fsum(delay * weight for delay, weight in weighed) / total if total else 0.0
