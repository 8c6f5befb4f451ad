"""How well the search's queue model, before any fitting, ranks random plans against SUMO.

python -m tools.benchmark_model SCENARIO.sumocfg ...
"""

import math
import sys
from pathlib import Path

import numpy as np
from scipy.stats import spearmanr

import sumo_bandsync
from sumo_bandsync.delay.calibration import Fit
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.queue_model import run_queues
from sumo_bandsync.delay.samples import driven
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.sumo.pool import run_pool
from sumo_bandsync.sumo.run import Job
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
    plan.starts[:] = random.integers(0, plan.cycles.astype(int))
    return plan


def correlation(config: Path, *, retime: bool) -> str:
    """A dash where fewer than two signals can be given an offset."""
    inputs, random = sumo_bandsync.load(config).inputs, np.random.default_rng(1)
    scenario = sumo_bandsync.load(config, end=min(inputs.end or math.inf, inputs.clock.begin + SPAN))
    space = Space(scenario, [], Freedom(signals=scenario.working_signals, retime=retime))
    if len(space.movable) < 2:
        return "-"
    plans = [random_plan(space, random) for _ in range(PLANS)]
    with run_pool(scenario) as pool:
        futures = [
            pool.submit(Job(1, (space.scenario.plan_text(space.plan(plan)),), routes=True)) for plan in plans
        ]
        runs = [future.result() for future in futures]
    links = space.links([driven(runs[0])])
    sample, behaviour = (
        links.vehicles(driven(runs[0]), random, runs[0].end),
        Fit.usual(links).behaviour(links),
    )
    modelled = [run_queues(links.approaches, links.controllers, sample, behaviour, p)[0].sum() for p in plans]
    return f"{spearmanr(modelled, [run.delay for run in runs]).statistic:.2f}"


def main(configs: list[Path]) -> None:
    rows = [[path.stem, *(correlation(path, retime=retime) for retime in (False, True))] for path in configs]
    print_table(["Rank correlation", "Random offsets", "Random cycles, splits and offsets"], rows)


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
