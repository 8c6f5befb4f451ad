"""The programs of one running signal: those from files, those that we sent, and those of the caller."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from traci import constants

from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.controllers.actuated import CUSTOM_TIMING, LANE_ID
from sumo_bandsync.signals.program import Clock, Phase, Program

TYPES = {
    "static": constants.TRAFFICLIGHT_TYPE_STATIC,
    "actuated": constants.TRAFFICLIGHT_TYPE_ACTUATED,
    "delay_based": constants.TRAFFICLIGHT_TYPE_DELAYBASED,
}
KINDS = {number: kind for kind, number in TYPES.items()}
ONLINE = "online"
"""SUMO's program for a state that was set directly. No WAUT switches away from it."""
NO_MAXIMUM = 2_147_483.0


class Programs:
    """What SUMO holds for a signal, and what TraCI can add to that."""

    def __init__(self, connection: Any, signal: str, loaded: Mapping[str, Program], clock: Clock) -> None:
        self.connection = connection
        self.traci = connection.trafficlight
        self.signal = signal
        self.clock = clock
        self.loaded = loaded
        """The programs that SUMO read from files."""
        self.sent: dict[str, Program] = {}

    def current(self) -> dict[str, Program]:
        """Every program as it is now. TraCI shows all of a static one but its offset, and less of others."""
        programs = {}
        for logic in self.traci.getAllProgramLogics(self.signal):
            name = logic.programID
            phases = tuple(map(_read, logic.phases))
            shown = Program(self.signal, name, KINDS.get(logic.type, "off"), 0.0, phases)
            known = self.sent.get(name) or self.loaded.get(name)
            if known and known.kind != "static" and known.phases and not self._is_rewritten(known, logic):
                programs[name] = known
            else:
                programs[name] = shown
        return programs

    def obstacle(self, program: Program) -> str | None:
        """What TraCI cannot carry of this program, if anything."""
        if program.kind in ("static", "off") or self.loaded_twin(program):
            return None
        if program.kind not in TYPES:
            return f"a program of type {program.kind!r}"
        if any(key in CUSTOM_TIMING for phase in program.phases for key, _ in phase.other):
            return "custom switching rules"
        if has_ends(*program.phases) and not controller_of(program, self.clock).cycle:
            return "earliestEnd or latestEnd in a program that holds no cycle"
        if program.kind == "delay_based":
            return None if self._detector_owner(program) else "the detectors of a new delay_based program"
        known = self.connection.inductionloop.getIDList()
        lanes = self.traci.getControlledLanes(self.signal)
        for lane, detector in program.parameters:
            if LANE_ID.fullmatch(lane) and lane in lanes and detector not in (*known, "", "NO_DETECTOR"):
                return f"the new detector {detector!r}"
        return None

    def loaded_twin(self, program: Program) -> str | None:
        """The id of a program from a file that differs only in its offset, and that nobody has changed."""
        current = self.current()
        unchanged = {
            name: loaded
            for name, loaded in self.loaded.items()
            if name not in self.sent and current.get(name) == loaded
        }
        return _twin(program, unchanged)

    def name_for(self, program: Program) -> str:
        """SUMO keeps a program's type and detectors for good, so not every id can be written over."""
        reused = _twin(program, self.sent) or self._detector_owner(program)
        if reused:
            return reused
        kinds = {name: other.kind for name, other in self.current().items()}
        names = (program.id if n == 1 else f"{program.id}-{n}" for n in count(1))
        return next(name for name in names if name not in kinds or kinds[name] == program.kind == "static")

    def send(self, program: Program, name: str, phases: Sequence[Phase], index: int) -> None:
        """Give SUMO the program under this id, with these phases, standing in phase `index`."""
        listed = [
            self.traci.Phase(p.duration, p.state, p.shortest, min(p.longest, NO_MAXIMUM), p.next, p.name)
            for p in phases
        ]
        logic = self.traci.Logic(name, TYPES[program.kind], index, listed)
        # libsumo drops the parameters if they are given to the constructor.
        logic.subParameter = dict(program.parameters)
        self.traci.setProgramLogic(self.signal, logic)
        self.sent[name] = program

    def _detector_owner(self, program: Program) -> str | None:
        """A delay_based program to take these phases. SUMO crashes if it builds one under a vehicle."""
        if program.kind != "delay_based":
            return None
        others = {name: replace(loaded, phases=program.phases) for name, loaded in self.loaded.items()}
        return _twin(program, others)

    def _is_rewritten(self, known: Program, logic: Any) -> bool:
        """Whether the caller has changed the phases or parameters of a program that responds to traffic."""
        if known.kind not in TYPES:
            return False
        if [phase.state for phase in known.phases] != [phase.state for phase in logic.phases]:
            return True
        if logic.programID in self.sent:
            return False  # We vary its times ourselves, and send it anew whenever it is activated.
        for phase, shown in zip(known.phases, logic.phases, strict=True):
            times = [(phase.duration, shown.duration)]
            if phase.min_duration is not None:
                times.append((phase.min_duration, shown.minDur))
            if phase.max_duration is not None:
                times.append((phase.max_duration, shown.maxDur))
            if any(abs(given - now) > 1e-3 for given, now in times):
                return True
        parameters = dict(logic.subParameter)
        return any(
            value != known.parameter(key)
            for key, value in parameters.items()
            if key not in ("offset", "file")
        )


def has_ends(*phases: Phase) -> bool:
    """Whether any has an earliestEnd or a latestEnd."""
    return any(phase.earliest_end is not None or phase.latest_end is not None for phase in phases)


def _twin(program: Program, others: Mapping[str, Program]) -> str | None:
    """The id of a program that differs in nothing but its offset."""
    twins = (
        name
        for name, other in others.items()
        if replace(other, id=program.id, offset=program.offset) == program
    )
    return next(twins, None)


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
