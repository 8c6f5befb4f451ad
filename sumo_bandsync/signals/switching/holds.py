"""Holds, which bring a free-running actuated program to a known green at a known time.

For one short cycle before that time every green ends at its minimum, and the held green waits once it has
begun. The rules are SUMO's conditions on the clock, in place of the phases' minDur and maxDur.
"""

import json
import math
import re
from collections.abc import Sequence
from dataclasses import replace

from sumo_bandsync.signals.controllers import Controller, Mode
from sumo_bandsync.signals.program import Phase, Program, format_seconds, passing_links
from sumo_bandsync.signals.sequence import loop_of, successors
from sumo_bandsync.signals.splits import Stages
from sumo_bandsync.signals.stopping import is_changing
from sumo_bandsync.signals.windows import ceil_to

# The parameter that has what the holds replaced, so that the program can be read back without them.
REPLACED = "bandsync.holds"
IS_HOLDING = "bandsync_holding"
FROM_CONDITION = "-1"
OWN_RULE = re.compile(f'<condition[^>]* id="({IS_HOLDING}|minDur:|maxDur:)')
# In s. On a cycle that never ends, SUMO's cycle second is the simulation time.
ENDLESS = 1e8
# SUMO's default `detector-gap`, in s. A green that is being prolonged may take this long to notice a hold.
DETECTOR_GAP = 2.0


def can_hold(controller: Controller) -> bool:
    """Whether it runs free, by no rule that a hold would disturb or that could keep it from the green."""
    program = controller.program
    if program.kind != "actuated" or controller.mode != Mode.FREE or any("c:" in r for r in program.rules):
        return False
    for index, phase in enumerate(program.phases):
        has_ends = phase.earliest_end is not None or phase.latest_end is not None
        if has_ends or any(value.startswith(FROM_CONDITION) for _, value in phase.other):
            return False
        choices = [program.phases[following] for following in successors(program, index)]
        if len(choices) > 1 and "earlyTarget" not in dict(choices[0].other):
            return False
    return bool(_greens(controller))


def held_phase(controller: Controller) -> int:
    """The index of the green that is held: the one that lets the most links go."""
    phases = controller.program.phases
    return max(_greens(controller), key=lambda index: len(passing_links(phases[index].state)))


def hold_time(controller: Controller, stages: Stages) -> float:
    """The seconds that it may need to end any green and come round to the held one."""
    program, step = controller.program, controller.clock.step
    loop = loop_of(program, controller.clock)
    longest_detour = 0.0
    for first in range(len(program.phases)):
        index, detour = first, 0.0
        for _ in program.phases:
            if index not in loop:
                detour += ceil_to(program.phases[index].shortest, step)
                index = successors(program, index)[0]
        longest_detour = max(longest_detour, detour)
    try:
        gap = float(program.parameter("detector-gap"))
    except ValueError:
        gap = DETECTOR_GAP
    # SUMO looks at a phase no more than once a second.
    shortest_cycle = sum(ceil_to(max(1.0, minimum), step) for minimum in stages.minimums)
    return ceil_to(shortest_cycle + longest_detour + gap + 2, step)


def with_holds(controller: Controller, times: Sequence[float], lead: float) -> Program:
    """The program that shows its held green at each of these times. Its holds begin `lead` s earlier."""
    program = controller.program
    conditions = {}
    waits = []
    for number, time in enumerate(times):
        release = format_seconds(time + controller.clock.step)
        conditions[f"{IS_HOLDING}{number}"] = f"(c: >= {format_seconds(time - lead)}) and (c: < {release})"
        waits.append(f"({IS_HOLDING}{number} * ({release} - c:))")
    conditions[IS_HOLDING] = " or ".join(conditions)

    phases = list(program.phases)
    held = held_phase(controller)
    for index, phase in enumerate(program.phases):
        shortest, longest = phase.shortest, min(phase.longest, ENDLESS)
        if shortest < longest:
            spare = format_seconds(longest - shortest)
            conditions[f"maxDur:{index}"] = f"{format_seconds(longest)} - ({IS_HOLDING} * {spare})"
            least = [format_seconds(shortest), *(waits if index == held else ())]
            conditions[f"minDur:{index}"] = " + ".join(least)
            # SUMO takes a maxDur from a condition only if the minDur comes from one too.
            unbounded = replace(phases[index], min_duration=None, max_duration=None)
            phases[index] = _with(_with(unbounded, "minDur", FROM_CONDITION), "maxDur", FROM_CONDITION)
        usual, *jumps = successors(program, index)
        if jumps:
            rule = dict(program.phases[usual].other).get("finalTarget", "0")
            phases[usual] = _with(phases[usual], "finalTarget", f"{IS_HOLDING} or ({rule})")

    clock = {"coordinated": "true", "cycleTime": format_seconds(ENDLESS)}
    replaced = {
        "offset": program.offset,
        "parameters": {key: program.parameter(key) for key in clock},
        "phases": [
            [phase.min_duration, phase.max_duration, dict(phase.other).get("finalTarget")]
            for phase in program.phases
        ],
    }
    rules = [
        f'<condition id="{name}" value="{text.replace("<", "&lt;")}"/>' for name, text in conditions.items()
    ]
    holding = replace(program, offset=0.0, phases=tuple(phases), rules=(*program.rules, *rules))
    return holding.with_parameters(clock | {REPLACED: json.dumps(replaced)})


def without_holds(program: Program) -> Program:
    """The program as it runs between its holds. One that has been edited out of shape stays as it is."""
    try:
        replaced = json.loads(program.parameter(REPLACED))
        phases = []
        for phase, (shortest, longest, rule) in zip(program.phases, replaced["phases"], strict=True):
            other = {key: value for key, value in phase.other if key not in ("minDur", "maxDur")}
            other["finalTarget"] = rule
            kept = tuple((key, str(value)) for key, value in other.items() if value is not None)
            phases.append(
                replace(phase, min_duration=_seconds(shortest), max_duration=_seconds(longest), other=kept)
            )
        parameters = dict(program.parameters) | {REPLACED: ""} | replaced["parameters"]
        offset = float(replaced["offset"])
    except (ValueError, KeyError, TypeError, RecursionError):
        return program
    return replace(
        program,
        offset=offset,
        phases=tuple(phases),
        parameters=tuple((key, str(value)) for key, value in parameters.items() if value != ""),
        rules=tuple(rule for rule in program.rules if not OWN_RULE.match(rule)),
    )


def _seconds(value: float | None) -> float | None:
    if value is not None and not 0 <= value < math.inf:
        raise ValueError(value)
    return value


def _greens(controller: Controller) -> list[int]:
    """The phases of the usual order that traffic can prolong."""
    phases = controller.program.phases
    greens = []
    for index in loop_of(controller.program, controller.clock):
        phase = phases[index]
        if phase.shortest < phase.longest and passing_links(phase.state) and not is_changing(phase.state):
            greens.append(index)
    return greens


def _with(phase: Phase, key: str, value: str) -> Phase:
    return replace(phase, other=tuple((dict(phase.other) | {key: value}).items()))
