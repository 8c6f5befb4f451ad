"""The controllers that run one sequence of stages: fixed time, and greens that gap out or are forced off.

A signal is moved on only when a vehicle asks what it shows.
"""

import numpy as np

from sumo_bandsync.delay.capacity import GAP_OUT
from sumo_bandsync.delay.queues.detectors import UNIT_EXTENSION, is_called
from sumo_bandsync.delay.queues.records import Record, Signals, Traffic, inlined
from sumo_bandsync.delay.stage_table import RED


@inlined
def start(controller: Record, cycle_start: float) -> None:
    """Put a controller at the end of a cycle."""
    controller.stage = controller.stage_before = controller.stage_count - 1
    controller.began = controller.may_end = controller.force_off = cycle_start


@inlined
def advance(signals: Signals, traffic: Traffic, signal: int, now: float) -> None:
    """Run the controller up to this time."""
    controller = signals.controllers[signal]
    while now >= controller.may_end:
        time = controller.may_end
        response = signals.responses[controller.sequence, controller.stage]
        if response.shortest < np.inf:
            latest = controller.began + response.longest if controller.is_free else controller.force_off
            if time < latest - 1e-6 and is_called(signals, traffic, signal, controller.stage, time, GAP_OUT):
                controller.may_end = min(time + UNIT_EXTENSION, latest)
                continue
        show(signals, signal, _next_stage(controller, controller.stage), time)
        controller.force_off += signals.durations[signal, controller.stage]
        controller.may_end += _sure_time(signals, signal, controller.stage, controller.force_off - time)


@inlined
def show(signals: Signals, signal: int, stage: int, time: float) -> None:
    """Begin a stage."""
    controller = signals.controllers[signal]
    controller.stage_before = controller.stage
    controller.stage = stage
    controller.began = time
    if controller.switches < signals.switches.shape[1]:
        signals.switches[signal, controller.switches].time = time
        signals.switches[signal, controller.switches].stage = stage
        controller.switches += 1


@inlined
def earliest_green(signals: Signals, signal: int, link: int) -> float:
    """The first time at which a red link can be green, if every stage before is as short as it may be."""
    controller = signals.controllers[signal]
    stage = controller.stage
    time = controller.may_end
    force_off = controller.force_off
    for _ in range(controller.stage_count):
        stage = _next_stage(controller, stage)
        if signals.lights[controller.sequence, stage, link] != RED:
            return float(time)
        force_off += signals.durations[signal, stage]
        time += _sure_time(signals, signal, stage, force_off - time)
    return np.inf


@inlined
def _next_stage(controller: Record, stage: int) -> int:
    return stage + 1 if stage + 1 < controller.stage_count else 0


@inlined
def _sure_time(signals: Signals, signal: int, stage: int, until_force_off: float) -> float:
    """The time for which a stage is sure to show. It is never 0, so that time always passes."""
    controller = signals.controllers[signal]
    response = signals.responses[controller.sequence, stage]
    if response.is_coordinated and not controller.is_free:
        return max(1e-3, until_force_off)
    return float(max(1e-3, min(response.shortest, signals.durations[signal, stage])))
