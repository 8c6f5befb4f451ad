"""Read a `.net.xml`."""

from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.network import LANE_WIDTH, Connection, Edge, Lane, Network, Point, RightOfWay
from sumo_bandsync.signals.program import is_true
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.signal_files import SIGNAL_TAGS, SignalTable

Attributes = dict[str, str]
Turns = tuple[tuple[str, str], ...]


def read_network(
    path: Path, signals: SignalTable, files: set[Path], *, internal_lanes: bool = True
) -> Network:
    """The network. Its programs are loaded into `signals`, and the files read are added to `files`."""
    parts = _Parts()
    lefthand = False
    tags = {"net", "type", "edge", "junction", "connection", "roundabout", *SIGNAL_TAGS}
    for element in xml.elements(path, tags, files):
        try:
            if element.tag == "connection":
                parts.add_connection(element)
            elif element.tag == "edge":
                parts.add_edge(element)
            elif element.tag == "junction":
                parts.add_junction(element)
            elif element.tag == "type":
                parts.add_type(element)
            elif element.tag == "roundabout":
                parts.roundabouts.append(frozenset(element.get("edges", "").split()))
            elif element.tag == "net":
                lefthand = is_true(element.get("lefthand", ""))
            else:
                signals.load(element)
        except InputError:
            raise
        except (KeyError, ValueError, IndexError) as error:
            raise InputError(
                f"{xml.where(element)}: cannot use this <{element.tag}> ({error}). Build the network again "
                "with netconvert."
            ) from None
    if not parts.edges:
        raise InputError(
            f"{path}: not a SUMO network; it has no edges with lanes. Give the .net.xml that "
            "netconvert writes."
        )
    try:
        return Network(
            parts.edges,
            parts.connections(internal_lanes),
            parts.crossings,
            lefthand,
            parts.right_of_way(),
            tuple(parts.roundabouts),
            parts.parameters,
        )
    except (KeyError, ValueError) as error:
        raise InputError(
            f"{path}: a connection refers to {error}, which is missing. Build the network again."
        ) from None


