"""A signal's timing as engineers tabulate it: its phases with their splits, and how its movements fare."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

from sumo_bandsync.evaluation.movements import Move, level_of_service
from sumo_bandsync.network.network import Connection
from sumo_bandsync.signals.controllers import Controller, Mode, controller_of, rings
from sumo_bandsync.signals.controllers.nema import Nema
from sumo_bandsync.signals.program import PASSING, Phase
from sumo_bandsync.signals.sequence import in_running_order
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.windows import wrap
from sumo_bandsync.sumo.scenario import Scenario

FORECAST, SIMULATED = "forecast", "simulated"

Interval = tuple[float, float, str]
"""Its start and end in seconds from the start of the first stage, and the state that it shows."""


@dataclass(frozen=True)
class PhaseTiming:
    """A green and the clearance that follows it. Times are in seconds."""

    name: str
    """A NEMA phase's name, or else the green's place in the program, counted from 0 as SUMO does."""
    intervals: tuple[Interval, ...]
    """The green first, when every phase runs to the end of its split."""
    minimum: float
    maximum: float
    least: float
    """The shortest green that a retiming may give it."""
    gaps_out: bool
    """Whether it ends early when there is no traffic."""
    is_coordinated: bool
    """Whether it ends at a fixed time in the cycle, and so takes up what other phases leave."""
    places: tuple[int, ...]
    """Where its intervals are among the phases of the program in running order."""

    @property
    def green(self) -> float:
        """Its planned green."""
        return round(self.intervals[0][1] - self.intervals[0][0], 3)

    @property
    def split(self) -> float:
        """Green, yellow and all-red together."""
        return round(sum(end - start for start, end, _ in self.intervals), 3)

    @property
    def yellow(self) -> float:
        """The longest yellow that one link shows in the clearance."""
        links = range(len(self.intervals[0][2]))
        times = (sum(b - a for a, b, state in self.intervals[1:] if state[link] in "yY") for link in links)
        return round(max(times, default=0.0), 3)

    @property
    def all_red(self) -> float:
        """The rest of the clearance. Movements that go on into the next phase may stay green."""
        return round(self.split - self.green - self.yellow, 3)


@dataclass(frozen=True)
class Sequencing:
    """The phases of a signal, and the order in which they run."""

    phases: tuple[PhaseTiming, ...] = ()
    barriers: tuple[tuple[tuple[int, ...], ...], ...] = ()
    """Each side of the barrier, then each ring on it, to its phases. Without rings there is one of each."""
    has_splits: bool = False
    """False if it runs free, or if its durations do not say when its phases end."""
    zero: float = 0.0
    """Seconds from the start of the first stage to the event that the offset refers to."""
    reference: tuple[tuple[int, float], ...] = ()
    """That event is the earliest of these, each a phase and a time in its split. Empty for any other."""


@dataclass(frozen=True)
class Performance:
    """One movement under one timing."""

    volume: float
    """Vehicles per hour."""
    saturation: float | None
    """The v/c, which is always a forecast."""
    delay: float
    """Seconds per vehicle."""
    queue: float
    """The mean number of vehicles."""

    @property
    def level(self) -> str:
        """The level of service, from A to F."""
        return level_of_service(self.delay, self.saturation)


@dataclass(frozen=True)
class Performances:
    """The movements of a network without a plan and with it. Without a plan, `before` is empty."""

    source: str
    """FORECAST or SIMULATED."""
    before: Mapping[Move, Performance]
    after: Mapping[Move, Performance]

    def delays(self, connections: Iterable[Connection]) -> tuple[float | None, float | None]:
        """The mean over these movements by volume, before and after, in seconds per vehicle."""
        moves = dict.fromkeys((each.source, each.target) for each in connections)

        def mean(known: Mapping[Move, Performance]) -> float | None:
            own = [known[move] for move in moves if move in known]
            volume = sum(each.volume for each in own)
            return sum(each.volume * each.delay for each in own) / volume if volume else None

        return mean(self.before), mean(self.after)


@dataclass(frozen=True)
class TimingSheet:
    """One signal in one period."""

    scenario: Scenario
    time: float
    controller: Controller
    performances: Performances | None = None
    changes: tuple[str, ...] = ()
    """How it differs from the scenario as given, in words, where the plan says."""

    @cached_property
    def sequencing(self) -> Sequencing:
        """Its phases."""
        return sequencing(self.scenario, self.controller)

    @property
    def signal(self) -> str:
        """Its id."""
        return self.controller.program.signal

    @property
    def label(self) -> str:
        """The name that a person knows it by."""
        return self.scenario.names.label(self.signal)

    def served(self, phase: PhaseTiming) -> str:
        """The movements that have green in a phase. Those that must yield are in parentheses."""
        state, lights = phase.intervals[0][2], dict[str, str]()
        for each in self.scenario.network.controlled.get(self.signal, ()):
            if each.link >= 0 and state[each.link] in PASSING:
                name = self.scenario.names.movement(each)
                lights[name] = min(lights.get(name, "o"), state[each.link])
        names = sorted(lights, key=lambda name: (lights[name].islower(), left_to_right(name)))
        walks = any(state[link] in PASSING for link in self.scenario.network.crossings.get(self.signal, ()))
        return " ".join(
            [*(f"({name})" if lights[name].islower() else name for name in names), *["Ped"] * walks]
        )

    @property
    def movements(self) -> dict[str, tuple[Performance | None, Performance | None]]:
        """The name of each movement that has traffic, to how it fares before and after."""
        if (known := self.performances) is None:
            return {}
        found = {}
        for each in self.scenario.network.controlled.get(self.signal, ()):
            move = each.source, each.target
            if move in known.before or move in known.after:
                found[self.scenario.names.movement(each)] = known.before.get(move), known.after.get(move)
        return {name: found[name] for name in sorted(found, key=left_to_right)}


def left_to_right(movement: str) -> str:
    """A key that sorts the names of movements by approach, and then as its lanes lie: U, L, T, R."""
    return movement.translate(str.maketrans("ULTR", "abcd"))


def sequencing(scenario: Scenario, controller: Controller) -> Sequencing:
    """The phases of one of the scenario's signals. A type that cannot be timed has none."""
    if not controller.can_be_timed:
        return Sequencing()
    phasing = scenario.phasing(controller)
    if isinstance(controller, Nema):
        return _in_rings(controller, phasing.stages)
    # The sheet gives the stated times. A phasing rounds them to the step.
    stated = controller_of(controller.prepared((), phasing.conflicts.crossings), controller.clock)
    return _in_turn(controller, stated, stated.stages(phasing.conflicts))


