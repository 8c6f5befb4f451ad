"""Build Huron Church Road in Windsor from three files of counts, and hold SUMO's peak hours against them.

The files give only the signals' coordinates and the streets' names. Lanes, speeds and programs are assumed.
"""

import argparse
import csv
import math
from collections import Counter
from itertools import pairwise
from pathlib import Path
from xml.sax.saxutils import quoteattr

import pyproj
from lxml import etree

import sumo_bandsync as bs
from sumo_bandsync.exchange.balancing import GOOD_GEH, geh
from sumo_bandsync.exchange.counts.model import DAY, HOUR, QUARTER, clock
from sumo_bandsync.sumo.binaries import run_program

PROJECTION = "+proj=utm +zone=17 +ellps=WGS84 +datum=WGS84 +units=m +no_defs"
# In metres: the streets beyond the signals, and the left-turn bay on every approach.
MAIN_ARM, SIDE_ARM, BAY = 400, 250, 70
MAIN_STREET = 'speed="16.67" priority="2"'
SIDE_STREET = 'speed="13.89" priority="1"'


def signals_of(files: list[Path]) -> list[tuple[str, str, complex]]:
    """Each file's cross street, main street and place, from north to south."""
    signals = []
    for file in files:
        title = {row[0]: row[1] for row in csv.reader(file.read_text().splitlines()[:7])}
        latitude, longitude = map(float, title["Latitude and Longitude"].split(","))
        cross_street, main_street = title["Location"].split(" and ")
        signals.append((cross_street, main_street, complex(*pyproj.Proj(PROJECTION)(longitude, latitude))))
    return sorted(signals, key=lambda signal: -signal[2].imag)


def build_network(files: list[Path], folder: Path) -> Path:
    signals = signals_of(files)
    places = {cross_street.split()[0].lower(): place for cross_street, _, place in signals}
    ids = list(places)
    south = (signals[-1][2] - signals[0][2]) / abs(signals[-1][2] - signals[0][2])
    places["north"] = signals[0][2] - MAIN_ARM * south
    places["south"] = signals[-1][2] + MAIN_ARM * south
    streets = [(["north", *ids, "south"], signals[0][1], MAIN_STREET, 3)]
    for signal, (cross_street, _, place) in zip(ids, signals, strict=True):
        places[f"{signal}_east"] = place + SIDE_ARM * south * 1j
        places[f"{signal}_west"] = place - SIDE_ARM * south * 1j
        streets.append(([f"{signal}_west", signal, f"{signal}_east"], cross_street, SIDE_STREET, 1))
    bounds = 'convBoundary="0,0,1,1" origBoundary="0,0,1,1"'
    nodes = [f'<location netOffset="0,0" {bounds} projParameter="{PROJECTION}"/>']
    for node, place in places.items():
        kind = "traffic_light" if node in ids else "priority"
        nodes.append(f'<node id="{node}" x="{place.real:.2f}" y="{place.imag:.2f}" type="{kind}"/>')
    edges = []
    for chain, name, attributes, lanes in streets:
        for source, target in [*pairwise(chain), *pairwise(chain[::-1])]:
            edge = f"{source}-{target}"
            head = f'<edge id="{edge}" from="{source}" to="{target}" name={quoteattr(name)} {attributes}'
            if target in ids:
                through = " ".join(map(str, range(lanes)))
                edges.append(
                    f'{head} numLanes="{lanes + 1}"><split pos="0" lanes="{through}"/>'
                    f'<split pos="{-BAY}" lanes="{through} {lanes}" idAfter="{edge}.bay"/></edge>'
                )
            else:
                edges.append(f'{head} numLanes="{lanes}"/>')
    (folder / "windsor.nod.xml").write_text("\n".join(["<nodes>", *nodes, "</nodes>\n"]))
    (folder / "windsor.edg.xml").write_text("\n".join(["<edges>", *edges, "</edges>\n"]))
    options = ["-n", "windsor.nod.xml", "-e", "windsor.edg.xml", "-o", "windsor.net.xml", "--no-turnarounds"]
    run_program("netconvert", folder, *options, failing="could not build the network")
    return folder / "windsor.net.xml"


