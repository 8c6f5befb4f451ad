"""Read a plan as SUMO would have at the start, check that it can be carried, and set it going."""

import math
import sys
from collections.abc import Iterable
from functools import partial
from typing import Any

import traci

from sumo_bandsync.errors import InputError
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.program import Clock, Program
from sumo_bandsync.signals.schedule import Schedule
from sumo_bandsync.signals.windows import EPSILON, floor_to
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.net_file import read_network
from sumo_bandsync.sumo.files.paths import substituted
from sumo_bandsync.sumo.files.signal_files import SIGNAL_TAGS, SignalTable
from sumo_bandsync.sumo.live import nema
from sumo_bandsync.sumo.live.lights import Lights
from sumo_bandsync.sumo.live.loaded_files import loaded_files
from sumo_bandsync.sumo.live.programs import Programs
from sumo_bandsync.sumo.live.stepping import Stepper, Task


def live_simulation(connection: Any) -> "LiveSimulation":
    """The simulation behind `connection`, with what earlier plans did to it."""
    if not all(hasattr(connection, name) for name in ("trafficlight", "simulation", "addStepListener")):
        raise InputError(
            f"`connection` is a {type(connection).__name__}. "
            "Give the `traci` module, one of its connections, or `libsumo`."
        )
    try:
        if connection is traci:
            connection = _behind_traci()
        connection.trafficlight.getIDCount()
    except Exception as error:  # traci and libsumo share no class of errors.
        raise InputError(f"`connection` has no running simulation ({error}). Start SUMO first.") from None
    known: LiveSimulation | None = getattr(connection, "_bandsync", None)
    if known and known.stepper.same_run:
        return known
    if known:
        known.stepper.stop()
    connection._bandsync = simulation = LiveSimulation(connection)
    return simulation


def _behind_traci() -> Any:
    """What the `traci` module stands for at present. The caller may switch it to another connection."""
    if traci.isLibsumo():
        return sys.modules["libsumo"]
    if traci.isLibtraci():
        return sys.modules["libtraci"]
    return traci.connection.check()


