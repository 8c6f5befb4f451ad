"""The band that the plain `sumo` binary shows, from its own log of signal states and sumolib's geometry."""

import math
import tempfile
from itertools import groupby, pairwise
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import sumolib

from tests.support import tool, write


def shown_states(config, plans=(), options=()):
    """Signal to the state of each step, and the times of the steps."""
    listed = ElementTree.parse(config).find(".//additional-files")
    own = (
        [Path(config).parent / name.strip() for name in listed.get("value").split(",")]
        if listed is not None
        else []
    )
    with tempfile.TemporaryDirectory() as name:
        log = Path(name, "states.xml")
        recorder = write(
            Path(name, "record.xml"),
            f'<additional><timedEvent type="SaveTLSStates" dest="{log}"/></additional>',
        )
        tool(
            "sumo",
            "-c",
            config,
            "-a",
            ",".join(map(str, [*own, *plans, recorder])),
            "--no-step-log",
            *options,
        )
        states, times = {}, {}
        for _, element in ElementTree.iterparse(log):
            if element.tag == "tlsState":
                states.setdefault(element.get("id"), []).append(element.get("state"))
                times[float(element.get("time"))] = None
    return states, list(times)


def stop_lines(net_file, edges, factor=0.85, speeds=None):
    """(signal, link, seconds from the first) along the edges. `speeds` gives one per link instead."""
    net = sumolib.net.readNet(str(net_file), withInternal=True)
    lines, time = [], 0.0

    def cross(length, limit):
        return length / (speeds[min(len(lines), len(speeds)) - 1] if speeds else factor * limit)

    for source, target in pairwise(map(net.getEdge, edges)):
        time += cross(source.getLength(), source.getSpeed())
        link = next(each for each in source.getConnections(target) if each.getFromLane().allows("passenger"))
        if link.getTLSID() and link.getTLLinkIndex() >= 0:
            lines.append((link.getTLSID(), link.getTLLinkIndex(), time))
        via = link.getViaLaneID()
        while via:
            time += cross(net.getLane(via).getLength(), net.getLane(via).getSpeed())
            via = net.getLane(via).getOutgoing()[0].getViaLaneID()
    return [(signal, link, time - lines[0][2]) for signal, link, time in lines]


def band_in(shown, lines, cycle, since=None, until=math.inf):
    """The widest interval that passes all the lines in every cycle after `since` (by default the third)."""
    states, times = shown
    step = round(times[1] - times[0], 3)
    grain, first = step / 10, times[0] + 3 * cycle if since is None else since
    turns = int((min(until, times[-1]) - first - lines[-1][2]) // cycle)
    assert turns >= 1, "the run is too short to show a band"

    entries = first + np.arange(turns)[:, None] * cycle + (np.arange(round(cycle / grain)) + 0.5) * grain
    passes = np.ones(entries.shape, dtype=bool)
    for signal, link, lag in lines:
        is_green = np.array([state[link] in "GgOo" for state in states[signal]])
        passes &= is_green[((entries + lag - times[0]) / step).astype(int)]
    clear = passes.all(axis=0).tolist()
    return min(cycle, grain * max((len(list(run)) for ok, run in groupby(clear * 2) if ok), default=0))


def shown_bands(built, plan, cycle, **where):
    """Outbound and inbound, on a street from `tests.support.streets`."""
    shown = shown_states(built.config, [plan] if plan else [])
    return tuple(
        band_in(shown, stop_lines(built.net, edges), cycle, **where)
        for edges in (built.outbound, built.inbound)
    )


def switches(states):
    """The steps at which the lights change."""
    return [at for at in range(1, len(states)) if states[at] != states[at - 1]]


def run_lengths(states, link, lights):
    """How many steps each complete run of these lights lasted."""
    runs = [(shown, len(list(run))) for shown, run in groupby(state[link] in lights for state in states)]
    return [length for shown, length in runs[1:-1] if shown]
