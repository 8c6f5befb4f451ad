"""The corridors, paths and bus lines that a request gives bands to."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Protocol

from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.caveats import caveats
from sumo_bandsync.evaluation.periods import periods_of
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.choice import Choice, choose_corridor, no_corridor, path_between
from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.network.directions import direction
from sumo_bandsync.network.roads import Roads
from sumo_bandsync.network.transit import line_paths
from sumo_bandsync.sumo.scenario import Scenario
from sumo_bandsync.units import in_every_unit

# Without a weight from the user, a bus counts as this many cars: about 30 riders against 1.2.
CARS_PER_BUS = 25.0


class DesignSpeed(Protocol):
    """The design speed that the user asks for. `factor` is `speed_factor` or its default."""

    @property
    def speed(self) -> float | None: ...
    @property
    def speed_factor(self) -> float | None: ...
    @property
    def factor(self) -> float: ...


class RouteRequest(DesignSpeed, Protocol):
    """The keywords of `solve` and `bands` that bear on the routes."""

    @property
    def all_corridors(self) -> bool: ...
    @property
    def all_periods(self) -> bool: ...
    @property
    def paths(self) -> Sequence[tuple[str, str] | tuple[str, str, float]]: ...
    @property
    def buses(self) -> Sequence[str | tuple[str, float]]: ...
    @property
    def programs(self) -> Sequence[str]: ...
    @property
    def speed_range(self) -> tuple[float, float] | None: ...
    @property
    def favour(self) -> str | None: ...


def wanted_routes(scenario: Scenario, choice: Choice, request: RouteRequest) -> list[Corridor]:
    """At the design speed, corridors first.

    With `all_periods` they have the signals that can stop them in any period; `in_period` picks those of one.
    """
    if request.all_corridors and choice.options:
        raise InputError(
            f"`all_corridors` and {choice.options[0]} conflict: the first takes every corridor. Drop one."
        )
    scenario = _with_picks(scenario, request.programs)
    periods = periods_of(scenario, scenario.signals.schedules) if request.all_periods else []
    roads = scenario.roads(choice.vclass, [spans[0][0] for spans in periods])
    found = list(find_corridors(roads)) if request.all_corridors else [choose_corridor(roads, choice)]
    if not found:
        raise no_corridor(roads)
    named = [roads.names.signal(text) for text in choice.signals]
    if named and (unnamed := [signal for signal in found[0].signals if signal not in named]):
        passed = f"The way between the named signals also passes {roads.names.listed(unnamed)}"
        found[0] = replace(found[0], notes=(f"{passed}, so they are included.",))
    return _timed(scenario, found, request) + extra_routes(scenario, roads, request)


def extra_routes(scenario: Scenario, roads: Roads, request: RouteRequest) -> list[Corridor]:
    """The request's paths and lines, at the design speed."""
    found = []
    for path in request.paths:
        edges = path_between(roads, path[0], path[1], "`paths`")
        flow = path[2] if len(path) > 2 else scenario.demand.along(edges)
        found.append(
            Corridor(f"{path[0]} to {path[1]}", direction(roads, edges).carrying(flow), Direction(), "path")
        )
    for bus in request.buses:
        for line in line_paths(scenario.demand, bus if isinstance(bus, str) else bus[0], scenario.roads):
            flow = CARS_PER_BUS * line.outbound.flow if isinstance(bus, str) else bus[1]
            found.append(replace(line, outbound=line.outbound.carrying(flow)))
    for route in found:
        if not route.has_a_link:
            raise InputError(
                f"The {route.kind} {route.name!r} can be stopped by fewer than two signals, so it has "
                "no band. Leave it out."
            )
    return _timed(scenario, found, request)


def _timed(scenario: Scenario, routes: Iterable[Corridor], request: RouteRequest) -> list[Corridor]:
    timed = (route.at_speed(speed=request.speed, factor=request.factor) for route in routes)
    return with_caveats(scenario, timed, all_periods=request.all_periods)


def with_caveats(scenario: Scenario, routes: Iterable[Corridor], *, all_periods: bool) -> list[Corridor]:
    """The routes, each with notes on what its bands leave out."""
    return [
        replace(route, notes=(*route.notes, *caveats(scenario, route, all_periods=all_periods)))
        for route in routes
    ]


def in_period(scenario: Scenario, route: Corridor, time: float) -> Corridor | None:
    """The route without the signals that are off or always green for it at `time`. None if it has no link."""
    roads = scenario.roads(route.outbound.vehicle_class, [time])
    route = route.only(roads.stopping(route.outbound.edges, route.inbound.edges))
    return route if route.has_a_link else None


def _with_picks(scenario: Scenario, picks: Sequence[str]) -> Scenario:
    """The programs that the user picks decide which signals are on. A bad pick is refused later."""
    chosen: dict[str, str] = {}
    for owner, _, name in (pick.rpartition("=") for pick in picks):
        having = (signal for signal, own in scenario.signals.programs.items() if name in own)
        chosen |= {signal: name for signal in having if owner in ("", signal, scenario.names.label(signal))}
    return scenario.running(chosen) if chosen else scenario


def route_notes(routes: Sequence[Corridor], choice: Choice, request: RouteRequest) -> list[str]:
    """What the user may not expect of the routes. A request that none of them can meet is refused."""
    notes = list(dict.fromkeys(note for route in routes for note in route.notes))
    limits = [
        piece.limit
        for route in routes
        for way in route.directions
        for piece in way.pieces[1:-1]
        if piece.edge
    ]
    if request.speed and limits and request.speed > min(limits) + 0.01:
        notes.append(
            f"`speed` is {in_every_unit(request.speed)}, which is above the limit of "
            f"{in_every_unit(min(limits))} on part of the way. A bare number is in m/s."
        )
    if request.speed_range and limits and request.speed_range[0] > max(limits):
        raise InputError(
            f"`speed_range` conflicts with the speed limit: it starts at "
            f"{in_every_unit(request.speed_range[0])}, above the highest limit of "
            f"{in_every_unit(max(limits))}. Lower it; a bare number is in m/s."
        )
    if request.favour == "inbound" and not routes[0].inbound.stop_lines:
        raise InputError(
            "`favour='inbound'`: this corridor is one-way and has no inbound direction. Drop `favour`."
        )
    return notes
