"""The short list of designs for one signal."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise

from sumo_bandsync.network.names import Names
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.phase_design.changes import Changes
from sumo_bandsync.signals.phase_design.cycle import Cycle, Stage
from sumo_bandsync.signals.phase_design.dual_ring import ring_programs
from sumo_bandsync.signals.phase_design.options import Choice, Option, merge_choices, with_options
from sumo_bandsync.signals.phase_design.overlaps import Overlaps
from sumo_bandsync.signals.phase_design.streets import street_choice, streets_of
from sumo_bandsync.signals.phase_design.traffic import Traffic, Turn
from sumo_bandsync.signals.phase_rules import Lights, PhaseRules
from sumo_bandsync.signals.phasing import Phasing
from sumo_bandsync.signals.program import PASSING, Program, passing_links
from sumo_bandsync.signals.safety import shortened_intergreen
from sumo_bandsync.signals.splits import MIN_GREEN

MOST_DESIGNS = 10


@dataclass(frozen=True)
class PhaseDesign:
    """Another sequence of phases for a signal. `Phasing.redesigned` retimes it."""

    program: Program
    """It has the given signal, id and kind. Unless it has rings, it is in running order, at offset 0
    and not coordinated."""
    reasons: tuple[str, ...]
    """What it changes and why, for the user."""
    unprotected: frozenset[int]
    """The links of the turns that lost a protected phase."""
    origins: tuple[int, ...]
    """The given stage that each of its stages stands for. Empty if it adds a green or reorders them."""


def phase_designs(
    phasing: Phasing, network: Network, turns: Mapping[tuple[str, str], float], names: Names
) -> list[PhaseDesign]:
    """Safe designs other than the given one, the likeliest to save delay first.

    `turns` holds the veh/h from each edge to each next edge.
    """
    if why_no_designs(phasing, network):
        return []
    is_nema = phasing.given.program.kind == "NEMA"
    rules = PhaseRules(phasing.given if is_nema else phasing.prepared, network, phasing.conflicts)
    traffic = Traffic(phasing.signal, network, turns, names, rules)
    designs = _ring_designs(phasing, traffic) if is_nema else _Designer(phasing, traffic).designs()
    return list(islice(designs, MOST_DESIGNS))


def why_no_designs(phasing: Phasing, network: Network) -> str:
    """Why the signal's phases are left alone, to follow "it". Empty if they need not be."""
    given = phasing.given
    if given.is_locked:
        return "is locked"
    if not given.can_be_timed:
        return given.why_no_cycle
    if given.lost_by_retiming:
        return given.lost_by_retiming
    tables = network.right_of_way.get(phasing.signal, ())
    known = {link for table in tables for links, _ in table for link in links}
    if any(connection.link not in known for connection in network.controlled.get(phasing.signal, ())):
        return "controls a junction for which the network names no foes"
    return ""


def _ring_designs(phasing: Phasing, traffic: Traffic) -> Iterator[PhaseDesign]:
    seen = set()
    for program, reasons in ring_programs(phasing.given.program, traffic):
        controller = controller_of(program, phasing.given.clock)
        if program in seen or not controller.can_be_timed or traffic.rules.broken_by(controller):
            continue
        seen.add(program)
        unprotected = traffic.unprotected(Lights.of(controller).states)
        is_cut = shortened_intergreen(phasing.given, controller, phasing.conflicts)
        if not is_cut and not any(turn.is_warranted for turn in unprotected):
            yield _design(program, reasons, unprotected, (), traffic)


def _design(
    program: Program,
    reasons: Sequence[str],
    unprotected: Sequence[Turn],
    origins: tuple[int, ...],
    traffic: Traffic,
) -> PhaseDesign:
    dropped = [f"Dropped the protected {traffic.turn_name(turn)}: {turn.volumes}" for turn in unprotected]
    links = frozenset(link for turn in unprotected for link in turn.links)
    return PhaseDesign(program, (*dropped, *reasons), links, origins)


