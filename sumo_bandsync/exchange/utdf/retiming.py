"""Put a planned SUMO program back into the phases of the controller that it came from."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import groupby

from sumo_bandsync.exchange.utdf.clearances import stage_starts
from sumo_bandsync.exchange.utdf.lights import Lights, Stage
from sumo_bandsync.exchange.utdf.model import Control, InexpressibleError, Notes, Recall, Split, Timing
from sumo_bandsync.exchange.utdf.nema import head_start, misfit, nema_program
from sumo_bandsync.exchange.utdf.read_timings import LONGEST_CYCLE
from sumo_bandsync.exchange.utdf.rephasing import Colours, is_new_green, with_ring_phases, with_stage_phases
from sumo_bandsync.signals.controllers import Controller, Mode, rings
from sumo_bandsync.signals.program import PASSING, Phase, Program
from sumo_bandsync.signals.sequence import in_running_order, successors
from sumo_bandsync.sumo.files.xml import parse_time

# The parameters that the file's rows stand for, and those that change no light.
PARAMETERS = frozenset({
    "ring1", "ring2", "barrierPhases", "barrier2Phases", "coordinatePhases", "minRecall", "maxRecall",
    "controllerType", "coordinate-mode", "total-cycle-length", "fixForceOff", "coordinated", "cycleTime",
    "show-detectors", "file", "freq",
})  # fmt: skip
ROUNDING = 0.15


def retimed(lights: Lights, given: Program, planned: Controller) -> Lights:
    """The file's controller with the phases and timing of `planned`. `given` is its program as imported."""
    program = planned.program
    if program.kind not in ("static", "actuated", "NEMA"):
        raise InexpressibleError(
            planned.why_no_cycle
            if planned.mode == Mode.OFF
            else f"has the type {program.kind}, which Synchro lacks"
        )
    if program.rules:
        raise InexpressibleError("switches by custom conditions")
    for key, value in program.parameters:
        if key not in PARAMETERS and not key.startswith("bandsync.") and value != given.parameter(key):
            raise InexpressibleError(f"sets SUMO's parameter {key!r}, for which UTDF has no row")
    if planned.cycle and abs(planned.cycle - round(planned.cycle, 1)) > 1e-6:
        raise InexpressibleError(f"has a cycle of {planned.cycle:g} s, but UTDF counts in tenths of a second")
    if program.kind == "NEMA" and given.kind != "NEMA":
        raise InexpressibleError("becomes a NEMA program, which its rings do not fit")
    if any(len(phase.state) != len(lights.movements) for phase in program.phases):
        raise InexpressibleError("has other links than the file has movements")
    if program.kind != "NEMA":
        return _from_stages(lights, given, planned)
    if rings.fault(program):
        raise InexpressibleError(planned.why_no_cycle)
    lights = with_ring_phases(lights, given, program)
    return replace(lights, timing=_from_rings(lights, given, planned))


