"""Find arterials with no hint from the user."""

import math
from bisect import insort
from collections.abc import Iterator
from itertools import pairwise

from sumo_bandsync.network.corridor import WIDEST_MEDIAN, Corridor
from sumo_bandsync.network.directions import build_corridor, trimmed
from sumo_bandsync.network.roads import Move, Path, Roads
from sumo_bandsync.network.way_back import WaysBack

# Platoons have dispersed after this many metres, so a band beyond it helps nobody.
LONGEST_LINK = 2500.0


def find_corridors(roads: Roads, street: str = "") -> tuple[Corridor, ...]:
    """Corridors of two signals or more, the main one first. With `street`, only those along that name."""
    if street not in roads.corridors:
        roads.corridors[street] = tuple(_corridors(roads, street))
    return roads.corridors[street]


def _corridors(roads: Roads, street: str) -> Iterator[Corridor]:
    ways_back = WaysBack(roads)
    chains = (chain for stroke in _strokes(roads, street) for chain in _chains(roads, stroke, set(), street))
    pending = sorted(_rank(roads, chain) for chain in chains)
    used: set[Move] = set()
    while pending:
        *_, chain = pending.pop()
        if not used.isdisjoint(pairwise(chain)):
            for part in _chains(roads, chain, used, street):
                insort(pending, _rank(roads, part))
            continue
        back = ways_back.of(chain)
        if not used.isdisjoint(move for move in pairwise(back) if move in roads.signals):
            back = ()
        moves = (*pairwise(chain), *pairwise(back))
        used.update(move for move in moves if not roads.circling.issuperset(move))
        flipped = _spans(roads, back, chain) and not _runs_east_or_north(roads, chain)
        corridor = build_corridor(roads, *((back, chain) if flipped else (chain, back)))
        if corridor.has_a_link:
            yield corridor


def _strokes(roads: Roads, street: str) -> Iterator[Path]:
    """Every street, followed from end to end. A ring is cut at its longest gap between signals."""
    following = dict(roads.successors(street))
    inner = {way[-1] for way in following.values()}
    for start in sorted(following, key=inner.__contains__):
        stroke = [start]
        while stroke[-1] in following:
            stroke += following.pop(stroke[-1])
        if len(stroke) > 1:
            is_ring = stroke[0] == stroke[-1]
            yield _opened(roads, tuple(stroke)) if is_ring else roads.with_roundabouts(tuple(stroke))


def _opened(roads: Roads, ring: Path) -> Path:
    places = [place for place, move in enumerate(pairwise(ring)) if move in roads.signals]
    if not places:
        return ring
    twice, size = ring[:-1] * 2, len(ring) - 1
    gaps = pairwise([*places, places[0] + size])
    first = max(gaps, key=lambda gap: round(roads.length(twice[gap[0] + 1 : gap[1] + 1])))[1] % size
    return twice[first : first + size + 1]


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
            or bool(street and not any(roads.edges[n].name == street or n in roads.circling for n in move))
        )
        if barred or (signal and (gap > LONGEST_LINK or signal in signals[:-1])):
            # What is left of a street within a roundabout is no street.
            if len(signals) > 1 and not roads.circling.issuperset(stroke[begin : place + 1]):
                yield trimmed(roads, stroke[begin : place + 1])
            begin, signals = place + barred, []
        if signal and not barred:
            gap = 0.0
            signals += [signal] if signal not in signals else []


def _rank(roads: Roads, chain: Path) -> tuple[float, float, Path]:
    """The traffic that a wave would carry to a signal, and then the size of the road."""
    stopping = roads.stopping(chain)
    moves = [move for move in pairwise(chain) if roads.signals.get(move) in stopping]
    first_of = list({roads.signals[move]: move for move in reversed(moves)}.values())[:-1]
    approaches = [roads.edges[source] for source, _ in first_of]
    size = sum(
        edge.lane_count(roads.vehicle_class) * roads.speed(edge.id) * (1 + max(edge.priority, 0) / 10)
        for edge in approaches
    )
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
