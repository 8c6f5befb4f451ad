"""The sequences of stages that signals can run, as arrays: their lights, and how they answer to traffic."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.delay.arrays import Integers, Records
from sumo_bandsync.signals.phasing import Phasing

RED, GREEN, YIELD, STOP = 0, 1, 2, 3
LIGHT_OF_LETTER = np.full(128, RED, dtype=np.int8)
LIGHT_OF_LETTER[list(b"GOgos")] = [GREEN, GREEN, YIELD, YIELD, STOP]

# The fields of `Response`. A stage that always runs its split has infinite bounds.
RESPONSE = np.dtype([("shortest", "f8"), ("longest", "f8"), ("is_coordinated", "?")], align=True)


class StageTable(NamedTuple):
    """Each array has a row for each sequence of stages."""

    lights: NDArray[np.int8]
    """By sequence, stage and link: RED, GREEN, YIELD or STOP."""
    stage_counts: Integers
    responses: Records
    """By sequence and stage."""

    @classmethod
    def of(cls, phasings: Sequence[Phasing]) -> "StageTable":
        """A row for each of `phasings`."""
        stage_counts = np.array([len(phasing.stages.states) for phasing in phasings], dtype=np.int64)
        most_links = max((len(phasing.stages.states[0]) for phasing in phasings), default=1)
        shape = (len(phasings), stage_counts.max(initial=1))
        lights = np.full((*shape, most_links), RED, dtype=np.int8)
        responses = np.full(shape, np.array((np.inf, np.inf, False), RESPONSE))
        for row, phasing in enumerate(phasings):
            for stage, state in enumerate(phasing.stages.states):
                lights[row, stage, : len(state)] = LIGHT_OF_LETTER[list(state.encode("ascii", "replace"))]
            for stage, response in phasing.prepared.responses(phasing.stages, phasing.main).items():
                responses[row, stage] = tuple(response)
            _coordinate_one_stage(responses[row])
        return cls(lights, stage_counts, responses)

    def at(self, rows: Integers) -> "StageTable":
        """Just these rows."""
        return StageTable(self.lights[rows], self.stage_counts[rows], self.responses[rows])


def _coordinate_one_stage(responses: Records) -> None:
    """Without a stage that ends on time, an actuated signal would not hold its cycle."""
    varies = np.isfinite(responses["shortest"])
    if varies.any() and not responses["is_coordinated"].any():
        responses["is_coordinated"][np.where(varies, responses["longest"], 0).argmax()] = True
