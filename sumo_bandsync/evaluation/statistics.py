"""Paired comparison of runs on the same seeds."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean, stdev
from typing import Literal

Verdict = Literal["better", "worse", "no clear difference"]

MOST_DIGITS = 6


@dataclass(frozen=True)
class Change:
    """Plan minus baseline, with its paired 95% interval. One seed gives no interval."""

    mean: float
    low: float | None
    high: float | None

    def verdict(self, *, more_is_better: bool = False) -> Verdict:
        if self.low is None or self.high is None or self.low <= 0 <= self.high:
            return "no clear difference"
        return "better" if (self.mean > 0) == more_is_better else "worse"


def interval_text(change: Change, digits: int) -> str | None:
    """The interval's ends, with more digits where one that decides the verdict would read as 0."""
    if change.low is None or change.high is None:
        return None
    nearest = min(abs(change.low), abs(change.high))
    while change.verdict() != "no clear difference" and round(nearest, digits) == 0 and digits < MOST_DIGITS:
        digits += 1
    return f"{change.low:+.{digits}f} to {change.high:+.{digits}f}"


def paired_change(before: Sequence[float], after: Sequence[float]) -> Change:
    """Student's 95% interval for the mean of the differences."""
    from scipy.special import stdtrit

    differences = [new - old for old, new in zip(before, after, strict=True)]
    mean, count = fmean(differences), len(differences)
    if count < 2:
        return Change(mean, None, None)
    margin = float(stdtrit(count - 1, 0.975)) * stdev(differences) / math.sqrt(count)
    return Change(mean, mean - margin, mean + margin)
