"""What `import_utdf` makes of networks/synchro/UTDF.csv, as SUMO shows it."""

import json
import math
import re
from collections import Counter
from itertools import pairwise
from xml.etree import ElementTree

import pytest
import sumolib

import sumo_bandsync as bs
from tests.support import bandsync
from tests.support.utdf import (
    COORDINATED,
    TEXT,
    UTDF,
    apart,
    connections,
    edited,
    records,
    switches,
    write,
    yellows,
)

FOOT, MPH = 0.3048, 0.44704


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    return bs.import_utdf(UTDF, tmp_path_factory.mktemp("utdf"))


@pytest.fixture(scope="module")
def net(made):
    return net_of(made)


@pytest.fixture(scope="module")
def run(made, tmp_path_factory):
    routes = tmp_path_factory.mktemp("run") / "routes.xml"
    options = "--vehroute-output", routes, "--vehroute-output.exit-times"
    return *switches(made.config, 4500, *options), routes


def net_of(made):
    return sumolib.net.readNet(str(made.config.with_name("scenario.net.xml")), withInternal=True)


def program(made, signal):
    return bs.load(net=made.config.with_name("scenario.net.xml")).signals.active(signal)


def test_each_controller_is_a_signal_of_the_type_that_fits_its_rings(made):
    assert [(s.id, s.junctions, s.type, s.cycle, s.locked) for s in made.signals] == [
        ("1", ("1",), "NEMA", 90, False),
        ("2", ("2",), "NEMA", 90, False),
        ("3", ("3", "4"), "actuated", 90, False),
        ("5", ("5",), "static", 45, True),
    ]


def test_the_network_has_the_files_lanes_bays_speeds_and_distances(net):
    approach = net.getEdge("2_1")
    assert (approach.getName(), approach.getSpeed()) == ("Main Street", pytest.approx(35 * MPH, abs=0.01))
    assert [{c.getDirection() for c in lane.getOutgoing()} for lane in approach.getLanes()] == [
        {"r"},
        {"s"},
        {"s"},
        {"l"},
    ]
    edges = [net.getEdge(name) for name in ("2_1.2", "2_1.1", "2_1")]
    assert [edge.getLaneNumber() for edge in edges] == [2, 3, 4]
    assert approach.getLength() == pytest.approx(100 * FOOT, abs=2)
    assert approach.getLength() + edges[1].getLength() == pytest.approx(150 * FOOT, abs=2)
    assert math.dist(*(net.getNode(node).getCoord() for node in "12")) == pytest.approx(1200 * FOOT, abs=0.1)


def test_a_distance_that_differs_from_the_map_is_the_length_driven(net, tmp_path):
    longer = net_of(
        bs.import_utdf(edited(tmp_path, ("Distance,2,600,,1200", "Distance,2,600,,1500")), tmp_path)
    )
    lengths = [each.getEdge("1_2").getLength() for each in (net, longer)]
    assert lengths[1] - lengths[0] == pytest.approx(300 * FOOT, abs=1)


@pytest.mark.parametrize(("signal", "phase"), COORDINATED)
def test_each_coordinated_green_ends_at_the_files_yield(made, run, signal, phase):
    due = float(records(UTDF, "Phases")["Yield", signal][f"D{phase}"])
    cycle = float(records(UTDF, "Timeplans")["Cycle Length", signal]["DATA"])
    ends = yellows(made.config, run[0], signal, *COORDINATED[signal, phase], since=900)
    assert len(ends) >= 0.9 * 3600 / cycle
    # Only signal 2 has no recall on its side street, so a late first call can end its green late.
    assert sum(apart(end, due, cycle) > 1 for end in ends) <= (0.1 * len(ends) if signal == "2" else 0)


def test_the_hour_that_sumo_drives_meets_the_counts(run):
    driven = Counter()
    for route in ElementTree.parse(run[2]).iter("route"):
        for (edge, onward), time in zip(
            pairwise(route.get("edges").split()), route.get("exitTimes").split(), strict=False
        ):
            driven[edge, onward.split(".")[0]] += float(time) >= 900
    lanes, gehs = records(UTDF, "Lanes"), []
    for node in "12345":
        for column, volume in ((c, int(v)) for c, v in lanes["Volume", node].items() if v):
            got = driven[
                f"{lanes['Up Node', node][column]}_{node}", f"{node}_{lanes['Dest Node', node][column]}"
            ]
            gehs.append(math.sqrt(2 * (got - volume) ** 2 / (got + volume)))
    assert (len(gehs), sum(geh < 5 for geh in gehs)) == (48, 48)
    assert "Teleport" not in run[1]
    assert "incompatible" not in run[1]


