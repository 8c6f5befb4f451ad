"""The test that a plan must pass, on the costs of the plan and of the scenario as given on the same seeds."""

import math
from collections.abc import Sequence
from enum import Enum, auto
from statistics import fmean, median, pstdev, stdev

from sumo_bandsync.evaluation.outcome import TELEPORTED_SHARE
from sumo_bandsync.evaluation.statistics import paired_change

FEWEST_SEEDS, MOST_SEEDS = 3, 30
# A plan with no gain gets its 95% interval past 0 once in 40 tries, and more often if it jams now and then.
# A margin, as a share of the given cost, stops most such flukes. It spares large gains on few seeds.
MARGIN = 0.005
# The test looks at its result after this many seeds, and again each time there are half as many more.
FIRST_LOOK = 4
# It ends early only on far stronger evidence than it asks for at the end (Haybittle, 1971): a gain of this
# share, at this one-sided confidence. So the early looks add next to nothing to the chance of a fluke.
EARLY_GAIN, EARLY_CONFIDENCE = 0.04, 0.999
# A run has jammed if it costs this multiple of the plan's median run.
JAM_FACTOR = 1.3
# Rare collisions teleport a vehicle under any plan. This share of the vehicles may be chance.
CHANCE_TELEPORTS = 0.0025


class Step(Enum):
    """What to do after a look."""

    GO_ON = auto()
    CONFIRM = auto()
    DROP = auto()


def looks(most: int, at_once: int = 0) -> list[int]:
    """The numbers of seeds after which the test may end. It runs at least `at_once` seeds at a time."""
    counts = [max(FIRST_LOOK, at_once)]
    while counts[-1] < most:
        counts.append(counts[-1] + max(counts[-1] // 2, at_once))
    return [*counts[:-1], most]


def early_step(given: Sequence[float], planned: Sequence[float], *, has_successor: bool) -> Step:
    """Before the last look. A plan that has jammed gives way to a successor, unless it gains all the same."""
    if is_beyond_doubt(given, planned):
        return Step.CONFIRM
    largest_gain = paired_change(planned, given).high
    is_hopeless = largest_gain is not None and largest_gain <= MARGIN * fmean(given)
    has_jammed = max(planned) > JAM_FACTOR * median(planned) and not shows_gain(given, planned)
    return Step.DROP if is_hopeless or (has_jammed and has_successor) else Step.GO_ON


def shows_gain(given: Sequence[float], planned: Sequence[float]) -> bool:
    """Whether the cost falls by the margin, even at the worse end of the 95% interval."""
    worse_end = paired_change(given, planned).high
    return worse_end is not None and worse_end < -MARGIN * fmean(given)


def is_beyond_doubt(given: Sequence[float], planned: Sequence[float]) -> bool:
    """Whether the gain is so clear that it does not matter how often one has looked."""
    from scipy.special import stdtrit

    gains = [old - new for old, new in zip(given, planned, strict=True)]
    doubt = float(stdtrit(len(gains) - 1, EARLY_CONFIDENCE)) * stdev(gains) / math.sqrt(len(gains))
    return fmean(gains) - doubt > EARLY_GAIN * fmean(given)


def excused_teleports(given: Sequence[float], vehicles: float) -> float:
    """The largest rise per run that may be chance, from the teleports of each run as given."""
    noise = max(CHANCE_TELEPORTS * vehicles, 2 * pstdev(given))
    return max(1.0, min(noise, TELEPORTED_SHARE * vehicles))
