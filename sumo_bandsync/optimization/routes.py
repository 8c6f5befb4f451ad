"""The corridors, paths and bus lines that a request gives bands to."""

from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.arterials import find_corridors
from sumo_bandsync.network.choice import Choice, choose_corridor, no_corridor, path_between
from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.network.directions import direction
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.sumo.scenario import Scenario
from sumo_bandsync.sumo.transit import bus_paths

# Without a weight from the user, a bus counts as this many cars: about 30 riders against 1.2.
CARS_PER_BUS = 25.0


def wanted_routes(scenario: Scenario, choice: Choice, request: Request) -> list[Corridor]:
    """At the design speed, corridors first."""
    roads = scenario.roads(choice.vclass)
    if request.all_corridors and choice.options:
        raise InputError(
            f"`all_corridors` and {choice.options[0]} conflict: the first takes every corridor. Drop one."
        )
    found = list(find_corridors(roads)) if request.all_corridors else [choose_corridor(roads, choice)]
    if not found:
        raise no_corridor(roads)
    for path in request.paths:
        edges = path_between(roads, path[0], path[1], "`paths`")
        flow = path[2] if len(path) > 2 else scenario.demand.along(edges)
        found.append(
            Corridor(f"{path[0]} to {path[1]}", direction(roads, edges).carrying(flow), Direction(), "path")
        )
    for bus in request.buses:
        for line in bus_paths(scenario, bus if isinstance(bus, str) else bus[0]):
            flow = CARS_PER_BUS * line.outbound.flow if isinstance(bus, str) else bus[1]
            found.append(replace(line, outbound=line.outbound.carrying(flow)))
    return [route.at_speed(speed=request.speed, factor=request.factor) for route in found]


def route_notes(routes: Sequence[Corridor], choice: Choice, request: Request) -> list[str]:
    """What the user may not expect of the routes. A request that none of them can meet is refused."""
    notes = []
    unnamed = [signal for signal in routes[0].signals if signal not in choice.signals]
    if choice.signals and len(routes[0].signals) > len(choice.signals):
        notes.append(
            f"The way between the named signals also passes {', '.join(unnamed)}, so they are included."
        )
    limits = [
        piece.limit
        for route in routes
        for way in route.directions
        for piece in way.pieces[1:-1]
        if piece.edge
    ]
    if request.speed and limits and request.speed > min(limits) + 0.01:
        notes.append(
            f"`speed={request.speed:g}` is above the limit of {min(limits):g} m/s on part of the way. It is "
            "in m/s, not km/h."
        )
    if request.speed_range and limits and request.speed_range[0] > max(limits):
        raise InputError(
            f"`speed_range` conflicts with the speed limit: it starts at {request.speed_range[0]:g} "
            "m/s, above the "
            f"highest limit of {max(limits):g} m/s. Lower it; it is in m/s, not km/h."
        )
    if request.favour == "inbound" and not routes[0].inbound.stop_lines:
        raise InputError(
            "`favour='inbound'`: this corridor is one-way and has no inbound direction. Drop `favour`."
        )
    return notes
