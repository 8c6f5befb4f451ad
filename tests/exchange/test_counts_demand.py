"""The routes make what was counted, and SUMO drives them."""

import json
import random
from collections import Counter
from itertools import pairwise

from lxml import etree

import sumo_bandsync as bs
from tests.support import NETWORKS, bandsync, tool, write
from tests.support.counts import CODES, imported, star, synchro, synchro_file, turns_in
from tests.support.streets import street


def run(net, made, folder, *options):
    output = folder / "driven.xml"
    done = tool("sumo", "-n", net, "-r", made.file, "-b", made.begin, "--vehroute-output", output, *options)
    assert "Warning" not in done.stderr
    return etree.parse(output)


def test_sumo_drives_each_count_of_neighbours_that_disagree(tmp_path):
    net = street(tmp_path, (0, 300, 600)).net
    first, last = {"EBT": 60, "SBL": 10, "WBT": 20}, {"EBT": 40, "EBL": 5, "WBT": 50}
    made = imported(
        synchro_file(tmp_path, synchro(first, signal="S0"), synchro(last, signal="S2")), net, tmp_path
    )
    vehicles = list(run(net, made, tmp_path).iter("vehicle"))
    turns = Counter(step for vehicle in vehicles for step in pairwise(vehicle[0].get("edges").split()))
    for movement in made.movements:
        assert turns[movement.from_edge, movement.to_edge] == movement.total
    # Traffic passes the signal without counts, and only the difference begins or ends on the way.
    assert (turns["S0_S1", "S1_S2"], turns["S2_S1", "S1_S0"]) == (90, 40)
    assert len(vehicles) == made.departures["car"] == 2 * (70 + 50)
    assert "Signals without counts" in made.warnings[-1]


def test_any_counts_on_a_grid_are_met_in_each_interval(tmp_path):
    scenario = bs.load(net=NETWORKS / "grid" / "grid.net.xml")
    generator = random.Random(1)
    counts = {
        (signal, time): {code: generator.randrange(1, 12) for code in CODES}
        for signal in generator.sample(sorted(scenario.network.controlled), 18)
        for time in ("0700", "0715", "0730")
    }
    # One junction has a gap.
    del counts[next(key for key in counts if key[1] == "0715")]
    rows = [synchro(volumes, [time], signal=signal) for (signal, time), volumes in counts.items()]
    made = imported(synchro_file(tmp_path, *rows), scenario, tmp_path)
    for time, begin in {"0700": 25200, "0715": 26100, "0730": 27000}.items():
        turns = turns_in(made.file, begin=begin, end=begin + 900)
        for junction in made.junctions:
            routed = {m.movement: turns[m.from_edge, m.to_edge] for m in junction.movements}
            assert routed == counts.get((junction.id, time), routed)
    begins = [float(flow.get("begin")) for flow in etree.parse(made.file).iter("flow")]
    assert begins == sorted(begins)
    # No burst at the start of an interval: a third of the flows begin in its last two thirds.
    assert sum(begin % 900 >= 300 for begin in begins) > len(begins) / 3


def test_pedestrians_use_the_crossing_of_their_leg_or_are_listed(tmp_path):
    path = write(
        tmp_path / "J.csv",
        ",From North,,,From East,,\nTime,Thru,Peds EB,Peds WB,Thru,Peds NB,Peds SB\n7:00-7:15,4,2,3,4,0,0\n",
    )
    made = imported(path, star(tmp_path), tmp_path)
    assert [vars(entry) for entry in made.left_out] == [
        {"junction": "J", "movement": "crossing N", "kind": "pedestrian", "count": 5}
    ]
    net = star(tmp_path, "--sidewalks.guess", "--crossings.guess")
    made = imported(path, net, tmp_path)
    run(net, made, tmp_path, "--fcd-output", tmp_path / "fcd.xml")
    crossed = {
        edge.get("id"): set(edge.get("crossingEdges", "").split()) for edge in etree.parse(net).iter("edge")
    }
    seen = {
        (person.get("id"), person.get("edge")) for person in etree.parse(tmp_path / "fcd.xml").iter("person")
    }
    assert [crossed[edge] for _, edge in seen if crossed[edge]] == [{"n_J", "J_n"}] * 5


def test_a_class_that_the_street_bans_is_listed_and_shows_in_the_geh(tmp_path):
    path = write(tmp_path / "J.csv", "Time,NBT Cars,NBT Trucks\n7:00-8:00,100,100\n")
    made = imported(path, star(tmp_path, disallow="truck"), tmp_path)
    assert made.departures == {"car": 100} and made.warnings[-1].endswith("(truck 100).")
    assert made.movements[0].geh == round((2 * 100**2 / 300) ** 0.5, 2)


def test_the_command_prints_json_draws_and_spares_its_inputs(tmp_path):
    net, path = star(tmp_path), synchro_file(tmp_path)
    done = bandsync("counts", path, "-n", net, "-o", "d.rou.xml", "--json", "--plot", "d.svg", cwd=tmp_path)
    assert json.loads(done.stdout) == imported(path, net, tmp_path).to_json() | {"file": "d.rou.xml"}
    assert "Time of day" in (tmp_path / "d.svg").read_text()
    refused = bandsync("counts", path, "-n", net, "-o", path)
    assert refused.returncode == 2 and "also an input" in refused.stderr
