import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from tests.support import EUCLID, GRID
from tests.support.streets import both_ways, network, street


def crossings(folder, signals, *options):
    """Main Street, with a cross street of the given name at each signal."""
    nodes = {"W": (-200, 0), "E": (300 * len(signals), 0)}
    edges = both_ways(["W", *(f"J{n}" for n in range(len(signals))), "E"], name="Main Street", priority=3)
    for n, (signal, name) in enumerate(signals.items()):
        nodes |= {f"J{n}": (300 * n, 0, {"type": "traffic_light", "tl": signal}), f"n{n}": (300 * n, 100)}
        edges += both_ways([f"n{n}", f"J{n}"], priority=1, **({"name": name} if name else {}))
    return sumo_bandsync.load(net=network(folder, nodes, edges, *options))


def test_labels_are_unique_and_name_their_signals(tmp_path):
    long = "cluster_1505100000_1505100001_1505100002_"
    streets = {"a": "Oak", "b": "Oak", "c": "Elm, upper=1", "d": "ถนนสีลม", f"{long}3": "", f"{long}4": ""}
    scenario = crossings(tmp_path, streets | {"S1": "", "s1": ""})
    labels = {signal: scenario.names.label(signal) for signal in scenario.signals.programs}
    assert [labels[signal] for signal in ("a", "b", "c", "d", "S1", "s1")] == [
        "Main Street & Oak (west)",
        "Main Street & Oak (east)",
        "Main Street & Elm upper 1",
        "Main Street & ถนนสีลม",
        "S1",
        "s1",
    ]
    assert len(set(labels.values())) == 8 and len(labels[f"{long}3"]) < 30
    assert all(scenario.names.signal(label) == signal for signal, label in labels.items())
    named = sumo_bandsync.bands(scenario, signals=f"{labels[long + '4']}, main street & oak (east)")
    assert named.to_json()["corridors"][0]["signals"] == [f"{long}4", f"{long}3", "d", "c", "b"]
    with pytest.raises(InputError, match="Did you mean 'Main Street & Oak"):
        scenario.names.signal("Main Street & Oak")


def test_a_label_is_never_the_id_of_another_signal(tmp_path):
    names = crossings(tmp_path, {"x" * 30: "", "x" * 18 + "..": ""}).names
    assert (
        names.signal("x" * 18 + "..") == "x" * 18 + ".." and names.signal(names.label("x" * 30)) == "x" * 30
    )


def test_a_long_street_name_is_cut_only_for_a_terminal(tmp_path):
    names = crossings(tmp_path, {"a": "West Martin Luther King Jr Boulevard", "x" * 30: ""}).names
    assert names.label("a") == "Main Street & West Martin Luther King Jr Boulevard"
    assert names.brief("a") == "Main Street & West Martin Luther King.."
    assert names.full("x" * 30) == "x" * 30
    assert names.signal(names.brief("a")) == names.signal("Main Street & West Martin Luther King.") == "a"


def test_the_bundled_networks():
    assert sumo_bandsync.load(EUCLID).names.label("S1") == "S1"
    (corridor,) = sumo_bandsync.bands(GRID, street="Avenue B").corridors
    assert [way.heading for way in corridor.layout.directions] == ["northbound", "southbound"]


@pytest.mark.parametrize("options", [[], ["--lefthand"]])
def test_movements_are_named_by_heading_and_turn(tmp_path, options):
    scenario = sumo_bandsync.load(net=street(tmp_path, (0,), *options, lanes=2).net)
    names = {(c.source, c.target): scenario.names.movement(c) for c in scenario.network.controlled["S0"]}
    assert [names["W_S0", target] for target in ("S0_S0n", "S0_E", "S0_S0s")] == ["EBL", "EBT", "EBR"]
    assert names["S0s_S0", "S0_W"] == "NBL" and len(set(names.values())) == 12


def test_movements_of_a_six_armed_junction_differ(tmp_path):
    arms = {"a": (200, 0), "b": (170, 110), "c": (0, 200), "d": (-200, 0), "e": (-200, -40), "f": (0, -200)}
    edges = [edge for arm in arms for edge in both_ways([arm, "J"])]
    scenario = sumo_bandsync.load(
        net=network(tmp_path, arms | {"J": (0, 0, {"type": "traffic_light"})}, edges)
    )
    names = {(c.source, c.target): scenario.names.movement(c) for c in scenario.network.controlled["J"]}
    assert len(set(names.values())) == len(names) > 20
    assert (names["d_J", "J_a"], names["b_J", "J_e"][:2]) == ("EBT", "SW")
