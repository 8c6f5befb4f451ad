"""The fluid model's forecast, against theory and SUMO."""

import json
from dataclasses import replace

import pytest
from scipy.stats import spearmanr

import sumo_bandsync
from sumo_bandsync.evaluation.forecast import Forecaster
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support import bandsync
from tests.support.runs import configured
from tests.support.streets import program, street, two_phases

SIGNALS = ("S0", "S1", "S2")


def forecast(scenario):
    return Forecaster(scenario)()


def entry(built):
    return forecast(sumo_bandsync.load(built.config)).movements[tuple(built.outbound[:2])]


def test_v_over_c_is_one_where_sumo_passes_no_more(tmp_path):
    built = replace(street(tmp_path, (0, 900), flows=(1500, 0, 0)), end=1800)
    arrived = sum(trip.arrived for trip in simulate(sumo_bandsync.load(built.config).inputs, Job(1)).trips)
    # The first vehicles need about two minutes to arrive.
    capacity = arrived * 3600 / (1800 - 120)
    assert entry(built).saturation == pytest.approx(1500 / capacity, rel=0.1)


def test_delay_at_a_lone_signal_grows_with_the_red_as_websters_does(tmp_path):
    built, delays, webster = street(tmp_path, (0, 900), flows=(200, 0, 0)), [], []
    for side in (24, 64):
        own = entry(built.adding(program("S0", two_phases(40, side))))
        cycle, red = side + 46, side + 6
        delays.append(own.delay)
        webster.append(red**2 / (2 * cycle * (1 - 200 / 1800)))
    # Beside Webster's wait, the model counts braking and pulling away.
    assert all(wait < delay < wait + 6 for wait, delay in zip(webster, delays, strict=True))
    assert delays[1] - delays[0] == pytest.approx(webster[1] - webster[0], rel=0.15)


def test_offsets_are_ranked_as_sumo_ranks_them(tmp_path):
    built, forecasts, runs = replace(street(tmp_path, (0, 300), flows=(600, 200, 100)), end=900), [], []
    for offset in range(0, 90, 10):
        shifted = built.adding(f'<tlLogic id="S1" programID="0" offset="{offset}"/>')
        scenario = sumo_bandsync.load(shifted.config)
        forecasts.append(forecast(scenario).delay)
        runs.append(simulate(scenario.inputs, Job(1)).delay)
    assert spearmanr(forecasts, runs).statistic > 0.8
    assert forecasts == pytest.approx(runs, rel=0.25)


def test_solve_forecasts_where_there_is_demand_and_only_there(tmp_path):
    built = street(tmp_path)
    found = json.loads(bandsync("solve", "-c", built.config, "--json").stdout)["forecast"]
    assert found["plan"]["delay"] < found["given"]["delay"] and 0.4 < found["plan"]["saturation"] < 0.9
    assert "Rough forecast, not simulated" in bandsync("solve", "-c", built.config).stdout
    assert sumo_bandsync.solve(built.net).forecast is None


def test_a_worse_plan_is_announced_first_and_fails_its_confirmation(tmp_path):
    built = replace(street(tmp_path), end=600).adding(
        *(program(each, two_phases(20, 14)) for each in SIGNALS)
    )
    done = bandsync("solve", "-c", built.config, "--cycle", 200, "--confirm", "-o", tmp_path / "plan.add.xml")
    first = done.stdout.splitlines()[0]
    assert "forecast to be worse" in first and "--auto" in first
    assert done.returncode == 1 and "SUMO's verdict: worse" in done.stdout + done.stderr


def test_signals_that_are_all_off_have_no_forecast(tmp_path):
    off = configured(street(tmp_path), {"tls.all-off": "true"})
    assert not forecast(sumo_bandsync.load(off)).movements


def test_every_command_gives_one_v_over_c(tmp_path):
    scenario = sumo_bandsync.load(replace(street(tmp_path, flows=(700, 400, 250)), end=900).config)
    solved = sumo_bandsync.solve(scenario, cycle=50).forecast
    (point,) = sumo_bandsync.whatif(scenario, "cycle", span=(50, 50)).points
    designed = sumo_bandsync.solve(scenario, auto=True, offsets_only=True).forecast
    assert point.saturation == pytest.approx(solved.plan.saturation)
    assert designed.given.saturation == pytest.approx(solved.given.saturation)
    assert solved.plan.saturation != pytest.approx(solved.given.saturation, abs=0.01)
