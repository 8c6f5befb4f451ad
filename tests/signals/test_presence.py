"""Presence loops, by the lights that SUMO shows for single vehicles."""

from dataclasses import replace
from itertools import groupby

import pytest
from lxml import etree

import sumo_bandsync
from sumo_bandsync.optimization.design.programs import allowed_tunings
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.controllers.tuning import PRESENCES, Tuning
from tests.support import write
from tests.support.engine import decisions_of, plan_text
from tests.support.oracle import shown_states
from tests.support.streets import MAIN, SIDE, Built, both_ways, network, phase, program, street, two_phases

RESTING, ON_RECALL = PRESENCES[0], PRESENCES[-1]
EXACT = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'
TURNING_ROUND = '<connection from="W_S0" to="S0_E"/><connection from="W_S0" to="S0_W"/>'


def stages_shown(built, traffic, presence=RESTING):
    """Each state of S0 in turn, with its seconds."""
    write(built.routes, f"<routes>{EXACT}{traffic}</routes>")
    decisions = decisions_of(built.config, actuated=True)
    plan = replace(decisions.given, tunings={0: Tuning(Mode.FREE, presence=presence)})
    path = write(built.folder / "plan.add.xml", plan_text(decisions, plan).decode())
    states = shown_states(built.config, [path])[0]["S0"]
    return [(state, len(list(steps))) for state, steps in groupby(states)]


def car(depart, edges, **attributes):
    more = " ".join(f'{key}="{value}"' for key, value in ({"departSpeed": "max"} | attributes).items())
    return f'<vehicle id="car{depart}" depart="{depart}" {more}><route edges="{edges}"/></vehicle>'


@pytest.fixture
def junction(tmp_path):
    return street(tmp_path, (0,)).adding(program("S0", two_phases(30, 30)), end=130)


def test_without_a_call_a_green_rests_until_its_maximum(junction):
    assert [seconds for _, seconds in stages_shown(junction, "")[:4]] == [50, 3, 50, 3]


def test_on_recall_an_empty_green_ends_at_its_minimum(junction):
    assert [seconds for _, seconds in stages_shown(junction, "", ON_RECALL)[:4]] == [5, 3, 5, 3]


def test_a_car_calls_its_green_before_it_reaches_the_stop_line(junction):
    # The approach is 113 m long, so the car is 4 s from the line about 4 s after it sets out.
    (first, rested), (_, yellow), (second, _), *_ = stages_shown(junction, car(20, "S0n_S0 S0_S0s"))
    assert (first, yellow, second) == (MAIN, 3, SIDE) and 23 <= rested <= 26


def test_a_stream_holds_its_green_against_a_call_until_the_maximum(junction):
    stream = '<flow id="f" end="130" period="2" departSpeed="max" departPos="120" from="W_S0" to="S0_E"/>'
    assert stages_shown(junction, stream + car(1, "S0n_S0 S0_S0s"))[0] == (MAIN, 50)


def test_a_blocked_lane_does_not_hold_its_green(junction):
    stop = '<stop lane="W_S0_0" endPos="-1" duration="100"/>'
    standing = f'<vehicle id="a" depart="0" departPos="-2"><route edges="W_S0 S0_E"/>{stop}</vehicle>'
    traffic = standing + car(1, "W_S0 S0_E", departPos=100) + car(20, "S0n_S0 S0_S0s")
    assert 23 <= stages_shown(junction, traffic)[0][1] <= 26


def test_link_minimums_that_a_static_program_ignores_stay_ignored(tmp_path):
    built = street(tmp_path, (0,)).adding(program("S0", two_phases(30, 30), **{"linkMinDur:4": 25}), end=60)
    assert stages_shown(built, "", ON_RECALL)[0] == (MAIN, 5)


