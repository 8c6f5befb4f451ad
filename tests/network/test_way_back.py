"""Streets whose way back is not simply their own edges reversed."""

import math
from dataclasses import replace
from itertools import pairwise

import pytest

import sumo_bandsync
from sumo_bandsync.evaluation.validation import probe_check, with_probe
from sumo_bandsync.network.directions import build_corridor
from tests.support import tool, write
from tests.support.oracle import band_in, shown_states, stop_lines
from tests.support.streets import both_ways, network

LIGHT = {"type": "traffic_light"}
MAIN = {"name": "Main", "priority": 5}


def one_way(names, **attributes):
    return both_ways(names, **attributes)[::2]


def built(folder, nodes, edges, *options):
    """Each signal gets a side street, or netconvert would keep it green."""
    for name, (x, y, *kind) in list(nodes.items()):
        if kind and name[0] != "R":
            nodes[f"{name}x"] = (x + 5, y + (70 if y > 0 else -70))
            edges = edges + both_ways([f"{name}x", name], priority=1)
    return network(folder, nodes, edges, *options)


def roundabout(folder, radius, *options, signalised=False):
    nodes = {"W": (-200, 0), "E": (1700, 0), "N": (750, 300), "S": (750, -300)}
    nodes |= {f"J{index}": (x, 0, LIGHT) for index, x in enumerate((0, 330, 1150, 1500))}
    ring = ["Rw", "Rs", "Re", "Rn", "Rw"]
    for name, (x, y) in zip(ring, ((-1, 0), (0, -1), (1, 0), (0, 1)), strict=False):
        nodes[name] = (750 + x * radius, y * radius, *[LIGHT] * signalised)
    edges = both_ways(["W", "J0", "J1", "Rw"], **MAIN) + both_ways(["Re", "J2", "J3", "E"], **MAIN)
    edges += both_ways(["N", "Rn"], priority=1) + both_ways(["S", "Rs"], priority=1)
    edges += one_way(ring[::-1] if "--lefthand" in options else ring, priority=6, speed=8.3)
    return built(folder, nodes, edges, *options)


def driven(net, first, last):
    """The route that duarouter takes."""
    trips = write(
        net.with_name("t.xml"), f'<routes><trip id="t" depart="0" from="{first}" to="{last}"/></routes>'
    )
    tool("duarouter", "-n", net, "-r", trips, "-o", routes := net.with_name("r.xml"))
    return tuple(routes.read_text().split('<route edges="')[1].split('"')[0].split())


@pytest.mark.parametrize(
    ("radius", "options", "signalised"),
    [(25, [], False), (25, ["--lefthand"], False), (90, [], False), (25, [], True), (70, [], True)],
)
def test_a_street_goes_through_a_roundabout_both_ways(tmp_path, radius, options, signalised):
    net = roundabout(tmp_path, radius, *options, signalised=signalised)
    routes = driven(net, "W_J0", "J3_E"), driven(net, "E_J3", "J0_W")
    for choice in ({}, {"street": "Main"}, {"signals": "J0,J3"}, {"from_edge": "W_J0", "to_edge": "J3_E"}):
        (corridor,) = sumo_bandsync.bands(net, **choice).corridors
        assert tuple(way.edges for way in corridor.layout.directions) == routes


def test_sumo_shows_the_bands_through_a_signalised_roundabout(tmp_path):
    net = roundabout(tmp_path, 25, signalised=True)
    solution = sumo_bandsync.solve(net)
    (corridor,) = solution.corridors
    config = write(
        tmp_path / "s.sumocfg", f'<configuration><n value="{net}"/><e value="700"/></configuration>'
    )
    shown = shown_states(config, [solution.write(tmp_path / "plan.add.xml")])
    ends = (("W_J0", "J3_E"), ("E_J3", "J0_W"))
    widths = [band_in(shown, stop_lines(net, driven(net, *pair)), corridor.cycle) for pair in ends]
    assert widths == pytest.approx([corridor.outbound, corridor.inbound], abs=0.15) and min(widths) > 5


