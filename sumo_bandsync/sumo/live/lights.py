"""Take one running signal to a static or actuated program, through its greens."""

import math
from collections.abc import Callable, Generator
from dataclasses import replace

from sumo_bandsync.signals.controllers import Mode, controller_of
from sumo_bandsync.signals.controllers.unvarying import static_if_unvarying
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.program import Phase, Program, format_seconds
from sumo_bandsync.signals.sequence import start_of, successors
from sumo_bandsync.signals.stopping import LONGEST_YELLOW, all_stop, is_changing, is_held, least_green
from sumo_bandsync.signals.windows import EPSILON, ceil_to, floor_to
from sumo_bandsync.sumo.live.programs import ONLINE, TYPES, Programs, has_ends
from sumo_bandsync.sumo.live.stepping import Stepper, Task
from sumo_bandsync.sumo.live.transition import PhaseSequence, fixed_time_at, within_its_ends


class Lights:
    """A signal of the running simulation."""

    def __init__(
        self,
        stepper: Stepper,
        programs: Programs,
        conflicts: Conflicts,
        scheduled: Callable[[float], Program],
    ) -> None:
        self.stepper = stepper
        self.programs = programs
        self.conflicts = conflicts
        self.signal = programs.signal
        self.clock = programs.clock
        self.traci = programs.traci
        self.scheduled = scheduled
        """The program that the scenario's files make it run at a time."""
        self.activated: str | None = None
        """The program that we last switched to."""
        self.switched = self.clock.begin
        """The latest time at which the active program may have been switched to.

        An inactive program keeps running, so its phase can be older than the lights.
        """

    @property
    def now(self) -> float:
        return self.stepper.now

    @property
    def active(self) -> str:
        return str(self.traci.getProgram(self.signal))

    @property
    def state(self) -> str:
        return str(self.traci.getRedYellowGreenState(self.signal))

    @property
    def time_to_switch(self) -> float:
        return float(self.traci.getNextSwitch(self.signal)) - self.now

    def run(self, program: Program, *, at_once: bool = False) -> Task:
        """Move to `program`, and keep its cycle if SUMO cannot. `at_once` starts it as SUMO would."""
        if program.kind == "off":
            if not at_once and self.active != "off":
                yield from self.stop_all(program)
            self.traci.setProgram(self.signal, "off")
            return
        program = static_if_unvarying(program, self.clock)
        controller, twin = controller_of(program, self.clock), self.programs.loaded_twin(program)
        if at_once and controller.mode == Mode.FIXED_TIME:
            self._join(program)
        elif at_once and program.kind == "actuated" and not twin and not self.programs.sent:
            yield from self._start_actuated(program)
        elif twin == self.active and self._needs_no_transition(program):
            self._set_offset(program)
        else:
            yield from self._transition(PhaseSequence.of(controller, self.conflicts))

    def outlast_switch(self, showing: Program | None) -> Task:
        """Keep a WAUT from switching in this step. Show the static program `showing`, or else hold still."""
        running = self.active
        state = self.state
        returns = showing is None and self.programs.current()[running].kind in TYPES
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
            shown = floor_to(end - began, step)
            is_in_step = abs(floor_to(end - program.phases[index].duration - began, step)) < EPSILON
            # A green that is in step shows as in any cycle of the plan, even if SUMO rounds it down.
            needed = floor_to(least, step) if is_in_step else ceil_to(least, step)
            if planned == index and shown >= needed - EPSILON:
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
        elif name in self.programs.sent:
            yield from self._keep_cycle(program, name, list(program.phases), self._past_zero(program))

    def _reach_green(self, sequence: PhaseSequence) -> Generator[float, None, tuple[int, float, float]]:
        """Wait for a green of the new program. Returns its place, when it began, and its least length."""
        plan = sequence.controller.program
        deadline = self.now + sequence.cycle / 2
        name = None
        while True:
            if name != self.active:
                name = self.active
                self._note_foreign_switch()
                program = self.programs.current()[name]
                running = self._sequence_of(program, plan)
                shares_green = any(sequence.green_places(phase.state) for phase in program.phases)
            state = self.state
            if sequence.green_places(state):
                place, least = sequence.takeover(state, running, self.traci.getPhase(self.signal))
                if running is None:
                    trusted = [program] if program.kind == "NEMA" else []
                    return place, self.now, max(least, least_green(state, trusted, self.conflicts))
                spent = min(self.traci.getSpentDuration(self.signal), self.now - self.switched)
                return place, self.now - floor_to(spent, self.clock.step), least
            moves_on = running is not None or program.kind == "NEMA"
            if not moves_on or is_held(state, self.time_to_switch, plan):
                break
            if is_changing(state):
                if self.now >= deadline + LONGEST_YELLOW:
                    break
            elif not shares_green or self.now + self.time_to_switch >= deadline:
                break
            yield self.now + self.clock.step
        yield from self.stop_all(plan)
        place = sequence.first_green
        yield from self._show_by_hand(sequence.red_yellow_before(place))
        return place, self.now, sequence.least_from_red(place)

    def _sequence_of(self, program: Program, plan: Program) -> PhaseSequence | None:
        """None unless the program runs phase by phase, on times of its own. A script may be stepping it."""
        if program.kind not in TYPES or program.id == ONLINE:
            return None
        sequence = PhaseSequence.of(controller_of(program, self.clock), self.conflicts)
        stages = zip(sequence.stages.states, sequence.stages.minimums, strict=True)
        if any(is_held(state, seconds, plan) for state, seconds in stages):
            return None
        return sequence

    def _note_foreign_switch(self) -> None:
        """If the caller has changed programs, that may have been just now."""
        if self.activated:
            is_expected = self.active == self.activated
        else:
            has_new_programs = bool(self.programs.current().keys() - self.programs.loaded.keys())
            is_expected = self.active == self.scheduled(self.now).id and not has_new_programs
        if not is_expected or self.switched > self.now:
            self.switched = self.now

    def _needs_no_transition(self, program: Program) -> bool:
        """Whether SUMO will run the program as planned by itself, given that its loaded twin is active."""
        phase = program.phases[self.traci.getPhase(self.signal)]
        if self.time_to_switch > max(phase.duration, phase.shortest) + EPSILON:
            return False  # The caller may be holding it.
        mode = controller_of(program, self.clock).mode
        has_its_offset = self.activated is None and self.programs.loaded[self.active].offset == program.offset
        return mode == Mode.FREE or (mode == Mode.COORDINATED and has_its_offset)

    def stop_all(self, plan: Program) -> Task:
        """Go from whatever the signal shows to the end of an all-red, after which any green may begin."""
        running = self.programs.current()[self.active]
        programs = [plan]
        if running.kind == "NEMA" or self._sequence_of(running, plan):
            programs.append(running)
        yield from self._show_by_hand(all_stop(self.state, programs, self.conflicts, self.clock))

    def _show_by_hand(self, intervals: list[tuple[str, float]]) -> Task:
        for state, seconds in intervals:
            self.traci.setRedYellowGreenState(self.signal, state)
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
        self.programs.send(program, name, phases, index)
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
            if has_ends(program.phases[following]):
                phases[following] = within_its_ends(program.phases[following], self.now - zero, cycle)
                self.programs.send(program, name, phases, index)
            yield self.now + self.clock.step

    def _show(self, index: int, end: float) -> None:
        self.traci.setPhase(self.signal, index)
        self.traci.setPhaseDuration(self.signal, round(end - self.now, 3))

    def _activate(self, program: Program, index: int, first_decision: float | None = None) -> str:
        """Make the program the active one, in phase `index`. Returns its id in the simulation."""
        before = self.active
        name = None if program.kind == "static" else self.programs.loaded_twin(program)
        if name is None:
            name = self.programs.name_for(program)
            phases = list(program.phases)
            if first_decision is not None:
                # A new program first decides after the duration of the phase that it starts in.
                # SUMO 1.28 takes that of phase 0 instead.
                for place in {0, index}:
                    own = phases[place]
                    phases[place] = replace(
                        own, duration=first_decision, min_duration=own.shortest, max_duration=own.longest
                    )
            self.programs.send(program, name, phases, index)
        self.traci.setProgram(self.signal, name)
        self._set_offset(program)
        self.activated = name
        if name != before:
            self.switched = self.now
        return name

    def _set_offset(self, program: Program) -> None:
        offset = program.offset if program.kind == "static" else self._past_zero(program)
        self.traci.setParameter(self.signal, "offset", format_seconds(offset))

    def _past_zero(self, program: Program) -> float:
        """The offset, less whole cycles, because SUMO holds no cycle until the time has reached it."""
        cycle = controller_of(program, self.clock).cycle
        return program.offset - (ceil_to(max(0.0, program.offset - self.now), cycle) if cycle else 0.0)
