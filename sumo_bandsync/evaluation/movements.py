"""Volume, delay and queue of each movement at a signal, from the routes and exit times of runs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from sumo_bandsync.delay.approaches import Move as Move
from sumo_bandsync.delay.approaches import RouteCutter
from sumo_bandsync.delay.observed import observed_movements
from sumo_bandsync.network.trips import Run
from sumo_bandsync.sumo.scenario import Scenario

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
    seconds = sum(run.end - scenario.clock.begin for run in runs)
    return {
        move: SimulatedMovement(
            3600 * seen.crossed / seconds, seen.delay / seen.vehicles, seen.delay / seconds
        )
        for move, seen in observed_movements(RouteCutter(network, network.controlled), runs).items()
    }
