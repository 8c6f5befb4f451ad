"""Which lights and limits a corridor has, against what SUMO shows."""

import random
import re
from itertools import pairwise
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError, NoCorridorError
from tests.support import tool, write
from tests.support.oracle import band_in, shown_bands, shown_states, stop_lines
from tests.support.streets import MAIN, phase, program, street, two_phases

SIGNALS = ("S0", "S1", "S2")


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return street(tmp_path_factory.mktemp("plain"), (0, 500, 1000), flows=(0, 0, 0))


def schedule(start, switches, signals=SIGNALS, attributes=""):
    listed = "".join(f'<wautSwitch time="{time}" to="{name}"/>' for time, name in switches)
    joined = "".join(f'<wautJunction wautID="w" junctionID="{signal}"/>' for signal in signals)
    return f'<WAUT id="w" startProg="{start}" {attributes}>{listed}</WAUT>{joined}'


def sign(steps, lanes="S1_S2_0 S2_S1_0"):
    listed = "".join(f'<step time="{time}" speed="{speed}"/>' for time, speed in steps)
    return f'<variableSpeedSign id="v" lanes="{lanes}">{listed}</variableSpeedSign>'


def says(result, words):
    return any(words in note for note in result.warnings)


@pytest.mark.parametrize("phases", [[phase(1000, MAIN)], [phase(31, MAIN), phase(40, "Grr" + MAIN[3:])]])
def test_a_signal_that_never_stops_the_corridor_has_no_say_in_the_cycle(plain, phases):
    built = plain.adding(program("S1", phases))
    solution, plan = built.solve(offsets_only=True)
    (corridor,) = solution.corridors
    assert (corridor.signals, corridor.cycle) == (("S0", "S2"), 90) and says(
        solution, "always has green at S1"
    )
    assert shown_bands(built, plan, 90) == pytest.approx((corridor.outbound, corridor.inbound), abs=0.15)
    assert sumo_bandsync.bands(built.config, signals="S0,S1,S2").corridors[0].cycle == 90
    with pytest.raises(InputError, match="always has green at S1"):
        built.solve(signals="S0,S1")


def test_a_signal_counts_in_the_periods_in_which_it_stops_the_corridor(plain):
    built = plain.adding(program("S1", [phase(1000, MAIN)]), schedule("given", [(600, "0")], ["S1"]))
    found = sumo_bandsync.bands(built.config, all_periods=True).corridors
    assert [(each.time, each.signals, each.cycle) for each in found] == [
        (0, ("S0", "S2"), 90),
        (600, SIGNALS, 90),
    ]


def test_signals_that_are_off_at_the_begin_time(plain):
    built = plain.adding(schedule("off", [(600, "0")]))
    with pytest.raises(
        NoCorridorError, match=r"switched off at the begin time.*`all_periods`, or `begin=600`"
    ):
        built.solve()
    (day,) = sumo_bandsync.bands(built.config, all_periods=True).corridors
    assert (day.time, day.signals) == (600, SIGNALS)
    assert built.solve(programs=["0"])[0].corridors[0].signals == SIGNALS
    solution, plan = built.solve(all_periods=True)
    (day,) = sumo_bandsync.bands(built.config, plan).corridors
    assert day.outbound == solution.corridors[-1].outbound > 30
    assert shown_bands(built, plan, 90, since=600) == pytest.approx((day.outbound, day.inbound), abs=0.15)


def test_one_signal_that_comes_on_later_gets_a_note(plain):
    solution, _ = plain.adding(schedule("off", [(600, "0")], ["S1"])).solve()
    assert solution.corridors[0].signals == ("S0", "S2") and says(solution, "also passes S1, switched off")


def test_all_off_in_the_configuration_is_named(plain):
    config = write(
        plain.folder / "off.sumocfg", plain.config.read_text().replace("<end", '<tls.all-off v="1"/><end')
    )
    with pytest.raises(NoCorridorError, match=r"tls\.all-off"):
        sumo_bandsync.solve(config)


@pytest.mark.parametrize("seed", range(12))
def test_switches_in_any_order_run_as_in_sumo(plain, seed):
    draw = random.Random(seed)
    switches = [(10 * draw.randint(0, 9), name) for name in draw.sample("abcd", 4)]
    repeating = f'period="100" refTime="{draw.choice((0, 40))}"' * (seed % 2)
    programs = [
        program("S0", [phase(99, state * 12)], name) for name, state in zip("abcde", "Ggyrs", strict=True)
    ]
    built = plain.adding(
        *programs, schedule("e", switches, ["S0"], repeating), begin=draw.choice((0, 35)), end=300
    )
    states, times = shown_states(built.config)
    table = sumo_bandsync.load(built.config).signals
    assert [table.active("S0", time).phases[0].state for time in times] == states["S0"]


def test_parameters_without_an_offset_reset_it(plain):
    only = '<tlLogic id="S1" programID="given"><param key="device.glosa.range" value="50"/></tlLogic>'
    built = plain.adding(program("S1", two_phases(42, 42), offset=20), only)
    measured = sumo_bandsync.bands(built.config)
    (corridor,) = measured.corridors
    assert corridor.timings[1].offset == 0 and says(measured, "resets the offset")
    assert shown_bands(built, None, 90) == pytest.approx((corridor.outbound, corridor.inbound), abs=0.15)


