"""Switches between plans by time of day, judged by the lights that SUMO records."""

import math
import random
from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import pytest

import sumo_bandsync
from sumo_bandsync.optimization.constraints import Constraints
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.signals.controllers import Mode, controller_of
from sumo_bandsync.signals.controllers.tuning import PRESENCES, Tuning
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.signals.presence import with_presence
from tests.signals.test_types_in_sumo import SIGNALS, dual_ring_street, nema
from tests.support.days import cut_short, lights_under_traffic
from tests.support.live import running
from tests.support.safety import Shown, layouts
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street

PERIOD, PERIODS = 700, 5


def drawn_timing(draw, scenario, signal, modes):
    """One of these kinds of control, on a random cycle and offset."""
    given = scenario.controller(signal)
    phasing = scenario.phasing(given)
    splits = phasing.stages.fitted(max(draw.randrange(40, 130), phasing.stages.shortest_cycle), 1.0)
    mode = draw.choice(modes)
    if mode in ("presence", "skipping"):
        free = phasing.tuned(splits, Mode.FREE, Tuning())
        presence = draw.choice(PRESENCES)._replace(skips=mode == "skipping")
        program = with_presence(free.program, phasing.stages, scenario.network, presence, given)
        return controller_of(program, scenario.clock)
    timing = phasing.tuned(splits, mode, Tuning())
    return controller_of(timing.at_offset(draw.randrange(130)), scenario.clock) if timing.cycle else timing


def written(built, timings):
    """The plan in which each period of equal length has the next of these timings, and its file."""
    periods = tuple(Period(number * PERIOD, signals) for number, signals in enumerate(timings))
    plan = TimingPlan(periods, timetable=tuple((period.begin, n) for n, period in enumerate(periods)))
    path = built.folder / "day.add.xml"
    path.write_bytes(sumo_bandsync.load(built.config).plan_text(plan))
    return plan, path


def drawn_day(built, modes, seed=1):
    draw, scenario = random.Random(seed), sumo_bandsync.load(built.config)
    signals = sorted(scenario.working_signals)
    timings = [{name: drawn_timing(draw, scenario, name, modes) for name in signals} for _ in range(PERIODS)]
    return written(built, timings)


def state_at(changes, time):
    return [state for since, state in changes if since <= time][-1]


def assert_in_step(plan, changes, programs):
    """From the time at which it is due, each plan shows its sure greens. No transition takes three cycles."""
    for before, period in pairwise(plan.periods):
        for signal, timing in period.signals.items():
            if timing == before.signals[signal]:
                continue
            for state, (start, end) in timing.sure_states():
                middle = period.begin + ((start + end) / 2 - period.begin) % timing.cycle
                assert state_at(changes[signal], middle) == state, (signal, middle)
            shown = programs[signal]
            begun = [t for t, name in shown.items() if "transition" in name and 0 < period.begin - t < PERIOD]
            taken_up = min(time for time in shown if time > max(begun))
            assert taken_up <= period.begin
            assert not {min(begun), taken_up} & dict(changes[signal]).keys(), "a switch changes the lights"
            assert taken_up - min(begun) <= 3 * (timing.cycle or 90)


@pytest.fixture(scope="module")
def avenue(tmp_path_factory):
    """Protected turns, yellows of 4 s and all-reds of 2 s."""
    options = ("--tls.yellow.time", 4, "--tls.allred.time", 2, "--default.lanenumber", 2)
    built = street(tmp_path_factory.mktemp("avenue"), (0, 300, 720), *options, lanes=3, flows=(400, 300, 200))
    return replace(built, end=PERIOD * PERIODS)


def test_no_switch_cuts_anything_short(avenue):
    modes = [Mode.FREE, Mode.COORDINATED, "presence", "skipping", "skipping", Mode.FIXED_TIME]
    plan, path = drawn_day(avenue, modes, seed=12)
    changes, programs = lights_under_traffic(avenue, path, options=["--xml-validation", "always"])
    assert not cut_short(avenue, changes, yellow=4)
    assert_in_step(plan, changes, programs)


@pytest.mark.parametrize(("kind", "step"), [("TS2", 1), ("Type170", 0.5)])
def test_nema_controllers_are_switched_in_their_coordinated_green(tmp_path, kind, step):
    built = dual_ring_street(tmp_path, (400, 300, 150))
    lagging = {"ring1": "2,1,0,4", "barrier2Phases": "1,6"}
    given = [nema(signal, kind, "false", "2,6") for signal in SIGNALS]
    others = [nema(signal, kind, "true", "1,6", **lagging).replace("given", "lagging") for signal in SIGNALS]
    built = built.adding(*others, *given, end=PERIOD * 4, step=step)
    draw, scenario = random.Random(2), sumo_bandsync.load(built.config)
    timings = []
    for name in ("given", "given", "lagging", "given"):
        ordered = scenario.running(dict.fromkeys(SIGNALS, name))
        timings.append(
            {signal: drawn_timing(draw, ordered, signal, [Mode.COORDINATED]) for signal in SIGNALS}
        )
    plan, path = written(built, timings)
    changes, programs = lights_under_traffic(built, path)
    assert not cut_short(built, changes, yellow=3, intergreen=4)
    assert_in_step(plan, changes, programs)


