"""Actuated programs that SUMO cannot vary have the greens and the band that SUMO shows."""

import pytest

import sumo_bandsync
from tests.support.live import assert_as_loaded, live, plan_of
from tests.support.oracle import shown_bands, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street, two_phases

MAIN_LINK = 4
FIXED = two_phases(34, 20)


def without_phases(**attributes):
    offset = "".join(f' {key}="{value}"' for key, value in attributes.items())
    return f'<tlLogic id="S0" programID="given"{offset}/>'


PROGRAMS = {
    "an offset picks the first phase": program("S0", FIXED, kind="actuated", offset=20),
    "delay_based": program("S0", FIXED, kind="delay_based", offset=20),
    "minDur equals maxDur": program(
        "S0", two_phases(40, 40, minDur=27, maxDur=27), kind="actuated", offset=20
    ),
    "ends that cannot be kept": program(
        "S0", two_phases(34, 20, earliestEnd=50, latestEnd=50), kind="actuated", coordinated="true"
    ),
    "another order": program(
        "S0",
        [
            phase(34, MAIN, next=2),
            phase(20, SIDE, next=3),
            phase(3, MAIN_YELLOW, next=1),
            phase(3, SIDE_YELLOW),
        ],
        kind="actuated",
        offset=20,
    ),
    "an offset without phases": program("S0", FIXED, kind="actuated") + without_phases(offset=20),
    "neither offset nor phases": program("S0", FIXED, kind="actuated", offset=20) + without_phases(),
}


@pytest.fixture(scope="module")
def two_signals(tmp_path_factory):
    return street(tmp_path_factory.mktemp("street"), (0, 350))


@pytest.mark.parametrize("given", PROGRAMS.values(), ids=PROGRAMS)
def test_the_green_is_where_sumo_shows_it(two_signals, given):
    built = two_signals.adding(given, begin=7, end=190)
    controller = sumo_bandsync.load(built.config).controller("S0")
    assert controller.cycle == 60
    ((start, end),) = controller.green([MAIN_LINK]).spans
    states, times = shown_states(built.config)
    for state, time in list(zip(states["S0"], times, strict=True))[60:]:
        assert (state[MAIN_LINK] == "G") == ((time - start) % 60 < end - start), time


def test_the_band_is_measured_and_a_plan_moves_it(two_signals):
    programs = (program(signal, FIXED, kind="actuated") for signal in ("S0", "S1"))
    built = two_signals.adding(*programs, end=320)
    (given,) = sumo_bandsync.bands(built.config).corridors
    assert (given.outbound, given.inbound) == pytest.approx(shown_bands(built, None, 60), abs=0.15)
    solution, plan = built.solve(offsets_only=True)
    (planned,) = solution.corridors
    assert (planned.outbound, planned.inbound) == pytest.approx(shown_bands(built, plan, 60), abs=0.15)
    assert planned.outbound > 30 > given.outbound


def test_apply_runs_it_as_if_it_had_been_loaded(two_signals):
    built = two_signals.adding(program("S0", FIXED, kind="actuated"), end=260)
    plan = plan_of(built, program("S0", FIXED, name="moved", kind="actuated", offset=20))
    assert_as_loaded(built, live(built, (30, plan)), plan, since=190)


def test_the_note_on_an_offset_without_phases_says_what_it_does(two_signals):
    built = two_signals.adding(PROGRAMS["an offset without phases"])
    (note,) = sumo_bandsync.load(built.config).warnings
    assert "picks another first phase" in note and "ignores" not in note


def test_one_green_that_can_vary_is_enough_to_hold_no_cycle(two_signals):
    phases = [phase(34, MAIN, maxDur=40), *FIXED[1:]]
    built = two_signals.adding(program("S0", phases, kind="actuated"))
    assert sumo_bandsync.load(built.config).controller("S0").cycle is None
