"""`solve`'s work: the timing plan with the widest bands, period by period."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.sections import propose_sections
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.alternatives import Alternatives
from sumo_bandsync.optimization.periods import demand_during, periods_of, picked_programs, schedule_notes
from sumo_bandsync.optimization.queue_clearance import Advances, after_queues
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.optimization.routes import route_notes, wanted_routes
from sumo_bandsync.optimization.widest_bands import Answer, widest_bands
from sumo_bandsync.signals.controllers import Controller, Mode, controller_of
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.sumo.scenario import Scenario


@dataclass(frozen=True)
class Progression:
    """A plan, with the bands measured from its text."""

    plan: TimingPlan
    bands: tuple[CorridorBands, ...]
    notes: tuple[str, ...]
    gap: float | None = None


def progression(scenario: Scenario, choice: Choice, request: Request) -> Progression:
    """The widest bands on the routes that the user asks for."""
    routes = wanted_routes(scenario, choice, request)
    signals = list(dict.fromkeys(signal for route in routes for signal in route.signals))
    periods = periods_of(scenario, signals)
    notes = [
        *route_notes(routes, choice, request),
        *schedule_notes(scenario, signals, periods, all_periods=request.all_periods),
    ]
    solved: list[tuple[Period, Sequence[Corridor], Answer]] = []
    for spans in periods if request.all_periods else periods[:1]:
        demand = demand_during(scenario, spans) if len(periods) > 1 else scenario.demand
        given = {signal: scenario.controller(signal, spans[0][0]) for signal in signals}
        given |= picked_programs(scenario, signals, request.programs)
        # A program that several periods share has one offset, which the first of them settles.
        locked = {
            signal: controller
            for period, _, _ in solved
            for signal, controller in period.signals.items()
            if controller.program.id == given[signal].program.id
        }
        own = [_with_demand(route, demand) for route in routes] if len(periods) > 1 else routes
        alternatives = Alternatives(scenario, own, given | locked, demand, request, locked)
        answer = widest_bands(alternatives, {signal: each.offset for signal, each in locked.items()})
        solved.append((_period(spans[0][0], answer, locked), _at_chosen_speeds(own, answer, request), answer))
        notes += [*alternatives.notes, *answer.notes]
    plan = TimingPlan(tuple(period for period, _, _ in solved), tuple(solved[0][1]))
    after, bands = scenario.with_plan(plan), []
    for period, own_routes, answer in solved:
        label = f"from {period.begin:g} s" if len(solved) > 1 else ""
        for route, queues in zip(own_routes, answer.alternative.queues, strict=True):
            before = CorridorBands(route, scenario, period.begin)
            measured = CorridorBands(route, after, period.begin, before, label, period.changes)
            bands.append(_with_remedies(measured, queues, alone=len(routes) == 1))
    gap = max((answer.gap for _, _, answer in solved if answer.gap is not None), default=None)
    return Progression(plan, tuple(bands), (*notes, *_plan_notes(plan, bands, request, gap)), gap)


def _period(begin: float, answer: Answer, locked: Mapping[str, Controller]) -> Period:
    signals, changes = dict(locked), {}
    for signal, timings in answer.alternative.timings.items():
        if signal not in locked:
            planned, changes[signal] = timings[answer.orders.get(signal, 0)]
            signals[signal] = controller_of(planned.at_offset(answer.offsets.get(signal, 0.0)), planned.clock)
    return Period(begin, signals, changes)


def _with_demand(route: Corridor, demand: Demand) -> Corridor:
    if route.kind != "corridor":
        return route
    return replace(
        route, outbound=route.outbound.with_demand(demand), inbound=route.inbound.with_demand(demand)
    )


def _at_chosen_speeds(routes: Sequence[Corridor], answer: Answer, request: Request) -> Sequence[Corridor]:
    found = list(routes)
    for index, street in enumerate(answer.streets if request.speed_range else ()):
        ways = zip(routes[index].directions, street.directions, strict=True)
        outbound, inbound = (way.at_times([gate.time for gate in gates]) for way, gates in ways)
        found[index] = replace(routes[index], outbound=outbound, inbound=inbound)
    return found


def _with_remedies(bands: CorridorBands, queues: Advances, *, alone: bool) -> CorridorBands:
    """With the band that queues leave, and for a corridor on its own, where to cut a thin one."""
    if (street := bands.street) is None:
        return bands
    if any(map(any, queues)):
        bands = replace(
            bands, queue_clearance=queues, band_after_queues=measure(after_queues(street, queues)).widths
        )
    return replace(bands, sections=propose_sections(street, bands.signals)) if alone else bands


def _plan_notes(
    plan: TimingPlan, bands: Sequence[CorridorBands], request: Request, gap: float | None
) -> list[str]:
    notes = []
    fixed_time = (each for each in plan.controllers if each.mode == Mode.FIXED_TIME)
    if reordered := [each.program.signal for each in fixed_time if any(p.next for p in each.program.phases)]:
        notes.append(
            "SUMO starts a program with `next` by its place in the file, "
            f"so the offsets of {', '.join(reordered)} hold for a run that begins at "
            f"{plan.periods[0].begin:g} s. Solve again if you change the begin time."
        )
    if request.is_weighted and (starved := sum(not each.outbound + each.inbound for each in bands)):
        notes.append(
            f"{starved} of the {len(bands)} routes got no band, "
            "because the weighted sum is largest that way. Change a weight, or solve a route on its own."
        )
    if gap is not None:
        notes.append(
            f"The solver reached its time limit of {request.time_limit:g} s. This is its best plan, "
            f"not a proven optimum: the gap to its bound is {gap:.1%}. Raise `time_limit` to narrow it."
        )
    return notes
