from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import spearmanr

import sumo_bandsync
from sumo_bandsync.delay.calibration import Fit
from sumo_bandsync.delay.candidate import GREEN, RED, Candidate, Controllers
from sumo_bandsync.delay.queue_model import Approaches, Behaviour, Vehicles, run_queues
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support.streets import street


def lost_in_one_lane(due, times, red, headway, slowness=1.0):
    """The delay of vehicles that need these times to reach one signal, whose cycle starts with 50 s green."""
    zero, traversals = np.zeros(1, dtype=np.int64), np.zeros(len(due), dtype=np.int64)
    approaches = Approaches(
        np.array([10**6]),
        zero[:, None],
        zero,
        zero,
        np.array([[-1]]),
        np.zeros((1, 1), np.int8),
        zero > 0,
        np.zeros(1),
    )
    never, no = np.full((1, 2), np.inf), np.zeros((1, 2), bool)
    controllers = Controllers(
        np.array([[[GREEN], [RED]]], dtype=np.int8), np.array([2]), never, never, no, no
    )
    due, times = np.array(due, dtype=float), np.array(times, dtype=float)
    vehicles = Vehicles(
        due,
        np.arange(len(due) + 1),
        traversals,
        traversals,
        traversals.reshape(-1, 1),
        times,
        due[0] + 9999.0,
    )
    behaviour = Behaviour(np.array([headway]), np.zeros(1), slowness, 0.0, 0.0, 1.0, 0.0, 0.0)
    plan = Candidate(np.array([[50.0, red]]), np.zeros(1), zero, zero)
    return run_queues(approaches, controllers, vehicles, behaviour, plan)[0, 0]


@pytest.mark.parametrize(("red", "first"), [(40.0, 0.0), (26.8, 32400.0)])
def test_uniform_arrivals_have_websters_uniform_delay(red, first):
    count = 7200
    lost = lost_in_one_lane(first + np.arange(count) * 0.5, np.zeros(count), red, 0.2)
    # red² / (2 x cycle x (1 - flow / saturation flow))
    assert lost / count == pytest.approx(red**2 / (2 * (50 + red) * (1 - 0.4)), rel=0.02)


@pytest.mark.parametrize(
    ("due", "times", "lost"),
    [
        pytest.param([0, 1], [40, 5], 0, id="joins in front"),
        pytest.param([0, 1], [40, 36], 5, id="cannot overtake"),
        pytest.param([0, 1, 2, 3], [45, 5, 20, 10], 0, id="joins in between"),
        pytest.param([0, 1, 44], [45, 5, 2], 1, id="joins behind"),
    ],
)
def test_vehicles_queue_in_the_order_in_which_they_meet(due, times, lost):
    assert lost_in_one_lane(due, times, 40.0, 2.0) == pytest.approx(lost)


def test_driving_below_the_limit_is_delay_as_it_is_in_sumo():
    assert lost_in_one_lane([0], [30], 40.0, 2.0, slowness=1.1) == pytest.approx(3)


def test_a_later_run_supplies_only_the_vehicles_that_the_links_cover(tmp_path):
    built = replace(street(tmp_path, (0, 150)), end=300)
    scenario = sumo_bandsync.load(built.config)
    space = Space(scenario, [], Freedom(signals=scenario.working_signals))
    run = simulate(scenario.inputs, Job(1, routes=True))
    outbound = tuple(trip for trip in run.trips if trip.route == tuple(built.outbound))
    links = space.links(list(map(driven, [replace(run, trips=outbound)])))
    assert (
        0
        < len(links.vehicles(driven(run), np.random.default_rng(1), run.end).due)
        == len(outbound)
        < len(run.trips)
    )


def test_the_model_ranks_plans_as_sumo_does(tmp_path):
    scenario = sumo_bandsync.load(replace(street(tmp_path, (0, 150, 420, 600)), end=900).config)
    space, random = Space(scenario, [], Freedom(signals=scenario.working_signals)), np.random.default_rng(1)
    plans = [replace(space.given, starts=random.integers(0, 90, 4).astype(float)) for _ in range(12)]
    runs = [
        simulate(scenario.inputs, Job(1, (space.scenario.plan_text(space.plan(plan)),), routes=True))
        for plan in plans
    ]
    links = space.links([driven(runs[0])])
    sample, behaviour = (
        links.vehicles(driven(runs[0]), random, runs[0].end),
        Fit.usual(links).behaviour(links),
    )
    modelled = [
        run_queues(links.approaches, links.controllers, sample, behaviour, plan)[0].sum() for plan in plans
    ]
    assert spearmanr(modelled, [run.delay for run in runs]).statistic > 0.9


def test_a_link_shorter_than_a_car_does_not_throttle_the_street(tmp_path):
    scenario = sumo_bandsync.load(replace(street(tmp_path, (0, 16), flows=(600, 0, 0)), end=900).config)
    space = Space(scenario, [], Freedom(signals=scenario.working_signals))
    run = simulate(scenario.inputs, Job(1, routes=True))
    links, plan = space.links([driven(run)]), space.given
    sample, behaviour = (
        links.vehicles(driven(run), np.random.default_rng(1), run.end),
        Fit.usual(links).behaviour(links),
    )
    lost = run_queues(links.approaches, links.controllers, sample, behaviour, plan)[0]
    assert lost.sum() == pytest.approx(links.observed(run).sum(), rel=0.3)


def both_delays(built):
    """Per vehicle, in the unfitted model and in SUMO."""
    scenario = sumo_bandsync.load(built.config)
    space = Space(scenario, [], Freedom(signals=scenario.working_signals))
    run = simulate(scenario.inputs, Job(1, routes=True))
    links = space.links([driven(run)])
    sample = links.vehicles(driven(run), np.random.default_rng(1), run.end)
    behaviour = Fit.usual(links).behaviour(links)
    lost = run_queues(links.approaches, links.controllers, sample, behaviour, space.given)[0]
    return lost.sum() / len(run.trips), run.delay


def test_a_permitted_turn_has_the_capacity_that_it_has_in_sumo(tmp_path):
    built = street(tmp_path, (0,), "--tls.left-green.time", 0, lanes=2, flows=(0, 550, 0))
    turning = (
        '<flow id="left" end="1800" vehsPerHour="330" departLane="best"><route edges="W_S0 S0_S0n"/></flow>'
    )
    modelled, simulated = both_delays(replace(built, end=1800).adding(turning))
    assert modelled == pytest.approx(simulated, rel=0.25)


@pytest.mark.parametrize("kind", ["actuated", "NEMA"])
@pytest.mark.parametrize("flows", [(150, 100, 60), (600, 500, 250)], ids=["quiet", "busy"])
def test_greens_that_gap_out_cost_what_they_cost_in_sumo(tmp_path, kind, flows):
    built = replace(street(tmp_path, (0, 400), "--tls.default-type", kind, flows=flows), end=1800)
    modelled, simulated = both_delays(built)
    assert modelled == pytest.approx(simulated, rel=0.2)
