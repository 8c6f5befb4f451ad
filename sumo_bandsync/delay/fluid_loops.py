"""The compiled loops of the fluid model. Moving a signal retraces only the vehicles that pass it."""

from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from sumo_bandsync.delay.candidate import Floats, Integers

# As a share of the mean cost of a signal.
HOTTEST, COLDEST = 0.15, 0.005
# The chance that a group of signals that move together tries to take in one more.
GROWTH = 0.65
SMALL_SHIFT = 6.0


class Journeys(NamedTuple):
    """The traversals of all vehicles lie in a row, and so do the vehicles of all signals."""

    due: Floats
    first_traversal: Integers
    traversal_signal: Integers
    traversal_movement: Integers
    traversal_time: Floats
    first_vehicle: Integers
    signal_vehicles: Integers


class Neighbours(NamedTuple):
    """The neighbours of all signals lie in a row."""

    first: Integers
    signals: Integers


@njit(cache=True, nogil=True)  # type: ignore[untyped-decorator]
def fluid_waits(passing: NDArray[np.bool_], load: float) -> Floats:
    """The wait, in slices, on arriving in each slice of the cycle. `load` is flow over saturation flow."""
    count, leaves = len(passing), 0.0
    found = np.zeros(count)
    # Lindley's recursion. The first cycle only fills the queue.
    for arrives in range(2 * count):
        leaves = max(arrives + 0.5, leaves + load)
        while not passing[int(leaves) % count]:
            leaves += 1.0
        found[arrives % count] = leaves - arrives - 0.5
    return found


@njit(cache=True, nogil=True, error_model="numpy", inline="always")  # type: ignore[untyped-decorator]
def _lost(journeys: Journeys, waits: Floats, rates: Floats, starts: Floats, vehicle: int) -> float:
    now, lost, slices = journeys.due[vehicle], 0.0, waits.shape[1]
    for traversal in range(journeys.first_traversal[vehicle], journeys.first_traversal[vehicle + 1]):
        signal = journeys.traversal_signal[traversal]
        now += journeys.traversal_time[traversal]
        turns = (now - starts[signal]) * rates[signal]
        wait = waits[
            journeys.traversal_movement[traversal], min(slices - 1, int((turns - np.floor(turns)) * slices))
        ]
        now += wait
        lost += wait
    return float(lost)


@njit(cache=True, nogil=True)  # type: ignore[untyped-decorator]
def _grown(group: Integers, neighbours: Neighbours, random: np.random.Generator) -> Integers:
    """The first signal of `group` and some that are joined to it. They overwrite the rest of `group`."""
    size = 1
    while random.random() < GROWTH:
        member = group[int(random.random() * size)]
        first, last = neighbours.first[member], neighbours.first[member + 1]
        other = neighbours.signals[first + int(random.random() * (last - first))] if last > first else member
        if other not in group[:size]:
            group[size] = other
            size += 1
    return group[:size]


@njit(cache=True, nogil=True, error_model="numpy")  # type: ignore[untyped-decorator]
def anneal_offsets(
    journeys: Journeys,
    waits: Floats,
    cycles: Floats,
    starts: Floats,
    movable: Integers,
    neighbours: Neighbours,
    moves: int,
    random: np.random.Generator,
) -> None:
    """Shift groups of neighbours by whole seconds. `starts` changes in place."""
    count, rates = len(journeys.due), 1 / cycles
    lost = np.array([_lost(journeys, waits, rates, starts, vehicle) for vehicle in range(count)])
    hottest = HOTTEST * lost.sum() / len(cycles)
    room = np.zeros(len(cycles), np.int64)
    retraced, retraced_in, trial = np.zeros(count, np.int64), np.full(count, -1), np.zeros(count)
    for move in range(moves):
        room[0] = movable[int(random.random() * len(movable))]
        group = _grown(room, neighbours, random)
        reach = cycles[group[0]] / 2 if random.random() < 0.5 else SMALL_SHIFT
        shift = np.ceil(random.random() * reach) * (1 if random.random() < 0.5 else -1)
        for member in group:
            starts[member] += shift
        rise, touched = 0.0, 0
        for member in group:
            for place in range(journeys.first_vehicle[member], journeys.first_vehicle[member + 1]):
                vehicle = journeys.signal_vehicles[place]
                if retraced_in[vehicle] != move:
                    retraced_in[vehicle], retraced[touched] = move, vehicle
                    touched += 1
                    trial[vehicle] = _lost(journeys, waits, rates, starts, vehicle)
                    rise += trial[vehicle] - lost[vehicle]
        if rise < hottest * (COLDEST / HOTTEST) ** (move / moves) * random.exponential():
            for vehicle in retraced[:touched]:
                lost[vehicle] = trial[vehicle]
        else:
            for member in group:
                starts[member] -= shift
