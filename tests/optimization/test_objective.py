from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.optimization.acceptance import Findings
from sumo_bandsync.optimization.search.finals import Finals
from sumo_bandsync.optimization.search.least_delay import least_delay
from sumo_bandsync.optimization.search.objective import Objective
from sumo_bandsync.optimization.search.parameters import Limits, Running, SearchParameters
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.optimization.search.trials import ROUTED, Trials
from sumo_bandsync.sumo.runs.pool import run_pool
from tests.support import write
from tests.support.streets import street


def test_a_weight_on_buses_buys_them_green(tmp_path):
    built = replace(street(tmp_path, (0,), flows=(700, 700, 0)), end=700)
    buses = '<vType id="b" vClass="bus"/><flow id="b" type="b" from="S0n_S0" to="S0_S0s" probability="0.03"/>'
    write(built.routes, built.routes.read_text().replace("</routes>", f"{buses}</routes>"))
    plain, weighted = (
        sumo_bandsync.optimize(built.config, budget=10, cycle=90, weight=weight, keep_unconfirmed=True)
        for weight in (None, {"bus": 60})
    )
    before, after = (each.confirmation.plans[0].groups["buses"].values["delay"] for each in (plain, weighted))
    assert "a bus weighing 60" in weighted.summary and after < 0.6 * before


def test_a_weight_on_pedestrians_shortens_their_wait(tmp_path):
    built = replace(
        street(tmp_path, (0,), "--sidewalks.guess", "--crossings.guess", flows=(700, 700, 30)), end=600
    )
    people = (
        '<personFlow id="p" begin="0" end="600" period="7"><walk from="S0n_S0" to="S0_S0s"/></personFlow>'
    )
    write(built.routes, built.routes.read_text().replace("</routes>", f"{people}</routes>"))
    plain, weighted = (
        sumo_bandsync.optimize(built.config, budget=10, retime=True, weight=weight, keep_unconfirmed=True)
        .confirmation.plans[0]
        .groups["pedestrians"]
        .values["delay"]
        for weight in (None, {"pedestrian": 20})
    )
    assert weighted < 0.7 * plain


def test_a_range_of_demand_is_searched_and_confirmed_at_each_level(tmp_path):
    built, gains = replace(street(tmp_path, (0, 400), flows=(500, 400, 80)), end=400), []
    result = sumo_bandsync.optimize(
        built.config, budget=36, retime=True, demand=(0.8, 1.2), improved=gains.append
    )
    assert result.status == "confirmed" and result.runs <= 36 and 0 < gains[-1] < 1
    assert [level.demand for level in result.confirmation.plans[0].levels] == [0.8, 1.0, 1.2]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"weight": {"lorry": 2}}, "no class 'lorry'"),
        ({"demand": (0.8, 1.2), "budget": 20}, "at least 24"),
        ({"batch": 0}, "`batch` is 0"),
    ],
)
def test_bad_options_are_refused_before_the_scenario_is_read(options, message):
    with pytest.raises(InputError, match=message):
        sumo_bandsync.optimize("missing.sumocfg", **options)


def test_a_search_that_stops_improving_ends_before_its_budget(tmp_path):
    built = replace(street(tmp_path, (0,), flows=(0, 0, 0)), end=120)
    write(built.routes, '<routes><flow id="f" from="S0n_S0" to="S0_S0s" end="60" period="20"/></routes>')
    parameters = SearchParameters(budget=400, batch=2, patience=4, effort=2)
    found = least_delay(
        sumo_bandsync.load(built.config), None, Limits(retime=True), parameters, Running(), only_main=False
    )
    assert found.status == "confirmed" and found.trials.runs < 100


def test_a_winner_that_teleports_is_repaired_at_that_signal_and_a_lost_run_is_stopped(tmp_path):
    built = replace(street(tmp_path, (0, 300), "--tls.cycle.time", 60, flows=(700, 700, 120)), end=500)
    patience = built.config.read_text().replace("<begin", '<time-to-teleport value="60"/><begin')
    scenario = sumo_bandsync.load(write(tmp_path / "impatient.sumocfg", patience))
    space = Space(scenario, [], Freedom(signals=scenario.working_signals, retime=True))
    winner, parameters, findings = space.given.copy(), SearchParameters(budget=24), Findings()
    winner.durations[:, :4] = [[30, 3, 10, 3], [130, 3, 10, 3]]
    with run_pool(scenario) as pool:
        trials = Trials(space, pool, parameters, Running())
        given = trials.run([(space.given, 1)], ROUTED)
        assert trials.run([(winner, 1)], ROUTED, [100.0]) == [()] and (trials.stopped, trials.crashes) == (
            1,
            [],
        )
        objective = Objective(space, space.links([driven(given[0][0])]), parameters, given)
        Finals(trials, objective, findings, list).confirm([winner], [])
    assert findings.refused == 1 and findings.best.cycles.tolist() == [46, 60]
    assert not any(run.teleports for trial in findings.planned for run in trial)