@dataclass
class _Parts:
    edges: dict[str, Edge] = field(default_factory=dict)
    internal: dict[str, Lane] = field(default_factory=dict)
    crossing_lengths: dict[str, float] = field(default_factory=dict)
    crossings: dict[str, dict[int, float]] = field(default_factory=dict)
    leaving: dict[str, list[Attributes]] = field(default_factory=dict)
    """Lane to its connections, in the file's order."""
    junctions: list[tuple[list[str], list[str], list[Attributes]]] = field(default_factory=list)
    """The incoming lanes, inner lanes and right-of-way rows of each signalised junction."""
    responses: list[tuple[list[str], list[str]]] = field(default_factory=list)
    """The incoming lanes of every junction, and for each link SUMO's bits for those that it gives way to."""
    guards: dict[str, list[Attributes]] = field(default_factory=dict)
    """The lane of a crossing to its signalised connections, of which there is one per direction at most."""
    roundabouts: list[frozenset[str]] = field(default_factory=list)
    class_limits: dict[str, tuple[tuple[str, float], ...]] = field(default_factory=dict)
    parameters: dict[str, str] = field(default_factory=dict)

    def add_type(self, element: xml.Element) -> None:
        self.class_limits[element.attrib["id"]] = tuple(
            (each.attrib["vClass"], max(xml.number(each, "speed"), 0.1))
            for each in element.iterchildren("restriction")
        )

    def add_edge(self, element: xml.Element) -> None:
        lanes = element.findall("lane")
        function = element.get("function", "normal")
        if not lanes or function == "walkingarea":
            return
        if function == "internal":
            self.internal.update((lane.get("id"), _lane(lane)) for lane in lanes)
        elif function == "crossing":
            self.crossing_lengths[element.get("id")] = _lane(lanes[0]).length
        else:
            self.edges[element.attrib["id"]] = Edge(
                element.get("id"),
                element.get("from", ""),
                element.get("to", ""),
                element.get("name", "").strip(),
                int(element.get("priority", -1)),
                tuple(map(_lane, lanes)),
                _shape(lanes[len(lanes) // 2].attrib["shape"]),
                self.class_limits.get(element.get("type"), ()),
            )

    def add_junction(self, element: xml.Element) -> None:
        for parameter in element.iterchildren("param"):
            if parameter.get("key", "").startswith("bandsync."):
                self.parameters[parameter.get("key")] = parameter.get("value", "")
        if responses := [request.get("response", "") for request in element.iterchildren("request")]:
            self.responses.append((element.get("incLanes", "").split(), responses))
        if element.get("type", "").startswith("traffic_light"):
            rows = [dict(request.items()) for request in element.iterchildren("request")]
            self.junctions.append(
                (element.get("incLanes", "").split(), element.get("intLanes", "").split(), rows)
            )

    def add_connection(self, element: xml.Element) -> None:
        attributes = dict(element.items())
        source, target = attributes["from"], attributes["to"]
        length = self.crossing_lengths.get(target) or self.crossing_lengths.get(source)
        if length and "tl" in attributes:
            lengths = self.crossings.setdefault(attributes["tl"], {})
            link = int(attributes["linkIndex"])
            lengths[link] = max(length, lengths.get(link, 0.0))  # Several crossings can share a link.
            crossing = target if target in self.crossing_lengths else source
            self.guards.setdefault(f"{crossing}_0", []).append(attributes)
        elif target in self.edges:
            for edge, lane in ((source, attributes["fromLane"]), (target, attributes["toLane"])):
                if edge in self.edges and not 0 <= int(lane) < len(self.edges[edge].lanes):
                    raise ValueError(f"edge {edge!r} has no lane {lane}")
            self.leaving.setdefault(f"{source}_{attributes['fromLane']}", []).append(attributes)

    def connections(self, internal_lanes: bool) -> tuple[Connection, ...]:
        priorities = self._priorities()
        major_turns = self._major_turns()
        return tuple(
            self._connection(
                attributes,
                priorities.get(id(attributes), ()),
                major_turns.get(id(attributes), ()),
                internal_lanes,
            )
            for leaving in self.leaving.values()
            for attributes in leaving
            if attributes["from"] in self.edges
        )

    def _connection(
        self, attributes: Attributes, yields_to: tuple[int, ...], gives_way_to: Turns, internal_lanes: bool
    ) -> Connection:
        via: list[Lane] = []
        second_link = -1
        lane = attributes.get("via") if internal_lanes else None
        while lane and len(via) < 8:
            via.append(self.internal[lane])
            onward = self.leaving.get(lane, [{}])[0]
            second_link = int(onward["linkIndex"]) if "tl" in onward else second_link
            lane = onward.get("via")
        link = int(attributes.get("linkIndex", -1))
        return Connection(
            attributes["from"],
            attributes["to"],
            int(attributes["fromLane"]),
            int(attributes["toLane"]),
            attributes.get("dir", "s"),
            tuple(via),
            attributes.get("tl") if link >= 0 else None,
            link,
            second_link,
            yields_to,
            state=attributes.get("state", "M"),
            gives_way_to=gives_way_to,
        )

    def _links(self, lanes: list[str]) -> list[Attributes]:
        """A junction numbers its links by incoming lane. Crossings come after these."""
        return [attributes for lane in lanes if lane[0] != ":" for attributes in self.leaving.get(lane, ())]

    def right_of_way(self) -> dict[str, list[RightOfWay]]:
        found: dict[str, list[RightOfWay]] = {}
        for lanes, inner, rows in self.junctions:
            # Each row has a light at its stop line, and perhaps a second one inside the junction.
            lights = [[each, *self.leaving.get(each.get("via", ""), ())] for each in self._links(lanes)]
            lights += [self.guards.get(lane, []) for lane in inner[len(lights) :]]
            for signal in {each["tl"] for own in lights for each in own if "tl" in each}:
                links = (
                    tuple(int(each["linkIndex"]) for each in own if each.get("tl") == signal)
                    for own in lights
                )
                found.setdefault(signal, []).append(
                    list(zip(links, (row.get("foes", "") for row in rows), strict=False))
                )
        return found

    def _priorities(self) -> dict[int, tuple[int, ...]]:
        """By identity of a connection's attributes, the signal links that it gives way to."""
        found = {}
        for lanes, _, rows in self.junctions:
            links = self._links(lanes)
            indices = [int(attributes.get("linkIndex", -1)) for attributes in links]
            for attributes, row in zip(links, rows, strict=False):
                if "1" in row.get("response", ""):
                    bits = zip(indices, reversed(row["response"]), strict=False)
                    found[id(attributes)] = tuple(index for index, bit in bits if bit == "1" and index >= 0)
        return found

    def _major_turns(self) -> dict[int, Turns]:
        """By identity of a connection's attributes, the turns that it gives way to."""
        major_turns = {}
        for lanes, responses in self.responses:
            links = self._links(lanes)
            turns = [(link["from"], link["to"]) for link in links]
            for link, response in zip(links, responses, strict=False):
                if "1" in response:
                    bits = zip(turns, reversed(response), strict=False)
                    major_turns[id(link)] = tuple(dict.fromkeys(turn for turn, bit in bits if bit == "1"))
        return major_turns


def _lane(element: xml.Element) -> Lane:
    lane = _checked_lane(
        element.attrib["length"],
        element.attrib["speed"],
        element.get("allow"),
        element.get("disallow"),
        float(element.get("width", LANE_WIDTH)),
    )
    # A lane's own stop offset overrides its edge's.
    for holder in (element, element.getparent()):
        for stop_offset in holder.iterchildren("stopOffset"):
            metres = max(0.0, xml.number(stop_offset, "value", 0.0))
            return replace(lane, stop_offset=min(metres, lane.length))
    return lane


@cache
def _classes(text: str) -> frozenset[str]:
    return frozenset(text.split())


def _checked_lane(length: str, speed: str, allow: str | None, disallow: str | None, width: float) -> Lane:
    if not (0 <= float(length) < 1e9 and 0 <= float(speed) < 1e9):
        raise ValueError(f"a lane has length {length} and speed {speed}")
    return Lane(
        float(length),
        max(float(speed), 0.1),
        _classes(allow) if allow else None,
        _classes(disallow or ""),
        width,
    )


def _shape(text: str) -> tuple[Point, ...]:
    points = [point.split(",") for point in text.split()]
    shape = tuple((float(point[0]), float(point[1])) for point in points)
    return shape if len(shape) > 1 else (shape[0], shape[0])
