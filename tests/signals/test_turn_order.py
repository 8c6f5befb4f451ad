from itertools import combinations, pairwise

import pytest

import sumo_bandsync
from tests.support import ARTERIAL
from tests.support.oracle import band_in, run_lengths, shown_states, stop_lines
from tests.support.streets import MAIN, SIDE, SIDE_YELLOW, phase, program, street


def green_pairs(states):
    return {
        pair
        for state in set(states)
        for pair in combinations([(n, c) for n, c in enumerate(state) if c in "Gg"], 2)
    }


def test_new_orders_widen_the_band_and_are_safe_in_sumo(tmp_path):
    plain = sumo_bandsync.solve(ARTERIAL, flows=(0, 0)).corridors[0]
    solution = sumo_bandsync.solve(ARTERIAL, flows=(0, 0), turn_order=True)
    (corridor,) = solution.corridors
    assert corridor.efficiency > plain.efficiency + 0.03
    given, _ = shown_states(ARTERIAL, options=["-e", 300])
    shown = shown_states(ARTERIAL, [solution.write(tmp_path / "plan.add.xml")], ["-e", 700])
    for way, claimed in zip(corridor.layout.directions, (corridor.outbound, corridor.inbound), strict=True):
        assert band_in(shown, stop_lines(ARTERIAL.with_suffix(".net.xml"), way.edges), 90) == pytest.approx(
            claimed, abs=0.15
        )
    for signal, states in shown[0].items():
        assert green_pairs(states) <= green_pairs(given[signal])
        for link in range(14):
            assert set(run_lengths(states, link, "y")) == {3} and min(run_lengths(states, link, "Gg")) >= 5
        for before, after in pairwise(states):
            lights = list(zip(before, after, strict=True))
            assert ("G", "r") not in lights
            assert ("r", "G") not in lights or "y" not in before, "a green starts without an all-red"


def test_an_order_that_would_set_a_yellow_trap_is_left_alone(tmp_path):
    # A leading turn from the west. Lagging, it would end the permitted turn from the east under a
    # running green.
    leading = [
        phase(10, "rrrrrrrrrGGG"),
        phase(3, "rrrrrrrrrGGy"),
        phase(35, MAIN),
        phase(3, "rrryyyrrryyy"),
        phase(36, SIDE),
        phase(3, SIDE_YELLOW),
    ]
    solution, _ = street(tmp_path).adding(program("S1", leading)).solve(turn_order=True)
    assert "<phase" not in solution.xml
    assert any("'S1' keeps its order" in note and "yellow trap" in note for note in solution.warnings)
    assert any("'S0' keeps its order" in note and "no protected turn" in note for note in solution.warnings)
