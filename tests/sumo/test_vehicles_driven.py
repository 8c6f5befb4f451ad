"""However a vehicle is defined, typed, started, routed, stopped and ended, it counts as SUMO drives it."""

from collections import Counter
from itertools import pairwise
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from tests.support import tool, write
from tests.support.streets import both_ways, network

THROUGH, DETOUR = 'edges="W_A A_B B_C C_E"', 'edges="W_A A_N N_B B_C C_E"'
ENDS, LOOP = 'from="W_A" to="C_E"', 'edges="A_B B_N N_A"'
TIMES = 'begin="100" end="400" period="30"'
# The run goes from 100 to 900 s, so that every vehicle can arrive.
SHARED = (
    f'<route id="r" {THROUGH}/><route id="detour" {DETOUR}/><taz id="west" edges="W_A"/>'
    '<taz id="east"><tazSource id="E_C" weight="1"/><tazSink id="C_E" weight="1"/></taz>'
    + "".join(
        f'<{kind} id="{kind}" lane="A_N_1" endPos="60"/>'
        for kind in ("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation")
    ).replace("<parkingArea", '<parkingArea roadsideCapacity="5"')
)


def flow(attributes='route="r"', inner="", times=TIMES, name="f"):
    return f'<flow id="{name}" {times} {attributes}>{inner}</flow>'


def vehicle(depart, attributes='route="r"', inner="", name=None):
    return f'<vehicle id="{name or depart}" depart="{depart}" {attributes}>{inner}</vehicle>'


def people(plan, times=TIMES, tag="personFlow"):
    return f'<{tag} id="p" {times} departPos="0">{plan}</{tag}>'


def waiting(attributes="", depart="triggered", name="v"):
    return vehicle(depart, f'route="r" departPos="0" {attributes}', name=name)


def rider(lines, depart=150, name="p"):
    return f'<person id="{name}" depart="{depart}" departPos="0"><ride {ENDS} lines="{lines}"/></person>'


def case(routes, *, later="", additional="", **options):
    return routes, later, additional, {key.replace("_", "-"): value for key, value in options.items()}


