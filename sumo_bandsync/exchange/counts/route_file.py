"""Write the flows as a route file."""

import random
from collections.abc import Iterator
from xml.sax.saxutils import quoteattr

from sumo_bandsync.exchange.counts.demand import Demand, Flow
from sumo_bandsync.exchange.counts.junctions import Path
from sumo_bandsync.exchange.counts.model import VEHICLE_TYPES, Kind
from sumo_bandsync.network.network import Edge, Network

KERB_DISTANCE = 5.0
"""Metres from the junction at which a walk begins and ends."""


def route_file(demand: Demand, network: Network) -> bytes:
    """Types, then routes, then flows in order of their begin, as SUMO needs them."""
    flows = sorted(demand.flows)
    kinds = {flow.kind for flow in flows}
    lines = ['<?xml version="1.0" encoding="UTF-8"?>', "<!-- Written by bandsync counts. -->", "<routes>"]
    for kind, attributes in VEHICLE_TYPES.items():
        if kind in kinds:
            spelt = " ".join(f'{name}="{value}"' for name, value in attributes.items())
            lines.append(f'    <vType id="counted_{kind}" {spelt}/>')
    routes = sorted({flow.route for flow in flows if flow.kind is not Kind.PEDESTRIAN})
    route_ids = {route: f"cr{number}" for number, route in enumerate(routes)}
    for route, name in route_ids.items():
        lines.append(f'    <route id="{name}" edges={quoteattr(" ".join(route))}/>')
    for number, flow in enumerate(sorted(_staggered(flows))):
        times = f'id="c{number}" begin="{flow.begin:.10g}" end="{flow.end:.10g}" number="{flow.number}"'
        if flow.kind is Kind.PEDESTRIAN:
            lines.append(_person_flow(times, flow.route, network))
        else:
            lines.append(
                f'    <flow {times} type="counted_{flow.kind}" route="{route_ids[flow.route]}" '
                f'departLane="best" departSpeed="max"{_mid_block(flow.route, demand, network)}/>'
            )
    return "\n".join([*lines, "</routes>\n"]).encode()


def _staggered(flows: list[Flow]) -> Iterator[Flow]:
    """SUMO sends a flow's first vehicle at its begin, so unshifted flows would all start in one burst.

    Each is shifted by a part of its headway. Its last vehicle still departs within the interval.
    """
    generator = random.Random(0)
    for flow in flows:
        shift = int(generator.random() * (flow.end - flow.begin) / flow.number)
        yield flow._replace(begin=flow.begin + shift, end=flow.end + shift if flow.number > 1 else flow.end)


def _mid_block(route: Path, demand: Demand, network: Network) -> str:
    """Between two counts, vehicles come and go as at a driveway, clear of the junction and of the queue."""
    places = ""
    if route[0] in demand.inner:
        places += f' departPos="{int(network.edges[route[0]].length / 3)}"'
    if route[-1] in demand.inner:
        places += f' arrivalPos="{int(network.edges[route[-1]].length / 3)}"'
    return places


def _person_flow(times: str, walk: Path, network: Network) -> str:
    start, start_node, goal, goal_node = walk
    return (
        f'    <personFlow {times} departPos="{_near(network.edges[start], start_node):.1f}">'
        f"<walk from={quoteattr(start)} to={quoteattr(goal)} "
        f'arrivalPos="{_near(network.edges[goal], goal_node):.1f}"/></personFlow>'
    )


def _near(edge: Edge, node: str) -> float:
    distance = min(KERB_DISTANCE, edge.length / 2)
    return distance if edge.source == node else edge.length - distance
