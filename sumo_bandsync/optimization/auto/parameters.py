"""What steers the design."""

from dataclasses import dataclass

from sumo_bandsync.errors import require_range


@dataclass(frozen=True, kw_only=True)
class DesignParameters:
    """Effort is counted in work and never in seconds, so that results repeat."""

    stop_weight: float = 4.0
    """The seconds of delay that a stop is worth."""
    dear_stop_weight: float = 30.0
    """The same, where the plan of least delay would add stops."""
    reserve: float = 1.05
    """Headways are taken this much longer, like a peak hour factor, so that no green is only just enough."""
    extra_lost_time: float = 0.5
    """Seconds more at the start of each green, which does the same for the shortest ones."""
    extra_gap: float = 1.0
    """Seconds more that a permitted turn needs in opposing traffic. Its capacity is the least sure."""
    risk: float = 0.4
    """The chance of the overflow that `surge` and `spare_flow` would cause."""
    surge: float = 1.15
    """A factor on every flow."""
    spare_flow: float = 40.0
    """Vehicles per hour more at each movement, or as many as it has. Small counts are the least sure."""
    others: float = 8.0
    """Those outside the demand who wait half a cycle, per hour and signal."""
    pedestrians: float = 30.0
    """The same, where a signal has crossings."""
    margin: float = 0.02
    """The share of the given cost that a plan must save."""
    free_margin: float = 0.08
    """And of the cost at signals that stop running free, where the model promises a little too much."""
    sample_span: float = 1700.0
    """The least seconds of demand in a sample."""
    effort: float = 2.5
    """The annealing costs about as much as this many runs of SUMO, less what starting up takes."""
    first_round: int = 150
    """Evaluations per signal in all, for each plan that is annealed."""
    settling: int = 300
    """Evaluations per signal that settle a design. Any further effort goes to more samples in each."""
    spell: int = 100
    """Evaluations on one sample."""
    most_evaluations: int = 4000
    most_traversals: float = 4e7
    """Over all evaluations, which bounds the time on a whole city."""

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            require_range(f"`{name}`", value, 0)
