"""The acceptance rule for the search's winner, and how many seeds it needs. Each costs two trials."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean, median, pstdev, stdev

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.evaluation.measures import TELEPORTED_SHARE, Outcome, outcomes
from sumo_bandsync.evaluation.statistics import paired_change
from sumo_bandsync.optimization.search.parameters import SearchParameters, Trial
from sumo_bandsync.sumo.scenario import Scenario

FEWEST, USUAL_MOST, MOST = 3, 20, 30
LARGEST_SHARE = 0.7
# A gain of this share of the given cost is safe from the luck of the two runs that measured it.
LARGE_GAIN = 0.08
# Fewer runs than this leave the candidates far apart, and their spread overstates the noise. The gain of the
# best few is then the guide, if it is at least this share.
FEW_RUNS, CLEAR_LEAD = 80, 0.12
# One chance jam among eight seeds hides any gain below this share. A search of many runs can spare the seeds
# that outweigh it, and the confirmation takes them only if it needs them.
MANY_RUNS, JAM_PROOF_GAIN = 120, 0.3
# Candidates that differ by less than this share of the given cost differ mostly by luck.
SETTLED = 0.05
# Lehr's rule: 16 (noise / gain)² pairs show a gain at the 5% level four times in five.
LEHR = 16.0
DEVIATIONS_PER_MEDIAN = 1.483
# A plan with no gain gets its 95% interval past 0 once in 40 tries, and more often if it jams now and
# then. A margin stops most such flukes. Unlike a wider interval, it spares large gains on few seeds.
MARGIN = 0.005
# The confirmation looks at its result after this many seeds, and again each time there are half as many more.
FIRST_LOOK = 4
# It ends early only on far stronger evidence than it asks for at the end (Haybittle 1971): a gain of this
# share, at this one-sided confidence. So the early looks add next to nothing to the chance of a fluke.
EARLY_GAIN, EARLY_CONFIDENCE = 0.04, 0.999
# Rare collisions teleport a vehicle under any plan. A rise may be chance if it is within this many per run,
# this share of the vehicles, or this many standard deviations of the scenario's own teleports.
CHANCE_TELEPORTS, CHANCE_SHARE, CHANCE_DEVIATIONS = 1.0, 0.0025, 2.0
WINNER = "The best plan found"


@dataclass
class Findings:
    """Filled in as the search goes, so that an interruption loses nothing."""

    best: Candidate | None = None
    given: list[Trial] = field(default_factory=list)
    planned: list[Trial] = field(default_factory=list)
    """The trials of the given plan and of the best one, on each confirmation seed."""
    failure: str = ""
    """What SUMO said, if the best plan failed on one of those seeds."""
    refused: int = 0
    """The plans that were tested before it, and crashed or teleported."""
    interrupted: bool = False
    out_of_time: bool = False

    @property
    def is_tested(self) -> bool:
        """Whether the confirmation ran to its end."""
        return bool(self.planned) and not (self.failure or self.interrupted or self.out_of_time)


def verdict(
    given: Scenario, findings: Findings, parameters: SearchParameters, *, min_band: bool, given_fits: bool
) -> tuple[str, str]:
    """The acceptance rule: the status of the search's winner, and why.

    Unless the scenario as given fits the user's limits, a winner needs no gain, only no clear loss.
    """
    nothing = "The plan changes nothing."

    def refused(reason: str) -> tuple[str, str]:
        if findings.best and parameters.keep_unconfirmed:
            return "unconfirmed", f"{reason} As you asked, this is that plan all the same; it is unconfirmed."
        return "unchanged", f"{reason} {nothing}" + " `keep_unconfirmed` writes it anyway." * bool(
            findings.best
        )

    if findings.interrupted and findings.best:
        return (
            "unconfirmed",
            "Interrupted. This is the best plan so far; it is unconfirmed. Check it with `compare()`.",
        )
    if findings.interrupted:
        return refused("Interrupted before any plan did better than the given one; nothing is confirmed.")
    if findings.out_of_time:
        return refused("The time limit passed before the best plan could be confirmed. Raise `time_limit`.")
    if findings.best is None:
        return refused(
            f"No gain: the search found no other plan{' that has the required band' * min_band} to try."
        )
    if findings.failure:
        return refused(f"{WINNER} failed on a confirmation seed: {findings.failure.rstrip('.')}.")
    before, after = ([run for trial in own for run in trial] for own in (findings.given, findings.planned))
    _, (outcome,) = outcomes(given, None, before, [(WINNER, after)])
    result = f"{outcome.summary[:-1]}, on {len(findings.given)} seeds that the search did not see."
    result += f" Before it, {findings.refused} plan(s) crashed or teleported there." * bool(findings.refused)
    if objection := _objection(findings, outcome):
        return refused(f"{result} But {objection}, so it is refused.")
    old, new = costs(findings, parameters)
    counted = [f"each stop worth {parameters.stop_weight:g} s"] * bool(parameters.stop_weight)
    counted += [f"a {mode} weighing {weight:g}" for mode, weight in parameters.weights.items()]
    if outcome.groups["all"].changes["teleports"].mean > 0:
        counted.append(f"each extra teleport worth {parameters.teleport_cost:g} s")
    weighing = f" with {' and '.join(counted)}" * bool(counted)
    if shows_gain(old, new):
        return "confirmed", f"Confirmed. {result}" + f" It is a gain{weighing}." * bool(counted)
    if not given_fits and paired_change(old, new).verdict() != "worse":
        reason = "It is used all the same, because the scenario as given does not keep your limits."
        return "unconfirmed", f"No gain was confirmed. {result} {reason}"
    rule = f"To rule out luck, the whole interval must show a gain of {MARGIN:.1%}{weighing}."
    return refused(f"No gain was confirmed. {result} {rule}")


def _objection(findings: Findings, outcome: Outcome) -> str:
    everyone = outcome.groups["all"]
    if everyone.rests_on_teleports or teleport_objection(findings.given, findings.planned):
        return f"it has {everyone.changes['teleports'].mean:.1f} more teleports per run"
    if outcome.lost and outcome.verdict != "better":
        return f"SUMO discards or removes {outcome.lost:.1f} more vehicles per run"
    return ""


def costs(findings: Findings, parameters: SearchParameters) -> tuple[list[float], list[float]]:
    """Of the given plan and of the winner on each seed. The winner pays for its mean extra teleports."""
    extra = max(0.0, fmean(_teleports(findings.planned)) - fmean(_teleports(findings.given)))
    charge = parameters.teleport_cost * extra / _vehicles(findings.given)
    return list(map(parameters.cost, findings.given)), [parameters.cost(t) + charge for t in findings.planned]


def teleport_objection(given: Sequence[Trial], planned: Sequence[Trial], *, if_clear: bool = False) -> bool:
    """Whether teleports rise by more than the scenario's size and its own noise excuse."""
    rise = paired_change(_teleports(given), _teleports(planned))
    return rise.mean > excused_teleports(given) and (not if_clear or rise.verdict() == "worse")


