"""Changing a program alters greens only, and keeps them long enough."""

import random
from dataclasses import replace
from itertools import groupby, product

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import Clock, Phase, Program
from sumo_bandsync.signals.safety import check_safety, shortened_intergreen
from tests.support.oracle import run_lengths, shown_bands, shown_states
from tests.support.streets import program, street, two_phases

CLOCK = Clock()
# Link 0 is the main street, 1 the side street, 2 a crossing of 14 m, and 3 a slip lane that is always open.
# SUMO shows the 3.5 s yellow for 3 s and 4 s in turn, so a copy has 4 s.
PHASES = (
    Phase(2, "urrg"),
    Phase(20, "GrGg"),
    Phase(6, "GrGg"),
    Phase(7, "Grrg"),
    Phase(3.5, "yrrg"),
    Phase(6, "rrrg"),
    Phase(30, "rGrg", min_duration=12),
    Phase(3, "ryrg"),
    Phase(4, "Grrg"),
    Phase(3, "yrrg"),
)


def phasing():
    return Phasing.of(
        controller_of(Program("S", "0", "static", 0, PHASES), CLOCK), [(0,)], Conflicts((), {2: 14.0})
    )


def test_the_shortest_cycle_is_every_clearance_and_minimum():
    assert phasing().stages.shortest_cycle == 2 + 14 + 7 + 4 + 6 + 12 + 3 + 4 + 3


@pytest.mark.parametrize("seed", range(40))
def test_any_cycle_and_any_splits_keep_the_rules(seed):
    draw = random.Random(seed)
    own, cycle = phasing(), draw.randint(55, 150)
    wanted = [
        draw.uniform(1, 60) if index in own.stages.greens else d
        for index, d in enumerate(own.stages.durations)
    ]
    phases = own.timed(own.stages.fitted(cycle, 1, wanted)).program.phases
    seconds = [phase.duration for phase in phases]
    assert [phase.state for phase in phases] == [phase.state for phase in PHASES]
    assert sum(seconds) == pytest.approx(cycle)
    assert [seconds[index] for index in (0, 3, 4, 5, 7, 9)] == [2, 7, 4, 6, 3, 3]
    assert min(seconds[1:3]) >= 5 and seconds[1] + seconds[2] >= 14 and seconds[6] >= 12 and seconds[8] >= 4


def test_a_crossing_keeps_its_walking_time_in_sumo(tmp_path):
    built = street(tmp_path, (0, 300), "--sidewalks.guess", "--crossings.guess", lanes=3)
    with pytest.raises(InputError, match=r"cannot run on a 30 s cycle.*Use `cycle=(\d+)` or more") as refusal:
        built.solve(cycle=30)
    shortest = int(str(refusal.value).split("`cycle=")[1].split("`")[0])
    states = shown_states(built.config, [built.solve(cycle=shortest)[1]])[0]["S0"]
    walks = [min(run_lengths(states, link, "G")) for link in range(len(states[0]) - 4, len(states[0]))]
    # The main street is six lanes of 3.2 m, and the side street two.
    assert sorted(walks)[0] >= 6 and sorted(walks)[2] >= 19


def phasing_of(phases, foes, crossings=(), kind="static", min_green=None, **parameters):
    program = Program("S", "0", kind, 0, tuple(phases), tuple(parameters.items()))
    conflicts = Conflicts({*foes, *(pair[::-1] for pair in foes)}, dict.fromkeys(crossings, 6.0))
    return Phasing.of(controller_of(program, CLOCK), [(0,)], conflicts, min_green)


