"""The arguments that the benchmarks on scenarios share."""

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

FAST_SCENARIOS = ("ingolstadt7", "cologne3", "monaco", "bullhead", "austin")
# Work on the designer is judged on these, so that the seeds of the published figures stay unseen.
TUNING_SEEDS = (1, 2)
DESIGN_SEEDS = (1, 2, 3)


def add_scenarios(parser: argparse.ArgumentParser, default: Sequence[str] = ()) -> None:
    """The folders, and the names of the scenarios."""
    parser.add_argument("scenarios", type=Path, help="a folder with NAME/NAME.sumocfg for each scenario")
    parser.add_argument("results", type=Path, help="the folder in which runs and plans are kept")
    parser.add_argument("names", nargs="*", default=default, help=f"by default {', '.join(default) or 'all'}")


def add_seeds(parser: argparse.ArgumentParser, seeds: Sequence[int], design_seeds: Sequence[int]) -> None:
    """The seeds of the runs and of the designs, and how many runs go at a time."""
    for flag, default, owner in (
        ("--seeds", seeds, "SUMO's"),
        ("--design-seeds", design_seeds, "bandsync's"),
    ):
        listed = " ".join(map(str, default))
        parser.add_argument(flag, type=int, nargs="+", default=default, help=f"{owner}; by default {listed}")
    parser.add_argument("--jobs", type=int, help="how many runs go at a time; by default one per core")


def configs_of(arguments: argparse.Namespace) -> dict[str, Path]:
    """By name. A folder that `bandsync import` wrote will do as well."""
    configs = {}
    for path in sorted(arguments.scenarios.glob("*/*.sumocfg")):
        if path.stem in (path.parent.name, "scenario"):
            configs[path.parent.name] = path
    missing = [name for name in arguments.names if name not in configs]
    if missing or not configs:
        name = missing[0] if missing else "NAME"
        sys.exit(f"{arguments.scenarios} has no {name}/{name}.sumocfg. See docs/development.md.")
    return {name: configs[name] for name in arguments.names or configs}
