"""Fit the queue model's headways and critical gaps to the delays that SUMO showed at each movement."""

from collections.abc import Mapping, Sequence

import numpy as np

from sumo_bandsync.delay.approaches import Move
from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.observed import Observed
from sumo_bandsync.delay.queues.model import QueueModel
from sumo_bandsync.delay.queues.records import DELAY
from sumo_bandsync.delay.queues.sampling import Sample

# Delays are compared as log ratios after adding this many seconds per vehicle, so that small ones do not
# dominate.
LOG_OFFSET = 10.0
# The steps of the search, on the log of a factor.
STEP_SIZES = (0.2, 0.2, 0.1, 0.1, 0.05)
# The weight of a squared log factor beside the squared log ratios of one run. It keeps the usual values
# where the runs say little.
PRIOR_WEIGHT = 0.5

Evidence = tuple[Candidate, Mapping[Move, Observed]]
"""A plan, and what one run of it showed."""


def calibrated(model: QueueModel, samples: Sequence[Sample], evidence: Sequence[Evidence]) -> QueueModel:
    """The model with a factor on the headway, and one on the critical gap, for each approach to a signal.

    A pattern search moves all approaches at once, since the delay of each depends mostly on its own factors.
    """
    fit = _Fit(model, samples, evidence)
    log_factors = np.zeros((2, fit.approach_count))
    errors = fit.errors(log_factors)
    for step_size in STEP_SIZES:
        for direction in np.eye(2)[:, :, None]:
            steps = (step_size * direction, -step_size * direction)
            best = np.argmin([errors, *(fit.errors(log_factors + step) for step in steps)], axis=0)
            trial = log_factors + np.choose(best, [0 * direction, *steps])
            trial_errors = fit.errors(trial)
            if fit.weights @ trial_errors < fit.weights @ errors:
                log_factors, errors = trial, trial_errors
    return fit.model_with(log_factors)


class _Fit:
    """How well factors explain the evidence. Approaches are numbered, and the last number is for none."""

    def __init__(self, model: QueueModel, samples: Sequence[Sample], evidence: Sequence[Evidence]) -> None:
        self.model = model
        self.runs = [(plan, samples[index % len(samples)]) for index, (plan, _) in enumerate(evidence)]
        edges = dict.fromkeys(edge for edge, next_edge in model.accounts if next_edge)
        numbers = {edge: number for number, edge in enumerate(edges)}
        self.approach_count = len(numbers) + 1
        self.account_approaches = np.array(
            [numbers[edge] if beyond else len(numbers) for edge, beyond in model.accounts]
        )
        sources = (leg.connection.source if leg.connection else "" for leg in model.layout.examples)
        self.movement_approaches = np.array([numbers.get(edge, len(numbers)) for edge in sources], dtype=int)

        shown = [
            [movements.get(account, Observed()) for account in model.accounts] for _, movements in evidence
        ]
        delays = np.array([[movement.delay for movement in run] for run in shown])
        vehicles = np.mean([[movement.vehicles for movement in run] for run in shown], axis=0)
        self.offsets = LOG_OFFSET * vehicles.clip(1)
        self.log_delays = np.log(delays + self.offsets)
        stakes = np.where(vehicles > 0, np.median(delays, axis=0) + self.offsets, 0.0)
        self.weights = np.bincount(self.account_approaches, stakes, self.approach_count)
        self.shares = stakes / self.weights[self.account_approaches].clip(1e-9)
        """Each movement's share of what is at stake on its approach."""

    def model_with(self, log_factors: Floats) -> QueueModel:
        return self.model.with_drivers(*np.exp(log_factors)[:, self.movement_approaches])

    def errors(self, log_factors: Floats) -> Floats:
        """By approach, the sum over the runs of the squared log ratios, and the prior's penalty."""
        model = self.model_with(log_factors)
        modelled = np.array([model.run(plan, sample)[:, DELAY] for plan, sample in self.runs])
        squares = ((np.log(modelled + self.offsets) - self.log_delays) ** 2).sum(axis=0)
        misfit = np.bincount(self.account_approaches, self.shares * squares, self.approach_count)
        errors: Floats = misfit + PRIOR_WEIGHT * (log_factors**2).sum(axis=0)
        return errors
