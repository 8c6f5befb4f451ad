"""Call the band solver that a request asks for, on each cycle alternative."""

import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.bandwidth.corridors import traffic_of
from sumo_bandsync.bandwidth.exact import Problem, equal_band, solve_exact
from sumo_bandsync.bandwidth.goal import Goal
from sumo_bandsync.bandwidth.maxband import solve_maxband
from sumo_bandsync.bandwidth.morgan_little import solve_morgan_little
from sumo_bandsync.bandwidth.multiband import Arterial, Shape, most_possible, total_value
from sumo_bandsync.bandwidth.street import Offsets, Street, Wave, at_speeds, locked
from sumo_bandsync.bandwidth.weighted import one_by_one, solve_weighted
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.corridor import Direction
from sumo_bandsync.optimization.progression.alternatives import Alternative, Alternatives
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.signals.controllers import Controller

# A street without counted traffic is still worth coordinating, a little.
LEAST_FLOW = 1.0
# With `all_corridors`, the band that both directions of a street have counts this many times more in the
# lighter one. At 3 or less, some two-way streets still got a one-way wave, and more forecast delay.
BALANCE = 9.0

Tick = Callable[[], None]
"""Called now and then, so that progress can be shown."""


@dataclass(frozen=True)
class Answer:
    """The alternative with the widest bands, and its offsets."""

    alternative: Alternative
    streets: Sequence[Street]
    offsets: Offsets
    orders: Mapping[str, int]
    notes: tuple[str, ...] = ()
    gap: float | None = None

    @property
    def controllers(self) -> dict[str, Controller]:
        """The timing of each signal."""
        return self.alternative.controllers(self.offsets, self.orders)


def widest_bands(
    alternatives: Alternatives, options: list[Alternative], fixed: Offsets, deadline: float, tick: Tick
) -> Answer:
    """By the request's method, on the best of these cycles. `deadline` is by `time.monotonic`."""
    if alternatives.request.is_weighted:
        return _weighted(alternatives, options, fixed, deadline, tick)
    return _single(alternatives, options, fixed, deadline, tick)


def quick_answers(
    alternatives: Alternatives, options: list[Alternative], deadline: float, tick: Tick
) -> Iterator[Answer]:
    """Good offsets on each cycle, without the integer solver. After the first, only until the deadline."""
    request = alternatives.request
    for place, option in enumerate(options if request.is_weighted else _wide_enough(alternatives, options)):
        if place and time.monotonic() > deadline:
            return
        if request.is_weighted or request.speeds:
            share = time.monotonic() + (deadline - time.monotonic()) / (len(options) - place)
            offsets = one_by_one(_arterials(alternatives, option, {}), deadline=share, tick=tick)
            yield Answer(option, [own[0] for own in option.streets], offsets, {})
        else:
            yield _single(alternatives, [option], {}, deadline, tick)


def goal_of(alternatives: Alternatives) -> Goal:
    request = alternatives.request
    return Goal(
        traffic_of(alternatives.corridors[0], request.flows, request.headway), request.favour, request.band
    )


def widths_of(alternatives: Alternatives, option: Alternative, fixed: Offsets) -> tuple[float, float]:
    """The bands that one corridor gets at its design speeds, without working out every offset."""
    goal, streets, step = goal_of(alternatives), option.streets[0], alternatives.step
    if alternatives.request.method == "morgan-little":
        return solve_morgan_little(streets[0], goal.traffic, step=step).bands.widths
    problem = Problem(
        [locked(at_speeds(street, alternatives.request.speeds), fixed) for street in streets], step
    )
    return problem.filled(problem.share(goal))[0]


