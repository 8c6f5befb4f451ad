"""What the benchmarks share: timing a command, SUMO's own tools, and printing a table."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from lxml import etree

from sumo_bandsync.report.exports import markdown_table
from sumo_bandsync.report.tables import Table
from sumo_bandsync.sumo.binaries import binary, environment, sumo_home

BANDSYNC = [sys.executable, "-m", "sumo_bandsync"]


class Usage(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float
    output: str


def measured(*command: str | Path | int) -> Usage:
    """Run a command. The memory is the peak of its largest process. Linux only."""
    started = time.perf_counter()
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        process = subprocess.Popen(list(map(str, command)), stdout=output, stderr=errors, env=environment())
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        output.seek(0)
        errors.seek(0)
        if status:
            raise subprocess.CalledProcessError(status, str(command), stderr=errors.read())
        return Usage(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024, output.read())


def sumo_tool(name: str) -> list[str]:
    return [sys.executable, str((sumo_home() or Path()) / "tools" / name)]


def driven_routes(config: Path, target: Path) -> Path:
    """The routes of one run, which is the only kind of demand that SUMO's own tools read."""
    details = ("last-route", "write-unfinished", "sorted")
    measured(
        binary("sumo"),
        "-c",
        config,
        "--seed",
        1,
        "--vehroute-output",
        target,
        *(f"--vehroute-output.{name}" for name in details),
    )
    tree = etree.parse(target)
    etree.strip_elements(tree, "person", "stop")
    tree.write(target)
    return target


def print_table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    print(markdown_table(Table(header, rows)), end="\n\n", flush=True)
