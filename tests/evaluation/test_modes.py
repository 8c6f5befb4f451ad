"""Pedestrians, cyclists, buses and trams have rows and weights of their own."""

from dataclasses import replace
from statistics import fmean
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from sumo_bandsync.evaluation.comparison import checked_weights
from tests.support import write
from tests.support.runs import plain, run_of
from tests.support.streets import phase, program, street


@pytest.fixture(scope="module")
def mixed(tmp_path_factory):
    """A street with walkers, cyclists, buses and trams across it, and a plan that holds them all up."""
    folder = tmp_path_factory.mktemp("mixed")
    built = street(folder, (0, 300), "--sidewalks.guess", "--crossings.guess")
    flows = "".join(
        f'<vType id="{kind}" vClass="{kind}"/><flow id="{kind}" type="{kind}" from="S{n}n_S{n}" '
        f'to="S{n}_S{n}s" end="400" period="45"/>'
        for kind, n in (("bicycle", 0), ("coach", 0), ("tram", 1))
    )
    write(
        built.routes,
        f'<routes>{flows}<flow id="car" from="W_S0" to="S1_E" end="400" period="10"/><personFlow id="p" '
        'begin="0" end="600" period="20"><walk from="S0n_S0" to="S0_S0s"/></personFlow></routes>',
    )
    programs = "".join(
        program(
            logic.get("id"),
            [phase(250 if "G" in row.get("state")[4] else 9, row.get("state")) for row in logic],
        )
        for logic in ElementTree.parse(built.net).iter("tlLogic")
    )
    return replace(built, end=400), write(folder / "plan.xml", f"<additional>{programs}</additional>")


def test_each_mode_has_its_row_and_harm_to_it_is_named(mixed):
    built, plan = mixed
    result = sumo_bandsync.compare(built.config, plan, seeds=[1, 2, 3])
    assert [result.baseline.groups[group].vehicles for group in ("cyclists", "buses", "trams")] == [9, 9, 9]
    for group in ("cyclists", "buses", "trams", "pedestrians"):
        assert any(f"clearly harms {group}" in warning for warning in result.warnings)


def test_weights_count_each_mode_as_often_as_they_say(mixed):
    config = mixed[0].config
    run, trips = run_of(config), plain(config)[0]
    walks = [float(walk.get("waitingTime")) for walk in trips.iter("walk") if float(walk.get("depart")) >= 0]
    delays = [
        float(trip.get("timeLoss")) + float(trip.get("departDelay"))
        for trip in trips.iter("tripinfo")
        for _ in range({"tram": 3, "bicycle": 0}.get(trip.get("vType"), 1))
    ]
    assert sum(walks) > 0
    assert run.weighted_delay({}) == run.delay
    weights = checked_weights({"tram": 3, "bicycle": 0, "pedestrian": 2})
    assert run.weighted_delay(weights) == pytest.approx(fmean(delays + 2 * walks))
    with pytest.raises(InputError, match="Did you mean 'bicycle'"):
        checked_weights({"bicycles": 2})
