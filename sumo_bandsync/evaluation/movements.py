"""Volume, delay and queue of each movement at a signal, from the routes and exit times of runs."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from sumo_bandsync.network.network import Lane
from sumo_bandsync.network.trips import Run, Trip
from sumo_bandsync.sumo.scenario import Scenario

Move = tuple[str, str]
"""An edge and the next."""

# The Highway Capacity Manual's upper bounds of delay at signals, in seconds per vehicle. Beyond them is F.
LEVELS = {"A": 10.0, "B": 20.0, "C": 35.0, "D": 55.0, "E": 80.0}


@dataclass(frozen=True)
class SimulatedMovement:
    """Means over the seeds. A movement's approach reaches back to the previous signal or the origin."""

    volume: float
    """Vehicles per hour across the stop line."""
    delay: float
    """Seconds lost on the approach per vehicle, those that are still on it at the end included."""
    queue: float
    """The mean number of vehicles held up: all their delay, over the length of the run."""


def level_of_service(delay: float, saturation: float | None = None) -> str:
    """A to F for a delay in seconds per vehicle. A movement over capacity is F whatever its delay."""
    if saturation is not None and saturation > 1:
        return "F"
    return next((level for level, most in LEVELS.items() if delay <= most), "F")


def simulated_movements(scenario: Scenario, runs: Sequence[Run]) -> Mapping[Move, SimulatedMovement]:
    """Each movement at a signal that had traffic in `runs`. Empty if they were made without routes."""
    network = scenario.network
    turns = network.movements(None)
    controlled = {(each.source, each.target) for own in network.controlled.values() for each in own}

    @cache
    def free_times(route: tuple[str, ...]) -> list[float]:
        """At the speed limit, from the end of each edge's predecessor to its own end."""
        ways = (turns.get(edge, {}).get(following, ()) for edge, following in pairwise(route))
        crossings = [(), *(way[0].via if way else () for way in ways)]
        # The route of a vehicle that waits to enter can begin in a district, which is no edge.
        lanes = (network.edges[edge].lanes if edge in network.edges else () for edge in route)
        return [
            min(map(_free_time, own), default=0.0) + sum(map(_free_time, crossing))
            for own, crossing in zip(lanes, crossings, strict=True)
        ]

    losses: dict[Move, list[float]] = defaultdict(list)
    crossed: dict[Move, int] = defaultdict(int)
    for run in runs:
        for trip in (trip for trip in run.trips if trip.route):
            lost = _losses(trip, free_times(trip.route), run.end)
            for move, first, last in _approaches(trip.route, controlled):
                if first < len(lost):
                    losses[move].append(sum(lost[first : last + 1]))
                    crossed[move] += last < len(trip.exits)
    seconds = sum(run.end - scenario.clock.begin for run in runs)
    return {
        move: SimulatedMovement(3600 * crossed[move] / seconds, sum(own) / len(own), sum(own) / seconds)
        for move, own in losses.items()
    }


def _free_time(lane: Lane) -> float:
    return lane.length / lane.speed if lane.speed > 0 else 0.0


def _approaches(route: Sequence[str], controlled: set[Move]) -> Iterator[tuple[Move, int, int]]:
    """Each movement at a signal, with the places in the route of its approach's first and last edge."""
    first = 0
    for last, move in enumerate(pairwise(route)):
        if move in controlled:
            yield move, first, last
            first = last + 1


def _losses(trip: Trip, free: Sequence[float], end: float) -> list[float]:
    """The trip's delay, shared among the edges that it reached. The wait to enter goes to the first."""
    exits = [*trip.exits, *[end] * (not trip.arrived and not trip.removed)]
    taken = [after - before for before, after in pairwise([trip.due, *exits])]
    # A cyclist or a slow driver needs longer everywhere, and that is no delay.
    pace = (sum(taken) - trip.delay) / sum(free) if trip.arrived and any(free) else 1.0
    lost = [max(0.0, time - pace * least) for time, least in zip(taken, free, strict=False)]
    # Nor is the time at a scheduled stop, which SUMO leaves out of the trip's delay.
    share = min(1.0, trip.delay / sum(lost)) if any(lost) else 0.0
    return [share * each for each in lost]