def busiest_hour(counted: bs.Counted, earliest: float, latest: float) -> float:
    """The begin of the hour with most vehicles at all junctions together."""
    totals: Counter[float] = Counter()
    for junction in counted.junctions:
        for volumes in junction.volumes.values():
            totals.update(
                {begin: volume for (begin, _), volume in zip(junction.intervals, volumes, strict=True)}
            )
    begins = [begin for begin in totals if earliest <= begin <= latest - HOUR]
    return max(begins, key=lambda begin: sum(totals[begin + n * QUARTER] for n in range(4)))


def driven(folder: Path, begin: float) -> Counter[tuple[str, str]]:
    """The motor vehicles that SUMO drives from one edge to the next in an hour, after a warm-up."""
    options = [
        "-c",
        "windsor.sumocfg",
        "-b",
        f"{begin - QUARTER:g}",
        "-e",
        f"{begin + HOUR:g}",
        "--no-step-log",
    ]
    options += ["--vehroute-output", "driven.xml", "--vehroute-output.exit-times"]
    run_program("sumo", folder, *options, "--vehroute-output.write-unfinished", failing="could not run")
    turns: Counter[tuple[str, str]] = Counter()
    for vehicle in etree.parse(folder / "driven.xml").iter("vehicle"):
        route = vehicle.find("route")
        steps = zip(pairwise(route.get("edges").split()), route.get("exitTimes").split(), strict=False)
        if vehicle.get("type") != "counted_bicycle":
            turns.update(step for step, time in steps if begin <= float(time) < begin + HOUR)
    (folder / "driven.xml").unlink()
    return turns


def counted_in(file: Path, begin: float) -> Counter[str]:
    """The motor vehicles of each movement in an hour, read from the file without the product's reader."""
    counts: Counter[str] = Counter()
    block = ""
    for row in csv.reader(file.read_text().splitlines()[7:]):
        if not any(row[1:]):
            block = row[0]
        elif row[0][0].isdigit() and block not in ("Bicycles", "Pedestrians"):
            hour, minute = map(int, row[0].split()[1].split(":"))
            if begin <= hour * HOUR + minute * 60 < begin + HOUR:
                for leg, bound in enumerate(("SB", "WB", "NB", "EB")):
                    counts.update({bound + turn: int(row[1 + 6 * leg + n]) for n, turn in enumerate("RTLU")})
    return counts


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("counts", type=Path)
    parser.add_argument("output", type=Path)


def run(arguments: argparse.Namespace) -> None:
    folder = arguments.output
    folder.mkdir(parents=True, exist_ok=True)
    files = sorted(arguments.counts.glob("*.csv"))
    counted = bs.import_counts(files, build_network(files, folder), folder / "windsor.rou.xml")
    (folder / "windsor.sumocfg").write_text(
        '<configuration>\n    <net-file value="windsor.net.xml"/>\n'
        '    <route-files value="windsor.rou.xml"/>\n'
        f'    <begin value="0"/>\n    <end value="{DAY}"/>\n</configuration>\n'
    )
    for junction in counted.junctions:
        print(junction.name, junction.total, junction.peak_hour)
    for period in ((0, DAY / 2), (DAY / 2, DAY)):
        begin = busiest_hour(counted, *period)
        turns = driven(folder, begin)
        statistics = []
        for junction in counted.junctions:
            counts = counted_in(Path(junction.files[0]), begin)
            for movement in junction.movements:
                if movement.from_edge and movement.to_edge:
                    statistics.append(
                        geh(counts[movement.movement], turns[movement.from_edge, movement.to_edge])
                    )
        good = sum(statistic < GOOD_GEH for statistic in statistics)
        print(
            f"From {clock(begin)}: {good} of {len(statistics)} movements have a GEH under 5. "
            f"The mean is {math.fsum(statistics) / len(statistics):.2f}, and the worst {max(statistics):.2f}."
        )
