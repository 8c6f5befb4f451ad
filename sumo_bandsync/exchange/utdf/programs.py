"""A controller as a SUMO program: NEMA where its rings fit that, and otherwise a list of stages."""

from collections.abc import Callable
from dataclasses import replace

from lxml import etree

from sumo_bandsync.exchange.utdf.lights import PROGRAM_ID, Lights
from sumo_bandsync.exchange.utdf.model import Control, Notes, Recall, Split
from sumo_bandsync.exchange.utdf.nema import STEP, misfit, nema_program
from sumo_bandsync.exchange.utdf.tools import program_element
from sumo_bandsync.signals.controllers.base import LOCKED, MIN_GREEN_OF
from sumo_bandsync.signals.program import Phase, Program, format_seconds

# SUMO misses an end that falls on the cycle's zero between two steps, so the zero lies within a yellow.
ZERO_AFTER = STEP


def program_of(lights: Lights, notes: Notes) -> Program:
    """The program that runs the file's plan, with simulation time 0 as system time 0."""
    timing = lights.timing
    if not (reason := misfit(lights)):
        program = nema_program(lights, notes)
    else:
        program = fixed_time_program(lights) if timing.control == Control.PRETIMED else _actuated(lights)
        program = program.with_parameters(_minimum_greens(lights))
        if timing.control != Control.PRETIMED:
            notes.add(
                f"Controllers with {reason} become actuated programs that skip no phase and use SUMO's 3 s "
                "gap",
                lights.signal,
            )
    return program.with_parameters({LOCKED: "true"} if timing.locked else {})


def is_same_timing(given: Program, other: Program | None) -> bool:
    """Whether the two would be written alike, which is to the millisecond, but for their ids and locks."""
    return other is not None and _written(given) == _written(other)


def _written(program: Program) -> bytes:
    parameters = tuple((key, value) for key, value in program.parameters if key != LOCKED)
    text: bytes = etree.tostring(program_element(replace(program, id="", parameters=parameters)))
    return text


def fixed_time_program(lights: Lights) -> Program:
    """The static program in which every phase runs for its whole split."""
    phases = tuple(Phase(stage.duration, stage.state, name=stage.name) for stage in lights.stages)
    return Program(str(lights.signal), PROGRAM_ID, "static", lights.stages[0].start, phases)


def _actuated(lights: Lights) -> Program:
    timing, fixed, stages = lights.timing, fixed_time_program(lights), lights.stages
    served = {phase for movement in lights.movements for phase in movement.phases}
    # A phase for trains or pedestrians alone is never called, but a list of stages cannot skip it.
    shortest = _shared_out(
        lights, lambda s: s.shortest_run if s.number in served or s.recall != Recall.NONE else 0
    )
    held = [index for index in shortest if any(timing.is_held(timing.splits[n]) for n in stages[index].green)]
    if not (held or timing.runs_free):
        return fixed
    zero = stages[held[-1]].start + stages[held[-1]].duration + ZERO_AFTER if held else 0.0
    phases = list(fixed.phases)
    for index, least in shortest.items():
        stage, phase = (
            stages[index],
            replace(phases[index], min_duration=least, max_duration=stages[index].duration),
        )
        end = timing.wrap(stage.start + stage.duration - zero)
        if timing.runs_free:
            phases[index] = replace(phase, min_duration=stage.duration) if index in held else phase
        elif index in held:
            phases[index] = replace(phase, max_duration=timing.cycle, earliest_end=end, latest_end=end)
        elif least < stage.duration:
            inherits = any(timing.splits[number].fixed_force_off for number in stage.green)
            phases[index] = replace(
                phase, max_duration=timing.cycle if inherits else stage.duration, latest_end=end
            )
    program = replace(fixed, kind="actuated", offset=0.0, phases=tuple(phases))
    if timing.runs_free:
        return program
    coordination = {"coordinated": "true", "cycleTime": format_seconds(timing.cycle)}
    return replace(program, offset=timing.wrap(zero)).with_parameters(coordination)


def _minimum_greens(lights: Lights) -> dict[str, str]:
    least = _shared_out(lights, lambda split: split.shortest_split_green)
    return {
        f"{MIN_GREEN_OF}{index}": format_seconds(least.get(index, stage.duration))
        for index, stage in enumerate(lights.stages)
        if index in least or "y" not in stage.state
    }


def _shared_out(lights: Lights, needed: Callable[[Split], float]) -> dict[int, float]:
    """The least duration of each flexible stage that gives every phase the green that it needs."""
    stages = lights.stages
    least = {index: min(STEP, stage.duration) for index, stage in enumerate(stages) if stage.is_flexible}
    for number, split in sorted(lights.timing.splits.items(), key=lambda item: item[1].green):
        own = [index for index, stage in enumerate(stages) if number in stage.green]
        missing = needed(split) - sum(least.get(index, stages[index].duration) for index in own)
        for index in sorted(least.keys() & own, key=lambda index: -stages[index].duration):
            added = max(0.0, min(missing, stages[index].duration - least[index]))
            least[index], missing = round(least[index] + added, 1), missing - added
    return least
