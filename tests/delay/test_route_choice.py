"""Drivers who choose their routes, in the queue model and in SUMO."""

import pytest

from sumo_bandsync.delay.queues.records import CROSSED
from tests.support import write
from tests.support.engine import decisions_of, evaluator_of, movements_of, run_with
from tests.support.streets import Built, network, phase, program

DIRECT, BYPASS = ("W_A", "A_S", "S_B", "B_E"), ("W_A", "A_n", "n_B", "B_E")
AT_THE_SIGNAL = ("A_S", "S_B")
TRIPS = '<flow id="f" end="3000" period="6" from="W_A" to="B_E" departSpeed="max" {}/>'


def with_a_bypass(folder, traffic, red):
    """The bypass has no signal, and takes about 8 s longer than the street."""
    nodes = {"W": (-400, 0), "A": (-200, 0), "B": (200, 0), "E": (400, 0), "n": (0, 160)}
    nodes |= {"S": (0, 0, {"type": "traffic_light"})}
    edges = [tuple(edge.split("_")) for edge in dict.fromkeys((*DIRECT, *BYPASS))]
    network(folder, nodes, edges)
    built = Built(folder, [], [], end=3200)
    write(built.routes, f"<routes>{traffic}</routes>")
    lights = program("S", [phase(87 - red, "G"), phase(3, "y"), phase(red, "r")])
    return decisions_of(built.adding(lights).config)


def test_the_bypass_is_the_detour(tmp_path):
    assert with_a_bypass(tmp_path, TRIPS.format(""), red=30).detours == {("passenger", DIRECT): (BYPASS,)}


@pytest.mark.parametrize(
    "traffic",
    [
        f'<flow id="f" end="3000" period="6"><route edges="{" ".join(DIRECT)}"/></flow>',
        TRIPS.format('via="A_S"'),
    ],
    ids=["route", "via"],
)
def test_a_driver_with_a_set_way_takes_no_detour(tmp_path, traffic):
    assert not with_a_bypass(tmp_path, traffic, red=70).detours


@pytest.mark.parametrize(("red", "least", "most"), [(3, 0.9, 1.0), (65, 0.1, 0.5)])
def test_as_many_drivers_go_round_a_long_red_as_in_sumo(tmp_path, red, least, most):
    decisions = with_a_bypass(tmp_path, TRIPS.format(""), red)
    evaluator = evaluator_of(decisions)
    modelled = evaluator.prediction(decisions.given).totals[evaluator.model.accounts[AT_THE_SIGNAL], CROSSED]
    simulated = movements_of(decisions, run_with(decisions))[AT_THE_SIGNAL].crossed
    assert least <= simulated / 500 <= most
    assert modelled / 500 == pytest.approx(simulated / 500, abs=0.12)