def _in_turn(given: Controller, prepared: Controller, stages: Stages) -> Sequencing:
    """Phases that follow one another. Each green stage takes the other stages up to the next."""
    numbers, count = in_running_order(given.program, given.clock), len(stages.states)
    times = list(accumulate((phase.duration for phase in prepared.program.phases * 2), initial=0.0))
    greens, found = stages.greens or (0,), []
    for first, following in pairwise([*greens, greens[0] + count]):
        phase, least = prepared.program.phases[first], stages.minimums[first]
        gaps_out = given.mode != Mode.FIXED_TIME and phase.shortest < phase.longest
        found.append(
            PhaseTiming(
                str(numbers[first]),
                tuple(
                    (times[at], times[at + 1], stages.states[at % count]) for at in range(first, following)
                ),
                phase.shortest if gaps_out else least,
                phase.longest if gaps_out else phase.duration,
                least,
                gaps_out and phase.earliest_end is None,
                gaps_out and phase.earliest_end is not None,
                tuple(at % count for at in range(first, following)),
            )
        )
    order = ((tuple(range(len(found))),),)
    if given.mode == Mode.FIXED_TIME:
        return Sequencing(tuple(found), order, True, 0.0, ((0, 0.0),))
    last = [
        (number, each.intervals[0][1])
        for number, each in enumerate(found)
        if prepared.cycle and prepared.program.phases[each.places[0]].earliest_end == prepared.cycle
    ]
    has_splits = _ends_on_time(prepared, times[1 : count + 1])
    return Sequencing(tuple(found), order, has_splits, prepared.zero, tuple(last))


def _ends_on_time(controller: Controller, ends: Sequence[float]) -> bool:
    """Whether an actuated program forces each phase off where its durations say."""
    cycle, zero = controller.cycle, controller.zero
    if cycle is None or abs(ends[-1] - cycle) > 1e-3:
        return False

    def on_time(phase: Phase, end: float) -> bool:
        if phase.latest_end is None:
            return phase.earliest_end is None and phase.shortest == phase.longest == phase.duration
        return (
            wrap(round(end - zero - phase.latest_end, 3), cycle) == 0
            and phase.earliest_end in (None, phase.latest_end)
            and phase.longest >= (phase.duration if phase.earliest_end is None else cycle)
        )

    return all(map(on_time, controller.program.phases, ends))


def _in_rings(controller: Nema, stages: Stages) -> Sequencing:
    program = controller.program
    starts = list(accumulate(stages.durations, initial=0.0))
    found: dict[str, PhaseTiming] = {}
    for slot in rings.schedule(program):
        phase, yellow_ends = slot.phase, slot.force_off + (slot.phase.yellow or 0.0)
        within = (slot.start - 1e-3 < start < slot.force_off - 1e-3 for start in starts)
        is_held = controller.cycle is not None and rings.is_guaranteed(program, slot)
        timing = PhaseTiming(
            phase.name,
            (
                (slot.start, slot.force_off, phase.state),
                (slot.force_off, yellow_ends, phase.state.replace("G", "y").replace("g", "y")),
                (yellow_ends, slot.end, "r" * len(phase.state)),
            ),
            phase.shortest,
            phase.longest,
            round(sum(least for least, counts in zip(stages.minimums, within, strict=False) if counts), 3),
            not is_held,
            is_held or phase.name in rings.coordinated_names(program),
            (program.phases.index(phase),),
        )
        found.setdefault(phase.name, timing)
    numbers = {name: number for number, name in enumerate(found)}
    barriers = tuple(
        tuple(dict.fromkeys(tuple(numbers[phase.name] for phase in half) for half in halves))
        for halves in zip(*rings.sides(program), strict=True)
    )
    coordinated = [
        (numbers[name], found[name].intervals) for name in rings.coordinated_names(program) if name in found
    ]
    events = ([(at, own[0][0]) for at, own in coordinated], [(at, own[-1][1]) for at, own in coordinated])
    cycle, zero = rings.schedule(program)[-1].end, controller.zero
    reference = (own for own in events if own and not wrap(round(min(t for _, t in own) - zero, 3), cycle))
    has_splits = controller.cycle is not None
    return Sequencing(tuple(found.values()), barriers, has_splits, zero, tuple(next(reference, ())))
