"""A count lands on the right junction and the right edges, or is refused."""

import pytest

import sumo_bandsync as bs
from tests.support import NETWORKS, write
from tests.support.counts import (
    ARMS,
    CODES,
    VOLUMES,
    expected,
    imported,
    star,
    synchro,
    synchro_file,
    turns_in,
)
from tests.support.streets import both_ways, divided_road, network

T_ARMS = {arm: ARMS[arm] for arm in "wes"}
T_VOLUMES = {code: VOLUMES[code] for code in ("NBL", "NBR", "EBT", "EBR", "WBL", "WBT")}


@pytest.fixture(scope="module")
def town():
    return bs.load(net=NETWORKS / "town" / "town.net.xml")


def titled(folder, title, name="a.csv"):
    row = ",".join(map(str, VOLUMES.values()))
    return write(folder / name, f"{title}\nTime,{','.join(CODES)}\n7:00,{row}\n7:15,{row}\n")


@pytest.mark.parametrize(
    ("title", "name", "found_by"),
    [
        ("Intersection ID:,4", "a.csv", "id"),
        ("Turning counts for Harbour Rd @ Station Rd", "a.csv", "street names"),
        ("Latitude,54.50065\nLongitude,3.01675", "a.csv", "coordinates"),
        ("", "harbour-road_station-road.csv", "file name"),
    ],
)
def test_the_junction_is_found(title, name, found_by, town, tmp_path):
    (junction,) = imported(titled(tmp_path, title, name), town, tmp_path).junctions
    assert (junction.id, junction.found_by) == ("4", found_by)


@pytest.mark.parametrize("title", ["Site Code:,2\nHarbour Road & Station Road", "Nowhere & Elsewhere"])
def test_at_settles_clues_that_disagree_or_fail(title, town, tmp_path):
    path = titled(tmp_path, title)
    with pytest.raises(bs.InputError, match=r"Name its signal with `at='a\.csv"):
        imported(path, town, tmp_path)
    assert imported(path, town, tmp_path, at={path: "Harbour Road & Elm Street"}).junctions[0].id == "5"


def test_ids_that_the_network_lacks_are_listed_or_placed(town, tmp_path):
    path = synchro_file(tmp_path, synchro(signal="4"), synchro(signal="77"), synchro(signal="78"))
    made = imported(path, town, tmp_path, at=["counts.csv:77=5"])
    assert [junction.id for junction in made.junctions] == ["4", "5"]
    assert made.warnings[0].endswith("left out: 78.")
    with pytest.raises(bs.InputError, match="has counts of 3 junctions"):
        imported(path, town, tmp_path, at=["counts.csv=5"])


@pytest.mark.parametrize(("turned", "options"), [(-28, []), (28, ["--lefthand"])])
def test_headings_match_a_skewed_junction_on_either_side_of_the_road(turned, options, tmp_path):
    net = star(tmp_path, *options, turned=turned, named=False)
    assert turns_in(imported(synchro_file(tmp_path), net, tmp_path).file) == expected(times=2)


def test_a_diagonal_junction_is_refused_until_one_leg_or_the_names_settle_it(tmp_path):
    net = bs.load(net=star(tmp_path, turned=50))
    with pytest.raises(bs.InputError, match=r"Say which with `legs='J:NB=w_J'` or `legs='J:NB=s_J'`"):
        imported(synchro_file(tmp_path), net, tmp_path)
    made = imported(synchro_file(tmp_path), net, tmp_path, legs={"J:WB": "e_J"})
    assert turns_in(made.file) == expected(times=2)
    made = imported(titled(tmp_path, "N/S: Elm Street\nE/W: High Road"), net, tmp_path)
    assert turns_in(made.file) == expected(times=2)


