"""The places without signals that hold traffic up: give-way lines, and the entries to the network.

Their opposing traffic is taken to come at random, at its mean flow, so they need no events of their own
unless a queue forms there.
"""

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from sumo_bandsync.delay.approaches import Move
from sumo_bandsync.delay.capacity import entry_headway
from sumo_bandsync.delay.samples import Departure
from sumo_bandsync.network.demand import SHORTEST_SPAN, Route
from sumo_bandsync.network.network import Network

# Above this v/c, a place gets a queue of its own. Below it, each vehicle just loses the mean wait.
QUEUEING_SATURATION = 0.25
# So does a side road that joins within this many metres of a signal, whose queue can shut it in.
QUEUE_REACH = 60.0
# The gap that SUMO's drivers need at a give-way line, and the time from one to the next in a long gap, in s.
CRITICAL_GAP, FOLLOW_UP = 5.5, 2.5
GIVING_WAY = frozenset("m=sw")


class Bottlenecks:
    """Those that some draws of the demand meet."""

    def __init__(self, network: Network, draws: Sequence[Sequence[Departure]], step: float) -> None:
        seconds = sum(max(SHORTEST_SPAN, draw[-1].due - draw[0].due) for draw in draws if draw)
        departures = [departure for draw in draws for departure in draw]
        signalised = {(way.source, way.target) for ways in network.controlled.values() for way in ways}
        flows: Counter[Move] = Counter()
        before_signals: set[Move] = set()
        for route, count in Counter(departure.route for departure in departures).items():
            for move in pairwise(route):
                flows[move] += count
            before_signals.update(_before_signals(route, network, signalised))

        self.gap_waits: dict[Move, float] = {}
        """The mean seconds for which the first vehicle at a give-way line waits for a gap."""
        self.give_way_lines: set[Move] = set()
        """Those at which queues form."""
        for move, count in flows.items():
            lanes = network.movements().get(move[0], {}).get(move[1], ())
            # Where one lane of a turn has priority, as beside a cycle lane that ends, drivers take that one.
            if lanes and all(lane.signal is None and lane.state in GIVING_WAY for lane in lanes):
                opposing = sum(flows.get(foe, 0) for foe in lanes[0].gives_way_to) / seconds
                self.gap_waits[move] = gap_wait(opposing)
                service_time = FOLLOW_UP + self.gap_waits[move]
                is_busy = count / seconds * service_time > QUEUEING_SATURATION * len(lanes)
                if is_busy or (opposing and move in before_signals):
                    self.give_way_lines.add(move)

        busy_seconds: dict[str, float] = {}
        for _, route, stream in departures:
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


def gap_wait(opposing: float) -> float:
    """The seconds that `opposing` vehicles/s add to the follow-up time, by Harders' capacity formula."""
    if opposing <= 0:
        return 0.0
    capacity = opposing * math.exp(-opposing * CRITICAL_GAP) / (1 - math.exp(-opposing * FOLLOW_UP))
    return 1 / capacity - FOLLOW_UP
