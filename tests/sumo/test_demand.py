"""Flows are held to the vehicles that SUMO itself inserts."""

from xml.etree import ElementTree

import pytest
import traci
from lxml import etree

import sumo_bandsync
from sumo_bandsync.network.demand import CLASS_DEFAULTS, VehicleType
from sumo_bandsync.sumo.binaries import binary
from sumo_bandsync.sumo.demand.vehicle_types import BY_MUSCLE, read_type
from tests.support import tool, write
from tests.support.streets import street

THROUGH = 'edges="W_S0 S0_S1 S1_E"'
ENDS = 'from="W_S0" to="S1_E"'
# Two vehicles on a side street make the demand span the whole hour.
FIRST, LAST = (f'<trip id="edge{time}" depart="{time}" from="S0n_S0" to="S0_S0s"/>' for time in (600, 4199))
CASES = {
    "vehicles": f'<route id="r" {THROUGH}/>'
    + "".join(f'<vehicle id="v{t}" route="r" depart="{t}"/>' for t in range(700, 4000, 50)),
    "clock times": f'<vehicle id="v" depart="0:20:00"><route {THROUGH}/></vehicle>',
    "trips": "".join(f'<trip id="v{t}" {ENDS} depart="{t}"/>' for t in range(700, 4000, 90)),
    "via": '<trip id="v" from="W_S0" via="S0_S1" to="S1_E" depart="700"/>',
    "junctions": '<flow id="f" fromJunction="W" toJunction="E" begin="600" end="4000" number="30"/>',
    "zones": '<flow id="f" fromTaz="a" toTaz="b" begin="600" end="4000" number="30"/>',
    "number": f'<flow id="f" {ENDS} begin="600" end="7800" number="100"/>',
    "period": f'<flow id="f" {ENDS} begin="600" end="3000" period="17"/>',
    "period and number": f'<flow id="f" {ENDS} begin="600" period="20" number="25"/>',
    "no end": f'<flow id="f" {ENDS} begin="600" vehsPerHour="240"/>',
    "interval": f'<interval begin="600" end="2400"><flow id="f" {ENDS} perHour="300"/></interval>',
    "bicycles": f'<vType id="b" vClass="bicycle"/><flow id="bike" type="b" {ENDS} begin="600" period="90"/>'
    f'<flow id="f" {ENDS} begin="600" period="60"/>',
    "unsorted": "".join(
        f'<vehicle id="v{t}" depart="{t}"><route {THROUGH}/></vehicle>' for t in (900, 700, 1000, 800)
    ),
    "scaled type": f'<vType id="t" scale="2"/><flow id="f" type="t" {ENDS} begin="600" period="60"/>',
}
RANDOM_CASES = {
    "probability": f'<flow id="f" {ENDS} begin="600" probability="0.15"/>',
    "poisson": f'<flow id="f" {ENDS} begin="600" period="exp(0.15)"/>',
    "distribution": f'<routeDistribution id="d"><route id="a" {THROUGH} probability="3"/>'
    '<route id="b" edges="W_S0 S0_S0n" probability="1"/></routeDistribution>'
    '<flow id="f" route="d" begin="600" period="6"/>',
}


@pytest.fixture(scope="module")
def net(tmp_path_factory):
    return street(tmp_path_factory.mktemp("net"), (0, 300)).net


def counted_and_inserted(net, folder, body, scale=1):
    write(folder / "demand.xml", f"<routes>{FIRST}{body}{LAST}</routes>")
    write(folder / "zones.xml", '<add><taz id="a" edges="W_S0"/><taz id="b" edges="S1_E"/></add>')
    options = {
        "net-file": net,
        "route-files": "demand.xml",
        "additional-files": "zones.xml",
        "begin": 600,
        "end": 4200,
        "scale": scale,
        "junction-taz": "true",
    }
    config = write(
        folder / "run.sumocfg",
        "<configuration>"
        + "".join(f'<{key} value="{value}"/>' for key, value in options.items())
        + "</configuration>",
    )
    tool(
        "sumo",
        "-c",
        config,
        "--vehroute-output",
        folder / "out.xml",
        "--vehroute-output.write-unfinished",
        "--vehroute-output.last-route",
    )
    vehicles = [v for v in ElementTree.parse(folder / "out.xml").iter("vehicle") if v.get("type") != "b"]
    inserted = sum(vehicle.find("route").get("edges").endswith("S1_E") for vehicle in vehicles)
    return sumo_bandsync.corridors(config).corridors[0].outbound.flow, inserted


@pytest.mark.parametrize("case", CASES)
def test_every_kind_of_demand_is_counted_as_sumo_inserts_it(net, tmp_path, case):
    counted, inserted = counted_and_inserted(net, tmp_path, CASES[case])
    assert inserted > 0 and counted == pytest.approx(inserted, rel=0.001)


@pytest.mark.parametrize("case", RANDOM_CASES)
def test_random_demand_is_counted_at_its_mean(net, tmp_path, case):
    counted, inserted = counted_and_inserted(net, tmp_path, RANDOM_CASES[case])
    assert counted == pytest.approx(450 if case == "distribution" else 540, rel=0.001)
    assert inserted == pytest.approx(counted, rel=0.12)


