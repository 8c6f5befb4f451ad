"""The safety times of retimed signals, by the lights that SUMO records."""

import math
import random
import re
from dataclasses import replace
from itertools import pairwise

import pytest

import sumo_bandsync
from sumo_bandsync.signals.controllers import Mode, controller_of
from sumo_bandsync.signals.controllers.tuning import Tuning
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.windows import ceil_to
from tests.support import write
from tests.support.safety import Shown, layouts, recorded_switches, violations
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street

CROSSINGS = ("--sidewalks.guess", "--crossings.guess")


@pytest.fixture(scope="module")
def avenues(tmp_path_factory):
    """Twelve junctions on a narrow street, and twelve whose crossings are 25.6 m long."""
    return [
        street(tmp_path_factory.mktemp("avenue"), range(0, 2400, 200), *CROSSINGS, lanes=n) for n in (2, 4)
    ]


def is_main_street(edge):
    return not re.search("[ns]", edge)


def drawn_greens(draw, layout):
    """Each link's start, end and yellow, and the cycle. Approaches lead and lag, and walks may run alone."""
    grain = draw.choice((1, 0.5, 0.1))
    whole_cycle = draw.random() < 0.7

    def seconds(least, most):
        return round(draw.uniform(least, most) / grain) * grain

    greens, time = {}, 0
    walks_alone = draw.random() < 0.3
    for on_main in (True, False):
        length, yellow = seconds(34, 48), seconds(3, 4.5)
        approaches = {}
        for link, (edge, turn) in sorted(layout.approaches.items()):
            if turn != "walk" and is_main_street(edge) == on_main:
                lead, lag = draw.choice((0, 0, seconds(2, 16))), draw.choice((0, 0, seconds(2, 12)))
                start, end = approaches.setdefault(edge, (time + lead, time + length - lag))
                greens[link] = (start, end, yellow)
        walk = seconds(6, 30)
        for link, (edge, turn) in layout.approaches.items():
            if turn == "walk" and not walks_alone and is_main_street(edge) != on_main:
                greens[link] = (time, time + walk, 0)
        time += length + yellow + draw.choice((0, seconds(1, 3)))
    if walks_alone:
        walk = seconds(8, 32)
        greens |= dict.fromkeys(layout.crossings, (time, time + walk, 0))
        time += walk + seconds(4, 12)
    return greens, math.ceil(time) if whole_cycle else time


def drawn_program(draw, signal, layout):
    greens, cycle = drawn_greens(draw, layout)
    times = {0, cycle}
    for start, end, yellow in greens.values():
        times |= {start, end, end + yellow}
    kind = draw.choice(("static", "static", "actuated"))
    phases = []
    for begin, until in pairwise(sorted({round(time, 1) for time in times})):
        state = ""
        for link, (start, end, yellow) in sorted(greens.items()):
            if start < begin + 0.05 < end:
                state += "G" if layout.approaches[link][1] in ("s", "walk") else "g"
            else:
                state += "y" if end < begin + 0.05 < end + yellow else "r"
        duration = round(until - begin, 1)
        varies = kind == "actuated" and duration > 10 and "G" in state and "y" not in state
        limits = {"minDur": round(draw.uniform(5, 10), 1), "maxDur": 60} if varies else {}
        phases.append(phase(duration, state, **limits))
    return program(signal, phases, kind=kind, offset=draw.choice((0, round(draw.uniform(0, 60), 1))))


def drawn_timing(draw, phasing):
    """Any timing that an optimiser may ask for. Most are at or near the minimums."""
    stages, clock = phasing.stages, phasing.given.clock
    cycle = ceil_to(stages.shortest_cycle + draw.choice((0, 0, draw.uniform(0, 30))), clock.step)
    splits = stages.fitted(cycle, clock.step, [draw.uniform(0.1, 10) ** 2 for _ in stages.durations])
    mode = draw.choice((None, Mode.FIXED_TIME, Mode.COORDINATED, Mode.FREE))
    if mode is None:
        timed = phasing.timed(stages.durations)
    elif mode == Mode.FIXED_TIME:
        timed = phasing.timed(splits, fixed_time=True)
    else:
        timed = phasing.tuned(splits, mode, Tuning())
    return controller_of(timed.at_offset(round(draw.uniform(0, 60), 1)), clock)


def written(built, scenario, controllers):
    return write(built.folder / "plan.add.xml", scenario.plan_text(TimingPlan.of(controllers)).decode())


@pytest.mark.parametrize(("seed", "step"), list(enumerate((1, 1, 0.5, 0.3, 0.7, 0.4))))
def test_generated_junctions_keep_their_safety_times(avenues, seed, step):
    avenue = avenues[seed % 2]
    draw = random.Random(seed)
    junctions = layouts(avenue.net)
    programs = [drawn_program(draw, signal, layout) for signal, layout in junctions.items()]
    built = avenue.adding(*programs, step=step, end=1000)
    scenario = sumo_bandsync.load(built.config)
    timings = [drawn_timing(draw, scenario.phasing(scenario.controller(signal))) for signal in junctions]
    given = recorded_switches(built)
    planned = recorded_switches(built, written(built, scenario, timings))
    for signal, layout in junctions.items():
        assert violations(given[signal], planned[signal], layout) == [], signal
    shortened = [signal for signal in junctions if len(planned[signal]) > 1.1 * len(given[signal])]
    assert shortened, "no signal was retimed to a shorter cycle"


