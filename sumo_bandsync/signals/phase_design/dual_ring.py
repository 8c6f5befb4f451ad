"""Other turn phases for a NEMA controller. SUMO times its changes of phase itself."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

from sumo_bandsync.signals.controllers import rings
from sumo_bandsync.signals.controllers.base import MIN_GREEN_OF
from sumo_bandsync.signals.phase_design.streets import TURN_GREEN
from sumo_bandsync.signals.phase_design.traffic import Traffic, Turn
from sumo_bandsync.signals.program import Phase, Program, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN

NO_PHASE = "0"
RECALLS = ("minRecall", "maxRecall")
AT_BARRIERS = ("barrierPhases", "barrier2Phases", "coordinatePhases")


class RingOption(NamedTuple):
    """Other phases for one ring on one side of the barrier."""

    ring: int
    side: int
    phases: tuple[Phase, ...]
    reasons: tuple[str, ...]
    is_likely: bool
    """Whether the volumes speak for it."""


def ring_programs(program: Program, traffic: Traffic) -> Iterator[tuple[Program, tuple[str, ...]]]:
    """The program with other turn phases, and what is new in each. All likely options together come first."""
    options = list(_options(program, traffic))
    likely = [option for option in options if option.is_likely]
    sets = [likely, *([other for other in likely if other is not option] for option in likely)]
    for count in (1, 2):
        for unlikely in combinations((option for option in options if not option.is_likely), count):
            places = {option[:2] for option in unlikely}
            if len(places) == count:
                sets.append([*unlikely, *(option for option in likely if option[:2] not in places)])
    sets += [[option] for option in likely]
    for chosen in filter(None, sets):
        changed = program
        for option in chosen:
            changed = _with_option(changed, option)
        yield changed, tuple(reason for option in chosen for reason in option.reasons)


def _options(program: Program, traffic: Traffic) -> Iterator[RingOption]:
    sides = rings.sides(program)
    for ring, halves in enumerate(sides):
        for side, half in enumerate(halves):
            beside = sides[1 - ring][side]
            if not set(half).isdisjoint(beside):
                continue
            if len(half) == 2:
                yield from _with_turn_phase(ring, side, half, beside, traffic)
            elif added := _added(program, ring, side, half[0], beside, traffic):
                yield added


def _with_turn_phase(
    ring: int, side: int, half: Sequence[Phase], beside: Sequence[Phase], traffic: Traffic
) -> Iterator[RingOption]:
    """Dropping the half's turn phase, and moving it to the other end of the half."""
    barrier = (half[-1], beside[-1])
    for turn_phase, through in (half, half[::-1]):
        protected = {link for link, light in enumerate(turn_phase.state) if light == "G"}
        links = protected & traffic.rules.across
        if not links or protected & traffic.rules.straight:
            continue
        turn = traffic.turn(links, [through.state])
        is_permitted = all(any(phase.passes([link]) for phase in beside) for link in links)
        if is_permitted and not turn.is_warranted:
            longer = through.longest + turn_phase.longest + rings.clearance(turn_phase)
            kept = replace(through, max_duration=round(longer, 3))
            if turn_phase is half[-1]:
                kept = _clearing_as(kept, barrier)
            yield RingOption(ring, side, (kept,), (), not turn.is_heavy)
        place = "lags" if turn_phase is half[0] else "leads"
        reason = f"The protected {traffic.turn_name(turn)} {place}: {turn.volumes}"
        swapped = tuple(_clearing_as(phase, barrier) for phase in half[::-1])
        yield RingOption(ring, side, swapped, (reason,), False)
        return


def _clearing_as(phase: Phase, barrier: Sequence[Phase]) -> Phase:
    """The phase with the clearance of a barrier, which lasts until the last of these phases has cleared.

    Its red grows at the cost of its green.
    """
    missing = max(0.0, max(map(rings.clearance, barrier)) - rings.clearance(phase))
    green = max(phase.shortest, phase.longest - missing)
    return replace(phase, red=round((phase.red or 0.0) + missing, 3), max_duration=round(green, 3))


def _added(
    program: Program, ring: int, side: int, through: Phase, beside: Sequence[Phase], traffic: Traffic
) -> RingOption | None:
    """A phase before `through` for a heavy turn that gives way to it."""
    oncoming = passing_links(through.state)
    permitted = {
        link
        for link in traffic.rules.across - oncoming
        if any(phase.state[link] == "g" for phase in beside)
        and all(phase.state[link] != "G" for phase in program.phases)
    }
    turns = (traffic.turn(links, [through.state]) for links in traffic.by_approach(permitted).values())
    turn: Turn | None = max((turn for turn in turns if turn.is_heavy), key=lambda t: t.flow, default=None)
    name = _free_name(program, through)
    green = min(TURN_GREEN, through.longest - through.shortest - 2 * rings.clearance(through))
    if turn is None or name is None or green < MIN_GREEN:
        return None
    lights = ["s" if light == "s" else "r" for light in through.state]
    for link in turn.links:
        lights[link] = "G"
    phase = replace(through, name=name, state="".join(lights), min_duration=MIN_GREEN, max_duration=green)
    yellow = max(other.yellow or 0.0 for other in (through, *beside))
    phase = _clearing_as(replace(phase, yellow=yellow), (through, beside[-1]))
    rest = through.longest - phase.longest - rings.clearance(phase)
    shorter = replace(through, max_duration=round(rest, 3))
    reason = f"Added a leading protected {traffic.turn_name(turn)}: {turn.volumes}"
    return RingOption(ring, side, (phase, shorter), (reason,), True)


def _free_name(program: Program, through: Phase) -> str | None:
    """By convention, a turn phase has the odd number before the through phase of its ring."""
    if not through.name.isdigit() or int(through.name) < 2:
        return None
    name = str(int(through.name) - 1)
    return None if any(phase.name == name for phase in program.phases) else name


def _with_option(program: Program, option: RingOption) -> Program:
    old = rings.sides(program)[option.ring][option.side]
    new = {phase.name: phase for phase in option.phases}
    dropped = {phase.name for phase in old} - set(new)
    kept = [new.pop(phase.name, phase) for phase in program.phases if phase.name not in dropped]
    key = f"ring{option.ring + 1}"
    order = rings.names(program, key)
    order[2 * option.side : 2 * option.side + 2] = [NO_PHASE, *(phase.name for phase in option.phases)][-2:]
    values = {key: order}
    for key in filter(program.parameter, AT_BARRIERS):
        ends = rings.names(program, key)
        values[key] = [option.phases[-1].name if name in {p.name for p in old} else name for name in ends]
    for key in filter(program.parameter, RECALLS):
        values[key] = [name for name in rings.names(program, key) if name not in dropped]
    if new and "minRecall" in dict(program.parameters):
        # A ring that went straight back to the new phase would trap the opposite turn.
        across = rings.sides(program)[option.ring][1 - option.side][-1]
        values["minRecall"] = list(dict.fromkeys([*values.get("minRecall", ()), across.name]))
    stale = {MIN_GREEN_OF + name for name in dropped}
    parameters = tuple(pair for pair in program.parameters if pair[0] not in stale)
    program = replace(program, phases=(*kept, *new.values()), parameters=parameters)
    return program.with_parameters({key: ",".join(names) for key, names in values.items()})
