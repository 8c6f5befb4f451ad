"""The lights that a stop line shows, as planned or as recorded. Wherever there is none, it is red."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from sumo_bandsync.exchange.sequencing import Sequencing
from sumo_bandsync.network.corridor import StopLine
from sumo_bandsync.network.network import Network
from sumo_bandsync.network.trips import Recording
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.program import PASSING
from sumo_bandsync.signals.windows import Span, floor_to

# In the order in which they are painted over the red.
UNSURE, YELLOW, GREEN, TURN = KINDS = ("unsure", "yellow", "green", "turn")
# NEMA control rounds a force-off and a clearance up to whole steps.
ROUNDING_STEPS = 3

Shows = Callable[[str], bool]
"""Whether a state shows a kind of light."""


class Moment(NamedTuple):
    """A time, and for each phase the seconds by which it moves if that green gets a second longer."""

    time: float
    weights: tuple[int, ...] = ()


class Light(NamedTuple):
    """One of `KINDS`. An unsure green shows only if the traffic asks for it, or leaves time for it."""

    kind: str
    start: Moment
    end: Moment


@dataclass(frozen=True)
class PlannedLights:
    """One cycle of a stop line's lights, in simulation time."""

    lights: tuple[Light, ...]
    follows_splits: bool
    """Whether the weights say exactly where the sure green goes when splits change."""


def planned_lights(
    controller: Controller, order: Sequencing, line: StopLine, network: Network
) -> PlannedLights:
    """A signal that holds no cycle has none. `order` has the controller's phases."""
    sure, cycle, step = controller.green(line.links), controller.cycle, controller.clock.step
    if sure is None or cycle is None:
        return PlannedLights((), False)
    shows = _tests(line, network)
    if not order.has_splits:
        spans = {
            UNSURE: _possible(controller, shows[GREEN]),
            YELLOW: _possible(controller, shows[YELLOW]),
            GREEN: sure.spans,
        }
        return PlannedLights(tuple(_fixed(kind, span) for kind in spans for span in spans[kind]), False)

    def placed(moment: Moment) -> Moment:
        return Moment(floor_to(moment.time + controller.offset - order.zero, step), moment.weights)

    def planned(kind: str) -> list[tuple[int, Light]]:
        return [(phase, Light(kind, placed(a), placed(b))) for phase, a, b in _intervals(order, shows[kind])]

    def nearest(time: float, moments: list[Moment]) -> Moment:
        gaps = [(abs((each.time - time + cycle / 2) % cycle - cycle / 2), each.weights) for each in moments]
        gap, weights = min(gaps, default=(cycle, ()))
        return Moment(time, weights if gap <= ROUNDING_STEPS * step else ())

    passing = planned(GREEN)
    starts, ends = [light.start for _, light in passing], [light.end for _, light in passing]
    greens = [Light(GREEN, nearest(start, starts), nearest(end, ends)) for start, end in sure.spans]
    unsure = [light._replace(kind=UNSURE) for _, light in passing] + [
        Light(UNSURE, placed(_earliest_start(order, number)), placed(moment(order, number, start)))
        for number, phase in enumerate(order.phases)
        for start, _, state in phase.intervals[:1]
        if shows[GREEN](state)
    ]
    is_actuated = any(phase.gaps_out for phase in order.phases)
    others = {kind: [light for _, light in planned(kind)] for kind in (YELLOW, TURN)}
    serving = {phase for phase, _ in passing}
    in_one_ring = all(sum(bool(serving.intersection(ring)) for ring in side) < 2 for side in order.barriers)
    return PlannedLights(
        (*unsure * is_actuated, *others[YELLOW], *greens, *others[TURN]),
        sure.is_full or (in_one_ring and all(light.start.weights and light.end.weights for light in greens)),
    )


