"""The benchmarks: python -m tools.benchmark NAME ... `NAME --help` describes one."""

import argparse
import importlib
import sys
from collections.abc import Sequence

BENCHMARKS = {
    "quick": "a change to the designer, scored on five fast scenarios",
    "delay": "delay, stops, forecasts and effort of each method, beside SUMO's own tools",
    "model": "the queue model against SUMO, movement by movement",
    "methods": "the options of plain solve, on the project's networks",
    "solvers": "the band solvers against an integer program",
    "speed": "time and memory of solve, beside tlsCoordinator.py",
    "city": "time and memory on 500 signals",
    "utdf": "imported Synchro files: their lights, and their plans against ours",
    "counts": "imported counts against the turns that SUMO drives",
    "schedule": "a day's schedule against the best single plan",
}


def main(words: Sequence[str]) -> None:
    """Run the benchmark that the first word names. Each is a module with `add_arguments` and `run`."""
    listing = "\n".join(f"  {name:9}{subject}" for name, subject in BENCHMARKS.items())
    chooser = _parser("", f"{__doc__}\n\n{listing}")
    chooser.add_argument("name", choices=BENCHMARKS, metavar="NAME")
    name = chooser.parse_args(words[:1]).name
    # Only that one is imported, since a child's peak memory starts from its parent's.
    benchmark = importlib.import_module(f"tools.benchmarks.{name}")
    parser = _parser(name, benchmark.__doc__)
    benchmark.add_arguments(parser)
    benchmark.run(parser.parse_args(words[1:]))


def _parser(name: str, description: str | None) -> argparse.ArgumentParser:
    return argparse.ArgumentParser(
        f"python -m tools.benchmark {name}".strip(),
        description=description,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )


if __name__ == "__main__":
    main(sys.argv[1:])
