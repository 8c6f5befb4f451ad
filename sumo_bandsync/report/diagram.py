"""What a time-space diagram shows, as plain data for matplotlib and for the page alike."""

from bisect import bisect_right
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.network.corridor import Direction, StopLine
from sumo_bandsync.network.trips import Recording, Track
from sumo_bandsync.signals.program import PASSING
from sumo_bandsync.signals.windows import Span, Windows

# Okabe and Ito's blue and orange for the bands. The two reds differ in lightness, not only in hue.
BAND_COLOURS = ("#0072b2", "#e69f00")
TRACK_COLOURS = ("#004a75", "#96650a")
RED_COLOURS = ("#8c1127", "#e8788a")
# Metres drawn before the first stop line and after the last, and the error allowed when thinning a track.
APRON, TRACK_ERROR = 120.0, 2.5
# Arrivals are seen this far upstream, before most queues, and carried forward at the design speed.
DETECTOR = 120.0
USUAL_CYCLE = 90.0

Line = list[tuple[float, float]]
"""(time, station) points."""


@dataclass(frozen=True)
class Arrivals:
    """For a Purdue coordination diagram. A cycle runs from one end of green to the next."""

    times: list[float]
    in_cycle: list[float]
    on_green: list[bool]
    greens: list[tuple[float, float, float]]
    """The start of each cycle, and the start and end of its green."""

    @property
    def share_on_green(self) -> float | None:
        return sum(self.on_green) / len(self.on_green) if self.on_green else None


def planned_green(bands: CorridorBands, line: StopLine) -> Windows | None:
    return bands.controllers[line.signal].green(line.links)


def shown_greens(recording: Recording, line: StopLine) -> list[Span]:
    """The greens that the stop line showed, in simulation time."""
    switches = recording.switches.get(line.signal, ())
    spans: list[Span] = []
    for (start, state), (end, _) in zip(switches, [*switches[1:], (recording.end, "")], strict=False):
        if all(state[link] in PASSING for link in line.links):
            spans += [(spans.pop()[0] if spans and spans[-1][1] == start else start, end)]
    return spans


def reds_between(bands: CorridorBands, line: StopLine, begin: float, end: float) -> list[Span]:
    """As recorded if there is a recording, or else as planned. Nothing for a signal without a cycle."""
    if bands.recording:
        edges = [begin, *(time for span in shown_greens(bands.recording, line) for time in span), end]
        return list(zip(edges[::2], edges[1::2], strict=True))
    green = planned_green(bands, line)
    if green is None:
        return []
    turns = [turn * green.cycle for turn in range(int(begin // green.cycle) - 1, int(end // green.cycle) + 1)]
    return [(start + turn, stop + turn) for turn in turns for start, stop in green.complement().spans]


def station_at(way: Direction, positions: list[float]) -> list[float]:
    """Where a direction's positions lie on the corridor's axis."""
    lines = way.stop_lines
    sign = (
        -1
        if lines[-1].station < lines[0].station or (len(lines) == 1 and lines[0].station != lines[0].position)
        else 1
    )
    known = [lines[0].position - 1e5, *(line.position for line in lines), lines[-1].position + 1e5]
    stations = [
        lines[0].station - sign * 1e5,
        *(line.station for line in lines),
        lines[-1].station + sign * 1e5,
    ]
    return [float(station) for station in np.interp(positions, known, stations)]


def band_line(way: Direction) -> Line:
    """The way of a vehicle at design speed that leaves the first stop line at time 0."""
    if not way.stop_lines:
        return []
    last = way.stop_lines[-1].position
    bends = {
        piece.start + nudge for piece in way.pieces for nudge in ((0.0,) if piece.length else (0.0, 1e-6))
    }
    positions = sorted({0.0, last} | {position for position in bends if 0 < position < last})
    return list(zip(map(way.time_at, positions), station_at(way, positions), strict=True))


def track_lines(bands: CorridorBands, index: int) -> list[tuple[str, Line]]:
    way = bands.layout.directions[index]
    found = []
    for track in bands.recording.tracks[index] if bands.recording and way.stop_lines else ():
        points = [
            (t, x)
            for t, x in zip(track.times, track.positions, strict=True)
            if -APRON <= x <= way.stop_lines[-1].position + APRON
        ]
        kept = _thinned(points)
        if len(kept) > 1:
            found.append(
                (
                    track.vehicle,
                    list(zip((t for t, _ in kept), station_at(way, [x for _, x in kept]), strict=True)),
                )
            )
    return found


def _thinned(points: Line) -> Line:
    """Keep a point only where a straight line from the last one kept could no longer reach all in between."""
    kept = points[:1]
    low, high = -np.inf, np.inf
    for before, (time, place) in pairwise(points):
        if not low <= (place - kept[-1][1]) / (time - kept[-1][0]) <= high:
            kept.append(before)
            low, high = -np.inf, np.inf
        rise, run = place - kept[-1][1], time - kept[-1][0]
        low, high = max(low, (rise - TRACK_ERROR) / run), min(high, (rise + TRACK_ERROR) / run)
    return kept + points[1:][-1:]


def arrivals(bands: CorridorBands, index: int, place: int) -> Arrivals:
    """At one stop line of one direction, for the vehicles that go through it."""
    assert bands.recording is not None
    way = bands.layout.directions[index]
    line = way.stop_lines[place]
    upstream = max(line.position - DETECTOR, way.stop_lines[place - 1].position if place else -np.inf)
    greens = shown_greens(bands.recording, line)
    cycles = [(before[1], *green) for before, green in pairwise(greens)]
    starts = [cycle[0] for cycle in cycles]
    found = Arrivals([], [], [], cycles)
    for track in bands.recording.tracks[index]:
        time = _free_arrival(track, way, upstream, line.position)
        if time is not None and cycles and starts[0] <= time < cycles[-1][2]:
            begin, green, _ = cycles[bisect_right(starts, time) - 1]
            found.times.append(time)
            found.in_cycle.append(time - begin)
            found.on_green.append(time >= green)
    return found


def _free_arrival(track: Track, way: Direction, upstream: float, stop_line: float) -> float | None:
    seen = bisect_right(track.positions, upstream)
    if seen == len(track.positions) or not track.positions[seen] <= stop_line < track.positions[-1]:
        return None
    return track.times[seen] + way.time_at(stop_line) - way.time_at(track.positions[seen])


def first_window(bands: CorridorBands) -> Span:
    """Enough cycles to follow a band from end to end, once a recorded network has filled."""
    cycle = bands.cycle or USUAL_CYCLE
    journey = max(
        way.time_at(way.stop_lines[-1].position) for way in bands.layout.directions if way.stop_lines
    )
    length = cycle * min(8, max(3, np.ceil(journey / cycle) + 2))
    start = bands.time + (
        max(0.0, min(600.0, (bands.recording.end - bands.time - length) / 2)) if bands.recording else 0.0
    )
    return float(start), float(start + length)