def _single(
    alternatives: Alternatives, options: list[Alternative], fixed: Offsets, deadline: float, tick: Tick
) -> Answer:
    request, goal, step = alternatives.request, goal_of(alternatives), alternatives.step
    if request.method == "morgan-little" and fixed:
        raise InputError(
            "`method='morgan-little'` cannot work around a signal that is locked, "
            "or whose program several periods share. Use `method='exact'`."
        )
    if len(options) > 1:
        wide = _wide_enough(alternatives, options)
        merits = {each.cycle: goal.merit(widths_of(alternatives, each, fixed), each.cycle) for each in wide}
        options = sorted(wide, key=lambda each: merits[each.cycle], reverse=True)

    def solved(option: Alternative) -> Wave:
        tick()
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
                fixed=fixed,
                alternatives=orders,
            )
        return solve_maxband(
            street,
            goal.traffic,
            speeds=request.speeds,
            step=step,
            favour=goal.favour,
            band=goal.band,
            fixed=fixed,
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


def _wide_enough(alternatives: Alternatives, options: list[Alternative]) -> list[Alternative]:
    """Those whose greens have room for the band that was asked for."""
    band, way = alternatives.request.band, alternatives.request.favour == "inbound"
    wide = (
        each
        for each in options
        if not band or band <= Problem(each.streets[0], alternatives.step).greens[way]
    )
    return list(wide) or options[-1:]


def _weighted(
    alternatives: Alternatives, options: list[Alternative], fixed: Offsets, deadline: float, tick: Tick
) -> Answer:
    request, step = alternatives.request, alternatives.step
    problems = [(option, _arterials(alternatives, option, fixed)) for option in options]
    if len(problems) > 1:
        ranked_by = (time.monotonic() + deadline) / 2

        def share(option: Alternative, arterials: list[Arterial]) -> float:
            if time.monotonic() > ranked_by:
                return 0.0
            return (
                total_value(arterials, one_by_one(arterials, fixed=fixed, deadline=ranked_by, tick=tick))
                / option.cycle
            )

        problems.sort(key=lambda pair: -share(*pair))
    best, best_share, open_bound = None, -1.0, 0.0
    for place, (option, arterials) in enumerate(problems):
        ceiling, left = most_possible(arterials) / option.cycle, deadline - time.monotonic()
        if best and (ceiling <= best_share or left <= 0):
            open_bound = max(open_bound, ceiling if ceiling > best_share else 0.0)
            continue
        limit = max(0.0, left if place == len(problems) - 1 else left / 2)
        waves = solve_weighted(
            arterials,
            step=step,
            speeds=request.speeds,
            fixed=fixed,
            time_limit=limit,
            progress=lambda *_: tick(),
        )
        open_bound = max(open_bound, waves.bound / option.cycle if waves.timed_out else 0.0)
        if waves.value / option.cycle > best_share + 1e-9:
            best, best_share = (
                Answer(option, waves.streets, waves.offsets, waves.orders),
                waves.value / option.cycle,
            )
    assert best is not None
    return replace(best, gap=max(0.0, 1 - best_share / open_bound)) if open_bound else best


def _arterials(alternatives: Alternatives, option: Alternative, fixed: Offsets) -> list[Arterial]:
    request = alternatives.request
    arterials = []
    for corridor, streets in zip(alternatives.corridors, option.streets, strict=True):
        ways: Sequence[Direction] = corridor.directions
        if request.flows and corridor.kind == "corridor":
            ways = [way.carrying(flow) for way, flow in zip(ways, request.flows, strict=True)]
        outbound, inbound = (_weights(way, request) for way in ways)
        arterial = Arterial(streets[0], [sum(outbound)], [sum(inbound)], alternatives=streets[1:])
        if request.method == "multiband" and corridor.kind == "corridor":
            shape: Shape = "asymmetric" if request.asymmetric else "symmetric"
            # As in the literature, a street on its own keeps a line each way if it can have one.
            two_way = len(alternatives.corridors) == 1 and (
                equal_band(*(locked(street, fixed) for street in streets)) > 2 * alternatives.step
            )
            arterial = Arterial(streets[0], outbound, inbound, shape, streets[1:], two_way)
        elif request.all_corridors and outbound and inbound:
            arterial = replace(arterial, balance=BALANCE * min(sum(outbound), sum(inbound)))
        arterials.append(arterial)
    return arterials


def _weights(way: Direction, request: Request) -> list[float]:
    """What a second of band is worth on each link: its through flow, or MULTIBAND's (v / s) ** power."""
    links = way.stop_lines[1:]
    if request.method != "multiband":
        return [max(way.flow, LEAST_FLOW)] * len(way.signals[1:])
    power = 1.0 if request.power is None else request.power
    return [(max(line.flow, LEAST_FLOW) * request.headway / 3600 / line.lanes) ** power for line in links]
