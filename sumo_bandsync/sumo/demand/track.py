"""A test track of separate one-lane roads, on which one short SUMO run shows how drivers behave."""

import tempfile
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_bandsync.network.demand import Span
from sumo_bandsync.sumo.binaries import run_program
from sumo_bandsync.sumo.files import xml

# Where a junction and the road behind it end, in m from the stop line.
JUNCTION_LENGTH, EXIT_END = 12.0, 80.0
# No queue needs this many seconds of green, but a driver who never moves must not keep the run going.
LONGEST_GREEN = 240.0
# The options of a scenario that bear on how its vehicles follow each other and enter.
DRIVING_OPTIONS = (
    *("step-length", "step-method.ballistic", "lateral-resolution", "extrapolate-departpos", "eager-insert"),
    *("default.action-step-length", "default.carfollowmodel", "default.speeddev", "default.emergencydecel"),
)


class Layout(NamedTuple):
    """The limits of a street and of the way across its junction, in m/s."""

    limit: float
    turning_speed: float


class Drive(NamedTuple):
    """One vehicle's trip, in s."""

    depart: float
    duration: float
    time_loss: float
    waiting_time: float


@dataclass(frozen=True)
class Readings:
    """What the run showed, by road."""

    crossings: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    """The seconds from the start of green at which vehicles crossed the stop line, in order."""
    positions: dict[str, list[float]] = field(default_factory=lambda: defaultdict(list))
    """Where the vehicles' fronts stood at the end of the red, in m from the start of the approach."""
    drives: dict[str, list[Drive]] = field(default_factory=lambda: defaultdict(list))


