"""What a search learns from SUMO's runs."""

from dataclasses import replace

import numpy as np
import pytest

from sumo_bandsync.delay.calibration import calibrated
from sumo_bandsync.delay.queues.records import DELAY
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.refine.evidence import Evidence
from tests.support import write
from tests.support.engine import decisions_of, evaluator_of, movements_of, run_with
from tests.support.streets import Built, both_ways, network, program, street, two_phases


def evidence_of(decisions, *plans):
    """After a run of the scenario as given, and one of each plan."""
    evidence = Evidence(decisions, Cost(), np.random.default_rng(1))
    batch = [(decisions.given, (run_with(decisions),))]
    evidence.add(batch + [(plan, (run_with(decisions, plan),)) for plan in plans])
    return evidence


def queue_headway(run, edge):
    """The mean seconds between vehicles that leave this first edge in one green."""
    gaps = np.diff(sorted(trip.exits[0] for trip in run.trips if trip.route[0] == edge and trip.exits))
    return gaps[gaps < 6].mean()


def test_calibration_recovers_a_headway_that_the_files_do_not_tell(tmp_path):
    built = replace(street(tmp_path, (0,), flows=(750, 0, 0)), end=1200)
    believed = decisions_of(built.config)
    real = decisions_of(built.adding('<vType id="DEFAULT_VEHTYPE" tau="1.8"/>').config)
    runs = [run_with(real, seed=seed) for seed in (1, 2, 3)]
    evaluator = evaluator_of(believed, *runs)
    shown = [(believed.given, movements_of(real, run)) for run in runs]
    model = calibrated(evaluator.model, evaluator.whole_samples, shown)
    (before,), (after,) = (m.movements["headway"][m.movements["link"] >= 0] for m in (evaluator.model, model))
    in_sumo = np.mean([queue_headway(run, "W_S0") for run in runs])
    assert before < 0.8 * in_sumo
    assert after == pytest.approx(in_sumo, rel=0.1)


def test_the_model_of_a_search_drives_the_scenarios_own_vehicle_types(tmp_path):
    built = replace(street(tmp_path, (0, 300)), end=300)
    storages = []
    for length in (5, 12.5):
        decisions = decisions_of(built.adding(f'<vType id="DEFAULT_VEHTYPE" length="{length}"/>').config)
        storage = evidence_of(decisions).evaluator().whole_samples[0].legs["storage"]
        storages.append(storage[storage < 1000].max())
    assert storages[0] == pytest.approx(2 * storages[1], rel=0.1)


@pytest.mark.parametrize(("dwell", "wait"), [(10, 0), (40, 30)])
def test_a_dwell_is_no_delay_but_can_cost_a_bus_its_green(tmp_path, dwell, wait):
    built = replace(street(tmp_path, (0,)), end=900)
    buses = (
        '<vType id="bus" vClass="bus"/><flow id="b" type="bus" end="800" period="90" departSpeed="max">'
        f'<route edges="W_S0 S0_E"/><stop lane="W_S0_0" endPos="100" duration="{dwell}"/></flow>'
    )
    write(built.routes, f"<routes>{buses}</routes>")
    decisions = decisions_of(built.adding(program("S0", two_phases(42, 42))).config)
    evidence, move = evidence_of(decisions), ("W_S0", "S0_E")
    observed = evidence.observations[0].movements[move]
    evaluator = evidence.evaluator()
    modelled = evaluator.prediction(decisions.given).totals[evaluator.model.accounts[move], DELAY]
    # Braking for the stop and pulling away take up to 10 s.
    assert wait <= observed.delay / observed.vehicles < wait + 12
    assert modelled / observed.vehicles == pytest.approx(observed.delay / observed.vehicles, abs=9)


def test_a_retiming_is_planned_for_the_drivers_who_avoid_the_given_jam(tmp_path):
    nodes = {"W": (-400, 0), "A": (-200, 0), "S0": (0, 0, {"type": "traffic_light"}), "B": (200, 0)}
    nodes |= {"E": (400, 0), "n": (0, 100), "s": (0, -100), "bypass": (0, 350)}
    edges = both_ways(["W", "A", "S0", "B", "E"], priority=2) + both_ways(["n", "S0", "s"], priority=1)
    network(tmp_path, nodes, [*edges, ("A", "bypass"), ("bypass", "B")])
    built = Built(tmp_path, [], []).adding(program("S0", two_phases(6, 78)), end=900)
    trips = (f'<trip id="{n}" depart="{5 * n}" from="W_A" to="B_E"/>' for n in range(120))
    write(built.routes, f"<routes>{''.join(trips)}</routes>")
    decisions = decisions_of(built.config, retime=True)
    retimed = decisions.given.copy()
    retimed.durations[0, :4] = [78, 3, 6, 3]

    def at_the_signal(evaluator):
        account = evaluator.model.accounts["A_S0", "S0_B"]
        legs = evaluator.whole_samples[0].legs
        is_stop_line = evaluator.model.movements["link"][legs["movement"]] >= 0
        return (is_stop_line & (legs["account"] == account)).sum()

    assert at_the_signal(evidence_of(decisions).evaluator()) < 0.7 * 120
    assert at_the_signal(evaluator_of(decisions)) == 120
    assert at_the_signal(evidence_of(decisions, retimed).evaluator()) == 120
