"""Which designs a signal is offered, which plans are refused, and how uncalled phases are skipped."""

from dataclasses import replace
from itertools import groupby

import pytest

import sumo_bandsync
from sumo_bandsync.errors import InputError
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.phase_design import phase_designs, why_no_designs
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.program import Phase
from tests.signals.test_phase_design_in_sumo import skipping, written
from tests.support import write
from tests.support.oracle import shown_bands, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street, two_phases

WBT, WBL, EBT, EBL = 4, 5, 10, 11
ALL_RED = "r" * 12
TO_TURNS, TURNS, TURNS_YELLOW = "rrryygrrryyg", "rrrrrGrrrrrG", "rrrrryrrrrry"
WITH_TURN_PHASE = [(30, MAIN), (3, TO_TURNS), (6, TURNS), (4, TURNS_YELLOW), (2, ALL_RED)]
WITH_TURN_PHASE += [(30, SIDE), (3, SIDE_YELLOW), (2, ALL_RED)]


@pytest.fixture(scope="module")
def junction(tmp_path_factory):
    return street(tmp_path_factory.mktemp("junction"), (0,), name="Mill Lane")


def with_phases(built, phases, **parameters):
    return built.adding(program("S0", [phase(*timed) for timed in phases], **parameters))


def designs_of(built, turning, opposing):
    """For an eastbound left turn against westbound through traffic, in veh/h."""
    scenario = sumo_bandsync.load(built.config)
    flows = {("W_S0", "S0_S0n"): turning, ("E_S0", "S0_W"): opposing}
    return phase_designs(scenario.phasing(scenario.controller("S0")), scenario.network, flows, scenario.names)


def timed_states(design):
    return [(phase.duration, phase.state) for phase in design.program.phases]


def test_a_light_turn_loses_its_phase_and_keeps_its_yellow_and_all_red(junction):
    design = designs_of(with_phases(junction, WITH_TURN_PHASE), 28, 300)[0]
    # The through traffic had 3 s of yellow, and the turn 4 s and 2 s of all-red.
    assert timed_states(design)[:4] == [(30, MAIN), (4, MAIN_YELLOW), (2, ALL_RED), (30, SIDE)]
    assert "Dropped the protected left from Mill Lane (EBL): 28 veh/h turn against 300" in design.reasons
    assert design.unprotected == {WBL, EBL}
    assert design.origins == (0, 3, 4, 5, 6, 7)


@pytest.mark.parametrize(("lanes", "limit"), [(1, 50_000), (2, 90_000), (3, 110_000)])
def test_a_turn_over_the_warrant_keeps_its_phase(tmp_path, lanes, limit):
    built = street(tmp_path, (0,), lanes=lanes)
    scenario = sumo_bandsync.load(built.config)
    network, shared = scenario.network, scenario.controller("S0").program.phases
    main = next(p.state for p in shared if p.state[-1] == "g")
    side = next(p.state for p in shared if p.state[0] == "G")
    turns = main.replace("G", "r").replace("g", "G")
    yellow = str.maketrans("Gg", "yy")
    phases = [(30, main), (3, main.replace("G", "y")), (6, turns), (3, turns.translate(yellow))]
    built = with_phases(built, [*phases, (30, side), (3, side.translate(yellow))])
    link = next(way.link for way in network.connections if (way.source, way.target) == ("W_S0", "S0_S0n"))
    dropped = [
        any(link in design.unprotected for design in designs_of(built, 100, opposing))
        for opposing in (limit / 100, limit / 100 + 1)
    ]
    assert dropped == [True, False]


def test_a_turn_at_70_kmh_keeps_its_phase(tmp_path):
    built = with_phases(street(tmp_path, (0,), speed=19.44), WITH_TURN_PHASE)
    designs = designs_of(built, 10, 10)
    assert designs and not any(design.unprotected for design in designs)


