"""Paired comparison of runs on the same seeds."""

import math
from collections.abc import Sequence
from statistics import fmean, stdev

from sumo_bandsync.model.change import Change


def paired_change(before: Sequence[float], after: Sequence[float]) -> Change:
    """Student's 95% interval for the mean of the differences."""
    from scipy.special import stdtrit

    differences = [new - old for old, new in zip(before, after, strict=True)]
    mean, count = fmean(differences), len(differences)
    if count < 2:
        return Change(mean, None, None)
    margin = float(stdtrit(count - 1, 0.975)) * stdev(differences) / math.sqrt(count)
    return Change(mean, mean - margin, mean + margin)
