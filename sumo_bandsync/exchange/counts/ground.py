"""What counts need of a network file beyond its roads: where it lies, and its pedestrian crossings."""

from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from sumo_bandsync.network.network import Point
from sumo_bandsync.sumo.files import xml


@dataclass
class Ground:
    places: dict[str, Point] = field(default_factory=dict)
    """Of the nodes."""
    projection: str = "!"
    offset: Point = (0.0, 0.0)
    crossings: dict[str, list[str]] = field(default_factory=dict)
    """Crossing to the edges that it crosses."""
    footways: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """What adjoins each crossing and each walking area."""

    def projected(self, latitude: float, longitude: float) -> Point | None:
        """The network's coordinates of a place. None if the network does not say where it lies."""
        if not self.projection.startswith(("+", "EPSG", "epsg")):
            return None
        import pyproj

        try:
            x, y = pyproj.Proj(self.projection)(longitude, latitude)
        except pyproj.exceptions.ProjError:
            return None
        return x + self.offset[0], y + self.offset[1]


def read_ground(path: Path) -> Ground:
    ground = Ground()
    on_foot = set()
    for element in xml.elements(path, {"location", "edge", "junction", "connection"}):
        if element.tag == "location":
            ground.projection = element.get("projParameter", "!").strip()
            x, _, y = element.get("netOffset", "0,0").partition(",")
            ground.offset = (xml.parse_time(x) or 0.0, xml.parse_time(y.partition(",")[0]) or 0.0)
        elif element.tag == "junction":
            ground.places[element.get("id")] = (xml.number(element, "x", 0), xml.number(element, "y", 0))
        elif element.tag == "connection":
            source, target = element.get("from"), element.get("to")
            if source in on_foot or target in on_foot:
                ground.footways[source].add(target)
                ground.footways[target].add(source)
        elif element.get("function") in ("crossing", "walkingarea"):
            on_foot.add(element.get("id"))
            if element.get("function") == "crossing":
                ground.crossings[element.get("id")] = element.get("crossingEdges", "").split()
    return ground
