import random

import pytest

from sumo_bandsync import InputError, Street, Windows


def test_spans_that_touch_across_the_end_of_the_cycle_are_one():
    assert Windows(60, ((0, 10), (50, 60), (20, 30))).spans == ((20, 30), (50, 70))


def test_spans_that_cover_the_cycle_are_always_green():
    assert Windows(60, ((40, 80), (15, 45))).spans == ((0, 60),)


@pytest.mark.parametrize("seed", range(30))
def test_set_operations_agree_with_sets_of_seconds(seed):
    draw = random.Random(seed)
    spans = [
        [(start := draw.randint(-40, 40), start + draw.randint(0, 12)) for _ in range(3)] for _ in range(2)
    ]
    one, other = (Windows(20, tuple(own)) for own in spans)
    first, second = ({time % 20 for start, end in own for time in range(start, end)} for own in spans)

    def seconds(windows):
        return {time % 20 for start, end in windows.spans for time in range(round(start), round(end))}

    assert seconds(one & other) == first & second
    assert seconds(one.complement()) == set(range(20)) - first
    assert seconds(one.shifted(7)) == {(time + 7) % 20 for time in first}
    assert one.repeated(60).total == 3 * len(first)


@pytest.mark.parametrize(
    "change",
    [
        {"cycle": 0},
        {"cycle": float("nan")},
        {"speed": 0},
        {"reds": [0.4]},
        {"reds": [0.4, 1.2]},
        {"positions": [100, 0]},
    ],
)
def test_a_senseless_street_is_refused(change):
    with pytest.raises(InputError):
        Street.symmetric(**{"cycle": 60, "positions": [0, 100], "reds": [0.4, 0.4], "speed": 10} | change)
