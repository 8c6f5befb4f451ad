"""The tables that the terminal, Markdown, CSV and the page all show."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.coverage import ends_text
from sumo_bandsync.evaluation.outcome import GROUPS, MEASURES, Effectiveness, Outcome
from sumo_bandsync.evaluation.statistics import interval_text
from sumo_bandsync.exchange.performance import Performance
from sumo_bandsync.exchange.sequencing import Sequencing
from sumo_bandsync.exchange.timing_sheet import APPROACH, TimingSheet
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.network.names import Names
from sumo_bandsync.results import CorridorList, Sensitivity
from sumo_bandsync.signals.program import format_seconds
from sumo_bandsync.units import LENGTH, ROAD_SPEED, SPEED

LONGEST_NAME = 40
# A simulation that begins this late in the day is taken to keep the time of day.
CLOCK_FROM = 3600.0
PHASE_TIMES = ("Split s", "Green s", "Yellow s", "All-red s", "Min green s", "Max green s")
WALK_TIMES = ("Walk s", "Ped clearance s")
PERFORMANCE_COLUMNS = ("Volume veh/h", "v/c", "Delay s", "LOS", "Queue veh")
DIGITS = {"stops": 2, "throughput": 0}

Label = Callable[[str], str]
"""The name of the signal with this id."""


@dataclass(frozen=True)
class Table:
    """Cells as text."""

    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: Sequence[int] = (0,)
    """The others hold numbers."""
    row_kinds: Sequence[str] = ()
    """For the page, the classes of each row, if they differ."""


def short(name: str, longest: int = LONGEST_NAME) -> str:
    """A long name without its middle."""
    tail = longest // 3
    return name if len(name) <= longest else f"{name[: longest - tail - 3]}...{name[-tail:]}"


def seconds(value: float | None) -> str:
    """To a hundredth, or a dash for none and for no limit."""
    return "-" if value is None or math.isinf(value) else format_seconds(round(value, 2))


def clock_text(time: float) -> str:
    """A simulation time as the time of day."""
    minutes, rest = divmod(round(time), 60)
    return f"{minutes // 60 % 24}:{minutes % 60:02}:{rest:02}"


def way_names(corridor: Corridor) -> list[str]:
    """Such as "outbound (eastbound)", for each direction."""
    ways = zip(WAYS, corridor.directions, strict=True)
    return [f"{name} ({way.heading})" if way.heading else name for name, way in ways]


def band_names(corridor: Corridor) -> list[str]:
    """The names of the directions, which say so if a band covers only some of the signals."""
    count = len(corridor.signals)
    return [
        f"{name.removesuffix(')')}, {len(way.signals)} of {count} signals)" if left_out else name
        for name, way, left_out in zip(
            way_names(corridor), corridor.directions, corridor.left_out, strict=True
        )
    ]


def route_title(corridor: Corridor, label: Label) -> str:
    """Its name and its two ends. `label` names a signal."""
    kind, signals = {"path": "Path", "bus": "Bus line"}.get(corridor.kind), corridor.signals
    name = f"{kind} {corridor.name}" if kind else corridor.name or "Corridor"
    return f"{name}: {len(signals)} signals, {label(signals[0])} to {label(signals[-1])}"


def title(bands: CorridorBands, label: Label | None = None) -> str:
    """The route's title, and its period or plan if there are several."""
    heading = route_title(bands.layout, label or bands.scenario.names.label)
    if bands.time >= CLOCK_FROM and bands.label == f"from {bands.time:g} s":
        return f"{heading} (from {clock_text(bands.time)})"
    return f"{heading} ({bands.label})" if bands.label else heading


def used_greens(bands: CorridorBands) -> list[dict[str, float]]:
    """For each direction, the length of the green in which its band passes each signal. Empty without one."""
    found: list[dict[str, float]] = [{}, {}]
    ways = bands.street.directions if bands.street else ()
    for own, gates, band in zip(found, ways, (bands.bands.outbound, bands.bands.inbound), strict=False):
        for gate in gates if band.width else ():
            start, end = gate.green.around(band.start + band.width / 2 + gate.time)
            own[gate.signal] = min(end - start, own.get(gate.signal, math.inf))
    return found


def second_greens(bands: CorridorBands) -> dict[tuple[int, str], tuple[float, float]]:
    """Each (direction, signal) where the band does not use the longest green, to the used and the longest."""
    return {
        (way, row.id): (used[row.id], longest)
        for way, used in enumerate(used_greens(bands))
        for row in bands.timings
        if (longest := row.green[way]) and used.get(row.id, longest) < longest - 0.01
    }


def file_offsets(bands: CorridorBands) -> dict[str, float]:
    """The offset of each imported controller that holds a cycle, as its file states offsets."""
    sheets = (
        TimingSheet(bands.scenario, bands.time, controller) for controller in bands.controllers.values()
    )
    return {sheet.signal: sheet.offset for sheet in sheets if sheet.offset is not None and sheet.imported}


