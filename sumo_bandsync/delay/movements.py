"""The demand as the fluid model sees it: flows at signalised movements, and the platoons between them."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.candidate import Floats
from sumo_bandsync.delay.capacity import acceleration_loss, mean_type, saturation_headway
from sumo_bandsync.network.demand import Demand, Route, VehicleType
from sumo_bandsync.network.network import CAR, Connection, Network

Move = tuple[str, str]
LANE_BALANCING_ROUNDS = 6


class Turn(NamedTuple):
    """The seconds at the limit along an edge and across the junction at its end, and the lanes that do so."""

    approach: float
    crossing: float
    connections: Sequence[Connection]


class Turns(dict[Move, Turn]):
    """The turns of one class of vehicle, each worked out when it is first asked for."""

    def __init__(self, network: Network, vclass: str, top_speed: float) -> None:
        self.network, self.vclass, self.top_speed = network, vclass, top_speed

    def __missing__(self, move: Move) -> Turn:
        edge = self.network.edges[move[0]]
        ways = (
            self.network.movements(vclass).get(move[0], {}).get(move[1]) for vclass in (self.vclass, None)
        )
        connections = next(filter(None, ways), ())
        via = connections[0].via if connections else ()
        seconds = edge.length / min(edge.speed(self.vclass), self.top_speed)
        self[move] = Turn(
            seconds, sum(lane.length / min(lane.speed, self.top_speed) for lane in via), connections
        )
        return self[move]


class Turning(dict[VehicleType, Turns]):
    """The turns of each type of vehicle. All motor vehicles but buses count as cars, which saves work."""

    def __init__(self, network: Network) -> None:
        self.network, self.kinds = network, dict[tuple[str, float], Turns]()

    def __missing__(self, vehicle: VehicleType) -> Turns:
        is_car = vehicle.is_motor_vehicle and vehicle.vclass not in ("bus", "coach")
        kind = (CAR, np.inf) if is_car else (vehicle.vclass, vehicle.max_speed)
        self[vehicle] = self.kinds.setdefault(kind, Turns(self.network, *kind))
        return self[vehicle]


class Movements:
    """A movement is a turn under one link of a signal. Flows are in vehicles per second."""

    def __init__(self, network: Network, demand: Demand, signals: Sequence[str], step: float) -> None:
        """Signals are numbered by their place in `signals`. Any other lets everybody pass."""
        self.network, self.rows = network, {signal: row for row, signal in enumerate(signals)}
        self.step, self.duration = step, demand.duration_with(demand.streams)
        self.connections: list[Sequence[Connection]] = []
        """For each movement, one per lane."""
        self._numbers: dict[tuple[Move, int], int] = {}
        counts: dict[VehicleType, dict[Route, float]] = defaultdict(lambda: defaultdict(float))
        for stream in demand.streams:
            counts[stream.type][stream.route] += stream.vehicles
        self.vehicles = sum(sum(own.values()) for own in counts.values())
        self.driving_time = 0.0
        """Of all vehicles at the limit, in s."""
        users: dict[int, list[tuple[VehicleType, float]]] = defaultdict(list)
        platoons, turning = [np.zeros((0, 4))], Turning(network)
        for vehicle, routes in counts.items():
            platoons.append(self._platoons(turning[vehicle], routes))
            for movement, count in enumerate(np.bincount(platoons[-1][:, 1].astype(int), platoons[-1][:, 2])):
                users[movement] += [(vehicle, count)] if count else []
        self._link(np.concatenate(platoons))
        self._discharge(
            [mean_type(users[movement] or [(VehicleType(), 1.0)]) for movement in range(len(self))]
        )

    def __len__(self) -> int:
        return len(self.connections)

    def _platoons(self, turns: Turns, routes: Mapping[Route, float]) -> Floats:
        """A row per pass of a signal: the movement before (or -1), this one, vehicles, and travel time."""
        numbers: dict[Move, int] = {}
        moves = np.array(
            [numbers.setdefault(m, len(numbers)) for route in routes for m in pairwise(route)], dtype=int
        )
        owners = np.repeat(np.arange(len(routes)), [max(0, len(route) - 1) for route in routes])
        approach, crossing = np.array([turns[move][:2] for move in numbers]).reshape(-1, 2).T[:, moves]
        vehicles = np.array(list(routes.values()))[owners]
        self.driving_time += float(vehicles @ (approach + crossing))
        movements = np.array([self._number(move, turns[move].connections) for move in numbers], dtype=int)[
            moves
        ]
        passes = np.flatnonzero(movements >= 0)
        times = (np.cumsum(approach + crossing) - crossing)[passes]
        follows = np.diff(owners[passes], prepend=-1) == 0
        before = np.where(follows, np.roll(movements[passes], 1), -1)
        return np.column_stack([before, movements[passes], vehicles[passes], np.diff(times, prepend=0.0)])

    def _number(self, move: Move, connections: Sequence[Connection]) -> int:
        if not (controlled := [each for each in connections if each.signal in self.rows]):
            return -1
        if (key := (move, controlled[0].link)) not in self._numbers:
            self._numbers[key] = len(self.connections)
            self.connections.append(controlled)
        return self._numbers[key]

    def _link(self, platoons: Floats) -> None:
        self.flows = np.bincount(platoons[:, 1].astype(int), platoons[:, 2], len(self)) / self.duration
        platoons = platoons[(platoons[:, 0] >= 0) & (platoons[:, 2] > 0)]
        pairs, places = np.unique(
            (platoons[:, 1] * len(self) + platoons[:, 0]).astype(int), return_inverse=True
        )
        self.downstream, self.upstream = np.divmod(pairs, max(1, len(self)))
        vehicles = np.bincount(places, platoons[:, 2], len(pairs))
        self.platoon_flows = vehicles / self.duration
        self.travel_times = np.bincount(places, platoons[:, 2] * platoons[:, 3], len(pairs)) / vehicles

    def _discharge(self, vehicles: Sequence[VehicleType]) -> None:
        firsts = [own[0] for own in self.connections]
        pairs = list(zip(firsts, vehicles, strict=True))
        self.signals = np.array([self.rows[each.signal or ""] for each in firsts], dtype=int)
        self.headways = np.array([saturation_headway(self.network, *pair, self.step) for pair in pairs])
        self.stop_losses = np.array([acceleration_loss(self.network, *pair) for pair in pairs])
        lanes: dict[tuple[str, int], int] = {}
        ways = [
            (movement, lanes.setdefault((each.source, each.source_lane), len(lanes)), each.link)
            for movement, own in enumerate(self.connections)
            for each in own
        ]
        self.way_movements, self.way_lanes, self.way_links = np.array(ways, dtype=int).reshape(-1, 3).T
        """A way is one lane's connection for a movement."""
        self.bound = np.zeros(len(ways))
        """The share of its movement that must take each way."""
        owners = {
            (each.signal, each.link): movement
            for movement, own in enumerate(self.connections)
            for each in own
        }
        foes = {
            (m, owners.get((each.signal, link), m))
            for m, each in enumerate(firsts)
            for link in each.yields_to
        }
        self.yielding, self.opposing = (
            np.array(sorted(p for p in foes if p[0] != p[1]), dtype=int).reshape(-1, 2).T
        )

    def lane_shares(self, loads: Floats) -> Floats:
        """Each way's share of its movement, such that lanes even out. `loads` are the v/c on one lane."""
        choosing = 1 - np.bincount(self.way_movements, self.bound, len(self))[self.way_movements]
        choices = 1 / np.bincount(self.way_movements)[self.way_movements]
        for _ in range(LANE_BALANCING_ROUNDS):
            choices /= (
                np.bincount(self.way_lanes, (self.bound + choosing * choices) * loads)[self.way_lanes] + 1e-9
            )
            choices /= np.bincount(self.way_movements, choices)[self.way_movements]
        shares: Floats = self.bound + choosing * choices
        return shares

    def bind(self, shares: Mapping[tuple[str, str, int], float]) -> None:
        """By edge, next edge and lane, the share of a turn that has no other lane to take."""
        ways = [(each.source, each.target, each.source_lane) for own in self.connections for each in own]
        repeats = Counter(zip(self.way_movements.tolist(), ways, strict=True))
        self.bound = np.array(
            [
                shares.get(way, 0.0) / repeats[m, way]
                for m, way in zip(self.way_movements.tolist(), ways, strict=True)
            ]
        )
