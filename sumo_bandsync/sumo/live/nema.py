"""Retime a running NEMA controller.

TraCI cannot send a NEMA program: it has no place for yellow, red and vehext. It can set the offset, cycle
and maximum greens of the running one, and place a call.
"""

from dataclasses import replace

from sumo_bandsync.signals.controllers import controller_of, rings
from sumo_bandsync.signals.program import Program, format_seconds, passing_links
from sumo_bandsync.signals.stopping import is_changing, least_green
from sumo_bandsync.signals.windows import ceil_to
from sumo_bandsync.sumo.live.lights import Lights
from sumo_bandsync.sumo.live.programs import ONLINE
from sumo_bandsync.sumo.live.stepping import Task
from sumo_bandsync.sumo.live.transition import NemaEntry

CYCLE_KEYS = {"total-cycle-length", "cycle-length", "cycleTime"}
# The first return may be one ring's alone, and the second may end a dwell.
RETURNS_TO_WATCH = 3


def obstacle(lights: Lights, program: Program) -> str | None:
    """What TraCI cannot carry of this NEMA program, if anything."""
    running = _controller_for(lights, program)
    if running is None:
        return "a NEMA program for a signal that runs another type"
    if {phase.name for phase in running.phases} != {phase.name for phase in program.phases}:
        return "a NEMA program that drops or adds a phase"
    old, new = dict(running.parameters), dict(program.parameters)
    for key in sorted((old.keys() | new.keys()) - CYCLE_KEYS - {"minRecall"}):
        if old.get(key, "") != new.get(key, "") and not (running.flag(key) and program.flag(key)):
            return f"a new value of the NEMA parameter {key!r}"
    if _without_splits(running) != _without_splits(program):
        return "new NEMA phases, or a new minDur, vehext, yellow or red"
    if not controller_of(program, lights.clock).cycle and not _same_timing(running, program):
        return "new timing for a NEMA controller that holds no cycle"
    calls = _detectors(lights, running)
    for name in set(_minimum_recalls(running)) ^ set(_minimum_recalls(program)):
        if name in _minimum_recalls(running) or name not in calls:
            return f"a new `minRecall` for NEMA phase {name}"
    return None


def run(lights: Lights, program: Program) -> Task:
    """Keep a timing queued that is safe at this moment, until the controller has taken up the plan's."""
    running = _controller_for(lights, program)
    if running is None:
        return
    if lights.active != running.id:
        yield from _hand_back(lights, running)
    if not controller_of(program, lights.clock).cycle:
        return
    for name, detector in _detectors(lights, running).items():
        if name not in _minimum_recalls(running):
            vehicles = 1 if name in _minimum_recalls(program) else -1
            lights.stepper.connection.lanearea.overrideVehicleNumber(detector, vehicles)
    entry, coordinated = NemaEntry(program, lights.clock.step), rings.coordinated_names(program)
    queued, returns, was = None, 0, coordinated
    while (returns < RETURNS_TO_WATCH or queued != program) and lights.active == running.id:
        active = lights.traci.getPhaseName(lights.signal).split("+")
        returns, was = returns + (active == coordinated != was), active
        if queued != (queued := entry.timing(lights.now, active)):
            _queue(lights, queued)
        yield lights.now + lights.clock.step


def _controller_for(lights: Lights, program: Program) -> Program | None:
    """The loaded NEMA program to retime: the active one, or the one that the caller has left."""
    for name in (lights.active, program.id, lights.scheduled(lights.now).id):
        loaded = lights.programs.loaded.get(name)
        if loaded and loaded.kind == "NEMA":
            return loaded
    return None


def _hand_back(lights: Lights, controller: Program) -> Task:
    """Return the signal to a controller that has gone on running unseen, and cannot be sent to a phase.

    The main street's green is shown by hand, until the controller shows it too.
    """
    main_green = _main_green(lights, controller)
    if lights.state != main_green:
        yield from lights.stop_all(controller)
    lights.traci.setRedYellowGreenState(lights.signal, main_green)
    yield lights.now + ceil_to(least_green(main_green, [controller], lights.conflicts), lights.clock.step)
    while lights.active == ONLINE and lights.state == main_green:
        # Only an active program shows its state. No vehicle sees it before the next step.
        lights.traci.setProgram(lights.signal, controller.id)
        if passing_links(lights.state) == passing_links(main_green) and not is_changing(lights.state):
            return
        lights.traci.setRedYellowGreenState(lights.signal, main_green)
        yield lights.now + lights.clock.step


def _main_green(lights: Lights, controller: Program) -> str:
    """The state of the stage that serves most of the coordinated phases, which come in every cycle."""
    stages = controller_of(controller, lights.clock).stages(lights.conflicts)
    coordinated = rings.coordinated_names(controller)
    main_links = set()
    for phase in controller.phases:
        if phase.name in coordinated:
            main_links |= passing_links(phase.state)
    greens = [stages.states[place] for place in stages.greens]
    return max(greens, key=lambda state: len(passing_links(state) & main_links))


def _queue(lights: Lights, program: Program) -> None:
    greens = {phase.name: phase.longest for phase in program.phases}
    values = {
        "maxGreens": " ".join(format_seconds(greens.get(str(number), 0.0)) for number in range(1, 9)),
        "cycleLength": format_seconds(rings.schedule(program)[-1].end),
        "offset": format_seconds(program.offset),
    }
    for key, value in values.items():
        lights.traci.setParameter(lights.signal, f"NEMA.{key}", value)


def _detectors(lights: Lights, program: Program) -> dict[str, str]:
    """For each coordinated phase, one of SUMO's own detectors that calls no other phase.

    A coordinated phase is never extended, so a standing call there does just what a recall does.
    """
    if not controller_of(program, lights.clock).cycle:
        return {}
    crossed = [
        f"{key}:{value}".split(":") for key, value in program.parameters if key.startswith("crossPhase")
    ]
    calls: dict[str, set[str]] = {}
    for link, connections in enumerate(lights.traci.getControlledLinks(lights.signal)):
        for lane, *_ in connections:
            calls.setdefault(lane, set()).update(p.name for p in program.phases if p.state[link] == "G")
    areas = lights.stepper.connection.lanearea
    return {
        name: detector
        for name in rings.coordinated_names(program)
        if not any(name in pair for pair in crossed)
        for detector in areas.getIDList()
        if detector.startswith(f"{lights.signal}_{program.id}_D{name}.")
        and calls.get(areas.getLaneID(detector)) == {name}
    }


def _minimum_recalls(program: Program) -> list[str]:
    return rings.recalled(program.with_parameters({"maxRecall": ""}))


def _without_splits(program: Program) -> dict[str, object]:
    return {phase.name: replace(phase, duration=0.0, max_duration=None) for phase in program.phases}


def _same_timing(running: Program, program: Program) -> bool:
    counts = program.flag("coordinate-mode")
    return running.phases == program.phases and not (counts and running.offset != program.offset)
