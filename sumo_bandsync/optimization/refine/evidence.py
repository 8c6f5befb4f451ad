"""What the runs of a search have shown, and the evaluator that is fed and calibrated by them."""

import logging
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

import numpy as np

from sumo_bandsync.delay.approaches import Move, RouteCutter
from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.calibration import LOG_OFFSET, calibrated
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.observed import Observed, observed_movements
from sumo_bandsync.delay.samples import Departure, driven
from sumo_bandsync.optimization.cost import TELEPORT_COST, Cost
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.evaluator import SHORT_SAMPLES, Evaluator
from sumo_bandsync.optimization.design.min_band import MinBand
from sumo_bandsync.optimization.refine.trials import Trial

log = logging.getLogger(__name__)

# The model is calibrated on this many of the best runs.
CALIBRATION_RUNS = 6


@dataclass(frozen=True)
class Observation:
    """What SUMO showed of a candidate on one seed."""

    plan: Candidate
    cost: float
    """In s per vehicle, with the teleports beyond those of the scenario as given."""
    movements: Mapping[Move, Observed]
    """At the level of demand that is nearest to the given one."""
    signal_costs: Floats
    """The seconds lost on each signal's approaches, with the weights and with a log offset added."""


class Evidence:
    """The observations of one search. The first is of the scenario as given."""

    def __init__(
        self, decisions: Decisions, cost: Cost, random: np.random.Generator, min_band: MinBand | None = None
    ) -> None:
        self.decisions = decisions
        self.cost = cost
        self.random = random
        self.min_band = min_band
        self.observations: list[Observation] = []
        self._cutter = RouteCutter(decisions.scenario.network, decisions.names)
        self._given: Trial = ()
        self._draws: list[list[Departure]] = []
        self._evaluator: Evaluator | None = None

    def cost_of(self, trial: Trial) -> float:
        """In s per vehicle, with the teleports beyond those of the scenario as given."""
        extra_teleports = fmean(run.teleports for run in trial) - fmean(run.teleports for run in self._given)
        charge = TELEPORT_COST * max(0.0, extra_teleports) / fmean(len(run.trips) for run in trial)
        return fmean(map(self.cost.of, trial)) + charge

    def add(self, batch: Sequence[tuple[Candidate, Trial]]) -> None:
        """Learn from trials on one seed. The best and the worst supply vehicles.

        Routes answer to the plan, and the worst run has the detours that can jam one.
        """
        if not batch:
            return
        self._given = self._given or batch[0][1]
        self._evaluator = None
        for plan, trial in batch:
            movements = observed_movements(self._cutter, trial[:1])
            self.observations.append(
                Observation(plan, self.cost_of(trial), movements, self._signal_costs(trial, movements))
            )
        others = [trial for plan, trial in batch if plan is not self.decisions.given]
        ranked = sorted(others or [batch[0][1]], key=self.cost_of)
        best_and_worst = ranked[:1] + ranked[1:][-1:]
        demand = self.decisions.scenario.demand
        draws = [driven(run, demand, self.random) for trial in best_and_worst for run in trial]
        known = [[departure for departure in draw if self._cutter.knows(departure.route)] for draw in draws]
        self._draws = [*known, *self._draws][: max(SHORT_SAMPLES, len(known))]

    def ranked(self) -> list[Observation]:
        """Those of plans other than the given one, the cheapest first."""
        others = (seen for seen in self.observations if seen.plan is not self.decisions.given)
        return sorted(others, key=lambda observation: observation.cost)

    def evaluator(self) -> Evaluator:
        """One that drives the runs' vehicles, and is calibrated on their delays."""
        self._evaluator = self._evaluator or self._new_evaluator()
        return self._evaluator

    def walkers(self, evaluator: Evaluator) -> float:
        """The weighted pedestrians at each crossing. A run does not say where they wait."""
        weight = self.cost.weights.get("pedestrian")
        if not weight:
            return 0.0
        waited = fmean(sum(walk.delay for walk in run.walks) for run in self._given)
        return weight * waited / max(float(evaluator.crossing_waits(self.decisions.given).sum()), 1.0)

    def _new_evaluator(self) -> Evaluator:
        evaluator = Evaluator(self.decisions, self.cost, self.random, self._draws, self.min_band)
        # The model cannot follow detector settings.
        modelled = [observation for observation in self.observations if not observation.plan.tunings]
        best = sorted(modelled, key=lambda observation: observation.cost)[:CALIBRATION_RUNS]
        shown = [(observation.plan, observation.movements) for observation in best]
        samples = evaluator.whole_samples[:: len(self._given)]
        evaluator.use(calibrated(evaluator.model, samples, shown))
        evaluator.walkers = self.walkers(evaluator)
        log.info(
            "Calibrated on %d run(s). The best cost %.1f s in SUMO, and %.1f s in the model.",
            len(best),
            best[0].cost,
            evaluator.prediction(best[0].plan).cost,
        )
        return evaluator

    def _signal_costs(self, trial: Trial, movements: Mapping[Move, Observed]) -> Floats:
        turns = self.decisions.scenario.network.movements(None)
        costs = np.ones(len(self.decisions.names))

        def add(move: Move, seconds: float) -> None:
            names = (connection.signal for connection in turns[move[0]][move[1]])
            costs[next(self.decisions.indices[name] for name in names if name in self.decisions.indices)] += (
                seconds
            )

        for move, movement in movements.items():
            add(
                move, movement.delay + self.cost.stop_weight * movement.stops + LOG_OFFSET * movement.vehicles
            )
        for mode, weight in self.cost.weights.items():
            of_mode = replace(trial[0], trips=tuple(trip for trip in trial[0].trips if trip.mode == mode))
            for move, movement in observed_movements(self._cutter, [of_mode]).items():
                add(move, (weight - 1) * movement.delay)
        return costs
