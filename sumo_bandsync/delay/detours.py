"""The routes that drivers may take to go round a queue.

They are found by simulation (Sheffi and Powell, 1982): each is the fastest route when the edges are slowed
down at random. The queue model then chooses among them.
"""

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence

import numpy as np

from sumo_bandsync.delay.approaches import Turns
from sumo_bandsync.delay.arrays import Floats, Integers
from sumo_bandsync.delay.samples import Departure
from sumo_bandsync.network.demand import Demand, Route
from sumo_bandsync.network.network import Network

# In each draw, an edge takes up to this many times its free time.
DRAWS, MOST_SLOWING = 8, 20.0
MOST_DETOURS = 3
# A search from one origin visits every edge. A large network gets fewer draws, to stay within so many visits.
MOST_VISITS = 3e7
ORIGINS_AT_ONCE = 200

Detours = Mapping[tuple[str, Route], tuple[Route, ...]]
"""A class of vehicle and its route through the empty network, to the other routes."""


def find_detours(network: Network, demand: Demand) -> Detours:
    """Those of the motor vehicles that choose their routes. The ones that are found most often are kept."""
    routes: dict[str, dict[Route, None]] = defaultdict(dict)
    for stream in demand.streams:
        if stream.chooses_route and stream.type.is_motor_vehicle and stream.route[0] != stream.route[-1]:
            routes[stream.type.vclass][stream.route] = None
    detours = {}
    for vclass, usual_routes in routes.items():
        graph = _Graph(network, vclass)
        found: dict[Route, list[Route]] = defaultdict(list)
        for usual, other in graph.fastest_when_slowed(usual_routes):
            if other != usual:
                found[usual].append(other)
        for usual, others in found.items():
            commonest = sorted(dict.fromkeys(others), key=others.count, reverse=True)
            detours[vclass, usual] = tuple(commonest[:MOST_DETOURS])
    return detours


def with_detours(departures: Sequence[Departure], detours: Detours) -> list[Departure]:
    """The departures, each with the detours of its route if its driver chooses one."""
    return [
        departure._replace(detours=detours.get((departure.stream.type.vclass, departure.route), ()))
        if departure.stream.chooses_route
        else departure
        for departure in departures
    ]


class _Graph:
    """The edges as nodes, and the turns that one class may make as arcs."""

    def __init__(self, network: Network, vclass: str) -> None:
        self.edges = list(network.edges)
        self.numbers = {edge: number for number, edge in enumerate(self.edges)}
        moves = [(edge, beyond) for edge, onward in network.movements(vclass).items() for beyond in onward]
        arcs = [(self.numbers[edge], self.numbers[beyond]) for edge, beyond in moves]
        self.sources, self.targets = np.array(arcs, dtype=int).reshape(-1, 2).T
        turns = Turns(network, vclass, math.inf)
        self.times = np.array([turns[move].routing_time for move in moves])

    def fastest_when_slowed(self, routes: Collection[Route]) -> Iterator[tuple[Route, Route]]:
        """For each draw, each of the routes with the fastest one between its ends."""
        by_origin: dict[int, list[Route]] = defaultdict(list)
        for route in routes:
            by_origin[self.numbers[route[0]]].append(route)
        random = np.random.default_rng(0)
        for _ in range(min(DRAWS, int(MOST_VISITS / len(by_origin) / len(self.edges)))):
            slowing = MOST_SLOWING ** random.random(len(self.edges))
            times = self.times * slowing[self.sources]
            for origin, predecessors in self._trees(list(by_origin), times):
                for route in by_origin[origin]:
                    yield route, self._route_to(route[-1], predecessors) or route

    def _trees(self, origins: Sequence[int], times: Floats) -> Iterator[tuple[int, Integers]]:
        """Each origin, and for each edge the one before it on the fastest route from there."""
        from scipy.sparse import csr_array
        from scipy.sparse.csgraph import dijkstra

        graph = csr_array((times, (self.sources, self.targets)), shape=(len(self.edges),) * 2)
        for first in range(0, len(origins), ORIGINS_AT_ONCE):
            some = origins[first : first + ORIGINS_AT_ONCE]
            _, predecessors = dijkstra(graph, indices=some, return_predecessors=True)
            yield from zip(some, predecessors, strict=True)

    def _route_to(self, destination: str, predecessors: Integers) -> Route:
        """Empty if there is none."""
        backwards = [self.numbers[destination]]
        while predecessors[backwards[-1]] >= 0:
            backwards.append(predecessors[backwards[-1]])
        return tuple(self.edges[number] for number in reversed(backwards)) if len(backwards) > 1 else ()
