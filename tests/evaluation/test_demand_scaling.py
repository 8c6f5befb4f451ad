"""A level of demand scales every stream evenly, however the files list it. SUMO's trips are the judge."""

import gzip
from collections import Counter
from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from tests.support import tool, write
from tests.support.runs import configured, run_of
from tests.support.streets import street

WAYS = {"main": 'from="W_S0" to="S0_S1"', "side": 'from="S0n_S0" to="S0_S0s"'}


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    return street(tmp_path_factory.mktemp("street"), (0, 300), "--sidewalks.guess")


@pytest.fixture
def built(network, tmp_path):
    write(tmp_path / "street.net.xml", network.net.read_text())
    write(tmp_path / "street.rou.xml", "<routes/>")
    return replace(network, folder=tmp_path, end=300)


def alternating(template, pairs=20):
    """An entry for the main street and one for the side street, in turn. Each id holds its stream's name."""
    entries = []
    for number in range(pairs):
        for name, way in WAYS.items():
            edges = " ".join(way.split('"')[1::2])
            time = 10 * number
            entries.append(
                template.format(id=f"{name}_{number}", time=time, end=time + 10, way=way, edges=edges)
            )
    return "".join(entries)


def streams(travellers):
    return Counter(traveller.id.partition("_")[0].rpartition(".")[2] for traveller in travellers)


def at_level(config, level, seed=1):
    return run_of(config, Job(seed, demand=level))


TRIP = '<trip id="{id}" depart="{time}" {way}/>'
LISTINGS = {
    "trips": TRIP,
    "vehicles": '<vehicle id="{id}" depart="{time}"><route edges="{edges}"/></vehicle>',
    "flows of one": '<flow id="{id}" begin="{time}" end="{end}" number="1" {way}/>',
    "short flows": '<interval begin="{time}" end="{end}"><flow id="{id}" period="10" {way}/></interval>',
    "lines": '<trip id="{id}" depart="{time}" line="7" {way}/>',
    "drivers": '<person id="{id}" depart="{time}"><personTrip {way} modes="car"/></person>',
}


@pytest.mark.parametrize("listing", LISTINGS)
def test_streams_that_alternate_in_the_file_keep_their_shares(built, listing):
    write(built.routes, f"<routes>{alternating(LISTINGS[listing])}</routes>")
    for level in (0.5, 1.5):
        assert streams(at_level(built.config, level).trips) == {"main": 20 * level, "side": 20 * level}


def test_streams_of_one_vehicle_each_keep_their_shares(built):
    entry = '<route id="{id}" edges="{edges}"/><vehicle id="{id}" depart="{time}" route="{id}"/>'
    write(built.routes, f"<routes>{alternating(entry)}</routes>")
    assert streams(at_level(built.config, 1.5).trips) == pytest.approx({"main": 30, "side": 30}, abs=2)


def test_additional_packed_and_included_files_are_scaled_and_none_is_changed(built):
    inner = built.folder / "inner"
    (inner / "out").mkdir(parents=True)
    (inner / "trips.gz").write_bytes(gzip.compress(f"<routes>{alternating(TRIP)}</routes>".encode()))
    write(inner / "one.xml", f'<flow id="lone_0" end="200" period="50" {WAYS["side"]}/>')
    write(inner / "edges.txt", "edge:W_S0\n")
    write(
        inner / "all.xml",
        '<add><include href="trips.gz"/><include href="one.xml"/>'
        '<edgeData id="e" file="out/e.xml" edgesFile="edges.txt"/></add>',
    )
    config = built.adding('<include href="inner/all.xml"/>').config
    files = {path: path.read_bytes() for path in built.folder.rglob("*") if path.is_file()}
    assert streams(at_level(config, 1.5).trips) == {"main": 30, "side": 30, "lone": 6}
    assert {path: path.read_bytes() for path in built.folder.rglob("*") if path.is_file()} == files


def test_the_scales_of_the_scenario_and_of_its_types_are_applied_evenly_too(built):
    types = (
        '<vType id="half" scale="0.5"/><vTypeDistribution id="mix">'
        '<vType id="never" vClass="bus" scale="0"/><vType id="car"/></vTypeDistribution>'
    )
    mixed = f'<flow id="mixed_0" type="mix" end="200" number="20" {WAYS["main"]}/>'
    trips = alternating(TRIP.replace("depart", 'type="half" depart'))
    write(built.routes, f"<routes>{types}{mixed}{trips}</routes>")
    run = at_level(configured(built, {"scale": 0.5}), 2)
    assert streams(run.trips) == {"main": 10, "side": 10, "mixed": 10}
    assert not any(trip.mode for trip in run.trips)


