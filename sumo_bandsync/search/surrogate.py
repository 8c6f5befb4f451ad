"""The cost of a candidate at each signal: the queue model's figure, corrected by what SUMO has shown.

One run tells the delay at every signal, and a signal's delay depends mostly on its own timing and its
offset to its neighbours. So each signal has a small Gaussian process for the model's error there.
"""

from collections.abc import Sequence

import numpy as np

from sumo_bandsync.search.calibration import CUSHION, Observation
from sumo_bandsync.search.links import Links
from sumo_bandsync.search.queues import Behaviour, Vehicles, run_queues
from sumo_bandsync.search.space import Candidate, Floats, Mode

NEIGHBOURS = 4
# The changes over which the model's error is expected to change.
GREEN_SCALE, OFFSET_SCALE, CLOCK_SCALE = 8.0, 0.9, 0.6
MOST_OBSERVATIONS = 200
LARGEST_ERROR = 0.8
LENGTHS, NOISES = (0.5, 1.0, 2.0), (0.03, 0.15, 0.7)


class Surrogate:
    def __init__(
        self,
        links: Links,
        behaviour: Behaviour,
        fleets: Sequence[Vehicles],
        observations: Sequence[Observation],
        stop_weight: float,
        trips: int,
        by_clock: bool,
    ) -> None:
        """`by_clock` also learns from each own offset, which matters where demand comes in bursts."""
        self.by_clock = by_clock
        self.links, self.behaviour, self.fleets = links, behaviour, fleets
        self.stop_weight, self.trips = stop_weight, trips
        self.count = len(links.space.signals)
        self.cushion = CUSHION * self._by_signal(links.flows * (links.roads.movement_link >= 0)) + 1.0
        self.neighbours = np.array(
            [(own + [row] * NEIGHBOURS)[:NEIGHBOURS] for row, own in enumerate(links.neighbours)]
        )
        self._learn(observations[-MOST_OBSERVATIONS:])

    def costs(self, candidate: Candidate, fleets: Sequence[int], caution: float = 0.0) -> Floats:
        """Seconds per vehicle, by signal. `caution` adds that share of the error that is not yet known."""
        lost, stops = self._model(candidate, fleets)
        distances = ((self.features - self._features(candidate)[:, None, :]) ** 2).sum(axis=2)
        likeness = np.exp(-0.5 * distances / self.lengths[:, None] ** 2)
        error = self.levels[np.arange(self.count), candidate.modes] + (likeness * self.weights).sum(axis=1)
        error += caution * self.spreads * np.sqrt(1 - likeness.max(axis=1) ** 2 + 1e-9)
        costs: Floats = (
            (lost + self.cushion) * np.exp(error) - self.cushion + self.stop_weight * stops
        ) / self.trips
        return costs

    def _model(self, plan: Candidate, fleets: Sequence[int]) -> tuple[Floats, Floats]:
        roads = self.links.roads
        totals = np.sum(
            [
                run_queues(roads, self.fleets[i], self.behaviour, plan.durations, plan.starts, plan.modes)
                for i in fleets
            ],
            axis=0,
        )
        return self._by_signal(totals[0]) / len(fleets), self._by_signal(totals[1]) / len(fleets)

    def _by_signal(self, values: Floats) -> Floats:
        return np.bincount(self.links.roads.movement_signal, values, self.count).astype(float)

    def _features(self, plan: Candidate) -> Floats:
        cycles, timed = plan.cycles, plan.modes == Mode.TIMED
        in_step = (
            timed[:, None]
            & timed[self.neighbours]
            & (np.abs(cycles[:, None] - cycles[self.neighbours]) < 0.01)
        )
        angles = 2 * np.pi * (plan.starts[:, None] - plan.starts[self.neighbours]) / cycles[:, None]
        own = 2 * np.pi * (plan.starts / cycles)[:, None]
        return np.concatenate(
            [
                plan.durations * (plan.modes != Mode.FREE)[:, None] / GREEN_SCALE,
                in_step * np.cos(angles) / OFFSET_SCALE,
                in_step * np.sin(angles) / OFFSET_SCALE,
                plan.modes[:, None] * 10.0,
                *([np.cos(own) / CLOCK_SCALE, np.sin(own) / CLOCK_SCALE] if self.by_clock else []),
            ],
            axis=1,
        )

    def _learn(self, observations: Sequence[Observation]) -> None:
        self.features = np.stack([self._features(seen.candidate) for seen in observations], axis=1)
        errors = np.log(
            np.stack(
                [
                    (self._by_signal(seen.lost) + self.cushion)
                    / (self._model(seen.candidate, (0, 1))[0] + self.cushion)
                    for seen in observations
                ],
                axis=1,
            )
        )
        modes = np.stack([seen.candidate.modes for seen in observations], axis=1)
        self.levels = np.zeros((self.count, len(Mode)))
        self.weights = np.zeros(errors.shape)
        self.lengths, self.spreads = np.ones(self.count), np.zeros(self.count)
        for row in range(self.count):
            for mode in Mode:
                own = errors[row, modes[row] == mode]
                # The model knows nothing of a free-running mode, so it must not look good before it is tried.
                self.levels[row, mode] = np.median(own) if len(own) else 0.0 if mode == Mode.TIMED else 3.0
            # One gridlocked run must not bend the whole correction.
            rest = (errors[row] - self.levels[row, modes[row]]).clip(-LARGEST_ERROR, LARGEST_ERROR)
            self.spreads[row] = rest.std()
            self.lengths[row], self.weights[row] = _likeliest(self.features[row], rest)


def _likeliest(features: Floats, errors: Floats) -> tuple[float, Floats]:
    """The length scale of greatest marginal likelihood, and the weights of the posterior mean."""
    from scipy.linalg import cho_factor, cho_solve

    squares = (features**2).sum(axis=1)
    distances = squares[:, None] + squares - 2 * np.einsum("ik,jk->ij", features, features)
    options = []
    for length in LENGTHS:
        for noise in NOISES:
            factor = cho_factor(
                np.exp(-0.5 * distances / length**2) + noise * np.eye(len(errors)), check_finite=False
            )
            weights = cho_solve(factor, errors, check_finite=False)
            misfit = len(errors) * np.log(errors @ weights + 1e-12) + 2 * np.log(np.diag(factor[0])).sum()
            options.append((misfit, length, weights))
    return min(options, key=lambda option: option[0])[1:]
