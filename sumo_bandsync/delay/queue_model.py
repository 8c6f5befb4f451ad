"""The queue model's inner loop. It is compiled, because a search evaluates it tens of thousands of times.

A vehicle crosses a link in its free time, and then waits in one of the link's lanes, first in, first
out. The head of a lane leaves when a headway has passed, its light allows, it has a gap if it must
yield, and a lane of its next link has room. Room comes back with the delay of a starting wave.
An actuated green lasts while its lanes have a vehicle at the detector.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.delay.candidate import GREEN, RED, STOP, YIELD, Candidate, Controllers, Floats, Integers
from sumo_bandsync.delay.capacity import DETECTOR_LEAD, GAP_OUT, SHORTEST_STOP, SLOW_START, STOP_SIGN_HEADWAY
from sumo_bandsync.delay.compiled import compiled

NEVER = 1e18
LEAST_WAIT = 1e-6
# Headways vary by this share either way. Otherwise a short green would pass the same whole number of vehicles
# in every cycle, and one more second would be worth nothing or everything.
HEADWAY_SPREAD = 0.35
# A vehicle far back in a queue crosses the stop line at speed, and loses this share of a standing start.
ROLLING_START = 0.4
# Seconds until the place of a vehicle that left a standing queue can be taken at its tail.
REFILL = 3.0
# SUMO teleports a vehicle that has stood this long.
PATIENCE = 300.0
# After this long, a vehicle squeezes into a full link. Real drivers find another lane before a block locks
# up.
BLOCKED = 90.0
# Free times on one link that differ by this factor come from different ways in, not from different drivers.
LONGER_WAY = 1.3
# Columns of a signal's clock: when its stage began, when it may end next, when its split is over, and
# whether it is being skipped.
BEGAN, ENDS, FORCE_OFF, IS_SKIPPED = range(4)


class Approaches(NamedTuple):
    """A movement is a way out of a link. Lanes are numbered through the whole network."""

    lane_storage: Integers
    signal_lanes: Integers
    """The lanes that end at each signal, padded with -1."""
    movement_signal: Integers
    movement_link: Integers
    """The signal link that lets the movement pass, or -1 where nothing stops it."""
    movement_foes: Integers
    """The lanes in which it must find a gap, padded with -1."""
    movement_yields: NDArray[np.int8]
    """Movement, then signal link, to 1 where the movement gives way to the link."""
    movement_calls: NDArray[np.bool_]
    """Whether it prolongs a green in which it must give way."""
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
    slow_start: float = SLOW_START
    spread: float = HEADWAY_SPREAD


def run_queues(
    approaches: Approaches,
    controllers: Controllers,
    vehicles: Vehicles,
    behaviour: Behaviour,
    plan: Candidate,
) -> Floats:
    """Each movement's seconds of delay (row 0) and stops (row 1)."""
    # Plain tuples cross into compiled code many times faster than named ones.
    parts = (approaches, controllers.running(plan), vehicles, behaviour)
    totals: Floats = _run(*map(tuple, parts), plan.durations, plan.starts)  # type: ignore[arg-type, call-arg]
    return totals


@compiled(_nrt=False)
def _habit(traversal: int, spread: float) -> float:
    """A factor on one vehicle's headway. Multiples of the golden ratio spread as well as random numbers."""
    turns = traversal * 0.6180339887
    return 1.0 + spread * (2 * (turns - int(turns)) - 1)


@compiled(_nrt=False)
def _least(split: float, shortest: float, is_coordinated: bool, until_force_off: float) -> float:
    """The time for which a stage is sure to show."""
    return (
        max(0.0, until_force_off) if is_coordinated else split if shortest == np.inf else min(shortest, split)
    )


@compiled(_nrt=False)
def _schedule(tree: Integers, times: Floats, lane: int, time: float) -> None:
    """Set a lane's next event. `tree` is a tournament whose root is the lane with the earliest one."""
    times[lane] = time
    node = (lane + len(times)) >> 1
    while node:
        left, right = tree[2 * node], tree[2 * node + 1]
        tree[node] = left if times[left] <= times[right] else right
        node >>= 1


