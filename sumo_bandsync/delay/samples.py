"""The vehicles that the queue model drives: drawn from the demand files, or taken from a run."""

from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter
from typing import NamedTuple

import numpy as np

from sumo_bandsync.network.demand import Demand, Route, Stream, VehicleType
from sumo_bandsync.network.network import CAR
from sumo_bandsync.network.trips import MODE_OF_CLASS, Run, Trip

# A long demand is thinned in blocks of this many seconds, in which queues have time to build.
BLOCK = 900.0


class Departure(NamedTuple):
    """One vehicle."""

    due: float
    route: Route
    stream: Stream
    """The part of the demand that it belongs to, which knows its type and its halts."""
    detours: tuple[Route, ...] = ()
    """The other routes that its driver may choose."""


def drawn(demand: Demand, random: np.random.Generator) -> list[Departure]:
    """One draw of the demand, in order of departure."""
    departures = []
    for stream in demand.streams:
        departures += [Departure(time, stream.route, stream) for time in _departure_times(stream, random)]
    return sorted(departures, key=attrgetter("due"))


def is_certain(stream: Stream) -> bool:
    """Whether it is one vehicle at one time, which every draw has."""
    return stream.vehicles == 1 and stream.first == stream.last


def _departure_times(stream: Stream, random: np.random.Generator) -> list[float]:
    if is_certain(stream):
        return [stream.first]
    count = int(stream.vehicles + random.random())
    places = (
        random.random(count) if stream.is_random else (np.arange(count) + random.random()) / max(count, 1)
    )
    times: list[float] = (stream.first + places * (stream.last - stream.first)).tolist()
    return times


def driven(run: Run, demand: Demand, random: np.random.Generator) -> list[Departure]:
    """The vehicles of a run that recorded routes, in order of departure, with the types of `demand`."""
    streams: dict[str, list[Stream]] = defaultdict(list)
    for stream in demand.streams:
        streams[stream.id].append(stream)
    departures = []
    for trip in run.trips:
        # SUMO names the vehicles of a flow, and the copies that scaling makes, ID.0, ID.1 and so on.
        named = streams.get(trip.id) or streams.get(trip.id.rpartition(".")[0], [])
        departures.append(Departure(trip.due, trip.route, _stream_of(trip, named, random)))
    return sorted(departures, key=attrgetter("due"))


def _stream_of(trip: Trip, named: Sequence[Stream], random: np.random.Generator) -> Stream:
    """A distribution of types makes several streams of one name. A run tells only the vehicle's mode."""
    fitting = [stream for stream in named if MODE_OF_CLASS.get(stream.type.vclass, "") == trip.mode]
    if not fitting:
        return Stream(trip.route, VehicleType.of_class(trip.mode or CAR), trip.due, trip.due, 1.0)
    if len(fitting) == 1:
        return fitting[0]
    shares = np.cumsum([stream.vehicles for stream in fitting])
    return fitting[int(np.searchsorted(shares, random.random() * shares[-1]))]


def as_demand(departures: Sequence[Departure], like: Demand) -> Demand:
    """These vehicles as a demand over the same time as `like`."""
    streams = [
        stream._replace(route=route, first=due, last=due, vehicles=1.0)
        for due, route, stream, _ in departures
    ]
    return Demand(streams, like.spans)


def thinned(departures: Sequence[Departure], parts: int, number: int) -> list[Departure]:
    """One of every `parts` blocks of time, moved together. That keeps both the flows and the peaks."""
    kept = []
    for departure in departures:
        block = int((departure.due - departures[0].due) // BLOCK)
        if block % parts == number % parts:
            kept.append(departure._replace(due=departure.due - (block - block // parts) * BLOCK))
    return kept


def busy_hours(departures: Sequence[Departure], count: int) -> list[list[Departure]]:
    """Hours that stand for a long demand, the busiest first.

    Delay grows faster than traffic, so they are evenly spaced in the sum of the hours' squared volumes.
    """
    hours: dict[int, list[Departure]] = defaultdict(list)
    for departure in departures:
        hours[int((departure.due - departures[0].due) // 3600)].append(departure)
    ranked = sorted(hours.values(), key=len, reverse=True) or [[]]
    weights = np.cumsum([len(hour) ** 2 for hour in ranked])
    return [ranked[place] for place in np.searchsorted(weights, np.arange(count) / count * weights[-1])]
