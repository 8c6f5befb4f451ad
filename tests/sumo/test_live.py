"""`apply` against SUMO's own record of its lights, and against a run that loaded the plan at the start."""

import random
from dataclasses import replace

import pytest
import traci

from sumo_bandsync import InputError
from sumo_bandsync.api.applying import apply
from tests.signals.test_types_in_sumo import nema
from tests.support import write
from tests.support.live import (
    MAIN_LINK,
    MOMENTS,
    NO_TRAFFIC,
    RED,
    SIDE_LINK,
    SIGNALS,
    arguments,
    assert_as_loaded,
    assert_safe,
    dual_ring_in,
    live,
    plain_street_in,
    plan_of,
    recorded,
    running,
    started,
    with_all_red,
    with_windows,
)
from tests.support.oracle import run_lengths, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, two_phases


def offsets(draw, name="given"):
    return [f'<tlLogic id="{s}" programID="{name}" offset="{draw.uniform(-99, 199):.1f}"/>' for s in SIGNALS]


@pytest.fixture(params=MOMENTS)
def draw(request):
    """Seeded by the test's name, so that each test meets other moments."""
    return random.Random(request.node.name)


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return replace(plain_street_in(tmp_path_factory), end=450)


@pytest.fixture(scope="module")
def fixed(plain):
    return replace(
        plain,
        additional=(plan_of(plain, *(program(s, with_all_red(30, 20)) for s in SIGNALS), name="fixed"),),
    )


@pytest.fixture(scope="module")
def actuated(plain):
    programs = (program(s, with_all_red(30, 20, minDur=7, maxDur=40), kind="actuated") for s in SIGNALS)
    return replace(plain, additional=(plan_of(plain, *programs, name="actuated"),))


@pytest.fixture(scope="module")
def dual_ring(tmp_path_factory):
    return replace(dual_ring_in(tmp_path_factory), end=520)


