"""Read the controllers from [Timeplans] and [Phases]."""

import re
from collections.abc import Mapping
from dataclasses import replace
from itertools import count, pairwise, takewhile

from sumo_bandsync.exchange.utdf.model import Control, Node, NodeType, Recall, ReferencePoint, Split, Timing
from sumo_bandsync.exchange.utdf.sheet import EXPORT_AGAIN, Records, Sheet

LONGEST_CYCLE = 3600
# Synchro gives a controller without phases a cycle of 3 s.
EMPTY_CYCLE = 10
ROUNDING = 0.15


def read_timings(sheet: Sheet, nodes: Mapping[int, Node]) -> dict[int, Timing]:
    """The controllers of the signalised nodes, by INTID. One without phases has no splits."""
    plans, phases = sheet.sections["Timeplans"], sheet.sections["Phases"]
    if orphans := phases.keys() - plans.keys():
        raise sheet.error(
            phases[min(orphans)].line,
            f"controller {min(orphans)} has phases, but no rows in [Timeplans]. Add them.",
        )
    timings, owners = {}, dict[int, int]()
    for signal, plan in sorted(plans.items()):
        listed = list(takewhile(lambda row: row.whole(default=0), (plan[f"Node {n}"] for n in count())))
        for row in listed:
            if row.whole() not in nodes:
                raise row.error(
                    "DATA", f"is {row.whole()}, which is not in [Nodes]. Add that node, or correct the id."
                )
        if not listed and signal not in nodes:
            raise sheet.error(
                plan.line, f"controller {signal} has no node in [Nodes]. Add it, or correct the id."
            )
        own = [
            n
            for n in dict.fromkeys([row.whole() for row in listed] or [signal])
            if nodes[n].type == NodeType.SIGNAL
        ]
        for node in own:
            if owners.setdefault(node, signal) != signal:
                raise sheet.error(
                    plan.line,
                    f"controllers {owners[node]} and {signal} both run node {node}. Remove it from one.",
                )
        if own:
            timings[signal] = _timing(plan, phases.get(signal) or Records(sheet, plan.line), tuple(own))
    for number, junction in nodes.items():
        if junction.type == NodeType.SIGNAL and number not in owners:
            raise sheet.error(
                sheet.sections["Nodes"][number].line,
                f"node {number} is a signal, but no controller in [Timeplans] runs it. Add its plan, "
                "or change its TYPE.",
            )
    return timings


def _timing(plan: Records, phases: Records, nodes: tuple[int, ...]) -> Timing:
    cycle = round(plan["Cycle Length"].number(high=LONGEST_CYCLE), 1)
    columns = [column for column in phases["Start"].filled() if re.fullmatch(r"D\d{1,2}", column)]
    if not phases["Start"].columns and cycle > EMPTY_CYCLE:
        raise plan.sheet.error(
            phases.line, f"the controller of node {nodes[0]} has no Start row in [Phases]. {EXPORT_AGAIN}"
        )
    if columns and not cycle:
        raise plan["Cycle Length"].error("DATA", "is 0. Give the sum of the splits.")
    control = Control(plan["Control Type"].whole(high=max(Control)))
    timing = Timing(nodes, control, cycle, (), {}, plan["Lock Timings"].flag())
    read = [_split(phases, column, timing, is_alone=len(columns) == 1) for column in columns]
    splits = sorted((s for s in read if s.green > 0), key=lambda s: (s.barrier, s.ring, s.position, s.number))
    for ring in {split.ring for split in splits}:
        own = sorted((split for split in splits if split.ring == ring), key=lambda split: split.start)
        for first, second in pairwise([*own, replace(own[0], start=own[0].start + cycle)]):
            if first.start + first.length > second.start + ROUNDING:
                raise phases["Start"].error(
                    f"D{second.number}",
                    f"lies within phase {first.number} of the same ring. Make Start, "
                    "End and Cycle Length agree.",
                )
    numbers = {split.number: split for split in splits}
    reference = [
        number for number in divmod(plan["Reference Phase"].whole(default=0), 100) if number in numbers
    ]
    if splits and not reference:
        reference = [max(splits, key=lambda split: (split.recall == Recall.MAXIMUM, split.green)).number]
    unused = tuple(split.number for split in read if split.green <= 0)
    # The phases are placed by Start, so a file that names no known event can still be imported.
    stated = plan.sheet.parse_number(plan["Referenced To"].text())
    point = next((point for point in ReferencePoint if point == stated), timing.point)
    return replace(timing, reference=tuple(reference), splits=numbers, without_green=unused, point=point)


def _split(phases: Records, column: str, timing: Timing, *, is_alone: bool) -> Split:
    def seconds(name: str, default: float | None = None) -> float:
        return round(phases[name].number(column, default, high=LONGEST_CYCLE), 1)

    start, end, yellow, red = seconds("Start"), seconds("End"), seconds("Yellow"), seconds("AllRed", 0)
    green = round((timing.wrap(end - start) or timing.cycle * is_alone) - yellow - red, 1)
    if (
        green > 0
        and ROUNDING < timing.wrap(seconds("Yield", start + green) - start - green) < timing.cycle - ROUNDING
    ):
        raise phases["Yield"].error(
            column,
            f"is not End less Yellow and AllRed, which is {timing.wrap(start + green):g}. "
            "Make these rows agree.",
        )
    barrier, ring, position = map(int, f"{phases['BRP'].whole(column, low=100, high=999)}")
    return Split(
        *(int(column[1:]), barrier, ring, position, timing.wrap(start), green, yellow, red),
        min_green=seconds("MinGreen", 0),
        min_split=seconds("MinSplit", 0),
        extension=seconds("VehExt", 3),
        recall=Recall(phases["Recall"].whole(column, 0, high=max(Recall))),
        walk=seconds("Walk", 0),
        dont_walk=seconds("DontWalk", 0),
        fixed_force_off=phases["InhibitMax"].flag(column, True),
    )
