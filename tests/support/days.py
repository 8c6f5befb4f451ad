"""Invented days, and the faults that SUMO's record of lights shows under a schedule."""

import re
from collections import defaultdict
from itertools import pairwise
from xml.etree import ElementTree

from tests.support import tool, write
from tests.support.safety import Shown, layouts


def lights_under_traffic(built, *plans, options=()):
    """Signal to each change of its lights, as (time, state), and the program that it shows from each time."""
    log = built.folder / "switches.xml"
    event = f'<additional><timedEvent type="SaveTLSSwitchStates" dest="{log}"/></additional>'
    files = [*built.additional, *plans, write(built.folder / "record.xml", event)]
    done = tool("sumo", "-c", built.config, "-a", ",".join(map(str, files)), "--no-step-log", *options)
    assert not re.search("maxDur|Missing|WAUT", done.stderr), done.stderr
    states, programs = defaultdict(dict), defaultdict(dict)
    for element in ElementTree.parse(log).iter("tlsState"):
        # Of several entries for one step, vehicles see the last.
        states[element.get("id")][float(element.get("time"))] = element.get("state")
        programs[element.get("id")][float(element.get("time"))] = element.get("programID")
    changes = {}
    for signal, shown in states.items():
        entries = list(shown.items())
        changes[signal] = [entries[0], *(new for old, new in pairwise(entries) if old[1] != new[1])]
    return changes, programs


def cut_short(built, changes, *, yellow, green=5, intergreen=None):
    """Each yellow, green and intergreen that is shorter than these seconds, and each missing yellow."""
    faults = []
    for signal, layout in layouts(built.net).items():
        shown = Shown(changes[signal], layout)
        for (link, colour), seconds in shown.lights.items():
            if seconds < {"yellow": yellow, "green": green}.get(colour, 0):
                faults.append(f"{signal}: link {link} shows {colour} for {seconds} s")
        for (ending, foe), seconds in shown.intergreens.items():
            if seconds < (intergreen or yellow):
                faults.append(f"{signal}: link {foe} starts {seconds} s after link {ending} ends")
        for (_, before), (time, after) in pairwise(changes[signal]):
            for link, lights in enumerate(zip(before, after, strict=True)):
                if lights in (("G", "r"), ("g", "r")) and link not in layout.crossings:
                    faults.append(f"{signal}: link {link} has no yellow at {time} s")
    return faults


def with_day(built, *periods):
    """Replace the demand of a `street`. A period is its seconds and its outbound, inbound and side flows."""
    signals = [edge.split("_")[1] for edge in built.outbound[:-1]]
    sides = [f"{signal}{a}_{signal} {signal}_{signal}{b}" for signal in signals for a, b in ("ns", "sn")]
    flows, begin = [], 0
    for seconds, outbound, inbound, side in periods:
        routes = {" ".join(built.outbound): outbound, " ".join(built.inbound): inbound}
        for route, flow in (routes | dict.fromkeys(sides, side)).items():
            flows.append(
                f'<flow id="f{len(flows)}" begin="{begin}" end="{begin + seconds}" '
                f'probability="{flow / 3600}" departSpeed="max" departLane="best">'
                f'<route edges="{route}"/></flow>'
            )
        begin += seconds
    write(built.routes, f"<routes>{''.join(flows)}</routes>")
    return type(built)(built.folder, built.outbound, built.inbound, built.additional, end=begin)
