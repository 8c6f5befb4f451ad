"""Simulated annealing on a cost that is known signal by signal."""

import math
import threading
from collections.abc import Callable

from sumo_bandsync.delay.candidate import Candidate, Floats
from sumo_bandsync.optimization.search.moves import Moves

Costs = Callable[[Candidate], Floats]

# As a share of the mean cost of a signal.
HOTTEST, COLDEST = 0.06, 0.003
STRETCH_CHANCE = 0.03


def anneal(
    start: Candidate, costs: Costs, moves: Moves, evaluations: int, stopped: threading.Event
) -> Candidate:
    """The best candidate met. Signals far apart change together, and each change is judged on its own."""
    random, movable = moves.random, moves.space.movable
    current, current_costs = start, costs(start)
    best, best_cost = current, current_costs.sum()
    scale = abs(float(current_costs[movable].mean()))
    hottest = max(COLDEST, HOTTEST * moves.reach)
    used = 0
    while used < evaluations and not stopped.is_set():
        temperature = scale * hottest * (COLDEST / hottest) ** (used / evaluations)
        trial, changes = _proposal(current, moves)
        trial_costs = costs(trial)
        used += 1
        if len(changes) > 1:
            rises = trial_costs - current_costs
            kept = [rows for rows, area in changes if rises[area].sum() < temperature * random.exponential()]
            if not kept:
                continue
            if len(kept) < len(changes):
                trial = current.taking(trial, [row for rows in kept for row in rows])
                trial_costs = costs(trial)
                used += 1
        rise = trial_costs.sum() - current_costs.sum()
        if rise < temperature * math.sqrt(max(1, len(changes))) * random.exponential():
            current, current_costs = trial, trial_costs
            if current_costs.sum() < best_cost:
                best, best_cost = current, current_costs.sum()
    return best


def _proposal(current: Candidate, moves: Moves) -> tuple[Candidate, list[tuple[list[int], list[int]]]]:
    """A changed copy, and for each change the signals changed and the signals that feel it."""
    trial, movable = current.copy(), moves.space.movable
    if moves.space.retimable and moves.random.random() < STRETCH_CHANCE:
        moves.stretch_all(trial)
        return trial, []
    changes = []
    claimed: set[int] = set()
    for index in moves.random.permutation(len(movable))[: 1 + len(movable) // 3]:
        if claimed.isdisjoint([movable[index], *moves.neighbours[movable[index]]]):
            changed = trial.copy()
            rows = moves.at(changed, movable[index])
            area = {*rows, *(other for row in rows for other in moves.neighbours[row])}
            if claimed.isdisjoint(area):
                trial = changed
                claimed |= area
                changes.append((rows, sorted(area)))
    return trial, changes
