"""Write a timing plan as an additional file."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import count

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.network.network import Network
from sumo_bandsync.signals.controllers import controller_of
from sumo_bandsync.signals.intergreens import Conflicts
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.program import Program, format_seconds
from sumo_bandsync.signals.schedule import Schedule
from sumo_bandsync.signals.switching import Timeline, switched
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.plan_description import description_comments
from sumo_bandsync.sumo.files.signal_files import OPTIONAL_TIMES, SignalTable

NAME = "bandsync"
SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
SCHEMA = "http://sumo.dlr.de/xsd/additional_file.xsd"
# Switches of two WAUTs in one step run in order of time, and the later one wins.
JUST_AFTER = 0.001
# A run without an end is taken to be over this many seconds after a plan's last switch.
WEEK = 7 * 86400.0


def plan_bytes(table: SignalTable, plan: TimingPlan, network: Network, end: float | None = None) -> bytes:
    """The additional file that makes the plan's programs run in place of those in `table`.

    A static program that differs only in its offset gets SUMO's short form. Everything else is a
    whole program under a new id, because SUMO silently ignores the short form for it. `end` is the run's.
    """
    root = etree.Element("additional", nsmap={"xsi": SCHEMA_INSTANCE})
    root.set(f"{{{SCHEMA_INSTANCE}}}noNamespaceSchemaLocation", SCHEMA)
    root.append(
        etree.Comment(" Written by sumo-bandsync. Load it after the scenario's own additional files. ")
    )
    root.extend(description_comments(plan))
    whole = []
    renamed: dict[str, dict[str, str]] = {}
    timelines = _timelines(table, plan)
    for controller in plan.controllers:
        program, signal = controller.program, controller.program.signal
        if signal in timelines:
            continue
        scheduled = {table.first[signal], *(to for _, to in _switches(table, signal))}
        same = replace(table.programs[signal][program.id], offset=program.offset) == program
        if program.kind == "static" and same and program.id in scheduled:
            etree.SubElement(
                root, "tlLogic", id=signal, programID=program.id, offset=format_seconds(program.offset)
            )
            continue
        names = renamed.setdefault(signal, {})
        name = _unused({*table.programs[signal], *names.values()})
        names[program.id if program.id in scheduled else table.first[signal]] = name
        whole.append(replace(program, id=name))
    for program in whole:
        add_program(root, program)
    taken = set(table.wauts)
    for signal, names in renamed.items():
        if _switches(table, signal):
            taken.add(name := _unused(taken))
            _add_schedule(root, signal, _following(table, signal, names, name))
    for signal, timeline in timelines.items():
        taken.add(name := _unused(taken))
        _add_timeline(root, table, timeline, Conflicts.of(network, signal), name, end)
    etree.indent(root, space="    ")
    body: bytes = etree.tostring(root, encoding="utf-8")
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + body + b"\n"


def _timelines(table: SignalTable, plan: TimingPlan) -> dict[str, Timeline]:
    """Those of the signals that need transitions: by the plan's timetable, or because they have them now."""
    timelines: dict[str, Timeline] = {}
    for time, index in plan.timetable:
        for signal, controller in plan.periods[index].signals.items():
            timelines.setdefault(signal, []).append((time, controller))
    planned = {(timing.program.signal, timing.program.id): timing for timing in plan.controllers}
    for signal, _ in planned:
        schedule = table.schedules.get(signal)
        if schedule and schedule.written_times and signal not in timelines:
            timelines[signal] = []
            later = [time for time, _ in schedule.switches if time > table.clock.begin]
            for time in (table.clock.begin, *later):
                given = controller_of(table.active(signal, time), table.clock)
                timelines[signal].append((time, planned.get((signal, given.program.id), given)))
    return timelines