def timing_table(bands: CorridorBands, label: Label) -> Table:
    """A star marks a green that the band uses although the signal has a longer one."""
    second, offsets = second_greens(bands), file_offsets(bands)

    def green(way: int, signal: str, longest: float | None) -> str:
        return f"{seconds(second[way, signal][0])}*" if (way, signal) in second else seconds(longest)

    rows = [
        [
            label(row.id),
            LENGTH.number(row.position),
            row.kind,
            seconds(row.cycle),
            *(green(way, row.id, longest) for way, longest in enumerate(row.green)),
            format_seconds(offsets.get(row.id, row.offset)),
        ]
        for row in bands.timings
    ]
    header = ["Signal", f"Position {LENGTH.name}", "Type", "Cycle s", "Green out s", "Green in s", "Offset s"]
    return Table(header, rows, (0, 2))


def band_table(bands: CorridorBands) -> Table:
    """The bands through all signals, before and after if there is a plan."""

    def row(name: str, own: CorridorBands) -> list[str]:
        inbound = f"{own.inbound:.1f}" if own.layout.inbound.stop_lines else "-"
        return [
            name,
            f"{own.cycle:g}" if own.cycle else "none",
            f"{own.outbound:.1f}",
            inbound,
            f"{own.efficiency:.0%}",
            f"{own.attainability:.0%}",
        ]

    rows = [row("Before", bands.before), row("After", bands)] if bands.before else [row("As loaded", bands)]
    ways = (f"{name.capitalize()} s" for name in band_names(bands.layout))
    return Table(["Bands", "Cycle s", *ways, "Efficiency", "Attainability"], rows)


def link_table(bands: CorridorBands, label: Label) -> Table:
    """The band between each stop line and the next, the outbound ones first."""
    rows = []
    for index, way in enumerate(bands.layout.directions):
        for place, (speed, width) in enumerate(zip(way.speeds, bands.link_bands[index], strict=False)):
            queue = bands.queue_clearance[index][place + 1] if bands.queue_clearance else 0.0
            ends = (label(line.signal) for line in way.stop_lines[place : place + 2])
            name = way_names(bands.layout)[index]
            speeds = {SPEED.name: SPEED.number(speed, 2), ROAD_SPEED.name: ROAD_SPEED.number(speed, 1)}
            rows.append([*ends, name, *speeds.values(), f"{width:.1f}", f"{queue:.1f}"])
    first_unit, *other_units = dict.fromkeys([SPEED.name, ROAD_SPEED.name])
    header = ["From", "To", "Direction", f"Speed {first_unit}", *other_units, "Link band s", "Queue s"]
    return Table(header, rows, (0, 1, 2))


def phase_table(sheet: TimingSheet, order: Sequencing | None = None) -> Table:
    """By default the phases that the sheet lists. Without splits they have only limits and clearances."""
    order = order or sheet.listed
    has_crossings = any(phase.walk for phase in order.phases)
    rows = []
    for phase in order.phases:
        times: list[float | None] = [phase.split, phase.green] if order.has_splits else [None, None]
        times += [phase.yellow, phase.all_red, phase.minimum, phase.maximum]
        times += [phase.walk, phase.ped_clearance] if has_crossings else []
        rows.append([phase.name, sheet.served(phase) or "-", *map(seconds, times)])
    return Table(["Phase", "Movements", *PHASE_TIMES, *(WALK_TIMES if has_crossings else ())], rows, (0, 1))


def performance_cells(figures: Performance | None) -> dict[str, str]:
    """The cell of each of `PERFORMANCE_COLUMNS`."""
    if figures is None:
        return dict.fromkeys(PERFORMANCE_COLUMNS, "-")
    ratio = "-" if figures.saturation is None else f"{figures.saturation:.2f}"
    cells = f"{figures.volume:.0f}", ratio, f"{figures.delay:.1f}", figures.level, f"{figures.queue:.1f}"
    return dict(zip(PERFORMANCE_COLUMNS, cells, strict=True))


def traffic_table(sheet: TimingSheet) -> Table:
    """Movements, approaches and the junction. A cell holds the figure before and after, if they differ."""
    has_before = bool(sheet.performances and sheet.performances.before)
    rows, kinds = [], []
    for row in sheet.traffic:
        stages = [
            [*performance_cells(figures).values(), LENGTH.number(queue.length) if queue else "-"]
            for figures, queue in zip(row.figures, row.queues, strict=True)
        ]
        columns = zip(*(stages if has_before else stages[1:]), strict=True)
        cells = [" → ".join(dict.fromkeys(column)) for column in columns]
        queue = row.queues[1]
        overflows = bool(queue and queue.overflows)
        storage = f"{'over ' if overflows else ''}{LENGTH.number(queue.storage)}" if queue else "-"
        name = f"{row.name} approach" if row.kind == APPROACH else row.name
        rows.append([name, *("" if cell == "-" else cell for cell in (*cells, storage))])
        kinds.append(f"of-{row.kind} overflows" if overflows else f"of-{row.kind}")
    header = [
        *PERFORMANCE_COLUMNS[:-1],
        "Mean queue veh",
        f"95% queue {LENGTH.name}",
        f"Storage {LENGTH.name}",
    ]
    return Table(["Movement", *header], rows, row_kinds=kinds)


