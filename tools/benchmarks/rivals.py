"""The plans of SUMO's own tools, and plain actuated control. Each is made in a folder, as files to load."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.sumo.files.plan_file import plan_bytes
from sumo_bandsync.sumo.scenario import Scenario
from tools.measuring import driven_routes, measured, sumo_tool

SHORTEST_GREEN, LONGEST_GREEN = 5.0, 50.0


class RivalPlan(NamedTuple):
    """Its time is without the run that gives a tool its routes."""

    files: Sequence[Path]
    processor_seconds: float = 0.0


def coordinator(scenario: Scenario, folder: Path, programs: Sequence[Path] = ()) -> RivalPlan:
    """tlsCoordinator.py, on the scenario's programs or on these."""
    plan = folder / "offsets.add.xml"
    options: list[str | Path] = ["-n", scenario.inputs.net, "-r", _routes(scenario, folder), "-o", plan]
    # The tool takes one additional file, so it gets the last that holds programs.
    holding = [path for path in (*scenario.inputs.additional, *programs) if b"<tlLogic" in path.read_bytes()]
    if holding:
        options += ["-a", holding[-1]]
    usage = measured(*sumo_tool("tlsCoordinator.py"), *options)
    return RivalPlan([*programs, plan], usage.processor_seconds)


def adaptation(scenario: Scenario, folder: Path) -> RivalPlan:
    """tlsCycleAdaptation.py with one cycle for all, and tlsCoordinator.py after it."""
    cycles = folder / "cycles.add.xml"
    files = ("-n", scenario.inputs.net, "-r", _routes(scenario, folder), "-o", cycles)
    usage = measured(*sumo_tool("tlsCycleAdaptation.py"), *files, "-b", int(scenario.clock.begin), "-u")
    coordinated = coordinator(scenario, folder, [cycles])
    return RivalPlan(coordinated.files, usage.processor_seconds + coordinated.processor_seconds)


def free_running(scenario: Scenario, folder: Path) -> RivalPlan:
    """Every static program runs free, with greens of 5 to 50 s. The others stay as they are."""
    controllers = []
    for signal in sorted(scenario.working_signals):
        given = scenario.signals.active(signal)
        if given.kind != "static":
            continue
        phasing = scenario.phasing(scenario.controller(signal))
        phases = []
        for index, phase in enumerate(phasing.prepared.program.phases):
            if index in phasing.stages.greens:
                shortest = min(phase.duration, SHORTEST_GREEN)
                phases.append(replace(phase, min_duration=shortest, max_duration=LONGEST_GREEN))
            else:
                phases.append(replace(phase, min_duration=None, max_duration=None))
        program = replace(given, kind="actuated", phases=tuple(phases), parameters=())
        controllers.append(controller_of(program, scenario.clock))
    plan = folder / "actuated.add.xml"
    # A rival is not bound by our safety rules, which `plan_text` would enforce.
    plan.write_bytes(plan_bytes(scenario.signals, TimingPlan.of(controllers), scenario.network))
    return RivalPlan([plan])


def _routes(scenario: Scenario, folder: Path) -> Path:
    path = folder.parent / "routes.xml"
    assert scenario.inputs.config
    return path if path.exists() else driven_routes(scenario.inputs.config, path)
