"""For each type of program: the band that we claim is the band that SUMO shows, with traffic."""

import random
from dataclasses import replace
from itertools import accumulate

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from tests.support import tool
from tests.support.oracle import run_lengths, shown_bands, shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, phase, program, street, two_phases

SIGNALS = ("S0", "S1", "S2")
SIDE_LINK = 1


def confirm(built, *, exact=True, least=3, **options):
    """Solve, and hold the claim to SUMO. A responsive signal may show more than it guarantees."""
    solution, plan = built.solve(**options)
    (corridor,) = solution.corridors
    claimed, shown = (corridor.outbound, corridor.inbound), shown_bands(built, plan, corridor.cycle)
    assert min(claimed) >= least
    for claim, seen in zip(claimed, shown, strict=True):
        assert (
            claim - (0.15 if exact else 1) * built.step
            <= seen
            <= (claim + 0.15 * built.step if exact else corridor.cycle)
        )
    return solution, plan


@pytest.mark.parametrize("method", ["exact", "morgan-little"])
@pytest.mark.parametrize("seed", range(6))
def test_generated_streets(tmp_path, seed, method):
    draw = random.Random(seed)
    positions = list(accumulate(draw.randint(120, 500) for _ in range(draw.randint(2, 5))))
    cycle = draw.randint(50, 100)
    greens = [round(draw.uniform(0.5, 0.7) * cycle, 1) for _ in positions]
    programs = [
        program(f"S{n}", two_phases(green, round(cycle - 6 - green, 1)), offset=draw.uniform(-200, 200))
        for n, green in enumerate(greens)
    ]
    built = street(tmp_path, positions, speed=draw.uniform(10, 18), flows=(200, 200, 50)).adding(
        *programs, begin=draw.randint(0, 500), step=draw.choice((1, 0.5)), end=650
    )
    solution, plan = confirm(built, method=method, least=1)
    assert "<phase" not in solution.xml
    assert sumo_bandsync.bands(built.config, plan, probe=True).passed


@pytest.mark.parametrize("offset", [0, 10.6, -10.4, 500, "begin", "0:01:30"])
def test_given_offsets_are_read_as_sumo_runs_them(tmp_path, offset):
    built = street(tmp_path, (0, 90)).adding(
        program("S0", two_phases(40.5, 13.5), offset=offset),
        program("S1", two_phases(40, 14)),
        begin=25,
        end=400,
    )
    (corridor,) = sumo_bandsync.bands(built.config).corridors
    assert shown_bands(built, None, 60) == pytest.approx((corridor.outbound, corridor.inbound), abs=0.15)


@pytest.mark.parametrize("begin", [0, 37, 71])
def test_next_sets_the_order_and_the_cycle(tmp_path, begin):
    shuffled = [
        phase(9, "r" * 12),
        phase(30.5, MAIN, next=3),
        phase(23.5, SIDE, next="4 1"),
        phase(3, MAIN_YELLOW, next=2),
        phase(3, SIDE_YELLOW, next=1),
    ]
    built = street(tmp_path).adding(
        *(program(signal, shuffled, offset=11 * n) for n, signal in enumerate(SIGNALS)), begin=begin, end=500
    )
    (before,) = sumo_bandsync.bands(built.config).corridors
    assert before.cycle == 60
    assert shown_bands(built, None, 60) == pytest.approx((before.outbound, before.inbound), abs=0.15)
    solution, _ = confirm(built, offsets_only=True)
    assert "<phase" not in solution.xml and "begin" in solution.warnings[0]
    confirm(built, cycle=70)


def test_different_cycles_move_to_the_longest_and_a_half_cycle_stays(tmp_path):
    built = street(tmp_path).adding(
        program("S0", two_phases(50, 34)),
        program("S1", two_phases(24, 15)),
        program("S2", two_phases(40, 24)),
    )
    assert "different cycles" in sumo_bandsync.bands(built.config).corridors[0].why_no_band[0]
    solution, _ = confirm(built, cycle="longest")
    timings = solution.corridors[0].timings
    assert [timing.cycle for timing in timings] == [90, 45, 90]
    assert [bool(timing.changes) for timing in timings] == [False, False, True]
    assert [timing.cycle for timing in confirm(built, cycle=100)[0].corridors[0].timings] == [100, 50, 100]
    with pytest.raises(InputError, match=r"`offsets_only`: signal 'S2' runs on 70 s"):
        built.solve(offsets_only=True)


