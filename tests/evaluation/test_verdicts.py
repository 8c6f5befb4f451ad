"""A verdict counts everyone once, whatever the configuration says."""

from dataclasses import replace
from pathlib import Path
from statistics import fmean
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.sumo.runs.run import Job, LostRunError, simulate
from tests.support import tool, write
from tests.support.runs import configured, plain, run_of
from tests.support.streets import program, street, two_phases


@pytest.mark.parametrize(
    ("kept", "option", "value"),
    [
        ({}, "max-depart-delay", "10"),
        ({"time-to-teleport": 100}, "time-to-teleport.remove", "true"),
        ({"time-to-teleport": 100}, "max-num-teleports", "1"),
        ({"collision.mingap-factor": 1.5}, "collision.action", "remove"),
    ],
)
def test_an_option_that_drops_vehicles_is_left_out_and_named(built, starving, kept, option, value):
    expected, _ = plain(configured(built, kept), "-a", starving)
    delays = [
        float(trip.get("timeLoss")) + float(trip.get("departDelay")) for trip in expected.iter("tripinfo")
    ]
    config = configured(built, kept | {option: value})
    result = sumo_bandsync.compare(config, starving, seeds=[1])
    assert result.plans[0].delay == pytest.approx(fmean(delays))
    assert result.plans[0].groups["all"].vehicles == result.baseline.groups["all"].vehicles == len(delays)
    assert result.plans[0].lost == 0
    assert any(f"<{option}>" in warning for warning in result.warnings)


def test_vehicles_held_back_by_a_cap_count_with_their_wait(built, starving):
    config = configured(built, {"max-num-vehicles": 20})
    totals = plain(config, "-a", starving)[1]["vehicles"]
    run = run_of(config, Job(1, (starving,)))
    assert sum(trip.depart < 0 for trip in run.trips) >= int(totals["waiting"]) > 50
    assert {trip.id for trip in run.trips} == {trip.id for trip in run_of(built.config).trips}


@pytest.mark.parametrize("edge", ["S0n_S0", "S0_S1"])
def test_a_plan_gains_nothing_by_vehicles_that_sumo_discards_or_removes(built, edge):
    plan = write(built.folder / "lossy.xml", f'<add><vaporizer id="{edge}" begin="0" end="400"/></add>')
    result = sumo_bandsync.compare(built.config, plan, seeds=[1, 2], min_gain=0)
    (outcome,) = result.plans
    assert outcome.groups["all"].vehicles == result.baseline.groups["all"].vehicles
    assert outcome.lost > 20 and outcome.delay > result.baseline.delay and not result.passed
    assert any("discards or removes" in warning for warning in result.warnings)


def test_a_gain_that_rests_on_teleports_is_not_one(built, starving):
    street(built.folder, (0, 300), flows=(500, 500, 60))
    hurried = built.adding(*(program(signal, two_phases(5, 5), "hurried") for signal in ("S0", "S1")))
    result = sumo_bandsync.compare(
        configured(hurried, {"time-to-teleport": 12}), starving, seeds=[1, 2, 3], min_gain=0
    )
    (outcome,) = result.plans
    assert outcome.delay_change.high < 0 and outcome.verdict == "no clear difference"
    assert any("<time-to-teleport>" in warning for warning in result.warnings)
    assert not result.passed and "teleports" in result.checks[0].message


def test_teleports_are_placed(built, starving):
    config = configured(built, {"time-to-teleport": 100, "language": "de", "aggregate-warnings": 1})
    run = run_of(config, Job(1, (starving,)))
    assert set(run.teleports_at) == {"S0n_S0", "S0s_S0", "S1n_S1", "S1s_S1"}
    assert sum(run.teleports_at.values()) == int(plain(config, "-a", starving)[1]["teleports"]["total"])
    assert run.unmeasured == run.discarded == 0


def test_a_car_whose_driver_has_not_come_was_never_due(built):
    cars = "".join(
        f'<vehicle id="v{time}" depart="triggered" departPos="0" route="r"/><person id="p{time}" '
        f'depart="{time}" departPos="0"><ride from="W_S0" to="S1_E" lines="v{time}"/></person>'
        for time in (25200, 25300, 25650, 25700)
    )
    write(built.routes, f'<routes><route id="r" edges="W_S0 S0_S1 S1_E"/>{cars}</routes>')
    run = run_of(replace(built, begin=25200).config)
    assert {trip.id for trip in run.trips} == {"v25200", "v25300"}
    assert run.delay < 100 and not run.walks


def test_a_run_without_an_end_does_not_wait_for_ever_for_a_driver(built):
    write(
        built.routes,
        '<routes><route id="r" edges="W_S0 S0_S1"/><vehicle id="idle" depart="triggered" route="r"/>'
        '<vehicle id="car" depart="0" route="r"/></routes>',
    )
    run = simulate(sumo_bandsync.load(net=built.net, routes=built.routes).inputs, Job(1))
    assert [trip.id for trip in run.trips] == ["car"]


def test_vehicles_without_a_trip_report_fail_the_checks(built, starving):
    hidden = '<vType id="DEFAULT_VEHTYPE"><param key="has.tripinfo.device" value="false"/></vType>'
    seen = '<vType id="seen"/><trip id="t" type="seen" depart="0" from="W_S0" to="S1_E"/>'
    result = sumo_bandsync.compare(
        built.adding(hidden, seen).config, starving, seeds=[1], max_stops_increase=99
    )
    assert result.baseline.unmeasured > 100
    assert not result.passed and "no trip" in result.checks[0].message


