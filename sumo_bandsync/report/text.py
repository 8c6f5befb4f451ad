"""Plain text for the terminal and for logs."""

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence
from itertools import starmap

from rich.cells import cell_len

from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.evaluation.outcome import GROUPS, Outcome
from sumo_bandsync.network.names import MOST_NAMED, Names
from sumo_bandsync.report.schedule import period_table, schedule_table
from sumo_bandsync.report.tables import (
    Table,
    band_table,
    comparison_table,
    file_offsets,
    link_table,
    route_title,
    second_greens,
    seconds,
    short,
    timing_table,
    title,
    way_names,
)
from sumo_bandsync.results import Comparison, Measurement, Planned, shell_line
from sumo_bandsync.units import LENGTH, SPEED

WIDTH = 100
MOST_AREAS = 12
AREA_GROUPS = ("all", "outbound", "inbound", "side_streets", "crossing")
CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Names from a file must not be able to steer the terminal."""
    return CONTROL.sub("?", text)


def paragraph(text: str, indent: str = "") -> str:
    """Wrapped between words only, so that a name or a path can be copied."""
    return textwrap.fill(
        text,
        WIDTH,
        initial_indent=indent,
        subsequent_indent=indent * 2,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table_text(table: Table) -> str:
    """In columns, which stay straight under letters that are wide or have no width of their own."""
    lines = [table.header, *table.rows]
    widths = [max(map(cell_len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])

    def padded(column: int, cell: str) -> str:
        gap = " " * (widths[column] - cell_len(cell))
        return cell + gap if column in table.text_columns else gap + cell

    return "\n".join("  ".join(starmap(padded, enumerate(line))).rstrip() for line in lines)


def bands_text(result: Measurement, *, chosen: bool, links: bool = False) -> str:
    """`chosen` is False if the user named no corridor."""
    opening = [] if chosen else ["Using the main corridor. `bandsync corridors` lists all of them."]
    blocks = [block for each in (*result.corridors, *result.paths) for block in _corridor_blocks(each, links)]
    return "\n\n".join([*opening, *blocks])


def _corridor_blocks(bands: CorridorBands, links: bool) -> list[str]:
    speeds = [speed for own in bands.speeds for speed in own]
    spread = (
        "-".join(dict.fromkeys(SPEED.number(speed) for speed in (min(speeds), max(speeds))))
        if speeds
        else "-"
    )
    weighed = "through flow" if bands.layout.kind == "corridor" else "weight"
    ways = (way for way in bands.layout.directions if way.stop_lines)
    flows = " and ".join(f"{way.flow:.0f} veh/h {way.heading}".rstrip() for way in ways)
    label, length = bands.scenario.names.brief, LENGTH.text(bands.layout.length)
    blocks = [f"{title(bands, label)}\n{length}, design speed {spread} {SPEED.name}, {weighed} {flows}"]
    blocks += [
        table_text(timing_table(bands, label)),
        *([table_text(link_table(bands, label))] if links else []),
        table_text(band_table(bands)),
    ]
    return [*blocks, "\n".join(remarks(bands))] if remarks(bands) else blocks


def remarks(bands: CorridorBands, *, options: bool = True) -> list[str]:
    """What limits the band, why there is none, and what to try. `options` spells that out as flags."""
    names = bands.scenario.names
    found = [
        f"The {way} band is limited by {names.listed(signals)}."
        for way, signals in zip(way_names(bands.layout), bands.limiting, strict=True)
        if signals
    ]
    found += [
        f"* At {names.label(signal)}, the {WAYS[way]} band uses a second green of {seconds(used)} s, "
        f"not the longest one of {seconds(longest)} s."
        for (way, signal), (used, longest) in second_greens(bands).items()
    ]
    if offsets := file_offsets(bands):
        others = [
            signal for signal, held in bands.controllers.items() if held.cycle and signal not in offsets
        ]
        but = f" That of {names.listed(others, MOST_NAMED)} is SUMO's." if others else ""
        found.append(f"Offsets refer to the events that the Synchro file names.{but}")
    found += [f"No band: {reason}" for reason in bands.why_no_band]
    if bands.band_after_queues:
        found.append(
            "Once queues have cleared, {:.1f} s outbound and {:.1f} s inbound remain.".format(
                *bands.band_after_queues
            )
        )
    if bands.sections:
        found.append(
            "A two-way band through all of these signals is too thin to use. Consider splitting the corridor:"
        )
        for part in bands.sections:
            option = shell_line(["--signals", ",".join(map(names.label, part.signals))])
            ends = f"{names.label(part.signals[0])} to {names.label(part.signals[-1])}"
            found.append(f"{ends} gives {part.band:.1f} s each way" + (f": {option}" if options else "."))
    return found


def changes_text(
    changes: Iterable[Mapping[str, Sequence[str]]], heading: str, names: Names | None = None
) -> str:
    """A paragraph for each signal. Without `names`, the signals go by their ids."""
    label = names.label if names else short
    lines = dict.fromkeys(
        f"{label(signal)}: {'; '.join(own)}" for each in changes for signal, own in each.items() if own
    )
    return "\n".join([heading, *(paragraph(line, "  ") for line in lines)]) if lines else ""


def comparison_text(result: Comparison) -> str:
    """Each plan's tables and verdict, and then those of its levels of demand."""
    opening = f"Means over {len(result.seeds)} seed(s)."
    if result.along:
        opening += f" {route_title(result.along, result.scenario.names.label)}."
    elif result.corridors:
        opening += " Directions and side streets are those of all corridors together."
    blocks = [paragraph(opening)]
    for plan in result.plans:
        blocks += [
            table_text(comparison_table(plan, result.along)),
            areas_text(plan),
            periods_text(plan),
            paragraph(plan.summary),
        ]
    for plan in result.plans:
        for level in plan.levels if len(plan.levels) > 1 else ():
            blocks.append(paragraph(f"{level.file}{level.at_demand}:"))
            blocks += [table_text(comparison_table(level, result.along)), paragraph(level.summary)]
    return "\n\n".join(filter(None, blocks))


