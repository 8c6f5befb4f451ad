"""Read what SUMO wrote of each vehicle and person in a run."""

import os
import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

from lxml import etree

from sumo_bandsync.network.trips import Trip, Walk

TRIPS, ROUTES = "bandsync-trips.xml", "bandsync-routes.xml"
TELEPORT = re.compile(r"Warning: Teleporting vehicle .*?(?:lane='(\S+)_\d+'|from edge '(\S+)':)")
# Values of `vaporized` for a vehicle that was not removed. A teleport past the route's end is a teleport.
KEPT = ("", "end", "teleport", "collision")

Routes = dict[str, tuple[tuple[str, ...], tuple[float, ...]]]


def read_routes(folder: Path) -> Routes:
    """The edges of each vehicle that entered, and when it left them."""
    found: Routes = {}
    known: dict[str, tuple[str, ...]] = {}
    for _, vehicle in etree.iterparse(os.fsencode(folder / ROUTES), tag="vehicle"):
        route = vehicle.find("route")
        if route is not None:
            edges = route.get("edges")
            if edges not in known:
                known[edges] = tuple(edges.split())
            exits = tuple([time for time in map(float, route.get("exitTimes", "").split()) if time >= 0])
            found[vehicle.get("id")] = (known[edges], exits)
        vehicle.clear()
    return found


def read_trips(
    folder: Path,
    routes: Routes,
    waiting: Mapping[str, tuple[str, ...]],
    teleports: Counter[str],
    modes: Mapping[str, str],
    end: float,
    step: float,
) -> tuple[tuple[Trip, ...], tuple[Walk, ...]]:
    """The vehicles that were due and the persons who set out on foot.

    `waiting` has the route of each vehicle that could not enter, and `modes` the mode of each vehicle type.
    """
    trips, walks = [], []
    for _, element in etree.iterparse(os.fsencode(folder / TRIPS), tag=("tripinfo", "personinfo")):
        get = element.get
        name, depart = get("id"), float(get("depart"))
        if element.tag == "personinfo":
            if legs := [leg for leg in element.iterchildren("walk") if float(leg.get("depart")) >= 0]:
                stood = sum(float(leg.get("waitingTime")) for leg in legs)
                walks.append(Walk(name, stood, float(legs[-1].get("arrival")) >= 0))
        # SUMO reports a vehicle whose driver has not come as waiting since time 0, though it was never due.
        elif (waited := float(get("departDelay"))) <= step or depart >= 0 or name in waiting:
            emissions = element.find("emissions") if len(element) else None
            fuel, co2 = (
                0.0 if emissions is None else float(emissions.get(key)) / 1000
                for key in ("fuel_abs", "CO2_abs")
            )
            kind, removed = get("vType"), get("vaporized", "") not in KEPT
            trips.append(
                Trip(
                    name,
                    float(get("timeLoss")) + waited,
                    int(get("waitingCount")),
                    float(get("duration")),
                    float(get("arrival")) >= 0 and not removed,
                    teleports[name],
                    (depart if depart >= 0 else end) - waited,
                    depart,
                    *routes.get(name, (waiting.get(name, ()), ())),
                    modes.get(kind) or modes.get(kind.partition("@")[0], ""),
                    fuel,
                    co2,
                    removed,
                )
            )
        element.clear()
    return tuple(trips), tuple(walks)


def teleport_edges(log: Path) -> dict[str, int]:
    """How many teleports began on each edge, from SUMO's warnings."""
    with log.open(encoding="utf-8", errors="replace") as lines:
        return dict(Counter(found[1] or found[2] for found in map(TELEPORT.match, lines) if found))
