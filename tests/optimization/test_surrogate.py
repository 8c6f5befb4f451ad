from dataclasses import replace

import numpy as np
import pytest

import sumo_bandsync
from sumo_bandsync.delay.calibration import CUSHION, Fit, Observation
from sumo_bandsync.delay.queue_model import run_queues
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.optimization.search.objective import Objective
from sumo_bandsync.optimization.search.parameters import SearchParameters
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.optimization.search.surrogate import Surrogate
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support.streets import street


@pytest.mark.parametrize("swing", [1.0, 0.35])
def test_it_predicts_unseen_plans_when_the_model_is_off_in_level_and_swing(tmp_path, swing):
    scenario = sumo_bandsync.load(replace(street(tmp_path, (0, 150, 420, 600)), end=600).config)
    space, random = Space(scenario, [], Freedom(signals=scenario.working_signals)), np.random.default_rng(1)
    run = simulate(scenario.inputs, Job(1, routes=True))
    links = space.links([driven(run)])
    sample, behaviour = links.vehicles(driven(run), random, run.end), Fit.usual(links).behaviour(links)
    signals, cushion = links.approaches.movement_signal, CUSHION * links.flows

    def truth(plan):
        lost = run_queues(links.approaches, links.controllers, sample, behaviour, plan)[0]
        ratios = np.bincount(signals, lost + cushion) / np.bincount(signals, cushion)
        return cushion * (2.5 * ratios[signals] ** swing - 1)

    plans = [replace(space.given, starts=random.integers(0, 90, 4).astype(float)) for _ in range(30)]
    seen = [Observation(plan, 1, 0.0, 0, truth(plan) * random.normal(1, 0.01)) for plan in plans[:20]]
    surrogate = Surrogate(
        Objective(space, links, SearchParameters(), [(run,)]), behaviour, [[sample]] * 2, seen, by_clock=False
    )
    for plan in plans[20:]:
        assert surrogate.costs(plan, [0]) * len(run.trips) == pytest.approx(
            np.bincount(signals, truth(plan)), rel=0.02
        )