def shortest_timing(built, mode=Mode.FIXED_TIME):
    """What S0 shows on its shortest splits."""
    scenario = sumo_bandsync.load(built.config)
    phasing = scenario.phasing(scenario.controller("S0"))
    splits = phasing.stages.fitted(ceil_to(phasing.stages.shortest_cycle, built.step), built.step)
    plan = written(built, scenario, [phasing.tuned(splits, mode, Tuning())])
    return Shown(recorded_switches(built, plan)["S0"], layouts(built.net)["S0"])


@pytest.mark.parametrize("mode", [Mode.FIXED_TIME, Mode.COORDINATED, Mode.FREE])
@pytest.mark.parametrize(("step", "walk"), [(0.5, 13), (0.3, 12.9)])
def test_a_walk_is_rounded_up_to_the_step(avenues, mode, step, walk):
    layout = layouts(avenues[0].net)["S0"]
    longest = max(layout.crossings, key=layout.crossings.get)
    assert layout.crossings[longest] == 12.8
    cars, walks = len(layout.paths), len(layout.crossings)
    phases = [phase(30, "g" * cars + "r" * walks), phase(3, "y" * cars + "r" * walks)]
    phases += [phase(20, "r" * cars + "G" * walks), phase(9, "r" * (cars + walks))]
    shown = shortest_timing(avenues[0].adding(program("S0", phases), step=step, end=150), mode)
    assert shown.lights[longest, "green"] == walk


def test_a_nema_phase_keeps_its_walk_after_uneven_clearances(tmp_path):
    built = street(tmp_path, (0,), *CROSSINGS, "--tls.default-type", "NEMA", lanes=2)
    write(built.net, built.net.read_text().replace('red="2" name="2"', 'red="4.5" name="2"'))
    assert 'red="4.5"' in built.net.read_text()
    shown = shortest_timing(replace(built, end=400))
    for link, metres in layouts(built.net)["S0"].crossings.items():
        assert metres <= shown.lights[link, "green"] < 400


def showing(layout, **lights):
    """The state in which these groups of links show these lights, and the rest red."""
    state = ""
    for _, (edge, turn) in sorted(layout.approaches.items()):
        street_name = "main" if is_main_street(edge) else "side"
        if turn == "walk":
            state += lights.get(f"across_{street_name}", "r")
        elif turn == "s":
            state += lights.get(edge, lights.get(street_name, "r"))
        else:
            state += lights.get(f"{street_name}_turns", "r")
    return state


def link_of(layout, edge, turn="s"):
    return next(link for link, approach in layout.approaches.items() if approach == (edge, turn))


@pytest.fixture(scope="module")
def delayed_turns(tmp_path_factory):
    """A busy street whose 25.6 m crossings get 7 s of walk, and 33 s of clearance while turns are let go."""
    built = street(tmp_path_factory.mktemp("wide"), (0, 300), *CROSSINGS, lanes=4, flows=(3000, 3000, 50))
    layout = layouts(built.net)["S0"]
    phases = [
        phase(35, showing(layout, main="G", main_turns="g")),
        phase(3, showing(layout, main="y", main_turns="y")),
        phase(7, showing(layout, side="G", across_main="G")),
        phase(30, showing(layout, side="G", side_turns="g")),
        phase(3, showing(layout, side="y", side_turns="y")),
    ]
    crossing = max(layout.crossings, key=layout.crossings.get)
    assert layout.crossings[crossing] == 25.6
    built = built.adding(program("S0", phases), program("S1", phases), end=300)
    return built, layout, (crossing, link_of(layout, "W_S0"))


@pytest.mark.parametrize("options", [{"auto": True}, {"cycle": 57}])
def test_a_long_crossing_keeps_its_clearance_behind_a_delayed_turn(delayed_turns, options):
    built, layout, pair = delayed_turns
    shown = Shown(recorded_switches(built, built.solve(**options)[1])["S0"], layout)
    assert 25.6 <= shown.intergreens[pair] < 33


def test_a_leading_green_shrinks_until_the_late_foe_has_twelve_seconds(tmp_path):
    phases = [phase(30, "rrrrrrrrrGGg"), phase(23, MAIN), phase(3, MAIN_YELLOW)]
    phases += [phase(31, SIDE), phase(3, SIDE_YELLOW)]
    shown = shortest_timing(street(tmp_path, (0,)).adding(program("S0", phases), end=150))
    assert (shown.intergreens[1, 10], shown.intergreens[1, 4]) == (3, 12)


def test_a_vehicle_keeps_the_time_to_cross_a_wide_junction(tmp_path):
    built = street(tmp_path, (0,), "--default.lanewidth", "9", lanes=4)
    layout = layouts(built.net)["S0"]
    phases = [phase(30, showing(layout, W_S0="G")), phase(23, showing(layout, main="G"))]
    phases += [phase(3, showing(layout, main="y"))]
    phases += [phase(31, showing(layout, side="G")), phase(4, showing(layout, side="y"))]
    shown = shortest_timing(built.adding(program("S0", phases), end=150))
    side, late_foe = link_of(layout, "S0n_S0"), link_of(layout, "E_S0")
    time_to_clear = 4 + layout.paths[side] / 7
    assert 13 < time_to_clear <= shown.intergreens[side, late_foe] < time_to_clear + 1
