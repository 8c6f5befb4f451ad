"""The delay and stops that each way to solve gives in SUMO.

python -m tools.benchmark_methods                       the methods, on the project's networks
python -m tools.benchmark_methods SCENARIO.sumocfg ...  design speeds, on those networks and these scenarios
"""

import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import sumo_bandsync
from sumo_bandsync.results import Comparison
from tools.build_networks import NETWORKS
from tools.measuring import SCORING_SEEDS, print_table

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


def compared(config: Path, options: Options, seeds: range) -> Comparison:
    scenario = sumo_bandsync.load(config)
    with tempfile.TemporaryDirectory() as folder:
        plans = [
            sumo_bandsync.solve(scenario, **own).write(Path(folder, f"{n}.xml"))
            for n, own in enumerate(options.values())
        ]
        return sumo_bandsync.compare(scenario, *plans, seeds=seeds)


def methods() -> None:
    configs = (*STREETS, GRID)
    cells: dict[str, dict[Path, str]] = {}
    for config in configs:
        options = {**({"exact": {}} if config == GRID else METHODS), **EXTRAS.get(config, {})}
        result = compared(config, options, SCORING_SEEDS)
        for name, outcome in zip(["as given", *options], [result.baseline, *result.plans], strict=True):
            buses = outcome.groups.get("buses") if name.startswith(("--bus", "as", "exact")) else None
            note = f" (buses {buses.values['delay']:.0f})" if buses else ""
            cells.setdefault(name, {})[config] = f"{outcome.delay:.1f} / {outcome.stops:.2f}{note}"
    rows = [[name, *(own.get(config, "") for config in configs)] for name, own in cells.items()]
    print_table(["Delay, s / stops", *(config.stem for config in configs)], rows)


def speeds(configs: list[Path]) -> None:
    rows = []
    for config in [*STREETS, *configs]:
        result = compared(config, {str(factor): {"speed_factor": factor} for factor in FACTORS}, TUNING_SEEDS)
        rows.append([config.stem, *(f"{outcome.delay:.1f}" for outcome in (result.baseline, *result.plans))])
    print_table(["Delay, s", "As given", *map(str, FACTORS)], rows)


if __name__ == "__main__":
    speeds([Path(name) for name in sys.argv[1:]]) if sys.argv[1:] else methods()