def test_turns_show_the_lights_that_the_file_gives_them(net, run):
    def lights(signal, edge, node):
        link = connections(net, edge, node)[0].getTLLinkIndex()
        return {state[link] for _, state in run[0][signal]}

    assert lights("1", "10_1", "12") == set("Gyr"), "a protected left"
    assert lights("5", "4_5", "52") == set("gyr"), "a permitted left"
    assert lights("1", "11_1", "2") == set("Gyrs"), "a right turn on red"
    assert lights("1", "12_1", "10") == set("Gyr"), "no turn on red"


def test_programs_carry_recalls_minimum_splits_and_locks(made):
    first = program(made, "1")
    assert (first.parameter("minRecall"), first.parameter("maxRecall")) == ("2,6,8", "2,6")
    assert first.parameter("bandsync.minGreen:4") == "17", "walk and flashing don't walk"
    assert program(made, "2").parameter("ring1") == "2,1,0,8", "the left turn lags"
    assert program(made, "5").flag("bandsync.locked")


def test_a_phase_whose_minimum_fills_its_split_is_still_served(tmp_path):
    made = bs.import_utdf(edited(tmp_path, ("MinGreen,1,5,10,5,", "MinGreen,1,5,10,9.5,")), tmp_path)
    shown, _ = switches(made.config, 900)
    assert len(yellows(made.config, shown, "1", "11_1", "10", since=0)) >= 5
    assert any("1 phase 3" in note for note in made.warnings)


def test_the_shortest_greens_are_still_served_after_a_lagging_turn(made, tmp_path):
    given = program(made, "1")
    text = re.search(
        r'<tlLogic id="1".*?</tlLogic>', made.config.with_name("scenario.net.xml").read_text(), re.S
    )[0]
    least = float(given.parameter("bandsync.minGreen:7"))
    for pattern, new in (
        ('"utdf" offset="[^"]*"', '"new" offset="38"'),
        ('"1,2,3,4"', '"2,1,3,4"'),
        ('(barrier2Phases" value=)"2,6"', r'\1"1,6"'),
        ('maxDur="9.5"(.*name="7")', rf'maxDur="{least}"\1'),
        ('maxDur="20.5"(.*name="8")', rf'maxDur="{30 - least:.1f}"\1'),
    ):
        text = re.sub(pattern, new, text)
    plan = write(tmp_path / "plan.add.xml", f"<additional>{text}</additional>")
    shown, _ = switches(made.config, 900, plan=plan)
    assert len(yellows(made.config, shown, "1", "12_1", "2", since=0)) >= 5


def test_counts_that_disagree_are_met_at_both_ends(tmp_path):
    made = bs.import_utdf(edited(tmp_path, (",640,80,", ",300,80,")), tmp_path)
    assert made.counts_met == len(made.counts)
    assert any("1_2 (-340)" in note for note in made.warnings)


def test_traffic_drives_through_a_junction_without_counts(tmp_path):
    row = next(line for line in TEXT.splitlines() if line.startswith("Volume,4,"))
    made = bs.import_utdf(edited(tmp_path, (row + "\n", "")), tmp_path)
    routes = made.config.with_name("scenario.rou.xml").read_text()
    assert routes.count("3_4 4_5") > 500
    assert made.counts_met == len(made.counts) == 42


def test_free_signals_roundabouts_and_stop_signs_run(tmp_path):
    changes = (
        ("Control Type,1,3", "Control Type,1,1"),
        ("Control Type,3,3", "Control Type,3,2"),
        ("\n5,0,", "\n5,4,"),
    )
    sign = ("\n2,0,", "\n2,3,"), ("Volume,2,", "SignControl,2,1\nVolume,2,")
    made = bs.import_utdf(edited(tmp_path, *changes, *sign), tmp_path)
    assert [(signal.id, signal.cycle) for signal in made.signals] == [("1", None), ("3", None)]
    built = net_of(made)
    assert (len(built.getRoundabouts()), built.getNode("2").getType()) == (1, "priority_stop")
    shown, printed = switches(made.config, 600)
    assert min(map(len, shown.values())) > 20
    assert "Teleport" not in printed


