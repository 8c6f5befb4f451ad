"""Which plans a day needs, and when each runs.

Each hour proposes a plan by the fluid model, and the queue model gives every proposal's delay in every
quarter of an hour. Proposals are added and exchanged for as long as that gains, as in a p-median problem. For
each set of them, dynamic programming finds the best times to change.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain
from statistics import fmean

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.queues.records import DELAY
from sumo_bandsync.delay.samples import drawn
from sumo_bandsync.evaluation.periods import (
    QUARTER,
    QUARTERS_PER_HOUR,
    Spans,
    busiest_hour,
    end_of_demand,
    quarters,
)
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.evaluator import queue_model
from sumo_bandsync.optimization.design.offsets import Couplings, with_offsets
from sumo_bandsync.optimization.design.splits import FlowTimings
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.windows import Span
from sumo_bandsync.sumo.scenario import Scenario

MOST_PROPOSALS = 24
# A change costs as much as the delay in this many seconds before it: half as much again for three cycles.
# It is never less than at the day's mean traffic, or the chance of a few vehicles would decide at night.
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


def flow_plan(decisions: Decisions, demand: Demand) -> tuple[Decisions, Candidate]:
    """The fluid model's best common cycle, splits and offsets for this demand, with the given phases."""
    decisions = _with_given_phases(decisions, demand)
    timings = FlowTimings(decisions, Cost())
    plans = [timings.best(cycle) for cycle in timings.cycles] or [decisions.given]
    if not len(decisions.movements):
        return decisions, plans[0]
    plans = [with_offsets(Couplings(timings, plan, platoons=False), plan) for plan in plans]
    model = decisions.fluid(decisions.given)
    return decisions, min(plans, key=lambda plan: model.movements.flows @ model.profiles(plan).delays)


def chosen_periods(
    decisions: Decisions, whole: Scenario, count: int | None, deadline: Deadline
) -> dict[Span, Spans]:
    """By the hour to design it for, the periods of each of up to `count` plans, in order of appearance."""
    slots = quarters(whole.clock.begin, end_of_demand(whole))
    if len(slots) < 2 * QUARTERS_PER_HOUR:
        return {}
    random = np.random.default_rng(0)
    draws = [drawn(whole.demand.between(*slot), random) for slot in slots]
    hourly = np.convolve(list(map(len, draws)), np.ones(QUARTERS_PER_HOUR), "valid")
    # The hours are counted from the busiest, so that it is one of them.
    whole_hours = np.arange(hourly.argmax() % QUARTERS_PER_HOUR, len(hourly), QUARTERS_PER_HOUR)
    firsts = sorted(whole_hours[hourly[whole_hours] > 0], key=lambda first: -hourly[first])
    firsts = firsts[:: max(1, math.ceil(len(firsts) / MOST_PROPOSALS))]
    hours = [(slots[first][0], slots[first + QUARTERS_PER_HOUR - 1][1]) for first in firsts]
    in_time = chain(hours[:1], deadline.in_time(hours[1:]))
    proposals = [flow_plan(decisions, whole.demand.between(*hour))[1] for hour in in_time]
    del hours[len(proposals) :], firsts[len(proposals) :]
    decisions = _with_given_phases(decisions, whole.demand)
    running_free = decisions.within_limits(decisions.given)
    running_free.is_free[could_run_free(decisions)] = True
    if running_free.is_free[decisions.retimable].any() or not proposals:
        proposals.append(running_free)

    model = queue_model(decisions, draws)
    samples = [
        model.sample(draw, random, end + QUARTER, {}) for draw, (_, end) in zip(draws, slots, strict=True)
    ]
    delays = np.array([[model.run(plan, sample)[:, DELAY].sum() for sample in samples] for plan in proposals])
    # A design fits its hour more tightly than a proposal does, so it is not trusted with busier ones.
    padded = np.pad(hourly, QUARTERS_PER_HOUR - 1, "edge")
    lightest_hours = sliding_window_view(padded, QUARTERS_PER_HOUR).min(axis=1)
    prohibitive = delays.sum()
    for plan, first in enumerate(firsts):
        delays[plan, lightest_hours > hourly[first]] = prohibitive
    periods: dict[int, Spans] = {}
    for first, end, plan in best_timetable(delays, count):
        periods.setdefault(plan, []).append((slots[first][0], slots[end - 1][1]))
    # A plan is designed for the hour that proposed it, unless that hour lies in another plan's time.
    samples_of_plans = {}
    for plan, spans in periods.items():
        is_inside = plan < len(hours) and any(begin <= fmean(hours[plan]) < end for begin, end in spans)
        samples_of_plans[hours[plan] if is_inside else busiest_hour(whole, spans)] = spans
    return samples_of_plans


def best_timetable(delays: Floats, count: int | None) -> list[tuple[int, int, int]]:
    """Each period's first quarter, the next period's, and its plan. `delays` is by plan and quarter."""
    least_delays = delays.min(axis=0)
    changes = CHANGE_TIME / QUARTER * np.maximum(least_delays, least_delays.mean())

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
        openings[:, end] = least + changes[end - 1] - so_far[:, end]
    periods = [last_period[count]]
    while periods[0][0]:
        periods.insert(0, last_period[periods[0][0]])
    return least, periods


def _with_given_phases(decisions: Decisions, demand: Demand) -> Decisions:
    constraints = replace(decisions.constraints, phases=False, turn_order=False)
    return Decisions(decisions.scenario, decisions.corridors, constraints, demand)