def section_table(sections: Sequence[CorridorBands], street: Corridor) -> Table:
    """The sections of one street, with their bands."""
    rows = []
    for bands in sections:
        ways = zip(bands.bands.widths, bands.layout.directions, strict=True)
        widths = [f"{width:.1f}" if way.stop_lines else "-" for width, way in ways]
        ends = ends_text(bands.layout, bands.scenario.names)
        rows.append([ends, str(len(bands.signals)), seconds(bands.cycle), *widths])
    names = (f"{name.capitalize()} band s" for name in way_names(street))
    return Table(["Section", "Signals", "Cycle s", *names], rows)


def group_names(corridor: Corridor | None) -> dict[str, str]:
    """The title of each group of travellers. Those that follow the corridor have its headings."""
    ways = zip(WAYS, way_names(corridor), strict=True) if corridor else ()
    return GROUPS | {way: name.capitalize() for way, name in ways}


def level_table(plan: Outcome) -> Table:
    """The delay of all vehicles at each level of demand. It has no rows unless there are several."""
    rows = [[f"{level.demand:g}", *comparison_table(level).rows[0][2:]] for level in plan.levels]
    header = ["Demand, times", "Delay as given, s", "With plan, s", "Change, s", "95% interval", "Verdict"]
    return Table(header, rows if len(rows) > 1 else [], (0, 5))


def comparison_table(plan: Outcome, corridor: Corridor | None = None) -> Table:
    """Each measure of each group of travellers, without the plan and with it."""
    rows, names = [], group_names(corridor)
    for group, scores in plan.groups.items():
        for place, measure in enumerate(scores.values):
            name, unit = MEASURES[measure]
            title = "" if place else f"{names[group]} ({scores.vehicles:.0f})"
            rows.append([title, f"{name}, {unit}" if unit else name, *_change_cells(scores, measure)])
    return Table(
        ["Who (trips)", "Measure", "As given", "With plan", "Change", "95% interval", "Verdict"],
        rows,
        (0, 1, 6),
    )


def area_table(plan: Outcome) -> Table:
    """The delay of each group of vehicles in each area. It has no rows unless there are several areas."""
    rows = []
    for area in plan.areas if len(plan.areas) > 1 else ():
        for place, (group, scores) in enumerate(area.groups.items()):
            title = f"{GROUPS[group]} ({scores.vehicles:.0f})"
            rows.append(["" if place else area.name, title, *_change_cells(scores, "delay")])
    header = ["Area", "Who (trips)", "As given, s", "With plan, s", "Change, s", "95% interval", "Verdict"]
    return Table(header, rows, (0, 1, 6))


def _change_cells(scores: Effectiveness, measure: str) -> list[str]:
    """The measure as given and with the plan, its change, the interval and the verdict."""
    digits = DIGITS.get(measure, 1)
    change = scores.changes[measure]
    return [
        f"{scores.before(measure):.{digits}f}",
        f"{scores.values[measure]:.{digits}f}",
        f"{change.mean:+.{digits}f}",
        interval_text(change, digits) or "-",
        scores.verdict(measure),
    ]


def corridor_table(found: CorridorList, names: Names) -> Table:
    """One row for each corridor."""
    rows = [
        [
            str(number),
            short(each.name) or "-",
            str(len(each.signals)),
            LENGTH.number(each.length),
            f"{each.outbound.flow:.0f}",
            f"{each.inbound.flow:.0f}" if each.inbound.stop_lines else "one-way",
            each.outbound.heading,
            names.brief(each.signals[0]),
            names.brief(each.signals[-1]),
        ]
        for number, each in enumerate(found.corridors, start=1)
    ]
    return Table(
        [
            "No.",
            "Street",
            "Signals",
            f"Length {LENGTH.name}",
            "Out veh/h",
            "In veh/h",
            "Outbound",
            "From",
            "To",
        ],
        rows,
        (1, 6, 7, 8),
    )


def study_table(study: Sensitivity) -> Table:
    """The efficiency is the mean band as a share of the cycle. A one-way street has one band."""
    two_way = bool(study.corridor.inbound.stop_lines)
    factor = SPEED.factor if study.vary == "speed" else 1
    rows = [
        [
            f"{p.value * factor:.4g}",
            f"{p.outbound:.1f}",
            f"{p.inbound:.1f}" if two_way else "-",
            f"{(p.outbound + p.inbound) / (1 + two_way) / p.cycle:.1%}",
            f"{p.saturation:.2f}",
        ]
        for p in study.points
    ]
    varied = {"cycle": "Cycle s", "speed": f"Speed {SPEED.name}", "frontier": "Asked s"}[study.vary]
    ways = (f"{name.capitalize()} s" for name in way_names(study.corridor))
    return Table([varied, *ways, "Efficiency", "Highest v/c"], rows, ())