def test_a_heavy_turn_is_offered_a_phase_and_a_light_one_is_not(junction):
    built = junction.adding(program("S0", two_phases(30, 30)))
    assert designs_of(built, 20, 500) == []
    design = designs_of(built, 250, 500)[0]
    assert [state for _, state in timed_states(design)][:3] == ["rrrrrrrrrGGG", "rrrrrrrrrGGy", MAIN]
    assert design.reasons == (
        "Added a leading protected left from Mill Lane (EBL): 250 veh/h turn against 500",
    )
    assert design.origins == ()


def test_a_turn_that_is_protected_only_stays_so(junction):
    through, through_yellow = MAIN.replace("g", "r"), TO_TURNS.replace("g", "r")
    designs = designs_of(
        with_phases(junction, [(30, through), (3, through_yellow), *WITH_TURN_PHASE[2:]]), 5, 5
    )
    states = {state for design in designs for _, state in timed_states(design)}
    assert designs and not any(state[EBL] in "Gg" and state[WBT] in "Gg" for state in states)


def test_a_repeated_phase_is_dropped(junction):
    phases = [(20, MAIN), (3, MAIN_YELLOW), (10, MAIN), (3, MAIN_YELLOW), (30, SIDE), (3, SIDE_YELLOW)]
    design = designs_of(with_phases(junction, phases), 5, 5)[0]
    assert [state for _, state in timed_states(design)] == [MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW]


def test_a_long_all_red_stays(junction):
    designs = designs_of(with_phases(junction, [*WITH_TURN_PHASE[:-1], (15, ALL_RED)]), 5, 5)
    assert designs and all((15, ALL_RED) in timed_states(design) for design in designs)


def test_a_signal_with_rules_of_its_own_is_left_alone(junction):
    phases = [phase(*timed) for timed in WITH_TURN_PHASE]
    phases[1] = phase(3, TO_TURNS, earlyTarget="1")
    built = junction.adding(program("S0", phases, kind="actuated"))
    scenario = sumo_bandsync.load(built.config)
    assert designs_of(built, 5, 5) == []
    why = why_no_designs(scenario.phasing(scenario.controller("S0")), scenario.network)
    assert why == "switches by rules of its own"


def test_a_turn_that_waits_at_a_second_stop_line_keeps_the_green_that_clears_it(tmp_path):
    built = street(tmp_path, (0,))
    net = built.net.read_text()
    inner = next(line for line in net.splitlines() if 'from=":S0_11"' in line)
    net = net.replace(inner, inner.replace(" dir=", ' tl="S0" linkIndex="12" dir='))
    for state in (MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW):
        net = net.replace(f'state="{state}"', f'state="{state}r"')
    write(built.net, net)
    # The turn enters with the through traffic, and leaves in a phase of its own.
    phases = [(30, f"{MAIN}r"), (3, f"{MAIN_YELLOW}r"), (6, f"{ALL_RED}G"), (3, f"{ALL_RED}y")]
    phases += [(30, f"{SIDE}r"), (3, "yygrrryygrrrr"), (6, "rrGrrrrrGrrrr"), (3, "rryrrrrryrrrr")]
    designs = designs_of(with_phases(built, phases), 20, 100)
    assert designs
    for design in designs:
        states = [state for _, state in timed_states(design)]
        assert any(state[EBL] == "r" and state[12] == "G" for state in states)


SIDE_PHASES = WITH_TURN_PHASE[-3:]


@pytest.mark.parametrize(
    ("phases", "fault"),
    [
        ([(30, MAIN), (4, MAIN_YELLOW), (2, ALL_RED)], "link 0 would never get a green"),
        ([(30, MAIN), (3, MAIN_YELLOW), (4, ALL_RED), *SIDE_PHASES], "would have 3 s of yellow, not 4 s"),
        ([(30, MAIN), (4, MAIN_YELLOW), (1, ALL_RED), *SIDE_PHASES], "would start 5 s after its foe"),
        ([(30, MAIN.replace("g", "G")), (4, MAIN_YELLOW), (2, ALL_RED), *SIDE_PHASES], "G and G together"),
        (
            [
                (30, MAIN),
                (4, "rrryyyrrrGGg"),
                (9, "rrrrrrrrrGGG"),
                (4, "rrrrrrrrryyy"),
                (2, ALL_RED),
                *SIDE_PHASES,
            ],
            "link 5 would end while link 9, which it gives way to, stays green",
        ),
    ],
)
def test_unsafe_phases_are_refused(junction, phases, fault):
    scenario = sumo_bandsync.load(with_phases(junction, WITH_TURN_PHASE).config)
    unsafe = replace(scenario.controller("S0").program, phases=tuple(Phase(*timed) for timed in phases))
    with pytest.raises(InputError, match=fault):
        scenario.plan_text(TimingPlan.of([controller_of(unsafe, scenario.clock)]))


