"""Balance the turning counts, and turn them into vehicles with jtrrouter."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.exchange.balancing import Uncounted, balance, geh, is_large_mismatch, uncounted
from sumo_bandsync.exchange.utdf.layout import Layout, edge_id, main_segment
from sumo_bandsync.exchange.utdf.model import LinkId, Movement, NodeType, Notes, Streets
from sumo_bandsync.exchange.utdf.network import ring_edges
from sumo_bandsync.exchange.utdf.tools import MARK, add, run_tool
from sumo_bandsync.sumo.files import xml

WARM_UP, HOUR = 900, 3600
MOST_VEHICLES = 1_000_000

Trip = tuple[float, tuple[LinkId, ...]]
"""When a vehicle departs, and its links."""


@dataclass(frozen=True)
class Count:
    """A movement's volume in the file, and the vehicles of the hour whose routes make it."""

    node: str
    movement: str
    from_edge: str
    to_edge: str
    volume: float
    routed: int

    @property
    def geh(self) -> float:
        """How far the two differ. Under 5 is a good match."""
        return geh(self.volume, self.routed)


def draw_trips(streets: Streets, folder: Path, notes: Notes) -> list[Trip]:
    """Vehicles for the warm-up and the hour, in order of departure."""
    if not any(movement.count for movement in streets.movements):
        notes.add("There are no volumes, so the scenario has no traffic")
        return []
    flows = _balanced(streets, notes)
    surplus = dict.fromkeys(streets.links, 0.0)
    for movement, flow in flows.items():
        surplus[movement.source] += flow
        surplus[movement.target] -= flow
    if sum(max(0.0, flow) for flow in surplus.values()) > MOST_VEHICLES:
        raise InputError(
            f"The volumes need more than {MOST_VEHICLES:,} vehicles an hour. "
            "Cut a corridor with `street` or `signals`."
        )
    inner = _inner_links(streets)
    mismatched = [key for key in streets.links if key in inner and abs(surplus[key]) >= 1]
    if mismatched:
        notes.add(
            f"The counts at the two ends of {len(mismatched)} of {len(inner)} links disagree, "
            "so the difference enters or leaves mid-block"
        )
    for key in mismatched:
        leaving = sum(flows.get(m, 0.0) for m in streets.movements_at[key[1]] if m.source == key)
        if is_large_mismatch(leaving - surplus[key], leaving):
            notes.add(
                "The difference is over 20% on these links, in vehicles an hour",
                f"{edge_id(key)} ({surplus[key]:+.0f})",
            )
    return _routed(streets, flows, surplus, folder)


def counts_of(streets: Streets, layout: Layout, trips: Sequence[Trip]) -> tuple[Count, ...]:
    """How well the routes meet each volume above 0."""
    made = Counter(pair for depart, links in trips if depart >= WARM_UP for pair in pairwise(links))
    return tuple(
        Count(
            str(m.node),
            m.name,
            layout[m.source][-1].id,
            layout[m.target][0].id,
            m.count,
            made[m.source, m.target],
        )
        for m in streets.movements
        if m.count
    )


def route_file(streets: Streets, layout: Layout, trips: Sequence[Trip]) -> bytes:
    """The trips on the network's edges. All ids are made of numbers, so nothing needs escaping."""
    volume = sum(movement.count or 0.0 for movement in streets.movements)
    heavy = sum((movement.count or 0.0) * movement.heavy_share for movement in streets.movements) / (
        volume or 1
    )
    lines = [
        f'<?xml version="1.0" encoding="UTF-8"?>\n<!-- {MARK}. -->\n<routes>',
        '    <vType id="car"/>\n    <vType id="truck" vClass="truck" length="11.2"/>',
    ]
    inner = _inner_links(streets)
    rings = {
        (movement.source, movement.target): ring_edges(streets, movement) for movement in streets.movements
    }
    for number, (depart, links) in enumerate(trips):
        edges = [segment.id for segment in layout[links[0]]]
        for pair in pairwise(links):
            edges += [*rings[pair], *(segment.id for segment in layout[pair[1]])]
        places = ""
        if links[0] in inner:
            first = main_segment(layout[links[0]])
            edges, places = edges[edges.index(first.id) :], f' departPos="{first.length / 3:.0f}"'
        if links[-1] in inner:
            last = main_segment(layout[links[-1]])
            edges = edges[: len(edges) - edges[::-1].index(last.id)]
            places += f' arrivalPos="{last.length / 3:.0f}"'
        kind = "truck" if int((number + 1) * heavy) > int(number * heavy) else "car"
        lines.append(
            f'    <vehicle id="{number}" type="{kind}" depart="{depart:.2f}" departLane="best" '
            f'departSpeed="max"{places}><route edges="{" ".join(edges)}"/></vehicle>'
        )
    return "\n".join([*lines, "</routes>\n"]).encode()