def _from_rings(lights: Lights, given: Program, planned: Controller) -> Timing:
    old, program = lights.timing, planned.program
    before = {phase.name: phase for phase in (*program.phases, *given.phases)}
    kept = {phase.name for phase in program.phases} & {phase.name for phase in given.phases}
    if _cells(program, kept) != _cells(given, kept):
        raise InexpressibleError("moves a phase to another ring or across the barrier")
    slots = rings.schedule(program)
    ends = {(slot.ring, slot.side): slot.end for slot in slots}
    if (
        ends[0, 0] != ends[1, 0]
        or ends[0, 1] != ends[1, 1]
        or (program.flag("coordinate-mode") and not planned.cycle)
    ):
        raise InexpressibleError("has rings that do not meet at the barriers or do not fill its cycle")
    timing, splits = replace(old, cycle=round(ends[0, 1], 1)), {}
    for slot in (slot for slot in slots if int(slot.phase.name) in old.splits):
        phase, split = slot.phase, old.splits[int(slot.phase.name)]
        yellow, red = round(phase.yellow or 0.0, 1), round(phase.red or 0.0, 1)
        splits[split.number] = replace(
            split,
            start=round(slot.start, 1),
            green=round(round(slot.end, 1) - round(slot.start, 1) - yellow - red, 1),
            yellow=yellow,
            red=red,
            min_green=split.min_green
            if phase.shortest == before[phase.name].shortest
            else round(phase.shortest, 1),
            extension=round(parse_time(dict(phase.other).get("vehext", "2")) or 0.0, 1)
            if phase.other != before[phase.name].other
            else split.extension,
        )
    timing = _in_order(replace(timing, splits=splits))
    if not planned.cycle:
        first = next(iter(old.splits.values())).start - next(iter(timing.splits.values())).start
        timing = replace(_shifted(timing, first), control=_control(old, planned, is_fixed=False))
        return _with_recalls(replace(lights, timing=timing), program, ())
    last = rings.coordinated_names(program)
    held = {n for n in splits if str(n) in last or _recall(program, n) == Recall.MAXIMUM}
    was_fixed = old.control != Control.PRETIMED and all(map(old.is_held, old.splits.values()))
    side = next(slot.side for slot in slots if slot.phase.name == last[0])
    beside = {int(slot.phase.name) for slot in slots if slot.side == side}
    timing = replace(
        timing,
        control=_control(old, planned, is_fixed=held == splits.keys() and not was_fixed),
        reference=_reference(old, [splits[number] for number in held & beside]),
    )
    if misfit(replace(lights, timing=timing)):
        # Two phases that yield far apart cannot both be coordinated, or an import would give up NEMA.
        timing = min((replace(timing, reference=(number,)) for number in timing.reference), key=head_start)
    timing = _shifted(timing, program.offset - planned.zero + head_start(timing))
    return _with_recalls(replace(lights, timing=timing), program, last)


def _with_recalls(lights: Lights, program: Program, last: Collection[str]) -> Timing:
    """The timing with those of the program's recalls that an import would not arrive at by itself."""
    timing, implied, splits = lights.timing, nema_program(lights, Notes()), {}
    for number, split in timing.splits.items():
        wanted = _recall(program, number)
        if wanted != _recall(implied, number) and (str(number) not in last or wanted == Recall.MAXIMUM):
            split = replace(split, recall=wanted)
        if not timing.runs_free and program.flag("fixForceOff") != implied.flag("fixForceOff"):
            split = replace(split, fixed_force_off=program.flag("fixForceOff"))
        splits[number] = split
    return replace(timing, splits=splits)


def _cells(program: Program, names: set[str]) -> list[set[frozenset[str]]]:
    """For each ring, which of these phases lie together between its barriers."""
    return [
        {frozenset(phase.name for phase in half if phase.name in names) for half in ring}
        for ring in rings.sides(program)
    ]


def _recall(program: Program, number: int) -> Recall:
    if str(number) in rings.names(program, "maxRecall"):
        return Recall.MAXIMUM
    return Recall.MINIMUM if str(number) in rings.recalled(program) else Recall.NONE


def _from_stages(lights: Lights, given: Program, planned: Controller) -> Lights:
    program = planned.program
    if any(len(successors(program, index)) > 1 for index in range(len(program.phases))):
        raise InexpressibleError("chooses its next phase by rules of its own")
    phases = [program.phases[index] for index in in_running_order(program, planned.clock)]
    if _has_other_greens(lights.stages, phases):
        new, known = with_stage_phases(lights, phases)
    else:
        new, known = lights, _known_colours(lights.stages, phases)
    lengths = [phase.duration if planned.cycle else phase.longest for phase in phases]
    if not 1 <= sum(lengths) <= LONGEST_CYCLE:
        raise InexpressibleError(f"has greens that do not add up to a cycle of 1 to {LONGEST_CYCLE} s")
    first = planned.offset - planned.zero if planned.cycle else lights.stages[0].start
    starts = stage_starts(lights.stages, planned, phases, first)
    timing = replace(new.timing, cycle=round(starts[-1] - starts[0], 1))
    stages = [
        Stage(timing.wrap(start), round(end - start, 1), phase.state, colours)
        for start, end, phase, colours in zip(
            starts, starts[1:], phases, _with_changes(known, phases), strict=False
        )
    ]
    timing = _in_order(
        replace(timing, splits={n: _split_in(stages, split) for n, split in timing.splits.items()})
    )
    is_fixed = planned.mode == Mode.FIXED_TIME
    timing = replace(timing, control=_control(timing, planned, is_fixed=is_fixed))
    _check_lights(replace(new, timing=timing), stages)
    if not is_fixed:
        timing = _with_actuation(lights, given, timing, stages, phases)
    return replace(new, timing=timing)


