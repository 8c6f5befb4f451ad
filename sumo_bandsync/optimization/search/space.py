"""What the search may change, and the plan that a candidate stands for."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np
from numpy.typing import NDArray

from sumo_bandsync.signals.phasing import Links, Phasing, can_be_timed
from sumo_bandsync.signals.plan import Plan
from sumo_bandsync.signals.program import Program, format_seconds
from sumo_bandsync.signals.timing import cycle_of, offset_of, with_offset
from sumo_bandsync.signals.windows import floor_to, wrap
from sumo_bandsync.sumo.plan_file import make_plan
from sumo_bandsync.sumo.scenario import Scenario

Floats = NDArray[np.float64]
Integers = NDArray[np.int64]

LONGEST_CYCLE = 150.0


class Mode(IntEnum):
    TIMED = 0
    """On a fixed cycle."""
    FREE = 1
    """Free-running, as given."""
    STEADIED = 2
    """Free-running, with longer minimum greens."""


@dataclass(frozen=True)
class Candidate:
    """One row per signal. The arrays are never changed once the candidate is handed on."""

    durations: Floats
    """Of each stage, padded with zeros."""
    starts: Floats
    """A time at which the first stage begins."""
    modes: Integers

    @property
    def cycles(self) -> Floats:
        cycles: Floats = self.durations.sum(axis=1)
        return cycles

    @property
    def key(self) -> bytes:
        return self.durations.round(3).tobytes() + self.starts.round(3).tobytes() + self.modes.tobytes()

    def copy(self) -> "Candidate":
        return Candidate(self.durations.copy(), self.starts.copy(), self.modes.copy())

    def taking(self, other: "Candidate", rows: Collection[int]) -> "Candidate":
        """This candidate with the other's settings at these signals."""
        mixed, chosen = self.copy(), list(rows)
        mixed.durations[chosen] = other.durations[chosen]
        mixed.starts[chosen] = other.starts[chosen]
        mixed.modes[chosen] = other.modes[chosen]
        return mixed


class Space:
    """Signals are numbered by their place in `signals`."""

    def __init__(
        self, scenario: Scenario, free: Collection[str], main: Mapping[str, Links], *, retime: bool
    ) -> None:
        self.scenario, self.clock = scenario, scenario.clock
        programs = [scenario.signals.active(signal) for signal in sorted(scenario.working_signals)]
        self.phasings = [
            Phasing.of(
                program,
                ()
                if cycle_of(program, self.clock) and program.kind == "NEMA"
                else main.get(program.signal, ()),
                scenario.network.crossings.get(program.signal, {}),
                self.clock,
            )
            for program in programs
            if can_be_timed(program) and program.signal in scenario.network.controlled
        ]
        self.signals = [phasing.given.signal for phasing in self.phasings]
        self.given = self._as_given()
        self.retimable = [
            row
            for row, phasing in enumerate(self.phasings)
            if retime
            and self.signals[row] in free
            and phasing.stages.greens
            and not self._switches_gradually(row)
        ]
        self.movable = [
            row
            for row, signal in enumerate(self.signals)
            if signal in free and (self.given.modes[row] == Mode.TIMED or row in self.retimable)
        ]
        self.responsive = [row for row in self.retimable if self.given.modes[row] == Mode.FREE]

    def _switches_gradually(self, row: int) -> bool:
        schedule = self.scenario.signals.schedules.get(self.signals[row])
        return schedule is not None and schedule.is_gradual

    def _as_given(self) -> Candidate:
        width = max((len(phasing.stages.durations) for phasing in self.phasings), default=0)
        count = len(self.phasings)
        given = Candidate(np.zeros((count, width)), np.zeros(count), np.zeros(count, dtype=np.int64))
        for row, phasing in enumerate(self.phasings):
            given.durations[row, : len(phasing.stages.durations)] = phasing.stages.durations
            if cycle_of(phasing.given, self.clock) is None:
                given.modes[row] = Mode.FREE
            else:
                given.starts[row] = offset_of(phasing.given, self.clock) - phasing.zero_of(phasing.given)
        return given

    def set_cycle(self, candidate: Candidate, row: int, cycle: float, wanted: Floats | None = None) -> bool:
        """Fit a signal's greens to `cycle`, in place. False if it cannot run on that cycle."""
        stages = self.phasings[row].stages
        if not stages.can_run_on(cycle):
            return False
        count = len(stages.durations)
        durations = candidate.durations[row] if wanted is None else wanted
        candidate.durations[row, :count] = stages.fitted(
            cycle, max(1.0, self.clock.step), list(durations[:count])
        )
        return True

    def program(self, candidate: Candidate, row: int) -> Program:
        phasing = self.phasings[row]
        durations = [
            round(float(value), 3) for value in candidate.durations[row, : len(phasing.stages.durations)]
        ]
        if candidate.modes[row] == Mode.FREE:
            return phasing.given
        if candidate.modes[row] == Mode.STEADIED:
            return phasing.steadied(durations)
        same = self.given.modes[row] == Mode.TIMED and np.allclose(
            durations, phasing.stages.durations, atol=1e-3
        )
        if same and wrap(candidate.starts[row] - self.given.starts[row], phasing.stages.cycle) < 1e-3:
            return phasing.given
        program = phasing.given if same else phasing.build(durations)
        offset = floor_to(candidate.starts[row] + phasing.zero_of(program), self.clock.step)
        return with_offset(program, offset, self.clock)

    def programs(self, candidate: Candidate) -> dict[str, Program]:
        """The programs that differ from the given ones."""
        built = ((self.program(candidate, row), self.phasings[row].given) for row in self.movable)
        return {program.signal: program for program, given in built if program != given}

    def plan(self, candidate: Candidate) -> Plan:
        return make_plan(self.scenario.signals, self.programs(candidate).values())

    def changes(self, candidate: Candidate) -> dict[str, tuple[str, ...]]:
        """What the candidate changes at each signal, in words."""
        found = {}
        for signal, program in self.programs(candidate).items():
            phasing = self.phasings[self.signals.index(signal)]
            own = (
                []
                if replace(phasing.given, offset=program.offset) == program
                else phasing.changes(program, self.clock)
            )
            if program.offset != phasing.given.offset:
                own.append(
                    f"offset {format_seconds(phasing.given.offset)} -> {format_seconds(program.offset)} s"
                )
            found[signal] = tuple(own)
        return found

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