@compiled
def _run(
    approaches: Approaches,
    controllers: Controllers,
    vehicles: Vehicles,
    behaviour: Behaviour,
    durations: Floats,
    starts: Floats,
) -> Floats:
    lane_storage, signal_lanes, movement_signal, movement_link = approaches[:4]
    movement_foes, movement_yields, movement_calls, movement_restart = approaches[4:]
    lights, stage_counts, shortest, longest, is_coordinated, is_skipped = controllers
    due, first_traversal, traversal_movement, traversal_charge, traversal_lanes, traversal_time, end = (
        vehicles
    )
    headway, gap, slowness, lost_time, extension, packing, slow_start, spread = behaviour
    lane_count, vehicle_count = len(lane_storage), len(due)
    totals = np.zeros((2, len(movement_link)))
    stages, clocks = stage_counts - 1, np.zeros((len(starts), 4))
    for signal in range(len(starts) if vehicle_count else 0):
        clocks[signal, :IS_SKIPPED] = due[0] - (due[0] - starts[signal]) % durations[signal].sum()
    shown_before = stages.copy()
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
    last_movement = np.full(lane_count, -1)
    standing = np.zeros(lane_count)  # 1 while its queue stands, and less with each vehicle that leaves.
    is_blocked = np.zeros(lane_count, np.bool_)  # Its head has no room ahead, and so takes no right of way.
    waits_inside = np.zeros(lane_count, np.bool_)
    behind, in_front = np.full(vehicle_count, -1), np.full(vehicle_count, -1)
    traversal = first_traversal[:-1].copy()
    arrival = np.zeros(vehicle_count)
    entering = movement = 0

    def is_called(signal: int, stage: int, time: float) -> bool:
        for column in range(signal_lanes.shape[1]):
            lane = signal_lanes[signal, column]
            if lane < 0:
                break
            waiting = head[lane] >= 0 and arrival[head[lane]] < time + DETECTOR_LEAD
            user = traversal_movement[traversal[head[lane]]] if waiting else last_movement[lane]
            if (waiting or time < last_left[lane] + GAP_OUT) and movement_link[user] >= 0:
                light = lights[signal, stage, movement_link[user]]
                if light == GREEN or (light == YIELD and movement_calls[user]):
                    return True
        return False

    def advance(signal: int, now: float) -> None:
        """A signal is moved on only when a vehicle asks what it shows."""
        while now >= clocks[signal, ENDS]:
            time, stage = clocks[signal, ENDS], stages[signal]
            if shortest[signal, stage] < np.inf and not clocks[signal, IS_SKIPPED]:
                limit = clocks[signal, BEGAN] + longest[signal, stage]
                limit = clocks[signal, FORCE_OFF] if longest[signal, stage] < 0 else limit
                if time < limit - LEAST_WAIT and is_called(signal, stage, time):
                    clocks[signal, ENDS] = min(time + 1.0, limit)
                    continue
            if not clocks[signal, IS_SKIPPED]:
                shown_before[signal], clocks[signal, BEGAN] = stage, time
            stages[signal] = stage = stage + 1 if stage + 1 < stage_counts[signal] else 0
            clocks[signal, FORCE_OFF] += durations[signal, stage]
            if shortest[signal, stage] < np.inf:
                skips = is_skipped[signal, stage] and not is_coordinated[signal, stage]
                clocks[signal, IS_SKIPPED] = skips and not is_called(signal, stage, time)
            left = clocks[signal, FORCE_OFF] - time
            least = _least(
                durations[signal, stage], shortest[signal, stage], is_coordinated[signal, stage], left
            )
            # A signal that skips everything must still let time pass.
            clocks[signal, ENDS] = time + max(
                0.0 if clocks[signal, IS_SKIPPED] else least, 0.0 if stage else 0.1
            )

    def earliest_green(signal: int, link: int) -> float:
        stage, time, force_off = stages[signal], clocks[signal, ENDS], clocks[signal, FORCE_OFF]
        skips = clocks[signal, IS_SKIPPED] > 0
        for _ in range(stage_counts[signal]):
            stage = stage + 1 if stage + 1 < stage_counts[signal] else 0
            if lights[signal, stage, link] != RED:
                return float(time)
            force_off += durations[signal, stage]
            if shortest[signal, stage] < np.inf:
                skips = is_skipped[signal, stage] and not is_coordinated[signal, stage]
            if not skips:
                time += _least(
                    durations[signal, stage],
                    shortest[signal, stage],
                    is_coordinated[signal, stage],
                    force_off - time,
                )
        return float(time + PATIENCE)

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
            if link >= 0:
                advance(signal, now)
            if link >= 0 and waited < PATIENCE:
                light = lights[signal, stages[signal], link]
                if light == RED:
                    is_yellow = (
                        now - clocks[signal, BEGAN] < extension
                        and lights[signal, shown_before[signal], link] != RED
                    )
                    if not is_yellow and not waits_inside[lane]:
                        retry, standing[lane] = earliest_green(signal, link) - now + lost_time, 1.0
                elif light != GREEN:
                    if light == STOP and waited < STOP_SIGN_HEADWAY + headway[movement] - 0.01:
                        retry = STOP_SIGN_HEADWAY + headway[movement] - waited
                    for column in range(movement_foes.shape[1]):
                        foe_lane = movement_foes[movement, column]
                        if foe_lane < 0 or retry > 0:
                            break
                        if (
                            head[foe_lane] >= 0
                            and times[foe_lane] < now + gap[movement]
                            and not is_blocked[foe_lane]
                        ):
                            foe = movement_link[traversal_movement[traversal[head[foe_lane]]]]
                            if (
                                foe >= 0
                                and movement_yields[movement, foe]
                                and lights[signal, stages[signal], foe] == GREEN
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
            restart *= ROLLING_START + (1 - ROLLING_START) * standing[lane]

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
            if not is_new and least >= 0 and now - max(arrival[vehicle], last_left[lane]) < BLOCKED:
                is_blocked[lane] = True
                _schedule(tree, times, lane, now + 1.0 + min(3.0, max(0.0, times[target] - now)))
                continue

        if not is_new:
            totals[0, traversal_charge[traversal[vehicle]]] += now - arrival[vehicle] + restart
            totals[1, traversal_charge[traversal[vehicle]]] += now - arrival[vehicle] >= SHORTEST_STOP
            present[lane] -= 1
            is_blocked[lane] = False
            if now - arrival[vehicle] >= SHORTEST_STOP:
                vacated[lane] = max(0.0, vacated[lane] - (now - vacated_at[lane]) / REFILL) + 1
                vacated_at[lane] = now
            last_left[lane], last_movement[lane], waits_inside[lane] = now, movement, False
            head[lane] = behind[vehicle]
            ready = NEVER
            if head[lane] >= 0:
                following_by = (
                    headway[traversal_movement[traversal[head[lane]]]] + slow_start * standing[lane]
                )
                ready = max(arrival[head[lane]], now + following_by * _habit(traversal[head[lane]], spread))
            standing[lane] /= 2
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
