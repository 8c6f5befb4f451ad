"""The rings of the NEMA controllers among some sequences of stages, as arrays."""

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.delay.arrays import Records
from sumo_bandsync.delay.stage_table import GREEN, LIGHT_OF_LETTER, RED, STOP, YIELD
from sumo_bandsync.signals.controllers import rings
from sumo_bandsync.signals.controllers.nema import Nema
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import Program

# A ring has two slots on each side of the barrier. Slot number SLOTS stands for its yellow and red.
SLOTS = 4
PAIRS = (SLOTS + 1) ** 2
# SUMO's passage time where a phase states none, in s.
USUAL_PASSAGE = 2.0

RING_PHASE = np.dtype(
    [
        ("first_stage", "i8"),  # Its green lasts from the start of this stage
        ("end_stage", "i8"),  # to the start of this one, if no phase gaps out.
        ("shortest", "f8"),
        ("longest", "f8"),  # While the signal runs free.
        ("clearance", "f8"),
        ("passage", "f8"),
        ("exists", "?"),
        ("is_coordinated", "?"),
        ("has_recall", "?"),
        ("has_max_recall", "?"),
        ("floats", "?"),  # It cannot use the time that earlier phases save.
    ],
    align=True,
)


class RingTable(NamedTuple):
    """Each array has a row for each sequence. That of a signal without rings is empty."""

    phases: Records
    """By sequence, ring and slot."""
    lights: NDArray[np.int8]
    """By sequence, pair of slots and link."""

    @classmethod
    def of(cls, phasings: Sequence[Phasing], most_links: int) -> "RingTable":
        """A row for each of `phasings`."""
        phases = np.zeros((len(phasings), 2, SLOTS), RING_PHASE)
        alone = np.full((len(phasings), 2, SLOTS + 1, most_links), RED, dtype=np.int8)
        for row, phasing in enumerate(phasings):
            if isinstance(phasing.prepared, Nema):
                _describe(phasing.prepared.program, phasing.untimed.program, phases[row], alone[row])
        pairs = np.full((len(phasings), PAIRS, most_links), RED, dtype=np.int8)
        for pair, (first, second) in enumerate(product(range(SLOTS + 1), repeat=2)):
            for light in (STOP, YIELD, GREEN):
                pairs[:, pair][(alone[:, 0, first] == light) | (alone[:, 1, second] == light)] = light
        return cls(phases, pairs)


def _describe(program: Program, running_free: Program, phases: Records, lights: NDArray[np.int8]) -> None:
    longest = {phase.name: phase.longest for phase in running_free.phases}
    for place, stages in rings.green_stages(program).items():
        phase = place.phase
        slot = SLOTS // 2 * place.side
        if phases[place.ring, slot]["exists"]:
            slot += 1
        phases[place.ring, slot] = (
            stages[0],
            stages[-1] + 1,
            phase.shortest,
            longest.get(phase.name, phase.longest),
            rings.clearance(phase),
            float(dict(phase.other).get("vehext", USUAL_PASSAGE)),
            True,
            phase.name == rings.coordinated_names(program)[place.ring],
            phase.name in rings.recalled(running_free),
            phase.name in rings.names(program, "maxRecall"),
            not program.flag("fixForceOff"),
        )
        lights[place.ring, slot, : len(phase.state)] = LIGHT_OF_LETTER[
            list(phase.state.encode("ascii", "replace"))
        ]
