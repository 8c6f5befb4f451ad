import io
import re
from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync.report import diagram
from sumo_bandsync.report.fonts import families_for
from sumo_bandsync.report.purdue import arrivals
from sumo_bandsync.report.tables import study_table
from sumo_bandsync.report.text import bands_text
from tests.support import EUCLID, GRID, bandsync, write
from tests.support.oracle import shown_states
from tests.support.streets import MAIN, MAIN_YELLOW, SIDE, SIDE_YELLOW, network, phase, program, street


@pytest.mark.parametrize(("suffix", "magic"), [("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF")])
def test_each_kind_of_picture_is_written_the_same_twice(tmp_path, suffix, magic):
    pictures = [tmp_path / f"{name}.{suffix}" for name in "ab"]
    for picture in pictures:
        assert bandsync("solve", "-c", EUCLID, "--plot", picture).returncode == 0
    assert pictures[0].read_bytes().startswith(magic) and pictures[0].read_bytes() == pictures[1].read_bytes()


def test_the_legend_gives_both_bands_and_each_band_lies_in_green():
    (corridor,) = sumo_bandsync.solve(EUCLID).corridors
    labels = [text.get_text() for text in sumo_bandsync.figure(corridor).axes[0].get_legend().get_texts()]
    assert labels[:2] == ["Outbound (eastbound) band 15.0 s", "Inbound (westbound) band 15.0 s"]
    for way, band in zip(
        corridor.layout.directions, (corridor.bands.outbound, corridor.bands.inbound), strict=True
    ):
        for line in way.stop_lines:
            front = band.start + way.time_at(line.position)
            assert any(
                kind == "green" and start <= front + 1e-6 and end >= front + band.width - 1e-6
                for kind, (start, end) in diagram.lights_between(corridor, line, 0, 400)
            )


@pytest.mark.parametrize("kind", ["static", "actuated", "NEMA"])
def test_the_drawn_lights_are_those_that_sumo_shows(tmp_path, kind):
    built = replace(street(tmp_path, (0, 400), "--tls.default-type", kind, lanes=3), end=720)
    # A NEMA phase without a recall can be skipped, and the diagram shows early returns but no skipping.
    write(
        built.net, re.sub(r'(key="minRecall" value=")[^"]*', r"\g<1>1,2,3,4,5,6,7,8", built.net.read_text())
    )
    solution, plan = built.solve(cycle=90)
    (corridor,) = solution.corridors
    states, network = shown_states(built.config, [plan])[0], solution.scenario.network
    pairs = set()
    for line in (line for way in corridor.layout.directions for line in way.stop_lines):
        lights = diagram.lights_between(corridor, line, 0, 720)
        (left,) = [x.link for x in network.controlled[line.signal] if (x.source, x.turn) == (line.edge, "l")]
        for second in range(270, 720):
            drawn = [kind for kind, (start, end) in lights if start <= second + 0.5 < end]
            state = states[line.signal][second]
            pairs.add(([each for each in drawn if each != "turn"][-1], state[line.links[0]]))
            assert kind != "static" or ("turn" in drawn) == (state[left] == "G")
    sure = {("green", "G"), ("yellow", "y"), ("red", "r")}
    assert pairs == sure | (set() if kind == "static" else {("unsure", "G"), ("unsure", "r")})


def test_a_band_in_a_short_second_green_is_said_so(tmp_path):
    twice = [(30, MAIN), (3, MAIN_YELLOW), (15, SIDE), (3, SIDE_YELLOW)]
    twice += [(12, MAIN), (3, MAIN_YELLOW), (21, SIDE), (3, SIDE_YELLOW)]
    once = [(20, MAIN), (3, MAIN_YELLOW), (64, SIDE), (3, SIDE_YELLOW)]
    built = street(tmp_path, (0, 500)).adding(
        program("S0", [phase(*each) for each in once]), program("S1", [phase(*each) for each in twice])
    )
    # After 50 s on the road, the platoon of seconds 0 to 20 meets only the green of seconds 51 to 63.
    text = bands_text(sumo_bandsync.bands(built.config, speed=10), chosen=True)
    assert (
        " 12* " in text
        and "the outbound band uses a second green of 12 s, not the longest one of 30 s" in text
    )


