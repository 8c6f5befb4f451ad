"""What a search may change, and the timing plan that a candidate stands for."""

from collections.abc import Collection, Mapping

from sumo_bandsync.delay.candidate import Candidate, Control, Floats
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.controllers.base import changed
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.signals.program import LinkGroups
from sumo_bandsync.signals.windows import floor_to, wrap
from sumo_bandsync.sumo.scenario import Scenario

LONGEST_CYCLE = 150.0


class Space:
    """Signals are numbered by their place in `signals`."""

    def __init__(
        self, scenario: Scenario, free: Collection[str], main: Mapping[str, LinkGroups], *, retime: bool
    ) -> None:
        """`free` signals may change. `main` are the movements that keep a sure green."""
        self.scenario, self.clock = scenario, scenario.clock
        given = {signal: scenario.controller(signal) for signal in sorted(scenario.working_signals)}
        # A signal that is coordinated already keeps its own coordinated phases.
        self.phasings = [
            Phasing.of(
                controller,
                () if controller.cycle else main.get(signal, ()),
                Conflicts.of(scenario.network, signal),
            )
            for signal, controller in given.items()
            if controller.can_be_timed and signal in scenario.network.controlled
        ]
        self.signals = [phasing.signal for phasing in self.phasings]
        self.rows = {signal: row for row, signal in enumerate(self.signals)}
        self.given = Candidate.of(self.phasings)
        rows = [row for row, signal in enumerate(self.signals) if signal in free]
        self.retimable = [row for row in rows if retime and self._can_be_retimed(row)]
        self.movable = [
            row for row in rows if self.given.modes[row] == Control.TIMED or row in self.retimable
        ]
        self.actuated = [row for row in self.retimable if self.given.modes[row] == Control.FREE]

    def _can_be_retimed(self, row: int) -> bool:
        schedule = self.scenario.signals.schedules.get(self.signals[row])
        return bool(self.phasings[row].stages.greens) and not (schedule and schedule.is_gradual)

    def set_cycle(self, candidate: Candidate, row: int, cycle: float, wanted: Floats | None = None) -> bool:
        """Fit a signal's greens to `cycle`, in place. False if it cannot run on that cycle."""
        stages = self.phasings[row].stages
        if not stages.can_run_on(cycle):
            return False
        count = len(stages.durations)
        durations = (candidate.durations[row] if wanted is None else wanted)[:count].tolist()
        candidate.durations[row, :count] = stages.fitted(cycle, max(1.0, self.clock.step), durations)
        return True

    def controller(self, candidate: Candidate, row: int) -> Controller:
        """The timing that the candidate gives one signal."""
        phasing = self.phasings[row]
        splits = candidate.durations[row, : len(phasing.stages.durations)].round(3).tolist()
        if candidate.modes[row] == Control.FREE:
            return phasing.given
        if candidate.modes[row] == Control.LONGER_MINIMUMS:
            return controller_of(phasing.running_free(splits), self.clock)
        timed, start = phasing.timed(splits), float(candidate.starts[row])
        if timed is phasing.given and wrap(start - self.given.starts[row], phasing.stages.cycle) < 1e-3:
            return timed
        return controller_of(timed.at_offset(floor_to(start + timed.zero, self.clock.step)), self.clock)

    def changed(self, candidate: Candidate) -> dict[str, Controller]:
        """The timings that differ from the given ones."""
        planned = ((self.controller(candidate, row), self.phasings[row]) for row in self.movable)
        return {phasing.signal: controller for controller, phasing in planned if controller != phasing.given}

    def plan(self, candidate: Candidate) -> TimingPlan:
        """The plan of the signals that the candidate changes."""
        signals, changes = self.changed(candidate), {}
        for signal, planned in signals.items():
            phasing = self.phasings[self.rows[signal]]
            old, new = phasing.given.program.offset, planned.program.offset
            changes[signal] = (*phasing.changes(planned), *[changed("offset", old, new)] * (old != new))
        return TimingPlan((Period(self.clock.begin, signals, changes),))

    def notes(self, free: Collection[str], *, retime: bool) -> list[str]:
        """Why signals that the user left free are not changed."""
        idle = sorted(set(free) - {self.signals[row] for row in self.movable})
        if not idle:
            return []
        named = ", ".join(idle[:4]) + (", ..." if len(idle) > 4 else "")
        if retime:
            return [f"{len(idle)} signal(s) have no green that can be retimed and stay as they are: {named}."]
        return [
            f"{len(idle)} signal(s) run free, so an offset means nothing to them: {named}. `retime` can "
            "coordinate them."
        ]