def test_twice_the_cycle_of_every_signal_is_a_new_cycle(tmp_path):
    built = street(tmp_path, (0, 300, 720), "--tls.cycle.time", 45)
    assert confirm(built, cycle=90)[0].corridors[0].cycle == 90


def test_a_movement_that_is_always_green_does_not_limit(tmp_path):
    endless = [
        phase(42, "rrrGGgrrrGGg"),
        phase(3, "rrryyyrrrGGg"),
        phase(42, "GggrrrGggrGr"),
        phase(3, "yyyrrryyyrGr"),
    ]
    solution, _ = confirm(street(tmp_path).adding(program("S1", endless)))
    assert solution.corridors[0].timings[1].green == (90, 42)


@pytest.mark.parametrize("light", "sr")
def test_a_movement_that_never_gets_a_green_has_no_band_and_says_so(tmp_path, light):
    phases = [
        text.replace('GGg"', f'G{light}g"').replace('yyy"', f'y{light}y"') for text in two_phases(42, 42)
    ]
    built = street(tmp_path).adding(program("S1", phases))
    solution, plan = built.solve(signals=SIGNALS)
    (corridor,) = solution.corridors
    assert "'S1' has no sure green that takes outbound" in corridor.why_no_band[0]
    assert corridor.outbound == 0 and corridor.inbound > 41
    assert shown_bands(built, plan, 90) == pytest.approx((0, corridor.inbound), abs=0.15)


def test_the_active_program_is_used_unless_another_is_chosen(tmp_path):
    built = street(tmp_path).adding(
        *(
            program(s, two_phases(green, 24), name)
            for s in SIGNALS
            for name, green in (("am", 40), ("pm", 30))
        )
    )
    assert confirm(built)[0].corridors[0].cycle == 60
    assert confirm(built, programs=["am"])[0].corridors[0].cycle == 70
    with pytest.raises(InputError, match="Did you mean 'am'"):
        built.solve(programs=["S1=amm"])


@pytest.mark.parametrize("kind", ["static", "actuated"])
def test_an_earlier_plan_of_ours_can_be_solved_again(tmp_path, kind):
    built = street(tmp_path, (0, 300, 720), "--tls.default-type", kind)
    earlier = built.solve(cycle=70)[1].rename(tmp_path / "earlier.add.xml")
    again = replace(built, additional=(earlier,))
    confirm(again, exact=kind == "static", offsets_only=True)
    confirm(again, exact=kind == "static", cycle=64)


@pytest.mark.parametrize("flows", [(500, 400, 300), (30, 20, 15)], ids=["busy", "quiet"])
@pytest.mark.parametrize("kind", ["actuated", "delay_based"])
def test_responsive_programs_guarantee_the_main_street_and_stay_responsive(tmp_path, kind, flows):
    built = replace(
        street(tmp_path, (0, 300, 720), "--tls.default-type", kind, flows=flows), begin=23, end=2400
    )
    assert kind in sumo_bandsync.bands(built.config).corridors[0].why_no_band[0]
    _, plan = confirm(built, exact=False, cycle=70)
    states, _ = shown_states(built.config, [plan])
    assert len(set(run_lengths(states["S1"], SIDE_LINK, "G"))) > 1
    assert min(run_lengths(states["S1"], SIDE_LINK, "G")) >= 5
    assert set(run_lengths(states["S1"], SIDE_LINK, "y")) == {3}
    assert sumo_bandsync.bands(built.config, plan, probe=True).passed


@pytest.mark.parametrize("kind", ["actuated", "delay_based", "NEMA"])
def test_fixed_time_is_an_option(tmp_path, kind):
    built = street(tmp_path, (0, 300, 720), "--tls.default-type", kind)
    _, plan = confirm(built, exact=kind != "NEMA", fixed_time=True, cycle=70)
    assert len(set(run_lengths(shown_states(built.config, [plan])[0]["S1"], SIDE_LINK, "G")[2:])) == 1


