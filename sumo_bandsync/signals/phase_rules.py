"""What a program with other phases must keep of the given one, beside its intergreens."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import product
from typing import NamedTuple

from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.branching import GREEN, RED_YELLOW, YELLOW, PhaseGraph
from sumo_bandsync.signals.controllers import Controller, rings
from sumo_bandsync.signals.intergreens import Conflicts, Pair
from sumo_bandsync.signals.program import PASSING, Program, passing_links
from sumo_bandsync.signals.sequence import in_running_order

# Each light that lets vehicles enter, as one of: with priority, giving way, giving way after a stop.
ENTERING = {"G": "G", "O": "G", "g": "g", "o": "g", "s": "s"}


class Lights(NamedTuple):
    """What a program can show."""

    states: frozenset[str]
    changes: frozenset[tuple[str, str]]
    """Each state with one that can follow it."""
    shortest: Mapping[tuple[str, int], float]
    """The least seconds of each colour at each link. A green without a yellow counts as a yellow of 0 s."""
    returns: frozenset[tuple[str, str]] = frozenset()
    """The further changes in which a ring goes back to an earlier phase, when no other is called."""

    @classmethod
    def of(cls, controller: Controller) -> "Lights":
        """Those of the controller's program."""
        if controller.program.kind == "NEMA":
            return _lights_of_rings(controller.program)
        graph = PhaseGraph.of(controller)
        changes = frozenset((graph.states[index], graph.states[later]) for index, later in graph.switches)
        return cls(frozenset(state for state, _ in changes), changes, graph.shortest_colours())

    @property
    def served(self) -> set[int]:
        """The links that get a green."""
        return set().union(*map(passing_links, self.states))


def sequence_of(controller: Controller) -> list[str]:
    """The program's states in running order, ring by ring if it has rings."""
    program = controller.program
    if program.kind == "NEMA":
        return [phase.state for ring in rings.sides(program) for half in ring for phase in half]
    order = in_running_order(program, controller.clock) if program.phases else ()
    return [program.phases[index].state for index in order]


