"""The user's limits: refusing impossible ones, checking a plan, and naming the signals left out."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from statistics import mode

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.network.close_signals import tie_notes
from sumo_bandsync.network.names import MOST_NAMED
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.programs import controller
from sumo_bandsync.signals.phase_design import why_no_designs
from sumo_bandsync.signals.windows import ceil_to


def require_whole_steps(decisions: Decisions) -> None:
    """Refuse a range of cycles that SUMO cannot run."""
    step = decisions.scenario.clock.step
    low, high = decisions.cycles
    if ceil_to(low, step) > high + 1e-6:
        raise InputError(
            f"`cycle` holds no whole number of {step:g} s steps. Use `cycle={ceil_to(low, step):g}`."
        )


def require_feasible(decisions: Decisions) -> None:
    """Refuse limits on cycles and greens that one of the signals cannot keep."""
    require_whole_steps(decisions)
    constraints = decisions.constraints
    high = decisions.cycles[1]
    if not constraints.binds_given_timing:
        return
    for signal in map(decisions.indices.get, sorted(set(constraints.signals) - set(constraints.hold))):
        if signal is None or decisions.is_held(decisions.phasings[signal].given):
            continue
        if _needs_longer_cycle(decisions, signal):
            stages = decisions.phasings[signal].stages
            lower = "lower `min_green`, " if constraints.min_green else ""
            raise InputError(
                f"Signal {decisions.names[signal]!r} needs a cycle of {stages.shortest_cycle:g} s for its "
                f"minimum greens and clearances, and `cycle` ends at {high:g} s. Raise that, {lower}or leave "
                "the signal out with `signals`."
            )


def limit_checks(decisions: Decisions, plan: Candidate) -> Iterator[Check]:
    """Each limit on cycles and greens that the user set, at the signals that may be retimed."""
    constraints = decisions.constraints
    signals = decisions.with_followers(decisions.retimable)
    cycles = {signal: plan.cycles[signal] for signal in signals if controller(decisions, plan, signal).cycle}

    def check(name: str, breaking: Sequence[int], kept: str, broken: str) -> Check:
        listed = decisions.scenario.names.listed([decisions.names[signal] for signal in breaking], MOST_NAMED)
        return Check(name, "the plan", not breaking, f"{broken} at {listed}." if breaking else f"{kept}.")

    if constraints.cycle and cycles:
        low, high = constraints.cycle
        span = f"{low:g} s" if low == high else f"{low:g} to {high:g} s"
        outside = [signal for signal, cycle in cycles.items() if not low <= cycle <= high]
        yield check("cycle", outside, f"Every cycle is {span}", f"The cycle is not {span}")
    if constraints.common_cycle and cycles:
        common = mode(cycles.values())
        others = [signal for signal, cycle in cycles.items() if cycle != common]
        yield check("common-cycle", others, f"The cycle is {common:g} s", f"The cycle is not {common:g} s")
    if constraints.min_green:
        short = {signal for signal in cycles if not decisions.has_minimums(plan, signal)}
        if plan is decisions.given:
            short |= {signal for signal in signals if not decisions.phasings[signal].meets_minimums}
        least = f"under {constraints.min_green:g} s"
        yield check("min-green", sorted(short), f"No green is {least}", f"A green is {least}")


def decision_notes(decisions: Decisions) -> list[str]:
    """Which signals move together, and why others that the user left open are not changed, or not retimed."""
    names = decisions.scenario.names
    moving = {decisions.names[signal] for signal in decisions.with_followers(decisions.movable)}
    ties = {name: tie for name, tie in decisions.ties.by_name.items() if name in moving}
    by_reason: dict[str, list[str]] = defaultdict(list)
    for name in sorted(set(decisions.constraints.signals) - set(decisions.constraints.hold)):
        signal = decisions.indices.get(name)
        if decisions.constraints.retimes and signal is not None and not decisions.sees_all_traffic(signal):
            by_reason["get traffic that is not in the route files, and keep their greens: {}."].append(name)
        elif signal is not None and decisions.constraints.retimes and _needs_longer_cycle(decisions, signal):
            by_reason[f"need a cycle over {decisions.cycles[1]:g} s, and keep their greens: {{}}."].append(
                name
            )
        elif name not in moving:
            by_reason[_why_unchanged(decisions, name)].append(name)
        elif decisions.constraints.phases and signal is not None:
            why = why_no_designs(decisions.phasings[signal], decisions.scenario.network)
            if why:
                by_reason[f"keep their phases, since each {why}: {{}}."].append(name)
    notes = tie_notes(names, ties)
    for reason, signals in by_reason.items():
        notes.append(f"{len(signals)} signal(s) {reason.format(names.listed(signals, MOST_NAMED))}")
    return notes


def _needs_longer_cycle(decisions: Decisions, signal: int) -> bool:
    stages = decisions.phasings[signal].stages
    return bool(stages.greens) and stages.shortest_cycle > decisions.cycles[1]


def _why_unchanged(decisions: Decisions, name: str) -> str:
    given = decisions.scenario.controller(name)
    signal = decisions.indices.get(name)
    retimes = decisions.constraints.retimes
    if given.is_locked:
        return "are locked, and stay as they are: {}."
    if retimes and given.lost_by_retiming:
        return f"stay as they are, since each {given.lost_by_retiming}, which retiming would undo: {{}}."
    if signal is not None and len(decisions.ties.group(decisions.ties.leader_of(signal))) > 1:
        return "are a few car lengths from one that is held, and stay as they are: {}."
    if retimes:
        return "have no green that can be retimed, and stay as they are: {}."
    return "run free, so an offset means nothing to them: {}. `retime` can coordinate them."
