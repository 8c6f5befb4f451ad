"""How well the search's queue model, before any fitting, ranks random plans against SUMO.

python -m tools.benchmark_model SCENARIO.sumocfg ...
"""

import math
import sys
from itertools import pairwise
from pathlib import Path

import numpy as np
from scipy.stats import spearmanr

import sumo_bandsync
from sumo_bandsync.delay.calibration import Fit
from sumo_bandsync.delay.candidate import Candidate, Control
from sumo_bandsync.delay.queue_model import run_queues
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from tools.measuring import print_table

PLANS = 16
# Seconds of each scenario. Some random plans jam, and would take very long to run to the end.
SPAN = 1200


def random_plan(space: Space, random: np.random.Generator) -> Candidate:
    plan, cycle = space.given.copy(), float(random.choice([50, 60, 70]))
    for row in space.retimable:
        greens = list(space.phasings[row].stages.greens)
        wanted = plan.durations[row].copy()
        wanted[greens] *= np.exp(random.normal(0, 0.2, len(greens)))
        space.set_cycle(plan, row, cycle, wanted)
        plan.modes[space.group(row)] = Control.TIMED
    plan.starts[:] = random.integers(0, plan.cycles.astype(int))
    return plan


def correlations(config: Path, *, retime: bool) -> list[str]:
    """The model against SUMO. Offsets change little, so they get two seeds, and SUMO is set against itself.

    A dash where fewer than two signals can be given an offset.
    """
    seeds = (1,) if retime else (1, 2)
    inputs, random = sumo_bandsync.load(config).inputs, np.random.default_rng(1)
    scenario = sumo_bandsync.load(config, end=min(inputs.end or math.inf, inputs.clock.begin + SPAN))
    space = Space(scenario, [], Freedom(signals=scenario.working_signals, retime=retime))
    if len(space.movable) < 2:
        return ["-"] * len(seeds)
    plans = [random_plan(space, random) for _ in range(PLANS)]
    texts = [scenario.plan_text(space.plan(plan)) for plan in plans]
    with run_pool(scenario) as pool:
        futures = [pool.submit(Job(seed, (text,), routes=True)) for seed in seeds for text in texts]
        runs = [future.result() for future in futures]
    links = space.links([driven(runs[0])])
    sample, behaviour = (
        links.vehicles(driven(runs[0]), random, runs[0].end),
        Fit.usual(links).behaviour(links),
    )
    modelled = [run_queues(links.approaches, links.controllers, sample, behaviour, p)[0].sum() for p in plans]
    delays = np.reshape([run.delay for run in runs], (len(seeds), PLANS))
    pairs = [(modelled, delays.mean(axis=0)), *pairwise(delays)]
    return [f"{spearmanr(*pair).statistic:.2f}" for pair in pairs]


def main(configs: list[Path]) -> None:
    print_table(
        ["Rank correlation", "Random offsets", "SUMO with itself", "Random cycles, splits and offsets"],
        [
            [path.stem, *correlations(path, retime=False), *correlations(path, retime=True)]
            for path in configs
        ],
    )


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
