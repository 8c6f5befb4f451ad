"""Find arterials with no hint from the user."""

import math
from collections.abc import Iterator
from itertools import pairwise

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.directions import build_corridor, trimmed
from sumo_bandsync.network.roads import Move, Path, Roads
from sumo_bandsync.network.way_back import WIDEST_MEDIAN, WaysBack

# Platoons have dispersed after this many metres, so a band beyond it helps nobody.
LONGEST_LINK = 2500.0


def find_corridors(roads: Roads, street: str = "") -> tuple[Corridor, ...]:
    """Corridors of two signals or more, the main one first. With `street`, only those along that name."""
    if street not in roads.corridors:
        roads.corridors[street] = tuple(_corridors(roads, street))
    return roads.corridors[street]


def _corridors(roads: Roads, street: str) -> Iterator[Corridor]:
    ways_back = WaysBack(roads)
    pending = sorted(
        (chain for stroke in _strokes(roads, street) for chain in _chains(roads, stroke, set(), street)),
        key=lambda chain: _rank(roads, chain),
    )
    used: set[Move] = set()
    while pending:
        chain = pending.pop()
        if not used.isdisjoint(pairwise(chain)):
            pending += _chains(roads, chain, used, street)
            pending.sort(key=lambda chain: _rank(roads, chain))
            continue
        back = ways_back.of(chain)
        if not used.isdisjoint(move for move in pairwise(back) if move in roads.signals):
            back = ()
        used.update(pairwise(chain), pairwise(back))
        flipped = _spans(roads, back, chain) and not _runs_east_or_north(roads, chain)
        corridor = build_corridor(roads, *((back, chain) if flipped else (chain, back)))
        if corridor.has_a_link:
            yield corridor


def _strokes(roads: Roads, street: str) -> Iterator[Path]:
    """Every street, followed from end to end. A ring is cut at its first edge in the file."""
    following = roads.successors(street)
    inner = set(following.values())
    for start in sorted(following, key=inner.__contains__):
        stroke = [start]
        while stroke[-1] in following:
            stroke.append(following.pop(stroke[-1]))
        if len(stroke) > 1:
            yield tuple(stroke)


def _chains(roads: Roads, stroke: Path, used: set[Move], street: str) -> Iterator[Path]:
    """The stroke, cut at long gaps, at used movements and where it comes back to a signal."""
    begin, gap = 0, 0.0
    signals: list[str] = []
    for place, move in enumerate([*pairwise(stroke), None]):
        gap += roads.edges[stroke[place]].length
        signal = roads.signals.get(move) if move else None
        barred = (
            move is None
            or move in used
            or bool(street and all(roads.edges[name].name != street for name in move))
        )
        if barred or (signal and (gap > LONGEST_LINK or signal in signals[:-1])):
            if len(signals) > 1:
                yield trimmed(roads, stroke[begin : place + 1])
            begin, signals = place + barred, []
        if signal and not barred:
            gap = 0.0
            signals += [signal] if signal not in signals else []


def _rank(roads: Roads, chain: Path) -> tuple[float, float, Path]:
    """The traffic that a wave would carry to a signal, and then the size of the road."""
    moves = [move for move in pairwise(chain) if move in roads.signals]
    first_of = list({roads.signals[move]: move for move in reversed(moves)}.values())[:-1]
    approaches = [roads.edges[source] for source, _ in first_of]
    size = sum(edge.lane_count() * edge.speed() * (1 + max(edge.priority, 0) / 10) for edge in approaches)
    return round(sum(roads.flows.get(move, 0.0) for move in first_of), 3), round(size, 3), chain


def _spans(roads: Roads, back: Path, chain: Path) -> bool:
    """True if the way back has signals at both ends of the chain."""
    if len(roads.signals_on(back)) < 2:
        return False
    ends = ((chain[0], back[-2]), (chain[-2], back[0]))
    return all(
        math.dist(*(roads.edges[edge].shape[-1] for edge in pair)) < 2 * WIDEST_MEDIAN for pair in ends
    )


def _runs_east_or_north(roads: Roads, chain: Path) -> bool:
    """Outbound goes by the map, so that it stays the same when the demand changes."""
    (x, y), (last_x, last_y) = roads.edges[chain[0]].shape[-1], roads.edges[chain[-1]].shape[0]
    return last_x > x if abs(last_x - x) >= abs(last_y - y) else last_y > y
