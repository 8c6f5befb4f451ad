"""Roundabouts, which a street crosses as one junction."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from sumo_bandsync.network.geometry import left_turn
from sumo_bandsync.network.network import Network, Point

Ahead = Mapping[str, Sequence[str]]
"""Each edge's successors, without turning round."""

# A circle that the network does not declare is a roundabout up to this length, in m.
LONGEST_CIRCLE = 700.0
# Degrees within which a way out counts as straight on, and beyond which it leads back.
STRAIGHT_ON, BACKWARDS = 20.0, 135.0
# An arm's heading is taken this many metres out, clear of the flare at its mouth.
ARM = 40.0


def circles(network: Network, ahead: Ahead) -> list[tuple[str, ...]]:
    """The edges of each roundabout in driving order: those declared, and small one-way loops like them."""
    edges, side = network.edges, -1 if network.lefthand else 1
    declared = {name: own for own in network.roundabouts for name in own}
    turning: dict[str, str] = {}
    for name, targets in ahead.items():
        own = declared.get(name)
        options = [t for t in targets if (t in own if own else network.is_one_way(t) and t not in declared)]
        if options and (own or network.is_one_way(name)):
            turning[name] = max(options, key=lambda t: side * left_turn(edges[name], edges[t]))
    found = []
    for start in list(turning):
        walk = [start]
        while walk[-1] in turning:
            walk.append(turning.pop(walk[-1]))
        loop = tuple(walk[walk.index(walk[-1]) : -1])
        if loop and (loop[0] in declared or _is_roundabout(network, ahead, loop)):
            found.append(loop)
    return found


def _is_roundabout(network: Network, ahead: Ahead, loop: tuple[str, ...]) -> bool:
    """Round a city block, or within a crossing of divided roads, the streets themselves go straight on."""
    edges = network.edges
    corners = [
        any(abs(left_turn(edges[name], edges[t])) < STRAIGHT_ON for t in ahead[name] if t not in loop)
        for name in loop
        if len(ahead[name]) > 1
    ]
    side = -1 if network.lefthand else 1
    is_round = all(side * left_turn(edges[a], edges[b]) > -STRAIGHT_ON for a, b in pairwise((*loop, loop[0])))
    is_small = sum(edges[name].length for name in loop) <= LONGEST_CIRCLE
    return is_round and is_small and 2 * sum(corners) < len(corners)


def passages(
    network: Network, circle: tuple[str, ...], ahead: Ahead, behind: Ahead
) -> Iterator[tuple[tuple[str, ...], float]]:
    """Each way from an entry round to an exit, with the degrees by which it leaves the straight line."""
    edges = network.edges
    points = [complex(*point) for name in circle for point in edges[name].shape]
    centre = sum(points) / len(points)
    for place, first in enumerate(circle):
        round_it = circle[place:] + circle[:place]
        for entry in (name for name in behind.get(first, ()) if name not in circle):
            inward = centre - _out_along(edges[entry].shape[::-1])
            for count, last in enumerate(round_it, start=1):
                for way_out in (name for name in ahead[last] if name not in circle):
                    turn = (_out_along(edges[way_out].shape) - centre) * inward.conjugate()
                    if (angle := abs(math.degrees(math.atan2(turn.imag, turn.real)))) < BACKWARDS:
                        yield (entry, *round_it[:count], way_out), angle


def _out_along(shape: Sequence[Point]) -> complex:
    return complex(*next((point for point in shape if math.dist(shape[0], point) >= ARM), shape[-1]))
