"""The project's UTDF file, edits of it, and what SUMO shows for it. It shares no code with the product."""

import csv
import tempfile
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

import sumolib

from tests.support import NETWORKS, tool, write

UTDF = NETWORKS / "synchro" / "UTDF.csv"
TEXT = UTDF.read_text()
# For each controller and coordinated phase, the edges of a through movement that it serves.
COORDINATED = {
    ("1", 2): ("10_1", "2"),
    ("1", 6): ("2_1", "10"),
    ("2", 2): ("1_2", "3"),
    ("2", 6): ("3_2", "1"),
    ("3", 1): ("3_4", "5"),
    ("5", 2): ("4_5", "60"),
}


def edited(folder, *pairs, name="edited.csv"):
    """A copy of the file in which each old text, which must be there, is replaced by the new one."""
    text = TEXT
    for old, new in pairs:
        assert old in text, old
        text = text.replace(old, new, 1)
    return write(folder / name, text)


def records(path, section):
    """(record, node) to that row's cells by column."""
    lines = Path(path).read_text().split(f"[{section}]\n")[1].split("\n[")[0].splitlines()[1:]
    return {(row.pop("RECORDNAME"), row.pop("INTID")): row for row in csv.DictReader(lines)}


def connections(net, edge, node):
    """The connections from an edge towards a node."""
    ahead = net.getEdge(edge).getOutgoing()
    return next(own for target, own in ahead.items() if target.getID().split(".")[0].endswith(f"_{node}"))


def switches(config, end, *options, plan=None):
    """Signal to the (time, state) of each change in plain sumo, and what sumo printed."""
    with tempfile.TemporaryDirectory() as name:
        log = Path(name, "states.xml")
        recorder = write(
            Path(name, "record.xml"),
            f'<additional><timedEvent type="SaveTLSSwitchStates" dest="{log}"/></additional>',
        )
        files = ",".join(map(str, filter(None, (plan, recorder))))
        done = tool("sumo", "-c", config, "-a", files, "-e", end, "--no-step-log", *options)
        found = {}
        for element in ElementTree.parse(log).iter("tlsState"):
            found.setdefault(element.get("id"), []).append((float(element.get("time")), element.get("state")))
    return found, done.stderr


def yellows(config, shown, signal, edge, node, since):
    """The times at which a movement turned yellow."""
    net = sumolib.net.readNet(str(Path(config).with_name("scenario.net.xml")))
    link = connections(net, edge, node)[0].getTLLinkIndex()
    return [
        time
        for (_, before), (time, after) in pairwise(shown[signal])
        if time >= since and before[link] in "Gg" and after[link] == "y"
    ]


def apart(first, second, cycle):
    """How far two times are from each other within the cycle."""
    return round(abs((first - second + cycle / 2) % cycle - cycle / 2), 3)
