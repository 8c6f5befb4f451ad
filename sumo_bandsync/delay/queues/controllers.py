"""The signals of the queue model: fixed time, and greens that gap out, are forced off or are skipped.

A signal is moved on only when a vehicle asks what it shows.
"""

import numpy as np

from sumo_bandsync.delay.capacity import DETECTOR_LEAD, GAP_OUT
from sumo_bandsync.delay.queues.records import Record, Signals, Traffic, inlined
from sumo_bandsync.delay.stage_table import GREEN, RED, YIELD

# An actuated green is prolonged by this many seconds at a time.
UNIT_EXTENSION = 1.0


@inlined
def start(signals: Signals, signal: int, offset: float, now: float) -> None:
    """Put a controller at the end of the last cycle before `now`."""
    controller = signals.controllers[signal]
    cycle = 0.0
    for stage in range(controller.stage_count):
        cycle += signals.durations[signal, stage]
    controller.stage = controller.stage_before = controller.stage_count - 1
    controller.began = controller.may_end = controller.force_off = now - (now - offset) % cycle
    controller.is_skipping = False


@inlined
def light(signals: Signals, signal: int, link: int) -> int:
    """What the link shows."""
    controller = signals.controllers[signal]
    return int(signals.lights[controller.sequence, controller.stage, link])


@inlined
def advance(signals: Signals, traffic: Traffic, signal: int, now: float) -> None:
    """Run the controller up to this time."""
    controller = signals.controllers[signal]
    while now >= controller.may_end:
        time = controller.may_end
        response = signals.responses[controller.sequence, controller.stage]
        if response.shortest < np.inf and not controller.is_skipping:
            latest = controller.began + response.longest if controller.is_free else controller.force_off
            if time < latest - 1e-6 and _is_called(signals, traffic, signal, time):
                controller.may_end = min(time + UNIT_EXTENSION, latest)
                continue
        _begin_next_stage(signals, traffic, signal, time)


@inlined
def earliest_green(signals: Signals, signal: int, link: int) -> float:
    """The first time at which a red link can be green, if every stage before is as short as it may be."""
    controller = signals.controllers[signal]
    stage = controller.stage
    time = controller.may_end
    force_off = controller.force_off
    is_skipping = controller.is_skipping
    for _ in range(controller.stage_count):
        stage = stage + 1 if stage + 1 < controller.stage_count else 0
        if signals.lights[controller.sequence, stage, link] != RED:
            return float(time)
        response = signals.responses[controller.sequence, stage]
        split = signals.durations[signal, stage]
        force_off += split
        if response.shortest < np.inf:
            is_skipping = _may_be_skipped(controller, response)
        if not is_skipping:
            time += _sure_time(controller, response, split, force_off - time)
    return np.inf


@inlined
def _begin_next_stage(signals: Signals, traffic: Traffic, signal: int, time: float) -> None:
    controller = signals.controllers[signal]
    if not controller.is_skipping:
        controller.stage_before = controller.stage
        controller.began = time
    controller.stage = controller.stage + 1 if controller.stage + 1 < controller.stage_count else 0
    response = signals.responses[controller.sequence, controller.stage]
    split = signals.durations[signal, controller.stage]
    controller.force_off += split
    # The clearances after a green that is skipped are skipped too.
    if response.shortest < np.inf:
        may_skip = _may_be_skipped(controller, response)
        controller.is_skipping = may_skip and not _is_called(signals, traffic, signal, time)
    if not controller.is_skipping:
        controller.may_end += _sure_time(controller, response, split, controller.force_off - time)
    if controller.stage == 0:
        # A signal that skips everything must still let time pass.
        controller.may_end = max(controller.may_end, time + 0.1)


@inlined
def _may_be_skipped(controller: Record, response: Record) -> bool:
    return bool(response.is_skipped and (controller.is_free or not response.is_coordinated))


@inlined
def _sure_time(controller: Record, response: Record, split: float, until_force_off: float) -> float:
    """The time for which a stage is sure to show."""
    if response.is_coordinated and not controller.is_free:
        return max(0.0, until_force_off)
    return float(min(response.shortest, split))


@inlined
def _is_called(signals: Signals, traffic: Traffic, signal: int, time: float) -> bool:
    """Whether a detector has a vehicle that the present stage serves."""
    sequence = signals.controllers[signal].sequence
    for column in range(traffic.signal_lanes.shape[1]):
        index = traffic.signal_lanes[signal, column]
        if index < 0:
            break
        lane = traffic.lanes[index]
        if lane.head >= 0 and traffic.vehicles[lane.head].arrival < time + DETECTOR_LEAD:
            movement = traffic.movements[traffic.legs[traffic.vehicles[lane.head].leg].movement]
        elif time < lane.last_left + GAP_OUT:
            movement = traffic.movements[lane.last_movement]
        else:
            continue
        if movement.link < 0:
            continue
        shown = light(signals, signal, movement.link)
        # SUMO's detectors ignore a permitted turn that has a protected phase and a lane of its own.
        is_ignored = movement.has_own_lane and signals.is_protected[sequence, movement.link]
        if shown == GREEN or (shown == YIELD and not is_ignored):
            return True
    return False