def _with_actuation(
    lights: Lights, given: Program, timing: Timing, stages: Sequence[Stage], phases: Sequence[Phase]
) -> Timing:
    """`timing` with the minimum greens, recalls and coordinated phases of the planned stages."""
    old, is_coordinated = lights.timing, not timing.runs_free
    before, after = (
        _actuation(own, these) for own, these in ((lights.stages, given.phases), (stages, phases))
    )
    if given.kind != "actuated":
        before = {number: (-1.0, old.is_held(split)) for number, split in old.splits.items()}
    if is_coordinated:
        timing = replace(
            timing, reference=_reference(timing, [s for n, s in timing.splits.items() if after[n][1]])
        )
    splits = dict(timing.splits)
    for number, split in timing.splits.items():
        (was_shortest, was_held), (shortest, held) = before.get(number, (-1.0, False)), after[number]
        if shortest != was_shortest and not (held or (given.kind == "actuated" and is_coordinated)):
            split = replace(split, min_green=shortest)
        if held != timing.is_held(split) and (held != was_held or old.is_held(old.splits.get(number, split))):
            split = replace(split, recall=Recall.MAXIMUM if held else Recall.MINIMUM)
        splits[number] = split
    return replace(timing, splits=splits)


def _actuation(stages: Sequence[Stage], phases: Sequence[Phase]) -> dict[int, tuple[float, bool]]:
    """Each phase's shortest green, and whether all of its green is sure."""
    found: dict[int, tuple[float, bool]] = {}
    for stage, phase in zip(stages, phases, strict=False):
        for number in stage.colours:
            shortest, held = found.get(number, (0.0, True))
            if number in stage.green:
                held &= phase.earliest_end is not None or phase.shortest == phase.longest
                shortest = round(shortest + phase.shortest, 1)
            found[number] = shortest, held
    return found


def _has_other_greens(given: Sequence[Stage], phases: Sequence[Phase]) -> bool:
    """Whether the plan lacks one of the file's greens, or has one of its own."""
    greens = {stage.state for stage in given if stage.is_flexible}
    new = {phase.state for index, phase in enumerate(phases) if is_new_green(phases[index - 1], phase)}
    return not greens <= {phase.state for phase in phases} or not new <= {stage.state for stage in given}


def _known_colours(given: Sequence[Stage], phases: Sequence[Phase]) -> list[Colours | None]:
    """What the file's phases show in each planned stage. A new order brings changes of its own: None."""
    if [stage.state for stage in given] == [phase.state for phase in phases]:
        return [stage.colours for stage in given]
    named = {(stage.name, stage.state): stage.colours for stage in given}
    greens = {stage.state: stage.colours for stage in given if stage.is_flexible and stage.state.strip("rs")}
    known = [named.get((phase.name, phase.state)) for phase in phases]
    if not any(known):
        known = [greens.get(phase.state) for phase in phases]
    return known


def _with_changes(known: list[Colours | None], phases: Sequence[Phase]) -> list[Colours]:
    """The colours of every stage. In a new change, the phases end that the next stage lacks."""
    found = []
    for index, (phase, colours) in enumerate(zip(phases, known, strict=True)):
        if colours is None:
            around = [each for each in known[index:] + known[:index] if each is not None]
            if not around:
                raise InexpressibleError("changes which movements its phases serve")
            ending = "y" if "y" in phase.state.lower() else "r"
            colours = {
                n: "G" if around[0].get(n) == "G" else ending for n, own in around[-1].items() if own == "G"
            }
        found.append(colours)
    return found


