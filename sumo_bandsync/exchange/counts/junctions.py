"""A junction as a counter sees it, however many nodes the network makes of it."""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from sumo_bandsync.network.geometry import heading, left_turn
from sumo_bandsync.network.names import Names
from sumo_bandsync.network.network import CAR, Edge, Network

Path = tuple[str, ...]
Nodes = frozenset[str]

# In metres. Nodes of one junction are no further apart than a wide median, and a slip lane leaves the street
# no further from the junction than a turning bay is long.
WIDEST_MEDIAN = 45.0
SLIP_LANE_REACH = 150.0
SAME_ARM = math.radians(25)


@dataclass(frozen=True)
class Arm:
    """The edges that lead into a junction from one side, or out of it to one side."""

    edges: tuple[Edge, ...]
    bearing: float
    """Radians from the junction to the arm."""

    @property
    def street(self) -> str:
        return next((edge.name for edge in self.edges if edge.name), "")

    @property
    def id(self) -> str:
        return self.edges[0].id

    def has(self, edge_id: str | None) -> bool:
        return any(edge.id == edge_id for edge in self.edges)


@dataclass(frozen=True)
class Junction:
    nodes: Nodes
    approaches: tuple[Arm, ...]
    exits: tuple[Arm, ...]


def angle_between(one: float, other: float) -> float:
    """Degrees from 0 to 180, between two bearings in radians."""
    return abs(math.degrees(math.remainder(one - other, math.tau)))


