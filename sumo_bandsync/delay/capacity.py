"""How fast vehicles leave a stop line, and what they lose by stopping there. Every delay model uses these."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import fields

from sumo_bandsync.network.demand import VehicleType
from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.signals.program import PASSING
from sumo_bandsync.signals.splits import Stages

# These figures were read off standing queues in SUMO. Seconds of a green that pass before the first vehicle
# crosses, and seconds of a yellow that moving vehicles use.
START_UP_LOST_TIME, GREEN_EXTENSION = 0.5, 1.0
# The second vehicle needs this many seconds more than the saturation headway, and each next one half as many.
SLOW_START = 1.0
# What all of that takes off a green.
LOST_TIME = 0.5
# What the planning check takes off each green, to be on the safe side.
PLANNING_LOST_TIME = 1.0
# A platoon's travel time over that at the limit. SUMO counts the difference as lost.
SLOWNESS = 1.1
# The gap in seconds that a permitted turn needs in the traffic that it gives way to. SUMO's drivers need
# about 5.5 s across one lane, and 7.5 s across a wide junction.
CRITICAL_GAP = 6.0
STOP_SIGN_HEADWAY = 1.5
# A queue is still gathering speed at the stop line, so a higher limit does not let it pass more quickly.
DISCHARGE_SPEED = 12.5
# Drivers keep a junction clear until they see room beyond it. Where a stop line follows within this many
# metres, the queue therefore moves in fits and starts, at this many times the usual headway.
SHORT_APPROACH, KEEPING_CLEAR = 20.0, 1.35
# A shorter wait slows a vehicle without stopping it.
SHORTEST_STOP = 3.0
# Gap-based control sees a vehicle this many seconds before the stop line, and gaps out this long after it.
DETECTOR_LEAD, GAP_OUT = 2.0, 0.8


def _turning_speed(network: Network, connection: Connection, vehicle: VehicleType) -> float:
    """In m/s, across the junction and just beyond."""
    beyond = network.edges[connection.target].speed(vehicle.vclass)
    return min([vehicle.max_speed, beyond, *(lane.speed for lane in connection.via)])


def saturation_headway(network: Network, connection: Connection, vehicle: VehicleType, step: float) -> float:
    """Seconds from one vehicle of a moving queue to the next."""
    speed = min(_turning_speed(network, connection, vehicle), DISCHARGE_SPEED)
    # SUMO's drivers dawdle once per step, so a shorter step lets more of them through.
    headway = (vehicle.tau + vehicle.space / speed) * (1 + 0.45 * vehicle.sigma * min(step, 1.0))
    is_short = network.edges[connection.source].length < SHORT_APPROACH
    return headway * KEEPING_CLEAR if is_short and connection.source in network.merges else headway


def acceleration_loss(network: Network, connection: Connection, vehicle: VehicleType) -> float:
    """Seconds lost by starting from rest. Dawdling takes something off the acceleration."""
    return _turning_speed(network, connection, vehicle) / (
        2 * vehicle.acceleration * (1 - 0.3 * vehicle.sigma)
    )


def start_up_lost_time(vehicle: VehicleType) -> float:
    """Seconds of green before the first standing vehicle crosses the stop line."""
    return START_UP_LOST_TIME + vehicle.startup_delay


def cruising_loss(vehicle: VehicleType, limit: float, step: float) -> float:
    """The share of the free travel time that a lone vehicle loses by dawdling. `limit` is in m/s."""
    speed = max(min(vehicle.max_speed, limit * vehicle.speed_factor), 0.1)
    shortfall = vehicle.sigma * min(vehicle.acceleration, speed) * min(step, 1.0) / 2
    return shortfall / (speed - shortfall)


def entry_headway(vehicle: VehicleType, starts_standing: bool, step: float) -> float:
    """The least seconds between insertions on one lane."""
    if starts_standing:
        return max(step, math.sqrt(2 * vehicle.space / max(vehicle.acceleration, 0.1)))
    return vehicle.tau + vehicle.space / DISCHARGE_SPEED + step / 2


def mean_type(vehicles: Sequence[tuple[VehicleType, float]]) -> VehicleType:
    """The average of (type, count) pairs, in the class of the commonest."""
    total = sum(count for _, count in vehicles)
    names = [field.name for field in fields(VehicleType) if field.type is float]
    means = {name: sum(getattr(each, name) * count for each, count in vehicles) / total for name in names}
    return VehicleType(max(vehicles, key=lambda pair: pair[1])[0].vclass, **means)


def degree_of_saturation(
    network: Network, flows: Mapping[tuple[str, str], float], stages: Mapping[str, Stages], headway: float
) -> tuple[float, str]:
    """The highest v/c over all lanes of these signals, and the signal that has it.

    This is the planning check, on a stated `headway` and even use of the lanes.
    """
    worst = (0.0, "")
    for signal, own in stages.items():
        loads: dict[tuple[str, int], float] = defaultdict(float)
        for move in dict.fromkeys((each.source, each.target) for each in network.controlled[signal]):
            connections = [
                each for each in network.movements().get(move[0], {}).get(move[1], ()) if each.signal
            ]
            for each in connections:
                passing = [state[each.link] in PASSING or state[each.link] == "s" for state in own.states]
                starts = sum(now and not passing[index - 1] for index, now in enumerate(passing))
                green = (
                    sum(d for d, now in zip(own.durations, passing, strict=True) if now)
                    - PLANNING_LOST_TIME * starts
                )
                if green > 0:
                    need = flows.get(move, 0.0) / len(connections) * headway / 3600
                    loads[each.source, each.source_lane] += need * own.cycle / green
        worst = max(worst, (max(loads.values(), default=0.0), signal))
    return worst
