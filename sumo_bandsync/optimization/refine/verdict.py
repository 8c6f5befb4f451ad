"""What becomes of a search's best plan, in words."""

from typing import NamedTuple

from sumo_bandsync.evaluation.measures import outcomes
from sumo_bandsync.evaluation.outcome import Outcome
from sumo_bandsync.evaluation.statistics import paired_change
from sumo_bandsync.optimization.cost import TELEPORT_COST, Cost
from sumo_bandsync.optimization.refine.acceptance import MARGIN
from sumo_bandsync.optimization.refine.confirmation import Findings
from sumo_bandsync.sumo.scenario import Scenario

WINNER = "The best plan found"


class Verdict(NamedTuple):
    """A status is "confirmed", "unconfirmed" or "unchanged"."""

    status: str
    summary: str


def verdict(
    scenario: Scenario, findings: Findings, cost: Cost, *, needs_band: bool, given_fits: bool
) -> Verdict:
    """Unless the scenario as given fits the user's limits, a plan needs no gain, only no clear loss."""
    if findings.interrupted and findings.best:
        summary = "Interrupted. This is the best plan so far; it is unconfirmed. Check it with `compare()`."
        return Verdict("unconfirmed", summary)
    if not findings.is_tested:
        return Verdict("unchanged", _why_untested(findings, needs_band))
    before = [run for trial in findings.given for run in trial]
    after = [run for trial in findings.planned for run in trial]
    _, (outcome,) = outcomes(scenario, None, before, [(WINNER, after)])
    result = f"{outcome.summary[:-1]}, on {len(findings.given)} seeds that the search did not see."
    if findings.is_successor:
        result += " It took the place of a plan that was not confirmed there."
    objection = _objection(findings, outcome)
    if objection:
        return Verdict("unchanged", f"{result} But {objection}, so it is refused.")
    counted = cost.in_words
    if findings.teleports.mean > 0:
        counted.append(f"each extra teleport worth {TELEPORT_COST:g} s")
    weighing = f" with {' and '.join(counted)}" if counted else ""
    if findings.has_gain:
        return Verdict(
            "confirmed", f"Confirmed. {result} It is a gain{weighing}." if counted else f"Confirmed. {result}"
        )
    if not given_fits and paired_change(*findings.costs(cost)).verdict() != "worse":
        reason = "It is used all the same, because the scenario as given does not keep your limits."
        return Verdict("unconfirmed", f"No gain was confirmed. {result} {reason}")
    rule = f"To rule out luck, the whole interval must show a gain of {MARGIN:.1%}{weighing}."
    if findings.is_successor:
        rule += " A second plan needs a clearer one."
    return Verdict("unchanged", f"No gain was confirmed. {result} {rule}")


def with_remedy(refusal: Verdict, findings: Findings, *, keep_unconfirmed: bool) -> Verdict:
    """A plan that is refused is kept all the same if the user asks for that."""
    if refusal.status != "unchanged":
        return refusal
    if findings.best and keep_unconfirmed:
        return Verdict(
            "unconfirmed",
            f"{refusal.summary} As you asked, this is that plan all the same; it is unconfirmed.",
        )
    remedy = " `keep_unconfirmed` writes it anyway." if findings.best else ""
    return Verdict("unchanged", f"{refusal.summary} The plan changes nothing.{remedy}")


def _why_untested(findings: Findings, needs_band: bool) -> str:
    if findings.interrupted:
        return "Interrupted before any plan did better than the given one; nothing is confirmed."
    if findings.out_of_time:
        return "The time limit passed before the best plan could be confirmed. Raise `time_limit`."
    if findings.failure:
        return f"{WINNER} failed on a confirmation seed: {findings.failure.rstrip('.')}."
    with_band = " that has the required band" if needs_band else ""
    return f"No gain: the search found no other plan{with_band} to try."


def _objection(findings: Findings, outcome: Outcome) -> str:
    if outcome.groups["all"].rests_on_teleports or findings.teleports_too_often:
        return f"it has {findings.teleports.mean:.1f} more teleports per run"
    if outcome.lost and outcome.verdict != "better":
        return f"SUMO discards or removes {outcome.lost:.1f} more vehicles per run"
    return ""
