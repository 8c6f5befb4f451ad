"""A signal's timing as engineers tabulate it: its phases with their splits, and how its movements fare."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from sumo_bandsync.evaluation.movements import Move
from sumo_bandsync.exchange.performance import Performance, Performances, combined
from sumo_bandsync.exchange.queues import Queue, queues
from sumo_bandsync.exchange.sequencing import PhaseTiming, Sequencing, sequencing
from sumo_bandsync.exchange.utdf import RECORD_OF
from sumo_bandsync.network.names import approach_of
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.controllers.nema import Nema
from sumo_bandsync.signals.program import PASSING
from sumo_bandsync.sumo.scenario import Scenario

# The code for Synchro files is imported only where a signal came from one.
if TYPE_CHECKING:
    from sumo_bandsync.exchange.utdf.lights import Lights

MOVEMENT, APPROACH, JUNCTION = "movement", "approach", "junction"


class TrafficRow(NamedTuple):
    """A movement, an approach or the whole junction. Each pair is before and after."""

    kind: str
    name: str
    figures: tuple[Performance | None, Performance | None]
    queues: tuple[Queue | None, Queue | None] = (None, None)


@dataclass(frozen=True)
class TimingSheet:
    """One signal in one period. An imported controller has its file's phase numbers and offset."""

    scenario: Scenario
    time: float
    controller: Controller
    performances: Performances | None = None
    changes: tuple[str, ...] = ()
    """How it differs from the scenario as given, in words, where the plan says."""
    given: "TimingSheet | None" = None
    """The signal without the plan, if there is a plan."""

    @property
    def signal(self) -> str:
        """Its id."""
        return self.controller.program.signal

    @property
    def label(self) -> str:
        """The name that a person knows it by."""
        return self.scenario.names.label(self.signal)

    @cached_property
    def imported(self) -> "Lights | None":
        """The controller as its UTDF file would have it, if it has a file that can express it."""
        if RECORD_OF + self.signal not in self.scenario.network.parameters:
            return None
        from sumo_bandsync.exchange.utdf.record import in_file_terms

        return in_file_terms(self.scenario.network, self.controller)

    @property
    def offset(self) -> float | None:
        """The time in the cycle of the event `reference`. None if it holds no cycle."""
        if not self.controller.cycle:
            return None
        return self.imported.timing.offset if self.imported else self.controller.offset

    @property
    def reference(self) -> str:
        """The event that the offset refers to."""
        return self.imported.timing.reference_event if self.imported else self.controller.reference

    @cached_property
    def sequencing(self) -> Sequencing:
        """The phases that SUMO runs. A stage of an imported controller is named for its phases, as 2+6."""
        order = sequencing(self.scenario, self.controller)
        if self.imported is None or isinstance(self.controller, Nema):
            return order
        names = {stage.state: stage.name for stage in self.imported.stages}
        phases = []
        for phase in order.phases:
            stated = self.controller.program.phases[int(phase.name)].name
            phases.append(replace(phase, name=stated or names.get(phase.state, "new")))
        return replace(order, phases=tuple(phases))

    @cached_property
    def listed(self) -> Sequencing:
        """The phases that the sheet lists. Unless `has_other_stages`, they are in `sequencing`'s order."""
        if self.imported is None:
            return self.sequencing
        from sumo_bandsync.exchange.file_terms import file_sequencing

        order = file_sequencing(self.imported)
        if self.has_other_stages:
            return order
        by_name = {phase.name: phase for phase in order.phases}
        return replace(self.sequencing, phases=tuple(by_name[phase.name] for phase in self.sequencing.phases))

    @cached_property
    def has_other_stages(self) -> bool:
        """Whether SUMO runs the file's phases as stages that are not just those phases."""
        if self.imported is None:
            return False
        stated = [
            (str(split.number), split.green, split.length) for split in self.imported.timing.splits.values()
        ]
        return sorted(stated) != sorted(
            (phase.name, phase.green, phase.split) for phase in self.sequencing.phases
        )

    @property
    def reasons(self) -> list[str]:
        """Those of `changes` that say why it has other phases."""
        return list(filter(is_reason, self.changes))

    def served(self, phase: PhaseTiming) -> str:
        """The movements that have green in a phase. Those that must yield are in parentheses."""
        state, lights = phase.state, dict[str, str]()
        for each in self.scenario.network.controlled.get(self.signal, ()):
            if each.link >= 0 and state[each.link] in PASSING:
                name = self.scenario.names.movement(each)
                lights[name] = min(lights.get(name, "o"), state[each.link])
        names = sorted(lights, key=lambda name: (lights[name].islower(), left_to_right(name)))
        return " ".join(
            [
                *(f"({name})" if lights[name].islower() else name for name in names),
                *(["Ped"] if phase.walk else []),
            ]
        )

    @cached_property
    def traffic(self) -> list[TrafficRow]:
        """Each approach after its movements that have traffic, and then the junction."""
        known = self.performances
        if known is None:
            return []
        before = self.given.queues(known.before, known.spacing) if self.given else {}
        after = self.queues(known.after, known.spacing)
        movements = {}
        for connection in self.scenario.network.controlled.get(self.signal, ()):
            move, name = (connection.source, connection.target), self.scenario.names.movement(connection)
            if move in known.before or move in known.after:
                figures = known.before.get(move), known.after.get(move)
                movements[name] = TrafficRow(MOVEMENT, name, figures, (before.get(move), after.get(move)))
        rows = []
        for approach, names in groupby(sorted(movements, key=left_to_right), key=approach_of):
            members = [movements[name] for name in names]
            rows += [*members, _total(APPROACH, approach, members)]
        return [*rows, _total(JUNCTION, "Junction", list(movements.values()))] if rows else []

    def queues(self, performances: Mapping[Move, Performance], spacing: float) -> dict[Move, Queue]:
        """Those of its movements if they fare like this, and a queued vehicle takes `spacing` metres."""
        if not self.controller.can_be_timed:
            return {}
        phasing = self.scenario.phasing(self.controller)
        return queues(self.scenario.network, phasing, performances, spacing)


def _total(kind: str, name: str, rows: Sequence[TrafficRow]) -> TrafficRow:
    before, after = (
        combined(list(filter(None, side))) for side in zip(*(row.figures for row in rows), strict=True)
    )
    return TrafficRow(kind, name, (before, after))


def left_to_right(movement: str) -> tuple[str, str]:
    """A key that sorts the names of movements by node and approach, and then as its lanes lie: U, L, T, R."""
    return movement.partition("@")[2], movement.translate(str.maketrans("ULTR", "abcd"))


def is_reason(change: str) -> bool:
    """A reason for other phases is a sentence. A change of a setting is a fragment, without a capital."""
    return re.match("[A-Z][a-z]", change) is not None


def in_its_own_terms(changes: Sequence[str], given: TimingSheet, planned: TimingSheet) -> tuple[str, ...]:
    """A plan's changes to a signal. Those to an imported controller are told as its file would show them."""
    if not changes or given.imported is None or planned.imported is None:
        return tuple(changes)
    from sumo_bandsync.exchange.file_terms import file_changes

    with_offset = any(change.startswith("offset") for change in changes)
    told = file_changes(given.imported, planned.imported, with_offset=with_offset)
    return (*filter(is_reason, changes), *told) or tuple(changes)
