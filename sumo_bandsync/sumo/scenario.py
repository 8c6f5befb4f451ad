"""A scenario as SUMO would load it."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.network.names import Names
from sumo_bandsync.network.network import CAR, Network
from sumo_bandsync.network.roads import Light, Roads
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.program import Clock, LinkGroups, passing_links
from sumo_bandsync.sumo import xml
from sumo_bandsync.sumo.demand_files import read_demand
from sumo_bandsync.sumo.inputs import Inputs
from sumo_bandsync.sumo.net_file import read_network
from sumo_bandsync.sumo.plan_file import plan_bytes
from sumo_bandsync.sumo.signal_files import SIGNAL_TAGS, SignalTable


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

    def roads(self, vclass: str = CAR) -> Roads:
        """The network as a driver of this class sees it. It is made once, and keeps its corridors."""
        if vclass not in self._roads:
            lights = {
                signal: [
                    Light(frozenset(passing_links(phase.state)), phase.duration)
                    for phase in self.signals.active(signal).phases
                ]
                for signal in self.working_signals
            }
            self._roads[vclass] = Roads(
                self.network, self.demand.turns, lights, self.names, vclass, source=str(self.inputs.net)
            )
        return self._roads[vclass]

    @cached_property
    def _roads(self) -> dict[str, Roads]:
        return {}

    def controller(self, signal: str, time: float | None = None) -> Controller:
        """The signal's timing at `time`, by default the begin time."""
        return controller_of(self.signals.active(signal, time), self.clock)

    def phasing(self, controller: Controller, main: LinkGroups = ()) -> Phasing:
        """The stages in which one of its signals can be retimed, keeping a sure green for `main`."""
        return Phasing.of(controller, main, self.network.crossings.get(controller.program.signal, {}))

    def plan_text(self, plan: TimingPlan) -> bytes:
        """The plan as an additional file for this scenario."""
        return plan_bytes(self.signals, plan)

    def with_plan(self, plan: TimingPlan) -> "Scenario":
        """The scenario with the plan's text loaded, so that what is measured is what is written."""
        table = self.signals.copy()
        for element in etree.fromstring(self.plan_text(plan)).iterchildren(*SIGNAL_TAGS):
            table.load(element)
        return replace(self, signals=table)

    def with_files(self, paths: Iterable[Path]) -> "Scenario":
        """The scenario with the programs of further additional files."""
        table, files = self.signals.copy(), set(self.files)
        for path in paths:
            for element in xml.elements(path, SIGNAL_TAGS, files):
                table.load(element)
                if element.tag == "tlLogic":
                    _check_states(self.network, table, element.get("id"), xml.where(element))
        return replace(
            self, signals=table, files=frozenset(files), warnings=(*self.warnings, *table.warnings)
        )

    def demand_between(self, begin: float, end: float) -> Demand:
        return read_demand(self.inputs, self.network, (begin, end), set())


def read_scenario(inputs: Inputs) -> Scenario:
    files = {xml.absolute(inputs.config)} if inputs.config else set()
    table = SignalTable(inputs.clock)
    network = read_network(inputs.net, table, files, internal_lanes=not inputs.flag("no-internal-links"))
    table.closed = True
    for signal in table.programs:
        _check_states(network, table, signal, str(inputs.net))
    demand = read_demand(inputs, network, None, files)
    warnings = list(demand.warnings)
    if "load-state" in inputs.options:
        warnings.append(
            f"{inputs.config}: <load-state> restores each signal's saved program and phase, which "
            "undoes any plan. "
            "Remove it, or save the state again with the plan loaded."
        )
    return Scenario(inputs, network, table, demand, frozenset(files), tuple(warnings)).with_files(
        inputs.additional
    )


def _check_states(network: Network, table: SignalTable, signal: str, where: str) -> None:
    links = [max(each.link, each.second_link) for each in network.controlled.get(signal, ())]
    needed = max([-1, *links, *network.crossings.get(signal, ())]) + 1
    for program in table.programs.get(signal, {}).values():
        if program.phases and (letters := len(program.phases[0].state)) < needed:
            raise InputError(
                f"{where}: program {program.id!r} has states of {letters} letters, but signal {signal!r} "
                f"has {needed} links. Check that the program belongs to this network."
            )
