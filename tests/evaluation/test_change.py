import pytest

from sumo_bandsync.evaluation.statistics import Change, interval_text


@pytest.mark.parametrize(
    ("change", "digits", "text"),
    [
        (Change(-1.3, -2.14, -0.46), 1, "-2.1 to -0.5"),
        (Change(-0.8, -1.57, -0.03), 1, "-1.57 to -0.03"),
        (Change(0.4, 0.004, 0.796), 0, "+0.004 to +0.796"),
        (Change(-0.8, -1.63, 0.03), 1, "-1.6 to +0.0"),
        (Change(0.0, 0.0, 0.0), 1, "+0.0 to +0.0"),
        (Change(-0.8, None, None), 1, None),
    ],
)
def test_an_interval_that_excludes_zero_never_reads_as_touching_it(change, digits, text):
    assert interval_text(change, digits) == text
