"""How many vehicles drive where."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise


@dataclass(frozen=True)
class Demand:
    routes: Mapping[tuple[str, ...], float] = field(default_factory=dict)
    """The edges of each route, to its flow in motor vehicles per hour."""
    warnings: tuple[str, ...] = ()

    @cached_property
    def turns(self) -> Mapping[tuple[str, str], float]:
        """(edge, next edge) to vehicles per hour."""
        flows: dict[tuple[str, str], float] = defaultdict(float)
        for edges, flow in self.routes.items():
            for turn in pairwise(edges):
                flows[turn] += flow
        return dict(flows)

    def along(self, edges: tuple[str, ...]) -> float:
        """The flow that drives all of these edges in a row."""
        return sum(
            flow
            for route, flow in self.routes.items()
            if edges[0] in route and route[(first := route.index(edges[0])) : first + len(edges)] == edges
        )
