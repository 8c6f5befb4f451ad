"""A line's path is timed as SUMO drives its vehicles, past the lights of their own class."""

from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync.network.transit import line_paths
from tests.support import tool, write
from tests.support.streets import both_ways, network, program, street, two_phases

ROUTE, ENDS = 'edges="W_S0 S0_S1 S1_E"', 'from="W_S0" to="S1_E"'
LINE = 'id="v" type="t" line="4" departSpeed="max"'


def stop(attributes):
    return f'<stop edge="S0_S1" endPos="300" {attributes}/>'


def vehicle(stops, depart=100):
    return f'<vehicle {LINE} depart="{depart}"><route {ROUTE}/>{stops}</vehicle>'


BUS = 'vClass="bus"'
# The attributes of the type, and the vehicle or flow.
LINES = {
    "duration": (BUS, vehicle(stop('duration="15"'))),
    "slow and sluggish": (f'{BUS} maxSpeed="8" accel="0.3"', vehicle(stop('duration="15"'))),
    "until": (BUS, vehicle(stop('until="220"'))),
    "until that has passed": (BUS, vehicle(stop('duration="8" until="110"'))),
    "waypoint": (BUS, vehicle(stop('speed="14"'))),
    "until within the route": (
        BUS,
        f"""<vehicle {LINE} depart="100"><route {ROUTE}>{stop('until="220"')}</route></vehicle>""",
    ),
    "until of a named route": (
        BUS,
        f"""<route id="r" {ROUTE}>{stop('until="90"')}</route><vehicle {LINE} depart="100" route="r"/>""",
    ),
    "until of a routed flow": (
        BUS,
        f"""<flow {LINE} begin="0" end="500" period="200" {ENDS}>{stop('until="90"')}</flow>""",
    ),
}


@pytest.fixture(scope="module")
def green_street(tmp_path_factory):
    """Its first red comes after the vehicles have gone."""
    green = [program(signal, two_phases(900, 30)) for signal in ("S0", "S1")]
    return street(tmp_path_factory.mktemp("street"), (0, 700)).adding(*green)


def paths(scenario):
    return line_paths(scenario.demand, "4", scenario.roads)


@pytest.mark.parametrize("name", LINES)
def test_the_time_between_signals_is_sumos(green_street, tmp_path, name):
    attributes, body = LINES[name]
    routes = write(
        tmp_path / "r.xml", f'<routes><vType id="t" {attributes} sigma="0" speedDev="0"/>{body}</routes>'
    )
    net, (programs,) = green_street.net, green_street.additional
    output = ("--vehroute-output", tmp_path / "out.xml", "--vehroute-output.exit-times")
    tool("sumo", "-n", net, "-a", programs, "-r", routes, "-b", 50, "--step-length", 0.25, *output)
    exits = (
        ElementTree.parse(tmp_path / "out.xml").findall(".//route[@exitTimes]")[-1].get("exitTimes").split()
    )
    (path,) = paths(sumo_bandsync.load(net=net, additional=programs, routes=routes, begin=50))
    timed = path.outbound.time_at(path.outbound.stop_lines[1].position)
    assert path.kind == "bus" and timed == pytest.approx(float(exits[1]) - float(exits[0]), abs=1.5)


def test_a_tram_keeps_to_its_own_lane_and_lights(tmp_path):
    light = {"type": "traffic_light"}
    nodes = {"W": (-200, 0), "S0": (0, 0, light), "S1": (700, 0, light), "E": (900, 0)}
    net = network(tmp_path, nodes, both_ways(list(nodes), numLanes=2))
    tree = ElementTree.parse(net)
    for lane in tree.iterfind("edge/lane"):
        lane.set("allow" if lane.get("index") == "1" else "disallow", "tram")
    tree.write(net)
    flow = f'<flow {LINE} begin="0" end="3600" period="600"><route {ROUTE}/></flow>'
    routes = write(tmp_path / "r.xml", f'<routes><vType id="t" vClass="tram"/>{flow}</routes>')
    (path,) = paths(sumo_bandsync.load(net=net, routes=routes))
    own = [
        (int(tree.find(f"connection[@from='{edge}'][@fromLane='1']").get("linkIndex")),)
        for edge in ("W_S0", "S0_S1")
    ]
    assert [line.links for line in path.outbound.stop_lines] == own
    assert (path.kind, path.outbound.vehicle_class, path.outbound.flow) == ("tram", "tram", 6)


def test_a_circular_line_has_one_lap_as_its_path(tmp_path):
    light = {"type": "traffic_light"}
    net = network(tmp_path, {"A": (0, 0), "B": (300, 0, light), "C": (0, 300, light)}, ["AB", "BC", "CA"])
    body = '<vehicle id="v" line="4" depart="0"><route edges="A_B B_C C_A" repeat="2"/></vehicle>'
    (path,) = paths(sumo_bandsync.load(net=net, routes=write(tmp_path / "r.xml", f"<routes>{body}</routes>")))
    assert path.outbound.edges == ("A_B", "B_C", "C_A")
