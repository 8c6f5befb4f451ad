"""The page's map: the roads, the coordination groups, and each signal's change in delay."""

import math
from bisect import bisect
from collections.abc import Iterable, Sequence
from typing import Any

from sumo_bandsync.evaluation.movements import level_of_service
from sumo_bandsync.network.corridor import Direction
from sumo_bandsync.network.network import Edge, Network, Point
from sumo_bandsync.report.map_labels import street_labels
from sumo_bandsync.report.plans import PlanView
from sumo_bandsync.report.tables import title
from sumo_bandsync.units import LENGTH

WIDTH, TALLEST, LOWEST, MARGIN = 960, 620, 220, 36
# The pixels to a unit of the map for which street names are placed: on paper or wider, and on a phone.
LABEL_SCALES = {"wide": 0.72, "narrow": 0.35}
MOST_EDGES = 12_000
MOST_NUMBERED = 99
# Most signals must lie this far apart on the map for their numbers to fit on a wide screen, and on a phone.
SPACINGS = {"dense": 0.0, "close": 18.0, "roomy": 40.0}
# Paul Tol's light scheme, less the blues and oranges, which stand for delay.
GROUP_COLOURS = ("#44bb99", "#eedd88", "#ffaabb", "#bbcc33", "#b9a0e0", "#aaaa00")
# The changes in seconds per vehicle that part ColorBrewer's five steps from blue to orange.
DELAY_STEPS = (-10.0, -2.0, 2.0, 10.0)
DELAY_CLASSES = {
    "much-less": "over 10 s less",
    "less": "2 to 10 s less",
    "same": "within 2 s",
    "more": "2 to 10 s more",
    "much-more": "over 10 s more",
}


def network_map(plan: PlanView) -> dict[str, Any]:
    """The surroundings of the corridors and the changed signals, or the whole network if there are none."""
    network = plan.after.network
    places = {
        signal: _centre([network.edges[each.source].shape[-1] for each in connections])
        for signal, connections in network.controlled.items()
        if signal in plan.after.signals.programs
    }
    # A controller of several junctions is marked where a corridor meets it.
    for bands in reversed(plan.corridors):
        lines = [line for way in bands.layout.directions for line in way.stop_lines]
        for signal in bands.signals:
            places[signal] = _centre([network.edges[x.edge].shape[-1] for x in lines if x.signal == signal])
    sheets = {sheet.signal: number for number, sheet in reversed(list(enumerate(plan.sheets)))}
    ways = [way for bands in plan.corridors for way in bands.layout.directions if way.stop_lines]
    focus = [places[signal] for signal in sheets if signal in places]
    focus += [point for way in ways for point in _course(network, way)]
    xs, ys = zip(*(focus or [point for edge in network.edges.values() for point in edge.shape]), strict=True)
    scale = min(
        (WIDTH - 2 * MARGIN) / (max(xs) - min(xs) + 150), (TALLEST - 2 * MARGIN) / (max(ys) - min(ys) + 60)
    )
    middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2
    height = min(TALLEST, max(LOWEST, round(scale * (max(ys) - min(ys))) + 4 * MARGIN))

    def placed(point: Point) -> Point:
        x, y = WIDTH / 2 + scale * (point[0] - middle[0]), height / 2 - scale * (point[1] - middle[1])
        return round(x, 1), round(y, 1)

    def inside(point: Point, margin: float = 50.0) -> bool:
        x, y = placed(point)
        return -margin <= x <= WIDTH + margin and -margin <= y <= height + margin

    def path(lines: Iterable[Sequence[Point]]) -> str:
        return "".join(
            "M" + "L".join("{:g} {:g}".format(*placed(at)) for at in line) for line in lines if line
        )

    def in_percent(point: Point) -> str:
        x, y = placed(point)
        return f"left:{100 * x / WIDTH:.2f}%;top:{100 * y / height:.2f}%"

    colours = {
        signal: GROUP_COLOURS[number % len(GROUP_COLOURS)]
        for number, group in enumerate(plan.groups)
        for signal in group.signals
    }
    seen = [edge for edge in network.edges.values() if any(map(inside, edge.shape))]
    bar = 10 ** math.floor(math.log10(250 * LENGTH.factor / scale)) / LENGTH.factor
    on_ways = {edge for way in ways for edge in way.edges}
    streets = {
        name: [list(map(placed, edge.shape)) for edge in edges]
        for name, edges in _by_street(seen, on_ways).items()
    }
    markers = [placed(places[signal]) for signal in sheets if signal in places]
    targets = {number: f"corridor-{number}" for number in range(len(plan.corridors))}
    for number, street in enumerate(plan.streets):
        targets |= dict.fromkeys(street.sections, f"street-{number}")
    known = plan.performances(plan.after.clock.begin)
    return {
        "width": WIDTH,
        "height": height,
        "roads": path(edge.shape for edge in sorted(seen, key=lambda edge: -edge.priority)[:MOST_EDGES]),
        "ways": [
            {
                "path": path(_course(network, way) for way in bands.layout.directions if way.stop_lines),
                "colour": colours.get(bands.signals[0]) if bands.cycle else None,
                "title": title(bands),
                "target": targets[number],
            }
            for number, bands in enumerate(plan.corridors)
            if bands.time == plan.corridors[0].time
        ],
        "groups": [
            {
                "path": path([places[signal]] * 2 for signal in group.signals if signal in places),
                "colour": colours[group.signals[0]],
                "text": f"{len(group.signals)} signals, {group.cycle:g} s cycle",
                "sheet": sheets.get(group.signals[0]),
                "target": next(
                    (
                        targets[at]
                        for at, bands in enumerate(plan.corridors)
                        if bands.signals[0] in group.signals
                    ),
                    None,
                ),
            }
            for group in plan.groups
        ],
        "signals": [
            {"at": in_percent(place), "sheet": sheets.get(signal)} | _marker(plan, signal)
            for signal, place in sorted(places.items(), key=lambda item: item[0] in sheets)
            if inside(place, -12)
        ],
        "names": [
            {
                "name": label.name,
                "screen": screen,
                "at": f"left:{100 * label.place[0] / WIDTH:.2f}%;top:{100 * label.place[1] / height:.2f}%",
                "turned": f"rotate({label.slope:.2f}rad) translateY({-label.lift:g}px)",
            }
            for screen, pixels in LABEL_SCALES.items()
            for label in street_labels(streets, markers, (WIDTH, height), pixels)
        ],
        "spacing": _spacing(markers),
        "source": known.source if known and known.before else "",
        "classes": DELAY_CLASSES,
        "bar": (LENGTH.text(bar), round(100 * bar * scale / WIDTH, 1)),
    }


