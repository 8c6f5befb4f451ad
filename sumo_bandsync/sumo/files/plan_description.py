"""What a plan was designed for, as a comment that SUMO ignores.

The comment is MARK and a JSON object with `version`, `periods` (their begin times in s) and `routes`. A route
has its `kind`, `name`, `vclass`, `signals` and directions. A direction has its `edges`, the driving `speeds`
in m/s between stop lines, and for a path or line its `flow` in veh/h and `halts` as (position in m, s).
A plan whose coordination groups were designed also has `groups`, each with its `signals` and `cycle` in s.
"""

import gzip
import io
import json
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path
from typing import Any

from lxml import etree

from sumo_bandsync.network.corridor import Corridor, Direction, Piece
from sumo_bandsync.network.directions import build_corridor
from sumo_bandsync.network.network import CAR
from sumo_bandsync.network.roads import Roads
from sumo_bandsync.signals.plan import Group, TimingPlan

MARK = "sumo-bandsync plan:"
VERSION = 1
WAYS = ("outbound", "inbound")

RoadsAt = Callable[[str, Sequence[float]], Roads]


@dataclass(frozen=True)
class Description:
    """What plans say of themselves. It has no routes if they say nothing that can be used."""

    routes: tuple[Corridor, ...] = ()
    """Corridors first, then paths and lines, at their design speeds."""
    periods: tuple[float, ...] = ()
    """The simulation times, in s, from which the plans' periods run."""
    warnings: tuple[str, ...] = ()
    groups: tuple[Group, ...] = ()
    """The designed coordination groups, the largest first."""

    def has_later_periods(self, begin: float) -> bool:
        return any(time > begin for time in self.periods)


class _UnusableError(Exception):
    """Says why, to follow "the plan's description"."""


def description_comments(plan: TimingPlan) -> list[Any]:
    """The XML comment that describes the plan, or none if it has no corridor, group or schedule."""
    if not (plan.corridors or plan.groups or plan.timetable):
        return []
    head = json.dumps({"version": VERSION, "periods": [float(period.begin) for period in plan.periods]})
    lists = f'"routes": {_lines(map(_route_json, plan.corridors))}'
    if plan.groups:
        lists += f', "groups": {_lines(map(vars, plan.groups))}'
    # A comment cannot hold two hyphens in a row, and an id should not look like a tag.
    text = f"{head[:-1]}, {lists}}}".replace("--", r"-\u002d").replace("<", r"\u003c")
    return [etree.Comment(f" {MARK} {text} ")]


def _lines(entries: Iterable[dict[str, Any]]) -> str:
    """A JSON list with one entry on each line."""
    return "[" + ",".join(f"\n        {json.dumps(entry)}" for entry in entries) + "]"


def describes_itself(plan: Path | bytes | str) -> bool:
    """Whether a plan file or text has a description, sound or not, of more than groups."""
    return any('"routes": []' not in text for text in _comments(plan))


def read_description(plans: Iterable[Path | bytes | str], roads_at: RoadsAt) -> Description:
    """Of plan files or texts in loading order. `Scenario.described` calls it."""
    routes: dict[object, Corridor] = {}
    periods: set[float] = set()
    groups: list[Group] = []
    warnings = []
    for plan in plans:
        for text in _comments(plan):
            try:
                times, own, designed = _parsed(text, roads_at)
            except _UnusableError as error:
                warnings.append(
                    f"{plan if isinstance(plan, Path) else 'The plan'}: its description {error}, so it is "
                    "ignored. Name the corridor and the design speed yourself, or make the plan again."
                )
                continue
            periods.update(times)
            regrouped = {signal for group in designed for signal in group.signals}
            groups = [group for group in groups if regrouped.isdisjoint(group.signals)] + designed
            for route in own:
                way = route.outbound
                routes[route.kind, route.name, way.vehicle_class, way.edges] = route
    ordered = sorted(routes.values(), key=lambda route: route.kind != "corridor")
    groups.sort(key=lambda group: -len(group.signals))
    return Description(tuple(ordered), tuple(sorted(periods)), tuple(warnings), tuple(groups))


def _route_json(route: Corridor) -> dict[str, Any]:
    found: dict[str, Any] = {"kind": route.kind, "name": route.name, "vclass": route.outbound.vehicle_class}
    found["signals"] = route.signals
    for name, way in zip(WAYS, route.directions, strict=True):
        driving = replace(way, pieces=tuple(piece for piece in way.pieces if piece.length))
        found[name] = {"edges": way.edges, "speeds": [round(float(speed), 9) for speed in driving.speeds]}
        if halts := [(piece.start, piece.duration) for piece in way.pieces if not piece.length]:
            found[name]["halts"] = [[round(float(value), 6) for value in halt] for halt in halts]
        if route.kind != "corridor":
            found[name]["flow"] = round(float(way.flow), 6)
    return found


