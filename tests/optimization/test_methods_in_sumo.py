"""Each way to solve, on the project's networks, held to what SUMO shows."""

from itertools import pairwise
from xml.etree import ElementTree

import pytest

import sumo_bandsync
from sumo_bandsync import InputError
from tests.support import ARTERIAL, EUCLID, GRID, tool, write
from tests.support.oracle import band_in, shown_states, stop_lines
from tests.support.streets import street


def solved(config, folder, **options):
    """The solution, with every band and link band that it claims found in SUMO's own states."""
    solution = sumo_bandsync.solve(config, **options)
    plan = solution.write(folder / "plan.add.xml")
    shown = shown_states(config, [plan], ["-e", 800, "--scale", 0.3])
    net = config.parent / ElementTree.parse(config).find(".//net-file").get("value")
    for each in (*solution.corridors, *(path for path in solution.paths if path.layout.kind == "path")):
        for index, way in enumerate(each.layout.directions):
            if way.edges:
                lines = stop_lines(
                    net, way.edges, speeds=each.speeds[index] if "speed_range" in options else None
                )
                assert band_in(shown, lines, each.cycle) == pytest.approx(each.bands.widths[index], abs=0.15)
                for pair, claimed in zip(pairwise(lines), each.link_bands[index], strict=True):
                    assert band_in(shown, pair, each.cycle) == pytest.approx(claimed, abs=0.15)
    return solution, plan


@pytest.mark.parametrize("method", ["exact", "morgan-little"])
@pytest.mark.parametrize(("demand", "sign"), [("balanced", 0), ("outbound-heavy", 1), ("inbound-heavy", -1)])
def test_euclid_favours_the_heavier_direction(tmp_path, demand, sign, method):
    (corridor,) = solved(EUCLID.with_stem(demand), tmp_path, method=method)[0].corridors
    difference = corridor.outbound - corridor.inbound
    assert sign * difference > 5 if sign else abs(difference) <= 1


def test_a_given_band_and_a_one_way_wave(tmp_path):
    given = solved(EUCLID, tmp_path, favour="inbound", band=20)[0].corridors[0]
    assert given.inbound >= 20 and given.outbound >= 8
    assert solved(EUCLID, tmp_path, favour="outbound")[0].corridors[0].outbound == pytest.approx(33, abs=0.5)


def test_a_range_of_cycles_picks_the_best_share(tmp_path):
    best = solved(EUCLID, tmp_path, cycle=(55, 75))[0].corridors[0]
    shares = {
        c: min((own := sumo_bandsync.solve(EUCLID, cycle=c).corridors[0]).outbound, own.inbound) / c
        for c in range(55, 76)
    }
    assert min(best.outbound, best.inbound) / best.cycle == pytest.approx(max(shares.values()))
    study = sumo_bandsync.whatif(EUCLID, "cycle", span=(55, 75))
    assert {
        point.cycle: min(point.outbound, point.inbound) / point.cycle for point in study.points
    } == pytest.approx(shares)


def test_cycles_too_short_for_the_demand_are_rejected(tmp_path):
    # 700 veh/h each way and across need 2 x 39% of the cycle, besides 8 s of yellow and lost time: 36 s.
    built = street(tmp_path, (0, 180, 360), flows=(700, 700, 700))
    assert sumo_bandsync.solve(built.net, cycle=(24, 60)).corridors[0].cycle < 36
    solution, _ = built.solve(cycle=(24, 60))
    assert solution.corridors[0].cycle >= 36 and "rejected" in solution.warnings[0]
    with pytest.raises(InputError, match=r"Allow 3[678] s or more"):
        built.solve(cycle=(24, 30))


def test_free_speeds_stay_within_their_bounds_and_the_probes_agree(tmp_path):
    solution, plan = solved(EUCLID, tmp_path, speed_range=(13, 19), speed_change=1.5)
    (corridor,) = solution.corridors
    assert min(corridor.outbound, corridor.inbound) > 16 and solution.gap is None
    for speeds in corridor.speeds:
        assert all(13 - 1e-6 <= speed <= 17.93 + 1e-6 for speed in speeds)
        assert all(abs(a - b) <= 1.5 for a, b in pairwise(speeds))
    again = sumo_bandsync.bands(EUCLID, plan, link_speeds=sum(corridor.speeds, ()), probe=True)
    assert again.passed and again.corridors[0].outbound == pytest.approx(corridor.outbound)


def test_cycle_speeds_and_turn_order_together(tmp_path):
    fixed = sumo_bandsync.solve(ARTERIAL, flows=(0, 0)).corridors[0]
    free = solved(ARTERIAL, tmp_path, flows=(0, 0), cycle=(88, 92), speed_range=(12, 15), turn_order=True)[
        0
    ].corridors[0]
    assert free.efficiency > fixed.efficiency


def test_queue_clearance_starts_each_green_before_the_band(tmp_path):
    solution, plan = solved(EUCLID, tmp_path, queue_clearance=4)
    (corridor,) = solution.corridors
    shown = shown_states(EUCLID, [plan], ["-e", 600])
    lines = stop_lines(EUCLID.with_name("euclid.net.xml"), corridor.layout.outbound.edges)
    with_queues = sorted(
        [*lines, *((signal, link, lag - 4) for signal, link, lag in lines[1:])], key=lambda line: line[2]
    )
    assert band_in(shown, with_queues, 65) == pytest.approx(corridor.band_after_queues[0], abs=0.15)
    assert min(corridor.band_after_queues) > 10


