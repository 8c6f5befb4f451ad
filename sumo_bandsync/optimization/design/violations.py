"""The constraints that depend on the traffic or on several signals, and so cannot be built into the moves."""

from collections.abc import Sequence

import numpy as np

from sumo_bandsync.delay.arrays import Booleans, Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.design.decisions import Decisions
from sumo_bandsync.signals.controllers.nema import Nema

# A turn that loses its protected phase must keep room for this multiple of the traffic.
TURN_RESERVE = 1.3


class Violations:
    """How far a plan is from keeping them."""

    def __init__(self, decisions: Decisions) -> None:
        self.decisions = decisions
        self.pairs_in_step: Sequence[tuple[int, int]] = ()
        """Signals that must keep one cycle, or half of it."""
        self._signals = decisions.movements.signals[decisions.movements.connection_movements]
        self._has_rings = np.array([isinstance(row.phasing.prepared, Nema) for row in decisions.sequences])
        self._unprotected = np.zeros(decisions.table.lights.shape[::2], dtype=bool)
        for row, sequence in enumerate(decisions.sequences):
            self._unprotected[row, list(sequence.unprotected)] = True

    def total(self, plan: Candidate) -> float:
        """0 unless a turn lacks its reserve, a NEMA split is overloaded, or a pair is out of step."""
        overloads = self.turn_overloads(plan) + self.split_overloads(plan)
        return float(overloads.sum()) + pairs_out_of_step(plan, self.pairs_in_step)

    def turn_overloads(self, plan: Candidate) -> Floats:
        """By signal, how far the v/c of a turn that lost its phase passes 1 with the reserve's traffic."""
        links = self.decisions.movements.connection_links
        # A green that may gap out can last its longest when the traffic grows.
        longest = self.decisions.table.responses["longest"][plan.sequences]
        durations = np.where(plan.is_free[:, None] & np.isfinite(longest), longest, plan.durations)
        is_unprotected = self._unprotected[plan.sequences[self._signals], links]
        return self._overloads(plan, is_unprotected, durations, TURN_RESERVE)

    def split_overloads(self, plan: Candidate) -> Floats:
        """By NEMA signal on a cycle, how far the v/c of its splits passes 1.

        Its turn phases hand spare time to the main street, so the delay alone lets them take most of the
        cycle, and would leave that street a split that cannot carry it.
        """
        has_splits = self._has_rings[plan.sequences] & ~plan.is_free
        return self._overloads(plan, has_splits[self._signals], plan.durations, 1.0)

    def _overloads(self, plan: Candidate, connections: Booleans, durations: Floats, growth: float) -> Floats:
        overloads = np.zeros(len(plan.starts))
        if connections.any():
            saturations = self.decisions.fluid(plan).loads(durations, growth).by_connection
            np.maximum.at(overloads, self._signals[connections], saturations[connections] - 1)
        return overloads


def pairs_out_of_step(plan: Candidate, pairs: Sequence[tuple[int, int]]) -> int:
    """How many of these pairs of signals hold neither one cycle, nor one and its half."""
    if not pairs:
        return 0
    cycles = np.sort(np.where(plan.is_free, np.nan, plan.cycles)[np.array(pairs)])
    return int(np.count_nonzero(~np.isin(cycles[:, 1] / cycles[:, 0], (1, 2))))
