"""What the page's editor needs to change a plan's offsets and splits, and to save it whole.

The script knows no type of controller. Each time that an edit moves comes with the weights of its phases.
"""

import gzip
from bisect import bisect
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice, permutations
from pathlib import Path
from typing import Any

from lxml import etree

from sumo_bandsync.errors import InputError
from sumo_bandsync.evaluation.coverage import joined_groups
from sumo_bandsync.exchange.timing_sheet import TimingSheet
from sumo_bandsync.exchange.utdf.model import ReferencePoint
from sumo_bandsync.report.lights import Moment, moment
from sumo_bandsync.report.plans import PlanView
from sumo_bandsync.signals.controllers import Controller, controller_of
from sumo_bandsync.signals.controllers.unvarying import static_if_unvarying
from sumo_bandsync.signals.plan import Period, TimingPlan
from sumo_bandsync.sumo.files import xml
from sumo_bandsync.sumo.scenario import Scenario

Data = dict[str, Any]

# Marks an edited program. It also makes the program differ from the loaded one, so that it is written whole.
EDITED = {"bandsync.edited": "true"}
MOST_ORDERS = 120


def editor_data(plan: PlanView) -> Data:
    """The plan's text, and for each of its sheets how to edit it, or None where nothing can be."""
    sheets = [each for each in plan.sheets if each.controller.cycle and not each.controller.is_locked]
    # A transition fits only the timings that it was made for, and the script cannot make another.
    sheets = [sheet for sheet in sheets if not plan.has_transitions(sheet.signal)]
    additions = _additions(plan.after, sheets)
    timings = {id(sheet): _timing(sheet, sheet.signal in additions) for sheet in sheets}
    return {
        "text": _plan_text(plan),
        "additions": list(additions.items()),
        "timings": [timings.get(id(sheet)) for sheet in plan.sheets],
    }


def _timing(sheet: TimingSheet, can_be_rewritten: bool) -> Data | None:
    controller, order = sheet.controller, sheet.sequencing
    # SUMO takes an offset on its own only for a static program, and `next` changes what it means.
    short_form = controller.program.kind == "static" and not any(
        each.next for each in controller.program.phases
    )
    if not short_form and not can_be_rewritten:
        return None
    in_rings = [number for side in order.barriers for ring in side for number in ring]
    has_splits = order.has_splits and bool(order.reference) and len(in_rings) == len(order.phases) > 1
    return {
        "signal": sheet.signal,
        "program": controller.program.id,
        "cycle": controller.cycle,
        "offset": controller.offset,
        "shown": _shown_offset(sheet),
        "shortForm": short_form,
        "barriers": order.barriers if has_splits and can_be_rewritten else [],
        "reference": [moment(order, *event) for event in order.reference],
        "phases": [
            {"green": each.green, "split": each.split, "least": min(each.least, each.green)}
            for each in order.phases
        ],
        "attributes": list(_attributes(sheet)) if has_splits else [],
    }


def _shown_offset(sheet: TimingSheet) -> Data | None:
    """The events that an imported controller's offset refers to, and whether it is the later that counts."""
    if sheet.imported is None:
        return None
    timing, order = sheet.imported.timing, sheet.sequencing
    names = [phase.name for phase in order.phases]
    at_start = timing.point in (ReferencePoint.LATER_START, ReferencePoint.EARLIER_START)
    events = []
    for number, time in timing.reference_times.items():
        if len(order.barriers) > 1:
            phase = names.index(str(number))
            start, end, _ = order.phases[phase].intervals[0]
            lapse = start if at_start else end
        else:
            starts = [stage.intervals[0][0] for stage in order.phases]
            lapse = starts[0] + timing.wrap(time - sheet.controller.offset + order.zero - starts[0])
            phase = bisect(starts, round(lapse, 3) + 1e-6) - 1
        events.append(Moment(round(time, 1), moment(order, phase, lapse - 1e-6).weights))
    return {"events": events, "isLater": timing.point == ReferencePoint.LATER_START}


