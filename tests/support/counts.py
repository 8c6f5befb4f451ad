"""Small junctions and count files, and what a route file makes of them."""

import math
from collections import Counter
from itertools import pairwise

from lxml import etree

import sumo_bandsync as bs
from tests.support import write
from tests.support.streets import network

ARMS = {"n": (90, "Elm Street"), "e": (0, "High Road"), "s": (270, "Elm Street"), "w": (180, "High Road")}
CODES = [bound + turn for bound in ("NB", "SB", "EB", "WB") for turn in "LTR"]
# The arm from which each movement comes and the one to which it goes, whichever side traffic keeps to.
WAYS = dict(zip(CODES, ["sw", "sn", "se", "ne", "ns", "nw", "wn", "we", "ws", "es", "ew", "en"], strict=True))
VOLUMES = {code: 3 + index for index, code in enumerate(CODES)}


def star(folder, *options, arms=ARMS, turned=0, named=True, **attributes):
    """Signal J, with an arm of 250 m at each angle."""
    nodes = {"J": (0, 0, {"type": "traffic_light"})}
    edges = []
    for arm, (degrees, street) in arms.items():
        angle = math.radians(degrees + turned)
        nodes[arm] = (round(250 * math.cos(angle), 2), round(250 * math.sin(angle), 2))
        details = attributes | ({"name": street} if named else {})
        edges += [(arm, "J", details), ("J", arm, details)]
    return network(folder, nodes, edges, *options)


def synchro(volumes=None, times=("0700", "0715"), day="3/4/2025", signal="J"):
    """The rows of a Synchro volume file, without its head."""
    cells = ",".join(str((volumes or VOLUMES).get(code, "*")) for code in CODES)
    return "".join(f'{day},="{time}",{signal},{cells},\n' for time in times)


def synchro_file(folder, *rows):
    head = f"Turning Movement Count,\n15 Minute Counts,\nDATE,TIME,INTID,{','.join(CODES)}\n"
    return write(folder / "counts.csv", head + "".join(rows or [synchro()]))


def imported(files, net, folder, **options):
    return bs.import_counts(files, net, folder / "demand.rou.xml", **options)


def turns_in(route_file, kind=None, begin=0, end=math.inf):
    """The vehicles from each edge to the next, of the flows that begin in a period."""
    root = etree.parse(route_file)
    routes = {route.get("id"): route.get("edges").split() for route in root.iter("route")}
    turns = Counter()
    for flow in root.iter("flow"):
        if (
            kind in (None, flow.get("type").removeprefix("counted_"))
            and begin <= float(flow.get("begin")) < end
        ):
            for step in pairwise(routes[flow.get("route")]):
                turns[step] += int(flow.get("number"))
    return turns


def expected(volumes=None, times=1):
    """`turns_in` for the star, if each movement has its volume so many times."""
    volumes = volumes or VOLUMES
    return {(f"{WAYS[code][0]}_J", f"J_{WAYS[code][1]}"): times * volumes[code] for code in volumes}
