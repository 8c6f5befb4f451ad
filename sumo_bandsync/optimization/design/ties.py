"""Signals a few car lengths apart, which keep their relative timing: a leader and its followers."""

from collections.abc import Sequence

import numpy as np

from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.network.close_signals import close_signals
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.windows import wrap


class Ties:
    """Those between signals that are given one cycle. Signals are numbered by their place in `phasings`."""

    def __init__(self, network: Network, phasings: Sequence[Phasing], corridors: Sequence[Corridor]) -> None:
        indices = {phasing.signal: index for index, phasing in enumerate(phasings)}
        cycles = {phasing.signal: phasing.given.cycle for phasing in phasings}
        close = close_signals(network, indices, corridors)
        self.by_name = {
            name: tie for name, tie in close.items() if cycles[name] and cycles[name] == cycles[tie.leader]
        }
        self.leaders: dict[int, int] = {}
        """Each follower, to the signal that a design moves for its whole junction."""
        self._followers: dict[int, list[int]] = {}
        for name, tie in self.by_name.items():
            leader = self.leader_of(indices[tie.leader])
            self.leaders[indices[name]] = leader
            self._followers.setdefault(leader, []).append(indices[name])

    def leader_of(self, signal: int) -> int:
        """The signal itself, unless it follows another."""
        return self.leaders.get(signal, signal)

    def group(self, leader: int) -> list[int]:
        """A signal, and those that follow it."""
        return [leader, *self._followers.get(leader, ())]


def follower_switches(given: Candidate, leader: int, follower: int, leader_durations: Floats) -> Floats:
    """When each of the follower's given stages begins, and its last ends, from the leader's start.

    The leader's given stages now last `leader_durations`, and the follower switches at the same points of
    them as it is given.
    """
    old_bounds = np.cumsum([0.0, *np.tile(given.durations[leader], 2)])
    new_bounds = np.cumsum([0.0, *np.tile(leader_durations, 2)])
    lag = wrap(given.starts[follower] - given.starts[leader], old_bounds[-1] / 2)
    switches: Floats = np.interp(lag + np.cumsum([0.0, *given.durations[follower]]), old_bounds, new_bounds)
    return switches
