"""Persons and containers, as far as they put vehicles on the road."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator

from sumo_bandsync.sumo.demand.definitions import Definitions
from sumo_bandsync.sumo.demand.departures import Departures
from sumo_bandsync.sumo.files import xml

TRAVELLERS = ("person", "personFlow", "container", "containerFlow")
STAGES = ("personTrip", "walk", "ride", "transport", "tranship", "stop")
MODE_TYPES = {"car": "DEFAULT_VEHTYPE", "bicycle": "DEFAULT_BIKETYPE"}
PLACE_KINDS = ("", "Taz", "Junction", "XY", "LonLat")

Places = dict[str, str]
"""The attributes that say where from and where to."""


def stages(
    traveller: xml.Element, departures: Departures, definitions: Definitions
) -> Iterator[tuple[xml.Element, Places, Departures]]:
    """Each stage of the plan, with its ends and when it starts. Only stops are taken to use up time."""
    here: Places = {}
    delay = 0.0
    for stage in traveller.iterchildren(*STAGES):
        origin, goal = (
            {kind: stage.get(end + kind) for kind in PLACE_KINDS if stage.get(end + kind)}
            for end in ("from", "to")
        )
        edges = stage.get("edges", "").split() or [definitions.place(stage).edge]
        goal = goal or ({"": edges[-1]} if edges[-1] else here)
        places = {f"from{kind}": name for kind, name in (origin or here).items()}
        places |= {f"to{kind}": name for kind, name in goal.items()}
        yield stage, places, departures._replace(first=departures.first + delay, last=departures.last + delay)
        here = goal
        if stage.tag == "stop":
            delay += max(0.0, xml.number(stage, "duration", 0.0))
            delay = max(delay, xml.number(stage, "until", 0.0) - departures.first)


def modes(stage: xml.Element) -> list[str]:
    """The means of transport that a person may use on this stage."""
    return _choices(stage, "modes")


def takes_taxi(stage: xml.Element) -> bool:
    """Whether a taxi is called for this stage."""
    lines = stage.get("lines", "").split()
    return "taxi" in modes(stage) or any(line.partition(":")[0] == "taxi" for line in lines)


def own_vehicle(stage: xml.Element) -> str | None:
    """The type of the vehicle that a person brings along for this stage."""
    if stage.tag not in ("personTrip", "walk") or stage.get("edges") or stage.get("route"):
        return None
    types = _choices(stage, "vTypes") + [name for mode, name in MODE_TYPES.items() if mode in modes(stage)]
    return types[0] if types else None


def _choices(stage: xml.Element, name: str) -> list[str]:
    inherited = stage.getparent().get(name, "") if stage.tag == "personTrip" else ""
    return str(stage.get(name, inherited)).split()


class Triggers:
    """When the vehicles that wait for a passenger, a container or a split get going."""

    def __init__(self) -> None:
        self._calls: dict[str, list[tuple[float, int, float]]] = defaultdict(list)
        """A vehicle or line to a heap of the next call's time, the calls left and the time between them."""

    def call(self, name: str, departures: Departures) -> None:
        """Note that someone boards the vehicle or line of this name at each of these times."""
        if count := math.ceil(departures.vehicles - 1e-6):
            gap = (departures.last - departures.first) / count
            heapq.heappush(self._calls[name], (departures.first, count, gap))

    def board(self, stage: xml.Element, places: Places, departures: Departures) -> None:
        """Note a <ride> or <transport>."""
        for name in stage.get("lines", "ANY").split():
            self.call(f"ANY {places.get('from')}" if name == "ANY" else name, departures)

    def answer(self, vehicle: str, line: str, edge: str) -> float | None:
        """Use up the earliest call that the vehicle, waiting on this edge, can take."""
        heaps = [heap for name in (vehicle, line, f"ANY {edge}") if (heap := self._calls.get(name))]
        if not heaps:
            return None
        heap = min(heaps, key=lambda each: each[0])
        time, left, gap = heapq.heappop(heap)
        if left > 1:
            heapq.heappush(heap, (time + gap, left - 1, gap))
        return time