def areas_text(plan: Outcome) -> str:
    """A line for each area, if there are several. Of very many, those that gain least are shown."""
    if len(plan.areas) < 2:
        return ""
    areas = [area for area in plan.areas if area.groups]
    footnote = "* The 95% interval excludes 0."
    if len(areas) > MOST_AREAS:
        footnote += f" The report and the JSON have {len(areas) - MOST_AREAS} more areas, which fare better."
        areas = sorted(areas, key=lambda area: -area.groups["all"].changes["delay"].mean)[:MOST_AREAS]
    rows = []
    for area in areas:
        cells = [short(area.name, 42)]
        for group in AREA_GROUPS:
            if group not in area.groups:
                cells.append("- ")
                continue
            change = area.groups[group].changes["delay"]
            mark = " " if change.verdict() == "no clear difference" else "*"
            cells.append(f"{change.mean:+.1f}{mark}")
        rows.append(cells)
    header = ["Change in delay, s", *(GROUPS[group] for group in AREA_GROUPS)]
    return f"{table_text(Table(header, rows))}\n{footnote}"


def periods_text(plan: Outcome) -> str:
    """A line for each period, if a schedule has several."""
    return table_text(period_table(plan)) if plan.periods else ""


def schedule_text(result: Planned) -> str:
    """A line for each period of the plan's own schedule, if it has several."""
    if len(result.schedule) < 2:
        return ""
    return table_text(schedule_table(result.scenario.with_plan(result.plan), result.schedule))


def checks_text(checks: Sequence[Check]) -> str:
    """A line for each check."""
    return "\n".join(
        f"{'PASS' if c.passed else 'FAIL'} {c.name}, {short(c.subject, 60)}: {c.message}" for c in checks
    )
