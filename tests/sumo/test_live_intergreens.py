"""A long crossing keeps its clearance in every transition, on the lights that SUMO records."""

import random
from itertools import pairwise

import pytest
import sumolib

from sumo_bandsync.api.applying import apply
from tests.support.live import MOMENTS, NO_TRAFFIC, SIGNALS, live, plan_of, recorded, running
from tests.support.oracle import run_lengths
from tests.support.streets import phase, program, street

# Eight lanes of 3.2 m, at 1 m/s.
TIME_TO_WALK = 25.6
# The lights of the main street, the side street's turns, its through traffic, and the long crossings.
MAIN, WALK, DELAYED_TURN = "Grrr", "rrGG", "rgGr"
STAGES = [(30, MAIN), (3, "yrrr"), (2, "rrrr"), (7, WALK), (24, DELAYED_TURN), (3, "ryyr"), (2, "rrrr")]
TO_MAIN, TO_TURNS, TO_THROUGH, TO_CROSSINGS = range(4)


class Avenue:
    """Three signals on an eight-lane street. Turns wait for the walk, and go during its clearance."""

    def __init__(self, folder):
        options = ("--sidewalks.guess", "--crossings.guess", "--no-left-connections")
        self.built = street(folder, (0, 300, 720), *options, lanes=4)
        net = sumolib.net.readNet(str(self.built.net), withInternal=True, withPedestrianConnections=True)
        groups = {}
        for source, target, link in net.getTLS("S1").getConnections():
            if target.getEdge().getFunction() == "crossing":
                groups[link] = TO_CROSSINGS if target.getLength() == TIME_TO_WALK else None
            elif source.getEdge().getName():
                groups[link] = TO_MAIN
            else:
                groups[link] = TO_TURNS if target.getEdge().getName() else TO_THROUGH
        self.groups = [groups[link] for link in range(len(groups))]

    def state(self, lights):
        return "".join("r" if group is None else lights[group] for group in self.groups)

    def programs(self, stages, name="given", kind="static", offset=0):
        phases = [phase(seconds, self.state(lights)) for seconds, lights in stages]
        return [program(s, phases, name, kind, offset + 23 * n) for n, s in enumerate(SIGNALS)]

    def clearances(self, states, step):
        """The seconds from each end of a walk to the main street's next green."""
        crossing, main = self.groups.index(TO_CROSSINGS), self.groups.index(TO_MAIN)
        clearances = []
        for shown in states.values():
            walk_end = None
            for time, (before, after) in enumerate(pairwise(shown)):
                if before[crossing] == "G" != after[crossing]:
                    assert after[crossing] == "r"
                    walk_end = time
                if walk_end is not None and before[main] != "G" == after[main]:
                    clearances.append((time - walk_end) * step)
                    walk_end = None
        return clearances


@pytest.fixture(scope="module")
def avenue(tmp_path_factory):
    return Avenue(tmp_path_factory.mktemp("avenue"))


@pytest.mark.parametrize("turn", MOMENTS)
@pytest.mark.parametrize("step", [1, 0.7])
def test_new_offsets_shorten_a_clearance_only_to_the_time_to_walk(avenue, step, turn):
    draw = random.Random(turn)
    built = avenue.built.adding(*avenue.programs(STAGES), step=step, end=1000)
    applications = []
    for number, moment in enumerate(sorted(draw.sample(range(1, 900), 10))):
        offsets = (f'<tlLogic id="{s}" programID="given" offset="{draw.randint(0, 70)}"/>' for s in SIGNALS)
        applications.append((moment, plan_of(built, *offsets, name=f"plan{number}")))
    states = live(built, *applications, options=NO_TRAFFIC)
    assert TIME_TO_WALK <= min(avenue.clearances(states, step)) < 28
    for shown in states.values():
        assert min(run_lengths(shown, avenue.groups.index(TO_CROSSINGS), "G")) * step >= 7 - 1e-6
        assert min(run_lengths(shown, avenue.groups.index(TO_MAIN), "G")) * step >= 5


@pytest.mark.parametrize("kind", ["static", "actuated"])
def test_a_clearance_under_way_is_kept_when_the_plan_has_another_order(avenue, kind):
    # At 51 s, S1 is 2 s into the clearance, in a green that the plan has too.
    given = [*STAGES[:4], (8, DELAYED_TURN), (16, "rGGr"), *STAGES[5:]]
    turn_first = [*STAGES[:3], (5, DELAYED_TURN), (3, "ryyr"), (2, "rrrr"), (10, MAIN), *STAGES[1:4]]
    turn_first += [(3, "rryr"), (23, "rrrr")]
    built = avenue.built.adding(*avenue.programs(given, offset=-16), end=400)
    plan = plan_of(built, *avenue.programs(turn_first, "new", kind))
    states = live(built, (51, plan), options=NO_TRAFFIC)
    assert min(avenue.clearances(states, 1)) >= TIME_TO_WALK


def test_a_walk_that_a_script_has_set_or_just_ended_gets_its_clearance(avenue):
    built = avenue.built.adding(*avenue.programs(STAGES), end=300)
    plan = plan_of(built, *avenue.programs(STAGES, "new", offset=11))
    with running(built, NO_TRAFFIC) as connection:
        for signal in SIGNALS:
            connection.trafficlight.setRedYellowGreenState(signal, avenue.state(WALK))
        connection.simulationStep(10.0)
        for signal, lights in zip(SIGNALS, ("rrrG", DELAYED_TURN, "rryr"), strict=True):
            connection.trafficlight.setRedYellowGreenState(signal, avenue.state(lights))
        apply(plan, connection)
        connection.simulationStep(float(built.end))
    clearances = avenue.clearances(recorded(built), 1)
    assert len(clearances) >= 9 and min(clearances) >= TIME_TO_WALK
