"""Take one running signal to a static or actuated program, through its greens."""

import math
from collections.abc import Generator, Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from traci import constants

from sumo_bandsync.signals.controllers import Mode, controller_of
from sumo_bandsync.signals.controllers.actuated import CUSTOM_TIMING, LANE_ID
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.program import Clock, Phase, Program, format_seconds
from sumo_bandsync.signals.sequence import start_of, successors
from sumo_bandsync.signals.windows import EPSILON, ceil_to, floor_to
from sumo_bandsync.sumo.live.stepping import Stepper, Task
from sumo_bandsync.sumo.live.transition import PhaseSequence, all_stop, fixed_time_at, within_its_ends

TYPES = {
    "static": constants.TRAFFICLIGHT_TYPE_STATIC,
    "actuated": constants.TRAFFICLIGHT_TYPE_ACTUATED,
    "delay_based": constants.TRAFFICLIGHT_TYPE_DELAYBASED,
}
ONLINE = "online"
"""SUMO's program for a state that was set directly. No WAUT switches away from it."""
NO_MAXIMUM = 2_147_483.0


class Lights:
    """A signal of the running simulation."""

    def __init__(
        self,
        stepper: Stepper,
        signal: str,
        loaded: Mapping[str, Program],
        conflicts: Conflicts,
        clock: Clock,
    ) -> None:
        self.stepper, self.signal, self.conflicts, self.clock = stepper, signal, conflicts, clock
        self.traci = stepper.connection.trafficlight
        self.loaded = loaded
        """The programs that SUMO read from files."""
        self.sent: dict[str, Program] = {}
        self.switched = clock.begin
        """When we last changed the program. An inactive one keeps running, so its clock can be older."""

    @property
    def now(self) -> float:
        return self.stepper.now

    @property
    def active(self) -> str:
        return str(self.traci.getProgram(self.signal))

    def programs(self) -> dict[str, Program]:
        """Every program as it is now. TraCI shows all of a static one but its offset, and less of others."""
        kinds = {number: kind for kind, number in TYPES.items()}
        found = {}
        for logic in self.traci.getAllProgramLogics(self.signal):
            name, known = logic.programID, {**self.loaded, **self.sent}.get(logic.programID)
            shown = Program(
                self.signal, name, kinds.get(logic.type, "off"), 0.0, tuple(map(_read, logic.phases))
            )
            found[name] = known if known and known.kind != "static" and known.phases else shown
        return found

    def obstacle(self, program: Program) -> str | None:
        """What TraCI cannot carry of this program, if anything."""
        if program.kind in ("static", "off") or self._loaded_twin(program):
            return None
        if program.kind not in TYPES:
            return f"a program of type {program.kind!r}"
        if any(key in CUSTOM_TIMING for phase in program.phases for key, _ in phase.other):
            return "custom switching rules"
        if _has_ends(*program.phases) and not controller_of(program, self.clock).cycle:
            return "earliestEnd or latestEnd in a program that holds no cycle"
        if program.kind == "delay_based":
            return None if self._detector_owner(program) else "the detectors of a new delay_based program"
        known = self.stepper.connection.inductionloop.getIDList()
        lanes = self.traci.getControlledLanes(self.signal)
        for lane, detector in program.parameters:
            if LANE_ID.fullmatch(lane) and lane in lanes and detector not in (*known, "", "NO_DETECTOR"):
                return f"the new detector {detector!r}"
        return None

    def run(self, program: Program, *, at_once: bool = False) -> Task:
        """Move to `program`, and keep its cycle if SUMO cannot. `at_once` starts it as SUMO would."""
        if program.kind == "off":
            if not at_once and self.active != "off":
                yield from self._stop_all(program)
            self.traci.setProgram(self.signal, "off")
            return
        controller, twin = controller_of(program, self.clock), self._loaded_twin(program)
        if at_once and controller.mode == Mode.FIXED_TIME:
            self._join(program)
        elif at_once and program.kind == "actuated" and not twin and not self.sent:
            yield from self._start_actuated(program)
        elif twin == self.active and controller.mode == Mode.FREE:
            self._set_offset(program)
        else:
            yield from self._transition(PhaseSequence.of(controller, self.conflicts))

    def outlast_switch(self, showing: Program | None) -> Task:
        """Keep a WAUT from switching in this step. Show the static program `showing`, or else hold still."""
        running, state = self.active, self.traci.getRedYellowGreenState(self.signal)
        returns = showing is None and self.programs()[running].kind in TYPES
        if showing:
            state = showing.phases[fixed_time_at(controller_of(showing, self.clock), self.now)[0]].state
        elif returns and self.traci.getNextSwitch(self.signal) < self.now + self.clock.step - EPSILON:
            self.traci.setPhaseDuration(self.signal, self.clock.step)
        self.traci.setRedYellowGreenState(self.signal, state)
        yield self.now + self.clock.step
        if returns:
            self.traci.setProgram(self.signal, running)

    def _transition(self, sequence: PhaseSequence) -> Task:
        program, step = sequence.controller.program, self.clock.step
        place, began, least = yield from self._reach_green(sequence)
        index, least = sequence.order[place], max(least, self.now - began)
        if sequence.controller.mode == Mode.FIXED_TIME:
            planned, end = fixed_time_at(sequence.controller, self.now)
            if planned == index and floor_to(end - began, step) >= floor_to(least, step):
                self._join(program)
                return
        name = self._activate(program, index)
        if sequence.controller.mode == Mode.FREE:
            self._show(
                index, max(self.now, began + ceil_to(max(least, program.phases[index].shortest), step))
            )
            return
        *way, last = sequence.catch_up(place, began, least)
        for index, end in way:
            self._show(index, end)
            yield end
            if self.active != name:
                return
        self._show(*last)
        if sequence.controller.mode == Mode.FIXED_TIME:
            yield last[1]
            if self.active == name:
                self._join(program)
        elif name in self.sent:
            yield from self._keep_cycle(program, name, list(program.phases), self._past_zero(program))

    def _reach_green(self, sequence: PhaseSequence) -> Generator[float, None, tuple[int, float, float]]:
        """Wait for a green of the new program. Returns its place, when it began, and its least length."""
        patience, name = self.now + sequence.cycle / 2, None
        while True:
            if name != (name := self.active):
                program = self.programs()[name]
                by_phase = program.kind in TYPES and name != ONLINE
                running = (
                    PhaseSequence.of(controller_of(program, self.clock), self.conflicts) if by_phase else None
                )
                states = {phase.state for phase in program.phases}
                shares = any(sequence.takeover(state, None, 0) for state in states)
            state = self.traci.getRedYellowGreenState(self.signal)
            if found := sequence.takeover(state, running, self.traci.getPhase(self.signal)):
                place, least = found
                if running is None:
                    return place, self.now, max(least, all_stop(state, (program,), self.conflicts)[0][1])
                spent = min(self.traci.getSpentDuration(self.signal), self.now - self.switched)
                return place, self.now - floor_to(spent, self.clock.step), least
            clearing = "y" in state.lower() and not all("y" in each.lower() for each in states)
            if not clearing and (not shares or self.now >= patience):
                yield from self._stop_all(sequence.controller.program)
                return sequence.first_green, self.now, sequence.stages.minimums[sequence.first_green]
            yield self.now + self.clock.step

    def _stop_all(self, coming: Program) -> Task:
        state = self.traci.getRedYellowGreenState(self.signal)
        for shown, seconds in all_stop(state, (self.programs()[self.active], coming), self.conflicts):
            self.traci.setRedYellowGreenState(self.signal, shown)
            yield self.now + ceil_to(seconds, self.clock.step)

    def _join(self, program: Program) -> None:
        """Put a static program where it would be had it been loaded."""
        index, end = fixed_time_at(controller_of(program, self.clock), self.now)
        self._activate(program, index)
        self._show(index, end)

    def _start_actuated(self, program: Program) -> Task:
        index, cycle = start_of(program, self.clock)[0], controller_of(program, self.clock).cycle
        phases = list(program.phases)
        if cycle:
            phases[index] = within_its_ends(phases[index], self.now - program.offset, cycle)
        name = self._activate(program, index, first_decision=phases[index].shortest)
        self._send(program, name, phases, index)
        if cycle:
            yield from self._keep_cycle(program, name, phases, program.offset)

    def _keep_cycle(self, program: Program, name: str, phases: list[Phase], zero: float) -> Task:
        """Before each of SUMO's decisions, turn the next phase's ends into its minDur and maxDur."""
        cycle = controller_of(program, self.clock).cycle or math.inf
        while True:
            yield self.traci.getNextSwitch(self.signal)
            if self.active != name:
                return
            index = self.traci.getPhase(self.signal)
            following = successors(program, index)[0]
            if _has_ends(program.phases[following]):
                phases[following] = within_its_ends(program.phases[following], self.now - zero, cycle)
                self._send(program, name, phases, index)
            yield self.now + self.clock.step

    def _show(self, index: int, end: float) -> None:
        self.traci.setPhase(self.signal, index)
        self.traci.setPhaseDuration(self.signal, round(end - self.now, 3))

    def _activate(self, program: Program, index: int, first_decision: float | None = None) -> str:
        """Make the program the active one, in phase `index`. Returns its id in the simulation."""
        before = self.active
        name = None if program.kind == "static" else self._loaded_twin(program)
        if name is None:
            name = self._name_for(program)
            phases = list(program.phases)
            if first_decision is not None:
                # A new program first decides after the duration of the phase that it starts in.
                # SUMO 1.28 takes that of phase 0 instead.
                for place in {0, index}:
                    own = phases[place]
                    phases[place] = replace(
                        own, duration=first_decision, min_duration=own.shortest, max_duration=own.longest
                    )
            self._send(program, name, phases, index)
            self.sent[name] = program
        self.traci.setProgram(self.signal, name)
        self._set_offset(program)
        if name != before:
            self.switched = self.now
        return name

    def _name_for(self, program: Program) -> str:
        """SUMO keeps a program's type and detectors for good, so not every id can be written over."""
        if name := _twin(program, self.sent) or self._detector_owner(program):
            return name
        kinds = {name: each.kind for name, each in self.programs().items()}
        names = (program.id if n == 1 else f"{program.id}-{n}" for n in count(1))
        return next(name for name in names if name not in kinds or kinds[name] == program.kind == "static")

    def _loaded_twin(self, program: Program) -> str | None:
        return _twin(program, {name: each for name, each in self.loaded.items() if name not in self.sent})

    def _detector_owner(self, program: Program) -> str | None:
        """A delay_based program to take these phases. SUMO crashes if it builds one under a vehicle."""
        if program.kind != "delay_based":
            return None
        others = {name: replace(each, phases=program.phases) for name, each in self.loaded.items()}
        return _twin(program, others)

    def _send(self, program: Program, name: str, phases: Sequence[Phase], index: int) -> None:
        listed = [
            self.traci.Phase(p.duration, p.state, p.shortest, min(p.longest, NO_MAXIMUM), p.next, p.name)
            for p in phases
        ]
        logic = self.traci.Logic(name, TYPES[program.kind], index, listed)
        # libsumo drops the parameters if they are given to the constructor.
        logic.subParameter = dict(program.parameters)
        self.traci.setProgramLogic(self.signal, logic)

    def _set_offset(self, program: Program) -> None:
        offset = program.offset if program.kind == "static" else self._past_zero(program)
        self.traci.setParameter(self.signal, "offset", format_seconds(offset))

    def _past_zero(self, program: Program) -> float:
        """The offset, less whole cycles, because SUMO holds no cycle until the time has reached it."""
        cycle = controller_of(program, self.clock).cycle
        return program.offset - (ceil_to(max(0.0, program.offset - self.now), cycle) if cycle else 0.0)


def _twin(program: Program, others: Mapping[str, Program]) -> str | None:
    """The id of a program that differs in nothing but its offset."""
    twins = (
        name
        for name, each in others.items()
        if replace(each, id=program.id, offset=program.offset) == program
    )
    return next(twins, None)


def _has_ends(*phases: Phase) -> bool:
    return any(phase.earliest_end is not None or phase.latest_end is not None for phase in phases)


def _read(phase: Any) -> Phase:
    bounded = (phase.minDur, phase.maxDur) != (phase.duration, phase.duration) and phase.minDur >= 0
    return Phase(
        phase.duration,
        phase.state,
        phase.minDur if bounded else None,
        phase.maxDur if bounded else None,
        next=tuple(index for index in phase.next if index >= 0),
        name=phase.name,
    )