def gaps(phases, ending, starting):
    """Second by second, from each end of one link's green to the next start of the other's."""
    shown = [phase.state for phase in phases for _ in range(round(phase.duration))] * 3
    green = [[state[link] in "Gg" for state in shown] for link in (ending, starting)]
    ends = [t for t in range(1, len(shown) // 3 + 1) if green[0][t - 1] and not green[0][t]]
    return [
        next(t for t in range(end, len(shown)) if green[1][t] and not green[1][t - 1]) - end for end in ends
    ]


# Link 0 is the main street, 1 a turn that gives way to the crossing 3, and 2 the side street.
CLEARING = {
    "the turn becomes protected": [Phase(30, "GgrG"), Phase(9, "GGrr"), Phase(3, "yyrr")],
    "the clearance has several phases": [
        Phase(30, "GgrG"),
        Phase(2, "ygrr"),
        Phase(11, "rgrr"),
        Phase(3, "ryrr"),
    ],
}


@pytest.mark.parametrize("phases", CLEARING.values(), ids=CLEARING)
@pytest.mark.parametrize("kind", ["static", "actuated"])
def test_a_crossing_keeps_its_time_until_a_foe_starts(phases, kind):
    given = [*phases, Phase(30, "rrGr"), Phase(3, "rryr")]
    own = phasing_of(given, [(0, 2), (1, 3), (2, 3)], [3], kind)
    planned = own.on_cycle(own.stages.shortest_cycle)
    assert planned.cycle < 40 and gaps(planned.program.phases, 3, 2) == gaps(given, 3, 2)


def test_a_whole_stage_between_two_foes_is_a_split_and_may_shrink():
    given = [
        Phase(30, "Grr"),
        Phase(3, "yrr"),
        Phase(30, "rGr"),
        Phase(3, "ryr"),
        Phase(30, "rrG"),
        Phase(3, "rry"),
    ]
    own = phasing_of(given, [(0, 1), (1, 2), (0, 2)])
    phases = own.on_cycle(own.stages.shortest_cycle).program.phases
    assert (gaps(phases, 0, 1), gaps(phases, 0, 2)) == ([3], [12])


@pytest.mark.parametrize("seed", range(60))
def test_signal_groups_with_any_timing_keep_their_intergreens(seed):
    """Two streets of three groups each, which start and end when they like within their street's half."""
    draw = random.Random(seed)
    spans = [(half + draw.randint(0, 8), half + draw.randint(25, 42)) for half in (0, 0, 0, 45, 45, 45)]
    states = ["".join("G" if start <= t < end else "r" for start, end in spans) for t in range(90)]
    given = [Phase(len(list(run)), state) for state, run in groupby(states)]
    foes = list(product(range(3), range(3, 6)))
    own = phasing_of(given, foes, [2, 5])
    wanted = [draw.uniform(0.1, 40) for _ in given]
    planned = own.timed(own.stages.fitted(draw.randint(round(own.stages.shortest_cycle), 90), 1, wanted))
    assert own.stages.shortest_cycle < 75
    for ending, starting in (*foes, *(pair[::-1] for pair in foes)):
        (was,) = gaps(given, ending, starting)
        is_direct = all((start - spans[ending][1]) % 90 >= was for start, _ in spans)
        assert gaps(planned.program.phases, ending, starting)[0] >= (was if is_direct else min(was, 12))
    assert shortened_intergreen(own.given, planned, own.conflicts) is None


def test_a_plan_that_cuts_an_intergreen_is_refused(tmp_path):
    scenario = sumo_bandsync.load(street(tmp_path, (0, 300)).config)
    given = scenario.controller("S0")
    hasty = [phase.lasting(2) if "y" in phase.state else phase for phase in given.program.phases]
    planned = controller_of(replace(given.program, phases=tuple(hasty)), CLOCK)
    with pytest.raises(
        InputError, match=r"'S0' cannot be retimed safely: link \d+ would start 2 s after .* not 3 s"
    ):
        check_safety(given, planned, scenario.network)


def test_splits_that_already_fill_the_cycle_still_get_their_minimums():
    stages = phasing_of([Phase(42, "Gr"), Phase(3, "yr"), Phase(42, "rG"), Phase(3, "ry")], [(0, 1)]).stages
    assert stages.fitted(90, 1, [83, 3, 1, 3]) == (79, 3, 5, 3)


@pytest.mark.parametrize("kind", ["static", "actuated"])
def test_a_minimum_green_binds_even_a_green_that_is_given_shorter(kind):
    given = [Phase(76, "Gr", 5, 90), Phase(3, "yr"), Phase(8, "rG", 5, 20), Phase(3, "ry")]
    planned = phasing_of(given, [(0, 1)], kind=kind, min_green=12).on_cycle(90)
    assert planned.cycle == 90 and min(planned.shortest(phase) for phase in planned.program.phases[::2]) == 12


def test_a_program_can_state_its_own_least_greens():
    given = [Phase(42, "Gr"), Phase(3, "yr"), Phase(42, "rG"), Phase(3, "ry")]
    assert phasing_of(given, [], **{"bandsync.minGreen:2": "27"}).stages.minimums == (5, 3, 27, 3)


def test_a_raised_maximum_and_lost_skipping_are_listed():
    given = [Phase(20, "Gr", 5, 25), Phase(3, "yr", next=(2, 0)), Phase(20, "rG", 5, 25), Phase(3, "ry")]
    own = phasing_of(given, [(0, 1)], kind="actuated")
    changes = own.changes(own.on_cycle(66))
    assert {"phases are no longer skipped", "phase 0 maxDur 25 -> 66 s", "phase 2 maxDur 25 -> 30 s"} <= set(
        changes
    )


def test_the_band_allows_for_a_link_that_sumo_holds_green(tmp_path):
    phases = two_phases(40, 14, minDur=5, maxDur=50)
    held = (program(f"S{n}", phases, kind="actuated", **{"linkMinDur:1": 30}) for n in range(2))
    built = street(tmp_path, (0, 350)).adding(*held, end=700)
    solution, plan = built.solve(cycle=60)
    (corridor,) = solution.corridors
    assert corridor.timings[0].green == (24, 24)
    assert min(shown_bands(built, plan, 60)) >= corridor.outbound - 1 > 15
