"""Delay, stops, teleports, forecasts and effort of each method. A figure is a mean over the design seeds.

The rivals are tlsCoordinator.py (coordinator), tlsCycleAdaptation.py before it (adaptation), and plain
actuated control (free).
"""

import argparse
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from statistics import fmean
from typing import NamedTuple

from sumo_bandsync import SumoError
from tools.benchmarks.arguments import DESIGN_SEEDS, add_scenarios, add_seeds, configs_of
from tools.benchmarks.plans import COMMANDS, GIVEN, RIVALS, Made, Plans, source_checksum
from tools.benchmarks.store import SCORING_SEEDS, Score, Store
from tools.measuring import print_table

METHODS = (*RIVALS, "solve", "auto")


class Scored(NamedTuple):
    """One plan."""

    made: Made
    score: Score


Cell = Callable[[Sequence[Scored], Score], str]
"""From a method's plans, and the score of the scenario as given."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenarios(parser)
    add_methods(parser, METHODS, budget=40)


def add_methods(parser: argparse.ArgumentParser, default: Sequence[str], budget: int) -> None:
    """The arguments that `compare` reads, apart from `results`."""
    commands = "; ".join(f"{method} ({command})" for method, command in COMMANDS.items())
    parser.add_argument(
        "--methods",
        nargs="+",
        choices=[*RIVALS, *COMMANDS],
        default=default,
        metavar="METHOD",
        help=f"by default {' '.join(default)}. Ours are: {commands}",
    )
    add_seeds(parser, SCORING_SEEDS, DESIGN_SEEDS)
    parser.add_argument("--budget", type=int, default=budget, help=f"of each search; by default {budget}")
    parser.add_argument("--demand", type=float, help="score the same plans at this multiple of the demand")
    parser.add_argument("--tag", help="keep and reuse plans under this name, not by the source's checksum")


def run(arguments: argparse.Namespace) -> None:
    compare(configs_of(arguments), arguments)


def compare(configs: Mapping[str, Path], arguments: argparse.Namespace) -> None:
    """Make and score the plans that are missing, and print a table for each figure."""
    store = Store(arguments.results, arguments.jobs)
    folder = arguments.results / "plans" / (arguments.tag or source_checksum())
    print(f"The plans are in {folder}.", file=sys.stderr)
    methods = [GIVEN, *arguments.methods]
    results = {}
    for name, config in configs.items():
        plans = Plans(config, folder / name, arguments.budget, arguments.jobs)
        results[name] = [_scored(name, plans, method, store, arguments) for method in methods]
    for title, cell in _tables(arguments).items():
        rows = []
        for name, by_method in results.items():
            given = by_method[0]
            rows.append(
                [
                    name,
                    *(cell(scored, given[0].score) if scored and given else "fails" for scored in by_method),
                ]
            )
        print_table([title, *methods], rows)


def _scored(
    name: str, plans: Plans, method: str, store: Store, arguments: argparse.Namespace
) -> list[Scored]:
    """One for each design seed. It is empty if the method fails, or SUMO refuses its plan."""
    scored = []
    for seed in arguments.design_seeds:
        made, texts = plans.of(method, seed)
        error = made.error
        if not error:
            try:
                scored.append(
                    Scored(made, store.score(plans.scenario, texts, arguments.seeds, arguments.demand))
                )
            except SumoError as refusal:
                error = str(refusal)
        if error:
            print(f"{name}, {method}: {error}", file=sys.stderr)
            return []
    delays = ", ".join(f"{plan.score.delay:.1f} s {plan.made.status}".strip() for plan in scored)
    print(f"{name}, {method}: {delays}", file=sys.stderr, flush=True)
    return scored


def _tables(arguments: argparse.Namespace) -> dict[str, Cell]:
    tables = {
        "Delay, s": _mean(lambda plan: plan.score.delay, ".1f"),
        "Delay over the design seeds, s": _delay_range,
        "Change in SUMO (forecast)": _change if arguments.demand else _change_and_forecast,
        "Stops": _mean(lambda plan: plan.score.stops, ".2f"),
        "Teleports per run": _mean(lambda plan: plan.score.teleports, ".1f"),
        "Processor time, s": _mean(lambda plan: plan.made.processor_seconds, ".1f"),
        "Memory, MB": _mean(lambda plan: plan.made.megabytes, ".0f"),
    }
    if len(arguments.design_seeds) == 1:
        del tables["Delay over the design seeds, s"]
    return tables


def _mean(figure: Callable[[Scored], float | None], spec: str) -> Cell:
    def cell(scored: Sequence[Scored], given: Score) -> str:
        figures = [value for value in map(figure, scored) if value is not None]
        return format(fmean(figures), spec) if figures else "-"

    return cell


def _delay_range(scored: Sequence[Scored], given: Score) -> str:
    delays = sorted(plan.score.delay for plan in scored)
    return f"{delays[0]:.1f} to {delays[-1]:.1f}" if delays[0] < delays[-1] else f"{delays[0]:.1f}"


def _change(scored: Sequence[Scored], given: Score) -> str:
    return f"{fmean(plan.score.delay for plan in scored) / given.delay - 1:+.0%}"


def _change_and_forecast(scored: Sequence[Scored], given: Score) -> str:
    forecasts = [plan.made.forecast for plan in scored if plan.made.forecast is not None]
    return f"{_change(scored, given)} ({fmean(forecasts):+.0%})" if forecasts else _change(scored, given)
