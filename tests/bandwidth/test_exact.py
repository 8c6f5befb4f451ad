import random
from itertools import pairwise, product

import pytest

from sumo_bandsync import Gate, InputError, Street, Traffic, Windows, measure, solve_exact
from sumo_bandsync.bandwidth.measure import departures, limiting_signals
from sumo_bandsync.bandwidth.sections import propose_sections
from sumo_bandsync.bandwidth.street import joined, mixed, with_followers
from tests.support import brute

SEEDS = range(50)


def near(value):
    return pytest.approx(value, abs=1e-4)


def is_wasteful(widths, pairs):
    return any(
        a >= widths[0] - 1e-4 and b >= widths[1] - 1e-4 and a + b > sum(widths) + 1e-3 for a, b in pairs
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_measure_counts_the_ticks_that_pass(seed):
    draw = random.Random(seed)
    street = brute.random_street(draw)
    offsets = {signal: draw.randint(-48, 48) / 4 for signal in street.signals}
    assert measure(street, offsets).widths == near(
        tuple(brute.width(gates, offsets) for gates in street.directions)
    )


@pytest.mark.parametrize("seed", SEEDS)
def test_every_goal_matches_brute_force_on_the_grid(seed):
    street = brute.random_street(random.Random(seed))
    pairs = brute.all_bands(street, 1)
    equal, greens = max(map(min, pairs)), [max(way) for way in zip(*pairs, strict=True)]

    wave = solve_exact(street, step=1)
    assert all(offset == round(offset) for offset in wave.offsets.values())
    assert min(wave.bands.widths) == near(equal)
    assert not is_wasteful(wave.bands.widths, pairs)

    for way, name in enumerate(("outbound", "inbound")):
        for band in (greens[way], greens[way] / 2):
            widths = solve_exact(street, step=1, favour=name, band=band).bands.widths
            assert widths[way] >= band - 1e-4
            assert widths[1 - way] == near(max(pair[1 - way] for pair in pairs if pair[way] >= band))
            assert not is_wasteful(widths, pairs)

    widths = solve_exact(street, Traffic(9000, 4500), step=1).bands.widths
    assert not is_wasteful(widths, pairs)
    assert widths[0] >= equal - 1e-4
    loss = min(max(greens[0] - a, (greens[1] - b) / 2) for a, b in pairs)
    if greens[0] - loss >= equal > 0 and greens[1] - 2 * loss > 0:
        assert max(greens[0] - widths[0], (greens[1] - widths[1]) / 2) == near(loss)


@pytest.mark.parametrize("seed", range(12))
def test_without_a_grid_it_matches_a_fine_sweep(seed):
    # On whole seconds, the equal band's offsets are multiples of a half.
    street = brute.random_street(random.Random(seed), whole=True)
    assert min(solve_exact(street).bands.widths) == near(max(map(min, brute.all_bands(street, 0.5))))


@pytest.mark.parametrize("seed", range(20))
def test_free_turn_order_matches_trying_every_order(seed):
    draw = random.Random(seed)
    street = brute.random_street(draw, odd=False)
    other = street.changed(lambda gate: Gate(gate.signal, gate.time, gate.green.shifted(draw.randint(0, 3))))
    choices = [dict(zip(street.signals, orders, strict=True)) for orders in product((0, 1), repeat=3)]
    best = max(min(solve_exact(mixed([street, other], orders), step=1).bands.widths) for orders in choices)
    wave = solve_exact(street, step=1, alternatives=[other])
    assert min(wave.bands.widths) == near(best)
    assert (
        best > min(solve_exact(street, step=1).bands.widths)
        or sum(wave.bands.widths) >= sum(solve_exact(street, step=1).bands.widths) - 1e-4
    )


@pytest.mark.parametrize("seed", range(20))
def test_fixed_signals_keep_their_offsets(seed):
    street = brute.random_street(random.Random(seed), odd=False)
    fixed = {"s0": 3.0, "s2": 7.0}
    wave = solve_exact(street, step=1, fixed=fixed)
    assert fixed.items() <= wave.offsets.items()
    assert min(wave.bands.widths) == near(
        max(min(measure(street, fixed | {"s1": own}).widths) for own in range(12))
    )


@pytest.mark.parametrize("seed", range(20))
def test_slack_goes_to_the_bands_between_neighbours(seed):
    street = brute.random_street(random.Random(seed), odd=False)
    wave = solve_exact(street, step=1)

    def between_neighbours(offsets):
        return sum(departures(pair, offsets).total for gates in street.directions for pair in pairwise(gates))

    as_wide = [
        own
        for own in brute.all_offsets(street.signals, 12, 1)
        if measure(street, own).widths == near(wave.bands.widths)
    ]
    assert between_neighbours(wave.offsets) == near(max(map(between_neighbours, as_wide)))


def test_without_a_two_way_band_it_says_why_and_gives_the_heavier_direction_a_wave():
    street = Street.symmetric(cycle=60, positions=[0, 150], reds=[0.8, 0.8], speed=10)
    wave = solve_exact(street, Traffic(100, 200))
    assert wave.bands.widths == near((0, 12))
    assert "No two-way band" in wave.notes[0] and "`cycle" in wave.notes[0]


def test_a_one_way_street_gets_its_shortest_green():
    gates = tuple(Gate(str(n), 17.0 * n, Windows(60, ((0, green),))) for n, green in enumerate((30, 22, 40)))
    wave = solve_exact(Street(60, gates), step=1)
    assert wave.bands.widths == near((22, 0))
    assert "1" in limiting_signals(gates, wave.offsets)


def test_a_band_wider_than_the_shortest_green_is_refused():
    with pytest.raises(InputError, match="at most 30 s"):
        solve_exact(
            Street.symmetric(cycle=60, positions=[0, 99], reds=[0.5, 0.4], speed=10),
            favour="inbound",
            band=31,
        )


def test_a_street_is_split_where_its_spacing_breaks():
    # Half a cycle between signals is perfect, and a quarter is the worst there is.
    street = Street.symmetric(cycle=60, positions=[0, 300, 600, 750, 1050, 1350], reds=[0.65] * 6, speed=10)
    sections = propose_sections(street, street.signals)
    assert [(part.signals, part.band) for part in sections] == [
        (("0", "1", "2"), near(21)),
        (("3", "4", "5"), near(21)),
    ]


@pytest.mark.parametrize("seed", range(8))
def test_joined_signals_keep_their_relative_timing(seed):
    street = brute.random_street(random.Random(seed), 4, odd=False)
    leaders = {"s0": ("s1", 5.0), "s1": ("s3", -2.0)}
    offsets = with_followers(solve_exact(joined(street, leaders), step=1).offsets, leaders, 12)
    assert [(offsets[signal] - offsets["s3"]) % 12 for signal in ("s0", "s1")] == [3, 10]
    best = max(min(measure(street, {"s0": 3, "s1": 10, "s2": own}).widths) for own in range(12))
    assert min(measure(street, offsets).widths) == near(best)
