"""The links of the queue model: lanes of finite storage, which vehicles leave first in, first out."""

from sumo_bandsync.delay.capacity import SHORTEST_STOP, SLOW_START
from sumo_bandsync.delay.queues.records import NEVER, Events, Record, Traffic, inlined

# Seconds until the place of a vehicle that left a standing queue can be taken at its tail.
REFILL_TIME = 3.0
# Times on one link that differ by this factor come from different ways in, or from different kinds of
# vehicle. The quicker vehicle then gets in front.
OVERTAKING_RATIO = 1.3
# A driver takes a lane that must be left again if it has this many vehicles fewer.
SPARE_LANE_GAIN = 12.0


@inlined
def clear(lane: Record) -> None:
    """Empty a lane."""
    lane.head = lane.tail = -1
    lane.present = 0
    lane.vacated = lane.vacated_at = lane.standing = 0.0
    lane.last_left = -NEVER
    lane.is_queued = lane.is_blocked = False


@inlined
def schedule(events: Events, lane: int, time: float) -> None:
    """Set when the lane's head next tries to leave."""
    times, tournament = events
    times[lane] = time
    node = (lane + len(times)) >> 1
    while node:
        left = tournament[2 * node]
        right = tournament[2 * node + 1]
        tournament[node] = left if times[left] <= times[right] else right
        node >>= 1


@inlined
def emptiest_lane(traffic: Traffic, index: int, now: float) -> tuple[int, float]:
    """Of the lanes that this leg may use, the one with the most free places, and their number."""
    leg = traffic.legs[index]
    emptiest = -1
    most_room = -NEVER
    for column in range(traffic.lane_sets.shape[1]):
        option = traffic.lane_sets[leg.lane_set, column]
        if option < 0:
            break
        lane = traffic.lanes[option]
        _refill(lane, now)
        _, behind = place_in(traffic, lane, leg, now + leg.time)
        storage = leg.storage if lane.standing >= 1 else leg.rolling_storage
        room = storage - (lane.present - behind) - lane.vacated
        if room > most_room + (SPARE_LANE_GAIN if column >= leg.best_lanes else 0.0):
            emptiest = option
            most_room = room
    return emptiest, most_room


@inlined
def enter(traffic: Traffic, events: Events, index: int, newcomer: int) -> None:
    """Put a vehicle, whose leg and arrival are set, into the lane with this index."""
    vehicles = traffic.vehicles
    lane = traffic.lanes[index]
    vehicle = vehicles[newcomer]
    ahead, _ = place_in(traffic, lane, traffic.legs[vehicle.leg], vehicle.arrival)
    vehicle.in_front = ahead
    if ahead < 0:
        vehicle.behind = lane.head
        lane.head = newcomer
        _schedule_head(traffic, events, index)
    else:
        vehicle.behind = vehicles[ahead].behind
        vehicles[ahead].behind = newcomer
    if vehicle.behind < 0:
        lane.tail = newcomer
    else:
        vehicles[vehicle.behind].in_front = newcomer
    lane.present += 1


@inlined
def leave(traffic: Traffic, events: Events, index: int, now: float) -> None:
    """Take the head out of the lane with this index."""
    lane = traffic.lanes[index]
    vehicle = traffic.vehicles[lane.head]
    if now - vehicle.arrival < SHORTEST_STOP:
        lane.is_queued = False
    if lane.is_queued:
        _refill(lane, now)
        lane.vacated += 1
    lane.present -= 1
    lane.is_blocked = False
    lane.last_left = now
    lane.head = vehicle.behind
    _schedule_head(traffic, events, index)
    lane.standing /= 2


@inlined
def _schedule_head(traffic: Traffic, events: Events, index: int) -> None:
    lane = traffic.lanes[index]
    ready = NEVER
    if lane.head >= 0:
        vehicle = traffic.vehicles[lane.head]
        leg = traffic.legs[vehicle.leg]
        movement = traffic.movements[leg.movement]
        headway = movement.headway if lane.is_queued else min(movement.headway, movement.rolling_headway)
        headway = (headway + SLOW_START * lane.standing) * leg.headway_factor
        ready = max(vehicle.arrival, lane.last_left + headway) + leg.gap_wait
        if leg.gap_wait > 0:
            lane.is_queued = True
    schedule(events, index, ready)


@inlined
def place_in(traffic: Traffic, lane: Record, leg: Record, arrival: float) -> tuple[int, int]:
    """The vehicle that a newcomer on this leg would follow in the lane, and how many would be behind it."""
    ahead = lane.tail if lane.head >= 0 else -1
    behind = 0
    while ahead >= 0:
        other = traffic.vehicles[ahead]
        if other.arrival <= arrival or traffic.legs[other.leg].time <= OVERTAKING_RATIO * leg.time:
            break
        ahead = other.in_front if ahead != lane.head else -1
        behind += 1
    return ahead, behind


@inlined
def _refill(lane: Record, now: float) -> None:
    lane.vacated = max(0.0, lane.vacated - (now - lane.vacated_at) / REFILL_TIME)
    lane.vacated_at = now
