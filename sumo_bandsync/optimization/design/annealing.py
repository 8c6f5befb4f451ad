"""Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) on a cost that is known signal by signal."""

import math
from collections.abc import Callable
from typing import NamedTuple

from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.moves import Moves

# The temperature falls from the first to the second share of a signal's mean cost.
HOTTEST, COLDEST = 0.015, 0.003
# The chance that a step changes a whole group's cycle.
STRETCH_CHANCE = 0.03


class Change(NamedTuple):
    """One move."""

    signals: list[int]
    area: list[int]
    """Those signals and their neighbours, which feel it."""


def anneal(
    start: Candidate,
    costs: Callable[[Candidate], Floats],
    moves: Moves,
    evaluations: int,
    deadline: Deadline,
    violation: Callable[[Candidate], float] = lambda _: 0.0,
) -> Candidate:
    """The best candidate met. Signals far apart change together, and each change is judged on its own.

    No step is taken that raises the `violation` of a constraint.
    """
    random = moves.random
    best = current = start
    current_costs = costs(start)
    current_violation = violation(start)
    best_cost = current_costs.sum()
    scale = float(current_costs[moves.decisions.movable].mean())
    used = 0
    while used < evaluations and not deadline.has_passed():
        temperature = scale * HOTTEST * (COLDEST / HOTTEST) ** (used / evaluations)
        trial, changes = _proposal(current, moves)
        trial_costs = costs(trial)
        used += 1
        if len(changes) > 1:
            rises = trial_costs - current_costs
            kept = [
                change for change in changes if rises[change.area].sum() < temperature * random.expovariate(1)
            ]
            if not kept:
                continue
            if len(kept) < len(changes):
                trial = current.taking(trial, [signal for change in kept for signal in change.signals])
                trial_costs = costs(trial)
                used += 1
        allowance = temperature * math.sqrt(max(1, len(changes))) * random.expovariate(1)
        if trial_costs.sum() - current_costs.sum() >= allowance:
            continue
        trial_violation = violation(trial)
        if trial_violation <= current_violation:
            current, current_costs, current_violation = trial, trial_costs, trial_violation
            if current_costs.sum() < best_cost:
                best, best_cost = current, current_costs.sum()
    return best


def _proposal(current: Candidate, moves: Moves) -> tuple[Candidate, list[Change]]:
    """A copy with moves whose areas do not meet."""
    trial = current.copy()
    movable = moves.decisions.movable
    if moves.decisions.retimable and moves.random.random() < STRETCH_CHANCE:
        moves.stretch(trial)
        return trial, []
    changes = []
    claimed: set[int] = set()
    for leader in moves.random.sample(movable, 1 + len(movable) // 3):
        if leader in claimed or not claimed.isdisjoint(moves.neighbours[leader]):
            continue
        changed = trial.copy()
        signals = moves.at(changed, leader)
        area = set(signals).union(*(moves.neighbours[signal] for signal in signals))
        if claimed.isdisjoint(area):
            trial = changed
            claimed |= area
            changes.append(Change(signals, sorted(area)))
    return trial, changes