def test_a_phase_that_actuation_may_skip_is_still_served_and_parameters_carry_over(tmp_path):
    left = "rrrrrGrrrrrG"
    skipping = [
        phase(30, MAIN, minDur=5, maxDur=50, next=1), phase(3, MAIN_YELLOW, next="4 2"),
        phase(6, left, minDur=5, maxDur=9), phase(3, left.replace("G", "y")),
        phase(25, SIDE, minDur=5, maxDur=40), phase(3, SIDE_YELLOW),
    ]  # fmt: skip
    skipping[0] = skipping[0].replace("GGg", "GGr")
    detector = '<inductionLoop id="own" lane="S1n_S1_0" pos="-20" period="900" file="NUL"/>'
    built = street(tmp_path).adding(
        detector, program("S1", skipping, kind="actuated", S1n_S1_0="own", **{"max-gap": 2.5})
    )
    solution, plan = confirm(built, exact=False)
    assert left in shown_states(built.config, [plan])[0]["S1"]
    assert 'key="S1n_S1_0" value="own"' in solution.xml and 'key="max-gap" value="2.5"' in solution.xml


def nema(signal, controller, fixed_force_off, recall, **changes):
    """Dual ring on a three-lane street: links 3-6 come from the east and 10-13 from the west."""
    greens = {1: [6], 2: [10, 11, 12], 5: [13], 6: [3, 4, 5], 4: [0, 1, 2], 8: [7, 8, 9]}
    splits = {1: 9.5, 2: 36, 5: 12.5, 6: 33, 4: 20, 8: 20}
    phases = [
        phase(
            99,
            "".join(
                "G" if link in greens[n] and link not in (2, 9) else "g" if link in greens[n] else "r"
                for link in range(14)
            ),
            minDur=5,
            maxDur=splits[n],
            vehext=2,
            yellow=3.5 if n in (1, 5) else 3,
            red=1 + (n in (2, 4, 6, 8)),
            name=n,
        )
        for n in greens
    ]
    parameters = {
        "ring1": "1,2,0,4",
        "ring2": "5,6,0,8",
        "barrierPhases": "4,8",
        "barrier2Phases": "2,6",
        "coordinate-mode": "true",
        "total-cycle-length": 80,
    }
    return program(
        signal,
        phases,
        kind="NEMA",
        controllerType=controller,
        fixForceOff=fixed_force_off,
        minRecall=recall,
        **parameters | changes,
    )


def dual_ring_street(folder, flows=(900, 700, 250)):
    links = "".join(
        f'<connection from="{a}_{s}" to="{s}_{to}" fromLane="{lane}" toLane="{lane % 2}"/>'
        for before, s, after in zip(("W", *SIGNALS), SIGNALS, (*SIGNALS[1:], "E"), strict=False)
        for a, b, right, left in ((before, after, f"{s}s", f"{s}n"), (after, before, f"{s}n", f"{s}s"))
        for to, lane in ((right, 0), (b, 0), (b, 1), (left, 2))
    )
    built = street(folder, (0, 330, 700), lanes=3, flows=flows, connections=links)
    turns = [
        ("W_S0", "S0_S0n"),
        ("S1_S0", "S0_S0s"),
        ("S0_S1", "S1_S1n"),
        ("S2_S1", "S1_S1s"),
        ("S1_S2", "S2_S2n"),
        ("E_S2", "S2_S2s"),
    ]
    return built.adding(
        *(
            f'<flow id="left{n}" end="9000" probability="{flows[2] / 4000}" departLane="best"><route '
            f'edges="{a} {b}"/></flow>'
            for n, (a, b) in enumerate(turns)
        ),
        end=1800,
    )


