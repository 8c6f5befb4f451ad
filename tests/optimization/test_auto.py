"""`solve --auto`, held to what SUMO shows."""

import json
from dataclasses import replace
from itertools import pairwise

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from tests.support import ARTERIAL, GRID, bandsync, write
from tests.support.oracle import band_in, run_lengths, shown_states, stop_lines, switches
from tests.support.streets import MAIN, phase, program, street, two_phases

SIGNALS = ("S0", "S1", "S2")
MAIN_LINK, SIDE_LINK = 4, 1


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return replace(street(tmp_path_factory.mktemp("street"), flows=(600, 500, 120)), end=700)


@pytest.fixture(scope="module")
def designed(built):
    return sumo_bandsync.solve(built.config, auto=True)


def cycles_shown(states):
    starts = [at for at in switches([state[SIDE_LINK] for state in states]) if states[at][SIDE_LINK] == "G"]
    return {later - earlier for earlier, later in pairwise(starts)}


def bands_shown(built, plan, section):
    """At the speeds that the design chose."""
    shown, ways = (
        shown_states(built.config, [plan]),
        zip((built.outbound, built.inbound), section.speeds, strict=True),
    )
    return tuple(band_in(shown, stop_lines(built.net, way, speeds=own), section.cycle) for way, own in ways)


def test_sumo_confirms_a_gain_beyond_the_widest_bands(built):
    confirmed, plan = built.solve(auto=True, confirm=True)
    (outcome,) = confirmed.confirmation.plans
    (plain,) = sumo_bandsync.compare(built.config, sumo_bandsync.solve(built.config), seeds=[1, 2]).plans
    assert outcome.verdict == "better" and confirmed.passed and outcome.delay < 0.85 * plain.delay
    assert confirmed.forecast.plan.delay == pytest.approx(outcome.delay, rel=0.25)
    (group,), (section,) = confirmed.groups, confirmed.corridors
    assert group.signals == SIGNALS and 40 <= group.cycle <= 150
    shown = bands_shown(built, plan, section)
    assert shown == pytest.approx((section.outbound, section.inbound), abs=0.15) and max(shown) > 10
    assert sumo_bandsync.bands(built.config, plan, probe=True).passed


def test_splits_follow_the_flows(tmp_path):
    built = street(tmp_path, flows=(150, 100, 650))
    for states in shown_states(built.config, [built.solve(auto=True)[1]])[0].values():
        assert min(run_lengths(states, SIDE_LINK, "G")) > 1.5 * max(run_lengths(states, MAIN_LINK, "G"))


def test_the_cycle_the_least_green_and_the_speed_are_kept(built):
    solution, plan = built.solve(auto=True, cycle=76, min_green=22, speed=10)
    for states in shown_states(built.config, [plan])[0].values():
        assert cycles_shown(states) == {76} and min(run_lengths(states, SIDE_LINK, "G")) >= 22
    assert {round(speed, 6) for own in solution.corridors[0].speeds for speed in own} == {10}


def test_overload_does_not_push_the_cycle_to_its_limit(tmp_path):
    solution, _ = replace(street(tmp_path, (0, 400), flows=(1100, 1100, 1100)), end=1800).solve(auto=True)
    assert all(group.cycle <= 120 for group in solution.groups) and solution.forecast.given.saturation > 1


def test_offsets_only_changes_no_green(built):
    given = shown_states(built.config)[0]
    planned = shown_states(built.config, [built.solve(auto=True, offsets_only=True)[1]])[0]
    assert planned != given
    for signal in SIGNALS:
        for link in (MAIN_LINK, SIDE_LINK):
            assert set(run_lengths(planned[signal], link, "G")) == set(run_lengths(given[signal], link, "G"))


def test_signals_outside_the_named_corridor_stay(built):
    given = shown_states(built.config)[0]
    planned = shown_states(built.config, [built.solve(auto=True, signals=["S0", "S1"])[1]])[0]
    assert [planned[signal] == given[signal] for signal in SIGNALS] == [False, False, True]


def test_a_time_limit_still_ends_in_a_plan_that_sumo_loads(tmp_path):
    solution = sumo_bandsync.solve(GRID, auto=True, time_limit=0.01)
    assert any("`time_limit`" in note for note in solution.warnings)
    assert solution.forecast.plan.delay <= solution.forecast.given.delay
    assert len(shown_states(GRID, [solution.write(tmp_path / "plan.add.xml")], ["-e", 5])[0]) == 25


def test_quiet_signals_far_apart_are_left_running_free(tmp_path):
    built = street(tmp_path, (0, 2000), "--tls.default-type", "actuated", flows=(120, 100, 60))
    solution, plan = built.solve(auto=True)
    assert not solution.changes and "nothing changes" in solution.reasons[0]
    assert shown_states(built.config, [plan]) == shown_states(built.config)


def test_a_good_plan_is_not_churned(built, designed, tmp_path):
    first = designed.write(tmp_path / "first.add.xml")
    assert not sumo_bandsync.solve(sumo_bandsync.load(built.config, additional=[first]), auto=True).changes


def test_the_seed_draws_another_design_that_is_as_good(built, designed):
    others = [sumo_bandsync.solve(built.config, auto=True, seed=seed) for seed in (1, 2)]
    assert [other.xml == designed.xml for other in others] == [True, False]
    assert others[1].forecast.change == pytest.approx(designed.forecast.change, abs=0.1)


