"""Cut the routes that SUMO drove into the links of the queue model: from one stop line to the next."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.candidate import Floats
from sumo_bandsync.delay.queue_model import GREEN, RED, STOP, YIELD, Approaches, Vehicles
from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.network.trips import Run
from sumo_bandsync.signals.phasing import Phasing

VEHICLE_SPACE = 7.5
# Vehicles roll through a joined junction's inner link without a gap. Fewer places would throttle them.
LEAST_STORAGE = 3
ACCELERATION = 2.2
SPEED_SPREAD = 0.08
# Seconds by which a traversal's time varies besides. Without it, plans count on passing in the last moment.
JITTER = 1.2
# Drivers pick the lane that takes them at least this far without a change.
LOOK_AHEAD = 300.0
NEIGHBOUR_SHARE = 0.05
LIGHTS = {"G": GREEN, "O": GREEN, "g": YIELD, "o": YIELD, "s": STOP}

Route = tuple[str, ...]


@dataclass(frozen=True)
class Traversal:
    """A stretch of a route, up to the end of its edge number `last`."""

    last: int
    link: str
    move: tuple[str, str] | None
    """The signalised movement at its end. None for the shared lanes that feed a link with turn bays."""
    lanes: tuple[int, ...]
    time: float
    length: float


class Links:
    """Signals are numbered by their place in `phasings`."""

    def __init__(self, network: Network, phasings: Sequence[Phasing], runs: Sequence[Run]) -> None:
        self.network, self.edges, self.phasings = network, network.edges, phasings
        self.onward, self.for_cars = network.movements(None), network.movements()
        self.rows = {phasing.signal: row for row, phasing in enumerate(phasings)}
        self._traversals: dict[Route, list[Traversal]] = {}
        self._free: dict[Route, list[float]] = {}
        counts = Counter(trip.route for run in runs for trip in run.trips)
        self.lanes: dict[tuple[str, int], int] = {}
        self.movements: dict[tuple[str, tuple[str, str] | None], int] = {}
        lengths: dict[str, Counter[float]] = defaultdict(Counter)
        flows: Counter[int] = Counter()
        feeds: list[Counter[int]] = [Counter() for _ in phasings]
        for route, count in counts.items():
            traversals = self.traversals(route)
            for place, traversal in enumerate(traversals):
                flows[self.movements.setdefault((traversal.link, traversal.move), len(self.movements))] += (
                    count
                )
                for lane in traversal.lanes:
                    self.lanes.setdefault((traversal.link, lane), len(self.lanes))
                if place:
                    lengths[traversal.link][traversal.length] += count
            for one, other in pairwise(
                self._signal(traversal.move) for traversal in traversals if traversal.move
            ):
                if one != other:
                    feeds[one][other] += count
                    feeds[other][one] += count
        self.neighbours = [
            [row for row, count in own.most_common() if count >= NEIGHBOUR_SHARE * own.total()]
            for own in feeds
        ]
        """For each signal, those that it shares traffic with, the busiest first."""
        self.flows = np.array([flows[index] / len(runs) for index in range(len(self.movements))])
        self.approaches = self._approaches(lengths)

    def connections(self, move: tuple[str, str]) -> tuple[Connection, ...]:
        return self.for_cars.get(move[0], {}).get(move[1]) or self.onward.get(move[0], {}).get(move[1], ())

    def _signal(self, move: tuple[str, str]) -> int:
        return next(
            (self.rows[each.signal] for each in self.connections(move) if each.signal in self.rows), -1
        )

    def free_times(self, route: Route) -> list[float]:
        """Seconds at the limit from the start of the route to the end of each edge."""
        if route not in self._free:
            crossing = [0.0] + [
                sum(lane.length / lane.speed for each in self.connections(move)[:1] for lane in each.via)
                for move in pairwise(route)
            ]
            edges = [self.edges[name] for name in route]
            self._free[route] = list(
                accumulate(t + e.length / e.speed() for t, e in zip(crossing, edges, strict=True))
            )
        return self._free[route]

    def traversals(self, route: Route) -> list[Traversal]:
        if route not in self._traversals:
            self._traversals[route] = (
                self._cut(route) if route and all(name in self.edges for name in route) else []
            )
        return self._traversals[route]

    def covers(self, route: Route) -> bool:
        """Whether the route meets a signal, and uses only lanes and movements that the model has."""
        traversals = self.traversals(route)
        return bool(traversals) and all(
            (traversal.link, traversal.move) in self.movements
            and all((traversal.link, lane) in self.lanes for lane in traversal.lanes)
            for traversal in traversals
        )

    def _cut(self, route: Route) -> list[Traversal]:
        times, lanes = [0.0, *self.free_times(route)], self._good_lanes(route)
        widths = [self.edges[name].lane_count() for name in route]
        traversals, first = [], 0

        def traversal(start: int, last: int, link: str, move: tuple[str, str] | None) -> Traversal:
            length = sum(self.edges[name].length for name in route[start : last + 1]) + 5.0 * (last - start)
            return Traversal(last, link, move, lanes[last], times[last + 1] - times[start], length)

        for last, move in enumerate(pairwise(route)):
            if self._signal(move) < 0:
                continue
            bay = last
            while bay > first and widths[bay - 1] >= widths[last]:
                bay -= 1
            if bay > first and times[last + 1] - times[bay] < 10:
                traversals.append(traversal(first, bay - 1, f"{route[bay - 1]} {route[last]}", None))
                first = bay
            traversals.append(traversal(first, last, route[last], move))
            first = last + 1
        return traversals

    def _good_lanes(self, route: Route) -> list[tuple[int, ...]]:
        """For each edge but the last, the lanes that lead furthest along the route."""
        good: list[tuple[int, ...]] = []
        reach: dict[int, float] | None = None
        for move in reversed(list(pairwise(route))):
            onward: dict[int, float] = {}
            for each in self.connections(move):
                beyond = (
                    LOOK_AHEAD
                    if reach is None
                    else self.edges[move[1]].length + reach.get(each.target_lane, 0.0)
                )
                onward[each.source_lane] = max(onward.get(each.source_lane, 0.0), min(LOOK_AHEAD, beyond))
            reach = onward
            good.append(
                tuple(lane for lane in sorted(onward) if onward[lane] >= max(onward.values()) - 1) or (0,)
            )
        return good[::-1]

    def _approaches(self, lengths: dict[str, Counter[float]]) -> Approaches:
        phasings, count = self.phasings, len(self.movements)
        width = max(len(phasing.stages.states[0]) for phasing in phasings)
        lights = np.full(
            (len(phasings), max(len(each.stages.states) for each in phasings), width), RED, dtype=np.int8
        )
        for row, phasing in enumerate(phasings):
            for stage, state in enumerate(phasing.stages.states):
                lights[row, stage, : len(state)] = [LIGHTS.get(light, RED) for light in state]
        storage = [
            max(LEAST_STORAGE, round(fmean(lengths[link], list(lengths[link].values())) / VEHICLE_SPACE) + 1)
            if lengths[link]
            else 10**6
            for link, _ in self.lanes
        ]
        signals, links = np.zeros(count, dtype=np.int64), np.full(count, -1)
        yields, restart = np.zeros((count, width), dtype=np.int8), np.zeros(count)
        foes: list[list[int]] = [[] for _ in range(count)]
        self.headways, self.widths = np.full(count, 1.5), np.ones(count)
        for (link, move), index in self.movements.items():
            if move is None:
                approach = link.rpartition(" ")[2]
                signals[index] = next(
                    self._signal(end) for name, end in self.movements if name == approach and end
                )
                continue
            signals[index] = self._signal(move)
            own = [each for each in self.connections(move) if each.signal in self.rows]
            chosen = max(own, key=lambda each: int((lights[signals[index], :, each.link] != RED).sum()))
            links[index], self.widths[index] = chosen.link, len({each.source_lane for each in own})
            yields[index, [foe for foe in chosen.yields_to if foe < width]] = 1
            rivals = [
                each for each in self.network.controlled[chosen.signal or ""] if each.link in chosen.yields_to
            ]
            foes[index] = sorted(
                {self.lanes[key] for each in rivals if (key := (each.source, each.source_lane)) in self.lanes}
            )
            speed = min([self.edges[move[1]].speed(), *(lane.speed for lane in chosen.via)])
            self.headways[index] = 1.2 + VEHICLE_SPACE / min(speed, 11.0)
            restart[index] = speed / (2 * ACCELERATION)
        stage_counts = np.array([len(phasing.stages.states) for phasing in phasings])
        return Approaches(
            lights,
            stage_counts,
            np.array(storage, dtype=np.int64),
            signals,
            links,
            _padded(foes),
            yields,
            restart,
        )

    def vehicles(self, run: Run, random: np.random.Generator, end: float | None = None) -> Vehicles:
        """The run's vehicles that the links cover, each at a speed of its own. `end` is the scenario's."""
        trips = sorted((trip for trip in run.trips if self.covers(trip.route)), key=lambda trip: trip.due)
        traversals = [self.traversals(trip.route) for trip in trips]
        slowness = np.repeat(
            1 / random.normal(1, SPEED_SPREAD, len(trips)).clip(0.7, 1.3), [len(own) for own in traversals]
        )
        flat = [traversal for own in traversals for traversal in own]
        charged = [traversal if traversal.move else flat[place + 1] for place, traversal in enumerate(flat)]
        return Vehicles(
            np.array([trip.due for trip in trips]) + random.uniform(1, 4, 1),
            np.array([0, *accumulate(map(len, traversals))]),
            np.array([self.movements[traversal.link, traversal.move] for traversal in flat], dtype=np.int64),
            np.array(
                [self.movements[traversal.link, traversal.move] for traversal in charged], dtype=np.int64
            ),
            _padded([[self.lanes[traversal.link, lane] for lane in traversal.lanes] for traversal in flat]),
            (
                np.array([traversal.time for traversal in flat]) * slowness
                + random.normal(0, JITTER, len(flat))
            ).clip(0.1),
            end or run.end + 3600.0,
        )

    def observed(self, run: Run) -> Floats:
        """The seconds that SUMO's vehicles lost on the way to each movement."""
        lost = [0.0] * len(self.movements)
        for trip in run.trips:
            since, free = trip.due, 0.0
            for traversal in self.traversals(trip.route):
                free += traversal.time
                if (
                    movement := self.movements.get((traversal.link, traversal.move))
                ) is None or traversal.move is None:
                    continue
                left = trip.exits[traversal.last] if traversal.last < len(trip.exits) else None
                lost[movement] += max(0.0, (run.end if left is None else left) - since - free)
                if left is None:
                    break
                since, free = left, 0.0
        return np.array(lost)


def _padded(rows: list[list[int]]) -> np.ndarray[tuple[int, int], np.dtype[np.int64]]:
    width = max(map(len, rows), default=0) or 1
    return np.array([row + [-1] * (width - len(row)) for row in rows], dtype=np.int64).reshape(
        len(rows), width
    )
