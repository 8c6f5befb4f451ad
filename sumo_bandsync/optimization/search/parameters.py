"""What steers the search."""

from dataclasses import dataclass

from sumo_bandsync.errors import require_range
from sumo_bandsync.network.trips import Run
from sumo_bandsync.sumo.session import STALL_LIMIT

SMALLEST_BUDGET = 8


@dataclass(frozen=True, kw_only=True)
class SearchParameters:
    """The first five are keywords of `optimize`, which documents them."""

    budget: int = 200
    time_limit: float | None = None
    seed: int = 1
    stop_weight: float = 0.0
    timeout: float = STALL_LIMIT
    effort: int = 120
    """Model evaluations for each SUMO run. One run costs about as much as 1,500 of them."""
    shortest_search: int = 70
    """Evaluations per signal that a search from afar needs to settle."""
    runs_to_explore: int = 40
    """With this many runs per offset, SUMO can try the whole range itself, and need not trust the model."""
    rivalry: float = 0.7
    """The share of the first batches that goes to plans on rival cycles. It falls as the budget is spent."""
    runs_for_rivals: int = 80
    """A smaller budget can refine only one cycle."""
    calibration_rounds: tuple[int, ...] = (0, 1, 3, 7)
    calibration_plans: int = 6
    samples: int = 8
    """Demand samples. Each search sees other drivers, or it would tune the lights to one set of them."""
    coverage: float = 0.97
    """The share of a run's vehicles that the model must cover for the run to be a demand sample."""
    fluid_reach: float = 0.15
    """How far to search from the fluid model's offsets, which are near an optimum. From afar it is 1."""
    teleport_cost: float = 600.0
    """A plan with more teleports is refused in the end, so an extra one counts as this many seconds."""
    band_penalty: float = 5.0
    """Seconds of delay that one missing second of a required band costs during the search."""

    def __post_init__(self) -> None:
        require_range("`budget`", self.budget, SMALLEST_BUDGET, unit="runs")
        for name in ("time_limit", "timeout"):
            require_range(f"`{name}`", getattr(self, name), 0.001, unit="s")
        for name in (
            "seed",
            "stop_weight",
            "teleport_cost",
            "band_penalty",
            "runs_to_explore",
            "runs_for_rivals",
        ):
            require_range(f"`{name}`", getattr(self, name), 0)
        for name in ("effort", "shortest_search", "calibration_plans"):
            require_range(f"`{name}`", getattr(self, name), 1)
        for name in ("rivalry", "coverage", "fluid_reach"):
            require_range(f"`{name}`", getattr(self, name), 0, 1)
        require_range("`samples`", self.samples, 2)

    def cost(self, run: Run) -> float:
        """What the search minimises, in seconds per vehicle."""
        return run.delay + self.stop_weight * run.stops
