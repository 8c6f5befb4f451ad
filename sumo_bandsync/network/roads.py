"""The network as a driver sees it: which movements have a signal, and which way the street goes on."""

import heapq
import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Turns
from sumo_bandsync.network.geometry import turn_angle
from sumo_bandsync.network.names import Names
from sumo_bandsync.network.network import CAR, Connection, Network
from sumo_bandsync.network.roundabouts import circles, passages

Path = tuple[str, ...]
Move = tuple[str, str]

# The least `continuity` that counts as the same street. A right angle needs a name or the traffic
# to reach it.
SAME_STREET = 0.9
TURN_COST = 30.0


class Light(NamedTuple):
    """What one phase of a signal lets pass, and for how many seconds."""

    links: frozenset[int]
    duration: float


class Roads:
    """The roads open to one class of vehicle. `Scenario.roads` makes and keeps them.

    `lights` has the phases of each signal that is switched on. `top_speed` is the class's, in m/s. For
    messages, `source` names the network, and `why_off` says which signals are off and what to do about it.
    """

    def __init__(
        self,
        network: Network,
        flows: Turns,
        lights: Mapping[str, Sequence[Light]],
        names: Names,
        vehicle_class: str = CAR,
        top_speed: float = math.inf,
        source: str = "",
        why_off: str = "",
    ) -> None:
        self.network, self.flows, self.lights, self.names = network, flows, lights, names
        self.vehicle_class, self.top_speed = vehicle_class, top_speed
        self.source, self.why_off = source, why_off
        self.edges, self.onward = network.edges, network.movements(vehicle_class)
        self.signals: dict[Move, str] = {
            (source, target): connection.signal
            for source, targets in self.onward.items()
            for target, connections in targets.items()
            for connection in connections
            if connection.signal is not None and connection.signal in lights
        }
        self.corridors: dict[str, tuple[Corridor, ...]] = {}
        """What `find_corridors` has found, by the street name that it was given."""
        self._continuity: dict[tuple[Move, str], float] = {}
        self._successors: dict[str, dict[str, Path]] = {}

    def signals_on(self, path: Sequence[str]) -> list[str]:
        """In driving order, each once."""
        return list(dict.fromkeys(self.signals[move] for move in pairwise(path) if move in self.signals))

    def served(self, move: Move) -> list[Connection]:
        """The movement's connections that ever get a green. All of them where there is no signal."""
        connections = self.onward[move[0]][move[1]]
        if move not in self.signals:
            return list(connections)
        lights = self.lights[self.signals[move]]
        return [each for each in connections if each.signal and any(each.link in own.links for own in lights)]

    def through(self, move: Move) -> tuple[list[Connection], bool]:
        """The connections whose lights count at a stop line, and whether the movement's lanes take turns.

        A class that has lanes of its own keeps to them. Of lanes that are never green together, those with
        the longest green count.
        """
        lanes = self.served(move) or [each for each in self.onward[move[0]][move[1]] if each.signal]
        lanes = [
            each for each in lanes if not self.edges[move[0]].lanes[each.source_lane].allows(CAR)
        ] or lanes
        greens: dict[tuple[Connection, ...], float] = defaultdict(float)
        for light in self.lights[self.signals[move]]:
            if together := tuple(each for each in lanes if each.link in light.links):
                greens[together] += light.duration
        if not greens or tuple(lanes) in greens:
            return lanes, False
        return list(
            max(greens, key=lambda own: sum(s for other, s in greens.items() if {*own} <= {*other}))
        ), True

    def can_stop(self, move: Move) -> bool:
        """Whether the movement has a signal that is not always green for it."""
        if move not in self.signals:
            return False
        links = {
            link for each in self.through(move)[0] for link in (each.link, each.second_link) if link >= 0
        }
        return not all(links <= light.links for light in self.lights[self.signals[move]])

    def stopping(self, *paths: Path) -> set[str]:
        """The signals that can stop a vehicle on any of the paths."""
        return {self.signals[move] for path in paths for move in pairwise(path) if self.can_stop(move)}

    def speed(self, edge: str) -> float:
        """The edge's limit for the class, or the class's top speed if that is less, in m/s."""
        return min(self.edges[edge].speed(self.vehicle_class), self.top_speed)

    @property
    def vehicle(self) -> str:
        """The class, as a word for messages."""
        return "car" if self.vehicle_class == CAR else self.vehicle_class

    def is_reversal(self, move: Move) -> bool:
        return self.onward[move[0]][move[1]][0].turn in "tT"

    def continuity(self, move: Move, street: str = "") -> float:
        """How much the movement looks like staying on one street, from about -1 to 5."""
        if (move, street) not in self._continuity:
            self._continuity[move, street] = self._scored(move, street)
        return self._continuity[move, street]

    def _scored(self, move: Move, street: str) -> float:
        edge, following = (self.edges[name] for name in move)
        ahead, behind, leaving, entering = self._junctions
        if len(ahead[edge.id]) == 1 and len(behind[following.id]) == 1:
            return 5.0
        angle = turn_angle(edge, following)
        straight = self.onward[edge.id][following.id][0].turn == "s"
        score = self._likeness(move, min(angle, 45) if straight else angle, ahead[edge.id], street)
        if flow := self.flows.get(move):
            score += 1.5 * flow**2 / (leaving[edge.id] * entering[following.id])
        return score

    def _likeness(self, pair: Move, angle: float, exits: Iterable[str], street: str) -> float:
        """The part of `continuity` that angle, name, road class and lanes make up."""
        edge, following = (self.edges[name] for name in pair)
        score = 1.5 * (1 - angle / 90)
        if edge.name and following.name:
            score += 1.6 if edge.name == following.name else -0.2
        if street and edge.name == following.name == street:
            score += 3
        if edge.priority == following.priority:
            rivals = [self.edges[name].priority for name in exits if name != following.id]
            score += 1.6 if rivals and edge.priority > max(rivals) else 0.2
        lanes = edge.lane_count(self.vehicle_class), following.lane_count(self.vehicle_class)
        return score + 0.2 * min(lanes) / max(lanes)

    @cached_property
    def _circles(self) -> list[Path]:
        return circles(
            self.network, {edge: targets for edge, targets in self._junctions[0].items() if targets}
        )

    @cached_property
    def circling(self) -> frozenset[str]:
        """The edges of roundabouts. They belong to every street that crosses there."""
        return frozenset(edge for circle in self._circles for edge in circle)

    @cached_property
    def _junctions(
        self,
    ) -> tuple[dict[str, list[str]], dict[str, list[str]], dict[str, float], dict[str, float]]:
        """Per edge: the edges ahead and behind, and the flow that leaves and enters it."""
        ahead, behind = defaultdict(list), defaultdict(list)
        for source, targets in self.onward.items():
            for target in targets:
                if not self.is_reversal((source, target)):
                    ahead[source].append(target)
                    behind[target].append(source)
        leaving: dict[str, float] = defaultdict(float)
        entering: dict[str, float] = defaultdict(float)
        for (source, target), flow in self.flows.items():
            leaving[source] += flow
            entering[target] += flow
        return ahead, behind, leaving, entering

    def successors(self, street: str = "") -> Mapping[str, Path]:
        """Each edge's continuation: the next edge, after the way round a roundabout if there is one.

        The clearest pairs are matched first, and no edge continues two.
        """
        if street in self._successors:
            return self._successors[street]
        ahead, behind, *_ = self._junctions
        scored: list[tuple[float, Path]] = [
            (-self.continuity((source, target), street), (source, target))
            for source, targets in list(ahead.items())
            for target in targets
            if self.circling.isdisjoint((source, target))
        ]
        for circle in self._circles:
            ways = list(passages(self.network, circle, ahead, behind))
            for way, angle in ways:
                exits = [other[-1] for other, _ in ways if other[0] == way[0]]
                # A roundabout with only one way on is a bend in the street.
                score = self._likeness((way[0], way[-1]), angle, exits, street) + 2 * (len(exits) == 1)
                scored.append((-score, way))
        following = self._successors[street] = {}
        taken: set[str] = set()
        for score, way in sorted(scored):
            is_free = way[0] not in following and way[-1] not in taken
            if -score >= SAME_STREET and is_free and all(map(self.served, pairwise(way))):
                following[way[0]] = way[1:]
                taken.add(way[-1])
        return following

    def with_roundabouts(self, path: Path) -> Path:
        """A street that begins or ends at a roundabout, with the movement out of it or into it."""
        ahead, behind, *_ = self._junctions
        before = [edge for edge in behind[path[0]] if edge in self.circling]
        return (*before[:1], *path, *[edge for edge in ahead[path[-1]] if edge in self.circling][:1])

    def length(self, path: Path) -> float:
        """Metres along the edges, without the junctions."""
        return sum(self.edges[edge].length for edge in path)

    def cheapest(
        self,
        starts: Iterable[str],
        signals: Sequence[str],
        is_goal: Callable[[str], bool] = lambda _: True,
        longest: float = math.inf,
    ) -> Path | None:
        """The quickest path with few turns that passes `signals` in order and then reaches a goal edge.

        Between its first edge and its last, it is no more than `longest` metres long.
        """
        queue: list[tuple[float, str, int, Path, float]] = [(0.0, s, 0, (s,), 0.0) for s in sorted(starts)]
        seen: set[tuple[str, int]] = set()
        while queue:
            cost, edge, passed, path, metres = heapq.heappop(queue)
            if passed == len(signals) and is_goal(edge):
                return path
            # Neither the approach nor the exit is charged for, or short side streets would win.
            length = self.edges[edge].length if len(path) > 1 else 0.0
            if (edge, passed) in seen or metres + length > longest:
                continue
            seen.add((edge, passed))
            for target in self.onward.get(edge, ()):
                move = (edge, target)
                turning = 20 if self.is_reversal(move) else max(0.0, 2 - self.continuity(move))
                reached = passed + (passed < len(signals) and self.signals.get(move) == signals[passed])
                total = cost + length / self.speed(edge) + TURN_COST * turning
                heapq.heappush(queue, (total, target, reached, (*path, target), metres + length))
        return None
