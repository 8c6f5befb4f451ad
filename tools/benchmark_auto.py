"""What `solve` and `solve --auto` forecast, what SUMO then shows, and what they cost beside one run of it.

    python -m tools.benchmark_auto SCENARIOS RESULTS [NAME ...]

The folders are those of tools/benchmark_delay.py, and the two share their results.
"""

import argparse
from pathlib import Path

from sumo_bandsync.sumo.binaries import binary
from tools.benchmark_delay import Bench, methods
from tools.measuring import BANDSYNC, measured, print_table

COMMANDS = ("solve", "solve --auto")
REPEATS = 3


def row_of(bench: Bench) -> list[str]:
    given = bench.result("as given", bench.as_given)
    cells, known = [], methods(bench, ["solve", "auto"], [])
    for command in COMMANDS:
        record = bench.result(command, known[command])
        if "error" in record:
            cells += ["-", "-"]
            continue
        forecast = record["forecast"]
        changes = (forecast["plan"]["delay"] / forecast["given"]["delay"], record["delay"] / given["delay"])
        cells += [f"{change - 1:+.0%}" for change in changes]
    auto, run = (
        min(measured(*command, "-c", bench.config).seconds for _ in range(REPEATS))
        for command in ([*BANDSYNC, "solve", "--auto"], [binary("sumo")])
    )
    return [*cells, f"{auto:.1f}", f"{run:.1f}", f"{auto / run:.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("scenarios", type=Path)
    parser.add_argument("results", type=Path)
    parser.add_argument("names", nargs="*", help="by default, every scenario")
    arguments = parser.parse_args()
    rows = []
    for name in arguments.names or sorted(p.parent.name for p in arguments.scenarios.glob("*/*.sumocfg")):
        (folder := arguments.results / name).mkdir(parents=True, exist_ok=True)
        rows.append([name, *row_of(Bench(arguments.scenarios / name / f"{name}.sumocfg", folder, None))])
    delays = [f"`{command}`, {source}" for command in COMMANDS for source in ("forecast", "SUMO")]
    print_table(["Scenario", *delays, "`--auto`, s", "One run, s", "Runs"], rows)


if __name__ == "__main__":
    main()
