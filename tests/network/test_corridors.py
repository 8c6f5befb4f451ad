import re

import pytest

import sumo_bandsync
from sumo_bandsync import InputError, NoCorridorError
from tests.support import EUCLID, GRID, write
from tests.support.oracle import shown_bands
from tests.support.streets import both_ways, network, street

LIGHT = {"type": "traffic_light"}


def with_side_streets(nodes, edges, signals):
    """Give each signal a cross street, or netconvert would keep it green."""
    for signal in signals:
        x, y = nodes[signal][:2]
        nodes[f"{signal}x"] = (x - 70, y - 100)
        edges += both_ways([f"{signal}x", signal], priority=1)
    return nodes, edges


def probed(net, folder, **options):
    """The corridor, solved, with its bands confirmed by probes."""
    solution = sumo_bandsync.solve(net, **options)
    measured = sumo_bandsync.bands(net, solution.write(folder / "plan.add.xml"), probe=True, **options)
    assert measured.passed and solution.corridors[0].outbound > 5
    return solution.corridors[0]


def test_positions_include_the_lanes_across_junctions():
    (corridor,) = sumo_bandsync.corridors(EUCLID).corridors
    assert corridor.name == "Euclid Avenue" and corridor.signals == tuple(f"S{n}" for n in range(1, 11))
    assert corridor.length == pytest.approx(6050 * 0.3048, abs=0.1)
    assert (corridor.outbound.lanes, round(corridor.outbound.flow)) == (2, 600)


def test_the_busiest_street_is_the_main_one():
    found = sumo_bandsync.corridors(GRID).corridors
    assert len(found) == 10 and found[0].name == "Street 3"
    assert all(len(each.signals) == 5 for each in found)


def test_without_demand_the_larger_road_is_the_main_one(tmp_path):
    nodes = {
        "C": (0, 0, LIGHT),
        "E1": (300, 0, LIGHT),
        "N1": (0, 300, LIGHT),
        "W": (-200, 0),
        "E": (500, 0),
        "S": (0, -200),
        "N": (0, 500),
    }
    edges = both_ways(["W", "C", "E1", "E"]) + both_ways(["S", "C", "N1", "N"], numLanes=2)
    assert [each.signals for each in sumo_bandsync.corridors(network(tmp_path, nodes, edges)).corridors] == [
        ("C", "N1"),
        ("C", "E1"),
    ]


@pytest.mark.parametrize(
    ("choice", "signals"),
    [
        ({"signals": ["S4", "S3", "S2"]}, ("S4", "S3", "S2")),
        ({"signals": "S2, S5"}, ("S2", "S3", "S4", "S5")),
        ({"from_edge": "S9_S8", "to_edge": "S6_S6n"}, ("S8", "S7", "S6")),
        ({"street": "euclid avenue"}, tuple(f"S{n}" for n in range(1, 11))),
    ],
)
def test_a_corridor_can_be_named(choice, signals):
    (corridor,) = sumo_bandsync.solve(EUCLID, **choice).corridors
    assert corridor.signals == signals and corridor.outbound > 0 and corridor.inbound > 0


def test_named_signals_may_turn_a_corner(tmp_path):
    corridor = probed(GRID, tmp_path, signals=["A1", "B1", "B2"])
    assert corridor.layout.outbound.edges == ("W1_A1", "A1_B1", "B1_B2", "B2_B3")
    assert corridor.layout.inbound.edges == ("B3_B2", "B2_B1", "B1_A1", "A1_W1")


@pytest.mark.parametrize("hint", [{"name": "Bend Road"}, {"priority": 5}])
def test_a_street_is_followed_round_a_bend_by_its_name_or_class(tmp_path, hint):
    nodes = {
        "W": (-200, 0),
        "A": (0, 0, LIGHT),
        "B": (300, 0, LIGHT),
        "C": (300, 350, LIGHT),
        "N": (300, 550),
        "E": (500, 0),
    }
    edges = both_ways(["W", "A", "B", "C", "N"], **{"priority": 1} | hint) + both_ways(
        ["B", "E"], name="Lane", priority=1
    )
    assert probed(network(tmp_path, *with_side_streets(nodes, edges, "AC")), tmp_path).signals == (
        "A",
        "B",
        "C",
    )


def test_a_one_way_street_gets_a_one_way_wave_and_no_way_back(tmp_path):
    nodes = {"E": (800, 0), "C": (600, 0, LIGHT), "B": (250, 0, LIGHT), "A": (0, 0, LIGHT), "W": (-200, 0)}
    net = network(
        tmp_path, *with_side_streets(nodes, [("E", "C"), ("C", "B"), ("B", "A"), ("A", "W")], "ABC")
    )
    corridor = probed(net, tmp_path)
    assert corridor.signals == ("C", "B", "A") and corridor.inbound == 0 and corridor.attainability > 0.97
    with pytest.raises(InputError, match="no car can drive from 'A' to 'C'"):
        sumo_bandsync.solve(net, signals=["A", "C"])