class PhaseRules:
    """The rules that one signal's given program sets for any other sequence of phases."""

    def __init__(self, given: Controller, network: Network, conflicts: Conflicts) -> None:
        self.lights = Lights.of(given)
        self.conflicts = conflicts
        self.foes: dict[int, set[int]] = {}
        for link, foe in conflicts.foes:
            self.foes.setdefault(link, set()).add(foe)
        self.yields_to: dict[int, set[int]] = {}
        self.across: set[int] = set()
        """The links that turn across opposing traffic, or turn round."""
        self.straight: set[int] = set()
        for connection in network.controlled.get(given.program.signal, ()):
            for link in {connection.link, connection.second_link} - {-1}:
                self.yields_to.setdefault(link, set()).update(connection.yields_to)
                if connection.turn in ("rRtT" if network.lefthand else "lLtT"):
                    self.across.add(link)
                elif connection.turn == "s":
                    self.straight.add(link)

    @cached_property
    def _together(self) -> dict[Pair, set[str]]:
        """The pairs of lights with which foes enter together as given."""
        together: dict[Pair, set[str]] = {}
        for state in self.lights.states:
            entering = {link for link, light in enumerate(state) if light in ENTERING}
            for link in entering:
                for foe in entering.intersection(self.foes.get(link, ())):
                    together.setdefault((link, foe), set()).add(ENTERING[state[link]] + ENTERING[state[foe]])
        return together

    def may_show(self, link: int, light: str, foe: int, foe_light: str) -> bool:
        """Whether two foes may have these lights at once.

        A `g` in SUMO gives way only to the links that the network names for it.
        """
        if light not in ENTERING or foe_light not in ENTERING:
            return True
        lights = ENTERING[light] + ENTERING[foe_light]
        given = self._together.get((link, foe), set())
        if lights in given or lights == "ss":
            return True
        link_yields = lights[0] != "G" and foe in self.yields_to.get(link, ())
        foe_yields = lights[1] != "G" and link in self.yields_to.get(foe, ())
        if "s" in lights:
            return link_yields if lights[0] == "s" else foe_yields
        return (link_yields or foe_yields) and any("s" not in pair for pair in given)

    def fits(self, link: int, light: str, state: Sequence[str]) -> bool:
        """Whether the link may show this light beside the other lights of the state."""
        return all(self.may_show(link, light, foe, state[foe]) for foe in self.foes.get(link, ()))

    def traps(self, before: Sequence[str], after: Sequence[str], turns: Iterable[int] = ()) -> set[Pair]:
        """The yellow traps of a change: each permitted turn that ends, with a foe that keeps its green.

        `turns` are further links to count as turns across traffic.
        """
        return {
            (turn, foe)
            for turn in self.across.union(turns)
            if before[turn] == "g" and after[turn] not in PASSING
            for foe in self.yields_to[turn]
            if foe < len(before) and before[foe] in PASSING and after[foe] in PASSING
        }

    def _traps_in(self, changes: Iterable[tuple[str, str]]) -> set[Pair]:
        return set().union(*(self.traps(*change) for change in changes))

    def yellow(self, link: int) -> float:
        """The link's shortest yellow in s. One that never stops as given takes the signal's shortest."""
        if (YELLOW, link) in self.lights.shortest:
            return self.lights.shortest[YELLOW, link]
        return 0.0 if link in self.conflicts.crossings else self.usual_yellow

    @cached_property
    def usual_yellow(self) -> float:
        """The signal's shortest yellow in s, or 0 if it shows none."""
        yellows = (seconds for (colour, _), seconds in self.lights.shortest.items() if colour == YELLOW)
        return min(filter(None, yellows), default=0.0)

    def red_yellow(self, link: int) -> float:
        """The link's shortest red-yellow in s."""
        return self.lights.shortest.get((RED_YELLOW, link), 0.0)

    def broken_by(self, planned: Controller) -> str | None:
        """The first rule that the planned program breaks, in words."""
        return next(self._faults(Lights.of(planned)), None)

    def _faults(self, lights: Lights) -> Iterator[str]:
        for link in sorted(self.lights.served - lights.served):
            yield f"link {link} would never get a green"
        for state in sorted(lights.states - self.lights.states):
            passing = passing_links(state)
            for link in sorted(passing):
                for foe in sorted(passing.intersection(self.foes.get(link, ()))):
                    if not self.may_show(link, state[link], foe, state[foe]):
                        yield f"foes {link} and {foe} would show {state[link]} and {state[foe]} together"
        # A trap that a given ring sets only when it goes back must not come in every cycle.
        traps = self._traps_in(lights.changes - self.lights.changes)
        traps |= self._traps_in(lights.returns) - self._traps_in(self.lights.returns)
        for turn, foe in sorted(traps - self._traps_in(self.lights.changes)):
            yield f"link {turn} would end while link {foe}, which it gives way to, stays green"
        for (colour, link), seconds in lights.shortest.items():
            required = self._least(colour, link)
            if seconds < required - 1e-3:
                yield f"link {link} would have {seconds:g} s of {colour}, not {round(required, 3):g} s"

    def _least(self, colour: str, link: int) -> float:
        if colour == YELLOW:
            return self.yellow(link)
        if colour == RED_YELLOW:
            return self.red_yellow(link)
        return min(self.lights.shortest.get((GREEN, link), 0.0), self.conflicts.time_to_walk(link))


def _lights_of_rings(program: Program) -> Lights:
    """A phase can show beside any phase of the other ring on its side of the barrier.

    A ring can go back to its first phase there, unless a recall takes it across the barrier first.
    """
    states = set()
    changes = set()
    returns = set()
    sides = list(zip(*rings.sides(program), strict=True))
    recalled = rings.recalled(program)
    for halves, across in zip(sides, sides[::-1], strict=True):
        goes_back = not any(phase.name in recalled for half in across for phase in half)
        for half, other_half in (halves, halves[::-1]):
            for (place, phase), beside in product(enumerate(half), other_half or half[:1]):
                state = _combined(phase.state, beside.state)
                states.add(state)
                if other_half:
                    changes |= {(state, _combined(later.state, beside.state)) for later in half[place + 1 :]}
                if other_half and goes_back:
                    returns |= {(state, _combined(earlier.state, beside.state)) for earlier in half[:place]}
    shortest: dict[tuple[str, int], float] = {}
    for phase in program.phases:
        for link in passing_links(phase.state):
            yellow = phase.yellow or 0.0
            shortest[YELLOW, link] = min(yellow, shortest.get((YELLOW, link), yellow))
    return Lights(frozenset(states), frozenset(changes), shortest, frozenset(returns))


def _combined(first: str, second: str) -> str:
    return "".join(max(lights, key="sogOG".find) for lights in zip(first, second, strict=True))
