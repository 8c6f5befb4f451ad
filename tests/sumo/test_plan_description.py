"""A plan names its own routes and design speeds."""

import gzip
import re

import pytest

import sumo_bandsync
from tests.support import ARTERIAL, EUCLID, GRID, ROOT, tool, write
from tests.support.streets import street


def figures(result):
    keys = ("signals", "edges", "name", "band", "speeds", "link_bands", "flow")
    data = result.to_json()
    return [{key: each[key] for key in keys} for each in data["corridors"] + data["paths"]]


@pytest.fixture(scope="module")
def grid():
    scenario = sumo_bandsync.load(GRID)
    return scenario, sumo_bandsync.solve(scenario, street="Avenue B", speed=9)


@pytest.mark.parametrize(
    ("config", "options"),
    [
        (GRID, {"signals": "B2,B1,A1", "speed_factor": 0.7}),
        (GRID, {"all_corridors": True, "time_limit": 0.3}),
        (GRID, {"paths": [("W1_A1", "B2_B3", 300)], "speed": 10, "time_limit": 1}),
        (EUCLID, {"signals": "S1,S4", "speed_range": (11, 15)}),
        (ARTERIAL, {"buses": ["7"], "time_limit": 1}),
    ],
)
def test_bands_measures_what_the_plan_was_made_for(tmp_path, config, options):
    scenario = sumo_bandsync.load(config)
    solution = sumo_bandsync.solve(scenario, **options)
    for plan in (solution, solution.write(tmp_path / "plan.add.xml")):
        assert figures(sumo_bandsync.bands(scenario, plan)) == figures(solution)


def test_options_replace_only_what_they_name(grid):
    def measured(**options):
        (corridor,) = sumo_bandsync.bands(*grid, **options).corridors
        return corridor.name, round(corridor.speeds[0][0], 3)

    assert measured(speed=11) == ("Avenue B", 11)
    assert measured(signals="B2,B4") == ("Avenue B", 9)
    assert measured(corridor=1)[0] == "Street 3" and measured(corridor=1)[1] != 9


@pytest.mark.parametrize(
    "pack", [gzip.compress, lambda data: data.decode().replace("UTF-8", "UTF-16").encode("utf-16")]
)
def test_the_description_survives_packing_and_encoding(tmp_path, grid, pack):
    (tmp_path / "plan.xml").write_bytes(pack(grid[1].xml.encode()))
    assert figures(sumo_bandsync.bands(grid[0], tmp_path / "plan.xml")) == figures(grid[1])


def test_any_name_and_id_is_safe_in_the_comment(tmp_path):
    name = 'A---B --> <ถนน> "&" \\'
    built = street(tmp_path, name=name)
    write(built.net, built.net.read_text().replace("S0_S1", "--S0--"))
    plan = sumo_bandsync.solve(built.net, speed=9).write(tmp_path / "plan.add.xml")
    tool("sumo", "-n", built.net, "-a", plan, "-e", 1)
    measured = sumo_bandsync.bands(built.net, plan)
    assert measured.corridors[0].name == name and not measured.warnings
    assert measured.corridors[0].speeds[0] == pytest.approx((9, 9))


@pytest.mark.parametrize(
    ("pattern", "damage", "words"),
    [
        ('"version": 1', '"version": 2', "another version"),
        ('"routes": .*"inbound"', '"routes": [', "is damaged"),
        (r'"speeds": \[9.0', '"speeds": [NaN', "is damaged"),
        (r'"speeds": \[9.0, ', '"speeds": [', "other stop lines"),
        (r'"edges": \[', '"edges": [[], ', "is damaged"),
        (r'"edges": \[[^]]*', '"edges": [', "is damaged"),
        ('"passenger"', '"hovercraft"', "is damaged"),
        ('"corridor"', "7", "is damaged"),
        ('"routes"', '"groups": [{"signals": ["Z9"], "cycle": 60}], "routes"', "does not have"),
        ('"routes"', '"groups": [{"signals": ["B1"], "cycle": 0}], "routes"', "is damaged"),
        ("B1_B2", "elsewhere", "this network does not allow"),
    ],
)
def test_a_description_that_cannot_be_used_gets_a_warning(tmp_path, grid, pattern, damage, words):
    plan = write(tmp_path / "plan.xml", re.sub(pattern, damage, grid[1].xml, count=1, flags=re.S))
    measured = sumo_bandsync.bands(grid[0], plan)
    assert measured.corridors[0].name == "Street 3" and any(words in note for note in measured.warnings)


@pytest.mark.parametrize(("config", "name"), [(EUCLID, "euclid-offsets"), (ARTERIAL, "arterial-cycle")])
def test_a_plan_without_a_description_is_measured_on_the_main_corridor(config, name):
    measured = sumo_bandsync.bands(config, ROOT / "tests" / "released" / f"{name}.add.xml", probe=True)
    assert measured.passed and measured.corridors[0].outbound > 5 and not measured.warnings