@pytest.mark.parametrize("step", [1, 0.5])
def test_new_offsets_of_static_programs(plain, step, draw):
    built = plain.adding(
        *(program(s, with_all_red(29.7, 19.3, yellow=3.5), offset=draw.uniform(0, 60)) for s in SIGNALS),
        begin=draw.randint(0, 500),
        step=step,
    )
    plan, moment = plan_of(built, *offsets(draw)), draw.randint(1, 120)
    states = live(built, (moment, plan), options=NO_TRAFFIC)
    assert_safe(built, states, yellow=3.5 // step * step, all_red=2)
    assert_as_loaded(built, states, plan, moment + 3 * 60, NO_TRAFFIC)


def test_next_loops_take_new_offsets_and_new_programs(plain, draw):
    shuffled = [
        phase(9, RED),
        phase(30.5, MAIN, next=3),
        phase(23.5, SIDE, next="4 1"),
        phase(3, MAIN_YELLOW, next=2),
        phase(3, SIDE_YELLOW, next=1),
    ]
    built = plain.adding(*(program(s, shuffled, offset=11 * n) for n, s in enumerate(SIGNALS)), begin=37)
    for plan in (plan_of(built, *offsets(draw), name="offsets"), built.solve(cycle=50)[1]):
        states = live(built, (moment := draw.randint(1, 120), plan), options=NO_TRAFFIC)
        assert_safe(built, states)
        assert_as_loaded(built, states, plan, moment + 3 * 50, NO_TRAFFIC)


def test_programs_that_share_no_green_pass_through_all_red(fixed, draw):
    no_left_turns = [text.replace("GGg", "GGr").replace("yyy", "yyr") for text in with_all_red(25, 25)]
    plan = plan_of(fixed, *(program(s, no_left_turns, "new", offset=draw.randint(0, 59)) for s in SIGNALS))
    states = live(fixed, (moment := draw.randint(1, 120), plan), options=NO_TRAFFIC)
    assert_safe(fixed, states, all_red=2)
    assert_safe(fixed, states, foes=(MAIN_LINK + 1, SIDE_LINK), all_red=2)
    assert_as_loaded(fixed, states, plan, moment + 3 * 60, NO_TRAFFIC)


def test_a_leading_turn_becomes_a_lagging_one(plain, draw):
    through = [text.replace('GGg"', 'GGr"').replace('yyy"', 'yyr"') for text in with_all_red(25, 15)]
    turn = [phase(8, "rrrrrrrrrrrG"), phase(3, "rrrrrrrrrrry"), phase(2, RED)]
    built = plain.adding(*(program(s, turn + through, offset=20 * n) for n, s in enumerate(SIGNALS)))
    lagging = through[:3] + turn + through[3:]
    plan = plan_of(built, *(program(s, lagging, "new", offset=draw.randint(0, 62)) for s in SIGNALS))
    states = live(built, (moment := draw.randint(1, 120), plan), options=NO_TRAFFIC)
    for foes in ((MAIN_LINK, SIDE_LINK), (MAIN_LINK, 11), (SIDE_LINK, 11)):
        assert_safe(built, states, foes, all_red=2)
    assert_as_loaded(built, states, plan, moment + 3 * 63, NO_TRAFFIC)


def test_actuated_signals_become_coordinated_or_fixed(actuated, draw):
    for fixed_time in (False, True):
        solution, plan = actuated.solve(cycle=(cycle := draw.randint(50, 70)), fixed_time=fixed_time)
        states = live(actuated, (moment := draw.randint(1, 120), solution), options=NO_TRAFFIC)
        assert_safe(actuated, states, green=7, all_red=2)
        assert_as_loaded(actuated, states, plan, moment + 3 * cycle, NO_TRAFFIC)


def test_coordinated_signals_end_their_main_green_on_time_and_still_respond(actuated, draw):
    _, plan = actuated.solve(cycle=60)
    states = live(actuated, (moment := draw.randint(1, 60), plan))
    assert_safe(actuated, states, green=7, all_red=2)
    loaded = shown_states(actuated.config, [plan])[0]
    for signal, shown in states.items():
        yellows = [
            [state == MAIN_YELLOW for state in each[moment + 180 :]] for each in (shown, loaded[signal])
        ]
        assert yellows[0] == yellows[1]
    assert any(len(set(run_lengths(shown[moment + 120 :], SIDE_LINK, "G"))) > 1 for shown in states.values())


@pytest.mark.parametrize("is_loaded", [True, False])
def test_coordinated_programs_take_a_new_offset(actuated, is_loaded, draw):
    built = actuated.adding(*with_windows(0, "old")) if is_loaded else actuated
    plan = plan_of(built, *with_windows(draw.randint(0, 25), "new"))
    states = live(built, (moment := draw.randint(1, 120), plan), options=NO_TRAFFIC)
    assert_safe(built, states, green=7, all_red=2)
    assert_as_loaded(built, states, plan, moment + 3 * 60, NO_TRAFFIC)


@pytest.mark.parametrize("kind", ["actuated", "delay_based"])
def test_free_running_programs_keep_their_new_bounds(fixed, kind, draw):
    if kind == "delay_based":
        fixed = fixed.adding(*(program(s, with_all_red(30, 20, minDur=9), "old", kind) for s in SIGNALS))
    plan = plan_of(
        fixed, *(program(s, with_all_red(12, 12, minDur=9, maxDur=14), "new", kind) for s in SIGNALS)
    )
    states = live(fixed, (moment := draw.randint(1, 120), plan))
    assert_safe(fixed, states, green=9, all_red=2)
    greens = {
        length for shown in states.values() for length in run_lengths(shown[moment + 10 :], SIDE_LINK, "G")
    }
    assert len(greens) > 1 and (max(greens) == 14 or kind == "delay_based")


@pytest.mark.parametrize("kind", ["static", "free", "coordinated", "windows"])
def test_at_the_first_step_the_whole_run_is_the_same_even_under_traffic(actuated, kind):
    built = replace(actuated, begin=20, end=300)
    if kind == "free":
        phases = with_all_red(20, 20, minDur=6, maxDur=25)
        plan = plan_of(built, *(program(s, phases, "new", "actuated", 40, **{"max-gap": 2}) for s in SIGNALS))
    elif kind == "windows":
        plan = plan_of(built, *with_windows(5, "new"))
    else:
        plan = built.solve(cycle=60, fixed_time=kind == "static")[1]
    assert_as_loaded(built, live(built, (0, plan)), plan, 0)


@pytest.mark.parametrize("controller", ["TS2", "Type170"])
@pytest.mark.parametrize("recall", ["", "1,2,4,5,6,8"], ids=["actuated", "at its maxima"])
def test_nema(dual_ring, recall, controller, draw):
    force_off = draw.choice(("true", "false"))
    built = dual_ring.adding(
        *(nema(s, controller, force_off, "", maxRecall=recall) for s in SIGNALS), begin=draw.randint(0, 200)
    )
    _, plan = built.solve(cycle=(cycle := draw.choice((70, 80, 90))))
    states = live(built, (moment := draw.randint(0, 120), plan))
    # SUMO itself cuts a green in the first cycle of some runs.
    since_applied = {signal: shown[max(0, moment - 6) :] for signal, shown in states.items()}
    for foes in ((4, 1), (11, 8), (6, 11), (13, 4)):
        assert_safe(built, since_applied, foes, all_red=1)
    if recall:
        assert_as_loaded(built, states, plan, moment + 3 * cycle)
        return
    # The traffic differs after a transition, so only the green that the plan guarantees can be the same.
    text = plan.read_text()
    assert 'key="minRecall" value="2,6"' in text
    saturated = write(plan, text.replace('key="maxRecall" value=""', 'key="maxRecall" value="1,4,5,8"'))
    for signal, surely in shown_states(built.config, [saturated], NO_TRAFFIC)[0].items():
        for shown, sure in list(zip(states[signal], surely, strict=True))[moment + 3 * cycle :]:
            assert not (sure[4] == sure[11] == "G") or shown[4] == shown[11] == "G", signal


def with_schedule(built, procedure="", period=0):
    return built.adding(
        *(program(s, with_all_red(40, 20), "pm") for s in SIGNALS),
        f'<WAUT id="day" refTime="0" startProg="given" period="{period}">'
        '<wautSwitch time="260" to="pm"/><wautSwitch time="380" to="given"/></WAUT>',
        *(f'<wautJunction wautID="day" junctionID="{s}" {procedure}/>' for s in SIGNALS),
        end=900,
    )


@pytest.mark.parametrize("period", [0, 400])
def test_schedules_go_on_switching_as_in_a_run_that_loaded_the_plan(fixed, period, draw):
    built = with_schedule(fixed, period=period)
    for plan in (
        plan_of(built, *offsets(draw), *offsets(draw, "pm"), name="offsets"),
        built.solve(cycle=64)[1],
    ):
        states = live(built, (moment := draw.randint(1, 60), plan), options=NO_TRAFFIC)
        assert_as_loaded(built, states, plan, moment + 3 * 64, NO_TRAFFIC)


def test_a_schedule_of_actuated_programs_keeps_the_plan_after_its_switch(actuated, draw):
    built = actuated.adding(
        *(program(s, with_all_red(40, 20, minDur=7, maxDur=50), "pm", "actuated") for s in SIGNALS),
        '<WAUT id="day" refTime="0" startProg="given"><wautSwitch time="150" to="pm"/></WAUT>',
        *(f'<wautJunction wautID="day" junctionID="{s}"/>' for s in SIGNALS),
    )
    _, plan = built.solve(cycle=60, programs=["pm"])
    states = live(built, (draw.randint(1, 160), plan), options=NO_TRAFFIC)
    assert_safe(built, {signal: shown[160:] for signal, shown in states.items()}, green=7, all_red=2)
    assert_as_loaded(built, states, plan, 160 + 3 * 60, NO_TRAFFIC)


def test_signals_that_were_off_or_under_direct_control_take_the_plan(fixed, draw):
    _, plan = fixed.solve(cycle=56)
    with running(fixed, NO_TRAFFIC) as connection:
        connection.trafficlight.setProgram("S0", "off")
        connection.trafficlight.setRedYellowGreenState("S1", "rrrGGrrrrrrr")
        connection.trafficlight.setRedYellowGreenState("S2", SIDE)
        connection.simulationStep(float(moment := draw.randint(1, 100)))
        apply(plan, connection)
        connection.simulationStep(float(fixed.end))
    states = recorded(fixed)
    assert_safe(fixed, states | {"S0": states["S0"][states["S0"].index(RED) :]}, all_red=2)
    assert states["S0"][states["S0"].index(RED) - 1] == "y" * 12
    assert_as_loaded(fixed, states, plan, moment + 3 * 56, NO_TRAFFIC)


def test_a_switch_during_the_transition_cuts_nothing(fixed, draw):
    built = replace(with_schedule(fixed), end=379)
    plan = plan_of(built, *offsets(draw), *(program(s, with_all_red(9, 9), "pm") for s in SIGNALS))
    states = live(built, (draw.randint(240, 260), plan), options=NO_TRAFFIC)
    assert_safe(built, states, green=5, all_red=2)
    assert all(run_lengths(shown, SIDE_LINK, "G")[-1] == 9 for shown in states.values())


def test_a_second_plan_replaces_the_first_in_mid_transition(actuated, draw):
    for first, second in ((True, False), (False, True), (False, False)):
        earlier = actuated.solve(cycle=80, fixed_time=first)[0]
        plan = actuated.solve(cycle=56, fixed_time=second)[1]
        moments = sorted(draw.randint(1, 150) for _ in range(2))
        states = live(actuated, *zip(moments, (earlier, plan), strict=True), options=NO_TRAFFIC)
        assert_safe(actuated, states, green=7 if not first and not second else 5, all_red=2)
        assert_as_loaded(actuated, states, plan, moments[1] + 3 * 56, NO_TRAFFIC)


def test_applying_the_running_plan_again_changes_no_light(fixed):
    plan = fixed.solve(cycle=50)[1]
    built = replace(fixed, additional=(*fixed.additional, plan))
    assert (
        live(built, (33, plan), (77, plan), options=NO_TRAFFIC)
        == shown_states(built.config, (), NO_TRAFFIC)[0]
    )


def test_the_caller_reads_the_lights_that_sumo_records(fixed):
    with running(fixed, NO_TRAFFIC) as connection:
        read = []
        for time in range(250):
            if time == 28:
                apply(plan_of(fixed, '<tlLogic id="S0" programID="given" offset="41"/>'), connection)
            connection.simulationStep()
            read.append(connection.trafficlight.getRedYellowGreenState("S0"))
    assert read == recorded(fixed)["S0"] != recorded(fixed)["S1"]


def test_a_signal_that_the_caller_takes_over_is_left_alone(actuated):
    with running(actuated, NO_TRAFFIC) as connection:
        connection.simulationStep(10.0)
        apply(actuated.solve(cycle=60)[0], connection)
        for signal, time in (("S0", 20.0), ("S1", 200.0)):
            connection.simulationStep(time)
            connection.trafficlight.setRedYellowGreenState(signal, RED)
        connection.simulationStep(400.0)
    states = recorded(actuated)
    assert {*states["S0"][20:], *states["S1"][200:]} == {RED}


def test_a_reloaded_simulation_forgets_the_plan(actuated):
    with running(actuated, NO_TRAFFIC) as connection:
        apply(actuated.solve(cycle=60)[0], connection)
        connection.load(arguments(actuated, NO_TRAFFIC))
        connection.simulationStep(float(actuated.end))
    assert recorded(actuated) == shown_states(actuated.config, (), NO_TRAFFIC)[0]


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("module", ["traci", "libsumo"])
def test_the_modules_with_single_steps(actuated, module):
    _, plan = actuated.solve(cycle=60)
    write(plan, plan.read_text().replace("<param", '<param key="max-gap" value="1.5"/><param', 1))
    with started(module, actuated) as sumo:
        apply(plan, sumo)
        while sumo.simulation.getTime() < 200:
            sumo.simulationStep()
        sumo.simulationStep(float(actuated.end))
    assert_as_loaded(actuated, recorded(actuated), plan, 0)


def test_what_traci_cannot_carry_is_refused_before_anything_changes(fixed):
    moved = '<tlLogic id="S0" programID="given" offset="20"/>'
    ruled = with_all_red(30, 20, minDur=5, maxDur=40, earlyTarget="1")
    loop = {"S1n_S1_0": "mine"}
    refused = {
        "custom switching rules.*at the start": program("S1", ruled, "new", "actuated"),
        "new detector 'mine'": program("S1", two_phases(9, 9, minDur=5), "new", "actuated", **loop),
        "NEMA program for a signal that runs another type": nema("S1", "TS2", "true", ""),
        "new delay_based": program("S1", two_phases(9, 9, minDur=5), "new", "delay_based"),
        "no signal 'S9'": program("S9", two_phases(9, 9)),
        "has 12 links": program("S1", [phase(9, "G")], "new"),
    }
    with running(fixed, NO_TRAFFIC) as connection:
        connection.simulationStep(10.0)
        for message, element in refused.items():
            with pytest.raises(InputError, match=message):
                apply(plan_of(fixed, moved, element), connection)
        with pytest.raises(InputError, match="does not exist"):
            apply(fixed.folder / "missing.xml", connection)
        connection.simulationStep(float(fixed.end))
    assert recorded(fixed) == shown_states(fixed.config, (), NO_TRAFFIC)[0]
    for closed in (connection, traci, None):
        with pytest.raises(InputError, match="`connection`"):
            apply(plan_of(fixed, moved), closed)


def test_nema_settings_and_gradual_switches_are_refused(dual_ring, fixed):
    free = dual_ring.adding(*(nema(s, "TS2", "true", "2,6", **{"coordinate-mode": "false"}) for s in SIGNALS))
    with running(free) as connection, pytest.raises(InputError, match=r"'coordinate-mode'.*at the start"):
        apply(free.solve(cycle=80)[0], connection)
    gradual = with_schedule(fixed, 'procedure="GSP" synchron="true"')
    with running(gradual) as connection, pytest.raises(InputError, match="GSP"):
        apply(plan_of(gradual, *offsets(random.Random(0))), connection)
