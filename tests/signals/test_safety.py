"""Changing a program alters greens only, and keeps them long enough."""

import random

import pytest

from sumo_bandsync import InputError
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import Clock, Phase, Program
from tests.support.oracle import run_lengths, shown_states
from tests.support.streets import street

CLOCK = Clock()
# Link 0 is the main street, 1 the side street, 2 a crossing of 14 m, and 3 a slip lane that is always open.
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
    return Phasing.of(controller_of(Program("S", "0", "static", 0, PHASES), CLOCK), [(0,)], {2: 14.0})


def test_the_shortest_cycle_is_every_clearance_and_minimum():
    assert phasing().stages.shortest_cycle == 2 + 14 + 7 + 3.5 + 6 + 12 + 3 + 4 + 3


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
    assert [seconds[index] for index in (0, 3, 4, 5, 7, 9)] == [2, 7, 3.5, 6, 3, 3]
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
