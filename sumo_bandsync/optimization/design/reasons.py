"""What a design consists of, and why each signal is timed as it is."""

from collections.abc import Sequence
from statistics import multimode

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.names import MOST_NAMED
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.groups import components
from sumo_bandsync.signals.plan import Group, TimingPlan
from sumo_bandsync.signals.windows import divides

MOST_PHASE_LINES = 6
NO_DEMAND = (
    "There is no demand, so there is no forecast. Splits follow road class and lanes, "
    "and each section is as long as a usable two-way band allows. Add `routes` to design for delay."
)
BLIND = (
    "Much of the traffic is not in the route files, so there is no forecast. Check the plan with `confirm`."
)


def coordination_groups(
    decisions: Decisions, plan: Candidate, sections: Sequence[Corridor], neighbours: Sequence[Sequence[int]]
) -> tuple[Group, ...]:
    """Signals that share traffic or a section, and hold one cycle or half of it. The largest comes first."""
    cycles = {}
    for signal, name in enumerate(decisions.names):
        switches = len(set(decisions.stages(plan, signal).states)) > 1
        if name in decisions.constraints.signals and switches and not plan.is_free[signal]:
            cycles[signal] = float(plan.cycles[signal])
    pairs = [(signal, other) for signal, others in enumerate(neighbours) for other in others]
    pairs += decisions.ties.leaders.items()
    for section in sections:
        pairs += [
            (decisions.indices[section.signals[0]], decisions.indices[name]) for name in section.signals
        ]
    timed_pairs = [pair for pair in pairs if cycles.keys() >= set(pair)]
    in_step = [(one, other) for one, other in timed_pairs if divides(*sorted((cycles[one], cycles[other])))]
    labels = components(len(decisions.names), *np.array(in_step, dtype=int).reshape(-1, 2).T)
    groups = []
    for label in np.unique(labels):
        members = np.flatnonzero(labels == label).tolist()
        if len(members) > 1:
            cycle = max(multimode(cycles[signal] for signal in members))
            groups.append(Group(tuple(decisions.names[signal] for signal in members), cycle))
    return tuple(sorted(groups, key=lambda group: -len(group.signals)))


def reasons(decisions: Decisions, best: Candidate, plan: TimingPlan) -> list[str]:
    """A sentence for each kind of timing that a reader may wonder about."""
    has_demand = bool(decisions.demand.streams)
    changed = plan.periods[0].signals
    if has_demand and not changed:
        return ["No plan is forecast to do clearly better than the scenario as given, so nothing changes."]
    group_cycles = {name: group.cycle for group in plan.groups for name in group.signals}
    by_reason: dict[str, list[str]] = {}
    for signal in decisions.with_followers(decisions.movable):
        name = decisions.names[signal]
        sequence = decisions.sequence(best, signal)
        if sequence.reason:
            by_reason.setdefault(sequence.reason, []).append(name)
        if name in group_cycles:
            if best.cycles[signal] == group_cycles[name]:
                continue
            reason = "On half or twice their group's cycle, which suits their own traffic better"
        elif best.is_free[signal] and has_demand:
            reason = "Left running free, which is forecast to cost less delay than a fixed cycle"
        elif name in changed:
            reason = "On a cycle of their own, which is forecast to save more than sharing one would"
        elif has_demand:
            reason = "Left as given, since no other timing is forecast to do clearly better"
        else:
            reason = "Left as given, since no usable band passes them"
        by_reason.setdefault(reason, []).append(name)
    names = decisions.scenario.names
    timings = [f"{reason}: {names.listed(signals, MOST_NAMED)}." for reason, signals in by_reason.items()]
    return [*_phase_reasons(decisions, best), *timings]


def _phase_reasons(decisions: Decisions, best: Candidate) -> list[str]:
    """A line for each signal with new phases, the busiest first."""
    movements = decisions.movements
    flows = np.bincount(movements.signals, movements.flows, len(decisions.names))
    lines = []
    for signal in np.argsort(-flows, kind="stable").tolist():
        sequence = decisions.sequence(best, signal)
        if sequence.is_redesigned:
            label = decisions.scenario.names.label(decisions.names[signal])
            lines.append(f"At {label}: {'. '.join(sequence.changes)}.")
    if len(lines) <= MOST_PHASE_LINES:
        return lines
    more = (
        f"{len(lines) - MOST_PHASE_LINES} more signal(s) have new phases, which the report and the JSON list."
    )
    return [*lines[:MOST_PHASE_LINES], more]