def _comments(plan: Path | bytes | str) -> Iterator[str]:
    """A file that cannot be read has no description. Loading its programs reports the fault."""
    try:
        data = (
            plan.read_bytes() if isinstance(plan, Path) else plan.encode() if isinstance(plan, str) else plan
        )
        stream = gzip.GzipFile(fileobj=io.BytesIO(data)) if data[:2] == b"\x1f\x8b" else io.BytesIO(data)
        for event, node in etree.iterparse(
            stream, ("comment", "end"), resolve_entities=False, no_network=True
        ):
            if event == "end":
                node.clear()
            elif (text := (node.text or "").strip()).startswith(MARK):
                yield text.removeprefix(MARK)
    except (OSError, EOFError, etree.XMLSyntaxError):
        return


def _parsed(text: str, roads_at: RoadsAt) -> tuple[list[float], list[Corridor], list[Group]]:
    try:
        found = json.loads(text)
        if found["version"] != VERSION:
            raise _UnusableError("comes from another version of sumo-bandsync")
        times = [_number(time, 0) for time in found["periods"]]
        routes = (_route(route, roads_at(route["vclass"], times)) for route in found["routes"])
        groups = [_group(group, roads_at(CAR, times)) for group in found.get("groups", ())]
        return times, [_with_later_signals(route, roads_at, times) for route in routes], groups
    except (ValueError, KeyError, TypeError, IndexError, OverflowError, RecursionError):
        raise _UnusableError("is damaged") from None


def _group(entry: dict[str, Any], roads: Roads) -> Group:
    signals = tuple(entry["signals"])
    if not signals:
        raise ValueError(entry)
    for signal in signals:
        if signal not in roads.network.controlled:
            raise _UnusableError(f"names the signal {signal!r}, which this network does not have")
    return Group(signals, _number(entry["cycle"], 1e-3))


def _route(found: dict[str, Any], roads: Roads) -> Corridor:
    paths = [tuple(found[way]["edges"]) for way in WAYS]
    if len(paths[0]) < 2 or not isinstance(found["kind"], str):
        raise ValueError(found["kind"])
    for source, target in (move for path in paths for move in pairwise(path)):
        if target not in roads.onward.get(source, ()):
            raise _UnusableError(
                f"leads from edge {source!r} to {target!r}, which this network does not allow"
            )
    built = build_corridor(roads, paths[0], paths[1], set(found["signals"]))
    counts = [len(found[way]["speeds"]) for way in WAYS]
    if not built.outbound.stop_lines or counts != [len(way.speeds) for way in built.directions]:
        raise _UnusableError("has other stop lines than this scenario")
    outbound, inbound = (_timed(way, found[name]) for name, way in zip(WAYS, built.directions, strict=True))
    return replace(built, name=str(found["name"]), kind=found["kind"], outbound=outbound, inbound=inbound)


def _with_later_signals(route: Corridor, roads_at: RoadsAt, times: Sequence[float]) -> Corridor:
    """A plan's routes are those of its first period. Further signals can stop them in the others."""
    paths, vclass = (route.outbound.edges, route.inbound.edges), route.outbound.vehicle_class
    roads = roads_at(vclass, times)
    later = roads.stopping(*paths) - roads_at(vclass, times[:1]).stopping(*paths) - set(route.signals)
    if not later:
        return route
    whole = build_corridor(roads, *paths, {*route.signals, *later})
    outbound, inbound = (
        replace(way if route.kind == "corridor" else way.carrying(own.flow), pieces=own.pieces)
        for way, own in zip(whole.directions, route.directions, strict=True)
    )
    return replace(route, outbound=outbound, inbound=inbound, never_stopping=whole.never_stopping)


def _timed(way: Direction, found: dict[str, Any]) -> Direction:
    if speeds := [_number(speed, 1e-3) for speed in found["speeds"]]:
        # The two usual designs are restored exactly, between the stop lines too.
        factor = round(speeds[0] / (way.speeds[0] or 1.0), 6) or 1.0
        usual = (way.at_speed(speed=None, factor=factor), way.at_speed(speed=speeds[0], factor=1.0))
        same = (each for each in usual if math.dist(each.speeds, speeds) < 1e-7)
        way = next(same, None) or way.at_link_speeds(speeds, following_limits=True)
    halts = (Piece(_number(at), 0.0, math.inf, _number(dwell, 0)) for at, dwell in found.get("halts", ()))
    way = replace(way, pieces=(*way.pieces, *halts))
    return way.carrying(_number(found["flow"], 0)) if "flow" in found else way


def _number(value: Any, least: float = -1e9) -> float:
    if not least <= float(value) <= 1e9:
        raise ValueError(value)
    return float(value)
