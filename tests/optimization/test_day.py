"""Plans by time of day: the choice of periods, and `schedule` and `all_periods` from end to end."""

import json
import random
from dataclasses import replace
from itertools import groupby, pairwise, product

import numpy as np
import pytest

import sumo_bandsync
from sumo_bandsync.optimization.constraints import Constraints
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.schedule.day import Day, Part
from sumo_bandsync.optimization.design.schedule.periods import CHANGE_TIME, QUARTER, best_timetable
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.plan import TimingPlan
from tests.support import bandsync
from tests.support.days import cut_short, lights_under_traffic, with_day
from tests.support.streets import program, street, two_phases

HOUR = 3600
MAIN_PEAK, SIDE_PEAK, NIGHT = (HOUR, 750, 300, 60), (HOUR, 80, 80, 600), (HOUR, 30, 30, 15)


def day(folder, *periods, kind="static"):
    return with_day(street(folder, (0, 300), "--tls.default-type", kind), *periods)


def times(result):
    return [(period.begin, period.plan) for period in result.schedule]


@pytest.mark.parametrize("seed", range(3))
def test_the_timetable_is_the_best_with_periods_of_an_hour_or_more(seed):
    draw = random.Random(seed)
    delays = np.array([[draw.uniform(50, 150) for _ in range(13)] for _ in range(2)])

    def total(plans):
        changes = [slot for slot in range(12) if plans[slot] != plans[slot + 1]]
        rates = delays.min(axis=0).clip(delays.min(axis=0).mean())
        return delays[plans, range(13)].sum() + CHANGE_TIME / QUARTER * rates[changes].sum()

    every = map(list, product((0, 1), repeat=13))
    allowed = (plans for plans in every if all(len(list(run)) >= 4 for _, run in groupby(plans)))
    chosen = [plan for first, end, plan in best_timetable(delays, 2) for _ in range(first, end)]
    assert chosen == min(allowed, key=total)


def test_a_plan_serves_each_period_that_it_suits_and_sumo_confirms_the_gain(tmp_path):
    built = day(tmp_path, MAIN_PEAK, SIDE_PEAK, MAIN_PEAK)
    solution, plan = built.solve(schedule="auto")
    assert times(solution) == [(0, 1), (HOUR, 2), (2 * HOUR, 1)]
    assert not cut_short(built, lights_under_traffic(built, plan, options=["--scale", 0])[0], yellow=3)

    read_back = sumo_bandsync.bands(built.config, plan)
    assert [bands.time for bands in read_back.corridors] == [0, HOUR]
    assert [bands.bands for bands in read_back.corridors] == [bands.bands for bands in solution.corridors]

    single = sumo_bandsync.solve(built.config, auto=True)
    by_day, all_day = sumo_bandsync.compare(built.config, plan, single, seeds=[1]).plans
    assert by_day.delay < 0.9 * all_day.delay
    for outcome in (by_day, all_day):
        assert [period.begin for period in outcome.periods] == [0, HOUR, 2 * HOUR]
        lost = sum(period.scores.vehicles * period.scores.values["delay"] for period in outcome.periods)
        assert lost == pytest.approx(outcome.groups["all"].vehicles * outcome.delay)


def test_a_tide_gets_a_plan_for_each_direction(tmp_path):
    tide = [(HOUR, 700, 100, 200), (HOUR, 100, 700, 200)]
    solution = sumo_bandsync.solve(
        with_day(street(tmp_path, (0, 210, 420)), *tide).config, schedule=2, cycle=60
    )
    morning, evening = solution.corridors
    assert (morning.outbound - morning.inbound) * (evening.outbound - evening.inbound) < 0


def test_one_plan_is_enough_for_steady_demand(tmp_path):
    solution = sumo_bandsync.solve(day(tmp_path, MAIN_PEAK, MAIN_PEAK).config, schedule="auto")
    assert "<WAUT" not in solution.xml
    assert any("One plan is enough" in warning for warning in solution.warnings)


@pytest.mark.parametrize("kind", ["NEMA", "delay_based"])
def test_a_signal_that_no_transition_reaches_runs_free_all_day_or_never(tmp_path, kind):
    scenario = sumo_bandsync.load(day(tmp_path, NIGHT, MAIN_PEAK, kind=kind).config)
    whole_day = Day(
        scenario, None, lambda sample: Decisions(sample, (), Constraints(signals=["S0"], retime=True)), 60
    )
    whole_day.parts = [Part([span], scenario.between(*span)) for span in ((0, HOUR), (HOUR, 2 * HOUR))]
    free, timed = TimingPlan(), TimingPlan.of([scenario.phasing(scenario.controller("S0")).on_cycle(90)])
    for designs, mode in (([free, timed], Mode.COORDINATED), ([timed, free], Mode.FREE)):
        assert [period.signals["S0"].mode for period in whole_day.plan(designs).periods] == [mode, mode]


