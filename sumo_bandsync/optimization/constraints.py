"""What a design or a search may change, and what its plan must keep."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.signals.windows import ceil_to

# Times in s. No cycle outside the first range is accepted. The second is what an engineer would consider.
SHORTEST_CYCLE, LONGEST_CYCLE = 5.0, 600.0
USUAL_CYCLES = (40.0, 150.0)
# Where a design tries a range. Delay changes with the ratio of two cycles, so the gaps grow.
LADDER = (30.0, 35.0, 40.0, 46.0, 52.0, 60.0, 70.0, 80.0, 90.0, 104.0, 120.0, 140.0)

CycleRange = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class Constraints:
    """Most are keywords of `optimize`, which documents them."""

    signals: Collection[str] = ()
    """Those that may change."""
    hold: Collection[str] = ()
    """These stay as they are, and so do the signals that are tied to them."""
    retime: bool = False
    cycle: CycleRange | None = None
    """The range that the user set."""
    shortest_cycle: float = SHORTEST_CYCLE
    """Where the user set none."""
    common_cycle: bool = False
    min_green: float | None = None
    turn_order: bool = False
    phases: bool = False
    actuated: bool = False
    min_band: float | None = None

    def __post_init__(self) -> None:
        require_range("`min_green`", self.min_green, 1, LONGEST_CYCLE, "s")
        require_range("`min_band`", self.min_band, 0, unit="s")

    @property
    def retimes(self) -> bool:
        """Choices of cycles, greens and phases mean nothing to offsets alone, so each implies `retime`."""
        return self.retime or self.actuated or self.turn_order or self.phases or self.binds_given_timing

    @property
    def binds_given_timing(self) -> bool:
        """Whether the scenario as given may break a limit, so that leaving it alone is no option."""
        return bool(self.cycle or self.min_green or self.common_cycle)


def cycle_range(cycle: float | Iterable[float] | str | None) -> CycleRange | None:
    """The two ends of a cycle or a range of them. Anything else but None is refused."""
    if cycle is None:
        return None
    ends: tuple[Any, ...] = tuple(cycle) if isinstance(cycle, Iterable) else (cycle, cycle)
    if isinstance(cycle, str) or len(ends) != 2:
        raise InputError(f"`cycle` is {cycle!r}. Give seconds, or the two ends of a range.")
    low, high = map(float, ends)
    require_range("`cycle`", low, SHORTEST_CYCLE, LONGEST_CYCLE, "s")
    require_range("The upper end of `cycle`", high, low, LONGEST_CYCLE, "s")
    return low, high


def ladder(low: float, high: float, step: float) -> list[float]:
    """A few cycles that stand for a range, each a whole number of steps."""
    inside = [cycle for cycle in LADDER if low <= cycle <= high]
    cycles = inside if len(inside) > 2 else [low, *inside, high]
    return sorted({min(ceil_to(cycle, step), high) for cycle in cycles})