@pytest.mark.parametrize(
    "options",
    [
        {"mesosim": "true"},
        {"mesosim": "true", "meso-junction-control": "true", "meso-junction-control.limited": "true"},
        {"tls.all-off": "true"},
    ],
)
def test_where_signals_do_not_act_no_check_passes(built, starving, options):
    result = sumo_bandsync.compare(configured(built, options), starving, seeds=[1], max_stops_increase=500)
    option = f"<{list(options)[-1]}>"
    assert any(option in warning for warning in result.warnings)
    assert not result.passed and option in result.checks[0].message


@pytest.mark.parametrize("option", ["ignore.additionalelements", "ignore.routeelements"])
def test_an_option_that_makes_sumo_skip_the_plan_or_the_traffic_is_named(built, option):
    solution = sumo_bandsync.solve(configured(built, {option: "true"}))
    assert any(f"<{option}>" in warning for warning in solution.warnings)


def test_mesoscopic_runs_count_the_delay_of_vehicles_that_are_still_queued(built, starving):
    config = configured(built, {"mesosim": "true", "meso-junction-control": "true"})
    result, microscopic = (sumo_bandsync.compare(own, starving, seeds=[1]) for own in (config, built.config))
    delay, expected = (own.plans[0].groups["side_streets"].values["delay"] for own in (result, microscopic))
    assert delay == pytest.approx(expected, rel=0.15)
    assert not result.warnings


def test_a_saved_state_undoes_a_plan_only_if_it_holds_the_signals(built, starving):
    state = built.folder / "state.xml"
    tool("sumo", "-c", built.config, "-e", 101, "--save-state.times", 100, "--save-state.files", state)
    config = configured(replace(built, begin=100), {"load-state": "state.xml"})
    assert "<load-state>" in sumo_bandsync.load(config).inputs.warnings[0]
    tree = ElementTree.parse(state)
    for logic in tree.findall("tlLogic"):
        tree.getroot().remove(logic)
    tree.write(state)
    result = sumo_bandsync.compare(config, starving, seeds=[1], max_side_harm=1e4)
    assert result.passed and result.plans[0].delay > 1.5 * result.baseline.delay
    with pytest.raises(InputError, match="also an input"):
        sumo_bandsync.view(config, starving, write=state)


def test_side_harm_cannot_be_checked_without_a_corridor(tmp_path):
    built = replace(street(tmp_path, (0,)), end=100)
    plan = write(tmp_path / "plan.xml", f"<additional>{program('S0', two_phases(50, 30))}</additional>")
    (check,) = sumo_bandsync.compare(built.config, plan, seeds=[1], max_side_harm=5).checks
    assert not check.passed and "no corridor" in check.message


def test_output_options_change_no_figure_and_no_file(built):
    job = Job(1, routes=True, emissions=True)
    expected = run_of(built.config, job)
    options = {
        "H": "true",
        "emissions.volumetric-fuel": "true",
        "device.emissions.begin": "300",
        "device.tripinfo.deterministic": "true",
        "device.tripinfo.probability": "0.5",
        "vehroutes.dua": "true",
        "abs-rand": "true",
        "save-state.period": "100",
        "save-state.period.keep": "1",
        "C": "kept.xml",
        "log-file": "kept.xml",
        "personinfo": "missing/people.xml",
        "device.ssm.probability": "1",
        "device.rerouting.output": "kept.xml",
    }
    config = configured(built, options)
    for name in ("kept.xml", "state_100.00.xml.gz", "state_200.00.xml.gz"):
        write(built.folder / name, "the user's own")
    files = {path: path.read_bytes() for path in built.folder.iterdir()}
    assert run_of(config, job) == expected
    assert {path: path.read_bytes() for path in built.folder.iterdir()} == files


def test_a_group_keeps_its_vehicles_when_a_plan_reroutes_them(built):
    turn = (
        '<add><rerouter id="r" edges="W_S0"><interval begin="0" end="400">'
        '<destProbReroute id="W_S0"/></interval></rerouter></add>'
    )
    result = sumo_bandsync.compare(built.config, write(built.folder / "turn.xml", turn), seeds=[1])
    before, after = (
        {name: own.vehicles for name, own in each.groups.items()} for each in (result.baseline, *result.plans)
    )
    assert result.plans[0].groups["outbound"].changes["travel_time"].mean < -20
    assert before == after


def test_a_run_is_stopped_only_once_it_is_lost(built, starving):
    job = Job(1, (starving,))
    whole = run_of(built.config, job)
    total = whole.delay * len(whole.trips)
    assert run_of(built.config, replace(job, most_delay=total)) == whole
    with pytest.raises(LostRunError, match=r"By [12]\d\d s"):
        run_of(built.config, replace(job, most_delay=total / 8))


@pytest.mark.parametrize("name", ["Austin, Texas", "100%20 Straße"])
def test_the_working_folder_may_have_any_name(tmp_path, monkeypatch, name):
    (tmp_path / name).mkdir()
    monkeypatch.chdir(tmp_path / name)
    config = replace(street(Path(), (0, 300)), end=60).config
    assert len(run_of(config).trips) == len(list(plain(config)[0].iter("tripinfo")))
