"""Cut each link into SUMO edges where its bays begin, and join lanes across the nodes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, permutations

from sumo_bandsync.exchange.utdf.model import FULL_LENGTH, Link, LinkId, Movement, Notes, Streets

# In metres. Bays whose lengths differ by less than a lorry begin together.
SHORTEST_EDGE = 12.0
LANE_DROP = 150.0
# On a shorter link, drivers choose their lane in the junction before it.
WEAVING_LENGTH = 150.0


@dataclass(frozen=True)
class Segment:
    """One edge of a link."""

    id: str
    length: float
    lanes: tuple[int, ...]
    """Which of the lanes at the stop line it has. Negative ones end before they get there."""


Layout = Mapping[LinkId, Sequence[Segment]]
"""Each link's edges, in driving order."""


def edge_id(key: LinkId, back: int = 0) -> str:
    """The edge at the stop line is FROM_TO, and those before it are FROM_TO.1, FROM_TO.2 and so on."""
    return f"{key[0]}_{key[1]}" + f".{back}" * bool(back)


def lay_out(streets: Streets, room: Mapping[LinkId, float], notes: Notes) -> Layout:
    """`room` is each link's length between the junctions at its ends."""
    inflow = dict.fromkeys(streets.links, 1)
    for movement in streets.movements:
        inflow[movement.target] = max(inflow[movement.target], len(movement.lanes))
    layout = {key: _segments(key, link, room[key], inflow[key], notes) for key, link in streets.links.items()}
    # SUMO ignores an actuated signal's detector on a lane that leads straight to another of its stop lines.
    for key in (key for timing in streets.timings.values() for key in permutations(timing.nodes, 2)):
        if len(layout.get(key, ())) == 1:
            lanes = layout[key][0].lanes
            layout[key] = [
                Segment(edge_id(key, 1), room[key] / 3, lanes),
                Segment(edge_id(key), room[key] * 2 / 3, lanes),
            ]
    return layout


def _segments(key: LinkId, link: Link, room: float, inflow: int, notes: Notes) -> list[Segment]:
    storage = [max(SHORTEST_EDGE, length) for length in link.storage]
    for longer, shorter in pairwise(sorted(set(storage), reverse=True)):
        begun = min(length for length in storage if length >= longer)
        if begun - shorter < SHORTEST_EDGE:
            storage = [begun if length == shorter else length for length in storage]
    while bays := [length for length in storage if length < FULL_LENGTH]:
        full = len(storage) - len(bays)
        if full and room - max(bays) >= SHORTEST_EDGE * (1 if full >= inflow else 5):
            break
        storage = [FULL_LENGTH if length == max(bays) else length for length in storage]
        notes.add(
            "Bays that nearly fill their link, or have no lane beside them, become whole lanes", edge_id(key)
        )
    starts = [room, *sorted(set(bays), reverse=True)]
    lanes = [tuple(lane for lane, length in enumerate(storage) if length >= start) for start in starts]
    if (extra := inflow - len(lanes[0])) > 0:
        spare = room - max(bays, default=0.0)
        if spare >= 3 * SHORTEST_EDGE:
            starts.insert(1, room - min(LANE_DROP, spare / 2))
            lanes.insert(0, (*range(-extra, 0), *lanes[0]))
        notes.add(
            "Where more lanes enter a link than it has, the right ones merge soon after the junction",
            edge_id(key),
        )
    return [
        Segment(edge_id(key, len(starts) - 1 - place), start - end, own)
        for place, (own, (start, end)) in enumerate(zip(lanes, pairwise([*starts, 0.0]), strict=True))
    ]


def main_segment(segments: Sequence[Segment]) -> Segment:
    """The edge between any lane drop and the bays, where trips begin and end."""
    return next(segment for segment in segments if segment.lanes[0] >= 0)


def lanes_along(before: Segment, after: Segment) -> list[tuple[int, int]]:
    """The lanes that join two edges of a link. A bay is entered from the nearest lane."""
    going_on = [lane for lane in before.lanes if lane >= 0]
    nearest = (min(going_on, key=lambda other: abs(other - lane)) for lane in after.lanes)
    return [(before.lanes.index(lane), index) for index, lane in enumerate(nearest)]


def lanes_across(streets: Streets, layout: Layout, movement: Movement) -> list[tuple[int, int]]:
    """The lanes that a movement leaves from and arrives in."""
    onward, count = layout[movement.target][0].lanes, len(movement.lanes)
    spare = len(onward) - count
    first = spare if movement.turn in "LU" else 0
    if movement.turn == "T":
        ahead = (
            m
            for m in streets.movements_at[movement.target[1]]
            if m.source == movement.target and m.turn == "T"
        )
        rightmost = min((m.lanes[0] for m in ahead), default=0)
        first = min(spare, sum(lane < rightmost for lane in onward))
    pairs = [(lane, max(0, min(first + place, len(onward) - 1))) for place, lane in enumerate(movement.lanes)]
    if movement.turn == "T" or streets.links[movement.target].length < WEAVING_LENGTH:
        pairs += [(movement.lanes[0], lane) for lane in range(pairs[0][1])]
        pairs += [(movement.lanes[-1], lane) for lane in range(pairs[count - 1][1] + 1, len(onward))]
    return pairs


def length_of(shape: Sequence[Sequence[float]]) -> float:
    """The length of a line through these points."""
    return sum(map(math.dist, shape, shape[1:]))
