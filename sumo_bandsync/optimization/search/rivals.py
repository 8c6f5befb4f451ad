"""The best plans on unlike cycles. A cycle shows its worth only once its splits have been refined."""

from collections.abc import Sequence

import numpy as np

from sumo_bandsync.delay.calibration import Observation
from sumo_bandsync.delay.candidate import Candidate

# The mean, over the signals, of the size of the log of the ratio of two plans' cycles.
UNLIKE = 0.2


def rivals(observations: Sequence[Observation], count: int) -> list[Candidate]:
    """Best first by what SUMO showed."""
    found: list[Candidate] = []
    for seen in sorted(observations, key=lambda seen: seen.cost):
        cycles = seen.candidate.cycles
        if len(found) < count and all(np.abs(np.log(cycles / plan.cycles)).mean() > UNLIKE for plan in found):
            found.append(seen.candidate)
    return found
