"""Which plans a day needs, and when each runs.

Each hour of the day proposes a plan, and the fluid model gives every proposal's delay in every quarter of an
hour. Proposals are added and exchanged for as long as that gains, as in a p-median problem. For each set of
them, dynamic programming finds the best times to change.
"""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.movements import Movements
from sumo_bandsync.delay.stage_table import StageTable
from sumo_bandsync.evaluation.periods import QUARTER, QUARTERS_PER_HOUR, quarters
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.offsets import Couplings, with_offsets
from sumo_bandsync.optimization.design.splits import FlowTimings
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.windows import Span

MOST_PROPOSALS = 24
# A change costs as much as the delay in this many seconds before it: half as much again for three cycles.
CHANGE_TIME = 120.0
# Unless their number is given, each further plan must save this share of the day's delay.
LEAST_GAIN = 0.01


def could_run_free(decisions: Decisions) -> list[int]:
    """The coordinated actuated signals, which have the detectors for it, unless they are tied to another."""
    signals = []
    for signal in decisions.retimable:
        given = decisions.phasings[signal].given
        is_actuated = given.program.kind == "actuated" and given.mode == Mode.COORDINATED
        if is_actuated and len(decisions.ties.group(signal)) == 1:
            signals.append(signal)
    return signals


def flow_plan(decisions: Decisions, demand: Demand, *, on_cycle: bool = False) -> tuple[Decisions, Candidate]:
    """The fluid model's best common cycle, splits and offsets for this demand, with the given phases."""
    constraints = replace(decisions.constraints, phases=False, turn_order=False)
    decisions = Decisions(decisions.scenario, decisions.corridors, constraints, demand)
    evaluator = Evaluator(decisions, Cost(), np.random.default_rng(0), draws=[[]])
    timings = FlowTimings(evaluator)
    plans = [timings.best(cycle) for cycle in timings.cycles]
    if not (on_cycle and plans):
        plans.append(decisions.within_limits(decisions.given))
        plans[-1].is_free[could_run_free(decisions)] = True
    model = evaluator.fluid(decisions.given)
    if len(model.movements):
        plans = [with_offsets(evaluator, Couplings(evaluator, plan, platoons=False), plan) for plan in plans]
    return decisions, min(plans, key=lambda plan: _delay(model, plan))


def chosen_periods(
    decisions: Decisions, demand: Demand, day: Span, count: int | None
) -> list[tuple[Span, Span]]:
    """Each period in order of time, with the hour to design its plan for. There are at most `count` plans."""
    scenario = decisions.scenario
    slots = quarters(*day)
    if len(slots) < 2 * QUARTERS_PER_HOUR:
        return []
    table = StageTable.of(decisions.phasings)
    models = []
    for slot in slots:
        movements = Movements(scenario.network, demand.between(*slot), decisions.names, scenario.clock.step)
        models.append(FluidModel(movements, table))
    volumes = [model.movements.flows.sum() for model in models]
    hourly = np.convolve(volumes, np.ones(QUARTERS_PER_HOUR), "valid")
    if not hourly.any():
        return []
    # The hours are counted from the busiest, so that it is one of them.
    whole_hours = np.arange(hourly.argmax() % QUARTERS_PER_HOUR, len(hourly), QUARTERS_PER_HOUR)
    firsts = sorted(whole_hours[hourly[whole_hours] > 0], key=lambda first: -hourly[first])
    firsts = firsts[:: math.ceil(len(firsts) / MOST_PROPOSALS)]
    hours = [(slots[first][0], slots[first + QUARTERS_PER_HOUR - 1][1]) for first in firsts]
    proposals = [flow_plan(decisions, demand.between(*hour))[1] for hour in hours]
    delays = np.array([[_delay(model, plan) for model in models] for plan in proposals])
    return [((slots[a][0], slots[b - 1][1]), hours[plan]) for a, b, plan in best_timetable(delays, count)]


def best_timetable(delays: Floats, count: int | None) -> list[tuple[int, int, int]]:
    """Each period's first quarter, the next period's, and its plan. `delays` is by plan and quarter."""
    changes = CHANGE_TIME / QUARTER * delays.min(axis=0)

    def total(plans: Sequence[int]) -> float:
        return _timetable(delays[list(plans)], changes)[0]

    def with_another(plans: Sequence[int]) -> list[int]:
        return min(([*plans, plan] for plan in range(len(delays))), key=total)

    chosen = with_another([])
    while len(chosen) < (count or len(delays)):
        more = with_another(chosen)
        for _ in chosen:
            more = with_another(more[1:])
        if total(more) >= (1 - (1e-9 if count else LEAST_GAIN)) * total(chosen):
            break
        chosen = more
    return [(first, end, chosen[row]) for first, end, row in _timetable(delays[chosen], changes)[1]]


def _timetable(delays: Floats, changes: Floats) -> tuple[float, list[tuple[int, int, int]]]:
    """The least total of delays and changes with these plans, and its periods."""
    count = delays.shape[1]
    so_far = np.pad(delays.cumsum(axis=1), ((0, 0), (1, 0)))
    # By plan and by the quarter in which it would begin: the least total before, less its own delays before.
    openings = np.full((len(delays), count + 1), np.inf)
    openings[:, 0] = 0.0
    last_period = {}
    for end in range(QUARTERS_PER_HOUR, count + 1):
        totals = openings[:, : end - QUARTERS_PER_HOUR + 1] + so_far[:, end, None]
        plan, first = divmod(int(totals.argmin()), totals.shape[1])
        last_period[end] = (first, end, plan)
        least = float(totals[plan, first])
        # The small term settles ties in an empty network, where a change would cost nothing.
        openings[:, end] = least + changes[end - 1] + 1e-3 - so_far[:, end]
    periods = [last_period[count]]
    while periods[0][0]:
        periods.insert(0, last_period[periods[0][0]])
    return least, periods


def _delay(model: FluidModel, plan: Candidate) -> float:
    """The seconds that all of the model's vehicles lose at the signals."""
    movements = model.movements
    return (
        movements.duration * float(movements.flows @ model.profiles(plan).delays) if len(movements) else 0.0
    )
