"""Route trips with duarouter, each origin and destination once."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_bandsync.network.demand import VehicleType
from sumo_bandsync.signals.program import Pairs
from sumo_bandsync.sumo.binaries import run_program
from sumo_bandsync.sumo.demand.definitions import Stop
from sumo_bandsync.sumo.demand.travellers import PLACE_KINDS
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.bundle import packed
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.files.paths import is_plain
from sumo_bandsync.sumo.processes import scratch_folder

PLACES = frozenset({end + kind for kind in PLACE_KINDS for end in ("from", "to", "via")} | {"viaJunctions"})
# The options of `sumo` that bear on routes, to duarouter's name for each.
SHARED_OPTIONS = {"device.rerouting.with-taz": "with-taz"} | {
    name: name
    for name in (
        "no-internal-links",
        *("weights.minor-penalty", "weights.priority-factor", "weights.turnaround-penalty"),
        *("mapmatch.distance", "mapmatch.junctions", "mapmatch.taz"),
        *("persontrip.walkfactor", "persontrip.transfer.car-walk"),
    )
}


class Trip(NamedTuple):
    """A question to the router."""

    vclass: str
    max_speed: float
    places: Pairs
    """The attributes that say where from, where to and by which way."""
    stops: tuple[tuple[str, float | None], ...] = ()
    """The edge of each stop, and the position on it."""
    is_personal: bool = False
    """Whether it is a person's trip, who may walk instead."""


def trip_of(element: xml.Element, kind: VehicleType, stops: Sequence[Stop]) -> Trip:
    """What to route for a <trip>, or a <flow> without a route."""
    places = {key: value for key, value in element.items() if key in PLACES and value}
    edges = [stop.edge for stop in stops if stop.edge]
    for end, edge in zip(("from", "to"), edges[:1] + edges[-1:], strict=False):
        if not any(key.startswith(end) for key in places):
            places[end] = edge
    # Positions matter where the next place may lie behind the vehicle, which must then drive round.
    if edges or ("from" in places and places["from"] == places.get("to")):
        places |= {key: element.get(key) for key in ("departPos", "arrivalPos") if element.get(key)}
    return Trip(
        kind.vclass, kind.max_speed, tuple(places.items()), tuple(stop[:2] for stop in stops if stop.edge)
    )


def route_trips(inputs: Inputs, trips: Sequence[Trip], zones: Iterable[bytes]) -> dict[Trip, str]:
    """The edges of the fastest route of each trip that has one. A person who walks has no edges.

    `zones` are the scenario's <taz> elements.
    """
    options = [
        f"--{name}={inputs.options[key]}" for key, name in SHARED_OPTIONS.items() if key in inputs.options
    ]
    keys = {key for trip in trips for key, _ in trip.places}
    if inputs.flag("junction-taz") or any("Junction" in key for key in keys):
        options.append("--junction-taz")
    # One search then serves all trips from an edge, which is only right if they differ in nothing else.
    kinds = {trip._replace(places=()) for trip in trips}
    if keys == {"from", "to"} and kinds == {Trip(*trips[0][:2], ())}:
        options.append("--bulk-routing")
    with scratch_folder() as folder:
        (folder / "trips.xml").write_bytes(_trips_file(trips))
        (folder / "zones.xml").write_bytes(b"<additional>" + b"".join(zones) + b"</additional>")
        _duarouter(folder, "-n", _network_for(folder, inputs.net), *options)
        found: dict[Trip, str] = {}
        for element in xml.elements(folder / "routes.xml", {"vehicle", "person"}):
            # A person's vehicle is named after the person, and comes first.
            trip = trips[int(element.get("id").partition("_")[0])]
            found.setdefault(trip, element.find("route").get("edges") if element.tag == "vehicle" else "")
        return found


def _network_for(folder: Path, net: Path) -> str:
    """The network's path for a program that works in `folder`, or a copy's if SUMO would misread that."""
    if is_plain(net.absolute()):
        return str(net.absolute())
    bundle = packed([net])
    bundle.unpack(folder)
    return bundle.name_of(net)


def _trips_file(trips: Sequence[Trip]) -> bytes:
    root = etree.Element("routes")
    types = {kind: f"type{index}" for index, kind in enumerate(sorted({trip[:2] for trip in trips}))}
    for (vclass, speed), name in types.items():
        etree.SubElement(root, "vType", id=name, vClass=vclass, maxSpeed=str(max(speed, 0.1)))
    for index, trip in enumerate(trips):
        if trip.is_personal:
            person = etree.SubElement(root, "person", id=str(index), depart="0")
            etree.SubElement(person, "personTrip", dict(trip.places), vTypes=types[trip[:2]])
        else:
            element = etree.SubElement(
                root, "trip", dict(trip.places), id=str(index), depart="0", type=types[trip[:2]]
            )
            for edge, position in trip.stops:
                place = {} if position is None else {"endPos": str(position), "friendlyPos": "true"}
                etree.SubElement(element, "stop", place, edge=edge, duration="1")
    return bytes(etree.tostring(root))


def _duarouter(folder: Path, *options: str) -> None:
    files = ("-r", "trips.xml", "-a", "zones.xml", "-o", "routes.xml", "--alternatives-output", "NUL")
    quiet = ("--ignore-errors", "--no-step-log", "--xml-validation.net", "never")
    run_program("duarouter", folder, *options, *files, *quiet, failing="could not route the trips")
