import json
from dataclasses import replace

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from tests.support import bandsync
from tests.support.oracle import run_lengths, shown_states, switches
from tests.support.streets import divided_road, program, street, two_phases


@pytest.fixture
def built(tmp_path):
    given = street(tmp_path, (0, 520, 1060), flows=(500, 400, 80))
    return replace(given.adding(program("S1", two_phases(50, 50))), end=400)


def shown(built, result):
    return shown_states(built.config, [result.write(built.folder / "best.add.xml")])[0]


def test_sumo_shows_one_cycle_within_the_range_and_no_short_green(built):
    result = sumo_bandsync.optimize(built.config, budget=10, cycle=(50, 70), min_green=14, common_cycle=True)
    assert result.status == "confirmed" and len(result.checks) == 3 and result.passed
    cycles = set()
    for states in shown(built, result).values():
        cycles.add(max(run_lengths(states, 1, "Gg")) + max(run_lengths(states, 1, "ry")))
        assert min(run_lengths(states, 1, "Gg") + run_lengths(states, 4, "Gg")) >= 14
    assert len(cycles) == 1 and 50 <= cycles.pop() <= 70


def test_a_short_cycle_gets_a_note_that_names_the_limit(tmp_path):
    built = replace(street(tmp_path, (0, 200), flows=(150, 150, 150)), end=500)
    result = sumo_bandsync.optimize(built.config, budget=8, retime=True)
    assert min(each.cycle for each in result.plan.controllers) < 40
    assert any("below 40 s" in note and "`cycle=" in note for note in result.warnings)


def test_the_plan_records_its_corridor_and_speed(built):
    result = sumo_bandsync.optimize(
        built.config, budget=8, retime=True, keep_unconfirmed=True, signals=["S1", "S0"], speed=9
    )
    (found,) = sumo_bandsync.bands(built.config, result.write(built.folder / "best.add.xml")).corridors
    assert found.signals == ("S1", "S0") and found.layout.outbound.stop_lines == (
        result.corridors[0].layout.outbound.stop_lines
    )


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"cycle": (90, 60)}, "upper end of `cycle`"),
        ({"cycle": 60.5}, "no whole number of 1 s steps"),
        ({"cycle": 40, "min_green": 30}, "needs a cycle of 66 s"),
        ({"min_green": 0}, "`min_green` is 0"),
    ],
)
def test_limits_that_cannot_be_kept_are_refused(built, options, message):
    with pytest.raises(InputError, match=message):
        sumo_bandsync.optimize(built.config, **options)


def test_a_plan_without_the_required_band_fails_its_check(built):
    words = ["--retime", "--min-band", "140", "--budget", "8", "--json", "-o", built.folder / "best.add.xml"]
    done = bandsync("optimize", "-c", built.config, *words)
    found = json.loads(done.stdout)
    assert (done.returncode, found["status"]) == (1, "unchanged")
    assert [check["passed"] for check in found["checks"]] == [False, False]


@pytest.mark.parametrize("retime", [False, True])
def test_the_halves_of_a_divided_road_keep_their_relative_timing(tmp_path, retime):
    built = divided_road(tmp_path)
    result = sumo_bandsync.optimize(built.config, budget=14, retime=retime)
    assert result.status == "confirmed" and any("car lengths" in note for note in result.warnings)
    given, planned = shown_states(built.config)[0], shown(built, result)

    for a, b in (("A0", "B0"), ("A1", "B1")):
        assert switches(given[a]) == switches(given[b]) and switches(planned[a]) == switches(planned[b])
    assert planned != given
