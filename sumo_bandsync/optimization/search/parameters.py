"""What steers the search."""

import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from statistics import fmean

from sumo_bandsync.errors import require_range
from sumo_bandsync.evaluation.comparison import checked_weights, demand_levels
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.request import LONGEST_CYCLE, check_cycle
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.runs.run import Job
from sumo_bandsync.sumo.runs.session import STALL_LIMIT

SMALLEST_BUDGET = 8

Trial = tuple[Run, ...]
"""The runs of one plan on one seed, at each level of demand. Empty if one of them failed."""


@dataclass(frozen=True, kw_only=True)
class Limits:
    """What a plan may change and must keep. These are keywords of `optimize`, which documents them."""

    retime: bool = False
    actuated: bool = False
    cycle: float | tuple[float, float] | None = None
    min_green: float | None = None
    common_cycle: bool = False
    turn_order: bool = False
    min_band: float | None = None
    hold: Sequence[str] = ()

    def __post_init__(self) -> None:
        if isinstance(self.cycle, Iterable) and not isinstance(self.cycle, str):
            object.__setattr__(self, "cycle", tuple(map(float, self.cycle)))
        check_cycle(self.cycle)
        require_range("`min_green`", self.min_green, 1, LONGEST_CYCLE, "s")
        require_range("`min_band`", self.min_band, 0, unit="s")

    @property
    def cycles(self) -> tuple[float, float] | None:
        """The shortest and the longest, if the user set them."""
        return self.cycle if self.cycle is None or isinstance(self.cycle, tuple) else (self.cycle, self.cycle)

    @property
    def retimes(self) -> bool:
        """Limits on cycles and greens would mean nothing to offsets alone, so each implies `retime`."""
        return any(
            (self.retime, self.actuated, self.cycle, self.min_green, self.common_cycle, self.turn_order)
        )


@dataclass(frozen=True, kw_only=True)
class Running:
    """Where the runs happen, and who is told of them. None of it changes the plan."""

    jobs: int | None = None
    scheduler: str | None = None
    progress: Progress | None = None
    improved: Callable[[float], None] | None = None
    confirming: Job = field(default_factory=lambda: Job(0, routes=True))
    """What to read from the confirmation runs."""
    started: float = field(default_factory=time.monotonic)
    """The time limit counts from here."""


@dataclass(frozen=True, kw_only=True)
class SearchParameters:
    """The first nine are keywords of `optimize`, which documents them."""

    budget: int = 200
    time_limit: float | None = None
    seed: int = 1
    stop_weight: float = 0.0
    weight: Mapping[str, float] | None = None
    demand: tuple[float, float] | None = None
    batch: int | None = None
    keep_unconfirmed: bool = False
    timeout: float = STALL_LIMIT
    effort: int = 120
    """Model evaluations for each SUMO run. One run costs about as much as 1,500 of them."""
    runs_for_splits: int = 80
    """A retiming with fewer runs gets the effort of this many, but at most twice its own."""
    shortest_search: int = 70
    """Evaluations per signal that a search from afar needs to settle."""
    runs_to_explore: int = 40
    """With this many runs per offset, SUMO can try the whole range itself, and need not trust the model."""
    rivalry: float = 0.7
    """The share of the first batches that goes to plans on rival cycles. It falls as the budget is spent."""
    runs_for_rivals: int = 80
    """A smaller budget can refine only one cycle."""
    tuning: float = 0.3
    """The share of the search that goes to the settings of actuated and NEMA signals."""
    actuating: float = 0.5
    """That share where signals may be made actuated, if presence loops do as well as the first plans."""
    tuning_shares: tuple[float, float] = (0.25, 0.85)
    """Its bounds, where they do much worse and much better."""
    runs_to_tune: int = 12
    """Fewer runs say too little of those settings, and are better spent on splits."""
    patience: int = 56
    """A stage of the search winds up after this many runs that bring less than `least_progress`."""
    least_progress: float = 0.003
    hopeless: float = 2.5
    """A run is stopped when it has this multiple of the best run's delay, and more than the given plan."""
    calibration: int = 700
    """Model evaluations for each fit, or more in a long search. A few dozen would leave it as it was."""
    calibration_rounds: tuple[int, ...] = (0, 1, 3, 7)
    calibration_plans: int = 6
    samples: int = 8
    """Demand samples. Each search sees other drivers, or it would tune the lights to one set of them."""
    coverage: float = 0.97
    """The share of a run's vehicles that the model must cover for the run to be a demand sample."""
    detours: float = 0.03
    """If this share of the vehicles leaves its fastest route under the given plan, its routes mislead."""
    fluid_reach: float = 0.15
    """How far to search from the fluid model's offsets, which are near an optimum. From afar it is 1."""
    teleport_cost: float = 600.0
    """A teleport hides delay, so each one beyond those of the given plan counts as this many seconds."""
    band_penalty: float = 5.0
    """Seconds of delay that one missing second of a required band costs during the search."""

    def __post_init__(self) -> None:
        require_range("`budget`", self.budget, SMALLEST_BUDGET * len(self.levels), unit="runs")
        require_range("`batch`", self.batch, 1, unit="runs")
        checked_weights(self.weight)
        for name in ("time_limit", "timeout"):
            require_range(f"`{name}`", getattr(self, name), 0.001, unit="s")
        for name in (
            "seed",
            "stop_weight",
            "teleport_cost",
            "band_penalty",
            "runs_to_explore",
            "runs_for_rivals",
            "runs_for_splits",
            "runs_to_tune",
        ):
            require_range(f"`{name}`", getattr(self, name), 0)
        for name in ("effort", "shortest_search", "calibration", "calibration_plans", "patience", "hopeless"):
            require_range(f"`{name}`", getattr(self, name), 1)
        for name in (
            "rivalry",
            "coverage",
            "detours",
            "fluid_reach",
            "tuning",
            "actuating",
            "least_progress",
        ):
            require_range(f"`{name}`", getattr(self, name), 0, 1)
        for share in self.tuning_shares:
            require_range("`tuning_shares`", share, 0, 1)
        require_range("`samples`", self.samples, 2)

    @property
    def weights(self) -> Mapping[str, float]:
        """By mode."""
        return self.weight or {}

    @property
    def levels(self) -> Sequence[float | None]:
        """The multiples of the demand at which each plan runs, the nearest to 1 first. None is as given."""
        return [*sorted(demand_levels(self.demand), key=lambda level: abs(level - 1))] or [None]

    def cost(self, trial: Trial) -> float:
        """Weighted delay and stops, in seconds per vehicle."""
        return fmean(run.weighted_delay(self.weights) + self.stop_weight * run.stops for run in trial)
