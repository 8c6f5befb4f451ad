"""Cut routes into the links of the queue model: from one stop line to the next."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.candidate import GREEN, Controllers, Floats, Integers
from sumo_bandsync.delay.capacity import acceleration_loss, mean_type, saturation_headway
from sumo_bandsync.delay.movements import Turning, Turns
from sumo_bandsync.delay.queue_model import Approaches, Vehicles
from sumo_bandsync.delay.samples import Departure, type_of
from sumo_bandsync.network.demand import Route, VehicleType
from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.network.trips import Run

# Vehicles roll through a joined junction's inner link without a gap. Fewer places would throttle them.
LEAST_STORAGE = 3
SPEED_SPREAD = 0.08
# Seconds by which a traversal's time varies besides. Without it, plans count on passing in the last moment.
JITTER = 1.2
# Drivers pick the lane that takes them at least this far without a change.
LOOK_AHEAD = 300.0
# Lanes that open less than this many seconds before the stop line are turn bays, which a queue can block.
LONGEST_BAY = 10.0
BAY_HEADWAY = 1.5
# Where the road widens, this share of drivers takes the nearest lane that will do, however long its queue.
NEAREST_LANE = 0.85
NEIGHBOUR_SHARE = 0.05


@dataclass(frozen=True, eq=False, slots=True)
class Traversal:
    """A stretch of a route. Routes that share it, and the way ahead, share this object."""

    edges: int
    link: str
    approach: Connection
    """The signalised turn that it leads to."""
    stops: bool
    """False for the shared lanes that feed a link with turn bays."""
    lanes: tuple[int, ...]
    time: float
    length: float
    widens: bool
    """Its lanes are fed by a single one."""

    @property
    def movement(self) -> tuple[str, str, int]:
        return (self.link, self.approach.target, self.approach.link) if self.stops else (self.link, "", -1)


class Links:
    """The lanes and movements that some samples of the demand use. Signals are numbered as in `signals`."""

    def __init__(
        self,
        network: Network,
        signals: Sequence[str],
        controllers: Controllers,
        samples: Sequence[Sequence[Departure]],
        step: float,
    ) -> None:
        self.network, self.edges, self.controllers = network, network.edges, controllers
        self.step = step
        self.rows = {signal: row for row, signal in enumerate(signals)}
        self._turning = Turning(network)
        self._routes: dict[tuple[Route, int], list[Traversal]] = {}
        self._stretches: dict[tuple[Route, int, bool, int], list[Traversal]] = {}
        self.lanes: dict[tuple[str, int], int] = {}
        self.movements: dict[tuple[str, str, int], int] = {}
        users: dict[VehicleType, Counter[Traversal]] = defaultdict(Counter)
        inner: Counter[Traversal] = Counter()
        feeds: Counter[tuple[int, int]] = Counter()
        for departure in (departure for sample in samples for departure in sample):
            traversals = self.traversals(departure.route, departure.type)
            users[departure.type].update(traversals)
            inner.update(traversals[1:])
            feeds.update(pairwise([self.rows[each.approach.signal or ""] for each in traversals]))
        self.neighbours = _neighbours(feeds, len(signals))
        """For each signal, those that it shares traffic with, the busiest first."""
        self.approaches = self._approaches(users, inner)
        self.flows /= len(samples)
        self.bound_to_lanes = _bound_to_lanes(sum(users.values(), Counter()))
        """By edge, next edge and lane, the share of a turn that takes no other lane."""

    def traversals(self, route: Route, vehicle: VehicleType) -> list[Traversal]:
        """Up to the route's last signal."""
        turns = self._turning[vehicle]
        if (key := (route, id(turns))) not in self._routes:
            self._routes[key] = self._cut(route, turns) if self.edges.keys() >= set(route) else []
        return self._routes[key]

    def _cut(self, route: Route, turns: Turns) -> list[Traversal]:
        found, first = [], 0
        for last, move in enumerate(pairwise(route)):
            if any(each.signal in self.rows for each in turns[move].connections):
                end, seen = last + 1, self.edges[move[1]].length
                while seen < LOOK_AHEAD and end + 1 < len(route):
                    end += 1
                    seen += self.edges[route[end]].length
                # The edge before the stretch says how long it takes to cross the junction behind.
                key = (route[max(0, first - 1) : end + 1], last - first + 1, first > 0, id(turns))
                if key not in self._stretches:
                    self._stretches[key] = self._stretch(*key[:3], turns)
                found += self._stretches[key]
                first = last + 1
        return found

    def _stretch(self, route: Route, count: int, is_inner: bool, turns: Turns) -> list[Traversal]:
        """The `count` edges up to a stop line, cut once more where turn bays open."""
        behind = turns[route[0], route[1]].crossing if is_inner else 0.0
        route, last = route[is_inner:], count - 1
        own = [turns[move] for move in pairwise(route[: count + 1])]
        crossings = [behind, *(turn.crossing for turn in own[:-1])]
        times = [
            0.0,
            *accumulate(turn.approach + before for turn, before in zip(own, crossings, strict=True)),
        ]
        signalised = [each for each in own[-1].connections if each.signal in self.rows]
        lights = self.controllers.lights[self.rows[signalised[0].signal or ""]]
        approach = max(signalised, key=lambda each: np.count_nonzero(lights[:, each.link]))
        widths = [self.edges[name].lane_count(turns.vclass) for name in route[:count]]
        bay = last
        while bay > 0 and widths[bay - 1] >= widths[last]:
            bay -= 1

        def traversal(start: int, end: int, link: str) -> Traversal:
            length = sum(self.edges[name].length for name in route[start:end]) + 5.0 * (end - 1 - start)
            lanes = self._good_lanes(route[end - 1 :], turns)
            widens = start > 0 and len(self._good_lanes(route[start - 1 :], turns)) == 1
            return Traversal(
                end - start, link, approach, end == count, lanes, times[end] - times[start], length, widens
            )

        if bay > 0 and times[count] - times[bay] < LONGEST_BAY:
            return [traversal(0, bay, f"{route[bay - 1]} {route[last]}"), traversal(bay, count, route[last])]
        return [traversal(0, count, route[last])]

    def _good_lanes(self, route: Route, turns: Turns) -> tuple[int, ...]:
        """The lanes of the first edge that lead furthest along the route."""
        reach: dict[int, float] | None = None
        for move in reversed(list(pairwise(route))):
            onward: dict[int, float] = {}
            for each in turns[move].connections:
                beyond = (
                    LOOK_AHEAD
                    if reach is None
                    else self.edges[move[1]].length + reach.get(each.target_lane, 0.0)
                )
                onward[each.source_lane] = max(onward.get(each.source_lane, 0.0), min(LOOK_AHEAD, beyond))
            reach = onward
        return (
            tuple(lane for lane in sorted(reach) if reach[lane] >= max(reach.values()) - 1) if reach else (0,)
        )

    def _approaches(
        self, users: dict[VehicleType, Counter[Traversal]], inner: Counter[Traversal]
    ) -> Approaches:
        types: dict[int, Counter[VehicleType]] = defaultdict(Counter)
        examples: dict[int, Traversal] = {}
        for vehicle, counts in users.items():
            for traversal, count in counts.items():
                movement = self.movements.setdefault(traversal.movement, len(self.movements))
                types[movement][vehicle] += count
                examples.setdefault(movement, traversal)
                for lane in traversal.lanes:
                    self.lanes.setdefault((traversal.link, lane), len(self.lanes))
        vehicles = [mean_type(list(own.items())) for own in types.values()]
        places: dict[tuple[str, int], Counter[float]] = defaultdict(Counter)
        for traversal, count in inner.items():
            for lane in traversal.lanes:
                places[traversal.link, lane][
                    traversal.length / vehicles[self.movements[traversal.movement]].space
                ] += count
        storage = [
            max(LEAST_STORAGE, round(fmean(own, list(own.values()))) + 1) if (own := places[lane]) else 10**6
            for lane in self.lanes
        ]
        stops, turns = (
            np.array([each.stops for each in examples.values()], bool),
            [each.approach for each in examples.values()],
        )
        pairs = list(zip(turns, vehicles, strict=True))
        self.flows = np.array([own.total() for own in types.values()], dtype=float)
        self.headways = np.where(
            stops, [saturation_headway(self.network, *pair, self.step) for pair in pairs], BAY_HEADWAY
        )
        signals = np.array([self.rows[turn.signal or ""] for turn in turns], dtype=np.int64)
        links = np.array([turn.link for turn in turns], dtype=np.int64)
        lanes_of = self._lanes_by_link()
        foes = [{lane for link in turn.yields_to for lane in lanes_of[turn.signal][link]} for turn in turns]
        yields = np.zeros((len(turns), self.controllers.lights.shape[2]), dtype=np.int8)
        for movement, turn in enumerate(turns):
            yields[movement, [link for link in turn.yields_to if link < yields.shape[1]]] = 1
        # SUMO's detectors ignore a permitted turn that has a protected phase and a lane of its own.
        is_protected = (self.controllers.lights[signals, :, links] == GREEN).any(axis=1)
        return Approaches(
            np.array(storage, dtype=np.int64),
            _padded([sorted(set().union(*lanes_of[signal].values())) for signal in self.rows]),
            signals,
            np.where(stops, links, -1),
            _padded([sorted(own) if stop else [] for own, stop in zip(foes, stops, strict=True)]),
            yields,
            ~is_protected | np.array([self.edges[turn.source].lane_count() < 2 for turn in turns], bool),
            stops * np.array([acceleration_loss(self.network, *pair) for pair in pairs]),
        )

    def _lanes_by_link(self) -> dict[str | None, dict[int, set[int]]]:
        found: dict[str | None, dict[int, set[int]]] = defaultdict(lambda: defaultdict(set))
        for each in (each for signal in self.rows for each in self.network.controlled[signal]):
            if (lane := self.lanes.get((each.source, each.source_lane))) is not None:
                found[each.signal][each.link].add(lane)
        return found

    def vehicles(self, sample: Sequence[Departure], random: np.random.Generator, end: float) -> Vehicles:
        """Those of the sample that meet a signal on lanes that the model has, each at a speed of its own."""
        ways = [(each.due, own) for each in sample if (own := self.traversals(each.route, each.type))]
        known = [
            each
            for each in dict.fromkeys(each for _, own in ways for each in own)
            if each.movement in self.movements and all((each.link, lane) in self.lanes for lane in each.lanes)
        ]
        numbers = {each: number for number, each in enumerate(known)}
        ways = [(due, own) for due, own in ways if all(map(numbers.__contains__, own))]
        flat, lengths = (
            np.array([numbers[each] for _, own in ways for each in own], dtype=int),
            [len(own) for _, own in ways],
        )
        movements = np.array([self.movements[each.movement] for each in known], dtype=np.int64)[flat]
        times = np.array([each.time for each in known])[flat]
        times /= np.repeat(random.normal(1, SPEED_SPREAD, len(ways)).clip(0.7, 1.3), lengths)
        lanes = _padded([[self.lanes[each.link, lane] for lane in each.lanes] for each in known])[flat]
        lanes[
            np.array([each.widens for each in known], bool)[flat] & (random.random(len(flat)) < NEAREST_LANE),
            1:,
        ] = -1
        return Vehicles(
            np.array([due for due, _ in ways]) + random.uniform(1, 4),
            np.array([0, *accumulate(lengths)]),
            movements,
            np.where(self.approaches.movement_link[movements] < 0, np.roll(movements, -1), movements),
            lanes,
            (times + random.normal(0, JITTER, len(flat))).clip(0.1),
            float(end),
        )

    def observed(self, run: Run) -> Floats:
        """The seconds that SUMO's vehicles lost on the way to each movement."""
        lost = [0.0] * len(self.movements)
        for trip in run.trips:
            since, free, last = trip.due, 0.0, -1
            for traversal in self.traversals(trip.route, type_of(trip)):
                free, last = free + traversal.time, last + traversal.edges
                if not traversal.stops or (movement := self.movements.get(traversal.movement)) is None:
                    continue
                left = trip.exits[last] if last < len(trip.exits) else None
                lost[movement] += max(0.0, (run.end if left is None else left) - since - free)
                if left is None:
                    break
                since, free = left, 0.0
        return np.array(lost)


def _bound_to_lanes(counts: Counter[Traversal]) -> dict[tuple[str, str, int], float]:
    totals: Counter[tuple[str, str]] = Counter()
    bound: dict[tuple[str, str, int], float] = defaultdict(float)
    for each, count in counts.items():
        if each.stops:
            turn = each.approach.source, each.approach.target
            totals[turn] += count
            bound[*turn, each.lanes[0]] += count * (NEAREST_LANE * each.widens if each.lanes[1:] else 1)
    return {key: count / totals[key[:2]] for key, count in bound.items()}


def _neighbours(feeds: Counter[tuple[int, int]], count: int) -> list[list[int]]:
    shared: list[Counter[int]] = [Counter() for _ in range(count)]
    for (one, other), vehicles in feeds.items():
        if one != other:
            shared[one][other] += vehicles
            shared[other][one] += vehicles
    return [
        [row for row, count in own.most_common() if count >= NEIGHBOUR_SHARE * own.total()] for own in shared
    ]


def _padded(rows: list[list[int]]) -> Integers:
    width = max(map(len, rows), default=0) or 1
    return np.array([row + [-1] * (width - len(row)) for row in rows], dtype=np.int64).reshape(
        len(rows), width
    )
