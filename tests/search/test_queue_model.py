from dataclasses import replace

import numpy as np
import pytest
from scipy.stats import spearmanr

import sumo_bandsync
from sumo_bandsync.scenario.plan_file import plan_bytes
from sumo_bandsync.search.calibration import Fit
from sumo_bandsync.search.links import Links
from sumo_bandsync.search.queues import GREEN, RED, Behaviour, Roads, Vehicles, run_queues
from sumo_bandsync.search.space import Space
from sumo_bandsync.simulation.run import Job, simulate
from tests.support.streets import street


@pytest.mark.parametrize(("red", "first"), [(40.0, 0.0), (26.8, 32400.0)])
def test_uniform_arrivals_have_websters_uniform_delay(red, first):
    count, zero = 7200, np.zeros(1, dtype=np.int64)
    roads = Roads(
        np.array([[[GREEN], [RED]]], dtype=np.int8),
        np.array([2]),
        np.array([10**6]),
        zero,
        zero,
        np.array([[-1]]),
        np.zeros((1, 1), np.int8),
        np.zeros(1),
    )
    hops = np.zeros(count, dtype=np.int64)
    vehicles = Vehicles(
        first + np.arange(count) * 0.5,
        np.arange(count + 1),
        hops,
        hops,
        hops.reshape(-1, 1),
        np.zeros(count),
        first + 9999.0,
    )
    lost = run_queues(
        roads,
        vehicles,
        Behaviour(np.array([0.2]), np.zeros(1), 1.0, 0.0, 0.0, 1.0),
        np.array([[50.0, red]]),
        np.zeros(1),
        zero,
    )
    # red² / (2 x cycle x (1 - flow / saturation flow))
    assert lost[0, 0] / count == pytest.approx(red**2 / (2 * (50 + red) * (1 - 0.4)), rel=0.02)


def test_the_model_ranks_plans_as_sumo_does(tmp_path):
    scenario = sumo_bandsync.load(replace(street(tmp_path, (0, 150, 420, 600)), end=900).config)
    space, random = Space(scenario, scenario.working_signals, {}, retime=False), np.random.default_rng(1)
    plans = [replace(space.given, starts=random.integers(0, 90, 4).astype(float)) for _ in range(12)]
    runs = [simulate(scenario.inputs, Job(1, (plan_bytes(space.plan(plan)),), routes=True)) for plan in plans]
    links = Links(space, runs[:1])
    fleet, behaviour = links.vehicles(runs[0], random), Fit.usual(links).behaviour(links)
    modelled = [
        run_queues(links.roads, fleet, behaviour, plan.durations, plan.starts, plan.modes)[0].sum()
        for plan in plans
    ]
    assert spearmanr(modelled, [run.delay for run in runs]).statistic > 0.9
