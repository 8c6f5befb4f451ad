"""The demand as the fluid model sees it: flows at signalised movements, and the platoons between them."""

from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np

from sumo_bandsync.delay.approaches import Approach, RouteCutter
from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.capacity import acceleration_loss, lost_time_per_green, mean_type, saturation_headway
from sumo_bandsync.network.demand import Demand, Route, VehicleType
from sumo_bandsync.network.network import Connection, Network

LANE_BALANCING_ROUNDS = 6


class Movements:
    """A movement is a turn under one link of a signal. It has a connection for each lane that makes it.

    Arrays named `connection_...` have an entry for each connection, and `platoon_...` one for each pair of
    movements that traffic passes in a row. The others have one for each movement. Flows are in vehicles/s.
    """

    def __init__(self, network: Network, demand: Demand, signals: Sequence[str], step: float) -> None:
        """Signals are numbered by their place in `signals`. Any other lets everybody pass."""
        self.duration = demand.duration_with(demand.streams)
        self.vehicles = sum(stream.vehicles for stream in demand.streams)
        self.driving_time = 0.0
        """Of all vehicles at the limit, in s."""
        self.connections: list[tuple[Connection, ...]] = []
        self._numbers: dict[Approach, int] = {}
        users, pairs = self._count(RouteCutter(network, signals), demand)
        self._number_movements(users)
        self._describe_movements(network, users, step)
        self._describe_connections(users)
        self._describe_platoons(pairs)
        self._find_foes()
        indices = {signal: index for index, signal in enumerate(signals)}
        self.signals = np.array([indices[lanes[0].signal or ""] for lanes in self.connections], dtype=int)

    def __len__(self) -> int:
        return len(self.connections)

    def lane_shares(self, loads: Floats) -> Floats:
        """Each connection's share of its movement, such that lanes even out.

        `loads` has the v/c that each connection would have if its whole movement took it.
        """
        movements, lanes, bound = self.connection_movements, self.connection_lanes, self.connection_bound
        choosing = 1 - np.bincount(movements, bound, len(self))[movements]
        choices = 1 / np.bincount(movements)[movements]
        for _ in range(LANE_BALANCING_ROUNDS):
            choices /= np.bincount(lanes, (bound + choosing * choices) * loads)[lanes] + 1e-9
            choices /= np.bincount(movements, choices)[movements]
        shares: Floats = bound + choosing * choices
        return shares

    def _count(
        self, cutter: RouteCutter, demand: Demand
    ) -> tuple[dict[tuple[Approach, VehicleType], float], dict[tuple[Approach, Approach], float]]:
        """The vehicles of each type on each approach, and the vehicles on each two approaches in a row."""
        routes: dict[VehicleType, dict[Route, float]] = defaultdict(lambda: defaultdict(float))
        for stream in demand.streams:
            if stream.vehicles and cutter.knows(stream.route):
                routes[stream.type][stream.route] += stream.vehicles
        users: dict[tuple[Approach, VehicleType], float] = {}
        pairs: dict[tuple[Approach, Approach], float] = defaultdict(float)
        for vehicle, counts in routes.items():
            turns = cutter.turns(vehicle)
            on_approach: dict[Approach, float] = defaultdict(float)
            for route, count in counts.items():
                previous = None
                passed = 0
                for approach in cutter.cut(route, turns):
                    on_approach[approach] += count
                    if previous:
                        pairs[previous, approach] += count
                    previous = approach
                    passed += len(approach.edges)
                self.driving_time += count * sum(turns.edge_times(route[passed:]))
            for approach, count in on_approach.items():
                users[approach, vehicle] = count
                self.driving_time += count * sum(approach.edge_times)
        return users, pairs

    def _number_movements(self, users: dict[tuple[Approach, VehicleType], float]) -> None:
        numbers: dict[tuple[str, str, int], int] = {}
        for approach, _ in users:
            key = (*approach.move, approach.connections[0].link)
            if key not in numbers:
                numbers[key] = len(self.connections)
                self.connections.append(approach.connections)
            self._numbers[approach] = numbers[key]

    def _describe_movements(
        self, network: Network, users: dict[tuple[Approach, VehicleType], float], step: float
    ) -> None:
        mixes: list[dict[VehicleType, float]] = [defaultdict(float) for _ in self.connections]
        for (approach, vehicle), count in users.items():
            mixes[self._numbers[approach]][vehicle] += count
        self.flows = np.array([sum(mix.values()) for mix in mixes]) / self.duration
        self.headways = np.zeros(len(self))
        self.lost_times = np.zeros(len(self))
        self.stop_losses = np.zeros(len(self))
        for movement, mix in enumerate(mixes):
            vehicle = mean_type(list(mix.items()))
            connection = self.connections[movement][0]
            self.headways[movement] = saturation_headway(network, connection, vehicle, step)
            self.lost_times[movement] = lost_time_per_green(vehicle)
            self.stop_losses[movement] = acceleration_loss(network, connection, vehicle)

    def _describe_connections(self, users: dict[tuple[Approach, VehicleType], float]) -> None:
        without_choice: dict[tuple[int, int], float] = defaultdict(float)
        for (approach, _), count in users.items():
            if len(approach.lanes) == 1:
                without_choice[self._numbers[approach], approach.lanes[0]] += count
        lanes: dict[tuple[str, int], int] = {}
        rows = []
        bound = []
        for movement, connections in enumerate(self.connections):
            from_lane = Counter(connection.source_lane for connection in connections)
            for connection in connections:
                lane = lanes.setdefault((connection.source, connection.source_lane), len(lanes))
                rows.append((movement, lane, connection.link))
                bound.append(
                    without_choice[movement, connection.source_lane] / from_lane[connection.source_lane]
                )
        columns = np.array(rows, dtype=int).reshape(-1, 3).T
        self.connection_movements, self.connection_lanes, self.connection_links = columns
        self.connection_bound = np.array(bound) / (self.flows * self.duration)[self.connection_movements]
        """The share of its movement that has no other lane to take."""

    def _describe_platoons(self, pairs: dict[tuple[Approach, Approach], float]) -> None:
        vehicles: dict[tuple[int, int], float] = defaultdict(float)
        seconds: dict[tuple[int, int], float] = defaultdict(float)
        for (before, after), count in pairs.items():
            pair = (self._numbers[after], self._numbers[before])
            vehicles[pair] += count
            seconds[pair] += count * sum(after.edge_times)
        order = sorted(vehicles)
        self.platoon_targets, self.platoon_sources = np.array(order, dtype=int).reshape(-1, 2).T
        self.platoon_flows = np.array([vehicles[pair] for pair in order]) / self.duration
        self.platoon_times = np.array([seconds[pair] / vehicles[pair] for pair in order])

    def _find_foes(self) -> None:
        movement_of_link: dict[tuple[str | None, int], int] = {}
        for movement, connections in enumerate(self.connections):
            movement_of_link |= {(connection.signal, connection.link): movement for connection in connections}
        pairs = set()
        for movement, (connection, *_) in enumerate(self.connections):
            foes = {
                movement_of_link.get((connection.signal, link), movement) for link in connection.yields_to
            }
            pairs |= {(movement, foe) for foe in foes - {movement}}
        self.yielding, self.opposing = np.array(sorted(pairs), dtype=int).reshape(-1, 2).T
        """Each movement that gives way when it is permitted, and one that it gives way to."""
