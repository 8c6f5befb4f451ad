"""The cycle that plain `solve` takes, and what it must not do to a junction."""

import json
import shutil

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from tests.support import EUCLID, bandsync, write
from tests.support.oracle import run_lengths, shown_bands, shown_states, switches
from tests.support.streets import divided_road, program, street, two_phases

SIGNALS = ("S0", "S1", "S2")


def one_slow_signal(folder, **options):
    built = street(folder, **options)
    greens = ((30, 24), (130, 86), (36, 28))
    return built.adding(*(program(s, two_phases(*own)) for s, own in zip(SIGNALS, greens, strict=True)))


def test_a_street_is_not_put_on_one_signals_long_cycle_unless_that_is_asked_for(tmp_path):
    built = one_slow_signal(tmp_path)
    picked, longest = built.solve()[0], built.solve(cycle="longest")[0]
    assert picked.corridors[0].cycle <= 80 and longest.corridors[0].cycle == 222
    short, long = sumo_bandsync.compare(built.config, picked, longest, seeds=[1, 2]).plans
    assert short.delay < 0.7 * long.delay


def test_without_demand_the_cycle_of_the_best_band_share_is_taken(tmp_path):
    built = one_slow_signal(tmp_path, flows=(0, 0, 0))

    def share(**options):
        (corridor,) = built.solve(**options)[0].corridors
        return (corridor.outbound + corridor.inbound) / corridor.cycle

    assert share() == pytest.approx(max(share(cycle=cycle) for cycle in (60, 70, 80, 100, 120)))


def test_a_shared_cycle_is_kept_however_long(tmp_path):
    solution, _ = street(tmp_path, (0, 300, 720), "--tls.cycle.time", 200).solve()
    assert solution.corridors[0].cycle == 200 and not any(solution.changes.values())


def test_placeholder_durations_are_refused_until_a_cycle_is_given(tmp_path):
    built = street(tmp_path).adding(*(program(signal, two_phases(10**6, 10**6)) for signal in SIGNALS))
    done = bandsync("solve", "-c", built.config)
    assert done.returncode == 2 and "placeholders" in done.stderr and "--cycle 90" in done.stderr
    solution, plan = built.solve(cycle=90)
    claimed = (solution.corridors[0].outbound, solution.corridors[0].inbound)
    assert shown_bands(built, plan, 90) == pytest.approx(claimed, abs=0.15)


def test_a_cycle_that_is_no_multiple_of_the_step(tmp_path):
    config = shutil.copytree(EUCLID.parent, tmp_path / "euclid") / EUCLID.name
    scenario = sumo_bandsync.load(config)
    programs = [scenario.signals.active(signal) for signal in scenario.working_signals]
    longer = "".join(
        f'<tlLogic id="{each.signal}" type="static" programID="odd">'
        + "".join(
            f'<phase duration="{phase.duration + 0.5 * (place == 0)}" state="{phase.state}"/>'
            for place, phase in enumerate(each.phases)
        )
        + "</tlLogic>"
        for each in programs
    )
    odd = write(tmp_path / "odd.add.xml", f"<additional>{longer}</additional>")
    (corridor,) = sumo_bandsync.solve(sumo_bandsync.load(config, additional=[odd])).corridors
    (whole,) = sumo_bandsync.solve(scenario).corridors
    assert corridor.cycle == 65.5
    assert (corridor.outbound, corridor.inbound) == pytest.approx((whole.outbound, whole.inbound), abs=2)


@pytest.mark.parametrize("options", [{}, {"cycle": 70}, {"cycle": (60, 70)}])
@pytest.mark.parametrize("told", [False, True], ids=["counted", "told"])
def test_overload_is_named_on_any_cycle(tmp_path, options, told):
    built = street(tmp_path, flows=(300 if told else 1500, 300, 400))
    flows = {"flows": (1500, 300)} if told else {}
    assert any("v/c" in note for note in built.solve(**options, **flows)[0].warnings)
    assert not told or not any("v/c" in note for note in built.solve(**options)[0].warnings)


@pytest.mark.parametrize("options", [{}, {"all_corridors": True}, {"cycle": 60}, {"auto": True}])
def test_the_halves_of_an_unjoined_junction_keep_their_relative_timing(tmp_path, options):
    built = divided_road(tmp_path, (0, 380, 900))
    solution, plan = built.solve(**options)
    given, planned = shown_states(built.config)[0], shown_states(built.config, [plan])[0]
    assert any("car lengths" in note for note in solution.warnings)
    assert all(switches(planned[f"A{n}"]) == switches(planned[f"B{n}"]) for n in range(3))
    assert planned != given


@pytest.mark.parametrize("options", [{}, {"auto": True}])
def test_a_locked_signal_keeps_its_lights_and_the_others_fit_in(tmp_path, options):
    built = street(tmp_path).adding(
        program("S1", two_phases(40, 24), offset=13, **{"bandsync.locked": "true"})
    )
    solution, plan = built.solve(**options)
    given, planned = shown_states(built.config)[0], shown_states(built.config, [plan])[0]
    assert planned["S1"] == given["S1"] and planned["S0"] != given["S0"]
    assert options or solution.corridors[0].cycle == 70
    assert options or any(
        "`cycle` is therefore not used" in note for note in built.solve(cycle=80)[0].warnings
    )


def test_no_green_falls_below_min_green(tmp_path):
    built = street(tmp_path).adding(*(program(signal, two_phases(70, 14)) for signal in SIGNALS))
    states = shown_states(built.config, [built.solve(cycle=50, min_green=12)[1]])[0]
    assert {min(run_lengths(states[signal], 1, "G")) for signal in SIGNALS} == {12}
    with pytest.raises(InputError, match="cannot run on a 50 s cycle"):
        built.solve(cycle=50, min_green=25)


def test_flows_under_a_schedule_without_an_end_time_are_those_of_their_hour(tmp_path):
    built = street(tmp_path)
    route = f'<route edges="{" ".join(built.outbound)}"/>'
    write(built.routes, f'<routes><flow id="f" end="3600" vehsPerHour="900">{route}</flow></routes>')
    built = built.adding(
        *(program(signal, two_phases(40, 24), "pm") for signal in SIGNALS),
        '<WAUT id="day" startProg="0"><wautSwitch time="1800" to="pm"/></WAUT>',
        *(f'<wautJunction wautID="day" junctionID="{signal}"/>' for signal in SIGNALS),
    )
    files = ("-n", built.net, "-r", built.routes, "-a", built.additional[0])
    found = json.loads(bandsync("solve", *files, "--all-periods", "--json").stdout)
    assert [each["flow"]["outbound"] for each in found["corridors"]] == pytest.approx([900, 900], rel=0.01)
