"""What the import tells of each junction."""

from collections import Counter
from dataclasses import dataclass

import numpy as np

from sumo_bandsync.exchange.balancing import geh
from sumo_bandsync.exchange.counts.demand import Demand
from sumo_bandsync.exchange.counts.model import CROSSING, HOUR, MOTOR_VEHICLES, Kind
from sumo_bandsync.exchange.counts.sites import MatchedLeg, Site
from sumo_bandsync.exchange.counts.volumes import Profile


@dataclass(frozen=True)
class CountedMovement:
    """A movement's motor vehicles. Its edges are None if the network has no way for it."""

    movement: str
    leg: str
    turn: str
    from_edge: str | None
    to_edge: str | None
    total: float
    volume: float
    """An hour, in the junction's peak hour. If less than an hour was counted, over all of it."""
    routed: float
    """The vehicles an hour whose routes make it, in the same time."""
    geh: float


@dataclass(frozen=True)
class PeakHour:
    begin: float
    volume: float
    factor: float | None
    """None unless it was counted in quarters of an hour."""


@dataclass(frozen=True)
class CountedJunction:
    id: str
    name: str
    files: tuple[str, ...]
    found_by: str
    days: tuple[str, ...]
    total: float
    """Motor vehicles."""
    classes: dict[str, float]
    peak_hour: PeakHour | None
    legs: tuple[MatchedLeg, ...]
    movements: tuple[CountedMovement, ...]
    intervals: tuple[tuple[float, float], ...]
    volumes: dict[str, tuple[float, ...]]
    """By leg, the motor vehicles in each of `intervals`."""


@dataclass(frozen=True)
class LeftOut:
    """Counts for which the network has no way."""

    junction: str
    movement: str
    kind: str
    count: int


def summarise(site: Site, name: str, demand: Demand) -> CountedJunction:
    profile = site.profile
    peak = profile.peak_hour()
    period = (peak[0], peak[0] + HOUR) if peak else (profile.begins[0], profile.ends[-1])
    shares = profile.shares(*period)
    hours = float(shares @ (profile.ends - profile.begins)) / HOUR
    begins, ends = np.array(demand.intervals).T
    routed_shares = Profile(begins, ends, {}).shares(*period)
    movements = []
    by_leg = {leg.leg: np.zeros(len(profile.begins)) for leg in site.legs}
    for movement in dict.fromkeys(
        m for m, kind in profile.volumes if kind in MOTOR_VEHICLES and m.turn != CROSSING
    ):
        counted = profile.motor_vehicles(movement)
        by_leg[movement.leg] = by_leg.get(movement.leg, 0) + counted
        volume = float(shares @ counted) / hours
        path = movement.path
        routed = float(routed_shares @ demand.routed[path]) / hours if path else 0.0
        movements.append(
            CountedMovement(
                movement.name,
                movement.leg,
                movement.turn,
                path[0] if path else None,
                path[-1] if path else None,
                round(float(counted.sum()), 1),
                round(volume, 1),
                round(routed, 1),
                round(geh(volume, routed), 2),
            )
        )
    classes: Counter[Kind] = Counter()
    for (_, kind), volumes in profile.volumes.items():
        classes[kind] += volumes.sum()
    return CountedJunction(
        site.id,
        name,
        tuple(map(str, site.files)),
        site.found_by,
        site.days,
        round(float(profile.motor_vehicles().sum()), 1),
        {str(kind): round(float(classes[kind]), 1) for kind in Kind if classes[kind]},
        PeakHour(peak[0], round(peak[1], 1), peak[2] and round(peak[2], 3)) if peak else None,
        site.legs,
        tuple(sorted(movements, key=lambda movement: movement.movement)),
        tuple(zip(profile.begins.tolist(), profile.ends.tolist(), strict=True)),
        {leg: tuple(volumes.round(1).tolist()) for leg, volumes in by_leg.items()},
    )
