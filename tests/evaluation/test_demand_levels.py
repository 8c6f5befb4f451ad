"""Comparing over a range of demand."""

import json
from statistics import fmean

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.evaluation.comparison import demand_levels, run_plans
from sumo_bandsync.evaluation.measures import outcomes
from tests.support import bandsync, write
from tests.support.runs import configured


def test_each_level_of_demand_is_run_reported_and_checked(built, starving):
    write(built.routes, '<routes><flow id="f" from="S0n_S0" to="S0_S0s" end="300" number="20"/></routes>')
    config = configured(built, {"scale": 2})
    options = ["compare", "-c", config, starving, "--seeds", "1-2", "--demand", "0.5:1.5"]
    done = bandsync(*options, "--min-gain", 0, "--json")
    found = json.loads(done.stdout)
    (plan,) = found["plans"]
    assert [(level["demand"], level["vehicles"]) for level in plan["levels"]] == [
        (0.5, 20),
        (1, 40),
        (1.5, 60),
    ]
    assert plan["delay"] == pytest.approx(fmean(level["delay"] for level in plan["levels"]))
    assert len(plan["delay_by_seed"]) == 2 and len(found["checks"]) == 3 and done.returncode == 1
    assert "at 1.5 times the demand:" in bandsync(*options, "--seeds", 1).stdout


def test_departures_shift_with_the_seed_and_not_with_the_plan(built, starving):
    write(built.routes, '<routes><flow id="f" from="S0n_S0" to="S0_S0s" end="300" number="20"/></routes>')
    given = sumo_bandsync.load(built.config)
    baseline, plans = run_plans(given, [("text", [starving.read_bytes()])], [1, 2], levels=[1.0])
    first, second, planned = ({t.id: round(t.due) for t in run.trips} for run in (*baseline, plans[0][1][0]))
    assert first == planned != second
    assert outcomes(given, None, baseline, plans)[1][0].delay_change.mean > 0


@pytest.mark.parametrize("demand", [(1.2, 0.8), (0, 1), (1, float("inf")), (1, float("nan")), 1.2, "0.8:1.2"])
def test_a_range_of_demand_that_cannot_be_run_is_refused(demand):
    with pytest.raises(InputError, match="`demand`"):
        demand_levels(demand)
