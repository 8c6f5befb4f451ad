"""`solve(all_corridors=True)` keeps two-way streets two-way, or says what it gave up."""

import itertools

import pytest

import sumo_bandsync
from sumo_bandsync import Arterial, Gate, Street, Windows, solve_weighted
from tests.support import NETWORKS
from tests.support.streets import street


@pytest.mark.parametrize("balance", [0, 0.5, 9])
def test_the_solver_finds_the_best_balanced_sum(balance):
    green = Windows(20, ((0, 9),))
    outbound = tuple(Gate(name, time, green) for name, time in zip("ABC", (0, 7, 11), strict=True))
    inbound = tuple(Gate(name, time, green) for name, time in zip("CBA", (0, 4, 11), strict=True))
    road = Street(20, outbound, inbound)

    def worth(second, third):
        widths = sumo_bandsync.measure(road, {"A": 0, "B": second, "C": third}).widths
        return 3 * widths[0] + widths[1] + balance * min(widths)

    best = max(itertools.starmap(worth, itertools.product(range(20), repeat=2)))
    waves = solve_weighted([Arterial(road, [3], [1], balance=balance)], step=1)
    assert waves.value == pytest.approx(best)
    assert waves.bound >= best - 1e-6


def test_crossing_streets_get_the_bands_that_each_has_alone():
    town = sumo_bandsync.load(NETWORKS / "town" / "town.sumocfg")
    together = sumo_bandsync.solve(town, all_corridors=True)
    assert len(together.corridors) == 2 and not together.warnings
    for corridor in together.corridors:
        (alone,) = sumo_bandsync.solve(town, street=corridor.name).corridors
        assert min(corridor.bands.widths) >= min(alone.bands.widths) - 1 > 10


def test_a_direction_that_is_given_up_is_named(tmp_path):
    # Signals a quarter of a cycle apart halve the green for a two-way band.
    built = street(tmp_path, (0, 265), flows=(700, 5, 50))
    solution = sumo_bandsync.solve(built.config, all_corridors=True)
    (corridor,) = solution.corridors
    assert corridor.inbound < 1 < corridor.outbound
    (note,) = solution.warnings
    assert "has a band eastbound only. About" in note and "each way was traded" in note