def test_plans_that_share_no_green_are_joined_by_an_all_red(tmp_path):
    approaches = ["r" * first + "GGG" + "r" * (9 - first) for first in (0, 3, 6, 9)]
    in_turn = [
        shown for green in approaches for shown in (phase(12, green), phase(3, green.replace("G", "y")))
    ]
    paired = [phase(30, MAIN), phase(3, MAIN_YELLOW), phase(20, SIDE), phase(3, SIDE_YELLOW)]
    programs = [program("S0", in_turn, "in turn", offset=17), program("S0", paired, "paired")]
    built = street(tmp_path, (0,)).adding(*programs, end=3 * PERIOD)
    scenario = sumo_bandsync.load(built.config)
    timings = [{"S0": scenario.running({"S0": name}).controller("S0")} for name in ("paired", "in turn")]
    plan, path = written(built, [*timings, timings[0]])
    changes, programs = lights_under_traffic(built, path)
    assert not cut_short(built, changes, yellow=3)
    assert [state for _, state in changes["S0"]].count("r" * 12) == 2
    assert_in_step(plan, changes, programs)


def test_a_run_may_begin_in_the_middle_of_the_day(avenue):
    begin = 3 * PERIOD
    plan, path = drawn_day(avenue, [Mode.FIXED_TIME, Mode.COORDINATED, Mode.FREE], seed=3)
    later = replace(avenue, begin=begin, end=PERIOD * PERIODS - begin)
    changes, programs = lights_under_traffic(later, path)
    assert not cut_short(later, changes, yellow=4)
    assert_in_step(replace(plan, periods=plan.periods[begin // PERIOD :]), changes, programs)
    read = sumo_bandsync.load(later.config).with_files([path])
    assert read.controller("S1").splits == plan.periods[begin // PERIOD].signals["S1"].splits


def test_a_schedule_is_read_back_as_its_plans_without_transitions_or_holds(avenue):
    plan, path = drawn_day(avenue, [Mode.FIXED_TIME, Mode.COORDINATED, Mode.FREE])
    read = sumo_bandsync.load(avenue.config).with_files([path])
    for period in plan.periods:
        for signal, timing in period.signals.items():
            for time in (period.begin, period.begin + PERIOD - 1):
                assert replace(read.controller(signal, time).program, id=timing.program.id) == timing.program


def test_a_plan_for_a_scenario_that_has_transitions_replaces_them(avenue):
    _, path = drawn_day(avenue, [Mode.FIXED_TIME], seed=4)
    scheduled = replace(avenue, additional=(path,))
    solution, offsets = scheduled.solve(all_periods=True, cycle=90)
    assert not [warning for warning in solution.warnings if "WAUT" in warning]
    changes, programs = lights_under_traffic(scheduled, offsets, options=["--scale", 0])
    assert not cut_short(scheduled, changes, yellow=4)
    assert_in_step(solution.plan, changes, programs)


@pytest.mark.parametrize("kind", ["static", "actuated"])
def test_between_other_phases_no_time_is_shorter_than_in_the_plans_themselves(tmp_path, kind):
    walks = ("--sidewalks.guess", "--crossings.guess")
    built = street(tmp_path, (0, 300), *walks, "--tls.default-type", kind, lanes=2)
    lefts = ("W_S0 S0_S0n", "S1_S0 S0_S0s", "S0_S1 S1_S1n", "E_S1 S1_S1s", "S0n_S0 S0_S1", "S1s_S1 S1_S0")
    flows = [
        f'<flow id="{n}" end="9000" period="15"><route edges="{way}"/></flow>' for n, way in enumerate(lefts)
    ]
    built = built.adding(*flows, end=PERIOD * 8)
    draw, scenario = random.Random(5), sumo_bandsync.load(built.config)
    constraints = Constraints(signals=scenario.working_signals, phases=True, turn_order=True)
    decisions = Decisions(scenario, sumo_bandsync.corridors(scenario).corridors, constraints)
    timings = [{} for _ in range(8)]
    for signal, name in enumerate(decisions.names):
        assert len(decisions.choices[signal]) > 1
        for period in timings:
            phasing = decisions.sequences[draw.choice(decisions.choices[signal])].phasing
            timing = phasing.on_cycle(phasing.stages.shortest_cycle + draw.randrange(20))
            period[name] = controller_of(timing.at_offset(draw.randrange(100)), scenario.clock)
    plan, path = written(built, timings)
    changes, programs = lights_under_traffic(built, path, options=["--scale", 0])
    assert_in_step(plan, changes, programs)
    assert not cut_short(built, changes, yellow=3, green=0)
    for name, layout in layouts(built.net).items():
        steady = [[c for c in changes[name] if 0 <= c[0] - period.begin < 300] for period in plan.periods]
        plans, whole = [Shown(record, layout) for record in steady], Shown(changes[name], layout)
        for (link, colour), seconds in whole.lights.items():
            needed = {"red": 0, "green": max(5, layout.crossings.get(link, 0))}.get(colour, math.inf)
            assert seconds >= min(needed, *(shown.lights[link, colour] for shown in plans))
        for (ending, _), seconds in whole.intergreens.items():
            usual = [time for shown in plans for pair, time in shown.intergreens.items() if pair[0] == ending]
            assert seconds >= min(usual)


def test_apply_makes_transitions_of_its_own_for_a_plan_that_has_them(avenue):
    _, path = drawn_day(avenue, [Mode.FIXED_TIME])
    changes = defaultdict(list)
    with running(replace(avenue, begin=PERIOD - 100, end=1100), ["--scale", "0"]) as connection:
        sumo_bandsync.apply(path, connection)
        for time in range(1000):
            connection.simulationStep()
            for signal in SIGNALS:
                state = connection.trafficlight.getRedYellowGreenState(signal)
                if not changes[signal] or changes[signal][-1][1] != state:
                    changes[signal].append((time, state))
    assert not cut_short(avenue, changes, yellow=4)
