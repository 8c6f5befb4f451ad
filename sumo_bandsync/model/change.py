"""A difference between two sets of runs."""

from dataclasses import dataclass
from typing import Literal

Verdict = Literal["better", "worse", "no clear difference"]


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
