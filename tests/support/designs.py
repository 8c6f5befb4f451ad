"""Plans whose signals have other phases."""

import sumo_bandsync
from sumo_bandsync.signals.phase_design import phase_designs
from sumo_bandsync.signals.plan import Period, TimingPlan


def designs_of(scenario, signal, turns=None):
    phasing = scenario.phasing(scenario.controller(signal))
    return phase_designs(phasing, scenario.network, turns or scenario.demand.turns, scenario.names)


def redesigned(scenario, designs, cycle):
    """A solution that runs each of these designs on the cycle."""
    signals, changes = {}, {}
    for design in designs:
        signal = design.program.signal
        phasing = scenario.phasing(scenario.controller(signal)).redesigned(design.program)
        signals[signal] = phasing.on_cycle(cycle)
        changes[signal] = (*design.reasons, *phasing.changes(signals[signal]))
    plan = TimingPlan((Period(scenario.clock.begin, signals, changes),))
    return sumo_bandsync.Solution(scenario=scenario, corridors=(), plan=plan, method="auto")