COUNTED = {
    "vehicles before, in and after the run": case("".join(map(vehicle, (50, 100, "0:03:00", 900, 950)))),
    "depart at the begin": case(vehicle("begin")),
    "in an additional file": case("", additional=vehicle(300) + vehicle(200) + flow()),
    "route in a later file": case(
        vehicle(100) + vehicle(350) + vehicle(400, 'route="x" type="t"'),
        later=f'<vType id="t" scale="2"/><route id="x" {DETOUR}/>',
    ),
    "flow by number": case(flow(times='begin="0" end="400" number="9"')),
    "flow by rate and number": case(flow(times='begin="40" vehsPerHour="120" number="7"')),
    "flow of none": case(flow(times='begin="300" end="400" number="0"') + vehicle(200)),
    "flow at one instant": case(flow(times='begin="200" end="200" number="4"')),
    "flow without a begin": case(flow(times='end="400" period="45"')),
    "flow of certain chance": case(flow(times='begin="100" end="110" probability="1"')),
    "random flow with a number": case(flow(times='begin="100" period="exp(0.2)" number="8"')),
    "interval": case('<interval begin="200" end="400">' + flow(times='number="6"') + "</interval>"),
    "unsorted but over before the run": case(
        flow(times='begin="50" end="90" period="20"', name="a")
        + flow(times='begin="0" end="400" period="20"')
    ),
    "unsorted after a line": case(vehicle(300, 'route="r" line="7"') + vehicle(200)),
    "unsorted and read at once": case(vehicle(300) + vehicle(200), route_steps=0),
    "scale": case(flow() + vehicle(200), scale=2, scale_suffix="x"),
    "scale below one": case(flow(), scale=0.5),
    "scale of a type": case('<vType id="t" scale="3"/>' + flow('route="r" type="t"'), scale=2),
    "scale of the default type": case('<vType id="DEFAULT_VEHTYPE" scale="2"/>' + flow()),
    "type that inherits": case(
        '<vType id="a" vClass="bus" scale="2"/><vType id="t" refId="a"/>' + flow('route="r" type="t"')
    ),
    "type distribution": case(
        '<vType id="a" scale="2"/><vType id="b"/><vTypeDistribution id="t" vTypes="a b" probabilities="1 0"/>'
        + vehicle(200, 'route="r" type="t"')
    ),
    "scaled flow of a distribution": case(
        '<vTypeDistribution id="t"><vType id="a" scale="2"/><vType id="b" scale="2"/></vTypeDistribution>'
        + flow('route="r" type="t"')
    ),
    "bicycles": case(flow(f'{ENDS} type="DEFAULT_BIKETYPE"')),
    "slow type takes the short way": case(
        '<vType id="t" maxSpeed="6"/>' + flow('from="A_B" to="C_E" type="t"')
    ),
    "listed routes": case(
        '<routeDistribution id="d" routes="r detour" probabilities="0 1"/>' + flow('route="d"')
    ),
    "referred routes": case(
        flow(
            "",
            '<routeDistribution><route refId="r" probability="0"/>'
            '<route refId="detour"/></routeDistribution>',
        )
    ),
    "many routes": case(
        f'<routeDistribution id="d">{f"<route {DETOUR}/>" * 12}</routeDistribution>'
        + "".join(vehicle(time, 'route="d"') for time in range(100, 500, 40))
    ),
    "departEdge and arrivalEdge": case(flow('route="detour" departEdge="1" arrivalEdge="3"')),
    "departEdge of a trip": case(flow(f'{ENDS} departEdge="1"')),
    "arrivalEdge of a trip": case(flow(f'{ENDS} arrivalEdge="2"')),
    "arrival behind the departure": case(flow('from="A_B" to="A_B" departPos="150" arrivalPos="20"')),
    "stop behind the departure": case(
        flow('from="A_B" to="B_C" departPos="150"', '<stop edge="A_B" endPos="30" duration="1"/>')
    ),
    "flow by chance from before the run": case(flow(times='begin="0" probability="1" number="20"')),
    "split": case(
        vehicle(200, inner='<stop edge="A_B" duration="20" split="half"/>')
        + vehicle("split", "", '<route edges="A_B B_N"/>', "half")
    ),
    "walk with a car": case(people(f'<walk {ENDS} modes="car"/>')),
    "modes of the person": case(people(f"<personTrip {ENDS}/>", 'depart="100" modes="car"', "person")),
    "repeat": case(f'<route id="x" {LOOP} repeat="2"/>' + vehicle(100, 'route="x"')),
    "repeat within a vehicle": case(
        vehicle(100, "", f'<route {LOOP} repeat="1"><stop edge="B_N" duration="5"/></route>')
    ),
    "via": case(flow(f'{ENDS} via="A_N"')),
    "zones": case(flow('fromTaz="west" toTaz="east"')),
    "edges before zones": case(flow('from="A_B" to="B_C" fromTaz="west" toTaz="east"')),
    "zones before edges": case(
        flow('from="A_B" to="B_C" fromTaz="west" toTaz="east"'), **{"device.rerouting.with-taz": "true"}
    ),
    "junctions": case(flow('fromJunction="W" toJunction="E" viaJunctions="N"'), junction_taz="true"),
    "junctions as zones": case(flow('fromTaz="W" toTaz="E"'), junction_taz="true"),
    "coordinates": case(flow('fromXY="-50,-2" toXY="650,-2" viaXY="52,48"')),
    "weights of priority": case(flow(ENDS), **{"weights.priority-factor": 9}),
    "stops alone": case(flow("", '<stop edge="W_A" duration="1"/><stop lane="N_B_1" duration="1"/>')),
    **{
        f"trip past a {kind}": case(flow(ENDS, f'<stop {kind}="{kind}" duration="1"/>'))
        for kind in ("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation")
    },
    "waypoint": case(flow(ENDS, '<stop edge="A_N" speed="9"/>')),
    "stop behind the one before": case(
        flow(ENDS, '<stop edge="A_B" endPos="150" duration="1"/><stop edge="A_B" endPos="50" duration="1"/>')
    ),
    "parked for the rest of the run": case(vehicle(100, inner='<stop edge="A_B" until="5000"/>')),
    "jump in a route": case(
        flow("", '<route edges="W_A A_N B_C C_E"/><stop edge="A_N" duration="1" jump="9"/>')
    ),
    "triggered by name": case(waiting() + rider("v")),
    "triggered by line": case(waiting('line="7"') + rider("7")),
    "triggered by anyone": case(waiting() + rider("ANY")),
    "triggered flow": case(
        flow('route="r" departPos="0" line="7"', times='begin="triggered" number="5"')
        + people(f'<ride {ENDS} lines="7"/>', 'begin="150" end="400" period="50"')
    ),
    "triggered by a container": case(
        '<vType id="t" containerCapacity="1"/>'
        + waiting('type="t"', "containerTriggered")
        + people(f'<transport {ENDS} lines="v"/>', 'depart="150"', "container")
    ),
    "person who starts on board": case(vehicle(200, name="v") + rider("v", "triggered")),
    "persons by car": case(people(f'<personTrip {ENDS} modes="car"/>')),
    "persons by the hour, scaled": case(
        people(f'<personTrip {ENDS} modes="car"/>', 'begin="100" end="400" personsPerHour="60"'), scale=2
    ),
    "person, scaled": case(people(f'<personTrip {ENDS} modes="car"/>', 'depart="100"', "person"), scale=2),
    "persons by bicycle": case(people(f'<personTrip {ENDS} modes="bicycle"/>')),
    "persons with a type": case(
        '<vType id="t" vClass="truck"/>' + people(f'<personTrip {ENDS} vTypes="t"/>')
    ),
    "persons between zones": case(people('<personTrip fromTaz="west" toTaz="east" modes="car"/>')),
    "persons on foot": case(people(f"<personTrip {ENDS}/>") + vehicle(200)),
    "person with a day's plan": case(
        people(
            '<personTrip from="W_A" to="B_C" modes="car"/><stop edge="B_C" duration="30"/>'
            '<personTrip to="C_E" modes="car"/><stop edge="C_E" until="4000"/>'
            '<personTrip to="A_W" modes="car"/>',
            'depart="100"',
            "person",
        )
    ),
    "calibrator of speed alone": case(
        flow(),
        additional='<calibrator id="c" edge="A_B" pos="9"><flow begin="0" end="900" speed="9"/></calibrator>',
    ),
}
TAXI = '<vType id="cab" vClass="taxi"><param key="has.taxi.device" value="true"/></vType>'
# Each with the word that the warning must hold.
WARNED = {
    "Sort the file": case(vehicle(300) + vehicle(200)),
    "2 entries": case(rider("v", 300) + vehicle(200) + flow()),
    "disconnected": case(flow("", '<route edges="W_A A_B C_E"/>'), ignore_route_errors="true"),
    "calibrators": case(
        flow(),
        additional='<calibrator id="c" edge="A_B" pos="9" vTypes="DEFAULT_VEHTYPE">'
        '<flow begin="0" end="400" route="r" vehsPerHour="600"/>'
        "</calibrator>",
    ),
    "rerouters": case(
        flow(),
        additional='<rerouter id="x" edges="W_A" timeThreshold="60"><interval begin="0" end="900">'
        '<destProbReroute id="A_N"/></interval></rerouter>',
    ),
    "vaporizers": case(flow(), additional='<vaporizer id="A_B" begin="0" end="900"/>'),
    "taxis": case(TAXI + vehicle(100, 'type="cab"', '<route edges="W_A"/>') + rider("taxi", 101)),
    "rerouting devices": case(flow('route="detour"', '<param key="has.rerouting.device" value="true"/>')),
    "device.rerouting.probability": case(flow('route="detour"'), **{"device.rerouting.probability": 1}),
    "random departEdge": case(flow('route="r" departEdge="random"')),
    "repeat": case(vehicle(100, "", f'<route {LOOP} repeat="500"/>')),
    "jump": case(flow(ENDS, '<stop edge="A_N" duration="1" jump="9"/>')),
    "triggered stops": case(vehicle(200, inner='<stop edge="A_B" triggered="true"/>')),
    "choose on the way": case(vehicle(200, 'route="detour" reroute="true"')),
    "nobody": case(waiting() + vehicle(200)),
    "public transport": case(people(f'<personTrip {ENDS} modes="car public"/>')),
    "max-num-vehicles": case(flow(times='begin="100" end="400" period="3"'), max_num_vehicles=1),
    "random-depart-offset": case(flow(), random_depart_offset=2000),
    "weights.random-factor": case(flow(ENDS), **{"weights.random-factor": 50}),
}


