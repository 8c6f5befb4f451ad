"""The way of a bus or tram line through its signals, with the time that it spends at stops."""

from collections import defaultdict
from collections.abc import Callable
from copy import copy
from dataclasses import replace
from itertools import pairwise

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.network.corridor import Corridor, Direction, Piece
from sumo_bandsync.network.demand import ON_RAILS, Demand, Route, Stream
from sumo_bandsync.network.directions import direction, trimmed
from sumo_bandsync.network.roads import Roads


def line_paths(demand: Demand, line: str, roads_for: Callable[[str], Roads]) -> list[Corridor]:
    """One path for each route of the line that passes two signals. Its flow is in vehicles per hour.

    `line` is a line's name, or the id of a vehicle or flow. `roads_for` gives a vehicle class's roads.
    """
    streams = [stream for stream in demand.streams if line and line in (stream.line, stream.id)]
    if not streams:
        raise unknown("bus line", line, {stream.line for stream in demand.streams} - {""}, "`buses`")
    hours = demand.duration_with(streams) / 3600
    runs: dict[tuple[str, Route], list[Stream]] = defaultdict(list)
    for stream in streams:
        roads = roads_for(vclass := stream.type.vclass)
        if any(target not in roads.onward.get(source, ()) for source, target in pairwise(stream.route)):
            raise InputError(
                f"`buses`: the route of line {line!r} is not open to its class {vclass!r} all the way. "
                "Check the vClass of its type, or repair the route with duarouter."
            )
        lap = _first_lap(stream.route)
        if len(signals := roads.stopping(lap)) > 1:
            runs[vclass, trimmed(roads, lap, signals)].append(stream)
    if not runs:
        raise InputError(
            f"`buses`: line {line!r} passes fewer than two signals that can stop it, so it has no band. "
            "Choose another line."
        )
    paths = []
    for (vclass, path), alike in runs.items():
        way = _driven_by(max(alike, key=lambda stream: stream.vehicles), roads_for(vclass), path)
        flow = sum(stream.vehicles * (len(stream.route) // len(_first_lap(stream.route))) for stream in alike)
        paths.append(
            Corridor(line, way.carrying(flow / hours), Direction(), "tram" if vclass in ON_RAILS else "bus")
        )
    return paths


def _first_lap(route: Route) -> Route:
    """A circular line needs one band, however often it goes round."""
    starts = (index for index in range(1, len(route)) if route[index] == route[0])
    return next((route[:index] for index in starts if route[index:] == route[:-index]), route)


def _driven_by(stream: Stream, roads: Roads, path: Route) -> Direction:
    """The path at no more than the vehicle's top speed, with a piece of no length for each halt."""
    own = copy(roads)
    own.top_speed = max(stream.type.max_speed, 0.1)
    way = direction(own, path)
    pieces = list(way.pieces)
    skipped = next(index for index, move in enumerate(pairwise(stream.route)) if move == way.edges[:2])
    on_edges = dict(enumerate((piece for piece in pieces if piece.edge), skipped))
    for halt in stream.halts:
        if piece := on_edges.get(halt.index_in_route):
            # Just short of the edge's end, so that a stop at the stop line counts before it.
            position = piece.start + min(halt.position, piece.length - 0.1)
            pieces.append(
                Piece(position, 0.0, piece.limit, halt.dwell + stream.type.stopping_loss(piece.limit))
            )
    return replace(way, pieces=tuple(pieces))
