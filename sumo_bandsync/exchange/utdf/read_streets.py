"""Read nodes, links and lane groups, and check that they refer to each other."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from sumo_bandsync.exchange.utdf.model import (
    FULL_LENGTH,
    MIRRORED,
    Circle,
    Link,
    LinkId,
    Movement,
    Node,
    NodeType,
    Sign,
    Streets,
    Timing,
)
from sumo_bandsync.exchange.utdf.read_timings import read_timings
from sumo_bandsync.exchange.utdf.sheet import EXPORT_AGAIN, Records, Sheet
from sumo_bandsync.network.network import Point

HEADINGS = ("NB", "SB", "EB", "WB", "NE", "NW", "SE", "SW")
TURNS_FROM_RIGHT = ("R2", "R", "T", "L", "L2", "U")
SHARES_LEFT, SHARES_RIGHT = 1, 2
UNCONTROLLED = -1
# Right Channeled: yield, free and stop.
CHANNEL_LIGHTS = {1: "g", 2: "g", 3: "s"}
MOST_LANES, MOST_VOLUME, FARTHEST = 12, 20_000, 1e8
CURVE_POINTS = 8
# Metres, lanes and m/s where the file gives none.
LANE_WIDTH, CIRCLE = 3.6576, Circle(18.0, 1, 8.0)

Omission = tuple[int, str, str]
"""A node, what was approximated or left out there, and its name."""


def read_streets(sheet: Sheet, *, lefthand: bool = False) -> tuple[Streets, list[Omission]]:
    """Everything in the file, and what could not be kept as it is."""
    reader = _Reader(sheet, lefthand)
    return reader.streets(), reader.omissions


@dataclass
class _Group:
    """A column of [Lanes]. `lanes` comes to hold those that it shares, too."""

    column: str
    own: range
    lanes: set[int] = field(default_factory=set)
    host: str = ""
    """The column whose lane it uses, if it has none."""


class _Reader:
    def __init__(self, sheet: Sheet, lefthand: bool) -> None:
        self.sheet, self.omissions = sheet, list[Omission]()
        self.lefthand = lefthand
        self.turns_from_kerb = [turn.translate(MIRRORED) if lefthand else turn for turn in TURNS_FROM_RIGHT]
        metric = sheet.sections["Network"][0]["Metric"].flag()
        self.metre, self.speed_unit = (1.0, 1 / 3.6) if metric else (0.3048, 0.44704)
        self.nodes = {
            number: self._node(records) for number, records in sorted(sheet.sections["Nodes"].items())
        }
        for section in ("Links", "Lanes"):
            for number, records in sheet.sections[section].items():
                if number not in self.nodes:
                    raise sheet.error(
                        records.line, f"node {number} is not in [Nodes]. Add it there, or correct the id."
                    )
        self.headings = dict(self._headings())
        self._check_lane_columns()
        self.timings = read_timings(sheet, self.nodes)
        self.timing_at = {node: timing for timing in self.timings.values() for node in timing.nodes}

    def streets(self) -> Streets:
        links = {key: link for key in self.headings if (link := self._link(key)).storage}
        if not links:
            raise self.sheet.error(
                min(r.line for r in self.sheet.sections["Links"].values()),
                f"no link has a lane. {EXPORT_AGAIN}",
            )
        movements = [movement for key in self.headings for movement in self._movements(key, links)]
        used = {node for key in links for node in key}
        self.omissions += [
            (n, "Nodes without any lane are left out", str(n)) for n in self.nodes if n not in used
        ]
        nodes, timings = {number: node for number, node in self.nodes.items() if number in used}, {}
        moving = {movement.node for movement in movements}
        for signal, timing in self.timings.items():
            own = tuple(node for node in timing.nodes if node in moving and timing.splits)
            for node in used.intersection(timing.nodes).difference(own):
                nodes[node] = replace(nodes[node], type=NodeType.UNSIGNALISED)
                self._omit("Signals without phases or movements become priority junctions", node)
            for phase in timing.without_green if own else ():
                self._omit("Phases without any green are left out", own[0], f"phase {phase}")
            if own:
                timings[signal] = replace(timing, nodes=own)
        return Streets(nodes, links, tuple(movements), timings, self.lefthand)

    def _omit(self, what: str, node: int, column: str = "") -> None:
        self.omissions.append((node, what, f"{node} {column}".strip()))

    def _node(self, records: Records) -> Node:
        row, circle = records[""], None
        x, y = (row.number(axis, low=-FARTHEST, high=FARTHEST) * self.metre for axis in "XY")
        kind = NodeType(row.whole("TYPE", high=max(NodeType)))
        if kind == NodeType.ROUNDABOUT:
            radii = (
                row.number(f"{side} RADIUS", 0, high=1000) * self.metre for side in ("INSIDE", "OUTSIDE")
            )
            circle = Circle(
                max(sum(radii) / 2, CIRCLE.radius),
                row.whole("ROUNDABOUT LANES", 0, high=MOST_LANES) or CIRCLE.lanes,
                row.number("CIRCLE SPEED", 0, high=200) * self.speed_unit or CIRCLE.speed,
            )
        return Node(kind, (x, y), circle)

    def _headings(self) -> Iterator[tuple[LinkId, str]]:
        links = self.sheet.sections["Links"]
        for number, records in sorted(links.items()):
            row, seen = records["Up ID"], {number}
            if not row.columns:
                raise self.sheet.error(row.line, f"node {number} has no Up ID row in [Links]. {EXPORT_AGAIN}")
            for heading in filter(row.text, HEADINGS):
                source = row.whole(heading)
                if source not in self.nodes:
                    raise row.error(
                        heading, f"is {source}, which is not in [Nodes]. Add that node, or correct the id."
                    )
                if source in seen or math.dist(self.nodes[source].place, self.nodes[number].place) < 0.1:
                    raise row.error(
                        heading,
                        f"is {source}, which is named twice or lies on node {number}. "
                        "Correct the id or its X and Y.",
                    )
                seen.add(source)
                yield (source, number), heading

    def _check_lane_columns(self) -> None:
        approaches = {(key[1], heading) for key, heading in self.headings.items()}
        for node, records in self.sheet.sections["Lanes"].items():
            for column in (name for name in records["Dest Node"].filled() if name[:2] in HEADINGS):
                if (node, column[:2]) not in approaches or column[2:] not in TURNS_FROM_RIGHT:
                    raise records["Dest Node"].error(
                        column,
                        f"is no movement of an approach that [Links] gives node {node}. Make them agree.",
                    )

    def _lanes_of(self, node: int) -> Records:
        return self.sheet.sections["Lanes"].get(node) or Records(self.sheet, 0)

    def _groups(self, key: LinkId) -> list[_Group]:
        """An approach's lane groups from the kerb, each with the lanes that it may use."""
        records, groups, total = self._lanes_of(key[1]), [], 0
        for column in (self.headings[key] + turn for turn in self.turns_from_kerb):
            if any(records[name].text(column) for name in ("Lanes", "Dest Node", "Volume")):
                own = range(total, total := total + records["Lanes"].whole(column, 0, high=MOST_LANES))
                groups.append(_Group(column, own, set(own)))
        inward, outward = (SHARES_RIGHT, SHARES_LEFT) if self.lefthand else (SHARES_LEFT, SHARES_RIGHT)
        for place, group in enumerate(groups):
            shared = records["Shared"].whole(group.column, 0, high=3) if group.own else 0
            for side, end, others in (
                (inward, -1, groups[place + 1 :]),
                (outward, 0, groups[:place][::-1]),
            ):
                for step, other in enumerate(others if shared & side else ()):
                    if not (step and other.own):
                        other.lanes.add(group.own[end])
                        other.host = group.column
                    if other.own:
                        break
        return groups

    def _link(self, key: LinkId) -> Link:
        records, heading, lanes = (
            self.sheet.sections["Links"][key[1]],
            self.headings[key],
            self._lanes_of(key[1]),
        )
        groups, storage = self._groups(key), list[float]()
        for group in groups:
            length = lanes["Storage"].number(group.column, 0) * self.metre
            bays = min(len(group.own), lanes["StLanes"].whole(group.column, len(group.own))) if length else 0
            own = [length] * bays + [FULL_LENGTH] * (len(group.own) - bays)
            storage += own if group.column[2:] in self.turns_from_kerb[:2] else own[::-1]
        if not groups:
            storage = [FULL_LENGTH] * records["Lanes"].whole(heading, high=MOST_LANES)
        widths = [
            lanes["Width"].number(g.column, 0, high=100) * self.metre or LANE_WIDTH
            for g in groups
            for _ in g.own
        ]
        signs = [lanes["SignControl"].whole(group.column, 0, high=9) for group in groups]
        shape = self._shape(key)
        length = records["Distance"].number(heading, 0) * self.metre or sum(map(math.dist, shape, shape[1:]))
        speed = (
            records["Speed"].number(heading, None if storage else 1, low=1 if storage else 0, high=200)
            * self.speed_unit
        )
        if storage and abs(records["Time"].number(heading, length / speed) - length / speed) > 0.5:
            self._omit("Distance and Speed are used where a link's Time disagrees with them", key[1], heading)
        return Link(
            re.sub(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]", " ", records["Name"].text(heading)),
            *(length, speed, shape, tuple(storage)),
            lane_width=sum(widths) / len(widths) if widths else LANE_WIDTH,
            median=records["Median"].number(heading, 0, high=1000) * self.metre,
            sign=Sign(min(max(signs, default=0), Sign.YIELD)),
        )

    def _shape(self, key: LinkId) -> tuple[Point, ...]:
        """A cubic Bézier curve. Each direction of a street gives the control point at its own end."""
        ends, controls = [self.nodes[node].place for node in key], []
        for end, way in zip(ends, (key[::-1], key), strict=True):
            rows = [
                self.sheet.sections["Links"][way[1]][f"Curve Pt {axis}"]
                for axis in "XY"
                if way in self.headings
            ]
            if rows and all(row.text(self.headings[way]) for row in rows):
                x, y = (
                    row.number(self.headings[way], low=-FARTHEST, high=FARTHEST) * self.metre for row in rows
                )
                end = (x, y)
            controls.append(end)
        if controls == ends:
            return tuple(ends)
        a, b, c, d = (complex(*point) for point in (ends[0], *controls, ends[1]))
        shares = (step / CURVE_POINTS for step in range(CURVE_POINTS + 1))
        curve = ((1 - t) ** 3 * a + 3 * t * (1 - t) * ((1 - t) * b + t * c) + t**3 * d for t in shares)
        return tuple((point.real, point.imag) for point in curve)

    def _movements(self, key: LinkId, links: Mapping[LinkId, Link]) -> Iterator[Movement]:
        (source, node), records, groups = key, self._lanes_of(key[1]), self._groups(key)
        if not groups and key in links:
            yield from self._without_lane_groups(key, links)
        counted = any(
            records["Volume"].number(column, 0, high=MOST_VOLUME)
            for column in records["Volume"].filled()
            if column[:2] in HEADINGS
        )
        for group in groups:
            column = group.column
            count = (
                records["Volume"].number(column, 0, high=MOST_VOLUME)
                * records["Growth"].number(column, 100, high=1000)
                / 100
            )
            if not (group.lanes or count):
                continue
            if records["Up Node"].whole(column, source) != source:
                raise records["Up Node"].error(
                    column, f"is not node {source}, where [Links] has this approach begin. Make them agree."
                )
            row = records["Dest Node"]
            if (
                row.text(column)
                and not {(node, row.whole(column)), (row.whole(column), node)} & self.headings.keys()
            ):
                raise row.error(
                    column,
                    f"is {row.text(column)}, but no link joins that node to node {node}. Correct the id.",
                )
            if not row.columns:
                raise self.sheet.error(
                    records.line, f"node {node} has no Dest Node row in [Lanes]. {EXPORT_AGAIN}"
                )
            target = (node, row.whole(column, -1))
            if target not in links or key not in links:
                if group.own or count:
                    self._omit("Movements from or to a link without lanes are left out", node, column)
                continue
            if not group.lanes:
                nearest = min(
                    (g for g in groups if g.own), key=lambda g: abs(groups.index(g) - groups.index(group))
                )
                group.lanes, group.host = {min(group.own.start, len(links[key].storage) - 1)}, nearest.column
                self._omit("Movements with a volume but no lane use the nearest lane", node, column)
            heavy = records["HeavyVehicles"].number(column, 0, high=100) / 100
            lanes = tuple(sorted(group.lanes))
            movement = Movement(
                key, target, column, lanes, count if counted else None, heavy, lefthand=self.lefthand
            )
            timing = self.timing_at.get(node)
            yield self._signalled(movement, group, timing) if timing and timing.splits else movement

    def _without_lane_groups(self, key: LinkId, links: Mapping[LinkId, Link]) -> Iterator[Movement]:
        """The way on at a bend."""
        source, node = key
        if self.nodes[node].type not in (NodeType.BOUNDARY, NodeType.BEND):
            line = self.sheet.sections["Links"][node].line
            raise self.sheet.error(
                line,
                f"[Lanes] has no lane groups for the {self.headings[key]} approach of node {node}. Add them.",
            )
        row = self.sheet.sections["Links"][node]["Up ID"]
        for target in ((node, row.whole(heading)) for heading in HEADINGS if row.text(heading)):
            if target in links and target[1] != source:
                yield Movement(key, target, self.headings[key] + "T", tuple(range(len(links[key].storage))))

    def _signalled(self, movement: Movement, group: _Group, timing: Timing) -> Movement:
        records, column = self._lanes_of(movement.node), group.column
        protected, permitted = (self._phases(records, kind, group, timing) for kind in ("Phase", "PermPhase"))
        if not (protected or permitted or group.own):
            host = _Group(group.host, range(0))
            permitted = [
                n for kind in ("Phase", "PermPhase") for n in self._phases(records, kind, host, timing)
            ]
        on_red, channel = "r", records["Right Channeled"].whole(column, 0)
        if movement.turn == "R" and channel in CHANNEL_LIGHTS:
            on_red = CHANNEL_LIGHTS[channel]
            self._omit(
                "Channelised right turns keep their control, but get no slip road", movement.node, column
            )
        elif movement.turn == "R" and records["Allow RTOR"].flag(column, True):
            if records["Lanes"].whole(column + "2", 0) or records["Volume"].number(column + "2", 0):
                self._omit(
                    "Right turns that have a sharper one beside them are not made on red",
                    movement.node,
                    column,
                )
            else:
                on_red = "s"
        if UNCONTROLLED in (*protected, *permitted):
            on_red = "g"
        elif not (protected or permitted) and on_red == "r":
            on_red = "s"
            self._omit("Movements without a phase stop and then give way", movement.node, column)
        kept = tuple(sorted(set(protected) - {UNCONTROLLED}))
        return replace(
            movement,
            protected=kept,
            permitted=tuple(sorted(set(permitted) - {UNCONTROLLED, *kept})),
            on_red=on_red,
        )

    def _phases(self, records: Records, kind: str, group: _Group, timing: Timing) -> Sequence[int]:
        found = []
        for row in (records[f"{kind}{place}"] for place in range(1, 5)):
            number = row.whole(group.column, 0, low=UNCONTROLLED)
            if number == UNCONTROLLED or number in timing.splits:
                found.append(number)
            elif number and group.own and number not in timing.without_green:
                raise row.error(
                    group.column,
                    f"is {number}, but that phase has no Start in [Phases]. Time it, or correct the number.",
                )
        return found
