"""Designs and skipped phases at generated junctions, judged by the lights that SUMO records."""

import math
import random
import re
from dataclasses import replace
from itertools import groupby, pairwise

import pytest

import sumo_bandsync
from sumo_bandsync.signals.controllers import Mode, controller_of
from sumo_bandsync.signals.controllers.tuning import Presence, Tuning
from sumo_bandsync.signals.phase_design import phase_designs
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.presence import with_presence
from sumo_bandsync.signals.windows import ceil_to
from tests.support import write
from tests.support.oracle import shown_states
from tests.support.safety import Shown, layouts, recorded_switches
from tests.support.streets import Built, both_ways, network, street

CROSSINGS = ("--sidewalks.guess", "--crossings.guess")
KINDS = {
    "static": (1, ("--tls.allred.time", "2")),
    "left-hand actuated": (0.5, ("--lefthand", "--tls.default-type", "actuated")),
    "crossings": (1, (*CROSSINGS, "--tls.default-type", "actuated", "--tls.allred.time", "1")),
    "red-yellow": (1, ("--tls.allred.time", "2", "--tls.default-type", "delay_based")),
    "one approach at a time": (0.4, ("--tls.layout", "incoming", "--tls.yellow.time", "4")),
    "NEMA": (1, ("--tls.default-type", "NEMA")),
}


def generated_junctions(folder, draw, kind, count=8):
    """Separate junctions of three or four arms, with one to three lanes and limits of 40 to 80 km/h."""
    step, options = KINDS[kind]
    nodes, edges = {}, []
    for number in range(count):
        centre, x = f"J{number}", 400 * number
        nodes[centre] = (x, 0, {"type": "traffic_light"})
        streets = [{"numLanes": draw.randint(1, 3), "speed": draw.choice((11, 13, 13, 22))} for _ in "ab"]
        for arm in range(draw.choice((3, 4, 4))):
            angle = arm * math.pi / 2 + draw.uniform(-0.15, 0.15)
            nodes[f"{centre}a{arm}"] = (x + 120 * math.cos(angle), 120 * math.sin(angle))
            edges += both_ways([f"{centre}a{arm}", centre], priority=2 - arm % 2, **streets[arm % 2])
    net = network(folder, nodes, edges, *options, turnarounds=draw.random() < 0.5)
    if kind == "red-yellow":
        write(
            net, re.sub("(?s)<tlLogic.*?</tlLogic>", lambda logic: with_red_yellow(logic[0]), net.read_text())
        )
    built = Built(folder, [], [], step=step, end=300)
    write(built.routes, "<routes/>")
    return built


def with_red_yellow(logic):
    """The program, in which each all-red shows red-yellow to the links that start next."""
    states = re.findall('state="(.*?)"', logic)
    new_states = []
    for state, following in pairwise([*states, states[0]]):
        is_all_red = set(state) == {"r"}
        new_states.append(re.sub("[Gg]", "u", following) if is_all_red else state)
    return re.sub('state=".*?"', lambda _: f'state="{new_states.pop(0)}"', logic)


def drawn_flows(draw, scenario):
    flows = {}
    for connection in scenario.network.connections:
        choices = (100, 400, 900) if connection.turn == "s" else (0, 20, 90, 250)
        flows[connection.source, connection.target] = draw.choice(choices)
    return flows


def together(switches, layout):
    """The foes that were green together, and whether both had priority."""
    return {
        (link, foe, state[link] + state[foe] == "GG")
        for _, state in switches
        for link, foe in layout.foes
        if state[link] in "Gg" and state[foe] in "Gg"
    }


def traps(switches, layout, across):
    """The permitted turns that ended while a foe from another approach stayed green."""
    return {
        (turn, foe)
        for (_, before), (_, after) in pairwise(switches)
        for turn, foe in layout.foes
        if layout.approaches[turn][1] in across and before[turn] + after[turn] == "gy"
        if before[foe] + after[foe] == "GG" and foe not in layout.crossings
    }


def faults(given_switches, planned_switches, layout, across):
    """The rules of docs/phases.md that the lights of a plan break."""
    given, planned = Shown(given_switches, layout), Shown(planned_switches, layout)
    for link, foe, has_priority in together(planned_switches, layout) - together(given_switches, layout):
        if has_priority or (link, foe, True) not in together(given_switches, layout):
            yield f"foes {link} and {foe} are green together"
    for turn, foe in traps(planned_switches, layout, across) - traps(given_switches, layout, across):
        yield f"link {turn} is trapped by link {foe}"
    for (_, before), (_, after) in pairwise(planned_switches):
        for link in layout.paths:
            if before[link] in "Gg" and after[link] == "r":
                yield f"link {link} ends without a yellow"
    for (link, colour), seconds in planned.lights.items():
        needed = given.lights.get((link, colour), 0)
        if colour == "green":
            needed = min(needed, max(5, layout.crossings.get(link, 0)))
        if colour != "red" and seconds < needed:
            yield f"link {link} shows {colour} for {seconds} s, not {needed} s"
    direct = {pair: seconds for pair, seconds in given.intergreens.items() if pair not in given.indirect}
    for pair, seconds in planned.intergreens.items():
        of_link = [time for (ending, _), time in direct.items() if ending == pair[0]]
        usual = min(of_link or direct.values())
        needed = given.intergreens.get(pair, usual)
        if pair in given.indirect:
            needed = min(needed, max(usual, layout.crossings.get(pair[0], 0)))
        if seconds < needed:
            yield f"link {pair[1]} starts {seconds} s after link {pair[0]} ends, not {needed} s"


def greens_of(switches):
    return {link for _, state in switches for link, light in enumerate(state) if light in "Gg"}


