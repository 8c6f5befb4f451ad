"""What a run showed at each movement: where SUMO's vehicles lost their time."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from sumo_bandsync.delay.approaches import Move, RouteCutter
from sumo_bandsync.network.demand import Route, VehicleType
from sumo_bandsync.network.trips import Run, Trip

CAR_TYPE = VehicleType()


@dataclass
class Observed:
    """The totals of one movement at a signal. Its approach reaches back to the signal before."""

    vehicles: int = 0
    """Those that reached the approach."""
    crossed: int = 0
    """Those that also passed the stop line."""
    delay: float = 0.0
    """The seconds that they lost on the approach."""
    stops: float = 0.0
    """A run does not say where a vehicle stopped, so its stops are shared out like its delay."""


def observed_movements(cutter: RouteCutter, runs: Iterable[Run]) -> dict[Move, Observed]:
    """The totals over these runs. It is empty if they were made without routes."""
    movements: dict[Move, Observed] = defaultdict(Observed)
    turns = cutter.turns(CAR_TYPE)
    free_times: dict[Route, list[float]] = {}
    for run in runs:
        for trip in run.trips:
            if not cutter.knows(trip.route):
                continue
            if trip.route not in free_times:
                free_times[trip.route] = turns.edge_times(trip.route)
            losses = _edge_losses(trip, free_times[trip.route], run.end)
            first = 0
            for approach in cutter.cut(trip.route, turns):
                if first >= len(losses):
                    break
                beyond = first + len(approach.edges)
                lost = sum(losses[first:beyond])
                movement = movements[approach.move]
                movement.vehicles += 1
                movement.delay += lost
                if beyond <= len(trip.exits):
                    movement.crossed += 1
                if lost:
                    movement.stops += trip.stops * lost / trip.delay
                first = beyond
    return dict(movements)


def _edge_losses(trip: Trip, free_times: Sequence[float], end: float) -> list[float]:
    """The trip's delay, shared among the edges that it reached. The wait to enter goes to the first."""
    exits = list(trip.exits)
    if not trip.arrived and not trip.removed:
        exits.append(end)
    taken = [after - before for before, after in pairwise([trip.due, *exits])]
    # A cyclist or a slow driver needs longer everywhere, and that is no delay.
    pace = (sum(taken) - trip.delay) / sum(free_times) if trip.arrived and any(free_times) else 1.0
    losses = [max(0.0, time - pace * free_time) for time, free_time in zip(taken, free_times, strict=False)]
    # Nor is the time at a scheduled stop, which SUMO leaves out of the trip's delay.
    share = min(1.0, max(0.0, trip.delay) / sum(losses)) if any(losses) else 0.0
    return [share * loss for loss in losses]
