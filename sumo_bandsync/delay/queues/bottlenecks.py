"""The places without signals that hold traffic up: give-way lines, and the entries to the network.

Their opposing traffic is taken at its mean flow, so they need no events of their own unless a queue forms.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from sumo_bandsync.delay.approaches import GIVING_WAY, Move
from sumo_bandsync.delay.capacity import (
    BUNCHING,
    MERGING_MARGIN,
    critical_gap,
    entry_headway,
    follow_up_time,
    mean_type,
)
from sumo_bandsync.delay.samples import Departure
from sumo_bandsync.network.demand import SHORTEST_SPAN, Route, VehicleType
from sumo_bandsync.network.network import Network

# Above this v/c, a place gets a queue of its own. Below it, each vehicle just loses the mean wait.
QUEUEING_SATURATION = 0.25
# So does a side road that joins within this many metres of a signal, whose queue can shut it in.
QUEUE_REACH = 60.0
# The platoons that a signal makes hold together for this many metres.
PLATOON_REACH = 500.0


class Bottlenecks:
    """Those that some draws of the demand meet."""

    def __init__(self, network: Network, draws: Sequence[Sequence[Departure]], step: float) -> None:
        seconds = sum(max(SHORTEST_SPAN, draw[-1].due - draw[0].due) for draw in draws if draw)
        departures = [departure for draw in draws for departure in draw]
        signalised = {(way.source, way.target) for ways in network.controlled.values() for way in ways}
        flows: Counter[Move] = Counter()
        in_platoons: Counter[Move] = Counter()
        self.near_signals: set[Move] = set()
        """The turns that lie within reach of a signal's queue. The kernel finds their gaps in it."""
        for route, count in Counter(departure.route for departure in departures).items():
            for move in pairwise(route):
                flows[move] += count
            for move in _after_signals(route, network, signalised):
                in_platoons[move] += count
            self.near_signals.update(_before_signals(route, network, signalised))
        for detour in {detour for departure in departures for detour in departure.detours}:
            flows.update(dict.fromkeys(pairwise(detour), 0))
            self.near_signals.update(_before_signals(detour, network, signalised))
        types = Counter(departure.stream.type for departure in departures)
        motor_types = [(kind, count) for kind, count in types.items() if kind.is_motor_vehicle]
        vehicle = mean_type(motor_types) if motor_types else VehicleType()
        follow_up = follow_up_time(vehicle, step)

        self.gap_waits: dict[Move, float] = {}
        """The mean seconds for which the first vehicle at a give-way line waits for a gap."""
        self.give_way_lines: set[Move] = set()
        """Those at which queues form."""
        for move, count in flows.items():
            lanes = network.movements().get(move[0], {}).get(move[1], ())
            # Where one lane of a turn has priority, as beside a cycle lane that ends, drivers take that one.
            if lanes and all(lane.signal is None and lane.state in GIVING_WAY for lane in lanes):
                foes = {
                    foe: (flows[foe] - in_platoons[foe] * (1 - 1 / BUNCHING)) / seconds
                    for foe in lanes[0].gives_way_to
                }
                opposing = sum(foes.values())
                joined = sum(flow for (_, target), flow in foes.items() if target == move[1])
                gap = critical_gap(lanes[0], vehicle)
                is_near = move in self.near_signals and opposing > 0
                if is_near:
                    opposing -= joined
                elif joined:
                    gap += MERGING_MARGIN * joined / opposing / max(1, network.edges[move[1]].lane_count())
                self.gap_waits[move] = gap_wait(opposing, gap, follow_up)
                service_time = follow_up + self.gap_waits[move]
                is_busy = count / seconds * service_time > QUEUEING_SATURATION * len(lanes)
                if is_busy or is_near:
                    self.give_way_lines.add(move)

        busy_seconds: dict[str, float] = {}
        for _, route, stream, _ in departures:
            lanes_used = network.edges[route[0]].lane_count() if stream.enters_any_lane else 1
            headway = entry_headway(stream.type, stream.starts_standing, step) / max(1, lanes_used)
            busy_seconds[route[0]] = busy_seconds.get(route[0], 0.0) + headway
        self.entries = {edge for edge, busy in busy_seconds.items() if busy / seconds > QUEUEING_SATURATION}
        """The first edges on which vehicles queue to enter."""


def _before_signals(route: Route, network: Network, signalised: Collection[Move]) -> Iterator[Move]:
    """The turns of a route that lie within reach of the queue at its next signal."""
    distance = math.inf
    for move in reversed(list(pairwise(route))):
        if move in signalised:
            distance = 0.0
        elif distance < QUEUE_REACH:
            yield move
        distance += network.edges[move[0]].length


def _after_signals(route: Route, network: Network, signalised: Collection[Move]) -> Iterator[Move]:
    """The turns of a route that its vehicles reach in the platoons of a signal."""
    distance = math.inf
    for move in pairwise(route):
        distance += network.edges[move[0]].length
        if move in signalised:
            distance = 0.0
        elif distance < PLATOON_REACH:
            yield move


def gap_wait(opposing: float, gap: float, follow_up: float) -> float:
    """The seconds that `opposing` vehicles/s add to the follow-up time, by Harders' capacity formula."""
    if opposing <= 0:
        return 0.0
    capacity = opposing * math.exp(-opposing * gap) / (1 - math.exp(-opposing * follow_up))
    return max(0.0, 1 / capacity - follow_up)
