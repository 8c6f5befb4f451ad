"""Purdue coordination diagrams: when in the cycle the recorded vehicles arrive at a stop line."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.network.corridor import Direction
from sumo_bandsync.network.trips import Track
from sumo_bandsync.report.diagram import USUAL_CYCLE, keeps_clock_time
from sumo_bandsync.report.lights import shown_greens
from sumo_bandsync.report.tables import clock_text, way_names

# Arrivals are seen this far upstream, before most queues, and carried forward at the design speed.
DETECTOR = 120.0
WIDTH, HEIGHT = 400, 90


@dataclass(frozen=True)
class Arrivals:
    """At one stop line. A cycle runs from one end of green to the next."""

    times: list[float]
    in_cycle: list[float]
    on_green: list[bool]
    greens: list[tuple[float, float, float]]
    """The start of each cycle, and the start and end of its green."""

    @property
    def share_on_green(self) -> float | None:
        """None if nobody arrived."""
        return sum(self.on_green) / len(self.on_green) if self.on_green else None


def arrivals(bands: CorridorBands, index: int, place: int) -> Arrivals:
    """At one stop line of one direction, for the vehicles that go through it."""
    assert bands.recording is not None
    way = bands.layout.directions[index]
    line = way.stop_lines[place]
    upstream = max(line.position - DETECTOR, way.stop_lines[place - 1].position if place else -math.inf)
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


def approach_plots(bands: CorridorBands) -> list[dict[str, Any]]:
    """For the page: each stop line's diagram in SVG coordinates, before and after where both are recorded."""
    stages = [each for each in (bands.before, bands) if each and each.recording]
    return [
        _approach(stages, index, place)
        for index, way in enumerate(bands.layout.directions)
        for place in range(len(way.stop_lines) if stages else 0)
    ]


def _approach(stages: Sequence[CorridorBands], index: int, place: int) -> dict[str, Any]:
    first = stages[0]
    way = first.layout.directions[index]
    line, begin = way.stop_lines[place], first.scenario.clock.begin
    upstream = way.stop_lines[place - 1].position if place else -math.inf
    edges = [
        piece.edge
        for piece in way.pieces
        if piece.edge and upstream <= piece.start + piece.length / 2 < line.position
    ]
    seen = [arrivals(stage, index, place) for stage in stages]
    cycles = sorted(stop - start for own in seen for start, _, stop in own.greens) or [USUAL_CYCLE]
    longest = max(cycles[int(0.98 * len(cycles))], *(stage.cycle or 0.0 for stage in stages))
    recordings = [stage.recording for stage in stages if stage.recording]
    end = max(recording.end for recording in recordings)
    names = ["before", "after"] if len(stages) == 2 else ["as loaded"]
    return {
        "signal": first.scenario.names.label(line.signal),
        "way": way_names(first.layout)[index],
        "ends": [clock_text(time) if keeps_clock_time(first) else f"{time:.0f} s" for time in (begin, end)],
        "longest": longest,
        "plots": [
            _paths(own, begin, end, longest)
            | {"stage": name, "queue": sum(recording.queues.get(edge, 0.0) for edge in edges)}
            for name, own, recording in zip(names, seen, recordings, strict=True)
        ],
    }


def _paths(seen: Arrivals, begin: float, end: float, longest: float) -> dict[str, Any]:
    def x(time: float) -> float:
        return round(WIDTH * (time - begin) / (end - begin), 1)

    def y(seconds: float) -> int:
        return round(HEIGHT * (1 - min(1.0, seconds / longest)))

    return {
        "greens": "".join(
            f"M{x(start):g} {y(green - start)}H{x(stop):g}V{y(stop - start)}H{x(start):g}Z"
            for start, green, stop in seen.greens
        ),
        "dots": "".join(
            f"M{x(time):g} {y(since)}h0" for time, since in zip(seen.times, seen.in_cycle, strict=True)
        ),
        "share": seen.share_on_green,
    }
