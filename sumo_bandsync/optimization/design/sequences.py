"""The sequences of phases that a signal may run: the given one, other orders or recalls, and new designs."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace

from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.demand import Demand
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.controllers.nema import Nema
from sumo_bandsync.signals.phase_design import phase_designs
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.turn_order import Junction
from sumo_bandsync.sumo.scenario import Scenario

NEW_ORDER = "Turns lead or lag in a new order, to suit the platoons"
RECALL = "A phase is on recall, since SUMO's NEMA controller does not detect a lane that only gives way"


@dataclass(frozen=True)
class PhaseSequence:
    """One way to run a signal."""

    signal: int
    phasing: Phasing
    changes: tuple[str, ...] = ()
    """How it differs from the given sequence, in words."""
    is_redesigned: bool = False
    """Whether it shows other lights than the given one, and not just another order."""
    unprotected: frozenset[int] = frozenset()
    """The links of the turns that have lost a protected phase."""
    origins: tuple[int, ...] = ()
    """The given stage that each of its stages stands for. Empty if they do not follow the given order."""
    reason: str = ""
    """Why a design would choose it, unless it is redesigned."""

    @classmethod
    def as_given(cls, signal: int, phasing: Phasing) -> "PhaseSequence":
        """The sequence that the scenario has."""
        return cls(signal, phasing, origins=tuple(range(len(phasing.stages.states))))


def turn_orders(
    given: PhaseSequence, scenario: Scenario, corridor: Corridor, min_green: float | None
) -> Iterator[PhaseSequence]:
    """The other safe orders of the corridor's protected turns."""
    phasing = given.phasing
    approaches = {line.edge for way in corridor.directions for line in way.stop_lines}
    junction = Junction.of(scenario.network, phasing.signal, approaches)
    orders = replace(phasing, main=corridor.links(phasing.signal)).other_orders(junction)
    for program, words in orders.programs:
        reordered = Phasing.of(
            controller_of(program, scenario.clock), phasing.main, phasing.conflicts, min_green
        )
        yield PhaseSequence(given.signal, reordered, (words,), reason=NEW_ORDER)


def recalls(given: PhaseSequence, scenario: Scenario, demand: Demand) -> Iterator[PhaseSequence]:
    """A NEMA program with a minimum, and with a maximum, recall for the traffic that it cannot detect."""
    phasing = given.phasing
    if not isinstance(phasing.given, Nema):
        return
    lanes: dict[tuple[str, int], list[int]] = defaultdict(list)
    used = set()
    for connection in scenario.network.controlled[phasing.signal]:
        lanes[connection.source, connection.source_lane].append(connection.link)
        if demand.turns.get((connection.source, connection.target)):
            used.add((connection.source, connection.source_lane))
    for program in phasing.given.recalling([lanes[lane] for lane in sorted(used)]):
        controller = controller_of(program, scenario.clock)
        recalled = Phasing.of(controller, phasing.main, phasing.conflicts, phasing.min_green)
        yield replace(given, phasing=recalled, reason=RECALL)


def redesigns(given: PhaseSequence, scenario: Scenario, demand: Demand) -> Iterator[PhaseSequence]:
    """The other safe sets of phases that suit the demand, the likeliest first."""
    for design in phase_designs(given.phasing, scenario.network, demand.turns, scenario.names):
        phasing = given.phasing.redesigned(design.program)
        yield PhaseSequence(given.signal, phasing, design.reasons, True, design.unprotected, design.origins)
