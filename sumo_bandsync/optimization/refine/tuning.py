"""How each signal answers to traffic. The queue model knows little of that, so SUMO alone judges.

Each setting is first tried at all signals alike. One run tells the cost at every signal, so each can then
take the setting under which it did best, as in a bandit with Thompson sampling.
"""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.constraints import Constraints
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.optimization.design.programs import allowed_tunings
from sumo_bandsync.optimization.refine.evidence import Observation
from sumo_bandsync.signals.controllers import Mode
from sumo_bandsync.signals.controllers.tuning import DETECTIONS, LEAST_SHARES, PRESENCES, Tuning

# The deviation of the log of a signal's cost from run to run.
NOISE = 0.05


def settings_to_try(constraints: Constraints) -> list[Tuning]:
    """The likeliest to gain come first."""
    near, ignoring_queues, half = DETECTIONS[1], DETECTIONS[3], LEAST_SHARES[1]
    detectors = [
        Tuning(None, near, half),
        Tuning(None, ignoring_queues),
        Tuning(None, near),
        Tuning(least=half),
    ]
    if not constraints.actuated:
        return detectors
    presences = list(PRESENCES)
    if constraints.phases:
        presences = [
            *(presence._replace(skips=True) for presence in PRESENCES if presence.rests),
            PRESENCES[0],
        ]
    loops = [Tuning(Mode.FREE, presence=presence) for presence in presences]
    coordinated = [
        Tuning(Mode.COORDINATED, least=half),
        Tuning(Mode.COORDINATED, ignoring_queues, LEAST_SHARES[2]),
    ]
    return [*loops[:2], coordinated[0], *loops[2:], coordinated[1], Tuning(Mode.FREE, near, half), *detectors]


class Tuner:
    """The detector settings of one plan's signals."""

    def __init__(self, decisions: Decisions, plan: Candidate, random: np.random.Generator) -> None:
        self.plan = plan
        self.random = random
        self._settings = settings_to_try(decisions.constraints)
        allowed = {signal: set(allowed_tunings(decisions, plan, signal)) for signal in decisions.retimable}
        self._allowed = {signal: tunings for signal, tunings in allowed.items() if len(tunings) > 1}

    def uniform(self) -> list[Candidate]:
        """A plan for each setting, which every signal takes that can. A mode pays only if it is shared."""
        plans = []
        for setting in self._settings:
            tunings = {}
            for signal, allowed in self._allowed.items():
                # A signal that is in the setting's mode already need not change to it.
                fitting = [tuning for tuning in (setting, setting._replace(mode=None)) if tuning in allowed]
                tunings[signal] = fitting[0] if fitting else Tuning()
            plans.append(self._with(tunings))
        return list({plan.key: plan for plan in plans if plan.tunings}.values())

    def mixed(self, observations: Sequence[Observation], exploration: float) -> Candidate:
        """Each signal takes the setting of least mean cost, give or take `exploration` standard errors.

        `observations` are of this plan, with any settings.
        """
        tunings = {}
        for signal in self._allowed:
            log_costs: dict[Tuning, list[float]] = {}
            for observation in observations:
                tuning = observation.plan.tunings.get(signal, Tuning())
                log_costs.setdefault(tuning, []).append(np.log(observation.signal_costs[signal]))
            draws = {
                tuning: self.random.normal(np.mean(costs), exploration * NOISE / np.sqrt(len(costs)))
                for tuning, costs in log_costs.items()
            }
            tunings[signal] = min(draws, key=draws.__getitem__, default=Tuning())
        return self._with(tunings)

    def _with(self, tunings: dict[int, Tuning]) -> Candidate:
        return replace(
            self.plan, tunings={signal: tuning for signal, tuning in tunings.items() if tuning != Tuning()}
        )