def _split_in(stages: Sequence[Stage], split: Split) -> Split:
    shown = [stage.colours.get(split.number, "-") for stage in stages]
    starts = [index for index, colour in enumerate(shown) if colour == "G" and shown[index - 1] != "G"]
    if len(starts) != 1:
        raise InexpressibleError(
            f"gives phase {split.number} {len(starts)} greens in a cycle, and UTDF has room for one"
        )
    rotated = [*stages[starts[0] :], *stages[: starts[0]]]
    times = dict.fromkeys("Gyr", 0.0)
    for colour, run in groupby(rotated, key=lambda stage: stage.colours.get(split.number, "-")):
        if not times.get(colour, 1.0):
            times[colour] = round(sum(stage.duration for stage in run), 1)
    if times["y"] + times["r"] < split.clearance - 1e-6:
        # Where no light changes, a stage list needs no clearance. A controller still times it.
        times = {"G": round(sum(times.values()) - split.clearance, 1), "y": split.yellow, "r": split.red}
    if times["G"] <= 0:
        raise InexpressibleError(f"leaves phase {split.number} less than its yellow and all-red")
    return replace(split, start=rotated[0].start, green=times["G"], yellow=times["y"], red=times["r"])


def _check_lights(lights: Lights, planned: Sequence[Stage]) -> None:
    """The phases must let each movement pass when the plan does."""
    timing = lights.timing
    for wanted in planned:
        for got in lights.stages:
            overlap = max(
                min(a.duration - timing.wrap(b.start - a.start), b.duration)
                for a, b in ((wanted, got), (got, wanted))
            )
            for movement, want, have in zip(lights.movements, wanted.state, got.state, strict=False):
                differs = (want in PASSING) != (have in PASSING)
                # A turn at the kerb gives way and goes on red by the file's own rules, whatever the plan.
                if got.is_flexible and wanted.is_flexible and movement.turn != "R":
                    differs = want != have
                if overlap > ROUNDING and differs:
                    raise InexpressibleError(
                        f"shows {want!r} to {movement.name} of node {movement.node} at second "
                        f"{wanted.start:g} of "
                        f"its cycle, where its phases and clearances give {have!r}"
                    )


def _control(old: Timing, planned: Controller, *, is_fixed: bool) -> Control:
    if not planned.cycle:
        return old.control if old.runs_free else Control.ACTUATED
    return Control.PRETIMED if is_fixed else Control.COORDINATED


def _reference(old: Timing, held: Collection[Split]) -> tuple[int, ...]:
    """The file's coordinated phases if the plan holds them, or else its longest held one in each ring."""
    if not held or set(old.reference) <= {split.number for split in held}:
        return old.reference
    longest = sorted(held, key=lambda split: split.green)
    by_ring = {split.ring: split.number for split in longest if split.barrier == longest[-1].barrier}
    return tuple(sorted(by_ring.values())[:2])


def _shifted(timing: Timing, seconds: float) -> Timing:
    return replace(
        timing,
        splits={
            n: replace(s, start=timing.wrap(s.start + round(seconds, 1))) for n, s in timing.splits.items()
        },
    )


def _in_order(timing: Timing) -> Timing:
    """The timing with each ring's places, as BRP numbers them, dealt out in the order that its phases run."""
    splits, options = timing.splits.values(), []
    has_one_ring = len({split.ring for split in splits}) == 1
    for origin in sorted({split.start for split in splits}):
        running = sorted(splits, key=lambda split: timing.wrap(split.start - origin))
        placed = []
        for ring in {split.ring for split in splits}:
            places = sorted((split.barrier, split.position) for split in splits if split.ring == ring)
            own = (split for split in running if split.ring == ring)
            placed += [replace(s, barrier=b, position=p) for s, (b, p) in zip(own, places, strict=True)]
        barriers = [split.barrier for split in running]
        if has_one_ring or barriers == sorted(barriers):
            moved = sum(split != timing.splits[split.number] for split in placed)
            options.append((moved, sorted(placed, key=lambda s: (s.barrier, s.ring, s.position, s.number))))
    if not options:
        raise InexpressibleError("runs its phases in an order that crosses its barriers")
    return replace(
        timing, splits={split.number: split for split in min(options, key=lambda each: each[0])[1]}
    )
