"""Signals a few car lengths apart on a cross street: the halves of a junction that was not joined."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.names import MOST_NAMED, Names
from sumo_bandsync.network.network import Connection, Network

# Metres of road between two stop lines, which hold four cars.
CLOSE = 30.0


class Tie(NamedTuple):
    """How a signal hangs on another: by traffic that passes one link of each."""

    leader: str
    leader_link: int
    link: int


def close_signals(
    network: Network, signals: Collection[str], corridors: Sequence[Corridor]
) -> dict[str, Tie]:
    """The signals that must keep their timing relative to another. A leader comes before its followers.

    The first of `corridors` that touches a close pair decides. If it runs through both, its wave times them.
    """
    ways: dict[str, list[tuple[int, tuple[str, ...], tuple[str, ...]]]] = {}
    for rank, corridor in enumerate(corridors):
        for way in corridor.directions:
            for signal in way.signals:
                ways.setdefault(signal, []).append((rank, way.signals, way.edges))
    pairs: dict[str, dict[str, Tie]] = {}
    for first, second in _short_links(network, signals):
        one, other = first.signal or "", second.signal or ""
        touching = [*ways.get(one, ()), *ways.get(other, ())]
        deciding = [way for way in touching if way[0] == min(touching)[0]]
        if deciding and not any(
            {one, other} <= set(met) or first.target in edges for _, met, edges in deciding
        ):
            pairs.setdefault(one, {}).setdefault(other, Tie(one, first.link, second.link))
            pairs.setdefault(other, {}).setdefault(one, Tie(other, second.link, first.link))
    ties: dict[str, Tie] = {}
    seen: set[str] = set()
    for start in (signal for signal in ways if signal in pairs and signal not in seen):
        group = [start]
        seen.add(start)
        for signal in group:
            fresh = {other: tie for other, tie in pairs[signal].items() if other not in seen}
            ties |= fresh
            seen.update(fresh)
            group += fresh
    return ties


def tie_notes(names: Names, ties: Mapping[str, Tie]) -> list[str]:
    """Tell the user which signals move together, if any do."""
    pairs = [f"{names.label(signal)} with {names.label(tie.leader)}" for signal, tie in ties.items()]
    listed = "; ".join(pairs[:MOST_NAMED]) + f"; and {len(pairs) - MOST_NAMED} more" * (
        len(pairs) > MOST_NAMED
    )
    return [
        f"Signals a few car lengths apart on a cross street keep their relative timing: {listed}. "
        "To give each such junction one controller, join it with netconvert."
    ] * bool(ties)


def _short_links(network: Network, signals: Collection[str]) -> Iterator[tuple[Connection, Connection]]:
    """The connections at either end of each short way between two signals, those that go straight first."""
    onward = network.movements()
    entries = (own[0] for targets in onward.values() for own in targets.values() if own[0].signal in signals)
    for first in sorted(entries, key=lambda each: each.turn != "s"):
        frontier = [(first.target, network.edges[first.target].length)]
        for edge, length in frontier:
            exits = [
                own[0] for own in onward.get(edge, {}).values() if length <= CLOSE and own[0].turn not in "tT"
            ]
            for second in sorted(exits, key=lambda each: each.turn != "s"):
                if second.signal is None:
                    crossing = max(1.0, sum(lane.length for lane in second.via))
                    frontier.append((second.target, length + crossing + network.edges[second.target].length))
                elif second.signal != first.signal and second.signal in signals:
                    yield first, second