def calibrator(hourly, place='edge="A_B"', attributes='route="r"', times='begin="100" end="700"', name="c"):
    inner = f'<flow {times} vehsPerHour="{hourly}" {attributes}/>'
    return f'<calibrator id="{name}" {place} pos="9">{inner}</calibrator>'


def rerouter(actions, attributes='edges="W_A"', times='begin="0" end="900"', name="x"):
    return f'<rerouter id="{name}" {attributes}><interval {times}>{actions}</interval></rerouter>'


BUSY = flow(times='begin="100" end="700" period="5"')
LIGHT = flow(times='begin="100" end="700" period="20"')
CLOSING, TO_NORTH = '<closingReroute id="A_B"/>', '<destProbReroute id="A_N"/>'
PROBE = '<routeProbe id="p" edge="A_B" period="60" file="NUL"/>'
# What calibrators and rerouters make of the traffic, which chance and timing move by a few vehicles.
STEERED = {
    "calibrator alone": case(vehicle(800), additional=calibrator(600)),
    "calibrator tops up": case(LIGHT, additional=calibrator(600)),
    "calibrator removes": case(BUSY, additional=calibrator(300)),
    "calibrator on a lane": case(LIGHT, additional=calibrator(600, 'lane="A_B_1"')),
    "calibrator from before the run": case(LIGHT, additional=calibrator(600, times='begin="0" end="700"')),
    "calibrator that outlasts the run": case(
        LIGHT, additional=calibrator(400, times='begin="100" end="9000"')
    ),
    "calibrator without an end": case(LIGHT, additional=calibrator(400, times='begin="100"')),
    "calibrator is not scaled": case(LIGHT, additional=calibrator(600), scale=2),
    "calibrators in a row": case(
        LIGHT, additional=calibrator(600, 'edge="B_C"', name="d") + calibrator(420, 'edge="W_A"')
    ),
    "calibrator with a probe": case(
        LIGHT,
        additional=f'{PROBE}<route id="short" edges="A_B"/>'
        + calibrator(600, 'edge="A_B" routeProbe="p"', 'route="short"', 'begin="200" end="700"'),
    ),
    "new destination": case(LIGHT, additional=rerouter(TO_NORTH)),
    "new destination for a time": case(BUSY, additional=rerouter(TO_NORTH, times='begin="200" end="400"')),
    "route ends": case(LIGHT, additional=rerouter('<destProbReroute id="terminateRoute"/>', 'edges="B_C"')),
    "new route": case(LIGHT, additional=rerouter('<routeProbReroute id="detour"/>')),
    "closing": case(LIGHT, additional=rerouter(CLOSING + TO_NORTH)),
    "closing for others": case(LIGHT, additional=rerouter('<closingReroute id="A_B" disallow="truck"/>')),
    "closing with no way round": case(LIGHT, additional=rerouter('<closingReroute id="B_C"/>' + TO_NORTH)),
    "rerouter switched off": case(LIGHT, additional=rerouter(TO_NORTH, 'edges="W_A" off="true"')),
    "rerouters in a row": case(
        LIGHT,
        additional=rerouter(TO_NORTH) + rerouter('<destProbReroute id="B_A"/>', 'edges="A_N"', name="y"),
    ),
    "rerouted calibrator": case(vehicle(800), additional=calibrator(600, 'edge="W_A"') + rerouter(CLOSING)),
}


