from dataclasses import replace

import numpy as np
import pytest

import sumo_bandsync
from sumo_bandsync.delay.calibration import Observation
from sumo_bandsync.delay.candidate import Control
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.optimization.search.objective import Objective
from sumo_bandsync.optimization.search.parameters import SearchParameters
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.optimization.search.tuner import Tuner
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.controllers.tuning import DETECTIONS, Tuning
from sumo_bandsync.sumo.runs.run import Job, simulate
from tests.support import write
from tests.support.oracle import run_lengths, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street


def space_of(built, **freedom):
    scenario = sumo_bandsync.load(built.config)
    corridors = sumo_bandsync.corridors(scenario).corridors
    return Space(scenario, corridors, Freedom(signals=scenario.working_signals, retime=True, **freedom))


@pytest.mark.parametrize("kind", ["static", "actuated", "delay_based", "NEMA"])
def test_sumo_keeps_yellows_minimum_greens_and_the_cycle_under_each_mode(tmp_path, kind):
    built = replace(
        street(tmp_path, (0, 200, 400), "--tls.default-type", kind, flows=(700, 700, 200)), end=700
    )
    space = space_of(built, actuated=True, min_green=7)
    plan = space.given.copy()
    plan.modes[:] = Control.TIMED
    for row in space.retimable:
        assert space.set_cycle(plan, row, 70)
    last = list({each.mode: each for each in space.tunings(plan, 0)}.values())
    plan = replace(plan, tunings=dict(enumerate(last)))
    planned = space.changed(plan)
    assert len(last) == (2 if kind == "NEMA" else 3) and all(space.plan(plan).periods[0].changes.values())
    path = write(tmp_path / "tuned.add.xml", space.scenario.plan_text(space.plan(plan)).decode())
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
        sumo_bandsync.optimize(built.config, budget=20, cycle=(60, 120), actuated=each)
        for each in (False, True)
    )
    assert fixed.status == actuated.status == "confirmed"
    assert {each.program.kind for each in fixed.plan.controllers} == {"static"}
    assert "static becomes actuated" in actuated.changes["S0"] + actuated.changes["S1"]
    assert actuated.confirmation.plans[0].delay < fixed.confirmation.plans[0].delay


def test_the_tuner_finds_each_signals_own_best_setting(tmp_path):
    space = space_of(replace(street(tmp_path, (0, 300, 600), "--tls.default-type", "actuated"), end=200))
    run, random = simulate(space.scenario.inputs, Job(1, routes=True)), np.random.default_rng(1)
    links = space.links([driven(run)])
    tuner = Tuner(space.given, Objective(space, links, SearchParameters(), [(run,)]), random)
    best, seen = [DETECTIONS[1], DETECTIONS[3], None], []

    def observe(plan):
        own = [plan.tunings.get(row, Tuning()).detection for row in range(3)]
        levels = np.where([a == b for a, b in zip(own, best, strict=True)], 25, 32) * random.normal(
            1, 0.03, 3
        )
        seen.append(Observation(plan, 1, 0.0, 0, links.flows * levels[links.approaches.movement_signal]))

    for plan in (space.given, *tuner.alike()):
        observe(plan)
    for _ in range(40):
        tuner.learn(seen)
        observe(tuner.drawn(1.0))
    assert [tuner.drawn(0.0).tunings.get(row, Tuning()).detection for row in range(3)] == best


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
