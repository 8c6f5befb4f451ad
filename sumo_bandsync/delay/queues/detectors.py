"""The detectors of the queue model."""

from sumo_bandsync.delay.capacity import DETECTOR_LEAD
from sumo_bandsync.delay.queues.records import Signals, Traffic, inlined
from sumo_bandsync.delay.stage_table import GREEN, YIELD

# An actuated green is prolonged by this many seconds at a time.
UNIT_EXTENSION = 1.0


@inlined
def is_called(
    signals: Signals, traffic: Traffic, signal: int, stage: int, time: float, passage: float
) -> bool:
    """Whether a vehicle that the stage serves is at a detector, or crossed its line within `passage` s."""
    sequence = signals.controllers[signal].sequence
    for column in range(traffic.signal_lanes.shape[1]):
        index = traffic.signal_lanes[signal, column]
        if index < 0:
            break
        lane = traffic.lanes[index]
        if lane.head >= 0 and traffic.vehicles[lane.head].arrival < time + DETECTOR_LEAD:
            movement = traffic.movements[traffic.legs[traffic.vehicles[lane.head].leg].movement]
        elif time < lane.last_left + passage:
            movement = traffic.movements[lane.last_movement]
        else:
            continue
        light = signals.lights[sequence, stage, movement.link]
        # SUMO's detectors ignore a permitted turn that has a protected phase and a lane of its own.
        is_ignored = movement.has_own_lane and signals.is_protected[sequence, movement.link]
        if light == GREEN or (light == YIELD and not is_ignored):
            return True
    return False
