"""Where the presence loops of a signal's lanes lie."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from urllib.parse import quote

from sumo_bandsync.network.network import Connection, Network
from sumo_bandsync.signals.controllers.tuning import Presence
from sumo_bandsync.signals.program import Loop

# In m. It holds the first vehicle of a queue, and not the second.
STOP_LOOP = 6.0
# In m. SUMO's loop misses a vehicle that sets out or changes lanes wholly within it. None fits within this.
LINE_LOOP = 2.0
BICYCLE_SPEED = 5.5
# A zone is followed upstream through at most this many junctions without signals.
MOST_JUNCTIONS = 3

LaneKey = tuple[str, int]


@dataclass(frozen=True)
class DetectedLane:
    """One lane at the stop line."""

    links: Sequence[int]
    """Those whose green its vehicles prolong. Turning round counts only if the lane has no other link."""
    all_links: Sequence[int]
    stop_loops: Sequence[Loop]
    zone: Sequence[Loop]
    line_loops: Sequence[Loop]
    """They see whoever waits at the line, however they came there."""
    call_loop: Loop | None
    """From the start of the zone to the lane's end. A signal whose phases are all on recall has none."""
    is_short: bool

    @property
    def calling(self) -> list[Loop]:
        """The fewest loops that together see every vehicle in the zone or nearer."""
        on_lane = [self.call_loop, *self.line_loops] if self.call_loop else []
        return [*on_lane, *self.zone[1:], *self.stop_loops[1:]]

    @property
    def loops(self) -> list[Loop]:
        """All its loops."""
        return list(dict.fromkeys([*self.stop_loops, *self.zone, *self.calling]))


def detected_lanes(network: Network, signal: str, presence: Presence) -> Iterator[DetectedLane]:
    """The signal's lanes, with their loops."""
    turns: dict[LaneKey, list[Connection]] = {}
    for connection in sorted(network.controlled[signal], key=lambda each: each.link):
        turns.setdefault((connection.source, connection.source_lane), []).append(connection)
    for key, connections in turns.items():
        yield _detected_lane(network, key, connections, presence)


def _detected_lane(
    network: Network, key: LaneKey, connections: Sequence[Connection], presence: Presence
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
    # Vehicles that a stop offset does not bind, such as bicycles in their box, wait at the lane's end.
    line_places = [(key, line, line + LINE_LOOP) for line in sorted({0.0, setback})]
    takes_calls = presence.rests or presence.skips

    # A condition is split at spaces and brackets, which a lane's id may hold.
    name = f"bandsync.{quote(f'{key[0]}_{key[1]}', safe='#')}"

    def loops(role: str, places: Sequence[tuple[LaneKey, float, float]]) -> list[Loop]:
        return [_loop(network, f"{name}.{role}{index}", *place) for index, place in enumerate(places)]

    all_links = [connection.link for connection in connections]
    onward_links = [connection.link for connection in connections if connection.turn not in "tT"]
    return DetectedLane(
        onward_links or all_links,
        all_links,
        loops("stop", stop_places),
        loops("zone", zone_places),
        loops("line", line_places) if takes_calls else [],
        _loop(network, f"{name}.call", key, 0.0, setback + far) if takes_calls else None,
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
