"""Processor time and memory of `solve` beside tlsCoordinator.py, on two grids and on further scenarios."""

import argparse
import random
import tempfile
from itertools import pairwise
from pathlib import Path

import sumo_bandsync
from sumo_bandsync.sumo.binaries import binary
from tools.measuring import BANDSYNC, Usage, driven_routes, measured, print_table, sumo_tool

VEHICLES_PER_SIGNAL = 100
LONGEST_LEG = 8
GRIDS = ((10, 10), (40, 25))
REPEATS = 3


def grid(folder: Path, columns: int, rows: int) -> tuple[Path, Path]:
    """A two-lane grid, and routed vehicles that each drive along a street and then an avenue."""
    net, routes = folder / f"grid{columns}.net.xml", folder / f"grid{columns}.rou.xml"
    shape = ("--grid.x-number", columns, "--grid.y-number", rows, "--grid.length", 200, "-L", 2)
    measured(
        binary("netgenerate"),
        "--grid",
        *shape,
        "--alphanumerical-ids",
        "false",
        "-j",
        "traffic_light",
        "--no-turnarounds",
        "-o",
        net,
    )
    draw, count = random.Random(1), VEHICLES_PER_SIGNAL * columns * rows

    def leg(size: int) -> list[int]:
        first = draw.randrange(size)
        last = draw.choice([other for other in range(size) if 0 < abs(other - first) <= LONGEST_LEG])
        return list(range(first, last + 1) if last > first else range(first, last - 1, -1))

    with routes.open("w") as file:
        file.write("<routes>\n")
        for index in range(count):
            xs, ys = leg(columns), leg(rows)
            nodes = [f"{x}/{ys[0]}" for x in xs] + [f"{xs[-1]}/{y}" for y in ys[1:]]
            edges = " ".join(f"{source}to{target}" for source, target in pairwise(nodes))
            file.write(
                f'<vehicle id="{index}" depart="{3600 * index / count:.2f}"><route edges="{edges}"/>'
                "</vehicle>\n"
            )
        file.write("</routes>\n")
    return net, routes


def least(repeats: int, *command: str | Path) -> Usage:
    """The run that took the least processor time, which other work on the machine changes least."""
    return min((measured(*command) for _ in range(repeats)), key=lambda usage: usage.processor_seconds)


def row(name: str, net: Path, routes: Path, folder: Path, repeats: int) -> list[str]:
    def quickest(*command: str) -> Usage:
        return least(repeats, *command, "-n", net, "-r", routes, "-o", folder / "plan.add.xml")

    usages = quickest(*BANDSYNC, "solve"), quickest(*sumo_tool("tlsCoordinator.py"))
    return [
        name,
        *(cell for usage in usages for cell in (f"{usage.processor_seconds:.2f}", f"{usage.megabytes:.0f}")),
    ]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("configs", type=Path, nargs="*", metavar="SCENARIO.sumocfg")


def run(arguments: argparse.Namespace) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        rows = [
            row(
                config.stem,
                sumo_bandsync.load(config).inputs.net,
                driven_routes(config, folder / "routes.xml"),
                folder,
                2 * REPEATS,
            )
            for config in arguments.configs
        ]
        rows += [row(f"Grid of {x * y:,} signals", *grid(folder, x, y), folder, REPEATS) for x, y in GRIDS]
    print_table(["Scenario", "solve, s", "MB", "tlsCoordinator.py, s", "MB"], rows)
    print(f"--help: {least(REPEATS, *BANDSYNC, '--help').processor_seconds:.2f} s")
