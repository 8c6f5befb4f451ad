"""Say what changes the traffic while SUMO runs, and so cannot be counted from the files."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from sumo_bandsync.network.demand import BLIND_SHARE, Demand
from sumo_bandsync.signals.program import is_true
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.inputs import Inputs

WATCHED_TAGS = frozenset({"vaporizer", "param"})
# Each kind, to what the flows leave out because of it. The braces take some of the ids.
LEFT_OUT = {
    "calibrator": "the vehicles that some calibrators add or remove ({})",
    "rerouter": "the detours that some rerouters cause ({})",
    "vaporizer": "the removal of vehicles by vaporizers ({})",
    "taxi": "the rides that taxis are dispatched to ({})",
    "rerouting": "the routes that rerouting devices choose on the way ({})",
    "random edge": "the shortening of routes by a random departEdge or arrivalEdge ({})",
    "endless": "the delays that cost laps of routes that repeat until the run ends ({})",
    "untriggered": "triggered vehicles that nobody was found to board ({})",
    "triggered stop": "how long vehicles wait at triggered stops, which may be for good ({})",
    "jump": "the gaps in trips that jump ({})",
    "choice": "the choice of public transport by persons who could drive ({})",
    "type": "the class and scale of types that no file defines, which count as cars ({})",
}
# Each option, to the value up to which it does not matter and what the flows leave out above it.
OPTIONS = {
    "max-num-vehicles": (-1, "the holding back of vehicles"),
    "max-num-persons": (-1, "the holding back of persons"),
    "random-depart-offset": (60, "the random delay of departures"),
    "device.rerouting.probability": (0, "the routes that vehicles choose on the way"),
}
TRIP_OPTIONS = {
    "weights.random-factor": (1, "the random detours of trips"),
    "weights.tls-penalty": (0, "the detours of trips round signals"),
}
DEVICES = {"has.taxi.device": "taxi", "has.rerouting.device": "rerouting"}
NAMES_SHOWN = 3


class Uncounted:
    """Collects the causes while the files are read."""

    def __init__(self) -> None:
        self.names: dict[str, set[str]] = defaultdict(set)
        """Each kind of `LEFT_OUT`, to the ids that it concerns."""
        self.edges: set[str] = set()
        """The edges that are known to carry some of that traffic."""
        self.vehicles = 0.0
        """About how many vehicles drive unknown routes."""
        self.stray_vehicles = 0.0
        """Those of them that could be on any edge."""

    def lose_sight(self, kind: str, name: str, edges: Iterable[str] | None, vehicles: float) -> None:
        """Note that a cause of a kind in `LEFT_OUT` may put so many vehicles on these edges. None is any."""
        self.names[kind].add(name)
        self.vehicles += vehicles
        if edges is None:
            self.stray_vehicles += vehicles
        else:
            self.edges.update(edges)

    def marked(self, demand: Demand, all_edges: Iterable[str]) -> Demand:
        """The demand with its unknown edges and share. A few stray vehicles make no edge unknown."""
        if not self.vehicles and not self.edges:
            return demand
        total = max(sum(stream.vehicles for stream in demand.streams), self.vehicles, 1.0)
        edges = all_edges if self.stray_vehicles / total > BLIND_SHARE else self.edges
        return replace(demand, unknown_edges=frozenset(edges), unknown_share=self.vehicles / total)

    def watch(self, element: xml.Element) -> None:
        """Take in an element with one of `WATCHED_TAGS`."""
        if element.tag == "param":
            if element.get("key") in DEVICES and is_true(element.get("value", "")):
                owner = element.getparent()
                self.names[DEVICES[element.get("key")]].add("" if owner is None else owner.get("id", ""))
        else:
            self.names[element.tag].add(element.get("id", ""))

    def warnings(self, inputs: Inputs, *, has_trips: bool) -> list[str]:
        """One warning that names every cause, or none."""
        causes = [LEFT_OUT[kind].format(_some(names)) for kind, names in self.names.items() if names]
        causes += _of_options(inputs, has_trips=has_trips)
        if not causes:
            return []
        return [f"A run's flows can differ from those in the files, which leave out {'; '.join(causes)}."]


def _of_options(inputs: Inputs, *, has_trips: bool) -> Iterator[str]:
    options = inputs.options
    for option, (harmless, effect) in (OPTIONS | (TRIP_OPTIONS if has_trips else {})).items():
        if (value := xml.parse_time(options.get(option, ""))) is not None and value > harmless:
            yield f"{effect} (<{option}>)"
    if "device.rerouting.explicit" in options:
        yield "the routes that vehicles choose on the way (<device.rerouting.explicit>)"
    if any(
        options.get(f"device.taxi.{name}", "0") not in ("0", "-1") for name in ("probability", "explicit")
    ):
        yield LEFT_OUT["taxi"].format("<device.taxi>")
    if has_trips and "weight-files" in options:
        yield "the travel times that trips may be routed by (<weight-files>)"
    if "load-state" in options:
        yield "the vehicles of the saved state (<load-state>)"


def _some(names: set[str]) -> str:
    more = len(names) - NAMES_SHOWN
    return ", ".join(map(repr, sorted(names)[:NAMES_SHOWN])) + (f" and {more} more" if more > 0 else "")