def written(built, scenario, controllers):
    return write(built.folder / "plan.add.xml", scenario.plan_text(TimingPlan.of(controllers)).decode())


def shortest_timing(draw, phasing):
    """On the shortest cycle, in any mode. A NEMA signal needs recalls to show its phases without traffic."""
    stages, step = phasing.stages, phasing.given.clock.step
    splits = stages.fitted(ceil_to(stages.shortest_cycle, step), step)
    modes = [Mode.FIXED_TIME] if phasing.given.program.kind == "NEMA" else list(Mode)[:3]
    return phasing.tuned(splits, draw.choice(modes), Tuning())


def check_designs(folder, seed, kind, rounds=2):
    draw = random.Random(seed)
    built = generated_junctions(folder, draw, kind)
    scenario = sumo_bandsync.load(built.config)
    junctions, flows = layouts(built.net), drawn_flows(draw, scenario)
    phasings = {signal: scenario.phasing(scenario.controller(signal)) for signal in junctions}
    designs = {}
    for signal, phasing in phasings.items():
        designs[signal] = phase_designs(phasing, scenario.network, flows, scenario.names)
        draw.shuffle(designs[signal])
    given = recorded_switches(built)
    checked = 0
    for place in range(rounds):
        chosen = {signal: listed[place] for signal, listed in designs.items() if place < len(listed)}
        timings = [shortest_timing(draw, phasings[s].redesigned(d.program)) for s, d in chosen.items()]
        planned = recorded_switches(built, written(built, scenario, timings))
        for (signal, design), timing in zip(chosen.items(), timings, strict=True):
            across = "rt" if "left-hand" in kind else "lt"
            assert not list(faults(given[signal], planned[signal], junctions[signal], across)), design
            assert greens_of(planned[signal]) >= greens_of(given[signal]), design
            assert design.reasons and phasings[signal].redesigned(design.program).changes(timing)
            checked += 1
    return checked


@pytest.mark.parametrize(("seed", "kind"), list(enumerate(KINDS)))
def test_designs_keep_the_rules_on_their_shortest_splits(tmp_path, seed, kind):
    assert check_designs(tmp_path, seed, kind) >= 2


def skipping(scenario, phasing, rests=True):
    presence = Presence(4.0, 1.0, 4.0, rests, skips=True)
    free = phasing.tuned(phasing.stages.durations, Mode.FREE, Tuning(presence=presence))
    program = replace(free.program, kind="actuated")
    program = with_presence(program, phasing.stages, scenario.network, presence, phasing.given)
    return controller_of(program, scenario.clock)


def switches_with_traffic(built, plan, *options):
    states, times = shown_states(built.config, [plan], options)
    return {
        signal: [next(steps) for _, steps in groupby(zip(times, shown, strict=True), lambda step: step[1])]
        for signal, shown in states.items()
    }


def check_skipping(folder, seed, kind):
    draw = random.Random(seed)
    built = replace(generated_junctions(folder, draw, kind, count=5), end=700)
    scenario = sumo_bandsync.load(built.config)
    junctions, flows = layouts(built.net), drawn_flows(draw, scenario)
    timings = []
    for signal in junctions:
        phasing = scenario.phasing(scenario.controller(signal))
        if design := draw.choice([None, *phase_designs(phasing, scenario.network, flows, scenario.names)]):
            phasing = phasing.redesigned(design.program)
        timings.append(skipping(scenario, phasing, rests=draw.random() < 0.7))
    movements = sorted({(way.source, way.target) for way in scenario.network.connections if way.signal})
    lines = [
        f'<flow id="f{number}" end="450" probability="0.008"><route edges="{source} {target}"/></flow>'
        for number, (source, target) in enumerate(movements)
    ]
    write(built.routes, f"<routes>{''.join(lines)}</routes>")
    totals = folder / "totals.xml"
    planned = switches_with_traffic(built, written(built, scenario, timings), "--statistic-output", totals)
    given = recorded_switches(built)
    across = "rt" if "left-hand" in kind else "lt"
    for signal, layout in junctions.items():
        assert not list(faults(given[signal], planned[signal], layout, across)), signal
    # Every vehicle has called its green.
    assert re.search('running="0" waiting="0".*<teleports total="0"', totals.read_text(), re.DOTALL)
    return sum(timing.skips for timing in timings)


@pytest.mark.parametrize(("seed", "kind"), list(enumerate(KINDS))[1:4])
def test_skipping_keeps_the_rules_and_serves_everyone(tmp_path, seed, kind):
    assert check_skipping(tmp_path, seed, kind) >= 2


def test_a_ring_does_not_go_back_to_an_added_turn_phase_past_an_empty_side_street(tmp_path):
    built = replace(street(tmp_path, (0,), "--tls.default-type", "NEMA", lanes=2), end=200)
    recalls = '<param key="minRecall" value="2,6"/><param key="ring1"'
    write(built.net, built.net.read_text().replace('<param key="ring1"', recalls))
    write(built.routes, '<routes><flow id="f" end="200" period="15" from="W_S0" to="S0_S0n"/></routes>')
    scenario = sumo_bandsync.load(built.config)
    phasing = scenario.phasing(scenario.controller("S0"))
    flows = {("W_S0", "S0_S0n"): 240, ("E_S0", "S0_W"): 900}
    design = phase_designs(phasing, scenario.network, flows, scenario.names)[0]
    assert len(design.program.phases) == len(phasing.given.program.phases) + 1
    plan = written(built, scenario, [controller_of(design.program, scenario.clock)])
    switches = switches_with_traffic(built, plan)["S0"]
    assert len(switches) > 10 and not traps(switches, layouts(built.net)["S0"], "lt")