def test_scale_multiplies_the_flows(net, tmp_path):
    counted, inserted = counted_and_inserted(net, tmp_path, CASES["vehicles"], scale=2.5)
    assert counted == pytest.approx(inserted, rel=0.01)


def test_only_the_simulated_period_counts(net, tmp_path):
    routes = write(
        tmp_path / "r.xml",
        f'<routes><flow id="a" {ENDS} begin="0" end="3600" period="4"/><flow id="b" {ENDS} begin="3600" '
        'end="7200" period="36"/></routes>',
    )
    scenario = sumo_bandsync.load(net=net, routes=routes, begin="1:00:00", end=7200)
    assert sumo_bandsync.corridors(scenario).corridors[0].outbound.flow == pytest.approx(100)


def test_disconnected_routes_are_skipped_with_one_counted_warning(net, tmp_path):
    body = "".join(
        f'<vehicle id="v{n}" depart="{n}"><route edges="{edges}"/></vehicle>'
        for n, edges in enumerate(["W_S0 S1_E", "W_S0 nowhere", "W_S0 S0_S1"])
    )
    routes = write(
        tmp_path / "r.xml", f'<routes>{body}<trip id="t" depart="9" from="S1_E" to="W_S0"/></routes>'
    )
    (warning,) = sumo_bandsync.corridors(sumo_bandsync.load(net=net, routes=routes)).warnings
    assert "Skipped 3 vehicle(s)" in warning


def test_periods_are_averaged_only_over_the_time_in_which_vehicles_depart(net, tmp_path):
    routes = write(
        tmp_path / "r.xml",
        f'<routes><flow id="a" {ENDS} begin="0" end="1800" period="12"/><flow id="b" {ENDS} begin="1800" '
        f'end="3600" period="4"/><flow id="c" type="DEFAULT_BIKETYPE" {ENDS} begin="1800" end="3600" '
        'period="60"/></routes>',
    )
    demand, turn = sumo_bandsync.load(net=net, routes=routes).demand, ("W_S0", "S0_S1")
    assert (demand.turns[turn], demand.turns_of("bicycle")[turn]) == pytest.approx((600, 30))
    assert demand.between(900, 2700).turns[turn] == pytest.approx(600)
    assert demand.during([(1800, 88200)]).turns[turn] == pytest.approx(900)
    assert demand.during([(0, 600), (2400, 88200)]).turns[turn] == pytest.approx((50 + 300) * 2)
    assert not demand.between(3600, 7200).routes


def test_triggered_vehicles_depart_when_their_persons_do(net, tmp_path):
    body = "".join(
        f'<vehicle id="v{t}" depart="triggered"><route {THROUGH}/></vehicle>'
        f'<person id="p{t}" depart="{t}"><ride {ENDS} lines="v{t}"/></person>'
        for t in range(0, 3601, 600)
    )
    demand = sumo_bandsync.load(net=net, routes=write(tmp_path / "r.xml", f"<routes>{body}</routes>")).demand
    assert [stream.first for stream in demand.streams] == list(range(0, 3601, 600))
    assert demand.turns["W_S0", "S0_S1"] == pytest.approx(7)


def test_the_defaults_of_each_class_are_sumos(net, tmp_path):
    classes = [*CLASS_DEFAULTS, "taxi", "evehicle"]
    types = write(
        tmp_path / "t.xml", "<a>" + "".join(f'<vType id="{c}" vClass="{c}"/>' for c in classes) + "</a>"
    )
    traci.start([binary("sumo"), "-n", str(net), "-a", str(types)], label="types", doSwitch=False)
    sumo = traci.getConnection("types")
    try:
        for name in classes:
            ours, ask = VehicleType.of_class(name), sumo.vehicletype
            assert (ours.space, ours.tau, ours.acceleration, ours.deceleration, ours.sigma) == pytest.approx(
                (
                    ask.getLength(name) + ask.getMinGap(name),
                    ask.getTau(name),
                    ask.getAccel(name),
                    ask.getDecel(name),
                    ask.getImperfection(name),
                )
            )
            assert ours.speed_deviation == pytest.approx(ask.getSpeedDeviation(name))
            # Those who move by muscle could go faster than they desire, and TraCI tells only the former.
            assert name in BY_MUSCLE or ours.max_speed == pytest.approx(ask.getMaxSpeed(name), rel=0.001)
    finally:
        sumo.close()


@pytest.mark.parametrize(
    ("attributes", "default", "expected"),
    [
        ('speedFactor="1.2"', -1, (1.2, 0.1)),
        ('vClass="bus"', 0.25, (1.0, 0.25)),
        ('speedFactor="norm(1.2,0.3)"', 0.25, (1.2, 0.3)),
        ('speedFactor="normc(1.2, 0.3, 0.5, 2)" speedDev="0.02"', -1, (1.2, 0.02)),
    ],
)
def test_the_speed_factor_is_read_as_sumo_reports_it(attributes, default, expected):
    kind = read_type(etree.fromstring(f"<vType {attributes}/>"), {"default.speeddev": str(default)})
    assert (kind.speed_factor, kind.speed_deviation) == expected
