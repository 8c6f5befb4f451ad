"""The acceptance rule for the search's winner, and how many seeds to keep for it. Each costs two runs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean, median

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.evaluation.measures import Outcome, outcomes
from sumo_bandsync.evaluation.statistics import paired_change
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.search.parameters import SearchParameters
from sumo_bandsync.sumo.scenario import Scenario

FEWEST, USUAL_MOST, MOST = 3, 20, 30
LARGEST_SHARE = 0.7
# A gain of this share of the given cost is safe from the luck of the two runs that measured it.
LARGE_GAIN = 0.08
# Candidates that differ by less than this share of the given cost differ mostly by luck.
SETTLED = 0.05
# Lehr's rule: 16 (noise / gain)² pairs show a gain at the 5% level four times in five.
LEHR = 16.0
DEVIATIONS_PER_MEDIAN = 1.483
# A plan with no gain gets its 95% interval past 0 once in 40 tries, and more often if it jams now and
# then. A margin stops most such flukes. Unlike a wider interval, it spares large gains on few seeds.
MARGIN = 0.005
# Rare collisions teleport a vehicle under any plan. A rise below this many per run counts only if
# it is clear.
CHANCE_TELEPORTS = 1.0
WINNER = "The best plan found"


@dataclass
class Findings:
    """Filled in as the search goes, so that an interruption loses nothing."""

    best: Candidate | None = None
    seeds: list[int] = field(default_factory=list)
    pairs: list[tuple[Run, Run | None]] = field(default_factory=list)
    """The given plan's and the best plan's run on each confirmation seed."""
    failure: str = ""
    """What SUMO said, if the best plan failed on one of those seeds."""
    interrupted: bool = False
    out_of_time: bool = False


def verdict(
    given: Scenario, findings: Findings, parameters: SearchParameters, *, min_band: bool, given_fits: bool
) -> tuple[str, str]:
    """The acceptance rule: the status of the search's winner, and why.

    Unless the scenario as given fits the user's limits, a winner needs no gain, only no clear loss.
    """
    nothing = "The plan changes nothing."
    if findings.interrupted and findings.best:
        return (
            "unconfirmed",
            "Interrupted. This is the best plan so far; it is unconfirmed. Check it with `compare()`.",
        )
    if findings.interrupted:
        return (
            "unchanged",
            f"Interrupted before any plan did better than the given one; nothing is confirmed. {nothing}",
        )
    if findings.out_of_time:
        return (
            "unchanged",
            f"The time limit passed before any plan could be confirmed. {nothing} Raise `time_limit`.",
        )
    if findings.best is None:
        wanted = " that has the required band" if min_band else ""
        return "unchanged", f"No gain: the search found no other plan{wanted} to try. {nothing}"
    if findings.failure:
        return "unchanged", f"{WINNER} failed on a confirmation seed. {nothing} {findings.failure}"
    afters = [after for _, after in findings.pairs if after]
    _, (outcome,) = outcomes(given, None, [before for before, _ in findings.pairs], [(WINNER, afters)])
    result = f"{outcome.summary[:-1]}, on {len(findings.seeds)} seeds that the search did not see."
    pairs = [(parameters.cost(before), parameters.cost(after)) for before, after in findings.pairs if after]
    gains = shows_gain(*zip(*pairs, strict=True))
    if not gains and (given_fits or paired_change(*zip(*pairs, strict=True)).verdict() == "worse"):
        weighing = ", stops included" if parameters.stop_weight else ""
        rule = f"To rule out luck, the whole interval must show a gain of {MARGIN:.1%}{weighing}."
        return "unchanged", f"No gain was confirmed. {result} {rule} {nothing}"
    if objection := _objection(outcome):
        return "unchanged", f"{result} But {objection}, so it is not used. {nothing}"
    if not gains:
        reason = "It is used all the same, because the scenario as given does not keep your limits."
        return "unconfirmed", f"No gain was confirmed. {result} {reason}"
    weighed = (
        f" With each stop worth {parameters.stop_weight:g} s, it is a gain." if parameters.stop_weight else ""
    )
    return "confirmed", f"Confirmed. {result}{weighed}"


def _objection(outcome: Outcome) -> str:
    everyone = outcome.groups["all"]
    teleports = everyone.changes["teleports"]
    if everyone.rests_on_teleports or teleports.verdict() == "worse" or teleports.mean >= CHANCE_TELEPORTS:
        return f"it has {teleports.mean:.2g} more teleports per run"
    if outcome.lost and outcome.verdict != "better":
        return f"SUMO discards or removes {outcome.lost:.2g} more vehicles per run"
    return ""


def shows_gain(given: Sequence[float], winner: Sequence[float]) -> bool:
    """Whether costs on the same seeds fall by the margin, even at the interval's worse end."""
    least = paired_change(given, winner).high
    return least is not None and least < -MARGIN * fmean(given)


def usual_seeds(runs: int) -> int:
    """For a search of this many runs in all, before anything is known of the gain."""
    # Student's t is so wide below eight seeds that a small budget must give them a larger share.
    return min(USUAL_MOST, max(FEWEST, runs // 10, min(8, runs // 6)))


def seeds_to_confirm(given: Sequence[float], recent: Sequence[float], runs: int) -> int:
    """From the costs of the given plan's runs and of the latest candidates'."""
    typical, usual = median(recent), usual_seeds(runs)
    # A few gridlocked candidates say nothing of the winner's noise.
    noise = DEVIATIONS_PER_MEDIAN * median(abs(cost - typical) for cost in recent)
    if min(given) - typical > max(LARGE_GAIN * min(given), 2 * noise):
        return min(usual, 8 if runs >= 120 else 6)
    if noise > SETTLED * min(given) or typical > max(given) + noise:
        return usual  # The search has not settled, and needs the runs more.
    # Two runs may have been unlucky for the given plan, so the gain is taken a standard error lower.
    gain = fmean(given) - typical - noise / math.sqrt(len(given))
    needed = math.ceil(LEHR * (noise / gain) ** 2) if gain > 0 else MOST
    return max(usual, min(needed, MOST, int(LARGEST_SHARE * runs / 2)))
