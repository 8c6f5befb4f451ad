from dataclasses import replace
from itertools import product

import numpy as np
import pytest

import sumo_bandsync
from sumo_bandsync.delay.calibration import Fit
from sumo_bandsync.delay.fluid_loops import fluid_waits
from sumo_bandsync.delay.links import Links
from sumo_bandsync.delay.old_fluid import fluid_offsets
from sumo_bandsync.delay.queue_model import run_queues
from sumo_bandsync.optimization.search.space import Space
from sumo_bandsync.sumo.run import Job, simulate
from tests.support.streets import program, street, two_phases


def modelled(built, free):
    """The space, links, vehicles and behaviour of one run."""
    scenario = sumo_bandsync.load(built.config)
    run = simulate(scenario.inputs, Job(1, routes=True))
    space = Space(scenario, free, {}, retime=False)
    links = Links(space.scenario.network, space.phasings, [run])
    return space, links, links.vehicles(run, np.random.default_rng(1)), Fit.usual(links).behaviour(links)


@pytest.mark.parametrize(("red", "load", "turn"), list(product((60, 100), (0.0, 0.3), (0, 130))))
def test_the_mean_wait_is_websters_uniform_delay(red, load, turn):
    waits = fluid_waits(np.roll(np.arange(180) >= red, turn), load)
    assert waits.mean() == pytest.approx(red**2 / (2 * 180 * (1 - load)), rel=0.03)


def test_the_fluid_model_is_as_good_as_brute_force_on_the_queue_model(tmp_path):
    space, links, sample, behaviour = modelled(
        street(tmp_path, (0, 330, 840), flows=(400, 150, 60)), {"S1", "S2"}
    )
    given = space.given

    def delay(starts):
        return run_queues(links.approaches, sample, behaviour, given.durations, starts, given.modes)[0].sum()

    every = [delay(np.array([0.0, *pair])) for pair in product(range(0, 90, 3), repeat=2)]
    found = fluid_offsets(given, space.movable, links, sample, behaviour, np.random.default_rng(1))
    assert found.starts[0] == 0 and not given.starts.any()
    assert delay(found.starts) < 1.03 * min(every) < 0.8 * np.median(every)


def test_a_signal_that_rests_in_green_for_a_year_is_no_trouble(tmp_path):
    built = replace(street(tmp_path, (0, 300, 600), flows=(400, 0, 0)), end=600)
    space, links, sample, behaviour = modelled(built.adding(program("S1", two_phases(3 * 10**7, 30))), {"S2"})
    found = fluid_offsets(space.given, space.movable, links, sample, behaviour, np.random.default_rng(1))
    # The platoon from S0 arrives after 600 m / (13.89 m/s / 1.1) = 48 s. A queue would need 13 s to clear.
    assert 48 - 13 <= found.starts[2] % 90 <= 48