def test_the_turns_that_exist_settle_a_diagonal_t_and_expose_a_reversed_one(tmp_path):
    net = bs.load(net=star(tmp_path, arms=T_ARMS, turned=50, named=False))
    made = imported(synchro_file(tmp_path, synchro(T_VOLUMES)), net, tmp_path)
    assert turns_in(made.file) == expected(T_VOLUMES, 2)
    reversed_legs = dict(zip(("SBL", "SBR", "WBT", "WBR", "EBL", "EBT"), T_VOLUMES.values(), strict=True))
    with pytest.raises(bs.InputError, match="does not fit"):
        imported(synchro_file(tmp_path, synchro(reversed_legs)), net, tmp_path)


def test_streets_alone_name_the_legs_of_a_t(tmp_path):
    header = "Time,Elm Right,Elm Left,Elm Total,High from E Thru,High from E Left,High Thru,High Right"
    path = write(tmp_path / "a.csv", f"{header}\n7:00-7:15,5,3,8,13,12,10,11\n")
    assert turns_in(imported(path, star(tmp_path, arms=T_ARMS), tmp_path).file) == expected(T_VOLUMES)


def test_a_fifth_leg_takes_the_diagonal_and_second_turns(tmp_path):
    net = star(tmp_path, arms=ARMS | {"x": (135, "Slant Way")})
    path = write(tmp_path / "a.csv", "Time,INTID,NBL2,NBL,NBT,SET,SBT\n7:00-7:15,J,1,2,3,4,5\n")
    with pytest.raises(bs.InputError, match="SEBT may leave on"):
        imported(path, net, tmp_path)
    assert turns_in(imported(path, net, tmp_path, legs=["J:SEBT=J_s"]).file) == {
        ("s_J", "J_w"): 1,
        ("s_J", "J_x"): 2,
        ("s_J", "J_n"): 3,
        ("x_J", "J_s"): 4,
        ("n_J", "J_s"): 5,
    }


def test_one_count_covers_both_signals_of_a_divided_road(tmp_path):
    net = divided_road(tmp_path).net
    path = synchro_file(tmp_path, synchro(signal="A0"))
    made = imported(path, net, tmp_path)
    ways = {movement.movement: (movement.from_edge, movement.to_edge) for movement in made.movements}
    assert ways["NBL"] == ("s0_A0", "B0_BW") and ways["EBL"] == ("AW_A0", "B0_n0")
    assert turns_in(made.file)["A0_B0", "B0_n0"] == 2 * (VOLUMES["NBT"] + VOLUMES["EBL"])
    assert not made.left_out


def test_a_right_turn_takes_its_slip_lane(tmp_path):
    nodes = {"J": (0, 0, {"type": "traffic_light"}), "a": (0, -70), "b": (70, 0)}
    nodes |= {"n": (0, 250), "e": (250, 0), "s": (0, -250), "w": (-250, 0)}
    edges = [*both_ways("saJn", priority=2), *both_ways("wJbe", priority=2), ("a", "b")]
    net = network(tmp_path, nodes, edges, connections='<delete from="a_J" to="J_b"/>')
    turns = turns_in(imported(synchro_file(tmp_path), net, tmp_path).file)
    assert turns["s_a", "a_b"] == turns["a_b", "b_e"] == 2 * VOLUMES["NBR"]
    assert turns["s_a", "a_J"] == 2 * (VOLUMES["NBL"] + VOLUMES["NBT"])


def test_of_two_exits_to_the_right_a_turn_takes_the_one_that_it_may(tmp_path):
    nodes = {"J": (0, 0, {"type": "traffic_light"}), "s": (0, -250), "n": (0, 250)}
    nodes |= {"a": (210, 140), "b": (230, -100)}
    edges = [*both_ways("sJn"), ("J", "a"), ("J", "b")]
    net = network(tmp_path, nodes, edges, connections='<delete from="s_J" to="J_b"/>')
    made = imported(synchro_file(tmp_path, synchro({"NBT": 9, "NBR": 4})), net, tmp_path)
    assert turns_in(made.file) == {("s_J", "J_n"): 18, ("s_J", "J_a"): 8}
