"""An engineer's limits: the space that they leave the search, and whether a plan keeps them."""

from collections.abc import Collection, Iterator, Sequence
from statistics import mode

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.optimization.cycles import USUAL_CYCLES
from sumo_bandsync.optimization.search.parameters import Limits
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.windows import ceil_to, floor_to
from sumo_bandsync.sumo.scenario import Scenario


def with_own_rules(scenario: Scenario, signals: Collection[str], limits: Limits) -> dict[str, list[str]]:
    """The signals that a retiming would rob of priority rules, push buttons or phase skipping, by reason."""
    found: dict[str, list[str]] = {}
    for signal in sorted(set(signals) - set(limits.hold)) if limits.retimes else ():
        if why := scenario.controller(signal).lost_by_retiming:
            found.setdefault(why, []).append(signal)
    return found


def space_of(
    scenario: Scenario, corridors: Sequence[Corridor], signals: Collection[str], limits: Limits
) -> Space:
    """What may change at these signals. Limits that one of them cannot keep are refused."""
    free, step = set(signals) - set(limits.hold), scenario.clock.step
    if not free:
        raise InputError("There is no signal to change: the network has none, or `hold` names them all.")
    low, high = limits.cycles or (0.0, USUAL_CYCLES[1])
    if ceil_to(low, step) > high + 1e-6:
        raise InputError(
            f"`cycle` holds no whole number of {step:g} s steps. Use `cycle={ceil_to(low, step):g}`."
        )
    freedom = Freedom(
        signals=free,
        held=[
            *limits.hold,
            *(each for own in with_own_rules(scenario, free, limits).values() for each in own),
        ],
        retime=limits.retimes,
        cycles=(low, round(floor_to(high, step), 3)),
        min_green=limits.min_green,
        turn_order=limits.turn_order,
        common_cycle=limits.common_cycle,
        actuated=limits.actuated,
    )
    space = Space(scenario, corridors, freedom)
    timed = [space.phasings[each] for row in space.movable for each in space.group(row)]
    for phasing in timed if limits.cycles or limits.min_green else ():
        if phasing.stages.greens and (needed := phasing.stages.shortest_cycle) > high:
            raise InputError(
                f"Signal {phasing.signal!r} needs a cycle of {needed:g} s for its minimum greens and "
                f"clearances, and `cycle` ends at {high:g} s. Raise that, "
                f"{'lower `min_green`, ' * bool(limits.min_green)}or name the signal in `hold`."
            )
    return space


def limit_checks(space: Space, plan: Candidate, limits: Limits) -> Iterator[Check]:
    """Each limit on cycles and greens that the user set, at the signals that may be retimed."""
    rows = [each for row in space.retimable for each in space.group(row)]
    cycles = {row: round(plan.cycles[row], 3) for row in rows if space.controller(plan, row).cycle}

    def check(name: str, breaking: Sequence[int], kept: str, broken: str) -> Check:
        listed = space.scenario.names.listed([space.signals[row] for row in breaking], 4)
        return Check(name, "the plan", not breaking, f"{broken} at {listed}." if breaking else f"{kept}.")

    if limits.cycles and cycles:
        low, high = limits.cycles
        span = f"{low:g} s" if low == high else f"{low:g} to {high:g} s"
        outside = [row for row, cycle in cycles.items() if not low <= cycle <= high]
        yield check("cycle", outside, f"Every cycle is {span}", f"The cycle is not {span}")
    if limits.common_cycle and cycles:
        common = mode(cycles.values())
        others = [row for row, cycle in cycles.items() if cycle != common]
        yield check("common-cycle", others, f"The cycle is {common:g} s", f"The cycle is not {common:g} s")
    if least := limits.min_green:
        short = [row for row in rows if plan is space.given and not space.phasings[row].meets_minimums]
        short += [row for row in cycles if row not in short and not space.has_minimums(plan, row)]
        yield check("min-green", short, f"No green is under {least:g} s", f"A green is under {least:g} s")


def short_cycle_notes(scenario: Scenario, plan: TimingPlan, limits: Limits) -> list[str]:
    """A note if the search, left to itself, chose cycles that few engineers would sign."""
    short = {
        each.program.signal: each.cycle
        for each in plan.controllers
        if each.cycle and USUAL_CYCLES[0] > each.cycle != scenario.controller(each.program.signal).cycle
    }
    if limits.cycles or not short:
        return []
    return [
        f"The cycle falls below {USUAL_CYCLES[0]:g} s at {scenario.names.listed(short, 4)}, down to "
        f"{min(short.values()):g} s. `cycle=(60, 120)` forbids that, and `common_cycle` gives all one cycle."
    ]
