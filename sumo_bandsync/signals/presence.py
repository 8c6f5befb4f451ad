"""Presence detection: long loops that end a green when its lanes are empty and another lane calls.

SUMO's own detectors are points. They miss a queue that stands short of them, and no green waits for a call.
The rules made here are SUMO's custom switching conditions. They never skip a phase, nor cut its minimum.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from urllib.parse import quote

from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.signals.controllers.tuning import Presence
from sumo_bandsync.signals.program import Loop, Program, format_seconds
from sumo_bandsync.signals.splits import Stages

# In m. It holds the first vehicle of a queue, and not the second.
STOP_LOOP = 6.0
# In m. SUMO's loop misses a vehicle that sets out or changes lanes wholly within it. None fits within this.
LINE_LOOP = 2.0
# In s. A vehicle that no loop sees outwaits three such greens before SUMO teleports it, at 300 s.
LONGEST_REST = 90.0
# Seconds after which a vehicle that stands at a green light calls for another phase.
PATIENCE = 8.0
# Seconds by which a vehicle prolongs a green where the approach has no room for the whole zone.
PASSAGE = 2.0
BICYCLE_SPEED = 5.5
# A zone is followed upstream through at most this many junctions without signals.
MOST_JUNCTIONS = 3
PRIORITY = {"G": 2, "O": 2, "g": 1, "o": 1, "s": 1}

LaneKey = tuple[str, int]


@dataclass(frozen=True)
class DetectedLane:
    """One lane at the stop line. The names of its conditions end in its `number`."""

    number: int
    links: Sequence[int]
    """Those whose green its vehicles prolong. Turning round counts only if the lane has no other link."""
    all_links: Sequence[int]
    stop_loops: Sequence[Loop]
    zone: Sequence[Loop]
    call_loops: Sequence[Loop]
    """They see whoever waits between the zone and the lane's end, and prolong nothing."""
    is_short: bool

    def conditions(self, standing: float) -> dict[str, str]:
        """SUMO evaluates an expression of up to three words several times faster than a longer one."""
        number = self.number
        near = (f"{PASSAGE:g} > z:{loop.id}" if self.is_short else f"!z:{loop.id}" for loop in self.zone)
        calling = [loop.id for loop in (*self.stop_loops, *self.call_loops)]
        return {
            f"near{number}": " or ".join(near),
            f"moves{number}": " and ".join(f"{standing:g} > w:{loop.id}" for loop in self.stop_loops),
            f"extends{number}": f"near{number} and moves{number}",
            f"calls{number}": " or ".join([f"near{number}", *(f"!z:{name}" for name in calling)]),
            f"waits{number}": " or ".join(f"w:{name} > {PATIENCE:g}" for name in calling),
        }


def with_presence(program: Program, stages: Stages, network: Network, presence: Presence) -> Program:
    """A prepared actuated program, running free, whose variable greens end by presence detection."""
    lanes, phases = list(_detected_lanes(network, program.signal, presence)), list(program.phases)
    conditions = {name: text for lane in lanes for name, text in lane.conditions(presence.standing).items()}
    for stage in (index for index in stages.greens if phases[index].shortest < phases[index].longest):
        served = _served(stages, stage, lanes)
        conditions[f"busy{stage}"] = " or ".join(f"extends{lane.number}" for lane in served) or "0"
        rule = f"!busy{stage}"
        if presence.rests and _may_rest(stages, stage, network.controlled[program.signal]):
            crossings = network.crossings.get(program.signal, {})
            calls = [*_calls(stages, stage, lanes, served)]
            calls += [f"p:{link}" for link in crossings if _gains_elsewhere(stages, stage, link)]
            conditions[f"called{stage}"] = " or ".join(calls) or "0"
            rule += f" and called{stage}"
            longest = min(phases[stage].longest, max(LONGEST_REST, phases[stage].duration))
            phases[stage] = replace(phases[stage], max_duration=longest)
        following = phases[place := (stage + 1) % len(phases)]
        phases[place] = replace(following, other=(*following.other, ("earlyTarget", rule)))
    return replace(
        # Without this, SUMO warns that its own detectors, which no rule reads, cannot serve a shared lane.
        program.with_parameters({"jam-threshold": format_seconds(presence.standing)}),
        phases=tuple(phases),
        rules=tuple(
            f'<condition id="{name}" value="{text.replace(">", "&gt;")}"/>'
            for name, text in conditions.items()
        ),
        loops=tuple(loop for lane in lanes for loop in (*lane.stop_loops, *lane.zone, *lane.call_loops)),
    )


def _priority(stages: Stages, stage: int, link: int) -> int:
    return PRIORITY.get(stages.states[stage % len(stages.states)][link], 0)


def _gains_elsewhere(stages: Stages, stage: int, link: int) -> bool:
    best = max(_priority(stages, other, link) for other in range(len(stages.states)))
    return best > _priority(stages, stage, link)


