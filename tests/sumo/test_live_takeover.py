"""`apply` takes over from whatever a script has done to a signal. SUMO's record of the lights judges it."""

import random
from dataclasses import replace

import pytest

from sumo_bandsync.api.applying import apply
from tests.signals.test_types_in_sumo import nema
from tests.support.live import (
    MAIN_LINK,
    MOMENTS,
    NO_TRAFFIC,
    RED,
    SIDE_LINK,
    SIGNALS,
    assert_as_loaded,
    assert_safe,
    dual_ring_in,
    plain_street_in,
    plan_of,
    recorded,
    running,
    with_all_red,
)
from tests.support.oracle import run_lengths
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program

CYCLE = 60
MAIN_RED_YELLOW, SIDE_RED_YELLOW = "rrruuurrruuu", "uuurrruuurrr"
STATES = (MAIN, MAIN_YELLOW, RED, SIDE, SIDE_YELLOW, RED)


def by_hand(*states):
    """Each state but the last shows for 6 s."""
    return [
        lambda lights, signal, state=state: lights.setRedYellowGreenState(signal, state) for state in states
    ]


def held(*indices):
    def hold(lights, signal, index):
        lights.setPhase(signal, index)
        lights.setPhaseDuration(signal, 5000)

    return [lambda lights, signal, index=index: hold(lights, signal, index) for index in indices]


def stepped(name, seconds, *indices, kind=0):
    """A program whose phases all last `seconds`, so that only `setPhase` moves it on."""

    def send(lights, signal):
        phases = [lights.Phase(seconds, state, seconds, seconds) for state in STATES]
        lights.setProgramLogic(signal, lights.Logic(name, kind, 0, phases))
        lights.setPhase(signal, 0)

    return [send, *(lambda lights, signal, index=index: lights.setPhase(signal, index) for index in indices)]


def switched_to(name):
    return [lambda lights, signal: lights.setProgram(signal, name)]


# Three scripts share a run, one at each signal. Each starts in the main street's green.
SCRIPTS = {
    "yellow": (by_hand(MAIN_YELLOW), held(1), stepped("mine", 1e6, 1)),
    "all-red": (by_hand(MAIN_YELLOW, RED), held(1, 2), stepped("mine", 40, 1, 2)),
    "green": (by_hand(MAIN_YELLOW, RED, SIDE), held(0), stepped("mine", 1e6, 1, 2, 3, kind=3)),
    "odd states": (
        by_hand(MAIN_YELLOW, RED, SIDE_RED_YELLOW),
        by_hand("rrrGGgrrryyy"),
        by_hand("srrYYYsrrYYY"),
    ),
    "programs": (stepped("given", 999, 1), stepped("given", 999), stepped("given", 40, 1, 2, 3, 4)),
}
MOMENT = 40


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return replace(plain_street_in(tmp_path_factory), end=MOMENT + 4 * CYCLE)


def given(plain, kind):
    bounds = {} if kind == "static" else {"minDur": 45, "maxDur": 50}
    return plain.adding(*(program(s, with_all_red(45, 45, **bounds), kind=kind) for s in SIGNALS))


def taken_over(built, scripts, plan, moment=MOMENT, options=NO_TRAFFIC):
    """The lights, when each signal's commands come 6 s apart and the last is 1 s before `apply`."""
    commands = [
        (moment - 1 - 6 * countdown, signal, command)
        for signal, script in zip(SIGNALS, scripts, strict=True)
        for countdown, command in enumerate(reversed(script))
    ]
    with running(built, options) as connection:
        for time, signal, command in sorted(commands, key=lambda entry: entry[0]):
            connection.simulationStep(float(time))
            command(connection.trafficlight, signal)
        connection.simulationStep(float(moment))
        apply(plan, connection)
        connection.simulationStep(float(built.end))
    return recorded(built)


