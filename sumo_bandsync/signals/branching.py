"""A program as a graph of phases, in which actuation may choose the next one. Times hold on every path."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.intergreens import Conflicts, Intergreen, least_intergreen, starting_links
from sumo_bandsync.signals.program import PASSING, passing_links
from sumo_bandsync.signals.sequence import in_running_order, successors

GREEN, YELLOW, RED_YELLOW, RED = "green", "yellow", "red-yellow", "red"
COLOURS = {**dict.fromkeys(PASSING, GREEN), "y": YELLOW, "Y": YELLOW, "u": RED_YELLOW}


@dataclass(frozen=True)
class PhaseGraph:
    """The phases of a program without rings, by index."""

    states: Sequence[str]
    shortest: Sequence[float]
    successors: Mapping[int, Sequence[int]]
    """Each phase that can show once the program repeats, to those that can follow it."""

    @classmethod
    def of(cls, controller: Controller) -> "PhaseGraph":
        """That of the controller's program."""
        program = controller.program
        following: dict[int, Sequence[int]] = {}
        reached = in_running_order(program, controller.clock)
        for index in reached:
            if index not in following:
                following[index] = successors(program, index)
                reached += following[index]
        states = [phase.state for phase in program.phases]
        return cls(states, [controller.shortest(phase) for phase in program.phases], following)

    @property
    def switches(self) -> list[tuple[int, int]]:
        """Each phase with one that can follow it."""
        return [(index, later) for index, following in self.successors.items() for later in following]

    def shortest_colours(self) -> dict[tuple[str, int], float]:
        """The least seconds of each colour but red at each link that changes.

        A green that ends without a yellow has a yellow of 0 s, and likewise for red-yellow at its start.
        """
        shortest = {}
        by_column: dict[tuple[str, ...], dict[str, float]] = {}
        for link, column in enumerate(zip(*self.states, strict=True)):
            if column not in by_column:
                by_column[column] = self._shortest_of_link([COLOURS.get(light, RED) for light in column])
            for colour, seconds in by_column[column].items():
                shortest[colour, link] = seconds
        return shortest

    def _shortest_of_link(self, colours: Sequence[str]) -> dict[str, float]:
        times: dict[str, list[float]] = {}
        for index, later in self.switches:
            old, new = colours[index], colours[later]
            if old == new:
                continue
            if new != RED:
                times.setdefault(new, []).append(self._shortest_run(colours, (later,)))
            if old == GREEN and new != YELLOW:
                times.setdefault(YELLOW, []).append(0.0)
            if new == GREEN and old != RED_YELLOW:
                times.setdefault(RED_YELLOW, []).append(0.0)
        return {colour: round(min(seconds), 3) for colour, seconds in times.items()}

    def _shortest_run(self, colours: Sequence[str], path: tuple[int, ...]) -> float:
        """The least seconds from the start of the path's last phase until its colour ends."""
        index = path[-1]
        following = self.successors[index]
        if any(colours[later] != colours[index] for later in following):
            return self.shortest[index]
        onward = (self._shortest_run(colours, (*path, later)) for later in following if later not in path)
        return self.shortest[index] + min(onward, default=math.inf)

    def intergreens(self, conflicts: Conflicts, horizon: float) -> Iterator[Intergreen]:
        """The intergreens on any path that can be shorter than `horizon` seconds."""
        starts = {(a, b): starting_links(self.states[a], self.states[b]) for a, b in self.switches}
        for last_green, first in self.switches:
            for link in sorted(passing_links(self.states[last_green]) - passing_links(self.states[first])):
                paths: list[tuple[int, int, tuple[int, ...], bool]] = [(last_green, first, (), True)]
                for before, index, between, is_direct in paths:
                    seconds = round(sum(self.shortest[stage] for stage in between), 3)
                    if seconds >= horizon or self.states[index][link] in PASSING or index in between:
                        continue
                    starting = starts[before, index]
                    if foes := frozenset(foe for foe in starting if (link, foe) in conflicts.foes):
                        yellow = sum(self.shortest[i] for i in between if self.states[i][link] in "yY")
                        least = least_intergreen(seconds, is_direct, conflicts.time_to_clear(link, yellow))
                        yield Intergreen(link, foes, between, is_direct, seconds, least)
                    for later in self.successors[index]:
                        paths.append((index, later, (*between, index), is_direct and not starting))
