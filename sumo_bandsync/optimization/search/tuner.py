"""Choose how each signal answers to traffic. The queue model knows little of that, so SUMO alone judges.

One run tries a setting at every signal at once. A Bayesian regression of each signal's delay on its own and
its neighbours' settings tells their effects apart, and Thompson sampling picks what to try next.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sumo_bandsync.delay.calibration import CUSHION, Observation
from sumo_bandsync.delay.candidate import Candidate, Floats
from sumo_bandsync.optimization.search.objective import Objective
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.controllers.tuning import (
    DETECTIONS,
    LEAST_SHARES,
    LONGEST_SHARES,
    PRESENCES,
    Presence,
    Tuning,
)

MODES = (Mode.FIXED_TIME, Mode.COORDINATED, Mode.FREE)
# The likely size of an effect, as a share of a signal's delay: of its mode, of another setting of its own, of
# what all signals have in common, and of a neighbour's setting beside its own.
MODE_SPREAD, OWN_SPREAD, SHARED_SPREAD, NEIGHBOUR_SHARE = 0.2, 0.07, 0.05, 0.35
NOISES = (0.02, 0.04, 0.08, 0.16, 0.32)
LARGEST_ERROR, NEIGHBOURS = 0.7, 2
# A setting must promise this share of its signal's delay, so that a plan has no idle changes.
WORTHWHILE = 0.004


def _features(tuning: Tuning) -> list[bool]:
    """The levels whose effect is learnt. A signal that has none of them is as the plan has it."""
    limits = [tuning.least == share for share in LEAST_SHARES[1:]]
    limits += [tuning.longest == share for share in LONGEST_SHARES[1:]]
    has_loops = tuning.presence is not None
    return [
        *(tuning.mode == mode and not has_loops for mode in MODES),
        has_loops,
        *(tuning.detection == each for each in DETECTIONS[1:]),
        *(tuning.presence == each for each in PRESENCES[1:]),
        # A longer minimum makes up for a point detector's faults, and is mere waste with presence loops.
        *(limit and has_loops == own for own in (False, True) for limit in limits),
    ]


LEVELS = len(_features(Tuning()))
SPREADS = np.where(np.arange(LEVELS) <= len(MODES), MODE_SPREAD, OWN_SPREAD)


class Tuner:
    """The settings of one plan's signals."""

    def __init__(self, plan: Candidate, objective: Objective, random: np.random.Generator) -> None:
        self.plan, self.objective, self.random, self.space = plan, objective, random, objective.space
        self.options = {
            row: own for row in self.space.retimable if len(own := self.space.tunings(plan, row)) > 1
        }
        self.features = {row: np.array([*map(_features, own)], float) for row, own in self.options.items()}
        self.cushion = CUSHION * objective.by_signal(objective.links.flows) + 1.0
        self.effects = self.doubts = np.zeros((len(plan.starts), LEVELS))
        self.stakes = self.cushion

    def with_loops(self, presences: Sequence[Presence] = PRESENCES) -> list[Candidate]:
        """Plans in which every signal that may runs free on presence loops."""
        return self._alike([Tuning(Mode.FREE, presence=each) for each in presences])

    def alike(self) -> list[Candidate]:
        """Plans that treat all signals alike. A mode pays only if the neighbours share it."""
        near, half = DETECTIONS[1], LEAST_SHARES[1]
        wanted = [Tuning(Mode.FREE), Tuning(Mode.COORDINATED, least=half), Tuning(Mode.FREE, near, half)]
        wanted += [Tuning(Mode.COORDINATED, DETECTIONS[3], LEAST_SHARES[2]), Tuning(None, near)]
        return self._alike(wanted)

    def _alike(self, wanted: Sequence[Tuning]) -> list[Candidate]:
        plans = (
            self._with(
                {
                    row: next((each for each in (tuning, tuning._replace(mode=None)) if each in own), own[0])
                    for row, own in self.options.items()
                }
            )
            for tuning in wanted
        )
        return list({plan.key: plan for plan in plans if plan.tunings}.values())

    def drawn(self, boldness: float) -> Candidate:
        """The best settings for one draw of their effects. With a `boldness` of 0, for the likeliest ones."""
        effects = self.effects + boldness * self.doubts * self.random.normal(size=self.effects.shape)
        effects += WORTHWHILE * self.stakes[:, None]
        return self._with(
            {row: own[(self.features[row] @ effects[row]).argmin()] for row, own in self.options.items()}
        )

    def learn(self, observations: Sequence[Observation]) -> None:
        """From trials of this plan, with any settings."""
        count, objective = len(self.plan.starts), self.objective
        tried = np.array(
            [
                [_features(seen.candidate.tunings.get(row, Tuning())) for seen in observations]
                for row in range(count)
            ],
            float,
        )
        shown = np.array(
            [objective.by_signal(seen.lost) + seen.charges + self.cushion for seen in observations]
        ).T
        self.stakes = np.quantile(shown, 0.3, axis=1)
        shown = np.log(shown / self.stakes[:, None]).clip(-LARGEST_ERROR, LARGEST_ERROR)
        shown -= shown.mean(axis=1, keepdims=True)
        tried -= tried.mean(axis=1, keepdims=True)
        rows = list(self.options)
        pooled = tried[rows].reshape(-1, LEVELS)
        ridge = np.eye(LEVELS) * (NOISES[3] / SHARED_SPREAD) ** 2
        shared = np.linalg.solve(pooled.T @ pooled + ridge, pooled.T @ shown[rows].ravel())
        self.effects, variances = np.outer(self.stakes, shared), np.zeros_like(self.effects)
        for row in range(count):
            near = [row, *objective.links.neighbours[row][:NEIGHBOURS]]
            spreads = np.outer([1.0] + [NEIGHBOUR_SHARE] * len(near[1:]), SPREADS).ravel()
            means, doubts = _regression(
                np.hstack(list(tried[near])), shown[row] - tried[row] @ shared, spreads
            )
            self.effects[near] += self.stakes[row] * means.reshape(len(near), -1)
            variances[near] += self.stakes[row] ** 2 * doubts.reshape(len(near), -1)
        self.doubts = np.sqrt(variances)

    def _with(self, tunings: dict[int, Tuning]) -> Candidate:
        return replace(self.plan, tunings={row: own for row, own in tunings.items() if own != Tuning()})


def _regression(tried: Floats, shown: Floats, spreads: Floats) -> tuple[Floats, Floats]:
    """The posterior mean and variance of each effect, under the likeliest of `NOISES`."""
    scaled = tried * spreads
    sizes, axes = np.linalg.eigh(scaled @ scaled.T)
    along, projected = axes.T @ shown, axes.T @ scaled
    totals = min(
        (sizes + noise**2 for noise in NOISES), key=lambda totals: (along**2 / totals + np.log(totals)).sum()
    )
    return spreads * (along / totals @ projected), spreads**2 * (1 - 1 / totals @ projected**2).clip(0)