def test_a_car_that_waits_before_a_tiny_approach_calls_whatever_its_name(tmp_path):
    nodes = {"S0": (0, 0, {"type": "traffic_light"}), "W": (-200, 0), "E": (200, 0), "s": (0, -120)}
    nodes |= {"(m)": (0, 8), "n": (0, 120)}
    edges = both_ways(["W", "S0", "E"], priority=2) + both_ways(["n", "(m)", "S0", "s"], priority=1)
    network(tmp_path, nodes, edges)
    built = Built(tmp_path, [], []).adding(program("S0", two_phases(30, 30)), end=60)
    traffic = car(20, "n_(m) (m)_S0 S0_s", departPos=-2, departSpeed=0)
    assert 20 <= stages_shown(built, traffic)[0][1] <= 23
    assert sumo_bandsync.load(built.config).network.edges["(m)_S0"].length < 2


def test_a_pedestrian_calls_the_crossing(tmp_path):
    built = replace(street(tmp_path, (0,), "--sidewalks.guess", "--crossings.guess", speed=13), end=60)
    walk = '<person id="p" depart="10" departPos="-3"><walk from="{}" to="{}"/></person>'
    rested = stages_shown(built, "")[0][1]
    # Of two walks at right angles, one meets a red crossing.
    walks = (walk.format(*edges) for edges in (("W_S0", "S0_E"), ("S0n_S0", "S0_S0s")))
    called, uncalled = sorted(stages_shown(built, each)[0][1] for each in walks)
    assert rested == uncalled == 50 and 10 <= called <= 20


def with_bike_box(folder, metres=7):
    """One signal whose northern approach has a stop offset for all but bicycles."""
    built = street(folder, (0,))
    net = etree.parse(built.net)
    net.find("edge[@id='S0n_S0']").insert(
        0, etree.Element("stopOffset", value=str(metres), exceptions="bicycle")
    )
    net.write(built.net)
    return built


WAITING = {
    "a car behind the box": ('vClass="passenger"', {}),
    "a car that sets out at its line": ('vClass="passenger"', {"departPos": -8, "departSpeed": 0}),
    "a car that stops well short": ('jmStoplineGap="15"', {}),
    "a bicycle in the box": ('vClass="bicycle"', {"departPos": -30}),
    "a bicycle that sets out in the box": ('vClass="bicycle"', {"departPos": -1.1, "departSpeed": 0}),
}


@pytest.mark.parametrize(("kind", "departure"), WAITING.values(), ids=WAITING)
def test_whoever_waits_during_a_platoon_is_served_after_it(tmp_path, kind, departure):
    built = with_bike_box(tmp_path).adding(
        program("S0", two_phases(30, 30, minDur=7), kind="actuated"), end=60
    )
    platoon = '<flow id="f" end="30" period="2" departSpeed="max" departPos="120" from="W_S0" to="S0_E"/>'
    waiting = car(1, "S0n_S0 S0_S0s", type="waiting", **departure)
    first, *_ = stages_shown(built, f'<vType id="waiting" sigma="0" {kind}/>{platoon}{waiting}')
    assert 28 <= first[1] <= 36


@pytest.mark.parametrize("limit", [{}, {"maxDur": 1000}])
def test_a_green_that_rests_has_a_maximum(tmp_path, limit):
    given = program("S0", two_phases(30, 30, minDur=7, **limit), kind="actuated")
    assert stages_shown(street(tmp_path, (0,)).adding(given, end=100), "")[0] == (MAIN, 90)


def test_a_car_that_waits_to_turn_round_calls(tmp_path):
    built = street(tmp_path, (0,), connections=TURNING_ROUND)
    (link,) = (c.link for c in sumo_bandsync.load(built.config).network.controlled["S0"] if c.turn == "t")
    assert link == 10
    phases = [phase(30, "rrrGGgrrrGr"), phase(3, "rrryyyrrryr"), phase(30, "GGgrrrGGgrg")]
    built = built.adding(program("S0", [*phases, phase(3, "yyyrrryyyry")]), end=60)
    assert stages_shown(built, car(1, "W_S0 S0_W"))[0][1] <= 30


def test_a_mesoscopic_run_is_offered_no_loops(junction):
    config = junction.config
    meso = write(
        config.with_name("meso.sumocfg"), config.read_text().replace("<end", '<mesosim value="1"/><end')
    )
    for scenario, has_loops in ((config, True), (meso, False)):
        decisions = decisions_of(scenario, actuated=True)
        assert any(tuning.presence for tuning in allowed_tunings(decisions, decisions.given, 0)) == has_loops
