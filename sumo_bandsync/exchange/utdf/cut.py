"""Cut one corridor out of a file."""

import heapq
import re
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import pairwise

from sumo_bandsync.errors import InputError, unknown
from sumo_bandsync.exchange.utdf.model import FULL_LENGTH, Node, NodeType, Notes, Streets

ABBREVIATIONS = {
    "avenue": "ave", "av": "ave", "boulevard": "blvd", "drive": "dr", "freeway": "fwy", "highway": "hwy",
    "lane": "ln", "parkway": "pkwy", "pky": "pkwy", "road": "rd", "street": "st",
    "north": "n", "south": "s", "east": "e", "west": "w",
}  # fmt: skip


def along_street(streets: Streets, street: str, notes: Notes) -> Streets:
    """The junctions on a street, whichever way its name is abbreviated."""
    names, wanted = {link.name for link in streets.links.values() if link.name}, _words(street)
    spellings = {name for name in names if _words(name) == wanted}
    # "Rural" is "Rural Road", unless there is also a "Rural Lane".
    longer = {
        name
        for name in names
        if _words(name)[:-1] == wanted and _words(name)[-1:] and _words(name)[-1] in ABBREVIATIONS.values()
    }
    if len(set(map(_words, longer))) == 1:
        spellings |= longer
    if not spellings or not wanted:
        raise unknown("street", street, names, "`street`")
    if len(spellings) > 1:
        notes.add("These names were taken as one street", *sorted(spellings))
    nodes = {node for key, link in streets.links.items() if link.name in spellings for node in key}
    if not any(nodes.intersection(timing.nodes) for timing in streets.timings.values()):
        raise InputError(f"`street`: {street!r} has no signal. Choose another street.")
    return _around(streets, nodes, notes)


def through_signals(streets: Streets, signals: Sequence[str], notes: Notes) -> Streets:
    """These signals, and the junctions on the shortest way from each to the next."""
    known = {
        str(node): signal for signal, timing in streets.timings.items() for node in (signal, *timing.nodes)
    }
    for name in signals:
        if name not in known:
            raise unknown("signal", name, known, "`signals`")
    stops = [streets.timings[known[name]].nodes[0] for name in signals]
    nodes = {*stops, *(node for pair in pairwise(stops) for node in _shortest_way(streets, *pair))}
    corridor = _around(streets, nodes, notes)
    if between := sorted(corridor.timings.keys() - {known[name] for name in signals}):
        notes.add("These signals lie between the ones named, and are imported too", *between)
    return corridor


def _words(name: str) -> tuple[str, ...]:
    return tuple(ABBREVIATIONS.get(word, word) for word in re.findall(r"[^\W\d]+|\d+", name.casefold()))


def _shortest_way(streets: Streets, first: int, last: int) -> list[int]:
    queue, seen = [(0.0, [first])], set()
    while queue:
        length, way = heapq.heappop(queue)
        if (node := way[-1]) == last:
            return way
        for other in streets.bearings[node] if node not in seen else ():
            link = streets.links.get((node, other)) or streets.links[other, node]
            heapq.heappush(queue, (length + link.length, [*way, other]))
        seen.add(node)
    raise InputError(f"`signals`: no street joins {first} and {last}. Name the signals of one corridor.")


def _around(streets: Streets, chosen: Collection[int], notes: Notes) -> Streets:
    """These nodes with whole controllers and whole side streets, which end at the next junction."""
    timings = {signal: t for signal, t in streets.timings.items() if any(node in chosen for node in t.nodes)}
    inner = [*chosen, *(node for timing in timings.values() for node in timing.nodes)]
    for node in inner:
        inner += [
            n for n in streets.bearings[node] if streets.nodes[n].type == NodeType.BEND and n not in inner
        ]
    kept = set(inner)
    links = {
        key: link
        if key[1] in kept
        else replace(link, storage=(FULL_LENGTH,) * max(1, link.storage.count(FULL_LENGTH)))
        for key, link in streets.links.items()
        if kept.intersection(key)
    }
    ends = {node for key in links for node in key}
    nodes = {
        number: node if number in kept else Node(NodeType.BOUNDARY, node.place)
        for number, node in streets.nodes.items()
        if number in ends
    }
    if len(timings) < len(streets.timings):
        notes.add(
            f"The corridor has {len(timings)} of the file's {len(streets.timings)} signals. Traffic from the "
            "others arrives at random, not in platoons"
        )
    movements = tuple(movement for movement in streets.movements if movement.node in kept)
    return Streets(nodes, links, movements, timings, streets.lefthand)
