"""Other orders of a signal's protected turns, where they can be made safely."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, permutations

from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.program import PASSING, LinkGroups, Phase, Program, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN, Stages, green_runs

Rebuild = Callable[[Sequence[Phase], Sequence[int | None]], Program]
"""Makes a program of phases, given the number that each had before. New ones had none."""

MOST_BLOCKS = 4
TRAP = "any other order would end a permitted turn while opposing traffic keeps its green (a yellow trap)"


@dataclass(frozen=True)
class Junction:
    turns: Mapping[int, Sequence[int]]
    """Each link that turns across traffic, to the links that it gives way to."""
    main_turns: frozenset[int]
    """Those that leave the main street."""
    crossings: frozenset[int]

    @classmethod
    def of(cls, network: Network, signal: str, approaches: Collection[str]) -> "Junction":
        """`approaches` are the main street's edges."""
        across = [
            each
            for each in network.controlled[signal]
            if each.turn in ("rRtT" if network.lefthand else "lLtT")
        ]
        main_turns = frozenset(each.link for each in across if each.source in approaches)
        return cls(
            {each.link: each.yields_to for each in across},
            main_turns,
            frozenset(network.crossings.get(signal, ())),
        )

    def traps(self, ending: str, continuing: Collection[int]) -> bool:
        """True if a permitted turn in `ending` stops while a link that it gives way to stays green."""
        return any(
            ending[link] == "g" and link not in continuing and any(foe in continuing for foe in foes)
            for link, foes in self.turns.items()
        )


@dataclass(frozen=True)
class Orders:
    programs: tuple[tuple[Program, str], ...] = ()
    """Each other order, and how to describe it."""
    why_none: str = ""


def stage_orders(
    phases: Sequence[Phase], rebuild: Rebuild, stages: Stages, through: LinkGroups, junction: Junction
) -> Orders:
    """Permute the main street's blocks of green. Only the changes between them are new."""
    runs = [list(run) for _, run in groupby(range(len(phases)), key=stages.greens.__contains__)]
    if len(runs) > 1 and (runs[0][0] in stages.greens) == (runs[-1][0] in stages.greens):
        runs = [runs[-1] + runs[0], *runs[1:-1]]
    if runs[0][0] not in stages.greens:
        runs = runs[1:] + runs[:1]
    blocks, changes = runs[::2], runs[1::2]

    def is_main(block: list[int]) -> bool:
        own = [phases[index] for index in block]
        serves = any(
            p.passes(links) for p in own for links in through if not all(q.passes(links) for q in phases)
        )
        return serves or any(phase.state[link] == "G" for phase in own for link in junction.main_turns)

    main = [is_main(block) for block in blocks]
    firsts = [place for place in range(len(blocks)) if main[place] and not main[place - 1]]
    if sum(main) < 2 or not any(p.state[link] == "G" for p in phases for link in junction.main_turns):
        return Orders(why_none="it has no protected turn from the main street")
    if len(firsts) != 1 or sum(main) > MOST_BLOCKS:
        return Orders(why_none="the main street's phases do not form one short group")
    order = [(firsts[0] + step) % len(blocks) for step in range(len(blocks))]
    found, reasons, numbers = [], [], {id(phase): number for number, phase in enumerate(phases)}
    for group in list(permutations(order[: sum(main)]))[1:]:
        sequence = [*group, *order[sum(main) :]]
        rebuilt: list[Phase] = []
        for block, following in zip(sequence, sequence[1:] + sequence[:1], strict=True):
            rebuilt += [phases[index] for index in blocks[block]]
            if following == (block + 1) % len(blocks):
                rebuilt += [phases[index] for index in changes[block]]
                continue
            change = _change(
                phases, phases[blocks[block][-1]].state, phases[blocks[following][0]].state, junction
            )
            if isinstance(change, str):
                reasons.append(change)
                break
            rebuilt += change
        else:
            if _shortens_a_green(phases, rebuilt):
                reasons.append("any other order would leave a green too short")
            else:
                words = ", ".join(str(index) for block in sequence for index in blocks[block])
                found.append(
                    (
                        rebuild(rebuilt, [numbers.get(id(phase)) for phase in rebuilt]),
                        f"greens run in the order {words}",
                    )
                )
    return Orders(tuple(found), "" if found else reasons[0])


def _change(given: Sequence[Phase], before: str, after: str, junction: Junction) -> list[Phase] | str:
    """The yellow and all-red from one state to another, as long as the given ones. Or why there are none."""
    ending = {
        link
        for link in passing_links(before)
        if after[link] not in PASSING or before[link] + after[link] == "Gg"
    }
    if any("u" in phase.state for phase in given):
        return "it shows red-yellow, which a new order would have to time afresh"
    if any(phase.state[link] != before[link] for phase in given for link in junction.crossings):
        return "its pedestrian clearances would have to be timed afresh"
    if junction.traps(before, passing_links(before) - ending):
        return TRAP
    if not ending:
        return []
    usual = max(_clearance(given, link) for link in range(len(before)))
    times = [own if (own := _clearance(given, link))[0] else usual for link in ending]
    yellow, red = max(time[0] for time in times), max(time[1] for time in times)
    if not yellow:
        return "it has no yellow to take the length from"
    return [
        Phase(seconds, "".join(light if link in ending else own for link, own in enumerate(before)))
        for light, seconds in (("y", yellow), ("r", red))
        if seconds
    ]


def _clearance(phases: Sequence[Phase], link: int) -> tuple[float, float]:
    """The link's longest yellow, and the longest time after one until another link gets a green."""
    count, longest = len(phases), (0.0, 0.0)
    for first in range(count):
        if phases[first].state[link] in "yY" and phases[first - 1].state[link] not in "yY":
            later = [phases[(first + step) % count] for step in range(count)]
            yellow = next(step for step, phase in enumerate(later) if phase.state[link] not in "yY")
            passing = passing_links(later[yellow - 1].state)
            clear = next(
                (step for step in range(yellow, count) if passing_links(later[step].state) - passing), yellow
            )
            times = sum(p.duration for p in later[:yellow]), sum(p.duration for p in later[yellow:clear])
            longest = max(longest[0], times[0]), max(longest[1], times[1])
    return longest


def _shortens_a_green(given: Sequence[Phase], rebuilt: Sequence[Phase]) -> bool:
    def shortest(phases: Sequence[Phase], link: int) -> float:
        runs = green_runs([phase.state for phase in phases], [(link, 0.0)])
        return min([MIN_GREEN, *(sum(phases[index].duration for index in run) for run, _ in runs)])

    return any(shortest(rebuilt, link) < shortest(given, link) - 1e-6 for link in range(len(given[0].state)))