def delay_text(plan: PlanView, signal: str, time: float) -> str:
    """The signal's mean delay before and after, and where the figures come from. Empty without traffic."""
    known = plan.performances(time)
    delays = known.delays(plan.after.network.controlled.get(signal, ())) if known else ()
    figures = " → ".join(f"{delay:.1f}" for delay in delays if delay is not None)
    if not known or not figures:
        return ""
    levels = " → ".join(dict.fromkeys(level_of_service(delay) for delay in delays if delay is not None))
    return f"{known.source} delay {figures} s, LOS {levels}"


def _marker(plan: PlanView, signal: str) -> dict[str, str]:
    begin = plan.after.clock.begin
    known = plan.performances(begin)
    before, after = known.delays(plan.after.network.controlled[signal]) if known else (None, None)
    is_known = before is not None and after is not None
    return {
        "text": ": ".join(filter(None, (plan.after.names.label(signal), delay_text(plan, signal, begin)))),
        "change": list(DELAY_CLASSES)[bisect(DELAY_STEPS, (after or 0) - (before or 0))] if is_known else "",
    }


def _by_street(edges: Iterable[Edge], on_corridors: set[str]) -> dict[str, list[Edge]]:
    """The edges of each name. Corridors come first, and then the larger and longer streets."""
    streets: dict[str, list[Edge]] = {}
    for edge in edges:
        if edge.name and edge.lane_count():
            streets.setdefault(edge.name, []).append(edge)

    def importance(name: str) -> tuple[float, int, float]:
        coordinated = sum(edge.length for edge in streets[name] if edge.id in on_corridors)
        return (
            coordinated,
            max(edge.priority for edge in streets[name]),
            sum(edge.length for edge in streets[name]),
        )

    return {name: streets[name] for name in sorted(streets, key=importance, reverse=True)}


def _course(network: Network, way: Direction) -> list[Point]:
    """From the end of its first edge to the start of its last."""
    first, *between, last = (network.edges[edge].shape for edge in way.edges)
    return [first[-1], *(point for shape in between for point in shape), last[0]]


def _spacing(points: Sequence[Point]) -> str:
    if not 1 < len(points) <= MOST_NUMBERED:
        return "dense" if points[1:] else "roomy"
    gaps = sorted(sorted(math.dist(point, other) for other in points)[1] for point in points)
    return [name for name, least in SPACINGS.items() if gaps[len(gaps) // 4] >= least][-1]


def _centre(points: Sequence[Point]) -> Point:
    distinct = set(points)
    return sum(x for x, _ in distinct) / len(distinct), sum(y for _, y in distinct) / len(distinct)