def _inner_links(streets: Streets) -> set[LinkId]:
    """The links with a junction before them and another after them, whatever bends lie between."""
    bends = [m for m in streets.movements if _is_bend(streets, m)]
    turns = [m for m in streets.movements if not _is_bend(streets, m)]
    fed, feeding = {m.target for m in turns}, {m.source for m in turns}
    while more := {m.target for m in bends if m.source in fed} - fed:
        fed |= more
    while more := {m.source for m in bends if m.target in feeding} - feeding:
        feeding |= more
    return fed & feeding


def _is_bend(streets: Streets, movement: Movement) -> bool:
    return streets.nodes[movement.node].type in (NodeType.BEND, NodeType.BOUNDARY)


def _balanced(streets: Streets, notes: Notes) -> dict[Movement, float]:
    """Each movement's vehicles an hour: its count, or what leaves least to begin or end mid-block."""
    flows = {movement: movement.count for movement in streets.movements if movement.count is not None}
    unknown = [movement for movement in streets.movements if movement.count is None]
    if junctions := [movement.node for movement in unknown if not _is_bend(streets, movement)]:
        notes.add(
            "Junctions without volumes carry only the traffic that their neighbours' counts imply", *junctions
        )
    # A vehicle is free to begin where no movement leads in, and to end where none leads on. Of the other
    # links, the longer ones are a little cheaper.
    fed = {movement.target for movement in streets.movements}
    feeding = {movement.source for movement in streets.movements}
    prices = {}
    for key, link in streets.links.items():
        price = 1 + 1 / (100 + link.length)
        prices[key] = (price if key in fed else 0.0, price if key in feeding else 0.0)
    counted = [(movement.source, movement.target, flow) for movement, flow in flows.items()]
    solved = balance(prices, counted, [_uncounted(streets, movement) for movement in unknown])
    flows |= dict(zip(unknown, solved, strict=True))
    return {movement: flow for movement, flow in flows.items() if flow > 1e-6}


def _uncounted(streets: Streets, movement: Movement) -> Uncounted:
    if _is_bend(streets, movement):
        return Uncounted(movement.source, movement.target, 0.0, None)
    return uncounted(movement.source, movement.target, len(movement.lanes), is_through=movement.turn == "T")


def _routed(
    streets: Streets, flows: Mapping[Movement, float], surplus: Mapping[LinkId, float], folder: Path
) -> list[Trip]:
    """jtrrouter cannot end a share of the trips on an edge, so its network has an exit on each link."""
    nodes, edges, connections, routes, turns = map(
        etree.Element, ("nodes", "edges", "connections", "routes", "data")
    )
    for number, node in streets.nodes.items():
        add(nodes, "node", id=number, x=node.place[0], y=node.place[1])
    shares: dict[LinkId, dict[str, float]] = {key: {} for key in streets.links}
    for movement, flow in flows.items():
        onward = shares[movement.source]
        onward[edge_id(movement.target)] = onward.get(edge_id(movement.target), 0.0) + flow
    interval = add(turns, "interval", begin=0, end=10**6)
    for key, onward in shares.items():
        name, (x, y) = edge_id(key), streets.nodes[key[1]].place
        add(edges, "edge", id=name, from_=key[0], to=key[1])
        if onward and surplus[key] < -1e-6:
            add(nodes, "node", id=f"{name}.exit", x=x + 7, y=y + 11)
            add(edges, "edge", id=f"{name}.exit", from_=key[1], to=f"{name}.exit")
            onward[f"{name}.exit"] = -surplus[key]
        for target, flow in onward.items():
            add(connections, "connection", from_=name, to=target, fromLane=0, toLane=0)
            add(
                interval, "edgeRelation", from_=name, to=target, probability=repr(flow / sum(onward.values()))
            )
        if not onward:
            add(connections, "connection", from_=name)
    for begin, seconds in ((0, WARM_UP), (WARM_UP, HOUR)):
        for key, flow in surplus.items():
            if (number := round(flow * seconds / HOUR)) > 0:
                add(
                    routes,
                    "flow",
                    id=len(routes),
                    from_=edge_id(key),
                    begin=begin,
                    end=begin + seconds,
                    number=number,
                )
    plain = {"node-files": nodes, "edge-files": edges, "connection-files": connections}
    net = run_tool("netconvert", folder, plain, "--no-turnarounds", "--no-internal-links")
    options = ("--accept-all-destinations", "--allow-loops", "--randomize-flows", "--max-edges-factor=100")
    path = run_tool(
        "jtrrouter", folder, {"route-files": routes, "turn-ratio-files": turns}, "-n", net.name, *options
    )
    keys = {edge_id(key): key for key in streets.links}
    trips = (
        (
            float(vehicle.get("depart")),
            tuple(keys[name] for name in vehicle[0].get("edges").split() if name in keys),
        )
        for vehicle in xml.elements(path, {"vehicle"})
    )
    return sorted(trips)