def test_a_copied_program_leaves_the_detector_file_alone(plain, tmp_path):
    (plain.folder / "out").mkdir()
    built = plain.adding(
        program("S1", two_phases(42, 42, minDur=5), kind="actuated", file="out/d.xml"), end=10
    )
    plan = sumo_bandsync.solve(built.config).write(tmp_path / "plan.add.xml")
    assert "d.xml" not in plan.read_text() and "<phase" in plan.read_text()
    tool("sumo", "-c", built.config, "-a", f"{built.additional[0]},{plan}")


@pytest.mark.parametrize("kind", ["steps", "file", "calibrator"])
def test_cars_ride_the_band_under_a_speed_sign(plain, kind):
    write(plain.folder / "steps.xml", '<vss><step time="0" speed="8"/></vss>')
    flow = '<flow begin="0" end="9999" speed="8"/>'
    built = plain.adding(
        {
            "steps": sign([(0, 8)]),
            "file": '<variableSpeedSign id="v" lanes="S1_S2_0 S2_S1_0" file="steps.xml"/>',
            "calibrator": f'<calibrator id="c" edge="S1_S2" pos="5">{flow}</calibrator>',
        }[kind]
    )
    solution, plan = built.solve(speed_factor=1)
    (corridor,) = solution.corridors
    assert corridor.speeds[0][1] == pytest.approx(8, abs=0.2) and says(solution, "speed sign sets the limit")
    band, approach = corridor.bands.outbound, 180 / 13.89
    cars = "".join(
        f'<trip id="{n}" type="t" from="W_S0" to="S2_E" departPos="12" departSpeed="max" '
        f'depart="{180 + band.start + band.width * share - approach:.0f}"/>'
        for n, share in enumerate((0.2, 0.4, 0.6, 0.8))
    )
    routes = write(
        plain.folder / "cars.xml", f'<routes><vType id="t" sigma="0" speedDev="0"/>{cars}</routes>'
    )
    trips = plain.folder / "trips.xml"
    tool(
        "sumo",
        "-n",
        built.net,
        "-r",
        routes,
        "-a",
        f"{built.additional[0]},{plan}",
        "--tripinfo",
        trips,
        "-e",
        600,
    )
    assert [trip.get("waitingCount") for trip in ElementTree.parse(trips).iter("tripinfo")] == ["0"] * 4


def test_the_probe_notices_a_sign_that_the_design_does_not_follow(plain):
    built = plain.adding(sign([(0, -1), (20, 6)]))
    solution, plan = built.solve()
    measured = sumo_bandsync.bands(built.config, plan, probe=True)
    assert says(solution, "changes the limit on edge 'S1_S2' at 20 s") and not measured.passed
    assert measured.corridors[0].probe.slowed == ("S1_S2", "S2_S1")


def two_lanes(folder, right, left, allow=""):
    """Each through lane has a light of its own, green for this (start, end) of a 90 s cycle."""
    built = street(folder, (0, 300, 720), lanes=2, flows=(0, 0, 0))
    if allow:
        main = "|".join((*built.outbound, *built.inbound))
        write(
            built.net, re.sub(rf'(<lane id="(?:{main})_0" )', rf'\1allow="{allow}" ', built.net.read_text())
        )
    # Links 4 and 11 go straight on from the right lanes, and 5 and 12 from the left ones.
    greens = {4: right, 11: right, 5: left, 12: left}
    times = sorted({0, *right, *left, 90})
    phases = [
        phase(
            end - start,
            "".join("rG"[n in greens and greens[n][0] <= start < greens[n][1]] for n in range(14)),
        )
        for start, end in pairwise(times)
    ]
    return built.adding(*(program(signal, phases) for signal in SIGNALS))


def shown_on(built, plan, link, **speeds):
    lines = [(signal, link, time) for signal, _, time in stop_lines(built.net, built.outbound, **speeds)]
    return band_in(shown_states(built.config, [plan]), lines, 90)


def test_lanes_that_take_turns_have_the_band_of_the_longer_green(tmp_path):
    built = two_lanes(tmp_path, (45, 65), (0, 42))
    solution, plan = built.solve()
    assert says(solution, "never green together") and solution.corridors[0].outbound > 10
    assert shown_on(built, plan, 12) == pytest.approx(solution.corridors[0].outbound, abs=0.15)


@pytest.mark.parametrize(("vclass", "speed"), [("bicycle", 20 / 3.6), ("tram", 13.89)])
def test_a_class_has_its_own_lanes_lights_and_top_speed(tmp_path, vclass, speed):
    built = two_lanes(tmp_path, (30, 50), (0, 42), vclass)
    assert sumo_bandsync.corridors(built.config, vclass=vclass).corridors[0].links("S1") == ((11,), (4,))
    lag = stop_lines(built.net, built.outbound, speeds=[0.85 * speed])
    offsets = "".join(
        f'<tlLogic id="{name}" programID="given" offset="{time:.0f}"/>' for name, _, time in lag
    )
    plan = write(tmp_path / "wave.add.xml", f"<additional>{offsets}</additional>")
    measured = sumo_bandsync.bands(built.config, plan, vclass=vclass, probe=True)
    width = measured.corridors[0].outbound
    assert measured.passed and 19 <= width <= 20
    assert shown_on(built, plan, 11, speeds=[0.85 * speed]) == pytest.approx(width, abs=0.15)
    with pytest.raises(InputError, match="Did you mean 'bicycle'"):
        sumo_bandsync.bands(built.config, vclass="bicycles")
