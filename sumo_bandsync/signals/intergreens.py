"""Intergreens: the time from the end of one link's green to the start of a foe's, and what it must keep."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.program import PASSING, passing_links

# In m/s. Slower than the 1.07 to 1.2 m/s that design manuals assume.
WALKING_SPEED = 1.0
# In m/s, of the last vehicle to enter on yellow. It is a turning vehicle's speed.
CLEARING_SPEED = 7.0
# In s. A brief stage between two foes may be there to clear the junction, so they keep this much.
SHORT_INTERGREEN = 12.0

Pair = tuple[int, int]


def least_intergreen(given: float, is_direct: bool, time_to_clear: float) -> float:
    """The seconds that an intergreen of `given` seconds must keep, in a plan and in a transition.

    It is direct if no other green begins inside it, and is then all clearance. Otherwise it holds part of
    another green's split, which may shrink as long as the junction is clear before the foe starts.
    """
    if is_direct:
        return given
    return min(given, max(SHORT_INTERGREEN, time_to_clear))


@dataclass(frozen=True)
class Conflicts:
    """What makes a signal's timing a matter of safety."""

    foes: Collection[Pair] = ()
    crossings: Mapping[int, float] = field(default_factory=dict)
    """The length of each pedestrian crossing in m, by link."""
    paths: Mapping[int, float] = field(default_factory=dict)
    """The length of the longest path of a vehicle across the junction in m, by link."""

    @classmethod
    def of(cls, network: Network, signal: str) -> "Conflicts":
        """Those of one signal of the network."""
        return cls(network.foes(signal), network.crossings.get(signal, {}), network.paths_across(signal))

    def time_to_walk(self, link: int) -> float:
        """The seconds that it takes to walk the link's crossing, or 0 if it has none."""
        return self.crossings.get(link, 0.0) / WALKING_SPEED

    def time_to_clear(self, link: int, yellow: float) -> float:
        """The seconds from the end of the link's green until its last pedestrian or vehicle is across."""
        time_to_drive = yellow + self.paths.get(link, 0.0) / CLEARING_SPEED
        return max(self.time_to_walk(link), time_to_drive)


class Intergreen(NamedTuple):
    """The time from the end of one link's green until some of its foes start."""

    ending: int
    starting: frozenset[int]
    stages: tuple[int, ...]
    """The stages that lie in between."""
    is_direct: bool
    """True if no other green begins inside it."""
    seconds: float
    least: float
    """The seconds that it must keep."""


def starting_links(before: str, after: str) -> set[int]:
    """The links whose green begins at this change of state. A turn that becomes protected begins too."""
    protected = {link for link, light in enumerate(after) if light in "GO" and before[link] in "go"}
    return (passing_links(after) - passing_links(before)) | protected


def intergreens(
    states: Sequence[str], durations: Sequence[float], conflicts: Conflicts
) -> Iterator[Intergreen]:
    """Those of stages that repeat in this order, each for at least its duration."""
    foes: dict[int, set[int]] = {}
    for link, foe in conflicts.foes:
        foes.setdefault(link, set()).add(foe)
    starts = [starting_links(states[stage - 1], state) for stage, state in enumerate(states)]
    for link, stopped in _stops(states):
        yellow = sum(durations[stage] for stage in stopped if states[stage][link] in "yY")
        time_to_clear = conflicts.time_to_clear(link, yellow)
        is_direct = True
        seconds = 0.0
        for place, stage in enumerate(stopped):
            starting = frozenset(starts[stage].intersection(foes.get(link, ())))
            if starting:
                least = least_intergreen(seconds, is_direct, time_to_clear)
                yield Intergreen(link, starting, stopped[:place], is_direct, seconds, least)
            if starts[stage]:
                is_direct = False
            seconds = round(seconds + durations[stage], 3)


def _stops(states: Sequence[str]) -> Iterator[tuple[int, tuple[int, ...]]]:
    """For each end of a green, the link and the stages until its next green."""
    count = len(states)
    for first, state in enumerate(states):
        for link in sorted(passing_links(states[first - 1]) - passing_links(state)):
            stopped: list[int] = []
            stage = first
            while states[stage][link] not in PASSING:
                stopped.append(stage)
                stage = (stage + 1) % count
            yield link, tuple(stopped)