class LiveSimulation:
    """A running simulation's signals. TraCI hides offsets, schedules and more, so its files are read too."""

    def __init__(self, connection: Any) -> None:
        option = connection.simulation.getOption
        self.stepper = Stepper(connection)
        self.clock = Clock(xml.parse_time(substituted(option("begin"))) or 0.0, self.stepper.step_length)
        self.restored = bool(option("load-state"))
        self.table = SignalTable(self.clock)
        nets = loaded_files(connection, "net-file")
        if len(nets) > 1:
            raise InputError("The simulation has several networks. Start SUMO with one `net-file`.")
        network = read_network(nets[0], self.table, set())
        self.table.closed = True
        for path in loaded_files(connection, "additional-files"):
            for element in xml.elements(path, SIGNAL_TAGS):
                self.table.load(element)
        self.lights = {
            signal: Lights(
                self.stepper,
                Programs(connection, signal, programs, self.clock),
                Conflicts.of(network, signal),
                partial(self.table.active, signal),
            )
            for signal, programs in self.table.programs.items()
        }

    def apply(self, elements: Iterable[xml.Element], source: str) -> list[str]:
        """Start the transitions to the plan that these elements make up. Returns the warnings."""
        now = self.stepper.connection.simulation.getTime()
        planned, signals = self._read(elements)
        for signal in signals:
            self._check(planned, signal, source, now)
        self.stepper.start({signal: partial(self._follow, planned, signal) for signal in signals})
        return planned.warnings

    def _read(self, elements: Iterable[xml.Element]) -> tuple[SignalTable, list[str]]:
        """The signal table with the plan loaded, and the signals that the plan names."""
        table, signals = self.table.copy(), []
        for element in elements:
            signal, name = element.get("junctionID", element.get("id")), element.get("programID")
            if element.tag == "tlLogic" and signal in self.lights:
                own = table.programs[signal]
                if element.find("phase") is not None:
                    own.pop(name, None)  # The simulation may have loaded this very plan.
                elif name not in own and name in (running := self.lights[signal].programs.current()):
                    own[name], table.first[signal] = running[name], name
            table.load(element)
            if element.tag != "WAUT" and signal in self.lights:
                signals.append(signal)
        return table, list(dict.fromkeys(signals))

    def _schedules(self, planned: SignalTable, signal: str) -> list[Schedule]:
        """The scenario's WAUT goes on switching beside the plan's."""
        both = (self.table.schedules.get(signal), planned.schedules.get(signal))
        return [schedule for schedule in dict.fromkeys(both) if schedule]

    def _timeline(self, planned: SignalTable, signal: str, now: float) -> tuple[str, list[tuple[float, str]]]:
        """The id of the plan's program in the step that has passed, and the next round of switches."""
        schedules = self._schedules(planned, signal)
        switches = sorted(
            switch
            for each in schedules
            for switch in each.switches_between(
                self.clock.begin, now + 2 * each.period if each.period > 0 else math.inf
            )
        )
        past = [name for time, name in switches if time < now - EPSILON]
        return (past or [planned.first[signal]])[-1], switches[len(past) :]

    def _check(self, planned: SignalTable, signal: str, source: str, now: float) -> None:
        lights = self.lights[signal]
        current, switches = self._timeline(planned, signal, now)
        links = len(lights.traci.getControlledLinks(signal))
        for name in dict.fromkeys([current, *(to for _, to in switches)]):
            if name != "off" and name not in planned.programs[signal]:
                raise InputError(
                    f"{source}: a WAUT switches signal {signal!r} to {name!r}, which is no program."
                )
            program = _program(planned, signal, name)
            if program.phases and (letters := len(program.phases[0].state)) < links:
                raise InputError(
                    f"{source}: program {name!r} has states of {letters} letters, but signal {signal!r} has "
                    f"{links} links. Check that the plan belongs to this network."
                )
            if switches and any(each.is_gradual for each in self._schedules(planned, signal)):
                obstacle: str | None = "a plan past a WAUT that switches by the GSP or Stretch procedure"
            elif program.kind == "NEMA":
                obstacle = (
                    "NEMA programs past a WAUT's switches" if switches else nema.obstacle(lights, program)
                )
            else:
                obstacle = lights.programs.obstacle(program)
            if obstacle:
                raise InputError(
                    f"{source}: signal {signal!r}: TraCI cannot carry {obstacle}. No signal was changed. "
                    "Load the plan at the start instead: add its file to the end of SUMO's "
                    "additional-files, after the scenario's own."
                )

    def _follow(self, planned: SignalTable, signal: str) -> Task:
        """Run the plan's programs, each until the schedule's next switch."""
        lights, step = self.lights[signal], self.clock.step
        at_once = self.stepper.now == self.clock.begin and not self.restored
        while True:
            now = self.stepper.now
            name, switches = self._timeline(planned, signal, now)
            program = _program(planned, signal, name)
            task = (
                nema.run(lights, program) if program.kind == "NEMA" else lights.run(program, at_once=at_once)
            )
            if not switches:
                yield from task
                return
            switch, settled = now + floor_to(switches[0][0] - now, step), False
            for time in task:
                yield min(time, switch)
                if self.stepper.now > switch - EPSILON:
                    break
            else:
                settled = True
                yield switch
            coming = _program(
                planned, signal, [to for at, to in switches if at < switch + step - EPSILON][-1]
            )
            # Between static programs that are in step, the switch is the one that SUMO would make.
            is_abrupt = not any(schedule.written_times for schedule in self._schedules(planned, signal))
            at_once = is_abrupt and settled and program.kind == coming.kind == "static"
            yield from lights.outlast_switch(coming if at_once else None)


def _program(table: SignalTable, signal: str, name: str) -> Program:
    return table.programs[signal].get(name) or Program(signal, name, "off", 0.0, ())