def _attributes(sheet: TimingSheet) -> Iterator[tuple[int, str, float, Sequence[int], float]]:
    """Each time in the program that follows the splits: its phase, name, value, weights and lower bound."""
    order, phases = sheet.sequencing, _editable(sheet).program.phases
    zero = moment(order, *order.reference[0]).weights
    for number, timing in enumerate(order.phases):
        own, first = [int(other == number) for other in range(len(order.phases))], timing.places[0]
        phase = phases[first]
        if len(order.barriers) > 1:
            yield first, "maxDur", timing.green, own, 0.0
            continue
        yield first, "duration", timing.green, own, 0.0
        if phase.min_duration is not None and phase.shortest == phase.longest:
            yield first, "minDur", timing.green, own, 0.0
        if phase.max_duration is not None:
            yield first, "maxDur", timing.green, own, phase.longest * (phase.longest > timing.green)
        end = [
            a - b for a, b in zip(moment(order, number, timing.intervals[0][1]).weights, zero, strict=True)
        ]
        for at in timing.places:
            ends = {"earliestEnd": phases[at].earliest_end, "latestEnd": phases[at].latest_end}
            yield from ((at, name, time, end, 0.0) for name, time in ends.items() if time is not None)


def _editable(sheet: TimingSheet) -> Controller:
    """The same timing with its phases in running order, as the sheet lists them."""
    clock = sheet.controller.clock
    given = controller_of(static_if_unvarying(sheet.controller.program, clock), clock)
    reordered = any(phase.next for phase in given.program.phases) and len(sheet.sequencing.barriers) == 1
    program = given.prepared((), {}) if reordered else given.program
    return controller_of(replace(program, offset=given.offset).with_parameters(EDITED), given.clock)


def _additions(after: Scenario, sheets: Sequence[TimingSheet]) -> dict[str, str]:
    """For each signal, the elements that load whole copies of its sheets' programs, in their order."""
    scheduled = after.signals.schedules
    periods: dict[float, dict[str, Controller]] = {}
    for sheet in sheets:
        if sheet.signal not in scheduled or not scheduled[sheet.signal].is_gradual:
            periods.setdefault(sheet.time, {})[sheet.signal] = _editable(sheet)
    root = etree.fromstring(after.plan_text(TimingPlan(tuple(Period(*each) for each in periods.items()))))
    owners = {each.get("wautID"): each.get("junctionID") for each in root.iterchildren("wautJunction")}
    found: dict[str, str] = {}
    for element in root.iterchildren("tlLogic", "WAUT", "wautJunction"):
        signal = (
            element.get("id")
            if element.tag == "tlLogic"
            else owners[element.get("wautID", element.get("id"))]
        )
        found[signal] = found.get(signal, "") + etree.tostring(element, encoding="unicode", with_tail=False)
    return found


def _plan_text(plan: PlanView) -> str:
    """The plan as it was written or read, with its comments and detectors. Without files it is rebuilt."""
    if plan.timing is not None:
        return plan.given.plan_text(plan.timing).decode()
    if files := _plan_files(plan.given, plan.after):
        root = etree.Element("additional")
        root.extend(node for path in files for node in _nodes(path))
        etree.indent(root, space="    ")
        return str(etree.tostring(root, encoding="unicode"))
    periods: dict[float, dict[str, Controller]] = {}
    for sheet in (each for each in plan.sheets if plan.differs(each.signal, each.time)):
        program = replace(sheet.controller.program, id=plan.given.signals.active(sheet.signal, sheet.time).id)
        periods.setdefault(sheet.time, {})[sheet.signal] = controller_of(program, plan.given.clock)
    routes = tuple(bands.layout for bands in plan.corridors if bands.time == plan.corridors[0].time)
    timing = TimingPlan(tuple(Period(*each) for each in periods.items()), routes if periods else ())
    if periods and plan.designed_groups != joined_groups(plan.corridors):
        timing = replace(timing, groups=plan.designed_groups)
    return plan.given.plan_text(timing).decode()


def _plan_files(given: Scenario, after: Scenario) -> Sequence[Path]:
    """The files that turn `given` into `after`, in order. Empty if they have changed or gone since."""
    files = set(after.files - given.files)
    for path in sorted(files):
        read: set[Path] = set()
        with suppress(InputError):
            list(xml.elements(path, (), read))
        files -= read - {path}
    for order in islice(permutations(sorted(files)), MOST_ORDERS):
        with suppress(InputError):
            if given.with_files(order).signals.copy() == after.signals.copy():
                return order
    return ()


def _nodes(path: Path) -> Iterator[xml.Element]:
    """A file's elements and comments, with includes in place. Loading it has shown that it is sound."""
    content = path.read_bytes()
    parser = etree.XMLParser(resolve_entities="internal", no_network=True)
    root = etree.fromstring(gzip.decompress(content) if content[:2] == b"\x1f\x8b" else content, parser)
    for element in root.iter(etree.Element):
        element.tag = etree.QName(element).localname
    yield from reversed(list(root.itersiblings(etree.Comment, preceding=True)))
    for node in [root] if root.tag == "tlLogic" else list(root):
        yield from _nodes(path.parent / node.get("href")) if node.tag == "include" else [node]