@pytest.mark.parametrize(("begin", "tick"), [(0, "100"), (7 * 3600, "7:01:00")])
def test_the_axis_keeps_clock_time_where_the_scenario_has_one(tmp_path, begin, tick):
    figure = sumo_bandsync.figure(sumo_bandsync.bands(replace(street(tmp_path), begin=begin).config))
    assert tick in [label.get_text() for label in figure.axes[0].get_xticklabels()]


@pytest.mark.filterwarnings("error:Glyph")
@pytest.mark.parametrize("name", ["ถนนสุขุมวิท", "Тверская", "\U0001d400 Road", "\U0010fffd Road"])
def test_a_name_is_drawn_with_its_glyphs_or_gives_way_to_the_id(tmp_path, name):
    built = street(tmp_path, (0, 300), name=name)
    write(built.net, built.net.read_text().replace('priority="1"', 'priority="1" name="Side"'))
    figure = sumo_bandsync.figure(sumo_bandsync.solve(built.net))
    figure.savefig(io.BytesIO())
    first = figure.axes[0].texts[0].get_text()
    assert first.startswith(f"{name} & Side") if families_for(name) else first == "S0"
    assert families_for("Тверская") and not families_for("\U0010fffd")


def test_a_study_gives_a_one_way_street_the_efficiency_of_its_one_band(tmp_path):
    light = {"type": "traffic_light"}
    nodes = {
        "W": (-200, 0),
        "A": (0, 0, light),
        "B": (300, 0, light),
        "E": (500, 0),
        "a": (0, 90),
        "b": (300, 90),
    }
    net = network(tmp_path, nodes, [("W", "A"), ("A", "B"), ("B", "E"), ("a", "A"), ("b", "B")])
    row = study_table(sumo_bandsync.whatif(net, "cycle", span=(90, 90), signals=["A", "B"])).rows[0]
    assert row[2:4] == ["-", f"{sumo_bandsync.solve(net, signals=['A', 'B']).corridors[0].efficiency:.1%}"]


def test_arrivals_on_green_match_theory(tmp_path):
    built = replace(street(tmp_path, (0, 500), name="$\\frac{", flows=(300, 0, 0)), end=3600)
    solution = sumo_bandsync.solve(built.config, favour="outbound", trajectories=True)
    (corridor,) = solution.corridors
    # Random arrivals meet the green for its share of the cycle, and a one-way wave carries nearly all.
    assert arrivals(corridor, 0, 0).share_on_green == pytest.approx(42 / 90, abs=0.07)
    assert arrivals(corridor, 0, 1).share_on_green > 0.9
    assert arrivals(corridor.before, 0, 1).share_on_green < 0.2
    for figure, panels in ((sumo_bandsync.figure(solution), 2), (sumo_bandsync.purdue_figure(corridor), 4)):
        figure.savefig(io.BytesIO())
        assert len(figure.axes) == panels


def test_a_vehicle_that_leaves_the_corridor_and_returns_has_two_tracks(tmp_path):
    edges = "W3_A3 A3_B3 B3_B4 B4_C4 C4_C3 C3_D3 D3_E3"
    routes = write(
        tmp_path / "r.xml", f'<routes><vehicle id="v" depart="0"><route edges="{edges}"/></vehicle></routes>'
    )
    scenario = sumo_bandsync.load(GRID, routes=routes, end=600)
    (corridor,) = sumo_bandsync.bands(scenario, street="Street 3", trajectories=True).corridors
    assert [name for name, _ in diagram.track_lines(corridor, 0)] == ["v", "v"]
