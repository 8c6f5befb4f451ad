"""The traffic on a signal's links, and the warrant for protecting a turn."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from sumo_bandsync.network.names import Names
from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.signals.phase_rules import PhaseRules
from sumo_bandsync.signals.program import PASSING, passing_links

# The warrant's turning times opposing veh/h, for one, two, and more opposing lanes. See docs/phases.md.
CROSS_PRODUCTS = (50_000, 90_000, 110_000)
# In km/h. A network states its limits in m/s to two places, so they are rounded before the comparison.
FAST = 70
# A turn is offered a phase if it would meet the warrant with this much more traffic.
GROWTH = 1.3
TURN_WORDS = {"l": "left", "r": "right", "t": "U-turn"}


@dataclass(frozen=True)
class Turn:
    """The links of one approach that give way to other traffic. Flows are in veh/h."""

    links: frozenset[int]
    flow: float
    opposing_flow: float
    opposing_lanes: int
    lanes: int
    speed: float
    """The higher of its own limit and the opposing one, in m/s."""

    @property
    def is_warranted(self) -> bool:
        """Whether a protected phase that it has must stay."""
        return self.lanes > 1 or round(self.speed * 3.6) >= FAST or self._exceeds(1.0)

    @property
    def is_heavy(self) -> bool:
        """Whether it may fail to clear in the gaps of the opposing traffic."""
        return self._exceeds(GROWTH)

    def _exceeds(self, growth: float) -> bool:
        limit = CROSS_PRODUCTS[min(max(self.opposing_lanes, 1), len(CROSS_PRODUCTS)) - 1]
        return growth * self.flow * growth * self.opposing_flow > limit

    @property
    def volumes(self) -> str:
        """Its traffic, in words."""
        return f"{self.flow:.0f} veh/h turn against {self.opposing_flow:.0f}"


class Traffic:
    """One signal's links, with their lanes and flows."""

    def __init__(
        self,
        signal: str,
        network: Network,
        turns: Mapping[tuple[str, str], float],
        names: Names,
        rules: PhaseRules,
    ) -> None:
        self.rules = rules
        self._network = network
        self._turns = turns
        self._names = names
        self.connections: dict[int, list[Connection]] = {}
        self.lanes: dict[tuple[str, int], set[int]] = {}
        self.second_stop_lines: set[tuple[int, int]] = set()
        """Each link that has a second stop line inside the junction, with the link of that line."""
        self._ways: dict[tuple[str, str], list[Connection]] = {}
        for connection in network.controlled.get(signal, ()):
            self.connections.setdefault(connection.link, []).append(connection)
            self.lanes.setdefault((connection.source, connection.source_lane), set()).add(connection.link)
            self._ways.setdefault((connection.source, connection.target), []).append(connection)
            if connection.second_link not in (-1, connection.link):
                self.second_stop_lines.add((connection.link, connection.second_link))
        self._flows = dict.fromkeys(self.connections, 0.0)
        for movement, ways in self._ways.items():
            for connection in ways:
                self._flows[connection.link] += turns.get(movement, 0.0) / len(ways)
        self.approaches = list(self.by_approach(self.connections).values())
        self.fixed = self._links_with_unsignalled_foes(signal).union(*self.second_stop_lines)
        self.fixed.update(link for link in rules.conflicts.crossings if link in self.connections)
        """The links that get no more green than given, because a light does not tell all that they meet."""

    def _links_with_unsignalled_foes(self, signal: str) -> set[int]:
        links: set[int] = set()
        for table in self._network.right_of_way.get(signal, ()):
            unsignalled = [row for row, (lights, _) in enumerate(table) if max(lights, default=-1) < 0]
            for lights, bits in table:
                if any(bits[::-1][row : row + 1] == "1" for row in unsignalled):
                    links.update(lights)
        return links

    def flow(self, links: Iterable[int]) -> float:
        """The veh/h on these links, if each movement spreads evenly over its lanes."""
        return sum(self._flows.get(link, 0.0) for link in links)

    def by_approach(self, links: Iterable[int]) -> dict[str, set[int]]:
        """The vehicle links among these, by the edge that they come from."""
        approaches: dict[str, set[int]] = {}
        for link in sorted(links):
            if link in self.connections:
                approaches.setdefault(self.connections[link][0].source, set()).add(link)
        return approaches

    def have_own_lanes(self, links: Collection[int]) -> bool:
        """Whether no other link leaves from a lane of these."""
        return all(lane.issubset(links) or lane.isdisjoint(links) for lane in self.lanes.values())

    def leads_to_red(self, link: int, state: str) -> bool:
        """Whether the link ends on a road between joined junctions, on which some lane has no green."""
        targets = {connection.target for connection in self.connections[link]}
        onward = (links for (edge, _), links in self.lanes.items() if edge in targets)
        return any(all(state[later] not in PASSING for later in links) for links in onward)

    def turn(self, links: Collection[int], states: Iterable[str]) -> Turn:
        """These links of one approach, against the foes that are green while they give way in the states."""
        opposing = set().union(*(self._opposing(link, state) for state in states for link in links))
        turning = self._connections_of(links)
        oncoming = [way for way in self._connections_of(opposing) if way.source != turning[0].source]
        through = [way for way in oncoming if way.turn == "s"] or oncoming
        movements = {(way.source, way.target) for way in turning}
        edges = self._network.edges
        return Turn(
            frozenset(links),
            sum(self._turns.get(movement, 0.0) for movement in movements),
            sum(self._turns.get(movement, 0.0) for movement in {(w.source, w.target) for w in oncoming}),
            self._lane_count(through),
            max(self._lane_count(self._ways[movement]) for movement in movements),
            max(edges[way.source].lanes[way.source_lane].speed for way in (*turning, *oncoming)),
        )

    def unprotected(self, states: Collection[str]) -> list[Turn]:
        """The turns that have a protected phase as given, and none in these states."""
        lost = _protected_links(self.rules.lights.states) - _protected_links(states)
        turns = []
        for links in self.by_approach(lost).values():
            permitting = [state for state in states if any(state[link] in PASSING for link in links)]
            turns.append(self.turn(links, permitting))
        return turns

    def _opposing(self, link: int, state: str) -> set[int]:
        """The links that this one gives way to. The warrant counts their approaches' near-side turns too."""
        if state[link] == "G":
            return set()
        passing = passing_links(state)
        foes = passing.intersection(self.rules.foes.get(link, ()))
        opposing = {foe for foe in foes if state[foe] == "G" or foe in self.rules.yields_to[link]}
        for approach in self.approaches:
            if approach & opposing & self.rules.straight:
                opposing |= (approach & passing) - self.rules.across
        return opposing

    def _lane_count(self, connections: Iterable[Connection]) -> int:
        """Of the lanes that these leave from, those that are open to cars."""
        lanes = {(connection.source, connection.source_lane) for connection in connections}
        return sum(self._network.edges[edge].lanes[index].allows("passenger") for edge, index in lanes)

    def _connections_of(self, links: Iterable[int]) -> list[Connection]:
        return [connection for link in sorted(links) for connection in self.connections.get(link, ())]

    def turn_name(self, turn: Turn) -> str:
        """Such as "left from Mill Lane (NBL)", after the busiest of its movements."""
        connection = max(
            self._connections_of(turn.links),
            key=lambda way: (way.turn not in "tT", self._turns.get((way.source, way.target), 0.0)),
        )
        kind = TURN_WORDS.get(connection.turn.lower(), "movement")
        street = self._network.edges[connection.source].name
        movement = self._names.movement(connection)
        return f"{kind} from {street} ({movement})" if street else f"{kind} {movement}"

    def listed(self, links: Iterable[int]) -> str:
        """The names of the links' movements, such as "NBT, NBR"."""
        return ", ".join(dict.fromkeys(map(self._names.movement, self._connections_of(links))))


def _protected_links(states: Collection[str]) -> set[int]:
    return {link for state in states for link, light in enumerate(state) if light == "G"}