def _add_timeline(
    root: xml.Element,
    table: SignalTable,
    timeline: Timeline,
    conflicts: Conflicts,
    name: str,
    end: float | None,
) -> None:
    """Append one signal's programs and transitions, and the WAUT of this name that runs them."""
    signal = timeline[0][1].program.signal
    taken = table.programs[signal]
    prefix = next(stem for stem in _names() if not any(known.startswith(f"{stem}-plan") for known in taken))
    programs, switches = switched(timeline, conflicts, f"{prefix}-plan")
    for program in programs:
        add_program(root, program)
    (begin, first), *later = switches
    given = table.schedules.get(signal)
    overridden = [time for time in given.times if time > begin] if given else []
    if given and overridden:
        given.require_immediate()
        if given.period > 0:
            overridden = [time for time, _ in given.switches_between(begin, end or switches[-1][0] + WEEK)]
        # The scenario's WAUT goes on switching, so this one puts its own program back at once.
        times = sorted({*overridden, *(time for time, _ in later)})
        later = [(time + JUST_AFTER, [to for at, to in switches if at <= time][-1]) for time in times]
    if later:
        _add_schedule(root, signal, Schedule(name, first, tuple(later)))


def _switches(table: SignalTable, signal: str) -> list[tuple[float, str]]:
    """The signal's switches, or none if they are all past."""
    schedule = table.schedules.get(signal)
    switches = list(schedule.switches) if schedule else []
    return switches if switches and switches[-1][0] > table.clock.begin else []


def _unused(taken: set[str]) -> str:
    return next(name for name in _names() if name not in taken)


def _names() -> Iterator[str]:
    yield NAME
    yield from (f"{NAME}-{number}" for number in count(2))


def _following(table: SignalTable, signal: str, names: dict[str, str], name: str) -> Schedule:
    given = table.schedules[signal]
    if given.is_gradual:
        raise InputError(
            f"Signal {signal!r} needs a new program, but WAUT {given.id!r} switches it by the "
            f"{given.procedure} "
            "procedure, which a plan cannot redirect. Remove `procedure` from its <wautJunction>, "
            "or give its "
            "programs a common cycle and use `offsets_only`."
        )
    begin, first = table.clock.begin, table.first[signal]
    switches = tuple(
        (time + JUST_AFTER, names.get(to, to))
        for time, to in given.switches
        if time > begin or given.period > 0
    )
    return Schedule(name, names.get(first, first), switches, given.period)


def _add_schedule(root: xml.Element, signal: str, schedule: Schedule) -> None:
    waut = etree.SubElement(root, "WAUT", id=schedule.id, refTime="0", startProg=schedule.start_program)
    if schedule.period > 0:
        waut.set("period", format_seconds(schedule.period))
    for time, program_id in schedule.switches:
        etree.SubElement(waut, "wautSwitch", time=format_seconds(time), to=program_id)
    etree.SubElement(root, "wautJunction", wautID=schedule.id, junctionID=signal)


def add_program(root: xml.Element, program: Program) -> None:
    """Append the program's <tlLogic>, after the detectors that it needs."""
    for loop in program.loops:
        place = {"lane": loop.lane, "pos": f"{loop.position:.1f}", "length": f"{loop.length:.1f}"}
        # NUL is SUMO's name, on every system, for no output file.
        etree.SubElement(root, "inductionLoop", {"id": loop.id, **place, "file": "NUL"})
    element = etree.SubElement(
        root,
        "tlLogic",
        id=program.signal,
        type=program.kind,
        programID=program.id,
        offset=format_seconds(program.offset),
    )
    for key, value in program.parameters:
        etree.SubElement(element, "param", key=key, value=value)
    element.extend(etree.fromstring(rule) for rule in program.rules)
    for phase in program.phases:
        attributes = {"duration": format_seconds(phase.duration), "state": phase.state}
        for key, name in OPTIONAL_TIMES.items():
            if getattr(phase, name) is not None:
                attributes[key] = format_seconds(getattr(phase, name))
        optional = {"next": " ".join(map(str, phase.next)), "name": phase.name}
        attributes |= {key: value for key, value in optional.items() if value}
        etree.SubElement(element, "phase", attributes | dict(phase.other))