def excused_teleports(given: Sequence[Trial]) -> float:
    """The largest rise per run that may be chance."""
    vehicles, noise = _vehicles(given), CHANCE_DEVIATIONS * pstdev(_teleports(given))
    return max(CHANCE_TELEPORTS, min(max(CHANCE_SHARE * vehicles, noise), TELEPORTED_SHARE * vehicles))


def _teleports(trials: Sequence[Trial]) -> list[float]:
    return [fmean(run.teleports for run in trial) for trial in trials]


def _vehicles(trials: Sequence[Trial]) -> float:
    return fmean(len(run.trips) for trial in trials for run in trial)


def looks(most: int, at_once: int = 0) -> list[int]:
    """The numbers of seeds after which the confirmation may end. It runs at least `at_once` at a time."""
    found = [max(FIRST_LOOK, at_once)]
    while found[-1] < most:
        found.append(found[-1] + max(found[-1] // 2, at_once))
    return [*found[:-1], most]


def is_settled(given: Sequence[float], winner: Sequence[float]) -> bool:
    """Whether more seeds are pointless: the gain is beyond doubt, or the interval rules out the margin."""
    from scipy.special import stdtrit

    gains, level = [old - new for old, new in zip(given, winner, strict=True)], fmean(given)
    doubt = float(stdtrit(len(gains) - 1, EARLY_CONFIDENCE)) * stdev(gains) / math.sqrt(len(gains))
    most = paired_change(winner, given).high
    return fmean(gains) - doubt > EARLY_GAIN * level or (most is not None and most <= MARGIN * level)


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
    if runs < FEW_RUNS and (leading := fmean(sorted(recent)[:FEWEST])) < (1 - CLEAR_LEAD) * min(given):
        return min(usual, FIRST_LOOK if leading < (1 - 2 * CLEAR_LEAD) * min(given) else 6)
    if min(given) - typical > max(LARGE_GAIN * min(given), 2 * noise):
        if runs < MANY_RUNS:
            return min(usual, 6)
        return min(usual, 8) if typical < (1 - JAM_PROOF_GAIN) * min(given) else usual
    if noise > SETTLED * min(given) or typical > max(given) + noise:
        return usual  # The search has not settled, and needs the runs more.
    # Two runs may have been unlucky for the given plan, so the gain is taken a standard error lower.
    gain = fmean(given) - typical - noise / math.sqrt(len(given))
    needed = math.ceil(LEHR * (noise / gain) ** 2) if gain > 0 else MOST
    return max(usual, min(needed, MOST, int(LARGEST_SHARE * runs / 2)))