def recorded_lights(recording: Recording, line: StopLine, network: Network) -> list[Light]:
    """What the stop line showed in a run, in simulation time."""
    shows = _tests(line, network)
    return [_fixed(kind, span) for kind in KINDS[1:] for span in _shown(recording, line, shows[kind])]


def shown_greens(recording: Recording, line: StopLine) -> list[Span]:
    """The greens that the stop line showed, in simulation time."""
    return _shown(recording, line, lambda state: all(state[link] in PASSING for link in line.links))


def moment(order: Sequencing, phase: int, time: float) -> Moment:
    """A time in the split of a phase: either the start of its green, or the green's end or later."""
    earlier: list[int] = []
    for side in order.barriers:
        if ring := next((ring for ring in side if phase in ring), None):
            earlier += ring[: ring.index(phase) + (time > order.phases[phase].intervals[0][0])]
            break
        earlier += side[0]
    return Moment(time, tuple(int(number in earlier) for number in range(len(order.phases))))


def _tests(line: StopLine, network: Network) -> dict[str, Shows]:
    across = "rR" if network.lefthand else "lL"
    turns = [
        each.link
        for each in network.controlled.get(line.signal, ())
        if each.source == line.edge and each.turn in across and each.link >= 0 and each.link not in line.links
    ]

    def green(state: str) -> bool:
        return all(state[link] in PASSING for link in line.links)

    return {
        GREEN: green,
        YELLOW: lambda state: not green(state) and all(state[at] in PASSING | set("yY") for at in line.links),
        TURN: lambda state: any(state[link] == "G" for link in turns),
    }


def _fixed(kind: str, span: Span) -> Light:
    return Light(kind, Moment(span[0]), Moment(span[1]))


def _intervals(order: Sequencing, shows: Shows) -> Iterator[tuple[int, Moment, Moment]]:
    for number, phase in enumerate(order.phases):
        for start, end, state in phase.intervals:
            if end > start and shows(state):
                yield number, moment(order, number, start), moment(order, number, end)


def _earliest_start(order: Sequencing, phase: int) -> Moment:
    """When a green starts if every phase since the last coordinated one ends at its minimum."""
    sides = order.barriers
    side, own = next((at, ring) for at, rings in enumerate(sides) for ring in rings if phase in ring)

    def spare(numbers: Sequence[int]) -> float:
        return sum(max(0.0, order.phases[each].green - order.phases[each].minimum) for each in numbers)

    def back(ring: Sequence[int]) -> tuple[float, list[int], bool]:
        held = [at for at, each in enumerate(ring) if order.phases[each].is_coordinated]
        cut = [each for each in ring[held[-1] + 1 if held else 0 :] if order.phases[each].gaps_out]
        return spare(cut), cut, bool(held)

    _, shortened, is_held = back(own[: own.index(phase)])
    for count in range(1, len(sides) + 1):
        if not is_held:
            # The rings cross a barrier together, so the one with less to spare decides.
            _, more, is_held = min(map(back, sides[side - count]))
            shortened += more
    time, weights = moment(order, phase, order.phases[phase].intervals[0][0])
    return Moment(time - spare(shortened), tuple(w - (at in shortened) for at, w in enumerate(weights)))


def _possible(controller: Controller, shows: Shows) -> tuple[Span, ...]:
    """When a light can show: whenever a further link, green in all other phases, has no sure green."""
    program = controller.program
    phases = tuple(replace(each, state=each.state + "Gr"[shows(each.state)]) for each in program.phases)
    never = replace(controller, program=replace(program, phases=phases)).green([len(phases[0].state) - 1])
    return never.complement().spans if never else ()


def _shown(recording: Recording, line: StopLine, shows: Shows) -> list[Span]:
    spans: list[Span] = []
    for (start, state), (end, _) in pairwise([*recording.switches.get(line.signal, ()), (recording.end, "")]):
        if shows(state):
            spans += [(spans.pop()[0] if spans and spans[-1][1] == start else start, end)]
    return spans
