from dataclasses import replace

import numpy as np
import pytest

import sumo_bandsync
from sumo_bandsync.optimization.design.programs import allowed_tunings, changed_controllers, timing_plan
from sumo_bandsync.optimization.refine.evidence import Observation
from sumo_bandsync.optimization.refine.tuning import Tuner
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.controllers.tuning import Tuning
from tests.support import write
from tests.support.engine import decisions_of, plan_text
from tests.support.oracle import run_lengths, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street


@pytest.mark.parametrize("kind", ["static", "actuated", "delay_based", "NEMA"])
def test_sumo_keeps_yellows_minimum_greens_and_the_cycle_under_each_mode(tmp_path, kind):
    built = replace(
        street(tmp_path, (0, 200, 400), "--tls.default-type", kind, flows=(700, 700, 200)), end=700
    )
    corridors = sumo_bandsync.corridors(built.config).corridors
    decisions = decisions_of(built.config, corridors, actuated=True, min_green=7)
    plan = decisions.given.copy()
    plan.is_free[:] = False
    for signal in decisions.retimable:
        assert decisions.set_cycle(plan, signal, 70)
    last = list({tuning.mode: tuning for tuning in allowed_tunings(decisions, plan, 0)}.values())
    plan = replace(plan, tunings=dict(enumerate(last)))
    planned = changed_controllers(decisions, plan)
    assert len(last) == (2 if kind == "NEMA" else 3)
    assert all(timing_plan(decisions, plan).periods[0].changes.values())
    path = write(tmp_path / "tuned.add.xml", plan_text(decisions, plan).decode())
    given, shown = shown_states(built.config)[0], shown_states(built.config, [path])[0]
    for signal, controller in planned.items():
        states = shown[signal][200:]
        for link in (1, 4):
            assert min(run_lengths(states, link, "Gg")) >= 7
            assert min(run_lengths(states, link, "y")) >= min(run_lengths(given[signal], link, "y"))
        ends = [at for at in range(1, len(states)) if states[at - 1][4] + states[at][4] == "Gy"]
        assert (set(np.diff(ends) % 70) == {0}) == (controller.mode != Mode.FREE)


def test_detectors_beat_fixed_time_under_light_random_traffic(tmp_path):
    built = replace(street(tmp_path, (0, 900), flows=(200, 200, 150)), end=500)
    fixed, actuated = (
        sumo_bandsync.optimize(built.config, budget=budget, cycle=(60, 120), actuated=may_change_type)
        for budget, may_change_type in ((16, False), (20, True))
    )
    assert fixed.status == actuated.status == "confirmed"
    assert {each.program.kind for each in fixed.plan.controllers} == {"static"}
    assert "static becomes actuated" in actuated.changes["S0"] + actuated.changes["S1"]
    assert actuated.confirmation.plans[0].delay < fixed.confirmation.plans[0].delay


def test_the_tuner_finds_each_signals_own_best_setting(tmp_path):
    decisions = decisions_of(
        street(tmp_path, (0, 300, 600), "--tls.default-type", "actuated").config, retime=True
    )
    random = np.random.default_rng(1)
    tuner = Tuner(decisions, decisions.given, random)
    first, second, *_ = uniform = tuner.uniform()
    best = [first.tunings[0], second.tunings[1], Tuning()]

    def settings(plan):
        return [plan.tunings.get(signal, Tuning()) for signal in range(3)]

    def observation(plan):
        costs = [25 if setting == right else 32 for setting, right in zip(settings(plan), best, strict=True)]
        return Observation(plan, sum(costs), {}, costs * random.normal(1, 0.03, 3))

    assert all(len(set(settings(plan))) == 1 for plan in uniform)
    observations = [observation(plan) for plan in (decisions.given, *uniform)]
    for _ in range(10):
        observations.append(observation(tuner.mixed(observations, 1.0)))
    assert settings(tuner.mixed(observations, 0.0)) == best


@pytest.mark.parametrize("actuated", [False, True])
def test_the_tuner_gives_a_fixed_time_signal_detectors_only_if_the_user_allows_it(tmp_path, actuated):
    decisions = decisions_of(street(tmp_path).config, retime=True, actuated=actuated)
    assert bool(Tuner(decisions, decisions.given, np.random.default_rng(1)).uniform()) == actuated


def test_a_signal_that_skips_phases_is_left_alone_and_the_note_says_why(tmp_path):
    phases = [
        phase(30, MAIN, minDur=5, maxDur=50, next="0 1"),
        phase(3, MAIN_YELLOW),
        phase(30, SIDE, minDur=5, maxDur=50),
        phase(3, SIDE_YELLOW),
    ]
    built = replace(street(tmp_path, (0, 300)).adding(program("S1", phases, kind="actuated")), end=400)
    result = sumo_bandsync.optimize(built.config, budget=12, actuated=True, keep_unconfirmed=True)
    assert set(result.changes) == {"S0"}
    assert any("skips phases" in note and "S1" in note for note in result.warnings)
