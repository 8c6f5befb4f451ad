import numpy as np
import pytest
from scipy.stats import norm

from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.acceptance import (
    is_settled,
    looks,
    seeds_to_confirm,
    shows_gain,
    teleport_objection,
    usual_seeds,
)

GIVEN = [300.0, 300.0]


def costs(gain, noise):
    return list(300 - gain + noise * norm.ppf((np.arange(8) + 0.5) / 8))


def in_sequence(given, winner):
    """Whether the winner is confirmed, and on how many seeds."""
    given, winner = given.tolist(), winner.tolist()
    count = next((n for n in looks(len(given)) if is_settled(given[:n], winner[:n])), len(given))
    return shows_gain(given[:count], winner[:count]), count


@pytest.mark.parametrize("gain", [7, 9, 12, 60])
def test_the_seeds_are_enough_to_show_the_gain_four_times_in_five(gain):
    count, random = seeds_to_confirm(GIVEN, costs(gain, 6), 80), np.random.default_rng(1)
    shown = [
        in_sequence(random.normal(300, 6, count), random.normal(300 - gain, 6, count))[0] for _ in range(200)
    ]
    assert np.mean(shown) >= 0.8


@pytest.mark.parametrize(("jam", "most"), [(0, 1 / 200), (10, 1 / 40)])
def test_a_plan_with_no_gain_is_rarely_confirmed_even_if_jams_are_too_rare_to_see(jam, most):
    random = np.random.default_rng(1)
    given, winner = random.normal(65, 1.5, (2, 2000, 28))
    winner += jam * ((random.random(winner.shape) < 0.05) - 0.05)
    assert np.mean([in_sequence(*pair)[0] for pair in zip(given, winner, strict=True)]) < most


def test_looking_early_adds_next_to_no_flukes_even_under_heavy_noise():
    pairs = list(zip(*np.random.default_rng(1).normal(65, 15, (2, 2000, 20)), strict=True))
    early, at_the_end = np.mean([(in_sequence(*pair)[0], shows_gain(*pair)) for pair in pairs], axis=0)
    assert early <= at_the_end + 0.003 and early < 1 / 40


@pytest.mark.parametrize(("gain", "confirmed"), [(20, True), (-10, False)])
def test_a_clear_result_ends_at_the_first_look(gain, confirmed):
    given, winner = np.random.default_rng(1).normal(65, 1.0, (2, 30))
    assert in_sequence(given, winner - gain) == (confirmed, 4)


@pytest.mark.parametrize(
    ("vehicles", "given", "rise", "refused"),
    [
        (3000, (0, 0), 2, False),
        (300, (0, 0), 2, True),
        (3000, (0, 0), 12, True),
        (3000, (5, 25), 12, False),
        (3000, (5, 95), 40, True),
    ],
)
def test_teleports_are_judged_against_the_scenarios_size_and_noise(vehicles, given, rise, refused):
    before, after = ([(Run((None,) * vehicles, count + more, 0),) for count in given] for more in (0, rise))
    assert teleport_objection(before, after) == refused


@pytest.mark.parametrize(("gain", "shown"), [(-1, False), (0, False), (0.4, False), (0.6, True)])
def test_a_sure_gain_must_exceed_half_a_percent(gain, shown):
    given = np.array([90.0, 100.0, 110.0])
    assert shows_gain(given, given - gain) == shown


def test_a_large_gain_leaves_more_runs_for_the_search_even_beside_a_gridlocked_candidate():
    assert seeds_to_confirm(GIVEN, [*costs(120, 6), 5000], 200) < usual_seeds(200)


@pytest.mark.parametrize("gain", [45, 60, 120])
def test_one_chance_jam_does_not_lose_the_gain_of_a_long_search(gain):
    count, random = seeds_to_confirm(GIVEN, costs(gain, 6), 200), np.random.default_rng(1)
    winner = random.normal(300 - gain, 6, count)
    winner[0] += 200
    assert in_sequence(random.normal(300, 6, count), winner)[0]


@pytest.mark.parametrize(("gain", "noise"), [(-40, 6), (0, 50)])
def test_a_search_that_has_not_settled_keeps_its_runs(gain, noise):
    assert seeds_to_confirm(GIVEN, costs(gain, noise), 80) == usual_seeds(80)


@pytest.mark.parametrize("runs", [16, 80, 200, 10_000])
@pytest.mark.parametrize("noise", [0, 6])
def test_with_no_gain_in_sight_the_search_keeps_its_share(runs, noise):
    assert 6 <= 2 * seeds_to_confirm(GIVEN, costs(0, noise), runs) <= min(60, 0.7 * runs)


def test_a_small_budget_sizes_the_confirmation_by_its_best_candidates():
    scattered = [200, 205, 210, 290, 295, 300, 340, 360]
    count, random = seeds_to_confirm(GIVEN, scattered, 40), np.random.default_rng(1)
    assert count < usual_seeds(40)
    assert all(
        in_sequence(random.normal(300, 15, count), random.normal(205, 15, count))[0] for _ in range(20)
    )
