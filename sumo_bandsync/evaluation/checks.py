"""A requirement that the user set, and whether it holds."""

from collections.abc import Iterator
from dataclasses import dataclass

from sumo_bandsync.errors import require_range
from sumo_bandsync.evaluation.measures import Effectiveness, Outcome


@dataclass(frozen=True)
class Check:
    """One requirement's result. One that cannot be measured has not passed, and `message` says why."""

    name: str
    subject: str
    """The plan or corridor that was checked."""
    passed: bool
    message: str


@dataclass(frozen=True)
class Requirements:
    """What a plan must show against the scenario as given, in percent. `compare` documents the fields."""

    min_gain: float | None = None
    max_stops_increase: float | None = None
    max_side_harm: float | None = None

    def __post_init__(self) -> None:
        require_range("`min_gain`", self.min_gain, -100, 100, "percent")
        require_range("`max_stops_increase`", self.max_stops_increase, -100, unit="percent")
        require_range("`max_side_harm`", self.max_side_harm, -100, unit="percent")

    def checks(self, plan: Outcome, obstacle: str | None, *, has_corridor: bool) -> Iterator[Check]:
        """Each requirement at each level of demand. `obstacle` is why no run can judge a plan, if so."""
        no_side_streets = (
            "No vehicle enters the corridor from a side street. Name another corridor, or drop the check."
            if has_corridor
            else "There is no corridor, so there are no side streets. Name one, or drop the check."
        )
        rules = (
            ("min-gain", self.min_gain, "all", _gain),
            ("max-stops-increase", self.max_stops_increase, "all", _stops),
            ("max-side-harm", self.max_side_harm, "side_streets", _side_delay),
        )
        for name, limit, group, judge in rules:
            if limit is None:
                continue
            for level in plan.levels or [plan]:
                scores, why = level.groups.get(group), obstacle
                if level.unmeasured:
                    why = why or f"SUMO reports no trip for {level.unmeasured:.0f} vehicles per run."
                if why or scores is None:
                    passed, message = False, f"Cannot be measured. {why or no_side_streets}"
                else:
                    passed, message = judge(scores, limit)
                    if passed and scores.rests_on_teleports:
                        more = scores.changes["teleports"].mean
                        passed = False
                        message = (
                            f"Cannot be measured. {more:.0f} more teleports per run skip the plan's queues."
                        )
                subject = plan.file if level.demand is None else f"{plan.file} at demand {level.demand:g}"
                yield Check(name, subject, passed, message)


def _gain(scores: Effectiveness, limit: float) -> tuple[bool, str]:
    high, before = scores.changes["delay"].high, scores.before("delay")
    if high is None or before <= 0:
        return False, "Cannot be measured. It needs two seeds or more, and some delay as given."
    sure = -100 * high / before + 0.0
    shown = f"shows at least {sure:.1f}% less" if sure >= 0 else f"allows {-sure:.1f}% more"
    return sure >= limit, f"The interval {shown} delay; required {limit:g}% less."


def _stops(scores: Effectiveness, limit: float) -> tuple[bool, str]:
    return _rise("Stops", scores, "stops", limit)


def _side_delay(scores: Effectiveness, limit: float) -> tuple[bool, str]:
    return _rise("Side-street delay", scores, "delay", limit)


def _rise(title: str, scores: Effectiveness, measure: str, limit: float) -> tuple[bool, str]:
    change, before = scores.changes[measure].mean, scores.before(measure)
    if before < 1e-9 < change:
        return False, f"{title}: from 0 to {change:.2f} per vehicle; allowed {limit:+g}%."
    rise = 100 * change / max(before, 1e-9)
    return rise <= limit, f"{title}: {rise:+.1f}%; allowed {limit:+g}%."
