"""A group of corridors on each cycle that may be chosen: the signals' timings, and the streets they make."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from sumo_bandsync.bandwidth.corridors import street_of
from sumo_bandsync.bandwidth.street import Street
from sumo_bandsync.delay.capacity import degree_of_saturation
from sumo_bandsync.errors import InputError
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.cycles import Cycles
from sumo_bandsync.optimization.queue_clearance import Advances, Clearance, after_queues
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.turn_order import Junction
from sumo_bandsync.sumo.scenario import Scenario

LONGEST_USEFUL_CYCLE = 180

Timing = tuple[Controller, tuple[str, ...]]
"""A signal at offset 0, and what was changed to get it."""


@dataclass(frozen=True)
class Alternative:
    """The corridors on one cycle."""

    cycle: float
    timings: Mapping[str, Sequence[Timing]]
    """For each signal, one per order of its phases, the given order first."""
    streets: Sequence[Sequence[Street]]
    """For each corridor, one per order, with the time for queues taken off the greens."""
    queues: Sequence[Advances]


class Alternatives:
    """The cycle alternatives of one period. `locked` signals keep their programs as they are."""

    def __init__(
        self,
        scenario: Scenario,
        corridors: Sequence[Corridor],
        given: Mapping[str, Controller],
        demand: Demand,
        request: Request,
        locked: Collection[str] = (),
    ) -> None:
        self.scenario, self.step, self.corridors = scenario, scenario.clock.step, corridors
        self.demand, self.request, self.locked = demand, request, locked
        self.phasings = {signal: self._phasing(controller) for signal, controller in given.items()}
        self.cycles = Cycles(self.phasings, self.step)
        self.clearance = Clearance(request, corridors, demand)
        self.notes: list[str] = []
        self.orders = {
            signal: self._other_orders(signal)
            for signal in given
            if request.turn_order and signal not in locked
        }

    def at(self, cycle: float) -> Alternative:
        """The alternative on a cycle that every signal can run on."""
        timings = {signal: self._timings(signal, own) for signal, own in self.cycles.own(cycle).items()}
        choices = [
            {signal: own[order if order < len(own) else 0][0] for signal, own in timings.items()}
            for order in range(max(map(len, timings.values())))
        ]
        streets, queues = [], []
        for corridor in self.corridors:
            plain = [street_of(corridor, controllers, cycle) for controllers in choices]
            queues.append(self.clearance.seconds(corridor, plain[0]))
            streets.append([after_queues(street, queues[-1]) for street in plain])
        return Alternative(cycle, timings, streets, queues)

    def allowed(self) -> list[Alternative]:
        """One for each cycle that the request allows."""
        request = self.request
        if self.locked:
            return [self.at(self.cycles.around(self.locked, offsets_only=request.offsets_only))]
        if isinstance(request.cycle, tuple):
            return self._carrying([self.at(cycle) for cycle in self.cycles.between(*request.cycle)])
        return [
            self.at(
                self.cycles.checked(request.cycle or self.cycles.longest, offsets_only=request.offsets_only)
            )
        ]

    def saturation(self, alternative: Alternative) -> tuple[float, str]:
        """The highest v/c, and the signal that has it."""
        stages = {
            signal: Phasing.of(own[0][0], (), Conflicts()).stages
            for signal, own in alternative.timings.items()
        }
        return degree_of_saturation(self.scenario.network, self.demand.turns, stages, self.request.headway)

    def _carrying(self, alternatives: list[Alternative]) -> list[Alternative]:
        loads = [self.saturation(each) for each in alternatives]
        if carrying := [each for each, (load, _) in zip(alternatives, loads, strict=True) if load <= 1]:
            if len(carrying) < len(alternatives):
                self.notes.append(
                    f"{len(alternatives) - len(carrying)} cycle(s) cannot carry the demand and were "
                    f"rejected; the shortest that can is {carrying[0].cycle:g} s."
                )
            return carrying
        (least, signal), longest = min(loads), alternatives[-1].cycle
        for longer in self.cycles.between(longest, max(longest, LONGEST_USEFUL_CYCLE)):
            if self.saturation(self.at(longer))[0] <= 1:
                raise InputError(
                    f"`cycle`: up to {longest:g} s, signal {signal!r} gets at least {least:.0%} of the "
                    f"traffic that its greens can carry. Allow {longer:g} s or more, "
                    "or force one cycle with `cycle=S`."
                )
        self.notes.append(
            f"No cycle carries the demand at signal {signal!r} ({least:.0%} of capacity at best), "
            "so only the least overloaded were tried. `optimize(retime=True)` also moves green between "
            "phases."
        )
        return [each for each, (load, _) in zip(alternatives, loads, strict=True) if load <= 1.02 * least]

    def _phasing(self, given: Controller) -> Phasing:
        signal = given.program.signal
        if not given.can_be_timed:
            raise InputError(
                f"Signal {signal!r} {given.why_no_cycle}, so it cannot be coordinated. "
                "Choose another of its programs with `programs`, or a corridor without it with `signals`."
            )
        main = [links for each in self.corridors for links in each.links(signal)]
        return Phasing.of(given, main, Conflicts.of(self.scenario.network, signal))

    def _other_orders(self, signal: str) -> list[tuple[Phasing, str]]:
        phasing = self.phasings[signal]
        approaches = {
            line.edge for each in self.corridors for way in each.directions for line in way.stop_lines
        }
        orders = phasing.other_orders(Junction.of(self.scenario.network, signal, approaches))
        if orders.why_none:
            self.notes.append(f"Signal {signal!r} keeps its order of phases: {orders.why_none}.")
        return [
            (Phasing.of(controller_of(program, self.scenario.clock), phasing.main, phasing.conflicts), words)
            for program, words in orders.programs
        ]

    def _timings(self, signal: str, cycle: float) -> list[Timing]:
        given, found = self.phasings[signal], []
        for phasing, words in [(given, ""), *self.orders.get(signal, ())]:
            if not words or phasing.stages.can_run_on(cycle):
                planned = phasing.on_cycle(cycle, fixed_time=self.request.fixed_time)
                # Phases that were put in another order are held against their own given lengths.
                changes = replace(phasing, given=given.given).changes(planned)
                found.append(
                    (
                        controller_of(planned.at_offset(0.0), planned.clock),
                        tuple(filter(None, (words, *changes))),
                    )
                )
        return found
