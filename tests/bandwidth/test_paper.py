import random
from dataclasses import replace
from itertools import accumulate, product

import pytest

from sumo_bandsync import Street, Traffic, measure, solve_exact, solve_morgan_little
from sumo_bandsync.bandwidth.measure import departures
from sumo_bandsync.bandwidth.morgan_little import equal_bands, neighbour_bands
from tests.support.brute import random_street


def in_cycles(reds, times):
    return Street.symmetric(cycle=1, positions=times, reds=reds, speed=1)


def bands(street, phasing):
    return measure(street, dict(zip(street.signals, phasing, strict=True))).widths


def two_signals(time, first_red, second_red):
    """Theorems 1 and 2: (phasing, equal band) for two signals `time` apart."""
    half = round(2 * time) / 2
    loss = max(0.0, abs(time - half) - abs(first_red - second_red) / 2)
    return half % 1, max(0.0, 1 - max(first_red, second_red) - loss)


def two_signals_unequal(time, ratio):
    """(phasing, outbound band, inbound band) for half-and-half splits and outbound/inbound flow `ratio`."""
    half = round(2 * time) / 2
    loss = 2 * abs(time - half) / (ratio + 1)
    return (time * (ratio - 1) + 2 * half) / (ratio + 1) % 1, 0.5 - loss, 0.5 - ratio * loss


@pytest.mark.parametrize("seed", range(40))
def test_two_signals_match_the_theorems_and_a_sweep(seed):
    draw = random.Random(seed)
    time, reds = draw.uniform(0, 3), [draw.uniform(0.3, 0.7) for _ in range(2)]
    street = in_cycles(reds, [0, time])
    phasing, band = two_signals(time, *reds)
    assert bands(street, [0, phasing]) == pytest.approx((band, band))
    assert band == pytest.approx(max(min(bands(street, [0, step / 100])) for step in range(100)))
    for solve in (solve_morgan_little, solve_exact):
        assert solve(street).bands.widths == pytest.approx((band, band), abs=1e-4)


@pytest.mark.parametrize(("time", "ratio"), list(product([0.1, 0.3, 0.6, 0.9, 1.2], [0.5, 1, 3])))
def test_two_signals_with_unequal_flows(time, ratio):
    phasing, outbound, inbound = two_signals_unequal(time, ratio)
    assert bands(in_cycles([0.5, 0.5], [0, time]), [0, phasing]) == pytest.approx((outbound, inbound))
    assert 0.5 - inbound == pytest.approx(ratio * (0.5 - outbound))
    for solve in (solve_morgan_little, solve_exact):
        wave = solve(in_cycles([0.5, 0.5], [0, time]), Traffic(4000 * ratio, 4000))
        assert wave.offsets["1"] == pytest.approx(phasing, abs=1e-4)


@pytest.mark.parametrize("seed", range(60))
def test_equal_bands_are_the_best_of_all_in_or_out_phasings(seed):
    draw = random.Random(seed)
    count = draw.randint(2, 6)
    reds, speeds = (
        [draw.uniform(0.2, 0.55) for _ in range(count)],
        [draw.uniform(0.8, 1.2) for _ in range(count - 1)],
    )
    street = Street.symmetric(
        cycle=1, positions=list(accumulate(draw.uniform(0.1, 1) for _ in reds)), reds=reds, speed=speeds
    )
    best = max(min(bands(street, (0, *rest))) for rest in product((0, 0.5), repeat=count - 1))
    assert min(solve_morgan_little(street).bands.widths) == pytest.approx(best, abs=1e-6)
    assert min(solve_exact(street).bands.widths) == pytest.approx(best, abs=1e-4)


@pytest.mark.parametrize("seed", range(30))
def test_the_tie_break_adds_both_pieces_of_a_split_band(seed):
    draw = random.Random(seed)
    reds, times, half = [draw.uniform(0.1, 0.7) for _ in range(2)], [0, draw.random()], draw.choice((0, 0.5))
    passing = departures(in_cycles(reds, times).outbound, {"1": half})
    assert neighbour_bands(reds, times, [0, half]) == pytest.approx(passing.total)


def test_a_tie_goes_to_the_wider_bands_between_neighbours():
    # The first signal alone limits the band, and the last has so much green that either phasing passes it.
    reds, times = [0.8, 0.5, 0.1], [0, 0, 0.05]
    assert equal_bands(reds, times).phasing == (0, 0, 0)


@pytest.mark.parametrize("seed", range(40))
def test_a_real_street_gets_the_band_of_its_shorter_greens(seed):
    street = random_street(random.Random(seed), 4, odd=False)
    shorter = {
        out.signal: min(out.green.width, back.green.width)
        for out, back in zip(street.outbound, street.inbound[::-1], strict=True)
    }
    fitted = street.changed(
        lambda gate: replace(gate, green=gate.green.widened((shorter[gate.signal] - gate.green.width) / 2))
    )
    best = min(solve_exact(fitted).bands.widths)
    wave, on_step = solve_morgan_little(street), solve_morgan_little(street, step=1)
    assert min(measure(fitted, wave.offsets).widths) == pytest.approx(best, abs=1e-4)
    assert any("only the shorter" in note for note in wave.notes)
    assert all(offset == round(offset) for offset in on_step.offsets.values())
    assert min(on_step.bands.widths) > best - 1
