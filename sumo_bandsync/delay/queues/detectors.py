"""The detectors of the queue model."""

from sumo_bandsync.delay.capacity import DETECTOR_LEAD
from sumo_bandsync.delay.queues.records import Signals, Traffic, inlined

# An actuated green is prolonged by this many seconds at a time.
UNIT_EXTENSION = 1.0


@inlined
def is_called(
    signals: Signals, traffic: Traffic, signal: int, stage: int, time: float, passage: float
) -> bool:
    """Whether a vehicle is at one of the stage's detectors, or crossed its line within `passage` s."""
    sequence = signals.controllers[signal].sequence
    for column in range(traffic.signal_lanes.shape[1]):
        index = traffic.signal_lanes[signal, column]
        if index < 0:
            break
        lane = traffic.lanes[index]
        if not signals.is_detected[sequence, stage, lane.link]:
            continue
        is_occupied = lane.head >= 0 and traffic.vehicles[lane.head].arrival < time + DETECTOR_LEAD
        if is_occupied or time < lane.last_left + passage:
            return True
    return False
