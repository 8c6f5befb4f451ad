"""The programs, and the timing plan, that a candidate stands for."""

from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.signals.controllers import Controller, Mode, controller_of
from sumo_bandsync.signals.controllers.base import changed
from sumo_bandsync.signals.controllers.tuning import Tuning
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.signals.presence import with_presence
from sumo_bandsync.signals.windows import floor_to, wrap


def timing_plan(decisions: Decisions, plan: Candidate) -> TimingPlan:
    """The plan of the signals that the candidate changes."""
    controllers = changed_controllers(decisions, plan)
    changes = {}
    for name, planned in controllers.items():
        signal = decisions.indices[name]
        given = decisions.phasings[signal].given
        sequence = decisions.sequence(plan, signal)
        words = [*sequence.changes, *replace(sequence.phasing, given=given).changes(planned)]
        if planned.program.offset != given.program.offset:
            words.append(changed("offset", given.program.offset, planned.program.offset))
        changes[name] = tuple(words)
    return TimingPlan((Period(decisions.scenario.clock.begin, controllers, changes),))


def changed_controllers(decisions: Decisions, plan: Candidate) -> dict[str, Controller]:
    """By name, the timings that differ from the given ones."""
    controllers = {}
    for signal in decisions.with_followers(decisions.movable):
        planned = controller(decisions, plan, signal)
        if planned != decisions.phasings[signal].given:
            controllers[decisions.names[signal]] = planned
    return controllers


def controller(decisions: Decisions, plan: Candidate, signal: int) -> Controller:
    """The timing that the candidate gives one signal."""
    clock = decisions.scenario.clock
    given = decisions.phasings[signal].given
    phasing = decisions.sequence(plan, signal).phasing
    durations = plan.durations[signal, : len(phasing.stages.durations)].round(3).tolist()
    if signal in plan.tunings:
        planned = _tuned(decisions, plan, signal, durations)
    elif plan.is_free[signal]:
        return phasing.untimed if phasing.meets_minimums else phasing.prepared
    else:
        planned = phasing.timed(durations)
    if not planned.cycle:
        return planned
    start = float(plan.starts[signal])
    is_shifted = wrap(start - decisions.given.starts[signal], phasing.stages.cycle) >= 1e-3
    switches = len(set(phasing.stages.states)) > 1
    if planned is given and not (is_shifted and switches):
        return given
    return controller_of(planned.at_offset(floor_to(start + planned.zero, clock.step)), clock)


def allowed_tunings(decisions: Decisions, plan: Candidate, signal: int) -> list[Tuning]:
    """The settings that a retimable signal may take. Signals that are tied must switch as planned."""
    if len(decisions.ties.group(signal)) > 1:
        return [Tuning()]
    phasing = decisions.sequence(plan, signal).phasing
    tunings = phasing.tunings(_mode(decisions, plan, signal), any_mode=decisions.constraints.actuated)
    if decisions.scenario.inputs.flag("mesosim"):
        # Rules cannot read a loop in a mesoscopic run.
        return [tuning for tuning in tunings if not tuning.presence]
    if decisions.constraints.phases:
        with_loops = [(tuning, tuning.presence) for tuning in tunings if tuning.presence]
        tunings += [tuning._replace(presence=loops._replace(skips=True)) for tuning, loops in with_loops]
    return tunings


def _mode(decisions: Decisions, plan: Candidate, signal: int) -> Mode:
    if plan.is_free[signal]:
        return Mode.FREE
    return Mode.FIXED_TIME if decisions.phasings[signal].given.mode == Mode.FIXED_TIME else Mode.COORDINATED


def _tuned(decisions: Decisions, plan: Candidate, signal: int, durations: Sequence[float]) -> Controller:
    phasing = decisions.sequence(plan, signal).phasing
    tuning = plan.tunings[signal]
    corridor = decisions.main_corridors.get(phasing.signal)
    if corridor and phasing.given.mode == Mode.FIXED_TIME:
        phasing = replace(phasing, main=corridor.links(phasing.signal))
    tuned = phasing.tuned(durations, _mode(decisions, plan, signal), tuning)
    if not tuning.presence:
        return tuned
    program = with_presence(
        tuned.program, phasing.stages, decisions.scenario.network, tuning.presence, phasing.given
    )
    return controller_of(program, decisions.scenario.clock)
