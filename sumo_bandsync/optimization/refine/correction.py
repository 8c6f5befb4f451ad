"""The error that the calibrated model still makes at each signal.

One run tells the delay at every signal, and a signal's delay depends mostly on its own timing and its offset
to its neighbours. So a plan's error there is taken from the runs in which those were alike, by kernel
regression (Nadaraya and Watson, 1964).
"""

from collections.abc import Mapping, Sequence

import numpy as np

from sumo_bandsync.delay.approaches import Move
from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.calibration import LOG_OFFSET
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.observed import Observed
from sumo_bandsync.delay.queues.records import DELAY
from sumo_bandsync.optimization.design.evaluator import Evaluator

# The change of a green, in s, and of an offset, in radians of the cycle, over which the error changes.
GREEN_SCALE, OFFSET_SCALE = 8.0, 0.9
NEIGHBOURS = 3


class Correction:
    """Called with a plan, it gives a factor on each signal's cost."""

    def __init__(
        self, evaluator: Evaluator, plans: Sequence[Candidate], shown: Sequence[Mapping[Move, Observed]]
    ) -> None:
        model = evaluator.design_model
        self._neighbours = np.array(
            [[*others, *[signal] * NEIGHBOURS][:NEIGHBOURS] for signal, others in enumerate(model.neighbours)]
        )
        errors = []
        for plan, movements in zip(plans, shown, strict=True):
            observed = [movements.get(account, Observed()) for account in model.accounts]
            vehicles = np.array([movement.vehicles for movement in observed], dtype=float)
            offsets = LOG_OFFSET * model.by_signal(vehicles).clip(1)
            simulated = model.by_signal(np.array([movement.delay for movement in observed]))
            delays = model.run(plan, evaluator.whole_samples[0])[:, DELAY]
            modelled = model.by_signal(np.where(vehicles > 0, delays, 0.0))
            errors.append(np.log((simulated + offsets) / (modelled + offsets)))
        self._usual_errors = np.median(errors, axis=0)
        self._residuals = np.array(errors) - self._usual_errors
        self._features = np.array([self._features_of(plan) for plan in plans])

    def __call__(self, plan: Candidate) -> Floats:
        distances = ((self._features - self._features_of(plan)) ** 2).sum(axis=2)
        weights = np.exp(-distances / 2)
        # The usual error counts as one more run, so that far from all runs the plan gets just that.
        errors = self._usual_errors + (weights * self._residuals).sum(axis=0) / (weights.sum(axis=0) + 1)
        factors: Floats = np.exp(errors)
        return factors

    def _features_of(self, plan: Candidate) -> Floats:
        cycles = plan.cycles[:, None]
        is_timed = ~plan.is_free[:, None]
        is_in_step = is_timed & ~plan.is_free[self._neighbours] & (cycles == plan.cycles[self._neighbours])
        angles = 2 * np.pi * (plan.starts[:, None] - plan.starts[self._neighbours]) / cycles
        lags = np.where(is_in_step, np.exp(1j * angles), 0) / OFFSET_SCALE
        greens = np.where(is_timed, plan.durations, 0.0) / GREEN_SCALE
        return np.concatenate([greens, lags.real, lags.imag], axis=1)