def needing_a_long_cycle(signal):
    """It loses 40 s of each cycle to its yellows and all-reds."""
    main, main_yellow, side, side_yellow = two_phases(40, 40)
    all_red = phase(17, "r" * 12)
    return program(signal, [main, main_yellow, all_red, side, side_yellow, all_red])


def test_two_districts_that_share_no_traffic_get_a_cycle_each(tmp_path):
    built = street(tmp_path, (0, 300, 2000, 2300), flows=(0, 0, 250))
    flows = (
        f'<flow id="{start}" end="1200" probability="0.12" from="{start}" to="{end}"/>'
        for start, end in (("W_S0", "S1_S2"), ("S1_S2", "S3_E"))
    )
    write(built.routes, built.routes.read_text().replace("</routes>", f"{''.join(flows)}</routes>"))
    built = built.adding(needing_a_long_cycle("S0"), needing_a_long_cycle("S1"))
    solution, plan = built.solve(auto=True, cycle=(55, 105))
    cycles = {group.signals: group.cycle for group in solution.groups}
    assert cycles.keys() == {("S0", "S1"), ("S2", "S3")}
    assert cycles["S0", "S1"] > 1.2 * cycles["S2", "S3"]
    shown = shown_states(built.config, [plan], ["-e", 400])[0]
    for signals, cycle in cycles.items():
        assert all(cycles_shown(shown[signal]) == {cycle} for signal in signals)


def test_a_quiet_signal_between_long_cycles_runs_on_half_of_them(tmp_path):
    built = street(tmp_path, (0, 400, 800), flows=(560, 560, 480))
    built = built.adding(needing_a_long_cycle("S0"), needing_a_long_cycle("S2"))
    solution, plan = built.solve(auto=True)
    shown = shown_states(built.config, [plan], ["-e", 500])[0]
    (outer,), (middle,), (last,) = (cycles_shown(shown[signal]) for signal in SIGNALS)
    assert outer == last and outer / middle in (2, 3)
    assert any("half" in reason and "S1" in reason for reason in solution.reasons)


def test_protected_turns_get_a_new_order_where_that_pays():
    solution = sumo_bandsync.solve(sumo_bandsync.load(ARTERIAL, end=900), auto=True, cycle=90)
    assert any("lead or lag" in reason for reason in solution.reasons)
    assert any("order" in change for changes in solution.changes.values() for change in changes)


def test_without_demand_both_directions_get_a_usable_band(tmp_path):
    built = street(tmp_path, (0, 300, 720, 1000), flows=(0, 0, 0))
    solution, plan = built.solve(auto=True)
    assert solution.forecast is None and "no demand" in solution.reasons[0]
    (section,) = solution.corridors
    assert min(bands_shown(built, plan, section)) >= max(8, 0.2 * section.cycle)
    with pytest.raises(InputError, match="`confirm` needs vehicles"):
        built.solve(auto=True, confirm=True)


def test_placeholder_durations_become_a_working_plan(tmp_path):
    built = street(tmp_path).adding(*(program(signal, two_phases(10**6, 10**6)) for signal in SIGNALS))
    for states in shown_states(built.config, [built.solve(auto=True)[1]])[0].values():
        assert 40 <= min(cycles_shown(states)) <= max(cycles_shown(states)) <= 150


@pytest.mark.parametrize(("kind", "flows"), [("actuated", (750, 750, 250)), ("NEMA", (500, 400, 150))])
def test_responsive_signals_stay_responsive_and_serve_every_phase(tmp_path, kind, flows):
    built = replace(street(tmp_path, (0, 240, 480), "--tls.default-type", kind, flows=flows), end=900)
    solution, plan = built.solve(auto=True, cycle=40)
    assert solution.xml.count(f'type="{kind}"') == 3
    for states in shown_states(built.config, [plan])[0].values():
        greens = run_lengths([state.replace("g", "G") for state in states], SIDE_LINK, "G")
        assert len(greens) > 10 and len(set(greens)) > 1


def test_a_signal_with_one_phase_belongs_to_no_group(tmp_path):
    solution, _ = (
        street(tmp_path, flows=(600, 500, 0)).adding(program("S1", [phase(1000, MAIN)])).solve(auto=True)
    )
    assert all("S1" not in group.signals for group in solution.groups) and "S1" not in solution.changes


def test_signals_that_are_all_off_are_named_as_the_cause(tmp_path):
    off = street(tmp_path).config.read_text().replace("<begin", '<tls.all-off value="true"/><begin')
    with pytest.raises(InputError, match="all-off"):
        sumo_bandsync.solve(write(tmp_path / "off.sumocfg", off), auto=True)


@pytest.mark.parametrize("options", [{"cycle": "longest"}, {"method": "multiband"}, {"favour": "inbound"}])
def test_an_option_that_auto_would_ignore_is_refused(built, options):
    with pytest.raises(InputError, match="`auto`"):
        built.solve(auto=True, **options)


def test_the_command_tells_groups_bands_and_forecast_and_draws_them(built, tmp_path):
    files = ("-o", tmp_path / "plan.add.xml", "--plot", tmp_path / "wave.svg")
    text = bandsync("solve", "-c", built.config, "--auto", *files).stdout
    assert all(words in text for words in ("Changed 3 of 3 signals", "Cycle s", "Band out", "Forecast, not"))
    assert len(text.splitlines()) < 25 and "High Street" in (tmp_path / "wave.svg").read_text()
    found = json.loads(bandsync("solve", "-c", built.config, "--auto", "--json").stdout)
    assert found["groups"][0]["signals"] == list(SIGNALS) and found["changes"].keys() == set(SIGNALS)
