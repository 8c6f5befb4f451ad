"""Join plans of one period each into a plan with a timetable, whose every switch has a transition."""

from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.signals.program import Clock
from sumo_bandsync.signals.switching.transitions import can_switch


class _Part(NamedTuple):
    plan: TimingPlan
    begins: Sequence[float]
    given: Callable[[str], Controller]
    vehicles: float


class _Timing(NamedTuple):
    controller: Controller
    changes: tuple[str, ...]


class Joining:
    """The joined plan times the signals that any of the plans does, and those in `signals`."""

    def __init__(self, network: Network, clock: Clock, signals: Collection[str] = ()) -> None:
        self._network = network
        self._clock = clock
        self._signals = set(signals)
        self._parts: list[_Part] = []

    def add(
        self, plan: TimingPlan, begins: Sequence[float], given: Callable[[str], Controller], vehicles: float
    ) -> None:
        """Run this plan from each of these times. `given` has the timing of a signal that it leaves alone."""
        self._parts.append(_Part(plan, begins, given, vehicles))
        self._signals |= {controller.program.signal for controller in plan.controllers}

    def joined(self, on_a_cycle: Callable[[int], TimingPlan]) -> tuple[TimingPlan, list[str]]:
        """The plan, and the signals that keep a switch of the scenario's without a transition.

        No transition reaches a NEMA or delay_based signal that runs free. If it runs free in the
        busiest plan, it does so all day. Otherwise `on_a_cycle` gives its timing, by the plan's number.
        """
        busiest = max(range(len(self._parts)), key=lambda number: self._parts[number].vehicles)
        timings: dict[str, list[_Timing]] = {}
        abrupt = []
        for signal in sorted(self._signals):
            day = timings[signal] = [self._timing(signal, part, part.plan) for part in self._parts]
            unreachable = self._unreachable(day)
            if busiest not in unreachable:
                for number in unreachable:
                    if day[number].controller.can_be_timed and self._parts[number].vehicles:
                        day[number] = self._timing(signal, self._parts[number], on_a_cycle(number))
            if not self._unreachable(day):
                continue
            if len({timing.controller.program.id for timing in day}) > 1:
                abrupt.append(signal)
            else:
                timings[signal] = [day[busiest]] * len(day)

        periods = []
        for number, part in enumerate(self._parts):
            controllers = {signal: day[number].controller for signal, day in timings.items()}
            changes = {signal: day[number].changes for signal, day in timings.items()}
            periods.append(Period(part.begins[0], controllers, changes))
        timetable = sorted((begin, n) for n, part in enumerate(self._parts) for begin in part.begins)
        groups = self._parts[busiest].plan.groups
        return TimingPlan(tuple(periods), self._corridors(), groups, tuple(timetable)), abrupt

    def _timing(self, signal: str, part: _Part, plan: TimingPlan) -> _Timing:
        period = plan.periods[0] if plan.periods else Period(0.0, {})
        controller = period.signals.get(signal) or part.given(signal)
        return _Timing(controller_of(controller.program, self._clock), period.changes.get(signal, ()))

    def _unreachable(self, day: Sequence[_Timing]) -> list[int]:
        controllers = [timing.controller for timing in day]
        if len(set(controllers)) < 2:
            return []
        conflicts = Conflicts.of(self._network, controllers[0].program.signal)
        return [number for number, timing in enumerate(controllers) if not can_switch(timing, conflicts)]

    def _corridors(self) -> tuple[Corridor, ...]:
        """Those of all plans, without any that is part of another."""
        corridors: list[Corridor] = []
        sections = [section for part in self._parts for section in part.plan.corridors]
        for section in sorted(sections, key=lambda section: -len(section.signals)):
            if not any(set(section.signals) <= set(longer.signals) for longer in corridors):
                corridors.append(section)
        return tuple(corridors)
