"""Score `solve --auto` as the source stands. A plan that has been scored before needs no new run."""

import argparse
import time
from statistics import fmean, geometric_mean, median

import sumo_bandsync
from tools.benchmarks.arguments import (
    DESIGN_SEEDS,
    FAST_SCENARIOS,
    TUNING_SEEDS,
    add_scenarios,
    add_seeds,
    configs_of,
)
from tools.benchmarks.store import Store
from tools.measuring import print_table

HEADER = (
    *("Scenario", "As given, s", "Designs, s", "Mean, s", "Change", "Forecast"),
    *("Stops", "Teleports", "Processor time, s"),
)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenarios(parser, FAST_SCENARIOS)
    add_seeds(parser, TUNING_SEEDS, DESIGN_SEEDS)
    parser.add_argument("--phases", action="store_true", help="as for solve")
    parser.add_argument("--offsets-only", action="store_true", help="as for solve")


def run(arguments: argparse.Namespace) -> None:
    store = Store(arguments.results, arguments.jobs)
    rows = []
    ratios = []
    for name, config in configs_of(arguments).items():
        scenario = sumo_bandsync.load(config)
        given = store.score(scenario, [], arguments.seeds)
        scores = []
        forecasts = []
        seconds = []
        for seed in arguments.design_seeds:
            started = time.process_time()
            solution = sumo_bandsync.solve(
                scenario, auto=True, seed=seed, phases=arguments.phases, offsets_only=arguments.offsets_only
            )
            seconds.append(time.process_time() - started)
            scores.append(store.score(scenario, [solution.xml.encode()], arguments.seeds))
            if solution.forecast:
                forecasts.append(solution.forecast.change)
        delay = fmean(score.delay for score in scores)
        ratios.append(delay / given.delay)
        rows.append(
            [
                name,
                f"{given.delay:.1f}",
                ", ".join(f"{score.delay:.1f}" for score in scores),
                f"{delay:.1f}",
                f"{ratios[-1] - 1:+.0%}",
                f"{fmean(forecasts):+.0%}" if forecasts else "-",
                f"{given.stops:.2f} to {fmean(score.stops for score in scores):.2f}",
                f"{given.teleports:.1f} to {fmean(score.teleports for score in scores):.1f}",
                # The first design also loads the compiled kernel.
                f"{median(seconds):.1f}",
            ]
        )
    print_table(HEADER, rows)
    print(f"Delay over that as given, geometric mean: {geometric_mean(ratios):.4f}")
