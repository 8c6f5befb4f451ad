"""A timing plan as arrays, which the delay models read and the searches change."""

from collections.abc import Collection
from dataclasses import dataclass
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]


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

    @property
    def cycles(self) -> Floats:
        cycles: Floats = self.durations.sum(axis=1)
        return cycles

    @property
    def key(self) -> bytes:
        return self.durations.round(3).tobytes() + self.starts.round(3).tobytes() + self.modes.tobytes()

    def copy(self) -> "Candidate":
        return Candidate(self.durations.copy(), self.starts.copy(), self.modes.copy())

    def taking(self, other: "Candidate", rows: Collection[int]) -> "Candidate":
        """This candidate with the other's settings at these signals."""
        mixed, chosen = self.copy(), list(rows)
        mixed.durations[chosen] = other.durations[chosen]
        mixed.starts[chosen] = other.starts[chosen]
        mixed.modes[chosen] = other.modes[chosen]
        return mixed
