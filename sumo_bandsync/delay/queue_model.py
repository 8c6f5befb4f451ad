"""The queue model's inner loop. It is compiled, because a search evaluates it tens of thousands of times.

A vehicle crosses a link in its free time, and then waits in one of the link's lanes, first in, first
out. The head of a lane leaves when a headway has passed, its light allows, it has a gap if it must
yield, and a lane of its next link has room. Room comes back with the delay of a starting wave.
"""

from typing import NamedTuple

import numpy as np
from numba import njit
from numpy.typing import NDArray

from sumo_bandsync.delay.candidate import Floats, Integers

RED, GREEN, YIELD, STOP = 0, 1, 2, 3
NEVER = 1e18
LEAST_WAIT = 1e-6
STOP_SIGN_HEADWAY = 1.5
# Seconds until the place of a vehicle that left a standing queue can be taken at its tail.
REFILL = 3.0
# SUMO teleports a vehicle that has stood this long.
PATIENCE = 300.0
# A wait shorter than this slows a vehicle without stopping it.
SHORTEST_STOP = 3.0
# Free times on one link that differ by this factor come from different ways in, not from different drivers.
LONGER_WAY = 1.3


class Approaches(NamedTuple):
    """A movement is a way out of a link. Lanes are numbered through the whole network."""

    lights: NDArray[np.int8]
    """Signal, stage and signal link to RED, GREEN, YIELD or STOP."""
    stage_counts: Integers
    lane_storage: Integers
    movement_signal: Integers
    movement_link: Integers
    """The signal link that lets the movement pass, or -1 where nothing stops it."""
    movement_foes: Integers
    """The lanes in which it must find a gap, padded with -1."""
    movement_yields: NDArray[np.int8]
    """Movement, then signal link, to 1 where the movement gives way to the link."""
    movement_restart: Floats
    """The time lost on the next link by starting from rest."""


class Vehicles(NamedTuple):
    """Vehicles in order of departure. Their traversals, one per link, lie in a row."""

    due: Floats
    first_traversal: Integers
    traversal_movement: Integers
    traversal_charge: Integers
    """The signalised movement that the traversal's delay is charged to."""
    traversal_lanes: Integers
    """The lanes that the traversal may use, padded with -1."""
    traversal_time: Floats
    end: float


class Behaviour(NamedTuple):
    """What calibration fits."""

    headway: Floats
    gap: Floats
    slowness: float
    lost_time: float
    extension: float
    """The part of a yellow that moving vehicles use."""
    packing: float
    """The share of a lane's nominal storage that queues can use."""


@njit(cache=True, nogil=True, _nrt=False, error_model="numpy")  # type: ignore[untyped-decorator]
def _wrapped(time: float, cycle: float) -> float:
    """Like `%`, which is several times slower."""
    return float(time - np.floor(time / cycle) * cycle)


@njit(cache=True, nogil=True, _nrt=False, error_model="numpy")  # type: ignore[untyped-decorator]
def _light(
    lights: NDArray[np.int8], durations: Floats, count: int, signal: int, link: int, position: float
) -> tuple[int, float, float]:
    """The light at a position in the cycle, the time since its stage began, and the wait for a green."""
    stage = 0
    while stage < count - 1 and position >= durations[signal, stage]:
        position -= durations[signal, stage]
        stage += 1
    light = lights[signal, stage, link]
    if light != RED:
        return light, position, 0.0
    wait = durations[signal, stage] - position
    for _ in range(count):
        stage = stage + 1 if stage < count - 1 else 0
        if lights[signal, stage, link] != RED:
            return light, position, wait
        wait += durations[signal, stage]
    return light, position, PATIENCE


@njit(cache=True, nogil=True, _nrt=False, error_model="numpy")  # type: ignore[untyped-decorator]
def _schedule(tree: Integers, times: Floats, lane: int, time: float) -> None:
    """Set a lane's next event. `tree` is a tournament whose root is the lane with the earliest one."""
    times[lane] = time
    node = (lane + len(times)) >> 1
    while node:
        left, right = tree[2 * node], tree[2 * node + 1]
        tree[node] = left if times[left] <= times[right] else right
        node >>= 1


