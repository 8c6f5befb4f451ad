"""Time and memory of `solve --all`, and of any further commands, on an irregular network of 500 signals."""

import argparse
import json
import random
import shlex
import tempfile
from pathlib import Path

import sumolib

from sumo_bandsync.sumo.binaries import binary
from tools.measuring import BANDSYNC, measured, print_table

SIGNALS = 500
JUNCTIONS = 900
ROUTES = 600
VEHICLES_PER_HOUR = (5, 40)
# `corridors` only reads the scenario and finds its corridors, which the time limit does not cover.
COMMANDS = ("corridors", "solve --all --time-limit 30")


def build_city(folder: Path, seed: int = 1) -> Path:
    """A random network with signals at its largest junctions, and an hour of flows on shortest paths."""
    folder.mkdir(parents=True, exist_ok=True)
    plain, net, config = (folder / name for name in ("plain.net.xml", "city.net.xml", "city.sumocfg"))
    shape = (
        f"--rand.iterations {JUNCTIONS} --rand.min-distance 120 --rand.max-distance 350 --rand.min-angle 50"
    )
    options = f"--rand {shape} --rand.connectivity 0.98 --default.lanenumber 2 --no-turnarounds --seed {seed}"
    measured(binary("netgenerate"), *options.split(), "-o", plain)
    nodes = sorted(sumolib.net.readNet(str(plain)).getNodes(), key=lambda node: -len(node.getIncoming()))
    signals = ",".join(node.getID() for node in nodes[:SIGNALS])
    measured(binary("netconvert"), "-s", plain, "--tls.set", signals, "--no-turnarounds", "-o", net)
    plain.unlink()

    roads, draw, flows = sumolib.net.readNet(str(net)), random.Random(seed), []
    for number in range(ROUTES):
        if path := roads.getShortestPath(*draw.sample(roads.getEdges(), 2))[0]:
            flows.append(
                f'<flow id="f{number}" begin="0" end="3600" vehsPerHour="{draw.randint(*VEHICLES_PER_HOUR)}">'
                f'<route edges="{" ".join(edge.getID() for edge in path)}"/></flow>'
            )
    (folder / "city.rou.xml").write_text("\n".join(["<routes>", *flows, "</routes>"]))
    config.write_text(
        '<configuration><net-file value="city.net.xml"/><route-files value="city.rou.xml"/>'
        '<end value="3600"/></configuration>'
    )
    return config


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--folder", type=Path, help="where to keep the city, or to find it again")
    parser.add_argument("commands", nargs="*", help='such as "solve --auto --time-limit 60"')


def run(arguments: argparse.Namespace) -> None:
    rows = []
    with tempfile.TemporaryDirectory() as scratch:
        config = (arguments.folder or Path(scratch)) / "city.sumocfg"
        if not config.exists():
            build_city(config.parent)
        for command in (*COMMANDS, *arguments.commands):
            words = shlex.split(command)
            words += ["-o", f"{scratch}/plan.add.xml"] if words[0] in ("solve", "optimize") else []
            usage = measured(*BANDSYNC, *words, "-c", config, "--json")
            gap = json.loads(usage.output).get("gap")
            figures = (usage.seconds, usage.processor_seconds, usage.megabytes)
            rows.append([command, *(f"{each:.1f}" for each in figures), "" if gap is None else f"{gap:.1%}"])
    print_table(["Command", "Time, s", "Processor time, s", "Memory, MB", "Gap"], rows)
