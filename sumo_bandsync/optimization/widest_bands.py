"""Call the band solver that a request asks for, on each cycle alternative."""

import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.bandwidth.corridors import traffic_of
from sumo_bandsync.bandwidth.exact import Problem, equal_band, solve_exact, welded
from sumo_bandsync.bandwidth.goal import Goal
from sumo_bandsync.bandwidth.maxband import solve_maxband, within
from sumo_bandsync.bandwidth.morgan_little import solve_morgan_little
from sumo_bandsync.bandwidth.street import Offsets, Street, Wave
from sumo_bandsync.bandwidth.weighted import (
    Arterial,
    Shape,
    most_possible,
    one_by_one,
    solve_weighted,
    total_value,
)
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.corridor import Direction
from sumo_bandsync.optimization.alternatives import Alternative, Alternatives

# A street without counted traffic is still worth coordinating, a little.
LEAST_FLOW = 1.0


@dataclass(frozen=True)
class Answer:
    """The alternative with the widest bands, and its offsets."""

    alternative: Alternative
    streets: Sequence[Street]
    offsets: Offsets
    orders: Mapping[str, int]
    notes: tuple[str, ...] = ()
    gap: float | None = None


def widest_bands(alternatives: Alternatives, locked: Offsets) -> Answer:
    """By the request's method, over the cycles that it allows."""
    solver = _weighted if alternatives.request.is_weighted else _single
    return solver(alternatives, alternatives.allowed(), locked)


def goal_of(alternatives: Alternatives) -> Goal:
    request = alternatives.request
    return Goal(
        traffic_of(alternatives.corridors[0], request.flows, request.headway), request.favour, request.band
    )


def widths_of(alternatives: Alternatives, option: Alternative, locked: Offsets) -> tuple[float, float]:
    """The bands that one corridor gets at its design speeds, without working out every offset."""
    goal, streets, step = goal_of(alternatives), option.streets[0], alternatives.step
    if alternatives.request.method == "morgan-little":
        return solve_morgan_little(streets[0], goal.traffic, step=step).bands.widths
    problem = Problem(
        [welded(within(street, alternatives.request.speeds), locked) for street in streets], step
    )
    return problem.filled(problem.share(goal))[0]


def _single(alternatives: Alternatives, options: list[Alternative], locked: Offsets) -> Answer:
    request, goal, step = alternatives.request, goal_of(alternatives), alternatives.step
    if request.method == "morgan-little" and locked:
        raise InputError(
            "`method='morgan-little'` cannot hold a program that several periods share. Use `method='exact'`."
        )
    if len(options) > 1:
        wide = [each for each in options if (goal.band or 0) <= _room(each, goal, step)] or options[-1:]
        merits = {each.cycle: goal.merit(widths_of(alternatives, each, locked), each.cycle) for each in wide}
        options = sorted(wide, key=lambda each: merits[each.cycle], reverse=True)
    deadline = time.monotonic() + request.time_limit

    def solved(option: Alternative) -> Wave:
        street, *orders = option.streets[0]
        if request.method == "morgan-little":
            return solve_morgan_little(street, goal.traffic, step=step)
        if request.speeds is None:
            return solve_exact(
                street,
                goal.traffic,
                step=step,
                favour=goal.favour,
                band=goal.band,
                fixed=locked,
                alternatives=orders,
            )
        return solve_maxband(
            street,
            goal.traffic,
            speeds=request.speeds,
            step=step,
            favour=goal.favour,
            band=goal.band,
            fixed=locked,
            alternatives=orders,
            time_limit=max(0.0, deadline - time.monotonic()),
        )

    waves = [(options[0], solved(options[0]))]
    ceilings = []
    for option in options[1:] if request.speeds else ():
        if time.monotonic() < deadline:
            waves.append((option, solved(option)))
        else:
            ceilings.append(sum(Problem(option.streets[0], None).greens) / option.cycle)
    option, wave = max(waves, key=lambda pair: goal.merit(pair[1].bands.widths, pair[0].cycle))
    gaps = [each.gap for _, each in waves if each.gap is not None]
    gaps += [max(0.0, 1 - sum(wave.bands.widths) / option.cycle / ceiling) for ceiling in ceilings if ceiling]
    return Answer(option, [wave.street], wave.offsets, wave.orders, wave.notes, max(gaps, default=None))


def _room(option: Alternative, goal: Goal, step: float) -> float:
    return Problem(option.streets[0], step).greens[goal.favour == "inbound"] if goal.band else 0.0


def _weighted(alternatives: Alternatives, options: list[Alternative], locked: Offsets) -> Answer:
    request, step = alternatives.request, alternatives.step
    deadline = time.monotonic() + request.time_limit
    problems = [(option, _arterials(alternatives, option, locked)) for option in options]
    if len(problems) > 1:
        problems.sort(
            key=lambda pair: -total_value(pair[1], one_by_one(pair[1], fixed=locked)) / pair[0].cycle
        )
    best, best_share, open_bound = None, -1.0, 0.0
    for place, (option, arterials) in enumerate(problems):
        ceiling, left = most_possible(arterials) / option.cycle, deadline - time.monotonic()
        if best and (ceiling <= best_share or left <= 0):
            open_bound = max(open_bound, ceiling if ceiling > best_share else 0.0)
            continue
        limit = max(0.0, left if place == len(problems) - 1 else left / 2)
        waves = solve_weighted(arterials, step=step, speeds=request.speeds, fixed=locked, time_limit=limit)
        open_bound = max(open_bound, waves.bound / option.cycle if waves.timed_out else 0.0)
        if waves.value / option.cycle > best_share + 1e-9:
            best, best_share = (
                Answer(option, waves.streets, waves.offsets, waves.orders),
                waves.value / option.cycle,
            )
    assert best is not None
    return replace(best, gap=max(0.0, 1 - best_share / open_bound)) if open_bound else best


def _arterials(alternatives: Alternatives, option: Alternative, locked: Offsets) -> list[Arterial]:
    request = alternatives.request
    power = 1.0 if request.power is None else request.power
    found = []
    for corridor, (street, *orders) in zip(alternatives.corridors, option.streets, strict=True):
        ways: Sequence[Direction] = corridor.directions
        if request.flows and corridor.kind == "corridor":
            ways = [way.carrying(flow) for way, flow in zip(ways, request.flows, strict=True)]
        if request.method != "multiband":
            # A second of band is worth the vehicles that use it, on every link that it spans.
            outbound, inbound = ([max(way.flow, LEAST_FLOW) * max(0, len(way.signals) - 1)] for way in ways)
            found.append(Arterial(street, outbound, inbound, alternatives=orders))
            continue
        # MULTIBAND weighs a link by (volume / saturation flow) to a power.
        outbound, inbound = (
            [
                (max(line.flow, LEAST_FLOW) * request.headway / 3600 / line.lanes) ** power
                for line in way.stop_lines[1:]
            ]
            for way in ways
        )
        shape: Shape = "asymmetric" if request.asymmetric else "symmetric"
        if corridor.kind == "corridor":
            # As in the literature, a street on its own keeps a line each way if it can have one.
            two_way = (
                len(alternatives.corridors) == 1
                and equal_band(*(welded(each, locked) for each in option.streets[0])) > 2 * alternatives.step
            )
            found.append(Arterial(street, outbound, inbound, shape, orders, two_way))
        else:
            found.append(Arterial(street, [sum(outbound)], [0.0], alternatives=orders))
    return found