class Track:
    """Collects roads and vehicles, and runs them. All signals turn green after `red` seconds."""

    def __init__(self, options: Mapping[str, str], step: float, red: float) -> None:
        self._options = {name: options[name] for name in DRIVING_OPTIONS if name in options}
        self._step = step
        self._red = round(red / step) * step
        self._edges: list[xml.Element] = []
        self._junctions: list[xml.Element] = []
        self._connections: list[xml.Element] = []
        self._additional = etree.Element("additional")
        self._vehicles: list[xml.Element] = []
        self._types: dict[str, str] = {}
        self._roads = 0

    def open_road(self, length: float, limit: float, width: float) -> str:
        """Add a road without a junction, and give its name."""
        road = self._new_road()
        self._edge(road, (f"{road}-start", f"{road}-end"), (0, length), limit, width)
        self._junction(f"{road}-start", "dead_end")
        self._junction(f"{road}-end", "dead_end", f"{road}_0")
        etree.SubElement(self._additional, "route", id=road, edges=road)
        return road

    def approach(self, length: float, layout: Layout, width: float) -> str:
        """Add a road with a stop line after `length` metres, and give its name."""
        road = self._new_road()
        signal, inner, exit_edge = f"{road}-signal", f":{road}-signal_0", f"{road}-exit"
        self._edge(inner, None, (0, JUNCTION_LENGTH), layout.turning_speed, width)
        self._edge(road, (f"{road}-start", signal), (-length, 0), layout.limit, width)
        self._edge(exit_edge, (signal, f"{road}-end"), (JUNCTION_LENGTH, EXIT_END), layout.limit, width)
        self._junction(f"{road}-start", "dead_end")
        self._junction(f"{road}-end", "dead_end", f"{exit_edge}_0")
        junction = self._junction(signal, "traffic_light", f"{road}_0", f"{inner}_0")
        etree.SubElement(junction, "request", index="0", response="0", foes="0", cont="0")
        onward = {"to": exit_edge, "fromLane": "0", "toLane": "0", "dir": "s"}
        controlled = {"from": road, "via": f"{inner}_0", "tl": "signal", "linkIndex": "0", "state": "O"}
        self._connections.append(etree.Element("connection", onward | controlled))
        self._connections.append(etree.Element("connection", onward | {"from": inner, "state": "M"}))
        etree.SubElement(self._additional, "route", id=road, edges=f"{road} {exit_edge}")
        etree.SubElement(
            self._additional, "instantInductionLoop", id=road, lane=f"{road}_0", pos="-0.01", file="loops.xml"
        )
        return road

    def send(self, road: str, definition: str, depart: float = 0.0, **attributes: object) -> None:
        """Add a vehicle of the type that the <vType> `definition` gives, with further attributes."""
        if definition not in self._types:
            self._types[definition] = f"type{len(self._types)}"
            self._additional.append(etree.fromstring(definition))
            self._additional[-1].set("id", self._types[definition])
        vehicle = etree.Element("vehicle", {name: str(value) for name, value in attributes.items()})
        vehicle.attrib.update(
            {"id": f"{road}.{len(self._vehicles)}", "type": self._types[definition], "route": road}
        )
        vehicle.set("depart", str(depart))
        self._vehicles.append(vehicle)

    def run(self) -> Readings:
        """Drive every vehicle to the end of its road."""
        routes = etree.Element("routes")
        routes.extend(sorted(self._vehicles, key=lambda vehicle: float(vehicle.get("depart"))))
        files = {"net-file": self._network(), "additional-files": self._additional, "route-files": routes}
        options = {
            **self._options,
            **{option: f"{option}.xml" for option in files},
            "end": self._red + LONGEST_GREEN,
            "collision.action": "none",
            "precision": 4,
            "tripinfo-output": "drives.xml",
            "fcd-output": "positions.xml",
            "device.fcd.begin": f"{self._red - self._step:.3f}",
            "device.fcd.period": 2 * LONGEST_GREEN,
            "no-step-log": "true",
        }
        with tempfile.TemporaryDirectory(prefix="bandsync-") as name:
            folder = Path(name)
            for option, root in files.items():
                (folder / f"{option}.xml").write_bytes(etree.tostring(root))
            arguments = [f"--{option}={value}" for option, value in options.items()]
            run_program("sumo", folder, *arguments, failing="could not run the scenario's vehicle types")
            return self._readings(folder)

    def _readings(self, folder: Path) -> Readings:
        readings = Readings()
        # SUMO stamps a step's movement with the time at which it ends, and the step's lights hold for it.
        green_start = self._red - self._step
        for event in xml.elements(folder / "loops.xml", {"instantOut"}):
            if event.get("state") == "enter":
                readings.crossings[event.get("id")].append(float(event.get("time")) - green_start)
        for times in readings.crossings.values():
            times.sort()
        for vehicle in xml.elements(folder / "positions.xml", {"vehicle"}):
            readings.positions[vehicle.get("lane").removesuffix("_0")].append(float(vehicle.get("pos")))
        for trip in xml.elements(folder / "drives.xml", {"tripinfo"}):
            values = (float(trip.get(name)) for name in ("depart", "duration", "timeLoss", "waitingTime"))
            readings.drives[trip.get("id").partition(".")[0]].append(Drive(*values))
        return readings

    def _network(self) -> xml.Element:
        program = etree.Element("tlLogic", id="signal", type="static", programID="0", offset="0")
        etree.SubElement(program, "phase", duration=f"{self._red:.3f}", state="r")
        etree.SubElement(program, "phase", duration=str(2 * LONGEST_GREEN), state="G")
        net = etree.Element("net", version="1.20")
        net.extend([*self._edges, program, *self._junctions, *self._connections])
        return net

    def _new_road(self) -> str:
        self._roads += 1
        return f"road{self._roads}"

    def _edge(self, name: str, ends: tuple[str, str] | None, span: Span, limit: float, width: float) -> None:
        """An edge without `ends` lies inside a junction. Roads do not interact, so their shapes overlap."""
        attributes = {"from": ends[0], "to": ends[1]} if ends else {"function": "internal"}
        edge = etree.Element("edge", attributes, id=name)
        start, end = span
        sizes = {"length": str(end - start), "width": str(width), "shape": f"{start},0 {end},0"}
        etree.SubElement(edge, "lane", sizes, id=f"{name}_0", index="0", speed=str(limit))
        self._edges.append(edge)

    def _junction(self, name: str, kind: str, incoming: str = "", inner: str = "") -> xml.Element:
        junction = etree.Element(
            "junction", id=name, type=kind, x="0", y="0", incLanes=incoming, intLanes=inner
        )
        self._junctions.append(junction)
        return junction
