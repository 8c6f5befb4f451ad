"""The queue model against SUMO, movement by movement, as given and with the plans of `solve --auto`.

The model is fed from the files and is not calibrated. A movement's error is the delay that the model has too
much there, shared among all of the scenario's vehicles, so the errors add up to that of the forecast.
"""

import argparse
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

import sumo_bandsync
from sumo_bandsync.delay.approaches import Move
from sumo_bandsync.delay.observed import Observed
from sumo_bandsync.delay.queues.records import CROSSED, DELAY, STOPS
from sumo_bandsync.optimization.constraints import Constraints
from sumo_bandsync.optimization.cost import Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.evaluator import Evaluator
from sumo_bandsync.sumo.scenario import Scenario
from tools.benchmarks.arguments import (
    DESIGN_SEEDS,
    FAST_SCENARIOS,
    TUNING_SEEDS,
    add_scenarios,
    add_seeds,
    configs_of,
)
from tools.benchmarks.greens import Greens, mean_greens
from tools.benchmarks.store import Score, Store
from tools.measuring import print_table


class Totals(NamedTuple):
    """Of one movement in a run."""

    vehicles: float = 0.0
    delay: float = 0.0
    stops: float = 0.0


class Movement(NamedTuple):
    """One movement under one plan."""

    move: Move
    model: Totals
    sumo: Totals
    greens: tuple[float, float]
    """The mean green in the model and in SUMO, in s."""
    error: float
    """In s per vehicle of the scenario."""


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_scenarios(parser, FAST_SCENARIOS)
    add_seeds(parser, TUNING_SEEDS, DESIGN_SEEDS)
    parser.add_argument("--largest", type=int, default=5, help="how many errors to list for each plan")


def run(arguments: argparse.Namespace) -> None:
    store = Store(arguments.results, arguments.jobs)
    plan_rows = []
    movement_rows = []
    for name, config in configs_of(arguments).items():
        scenario = sumo_bandsync.load(config)
        plans: dict[str, tuple[Scenario, list[bytes]]] = {"given": (scenario, [])}
        for seed in arguments.design_seeds:
            solution = sumo_bandsync.solve(scenario, auto=True, seed=seed)
            plans[f"design {seed}"] = (scenario.with_plan(solution.plan), [solution.xml.encode()])
        for label, (planned, texts) in plans.items():
            score = store.score(scenario, texts, arguments.seeds)
            decisions = Decisions(planned.with_measured_drivers(), [], Constraints())
            evaluator = Evaluator(decisions, Cost(), np.random.default_rng(1))
            movements = _movements(evaluator, score, store.greens(scenario, texts, arguments.seeds[0]))
            plan_rows.append([name, label, *_plan_cells(evaluator, score, movements)])
            for movement in movements[: arguments.largest]:
                movement_rows.append([name, label, *_movement_cells(scenario, movement)])
    errors = ["Error at signals, s", "Elsewhere, s", "Absolute errors at signals, s"]
    print_table(["Model / SUMO", "Plan", "Delay, s", "Stops", *errors], plan_rows)
    figures = ["Vehicles", "Delay, s", "Stops", "Mean green, s", "Error, s"]
    print_table(["Model / SUMO", "Plan", "Signal", "Movement", *figures], movement_rows)


def _movements(evaluator: Evaluator, score: Score, shown_greens: Greens) -> list[Movement]:
    """The largest error first."""
    totals = evaluator.prediction(evaluator.decisions.given).totals
    at_signals = {account for account in evaluator.model.accounts if account[1]}
    greens = _greens(evaluator, shown_greens)
    movements = []
    for move in sorted(at_signals.union(*score.movements)):
        account = evaluator.model.accounts.get(move)
        model = Totals() if account is None else Totals(*totals[account, [CROSSED, DELAY, STOPS]])
        runs = [run.get(move, Observed()) for run in score.movements]
        sumo = Totals(*np.mean([(run.crossed, run.delay, run.stops) for run in runs], axis=0))
        error = (model.delay - sumo.delay) / evaluator.vehicles
        movements.append(Movement(move, model, sumo, greens.get(move, (0.0, 0.0)), error))
    return sorted(movements, key=lambda movement: -abs(movement.error))


def _greens(evaluator: Evaluator, shown: Greens) -> dict[Move, tuple[float, float]]:
    """Each movement's mean green in the model and in SUMO."""
    decisions = evaluator.decisions
    switches = evaluator.model.greens(decisions.given, evaluator.whole_samples[0])
    greens = {}
    for signal, (times, is_green) in zip(decisions.names, switches, strict=True):
        modelled = mean_greens(times, is_green)
        for way in decisions.scenario.network.controlled[signal]:
            greens[way.source, way.target] = (modelled[way.link], shown[signal][way.link])
    return greens


def _plan_cells(evaluator: Evaluator, score: Score, movements: Sequence[Movement]) -> list[str]:
    prediction = evaluator.prediction(evaluator.decisions.given)
    at_signals = sum(movement.error for movement in movements)
    return [
        f"{prediction.delay:.1f} / {score.delay:.1f}",
        f"{prediction.stops:.2f} / {score.stops:.2f}",
        f"{at_signals:+.1f}",
        f"{prediction.delay - score.delay - at_signals:+.1f}",
        f"{sum(abs(movement.error) for movement in movements):.1f}",
    ]


def _movement_cells(scenario: Scenario, movement: Movement) -> list[str]:
    """Delay and stops are per vehicle that makes the movement."""
    source, target = movement.move
    lanes = scenario.network.movements(None)[source][target]
    signal = next(lane.signal for lane in lanes if lane.signal)
    sides = (movement.model, movement.sumo)
    return [
        signal,
        f"{source} to {target} ({lanes[0].turn})",
        " / ".join(f"{side.vehicles:.0f}" for side in sides),
        " / ".join(f"{side.delay / max(side.vehicles, 1):.1f}" for side in sides),
        " / ".join(f"{side.stops / max(side.vehicles, 1):.2f}" for side in sides),
        " / ".join(f"{green:.1f}" for green in movement.greens),
        f"{movement.error:+.2f}",
    ]
