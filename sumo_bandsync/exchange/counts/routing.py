"""Whole routes that make every counted movement exactly as often as it was counted."""

import heapq
import math
import random
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import pairwise

from sumo_bandsync.exchange.balancing import Uncounted, balance, uncounted
from sumo_bandsync.exchange.counts.junctions import Path, Streets

LONGEST_LINK = 3000.0
"""Metres over which traffic is carried from one counted junction to the next."""
LEAD_IN, LEAD_OUT = 200.0, 50.0
"""Metres of street that a route gets before its first count, to queue on, and after its last."""


class Router:
    """The ways between counted movements, for one class of vehicle.

    `counted` has the path of every counted movement, and `approaches` the edges that have no other movement.
    """

    def __init__(
        self, streets: Streets, vclass: str, counted: Collection[Path], approaches: Collection[str]
    ) -> None:
        self.streets = streets
        self.vclass = vclass
        self.onward = streets.network.movements(vclass)
        self.counted = sorted(path for path in counted if self.can_drive(path))
        self._approaches = approaches
        self._counted_steps = {path[:2] for path in counted}
        self._sources = {path[0] for path in self.counted}
        self._targets = {path[-1] for path in self.counted}
        self.links = [link for edge in sorted(self._targets) for link in self._links_from(edge)]
        """The ways from the exit of one counted movement to the approach of the next."""
        self._steps = sorted({step for link in self.links for step in pairwise(link)})
        self.inner = {edge for link in self.links for edge in link}
        edges = {*self._sources, *self._targets, *self.inner}
        self._prices = dict.fromkeys(sorted(edges), (1.0, 1.0))
        self._random = random.Random(0)
        self._leads: dict[tuple[str, bool], Path] = {}

    def can_drive(self, path: Path) -> bool:
        return all(target in self.onward.get(source, ()) for source, target in pairwise(path))

    def _is_uncounted(self, source: str, target: str) -> bool:
        return source not in self._approaches and (source, target) not in self._counted_steps

    def _links_from(self, start: str) -> Iterator[Path]:
        """Along the street, or with one turn. More turns would invent traffic round the block."""
        queue: list[tuple[int, float, Path]] = [(0, 0.0, (start,))]
        seen = set()
        while queue:
            turns, metres, path = heapq.heappop(queue)
            edge = path[-1]
            if edge in seen or turns > 1 or metres > LONGEST_LINK:
                continue
            seen.add(edge)
            if edge in self._sources:
                yield path
            for target in self.streets.options(edge, self.vclass):
                if self._is_uncounted(edge, target):
                    turned = turns if self.streets.goes_straight(edge, target) else turns + 1
                    length = self.streets.network.edges[edge].length
                    heapq.heappush(queue, (turned, metres + length, (*path, target)))

    def routes(self, counts: Mapping[Path, int], hours: float, platoon: int) -> Counter[Path]:
        """The vehicles on each route in one interval, from the approach of its first count.

        A counted movement that `counts` lacks was not counted in this interval. Up to `platoon` vehicles
        choose their turns together, which keeps the routes of a large network few.
        """
        free = [*self._steps, *(path for path in self.counted if path not in counts)]
        known = [(path[0], path[-1], float(count)) for path, count in counts.items()]
        solved = balance(self._prices, known, [self._uncounted(path, hours) for path in free])
        flows = dict(counts) | {path: round(flow) for path, flow in zip(free, solved, strict=True)}
        return self._split({path: flow for path, flow in sorted(flows.items()) if flow}, platoon)

    def _uncounted(self, path: Path, hours: float) -> Uncounted:
        lanes = len(self.onward[path[0]][path[1]])
        is_through = all(self.streets.goes_straight(*step) for step in pairwise(path))
        movement = uncounted(path[0], path[-1], lanes, is_through=is_through, hours=hours)
        # A street that the network cuts into many edges is no dearer for it.
        is_bend = len(list(self.streets.options(path[0], self.vclass))) == 1
        return movement._replace(cost=movement.cost / 100, limit=None) if is_bend else movement

    def _split(self, flows: Mapping[Path, int], platoon: int) -> Counter[Path]:
        """Draw each turn from what is left of the flows, until nothing is."""
        onward: dict[str, dict[Path, int]] = defaultdict(dict)
        surplus: Counter[str] = Counter()
        for path, flow in flows.items():
            onward[path[0]][path] = flow
            surplus[path[0]] += flow
            surplus[path[-1]] -= flow
        ending = -surplus
        starts = [
            (edge, min(platoon, vehicles - before))
            for edge, vehicles in (+surplus).items()
            for before in range(0, vehicles, platoon)
        ]
        self._random.shuffle(starts)
        routes: Counter[Path] = Counter()
        for edge, vehicles in starts:
            while vehicles:
                route, taken = self._drive(edge, vehicles, onward, ending)
                routes[route] += taken
                vehicles -= taken
        # What is left goes round in circles, and is cut open anywhere.
        for edge in list(onward):
            while onward[edge]:
                route, taken = self._drive(edge, platoon, onward, ending)
                routes[route] += taken
        return routes

    def _drive(
        self, edge: str, vehicles: int, onward: dict[str, dict[Path, int]], ending: Counter[str]
    ) -> tuple[Path, int]:
        """One route and how many of the vehicles take it. They are taken off the flows."""
        steps: list[Path] = []
        visited = {edge}
        while True:
            options = {path: flow for path, flow in onward[edge].items() if path not in steps}
            options = {path: flow for path, flow in options.items() if path[-1] not in visited} or options
            may_end = ending[edge] if steps else 0
            draw = self._random.random() * (sum(options.values()) + may_end)
            step = _drawn(options, draw)
            if step is None:
                vehicles = min(vehicles, may_end or vehicles)
                break
            vehicles = min(vehicles, options[step])
            steps.append(step)
            edge = step[-1]
            visited.add(edge)
        if may_end:
            ending[edge] -= vehicles
        route = [steps[0][0]] if steps else []
        for step in steps:
            route += step[1:]
            onward[step[0]][step] -= vehicles
            if not onward[step[0]][step]:
                del onward[step[0]][step]
        return tuple(route), vehicles

    def with_leads(self, route: Path) -> Path:
        """The route with some street before it and after it, where it passes no other count or signal."""
        return (*reversed(self._lead(route[0], ahead=False)), *route, *self._lead(route[-1], ahead=True))

    def _lead(self, start: str, *, ahead: bool) -> Path:
        if (start, ahead) not in self._leads:
            self._leads[start, ahead] = tuple(self._street_from(start, ahead=ahead))
        return self._leads[start, ahead]

    def _street_from(self, edge: str, *, ahead: bool) -> Iterator[str]:
        edges = self.streets.network.edges
        metres = edges[edge].length
        while metres < (LEAD_OUT if ahead else LEAD_IN):
            following = self.streets.straight_on(edge) if ahead else self.streets.straight_back(edge)
            if following is None:
                return
            step = (edge, following) if ahead else (following, edge)
            if not self.can_drive(step) or not self._is_uncounted(*step):
                return
            if edges[step[0]].target in self.streets.signal_at:
                return
            yield following
            edge = following
            metres += max(edges[edge].length, 1)


def _drawn(options: Mapping[Path, int], draw: float) -> Path | None:
    for path, flow in options.items():
        draw -= flow
        if draw < 0:
            return path
    return None


def whole_numbers(volumes: Iterable[float]) -> list[int]:
    """Rounded so that no running total is off by more than a half."""
    numbers = []
    exact = 0.0
    given = 0
    for volume in volumes:
        exact += volume
        numbers.append(math.floor(exact + 0.5 + 1e-9) - given)
        given += numbers[-1]
    return numbers
