"""A signal's day as programs and switches: its plans, and the transitions between them."""

import re
from collections.abc import Iterable
from dataclasses import replace

from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.program import Program, format_seconds
from sumo_bandsync.signals.switching.holds import with_holds
from sumo_bandsync.signals.switching.transitions import Side, can_switch, transition

# The parameters of a transition: the id of the program that it leads to, and the time at which that is due.
LEADS_TO, DUE = "bandsync.leadsTo", "bandsync.due"

Timeline = list[tuple[float, Controller]]
"""One signal's timings, each with the time in s from which it is due. The first runs from the begin time."""


def switched(
    timeline: Timeline, conflicts: Conflicts, prefix: str
) -> tuple[list[Program], list[tuple[float, str]]]:
    """The programs to load, with ids that begin with `prefix`, and when each starts to show.

    A timing that no transition can lead to or from is switched at once.
    """
    ids: dict[Controller, str] = {}
    for _, controller in timeline:
        ids.setdefault(controller, f"{prefix}{len(ids) + 1}" if controller.program.phases else "off")
    handovers: dict[Controller, list[float]] = {controller: [] for controller in ids}
    transitions: list[Program] = []
    (begin, running), *later = timeline
    switches = [(begin, ids[running])]
    for due, controller in later:
        if controller == running:
            continue
        since = switches[-1][0] + controller.clock.step
        if can_switch(running, conflicts) and can_switch(controller, conflicts):
            old = Side(running, conflicts)
            start, end, phases = transition(old, Side(controller, conflicts), due, since + 2 * old.hold_time)
            name = f"{ids[controller]}-transition{len(transitions) + 1}"
            parameters = ((LEADS_TO, ids[controller]), (DUE, format_seconds(due)))
            transitions.append(Program(running.program.signal, name, "static", start, phases, parameters))
            switches += [(start, name), (end, ids[controller])]
            handovers[running].append(start)
            handovers[controller].append(end)
        else:
            switches.append((max(due, since), ids[controller]))
        running = controller

    programs = []
    for controller, times in handovers.items():
        program = controller.program
        if times and not controller.cycle:
            program = with_holds(controller, times, Side(controller, conflicts).hold_time)
        if program.phases:
            programs.append(_with_own_loops(replace(program, id=ids[controller])))
    return [*programs, *transitions], switches


def transitions_among(programs: Iterable[Program]) -> dict[str, tuple[float, str]]:
    """By id, the transitions among one signal's programs: when the next plan is due, and its id."""
    programs = list(programs)
    known = {program.id for program in programs}
    transitions = {}
    for program in programs:
        due = program.parameter(DUE)
        if re.fullmatch(r"[0-9]+(\.[0-9]+)?", due) and program.parameter(LEADS_TO) in known:
            transitions[program.id] = (float(due), program.parameter(LEADS_TO))
    return transitions


def _with_own_loops(program: Program) -> Program:
    """The program with its id in those of its loops, because another plan may place them elsewhere."""
    if not program.loops:
        return program
    ids = sorted((loop.id for loop in program.loops), key=len, reverse=True)
    reading = re.compile(f":({'|'.join(map(re.escape, ids))})")

    def renamed(text: str) -> str:
        return reading.sub(lambda match: f":{match[1]}_{program.id}", text)

    phases = (
        replace(phase, other=tuple((key, renamed(value)) for key, value in phase.other))
        for phase in program.phases
    )
    return replace(
        program,
        phases=tuple(phases),
        rules=tuple(map(renamed, program.rules)),
        loops=tuple(replace(loop, id=f"{loop.id}_{program.id}") for loop in program.loops),
    )
