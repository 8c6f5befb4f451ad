"""What a time-space diagram shows, as plain data for matplotlib and for the page alike."""

from itertools import pairwise

import numpy as np

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.exchange.sequencing import sequencing
from sumo_bandsync.network.corridor import Direction, StopLine
from sumo_bandsync.report.lights import (
    GREEN,
    TURN,
    UNSURE,
    YELLOW,
    planned_lights,
    recorded_lights,
)
from sumo_bandsync.report.tables import CLOCK_FROM
from sumo_bandsync.signals.windows import Span

# Okabe and Ito's blue and reddish purple. A band's slope tells its direction too.
BAND_COLOURS = ("#0072b2", "#cc79a7")
TRACK_COLOURS = ("#004a75", "#8a3d69")
# Red is dark, green middling and yellow light, so that they differ without their hues.
RED = "red"
LIGHT_COLOURS = {RED: "#9c0d22", UNSURE: "#2fbf8a", YELLOW: "#ffe030", GREEN: "#2fbf8a", TURN: "#14171a"}
LIGHT_NAMES = {
    GREEN: "Green",
    YELLOW: "Yellow",
    RED: "Red",
    UNSURE: "Green if traffic allows",
    TURN: "Protected turn",
}
# Metres drawn before the first stop line and after the last, and the error allowed when thinning a track.
APRON, TRACK_ERROR = 120.0, 2.5
USUAL_CYCLE = 90.0
TALLEST = 3000

Line = list[tuple[float, float]]
"""(time, station) points."""


def lights_between(bands: CorridorBands, line: StopLine, begin: float, end: float) -> list[tuple[str, Span]]:
    """Each light in the order of painting: as recorded, or else as planned. None without a cycle."""
    controller, network = bands.controllers[line.signal], bands.scenario.network
    if bands.recording:
        lights, turns = recorded_lights(bands.recording, line, network), [0.0]
        end = min(end, bands.recording.end)
    elif cycle := controller.cycle:
        lights = list(
            planned_lights(controller, sequencing(bands.scenario, controller), line, network).lights
        )
        turns = [turn * cycle for turn in range(int(begin // cycle) - 3, int(end // cycle) + 3)]
    else:
        return []
    spans = ((kind, start.time + turn, stop.time + turn) for kind, start, stop in lights for turn in turns)
    inside = [(kind, (max(a, begin), min(b, end))) for kind, a, b in spans if max(a, begin) < min(b, end)]
    return [(RED, (begin, end)), *inside]


def junctions(bands: CorridorBands) -> dict[str, Span]:
    """The stations of each signal's first and last stop line, in outbound order."""
    lines = [line for way in bands.layout.directions for line in way.stop_lines]
    own = {signal: [line.station for line in lines if line.signal == signal] for signal in bands.signals}
    return {signal: (min(stations), max(stations)) for signal, stations in own.items()}


def keeps_clock_time(bands: CorridorBands) -> bool:
    """Whether its simulation times read as times of day."""
    return bands.time >= CLOCK_FROM


def plot_height(bands: CorridorBands) -> int:
    """In pixels: enough for every label, and within reason for the bars of the nearest two signals."""
    count, stations = len(bands.signals), bands.layout.stations.values()
    nearest = min((after - before for before, after in pairwise(stations)), default=0.0)
    return round(
        min(TALLEST, max(320, 40 * count, min(24 * bands.length / max(nearest, 1.0), 200 + 48 * count)))
    )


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
    stops = {line.position for line in way.stop_lines}
    positions = sorted(stops | {position for position in bends if 0 < position < last})
    return list(zip(map(way.time_at, positions), station_at(way, positions), strict=True))


def track_lines(bands: CorridorBands, index: int) -> list[tuple[str, Line]]:
    """Each recorded vehicle of one direction, and its way."""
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
