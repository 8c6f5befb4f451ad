"""What a design and a search minimise."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from sumo_bandsync.errors import require_range
from sumo_bandsync.evaluation.comparison import checked_weights
from sumo_bandsync.network.trips import Run

# A teleport hides delay, so it counts as this many seconds.
TELEPORT_COST = 600.0


@dataclass(frozen=True)
class Cost:
    """delay + stop_weight x stops, in s per vehicle, with each vehicle counted by the weight of its mode."""

    stop_weight: float = 0.0
    """The seconds of delay that a stop is worth."""
    weights: Mapping[str, float] = field(default_factory=dict)
    """By mode. A vehicle weighs 1 and a pedestrian 0 unless it is named."""

    def __post_init__(self) -> None:
        require_range("`stop_weight`", self.stop_weight, 0)
        checked_weights(self.weights)

    def of(self, run: Run) -> float:
        """The cost that a run of SUMO showed, without its teleports."""
        return run.weighted_delay(self.weights) + self.stop_weight * run.stops

    @property
    def in_words(self) -> list[str]:
        """How it differs from plain delay."""
        words = [f"a {mode} weighing {weight:g}" for mode, weight in self.weights.items()]
        return [f"each stop worth {self.stop_weight:g} s", *words] if self.stop_weight else words
