"""A group of corridors on each cycle that may be chosen: the signals' timings, and the streets they make."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from sumo_bandsync.bandwidth.corridors import street_of
from sumo_bandsync.bandwidth.street import Leaders, Offsets, Street, joined, with_followers
from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.forecast import Forecaster
from sumo_bandsync.network.close_signals import Tie
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand, Stream, VehicleType
from sumo_bandsync.optimization.progression.cycles import Cycles
from sumo_bandsync.optimization.progression.queue_clearance import Advances, Clearance, after_queues
from sumo_bandsync.optimization.request import Request
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.turn_order import Junction
from sumo_bandsync.signals.windows import floor_to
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
    leaders: Leaders
    """Signals that move with another. On the streets, their gates belong to that one."""

    def controllers(self, offsets: Offsets, orders: Mapping[str, int]) -> dict[str, Controller]:
        """The signals at these offsets, each in its order of phases."""
        offsets = with_followers(offsets, self.leaders, self.cycle)
        chosen = {signal: own[orders.get(signal, 0)][0] for signal, own in self.timings.items()}
        return {
            signal: controller_of(each.at_offset(offsets.get(signal, 0.0)), each.clock)
            for signal, each in chosen.items()
        }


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
        ties: Mapping[str, Tie] | None = None,
    ) -> None:
        self.scenario, self.step, self.corridors = scenario, scenario.clock.step, corridors
        self.demand, self.request, self.locked = demand, request, locked
        self.ties = ties or {}
        tied = {*self.ties, *(tie.leader for tie in self.ties.values())}
        self.phasings = {signal: self._phasing(controller) for signal, controller in given.items()}
        self.cycles = Cycles(self.phasings, self.step)
        self.clearance = Clearance(request, corridors, demand, scenario.names)
        self.notes: list[str] = []
        self.orders = {
            signal: self._other_orders(signal)
            for signal in given
            if request.turn_order and signal not in locked and signal not in tied
        }

    def at(self, cycle: float) -> Alternative:
        """The alternative on a cycle that every signal can run on."""
        timings = {signal: self._timings(signal, own) for signal, own in self.cycles.own(cycle).items()}
        choices = [
            {signal: own[order if order < len(own) else 0][0] for signal, own in timings.items()}
            for order in range(max(map(len, timings.values())))
        ]
        leaders = {
            signal: (tie.leader, self._lag(signal, tie, choices[0])) for signal, tie in self.ties.items()
        }
        streets, queues = [], []
        for corridor in self.corridors:
            plain = [street_of(corridor, controllers, cycle) for controllers in choices]
            queues.append(self.clearance.seconds(corridor, plain[0]))
            streets.append([joined(after_queues(street, queues[-1]), leaders) for street in plain])
        return Alternative(cycle, timings, streets, queues, leaders)

    def allowed(self) -> list[Alternative]:
        """One for each cycle that the request allows. Where it names none, there are a few to choose from."""
        asked, offsets_only = self.request.cycle, self.request.offsets_only
        if self.locked:
            return [self.at(self.cycles.around(self.locked, offsets_only=offsets_only))]
        if isinstance(asked, tuple):
            return self._carrying([self.at(cycle) for cycle in self.cycles.between(*asked)])
        if asked is None or isinstance(asked, str):
            self.cycles.refuse_placeholders()
            cycles = [self.cycles.longest] if asked or offsets_only else self.cycles.to_try()
        else:
            cycles = [asked]
        return [self.at(self.cycles.checked(cycle, offsets_only=offsets_only)) for cycle in cycles]

    def saturation(self, alternative: Alternative) -> tuple[float, str]:
        """The highest v/c, and the signal that has it. Flows that the user gives count."""
        planned = {signal: timings[0][0] for signal, timings in alternative.timings.items()}
        return self._forecaster.worst_saturation(planned)

    @cached_property
    def _forecaster(self) -> Forecaster:
        """For the signals that are being timed, with the flows and the headway that the user states."""
        demand = self.demand
        if any(self.request.flows or ()):
            flows = dict(demand.turns)
            for way, flow in zip(self.corridors[0].directions, self.request.flows or (), strict=True):
                flows |= {(line.edge, line.next_edge): flow for line in way.stop_lines}
            demand = Demand([Stream(move, VehicleType(), 0.0, 3600.0, flow) for move, flow in flows.items()])
        programs = {signal: phasing.given.program.id for signal, phasing in self.phasings.items()}
        forecaster = Forecaster(self.scenario.running(programs), demand, signals=self.phasings)
        if self.request.headway != Request.headway:
            forecaster.movements.headways[:] = self.request.headway
        return forecaster

    def _lag(self, signal: str, tie: Tie, planned: Mapping[str, Controller]) -> float:
        """The offset of a follower after its leader's: as given, or with their greens centred alike."""
        leader, follower = (self.phasings[name].given for name in (tie.leader, signal))
        if leader.cycle and leader.cycle == follower.cycle:
            lag = (follower.offset - follower.zero - leader.offset + leader.zero) / leader.cycle
            lag *= planned[signal].cycle or 0.0
        else:
            ends = ((tie.leader, tie.leader_link), (signal, tie.link))
            stages = ((Phasing.of(planned[name], (), Conflicts()).stages, link) for name, link in ends)
            first, second = (sum(own.green([link], own.durations).widest) / 2 for own, link in stages)
            lag = first - second
        return floor_to(lag + planned[signal].zero - planned[tie.leader].zero + self.step / 2, self.step)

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
        min_green = None if signal in self.locked else self.request.min_green
        main = [links for each in self.corridors for links in each.links(signal)]
        return self.scenario.phasing(given, main, min_green)

    def _other_orders(self, signal: str) -> list[tuple[Phasing, str]]:
        phasing = self.phasings[signal]
        approaches = {
            line.edge for each in self.corridors for way in each.directions for line in way.stop_lines
        }
        orders = phasing.other_orders(Junction.of(self.scenario.network, signal, approaches))
        if orders.why_none:
            self.notes.append(f"Signal {signal!r} keeps its order of phases: {orders.why_none}.")
        return [
            (
                Phasing.of(
                    controller_of(program, self.scenario.clock),
                    phasing.main,
                    phasing.conflicts,
                    self.request.min_green,
                ),
                words,
            )
            for program, words in orders.programs
        ]

    def _timings(self, signal: str, cycle: float) -> list[Timing]:
        given, found = self.phasings[signal], []
        for phasing, words in [(given, ""), *self.orders.get(signal, ())]:
            if not words or phasing.stages.can_run_on(cycle):
                planned = phasing.on_cycle(
                    cycle, fixed_time=self.request.fixed_time and signal not in self.locked
                )
                # Phases that were put in another order are held against their own given lengths.
                changes = replace(phasing, given=given.given).changes(planned)
                found.append(
                    (
                        controller_of(planned.at_offset(0.0), planned.clock),
                        tuple(filter(None, (words, *changes))),
                    )
                )
        return found
