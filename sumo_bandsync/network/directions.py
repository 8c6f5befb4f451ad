"""Measure a corridor along two paths."""

import math
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise

import numpy as np

from sumo_bandsync.network.corridor import Corridor, Direction, Piece, StopLine
from sumo_bandsync.network.geometry import Axis, compass, heading
from sumo_bandsync.network.network import Connection
from sumo_bandsync.network.roads import Move, Path, Roads


def trimmed(roads: Roads, path: Path, signals: Collection[str] | None = None) -> Path:
    """From the approach to the first of `signals` (by default any) to the exit from the last."""
    places = [
        place
        for place, move in enumerate(pairwise(path))
        if move in roads.signals and (signals is None or roads.signals[move] in signals)
    ]
    return path[places[0] : places[-1] + 2] if places else ()


def typical(roads: Roads, move: Move) -> Connection:
    """The lane whose way across the junction has the middle length."""
    connections = roads.served(move) or list(roads.onward[move[0]][move[1]])
    return sorted(connections, key=lambda each: sum(lane.length for lane in each.via))[
        (len(connections) - 1) // 2
    ]


def edge_starts(roads: Roads, path: Path) -> list[float]:
    """Where each edge begins, in metres from the end of the first."""
    starts = [-roads.edges[path[0]].length]
    for move in pairwise(path):
        starts.append(
            starts[-1] + roads.edges[move[0]].length + sum(lane.length for lane in typical(roads, move).via)
        )
    return starts


def axis_of(roads: Roads, path: Path) -> Axis:
    return Axis([roads.edges[name] for name in path], edge_starts(roads, path))


def build_corridor(
    roads: Roads, outbound: Path, inbound: Path, signals: Collection[str] | None = None
) -> Corridor:
    """The corridor at the speed limit, with the stop lines of `signals` on paths that are taken as they are.

    By default it has the signals that can stop it in either direction, and the paths are cut to those.
    """
    met = roads.signals_on(outbound) + roads.signals_on(inbound)
    if signals is None:
        signals = roads.stopping(outbound, inbound)
        outbound, inbound = (trimmed(roads, path, signals) for path in (outbound, inbound))
        outbound, inbound = (outbound, inbound) if outbound else (inbound, ())
    back = direction(roads, inbound, signals)
    if back.stop_lines:
        tips = np.array([roads.edges[line.edge].shape[-1] for line in back.stop_lines])
        # Once round a ring, the approach is also the exit, and only the exit has stop lines beside it.
        skip = outbound[0] == outbound[-1]
        axis = Axis([roads.edges[name] for name in outbound[skip:]], edge_starts(roads, outbound)[skip:])
        lines = (
            replace(line, station=float(mark) - line.inside)
            for line, mark in zip(back.stop_lines, np.minimum.accumulate(axis.locate(tips)[0]), strict=True)
        )
        back = replace(back, stop_lines=tuple(lines))
    names = Counter(
        roads.edges[name].name for name in (*outbound[1:-1], *inbound[1:-1]) if roads.edges[name].name
    )
    return Corridor(
        names.most_common(1)[0][0] if names else "",
        direction(roads, outbound, signals),
        back,
        never_stopping=tuple(dict.fromkeys(signal for signal in met if signal not in signals)),
    )


def direction(roads: Roads, path: Path, signals: Collection[str] | None = None) -> Direction:
    """The path at the speed limit, with the stop lines of `signals`: by default those that can stop it."""
    if not path:
        return Direction()
    signals = roads.stopping(path) if signals is None else signals
    pieces, lines = [], []
    for place, start in enumerate(edge_starts(roads, path)):
        edge, limit = roads.edges[path[place]], roads.speed(path[place])
        pieces.append(Piece(start, edge.length, limit, edge.length / limit, edge.id))
        if place == len(path) - 1:
            break
        move, position = (edge.id, path[place + 1]), start + edge.length
        if roads.signals.get(move) in signals:
            lines += _stop_lines(roads, move, round(position, 6))
        for lane in typical(roads, move).via:
            limit = min(lane.speed, roads.top_speed)
            pieces.append(Piece(position, lane.length, limit, lane.length / limit))
            position += lane.length
    return Direction(path, tuple(lines), tuple(pieces), roads.vehicle_class, _heading(roads, lines))


def _heading(roads: Roads, lines: list[StopLine]) -> str:
    if not lines:
        return ""
    first, last = (roads.edges[line.edge].shape for line in (lines[0], lines[-1]))
    (x, y), (last_x, last_y) = first[-1], last[-1]
    angle = heading(first, at_end=True) if first is last else math.atan2(last_y - y, last_x - x)
    return f"{compass(angle)}bound"


def _stop_lines(roads: Roads, move: Move, position: float) -> list[StopLine]:
    connections, in_turn = roads.through(move)
    links = tuple(sorted({each.link for each in connections}))
    lanes = len({each.source_lane for each in connections})
    first = StopLine(
        roads.signals[move],
        links,
        *move,
        position,
        position,
        lanes,
        roads.flows.get(move, 0.0),
        lanes_take_turns=in_turn,
    )
    twice = [each for each in connections if each.second_link >= 0]
    if not twice:
        return [first]
    inside = twice[0].via[0].length
    links = tuple(sorted({each.second_link for each in twice}))
    return [
        first,
        replace(first, links=links, position=position + inside, station=position + inside, inside=inside),
    ]
