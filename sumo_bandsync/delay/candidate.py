"""A timing plan as arrays, which the delay models read and the searches change."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.signals.controllers.tuning import Tuning
from sumo_bandsync.signals.phasing import Phasing

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

RED, GREEN, YIELD, STOP = 0, 1, 2, 3
LIGHTS = np.array(
    [{"G": GREEN, "O": GREEN, "g": YIELD, "o": YIELD, "s": STOP}.get(chr(n), RED) for n in range(128)]
)


class Control(IntEnum):
    """How a candidate runs a signal."""

    TIMED = 0
    """On a fixed cycle."""
    FREE = 1
    """Free-running, as given."""
    LONGER_MINIMUMS = 2
    """Free-running, with longer minimum greens."""


@dataclass(frozen=True)
class Candidate:
    """One row per signal. The arrays are never changed once the candidate is handed on."""

    durations: Floats
    """Of each stage, padded with zeros."""
    starts: Floats
    """A time at which the first stage begins."""
    modes: Integers
    sequences: Integers
    """The order of its stages, as a row of `Controllers`."""
    tunings: Mapping[int, Tuning] = field(default_factory=dict)
    """Some signals' settings, which reach SUMO but not the models."""

    @classmethod
    def of(cls, phasings: Sequence[Phasing], width: int) -> "Candidate":
        """The signals as given, with room for this many stages."""
        count = len(phasings)
        given = cls(
            np.zeros((count, width)), np.zeros(count), np.zeros(count, dtype=np.int64), np.arange(count)
        )
        for row, phasing in enumerate(phasings):
            given.durations[row, : len(phasing.stages.durations)] = phasing.stages.durations
            if phasing.given.cycle is None:
                given.modes[row] = Control.FREE
            else:
                given.starts[row] = phasing.given.offset - phasing.given.zero
        return given

    @property
    def cycles(self) -> Floats:
        cycles: Floats = self.durations.sum(axis=1)
        return cycles

    @property
    def key(self) -> bytes:
        return (
            self.durations.round(3).tobytes()
            + self.starts.round(3).tobytes()
            + self.modes.tobytes()
            + self.sequences.tobytes()
            + repr(sorted(self.tunings.items())).encode()
        )

    def copy(self) -> "Candidate":
        return Candidate(
            self.durations.copy(), self.starts.copy(), self.modes.copy(), self.sequences.copy(), self.tunings
        )

    def taking(self, other: "Candidate", rows: Collection[int]) -> "Candidate":
        """This candidate with the other's settings at these signals."""
        mixed, chosen = self.copy(), list(rows)
        mixed.durations[chosen] = other.durations[chosen]
        mixed.starts[chosen] = other.starts[chosen]
        mixed.modes[chosen] = other.modes[chosen]
        mixed.sequences[chosen] = other.sequences[chosen]
        if self.tunings or other.tunings:
            kept = {row: own for row, own in self.tunings.items() if row not in rows}
            return replace(
                mixed, tunings=kept | {row: own for row, own in other.tunings.items() if row in rows}
            )
        return mixed


class Controllers(NamedTuple):
    """What no candidate changes. Each array has a row per order of a signal's stages."""

    lights: NDArray[np.int8]
    """Row, stage and link to RED, GREEN, YIELD or STOP."""
    stage_counts: Integers
    shortest: Floats
    """The time after which a stage may gap out. Infinite for one that always runs its split."""
    longest: Floats
    """The time after which it ends while the signal runs free."""
    is_coordinated: NDArray[np.bool_]
    """On a cycle, it ends on time, and gets what the other stages save."""
    is_skipped: NDArray[np.bool_]
    """It is left out, with its clearance, when nobody waits for it."""

    @classmethod
    def of(cls, phasings: Sequence[Phasing]) -> "Controllers":
        """A row for each of `phasings`."""
        counts = np.array([len(phasing.stages.states) for phasing in phasings], dtype=np.int64)
        shape, width = (
            (len(counts), counts.max(initial=1)),
            max((len(p.stages.states[0]) for p in phasings), default=1),
        )
        lights, responses = np.full((*shape, width), RED, dtype=np.int8), np.zeros((4, *shape))
        responses[:2] = np.inf
        for row, phasing in enumerate(phasings):
            states = phasing.stages.states
            letters = np.frombuffer("".join(states).encode("ascii", "replace"), np.uint8).reshape(
                len(states), -1
            )
            lights[row, : len(states), : letters.shape[1]] = LIGHTS[letters]
            for stage, response in phasing.prepared.responses(phasing.stages, phasing.main).items():
                responses[:, row, stage] = response
        shortest, longest, is_coordinated, is_skipped = responses
        # Without a stage that ends on time, a signal would not hold its cycle.
        for row in np.flatnonzero(np.isfinite(shortest).any(axis=1) & ~is_coordinated.any(axis=1)).tolist():
            is_coordinated[row, np.where(np.isfinite(shortest[row]), longest[row], 0).argmax()] = 1
        return cls(
            lights,
            counts,
            shortest,
            longest,
            is_coordinated > 0,
            is_skipped > 0,
        )

    def at(self, rows: Integers) -> "Controllers":
        """Just these rows."""
        return Controllers._make(part[rows] for part in self)

    def running(self, plan: Candidate) -> "Controllers":
        """A row per signal, as the plan runs it. On a cycle, `longest` is negative: splits rule."""
        own = self if len(self.lights) == len(plan.starts) else self.at(plan.sequences)
        is_timed, is_longer = (
            plan.modes[:, None] == mode for mode in (Control.TIMED, Control.LONGER_MINIMUMS)
        )
        is_longer = is_longer & (own.shortest < own.longest)
        return own._replace(
            shortest=np.where(is_longer, np.maximum(own.shortest, plan.durations // 2), own.shortest),
            longest=np.where(is_timed, -1.0, np.maximum(own.longest, is_longer * plan.durations)),
            is_coordinated=own.is_coordinated & is_timed,
        )
