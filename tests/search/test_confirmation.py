import numpy as np
import pytest
from scipy.stats import norm

from sumo_bandsync.search.confirmation import seeds_to_confirm, usual_seeds
from sumo_bandsync.simulation.statistics import paired_change

GIVEN = [300.0, 300.0]


def costs(gain, noise):
    return list(300 - gain + noise * norm.ppf((np.arange(8) + 0.5) / 8))


@pytest.mark.parametrize("gain", [7, 9, 12, 60])
def test_the_seeds_are_enough_to_show_the_gain_four_times_in_five(gain):
    count, random = seeds_to_confirm(GIVEN, costs(gain, 6), 80), np.random.default_rng(1)
    changes = [
        paired_change(random.normal(300, 6, count), random.normal(300 - gain, 6, count)) for _ in range(200)
    ]
    assert np.mean([change.verdict() == "better" for change in changes]) >= 0.8


def test_a_large_gain_leaves_more_runs_for_the_search_even_beside_a_gridlocked_candidate():
    assert seeds_to_confirm(GIVEN, [*costs(60, 6), 5000], 200) < usual_seeds(200)


@pytest.mark.parametrize(("gain", "noise"), [(-40, 6), (0, 50)])
def test_a_search_that_has_not_settled_keeps_its_runs(gain, noise):
    assert seeds_to_confirm(GIVEN, costs(gain, noise), 80) == usual_seeds(80)


@pytest.mark.parametrize("runs", [16, 80, 200, 10_000])
@pytest.mark.parametrize("noise", [0, 6])
def test_with_no_gain_in_sight_the_search_keeps_its_share(runs, noise):
    assert 6 <= 2 * seeds_to_confirm(GIVEN, costs(0, noise), runs) <= min(60, 0.7 * runs)
