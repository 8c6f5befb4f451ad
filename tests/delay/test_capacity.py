"""The capacities that the delay models are fed, against queues that drive up to a red light in SUMO."""

from statistics import fmean
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync.delay import capacity
from sumo_bandsync.network.demand import Corrections, VehicleType
from tests.support import tool, write
from tests.support.queues import crossing_times, queue_network, queue_scenario

MIXED = (
    '<vTypeDistribution id="t"><vType id="a" tau="1.8" carFollowModel="IDM" probability="1"/>'
    '<vType id="b" length="4" probability="2"/></vTypeDistribution>'
)


def one_type(attributes=""):
    return f'<vType id="t" {attributes}/>'


KRAUSS = {
    "default car": (one_type(), {}),
    "start-up delay": (one_type('startupDelay="2"'), {}),
    "slow to accelerate": (one_type('accel="0.8" minGap="1"'), {}),
    "truck": (one_type('vClass="truck"'), {}),
}
OTHERS = {
    "start-up delay": KRAUSS["start-up delay"],
    "IDM by default": (one_type('tau="1.5"'), {"default.carfollowmodel": "IDM"}),
    "W99": (one_type('carFollowModel="W99"'), {"step-length": 0.5}),
    "slow to react": (one_type('actionStepLength="1"'), {"step-length": 0.5}),
    "distribution": (MIXED, {}),
    "bicycles abreast": (one_type('vClass="bicycle"'), {"lateral-resolution": 0.8}),
}


@pytest.fixture(scope="module")
def net(tmp_path_factory):
    return queue_network(tmp_path_factory.mktemp("queues"))


def assert_discharges_as_in_sumo(scenario, config):
    vehicle, step = scenario.demand.streams[0].type, scenario.clock.step
    crossings = crossing_times(config, step)
    first = fmean(times[0] for times in crossings.values())
    assert capacity.start_up_lost_time(vehicle) == pytest.approx(first, abs=0.5)
    for connection in scenario.network.connections:
        times = crossings[connection.signal]
        followers = len(times) - 1
        headway = capacity.saturation_headway(scenario.network, connection, vehicle, step)
        clearing = followers * headway + capacity.slow_start_loss(followers)
        assert clearing == pytest.approx(times[-1] - times[0], rel=0.09), connection.signal


@pytest.mark.parametrize("name", KRAUSS)
def test_the_formulas_hold_for_krauss_drivers(name, net, tmp_path):
    config = queue_scenario(tmp_path, net, *KRAUSS[name])
    assert_discharges_as_in_sumo(sumo_bandsync.load(config), config)


@pytest.mark.parametrize("name", OTHERS)
def test_measured_drivers_discharge_as_in_sumo(name, net, tmp_path):
    pace = {"cycles": 3, "period": 1.5} if name == "bicycles abreast" else {}
    config = queue_scenario(tmp_path, net, *OTHERS[name], **pace)
    assert_discharges_as_in_sumo(sumo_bandsync.load(config).with_measured_drivers(), config)


def test_bicycles_stand_abreast_only_where_the_lane_is_wide_enough(net, tmp_path):
    spaces = []
    for network in (net, queue_network(tmp_path, width=1.0)):
        config = queue_scenario(tmp_path, network, *OTHERS["bicycles abreast"])
        spaces.append(sumo_bandsync.load(config).with_measured_drivers().demand.streams[0].type.space)
    single_file = VehicleType.of_class("bicycle").space
    assert spaces[0] < single_file / 2
    assert spaces[1] == pytest.approx(single_file)


def trips(folder, net, attributes, flow):
    """The measured type of a flow along the straight road, and SUMO's trips under a standing green."""
    routes = write(
        folder / "flow.rou.xml",
        f'<routes>{one_type(attributes)}<flow id="f" type="t" begin="0" number="30" {flow}>'
        '<route edges="straightA_straight straight_straightB"/></flow></routes>',
    )
    tool("sumo", "-n", net, "-r", routes, "--tls.all-off", "--tripinfo-output", folder / "trips.xml")
    scenario = sumo_bandsync.load(net=net, routes=routes).with_measured_drivers()
    return scenario, list(ElementTree.parse(folder / "trips.xml").getroot())


@pytest.mark.parametrize("attributes", ["", 'carFollowModel="IDM" accel="1"'])
@pytest.mark.parametrize("speed", ["0", "avg"])
def test_an_entry_admits_what_sumo_inserts(attributes, speed, net, tmp_path):
    scenario, driven = trips(tmp_path, net, attributes, f'period="0.1" departSpeed="{speed}"')
    stream = scenario.demand.streams[0]
    headway = max(float(trip.get("depart")) for trip in driven) / (len(driven) - 1)
    assert stream.starts_standing == (speed == "0")
    assert capacity.entry_headway(stream.type, stream.starts_standing, 1.0) == pytest.approx(
        headway, rel=0.12
    )


@pytest.mark.parametrize("attributes", ["", 'carFollowModel="IDM" accel="1"'])
def test_a_lone_vehicle_loses_what_it_does_in_sumo(attributes, net, tmp_path):
    scenario, cruising = trips(tmp_path, net, attributes, 'period="90" departSpeed="desired"')
    _, starting = trips(tmp_path, net, attributes, 'period="90" departSpeed="0"')
    vehicle = scenario.demand.streams[0].type
    lost = fmean(float(trip.get("timeLoss")) for trip in cruising)
    free_time = fmean(float(trip.get("duration")) for trip in cruising) - lost
    assert capacity.cruising_loss(vehicle, 13.89, 1.0) == pytest.approx(lost / free_time, abs=0.01)
    starting_loss = fmean(float(trip.get("timeLoss")) for trip in starting) - lost
    (straight,) = scenario.network.controlled["straight"]
    modelled = capacity.acceleration_loss(scenario.network, straight, vehicle)
    assert modelled == pytest.approx(starting_loss, rel=0.15)


def test_ordinary_cars_need_no_run(net, tmp_path):
    scenario = sumo_bandsync.load(queue_scenario(tmp_path, net, one_type('length="4.5" color="red"'), {}))
    assert scenario.with_measured_drivers().demand is scenario.demand


def test_measuring_twice_changes_nothing_and_writes_no_file_of_a_device(net, tmp_path):
    output = tmp_path / "conflicts.xml"
    device = f'<param key="has.ssm.device" value="true"/><param key="device.ssm.file" value="{output}"/>'
    config = queue_scenario(tmp_path, net, f'<vType id="t" tau="2">{device}</vType>', {})
    measured = sumo_bandsync.load(config).with_measured_drivers()
    assert measured.demand.streams[0].type.corrections != Corrections()
    assert measured.with_measured_drivers().demand is measured.demand
    assert not output.exists()


def test_a_type_that_sumo_refuses_keeps_the_formulas_with_a_warning(net, tmp_path):
    scenario = sumo_bandsync.load(queue_scenario(tmp_path, net, one_type('carFollowModel="Nobody"'), {}))
    measured = scenario.with_measured_drivers()
    assert measured.demand is scenario.demand
    assert "Nobody" in measured.warnings[-1]
