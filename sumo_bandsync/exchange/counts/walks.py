"""The way on foot across a leg of a junction."""

import math
from collections import Counter

from sumo_bandsync.exchange.counts.ground import Ground
from sumo_bandsync.exchange.counts.junctions import Path, Streets, angle_between
from sumo_bandsync.exchange.counts.legs import Match
from sumo_bandsync.exchange.counts.model import Leg
from sumo_bandsync.exchange.counts.street_names import likeness

SAME_SIDE = 40.0
"""Degrees within which the carriageways of a leg lie."""


def walk_across(leg: Leg, match: Match, streets: Streets, ground: Ground) -> Path:
    """The pavement at one end of the leg's crossing, its node, the other pavement and its node.

    Empty if the leg has no crossing.
    """
    bearing = _bearing(leg, match)
    if bearing is None:
        return ()
    arms = (*match.junction.approaches, *match.junction.exits)
    crossed = {
        edge.id for arm in arms if angle_between(arm.bearing, bearing) < SAME_SIDE for edge in arm.edges
    }
    nodes = match.junction.nodes
    corners: Counter[str] = Counter()
    for crossing, edges in ground.crossings.items():
        if crossed.intersection(edges) and _node_of(crossing) in nodes:
            corners.update(ground.footways[crossing])
    # An island between two crossings is met twice.
    ends = sorted(corner for corner, crossings in corners.items() if crossings == 1)
    walk: list[str] = []
    for corner in ends[:1] + ends[1:][-1:]:
        pavements = [
            edge
            for edge in ground.footways[corner]
            if edge in streets.network.edges and edge not in walk[::2]
        ]
        if pavements:
            walk += [min(pavements, key=lambda edge: (edge not in crossed, edge)), _node_of(corner)]
    return tuple(walk) if len(walk) == 4 else ()


def _node_of(internal_edge: str) -> str:
    """SUMO names a crossing :NODE_c0, and a walking area :NODE_w0."""
    return internal_edge[1:].rpartition("_")[0]


def _bearing(leg: Leg, match: Match) -> float | None:
    """Where the leg lies. One on which nothing arrives is turned as far as the others are."""
    if leg in match.arms:
        return match.arms[leg].bearing
    if not leg.side:
        named = [arm for arm in match.junction.exits if likeness(leg.street, arm.street)]
        return named[0].bearing if len(named) == 1 else None
    skews = [
        math.remainder(arm.bearing - other.bearing, math.tau)
        for other, arm in match.arms.items()
        if other.side
    ]
    return leg.bearing + sum(skews) / max(len(skews), 1)
