"""What confirms the winner, and how many seeds to keep for that. Each costs two runs."""

import math
from collections.abc import Sequence
from statistics import fmean, median

from sumo_bandsync.evaluation.statistics import paired_change

FEWEST, USUAL_MOST, MOST = 3, 20, 30
LARGEST_SHARE = 0.7
# A gain of this share of the given cost is safe from the luck of the two runs that measured it.
LARGE_GAIN = 0.08
# Candidates that differ by less than this share of the given cost differ mostly by luck.
SETTLED = 0.05
# Lehr's rule: 16 (noise / gain)² pairs show a gain at the 5% level four times in five.
LEHR = 16.0
DEVIATIONS_PER_MEDIAN = 1.483
# A plan with no gain gets its 95% interval past 0 once in 40 tries, and more often if it jams now and
# then. A margin stops most such flukes. Unlike a wider interval, it spares large gains on few seeds.
MARGIN = 0.005


def shows_gain(given: Sequence[float], winner: Sequence[float]) -> bool:
    """Whether costs on the same seeds fall by the margin, even at the interval's worse end."""
    least = paired_change(given, winner).high
    return least is not None and least < -MARGIN * fmean(given)


def usual_seeds(runs: int) -> int:
    """For a search of this many runs in all, before anything is known of the gain."""
    # Student's t is so wide below eight seeds that a small budget must give them a larger share.
    return min(USUAL_MOST, max(FEWEST, runs // 10, min(8, runs // 6)))


def seeds_to_confirm(given: Sequence[float], recent: Sequence[float], runs: int) -> int:
    """From the costs of the given plan's runs and of the latest candidates'."""
    typical, usual = median(recent), usual_seeds(runs)
    # A few gridlocked candidates say nothing of the winner's noise.
    noise = DEVIATIONS_PER_MEDIAN * median(abs(cost - typical) for cost in recent)
    if min(given) - typical > max(LARGE_GAIN * min(given), 2 * noise):
        return min(usual, 8 if runs >= 120 else 6)
    if noise > SETTLED * min(given) or typical > max(given) + noise:
        return usual  # The search has not settled, and needs the runs more.
    # Two runs may have been unlucky for the given plan, so the gain is taken a standard error lower.
    gain = fmean(given) - typical - noise / math.sqrt(len(given))
    needed = math.ceil(LEHR * (noise / gain) ** 2) if gain > 0 else MOST
    return max(usual, min(needed, MOST, int(LARGEST_SHARE * runs / 2)))
