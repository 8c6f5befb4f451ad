"""The page's still pictures, as SVG coordinates: the map, and the Purdue diagrams."""

import math
from collections.abc import Iterable, Sequence
from typing import Any

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.network.network import Point
from sumo_bandsync.report.diagram import Arrivals
from sumo_bandsync.sumo.scenario import Scenario

MAP_WIDTH, MAP_HEIGHT, MAP_MARGIN = 960, 440, 28
MOST_EDGES = 12_000
PURDUE_WIDTH, PURDUE_HEIGHT = 400, 90


def map_sketch(scenario: Scenario, corridors: Sequence[CorridorBands]) -> dict[str, Any]:
    """The surroundings of the corridors, or the whole network if there is none."""
    network = scenario.network
    places = {
        signal: _centre([network.edges[each.source].shape[-1] for each in connections])
        for signal, connections in network.controlled.items()
        if signal in scenario.signals.programs
    }
    ways = [way for bands in corridors for way in bands.layout.directions]
    focus = [point for way in ways for edge in way.edges[1:-1] for point in network.edges[edge].shape]
    focus += [places[signal] for bands in corridors for signal in bands.signals]
    xs, ys = zip(*(focus or [point for edge in network.edges.values() for point in edge.shape]), strict=True)
    scale = min(
        (MAP_WIDTH - 2 * MAP_MARGIN) / (max(xs) - min(xs) + 150),
        (MAP_HEIGHT - 2 * MAP_MARGIN) / (max(ys) - min(ys) + 60),
    )
    middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    height = min(MAP_HEIGHT, max(160, round(scale * (max(ys) - min(ys))) + 4 * MAP_MARGIN))

    def placed(point: Point) -> Point:
        return round(MAP_WIDTH / 2 + scale * (point[0] - middle[0]), 1), round(
            height / 2 - scale * (point[1] - middle[1]), 1
        )

    def inside(point: Point) -> bool:
        x, y = placed(point)
        return -50 <= x <= MAP_WIDTH + 50 and -50 <= y <= height + 50

    def path(edges: Iterable[str], joined: bool = False) -> str:
        lines = [
            "L".join("{:g} {:g}".format(*placed(point)) for point in network.edges[edge].shape)
            for edge in edges
        ]
        return "M" + ("L" if joined else "M").join(lines) if lines else ""

    seen = [edge for edge in network.edges.values() if any(map(inside, edge.shape))]
    roads = sorted(seen, key=lambda edge: -edge.priority)[:MOST_EDGES]
    numbers = (
        {signal: number for number, signal in enumerate(corridors[0].signals, start=1)} if corridors else {}
    )
    members = {signal for bands in corridors for signal in bands.signals}
    bar = 10 ** math.floor(math.log10(200 / scale))
    return {
        "width": MAP_WIDTH,
        "height": height,
        "roads": path(edge.id for edge in roads),
        "ways": [path(way.edges, joined=True) for way in ways],
        "signals": [
            {"id": signal, "at": placed(place), "number": numbers.get(signal), "member": signal in members}
            for signal, place in sorted(places.items(), key=lambda item: item[0] in numbers)
            if inside(place)
        ],
        "bar": (bar, round(bar * scale)),
    }


def purdue_sketch(arrivals: Arrivals, begin: float, end: float, longest: float) -> dict[str, Any]:
    def x(time: float) -> float:
        return round(PURDUE_WIDTH * (time - begin) / (end - begin), 1)

    def y(seconds: float) -> int:
        return round(PURDUE_HEIGHT * (1 - min(1.0, seconds / longest)))

    return {
        "greens": "".join(
            f"M{x(start):g} {y(green - start)}H{x(stop):g}V{y(stop - start)}H{x(start):g}Z"
            for start, green, stop in arrivals.greens
        ),
        "dots": "".join(
            f"M{x(time):g} {y(since)}h0"
            for time, since in zip(arrivals.times, arrivals.in_cycle, strict=True)
        ),
        "share": arrivals.share_on_green,
    }


def _centre(points: Sequence[Point]) -> Point:
    distinct = set(points)
    return sum(x for x, _ in distinct) / len(distinct), sum(y for _, y in distinct) / len(distinct)
