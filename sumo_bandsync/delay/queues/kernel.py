"""The event loop of the queue model. It is compiled, because a design runs it thousands of times.

A vehicle crosses a link in its free time, and then waits in one of the link's lanes. The head of a lane
leaves when a headway has passed, the junction lets it cross, and a lane of its next link has room.
"""

from typing import Any

from sumo_bandsync.delay.arrays import Booleans, Floats, Integers
from sumo_bandsync.delay.capacity import SHORTEST_STOP
from sumo_bandsync.delay.compiled import compiled
from sumo_bandsync.delay.queues import controllers, junctions, links, rings, routing
from sumo_bandsync.delay.queues.junctions import REACTION_TIME
from sumo_bandsync.delay.queues.records import (
    CROSSED,
    DELAY,
    NEVER,
    STOPS,
    TELEPORTS,
    WEIGHTED_DELAY,
    Events,
    Record,
    Signals,
    Traffic,
    inlined,
)

# A vehicle far back in a queue crosses the stop line at speed, and loses this share of a standing start.
ROLLING_START = 0.4
# After this many seconds, a vehicle squeezes into a full link. SUMO's drivers find another lane before a
# block locks up.
LONGEST_BLOCK = 90.0


@compiled(_nrt=False)
def simulate(
    traffic_arrays: tuple[Any, ...],
    signal_arrays: tuple[Any, ...],
    event_arrays: tuple[Any, ...],
    plan_arrays: tuple[Integers, Integers, Booleans, Floats],
    end: float,
    patience: float,
    totals: Floats,
) -> None:
    """Add to `totals` what the vehicles lose until `end`. One that stands for `patience` s is teleported.

    The arrays come in plain tuples, which cross into compiled code many times faster than named ones.
    """
    traffic = Traffic(*traffic_arrays)
    signals = Signals(*signal_arrays)
    events = Events(*event_arrays)
    vehicles = traffic.vehicles
    if not len(vehicles):
        return
    _reset(traffic, signals, events, plan_arrays)
    departed = 0
    surveyed_at = vehicles[0].due
    while True:
        lane = events.tournament[1]
        now = events.times[lane]
        if departed < len(vehicles) and vehicles[departed].due <= now:
            vehicle = departed
            departed += 1
            now = vehicles[vehicle].due
            if vehicles[vehicle].end_route - vehicles[vehicle].first_route > 1:
                if now - surveyed_at >= routing.SURVEY_INTERVAL:
                    routing.survey(traffic, now, now - surveyed_at)
                    surveyed_at = now
                vehicles[vehicle].route = routing.fastest_route(traffic, vehicles[vehicle])
            next_leg = traffic.routes[vehicles[vehicle].route].first_leg
            target = -1
            if next_leg < traffic.routes[vehicles[vehicle].route].end_leg:
                target, _ = links.emptiest_lane(traffic, next_leg, now)
            restart = 0.0
        elif now < end:
            vehicle = traffic.lanes[lane].head
            next_leg = vehicles[vehicle].leg + 1
            target, retry = _way_out(traffic, signals, events, traffic.lanes[lane], now, patience)
            if retry > now:
                traffic.lanes[lane].is_queued = True
                # A wait of a rounding error would not move the clock, and the loop would never end.
                links.schedule(events, lane, max(retry, now + 1e-6))
                continue
            restart = _charge(traffic, traffic.lanes[lane], now, patience, totals)
            links.leave(traffic, events, lane, now)
        else:
            break
        if target >= 0:
            leg = traffic.legs[next_leg]
            _add_delay(totals, leg.account, vehicles[vehicle], restart + leg.loss)
            vehicles[vehicle].leg = next_leg
            vehicles[vehicle].arrival = now + restart + leg.time
            links.enter(traffic, events, target, vehicle)
        else:
            route = traffic.routes[vehicles[vehicle].route]
            _add_delay(totals, route.exit_account, vehicles[vehicle], restart + route.exit_loss)
    _charge_unfinished(traffic, end, totals)