def _served(stages: Stages, stage: int, lanes: Sequence[DetectedLane]) -> list[DetectedLane]:
    """The lanes that lose by the end of this green. One with a red link counts only if there is no other."""
    next_green = next((other for other in stages.greens if other > stage), stages.greens[0])
    losing = [
        lane
        for lane in lanes
        if any(
            _priority(stages, stage, link) > _priority(stages, later, link)
            for link in lane.links
            for later in (stage + 1, next_green)
        )
    ]
    return [lane for lane in losing if all(_priority(stages, stage, link) for link in lane.links)] or losing


def _calls(
    stages: Stages, stage: int, lanes: Sequence[DetectedLane], served: Sequence[DetectedLane]
) -> Iterator[str]:
    for lane in lanes:
        if any(_gains_elsewhere(stages, stage, link) for link in lane.all_links):
            is_held = lane not in served and not all(_priority(stages, stage, link) for link in lane.links)
            yield f"{'calls' if is_held else 'waits'}{lane.number}"


def _may_rest(stages: Stages, stage: int, connections: Sequence[Connection]) -> bool:
    """Not if another green serves all its links and more, nor while a stop line without a loop is red."""
    links = range(len(stages.states[stage]))
    green = {own: {link for link in links if _priority(stages, own, link)} for own in stages.greens}
    inside = {each.second_link for each in connections if each.second_link >= 0}
    return inside <= green[stage] and not any(green[stage] < other for other in green.values())


def _detected_lanes(network: Network, signal: str, presence: Presence) -> Iterator[DetectedLane]:
    turns: dict[LaneKey, list[Connection]] = {}
    for connection in sorted(network.controlled[signal], key=lambda each: each.link):
        turns.setdefault((connection.source, connection.source_lane), []).append(connection)
    for number, (key, connections) in enumerate(turns.items()):
        yield _detected_lane(network, number, key, connections, presence)


def _detected_lane(
    network: Network, number: int, key: LaneKey, connections: Sequence[Connection], presence: Presence
) -> DetectedLane:
    """Distances count from the stop line, which a stop offset sets back from the lane's end."""
    lane = network.edges[key[0]].lanes[key[1]]
    setback = lane.stop_offset
    length = lane.length - setback
    speed = min(lane.speed, BICYCLE_SPEED) if lane.allow and lane.allow <= {"bicycle"} else lane.speed
    far = max(presence.reach * speed, 2 * STOP_LOOP)
    goes_straight = any(connection.turn == "s" for connection in connections)
    stretches = list(_stretches(network, key, far, goes_straight, -setback))
    room = max(end for *_, end in stretches)
    near = min(presence.margin * speed, room / 3, length / 2)

    stop_places = [(key, setback, setback + STOP_LOOP)]
    if length < STOP_LOOP:
        # A vehicle does not wait on a lane that is too short for it, but at the junction before.
        for feeder in network.feeders.get(key, ()):
            stop_places.append(((feeder.source, feeder.source_lane), 0.0, STOP_LOOP))
    zone_places = [(on, near - start, end - start) for on, start, end in stretches]
    call_places = []
    if presence.rests:
        # Vehicles that a stop offset does not bind, such as bicycles in their box, wait at the lane's end.
        call_places = [(key, line, line + LINE_LOOP) for line in sorted({0.0, setback})]
        if setback or near > STOP_LOOP:
            call_places.append((key, 0.0, setback + near))

    # A condition is split at spaces and brackets, which a lane's id may hold.
    name = f"bandsync.{quote(f'{key[0]}_{key[1]}', safe='#')}"

    def loops(role: str, places: Sequence[tuple[LaneKey, float, float]]) -> list[Loop]:
        return [_loop(network, f"{name}.{role}{index}", *place) for index, place in enumerate(places)]

    all_links = [connection.link for connection in connections]
    onward_links = [connection.link for connection in connections if connection.turn not in "tT"]
    return DetectedLane(
        number,
        onward_links or all_links,
        all_links,
        loops("stop", stop_places),
        loops("zone", zone_places),
        loops("call", call_places),
        room < far,
    )


def _stretches(
    network: Network, key: LaneKey, far: float, goes_straight: bool, start: float, junctions: int = 0
) -> Iterator[tuple[LaneKey, float, float]]:
    """The lanes within `far` metres of the stop line, each with its least and greatest distance from it."""
    end = start + network.edges[key[0]].lanes[key[1]].length
    yield key, start, min(end, far)
    for feeder in network.feeders.get(key, ()) if junctions < MOST_JUNCTIONS else ():
        # Traffic that passes a turn bay must not prolong the bay's green.
        onward = network.movements(None)[feeder.source][feeder.target]
        is_shared = sum(each.source_lane == feeder.source_lane for each in onward) > 1
        if (beyond := end + sum(lane.length for lane in feeder.via)) < far and (
            goes_straight or not is_shared
        ):
            source = (feeder.source, feeder.source_lane)
            yield from _stretches(network, source, far, goes_straight, beyond, junctions + 1)


def _loop(network: Network, name: str, key: LaneKey, near: float, far: float) -> Loop:
    """From `far` to `near` metres before the lane's end, in whole decimetres that stay on the lane."""
    length = network.edges[key[0]].lanes[key[1]].length
    first, last = int(10 * max(0.0, length - far)), int(10 * (length - max(0.0, near))) - 1
    return Loop(name, f"{key[0]}_{key[1]}", first / 10, max(0, last - first) / 10)