@pytest.mark.parametrize("kind", ["static", "actuated", "NEMA"])
def test_a_redesigned_plan_has_the_band_that_sumo_shows(tmp_path, kind):
    options = ("--tls.default-type", kind, "--default.junctions.radius", "4")
    built = replace(street(tmp_path, (0, 300), *options, lanes=3), end=400)
    scenario = sumo_bandsync.load(built.config)
    flows = {
        ("W_S0", "S0_S0n"): 200,
        ("E_S1", "S1_S0"): 900,
        ("S1_S0", "S0_W"): 900,
        ("S0_S1", "S1_S1n"): 200,
    }
    timings = []
    for signal in ("S0", "S1"):
        ways = scenario.network.controlled[signal]
        main = [
            [way.link] for way in ways if way.turn == "s" and way.source in built.outbound + built.inbound
        ]
        phasing = scenario.phasing(scenario.controller(signal), main)
        design = phase_designs(phasing, scenario.network, flows, scenario.names)[0]
        timings.append(phasing.redesigned(design.program).on_cycle(60))
    plan = written(built, scenario, timings)
    (corridor,) = sumo_bandsync.bands(built.config, plan).corridors
    for claimed, shown in zip(corridor.bands.widths, shown_bands(built, plan, 60), strict=True):
        # A responsive signal may show more than it guarantees.
        assert claimed == pytest.approx(shown, abs=0.15) if kind == "static" else claimed <= shown + 1
    assert corridor.outbound > 0


def greens_shown(built, route, rests=True):
    """The greens of a skipping signal while one car drives the route."""
    built = replace(with_phases(built, WITH_TURN_PHASE), end=60)
    write(built.routes, f'<routes><vehicle id="a" depart="10"><route edges="{route}"/></vehicle></routes>')
    scenario = sumo_bandsync.load(built.config)
    timing = skipping(scenario, scenario.phasing(scenario.controller("S0")), rests)
    states = shown_states(built.config, [written(built, scenario, [timing])])[0]["S0"]
    return [(state, len(list(steps))) for state, steps in groupby(states)]


@pytest.mark.parametrize("rests", [True, False])
def test_an_uncalled_turn_phase_is_skipped_through_its_yellow_and_all_red(tmp_path, rests):
    shown = greens_shown(street(tmp_path, (0,)), "S0n_S0 S0_S0s", rests)
    assert shown[1:3] == [(MAIN_YELLOW, 4), (ALL_RED, 2)]
    assert shown[3][0] == SIDE and TURNS not in dict(shown)


def test_a_turn_that_finds_no_gap_calls_its_phase(tmp_path):
    built = replace(with_phases(street(tmp_path, (0,)), WITH_TURN_PHASE), end=70)
    stream = '<flow id="f" end="70" period="2" departSpeed="max" departPos="100" from="E_S0" to="S0_W"/>'
    turning = '<flow id="t" begin="10" number="3" period="3" from="W_S0" to="S0_S0n"/>'
    write(built.routes, f"<routes>{stream}{turning}</routes>")
    scenario = sumo_bandsync.load(built.config)
    timing = skipping(scenario, scenario.phasing(scenario.controller("S0")))
    states = shown_states(built.config, [written(built, scenario, [timing])])[0]["S0"]
    assert [state for state, _ in groupby(states)][:3] == [MAIN, TO_TURNS, TURNS]