@pytest.mark.parametrize("joined", [False, True])
def test_a_divided_road_with_its_own_signals_each_way(tmp_path, joined):
    nodes = {"W": (-200, 0), "E": (900, 0), "w": (-200, 30), "e": (900, 30)}
    edges = []
    for index, x in enumerate((0, 330, 700)):
        shared = LIGHT | ({"tl": f"J{index}"} if joined else {})
        nodes |= {
            f"A{index}": (x, 0, shared),
            f"B{index}": (x, 30, shared),
            f"s{index}": (x, -150),
            f"n{index}": (x, 180),
        }
        edges += both_ways([f"s{index}", f"A{index}", f"B{index}", f"n{index}"], priority=1)
    for chain in (["W", "A0", "A1", "A2", "E"], ["e", "B2", "B1", "B0", "w"]):
        edges += both_ways(chain, priority=3, numLanes=2)[::2]
    corridor = probed(network(tmp_path, nodes, edges), tmp_path)
    assert len(corridor.signals) == (3 if joined else 6)
    assert corridor.inbound > 5 and corridor.layout.outbound.edges[0] == "W_A0"


def test_one_controller_can_own_two_stop_lines_in_a_row(tmp_path):
    joined = LIGHT | {"tl": "pair"}
    nodes = {"W": (-200, 0), "A": (0, 0, joined), "B": (45, 0, joined), "C": (400, 0, LIGHT), "E": (600, 0)}
    corridor = probed(
        network(tmp_path, *with_side_streets(nodes, both_ways(list(nodes), priority=3), "ABC")), tmp_path
    )
    assert corridor.signals == ("pair", "C") and len(corridor.layout.outbound.stop_lines) == 3


@pytest.mark.parametrize(
    "options",
    [
        ["--lefthand"],
        ["--no-internal-links"],
        ["--tls.group-signals"],
        ["--sidewalks.guess", "--crossings.guess"],
        ["--bikelanes.guess", "--sidewalks.guess"],
    ],
    ids=lambda options: options[0],
)
def test_other_kinds_of_network_show_their_band(tmp_path, options):
    built = street(tmp_path, (0, 500, 1100), *options, lanes=2)
    solution, plan = built.solve()
    (corridor,) = solution.corridors
    assert (
        corridor.length == pytest.approx(1100, abs=12)
        and corridor.layout.outbound.lanes == 2
        and corridor.inbound > 10
    )
    assert shown_bands(built, plan, corridor.cycle) == pytest.approx(
        (corridor.outbound, corridor.inbound), abs=0.15
    )
    assert sumo_bandsync.bands(built.config, plan, probe=True).passed


def test_a_bus_lane_with_its_own_light_is_not_the_through_movement(tmp_path):
    built = street(tmp_path, (0, 500), lanes=2)
    text = re.sub(r'(<lane id="(?:W_S0|S0_S1|S1_E)_0" )', r'\1allow="bus" ', built.net.read_text())
    # Link 11 is the bus lane's way straight on from the west.
    write(built.net, re.sub(r'(state=".{11})G', r"\1r", text))
    corridor = probed(built.net, tmp_path)
    assert corridor.layout.outbound.lanes == 1 and corridor.layout.outbound.stop_lines[0].links == (12,)


def test_a_second_stop_line_inside_a_junction_is_a_gate(tmp_path):
    built = street(tmp_path, (0, 300))
    text = built.net.read_text()
    # The left turn from the west at S1 waits inside the junction. Give that place the light of link 4.
    via = re.search(r'from="S0_S1" to="S1_S1n"[^>]*via="(:S1_\d+)_0"', text)[1]
    text = re.sub(rf'(<connection from="{via}" [^>]*via="[^"]*")', r'\1 tl="S1" linkIndex="4"', text)
    write(built.net, re.sub(r'(from="S0_S1" to="S1_S1n"[^>]*linkIndex="\d+")', r'\1 linkIndex2="4"', text))
    corridor = probed(built.net, tmp_path, from_edge="W_S0", to_edge="S1_S1n")
    assert [line.links for line in corridor.layout.outbound.stop_lines] == [(10,), (11,), (4,)]


def test_rail_crossings_and_signals_that_are_off_are_passed_by(tmp_path):
    nodes = {
        "W": (-200, 0),
        "A": (0, 0, LIGHT),
        "X": (150, 0, {"type": "rail_crossing"}),
        "B": (300, 0, LIGHT),
        "C": (560, 0, LIGHT),
        "E": (800, 0),
    }
    edges = both_ways(list(nodes), priority=3)
    nodes |= {"r0": (150, -400), "r1": (150, 200, {"type": "rail_signal"}), "r2": (150, 400)}
    edges += [(a, b, {"allow": "rail"}) for a, b in (("r0", "X"), ("X", "r1"), ("r1", "r2"))]
    net = network(tmp_path, *with_side_streets(nodes, edges, "ABC"))
    off = write(
        tmp_path / "off.add.xml", '<additional><tlLogic id="B" programID="off" type="static"/></additional>'
    )
    assert probed(sumo_bandsync.load(net=net, additional=off), tmp_path).signals == ("A", "C")


def test_an_old_network_without_the_newer_attributes(tmp_path):
    built = street(tmp_path)
    expected = sumo_bandsync.solve(built.net).xml.replace("High Street", "")
    write(
        built.net,
        re.sub(
            r'<net version="[^"]*"[^>]*>',
            '<net version="0.13">',
            re.sub(r' (name|priority)="[^"]*"', "", built.net.read_text()),
        ),
    )
    assert sumo_bandsync.solve(built.net).xml == expected


def test_a_single_signal_is_no_corridor(tmp_path):
    net = street(tmp_path, (0,)).net
    assert sumo_bandsync.corridors(net).corridors == ()
    with pytest.raises(NoCorridorError, match="needs two"):
        sumo_bandsync.solve(net)
