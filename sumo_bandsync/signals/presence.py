"""Presence detection: long loops that end a green when its lanes are empty and another lane calls.

SUMO's own detectors are points. They miss a queue that stands short of them, and no green waits for a call.
The rules made here are SUMO's custom switching conditions. They never cut a minimum green.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.conditions import TRUE, Conditions, negated
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.controllers.tuning import Presence
from sumo_bandsync.signals.detection import DetectedLane, detected_lanes
from sumo_bandsync.signals.phase_design.skipping import Exit, with_jumps
from sumo_bandsync.signals.program import Loop, Program, format_seconds
from sumo_bandsync.signals.splits import Stages

# In s. A vehicle that no loop sees outwaits three such greens before SUMO teleports it, at 300 s.
LONGEST_REST = 90.0
# Seconds after which a vehicle that stands at a green light calls for another phase.
PATIENCE = 8.0
# Seconds by which a vehicle prolongs a green where the approach has no room for the whole zone.
PASSAGE = 2.0
PRIORITY = {"G": 2, "O": 2, "g": 1, "o": 1, "s": 1}


def with_presence(
    program: Program, stages: Stages, network: Network, presence: Presence, given: Controller | None = None
) -> Program:
    """A prepared actuated program, running free, whose variable greens end by presence detection.

    To skip phases it needs the signal as `given`, whose safety times each jump keeps.
    """
    rules = _Rules(program.signal, stages, network, presence)
    exits: Mapping[int, Sequence[Exit]] = {}
    if presence.skips:
        if given is None:
            raise ValueError("Skipping phases needs the given controller.")
        program, exits = with_jumps(program, stages.greens, rules.skippable(), given, network)
    phases = list(program.phases)
    for green in (index for index in stages.greens if phases[index].shortest < phases[index].longest):
        usual = Exit((green + 1) % len(stages.states), rules.greens_after(green)[0])
        for first, targets in rules.targets(green, exits.get(green, [usual])).items():
            phases[first] = replace(phases[first], other=(*phases[first].other, *targets.items()))
        if rules.rests_in(green):
            longest = min(phases[green].longest, max(LONGEST_REST, phases[green].duration))
            phases[green] = replace(phases[green], max_duration=longest)
    return replace(
        # Without this, SUMO warns that its own detectors, which no rule reads, cannot serve a shared lane.
        program.with_parameters({"jam-threshold": format_seconds(presence.standing)}),
        phases=tuple(phases),
        rules=rules.conditions.as_xml(),
        loops=tuple(loop for lane in rules.lanes for loop in lane.loops),
    )


class _Rules:
    """When each green of one signal ends, and which one follows."""

    def __init__(self, signal: str, stages: Stages, network: Network, presence: Presence) -> None:
        self.conditions = Conditions()
        self.lanes = list(detected_lanes(network, signal, presence))
        self._stages = stages
        self._presence = presence
        self._connections = network.controlled[signal]
        self._crossings = network.crossings.get(signal, {})

    def greens_after(self, green: int) -> list[int]:
        """The greens in the order in which they follow this one, which comes last."""
        return sorted(self._stages.greens, key=lambda other: (other <= green, other))

    def skippable(self) -> set[int]:
        """The greens that show only on call: all if greens rest, and otherwise those for turns alone."""
        if self._presence.rests:
            return set(self._stages.greens)
        through = [way.link for way in self._connections if way.turn == "s"]
        recalled = [self._homes([link]) for link in (*through, *self._crossings)]
        return set(self._stages.greens).difference([self._main(self._stages.greens)], *recalled)

    def rests_in(self, green: int) -> bool:
        """Not if another green serves all its links and more, nor while a stop line without a loop is red."""
        if not self._presence.rests:
            return False
        links = range(len(self._stages.states[green]))
        served = {other: {k for k in links if self._priority(other, k)} for other in self._stages.greens}
        inside = {way.second_link for way in self._connections if way.second_link >= 0}
        return inside <= served[green] and not any(served[green] < other for other in served.values())

    def targets(self, green: int, exits: Sequence[Exit]) -> dict[int, dict[str, str]]:
        """For the first phase of each exit, SUMO's rules for taking it before and at the green's maximum.

        SUMO takes the first exit whose rule holds. An exit answers the calls for its own green, and for
        those that lie between it and the next exit.
        """
        served = self._served(green, exits)
        is_idle = negated(self.conditions.any_of(map(self._extends, served)))
        order = self.greens_after(green)
        places = [order.index(way.target) for way in exits]
        calls: list[list[str]] = [[] for _ in exits]
        if self.rests_in(green) or len(exits) > 1:
            for call, wanted in self._calls(green, served, has_choice=len(exits) > 1):
                place = min(map(order.index, wanted), default=0)
                calls[sum(later <= place for later in places[1:])].append(call)
        targets = {}
        for way, terms in zip(exits, calls, strict=True):
            is_default = way is exits[-1] and not self.rests_in(green)
            is_called = TRUE if is_default else self.conditions.any_of(terms)
            targets[way.first] = {"earlyTarget": self.conditions.all_of([is_idle, is_called])}
            if way is not exits[-1]:
                targets[way.first]["finalTarget"] = is_called
        return targets

    def _priority(self, stage: int, link: int) -> int:
        return PRIORITY.get(self._stages.states[stage][link], 0)

    def _level(self, stage: int, links: Iterable[int]) -> int:
        """The priority of the worst off among the links. At 0, a vehicle on their lane may be held."""
        return min(self._priority(stage, link) for link in links)

    def _served(self, green: int, exits: Sequence[Exit]) -> list[DetectedLane]:
        """The lanes that may lose by this green's end. One with a red link counts if there is no other."""
        later = [exits[0].first, *(way.target for way in exits)]
        losing = [
            lane
            for lane in self.lanes
            if any(self._priority(green, k) > self._priority(stage, k) for k in lane.links for stage in later)
        ]
        return [lane for lane in losing if self._level(green, lane.links)] or losing

    def _calls(
        self, green: int, served: Sequence[DetectedLane], has_choice: bool
    ) -> Iterator[tuple[str, list[int]]]:
        """Each call that can come during the green, with the greens that answer it."""
        # Whoever waits for a gap must have called before a jump leaves their own phase out.
        patience = min(PATIENCE, self._presence.standing) if has_choice else PATIENCE
        for lane in self.lanes:
            if better := self._better_stages(green, lane.all_links):
                is_stopped = not self._level(green, lane.links)
                if is_stopped and lane not in served:
                    call = self._is_present(lane)
                elif self._level(green, lane.all_links):
                    call = self._is_stood_on(lane.stop_loops, patience)
                else:
                    call = self._is_stood_on([*lane.stop_loops, *lane.line_loops], patience)
                wanted = self._homes(lane.all_links) if is_stopped else []
                yield call, wanted or [stage for stage in better if stage in self._stages.greens]
        for link in self._crossings:
            if self._better_stages(green, [link]):
                yield f"p:{link}", self._homes([link])

    def _better_stages(self, green: int, links: Sequence[int]) -> list[int]:
        """The stages in which one of the links has more priority than in this green."""
        stages = range(len(self._stages.states))
        return [s for s in stages if any(self._priority(s, k) > self._priority(green, k) for k in links)]

    def _homes(self, links: Sequence[int]) -> list[int]:
        """The main green in which all the links go with priority, and that in which some give way.

        Traffic that only overlaps into another green does not call for that one.
        """
        by_level: dict[int, list[int]] = {}
        for green in self._stages.greens:
            if level := self._level(green, links):
                by_level.setdefault(level, []).append(green)
        return [self._main(greens) for greens in by_level.values()]

    def _main(self, greens: Sequence[int]) -> int:
        """The green that serves the most links. Of two alike, the longer."""
        states, durations = self._stages.states, self._stages.durations
        return max(
            greens, key=lambda green: (sum(light in "Gg" for light in states[green]), durations[green])
        )

    def _is_near(self, lane: DetectedLane) -> str:
        if lane.is_short:
            terms = [self.conditions.term(f"{PASSAGE:g}", ">", f"z:{loop.id}") for loop in lane.zone]
            return self.conditions.any_of(terms)
        return self.conditions.any_of(f"a:{loop.id}" for loop in lane.zone)

    def _extends(self, lane: DetectedLane) -> str:
        standing = f"{self._presence.standing:g}"
        moves = [self.conditions.term(standing, ">", f"w:{loop.id}") for loop in lane.stop_loops]
        return self.conditions.all_of([self._is_near(lane), *moves])

    def _is_present(self, lane: DetectedLane) -> str:
        return self.conditions.any_of(f"a:{loop.id}" for loop in lane.calling)

    def _is_stood_on(self, loops: Sequence[Loop], seconds: float) -> str:
        return self.conditions.any_of(self.conditions.term(f"w:{k.id}", ">", f"{seconds:g}") for k in loops)
