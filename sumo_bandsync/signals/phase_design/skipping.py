"""Jumps past greens that nobody calls, each through a change of phase of its own."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.branching import GREEN, PhaseGraph
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phase_design.changes import Changes
from sumo_bandsync.signals.phase_design.cycle import is_long_all_red
from sumo_bandsync.signals.phase_rules import PhaseRules
from sumo_bandsync.signals.program import Phase, Program, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN
from sumo_bandsync.signals.windows import ceil_to


class Exit(NamedTuple):
    """A way out of a green."""

    first: int
    """The phase that follows the green."""
    target: int
    """The green that it leads to."""


def with_jumps(
    program: Program, greens: Sequence[int], skippable: Collection[int], given: Controller, network: Network
) -> tuple[Program, Mapping[int, Sequence[Exit]]]:
    """The prepared actuated program with jumps past the skippable greens, and the exits of each green.

    The jumps' phases come after the program's own, which keep their numbers. A green's exits are in
    running order, and one that has only its usual exit is left out. The rules are those of `given`.
    """
    rules = PhaseRules(given, network, Conflicts.of(network, program.signal))
    if not _can_skip(program, greens, network):
        return program, {}
    changes = Changes(given, rules)
    count = len(program.phases)
    phases = list(program.phases)
    exits: dict[int, list[Exit]] = {}
    ends = [green for green in greens if _stands_alone(phases[green], rules)]
    for source in (green for green in ends if phases[green].shortest < phases[green].longest):
        usual, *later = _reach(program.phases, source, greens, skippable) or [source]
        for target in (green for green in later if green in ends):
            change = changes.between(phases[source].state, phases[target].state)
            # The rule for taking an exit stands on its first phase, so a jump needs one of its own.
            if change:
                exits.setdefault(source, [Exit((source + 1) % count, usual)]).append(
                    Exit(len(phases), target)
                )
                phases += [phase.rounded_up(given.clock.step) for phase in change]
                phases[-1] = replace(phases[-1], next=(target,))
    if not exits:
        return program, {}
    phases[count - 1] = replace(phases[count - 1], next=(0,))
    for source, ways in exits.items():
        phases[source] = replace(phases[source], next=tuple(way.first for way in ways))
    branched = _keeping_intergreens(replace(program, phases=tuple(phases)), greens, changes, given)
    return (branched, exits) if branched else (program, {})


def _can_skip(program: Program, greens: Sequence[int], network: Network) -> bool:
    """Not if a link is green only during a change, or if a second stop line has lights of its own."""
    states = [phase.state for phase in program.phases]
    served = set().union(*(passing_links(states[green]) for green in greens))
    if any(not passing_links(state) <= served for state in states):
        return False
    inner = [way for way in network.controlled[program.signal] if way.second_link >= 0]
    return all(state[way.link] == state[way.second_link] for way in inner for state in states)


def _stands_alone(green: Phase, rules: PhaseRules) -> bool:
    """Whether the phase alone is a long enough green for each of its links."""
    for link in passing_links(green.state):
        given = rules.lights.shortest.get((GREEN, link), 0.0)
        if green.shortest < min(given, max(MIN_GREEN, rules.conflicts.time_to_walk(link))) - 1e-3:
            return False
    return True


def _reach(
    phases: Sequence[Phase], source: int, greens: Sequence[int], skippable: Collection[int]
) -> list[int]:
    """The greens after the source, up to the first that must show. A long all-red must show too."""
    reach = []
    for step in range(1, len(phases)):
        index = (source + step) % len(phases)
        if is_long_all_red(phases[index]):
            break
        if index in greens:
            reach.append(index)
            if index not in skippable:
                break
    return reach


def _keeping_intergreens(
    program: Program, greens: Sequence[int], changes: Changes, given: Controller
) -> Program | None:
    """The program with minimum greens that keep the intergreens on every path. None if none can."""
    graph = PhaseGraph.of(controller_of(program, given.clock))
    phases = list(program.phases)
    for intergreen in graph.intergreens(changes.rules.conflicts, changes.intergreens.longest):
        seconds = sum(phases[index].shortest for index in intergreen.stages)
        missing = changes.intergreens.required_of(intergreen) - seconds
        if missing > 1e-3:
            green = next((index for index in intergreen.stages if index in greens), None)
            if green is None:
                return None
            least = ceil_to(phases[green].shortest + missing, given.clock.step)
            phases[green] = phases[green].lasting(max(phases[green].duration, least))
            if phases[green].min_duration is not None:
                phases[green] = replace(phases[green], min_duration=least)
    return replace(program, phases=tuple(phases))
