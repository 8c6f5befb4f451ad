"""`solve`'s work: the timing plan with the widest bands, period by period."""

import time
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from sumo_bandsync.bandwidth.measure import measure
from sumo_bandsync.bandwidth.sections import propose_sections
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.forecast import Forecaster, Forecasts, overload_notes
from sumo_bandsync.evaluation.periods import periods_of, picked_programs, schedule_notes
from sumo_bandsync.evaluation.routes import in_period, route_notes, wanted_routes
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.close_signals import close_signals, tie_notes
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.deadline import Deadline, Progress
from sumo_bandsync.optimization.progression.alternatives import Alternatives
from sumo_bandsync.optimization.progression.queue_clearance import Advances, after_queues
from sumo_bandsync.optimization.progression.trades import trade_notes
from sumo_bandsync.optimization.progression.widest_bands import Answer, Tick, quick_answers, widest_bands
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.optimization.solved import Solved
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.sumo.scenario import Scenario


class _SolvedPeriod(NamedTuple):
    period: Period
    routes: Sequence[Corridor]
    answer: Answer
    forecasts: Forecasts | None


def progression(
    scenario: Scenario, choice: Choice, request: Request, progress: Progress | None = None
) -> Solved:
    """The widest bands on the routes that the user asks for. `progress` gets the seconds used and allowed."""
    deadline = Deadline(request.time_limit, progress)
    routes = wanted_routes(scenario, choice, request)
    signals = list(dict.fromkeys(signal for route in routes for signal in route.signals))
    periods = periods_of(scenario, signals)
    notes = [
        *route_notes(routes, choice, request),
        *schedule_notes(scenario, signals, periods, all_periods=request.all_periods),
    ]
    wanted = periods if request.all_periods else periods[:1]
    solved: list[_SolvedPeriod] = []
    for place, spans in enumerate(wanted):
        demand = scenario.demand.during(spans) if len(periods) > 1 else scenario.demand
        working = (
            [in_period(scenario, route, spans[0][0]) for route in routes]
            if request.all_periods
            else [*routes]
        )
        own = [_with_demand(route, demand) for route in working if route] if len(periods) > 1 else routes
        if not own:
            continue
        alternatives = _alternatives(
            scenario, own, spans[0][0], demand, request, [each.period for each in solved]
        )
        finish_by = time.monotonic() + deadline.left / (len(wanted) - place)
        solved.append(_solved(alternatives, spans[0][0], finish_by, deadline.tick))
        notes += alternatives.notes
    plan = TimingPlan(tuple(each.period for each in solved), tuple(solved[0].routes))
    after, bands = scenario.with_plan(plan), []
    for period, own_routes, answer, _ in solved:
        label = f"from {period.begin:g} s" if len(periods) > 1 and request.all_periods else ""
        for route, queues in zip(own_routes, answer.alternative.queues, strict=True):
            before = CorridorBands(route, scenario, period.begin)
            measured = CorridorBands(route, after, period.begin, before, label, period.changes)
            bands.append(_with_remedies(measured, queues, alone=len(routes) == 1))
    gap = max((each.answer.gap for each in solved if each.answer.gap is not None), default=None)
    notes += _plan_notes(plan, bands, request, gap)
    forecasts = Forecasts.over([each.forecasts for each in solved if each.forecasts])
    return Solved(plan, tuple(bands), tuple(notes), forecasts, gap)


def _alternatives(
    scenario: Scenario,
    routes: Sequence[Corridor],
    begin: float,
    demand: Demand,
    request: Request,
    earlier: list[Period],
) -> Alternatives:
    """For the signals of the routes, and those beside them that have a relative timing to keep."""
    given = {signal: scenario.controller(signal, begin) for route in routes for signal in route.signals}
    given |= picked_programs(scenario, given, request.programs)
    ties = {}
    for signal, tie in close_signals(scenario.network, {*scenario.working_signals, *given}, routes).items():
        own, leader = given.get(signal) or scenario.controller(signal, begin), given.get(tie.leader)
        if leader and not own.is_locked and (signal in given or (own.cycle and own.cycle == leader.cycle)):
            given[signal], ties[signal] = own, tie
    # A program that several periods share has one offset, which the first of them settles.
    locked = {signal: each for signal, each in given.items() if each.is_locked} | {
        signal: controller
        for period in earlier
        for signal, controller in period.signals.items()
        if signal in given and controller.program.id == given[signal].program.id
    }
    ties = {signal: tie for signal, tie in ties.items() if signal not in locked}
    alternatives = Alternatives(scenario, routes, given | locked, demand, request, locked, ties)
    alternatives.notes += tie_notes(scenario.names, ties)
    if stated := [signal for signal, each in given.items() if each.is_locked]:
        alternatives.notes.append(
            f"The others take their cycle from the locked signal(s) {scenario.names.listed(stated)}."
            + " `cycle` is therefore not used." * (request.cycle is not None)
        )
    return alternatives


def _solved(alternatives: Alternatives, begin: float, deadline: float, tick: Tick) -> _SolvedPeriod:
    started, request, names = time.monotonic(), alternatives.request, alternatives.scenario.names
    locked = {signal: alternatives.phasings[signal].given for signal in alternatives.locked}
    forecaster = (
        Forecaster(alternatives.scenario, alternatives.demand, begin) if alternatives.demand.streams else None
    )
    given = forecaster() if forecaster else None
    options = alternatives.allowed()
    # Measuring the bands and the forecast takes about as long as one of the alternatives did, and the given
    # one.
    deadline -= 2 * (time.monotonic() - started) / (len(options) + 1)
    if len(options) > 1 and request.cycle is None:
        tried = ", ".join(f"{option.cycle:g}" for option in options)
        if forecaster:
            quick = quick_answers(alternatives, options, (time.monotonic() + deadline) / 2, tick)
            options = [min(quick, key=lambda each: forecaster(each.controllers).delay).alternative]
    else:
        tried = ""
    answer = widest_bands(
        alternatives, options, {s: each.offset for s, each in locked.items()}, deadline, tick
    )
    if tried:
        alternatives.notes.append(
            f"The signals share no cycle. Of {tried} s, {answer.alternative.cycle:g} s has the "
            f"{'least forecast delay' if forecaster else 'widest bands'}. "
            "`cycle='longest'` takes the longest given one."
        )
    signals = answer.controllers | locked
    forecasts = Forecasts(given, forecaster(signals)) if forecaster and given else None
    # The forecast knows neither the flows nor the headway that the user gives.
    is_stated = request.flows or request.headway != Request.headway
    loads = [forecasts.plan.worst(signals)] if forecasts else []
    loads += [alternatives.saturation(answer.alternative)] if is_stated else []
    overload = overload_notes(names, *max(loads, default=(0.0, "")), "A longer `cycle`, or `auto`, may help.")
    alternatives.notes += [*answer.notes, *overload]
    timings = answer.alternative.timings.items()
    changes = {
        signal: own[answer.orders.get(signal, 0)][1] for signal, own in timings if signal not in locked
    }
    routes = _at_chosen_speeds(alternatives.corridors, answer, request)
    return _SolvedPeriod(Period(begin, signals, changes), routes, answer, forecasts)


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
    if request.is_weighted:
        notes += trade_notes(bands)
    if gap is not None:
        notes.append(
            f"The solver reached its time limit of {request.time_limit:g} s. This is its best plan, "
            f"not a proven optimum: the gap to its bound is {gap:.1%}. Raise `time_limit` to narrow it."
        )
    return notes