@pytest.fixture(scope="module")
def net(tmp_path_factory):
    """A street W-A-B-C-E with sidewalks. The way round by N is longer but has the higher priority."""
    nodes = {"W": (-100, 0), "A": (0, 0), "B": (200, 0), "C": (600, 0), "E": (700, 0), "N": (100, 100)}
    edges = both_ways("WABCE", priority=1) + both_ways("ANB", priority=5)
    return network(tmp_path_factory.mktemp("net"), nodes, edges, "--sidewalks.guess", "--walkingareas")


def run(net, folder, routes, later, additional, options):
    """The demand that is read, and the vehicles that SUMO drives through each turn."""
    write(folder / "a.xml", f"<routes>{routes}</routes>")
    write(folder / "b.xml", f"<routes>{later}</routes>")
    counter = '<edgeData id="turns" file="turns.xml" withInternal="true"/>'
    write(folder / "add.xml", f"<additional>{SHARED}{additional}{counter}</additional>")
    files = {"net-file": net, "route-files": "a.xml,b.xml", "additional-files": "add.xml"}
    settings = files | {"begin": 100, "end": 900} | options
    lines = "".join(f'<{key} value="{value}"/>' for key, value in settings.items())
    config = write(folder / "run.sumocfg", f"<configuration>{lines}</configuration>")
    tool("sumo", "-c", config, "--xml-validation", "never")
    entered = {
        edge.get("id"): int(edge.get("entered"))
        for edge in ElementTree.parse(folder / "turns.xml").iter("edge")
    }
    driven = {
        (each.get("from"), each.get("to")): count
        for each in ElementTree.parse(net).iterfind("connection[@via]")
        if each.get("from")[0] != ":" and (count := entered.get(each.get("via").rpartition("_")[0]))
    }
    return sumo_bandsync.load(config).demand, driven


