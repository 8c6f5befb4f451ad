"""NEMA dual-ring control."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import combinations, product

from sumo_bandsync.signals.controllers import rings
from sumo_bandsync.signals.controllers.base import Controller, Response, changed
from sumo_bandsync.signals.controllers.rings import coordinated_names, names, sides
from sumo_bandsync.signals.controllers.tuning import DETECTIONS, LEAST_SHARES, LONGEST_SHARES, Tuning
from sumo_bandsync.signals.intergreens import Conflicts, Intergreen
from sumo_bandsync.signals.program import LinkGroups, Program, format_seconds, passing_links
from sumo_bandsync.signals.splits import MIN_GREEN, Stages, walking_times
from sumo_bandsync.signals.turn_order import TRAP, Junction, Orders
from sumo_bandsync.signals.windows import Span, Windows

# Free-running programs have upper bounds but no splits. These are the splits that we start from.
FREE_CYCLE = 90.0
FREE_TURN_GREEN = 10.0
FREE_THROUGH_GREEN = 35.0
# On a cycle, SUMO skips a phase whose minDur only just fits before its force-off, in every cycle.
FITTING_MARGIN = 0.9
# A vehicle is on a stop line detector for about this many seconds, which the passage time need not cover.
OCCUPANCY = 1.0


class Nema(Controller):
    """A split is a phase's maxDur, yellow and red. Its `duration` is a placeholder."""

    why_no_green = "A NEMA phase needs a recall to be sure."

    @property
    def reference(self) -> str:
        if "170" in self.program.parameter("controllerType"):
            return "the end of the earlier coordinated phase's red clearance"
        return "the start of the earlier coordinated green"

    @property
    def can_be_timed(self) -> bool:
        return not rings.fault(self.program)

    @cached_property
    def cycle(self) -> float | None:
        holds = self.can_be_timed and rings.is_coordinated(self.program)
        return rings.schedule(self.program)[-1].end if holds else None

    @property
    def why_no_cycle(self) -> str:
        fault = rings.fault(self.program)
        return f"is a NEMA controller and {fault}" if fault else "is a NEMA controller that runs free"

    @property
    def zero(self) -> float:
        return rings.zero_of(self.program)

    @property
    def splits(self) -> tuple[tuple[str, float], ...]:
        slots = rings.schedule(self.program)
        return tuple({slot.phase.name: round(slot.end - slot.start, 3) for slot in slots}.items())

    def _sure_green(self, links: Sequence[int], cycle: float) -> Windows:
        return rings.guaranteed(self.program, links, self.clock.step).shifted(self.program.offset)

    def sure_states(self) -> list[tuple[str, Span]]:
        return rings.sure_states(self.program, self.clock.step) if self.cycle else []

    def prepared(self, main: LinkGroups, crossings: Mapping[int, float]) -> Program:
        least = {phase.name: self.least_green(phase.name) for phase in self.program.phases}
        return _balanced(self.program, main, crossings, least)

    def in_whole_steps(self, prepared: Program, greens: Sequence[int]) -> Program:
        """SUMO itself rounds a NEMA phase's minDur and clearance up."""
        return prepared

    def intergreens(self, conflicts: Conflicts) -> list[Intergreen]:
        """Whatever the rings do, a foe waits for the yellow and red of the phase that ends."""
        intergreens = []
        for phase in self.program.phases:
            seconds = rings.clearance(phase)
            for link in sorted(passing_links(phase.state)):
                foes = frozenset(foe for ending, foe in conflicts.foes if ending == link)
                intergreens.append(Intergreen(link, foes, (), True, seconds, seconds))
        return intergreens

    def with_min_green(self, stages: Stages, seconds: float) -> Program:
        phases = (
            replace(p, min_duration=seconds) if p.shortest < seconds else p for p in self.program.phases
        )
        return replace(self.program, phases=tuple(phases))

    def stages(self, conflicts: Conflicts, min_green: float | None = None) -> Stages:
        step = self.clock.step
        margin = FITTING_MARGIN + max(step, rings.lateness(self.program, step))
        least = {}
        for phase in self.program.phases:
            green = max(min_green or MIN_GREEN, self.least_green(phase.name))
            least[phase.name] = max(green, phase.shortest + margin)
        stages = rings.stages_of(self.program, conflicts.crossings, least, step)
        if not min_green:
            return stages
        runs = rings.green_stages(self.program).values()
        return stages.insisting([(run, min_green + margin) for run in runs], step)

    def responses(self, stages: Stages, main: LinkGroups) -> dict[int, Response]:
        """For the fluid model, the two rings are taken to gap out together, stage by stage."""
        runs = rings.green_stages(self.program)
        held, found = names(self.program, "maxRecall"), {}
        for index in stages.greens:
            showing = [slot for slot, run in runs.items() if index in run]
            shortest = max(slot.phase.shortest / len(runs[slot]) for slot in showing)
            found[index] = Response(
                stages.durations[index] if any(slot.phase.name in held for slot in showing) else shortest,
                stages.durations[index],
                all(rings.is_guaranteed(self.program, slot) for slot in showing),
            )
        return found

    def usual_cycle(self, stages: Stages) -> float:
        return self.cycle or max(rings.stated_cycle(self.program) or FREE_CYCLE, stages.shortest_cycle)

    def guarantees(self, main: LinkGroups, prepared: Program) -> bool:
        return prepared == self.program

    def retimed(self, stages: Stages, splits: Sequence[float], main: LinkGroups, fixed_time: bool) -> Program:
        program = rings.with_stages(self.program, splits)
        everyone = ",".join(phase.name for phase in program.phases)
        recalls = {"minRecall": everyone, "maxRecall": everyone, "fixForceOff": "true"}
        return program.with_parameters(recalls) if fixed_time else program

    def tunings(self) -> list[Tuning]:
        """Recalls are only added. A maximum recall needs its fixed force-off."""
        other = LONGEST_SHARES[1 if self.program.flag("fixForceOff") else 2]
        force_offs = (0.0,) if names(self.program, "maxRecall") or not self.cycle else (0.0, other)
        detections = [each for each in DETECTIONS if not (each and each.ignores_standing)]
        return [Tuning(None, *each) for each in product(detections, LEAST_SHARES[:2], force_offs)]

    def tuned(self, stages: Stages, splits: Sequence[float], tuning: Tuning) -> Program:
        program = self.program
        if tuning.detection:
            passage = {"vehext": format_seconds(tuning.detection.passage - OCCUPANCY)}
            phases = (replace(p, other=tuple((dict(p.other) | passage).items())) for p in program.phases)
            program = replace(program, phases=tuple(phases))
        if tuning.least:
            program = program.with_parameters({"minRecall": ",".join(p.name for p in program.phases)})
        if tuning.longest:
            program = program.with_parameters({"fixForceOff": str(tuning.longest > 1).lower()})
        return program

    def recalling(self, lanes: LinkGroups) -> Iterator[Program]:
        """The program with a minimum, and with a maximum, recall on the phases that miss one of these lanes.

        SUMO gives a phase the detectors of only those lanes on which it shows `G`.
        """
        program = self.program
        missing = []
        for links in lanes:
            if all(phase.state[link] != "G" for phase in program.phases for link in links):
                missing += [p.name for p in program.phases if any(p.state[link] == "g" for link in links)]
        missing = [name for name in missing if name not in coordinated_names(program)]
        for key in ("minRecall", "maxRecall"):
            if not set(missing) <= set(names(program, key)):
                recall = {key: ",".join(dict.fromkeys([*names(program, key), *missing]))}
                if key == "maxRecall":
                    # Only with a fixed force-off is the phase sure to be green up to the end of its split.
                    recall["fixForceOff"] = "true"
                yield program.with_parameters(recall)

    def other_orders(self, stages: Stages, main: LinkGroups, junction: Junction) -> Orders:
        return _ring_orders(self.program, junction)

    def changes(self, prepared: Program, planned: Controller) -> list[str]:
        found = [
            f"{key} {self.program.parameter(key) or 'unset'} -> {value}"
            for key, value in planned.program.parameters
            if value != self.program.parameter(key) and key not in ("coordinate-mode", "total-cycle-length")
        ]
        given = {phase.name: phase for phase in self.program.phases}
        for new in planned.program.phases:
            old = given.get(new.name, new)
            limits = (("green", old.longest, new.longest), ("minDur", old.shortest, new.shortest))
            found += [changed(f"phase {old.name} {key}", a, b) for key, a, b in limits if abs(a - b) >= 1e-3]
            before, after = (dict(phase.other).get("vehext", "unset") for phase in (old, new))
            found += [f"phase {old.name} vehext {before} -> {after} s"] * (before != after)
        return found


