"""The confirmation: its statistics on drawn costs, and its handling of bad plans in SUMO."""

from dataclasses import replace

import numpy as np
import pytest

from sumo_bandsync.network.trips import Run, Trip
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.programs import timing_plan
from sumo_bandsync.optimization.refine import confirmation
from sumo_bandsync.optimization.refine.acceptance import FIRST_LOOK, shows_gain
from sumo_bandsync.optimization.refine.confirmation import Findings, confirm
from sumo_bandsync.optimization.refine.trials import SearchSettings, Trials
from sumo_bandsync.optimization.refine.verdict import verdict
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from tests.support.engine import decisions_of
from tests.support.runs import configured
from tests.support.streets import street

TRIP = Trip("car", 0.0, 0, 100.0, True, 0, 0.0, 0.0, (), ())


class DrawnTrials:
    """Thousands of confirmations are too many to simulate. Here a plan is the list of its costs by seed."""

    settings = SearchSettings()

    def __init__(self, given, runs):
        self.given = given
        self.left = runs

    def new_seeds(self, count):
        return list(range(count))

    def run(self, wanted, like):
        self.left -= len(wanted)
        assert self.left >= 0
        costs = [(plan or self.given)[seed] for plan, seed in wanted]
        return [(Run((TRIP._replace(delay=cost),), 0, 0),) for cost in costs]


@pytest.fixture
def confirmed(monkeypatch):
    """A function from the runs that are left, and the costs as given and with each plan, to the findings."""
    monkeypatch.setattr(confirmation, "timing_plan", lambda decisions, plan: plan)

    def findings_of(runs, given, *plans):
        findings = Findings()
        trials = DrawnTrials(given.tolist(), runs)
        confirm(findings, None, trials, Cost(), Job(0), [plan.tolist() for plan in plans])
        return findings

    return findings_of


def normal(mean, deviation, *shape):
    return np.random.default_rng(1).normal(mean, deviation, (*shape, 30))


@pytest.mark.parametrize(("gain", "runs"), [(7, 60), (12, 32), (20, 16), (60, 6)])
def test_a_gain_is_shown_four_times_in_five(confirmed, gain, runs):
    shown = [confirmed(runs, given, winner - gain).has_gain for given, winner in normal(300, 6, 100, 2)]
    assert np.mean(shown) >= 0.8


@pytest.mark.parametrize(("jam", "most"), [(0, 1 / 200), (10, 1 / 40)])
def test_plans_with_no_gain_are_rarely_confirmed_even_if_jams_are_too_rare_to_see(confirmed, jam, most):
    costs = normal(65, 1.5, 800, 3)
    jams = np.random.default_rng(2).random(costs[:, 1:].shape) < 0.05
    costs[:, 1:] += jam * (jams - 0.05)
    assert np.mean([confirmed(56, *drawn).has_gain for drawn in costs]) < most


@pytest.mark.parametrize("runs", [16, 40])
def test_early_looks_and_a_successor_add_next_to_no_flukes_even_under_heavy_noise(confirmed, runs):
    costs = normal(65, 15, 1500, 3)
    flukes = np.mean([confirmed(runs, *drawn).has_gain for drawn in costs])
    in_one_look = np.mean([shows_gain(*drawn[:2, : runs // 2].tolist()) for drawn in costs])
    assert flukes <= in_one_look + 0.003 and flukes < 1 / 40


@pytest.mark.parametrize(("gain", "has_gain"), [(20, True), (-10, False)])
def test_a_clear_result_ends_at_the_first_look(confirmed, gain, has_gain):
    given, winner = normal(65, 1.0, 2)
    findings = confirmed(60, given, winner - gain)
    assert (findings.has_gain, len(findings.planned)) == (has_gain, FIRST_LOOK)


@pytest.mark.parametrize("gain", [45, 60, 120])
def test_one_chance_jam_does_not_lose_the_gain_of_a_long_search(confirmed, gain):
    given, winner = normal(300, 6, 2)
    winner[0] += 200
    assert confirmed(60, given, winner - gain).has_gain


@pytest.mark.parametrize("runs", [16, 32, 60])
def test_a_winner_that_jams_gives_way_to_the_safest_plan(confirmed, runs):
    given, winner, safest = normal(300, 6, 3)
    winner[1::4] += 400
    findings = confirmed(runs, given, winner - 90, safest - 60)
    assert findings.has_gain and findings.is_successor and findings.best == (safest - 60).tolist()


def test_a_confirmed_winner_needs_no_successor(confirmed):
    given, winner, safest = normal(300, 6, 3)
    findings = confirmed(32, given, winner - 60, safest - 50)
    assert findings.has_gain and not findings.is_successor


@pytest.mark.parametrize(
    ("vehicles", "given", "rise", "refused"),
    [
        (3000, (0, 0), 2, False),
        (300, (0, 0), 2, True),
        (3000, (0, 0), 12, True),
        (3000, (5, 25), 12, False),
        (3000, (5, 95), 40, True),
    ],
)
def test_teleports_are_judged_against_the_scenarios_size_and_noise(vehicles, given, rise, refused):
    before, after = ([(Run((TRIP,) * vehicles, count + more, 0),) for count in given] for more in (0, rise))
    assert Findings(given=before, planned=after).teleports_too_often == refused


@pytest.mark.parametrize(("gain", "shown"), [(-1, False), (0, False), (0.4, False), (0.6, True)])
def test_a_sure_gain_must_exceed_half_a_percent(gain, shown):
    given = np.array([90.0, 100.0, 110.0])
    assert shows_gain(given, given - gain) == shown


@pytest.fixture
def impatient(tmp_path):
    """Two signals on 60 s, where SUMO teleports a vehicle that has stood for a cycle."""
    built = replace(street(tmp_path, (0, 300), "--tls.cycle.time", 60, flows=(700, 700, 120)), end=400)
    return decisions_of(configured(built, {"time-to-teleport": 60}), retime=True)


def with_greens(decisions, main, side):
    plan = decisions.given.copy()
    plan.durations[:, :4] = [main, 3, side, 3]
    return plan


def test_a_winner_that_teleports_gives_way_to_the_safest_plan(impatient):
    winner, safest, findings = with_greens(impatient, 130, 10), with_greens(impatient, 40, 10), Findings()
    with run_pool(impatient.scenario) as pool:
        trials = Trials(impatient.scenario, pool, SearchSettings(budget=20), Deadline())
        confirm(findings, impatient, trials, Cost(), Job(0), [winner, safest])
    assert findings.best is safest and trials.runs <= 20
    assert not any(run.teleports for trial in findings.planned for run in trial)
    status, summary = verdict(impatient.scenario, findings, Cost(), needs_band=False, given_fits=True)
    assert status == "confirmed" and "took the place" in summary


def test_a_run_that_is_lost_is_stopped_and_is_no_crash(tmp_path):
    decisions = decisions_of(
        replace(street(tmp_path, (0,), flows=(500, 500, 120)), end=600).config, retime=True
    )
    starving = timing_plan(decisions, with_greens(decisions, 5, 50))
    good = timing_plan(decisions, with_greens(decisions, 40, 10))
    with run_pool(decisions.scenario) as pool:
        trials = Trials(decisions.scenario, pool, SearchSettings(), Deadline())
        trials.run([(None, 1)])
        lost, kept = trials.run([(starving, 1), (good, 1)], stops_lost=True)
    assert kept and not lost and (trials.stopped, trials.crashes) == (1, [])
