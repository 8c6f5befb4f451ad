"""MAXBAND: the widest bands when link speeds, and perhaps the cycle, are free too."""

import math
import time
from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.bandwidth.exact import Problem, solve_exact
from sumo_bandsync.bandwidth.formulation import Maxband
from sumo_bandsync.bandwidth.goal import BandRatio, Goal, Way
from sumo_bandsync.bandwidth.measure import checked_step
from sumo_bandsync.bandwidth.street import (
    Offsets,
    SpeedRange,
    Street,
    Traffic,
    Wave,
    at_speeds,
    on_cycle,
    retimed,
)
from sumo_bandsync.defaults import TIME_LIMIT
from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.signals.windows import ceil_to, divides, floor_to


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
    """Choose the link speeds and cycle of a `street` too, by MAXBAND.

    The model is that of Little, Kelson and Gartner (1981). `Wave.street` holds what was chosen. The cycle is
    a multiple of `step` if `cycles` holds one. When the time runs out, the best plan so far is returned with
    its `gap`. The plan at the street's own speeds is always worked out.

    Args:
        traffic: The flows. Without them, the bands are equal.
        speeds: The `SpeedRange` of each link. None keeps the travel times.
        cycles: The (shortest, longest) cycle. Greens keep their shares.
        step: Offsets are multiples of this many seconds.
        favour, band: "outbound" or "inbound" gets a one-way wave, or `band` seconds. The other gets what
            remains.
        fixed: The offsets of locked signals.
        alternatives: The same street with other orders of phases.
        time_limit: The seconds allowed.
    """
    require_range("The time limit", time_limit, 0, unit="s")
    if cycles is not None:
        cycles = float(cycles[0]), float(cycles[1])
        require_range("The shortest cycle", cycles[0], 1, unit="s")
        require_range("The longest cycle", cycles[1], cycles[0], unit="s")
    started, step = time.monotonic(), checked_step(step)
    goal, given = Goal(traffic or Traffic(), favour, band), [street, *alternatives]
    waves: list[Wave] = []
    refusals: list[InputError] = []
    gaps: list[float] = []

    def runnable(cycle: float) -> list[float]:
        """The nearest cycles that are allowed."""
        low, high = cycles or (cycle, cycle)
        cycle = min(max(cycle, low), high)
        near = {floor_to(cycle, step), ceil_to(cycle, step)} if step else set()
        return sorted(each for each in near if low <= each <= high) or [cycle]

    def add_wave(own: Sequence[Street], cycle: float) -> None:
        first, *others = (on_cycle(each, cycle) for each in own)
        try:
            waves.append(
                solve_exact(
                    first, traffic, step=step, favour=favour, band=band, fixed=fixed, alternatives=others
                )
            )
        except InputError as refusal:  # The greens of another cycle may still hold `band`.
            refusals.append(refusal)

    # Rounding to the step, or the time limit, can leave the free solution behind this plain one.
    add_wave([at_speeds(each, speeds) for each in given], runnable(street.cycle)[-1])
    # Each solution of the integer program needs an exact solve too, so time is kept back for that.
    end = started + float(time_limit) - 2 * (time.monotonic() - started)
    first_end = (time.monotonic() + end) / 2 if cycles and step else end
    if free := _widest_streets(given, goal, fixed or {}, speeds, cycles, first_end, gaps):
        for cycle in runnable(free[0].cycle):
            again = None
            if speeds and not divides(cycle, free[0].cycle):
                again = _widest_streets(given, goal, fixed or {}, speeds, (cycle, cycle), end, gaps)
            add_wave(again or free, cycle)
    if not waves:
        raise refusals[-1]
    best = max(reversed(waves), key=lambda wave: goal.merit(wave.bands.widths, wave.street.cycle))
    return replace(best, gap=max(gaps, default=None))


def _widest_streets(
    given: Sequence[Street],
    goal: Goal,
    fixed: Offsets,
    speeds: SpeedRange | None,
    cycles: tuple[float, float] | None,
    deadline: float,
    gaps: list[float],
) -> list[Street] | None:
    """The street and its alternatives at the best speeds and cycle. A solve that is cut short adds a gap."""
    cycle, found = given[0].cycle, {}

    def widest(ratio: BandRatio) -> float:
        """In seconds of the given cycle."""
        if time.monotonic() >= deadline:
            gaps.append(1.0)
            return -math.inf
        model = Maxband([given], fixed, speeds, cycles)
        t, (lines,) = model.variable(-math.inf, math.inf), model.lines
        # A band that the user gave is in seconds, whatever the cycle.
        second = (1.0 if goal.band is None else model.z) * (1 / cycle)
        for line, base, rate in zip(lines, ratio[:2], ratio[2:], strict=True):
            model.require(model.band(line, range(len(line.gates))) >= base * second + rate * t)
        bound = model.maximise(t, deadline)
        best = model.value(t) if model.values else -math.inf
        if model.timed_out:
            reached, most = (max(0.0, sum(ratio.at(each * cycle))) for each in (best, bound))
            gaps.append(1 - reached / most if 0 < most < math.inf else 1.0)
        if model.values:
            # Among equally wide bands, advise the quickest journey.
            model.require(t >= best - 1e-9, *(m == round(model.value(m)) for m in model.integers))
            model.maximise(-model.highs.qsum(line.times[-1] for line in lines if line.times), deadline)
            (chosen,), _, _ = model.solution()
            times = [[gate.time for gate in gates] for gates in chosen.directions]
            found[ratio] = [retimed(on_cycle(each, chosen.cycle), times) for each in given]
        return best * cycle

    ratio = goal.targets(widest, Problem(given, None).greens, cycle).ratio
    # If time ran out on the last ratio, the speeds for an earlier one are still worth trying.
    return found.get(ratio) or next(reversed(found.values()), None)
