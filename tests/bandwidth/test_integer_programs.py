import random
from dataclasses import replace
from itertools import accumulate, pairwise, product

import numpy as np
import pytest

from sumo_bandsync import (
    Arterial,
    Gate,
    SpeedRange,
    Street,
    Windows,
    solve_exact,
    solve_maxband,
    solve_weighted,
)
from sumo_bandsync.bandwidth import weighted
from sumo_bandsync.bandwidth.exact import equal_band
from sumo_bandsync.bandwidth.street import mixed
from sumo_bandsync.bandwidth.weighted import one_by_one, total_value
from tests.support import brute

SEEDS = range(12)


def near(value):
    return pytest.approx(value, abs=2e-3)


def link_value(gates, weights, offsets, symmetric):
    """The best weighted sum of link bands over every line that touches a green at each gate."""
    clear = [brute.clear_ticks(gate, offsets[gate.signal]) for gate in gates]
    count, best = len(clear[0]), 0.0
    for line in range(count):
        if all(own[line] or own[line - 1] for own in clear):
            total = 0.0
            for weight, (one, other) in zip(weights, pairwise(clear), strict=True):
                ahead = np.roll(one & other, -line)
                after, before = (
                    np.append(side, False).argmin() / brute.TICKS for side in (ahead, ahead[::-1])
                )
                total += weight * (2 * min(before, after) if symmetric else before + after)
            best = max(best, total)
    return best


@pytest.mark.parametrize("seed", SEEDS)
def test_with_nothing_free_maxband_is_the_exact_solver(seed):
    street = brute.random_street(random.Random(seed), 4)
    assert min(solve_maxband(street, speeds=SpeedRange(10, 10)).bands.widths) == near(equal_band(street))


@pytest.mark.parametrize("seed", SEEDS)
def test_free_speeds_match_a_sweep_of_link_times(seed):
    street = brute.random_street(random.Random(seed), whole=True, odd=False)

    def timed(gates, paces):
        times = accumulate(
            ((b.position - a.position) * pace for (a, b), pace in zip(pairwise(gates), paces, strict=True)),
            initial=0,
        )
        return tuple(replace(gate, time=time) for gate, time in zip(gates, times, strict=True))

    paces = list(product(np.linspace(0.09, 0.11, 5), repeat=2))
    swept = max(
        equal_band(Street(12, timed(street.outbound, a), timed(street.inbound, b)))
        for a in paces
        for b in paces
    )
    wave = solve_maxband(street, speeds=SpeedRange(1 / 0.11, 1 / 0.09))
    # The sweep misses each link's best time by at most 0.3 s, and half of each miss falls on either band.
    assert swept - 2e-3 <= min(wave.bands.widths) <= swept + 0.6
    bounded = solve_maxband(street, speeds=SpeedRange(1 / 0.11, 1 / 0.09, 0.004))
    assert equal_band(street) - 2e-3 <= min(bounded.bands.widths) <= min(wave.bands.widths) + 2e-3
    for gates in bounded.street.directions:
        first, second = ((b.time - a.time) / (b.position - a.position) for a, b in pairwise(gates))
        assert abs(first - second) <= 0.004 + 1e-6 and 0.09 - 1e-6 <= first <= 0.11 + 1e-6


@pytest.mark.parametrize("seed", SEEDS)
def test_a_free_cycle_matches_a_sweep(seed):
    street = brute.random_street(random.Random(seed), 4, odd=False)
    stretched = [
        street.changed(lambda gate, c=c: replace(gate, green=gate.green.stretched(c)), c)
        for c in np.linspace(10, 15, 501)
    ]
    wave = solve_maxband(street, cycles=(10, 15))
    assert min(wave.bands.widths) / wave.street.cycle == near(
        max(equal_band(each) / each.cycle for each in stretched)
    )


def test_a_long_street_finds_the_speed_that_takes_half_a_cycle_per_link():
    street = Street.symmetric(cycle=60, positions=range(0, 5000, 330), reds=[0.5] * 16, speed=13)
    assert solve_maxband(street, speeds=SpeedRange(10, 14)).bands.widths == near((30, 30))


def test_no_speed_exceeds_its_limit():
    street = Street.symmetric(cycle=60, positions=[0, 450], reds=[0.5, 0.5], speed=12).changed(
        lambda gate: replace(gate, limit=13)
    )
    wave = solve_maxband(street, speeds=SpeedRange(10, 15))
    assert wave.street.outbound[1].time == near(450 / 13)


@pytest.mark.parametrize("seed", SEEDS)
def test_link_bands_match_brute_force_and_asymmetry_never_loses(seed):
    draw = random.Random(seed)
    street = brute.random_street(draw, cycle=8, whole=True, odd=False)
    weights = [[draw.randint(1, 5) for _ in range(2)] for _ in range(2)]
    values = []
    for shape in ("symmetric", "asymmetric"):
        waves = solve_weighted([Arterial(street, *weights, shape)])
        best = max(
            sum(
                link_value(gates, own, offsets, shape == "symmetric")
                for gates, own in zip(street.directions, weights, strict=True)
            )
            for offsets in brute.all_offsets(street.signals, 8, 0.5)
        )
        assert waves.value == near(best) and waves.bound == near(best) and waves.gap is None
        values.append(waves.value)
    assert values[1] >= values[0] - 2e-3


