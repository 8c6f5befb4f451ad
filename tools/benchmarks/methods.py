"""The delay and stops that each way to solve gives in SUMO, on the project's networks.

With --speeds, the delay at each design speed instead, on those networks and on any further scenarios.
"""

import argparse
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import sumo_bandsync
from tools.benchmarks.store import SCORING_SEEDS, Score, Store
from tools.build_networks import NETWORKS
from tools.measuring import print_table

Options = Mapping[str, Mapping[str, Any]]

EUCLID, ARTERIAL, GRID = (
    NETWORKS / name for name in ("euclid/balanced.sumocfg", "arterial/arterial.sumocfg", "grid/grid.sumocfg")
)
STREETS = (EUCLID, EUCLID.with_stem("outbound-heavy"), ARTERIAL)
METHODS: Options = {
    "exact": {},
    "--method morgan-little": {"method": "morgan-little"},
    "--method multiband": {"method": "multiband"},
    "--method multiband --asymmetric": {"method": "multiband", "asymmetric": True},
    "--cycle 50:110": {"cycle": (50, 110)},
    "--speed-range 11:15": {"speed_range": (11, 15)},
    "--queue-clearance 3": {"queue_clearance": 3},
}
EXTRAS: dict[Path, Options] = {
    ARTERIAL: {
        "--turn-order": {"turn_order": True},
        "--queue-clearance auto": {"queue_clearance": "auto"},
        "--bus 7": {"buses": ["7"]},
        "--bus 7,3000": {"buses": [("7", 3000)]},
        "--path S2n_S2,S6_E": {"paths": [("S2n_S2", "S6_E")]},
    },
    GRID: {
        "--all": {"all_corridors": True},
        "--all --method multiband": {"all_corridors": True, "method": "multiband"},
    },
}
FACTORS = (0.7, 0.8, 0.85, 0.9, 0.95, 1.0)
# The default speed is chosen on these, so they are not the seeds that plans are scored on.
TUNING_SEEDS = range(1, 5)


def scores(store: Store, config: Path, options: Options, seeds: range) -> dict[str, Score]:
    """Of the scenario as given, and of `solve` with each set of options."""
    scenario = sumo_bandsync.load(config)
    by_name = {"as given": store.score(scenario, [], seeds)}
    for name, keywords in options.items():
        by_name[name] = store.score(scenario, [sumo_bandsync.solve(scenario, **keywords).xml.encode()], seeds)
    return by_name


def methods(store: Store) -> None:
    configs = (*STREETS, GRID)
    cells: dict[str, dict[Path, str]] = {}
    for config in configs:
        options = {**({"exact": {}} if config == GRID else METHODS), **EXTRAS.get(config, {})}
        for name, score in scores(store, config, options, SCORING_SEEDS).items():
            shows_buses = score.bus_delay is not None and name.startswith(("--bus", "as", "exact"))
            note = f" (buses {score.bus_delay:.0f})" if shows_buses else ""
            cells.setdefault(name, {})[config] = f"{score.delay:.1f} / {score.stops:.2f}{note}"
    rows = [[name, *(own.get(config, "") for config in configs)] for name, own in cells.items()]
    print_table(["Delay, s / stops", *(config.stem for config in configs)], rows)


def speeds(store: Store, configs: list[Path]) -> None:
    rows = []
    for config in [*STREETS, *configs]:
        options = {str(factor): {"speed_factor": factor} for factor in FACTORS}
        delays = (score.delay for score in scores(store, config, options, TUNING_SEEDS).values())
        rows.append([config.stem, *(f"{delay:.1f}" for delay in delays)])
    print_table(["Delay, s", "As given", *map(str, FACTORS)], rows)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("results", type=Path, help="the folder in which runs are kept")
    parser.add_argument("--speeds", type=Path, nargs="*", metavar="SCENARIO.sumocfg")


def run(arguments: argparse.Namespace) -> None:
    if arguments.speeds is None:
        methods(Store(arguments.results))
    else:
        speeds(Store(arguments.results), arguments.speeds)