def test_flows_of_every_sort_are_scaled(built):
    rates = {
        "period": 'end="200" period="10"',
        "hourly": 'end="200" vehsPerHour="360"',
        "counted": 'number="20" period="5"',
        "sudden": 'end="0" number="20"',
        "drawn": 'number="20" probability="0.3"',
        "likely": 'end="200" probability="0.8"',
        "poisson": 'end="200" period="exp(0.8)"',
    }
    flows = "".join(f'<flow id="{name}_0" begin="0" {rate} {WAYS["side"]}/>' for name, rate in rates.items())
    walkers = f'<personFlow id="walk_0" begin="0" end="200" perHour="360"><walk {WAYS["main"]}/></personFlow>'
    write(built.routes, f"<routes>{flows}{walkers}</routes>")
    run = at_level(built.config, 1.5)
    counts = streams(run.trips)
    # Three standard deviations of a Poisson count of 240.
    assert [counts.pop("likely"), counts.pop("poisson")] == pytest.approx([240, 240], abs=47)
    assert counts == dict.fromkeys(("period", "hourly", "counted", "sudden", "drawn"), 30)
    assert len(run.walks) == 30


def test_pedestrians_keep_their_shares(built):
    walkers = alternating('<person id="{id}" depart="{time}"><walk {way}/></person>')
    write(built.routes, f'<routes><flow id="f" end="9" number="2" {WAYS["main"]}/>{walkers}</routes>')
    assert streams(at_level(built.config, 0.5).walks) == {"main": 10, "side": 10}


@pytest.mark.parametrize(
    "party",
    [
        '<trip id="{id}" depart="triggered" departPos="10" {way}/>'
        '<person id="p{id}" depart="{time}" departPos="8"><ride {way} lines="{id}"/></person>',
        TRIP + '<person id="p{id}" depart="triggered"><ride {way} lines="{id}"/></person>',
    ],
    ids=["a car waits for its driver", "a passenger starts on board"],
)
def test_those_who_travel_together_are_scaled_together(built, party):
    write(built.routes, f"<routes>{alternating(party, 10)}</routes>")
    for level in (0.5, 1.5):
        assert streams(at_level(built.config, level).trips) == {"main": 10 * level, "side": 10 * level}


def test_a_calibrator_holds_the_scaled_flow(built):
    built = built.adding(
        '<route id="r" edges="S0_S1 S1_E"/><calibrator id="c" edge="S0_S1" pos="10">'
        '<flow begin="0" end="300" route="r" vehsPerHour="240"/></calibrator>'
    )
    assert len(at_level(built.config, 1.5).trips) == pytest.approx(30, abs=1)


def test_the_flows_of_a_saved_state_go_on_at_the_scaled_rate(built):
    flows = f'<flow id="a_0" end="300" number="30" {WAYS["main"]}/>'
    flows += f'<flow id="b_0" end="300" period="10" {WAYS["side"]}/>'
    write(built.routes, f"<routes>{flows}</routes>")
    state = built.folder / "state.xml"
    tool("sumo", "-c", built.config, "--save-state.times", 100, "--save-state.files", state)
    run = at_level(configured(replace(built, begin=100), {"load-state": state}), 0.5)
    assert streams(trip for trip in run.trips if int(trip.id.partition(".")[2]) >= 10) == {"a": 10, "b": 10}


def test_what_sumo_drops_from_an_unsorted_file_stays_out(built):
    late = TRIP.format(id="late_0", time=185, way=WAYS["main"])
    write(built.routes, f"<routes>{alternating(TRIP)}{late}</routes>")
    assert "late" not in streams(run_of(built.config).trips)
    assert streams(at_level(configured(built, {"scale": 2}), 0.5).trips) == {"main": 20, "side": 20}


def test_the_seed_decides_who_is_dropped(built):
    write(built.routes, f"<routes>{alternating(TRIP)}</routes>")
    kept = [{trip.id for trip in at_level(built.config, 0.3, seed).trips} for seed in (1, 1, 2)]
    assert kept[0] == kept[1] != kept[2]


def test_a_cluster_scales_as_this_machine_does(built, cluster):
    write(built.folder / "trips.xml", f"<routes>{alternating(TRIP)}</routes>")
    write(built.routes, '<routes><include href="trips.xml"/></routes>')
    with run_pool(sumo_bandsync.load(built.config), scheduler=cluster.scheduler_address) as pool:
        assert pool.submit(Job(1, demand=1.5)).result().trips == at_level(built.config, 1.5).trips
