"""Who gives way to whom at a junction without signals."""

import pytest

import sumo_bandsync
from tests.support.streets import both_ways, network


@pytest.mark.parametrize(("kind", "minor"), [("priority", "m"), ("priority_stop", "s")])
def test_a_side_street_gives_way_to_the_turns_that_it_crosses_or_joins(kind, minor, tmp_path):
    nodes = {"W": (-100, 0), "J": (0, 0, {"type": kind}), "E": (100, 0), "S": (0, -100)}
    edges = both_ways("WJE", priority=2) + both_ways("SJ", priority=1)
    net = network(tmp_path, nodes, edges, "--sidewalks.guess", "--crossings.guess")
    rules = {
        (connection.source, connection.target): (connection.state, set(connection.gives_way_to))
        for connection in sumo_bandsync.load(net=net).network.connections
    }
    eastbound, westbound = ("W_J", "J_E"), ("E_J", "J_W")
    assert rules[eastbound] == rules[westbound] == ("M", set())
    assert rules["E_J", "J_S"] == ("m", {eastbound, ("W_J", "J_S")})
    assert rules["S_J", "J_E"] == (minor, {eastbound})
    assert rules["S_J", "J_W"] == (minor, {eastbound, westbound, ("E_J", "J_S")})