def test_coordinated_actuated_signals_may_run_free_at_night(tmp_path):
    built = day(tmp_path, NIGHT, MAIN_PEAK, kind="actuated")
    coordinated = built.solve(cycle=120)[1].rename(tmp_path / "coordinated.add.xml")
    solution = sumo_bandsync.solve(
        replace(built, additional=(coordinated,)).config, schedule=2, cycle=(60, 120)
    )
    modes = [{timing.mode for timing in period.signals.values()} for period in solution.plan.periods]
    assert modes == [{Mode.FREE}, {Mode.COORDINATED}]


@pytest.fixture
def scheduled(tmp_path):
    """Two half hours, whose programs favour the street that is empty."""
    built = day(tmp_path, (1800, *MAIN_PEAK[1:]), (1800, *SIDE_PEAK[1:]))
    programs = [
        program(signal, two_phases(*greens), name)
        for signal in ("S0", "S1")
        for name, greens in (("early", (35, 49)), ("late", (54, 30)))
    ]
    waut = '<WAUT id="day" refTime="0" startProg="early"><wautSwitch time="1800" to="late"/></WAUT>'
    joins = [f'<wautJunction wautID="day" junctionID="{signal}"/>' for signal in ("S0", "S1")]
    return built.adding(*programs, waut, *joins)


def test_all_periods_retimes_each_period_of_a_given_schedule(scheduled):
    solution, plan = scheduled.solve(auto=True, all_periods=True)
    assert times(solution) == [(0, 1), (1800, 2)]
    early, late = ([green for _, green in period.signals["S0"].splits] for period in solution.plan.periods)
    assert early[0] > early[2]
    assert late[0] < late[2]
    changes, _ = lights_under_traffic(scheduled, plan, options=["--scale", 0])
    assert not cut_short(scheduled, changes, yellow=3)
    shown = [end - start for (start, _), (end, _) in pairwise(changes["S0"]) if start >= 1800]
    assert sorted(shown[:4]) == sorted(late)
    assert not sumo_bandsync.bands(scheduled.config, plan).warnings


def test_optimize_searches_each_period_and_confirms_the_whole(scheduled):
    result = sumo_bandsync.optimize(scheduled.config, all_periods=True, retime=True, budget=24)
    assert (result.status, times(result)) == ("confirmed", [(0, 1), (1800, 2)])
    assert 8 < result.runs <= 24
    assert [period.scores.changes["delay"].mean < 0 for period in result.confirmation.plans[0].periods] == [
        True
    ] * 2


def test_the_command_shows_the_schedule_and_its_periods(tmp_path):
    built = day(tmp_path, NIGHT, SIDE_PEAK)
    words = [
        "--schedule",
        "auto",
        "--budget",
        8,
        "-o",
        tmp_path / "day.add.xml",
        "--report",
        tmp_path / "day.html",
    ]
    done = bandsync("optimize", built.config, *words)
    assert done.stdout.count("01:00-02:00") == 2
    assert "01:00-02:00" in (tmp_path / "day.html").read_text(encoding="utf-8")
    compared = bandsync("compare", built.config, tmp_path / "day.add.xml", "--seeds", 1, "--json")
    assert [period["end"] for period in json.loads(compared.stdout)["plans"][0]["periods"]] == [
        HOUR,
        2 * HOUR,
    ]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"schedule": 0}, "number of plans"),
        ({"schedule": "many"}, "number of plans"),
        ({"schedule": 3}, "at least an hour"),
        ({"schedule": 2, "all_periods": True}, "conflict"),
    ],
)
def test_a_schedule_that_cannot_be_had_is_refused(tmp_path, options, message):
    config = day(tmp_path, NIGHT, NIGHT).config
    for verb in (sumo_bandsync.solve, sumo_bandsync.optimize):
        with pytest.raises(sumo_bandsync.InputError, match=message):
            verb(config, **options)


def test_a_signal_that_the_scenario_switches_off_stays_off_then(tmp_path):
    built = day(tmp_path, (900, *NIGHT[1:]), (900, *SIDE_PEAK[1:]))
    waut = '<WAUT id="day" refTime="0" startProg="off"><wautSwitch time="900" to="0"/></WAUT>'
    built = built.adding(waut, '<wautJunction wautID="day" junctionID="S0"/>')
    solution, plan = built.solve(auto=True, all_periods=True)
    _, programs = lights_under_traffic(built, plan, options=["--scale", 0])
    assert {name for time, name in programs["S0"].items() if time < 900} == {"off"}
    assert all(name.startswith("bandsync") for time, name in programs["S0"].items() if time >= 900)
    assert any("comes at once" in warning for warning in solution.warnings)
