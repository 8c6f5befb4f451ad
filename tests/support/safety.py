"""The safety times that the plain `sumo` binary shows, with foes and lengths read by sumolib."""

import math
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise, permutations
from xml.etree import ElementTree

import sumolib

from tests.support import tool, write

COLOURS = {"G": "green", "g": "green", "y": "yellow", "u": "red-yellow", "r": "red"}


@dataclass
class Layout:
    """One junction. Lengths are in m, by link."""

    foes: set = field(default_factory=set)
    crossings: dict = field(default_factory=dict)
    paths: dict = field(default_factory=dict)
    approaches: dict = field(default_factory=dict)
    """A vehicle link to its edge and direction, and a crossing to one of the edges that it crosses."""


def layouts(net_file):
    """Signal to its layout, in a network whose junctions have a signal each and number links as it does."""
    net = sumolib.net.readNet(str(net_file), withInternal=True, withPedestrianConnections=True)
    crossings = ElementTree.parse(net_file).iterfind("edge[@function='crossing']")
    crossed = {edge.get("id"): edge.get("crossingEdges").split()[0] for edge in crossings}
    signals = {}
    for light in net.getTrafficLights():
        layout = signals[light.getID()] = Layout()
        for source, target, link in light.getConnections():
            if target.getEdge().getFunction() == "crossing":
                layout.crossings[link] = target.getLength()
                layout.approaches[link] = (crossed[target.getEdge().getID()], "walk")
                continue
            connection = source.getConnection(target)
            layout.approaches[link] = (source.getEdge().getID(), connection.getDirection())
            layout.paths[link] = 0
            while connection.getViaLaneID():
                lane = net.getLane(connection.getViaLaneID())
                layout.paths[link] += lane.getLength()
                connection = lane.getOutgoing()[0]
        junction = net.getNode(light.getID())
        layout.foes = {pair for pair in permutations(layout.approaches, 2) if junction.areFoes(*pair)}
    return signals


def recorded_switches(built, *plans):
    """Signal to each change of its lights, as (time, state), without traffic. Greens are then shortest."""
    log = built.folder / "switches.xml"
    event = f'<additional><timedEvent type="SaveTLSSwitchStates" dest="{log}"/></additional>'
    files = [*built.additional, *plans, write(built.folder / "record.xml", event)]
    tool("sumo", "-c", built.config, "-a", ",".join(map(str, files)), "--scale", "0", "--no-step-log", "-W")
    switches = defaultdict(list)
    for element in ElementTree.parse(log).iter("tlsState"):
        switches[element.get("id")].append((float(element.get("time")), element.get("state")))
    return switches


class Shown:
    """The shortest of each time in one signal's record."""

    def __init__(self, switches, layout):
        self.lights = defaultdict(lambda: math.inf)
        """Link and colour, to seconds."""
        self.intergreens = defaultdict(lambda: math.inf)
        """Ending and starting link, to seconds."""
        self.indirect = set()
        """The pairs between which another green begins."""
        began, ended, last_start = {}, {}, -math.inf
        for (_, before), (time, after) in pairwise(switches):
            starting = []
            for link, (old, new) in enumerate(zip(before, after, strict=True)):
                if COLOURS[old] != COLOURS[new]:
                    if link in began:
                        self._note(self.lights, (link, COLOURS[old]), time - began[link])
                    began[link] = time
                    if COLOURS[old] == "green":
                        ended[link] = time
                if old + new in ("rG", "rg", "uG", "ug", "gG"):
                    starting.append(link)
                    ended.pop(link, None)
            for ending, foe in layout.foes:
                if ending in ended and foe in starting:
                    self._note(self.intergreens, (ending, foe), time - ended[ending])
                    if last_start >= ended[ending]:
                        self.indirect.add((ending, foe))
            if starting:
                last_start = time

    @staticmethod
    def _note(shortest, key, seconds):
        shortest[key] = min(shortest[key], round(seconds, 3))


def violations(given_switches, planned_switches, layout):
    """Each time that a plan with the given order of greens shows shorter than docs/programs.md allows."""
    given, planned = Shown(given_switches, layout), Shown(planned_switches, layout)
    assert planned.lights.keys() == given.lights.keys(), "the plan shows other lights"
    faults = []
    for (link, colour), seconds in planned.lights.items():
        needed = given.lights[link, colour]
        if colour == "green":
            needed = min(needed, max(5, layout.crossings.get(link, 0)))
        if colour != "red" and seconds < needed:
            faults.append(f"link {link} shows {colour} for {seconds} s, not {needed} s")
    # A phase shorter than a step may not show, so a few pairs follow each other in one record only.
    for ending, foe in sorted(planned.intergreens.keys() & given.intergreens.keys()):
        seconds = planned.intergreens[ending, foe]
        needed = given.intergreens[ending, foe]
        if (ending, foe) in given.indirect:
            if ending in layout.crossings:
                time_to_clear = layout.crossings[ending]
            else:
                time_to_clear = given.lights[ending, "yellow"] + layout.paths[ending] / 7
            needed = min(needed, max(12, time_to_clear))
        if seconds < needed:
            faults.append(f"link {foe} starts {seconds} s after link {ending} ends, not {needed} s")
    return faults
