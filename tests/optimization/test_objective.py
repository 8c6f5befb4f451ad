from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.optimization.refine import search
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
        built.config, budget=30, retime=True, demand=(0.8, 1.2), improved=gains.append
    )
    assert result.status == "confirmed" and result.runs <= 30 and 0 < gains[-1] < 1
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


def test_a_search_that_stops_improving_ends_before_its_budget(tmp_path, monkeypatch):
    built = replace(street(tmp_path, (0,), flows=(0, 0, 0)), end=120)
    write(built.routes, '<routes><flow id="f" from="S0n_S0" to="S0_S0s" end="60" period="20"/></routes>')
    monkeypatch.setattr(search, "PATIENCE", 4)
    result = sumo_bandsync.optimize(built.config, retime=True, budget=80, batch=2)
    assert result.status == "confirmed" and result.runs < 45
