"""Build the SUMO network with netconvert."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from pathlib import Path

from lxml import etree
from sumolib import geomhelper

from sumo_bandsync.exchange.utdf.layout import (
    Layout,
    Segment,
    edge_id,
    lanes_across,
    lanes_along,
    lay_out,
    length_of,
)
from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import FULL_LENGTH, Circle, LinkId, Movement, Notes, Sign, Streets
from sumo_bandsync.exchange.utdf.programs import fixed_time_program
from sumo_bandsync.exchange.utdf.record import junction_parameters
from sumo_bandsync.exchange.utdf.tools import add, document, program_element, run_tool
from sumo_bandsync.network.network import Point
from sumo_bandsync.signals.program import Program
from sumo_bandsync.sumo.files import xml

OPTIONS = (
    *("--no-turnarounds", "--offset.disable-normalization", "--roundabouts.guess=false"),
    *("--default.junctions.radius=8", "--default.right-of-way=edgePriority"),
)
SIGNED, FREE, CIRCULATING = 1, 2, 3
ARC_POINTS = 6
# A link whose Distance differs by more than this share from its shape is given its length.
LENGTH_TOLERANCE = 0.01

Span = tuple[float, float]


def build_network(
    streets: Streets, lights: Sequence[Lights], programs: Iterable[Program], folder: Path, notes: Notes
) -> tuple[bytes, Layout]:
    """The network file with `programs`, and its edges.

    netconvert works out who gives way from the greens that show together, which only fixed time spells out.
    """
    spans = _spans(streets, folder)
    room = {
        key: max(1.0, link.length - length_of(link.shape) + spans[key][1] - spans[key][0])
        for key, link in streets.links.items()
    }
    layout = lay_out(streets, room, notes)
    plain = _Plain(streets, layout, spans)
    inputs = plain.files() | {"tllogic-files": plain.signals(map(fixed_time_program, lights))}
    built = run_tool("netconvert", folder, inputs, *_options(streets))
    root = etree.fromstring(built.read_bytes(), etree.XMLParser(remove_blank_text=True))
    by_signal = {program.signal: program_element(program) for program in programs}
    for element in root.findall("tlLogic"):
        root.replace(element, by_signal[element.get("id")])
    junctions = {element.get("id"): element for element in root.iterchildren("junction")}
    for controller in lights:
        for key, value in junction_parameters(controller, layout):
            add(junctions[str(controller.timing.nodes[0])], "param", key=key, value=value)
    return document(root), layout


def ring_edges(streets: Streets, movement: Movement) -> list[str]:
    """The edges that a movement takes round a roundabout. At any other node there are none."""
    if not streets.nodes[movement.node].circle:
        return []
    legs = _legs(streets, movement.node)
    first = legs.index(movement.source[0])
    count = (legs.index(movement.target[1]) - first) % len(legs) or len(legs)
    return [f"{movement.node}.round.{leg}" for leg in (legs * 2)[first : first + count]]


def _options(streets: Streets) -> tuple[str, ...]:
    return (*OPTIONS, "--lefthand") if streets.lefthand else OPTIONS


def _legs(streets: Streets, node: int) -> list[int]:
    return sorted(streets.bearings[node], key=streets.bearings[node].__getitem__)


def _spans(streets: Streets, folder: Path) -> dict[LinkId, Span]:
    """Where along its shape each link leaves one junction and reaches the next, from a draft without bays."""
    draft = {
        key: [Segment(edge_id(key), 0.0, tuple(range(len(link.storage))))]
        for key, link in streets.links.items()
    }
    path = run_tool(
        "netconvert",
        folder,
        _Plain(replace(streets, timings={}), draft, {}).files(),
        *_options(streets),
        "--no-internal-links",
    )
    shapes = {edge.get("id"): edge.find("lane").get("shape").split() for edge in xml.elements(path, {"edge"})}
    spans = {}
    for key, link in streets.links.items():
        ends = (tuple(map(float, shapes[edge_id(key)][end].split(","))) for end in (0, -1))
        first, last = (geomhelper.polygonOffsetWithMinimumDistanceToPoint(end, link.shape) for end in ends)
        spans[key] = (first, max(last, first + 0.1))
    return spans


@dataclass(frozen=True)
class _Plain:
    """netconvert's input."""

    streets: Streets
    layout: Layout
    spans: Mapping[LinkId, Span]

    def files(self) -> dict[str, xml.Element]:
        nodes, edges, connections = map(etree.Element, ("nodes", "edges", "connections"))
        signals = {node: signal for signal, timing in self.streets.timings.items() for node in timing.nodes}
        for number, node in self.streets.nodes.items():
            if node.circle:
                self._add_roundabout(nodes, edges, number, node.circle)
                continue
            kind = self._junction_type(number, number in signals)
            add(nodes, "node", id=number, x=node.place[0], y=node.place[1], type=kind, tl=signals.get(number))
        for key, segments in self.layout.items():
            self._add_link(nodes, edges, key)
            for before, after in pairwise(segments):
                for lane, onward in lanes_along(before, after):
                    add(connections, "connection", from_=before.id, to=after.id, fromLane=lane, toLane=onward)
            if not self.streets.nodes[key[1]].circle:
                own = [movement for movement in self.streets.movements_at[key[1]] if movement.source == key]
                for movement in own:
                    self._connect(connections, movement, contPos=0 if self._waits_outside(movement) else None)
                if not own:
                    add(connections, "connection", from_=segments[-1].id)
        return {"node-files": nodes, "edge-files": edges, "connection-files": connections}

    def signals(self, programs: Iterable[Program]) -> xml.Element:
        root = etree.Element("tlLogics")
        root.extend(map(program_element, programs))
        for signal in self.streets.timings:
            for index, movement in enumerate(self.streets.controlled(signal)):
                self._connect(root, movement, tl=signal, linkIndex=index)
        return root

    def _connect(self, parent: xml.Element, movement: Movement, **more: int | None) -> None:
        source, target = self.layout[movement.source][-1].id, self.layout[movement.target][0].id
        for lane, onward in lanes_across(self.streets, self.layout, movement):
            add(parent, "connection", from_=source, to=target, fromLane=lane, toLane=onward, **more)

    def _waits_outside(self, movement: Movement) -> bool:
        """Whether a left turn gives way at the stop line, because a queue inside would lock the junction.

        That happens with two lanes, or where no oncoming traffic keeps it short of the far side.
        """
        others = self.streets.movements_at[movement.node]
        is_opposed = any(other.turn == "T" and other.target == movement.source[::-1] for other in others)
        return (
            movement.turn == "L" and bool(movement.permitted) and (len(movement.lanes) > 1 or not is_opposed)
        )

    def _junction_type(self, node: int, is_signal: bool) -> str:
        movements = self.streets.movements_at[node]
        if is_signal:
            return (
                "traffic_light_right_on_red" if any(m.on_red == "s" for m in movements) else "traffic_light"
            )
        signs = {self.streets.links[movement.source].sign for movement in movements}
        return (
            "allway_stop" if signs == {Sign.STOP} else "priority_stop" if Sign.STOP in signs else "priority"
        )

    def _end(self, node: int, neighbour: int) -> tuple[str, float]:
        """The SUMO node at which a link meets this node, and how far from its centre that is."""
        circle = self.streets.nodes[node].circle
        return (f"{node}.at.{neighbour}", self._radius(node, circle)) if circle else (str(node), 0.0)

    def _radius(self, node: int, circle: Circle) -> float:
        return min(
            circle.radius,
            *(length_of(link.shape) / 3 for key, link in self.streets.links.items() if node in key),
        )

    def _add_link(self, nodes: xml.Element, edges: xml.Element, key: LinkId) -> None:
        link, segments, back = self.streets.links[key], self.layout[key], self.streets.links.get(key[::-1])
        (source, begin), (target, end) = self._end(*key), self._end(*key[::-1])
        total = length_of(link.shape)
        first, last = self.spans.get(key, (0.0, total))
        scale = (last - first) / (sum(segment.length for segment in segments) or last - first)
        cuts = [
            begin,
            *(first + scale * lapse for lapse in accumulate(s.length for s in segments[:-1])),
            total - end,
        ]
        names = [source, *(segment.id for segment in segments[:-1]), target]
        for name, cut in zip(names[1:-1], cuts[1:-1], strict=True):
            x, y = geomhelper.positionAtShapeOffset(link.shape, cut)
            add(nodes, "node", id=name, x=x, y=y, type="priority", radius=0)
        full = [lane for lane, storage in enumerate(link.storage) if storage == FULL_LENGTH] or [
            len(link.storage)
        ]
        for segment, ends, span in zip(segments, pairwise(names), pairwise(cuts), strict=True):
            # Left bays lie in the median, so that the through lanes run straight.
            in_median = sum(lane > full[-1] for lane in segment.lanes) * link.lane_width
            half = max(link.median, back.median) / 2 if back else -len(full) * link.lane_width / 2
            shape = geomhelper.move2side(_part(link.shape, *span), self.streets.mirror * (half - in_median))
            add(
                *(edges, "edge"),
                id=segment.id,
                from_=ends[0],
                to=ends[1],
                name=link.name or None,
                numLanes=len(segment.lanes),
                speed=link.speed,
                width=link.lane_width,
                priority=SIGNED if link.sign != Sign.FREE and segment is segments[-1] else FREE,
                length=segment.length if abs(scale - 1) * (last - first) > LENGTH_TOLERANCE * total else None,
                shape=_text(shape),
            )

    def _add_roundabout(self, nodes: xml.Element, edges: xml.Element, node: int, circle: Circle) -> None:
        legs, angles, radius = (
            _legs(self.streets, node),
            self.streets.bearings[node],
            self._radius(node, circle),
        )
        x, y = self.streets.nodes[node].place
        for leg, following in pairwise([*legs, legs[0]]):
            sweep = (angles[following] - angles[leg]) % math.tau
            turns = (angles[leg] + sweep * step / ARC_POINTS for step in range(ARC_POINTS + 1))
            arc = [
                (x + radius * math.cos(turn), y + radius * math.sin(self.streets.mirror * turn))
                for turn in turns
            ]
            add(nodes, "node", id=f"{node}.at.{leg}", x=arc[0][0], y=arc[0][1], type="priority", radius=2)
            add(
                *(edges, "edge"),
                id=f"{node}.round.{leg}",
                from_=f"{node}.at.{leg}",
                to=f"{node}.at.{following}",
                numLanes=circle.lanes,
                speed=circle.speed,
                priority=CIRCULATING,
                spreadType="center",
                shape=_text(arc),
            )
        add(edges, "roundabout", edges=" ".join(f"{node}.round.{leg}" for leg in legs))


def _part(shape: Sequence[Point], begin: float, end: float) -> list[Point]:
    offsets = accumulate(map(math.dist, shape, shape[1:]))
    between = [
        point for point, offset in zip(shape[1:], offsets, strict=True) if begin + 1 < offset < end - 1
    ]
    first, last = (
        geomhelper.positionAtShapeOffset(shape, min(cut, length_of(shape) - 1e-6)) for cut in (begin, end)
    )
    return [first, *between, last]


def _text(shape: Iterable[Point]) -> str:
    return " ".join(f"{x:.2f},{y:.2f}" for x, y in shape)