@inlined
def _reset(
    traffic: Traffic,
    signals: Signals,
    events: Events,
    plan_arrays: tuple[Integers, Integers, Booleans, Floats],
) -> None:
    sequences, stage_counts, is_free, starts = plan_arrays
    for signal in range(len(starts)):
        controller = signals.controllers[signal]
        controller.sequence = sequences[signal]
        controller.stage_count = stage_counts[sequences[signal]]
        controller.is_free = is_free[signal]
        controller.switches = 0
        controller.has_rings = signals.ring_phases[controller.sequence, 0, 0].exists
        cycle = 0.0
        for stage in range(controller.stage_count):
            cycle += signals.durations[signal, stage]
        first_due = traffic.vehicles[0].due
        cycle_start = first_due - (first_due - starts[signal]) % cycle
        if controller.has_rings:
            rings.start(signals, signal, cycle_start)
        else:
            controllers.start(controller, cycle_start)
    for lane in range(len(traffic.lanes)):
        links.clear(traffic.lanes[lane])
    for road in range(len(traffic.roads)):
        routing.clear(traffic.roads[road])
    size = len(events.times)
    for lane in range(size):
        events.times[lane] = NEVER
        events.tournament[size + lane] = lane
    for node in range(size - 1, 0, -1):
        events.tournament[node] = events.tournament[2 * node]


@inlined
def _way_out(
    traffic: Traffic, signals: Signals, events: Events, lane: Record, now: float, patience: float
) -> tuple[int, float]:
    """The lane that the head moves on to (-1 after its last leg), and when. Later than `now` is a retry."""
    vehicle = traffic.vehicles[lane.head]
    since = max(vehicle.arrival, lane.last_left)
    lane.is_blocked = False
    if now < since + patience:
        retry = junctions.held_until(signals, traffic, events, lane, now, now - since)
        if retry > now:
            return -1, min(retry, since + patience)
    if vehicle.leg + 1 == traffic.routes[vehicle.route].end_leg:
        return -1, now
    target, room = links.emptiest_lane(traffic, vehicle.leg + 1, now)
    if now - since >= min(LONGEST_BLOCK, patience):
        return target, now
    if room <= 0:
        lane.is_blocked = True
        lane.standing = 1.0
        until_it_moves = min(links.REFILL_TIME, max(0.0, events.times[target] - now))
        return -1, now + REACTION_TIME + until_it_moves
    if traffic.legs[vehicle.leg].joins_queue:
        return target, junctions.next_merge(traffic, vehicle, traffic.lanes[target], now)
    return target, now


@inlined
def _charge(traffic: Traffic, lane: Record, now: float, patience: float, totals: Floats) -> float:
    """Book the wait of the head as it leaves. Returns the seconds that it goes on to lose by starting."""
    vehicle = traffic.vehicles[lane.head]
    leg = traffic.legs[vehicle.leg]
    wait = now - vehicle.arrival
    _add_delay(totals, leg.account, vehicle, wait)
    if traffic.movements[leg.movement].link >= 0:
        totals[leg.account, CROSSED] += 1
    if not lane.is_queued:
        return 0.0
    if wait >= SHORTEST_STOP:
        totals[leg.account, STOPS] += 1
    if now >= max(vehicle.arrival, lane.last_left) + patience:
        totals[leg.account, TELEPORTS] += 1
    restart = traffic.movements[leg.movement].restart * min(1.0, wait / SHORTEST_STOP)
    return float(restart * (ROLLING_START + (1 - ROLLING_START) * lane.standing))


@inlined
def _charge_unfinished(traffic: Traffic, end: float, totals: Floats) -> None:
    for lane in range(len(traffic.lanes)):
        waiting = traffic.lanes[lane].head
        while waiting >= 0:
            vehicle = traffic.vehicles[waiting]
            _add_delay(totals, traffic.legs[vehicle.leg].account, vehicle, max(0.0, end - vehicle.arrival))
            waiting = vehicle.behind


@inlined
def _add_delay(totals: Floats, account: int, vehicle: Record, seconds: float) -> None:
    totals[account, DELAY] += seconds
    totals[account, WEIGHTED_DELAY] += vehicle.weight * seconds
