"""What `compare` and `view` take from a plan or a result."""

import pytest

import sumo_bandsync
from tests.support import GRID


def test_a_result_stands_for_its_plan(built):
    solution, path = built.solve()
    from_result, from_file = sumo_bandsync.compare(built.config, solution, path, seeds=[1]).plans
    assert from_result.groups == from_file.groups and from_result.delay_change.mean != 0


def test_compare_and_view_take_the_corridor_and_speed_from_the_plan(tmp_path):
    grid = sumo_bandsync.load(GRID, end=60)
    slow, fast = (sumo_bandsync.solve(grid, street="Avenue B", speed=speed) for speed in (9, 13))
    path = slow.write(tmp_path / "plan.xml")
    result = sumo_bandsync.compare(grid, path, fast, seeds=[1])
    for shown, solution in zip(result.corridors, (slow, fast), strict=True):
        assert shown.signals == solution.corridors[0].signals
        assert shown.outbound == pytest.approx(solution.corridors[0].outbound)
    assert sum(movement.volume for movement in result.baseline.movements.values()) > 0
    (named,) = sumo_bandsync.compare(grid, path, seeds=[1], corridor=1, speed=11).corridors
    assert named.signals != slow.corridors[0].signals and named.speeds[0][0] == pytest.approx(11)

    def framing(**options):
        sumo_bandsync.view(grid, path, write=tmp_path / "wave.sumocfg", **options)
        return (tmp_path / "wave.view.xml").read_text()

    assert framing() == framing(street="Avenue B") != framing(corridor=1)