@pytest.mark.parametrize("seed", SEEDS)
def test_a_closed_loop_matches_brute_force(seed):
    draw = random.Random(seed)
    arterials = []
    for ends in ("ab", "bc", "cd", "da"):
        names = dict(zip(("s0", "s1"), ends, strict=True))
        street = brute.random_street(draw, 2, 8, whole=True).changed(
            lambda gate, names=names: replace(gate, signal=names[gate.signal])
        )
        arterials.append(Arterial(street, [draw.randint(1, 5)], [draw.randint(1, 5)]))
    best = max(
        sum(
            weights[0] * brute.width(gates, offsets)
            for arterial in arterials
            for gates, weights in arterial.ways
        )
        for offsets in brute.all_offsets(list("abcd"), 8, 1)
    )
    waves = solve_weighted(arterials, step=1)
    assert waves.value == near(best) == near(waves.bound)
    assert waves.value >= total_value(arterials, one_by_one(arterials, step=1)) - 2e-3


@pytest.mark.parametrize("seed", SEEDS)
def test_a_path_and_free_turn_order_match_brute_force(seed):
    draw = random.Random(seed)
    street = brute.random_street(draw, cycle=8, whole=True, odd=False)
    other = street.changed(lambda gate: replace(gate, green=gate.green.shifted(draw.randint(0, 2))))
    path = Street(8, (Gate("s0", 0, Windows(8, ((5, 8),))), Gate("s1", 3, Windows(8, ((0, 4),)))))

    def value(offsets, orders):
        chosen = [
            [
                (street, other)[orders[int(gate.signal[1])]].directions[way][place]
                for place, gate in enumerate(street.directions[way])
            ]
            for way in (0, 1)
        ]
        return (
            brute.width(chosen[0], offsets)
            + 2 * brute.width(chosen[1], offsets)
            + 3 * brute.width(path.outbound, offsets)
        )

    best = max(
        value(offsets, orders)
        for offsets in brute.all_offsets(street.signals, 8, 1)
        for orders in product((0, 1), repeat=3)
    )
    waves = solve_weighted(
        [Arterial(street, [1], [2], alternatives=[other]), Arterial(path, [3], alternatives=[path])], step=1
    )
    assert waves.value == near(best)


def test_a_timed_out_program_returns_a_plan_and_its_gap():
    street = brute.random_street(random.Random(1), 40, 60, odd=False)
    waves = solve_weighted([Arterial(street, [1] * 39, [1] * 39, "symmetric")], step=1, time_limit=0)
    assert set(waves.offsets) == set(street.signals)
    assert waves.timed_out and 0 < waves.gap < 1
    wave = solve_maxband(street, speeds=SpeedRange(9, 11), time_limit=0)
    assert wave.gap > 0 and wave.bands.widths == pytest.approx(solve_exact(street).bands.widths, abs=1e-3)


def ring(draw, count):
    """Two-signal streets in a closed loop, each with another order of phases."""
    arterials = []
    for place in range(count):
        names = {"s0": str(place), "s1": str((place + 1) % count)}
        street = brute.random_street(draw, 2, whole=True, odd=False).changed(
            lambda gate, names=names: replace(gate, signal=names[gate.signal])
        )
        other = street.changed(lambda gate: replace(gate, green=gate.green.shifted(draw.randint(0, 3))))
        arterials.append(Arterial(street, [draw.randint(1, 5)], [draw.randint(1, 5)], alternatives=[other]))
    return arterials


def test_districts_improve_a_plan_and_keep_its_locks_and_orders(monkeypatch):
    # HiGHS is never given the whole ring, which is treated as a large network.
    monkeypatch.setattr(weighted, "SMALL_NETWORK", 0)
    monkeypatch.setattr(weighted, "SIGNALS_PER_SECOND", 0)
    monkeypatch.setattr(weighted, "FIRST_DISTRICT", 3)
    monkeypatch.setattr(weighted, "SECONDS_PER_DISTRICT_SIGNAL", 5)
    monkeypatch.setattr(weighted, "SECONDS_BETWEEN_REPORTS", 0)
    arterials, reports = ring(random.Random(3), 6), []
    waves = solve_weighted(arterials, step=1, fixed={"2": 5}, progress=lambda *report: reports.append(report))
    assert waves.offsets["2"] == 5 and waves.gap > 0 and any(waves.orders.values())
    chosen = [
        replace(each, street=mixed([each.street, *each.alternatives], waves.orders)) for each in arterials
    ]
    assert waves.streets == tuple(each.street for each in chosen)
    assert waves.value == near(total_value(chosen, waves.offsets))
    assert waves.value > solve_weighted(arterials, step=1, fixed={"2": 5}, time_limit=0).value
    assert reports == sorted(reports) and {limit for _, limit in reports} == {30}


def test_after_its_deadline_a_street_still_gets_a_wave_in_its_heavier_direction():
    street = brute.random_street(random.Random(0), 8, whole=True, odd=False)
    offsets = one_by_one([Arterial(street, [1], [2])], step=0.5, fixed={"s3": 4}, deadline=0)
    assert offsets["s3"] == 4
    assert brute.width(street.inbound, offsets) == min(gate.green.width for gate in street.inbound)
