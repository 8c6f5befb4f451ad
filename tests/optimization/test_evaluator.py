"""What a design may not trade for less delay."""

import pytest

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
