"""MAXBAND: the widest bands when link speeds, and perhaps the cycle, are free too."""

import math
import time
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from sumo_bandsync.bandwidth.exact import Problem, solve_exact
from sumo_bandsync.bandwidth.formulation import Formulation
from sumo_bandsync.bandwidth.goal import Goal, Way
from sumo_bandsync.bandwidth.highs import scaled
from sumo_bandsync.bandwidth.street import Gate, Offsets, SpeedRange, Street, Traffic, Wave
from sumo_bandsync.bandwidth.tents import Ray
from sumo_bandsync.errors import require_range

TIME_LIMIT = 30.0


def solve_maxband(
    street: Street,
    traffic: Traffic | None = None,
    *,
    speeds: SpeedRange | None = None,
    cycles: tuple[float, float] | None = None,
    step: float | None = None,
    favour: Way | None = None,
    band: float | None = None,
    fixed: Offsets | None = None,
    alternatives: Sequence[Street] = (),
    time_limit: float = TIME_LIMIT,
) -> Wave:
    """Like `solve_exact`, but each link's speed may lie anywhere in `speeds`, and the cycle in `cycles`.

    As the cycle changes, every green keeps its share of it. `Wave.street` holds what was chosen.
    """
    require_range("The time limit", time_limit, 0, unit="s")
    if cycles:
        require_range("The shortest cycle", cycles[0], 1, unit="s")
        require_range("The longest cycle", cycles[1], cycles[0], unit="s")
    goal, deadline = Goal(traffic or Traffic(), favour, band), time.monotonic() + time_limit
    given = [street, *alternatives]
    found: dict[Ray, list[Street]] = {}
    gaps: list[float] = []

    def reach(ray: Ray) -> float:
        """In seconds of the given cycle."""
        model = Formulation([given], optional=False, speeds=speeds, cycles=cycles)
        model.hold(fixed or {})
        t = model.program.variable(-math.inf, math.inf)
        for line, base, rate in zip(model.lines[0], ray[:2], ray[2:], strict=True):
            width = model.band(line, range(len(line.gates)))
            # A band that the user gave is in seconds, whatever the cycle.
            unit = model.frequency if band is not None else model.one
            model.program.require([*width, (t, -rate), (unit, -base / street.cycle)], low=0)
        outcome = model.program.maximise([(t, 1.0)], deadline - time.monotonic())
        if outcome.timed_out:
            reached, bound = (
                max(0.0, sum(ray.at(each * street.cycle))) for each in (outcome.objective, outcome.bound)
            )
            gaps.append(1 - reached / bound if 0 < bound < math.inf else 1.0)
        if outcome.values is None:
            return -math.inf
        # Among equally wide bands, advise the quickest journey.
        model.program.freeze_integers(outcome.values)
        model.program.require([(t, 1.0)], low=outcome.objective - 1e-9)
        journeys = [term for line in model.lines[0] for term in scaled(line.times[-1], -1)]
        (chosen,), _, _ = model.read(model.program.maximise(journeys, 5.0).values or outcome.values)
        found[ray] = [_timed_like(each, chosen) for each in given]
        return outcome.objective * street.cycle

    ray = goal.share(reach, Problem(given, None).greens, street.cycle).ray
    # Rounding to the step, or the time limit, can leave the free solution behind a plain one.
    options = [found.get(ray), [within(each, speeds) for each in given]]
    waves = [
        solve_exact(own[0], traffic, step=step, favour=favour, band=band, fixed=fixed, alternatives=own[1:])
        for own in options
        if own
        and (own is options[0] or not options[0] or not cycles or cycles[0] <= street.cycle <= cycles[1])
    ]
    best = max(waves, key=lambda wave: goal.merit(wave.bands.widths, wave.street.cycle))
    return replace(best, gap=max(gaps, default=None))


def _timed_like(street: Street, model: Street) -> Street:
    """The street with the other's cycle and travel times."""
    outbound, inbound = (
        tuple(
            replace(gate, time=other.time, green=gate.green.stretched(model.cycle))
            for gate, other in zip(*pair, strict=True)
        )
        for pair in zip(street.directions, model.directions, strict=True)
    )
    return Street(model.cycle, outbound, inbound)


def within(street: Street, speeds: SpeedRange | None) -> Street:
    """The street at the speeds nearest its own that the range, the limits and the bound on changes allow."""
    if speeds is None:
        return street

    def timed(gates: tuple[Gate, ...]) -> tuple[Gate, ...]:
        links = [
            (max(gate.position - before.position, 0.01), gate.time - before.time, gate.limit)
            for before, gate in pairwise(gates)
        ]
        slowest = [1 / min(speeds.low, limit) for _, _, limit in links]
        paces = [
            min(slow, max(seconds / length, 1 / min(speeds.high, limit)))
            for (length, seconds, limit), slow in zip(links, slowest, strict=True)
        ]
        eased = [
            min(
                slow,
                max(
                    pace - (speeds.pace_change * abs(place - other) if other != place else 0)
                    for other, pace in enumerate(paces)
                ),
            )
            for place, slow in enumerate(slowest)
        ]
        result = list(gates[:1])
        for gate, (length, _, _), pace in zip(gates[1:], links, eased, strict=True):
            result.append(replace(gate, time=result[-1].time + length * pace))
        return tuple(result)

    return Street(street.cycle, timed(street.outbound), timed(street.inbound))