class Streets:
    """The network's nodes, and the ways through them."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.names = Names(network, network.controlled)
        self.touching: dict[str, list[Edge]] = defaultdict(list)
        """Node to the edges that begin or end there, and are open to cars or buses."""
        for edge in network.edges.values():
            if edge.lane_count() or edge.lane_count("bus"):
                self.touching[edge.source].append(edge)
                self.touching[edge.target].append(edge)
        self.signal_at: dict[str, str] = {}
        for signal, connections in network.controlled.items():
            self.signal_at.update((network.edges[link.source].target, signal) for link in connections)

    def id_of(self, nodes: Nodes) -> str:
        """The id of the signal at these nodes, or else of the first of them."""
        signals = [self.signal_at[node] for node in nodes if node in self.signal_at]
        if signals and len(self.clusters(self.nodes_of(min(signals)))) == 1:
            return min(signals)
        return min(nodes)

    def nodes_of(self, signal: str) -> Nodes:
        return frozenset(node for node, controller in self.signal_at.items() if controller == signal)

    def neighbours(self, node: str, longest: float = math.inf) -> set[str]:
        edges = [edge for edge in self.touching.get(node, ()) if edge.length <= longest]
        return {end for edge in edges for end in (edge.source, edge.target)} - {node}

    def clusters(self, nodes: Collection[str]) -> list[Nodes]:
        """The nodes in groups, each of which may be one junction."""
        groups: list[Nodes] = []
        for node in sorted(nodes):
            near = self._near([node])
            joined = [group for group in groups if group & near]
            groups = [group for group in groups if group not in joined]
            groups.append(frozenset({node}).union(*joined))
        return groups

    def _near(self, nodes: Iterable[str]) -> set[str]:
        """The nodes within two short edges, which reach the far corner of two divided roads."""
        near = set(nodes)
        for ring in self.network.roundabouts:
            ring_nodes = {self.network.edges[edge].source for edge in ring if edge in self.network.edges}
            if ring_nodes & near:
                near |= ring_nodes
        for _ in range(2):
            near = near.union(*(self.neighbours(node, WIDEST_MEDIAN) for node in near))
        return near

    def widened(self, nodes: Nodes) -> Nodes:
        """With the signals and crossroads close by, and the nodes between them."""
        near = self._near(nodes)
        is_signalised = any(node in self.signal_at for node in nodes)
        if is_signalised:
            kept = nodes | {node for node in near if node in self.signal_at}
        else:
            kept = nodes | {node for node in near if len(self.neighbours(node)) > 2}
        return kept | {node for node in near if len(self.neighbours(node, WIDEST_MEDIAN) & kept) > 1}

    def junction(self, nodes: Nodes) -> Junction:
        edges = [edge for node in sorted(nodes) for edge in self.touching.get(node, ())]
        entering = [
            (edge, heading(edge.shape, at_end=True) + math.pi) for edge in edges if edge.source not in nodes
        ]
        leaving = [(edge, heading(edge.shape, at_end=False)) for edge in edges if edge.target not in nodes]
        return Junction(nodes, _arms(entering), _arms(leaving))

    def is_reversal(self, approach: Arm, exit_: Arm) -> bool:
        """Whether the exit is the way back along the approach."""
        if any(edge.id in self.network.opposite(approach.id) for edge in exit_.edges):
            return True
        apart = angle_between(approach.bearing, exit_.bearing)
        return apart < math.degrees(SAME_ARM) or (apart < 45 and "" != approach.street == exit_.street)

    def way(self, junction: Junction, approach: Arm, exit_: Arm) -> Path | None:
        """The edges of a movement, through the junction or else by a slip lane. None if it is banned."""
        edges = self.network.edges
        starts = [edge.id for edge in approach.edges]
        goals = {edge.id for edge in exit_.edges}
        for vclass in (CAR, "bus"):
            path = self.shortest(starts, goals, vclass, lambda edge: edges[edge].target in junction.nodes)
            if path:
                return path
        if self.is_reversal(approach, exit_):
            return None
        before = self._within_reach(approach.id, self.straight_back)
        after = self._within_reach(exit_.id, self.straight_on)
        street = {*before, *after}
        # A street that loops back to the junction is no slip lane.
        upstream = [edge for edge in before[1:] if edges[edge].source not in junction.nodes]
        downstream = {edge for edge in after[1:] if edges[edge].target not in junction.nodes}

        def bypasses(edge: str) -> bool:
            return edge not in street and junction.nodes.isdisjoint((edges[edge].source, edges[edge].target))

        return self.shortest(upstream, downstream, CAR, bypasses, 2 * SLIP_LANE_REACH, turns=0)

    def _within_reach(self, edge: str, step: Callable[[str], str | None]) -> list[str]:
        """The street from an edge on, up to the first edge whose near end is out of a slip lane's reach."""
        street = [edge]
        metres = self.network.edges[edge].length
        while metres <= SLIP_LANE_REACH:
            following = step(street[-1])
            if following is None or following in street:
                break
            street.append(following)
            metres += self.network.edges[following].length
        return street

    def shortest(
        self,
        starts: Iterable[str],
        goals: Collection[str],
        vclass: str,
        may_use: Callable[[str], bool],
        longest: float = math.inf,
        turns: float = math.inf,
    ) -> Path | None:
        """The shortest path that uses between its ends only such edges, so many metres and so many turns."""
        onward = self.network.movements(vclass)
        queue: list[tuple[float, Path, int]] = [(0.0, (start,), 0) for start in sorted(starts)]
        seen = set()
        while queue:
            metres, path, turned = heapq.heappop(queue)
            edge = path[-1]
            if len(path) > 1 and edge in goals:
                return path
            if edge in seen or (len(path) > 1 and not may_use(edge)):
                continue
            seen.add(edge)
            for target in onward.get(edge, ()):
                length = 0.0 if target in goals else self.network.edges[target].length
                is_inner_turn = len(path) > 1 and target not in goals and not self.goes_straight(edge, target)
                now_turned = turned + 1 if is_inner_turn else turned
                if metres + length <= longest and now_turned <= turns:
                    heapq.heappush(queue, (metres + length, (*path, target), now_turned))
        return None

    def options(self, edge: str, vclass: str | None = CAR) -> Iterator[str]:
        """The edges that follow one, other than by turning round."""
        for target, connections in self.network.movements(vclass).get(edge, {}).items():
            if connections[0].turn not in "tT":
                yield target

    def goes_straight(self, edge: str, target: str) -> bool:
        return self.straight_on(edge) == target

    def straight_on(self, edge: str) -> str | None:
        """The edge on which the street goes on: the only one, the one ahead, or the one with its name."""
        return self._straight_on.get(edge)

    def straight_back(self, edge: str) -> str | None:
        """The edge from which the street comes."""
        return self._straight_back.get(edge)

    @cached_property
    def _straight_on(self) -> dict[str, str]:
        edges = self.network.edges
        following = {}
        for edge in self.network.movements():
            angles = {target: abs(left_turn(edges[edge], edges[target])) for target in self.options(edge)}
            named = [target for target in angles if "" != edges[edge].name == edges[target].name]
            ahead = [target for target in angles if angles[target] < 45 or len(angles) == 1]
            if named or ahead:
                following[edge] = min(named or ahead, key=angles.__getitem__)
        return following

    @cached_property
    def _straight_back(self) -> dict[str, str]:
        edges = self.network.edges
        pairs = self._straight_on.items()
        # Where several lead in, the straightest comes last and stays.
        ordered = sorted(pairs, key=lambda pair: -abs(left_turn(edges[pair[0]], edges[pair[1]])))
        return {target: source for source, target in ordered}


def _arms(edges: list[tuple[Edge, float]]) -> tuple[Arm, ...]:
    """Edges that lie side by side form one arm, with the widest first. The arms go anticlockwise."""
    arms: list[Arm] = []
    for edge, bearing in sorted(edges, key=lambda pair: (-pair[0].lane_count(), pair[0].id)):
        for index, arm in enumerate(arms):
            is_beside = angle_between(arm.bearing, bearing) < math.degrees(SAME_ARM)
            if is_beside and (edge.name == arm.street or not edge.name or not arm.street):
                arms[index] = Arm((*arm.edges, edge), arm.bearing)
                break
        else:
            arms.append(Arm((edge,), bearing % math.tau))
    return tuple(sorted(arms, key=lambda arm: arm.bearing))
