"""A requirement that the user set, and whether it holds."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from sumo_bandsync.errors import require_range
from sumo_bandsync.evaluation.coverage import CROSSING, SIDE_STREETS
from sumo_bandsync.evaluation.outcome import Effectiveness, Outcome


@dataclass(frozen=True)
class Check:
    """One requirement, with `name`, `subject`, `passed` and `message`.

    One that cannot be measured has not passed, and `message` says why.
    """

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

    def checks(self, plan: Outcome, obstacle: str | None) -> Iterator[Check]:
        """Each requirement at each level of demand. `obstacle` is why no run can judge a plan, if so."""
        rules = (
            ("min-gain", self.min_gain, _min_gain),
            ("max-stops-increase", self.max_stops_increase, _max_stops_increase),
            ("max-side-harm", self.max_side_harm, _max_side_harm),
        )
        for name, limit, rule in rules:
            if limit is None:
                continue
            for level in plan.levels or [plan]:
                why = obstacle or _unreported(level)
                passed, message = (False, f"Cannot be measured. {why}") if why else rule(level, limit)
                yield Check(name, level.subject, passed, message)


def confirm_check(plan: Outcome) -> Check:
    """That the plan is not clearly worse, in the mean or at any level of demand."""
    message = f"SUMO's verdict: {plan.verdict}"
    if plan.verdict != "worse":
        for level in plan.levels:
            if level.verdict == "worse":
                message += f", but worse{level.at_demand}"
    return Check("confirm", "the plan", not plan.is_ever_worse, f"{message}.")


def why_no_verdict(plan: Outcome, obstacle: str | None) -> str | None:
    """Why the runs could not have shown that the plan is worse, if so."""
    if plan.delay_change.low is None:
        return "One seed gives no interval."
    return obstacle or _unreported(plan) or _teleported(plan.groups["all"])


def _unreported(plan: Outcome) -> str | None:
    return f"SUMO reports no trip for {plan.unmeasured:.0f} vehicles per run." if plan.unmeasured else None


def _teleported(scores: Effectiveness) -> str | None:
    if not scores.rests_on_teleports:
        return None
    return f"{scores.changes['teleports'].mean:.0f} more teleports per run skip the plan's queues."


def _judged(
    judge: Callable[[Effectiveness, float], tuple[bool, str]], scores: Effectiveness, limit: float
) -> tuple[bool, str]:
    passed, message = judge(scores, limit)
    if passed and scores.rests_on_teleports:
        return False, f"Cannot be measured. {_teleported(scores)}"
    return passed, message


def _min_gain(plan: Outcome, limit: float) -> tuple[bool, str]:
    return _judged(_gain, plan.groups["all"], limit)


def _max_stops_increase(plan: Outcome, limit: float) -> tuple[bool, str]:
    return _judged(_stops, plan.groups["all"], limit)


def _max_side_harm(plan: Outcome, limit: float) -> tuple[bool, str]:
    """Each area must pass on its own, so that gains in one cannot hide the harm in another."""
    if not any(area.kind == "corridor" for area in plan.areas):
        why = "There is no corridor, so there are no side streets. Name one, or drop the check."
        return False, f"Cannot be measured. {why}"
    sides = []
    for area in plan.areas:
        if SIDE_STREETS in area.groups:
            sides.append((area.name, area.groups[SIDE_STREETS]))
        if CROSSING in area.groups:
            sides.append((f"the corridors that cross {area.name}", area.groups[CROSSING]))
    if not sides:
        why = "No vehicle enters the corridor from a side street. Name another corridor, or drop the check."
        return False, f"Cannot be measured. {why}"
    sides.sort(key=lambda side: -_percent_rise(side[1], "delay"))
    failing = [side for side in sides if not _judged(_side_delay, side[1], limit)[0]]
    name, scores = (failing or sides)[0]
    passed, message = _judged(_side_delay, scores, limit)
    if len(plan.areas) > 1:
        message += f" The worst of {len(sides)} is {name}."
    return passed, message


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


def _percent_rise(scores: Effectiveness, measure: str) -> float:
    return 100 * scores.changes[measure].mean / max(scores.before(measure), 1e-9)


def _rise(title: str, scores: Effectiveness, measure: str, limit: float) -> tuple[bool, str]:
    change, before = scores.changes[measure].mean, scores.before(measure)
    if before < 1e-9 < change:
        return False, f"{title}: from 0 to {change:.2f} per vehicle; allowed {limit:+g}%."
    rise = _percent_rise(scores, measure)
    return rise <= limit, f"{title}: {rise:+.1f}%; allowed {limit:+g}%."
