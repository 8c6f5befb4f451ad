"""What `solve` has worked out, by either of its two methods."""

from dataclasses import dataclass

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.forecast import Forecasts
from sumo_bandsync.signals.plan import TimingPlan


@dataclass(frozen=True)
class Solved:
    """A plan, with the bands measured from its text."""

    plan: TimingPlan
    bands: tuple[CorridorBands, ...]
    notes: tuple[str, ...]
    forecasts: Forecasts | None
    """None without demand."""
    gap: float | None = None
    reasons: tuple[str, ...] = ()
