"""Offsets for a whole network at once, by the fluid model.

The delay of the platoons between two signals depends only on the difference of their offsets, as in Hillier's
combination method (1966). Signals are joined into ever larger clusters, the strongest link first, and then
each of those clusters is shifted against the rest.
"""

from collections.abc import Collection
from dataclasses import replace

import numpy as np

from sumo_bandsync.delay.arrays import Booleans, Floats, Integers
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.capacity import SHORTEST_STOP
from sumo_bandsync.delay.fluid import SLICES
from sumo_bandsync.optimization.design.splits import FlowTimings

SWEEPS = 2


class Couplings:
    """For each signal and the next, the cost per second above its mean, by difference of their offsets."""

    def __init__(self, timings: FlowTimings, plan: Candidate, *, platoons: bool) -> None:
        """With `platoons`, the queues are those that the plan's offsets give, and else those of even flow."""
        self.decisions = timings.decisions
        model = self.decisions.fluid(plan)
        movements = model.movements
        profiles = model.profiles(plan, platoons=platoons)
        transfers = model.transfers(replace(plan, starts=np.zeros_like(plan.starts)), profiles.cycles)
        arriving = model.platoon_spectra(profiles.departures, transfers)
        stops = (profiles.waits / SHORTEST_STOP - 0.5).clip(0, 1)
        costs = profiles.waits + timings.cost.stop_weight * stops
        # The correlation of a platoon with the cost of arriving at each moment, by Fourier's transform.
        spectra = arriving.conj() * np.fft.rfft(costs)[movements.platoon_targets, : arriving.shape[1]]
        spectra[:, 0] = 0
        spectra /= profiles.cycles[movements.platoon_targets, None]

        ends = movements.signals[np.stack([movements.platoon_sources, movements.platoon_targets], axis=1)]
        pairs, pair_of_platoon = np.unique(ends, axis=0, return_inverse=True)
        summed = np.zeros((len(pairs), spectra.shape[1]), dtype=complex)
        np.add.at(summed, pair_of_platoon.ravel(), spectra)
        matters = (pairs[:, 0] != pairs[:, 1]) & summed.any(axis=1)
        self.upstream, self.downstream = pairs[matters].T
        self.tables: Floats = np.fft.irfft(summed[matters], SLICES)
        self.cycles = plan.cycles

    def costs(
        self, starts: Floats, pairs: Integers | slice = slice(None), shifts: Floats | float = 0.0
    ) -> Floats:
        """The cost of each of these pairs, with a column for each shift of its upstream signal."""
        downstream = self.downstream[pairs]
        lags = (starts[self.upstream[pairs]] - starts[downstream])[:, None] + shifts
        slices = (lags / self.cycles[downstream, None] * SLICES).round().astype(int) % SLICES
        return np.take_along_axis(self.tables[pairs], slices, axis=1)

    def shift(self, starts: Floats, cluster: Booleans, others: Booleans) -> None:
        """Move a cluster, in place, to where it suits the other signals best."""
        leaves = cluster[self.upstream] & others[self.downstream]
        enters = cluster[self.downstream] & others[self.upstream]
        pairs = np.flatnonzero(leaves | enters)
        if len(pairs):
            longest = max(self.cycles[self.upstream[pairs]].max(), self.cycles[self.downstream[pairs]].max())
            shifts = np.where(leaves[pairs], 1, -1)[:, None] * np.arange(longest)
            starts[cluster] += self.costs(starts, pairs, shifts).sum(axis=0).argmin()


def coordinated(timings: FlowTimings, plan: Candidate, settled: Collection[int] = ()) -> Candidate:
    """The plan with offsets for even arrivals, and then for the platoons that those offsets make."""
    for platoons in (False, True):
        plan = with_offsets(Couplings(timings, plan, platoons=platoons), plan, settled)
    return plan


def with_offsets(couplings: Couplings, plan: Candidate, settled: Collection[int] = ()) -> Candidate:
    """The plan with the offsets that the couplings favour. The `settled` signals keep theirs."""
    # Signals of one label move together, and those labelled -1 not at all.
    labels = np.full(len(plan.starts), -1)
    for leader in couplings.decisions.movable:
        group = couplings.decisions.ties.group(leader)
        if set(group).isdisjoint(settled):
            labels[group] = leader
    plan = plan.copy()
    clusters = [labels == label for label in np.unique(labels[labels >= 0])]
    for pair in np.argsort(-np.ptp(couplings.tables, axis=1)):
        staying, moving = sorted((labels[couplings.upstream[pair]], labels[couplings.downstream[pair]]))
        if staying == moving:
            continue
        couplings.shift(plan.starts, labels == moving, labels == staying)
        labels[labels == moving] = staying
        if staying >= 0:
            clusters.append(labels == staying)
    for cluster in clusters * SWEEPS:
        couplings.shift(plan.starts, cluster, ~cluster)
    return plan
