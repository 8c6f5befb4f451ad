"""Whether a design would gain by choosing the phases too. It is a rough forecast, by the fluid model."""

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.splits import FlowTimings

# The share of the cost that is worth telling of.
WORTH_TELLING = 0.05
# Only so many signals are looked at, the costliest first, which keeps the advice cheap on a whole city.
MOST_SIGNALS = 5


def phase_advice(decisions: Decisions, cost: Cost, plan: Candidate) -> list[str]:
    """A note, if other phases are forecast to save enough more than the plan does."""
    if decisions.constraints.phases or not decisions.retimable or not len(decisions.movements):
        return []
    planned_costs = FlowTimings(decisions, cost).isolated_costs(plan)
    costliest = sorted(decisions.retimable, key=lambda signal: -planned_costs[signal])[:MOST_SIGNALS]
    timings = FlowTimings(decisions.with_phases_at(costliest), cost)
    # Every third rung of the ladder shows where the best cycle lies.
    cycles = timings.cycles[::3]
    kept = np.min([timings.isolated_costs(timings.with_choice(cycle, 0)) for cycle in cycles], axis=0)
    chosen = np.min([timings.isolated_costs(timings.best(cycle)) for cycle in cycles], axis=0)
    share = (kept - chosen)[costliest].sum() / kept[costliest].sum().clip(1e-9)
    if share < WORTH_TELLING:
        return []
    return [f"`phases` also chooses each signal's phases, and is forecast to save roughly {share:.0%} more."]