def test_a_file_without_volumes_imports_and_runs(tmp_path):
    lines = [line for line in TEXT.splitlines() if not line.startswith("Volume")]
    made = bs.import_utdf(write(tmp_path / "empty.csv", "\n".join(lines)), tmp_path)
    assert (made.vehicles, made.to_json()["geh_under_5"]) == (0, None)
    assert set(switches(made.config, 100)[0]) == {"1", "2", "3", "5"}


@pytest.mark.parametrize(
    ("choice", "signals"),
    [({"street": "third ave."}, ["3"]), ({"signals": [1, 3]}, ["1", "2", "3"]), ({"signals": "5"}, ["5"])],
)
def test_a_corridor_is_cut_with_whole_controllers(tmp_path, choice, signals):
    made = bs.import_utdf(UTDF, tmp_path, **choice)
    assert sorted(switches(made.config, 60)[0]) == signals
    assert made.counts_met == len(made.counts) > 0


def test_unlocked_controllers_are_retimed_and_exported(made, tmp_path):
    assert any("unless you import with `unlock`: 5" in note for note in made.warnings)
    free = bs.import_utdf(UTDF, tmp_path / "free", unlock=True)
    assert not any(signal.locked for signal in free.signals)
    done = bs.export_utdf(UTDF, bs.solve(free.config, cycle=100), free.config, tmp_path / "new.csv")
    assert "Cycle Length 45 -> 50" in done.changes["5"]
    assert any("although they have Lock Timings: 5" in note for note in done.warnings)


def mirrored(path):
    """The file as a left-hand country would have it: north and south change places, and so do the turns."""
    swaps = {"Links": str.maketrans("NS", "SN"), "Lanes": str.maketrans("NSLR", "SNRL")}
    lines, section = [], ""
    for line in path.read_text().splitlines():
        cells = line.split(",")
        if line.startswith("["):
            section = line.strip("[]")
        elif section == "Nodes" and cells[0].isdigit():
            cells[3] = str(-int(cells[3]))
        elif cells[0] == "RECORDNAME" and section in swaps:
            cells[2:] = [cell.translate(swaps[section]) for cell in cells[2:]]
        elif cells[0] == "Shared":
            cells[2:] = [cell.translate(str.maketrans("12", "21")) for cell in cells[2:]]
        lines.append(",".join(cells))
    return write(path.with_name("mirrored.csv"), "\n".join(lines))


def test_a_left_hand_file_gives_the_mirror_image_of_a_right_hand_one(tmp_path):
    file = edited(tmp_path, ("\n5,0,", "\n5,4,"))
    right = bs.import_utdf(file, tmp_path / "right")
    left = bs.import_utdf(mirrored(file), tmp_path / "left", lefthand=True)

    def lanes(made, side):
        turns = str.maketrans("lrLR", "rlRL") if side < 0 else {}
        return {
            lane.getID(): (
                [(round(x), round(side * y)) for x, y in lane.getShape()],
                {
                    (c.getToLane().getID(), c.getDirection().translate(turns), c.getState())
                    for c in lane.getOutgoing()
                },
            )
            for edge in net_of(made).getEdges(withInternal=False)
            for lane in edge.getLanes()
        }

    assert lanes(left, -1) == lanes(right, 1)
    for one, other in zip(program(left, "1").phases, program(right, "1").phases, strict=True):
        assert sorted(one.state) == sorted(other.state)
    assert left.counts_met == len(left.counts)
    assert "Teleport" not in switches(left.config, 300)[1]
    assert bs.export_utdf(mirrored(file), bs.solve(left.config), left.config, tmp_path / "new.csv").changes


def test_the_command_prints_json_and_keeps_other_peoples_files(made, tmp_path):
    done = bandsync("import", UTDF, "-o", tmp_path / "new" / "folder", "--json")
    told = json.loads(done.stdout)
    assert (told["geh_under_5"], told["warnings"]) == (
        1,
        [n.replace("`unlock`", "--unlock") for n in made.warnings],
    )
    assert told["config"] == str(tmp_path / "new" / "folder" / "scenario.sumocfg")
    own = write(tmp_path / "scenario.net.xml", "<net/>")
    with pytest.raises(bs.InputError, match="is not from an import"):
        bs.import_utdf(UTDF, tmp_path)
    assert own.read_text() == "<net/>"
    with pytest.raises(bs.InputError, match="Did you mean 'Main Street'"):
        bs.import_utdf(UTDF, tmp_path / "other", street="Mein Street")
