"""`bands`' work: which routes to measure, at which speeds, and in which periods."""

from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.errors import InputError, require_range
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.periods import periods_of
from sumo_bandsync.evaluation.routes import (
    RouteRequest,
    extra_routes,
    in_period,
    route_notes,
    wanted_routes,
    with_caveats,
)
from sumo_bandsync.network.choice import Choice
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.network import CAR
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.files.plan_description import Description
from sumo_bandsync.sumo.scenario import Scenario


def survey(
    given: Scenario,
    after: Scenario,
    described: Description,
    choice: Choice,
    request: RouteRequest,
    link_speeds: Sequence[float],
    vclass: str | None,
) -> tuple[list[CorridorBands], list[str]]:
    """The bands of `after`, which is `given` with any plans loaded, and the warnings.

    What the user leaves open, the plans' description settles.
    """
    if link_speeds and (request.speed or request.speed_factor or request.all_corridors):
        raise InputError(
            "`link_speeds` conflicts with `speed`, `speed_factor` and `all_corridors`. Drop one of them."
        )
    planned = (route.outbound.vehicle_class for route in described.routes if route.kind == "corridor")
    choice = replace(choice, vclass=next(planned, CAR) if vclass is None else vclass)
    routes = _routes(after, described.routes, choice, request)
    if link_speeds:
        routes[0] = _at_link_speeds(routes[0], link_speeds)
    periods = periods_of(after, list(dict.fromkeys(signal for route in routes for signal in route.signals)))
    times = [spans[0][0] for spans in (periods if request.all_periods else periods[:1])]
    found = [
        CorridorBands(
            own,
            after,
            time,
            CorridorBands(own, given, time) if after is not given else None,
            f"from {time:g} s" * (len(times) > 1),
        )
        for time in times
        for route in routes
        if (own := in_period(after, route, time) if len(times) > 1 else route)
    ]
    if not found:
        raise InputError(
            "`all_periods`: no two of the corridor's signals are on at once. Check the schedule."
        )
    return found, [*after.warnings, *described.warnings, *route_notes(routes, choice, request)]


def bands_by_period(given: Scenario, after: Scenario, plan: TimingPlan) -> tuple[CorridorBands, ...]:
    """The bands of a plan's corridors in each of its periods. `after` has the plan loaded."""
    measured = []
    for period in plan.periods:
        label = f"from {period.begin:g} s" if len(plan.periods) > 1 else ""
        for corridor in filter(None, (in_period(after, route, period.begin) for route in plan.corridors)):
            before = CorridorBands(corridor, given, period.begin)
            measured.append(CorridorBands(corridor, after, period.begin, before, label, period.changes))
    return tuple(measured)


def _routes(
    scenario: Scenario, described: Sequence[Corridor], choice: Choice, request: RouteRequest
) -> list[Corridor]:
    has_speed = bool(request.speed or request.speed_factor)
    streets = [route for route in described if route.kind == "corridor"]
    names_a_street = bool(choice.options or request.all_corridors) or not described
    if names_a_street or any(route.outbound.vehicle_class != choice.vclass for route in streets):
        kept, named = [], wanted_routes(scenario, choice, request)
    elif request.paths or request.buses:
        kept, named = streets, extra_routes(scenario, scenario.roads(choice.vclass), request)
    else:
        kept, named = list(described), []
    if has_speed:
        kept = [route.at_speed(speed=request.speed, factor=request.factor) for route in kept]
    else:
        named = [at_planned_speeds(route, described) for route in named]
    return with_caveats(scenario, kept, all_periods=request.all_periods) + named


def at_planned_speeds(route: Corridor, described: Sequence[Corridor]) -> Corridor:
    """A route that the user names keeps the plan's design speeds if it lies within one of the plan's."""
    alike = [way for each in described if each.kind == route.kind for way in each.directions]
    outbound, inbound = (next(filter(None, map(way.paced_like, alike)), way) for way in route.directions)
    return replace(route, outbound=outbound, inbound=inbound)


def _at_link_speeds(corridor: Corridor, speeds: Sequence[float]) -> Corridor:
    counts = [len(way.speeds) for way in corridor.directions]
    if len(speeds) != sum(counts):
        raise InputError(
            f"`link_speeds` has {len(speeds)} speeds. Give {counts[0]} outbound and then {counts[1]} inbound."
        )
    for speed in speeds:
        require_range("A speed in `link_speeds`", speed, 0.1, 100, "m/s")
    return replace(
        corridor,
        outbound=corridor.outbound.at_link_speeds(speeds[: counts[0]]),
        inbound=corridor.inbound.at_link_speeds(speeds[counts[0] :]),
    )
