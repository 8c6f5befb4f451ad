"""A timing plan as arrays, which the delay models read and the searches change."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from sumo_bandsync.delay.arrays import Booleans, Floats, Integers
from sumo_bandsync.signals.controllers.tuning import Tuning
from sumo_bandsync.signals.phasing import Phasing


@dataclass(frozen=True)
class Candidate:
    """A timing for every signal, by its index. Whoever changes the arrays works on a `copy`."""

    durations: Floats
    """By signal and stage, in s, padded with zeros."""
    starts: Floats
    """A time at which each signal's first stage begins."""
    is_free: Booleans
    """Whether each signal runs free. If not, it holds the cycle that its durations add up to."""
    sequences: Integers
    """Each signal's sequence of stages, as a row of the `StageTable`."""
    tunings: Mapping[int, Tuning] = field(default_factory=dict)
    """Some signals' detector settings, which reach SUMO but not the models."""

    @classmethod
    def of(cls, phasings: Sequence[Phasing], most_stages: int) -> "Candidate":
        """The signals as they are given."""
        count = len(phasings)
        given = cls(np.zeros((count, most_stages)), np.zeros(count), np.zeros(count, bool), np.arange(count))
        for signal, phasing in enumerate(phasings):
            durations = phasing.stages.durations
            given.durations[signal, : len(durations)] = durations
            if phasing.given.cycle is None:
                given.is_free[signal] = True
            else:
                given.starts[signal] = phasing.given.offset - phasing.given.zero
        return given

    @property
    def cycles(self) -> Floats:
        """Each signal's cycle, in s."""
        cycles: Floats = self.durations.sum(axis=1).round(3)
        return cycles

    @property
    def key(self) -> bytes:
        """The same for equal candidates."""
        arrays = (self.durations.round(3), self.starts.round(3), self.is_free, self.sequences)
        return b"".join(array.tobytes() for array in arrays) + repr(sorted(self.tunings.items())).encode()

    def copy(self) -> "Candidate":
        """A candidate whose arrays may be changed."""
        return Candidate(
            self.durations.copy(),
            self.starts.copy(),
            self.is_free.copy(),
            self.sequences.copy(),
            self.tunings,
        )

    def taking(self, other: "Candidate", signals: Collection[int]) -> "Candidate":
        """This candidate with the other's timing at these signals."""
        mixed = self.copy()
        chosen = list(signals)
        mixed.durations[chosen] = other.durations[chosen]
        mixed.starts[chosen] = other.starts[chosen]
        mixed.is_free[chosen] = other.is_free[chosen]
        mixed.sequences[chosen] = other.sequences[chosen]
        if not self.tunings and not other.tunings:
            return mixed
        kept = {signal: tuning for signal, tuning in self.tunings.items() if signal not in signals}
        taken = {signal: tuning for signal, tuning in other.tunings.items() if signal in signals}
        return replace(mixed, tunings=kept | taken)
