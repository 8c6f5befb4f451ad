"""The programs of a group of corridors on any cycle, and the plain-number streets that they make."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.bandwidth.corridors import phasings_of, street_of
from sumo_bandsync.bandwidth.street import Street
from sumo_bandsync.delay.capacity import saturation
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.coordinate import (
    Timing,
    default_cycle,
    needing_change,
    on_cycle,
    own_cycles,
    shortest_cycle,
)
from sumo_bandsync.optimization.queue_clearance import Advances, Clearance, after_queues
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import Program, format_seconds
from sumo_bandsync.signals.timing import cycle_of, why_no_cycle
from sumo_bandsync.signals.turn_order import Junction, other_orders
from sumo_bandsync.signals.windows import ceil_to, divides
from sumo_bandsync.sumo.scenario import Scenario

LONGEST_USEFUL_CYCLE = 180


@dataclass(frozen=True)
class Layout:
    cycle: float
    timings: Mapping[str, Sequence[Timing]]
    """Each signal's alternatives, the given order of phases first."""
    streets: Sequence[Sequence[Street]]
    """Each corridor's alternatives, with the time for queues taken off the greens."""
    queues: Sequence[Advances]


class Layouts:
    def __init__(
        self,
        scenario: Scenario,
        corridors: Sequence[Corridor],
        programs: Mapping[str, Program],
        demand: Demand,
        request: Request,
        held: Collection[str] = (),
    ) -> None:
        """`held` signals keep their programs as they are."""
        self.scenario, self.clock, self.corridors = scenario, scenario.clock, corridors
        self.demand, self.request, self.held = demand, request, held
        self.phasings = phasings_of(scenario, programs, corridors)
        self.clearance = Clearance(request, corridors, demand)
        self.notes: list[str] = []
        self.orders = {
            signal: self._other_orders(signal)
            for signal in programs
            if request.turn_order and signal not in held
        }

    def at(self, cycle: float) -> Layout:
        first = on_cycle(self.phasings, cycle, self.clock, fixed_time=self.request.fixed_time)
        timings = {signal: [timing, *self._reordered(signal, timing)] for signal, timing in first.items()}
        choices = [
            {signal: own[order if order < len(own) else 0].program for signal, own in timings.items()}
            for order in range(max(map(len, timings.values())))
        ]
        plain = [
            [street_of(corridor, programs, cycle, self.clock) for programs in choices]
            for corridor in self.corridors
        ]
        queues = [
            self.clearance.seconds(corridor, own[0])
            for corridor, own in zip(self.corridors, plain, strict=True)
        ]
        streets = [
            [after_queues(street, seconds) for street in own]
            for own, seconds in zip(plain, queues, strict=True)
        ]
        return Layout(cycle, timings, streets, queues)

    def allowed(self) -> list[Layout]:
        """A layout for each cycle that the request allows."""
        if self.held:
            return [self.at(self._held_cycle())]
        if span := self.request.cycle_range:
            return self._carrying(self.between(*span))
        asked = self.request.cycle
        cycle = (
            default_cycle(self.phasings, self.clock) if asked is None or isinstance(asked, tuple) else asked
        )
        changing = [self.phasings[signal] for signal in needing_change(self.phasings, cycle, self.clock)]
        if changing and self.request.offsets_only:
            given, own = changing[0].given, cycle_of(changing[0].given, self.clock)
            problem = f"runs on {own:g} s, not {cycle:g} s" if own else why_no_cycle(given)
            if own == own_cycles(self.phasings, cycle, self.clock)[given.signal]:
                problem = "does not guarantee the main street a green"
            raise InputError(
                f"`offsets_only`: signal {given.signal!r} {problem}, so offsets alone give no band. "
                "Drop `offsets_only`, or leave the signal out with `signals`."
            )
        if changing and not divides(self.clock.step, cycle):
            raise InputError(
                f"`cycle={cycle:g}` is not a whole number of {self.clock.step:g} s steps. Use "
                f"{ceil_to(cycle, self.clock.step):g}."
            )
        return [self.at(cycle)]

    def between(self, low: float, high: float) -> list[Layout]:
        """Every whole-second cycle in the range that is whole steps too, and that all signals can run on."""
        grain = next(seconds for count in range(1, 1001) if divides(1.0, seconds := count * self.clock.step))
        first = ceil_to(max(low, shortest_cycle(self.phasings)), grain)
        cycles = [round(first + index * grain, 3) for index in range(int((high - first) / grain + 1 + 1e-9))]
        usable = [
            cycle
            for cycle in cycles
            if all(
                self.phasings[signal].stages.can_run_on(own)
                for signal, own in own_cycles(self.phasings, cycle, self.clock).items()
            )
        ]
        if not usable:
            self.at(high)  # It names the signal at fault, if there is one.
            raise InputError(
                f"`cycle=({low:g}, {high:g})` holds no whole number of {grain:g} s. Widen the range."
            )
        return [self.at(cycle) for cycle in usable]

    def saturation(self, layout: Layout) -> tuple[float, str]:
        programs = {signal: own[0].program for signal, own in layout.timings.items()}
        return saturation(self.scenario, self.demand, programs, self.request.headway)

    def _carrying(self, layouts: list[Layout]) -> list[Layout]:
        loads = [self.saturation(layout) for layout in layouts]
        carrying = [layout for layout, (load, _) in zip(layouts, loads, strict=True) if load <= 1]
        if carrying:
            if len(carrying) < len(layouts):
                self.notes.append(
                    f"{len(layouts) - len(carrying)} cycle(s) cannot carry the demand and were rejected; "
                    f"the shortest that can is {carrying[0].cycle:g} s."
                )
            return carrying
        least, signal = min(loads)
        longest = layouts[-1].cycle
        for longer in self.between(longest, max(longest, LONGEST_USEFUL_CYCLE)):
            if self.saturation(longer)[0] <= 1:
                raise InputError(
                    f"`cycle`: up to {longest:g} s, signal {signal!r} gets at least {least:.0%} of the "
                    "traffic that its "
                    f"greens can carry. Allow {longer.cycle:g} s or more, or force one cycle with `cycle=S`."
                )
        self.notes.append(
            f"No cycle carries the demand at signal {signal!r} ({least:.0%} of capacity at best), so "
            "only the least "
            "overloaded were tried. `optimize(retime=True)` also moves green between phases."
        )
        return [layout for layout, (load, _) in zip(layouts, loads, strict=True) if load <= 1.02 * least]

    def _held_cycle(self) -> float:
        """A program that an earlier period settled cannot change, so the others take its cycle."""
        cycles = [cycle_of(self.phasings[signal].given, self.clock) or 0.0 for signal in self.held]
        usual = default_cycle(self.phasings, self.clock)
        cycle = usual if all(divides(own, usual) for own in cycles) else max(cycles)
        changing = needing_change(self.phasings, cycle, self.clock)
        if changing and (self.request.offsets_only or set(changing) & set(self.held)):
            raise InputError(
                f"`all_periods`: signal {changing[0]!r} would need a {format_seconds(cycle)} s cycle in one "
                "period only. "
                "Give it a program of its own for each period, or choose one cycle with `cycle=S`."
            )
        return cycle

    def _other_orders(self, signal: str) -> list[tuple[Phasing, str]]:
        network, phasing = self.scenario.network, self.phasings[signal]
        approaches = {
            line.edge for corridor in self.corridors for way in corridor.directions for line in way.stop_lines
        }
        crossings = network.crossings.get(signal, {})
        orders = other_orders(
            phasing, Junction.of(network.controlled[signal], approaches, crossings, network.lefthand)
        )
        if orders.why_none:
            self.notes.append(f"Signal {signal!r} keeps its order of phases: {orders.why_none}.")
        return [
            (Phasing.of(program, phasing.main, crossings, self.clock), words)
            for program, words in orders.programs
        ]

    def _reordered(self, signal: str, timing: Timing) -> list[Timing]:
        cycle, found = cycle_of(timing.program, self.clock) or 0.0, []
        for phasing, words in self.orders.get(signal, ()):
            if phasing.stages.can_run_on(cycle):
                program = phasing.build(
                    phasing.stages.fitted(cycle, self.clock.step), fixed_time=self.request.fixed_time
                )
                # A NEMA phase keeps its name, so it can be held against the given one. A static phase cannot.
                against = (
                    self.phasings[signal]
                    if program.kind == "NEMA"
                    else replace(phasing, given=self.phasings[signal].base)
                )
                found.append(Timing(program, (words, *against.changes(program, self.clock))))
        return found
