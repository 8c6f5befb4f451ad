"""What every public solver promises, whatever the cycle, the step and the type of the numbers."""

import random
from dataclasses import replace

import highspy
import numpy as np
import pytest

from sumo_bandsync import (
    Arterial,
    BandsyncError,
    Gate,
    SpeedRange,
    Street,
    Traffic,
    Windows,
    measure,
    solve_exact,
    solve_maxband,
    solve_morgan_little,
    solve_weighted,
)
from sumo_bandsync.bandwidth.street import on_cycle
from tests.bandwidth.test_euclid import EUCLID
from tests.support import brute

SOLVERS = {
    "exact": solve_exact,
    "morgan-little": solve_morgan_little,
    "maxband": lambda street, **options: solve_maxband(street, speeds=SpeedRange(10, 10), **options),
    "weighted": lambda street, **options: solve_weighted([Arterial(street)], **options),
}


def assert_on_step(offsets, cycle, step):
    for offset in offsets.values():
        assert type(offset) is float and 0 <= offset < cycle
        assert offset / step == pytest.approx(round(offset / step), abs=1e-5)


@pytest.mark.parametrize("name", SOLVERS)
@pytest.mark.parametrize(
    ("cycle", "step"), [(12.5, 1), (12, 0.7), (11.37, 0.1), (12, 5), (12, 20), (2e6, 1), (12, 0.001)]
)
def test_any_cycle_and_step_cost_each_band_less_than_a_step(name, cycle, step):
    for seed in range(2):
        street = on_cycle(brute.random_street(random.Random(seed), 4), cycle)
        free, offsets = (SOLVERS[name](street, step=own).offsets for own in (None, step))
        assert_on_step(offsets, cycle, step)
        widths, most = (measure(street, own).widths for own in (offsets, free))
        assert sum(widths) > sum(most) - 2 * step
        assert name == "weighted" or min(widths) > min(most) - step


@pytest.mark.parametrize("seed", range(10))
def test_an_odd_cycle_keeps_locked_signals_and_the_band_asked_for(seed):
    street = on_cycle(brute.random_street(random.Random(seed), 4, odd=False), 12.5)
    for name in ("exact", "maxband", "weighted"):
        offsets = dict(SOLVERS[name](street, step=1, fixed={"s1": 3.25}).offsets)
        assert offsets.pop("s1") == 3.25
        assert_on_step(offsets, 12.5, 1)
    assert solve_exact(street, step=1, favour="inbound", band=3).bands.inbound.width >= 3 - 1e-4


@pytest.mark.parametrize("speeds", [None, SpeedRange(45, 55)])
def test_a_free_cycle_is_a_whole_number_of_steps(speeds):
    wave = solve_maxband(EUCLID, speeds=speeds, cycles=(55, 75), step=1)
    assert wave.street.cycle in range(55, 76) and wave.gap is None
    assert_on_step(wave.offsets, wave.street.cycle, 1)
    assert min(wave.bands.widths) / wave.street.cycle >= min(solve_exact(EUCLID, step=1).bands.widths) / 65


def test_the_cycle_lies_in_its_range_even_without_time():
    assert solve_maxband(EUCLID, cycles=(70.2, 70.8), step=1, time_limit=0).street.cycle == 70.2


@pytest.mark.parametrize("kind", [np.float64, np.float32, np.int64, np.int16])
def test_numpy_numbers_and_arrays_give_what_plain_ones_give(kind):
    def solved(number, several):
        even = Street.symmetric(
            cycle=number(64), positions=several([0, 170, 410]), reds=np.full(3, 0.5), speed=number(13)
        )
        gates = [
            Gate(str(n), number(17 * n), Windows(number(64), (several([n, 30 + n]),)), number(200 * n))
            for n in range(3)
        ]
        street = Street(number(64), gates, even.inbound)
        traffic, step = Traffic(number(900), number(400), number(2)), number(1)
        shared = {"step": step, "fixed": {"1": number(7)}}
        free = {"speeds": SpeedRange(number(11), number(14)), "time_limit": number(30)}
        waves = [
            solve_morgan_little(street, traffic, step=step),
            solve_exact(street, favour="inbound", band=number(9), **shared),
            solve_maxband(street, traffic, cycles=several([60, 70]), **shared, **free),
            solve_weighted(
                [Arterial(street, several([1, 2]), several([3, 1]), "symmetric")], **shared, **free
            ),
        ]
        return repr([wave.offsets for wave in waves]), repr(measure(street, {"1": number(3)}))

    assert solved(kind, lambda values: np.array(values, kind)) == solved(float, lambda values: values)


@pytest.mark.parametrize("name", ["maxband", "weighted"])
def test_a_failure_of_highs_is_not_taken_for_an_answer(name, monkeypatch):
    class Cramped(highspy.Highs):
        def __init__(self):
            super().__init__()
            self.setOptionValue("mip_max_nodes", 0)

    monkeypatch.setattr(highspy, "Highs", Cramped)
    street = EUCLID.changed(lambda gate: replace(gate, position=10 * gate.time))
    with pytest.raises(BandsyncError, match="HiGHS failed"):
        SOLVERS[name](street)
    assert SOLVERS[name](street, time_limit=0).gap > 0
