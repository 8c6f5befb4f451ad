"""The cost of a candidate at each signal: the queue model's figure, corrected by what SUMO has shown.

One run tells the delay at every signal, and a signal's delay depends mostly on its own timing and its
offset to its neighbours. So each signal has a small Gaussian process for the model's error there.
"""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from sumo_bandsync.delay.calibration import CUSHION, Observation
from sumo_bandsync.delay.candidate import Candidate, Control, Floats, Integers
from sumo_bandsync.delay.queue_model import Behaviour, Vehicles, run_queues
from sumo_bandsync.optimization.search.objective import Objective

NEIGHBOURS = 4
# The changes over which the model's error is expected to change.
GREEN_SCALE, OFFSET_SCALE, CLOCK_SCALE = 8.0, 0.9, 0.6
MOST_OBSERVATIONS = 200
LARGEST_ERROR = 0.8
LENGTHS, NOISES = (0.5, 1.0, 2.0), (0.03, 0.2, 1.0, 5.0)
# Where the model jams more readily than SUMO, its swings count for less. A few runs cannot show that.
TRUSTS, RUNS_TO_DOUBT = np.array([1.0, 0.65, 0.35]), 12
# A mode that SUMO has not yet shown at a signal is taken to cost this share more than the model says.
UNTRIED = 0.1


class Surrogate:
    """The model as corrected by these observations. A sample has vehicles for each level of demand."""

    def __init__(
        self,
        objective: Objective,
        behaviour: Behaviour,
        samples: Sequence[Sequence[Vehicles]],
        observations: Sequence[Observation],
        by_clock: bool,
    ) -> None:
        """`by_clock` also learns from each own offset, which matters where demand comes in bursts."""
        self.objective, self.by_clock, self._by_signal = objective, by_clock, objective.by_signal
        self.links = links = objective.links
        self.behaviour, self.samples = behaviour, samples
        self.count = len(links.rows)
        self.cushion = CUSHION * self._by_signal(links.flows * (links.approaches.movement_link >= 0)) + 1.0
        self.neighbours = np.array(
            [(own + [row] * NEIGHBOURS)[:NEIGHBOURS] for row, own in enumerate(links.neighbours)]
        )
        self._learn(observations[-MOST_OBSERVATIONS:])

    def costs(self, candidate: Candidate, samples: Sequence[int], caution: float = 0.0) -> Floats:
        """Seconds per vehicle, by signal. `caution` adds that share of the error that is not yet known."""
        lost = self._model(candidate, samples)
        distances = ((self.features - self._features(candidate)[:, None, :]) ** 2).sum(axis=2)
        likeness = np.exp(-0.5 * distances / self.lengths[:, None] ** 2)
        error = self.levels[np.arange(self.count), candidate.modes] + (likeness * self.weights).sum(axis=1)
        error += caution * self.spreads * np.sqrt(1 - likeness.max(axis=1) ** 2 + 1e-9)
        delays = (lost + self.cushion) ** self.trusts * np.exp(error) - self.cushion
        costs: Floats = (delays + self.objective.walking(candidate)) / self.objective.trips
        return costs

    def _model(self, plan: Candidate, samples: Sequence[int]) -> Floats:
        links, drivers = self.links, [each for index in samples for each in self.samples[index]]
        totals = [
            run_queues(links.approaches, links.controllers, own, self.behaviour, plan) for own in drivers
        ]
        lost, stops = np.sum(totals, axis=0) / len(drivers)
        return self._by_signal(lost * self.objective.weights + self.objective.parameters.stop_weight * stops)

    def _features(self, plan: Candidate) -> Floats:
        cycles, timed = plan.cycles, plan.modes == Control.TIMED
        in_step = (
            timed[:, None]
            & timed[self.neighbours]
            & (np.abs(cycles[:, None] - cycles[self.neighbours]) < 0.01)
        )
        angles = 2 * np.pi * (plan.starts[:, None] - plan.starts[self.neighbours]) / cycles[:, None]
        own = 2 * np.pi * (plan.starts / cycles)[:, None]
        return np.concatenate(
            [
                plan.durations * (plan.modes != Control.FREE)[:, None] / GREEN_SCALE,
                in_step * np.cos(angles) / OFFSET_SCALE,
                in_step * np.sin(angles) / OFFSET_SCALE,
                plan.modes[:, None] * 10.0,
                plan.sequences[:, None] * 1.0,
                *([np.cos(own) / CLOCK_SCALE, np.sin(own) / CLOCK_SCALE] if self.by_clock else []),
            ],
            axis=1,
        )

    def _learn(self, observations: Sequence[Observation]) -> None:
        self.features = np.stack([self._features(seen.candidate) for seen in observations], axis=1)
        shown = np.log([self._by_signal(seen.lost) + seen.charges + self.cushion for seen in observations]).T
        modelled = np.log([self._model(seen.candidate, (0, 1)) + self.cushion for seen in observations]).T
        modes = np.stack([seen.candidate.modes for seen in observations], axis=1)
        corrections = map(_likeliest, self.features, shown, modelled, modes)
        self.trusts, self.levels, self.spreads, self.lengths, self.weights = map(
            np.array, zip(*corrections, strict=True)
        )


class Correction(NamedTuple):
    """At one signal, log(SUMO's delay) = trust x log(the model's) + the mode's level + a Gaussian process."""

    trust: float
    levels: Floats
    spread: float
    length: float
    weights: Floats


def _likeliest(features: Floats, shown: Floats, modelled: Floats, modes: Integers) -> Correction:
    """The correction of greatest marginal likelihood."""
    from scipy.linalg import cho_factor, cho_solve

    trusts = TRUSTS if len(shown) >= RUNS_TO_DOUBT else TRUSTS[:1]
    errors = shown[:, None] - np.outer(modelled, trusts)
    levels = np.tile(np.median(errors, axis=0) + UNTRIED, (len(Control), 1))
    for mode in np.unique(modes):
        levels[mode] = np.median(errors[modes == mode], axis=0)
    # One gridlocked run must not bend the whole correction.
    rest = (errors - levels[modes]).clip(-LARGEST_ERROR, LARGEST_ERROR)
    squares = (features**2).sum(axis=1)
    distances = squares[:, None] + squares - 2 * np.einsum("ik,jk->ij", features, features)
    options = []
    for length, noise in product(LENGTHS, NOISES):
        factor = cho_factor(
            np.exp(-0.5 * distances / length**2) + noise * np.eye(len(rest)), check_finite=False
        )
        weights = cho_solve(factor, rest, check_finite=False)
        misfits = len(rest) * np.log((rest * weights).sum(axis=0) + 1e-12)
        best = int(np.argmin(misfits))
        found = Correction(trusts[best], levels[:, best], rest[:, best].std(), length, weights[:, best])
        options.append((misfits[best] + 2 * np.log(np.diag(factor[0])).sum(), found))
    return min(options, key=lambda option: option[0])[1]
