"""Which signals share a cycle. Each does best on one of its own, but each pair gains by sharing one."""

from collections.abc import Sequence

import numpy as np

from sumo_bandsync.delay.candidate import Candidate, Floats, Integers
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.optimization.search.offsets import Couplings, with_offsets
from sumo_bandsync.optimization.search.space import Space

# The share of a pair's gain that remains when one of them runs on half the cycle.
HALF_CYCLE = 0.4


class Grouping:
    """A choice, for each signal, among timings of the whole network."""

    def __init__(
        self,
        space: Space,
        model: FluidModel,
        timings: Sequence[Candidate],
        stop_weight: float,
        random: np.random.Generator,
    ) -> None:
        self.space, count = space, len(space.signals)
        self.timings: list[Candidate] = []
        """As they were given, with offsets to suit."""
        own, gains = [], []
        for timing in timings:
            profiles = model.profiles(timing, platoons=False)
            stopping = stop_weight * (profiles.waits > 3).mean(axis=1)
            own.append(
                np.bincount(
                    model.movements.signals, model.movements.flows * (profiles.delays + stopping), count
                )
            )
            couplings = Couplings(model, timing, profiles, stop_weight)
            self.timings.append(with_offsets(space, couplings, timing, random))
            pairs = np.minimum(couplings.up, couplings.down) * count + np.maximum(
                couplings.up, couplings.down
            )
            gains.append((pairs, -couplings.costs(self.timings[-1].starts)[:, 0]))
        self.alone: Floats = np.array(own)
        """By timing and signal, the delay per second if vehicles arrived evenly."""
        pairs = np.unique(np.concatenate([each for each, _ in gains]))
        self.one, self.other = np.divmod(pairs, count)
        self.gains = np.array(
            [np.bincount(np.searchsorted(pairs, each), own, len(pairs)) for each, own in gains]
        ).clip(0)
        self.cycles = np.array([np.where(timing.modes == 0, timing.cycles, np.nan) for timing in timings])

    def costs(self, choice: Integers) -> Floats:
        """Each signal's delay, less the whole gain of each pair that it is in."""
        gains = self._gains(choice[self.one], choice[self.other])
        shared = np.bincount(np.concatenate([self.one, self.other]), np.tile(gains, 2), len(choice))
        costs: Floats = self.alone[choice, np.arange(len(choice))] - shared
        return costs

    def total(self, choice: Integers) -> float:
        """The delay per second of the whole network."""
        return float(
            self.alone[choice, np.arange(len(choice))].sum()
            - self._gains(choice[self.one], choice[self.other]).sum()
        )

    def _gains(self, one: Integers, other: Integers) -> Floats:
        pairs, ratios = np.arange(len(one)), self.cycles[one, self.one] / self.cycles[other, self.other]
        kept = np.isclose(ratios, 1) + HALF_CYCLE * (np.isclose(ratios, 2) | np.isclose(ratios, 0.5))
        gains: Floats = kept * (self.gains[one, pairs] + self.gains[other, pairs]) / 2
        return gains

    def best(self) -> Candidate:
        """From the best timing for all, signals and whole districts change over for as long as that gains."""
        options = sorted(
            (self._settled(np.full(len(self.space.signals), k)) for k in range(len(self.timings))),
            key=self.total,
        )
        choice = options[0]
        for option in options[1:]:
            for district in self._districts(option != choice):
                choice = min(choice, np.where(district, option, choice), key=self.total)
        choice, plan = self._settled(choice), self.space.given
        for number, timing in enumerate(self.timings):
            plan = plan.taking(timing, np.flatnonzero(choice == number).tolist())
        return self.space.tied(plan)

    def _settled(self, choice: Integers) -> Integers:
        """Each signal in turn takes the timing that suits it and its neighbours best."""
        count, numbers = len(choice), np.arange(len(self.timings))
        for _ in range(count):
            costs = self.alone.copy()
            for number in numbers:
                trial = np.full(len(self.one), number)
                costs[number] -= np.bincount(self.one, self._gains(trial, choice[self.other]), count)
                costs[number] -= np.bincount(self.other, self._gains(choice[self.one], trial), count)
            savings = costs[choice, np.arange(count)] - costs.min(axis=0)
            # Of two neighbours only the one that saves more may change, or they could swap for ever.
            changes = savings > 1e-9
            changes[np.where(savings[self.one] < savings[self.other], self.one, self.other)] = False
            if not changes.any():
                break
            choice = np.where(changes, costs.argmin(axis=0), choice)
        return choice

    def _districts(
        self, among: np.ndarray[tuple[int], np.dtype[np.bool_]]
    ) -> list[np.ndarray[tuple[int], np.dtype[np.bool_]]]:
        inside = among[self.one] & among[self.other]
        labels = components(len(among), self.one[inside], self.other[inside])
        return [labels == label for label in np.unique(labels[among])]


def components(count: int, one: Integers, other: Integers) -> Integers:
    """For each signal, the lowest that these pairs connect it to."""
    labels = np.arange(count)
    while (labels[one] != labels[other]).any():
        for ends in (one, other):
            np.minimum.at(labels, ends, np.minimum(labels[one], labels[other]))
        labels = labels[labels]
    return labels
