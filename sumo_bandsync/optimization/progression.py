"""Solve one period: pick the best layout, and turn its offsets into programs."""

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
from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.optimization.cycles import Layout, Layouts
from sumo_bandsync.optimization.queue_clearance import Advances
from sumo_bandsync.signals.program import Program
from sumo_bandsync.signals.timing import with_offset

# A street without counted traffic is still worth coordinating, a little.
LEAST_FLOW = 1.0


@dataclass(frozen=True)
class Design:
    programs: Mapping[str, Program]
    changes: Mapping[str, tuple[str, ...]]
    corridors: tuple[Corridor, ...]
    """At the speeds that were chosen."""
    queues: Sequence[Advances]
    notes: tuple[str, ...]
    gap: float | None


@dataclass(frozen=True)
class _Answer:
    layout: Layout
    streets: Sequence[Street]
    offsets: Offsets
    orders: Mapping[str, int]
    notes: tuple[str, ...] = ()
    gap: float | None = None


def design(layouts: Layouts, held: Offsets) -> Design:
    request, clock = layouts.request, layouts.clock
    answer = (_weighted if request.is_weighted else _single)(layouts, layouts.allowed(), held)
    timings = {
        signal: own[answer.orders.get(signal, 0)]
        for signal, own in answer.layout.timings.items()
        if signal not in held
    }
    corridors = list(layouts.corridors)
    for index, street in enumerate(answer.streets if request.speed_range else ()):
        ways = zip(corridors[index].directions, street.directions, strict=True)
        outbound, inbound = (way.at_times([gate.time for gate in gates]) for way, gates in ways)
        corridors[index] = replace(corridors[index], outbound=outbound, inbound=inbound)
    return Design(
        {
            signal: with_offset(timing.program, answer.offsets.get(signal, 0.0), clock)
            for signal, timing in timings.items()
        },
        {signal: timing.changes for signal, timing in timings.items()},
        tuple(corridors),
        answer.layout.queues,
        (*layouts.notes, *answer.notes),
        answer.gap,
    )


def goal_of(layouts: Layouts) -> Goal:
    request = layouts.request
    return Goal(
        traffic_of(layouts.corridors[0], request.flows, request.headway), request.favour, request.band
    )


def widths_of(layouts: Layouts, layout: Layout, held: Offsets) -> tuple[float, float]:
    """The bands that one corridor gets at its design speeds, without working out every offset."""
    goal, streets, step = goal_of(layouts), layout.streets[0], layouts.clock.step
    if layouts.request.method == "morgan-little":
        return solve_morgan_little(streets[0], goal.traffic, step=step).bands.widths
    problem = Problem([welded(within(street, layouts.request.speeds), held) for street in streets], step)
    return problem.filled(problem.share(goal))[0]


def _single(layouts: Layouts, options: list[Layout], held: Offsets) -> _Answer:
    request, goal, step = layouts.request, goal_of(layouts), layouts.clock.step
    if request.method == "morgan-little" and held:
        raise InputError(
            "`method='morgan-little'` cannot hold a program that several periods share. Use `method='exact'`."
        )
    if len(options) > 1:
        wide = [each for each in options if (goal.band or 0) <= _room(each, goal, step)] or options[-1:]
        merits = {each.cycle: goal.merit(widths_of(layouts, each, held), each.cycle) for each in wide}
        options = sorted(wide, key=lambda each: merits[each.cycle], reverse=True)
    deadline = time.monotonic() + request.time_limit

    def solved(layout: Layout) -> Wave:
        street, *alternatives = layout.streets[0]
        if request.method == "morgan-little":
            return solve_morgan_little(street, goal.traffic, step=step)
        if request.speeds is None:
            return solve_exact(
                street,
                goal.traffic,
                step=step,
                favour=goal.favour,
                band=goal.band,
                fixed=held,
                alternatives=alternatives,
            )
        return solve_maxband(
            street,
            goal.traffic,
            speeds=request.speeds,
            step=step,
            favour=goal.favour,
            band=goal.band,
            fixed=held,
            alternatives=alternatives,
            time_limit=max(0.0, deadline - time.monotonic()),
        )

    waves = [(options[0], solved(options[0]))]
    ceilings = []
    for layout in options[1:] if request.speeds else ():
        if time.monotonic() < deadline:
            waves.append((layout, solved(layout)))
        else:
            ceilings.append(sum(Problem(layout.streets[0], None).greens) / layout.cycle)
    layout, wave = max(waves, key=lambda pair: goal.merit(pair[1].bands.widths, pair[0].cycle))
    gaps = [each.gap for _, each in waves if each.gap is not None]
    gaps += [max(0.0, 1 - sum(wave.bands.widths) / layout.cycle / ceiling) for ceiling in ceilings if ceiling]
    return _Answer(layout, [wave.street], wave.offsets, wave.orders, wave.notes, max(gaps, default=None))


def _room(layout: Layout, goal: Goal, step: float) -> float:
    return Problem(layout.streets[0], step).greens[goal.favour == "inbound"] if goal.band else 0.0


def _weighted(layouts: Layouts, options: list[Layout], held: Offsets) -> _Answer:
    request, step = layouts.request, layouts.clock.step
    deadline = time.monotonic() + request.time_limit
    problems = [(layout, _arterials(layouts, layout, held)) for layout in options]
    if len(problems) > 1:
        problems.sort(key=lambda pair: -total_value(pair[1], one_by_one(pair[1], fixed=held)) / pair[0].cycle)
    best, best_share, open_bound = None, -1.0, 0.0
    for place, (layout, arterials) in enumerate(problems):
        ceiling, left = most_possible(arterials) / layout.cycle, deadline - time.monotonic()
        if best and (ceiling <= best_share or left <= 0):
            open_bound = max(open_bound, ceiling if ceiling > best_share else 0.0)
            continue
        limit = max(0.0, left if place == len(problems) - 1 else left / 2)
        waves = solve_weighted(arterials, step=step, speeds=request.speeds, fixed=held, time_limit=limit)
        open_bound = max(open_bound, waves.bound / layout.cycle if waves.timed_out else 0.0)
        if waves.value / layout.cycle > best_share + 1e-9:
            best, best_share = (
                _Answer(layout, waves.streets, waves.offsets, waves.orders),
                waves.value / layout.cycle,
            )
    assert best is not None
    return replace(best, gap=max(0.0, 1 - best_share / open_bound)) if open_bound else best


def _arterials(layouts: Layouts, layout: Layout, held: Offsets) -> list[Arterial]:
    request = layouts.request
    power = 1.0 if request.power is None else request.power
    found = []
    for corridor, (street, *alternatives) in zip(layouts.corridors, layout.streets, strict=True):
        ways: Sequence[Direction] = corridor.directions
        if request.flows and corridor.kind == "corridor":
            ways = [way.carrying(flow) for way, flow in zip(ways, request.flows, strict=True)]
        if request.method != "multiband":
            # A second of band is worth the vehicles that use it, on every link that it spans.
            outbound, inbound = ([max(way.flow, LEAST_FLOW) * max(0, len(way.signals) - 1)] for way in ways)
            found.append(Arterial(street, outbound, inbound, alternatives=alternatives))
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
                len(layouts.corridors) == 1
                and equal_band(*(welded(each, held) for each in layout.streets[0])) > 2 * layouts.clock.step
            )
            found.append(Arterial(street, outbound, inbound, shape, alternatives, two_way))
        else:
            found.append(Arterial(street, [sum(outbound)], [0.0], alternatives=alternatives))
    return found
