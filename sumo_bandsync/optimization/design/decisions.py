"""The decisions of a design: each signal's sequence of phases, control, cycle, splits and offset."""

import copy
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import count
from statistics import mode

import numpy as np

from sumo_bandsync.bandwidth.street import Leaders
from sumo_bandsync.delay.arrays import Floats
from sumo_bandsync.delay.candidate import Candidate
from sumo_bandsync.delay.detours import Detours, find_detours
from sumo_bandsync.delay.fluid import FluidModel
from sumo_bandsync.delay.movements import Movements
from sumo_bandsync.delay.saturation import Capacities
from sumo_bandsync.delay.stage_table import StageTable
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.optimization.constraints import USUAL_CYCLES, Constraints, CycleRange
from sumo_bandsync.optimization.design.sequences import PhaseSequence, recalls, redesigns, turn_orders
from sumo_bandsync.optimization.design.ties import Ties, follower_switches
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.windows import ceil_to, divides, floor_to
from sumo_bandsync.sumo.scenario import Scenario

# Under overload the longest cycle always passes the most. But its queues and platoons block junctions in ways
# that the model does not see, and can lock a district up. So no cycle then grows beyond this, in s.
LONGEST_OVERLOADED_CYCLE = 120.0


class Decisions:
    """What the constraints leave open. Signals are numbered by their place in `names`.

    A tied signal follows its leader, so the lists of signals that may change hold only leaders.
    """

    def __init__(
        self,
        scenario: Scenario,
        corridors: Sequence[Corridor],
        constraints: Constraints,
        demand: Demand | None = None,
    ) -> None:
        """A signal that is coordinated keeps a sure green for the first of `corridors` that passes it."""
        self.scenario = scenario
        self.corridors = corridors
        self.constraints = constraints
        self.demand = demand or scenario.demand
        step = scenario.clock.step
        self.grain = next(step * steps for steps in count(1) if divides(1.0, step * steps))
        """The shortest time that is both whole seconds and whole steps."""
        self.main_corridors = {name: corridor for corridor in corridors[::-1] for name in corridor.signals}

        controllers = map(
            scenario.controller, sorted(scenario.working_signals & scenario.network.controlled.keys())
        )
        self.phasings = [self._phasing(controller) for controller in controllers if controller.can_be_timed]
        """Each signal as it is given."""
        self.names = [phasing.signal for phasing in self.phasings]
        self.indices = {name: signal for signal, name in enumerate(self.names)}
        self.ties = Ties(scenario.network, self.phasings, corridors)
        self.movements = Movements(scenario.network, self.demand, self.names, step)
        self.cycles = self._cycle_range()

        leaders = [signal for signal in range(len(self.names)) if self._is_open(signal)]
        self.retimable = [
            signal for signal in leaders if all(map(self._can_be_retimed, self.ties.group(signal)))
        ]
        self.may_run_free = [signal for signal in self.retimable if not self.phasings[signal].given.cycle]
        self.movable = [
            signal for signal in leaders if signal in self.retimable or self.phasings[signal].given.cycle
        ]
        """Those whose offset, at least, may change."""

        self._choose_sequences()

    def _choose_sequences(self) -> None:
        self.sequences = [PhaseSequence.as_given(*numbered) for numbered in enumerate(self.phasings)]
        """The given ones, and then all others. A candidate names them by their place here."""
        self.choices = {signal: self._add_sequences(signal) for signal in self.with_followers(self.retimable)}
        """The sequences that each signal may run, the given one first."""
        self.table = StageTable.of([sequence.phasing for sequence in self.sequences])
        self.given = Candidate.of(self.phasings, self.table.lights.shape[1])
        self._fluid_models = lru_cache(maxsize=16)(
            lambda rows: FluidModel(self.movements, self.table.at(np.frombuffer(rows, np.int64)))
        )

    def fluid(self, plan: Candidate) -> FluidModel:
        """The fluid model for the plan's sequences."""
        return self._fluid_models(plan.sequences.tobytes())

    @cached_property
    def detours(self) -> Detours:
        """The other routes that the demand's drivers may choose."""
        return find_detours(self.scenario.network, self.demand)

    def with_phases_at(self, leaders: Collection[int]) -> "Decisions":
        """The decisions if just these signals are retimed, and may change their phases."""
        decisions = copy.copy(self)
        decisions.constraints = replace(self.constraints, phases=True, turn_order=False)
        decisions.retimable = decisions.movable = sorted(leaders)
        decisions._choose_sequences()
        return decisions

    def with_followers(self, leaders: Collection[int]) -> list[int]:
        """These signals, and those that are tied to them."""
        return [signal for leader in leaders for signal in self.ties.group(leader)]

    def sequence(self, plan: Candidate, signal: int) -> PhaseSequence:
        """The sequence that the plan gives the signal."""
        return self.sequences[int(plan.sequences[signal])]

    def stages(self, plan: Candidate, signal: int) -> Stages:
        """The signal's stages in the plan's sequence."""
        return self.sequence(plan, signal).phasing.stages

    def shortest_cycle(self, plan: Candidate, leader: int) -> float:
        """The cycle that the minimum greens and clearances of the signal and its followers need."""
        return max(self.stages(plan, signal).shortest_cycle for signal in self.ties.group(leader))

    def nearest_cycle(self, plan: Candidate, leader: int, cycle: float) -> float:
        """The allowed cycle that is nearest to this one, among those that the signal can run on."""
        low, high = self.cycles
        return min(ceil_to(max(cycle, low, self.shortest_cycle(plan, leader)), self.grain), high)

    def set_cycle(self, plan: Candidate, leader: int, cycle: float, wanted: Floats | None = None) -> bool:
        """Fit a signal's greens to `cycle`, in place, in proportion to `wanted` or else to what they are.

        It returns False, and changes nothing, if the signal cannot or may not run on that cycle.
        """
        low, high = self.cycles
        can_run = all(self.stages(plan, signal).can_run_on(cycle) for signal in self.ties.group(leader))
        if not (can_run and low <= cycle <= high):
            return False
        self._fit(plan, leader, cycle, plan.durations[leader] if wanted is None else wanted)
        return True

    def timed(self, plan: Candidate) -> list[int]:
        """The signals that may be retimed and that the plan has on a cycle."""
        return [signal for signal in self.retimable if not plan.is_free[signal]]

    def commonest_cycle(self, plan: Candidate) -> float:
        """The commonest among `timed`, or 0 if there is none."""
        return float(mode(plan.cycles[self.timed(plan)].tolist() or [0.0]))

    def has_minimums(self, plan: Candidate, signal: int) -> bool:
        """Whether each of the signal's stages lasts as long as it must."""
        stages = self.stages(plan, signal)
        return stages.allows(plan.durations[signal, : len(stages.durations)].tolist())

    def within_limits(self, plan: Candidate) -> Candidate:
        """A copy, changed as little as the limits on cycles and greens allow."""
        plan = plan.copy()
        low, high = self.cycles
        timed = self.timed(plan)
        old_cycles = plan.cycles
        cycles = old_cycles.copy()
        if self.constraints.common_cycle:
            cycles[timed] = self.commonest_cycle(plan)
        for signal in timed:
            if not max(low, self.shortest_cycle(plan, signal)) <= cycles[signal] <= high:
                cycles[signal] = self.nearest_cycle(plan, signal, cycles[signal])
        if self.constraints.common_cycle and timed:
            cycles[timed] = cycles[timed].max()
        for signal in timed:
            has_minimums = all(self.has_minimums(plan, member) for member in self.ties.group(signal))
            if cycles[signal] != old_cycles[signal] or not has_minimums:
                self.set_cycle(plan, signal, cycles[signal])
                self.tied(plan, [signal])
        return plan

    def tied(self, plan: Candidate, leaders: Collection[int] | None = None) -> Candidate:
        """Bring the followers of these signals, by default of all, in step with them. It works in place."""
        width = plan.durations.shape[1]
        for follower, leader in self.ties.leaders.items():
            if leaders is not None and leader not in leaders:
                continue
            origins = self.sequence(plan, leader).origins
            as_given_stages = np.bincount(origins, plan.durations[leader, : len(origins)], width).astype(
                float
            )
            switches = follower_switches(self.given, leader, follower, as_given_stages)
            switches -= as_given_stages[: origins[0]].sum()
            follower_origins = list(self.sequence(plan, follower).origins)
            self._fit(plan, follower, plan.cycles[leader], np.diff(switches)[follower_origins].round(3))
            plan.starts[follower] = plan.starts[leader] + switches[follower_origins[0]]
        return plan

    def lags(self, plan: Candidate) -> Leaders:
        """By name, each follower's leader, and the seconds by which the follower starts later."""
        return {
            self.names[follower]: (self.names[leader], float(plan.starts[follower] - plan.starts[leader]))
            for follower, leader in self.ties.leaders.items()
        }

    def sees_all_traffic(self, signal: int) -> bool:
        """False if traffic that the demand does not hold uses one of its approaches."""
        connections = self.scenario.network.controlled[self.names[signal]]
        return self.demand.unknown_edges.isdisjoint(connection.source for connection in connections)

    def _fit(self, plan: Candidate, signal: int, cycle: float, wanted: Floats) -> None:
        durations = self.stages(plan, signal).fitted(cycle, self.grain, wanted.tolist())
        plan.durations[signal] = 0.0
        plan.durations[signal, : len(durations)] = durations

    def is_held(self, controller: Controller) -> bool:
        """Whether the user holds the signal, it is locked, or retiming would undo rules of its own."""
        loses_rules = self.constraints.retimes and bool(controller.lost_by_retiming)
        return controller.program.signal in self.constraints.hold or controller.is_locked or loses_rules

    def _phasing(self, given: Controller) -> Phasing:
        name = given.program.signal
        corridor = self.main_corridors.get(name)
        # A signal that is coordinated already keeps its own coordinated phases.
        main = corridor.links(name) if corridor and not given.cycle else ()
        may_change = name in self.constraints.signals and not self.is_held(given)
        return self.scenario.phasing(given, main, self.constraints.min_green if may_change else None)

    def _cycle_range(self) -> CycleRange:
        if self.constraints.cycle:
            low, high = self.constraints.cycle
            return low, round(floor_to(high, self.scenario.clock.step), 3)
        longest = USUAL_CYCLES[1]
        if len(self.movements):
            table = StageTable.of(self.phasings)
            capacities = Capacities(self.movements, table)
            durations, _ = capacities.mean_durations(Candidate.of(self.phasings, table.lights.shape[1]))
            if capacities.loads(durations).by_movement.max() > 1:
                longest_given = max(phasing.given.cycle or 0.0 for phasing in self.phasings)
                longest = min(longest, max(LONGEST_OVERLOADED_CYCLE, longest_given))
        return self.constraints.shortest_cycle, longest

    def _is_open(self, signal: int) -> bool:
        group = [self.phasings[member] for member in self.ties.group(signal)]
        is_named = any(phasing.signal in self.constraints.signals for phasing in group)
        is_held = any(self.is_held(phasing.given) for phasing in group)
        return signal not in self.ties.leaders and is_named and not is_held

    def _can_be_retimed(self, signal: int) -> bool:
        stages = self.phasings[signal].stages
        schedule = self.scenario.signals.schedules.get(self.names[signal])
        if not self.constraints.retimes or (schedule and schedule.is_gradual):
            return False
        has_greens_to_share = bool(stages.greens) and len(set(stages.states)) > 1
        return (
            has_greens_to_share and stages.shortest_cycle <= self.cycles[1] and self.sees_all_traffic(signal)
        )

    def _add_sequences(self, signal: int) -> list[int]:
        given = self.sequences[signal]
        constraints = self.constraints
        others = list(recalls(given, self.scenario, self.demand))
        if constraints.phases:
            others += redesigns(given, self.scenario, self.demand)
        corridor = self.main_corridors.get(self.names[signal])
        if constraints.turn_order and corridor:
            others += turn_orders(given, self.scenario, corridor, constraints.min_green)
        if len(self.ties.group(self.ties.leader_of(signal))) > 1:
            others = [sequence for sequence in others if sequence.origins]
        others = [sequence for sequence in others if sequence.phasing.stages.shortest_cycle <= self.cycles[1]]
        first = len(self.sequences)
        self.sequences += others
        return [signal, *range(first, len(self.sequences))]