def test_queue_clearance_is_estimated_from_the_traffic_that_turns_in():
    (corridor,) = sumo_bandsync.solve(ARTERIAL, queue_clearance="auto").corridors
    # 180 veh/h join after S2: 4.5 a cycle, on two lanes, 2 s apart.
    assert corridor.queue_clearance[0] == pytest.approx((0, 0, 4.5, 0, 0, 0))
    assert sumo_bandsync.solve(ARTERIAL, queue_clearance={"S3_S4": 6}).corridors[0].queue_clearance[0][3] == 6


@pytest.mark.parametrize("asymmetric", [False, True])
def test_multiband(tmp_path, asymmetric):
    solution, plan = solved(ARTERIAL, tmp_path, method="multiband", asymmetric=asymmetric)
    (corridor,) = solution.corridors
    assert corridor.outbound > 0 and corridor.inbound > 0
    assert all(
        max(links) > through + 10
        for links, through in zip(corridor.link_bands, corridor.bands.widths, strict=True)
    )
    (probed,) = sumo_bandsync.bands(ARTERIAL, plan, probe=True).corridors
    assert sum(probed.probe.links, ()) == pytest.approx(sum(corridor.link_bands, ()), abs=2)


def test_all_corridors_of_the_grid(tmp_path):
    solution, _ = solved(GRID, tmp_path, all_corridors=True, time_limit=1)
    assert len(solution.corridors) == 10 and all(
        each.outbound + each.inbound > 0 for each in solution.corridors[:4]
    )


def test_a_solver_that_is_cut_short_says_so_and_still_gives_bands():
    solution = sumo_bandsync.solve(GRID, all_corridors=True, time_limit=0.001)
    assert any("not a proven optimum" in warning for warning in solution.warnings)
    assert solution.corridors[0].outbound + solution.corridors[0].inbound > 0


def test_a_path_that_turns_on_and_off(tmp_path):
    plan = sumo_bandsync.solve(ARTERIAL).write(tmp_path / "cars.add.xml")
    without = sumo_bandsync.bands(ARTERIAL, plan, paths=[("S5s_S5", "S2_S2s")]).paths[0]
    solution, plan = solved(ARTERIAL, tmp_path, paths=[("S5s_S5", "S2_S2s", 30000)])
    assert solution.paths[0].signals == ("S5", "S4", "S3", "S2") and solution.paths[0].outbound > max(
        7, without.outbound
    )
    assert sumo_bandsync.bands(ARTERIAL, plan, paths=[("S5s_S5", "S2_S2s")], probe=True).passed


def test_a_real_bus_that_enters_its_band_halts_only_at_its_stops(tmp_path):
    solution, plan = solved(ARTERIAL, tmp_path, buses=[("7", 5000)])
    (bus,) = solution.paths
    assert "1 of the 2 routes got no band" in solution.warnings[0]
    assert bus.outbound > 25 and sumo_bandsync.bands(ARTERIAL, plan, buses=["7"], probe=True).passed
    depart = 180 + bus.bands.outbound.start + bus.outbound / 2 - 240 / (0.85 * 15.28)
    route = write(
        tmp_path / "bus.rou.xml",
        '<routes><vType id="b" vClass="bus" speedFactor="0.85" speedDev="0" sigma="0"/><vehicle id="b" '
        f'type="b" depart="{depart}" '
        f'departSpeed="max"><route edges="{" ".join(bus.layout.outbound.edges)}"/><stop busStop="market" '
        'duration="15"/>'
        '<stop busStop="school" duration="20"/></vehicle></routes>',
    )
    stops = ARTERIAL.with_suffix(".add.xml")
    tool(
        "sumo",
        "-c",
        ARTERIAL,
        "-r",
        route,
        "-a",
        f"{stops},{plan}",
        "--tripinfo-output",
        tmp_path / "trips.xml",
    )
    assert ElementTree.parse(tmp_path / "trips.xml").find("tripinfo").get("waitingCount") == "0"


def test_the_sections_proposed_for_a_long_corridor_have_their_bands(tmp_path):
    built = street(
        tmp_path,
        (0, 354, 708, 885, 1239, 1593),
        "--tls.cycle.time",
        60,
        "--tls.yellow.time",
        9,
        flows=(100, 100, 50),
    )
    sections = built.solve()[0].corridors[0].sections
    assert [part.signals for part in sections] == [("S0", "S1", "S2"), ("S3", "S4", "S5")]
    for part in sections:
        (own,) = solved(built.config, tmp_path, signals=part.signals)[0].corridors
        assert min(own.outbound, own.inbound) == pytest.approx(part.band, abs=1)


def test_the_speed_study_and_the_frontier_give_what_solve_gives(tmp_path):
    point = sumo_bandsync.whatif(EUCLID, "speed", span=(14, 14)).points[0]
    assert (point.outbound, point.inbound) == pytest.approx(
        sumo_bandsync.solve(EUCLID, speed=14).corridors[0].bands.widths
    )
    frontier = sumo_bandsync.whatif(EUCLID, "frontier").points
    assert all(a.outbound < b.outbound and a.inbound >= b.inbound for a, b in pairwise(frontier))
    middle = frontier[len(frontier) // 2]
    (corridor,) = solved(EUCLID, tmp_path, favour="outbound", band=middle.value)[0].corridors
    assert (corridor.outbound, corridor.inbound) == pytest.approx((middle.outbound, middle.inbound))
