"""Timings by flow: for a cycle, the splits of least delay, and each signal's best sequence of phases."""

import numpy as np

from sumo_bandsync.delay.arrays import Floats, Integers
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.capacity import SHORTEST_STOP
from sumo_bandsync.delay.saturation import Capacities
from sumo_bandsync.optimization.constraints import ladder
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.violations import Violations
from sumo_bandsync.signals.windows import ceil_to

# Green moves to the stage that gains most from it, in steps that shrink from the first to the last share of
# the cycle.
TRADES = np.geomspace(0.12, 0.01, 11)


def split_by_flow(
    decisions: Decisions, capacities: Capacities, sequences: Integers, cycle: float
) -> Candidate:
    """Each signal that may be retimed on this cycle, or on the nearest that it can take."""
    plan = decisions.given.copy()
    plan.sequences[:] = sequences
    minimums = np.full_like(plan.durations, np.nan)
    for signal in decisions.retimable:
        stages = decisions.stages(plan, signal)
        decisions.set_cycle(
            plan, signal, decisions.nearest_cycle(plan, signal, cycle), np.array(stages.durations)
        )
        plan.is_free[signal] = False
        minimums[signal, list(stages.greens)] = [stages.minimums[green] for green in stages.greens]
    signals = np.arange(len(minimums))
    for share in TRADES:
        savings = capacities.marginal_savings(decisions.tied(plan).durations)
        spare = np.nan_to_num(plan.durations - minimums)
        takers = np.where(np.isnan(minimums), -np.inf, savings).argmax(axis=1)
        givers = np.where(spare > 1e-6, savings, np.inf).argmin(axis=1)
        amounts = np.minimum(spare[signals, givers], ceil_to(share * cycle, decisions.grain))
        amounts[savings[signals, takers] <= savings[signals, givers]] = 0.0
        plan.durations[signals, givers] -= amounts
        plan.durations[signals, takers] += amounts
    return decisions.tied(plan)


class FlowTimings:
    """Timings by flow on a ladder of cycles. Each is worked out when it is first asked for."""

    def __init__(self, decisions: Decisions, cost: Cost) -> None:
        self.decisions = decisions
        self.cost = cost
        self._violations = Violations(decisions)
        self._plans: dict[tuple[float, int], Candidate] = {}
        self._redesigns = {
            signal: [row for row in choices if row == signal or decisions.sequences[row].is_redesigned]
            for signal, choices in decisions.choices.items()
        }
        self.cycles = self._ladder() if decisions.retimable else []

    def best(self, cycle: float) -> Candidate:
        """On this cycle, with the sequence that costs each signal least on its own."""
        plans = [self.with_choice(cycle, place) for place in range(max(map(len, self._redesigns.values())))]
        if len(plans) == 1:
            return plans[0]
        costs = np.array([self.isolated_costs(plan) for plan in plans])
        costs[np.array([self._violations.turn_overloads(plan) for plan in plans]) > 0] = np.inf
        best = plans[0]
        leaders = self.decisions.retimable
        choices = [costs[:, self.decisions.ties.group(leader)].sum(axis=1).argmin() for leader in leaders]
        for place, plan in enumerate(plans):
            choosers = [leader for leader, choice in zip(leaders, choices, strict=True) if choice == place]
            best = best.taking(plan, self.decisions.with_followers(choosers))
        return best

    def isolated_costs(self, plan: Candidate) -> Floats:
        """By signal, the cost per second if vehicles arrived evenly, as at a signal on its own."""
        movements = self.decisions.movements
        profiles = self.decisions.fluid(plan).profiles(plan, platoons=False)
        stops = (profiles.waits > SHORTEST_STOP).mean(axis=1)
        per_vehicle = profiles.delays + self.cost.stop_weight * stops
        return np.bincount(movements.signals, movements.flows * per_vehicle, len(plan.starts)).astype(float)

    def durations(self, sequence: int, cycle: float) -> Floats:
        """The durations that suit one sequence on about this cycle."""
        signal = self.decisions.sequences[sequence].signal
        if sequence not in self._redesigns[signal]:
            return np.array(self.decisions.sequences[sequence].phasing.stages.durations)
        nearest = min(self.cycles, key=lambda rung: abs(rung - cycle))
        durations: Floats = self.with_choice(nearest, self._redesigns[signal].index(sequence)).durations[
            signal
        ]
        return durations

    def with_choice(self, cycle: float, place: int) -> Candidate:
        """Each signal runs the redesign at this place in its list, or else its last."""
        if (cycle, place) not in self._plans:
            chosen = self.decisions.given.copy()
            for signal, rows in self._redesigns.items():
                chosen.sequences[signal] = rows[min(place, len(rows) - 1)]
            capacities = self.decisions.fluid(chosen)
            self._plans[cycle, place] = split_by_flow(self.decisions, capacities, chosen.sequences, cycle)
        return self._plans[cycle, place]

    def _ladder(self) -> list[float]:
        """From the cycle that half of the signals can run on, or all of them if they must share it."""
        decisions = self.decisions
        shortest = sorted(
            min(decisions.sequences[row].phasing.stages.shortest_cycle for row in self._redesigns[signal])
            for signal in decisions.retimable
        )
        low, high = decisions.cycles
        needed = shortest[-1] if decisions.constraints.common_cycle else shortest[len(shortest) // 2]
        return ladder(max(low, needed), high, decisions.grain)