def test_the_probe_catches_a_way_back_that_leaves_signals_out(tmp_path):
    scenario = sumo_bandsync.load(net=roundabout(tmp_path, 25))
    (whole,) = sumo_bandsync.bands(scenario).corridors
    assert with_probe(whole, []).probe.agrees and whole.left_out == ((), ())
    cut = build_corridor(scenario.roads(), whole.layout.outbound.edges, whole.layout.inbound.edges[-3:])
    probed = with_probe(replace(whole, layout=cut), [])
    assert probed.probe.missed == ("J3", "J2") and not probe_check(probed, "").passed


@pytest.mark.parametrize("medians", [(20, 20, 110, 20), (20, 20, 50, 110), (110, 50, 20, 20)])
def test_a_divided_road_whose_halves_part(tmp_path, medians):
    nodes = {"W": (-200, 0), "E": (1400, 0), "w": (-200, medians[0]), "e": (1400, medians[-1])}
    for index, median in enumerate(medians):
        nodes |= {f"A{index}": (400 * index, 0, LIGHT), f"B{index}": (400 * index, median, LIGHT)}
    edges = one_way(["W", "A0", "A1", "A2", "A3", "E"], **MAIN) + one_way(
        ["e", "B3", "B2", "B1", "B0", "w"], **MAIN
    )
    (corridor,) = sumo_bandsync.bands(built(tmp_path, nodes, edges), signals="A0,A3").corridors
    assert corridor.layout.inbound.signals == ("B3", "B2", "B1", "B0") and corridor.left_out == ((), ())


def test_the_way_back_goes_round_a_one_way_block(tmp_path):
    nodes = {
        "W": (-200, 0),
        "E": (1300, 0),
        "P": (450, 0),
        "Q": (650, 0),
        "q": (650, 120, LIGHT),
        "p": (450, 120),
    }
    nodes |= {f"J{index}": (x, 0, LIGHT) for index, x in enumerate((0, 300, 800, 1100))}
    edges = both_ways(["W", "J0", "J1", "P"], **MAIN) + both_ways(["Q", "J2", "J3", "E"], **MAIN)
    net = built(tmp_path, nodes, edges + one_way(["P", "Q"], **MAIN) + one_way(["Q", "q", "p", "P"]))
    (corridor,) = sumo_bandsync.bands(net, signals="J0,J3").corridors
    assert corridor.layout.inbound.edges == driven(net, "E_J3", "J0_W")


@pytest.mark.parametrize("divided", [False, True])
def test_a_ring_road_has_all_its_signals_both_ways(tmp_path, divided):
    nodes = {}
    for name, radius in (("A", 500), ("B", 480))[: 1 + divided]:
        for index in range(12):
            x, y = (radius * part(index * math.tau / 12) for part in (math.cos, math.sin))
            nodes[f"{name}{index}"] = (x, y, *[LIGHT] * (index % 2))
    outer, inner = ([f"{name}{index % 12}" for index in range(13)] for name in "AB")
    edges = one_way(outer, **MAIN) + one_way((inner if divided else outer)[::-1], **MAIN)
    measured = sumo_bandsync.bands(built(tmp_path, nodes, edges), probe=True)
    (corridor,) = measured.corridors
    assert [len(way.signals) for way in corridor.layout.directions] == [6, 6] and measured.passed
    stations = [line.station for line in corridor.layout.inbound.stop_lines]
    assert all(400 < before - after < 600 for before, after in pairwise(stations))


def test_a_band_that_covers_only_some_signals_says_so(tmp_path):
    nodes = {"W": (-200, 0), "P": (450, 0), "E": (1300, 0), "N": (450, 200)}
    nodes |= {f"J{index}": (x, 0, LIGHT) for index, x in enumerate((0, 300, 800, 1100))}
    edges = both_ways(["W", "J0", "J1", "P"], **MAIN) + one_way(["P", "J2", "J3", "E"], **MAIN)
    net = built(tmp_path, nodes, edges + both_ways(["N", "P"]))
    solution = sumo_bandsync.solve(net)
    assert solution.to_json()["corridors"][0]["left_out"] == {"outbound": [], "inbound": ["J2", "J3"]}
    assert any("inbound band covers only 2 of the 4 signals" in note for note in solution.warnings)
    assert sumo_bandsync.bands(net, solution, probe=True).passed
