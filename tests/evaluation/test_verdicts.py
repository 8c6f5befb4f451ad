"""A verdict counts everyone once, whatever the configuration says."""

import json
from dataclasses import replace
from pathlib import Path
from statistics import fmean
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.evaluation.comparison import checked_weights, demand_levels, run_plans
from sumo_bandsync.evaluation.measures import outcomes
from sumo_bandsync.sumo.run import Job, LostRunError, simulate
from tests.support import GRID, bandsync, tool, write
from tests.support.streets import phase, program, street, two_phases


@pytest.fixture
def built(tmp_path):
    return replace(street(tmp_path, (0, 300), flows=(500, 500, 300)), end=400)


@pytest.fixture
def starving(built):
    """A plan that gives the side streets 2 s in 200."""
    programs = "".join(program(signal, two_phases(192, 2)) for signal in ("S0", "S1"))
    return write(built.folder / "starving.xml", f"<additional>{programs}</additional>")


def configured(built, options):
    own = "".join(f'<{name} value="{value}"/>' for name, value in options.items())
    text = built.config.read_text().replace("</configuration>", f"{own}</configuration>")
    return write(built.folder / "own.sumocfg", text)


def run_of(config, job=None):
    return simulate(sumo_bandsync.load(config).inputs, job or Job(1))


def plain(config, *options):
    """The trips and totals of the plain binary on seed 1."""
    path, totals = config.with_name("plain.xml"), config.with_name("totals.xml")
    every = ["--tripinfo-output.write-unfinished", "--tripinfo-output.write-undeparted"]
    tool(
        "sumo", "-c", config, "--seed", 1, "--tripinfo", path, "--statistic-output", totals, *every, *options
    )
    return ElementTree.parse(path), {row.tag: row.attrib for row in ElementTree.parse(totals).getroot()}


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


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """A street with walkers, cyclists, buses and trams across it, and a plan that holds them all up."""
    folder = tmp_path_factory.mktemp("mixed")
    built = street(folder, (0, 300), "--sidewalks.guess", "--crossings.guess")
    flows = "".join(
        f'<vType id="{kind}" vClass="{kind}"/><flow id="{kind}" type="{kind}" from="S{n}n_S{n}" '
        f'to="S{n}_S{n}s" end="400" period="45"/>'
        for kind, n in (("bicycle", 0), ("coach", 0), ("tram", 1))
    )
    write(
        built.routes,
        f'<routes>{flows}<flow id="car" from="W_S0" to="S1_E" end="400" period="10"/><personFlow id="p" '
        'begin="0" end="600" period="20"><walk from="S0n_S0" to="S0_S0s"/></personFlow></routes>',
    )
    programs = "".join(
        program(
            logic.get("id"),
            [phase(250 if "G" in row.get("state")[4] else 9, row.get("state")) for row in logic],
        )
        for logic in ElementTree.parse(built.net).iter("tlLogic")
    )
    return replace(built, end=400), write(folder / "plan.xml", f"<additional>{programs}</additional>")


def test_each_mode_has_its_row_and_harm_to_it_is_named(mixed):
    built, plan = mixed
    result = sumo_bandsync.compare(built.config, plan, seeds=[1, 2, 3])
    assert [result.baseline.groups[group].vehicles for group in ("cyclists", "buses", "trams")] == [9, 9, 9]
    for group in ("cyclists", "buses", "trams", "pedestrians"):
        assert any(f"clearly harms {group}" in warning for warning in result.warnings)


def test_weights_count_each_mode_as_often_as_they_say(mixed):
    config = mixed[0].config
    run, trips = run_of(config), plain(config)[0]
    walks = [float(walk.get("waitingTime")) for walk in trips.iter("walk") if float(walk.get("depart")) >= 0]
    delays = [
        float(trip.get("timeLoss")) + float(trip.get("departDelay"))
        for trip in trips.iter("tripinfo")
        for _ in range({"tram": 3, "bicycle": 0}.get(trip.get("vType"), 1))
    ]
    assert sum(walks) > 0
    assert run.weighted_delay({}) == run.delay
    weights = checked_weights({"tram": 3, "bicycle": 0, "pedestrian": 2})
    assert run.weighted_delay(weights) == pytest.approx(fmean(delays + 2 * walks))
    with pytest.raises(InputError, match="Did you mean 'bicycle'"):
        checked_weights({"bicycles": 2})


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


def test_a_run_is_stopped_only_once_it_is_lost(built, starving):
    job = Job(1, (starving,))
    whole = run_of(built.config, job)
    total = whole.delay * len(whole.trips)
    assert run_of(built.config, replace(job, most_delay=total)) == whole
    with pytest.raises(LostRunError, match=r"By [12]\d\d s"):
        run_of(built.config, replace(job, most_delay=total / 8))


def test_a_result_stands_for_its_plan(built):
    solution, path = built.solve()
    from_result, from_file = sumo_bandsync.compare(built.config, solution, path, seeds=[1]).plans
    assert from_result.groups == from_file.groups and from_result.delay_change.mean != 0


def test_compare_and_view_take_the_corridor_and_speed_from_the_plan(tmp_path):
    grid = sumo_bandsync.load(GRID, end=60)
    slow, fast = (sumo_bandsync.solve(grid, street="Avenue B", speed=speed) for speed in (9, 13))
    path = slow.write(tmp_path / "plan.xml")
    result = sumo_bandsync.compare(grid, path, fast, seeds=[1])
    for shown, solution in zip(result.corridors, (slow, fast), strict=True):
        assert shown.signals == solution.corridors[0].signals
        assert shown.outbound == pytest.approx(solution.corridors[0].outbound)
    assert sum(movement.volume for movement in result.baseline.movements.values()) > 0
    (named,) = sumo_bandsync.compare(grid, path, seeds=[1], corridor=1, speed=11).corridors
    assert named.signals != slow.corridors[0].signals and named.speeds[0][0] == pytest.approx(11)

    def framing(**options):
        sumo_bandsync.view(grid, path, write=tmp_path / "wave.sumocfg", **options)
        return (tmp_path / "wave.view.xml").read_text()

    assert framing() == framing(street="Avenue B") != framing(corridor=1)


@pytest.mark.parametrize("name", ["Austin, Texas", "100%20 Straße"])
def test_the_working_folder_may_have_any_name(tmp_path, monkeypatch, name):
    (tmp_path / name).mkdir()
    monkeypatch.chdir(tmp_path / name)
    config = replace(street(Path(), (0, 300)), end=60).config
    assert len(run_of(config).trips) == len(list(plain(config)[0].iter("tripinfo")))
