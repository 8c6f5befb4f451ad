"""The lanes that SUMO's controllers cannot detect: what they cost, and the recall that serves them."""

from dataclasses import replace

import numpy as np
import pytest

from sumo_bandsync.optimization.design.sequences import RECALL
from tests.support.engine import decisions_of, evaluator_of, run_with
from tests.support.streets import Built, both_ways, network, phase, program


def with_a_side_road_that_gives_way(folder):
    """A T junction, whose side road shows `g` and never `G`."""
    nodes = {"W": (-300, 0), "S": (0, 0, {"type": "traffic_light"}), "E": (300, 0), "n": (0, 300)}
    network(folder, nodes, [*both_ways(["W", "S", "E"], priority=2), ("n", "S", {"priority": 1})])
    flows = [("W_S S_E", 400), ("E_S S_W", 400), ("n_S S_E", 550)]
    built = Built(folder, [], [], end=1800)
    built.routes.write_text(
        "<routes>"
        + "".join(
            f'<flow id="f{number}" end="1800" period="exp({per_hour / 3600})" departSpeed="max">'
            f'<route edges="{edges}"/></flow>'
            for number, (edges, per_hour) in enumerate(flows)
        )
        + "</routes>"
    )
    timing = {"minDur": 5, "maxDur": 30, "vehext": 2, "yellow": 3, "red": 1}
    phases = [
        phase(99, state, name=name, **timing) for name, state in (("2", "rrrG"), ("4", "ggrr"), ("6", "rrGr"))
    ]
    rings = {"ring1": "0,2,0,4", "ring2": "0,6,0,4", "barrierPhases": "4,4", "barrier2Phases": "2,6"}
    return built.adding(program("S", phases, kind="NEMA", minRecall="2,4,6", maxRecall="", **rings))


def test_a_nema_phase_without_a_detector_ends_at_its_minimum_as_in_sumo(tmp_path):
    decisions = decisions_of(with_a_side_road_that_gives_way(tmp_path).config)
    run = run_with(decisions)
    modelled = evaluator_of(decisions, run).prediction(decisions.given).delay
    assert run.delay > 40 and modelled == pytest.approx(run.delay, rel=0.35)


def test_a_recall_serves_that_phase(tmp_path):
    decisions = decisions_of(with_a_side_road_that_gives_way(tmp_path).config, retime=True)
    (row,) = (row for row, sequence in enumerate(decisions.sequences) if sequence.reason == RECALL)
    recalled = replace(decisions.given, sequences=np.array([row]))
    assert run_with(decisions, recalled).delay < run_with(decisions).delay / 2
