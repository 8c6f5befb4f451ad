"""Demand samples: the vehicles that the queue model drives, from the demand files or from a run."""

from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.queue_model import Vehicles
from sumo_bandsync.network.demand import Demand, Route, VehicleType
from sumo_bandsync.network.trips import Run, Trip

# A part of a long demand is taken in blocks of this many seconds, in which queues have time to build.
BLOCK = 900.0
# A warped sample runs up to this many seconds early or late, over a period that is this long.
WARP, WARP_PERIOD = 25.0, 900.0
CAR_TYPE = VehicleType()


class Departure(NamedTuple):
    """One vehicle."""

    due: float
    route: Route
    type: VehicleType


def type_of(trip: Trip) -> VehicleType:
    """A run knows only each vehicle's mode."""
    return VehicleType.of_class(trip.mode) if trip.mode else CAR_TYPE


def driven(run: Run) -> list[Departure]:
    """The vehicles of a run that recorded routes, in order of departure."""
    return sorted(
        (Departure(trip.due, trip.route, type_of(trip)) for trip in run.trips), key=lambda each: each.due
    )


def drawn(demand: Demand, random: np.random.Generator) -> list[Departure]:
    """One draw of the demand, in order of departure."""
    found = []
    for stream in demand.streams:
        if stream.vehicles == 1 and stream.first == stream.last:
            times = [stream.first]
        else:
            count = int(stream.vehicles + random.random())
            places = (
                random.random(count)
                if stream.is_random
                else (np.arange(count) + random.random()) / max(count, 1)
            )
            times = (stream.first + places * (stream.last - stream.first)).tolist()
        found += [Departure(time, stream.route, stream.type) for time in times]
    return sorted(found, key=lambda each: each.due)


def part(departures: list[Departure], parts: int, number: int) -> list[Departure]:
    """Every so many blocks of time, moved together, so that the part keeps both the flows and the peaks."""
    if parts == 1 or not departures:
        return departures
    first = departures[0].due
    blocks = ((each, int((each.due - first) // BLOCK)) for each in departures)
    return [
        each._replace(due=each.due - (block - block // parts) * BLOCK)
        for each, block in blocks
        if block % parts == number % parts
    ]


def warped(vehicles: Vehicles, random: np.random.Generator) -> Vehicles:
    """The same vehicles, meeting the signals at other moments, and with gentle peaks at other times."""
    delay, phase = random.uniform(WARP, WARP + BLOCK), random.uniform(0, 2 * np.pi)
    due = vehicles.due + delay + WARP * np.sin(2 * np.pi * vehicles.due / WARP_PERIOD + phase)
    return vehicles._replace(due=due, end=vehicles.end + delay)