@njit(cache=True, nogil=True, error_model="numpy")  # type: ignore[untyped-decorator]
def run_queues(
    approaches: Approaches,
    vehicles: Vehicles,
    behaviour: Behaviour,
    durations: Floats,
    starts: Floats,
    modes: Integers,
) -> Floats:
    """Each movement's seconds of delay (row 0) and stops (row 1). Free-running signals stop nobody."""
    lights, stage_counts, lane_storage, movement_signal, movement_link = approaches[:5]
    movement_foes, movement_yields, movement_restart = approaches[5:]
    due, first_traversal, traversal_movement, traversal_charge, traversal_lanes, traversal_time, end = (
        vehicles
    )
    headway, gap, slowness, lost_time, extension, packing = behaviour
    lane_count, vehicle_count = len(lane_storage), len(due)
    totals = np.zeros((2, len(movement_link)))
    cycles = durations.sum(axis=1)
    size = 2
    while size < lane_count:
        size *= 2
    times = np.full(size, NEVER)
    tree = np.zeros(2 * size, np.int64)
    tree[size:] = np.arange(size)
    for node in range(size - 1, 0, -1):
        tree[node] = tree[2 * node]
    head, tail = np.full(lane_count, -1), np.full(lane_count, -1)
    present = np.zeros(lane_count)
    vacated = np.zeros(lane_count)  # Places that are empty but that the starting wave has not freed yet.
    vacated_at = np.zeros(lane_count)
    last_left = np.full(lane_count, -NEVER)
    waits_inside = np.zeros(lane_count, np.bool_)
    behind, in_front = np.full(vehicle_count, -1), np.full(vehicle_count, -1)
    traversal = first_traversal[:-1].copy()
    arrival = np.zeros(vehicle_count)
    entering = 0

    while True:
        lane = tree[1]
        now = times[lane]
        is_new = entering < vehicle_count and due[entering] <= now
        if is_new:
            vehicle, now = entering, due[entering]
            entering += 1
            following, restart = traversal[vehicle], 0.0
        elif now >= end:
            break
        else:
            vehicle = head[lane]
            movement = traversal_movement[traversal[vehicle]]
            signal, link = movement_signal[movement], movement_link[movement]
            waited = now - max(arrival[vehicle], last_left[lane])
            retry = 0.0
            if link >= 0 and modes[signal] == 0 and waited < PATIENCE:
                position, count = _wrapped(now - starts[signal], cycles[signal]), stage_counts[signal]
                light, since, wait = _light(lights, durations, count, signal, link, position)
                if light == RED:
                    earlier = _wrapped(position - since - 0.01, cycles[signal])
                    on_yellow = (
                        since < extension
                        and _light(lights, durations, count, signal, link, earlier)[0] != RED
                    )
                    if not on_yellow and not waits_inside[lane]:
                        retry = wait + lost_time
                elif light != GREEN:
                    if light == STOP and waited < STOP_SIGN_HEADWAY + headway[movement] - 0.01:
                        retry = STOP_SIGN_HEADWAY + headway[movement] - waited
                    for column in range(movement_foes.shape[1]):
                        foe_lane = movement_foes[movement, column]
                        if foe_lane < 0 or retry > 0:
                            break
                        if head[foe_lane] >= 0 and times[foe_lane] < now + gap[movement]:
                            foe = movement_link[traversal_movement[traversal[head[foe_lane]]]]
                            if (
                                foe >= 0
                                and movement_yields[movement, foe]
                                and _light(lights, durations, count, signal, foe, position)[0] == GREEN
                            ):
                                retry = max(1.0, times[foe_lane] - now + 0.5)
                                waits_inside[lane] = light == YIELD
            if retry > 0:
                # A wait of a rounding error would not move the clock, and the loop would never end.
                _schedule(tree, times, lane, now + max(retry, LEAST_WAIT))
                continue
            following = (
                traversal[vehicle] + 1 if traversal[vehicle] + 1 < first_traversal[vehicle + 1] else -1
            )
            restart = movement_restart[movement] * min(1.0, (now - arrival[vehicle]) / SHORTEST_STOP)

        target, least = -1, NEVER
        if following >= 0:
            for column in range(traversal_lanes.shape[1]):
                option = traversal_lanes[following, column]
                if option < 0:
                    break
                vacated[option] = max(0.0, vacated[option] - (now - vacated_at[option]) / REFILL)
                vacated_at[option] = now
                load = present[option] + vacated[option] - max(1.0, lane_storage[option] * packing)
                if load < least:
                    target, least = option, load
            if not is_new and least >= 0 and now - max(arrival[vehicle], last_left[lane]) < PATIENCE:
                _schedule(tree, times, lane, now + 1.0 + min(3.0, max(0.0, times[target] - now)))
                continue

        if not is_new:
            totals[0, traversal_charge[traversal[vehicle]]] += now - arrival[vehicle] + restart
            totals[1, traversal_charge[traversal[vehicle]]] += now - arrival[vehicle] >= SHORTEST_STOP
            present[lane] -= 1
            if now - arrival[vehicle] >= SHORTEST_STOP:
                vacated[lane] = max(0.0, vacated[lane] - (now - vacated_at[lane]) / REFILL) + 1
                vacated_at[lane] = now
            last_left[lane], waits_inside[lane] = now, False
            head[lane] = behind[vehicle]
            ready = NEVER
            if head[lane] >= 0:
                ready = max(arrival[head[lane]], now + headway[traversal_movement[traversal[head[lane]]]])
            _schedule(tree, times, lane, ready)

        if following >= 0:
            traversal[vehicle] = following
            arrival[vehicle] = now + restart + traversal_time[following] * slowness
            totals[0, traversal_charge[following]] += traversal_time[following] * (slowness - 1)
            present[target] += 1
            ahead = tail[target] if head[target] >= 0 else -1
            # A vehicle that joins halfway along the link gets in front of those that are still far off.
            while (
                ahead >= 0
                and arrival[ahead] > arrival[vehicle]
                and traversal_time[traversal[ahead]] > LONGER_WAY * traversal_time[following]
            ):
                ahead = in_front[ahead] if ahead != head[target] else -1
            in_front[vehicle] = ahead
            if ahead < 0:
                behind[vehicle], head[target] = head[target], vehicle
                ready = last_left[target] + headway[traversal_movement[following]]
                _schedule(tree, times, target, max(arrival[vehicle], ready))
            else:
                behind[vehicle], behind[ahead] = behind[ahead], vehicle
            if behind[vehicle] < 0:
                tail[target] = vehicle
            else:
                in_front[behind[vehicle]] = vehicle

    for lane in range(lane_count):
        vehicle = head[lane]
        while vehicle >= 0:
            totals[0, traversal_charge[traversal[vehicle]]] += max(0.0, end - arrival[vehicle])
            vehicle = behind[vehicle]
    return totals