def counted(demand):
    turns = Counter()
    for stream in demand.streams:
        for turn in pairwise(stream.route):
            turns[turn] += stream.vehicles
    return dict(turns)


@pytest.mark.parametrize("name", COUNTED)
def test_each_turn_is_counted_as_sumo_drives_it(net, tmp_path, name):
    demand, driven = run(net, tmp_path, *COUNTED[name])
    assert driven and counted(demand) == pytest.approx(driven)
    assert not demand.warnings


@pytest.mark.parametrize("word", WARNED)
def test_a_warning_names_what_is_not_counted(net, tmp_path, word):
    demand, _ = run(net, tmp_path, *WARNED[word])
    (warning,) = demand.warnings
    assert word in warning


@pytest.mark.parametrize("name", STEERED)
def test_calibrators_and_rerouters_are_followed(net, tmp_path, name):
    demand, driven = run(net, tmp_path, *STEERED[name])
    assert counted(demand) == pytest.approx(driven, rel=0.1, abs=1)
    assert not demand.warnings and not demand.unknown_edges and not demand.is_blind


@pytest.mark.parametrize("hourly", [300, 900])
def test_a_calibrator_inserts_as_late_as_in_sumo(net, tmp_path, hourly):
    demand, _ = run(net, tmp_path, *case(LIGHT, additional=calibrator(hourly), vehroute_output="routes.xml"))
    vehicles = ElementTree.parse(tmp_path / "routes.xml").iter("vehicle")
    inserted = [float(vehicle.get("depart")) for vehicle in vehicles if vehicle.get("id").startswith("c")]
    for time in (300, 500, 600, 700):
        expected = sum(stream.vehicles for stream in demand.between(0, time).streams if stream.id == "c")
        assert expected == pytest.approx(sum(depart < time for depart in inserted), abs=3)


def test_a_rerouter_sends_its_share_to_each_destination(net, tmp_path):
    choices = TO_NORTH + '<destProbReroute id="keepDestination" probability="2"/>'
    some = rerouter(choices, 'edges="W_A" probability="0.75"')
    demand, driven = run(net, tmp_path, *case(BUSY, additional=some))
    assert counted(demand)["W_A", "A_N"] == pytest.approx(120 * 0.75 / 3)
    assert counted(demand) == pytest.approx(driven, abs=12)  # The draw's standard deviation is 4.7.


def test_the_intervals_of_a_rerouter_may_be_included(net, tmp_path):
    included = write(tmp_path / "more.xml", f'<interval begin="0" end="900">{CLOSING}</interval>')
    additional = f'<rerouter id="x" edges="W_A"><include href="{included}"/></rerouter>'
    demand, driven = run(net, tmp_path, *case(LIGHT, additional=additional))
    assert ("A_N", "N_B") in driven and counted(demand) == pytest.approx(driven)


@pytest.mark.parametrize(("probability", "is_blind"), [(0.1, False), (1, True)])
def test_a_detour_that_cannot_be_counted_is_unknown(net, tmp_path, probability, is_blind):
    picky = rerouter(CLOSING, f'edges="W_A" vTypes="DEFAULT_VEHTYPE" probability="{probability}"')
    demand, _ = run(net, tmp_path, *case(LIGHT, additional=picky))
    for part in (demand, demand.between(200, 300)):
        assert part.unknown_edges == {"A_N", "N_B"}
        assert part.is_blind == is_blind


def test_traffic_that_rerouters_keep_circling_is_unknown(net, tmp_path):
    there = rerouter('<destProbReroute id="N_A"/>', 'edges="A_B"')
    back = rerouter('<destProbReroute id="A_B"/>', 'edges="N_A"', name="y")
    demand, driven = run(net, tmp_path, *case(vehicle(100), additional=there + back))
    assert driven["A_B", "B_N"] > 5
    assert demand.is_blind and {"A_B", "B_N", "N_A"} <= demand.unknown_edges


def test_traffic_of_taxis_alone_may_be_anywhere(net, tmp_path):
    demand, _ = run(net, tmp_path, *WARNED["taxis"])
    assert demand.is_blind and "B_C" in demand.unknown_edges
