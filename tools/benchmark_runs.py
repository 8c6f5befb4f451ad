"""Whether the search's runs could be cheaper: by libsumo, or by ending them early.

python -m tools.benchmark_runs SCENARIO.sumocfg ...
"""

import sys
from pathlib import Path
from statistics import fmean

import numpy as np
from scipy.stats import spearmanr

import sumo_bandsync
from sumo_bandsync.optimization.search.moves import Moves
from sumo_bandsync.optimization.search.space import Freedom, Space
from sumo_bandsync.sumo.binaries import binary
from sumo_bandsync.sumo.runs.pool import run_pool
from sumo_bandsync.sumo.runs.run import Job
from tools.measuring import measured, print_table

PLANS, CHANGES, REPEATS = 12, 3, 3
SEEDS = (1, 2)
# libsumo holds one simulation per process. This is the time of a run in a process that is up already.
IN_LIBSUMO = """
import sys, time, libsumo
started = time.process_time()
libsumo.start(["sumo", *sys.argv[1:]])
end = libsumo.simulation.getEndTime()
while libsumo.simulation.getTime() < end if end > 0 else libsumo.simulation.getMinExpectedNumber():
    libsumo.simulationStep(min(libsumo.simulation.getTime() + 60, end if end > 0 else 1e9))
libsumo.close()
print(time.process_time() - started)
"""


def engines(config: Path) -> list[str]:
    """The least processor time of one run, in a `sumo` of its own and in libsumo."""
    options = ("-c", config, "--no-step-log", "--no-warnings")
    own = min(measured(binary("sumo"), *options).processor_seconds for _ in range(REPEATS))
    inside = min(
        float(measured(sys.executable, "-c", IN_LIBSUMO, *options).output.split()[-1]) for _ in range(REPEATS)
    )
    return [f"{own:.2f}", f"{inside:.2f}"]


def horizons(config: Path) -> list[str]:
    """How well the first half of the demand, and all of it, rank plans as a run on another seed does."""
    scenario, random = sumo_bandsync.load(config), np.random.default_rng(1)
    space = Space(scenario, [], Freedom(signals=scenario.working_signals, retime=True))
    moves = Moves(space, [[] for _ in space.signals], random, 1.0)
    plans = [space.given.copy() for _ in range(PLANS)]
    for plan in plans:
        for row in random.choice(space.movable, CHANGES * len(space.movable)).tolist():
            moves.at(plan, row)
    texts = [scenario.plan_text(space.plan(plan)) for plan in plans]
    with run_pool(scenario) as pool:
        futures = [[pool.submit(Job(seed, (text,))) for text in texts] for seed in SEEDS]
        first, other = ([future.result() for future in own] for own in futures)
    middle = np.median([trip.due for trip in first[0].trips])
    halves = [fmean(trip.delay for trip in run.trips if trip.due <= middle) for run in first]
    truth = [run.delay for run in other]
    return [f"{spearmanr(own, truth).statistic:.2f}" for own in (halves, [run.delay for run in first])]


def main(configs: list[Path]) -> None:
    print_table(
        ["Scenario", "`sumo`, s", "libsumo, s", "Rank correlation, half run", "Whole run"],
        [[path.stem, *engines(path), *horizons(path)] for path in configs],
    )


if __name__ == "__main__":
    main([Path(name) for name in sys.argv[1:]])
