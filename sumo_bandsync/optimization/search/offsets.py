"""Offsets for a whole network at once, by the fluid model.

The delay of the platoons between two signals depends only on the difference of their offsets, as in Hillier's
combination method (1966). Signals are joined into ever larger clusters, the strongest link first, and then
each of those clusters is shifted against the rest.
"""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.delay.candidate import Candidate, Floats, Integers
from sumo_bandsync.delay.capacity import SHORTEST_STOP
from sumo_bandsync.delay.fluid import SLICES, FluidModel, Profiles
from sumo_bandsync.optimization.search.space import Space

SWEEPS = 2
# By this factor, a link's strength varies between attempts, so that each builds other clusters.
SHUFFLE = 0.5


class Couplings:
    """For each signal and the next, the delay per second above its mean, by difference of their offsets."""

    def __init__(self, model: FluidModel, plan: Candidate, profiles: Profiles, stop_weight: float) -> None:
        own, count = model.movements, len(plan.starts)
        platoons = model.fed(
            profiles.departures, model.transfers(replace(plan, starts=0 * plan.starts), profiles.cycles)
        )
        costs = profiles.waits + stop_weight * (profiles.waits / SHORTEST_STOP - 0.5).clip(0, 1)
        spectra = platoons.conj() * np.fft.rfft(costs)[own.downstream, : platoons.shape[1]]
        spectra[:, 0] = 0
        up, down = own.signals[own.upstream], own.signals[own.downstream]
        pairs, places = np.unique(up * count + down, return_inverse=True)
        summed = np.zeros((len(pairs), spectra.shape[1]), dtype=complex)
        np.add.at(summed, places, spectra / profiles.cycles[own.downstream, None])
        kept = (pairs // count != pairs % count) & summed.any(axis=1)
        self.up, self.down = np.divmod(pairs[kept], count)
        self.tables: Floats = np.fft.irfft(summed[kept], SLICES)
        self.cycles = plan.cycles

    def costs(
        self, starts: Floats, pairs: Integers | slice = slice(None), shifts: Floats | float = 0.0
    ) -> Floats:
        """Of these pairs, with a column for each shift of the upstream signal."""
        lags = (starts[self.up[pairs]] - starts[self.down[pairs]])[:, None] + shifts
        slices = (lags / self.cycles[self.down[pairs], None] * SLICES).round().astype(int) % SLICES
        return np.take_along_axis(self.tables[pairs], slices, axis=1)

    def shift(self, starts: Floats, cluster: NDArray[np.bool_], against: NDArray[np.bool_]) -> None:
        """Move a cluster, in place, to where it suits the other signals best."""
        leaving = cluster[self.up] & against[self.down]
        pairs = np.flatnonzero(leaving | (cluster[self.down] & against[self.up]))
        if len(pairs):
            shifts = np.arange(max(self.cycles[self.up[pairs]].max(), self.cycles[self.down[pairs]].max()))
            starts[cluster] += (
                self.costs(starts, pairs, np.where(leaving[pairs], 1, -1)[:, None] * shifts)
                .sum(axis=0)
                .argmin()
            )


def with_offsets(
    space: Space,
    couplings: Couplings,
    plan: Candidate,
    random: np.random.Generator,
    attempts: int = 1,
    locked: Collection[int] = (),
) -> Candidate:
    """The plan with the offsets of least delay that these attempts find. `locked` signals keep theirs."""
    labels = np.full(len(plan.starts), -1)
    for row in space.movable:
        group = space.group(row)
        labels[group] = row if set(group).isdisjoint(locked) else -1
    found = [_attempt(couplings, plan.starts.copy(), labels.copy(), random) for _ in range(attempts)]
    return replace(plan.copy(), starts=min(found, key=lambda starts: couplings.costs(starts).sum()))


def _attempt(couplings: Couplings, starts: Floats, labels: Integers, random: np.random.Generator) -> Floats:
    """Signals of one label move together, and those labelled -1 not at all."""
    clusters = [labels == label for label in np.unique(labels[labels >= 0])]
    strengths = np.ptp(couplings.tables, axis=1) * random.lognormal(0, SHUFFLE, len(couplings.up))
    for pair in np.argsort(-strengths):
        staying, moving = sorted((labels[couplings.up[pair]], labels[couplings.down[pair]]))
        if staying != moving:
            couplings.shift(starts, labels == moving, labels == staying)
            labels[labels == moving] = staying
            clusters += [labels == staying] if staying >= 0 else []
    for cluster in (clusters[index] for _ in range(SWEEPS) for index in random.permutation(len(clusters))):
        couplings.shift(starts, cluster, ~cluster)
    return starts


def coordinated(
    space: Space,
    model: FluidModel,
    plan: Candidate,
    random: np.random.Generator,
    stop_weight: float,
    attempts: int = 1,
    locked: Collection[int] = (),
) -> Candidate:
    """The plan with offsets for even arrivals, and then for the platoons that those offsets make."""
    for platoons in (False, True):
        couplings = Couplings(model, plan, model.profiles(plan, platoons=platoons), stop_weight)
        plan = with_offsets(space, couplings, plan, random, attempts, locked)
    return plan
