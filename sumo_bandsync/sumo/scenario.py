"""A scenario as SUMO would load it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError, SumoError, unknown
from sumo_bandsync.network.demand import Demand, VehicleType
from sumo_bandsync.network.names import Names
from sumo_bandsync.network.network import CAR, VEHICLE_CLASSES, Network
from sumo_bandsync.network.roads import Roads
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.program import Clock, LinkGroups
from sumo_bandsync.signals.safety import check_safety
from sumo_bandsync.sumo.binaries import installation_notes
from sumo_bandsync.sumo.demand.demand_files import read_demand
from sumo_bandsync.sumo.demand.drivers import with_measured_drivers
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.inputs import Inputs
from sumo_bandsync.sumo.files.net_file import read_network
from sumo_bandsync.sumo.files.plan_description import Description, read_description
from sumo_bandsync.sumo.files.plan_file import plan_bytes
from sumo_bandsync.sumo.files.signal_files import SIGNAL_TAGS, SignalTable
from sumo_bandsync.sumo.files.speed_signs import SIGN_TAGS, SpeedSigns


@dataclass(frozen=True, repr=False, eq=False)
class Scenario:
    """A network, its signal programs and its demand. Make one with `load`; its fields are not public."""

    inputs: Inputs
    network: Network
    signals: SignalTable
    demand: Demand
    files: frozenset[Path]
    """Every file that it was read from, includes too."""
    warnings: tuple[str, ...] = field(default=())
    signs: SpeedSigns = field(default_factory=SpeedSigns)

    def __repr__(self) -> str:
        return f"Scenario({str(self.inputs.config or self.inputs.net)!r})"

    @property
    def clock(self) -> Clock:
        return self.inputs.clock

    @property
    def working_signals(self) -> frozenset[str]:
        """The signals that are switched on at the begin time."""
        if self.inputs.flag("tls.all-off"):
            return frozenset()
        return frozenset(signal for signal in self.signals.first if self.signals.active(signal).kind != "off")

    @cached_property
    def names(self) -> Names:
        """The labels of the signals and their movements."""
        return Names(self.network, self.signals.programs)

    def roads(self, vclass: str = CAR, times: Iterable[float] = ()) -> Roads:
        """The network as a driver of this class sees it. It is made once, and keeps its corridors.

        It has the signals that are on at any of `times` (in s; by default the begin time), and the speed
        limits of the first of them.
        """
        key = vclass, tuple(times) or (self.clock.begin,)
        if key not in self._roads:
            if vclass not in VEHICLE_CLASSES:
                raise unknown("vehicle class", str(vclass), VEHICLE_CLASSES, "`vclass`")
            self._roads[key] = Roads(
                self.signs.applied(self.network, key[1][0]),
                self.demand.turns if vclass == CAR else self.demand.turns_of(vclass),
                {} if self.inputs.flag("tls.all-off") else self.signals.lights(key[1]),
                self.names,
                vclass,
                self._top_speed(vclass),
                str(self.inputs.net),
                self._why_off(key[1]),
            )
        return self._roads[key]

    @cached_property
    def _roads(self) -> dict[tuple[str, tuple[float, ...]], Roads]:
        return {}

    def _top_speed(self, vclass: str) -> float:
        """That of the class's commonest type in the demand, or else SUMO's default. Cars go by the limit."""
        if vclass == CAR:
            return math.inf
        vehicles: dict[float, float] = defaultdict(float)
        for stream in self.demand.streams:
            if stream.type.vclass == vclass:
                vehicles[stream.type.max_speed] += stream.vehicles
        return max(vehicles, key=vehicles.__getitem__, default=VehicleType.of_class(vclass).max_speed)

    def _why_off(self, times: Sequence[float]) -> str:
        if self.inputs.flag("tls.all-off"):
            return "The configuration switches all signals off with <tls.all-off>. Remove that option."
        table = self.signals
        off = [each for each in table.first if all(table.active(each, at).kind == "off" for at in times)]
        if not off:
            return ""
        said = f"{len(off)} of its {len(table.first)} signals are switched off at the begin time."
        if (later := min(filter(None, map(self.switched_on, off)), default=None)) is None:
            return f"{said} Load a program for each with `additional`."
        return f"{said} A schedule switches them on at {later:g} s: use `all_periods`, or `begin={later:g}`."

    def switched_on(self, signal: str) -> float | None:
        """The first time in the run, in s, at which a schedule switches the signal to a working program."""
        schedule = self.signals.schedules.get(signal)
        if not schedule or not schedule.switches:
            return None
        switches = schedule.switches_between(self.clock.begin, self.inputs.end or schedule.switches[-1][0])
        return next((at for at, _ in switches if self.signals.active(signal, at).kind != "off"), None)

    def with_measured_drivers(self) -> "Scenario":
        """The scenario whose vehicle types hold what a short SUMO run shows of their queues and starts."""
        try:
            return replace(self, demand=with_measured_drivers(self.demand, self.network, self.inputs))
        except SumoError as error:
            warning = f"The capacities are those of SUMO's default car-following model, because {error}"
            return replace(self, warnings=(*self.warnings, warning))

    def running(self, programs: Mapping[str, str]) -> "Scenario":
        """The scenario in which these signals begin with the programs of these ids."""
        table = self.signals.copy()
        table.first |= programs
        return replace(self, signals=table)

    def timed(self, controllers: Mapping[str, Controller]) -> "Scenario":
        """The scenario with these timings in place of the programs of the same ids."""
        table = self.signals.copy()
        for signal, controller in controllers.items():
            table.programs[signal][controller.program.id] = controller.program
        return replace(self, signals=table)

    def between(self, begin: float, end: float) -> "Scenario":
        """A short run from `begin` to `end`, in s. Each signal keeps the program that it begins with."""
        inputs = replace(self.inputs, clock=replace(self.clock, begin=begin), end=end)
        table = self.signals.copy()
        table.clock = inputs.clock
        table.first = {signal: self.signals.active(signal, begin).id for signal in table.first}
        table.schedules = {}
        return replace(self, inputs=inputs, signals=table, demand=self.demand.between(begin, end))

    def described(self, plans: Iterable[Path | bytes | str]) -> Description:
        """The routes that plan files or texts were designed for. Ask the scenario that has them loaded."""
        return read_description(plans, self.roads)

    def controller(self, signal: str, time: float | None = None) -> Controller:
        """The signal's timing at `time`, by default the begin time."""
        return controller_of(self.signals.active(signal, time), self.clock)

    def phasing(
        self, controller: Controller, main: LinkGroups = (), min_green: float | None = None
    ) -> Phasing:
        """The stages in which one of its signals can be retimed, keeping a sure green for `main`."""
        return Phasing.of(controller, main, Conflicts.of(self.network, controller.program.signal), min_green)

    def plan_text(self, plan: TimingPlan) -> bytes:
        """The plan as an additional file for this scenario. One that cuts a safety interval is refused."""
        for planned in (controller for controller in plan.controllers if controller.program.phases):
            # A plan of offsets alone need not wait for this import.
            from sumo_bandsync.signals.phase_design import check_phases

            given = self.signals.programs[planned.program.signal][planned.program.id]
            check_phases(controller_of(given, self.clock), planned, self.network, self.names)
            check_safety(controller_of(given, self.clock), planned, self.network)
        return plan_bytes(self.signals, plan, self.network, self.inputs.end)

    def with_plan(self, plan: TimingPlan) -> "Scenario":
        """The scenario with the plan's text loaded, so that what is measured is what is written."""
        return self.with_text(self.plan_text(plan))

    def with_text(self, plan: bytes) -> "Scenario":
        """The scenario with the programs of a plan that this package wrote."""
        table = self.signals.copy()
        for element in etree.fromstring(plan).iterchildren(*SIGNAL_TAGS):
            table.load(element)
            if element.tag == "tlLogic":
                _check_states(self.network, table, element.get("id"), xml.where(element))
        return replace(self, signals=table)

    def with_files(self, paths: Iterable[Path]) -> "Scenario":
        """The scenario with the programs and speed signs of further additional files."""
        if not (paths := list(paths)):
            return self
        table, files, signs = self.signals.copy(), set(self.files), self.signs
        for path in paths:
            for element in xml.elements(path, (*SIGNAL_TAGS, *SIGN_TAGS), files):
                if element.tag in SIGN_TAGS:
                    signs = signs.with_sign(element, self.network, files)
                    continue
                table.load(element)
                if element.tag == "tlLogic":
                    _check_states(self.network, table, element.get("id"), xml.where(element))
        return replace(
            self,
            signals=table,
            signs=signs,
            files=frozenset(files),
            warnings=(*self.warnings, *table.warnings),
        )


def read_scenario(inputs: Inputs) -> Scenario:
    files = set(inputs.files)
    table = SignalTable(inputs.clock)
    network = read_network(inputs.net, table, files, internal_lanes=not inputs.flag("no-internal-links"))
    table.closed = True
    for signal in table.programs:
        _check_states(network, table, signal, str(inputs.net))
    demand = read_demand(inputs, network, files)
    warnings = (*demand.warnings, *inputs.warnings, *table.warnings, *installation_notes())
    return Scenario(inputs, network, table, demand, frozenset(files), warnings).with_files(inputs.additional)


def _check_states(network: Network, table: SignalTable, signal: str, where: str) -> None:
    links = [max(each.link, each.second_link) for each in network.controlled.get(signal, ())]
    needed = max([-1, *links, *network.crossings.get(signal, ())]) + 1
    for program in table.programs.get(signal, {}).values():
        if program.phases and (letters := len(program.phases[0].state)) < needed:
            raise InputError(
                f"{where}: program {program.id!r} has states of {letters} letters, but signal {signal!r} "
                f"has {needed} links. Check that the program belongs to this network."
            )
