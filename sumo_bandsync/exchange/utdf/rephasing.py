"""The file's controller with the phases of a plan that drops some, adds some or serves other movements.

The splits of added phases are placeholders, which `retiming` fills in.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count

from sumo_bandsync.exchange.utdf.lights import Lights
from sumo_bandsync.exchange.utdf.model import InexpressibleError, Movement, Recall, Split
from sumo_bandsync.signals.controllers import rings
from sumo_bandsync.signals.intergreens import starting_links
from sumo_bandsync.signals.program import PASSING, Phase, Program, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN

# [Lanes] has four rows of protected phases and four of permitted ones.
MOST_PHASES = 4

Colours = Mapping[int, str]
"""The phases that run in a stage, to G, y or r."""
Green = tuple[Collection[int], str]
"""Phases that are green together, and the state that they show."""


def with_ring_phases(lights: Lights, given: Program, planned: Program) -> Lights:
    """The controller with the phases of a NEMA program. Those that it keeps must serve what they did."""
    states = {phase.name: phase.state for phase in given.phases}
    if any(states.get(phase.name, phase.state) != phase.state for phase in planned.phases):
        raise InexpressibleError("changes which movements its phases serve")
    names = {phase.name for phase in planned.phases}
    if names == states.keys():
        return lights
    old = lights.timing.splits
    splits = {number: split for number, split in old.items() if str(number) in names}
    for half in (half for ring in rings.sides(planned) for half in ring):
        for phase in half:
            if phase.name in states:
                continue
            neighbours = [old[int(p.name)] for p in half if p.name in states and int(p.name) in old]
            if not neighbours or not phase.name.isdigit():
                raise InexpressibleError(f"adds phase {phase.name!r} where the file's ring has no phase")
            splits[int(phase.name)] = _added(int(phase.name), phase, neighbours[0], splits.values())
    greens = [([int(p.name)], p.state) for p in planned.phases if int(p.name) in splits]
    return _with_phases(lights, splits, greens)


def with_stage_phases(lights: Lights, phases: Sequence[Phase]) -> tuple[Lights, list[Colours | None]]:
    """The controller with the phases of a list of stages, and what they show in each. None is a change."""
    named = {stage.name: stage.colours for stage in lights.stages}
    colours = [named.get(phase.name) for phase in phases]
    old = lights.timing.splits
    splits = {n: split for n, split in old.items() if any(n in stage for stage in colours if stage)}
    has_one_ring = len({split.ring for split in old.values()}) == 1
    for index, phase in enumerate(phases):
        if colours[index] is not None or not is_new_green(phases[index - 1], phase):
            continue
        numbers = _protecting(lights, phase.state, old.keys() - splits.keys() if has_one_ring else old)
        splits |= {number: old[number] for number in numbers}
        if not numbers and has_one_ring:
            numbers = [next(number for number in count(1) if number not in {*old, *splits})]
            splits[numbers[0]] = _added(numbers[0], phase, old[lights.timing.reference[0]], splits.values())
        elif not numbers:
            raise InexpressibleError("adds a green that has no place in its rings")
        colours[index] = dict.fromkeys(numbers, "G")
    stages = zip(colours, phases, strict=True)
    greens = [(stage, phase.state) for stage, phase in stages if stage and set(stage.values()) == {"G"}]
    running = {number for numbers, _ in greens for number in numbers}
    kept = {number: split for number, split in splits.items() if number in running}
    return _with_phases(lights, kept, greens), colours


def is_new_green(before: Phase, phase: Phase) -> bool:
    """Whether a green begins with this stage, and no change of phase goes on in it."""
    return bool(starting_links(before.state, phase.state)) and not set(phase.state) & set("yYu")


def _protecting(lights: Lights, state: str, numbers: Collection[int]) -> list[int]:
    """At most one of these phases in each ring, whose protected movements all have priority in the state."""
    by_ring = {}
    for number in sorted(numbers, reverse=True):
        links = [link for link, movement in enumerate(lights.movements) if number in movement.protected]
        if links and all(state[link] == "G" for link in links):
            by_ring[lights.timing.splits[number].ring] = number
    return sorted(by_ring.values())


def _added(number: int, phase: Phase, neighbour: Split, others: Collection[Split]) -> Split:
    """A phase without recall or pedestrians, in a free position beside its neighbour."""
    taken = {s.position for s in others if (s.barrier, s.ring) == (neighbour.barrier, neighbour.ring)}
    min_green = phase.min_duration or min(MIN_GREEN, phase.duration)
    return replace(
        neighbour,
        number=number,
        position=next(position for position in count(1) if position not in taken),
        min_green=min_green,
        min_split=0.0,
        recall=Recall.NONE,
        walk=0.0,
        dont_walk=0.0,
    )


def _with_phases(lights: Lights, splits: Mapping[int, Split], greens: Sequence[Green]) -> Lights:
    timing = lights.timing
    for number, split in timing.splits.items():
        if number not in splits and split.walk:
            raise InexpressibleError(f"drops phase {number}, which has a walk time in the file")
    if not splits:
        raise InexpressibleError("changes which movements its phases serve")
    reference = tuple(number for number in timing.reference if number in splits)
    longest = max(splits.values(), key=lambda split: split.green).number
    movements = [_served_by(lights, link, greens) for link in range(len(lights.movements))]
    timing = replace(timing, splits=splits, reference=reference or (longest,))
    return replace(lights, timing=timing, movements=movements)


def _served_by(lights: Lights, link: int, greens: Sequence[Green]) -> Movement:
    """The movement with those of its phases that still serve it, and as few others as its greens need."""
    movement, given = lights.movements[link], lights.greens[link]
    shown: dict[int, set[str]] = {}
    for numbers, state in greens:
        for number in numbers:
            shown.setdefault(number, set()).add(state[link])
    serving = [number for number, colours in shown.items() if colours <= PASSING]
    phases = {number for number in serving if number in given}
    for numbers, state in greens:
        needs_phase = link in passing_links(state) and state[link] != movement.on_red
        if needs_phase and phases.isdisjoint(numbers):
            phases.update([number for number in numbers if number in serving][:1])

    def is_protected(number: int) -> bool:
        if given.get(number) in shown[number]:
            return number in movement.protected
        return shown[number] == {"G"}

    protected = tuple(sorted(filter(is_protected, phases)))
    permitted = tuple(sorted(phases.difference(protected)))
    if max(len(protected), len(permitted)) > MOST_PHASES:
        raise InexpressibleError(
            f"serves {lights.name_of(movement)} in more than the {MOST_PHASES} phases that UTDF has rows for"
        )
    return replace(movement, protected=protected, permitted=permitted)
