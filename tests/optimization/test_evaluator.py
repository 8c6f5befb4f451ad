"""What a design may not trade for less delay."""

from dataclasses import replace

import pytest

import sumo_bandsync
from tests.support.engine import decisions_of, evaluator_of
from tests.support.runs import configured
from tests.support.streets import street


@pytest.mark.parametrize(("kind", "is_violated"), [("NEMA", True), ("static", False)])
def test_a_nema_split_must_carry_its_own_traffic(tmp_path, kind, is_violated):
    built = street(tmp_path, (0, 300), "--tls.default-type", kind, flows=(400, 400, 400))
    decisions = decisions_of(built.config, retime=True)
    evaluator = evaluator_of(decisions)
    plan = decisions.given.copy()
    plan.is_free[:] = False
    assert evaluator.violations.total(plan) == 0
    plan.durations[0, 0] = 5
    assert (evaluator.violations.total(plan) > 0) == is_violated


def test_the_vehicles_caught_by_a_long_red_are_those_that_arrive_early_in_it(tmp_path):
    built = street(tmp_path, (0, 300), flows=(0, 0, 100))
    decisions = decisions_of(configured(built, {"time-to-teleport": 25}), retime=True)
    caught = evaluator_of(decisions).caught_by_long_reds(decisions.given)
    # Each yellow and red lasts 48 s of a 90 s cycle.
    assert caught.sum() == pytest.approx(decisions.movements.vehicles * (48 - 25) / 90)


def test_designs_for_a_small_random_demand_of_slow_starters_gain_in_sumo(tmp_path):
    built = replace(street(tmp_path, flows=(480, 480, 380)), end=900)
    config = built.adding('<vType id="DEFAULT_VEHTYPE" startupDelay="2"/>').config
    solutions = [sumo_bandsync.solve(config, auto=True, seed=seed) for seed in (1, 2, 3)]
    comparison = sumo_bandsync.compare(config, *solutions, seeds=range(1, 7), jobs=1)
    assert max(plan.delay for plan in comparison.plans) < 1.02 * comparison.baseline.delay
