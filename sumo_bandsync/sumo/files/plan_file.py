"""Write a timing plan as an additional file."""

from dataclasses import replace
from itertools import count

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.signals.plan import TimingPlan
from sumo_bandsync.signals.program import Program, format_seconds
from sumo_bandsync.signals.schedule import Schedule
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.files.plan_description import description_comments
from sumo_bandsync.sumo.files.signal_files import OPTIONAL_TIMES, SignalTable

NAME = "bandsync"
SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance"
SCHEMA = "http://sumo.dlr.de/xsd/additional_file.xsd"
# Switches of two WAUTs in one step run in order of time, and the later one wins.
JUST_AFTER = 0.001


def plan_bytes(table: SignalTable, plan: TimingPlan) -> bytes:
    """The additional file that makes the plan's programs run in place of those in `table`.

    A static program that differs only in its offset gets SUMO's short form. Everything else is a
    whole program under a new id, because SUMO silently ignores the short form for it.
    """
    root = etree.Element("additional", nsmap={"xsi": SCHEMA_INSTANCE})
    root.set(f"{{{SCHEMA_INSTANCE}}}noNamespaceSchemaLocation", SCHEMA)
    root.append(
        etree.Comment(" Written by sumo-bandsync. Load it after the scenario's own additional files. ")
    )
    root.extend(description_comments(plan))
    whole = []
    renamed: dict[str, dict[str, str]] = {}
    for controller in plan.controllers:
        program, signal = controller.program, controller.program.signal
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
    etree.indent(root, space="    ")
    body: bytes = etree.tostring(root, encoding="utf-8")
    return b'<?xml version="1.0" encoding="UTF-8"?>\n' + body + b"\n"


def _switches(table: SignalTable, signal: str) -> list[tuple[float, str]]:
    """The signal's switches, or none if they are all past."""
    schedule = table.schedules.get(signal)
    switches = list(schedule.switches) if schedule else []
    return switches if switches and switches[-1][0] > table.clock.begin else []


def _unused(taken: set[str]) -> str:
    return next(name for n in count(1) if (name := NAME if n == 1 else f"{NAME}-{n}") not in taken)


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