def _balanced(
    program: Program, main: LinkGroups, crossings: Mapping[int, float], least: Mapping[str, float]
) -> Program:
    """The program in coordinated mode, with rings that meet, coordinating the side that serves `main`."""
    if not rings.is_coordinated(program):
        greens: dict[str, float] = {}
        for halves in zip(*sides(program), strict=True):
            for half in halves:
                for phase in half:
                    usual = FREE_THROUGH_GREEN if phase is half[-1] else FREE_TURN_GREEN
                    walks = [time for link, time in walking_times(crossings).items() if phase.passes([link])]
                    greens[phase.name] = min(
                        phase.longest, max(phase.shortest, usual, least[phase.name], *walks)
                    )
            lengths = [sum(greens[phase.name] + rings.clearance(phase) for phase in half) for half in halves]
            for half, length in zip(halves, lengths, strict=True):
                greens[half[-1].name] += max(lengths) - length
        program = rings.with_greens(program, greens)

    def served(barrier: list[str]) -> int:
        halves = [
            half for ring in sides(program) for half in ring if any(phase.name in barrier for phase in half)
        ]
        return sum(any(phase.passes(links) for half in halves for phase in half) for links in main)

    coordinated, others = coordinated_names(program), names(program, "barrierPhases")
    if served(others) <= served(coordinated):
        return _guaranteeing(program, main)
    swapped = {
        key: ",".join(others) for key in ("coordinatePhases", "barrier2Phases") if program.parameter(key)
    }
    for key in ("ring1", "ring2"):
        ring = names(program, key)
        swapped[key] = ",".join(ring[2:] + ring[:2] if set(ring[2:]) & set(others) else ring)
    return _guaranteeing(program.with_parameters(swapped | {"barrierPhases": ",".join(coordinated)}), main)


