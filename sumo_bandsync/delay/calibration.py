"""Fit the queue model to the delay that SUMO showed at each movement."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sumo_bandsync.delay import capacity
from sumo_bandsync.delay.candidate import Candidate, Floats
from sumo_bandsync.delay.links import Links
from sumo_bandsync.delay.queue_model import Behaviour, Vehicles, run_queues

# Delays are compared as ratios after adding this many seconds per vehicle, so that small ones do
# not dominate.
CUSHION = 10.0
# Usual value, spread, lowest and highest of: slowness, start-up lost time, green extension, packing.
GLOBALS = np.array(
    [
        [capacity.SLOWNESS, 0.06, 0.95, 1.4],
        [capacity.START_UP_LOST_TIME, 0.7, 0.0, 3.5],
        [capacity.GREEN_EXTENSION, 0.7, 0.0, 2.5],
        [0.95, 0.15, 0.5, 1.3],
    ]
)
SPREAD = 0.25
PRIOR_WEIGHT = 2e-4


@dataclass(frozen=True)
class Observation:
    """What SUMO showed of a candidate on one seed."""

    candidate: Candidate
    seed: int
    cost: float
    teleports: float
    lost: Floats
    """Seconds, by movement."""
    charges: Floats | float = 0.0
    """Seconds more, by signal, for stops, teleports and vehicles that weigh more than others."""


@dataclass(frozen=True)
class Fit:
    """Departures from the usual behaviour, in units of their spread."""

    shared: Floats
    local: Floats
    """Row 0 for each movement's headway, row 1 for the gap that it needs."""

    @classmethod
    def usual(cls, links: Links) -> "Fit":
        return cls(np.zeros(len(GLOBALS)), np.zeros((2, len(links.flows))))

    def behaviour(self, links: Links) -> Behaviour:
        usual, spread, lowest, highest = GLOBALS.T
        headway, gap = np.exp(SPREAD * self.local.clip(-1.2, 4))
        return Behaviour(
            links.headways * headway,
            capacity.CRITICAL_GAP * gap,
            *map(float, (usual + spread * self.shared).clip(lowest, highest)),
        )


def calibrated(
    fit: Fit,
    links: Links,
    vehicles: Vehicles,
    observations: Sequence[Observation],
    trials: int,
    random: np.random.Generator,
) -> Fit:
    """A random coordinate search that spends its trials where the error is."""

    def errors(trial: Fit) -> Floats:
        behaviour, squares = trial.behaviour(links), np.zeros(len(links.flows))
        for seen in observations:
            plan = seen.candidate
            lost = run_queues(links.approaches, links.controllers, vehicles, behaviour, plan)[0]
            ratios = np.log((lost + CUSHION * links.flows) / (seen.lost + CUSHION * links.flows))
            squares += ratios**2
        weighted: Floats = squares * weights / len(observations)
        return weighted

    def loss(trial: Fit, own_errors: Floats) -> float:
        strays = (trial.shared**2).sum() + (trial.local**2 * np.minimum(1.0, 50 * weights + 0.1)).sum()
        return float(own_errors.sum() + PRIOR_WEIGHT * strays)

    weights = np.mean([seen.lost for seen in observations], axis=0) + CUSHION * links.flows
    weights /= weights.sum()
    current = errors(fit)
    for _ in range(trials if current.sum() > 0 else 0):
        trial = Fit(fit.shared.copy(), fit.local.copy())
        if random.random() < 0.25:
            trial.shared[random.integers(len(GLOBALS))] += random.normal(0, 0.7)
        else:
            chances = np.sqrt(current * weights)
            movement = random.choice(len(weights), p=chances / chances.sum())
            yields = links.approaches.movement_foes[movement, 0] >= 0 and random.random() < 0.5
            trial.local[int(yields), movement] += random.normal(0.2, 0.9)
        found = errors(trial)
        if loss(trial, found) < loss(fit, current):
            fit, current = trial, found
    return fit
