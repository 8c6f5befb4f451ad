"""The choice of route in the queue model, as SUMO's drivers make it when they set out.

They take the route that is fastest at the edges' recent mean speeds. So a queue weighs most on a long edge,
and on a short one it costs them far less than its delay.
"""

import math

from sumo_bandsync.delay.capacity import SHORTEST_STOP
from sumo_bandsync.delay.queues.records import NEVER, Record, Traffic, inlined

# SUMO averages speeds over 180 s. This is the time constant of an exponential mean of the same age, in s.
MEMORY = 90.0
# The roads are looked at no more often than this, in s.
SURVEY_INTERVAL = 10.0
# The speeds, over the limit, of the vehicles that run up to a stop line and of a queue that discharges.
APPROACH_SHARE, DISCHARGE_SHARE = 0.75, 0.4


@inlined
def clear(road: Record) -> None:
    """Forget what a road has shown."""
    road.speed_share = 1.0
    road.queue = 0.0


@inlined
def survey(traffic: Traffic, now: float, elapsed: float) -> None:
    """Bring each road's mean speed and queue up to date, `elapsed` s after the last time."""
    weight = 1 - math.exp(-min(elapsed, MEMORY) / MEMORY)
    for index in range(len(traffic.roads)):
        road = traffic.roads[index]
        vehicles = 0
        speed_shares = 0.0
        longest_queue = 0
        for column in range(traffic.road_lanes.shape[1]):
            if traffic.road_lanes[index, column] < 0:
                break
            lane = traffic.lanes[traffic.road_lanes[index, column]]
            queued, moving = _on_last_edge(traffic, lane, now, road.edge_time)
            vehicles += queued + moving
            speed_shares += APPROACH_SHARE * moving
            if now - lane.last_left < SHORTEST_STOP:
                speed_shares += DISCHARGE_SHARE * queued
            longest_queue = max(longest_queue, queued)
        speed_share = speed_shares / vehicles if vehicles else 1.0
        road.speed_share += weight * (speed_share - road.speed_share)
        road.queue += weight * (longest_queue - road.queue)


@inlined
def fastest_route(traffic: Traffic, vehicle: Record) -> int:
    """Of those that the vehicle may choose."""
    fastest = vehicle.first_route
    least_time = NEVER
    for index in range(vehicle.first_route, vehicle.end_route):
        route = traffic.routes[index]
        time = float(route.free_time)
        for leg in range(route.first_leg, route.end_leg):
            road = traffic.roads[traffic.legs[leg].road]
            slow_stretch = max(road.edge_time, min(traffic.legs[leg].time, road.queue * road.place_time))
            time += slow_stretch * (1 / road.speed_share - 1)
        if time < least_time:
            fastest = index
            least_time = time
    return int(fastest)


@inlined
def _on_last_edge(traffic: Traffic, lane: Record, now: float, edge_time: float) -> tuple[int, int]:
    """How many of the lane's vehicles queue, and how many more are on its last edge."""
    queued = moving = 0
    vehicle = lane.head
    while vehicle >= 0 and traffic.vehicles[vehicle].arrival < now + edge_time:
        if traffic.vehicles[vehicle].arrival < now:
            queued += 1
        else:
            moving += 1
        vehicle = traffic.vehicles[vehicle].behind
    return queued, moving
