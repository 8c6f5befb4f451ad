"""Which signals share a cycle.

A signal on its own has a best cycle, but two neighbours gain from progression only if they share one. So each
signal chooses among timings of the whole network, for the least sum of isolated costs less pairs' gains.
"""

from collections.abc import Sequence

import numpy as np

from sumo_bandsync.delay.arrays import Booleans, Floats, Integers
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.optimization.design.offsets import Couplings, with_offsets
from sumo_bandsync.optimization.design.splits import FlowTimings

# The share of a pair's gain that remains when one of them runs on half the cycle.
HALF_CYCLE_GAIN = 0.4


class Grouping:
    """The choice of a timing for each signal, as an array of the timings' numbers."""

    def __init__(self, costs: Floats, cycles: Floats, pairs: Integers, gains: Floats) -> None:
        """`costs` and `cycles` are by timing and signal, and `gains` by timing and row of `pairs`.

        The cycle of a signal that runs free is nan.
        """
        self.costs = costs
        self.cycles = cycles
        self.firsts, self.seconds = pairs.T
        self.gains = gains

    def total(self, choice: Integers) -> float:
        """The cost of the whole network."""
        gains = self._gains(choice[self.firsts], choice[self.seconds])
        return float(self.costs[choice, np.arange(len(choice))].sum() - gains.sum())

    def best(self) -> Integers:
        """From the best timing for all, signals and whole districts change over for as long as that gains."""
        timings, signals = self.costs.shape
        choice, *others = sorted((self._settled(np.full(signals, n)) for n in range(timings)), key=self.total)
        for other in others:
            for district in self._districts(other != choice):
                choice = min(choice, np.where(district, other, choice), key=self.total)
        return self._settled(choice)

    def _gains(self, first_timings: Integers, second_timings: Integers) -> Floats:
        ratios = self.cycles[first_timings, self.firsts] / self.cycles[second_timings, self.seconds]
        shares = np.where((ratios == 2) | (ratios == 0.5), HALF_CYCLE_GAIN, 0.0)
        shares[ratios == 1] = 1.0
        pairs = np.arange(len(ratios))
        gains: Floats = shares * (self.gains[first_timings, pairs] + self.gains[second_timings, pairs]) / 2
        return gains

    def _settled(self, choice: Integers) -> Integers:
        """Each signal in turn takes the timing that suits it and its neighbours best."""
        signals = len(choice)
        for _ in range(signals):
            costs = self.costs.copy()
            for timing in range(len(costs)):
                changed = np.full(len(self.firsts), timing)
                costs[timing] -= np.bincount(self.firsts, self._gains(changed, choice[self.seconds]), signals)
                costs[timing] -= np.bincount(self.seconds, self._gains(choice[self.firsts], changed), signals)
            savings = costs[choice, np.arange(signals)] - costs.min(axis=0)
            changes = savings > 1e-9
            # Of two neighbours only the one that saves more may change, or they could swap for ever.
            changes[np.where(savings[self.firsts] < savings[self.seconds], self.firsts, self.seconds)] = False
            if not changes.any():
                break
            choice = np.where(changes, costs.argmin(axis=0), choice)
        return choice

    def _districts(self, among: Booleans) -> list[Booleans]:
        inside = among[self.firsts] & among[self.seconds]
        labels = components(len(among), self.firsts[inside], self.seconds[inside])
        return [labels == label for label in np.unique(labels[among])]


def grouped(by_flow: FlowTimings, timings: Sequence[Candidate]) -> tuple[list[Candidate], Candidate]:
    """Each timing with offsets to suit it, and the plan in which each signal takes the best of them."""
    coordinated_timings = []
    gains: dict[tuple[int, int], Floats] = {}
    for number, timing in enumerate(timings):
        couplings = Couplings(by_flow, timing, platoons=False)
        coordinated_timings.append(with_offsets(couplings, timing))
        costs = couplings.costs(coordinated_timings[-1].starts)[:, 0]
        for one, other, cost in zip(couplings.upstream, couplings.downstream, costs, strict=True):
            gains.setdefault((min(one, other), max(one, other)), np.zeros(len(timings)))[number] -= cost
    grouping = Grouping(
        np.array([by_flow.isolated_costs(timing) for timing in timings]),
        np.array([np.where(timing.is_free, np.nan, timing.cycles) for timing in timings]),
        np.array(list(gains), dtype=int).reshape(-1, 2),
        np.array(list(gains.values())).reshape(-1, len(timings)).T.clip(0),
    )
    decisions = by_flow.decisions
    choice = grouping.best()[[decisions.ties.leader_of(signal) for signal in decisions.indices.values()]]
    plan = decisions.given
    for number, timing in enumerate(coordinated_timings):
        plan = plan.taking(timing, np.flatnonzero(choice == number).tolist())
    return coordinated_timings, decisions.within_limits(plan)


def components(count: int, firsts: Integers, seconds: Integers) -> Integers:
    """For each signal, the lowest that these pairs connect it to."""
    labels = np.arange(count)
    while (labels[firsts] != labels[seconds]).any():
        for ends in (firsts, seconds):
            np.minimum.at(labels, ends, np.minimum(labels[firsts], labels[seconds]))
        labels = labels[labels]
    return labels
