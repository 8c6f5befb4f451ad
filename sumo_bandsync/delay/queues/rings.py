"""The NEMA controllers: two rings of phases that gap out or are skipped, and cross a barrier together.

A phase ends at its force-off at the latest. A coordinated one lasts until then, and so gets the time that the
others save. The lights of each pair of phases are a stage of the `RingTable`.
"""

from sumo_bandsync.delay.queues.controllers import show
from sumo_bandsync.delay.queues.detectors import UNIT_EXTENSION, is_called
from sumo_bandsync.delay.queues.records import NEVER, Record, Signals, Traffic, inlined
from sumo_bandsync.delay.ring_table import PAIRS, SLOTS


@inlined
def start(signals: Signals, signal: int, cycle_start: float) -> None:
    """Put a controller where its rings have just cleared, at the end of a cycle."""
    controller = signals.controllers[signal]
    controller.cycle_start = cycle_start
    controller.side = 0
    for number in range(2):
        ring = signals.rings[signal, number]
        ring.slot = ring.next_slot = _last_slot(signals, signal, number, 0)
        ring.is_clearing = True
        ring.is_at_barrier = False
        ring.may_end = cycle_start
    show(signals, signal, _pair_shown(signals, signal), cycle_start)
    controller.stage_before = controller.stage


@inlined
def advance(signals: Signals, traffic: Traffic, signal: int, now: float) -> None:
    """Run the controller up to this time."""
    controller = signals.controllers[signal]
    while True:
        number = 0 if signals.rings[signal, 0].may_end <= signals.rings[signal, 1].may_end else 1
        ring = signals.rings[signal, number]
        time = ring.may_end
        if now < time:
            return
        if ring.is_clearing:
            ring.slot = ring.next_slot
            ring.is_clearing = False
            ring.began = time
            ring.may_end = time + max(UNIT_EXTENSION, _phase(signals, signal, number, ring.slot).shortest)
        elif ring.is_at_barrier or not _is_prolonged(signals, traffic, signal, number, time):
            _end_phase(signals, traffic, signal, number, time)
        stage = _pair_shown(signals, signal)
        if stage != controller.stage:
            show(signals, signal, stage, time)


@inlined
def earliest_green(signals: Signals, signal: int) -> float:
    """The first time at which another phase can begin."""
    earliest = NEVER
    for number in range(2):
        ring = signals.rings[signal, number]
        clearance = 0.0 if ring.is_clearing else _phase(signals, signal, number, ring.slot).clearance
        earliest = min(earliest, ring.may_end + clearance)
    return earliest


@inlined
def _is_prolonged(signals: Signals, traffic: Traffic, signal: int, number: int, time: float) -> bool:
    """Whether the ring's green goes on. If so, it sets when to look again."""
    controller = signals.controllers[signal]
    ring = signals.rings[signal, number]
    phase = _phase(signals, signal, number, ring.slot)
    is_coordinated = phase.is_coordinated and not controller.is_free
    latest = ring.began + phase.longest
    if not controller.is_free:
        latest = controller.cycle_start + _time_of(signals, signal, phase.end_stage)
        if phase.floats and not is_coordinated:
            split = latest - controller.cycle_start - _time_of(signals, signal, phase.first_stage)
            latest = min(latest, ring.began + split)
    if time >= latest - 1e-6:
        return False
    if is_coordinated or phase.has_max_recall:
        ring.may_end = latest
        return True
    ring.may_end = min(time + UNIT_EXTENSION, latest)
    return is_called(signals, traffic, signal, _alone(signals, number, ring.slot), time, phase.passage)


@inlined
def _end_phase(signals: Signals, traffic: Traffic, signal: int, number: int, time: float) -> None:
    """On to the next phase with a call. The last before the barrier stays green for the other ring."""
    controller = signals.controllers[signal]
    ring = signals.rings[signal, number]
    if not ring.is_at_barrier:
        slot = _called_slot(signals, traffic, signal, number, controller.side, ring.slot + 1, 0.0, time)
        if slot >= 0:
            _clear(ring, slot, time + _phase(signals, signal, number, ring.slot).clearance)
            return
    ring.is_at_barrier = True
    ring.may_end = NEVER
    if not signals.rings[signal, 1 - number].is_at_barrier:
        return
    cycle = _time_of(signals, signal, controller.stage_count)
    for side in (1 - controller.side, controller.side):
        later = cycle if side <= controller.side else 0.0
        if _has_call(signals, traffic, signal, side, later, time):
            _cross(signals, traffic, signal, side, later, time)
            return
    ring.may_end = time + UNIT_EXTENSION


