"""The 95th-percentile queue of each movement at a signal, and the room that its lanes have for it."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from statistics import NormalDist, fmean

from sumo_bandsync.evaluation.movements import Move
from sumo_bandsync.exchange.performance import Performance, mean_delay
from sumo_bandsync.network.network import CAR, Connection, Network
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import PASSING

DEVIATIONS = NormalDist().inv_cdf(0.95)

LaneId = tuple[str, int]
"""An edge, and the index of one of its lanes."""


@dataclass(frozen=True)
class Queue:
    """Lengths in m, from the stop line."""

    length: float
    """How far back the queue reaches in one cycle of twenty. It is always an estimate."""
    storage: float
    """The length of the turn bay, or else of the lane back to the previous signal."""

    @property
    def overflows(self) -> bool:
        """Whether it is longer than its lane."""
        return self.length > self.storage


def back_of_queue(flow: float, delay: float, saturation: float, green_share: float, cycle: float) -> float:
    """The 95th percentile of the vehicles that queue in one lane in a cycle. `flow` is in vehicles per s.

    Under even arrivals, the delay is r²/2C(1 - y) and qr/(1 - y) vehicles queue. Taking the red r from the
    delay, and not from the timing, allows for platoons and for turns that give way. Any further delay is that
    of vehicles left over from the cycle before, which at their worst are twice their mean number. The number
    that arrive varies as a Poisson count does.
    """
    if green_share < 1:
        spare = 1 - min(saturation, 1.0) * green_share
        uniform_delay = min(delay, cycle * (1 - green_share) ** 2 / (2 * spare))
        stopped = flow * math.sqrt(2 * cycle * uniform_delay / spare)
    else:
        uniform_delay = stopped = 0.0
    left_over = flow * (delay - uniform_delay)
    return stopped + 2 * left_over + DEVIATIONS * math.sqrt(stopped + left_over)


def queues(
    network: Network, phasing: Phasing, performances: Mapping[Move, Performance], spacing: float
) -> dict[Move, Queue]:
    """Those of a signal's movements with traffic. A queued vehicle takes `spacing` metres.

    Movements that share a lane form a lane group, and have one queue spread evenly over its lanes.
    """
    ways = _ways(network, phasing.signal, performances)
    stages, result = phasing.stages, {}
    for group in _lane_groups(ways):
        figures = [performances[move] for move in group]
        busiest = max(group, key=lambda move: performances[move].volume)
        lanes = {way.source_lane for move in group for way in ways[move]}
        timed = zip(stages.states, stages.durations, strict=True)
        green = sum(time for state, time in timed if any(state[way.link] in PASSING for way in ways[busiest]))
        vehicles = back_of_queue(
            sum(figure.volume for figure in figures) / 3600 / len(lanes),
            mean_delay(figures) or 0.0,
            performances[busiest].saturation or 0.0,
            green / stages.cycle,
            phasing.usual_cycle,
        )
        approach = [move for move in ways if move[0] == busiest[0]]
        main = max(approach, key=lambda move: (ways[move][0].turn == "s", performances[move].volume))
        main_lanes = {way.source_lane for way in ways[main]}
        for move in group:
            used = {way.source_lane for way in ways[move]}
            storage = fmean(lane_storage(network, (move[0], lane), lane in main_lanes) for lane in used)
            result[move] = Queue(vehicles * spacing, storage)
    return result


def lane_storage(network: Network, lane: LaneId, is_main: bool) -> float:
    """The metres that a queue can fill. Where a lane forks, only the approach's main lanes go on upstream."""
    length = network.edges[lane[0]].lanes[lane[1]].length
    seen = {lane[0]}
    while feeders := network.feeders.get(lane):
        feeder = min(feeders, key=lambda way: (way.turn != "s", abs(way.source_lane - way.target_lane)))
        branches = network.movements(None)[feeder.source][feeder.target]
        forks = sum(way.source_lane == feeder.source_lane for way in branches) > 1
        if feeder.source in seen or (forks and not is_main):
            break
        lane = feeder.source, feeder.source_lane
        seen.add(feeder.source)
        length += sum(part.length for part in feeder.via) + network.edges[lane[0]].lanes[lane[1]].length
    return length


def _ways(
    network: Network, signal: str, moves: Mapping[Move, Performance]
) -> dict[Move, Sequence[Connection]]:
    """Each movement with traffic, to its connections. Those of cars stand for it where it has any."""
    ways: dict[Move, Sequence[Connection]] = {}
    for connection in network.controlled.get(signal, ()):
        move = source, target = connection.source, connection.target
        if move in moves and connection.link >= 0:
            open_ways = network.movements(CAR).get(source, {}).get(target) or [connection]
            ways[move] = [way for way in open_ways if way.link >= 0] or [connection]
    return ways


def _lane_groups(ways: Mapping[Move, Sequence[Connection]]) -> list[list[Move]]:
    lanes = {move: {(way.source, way.source_lane) for way in ways[move]} for move in ways}
    groups: list[list[Move]] = []
    for move in ways:
        sharing = [group for group in groups if any(lanes[move] & lanes[other] for other in group)]
        groups = [group for group in groups if group not in sharing]
        groups.append([move, *(other for group in sharing for other in group)])
    return groups