def _guaranteeing(program: Program, main: LinkGroups) -> Program:
    """Recall the coordinated phases, and hold a main phase before a lagging turn to its force-off."""
    if missing := [
        name for name in dict.fromkeys(coordinated_names(program)) if name not in rings.recalled(program)
    ]:
        program = program.with_parameters({"minRecall": ",".join([*names(program, "minRecall"), *missing])})
    slots = rings.schedule(program)
    unsure = [
        links
        for links in main
        if not any(rings.is_guaranteed(program, s) and s.phase.passes(links) for s in slots)
    ]
    serving = [[slot.phase for slot in slots if slot.phase.passes(links)] for links in unsure]
    leaders = [max(phases, key=lambda phase: phase.longest).name for phases in serving if phases]
    if not leaders:
        return program
    recalls = ",".join(dict.fromkeys([*names(program, "maxRecall"), *leaders]))
    return program.with_parameters({"maxRecall": recalls, "fixForceOff": "true"})


def _ring_orders(program: Program, junction: Junction) -> Orders:
    """Swap a ring's phases on the coordinated side. SUMO coordinates whichever ends at the barrier."""
    last = coordinated_names(program)
    halves = [
        next(half for half in ring if any(p.name == name for p in half))
        for ring, name in zip(sides(program), last, strict=True)
    ]
    pairs = [
        ring for ring in (0, 1) if len(halves[ring]) == 2 and not set(halves[ring]) & set(halves[1 - ring])
    ]
    if not pairs:
        return Orders(why_none="it has no protected turn from the main street")
    opposing = [
        {link for phase in halves[1 - ring] for link in passing_links(phase.state)} for ring in (0, 1)
    ]
    safe = [
        ring
        for ring in pairs
        if not junction.traps(halves[ring][1].state, opposing[ring] - _permitted(halves[ring][1].state))
    ]
    found = []
    for chosen in (chosen for count in (1, 2) for chosen in combinations(safe, count)):
        ends, changes = list(last), {}
        for ring in chosen:
            first, second = (phase.name for phase in halves[ring])
            swap = {first: second, second: first}
            changes[f"ring{ring + 1}"] = ",".join(
                swap.get(name, name) for name in names(program, f"ring{ring + 1}")
            )
            ends[ring] = first
        changes |= {
            key: ",".join(ends) for key in ("coordinatePhases", "barrier2Phases") if program.parameter(key)
        }
        words = " and ".join(
            f"phase {halves[ring][0].name} follows phase {halves[ring][1].name}" for ring in chosen
        )
        found.append((program.with_parameters(changes), words))
    return Orders(tuple(found), "" if found else TRAP)


def _permitted(state: str) -> set[int]:
    return {link for link, light in enumerate(state) if light == "g"}
