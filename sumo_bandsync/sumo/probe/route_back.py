"""Check a corridor's way back against the route that SUMO itself finds between its ends."""

import math
from itertools import pairwise
from typing import Any

from sumo_bandsync.network.corridor import WIDEST_MEDIAN, Corridor
from sumo_bandsync.network.geometry import heading
from sumo_bandsync.network.network import Edge
from sumo_bandsync.network.roads import Move, Roads

# A route that is this many metres longer than the corridor is another street.
LONGEST_DETOUR = 500.0


def missed_signals(traci: Any, roads: Roads, corridor: Corridor, vehicle_type: str) -> tuple[str, ...]:
    """The signals beside the corridor that SUMO's route back goes straight through, and ours omits."""
    lines, edges = corridor.outbound.stop_lines, roads.edges
    if corridor.kind != "corridor" or not lines:
        return ()
    first = _opposite(roads, edges[lines[-1].next_edge], at_end=False)
    last = _opposite(roads, edges[lines[0].edge], at_end=True)
    if not first or not last:
        return ()
    route = traci.simulation.findRoute(first, last, vehicle_type).edges
    if roads.length(route[1:-1]) > roads.length(corridor.outbound.edges[1:-1]) + LONGEST_DETOUR:
        return ()

    def is_missed(move: Move) -> bool:
        edge = edges[move[0]]
        counted = (
            line.signal == roads.signals[move] or _apart(edge, edges[line.edge]) <= WIDEST_MEDIAN
            for line in corridor.inbound.stop_lines
        )
        facing = (
            line.signal == roads.signals[move]
            or (roads.network.is_one_way(edge.id) and _apart(edge, edges[line.edge]) <= WIDEST_MEDIAN)
            for line in lines
            if _are_opposed(edge, True, edges[line.next_edge], False)
        )
        return roads.onward[move[0]][move[1]][0].turn == "s" and any(facing) and not any(counted)

    return tuple(
        dict.fromkeys(roads.signals[m] for m in pairwise(route) if roads.can_stop(m) and is_missed(m))
    )


def _opposite(roads: Roads, edge: Edge, *, at_end: bool) -> str:
    """The nearest edge that runs the other way beside this one's start or end. Empty if there is none."""
    tip = edge.shape[-at_end]
    near = (
        (distance, other.id)
        for other in roads.edges.values()
        if (distance := math.dist(tip, other.shape[at_end - 1])) <= WIDEST_MEDIAN
        and other.lane_count(roads.vehicle_class)
        and _are_opposed(edge, at_end, other, not at_end)
    )
    return min(near, default=(0.0, ""))[1]


def _are_opposed(edge: Edge, at_end: bool, other: Edge, at_other_end: bool) -> bool:
    return math.cos(heading(edge.shape, at_end=at_end) - heading(other.shape, at_end=at_other_end)) < -0.5


def _apart(edge: Edge, other: Edge) -> float:
    return math.dist(edge.shape[-1], other.shape[-1])