@pytest.mark.parametrize(
    ("flows", "recall"),
    [((900, 700, 250), "2,6"), ((60, 40, 20), ""), ((60, 40, 20), "2,6")],
    ids=["busy", "quiet", "recalled"],
)
@pytest.mark.parametrize("force_off", ["true", "false"])
@pytest.mark.parametrize("controller", ["TS2", "Type170"])
def test_coordinated_nema(tmp_path, controller, force_off, flows, recall):
    built = dual_ring_street(tmp_path, flows).adding(
        *(nema(signal, controller, force_off, recall) for signal in SIGNALS), begin=130
    )
    solution, _ = confirm(built, exact=False)
    assert solution.corridors[0].timings[0].changes == (() if recall else ("minRecall unset -> 2,6",))


@pytest.mark.parametrize("step", [1, 0.1])
@pytest.mark.parametrize("controller", ["TS2", "Type170"])
def test_a_nema_signal_at_its_maxima_shows_just_the_guaranteed_band(tmp_path, controller, step):
    saturated = [nema(signal, controller, "true", "", maxRecall="1,2,4,5,6,8") for signal in SIGNALS]
    built = dual_ring_street(tmp_path, (100, 100, 20)).adding(*saturated, step=step, end=600)
    solution, plan = built.solve(cycle=90)
    (corridor,) = solution.corridors
    assert shown_bands(built, plan, 90) == pytest.approx(
        (corridor.outbound, corridor.inbound), abs=1.1 * step
    )


@pytest.mark.parametrize("options", [(), ("--default.lanenumber", 2), ("--tls.left-green.time", 0)])
def test_free_running_nema_from_netconvert(tmp_path, options):
    built = street(tmp_path, (0, 300, 720), "--tls.default-type", "NEMA", *options, lanes=2)
    assert "runs free" in sumo_bandsync.bands(built.config).corridors[0].why_no_band[0]
    confirm(built, exact=False, cycle=100)


def test_nema_that_coordinates_the_cross_street_is_turned_round(tmp_path):
    turned = {"ring1": "0,4,1,2", "ring2": "0,8,5,6", "barrierPhases": "2,6", "barrier2Phases": "4,8"}
    built = dual_ring_street(tmp_path).adding(
        *(nema(signal, "TS2", "false", "", **turned) for signal in SIGNALS)
    )
    solution, _ = confirm(built, exact=False)
    assert "barrier2Phases 4,8 -> 2,6" in solution.corridors[0].timings[0].changes


@pytest.mark.parametrize("controller", ["TS2", "Type170"])
def test_nema_with_lagging_turns(tmp_path, controller):
    built = dual_ring_street(tmp_path).adding(
        *(nema(signal, controller, "false", "2,6") for signal in SIGNALS)
    )
    leading = built.solve()[0].corridors[0]
    solution, plan = confirm(built, exact=False, turn_order=True)
    assert solution.corridors[0].efficiency > leading.efficiency + 0.03
    for signal, states in shown_states(built.config, [plan])[0].items():
        for turn, opposing in ((6, 11), (13, 4)):
            assert not any(state[turn] in "Gy" and state[opposing] in "Gy" for state in states), signal
            assert min(run_lengths(states, turn, "y")) >= 3


def test_sumo_ignores_the_short_form_for_a_responsive_program_and_we_warn(tmp_path):
    built = street(tmp_path, (0, 300), "--tls.default-type", "actuated")
    plan = built.solve(cycle=70)[1]
    with_plan = replace(built, additional=(plan,))
    shortened = with_plan.adding('<tlLogic id="S1" programID="bandsync" offset="33"/>')
    assert "an offset without phases does not shift" in sumo_bandsync.bands(shortened.config).warnings[0]
    assert shown_states(shortened.config)[0]["S1"][300:] == shown_states(with_plan.config)[0]["S1"][300:]


@pytest.mark.parametrize("kind", ["static", "actuated", "NEMA"])
def test_a_plan_is_valid_against_sumos_schema_and_the_same_every_time(tmp_path, kind):
    built = street(tmp_path, (0, 300, 720), "--tls.default-type", kind)
    first = built.solve(cycle=80)[1].read_bytes()
    plan = built.solve(cycle=80)[1]
    assert plan.read_bytes() == first
    assert not tool(
        "sumo", "-n", built.net, "-a", plan, "-e", 1, "--xml-validation", "always", "--no-warnings"
    ).stderr
