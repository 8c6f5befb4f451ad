"""Offsets from the band solvers, for a candidate's cycles and splits."""

from collections.abc import Sequence

from sumo_bandsync.bandwidth.corridors import street_with
from sumo_bandsync.bandwidth.exact import solve_exact
from sumo_bandsync.bandwidth.goal import Way
from sumo_bandsync.bandwidth.street import Street, joined
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.signals.windows import Windows, divides


def with_waves(
    decisions: Decisions, plan: Candidate, corridors: Sequence[Corridor], favour: Way | None = None
) -> tuple[Candidate, set[int]]:
    """The plan with the widest bands, corridor by corridor, and the signals whose offsets that settles."""
    waved = plan.copy()
    settled = set(decisions.indices.values()) - set(decisions.with_followers(decisions.movable))
    for corridor in corridors:
        street = planned_street(decisions, plan, corridor)
        if street is None:
            continue
        street = joined(street, decisions.lags(plan))
        signals = {name: decisions.indices[name] for name in street.signals}
        fixed = {
            name: float(round(waved.starts[signal])) for name, signal in signals.items() if signal in settled
        }
        if len(fixed) < len(signals):
            offsets = solve_exact(street, step=1.0, favour=favour, fixed=fixed).offsets
            for name in signals.keys() - fixed:
                waved.starts[signals[name]] = round(offsets[name])
            settled.update(signals.values())
    return decisions.tied(waved), settled


def planned_street(decisions: Decisions, plan: Candidate, corridor: Corridor) -> Street | None:
    """The corridor with every stage at its planned length and start 0. None without a common cycle."""
    if not set(corridor.signals) <= decisions.indices.keys():
        return None
    signals = [decisions.indices[name] for name in corridor.signals]
    cycles = plan.cycles[signals].tolist()
    if plan.is_free[signals].any() or not all(divides(cycle, max(cycles)) for cycle in cycles):
        return None

    def green(name: str, links: Sequence[int]) -> Windows:
        signal = decisions.indices[name]
        return decisions.stages(plan, signal).green(links, plan.durations[signal].tolist())

    return street_with(corridor, green, max(cycles))