@pytest.mark.parametrize("kind", ["static", "actuated"])
@pytest.mark.parametrize("left_in", SCRIPTS)
def test_a_script_hands_over_in_any_state(plain, left_in, kind):
    built = given(plain, kind)
    plan = plan_of(
        built, *(program(s, with_all_red(30, 20), "new", offset=23 * n) for n, s in enumerate(SIGNALS))
    )
    states = taken_over(built, SCRIPTS[left_in], plan)
    lights = {
        signal: [state.replace("Y", "y").replace("u", "r") for state in shown]
        for signal, shown in states.items()
    }
    assert_safe(built, lights, all_red=2)
    assert_safe(built, lights, foes=(10, SIDE_LINK), all_red=2)
    for shown in lights.values():
        assert max(run_lengths(shown[MOMENT - 2 :], MAIN_LINK, "y")) <= 1 + 3
        assert max(run_lengths(shown[MOMENT - 2 :], SIDE_LINK, "y")) <= 1 + 3
    assert_as_loaded(built, states, plan, MOMENT + 3 * CYCLE, NO_TRAFFIC)


def test_a_free_running_program_that_was_held_or_rewritten_runs_as_planned(plain):
    phases = with_all_red(12, 12, minDur=9, maxDur=14)
    built = plain.adding(*(program(s, phases, kind="actuated") for s in SIGNALS))
    plan = plan_of(built, *(program(s, phases, "new", "actuated") for s in SIGNALS))
    widened_gap = [lambda lights, signal: lights.setParameter(signal, "max-gap", "1e9")]
    states = taken_over(built, (held(0), stepped("given", 999, kind=3), widened_gap), plan, moment=8)
    assert_safe(built, states, green=9, all_red=2)
    for signal, shown in states.items():
        assert set(run_lengths(shown[40:], SIDE_LINK, "G")) == {9}, signal


def test_a_green_that_a_change_of_program_has_just_begun_gets_its_minimum(plain):
    # The inactive program is 25 s into its side street's green when the script switches to it.
    built = plain.adding(
        *(program(s, with_all_red(30, 30), "other", offset=-21) for s in SIGNALS),
        *(program(s, with_all_red(30, 30)) for s in SIGNALS),
    )
    plan = plan_of(
        built, *(program(s, with_all_red(30, 20), "new", offset=45 + n) for n, s in enumerate(SIGNALS))
    )
    script = [*by_hand(MAIN_YELLOW, RED), *switched_to("other")]
    states = taken_over(built, [script] * 3, plan)
    assert states["S0"][MOMENT - 2 : MOMENT] == [RED, SIDE]
    assert_safe(built, states, all_red=2)


def test_after_an_all_red_the_plans_red_yellow_comes_before_its_green(plain):
    phases = with_all_red(29, 19)
    phases = [phase(1, MAIN_RED_YELLOW), *phases[:3], phase(1, SIDE_RED_YELLOW), *phases[3:]]
    built = given(plain, "static")
    plan = plan_of(built, *(program(s, phases, "new") for s in SIGNALS))
    states = taken_over(built, (by_hand(MAIN_YELLOW), switched_to("off"), held(1, 2)), plan)
    for shown in states.values():
        green = shown.index(MAIN, MOMENT)
        assert shown[green - 2 : green] == [RED, MAIN_RED_YELLOW]
    assert_as_loaded(built, states, plan, MOMENT + 3 * CYCLE, NO_TRAFFIC)


@pytest.mark.parametrize("turn", MOMENTS)
def test_a_nema_controller_gets_its_signal_back(tmp_path_factory, turn):
    draw = random.Random(turn)
    controllers = (
        nema(s, draw.choice(("TS2", "Type170")), "true", "", maxRecall="1,2,4,5,6,8") for s in SIGNALS
    )
    moment = draw.randint(20, 100)
    built = dual_ring_in(tmp_path_factory).adding(*controllers, end=moment + 5 * 80)
    plan = built.solve(cycle=80)[1]
    scripts = (by_hand("y" * 14), switched_to("off"), by_hand("y" * 14, "r" * 14, "GGgrrrrGGgrrrr"))
    states = taken_over(built, scripts, plan, moment)
    since_all_red = {signal: shown[shown.index("r" * 14, moment) :] for signal, shown in states.items()}
    for foes in ((4, 1), (11, 8), (6, 11), (13, 4)):
        assert_safe(built, since_all_red, foes, all_red=1)
    assert_as_loaded(built, states, plan, moment + 4 * 80, NO_TRAFFIC)
