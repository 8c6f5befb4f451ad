"""How much offsets matter to a scenario: random ones beside the given ones, on the same seeds.

python -m tools.benchmark_offsets SCENARIO.sumocfg ...
"""

import sys
from pathlib import Path
from statistics import fmean, stdev

import numpy as np

import sumo_bandsync
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.network.trips import Run
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from tools.measuring import print_table

SEEDS = range(1, 25)


def random_offsets(space: Space, random: np.random.Generator) -> bytes:
    plan, rows = space.given.copy(), space.movable
    plan.starts[rows] = random.integers(0, plan.cycles[rows].astype(int))
    return space.scenario.plan_text(space.plan(plan))


def spread(space: Space, runs: list[Run]) -> list[str]:
    """The delay's mean, deviation and least value, and the part of it at the worst movement."""
    delays, links = [run.delay for run in runs], space.links(list(map(driven, runs)))
    by_movement = np.array([links.observed(run) / len(run.trips) for run in runs])
    worst = by_movement[:, by_movement.mean(axis=0).argmax()]
    figures = (fmean(delays), stdev(delays), min(delays), worst.mean(), worst.min())
    return [f"{figure:.1f}" for figure in figures]


def rows_of(config: Path) -> list[list[str]]:
    scenario, random = sumo_bandsync.load(config), np.random.default_rng(1)
    space = Space(scenario, [], Freedom(signals=scenario.working_signals))
    with run_pool(scenario) as pool:
        futures = {
            "as given": [pool.submit(Job(seed, routes=True)) for seed in SEEDS],
            "random offsets": [
                pool.submit(Job(seed, (random_offsets(space, random),), routes=True)) for seed in SEEDS
            ],
        }
        return [
            [f"{config.stem}, {label}", *spread(space, [future.result() for future in own])]
            for label, own in futures.items()
        ]


def main(configs: list[Path]) -> None:
    print_table(
        ["Delay, s", "Mean", "Standard deviation", "Least", "At the worst movement", "Least there"],
        [row for config in configs for row in rows_of(config)],
    )


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
