"""Trajectories, signal states and queues along corridors. Only diagrams ask for them."""

import os
from collections import defaultdict
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

from lxml import etree

from sumo_bandsync.network.corridor import Corridor, Direction
from sumo_bandsync.network.trips import Recording, Track

POSITIONS, SWITCHES, EDGES = "bandsync-positions.xml", "bandsync-switches.xml", "bandsync-edges.xml"
# Out of sight for more seconds than this, and over more metres than that, a vehicle went another way.
LONGEST_CROSSING, WIDEST_WAIT = 12.0, 40.0


def prepare(corridors: Sequence[Corridor], folder: Path, options: dict[str, str | Path]) -> Path:
    """Add the options that record the corridors, and return the additional file that does the rest."""
    selection = folder / "bandsync-selection.txt"
    ways = [way for corridor in corridors for way in corridor.directions]
    selection.write_text("".join(f"edge:{edge}\n" for way in ways for edge in way.edges), "utf-8")
    options |= {
        "fcd-output": Path(POSITIONS),
        "fcd-output.filter-edges.input-file": Path(selection.name),
        "fcd-output.attributes": "lane,pos",
        "device.fcd.period": "1",
        "device.fcd.probability": "1",
    }
    root = etree.Element("additional")
    for signal in dict.fromkeys(signal for corridor in corridors for signal in corridor.signals):
        etree.SubElement(root, "timedEvent", type="SaveTLSSwitchStates", source=signal, dest=SWITCHES)
    etree.SubElement(root, "edgeData", id="bandsync", file=EDGES, excludeEmpty="true")
    path = folder / "bandsync-recording.xml"
    path.write_bytes(etree.tostring(root))
    return path


def read(corridors: Sequence[Corridor], folder: Path, begin: float, end: float) -> tuple[Recording, ...]:
    switches: dict[str, list[tuple[float, str]]] = defaultdict(list)
    for _, state in etree.iterparse(os.fsencode(folder / SWITCHES), tag="tlsState"):
        switches[state.get("id")].append((float(state.get("time")), state.get("state")))
    edges = etree.parse(os.fsencode(folder / EDGES)).iter("edge")
    queues = {edge.get("id"): float(edge.get("waitingTime", 0)) / (end - begin) for edge in edges}
    tracks = _tracks([way for corridor in corridors for way in corridor.directions], folder / POSITIONS)
    shown = {signal: tuple(states) for signal, states in switches.items()}
    return tuple(
        Recording((outbound, inbound), shown, queues, end, corridor)
        for corridor, outbound, inbound in zip(corridors, tracks[::2], tracks[1::2], strict=True)
    )


def _tracks(ways: Sequence[Direction], path: Path) -> list[tuple[Track, ...]]:
    starts = [_edge_starts(way) for way in ways]
    points: list[dict[str, list[tuple[float, float]]]] = [defaultdict(list) for _ in ways]
    for _, step in etree.iterparse(os.fsencode(path), tag="timestep"):
        time = float(step.get("time"))
        for vehicle in step.iterchildren("vehicle"):
            edge = vehicle.get("lane", "").rpartition("_")[0]
            for start, seen in zip(starts, points, strict=True):
                if edge in start:
                    seen[vehicle.get("id")].append((time, start[edge] + float(vehicle.get("pos"))))
        step.clear()
    return [tuple(track for name, own in seen.items() for track in _unbroken(name, own)) for seen in points]


def _unbroken(vehicle: str, points: list[tuple[float, float]]) -> list[Track]:
    """Cut where the vehicle left the corridor and came back. Crossing a junction hides it only briefly."""
    cuts = [
        place
        for place, ((before, start), (time, end)) in enumerate(pairwise(points), start=1)
        if end < start - 1 or (time - before > LONGEST_CROSSING and end - start > WIDEST_WAIT)
    ]
    parts = (points[first:last] for first, last in pairwise([0, *cuts, len(points)]))
    return [
        Track(vehicle, tuple(time for time, _ in part), tuple(place for _, place in part)) for part in parts
    ]


def _edge_starts(way: Direction) -> dict[str, float]:
    return {piece.edge: piece.start for piece in way.pieces if piece.edge}
