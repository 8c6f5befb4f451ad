"""How fast vehicles leave a stop line, and what they lose by stopping there. Every delay model uses these.

The formulas are those of SUMO's default car-following model. For other drivers, `VehicleType.corrections`
holds the factors that `Scenario.with_measured_drivers` has measured.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import fields
from typing import Any

import numpy as np

from sumo_bandsync.network.demand import Corrections, VehicleType
from sumo_bandsync.network.network import Connection, Network

# These figures were read off standing queues in SUMO. Seconds of a green that pass before the first vehicle
# crosses, and seconds of a yellow that moving vehicles use.
START_UP_LOST_TIME, GREEN_EXTENSION = 0.5, 1.0
# The second vehicle needs this many seconds more than the saturation headway, and each next one half as many.
SLOW_START = 1.0
# A platoon's travel time over that at the limit. SUMO counts the difference as lost.
SLOWNESS = 1.1
# The gap that a car needs in the traffic that it gives way to, at a junction of the usual size, in s.
CRITICAL_GAP = 6.0
# The seconds of a critical gap beside the time to cross, and those that joining the foes' lane adds.
GAP_MARGIN, MERGING_MARGIN = 3.0, 2.5
# Vehicles that come in platoons close this many times fewer gaps than if they came at random.
BUNCHING = 2.25
STOP_SIGN_HEADWAY = 1.5
# A queue is still gathering speed at the stop line, so a higher limit does not let it pass more quickly.
DISCHARGE_SPEED = 12.5
# That speed falls with this power of acceleration times space. Uniform acceleration would give 0.5.
RUN_UP_EXPONENT = 0.4
# A queue speeds up again behind a corner, so it passes like one on a street whose limit is this much higher.
TURN_RECOVERY = 1.1
# The share of a headway that dawdling adds at a sigma of 1 and a step of 1 s.
DAWDLING = 0.45
# A queued driver would start this many steps less than tau after the one ahead.
STARTING_LEAD = 0.6
# The speeds across the junction, in m/s, for which `Corrections` holds its three headways.
MEASURED_SPEEDS = (6.5, 8.33, 13.89)
# Drivers keep a junction clear until they see room beyond it. Where a stop line follows within this many
# metres, the queue therefore moves in fits and starts, at this many times the usual headway.
SHORT_APPROACH, KEEPING_CLEAR = 20.0, 1.35
# A shorter wait slows a vehicle without stopping it.
SHORTEST_STOP = 3.0
# Gap-based control sees a vehicle this many seconds before the stop line, and gaps out this long after it.
DETECTOR_LEAD, GAP_OUT = 2.0, 0.8

_CAR = VehicleType()
_NUMBERS = tuple(field.name for field in fields(VehicleType) if field.type is float)


def _limits(network: Network, connection: Connection, vehicle: VehicleType) -> tuple[float, float]:
    """The limit beyond the junction and the least one on the way there, in m/s."""
    beyond = network.edges[connection.target].speed(vehicle.vclass)
    return beyond, min([beyond, *(lane.speed for lane in connection.via)])


def _desired_speed(vehicle: VehicleType, limit: float) -> float:
    return max(min(vehicle.max_speed, limit * vehicle.speed_factor), 0.1)


def _acceleration(vehicle: VehicleType) -> float:
    return max(vehicle.acceleration, 0.1)


def formula_headway(vehicle: VehicleType, limit: float, turning_speed: float, step: float) -> float:
    """The saturation headway of a Krauss driver, in s, at these limits beyond and across the junction."""
    # A queue's speed at the stop line grows with its acceleration, and with the run-up that it has had.
    run_up = min(1.0, _acceleration(vehicle) * vehicle.space / (_CAR.acceleration * _CAR.space))
    reached = DISCHARGE_SPEED * run_up**RUN_UP_EXPONENT
    speed = _desired_speed(vehicle, min(limit, turning_speed * TURN_RECOVERY, reached))
    passage = vehicle.space / speed
    # SUMO's drivers dawdle once per step, so a shorter step lets more of them through.
    step = min(step, 1.0)
    dawdling = DAWDLING * vehicle.sigma * step * (1 + passage)
    # A driver waits for a gap to open anyway, and only a longer start-up delay holds up the queue.
    hesitation = max(0.0, vehicle.startup_delay - max(0.0, vehicle.tau - STARTING_LEAD * step))
    return vehicle.tau + passage + dawdling + hesitation


def saturation_headway(network: Network, connection: Connection, vehicle: VehicleType, step: float) -> float:
    """Seconds from one vehicle of a moving queue to the next, apart from the `slow_start_loss`."""
    limit, turning_speed = _limits(network, connection, vehicle)
    measured = vehicle.corrections
    factors = (measured.turn_headway, measured.slow_headway, measured.fast_headway)
    headway = formula_headway(vehicle, limit, turning_speed, step)
    headway *= float(np.interp(turning_speed, MEASURED_SPEEDS, factors))
    is_short = network.edges[connection.source].length < SHORT_APPROACH
    return headway * KEEPING_CLEAR if is_short and connection.source in network.merges else headway


def critical_gap(connection: Connection, vehicle: VehicleType) -> float:
    """The gap, in s, that a driver who gives way needs."""
    # A turn that may wait inside the junction starts from there.
    way_across = sum(lane.length for lane in connection.via[-1:]) + vehicle.space
    crossing_time = math.sqrt(way_across / _acceleration(vehicle))
    return GAP_MARGIN + crossing_time


def follow_up_time(vehicle: VehicleType, step: float) -> float:
    """Seconds between the vehicles that leave a give-way line in one long gap. Each slows down to look."""
    return 1.1 * math.sqrt(vehicle.space / _acceleration(vehicle)) + STARTING_LEAD * min(step, 1.0)


def slow_start_loss(followers: int) -> float:
    """The seconds that so many vehicles behind the first of a queue need beyond their saturation headways."""
    return 2 * SLOW_START * (1 - 0.5**followers)


def formula_acceleration_loss(vehicle: VehicleType, limit: float) -> float:
    """Seconds that a Krauss driver loses from rest to a limit. Dawdling takes off some acceleration."""
    return _desired_speed(vehicle, limit) / (2 * _acceleration(vehicle) * (1 - 0.3 * min(vehicle.sigma, 1.0)))


def acceleration_loss(network: Network, connection: Connection, vehicle: VehicleType) -> float:
    """Seconds lost by starting from rest."""
    _, turning_speed = _limits(network, connection, vehicle)
    return formula_acceleration_loss(vehicle, turning_speed) * vehicle.corrections.acceleration_loss


def start_up_lost_time(vehicle: VehicleType) -> float:
    """Seconds of green before the first standing vehicle crosses the stop line."""
    pulling_up = START_UP_LOST_TIME * math.sqrt(_CAR.acceleration / _acceleration(vehicle))
    return (pulling_up + vehicle.startup_delay) * vehicle.corrections.start_up


def lost_time_per_green(vehicle: VehicleType) -> float:
    """The seconds by which a green passes less than at the saturation headway. It tells in short greens."""
    return start_up_lost_time(vehicle) + slow_start_loss(followers=3) - GREEN_EXTENSION


def cruising_loss(vehicle: VehicleType, limit: float, step: float) -> float:
    """The share of the free travel time that a lone vehicle loses by dawdling. `limit` is in m/s."""
    speed = _desired_speed(vehicle, limit)
    shortfall = min(vehicle.sigma, 1.0) * min(vehicle.acceleration, speed) * min(step, 1.0) / 2
    return shortfall / (speed - shortfall) * vehicle.corrections.cruising_loss


def entry_headway(vehicle: VehicleType, starts_standing: bool, step: float) -> float:
    """The least seconds between insertions on one lane. Each waits for the step in which there is room."""
    if starts_standing:
        acceleration = _acceleration(vehicle) * (1 - min(vehicle.sigma, 1.0) / 2)
        making_room = math.sqrt(2 * vehicle.space / acceleration)
        return (making_room + step / 4) * vehicle.corrections.standing_entry
    passage = vehicle.space / _desired_speed(vehicle, DISCHARGE_SPEED)
    return (vehicle.tau + passage + step / 2) * vehicle.corrections.moving_entry


def mean_type(vehicles: Sequence[tuple[VehicleType, float]]) -> VehicleType:
    """The average of (type, count) pairs, in the class of the commonest."""
    total = sum(count for _, count in vehicles)
    shares = [count / total for _, count in vehicles]

    def mean(values: Iterable[float]) -> float:
        return sum(value * share for value, share in zip(values, shares, strict=True))

    kinds = [kind for kind, _ in vehicles]
    means: dict[str, Any] = {name: mean(getattr(kind, name) for kind in kinds) for name in _NUMBERS}
    corrections = Corrections(*map(mean, zip(*(kind.corrections for kind in kinds), strict=True)))
    commonest, _ = max(vehicles, key=lambda pair: pair[1])
    return VehicleType(commonest.vclass, corrections=corrections, **means)