class _Designer:
    """Designs for a program whose phases run in one sequence."""

    def __init__(self, phasing: Phasing, traffic: Traffic) -> None:
        self._phasing = phasing
        self._traffic = traffic
        self._changes = Changes(phasing.prepared, traffic.rules)
        self._cycle = Cycle(phasing, self._changes)
        self._served = traffic.rules.lights.served

    def designs(self) -> Iterator[PhaseDesign]:
        """The distinct designs, the likeliest first."""
        greens = self._cycle.greens
        if sum(not green.stops_all for green in greens) < 2:
            return
        streets = streets_of(greens, self._traffic)
        turn_greens = [green for street in streets for green in street.turn_greens]
        choices = [street_choice(street, greens, self._traffic) for street in streets]
        choices += merge_choices(greens, turn_greens, self._traffic)
        tried = set()
        seen = {self._phasing.stages.states}
        for options in self._combinations(choices):
            new_greens = with_options(greens, options)
            if not new_greens or tuple(new_greens) in tried:
                continue
            tried.add(tuple(new_greens))
            reasons = [reason for option in options for reason in option.reasons]
            design = self._with_overlaps(new_greens, reasons) or self._built(new_greens, reasons, False)
            if design and (states := tuple(phase.state for phase in design.program.phases)) not in seen:
                seen.add(states)
                yield design

    def _combinations(self, choices: Sequence[Choice]) -> Iterator[list[Option]]:
        """The first option of every choice; each second option with those; the given greens; the rest."""
        yield self._completed([], choices)
        for rank in range(1, max([2, *map(len, choices)])):
            for choice in choices:
                if rank < len(choice) and self._is_allowed([choice[rank]]):
                    yield self._completed([choice[rank]], [other for other in choices if other is not choice])
            if rank == 1:
                yield []

    def _completed(self, options: list[Option], choices: Sequence[Choice]) -> list[Option]:
        """These options, and of each choice the first that can go with them."""
        for choice in choices:
            allowed = (option for option in choice if self._is_allowed([*options, option]))
            options = [*options, next(allowed, Option())]
        return options

    def _is_allowed(self, options: Sequence[Option]) -> bool:
        """Whether every link keeps a green under these options, and every warranted turn its protection."""
        if not options[-1].replacements:
            return True
        states = [green.state for green in with_options(self._cycle.greens, options) or ()]
        if not states or self._served.difference(*map(passing_links, states)):
            return False
        return not any(turn.is_warranted for turn in self._traffic.unprotected(states))

    def _with_overlaps(self, greens: Sequence[Stage], reasons: Sequence[str]) -> PhaseDesign | None:
        overlaps = Overlaps(greens, self._traffic, self._changes)
        neighbours = pairwise([*overlaps.greens, overlaps.greens[0]])
        running_on = overlaps.extended.union(*(self._cycle.needless_stops(*pair) for pair in neighbours))
        reasons = list(reasons)
        if names := self._traffic.listed(running_on):
            reasons.append(f"The green of {names} runs on into the next phase: nothing conflicts with it")
        if names := self._traffic.listed(overlaps.prioritised):
            reasons.append(f"Gave {names} priority while nothing conflicts with it")
        return self._built(overlaps.greens, reasons, True)

    def _built(self, greens: Sequence[Stage], reasons: Sequence[str], runs_on: bool) -> PhaseDesign | None:
        """The design with these greens, if it keeps the rules."""
        stages = self._cycle.stages(greens, runs_on=runs_on)
        if stages is None or not self._clears_second_stop_lines(stages):
            return None
        prepared = self._phasing.prepared
        numbers = [stage.origin if stage in greens else None for stage in stages]
        program = replace(prepared.reordered([stage.phase for stage in stages], numbers), offset=0.0)
        if program.flag("coordinated"):
            program = program.with_parameters({"coordinated": "false"})
        if self._traffic.rules.broken_by(controller_of(program, prepared.clock)):
            return None
        if self._cycle.has_repeats:
            reasons = [*reasons, "Joined consecutive phases that show the same lights"]
        unprotected = self._traffic.unprotected([green.state for green in greens])
        origins = tuple(stage.origin for stage in stages if stage.origin is not None)
        is_in_order = all(green.origin is not None for green in greens) and len(origins) == len(stages)
        design = _design(program, reasons, unprotected, origins if is_in_order else (), self._traffic)
        return design if design.reasons else None

    def _clears_second_stop_lines(self, stages: Sequence[Stage]) -> bool:
        """Whether those who wait inside the junction still get a green after their entry has closed."""
        given = self._phasing.stages
        states = [stage.state for stage in stages]
        durations = [stage.phase.duration for stage in stages]
        return all(
            _clearing_green(states, durations, *links)
            >= min(MIN_GREEN, _clearing_green(given.states, given.durations, *links))
            for links in self._traffic.second_stop_lines
        )


def _clearing_green(states: Sequence[str], durations: Sequence[float], entry: int, inner: int) -> float:
    """The least green of the inner link, in s, between two greens of the entry link."""
    times = []
    for first, state in enumerate(states):
        if state[entry] not in PASSING and states[first - 1][entry] in PASSING:
            times.append(0.0)
            index = first
            while states[index][entry] not in PASSING:
                if states[index][inner] in PASSING:
                    times[-1] += durations[index]
                index = (index + 1) % len(states)
    return min(times, default=0.0)
