"""The light that each movement gets from each phase, and a cycle of them when all phases run in full."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from sumo_bandsync.exchange.utdf.model import Movement, Split, Streets, Timing

PROGRAM_ID = "utdf"


@dataclass(frozen=True)
class Stage:
    """A part of the cycle in which no phase changes its colour."""

    start: float
    duration: float
    state: str
    colours: Mapping[int, str]
    """The phases that run, to G, y or r."""

    @property
    def green(self) -> list[int]:
        """The phases that are green."""
        return [phase for phase, colour in self.colours.items() if colour == "G"]

    @property
    def name(self) -> str:
        """Such as 2+5y, where phase 2 is green and phase 5 yellow."""
        return "+".join(f"{phase}{colour.strip('G')}" for phase, colour in sorted(self.colours.items()))

    @property
    def is_flexible(self) -> bool:
        """False while any phase shows its yellow or all-red."""
        return set(self.colours.values()) == {"G"}


@dataclass(frozen=True)
class Lights:
    """A controller with its movements, in the order of their link indices."""

    signal: int
    timing: Timing
    movements: Sequence[Movement]
    bearings: Mapping[int, Mapping[int, float]]

    @classmethod
    def of(cls, streets: Streets, signal: int) -> "Lights":
        """The lights of one of the file's controllers."""
        return cls(signal, streets.timings[signal], streets.controlled(signal), streets.bearings)

    def name_of(self, movement: Movement) -> str:
        """The file's column. At a further junction of the controller it names the node, as in NBL@4."""
        is_first = movement.node == (
            self.signal if self.signal in self.timing.nodes else self.timing.nodes[0]
        )
        return movement.name if is_first else f"{movement.name}@{movement.node}"

    @cached_property
    def greens(self) -> list[dict[int, str]]:
        """For each movement, its phases to G, or to g where it gives way to another that may be green."""
        return [
            {phase: "g" if self._gives_way(movement, phase) else "G" for phase in movement.phases}
            for movement in self.movements
        ]

    @cached_property
    def stages(self) -> list[Stage]:
        """One cycle, from the start of the first barrier."""
        timing, splits = self.timing, self.timing.splits.values()
        first = next(iter(splits)).start
        changes = {
            timing.wrap(split.start + lapse - first)
            for split in splits
            for lapse in (0, split.green, split.green + split.yellow, split.length)
        }
        found = []
        for begin, end in pairwise([*sorted(changes), timing.cycle]):
            start = timing.wrap(first + begin)
            colours = self._colours(start)
            state = "".join(self._light(link, colours) for link in range(len(self.movements)))
            found.append(Stage(start, round(end - begin, 1), state, colours))
        return found

    def _colours(self, time: float) -> dict[int, str]:
        """The phases that run at this system time, to G, y or r."""
        found = {}
        for number, split in self.timing.splits.items():
            if (lapse := self.timing.wrap(time - split.start)) < split.length:
                found[number] = (
                    "G"
                    if lapse < split.green
                    else "y"
                    if lapse < round(split.green + split.yellow, 1)
                    else "r"
                )
        return found

    def _light(self, link: int, colours: Mapping[int, str]) -> str:
        own, on_red, shown = self.greens[link], self.movements[link].on_red, set()
        for phase in own.keys() & colours.keys():
            split = self.timing.splits[phase]
            following = {
                own.get(n) for n, colour in self._colours(split.start + split.length).items() if colour == "G"
            }
            if colours[phase] == "G" or following & {"G", own[phase]}:
                shown.add(own[phase])
            elif on_red != "g":
                # The yellow of an arrow shows even though the turn stays permitted.
                shown.add("Y" if own[phase] + colours[phase] == "Gy" else colours[phase])
        return min(shown, key="GYgyr".index, default=on_red).replace("Y", "y")

    def _gives_way(self, movement: Movement, phase: int) -> bool:
        splits = self.timing.splits
        return any(
            _rank(other, rival) < _rank(movement, phase) and self._conflict(movement, other)
            for other in self.movements
            for rival in other.phases
            if _may_run_together(splits[phase], splits[rival])
        )

    def _conflict(self, first: Movement, second: Movement) -> bool:
        """Whether two movements merge or cross. Anticlockwise, a leg's exit comes before its entry."""
        if first.node != second.node or first.source == second.source:
            return False
        legs = self.bearings[first.node]
        start, end, *others = (
            legs[node] + side
            for m in (first, second)
            for node, side in ((m.source[0], 1e-4), (m.target[1], -1e-4))
        )
        inside = [(angle - start) % math.tau < (end - start) % math.tau for angle in others]
        return first.target == second.target or inside[0] != inside[1]


def _may_run_together(first: Split, second: Split) -> bool:
    return first.number == second.number or (first.barrier == second.barrier and first.ring != second.ring)


def _rank(movement: Movement, phase: int) -> tuple[bool, int, str]:
    """Of two movements in conflict, the one with the lower rank goes first."""
    is_permitted = phase in movement.permitted
    return is_permitted, ("TRLU" if is_permitted else "TLRU").index(movement.turn), movement.name
