"""Annealing and grouping, against brute force."""

from dataclasses import replace
from itertools import product
from random import Random

import numpy as np
import pytest

from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.annealing import anneal
from sumo_bandsync.optimization.design.groups import HALF_CYCLE_GAIN, Grouping, components
from sumo_bandsync.optimization.design.moves import Moves
from sumo_bandsync.optimization.design.splits import FlowTimings
from tests.support.engine import decisions_of, evaluator_of
from tests.support.streets import street

CYCLE = 30


def moves_on(folder, signals, seed, **constraints):
    built = replace(street(folder, range(0, 300 * signals, 300), "--tls.cycle.time", CYCLE), end=300)
    evaluator = evaluator_of(decisions_of(built.config, **constraints))
    return Moves(FlowTimings(evaluator.decisions, evaluator.cost), evaluator.model.neighbours, Random(seed))


def lag_costs(tables, starts):
    """Each signal pays for its lag behind the one before, by a table with two valleys."""
    lags = np.diff(starts, prepend=starts[0]).astype(int) % CYCLE
    return tables[np.arange(len(starts)), lags]


def two_valleys(signals, seed):
    first, second = np.random.default_rng(seed).uniform(0, 2 * np.pi, (2, signals, 1))
    angles = 2 * np.pi * np.arange(CYCLE) / CYCLE
    return 10 + 2 * np.cos(angles + first) + 3 * np.cos(2 * angles + second)


@pytest.mark.parametrize("seed", range(3))
def test_annealing_finds_the_offsets_that_brute_force_finds(tmp_path, seed):
    moves, tables = moves_on(tmp_path, 3, seed), two_valleys(3, seed)
    least = min(lag_costs(tables, [0, *starts]).sum() for starts in product(range(CYCLE), repeat=2))
    best = anneal(moves.decisions.given, lambda plan: lag_costs(tables, plan.starts), moves, 1500, Deadline())
    assert lag_costs(tables, best.starts).sum() == pytest.approx(least, rel=0.005)


def test_signals_far_apart_are_annealed_at_once_within_the_evaluations(tmp_path):
    moves, tables = moves_on(tmp_path, 20, 1), two_valleys(20, 1)
    given = moves.decisions.given
    key, totals = given.key, []

    def costs(plan):
        totals.append(lag_costs(tables, plan.starts).sum())
        return lag_costs(tables, plan.starts)

    best = anneal(given, costs, moves, 3000, Deadline())
    # On a street the lags are independent, so the optimum is the sum of each table's least entry.
    least = tables[0, 0] + tables[1:].min(axis=1).sum()
    assert lag_costs(tables, best.starts).sum() - least < 0.2 * (totals[0] - least)
    assert len(totals) <= 3002 and given.key == key


def test_annealing_finds_the_best_cycle_and_split_within_the_limits(tmp_path):
    moves = moves_on(tmp_path, 1, 1, cycle=(30, 60), min_green=9)

    def cost(main, side):
        return 10 + abs(main - 70) / 10 + abs(side - 4) / 5

    def costs(plan):
        return np.array([cost(*plan.durations[0, [0, 2]])])

    allowed = [greens for greens in product(range(9, 60), repeat=2) if 30 <= sum(greens) + 6 <= 60]
    best = anneal(moves.decisions.given, costs, moves, 1000, Deadline())
    assert tuple(best.durations[0, [0, 2]]) == min(allowed, key=lambda greens: cost(*greens))


def test_annealing_after_its_deadline_returns_the_start(tmp_path):
    moves, tables = moves_on(tmp_path, 3, 1), two_valleys(3, 1)
    given = moves.decisions.given
    assert anneal(given, lambda plan: lag_costs(tables, plan.starts), moves, 10**9, Deadline(1e-9)) is given


CYCLES = (45.0, 70.0, 90.0)
PAIRS = np.array([(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (1, 4)])


def total_by_hand(costs, gains, choice):
    total = sum(costs[timing, signal] for signal, timing in enumerate(choice))
    for pair, (one, other) in enumerate(PAIRS):
        shorter, longer = sorted((CYCLES[choice[one]], CYCLES[choice[other]]))
        share = {1: 1, 2: HALF_CYCLE_GAIN}.get(longer / shorter, 0)
        total -= share * (gains[choice[one], pair] + gains[choice[other], pair]) / 2
    return total


def test_grouping_mostly_finds_what_brute_force_finds_and_never_loses_to_a_common_cycle():
    random = np.random.default_rng(1)
    excesses = []
    for _ in range(20):
        costs = random.uniform(10, 14, (len(CYCLES), 6))
        gains = random.uniform(0, 3, (len(CYCLES), len(PAIRS)))
        totals = {choice: total_by_hand(costs, gains, choice) for choice in product(range(3), repeat=6)}
        grouping = Grouping(costs, np.repeat(CYCLES, 6).reshape(3, 6), PAIRS, gains)
        choice = grouping.best()
        assert grouping.total(choice) == pytest.approx(totals[tuple(choice)])
        assert all(totals[tuple(choice)] <= totals[(timing,) * 6] for timing in range(3))
        excesses.append(totals[tuple(choice)] / min(totals.values()) - 1)
    assert np.median(excesses) == 0 and max(excesses) < 0.03


def test_a_signal_that_runs_free_gains_nothing_from_its_neighbour():
    cycles = np.array([[np.nan, np.nan], [60.0, 60.0]])
    costs = np.array([[10.0, 10.0], [11.0, 11.0]])
    for gain, timing in ((1.9, 0), (2.1, 1)):
        grouping = Grouping(costs, cycles, np.array([(0, 1)]), np.full((2, 1), gain))
        assert grouping.best().tolist() == [timing, timing]


def test_components_are_named_by_their_lowest_signal():
    assert components(7, np.array([5, 4, 1]), np.array([6, 5, 3])).tolist() == [0, 1, 2, 1, 4, 4, 4]
