"""The plans that a design sets out from."""

import logging
from itertools import pairwise

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.deadline import Deadline
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.optimization.design.groups import grouped
from sumo_bandsync.optimization.design.offsets import coordinated
from sumo_bandsync.optimization.design.splits import FlowTimings
from sumo_bandsync.optimization.design.waves import with_waves

log = logging.getLogger(__name__)

# On more signals than this, one corridor's band decides little, and fewer first plans are made.
LARGE_NETWORK = 100
COMMON_CYCLES = 3


def first_plans(evaluator: Evaluator, timings: FlowTimings, deadline: Deadline) -> list[Candidate]:
    """The best common cycles, groups on their own cycles, and green waves on the main corridors."""
    decisions = evaluator.decisions
    is_large = len(decisions.movable) > LARGE_NETWORK
    samples = evaluator.short_samples[:1]
    given = decisions.within_limits(decisions.given)
    by_flow = [timings.best(cycle) for cycle in deadline.in_time(timings.cycles)]
    common, in_groups = grouped(timings, [given, *by_flow])
    if decisions.may_run_free and by_flow:
        # Running free is a poor start: a signal gains from a cycle only once its neighbours have one.
        common = common[1:]
    starts = [*evaluator.ranked(common, samples)[: 1 if is_large else COMMON_CYCLES], in_groups]
    plans = [coordinated(timings, plan) for plan in deadline.in_time(starts)] or starts

    best = evaluator.ranked(plans, samples)[0]
    for favour in deadline.in_time([None] if is_large else [None, *WAYS]):
        waved, settled = with_waves(decisions, best, decisions.corridors[:2], favour)
        plans.append(coordinated(timings, waved, settled))
    if evaluator.min_band:
        for timing in deadline.in_time(common):
            waved, settled = with_waves(decisions, timing, [evaluator.min_band.corridor])
            plans.append(coordinated(timings, waved, settled))
    log.info("First plans: %d, from %d cycle(s).", len(plans), len(by_flow) or 1)
    return list({plan.key: plan for plan in [*plans, given]}.values())


def coordinated_pairs(decisions: Decisions) -> list[tuple[int, int]]:
    """The neighbours on a corridor that are given one cycle and different offsets.

    An imported network has one cycle too, but every offset at 0, and nobody has coordinated it.
    """
    given = decisions.given
    pairs = []
    for corridor in decisions.corridors:
        signals = [decisions.indices[name] for name in corridor.signals if name in decisions.indices]
        offsets = {decisions.phasings[signal].given.program.offset for signal in signals}
        for one, other in pairwise(signals if len(offsets) > 1 else ()):
            if not given.is_free[[one, other]].any() and given.cycles[one] == given.cycles[other]:
                pairs.append((one, other))
    return pairs