@inlined
def _has_call(signals: Signals, traffic: Traffic, signal: int, side: int, later: float, time: float) -> bool:
    """Whether to go to this side of the barrier, in the cycle that begins `later` than the present one."""
    controller = signals.controllers[signal]
    if side == controller.side and not controller.is_free:
        # The rings rest for as long as the other side might yet be called.
        phase = _phase(signals, signal, 0, SLOTS // 2 * side)
        return bool(
            time + phase.clearance
            >= controller.cycle_start + later + _time_of(signals, signal, phase.first_stage)
        )
    for number in range(2):
        slot = _called_slot(signals, traffic, signal, number, side, 0, later, time)
        if slot >= 0 and slot != signals.rings[signal, number].slot:
            return True
    return False


@inlined
def _cross(signals: Signals, traffic: Traffic, signal: int, side: int, later: float, time: float) -> None:
    """A ring without a call on that side shows its last phase there."""
    clearance = 0.0
    for number in range(2):
        clearance = max(
            clearance, _phase(signals, signal, number, signals.rings[signal, number].slot).clearance
        )
    for number in range(2):
        ring = signals.rings[signal, number]
        slot = _called_slot(signals, traffic, signal, number, side, 0, later, time)
        if slot < 0:
            slot = _last_slot(signals, signal, number, side)
        ring.is_at_barrier = False
        if slot == ring.slot:
            ring.may_end = time + max(UNIT_EXTENSION, clearance)
        else:
            _clear(ring, slot, time + clearance)
    signals.controllers[signal].side = side
    signals.controllers[signal].cycle_start += later


@inlined
def _called_slot(
    signals: Signals,
    traffic: Traffic,
    signal: int,
    number: int,
    side: int,
    first: int,
    later: float,
    time: float,
) -> int:
    """The first of a ring's phases on one side, from slot `first` on, that has a call and still fits."""
    controller = signals.controllers[signal]
    clearance = _phase(signals, signal, number, signals.rings[signal, number].slot).clearance
    for slot in range(max(first, SLOTS // 2 * side), _last_slot(signals, signal, number, side) + 1):
        phase = _phase(signals, signal, number, slot)
        if not controller.is_free:
            if phase.is_coordinated:
                return slot
            force_off = controller.cycle_start + later + _time_of(signals, signal, phase.end_stage)
            if time + clearance + phase.shortest > force_off + UNIT_EXTENSION:
                continue
        if phase.has_recall or is_called(signals, traffic, signal, _alone(signals, number, slot), time, 0.0):
            return slot
    return -1


@inlined
def _clear(ring: Record, next_slot: int, until: float) -> None:
    ring.is_clearing = True
    ring.next_slot = next_slot
    ring.may_end = until


@inlined
def _pair_shown(signals: Signals, signal: int) -> int:
    first, second = signals.rings[signal, 0], signals.rings[signal, 1]
    return _pair(
        signals, SLOTS if first.is_clearing else first.slot, SLOTS if second.is_clearing else second.slot
    )


@inlined
def _alone(signals: Signals, number: int, slot: int) -> int:
    """The stage that shows just this phase."""
    return _pair(signals, slot, SLOTS) if number == 0 else _pair(signals, SLOTS, slot)


@inlined
def _pair(signals: Signals, first_slot: int, second_slot: int) -> int:
    return int(signals.lights.shape[1] - PAIRS + first_slot * (SLOTS + 1) + second_slot)


@inlined
def _phase(signals: Signals, signal: int, number: int, slot: int) -> Record:
    return signals.ring_phases[signals.controllers[signal].sequence, number, slot]


@inlined
def _last_slot(signals: Signals, signal: int, number: int, side: int) -> int:
    slot = SLOTS // 2 * side + 1
    return slot if _phase(signals, signal, number, slot).exists else slot - 1


@inlined
def _time_of(signals: Signals, signal: int, stage: int) -> float:
    """The planned seconds from the start of the cycle to that of this stage."""
    time = 0.0
    for earlier in range(stage):
        time += signals.durations[signal, earlier]
    return time
