"""The junctions of the queue model: when the vehicle at the head of a lane may cross."""

from sumo_bandsync.delay.capacity import GREEN_EXTENSION, MERGING_MARGIN, STOP_SIGN_HEADWAY
from sumo_bandsync.delay.queues import controllers, links, rings
from sumo_bandsync.delay.queues.records import Events, Record, Signals, Traffic, inlined
from sumo_bandsync.delay.stage_table import GREEN, RED, STOP, YIELD

# The seconds after which a driver who waits for others looks again.
REACTION_TIME = 1.0
# On a green that must give way, drivers slow down to look even if nobody comes. Headways grow by this factor.
PERMITTED_HEADWAY_FACTOR = 1.2
# The seconds from when a foe crosses its stop line until it is out of the way.
CLEARING_TIME = 2.0


@inlined
def held_until(
    signals: Signals, traffic: Traffic, events: Events, lane: Record, now: float, waited: float
) -> float:
    """The time at which the lane's head should try again, or `now` if it may go. It has `waited` there."""
    index = traffic.legs[traffic.vehicles[lane.head].leg].movement
    movement = traffic.movements[index]
    if movement.signal < 0:
        return now
    has_rings = signals.controllers[movement.signal].has_rings
    if has_rings:
        rings.advance(signals, traffic, movement.signal, now)
    else:
        controllers.advance(signals, traffic, movement.signal, now)
    if movement.link >= 0:
        light = _light(signals, movement.signal, movement.link)
        if light == RED and not _runs_the_yellow(signals, movement, now):
            lane.standing = 1.0
            if has_rings:
                return float(rings.earliest_green(signals, movement.signal) + movement.lost_time)
            return float(
                controllers.earliest_green(signals, movement.signal, movement.link) + movement.lost_time
            )
        if lane.inside >= 0 and traffic.lanes[lane.inside].present > lane.inside_places:
            lane.is_blocked = True
            lane.standing = 1.0
            return float(max(now, events.times[lane.inside]) + REACTION_TIME)
        if light == STOP and waited < STOP_SIGN_HEADWAY + movement.headway - 0.01:
            return float(now + STOP_SIGN_HEADWAY + movement.headway - waited)
        if light == YIELD and now < lane.last_left + PERMITTED_HEADWAY_FACTOR * movement.headway - 0.01:
            return float(lane.last_left + PERMITTED_HEADWAY_FACTOR * movement.headway)
        if light in (GREEN, RED):
            return now
    next_gap = _next_gap(signals, traffic, events, index, now)
    if next_gap > now:
        lane.standing = 1.0
    return next_gap


@inlined
def next_merge(traffic: Traffic, vehicle: Record, target: Record, now: float) -> float:
    """`now` if a vehicle at a give-way line has its critical gap before the next one in the target lane."""
    next_leg = traffic.legs[vehicle.leg + 1]
    arrival = now + next_leg.time
    ahead, behind = links.place_in(traffic, target, next_leg, arrival)
    if not behind:
        return now
    follower = traffic.vehicles[target.head if ahead < 0 else traffic.vehicles[ahead].behind]
    gap = follower.arrival - arrival
    if gap >= traffic.movements[traffic.legs[vehicle.leg].movement].gap:
        return now
    return float(now + gap + REACTION_TIME)


@inlined
def _light(signals: Signals, signal: int, link: int) -> int:
    controller = signals.controllers[signal]
    return int(signals.lights[controller.sequence, controller.stage, link])


@inlined
def _runs_the_yellow(signals: Signals, movement: Record, now: float) -> bool:
    controller = signals.controllers[movement.signal]
    was_green = signals.lights[controller.sequence, controller.stage_before, movement.link] != RED
    return bool(was_green and now - controller.began < GREEN_EXTENSION)


@inlined
def _next_gap(signals: Signals, traffic: Traffic, events: Events, index: int, now: float) -> float:
    """`now` if no vehicle with the right of way comes within the movement's critical gap."""
    movement = traffic.movements[index]
    horizon = now + movement.gap + MERGING_MARGIN
    for column in range(traffic.foe_lanes.shape[1]):
        foe_lane = traffic.foe_lanes[index, column]
        if foe_lane < 0:
            break
        if traffic.lanes[foe_lane].is_blocked:
            continue
        foe = traffic.lanes[foe_lane].head
        passes_at = events.times[foe_lane]
        while foe >= 0 and passes_at < horizon:
            leg = traffic.vehicles[foe].leg
            headway = traffic.movements[traffic.legs[leg].movement].headway
            crosses_at = passes_at
            if traffic.movements[traffic.legs[leg].movement].link < 0:  # It has yet to reach the turn bays.
                leg += 1
                crosses_at += traffic.legs[leg].time
            link = traffic.movements[traffic.legs[leg].movement].link
            light = _light(signals, movement.signal, link)
            if light == RED or crosses_at >= horizon:
                break
            margin = traffic.gap_margins[index, link]
            if light == GREEN and margin >= 0 and crosses_at < now + movement.gap + margin:
                return float(max(now, crosses_at) + CLEARING_TIME)
            foe = traffic.vehicles[foe].behind
            if foe >= 0:
                passes_at = max(passes_at + headway, traffic.vehicles[foe].arrival)
    return now
