"""The tables that the terminal, Markdown, CSV and the page all show."""

from collections.abc import Sequence
from dataclasses import dataclass

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.measures import GROUPS, MEASURES, Outcome
from sumo_bandsync.evaluation.statistics import interval_text
from sumo_bandsync.results import CorridorList, Sensitivity
from sumo_bandsync.signals.program import format_seconds

LONGEST_ID = 24
DIGITS = {"stops": 2, "throughput": 0}


@dataclass(frozen=True)
class Table:
    header: Sequence[str]
    rows: Sequence[Sequence[str]]
    text_columns: Sequence[int] = (0,)
    """The others hold numbers."""


def short(name: str, longest: int = LONGEST_ID) -> str:
    """Joined controllers have ids of 160 characters, which differ at either end."""
    tail = longest // 3
    return name if len(name) <= longest else f"{name[: longest - tail - 3]}...{name[-tail:]}"


def title(bands: CorridorBands) -> str:
    ends = f"{short(bands.signals[0])} to {short(bands.signals[-1])}"
    kind = {"path": "Path", "bus": "Bus line"}.get(bands.layout.kind)
    name = f"{kind} {bands.name}" if kind else bands.name or "Corridor"
    return f"{name}: {len(bands.signals)} signals, {ends}" + (f" ({bands.label})" if bands.label else "")


def timing_table(bands: CorridorBands) -> Table:
    def seconds(value: float | None) -> str:
        return "-" if value is None else format_seconds(round(value, 2))

    rows = [
        [
            row.id,
            f"{row.position:.0f}",
            row.kind,
            seconds(row.cycle),
            *map(seconds, row.green),
            format_seconds(row.offset),
        ]
        for row in bands.timings
    ]
    return Table(
        ["Signal", "Position m", "Type", "Cycle s", "Green out s", "Green in s", "Offset s"], rows, (0, 2)
    )


def band_table(bands: CorridorBands) -> Table:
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
    return Table(["Bands", "Cycle s", "Outbound s", "Inbound s", "Efficiency", "Attainability"], rows)


def link_table(bands: CorridorBands) -> Table:
    rows = []
    for index, (name, way) in enumerate(zip(("outbound", "inbound"), bands.layout.directions, strict=True)):
        for place, (speed, width) in enumerate(zip(way.speeds, bands.link_bands[index], strict=False)):
            queue = bands.queue_clearance[index][place + 1] if bands.queue_clearance else 0.0
            ends = (line.signal for line in way.stop_lines[place : place + 2])
            rows.append([*ends, name, f"{speed:.2f}", f"{3.6 * speed:.1f}", f"{width:.1f}", f"{queue:.1f}"])
    return Table(["From", "To", "Direction", "Speed m/s", "km/h", "Link band s", "Queue s"], rows, (0, 1, 2))


def comparison_table(plan: Outcome) -> Table:
    rows = []
    for group, scores in plan.groups.items():
        for place, (key, after) in enumerate(scores.values.items()):
            (name, unit), digits, change = MEASURES[key], DIGITS.get(key, 1), scores.changes[key]
            rows.append(
                [
                    "" if place else f"{GROUPS[group]} ({scores.vehicles:.0f})",
                    f"{name}, {unit}" if unit else name,
                    f"{after - change.mean:.{digits}f}",
                    f"{after:.{digits}f}",
                    f"{change.mean:+.{digits}f}",
                    interval_text(change, digits) or "-",
                    scores.verdict(key),
                ]
            )
    return Table(
        ["Vehicles", "Measure", "As given", "With plan", "Change", "95% interval", "Verdict"], rows, (0, 1, 6)
    )


def corridor_table(found: CorridorList) -> Table:
    rows = [
        [
            str(number),
            each.name or "-",
            str(len(each.signals)),
            f"{each.length:.0f}",
            f"{each.outbound.flow:.0f}",
            f"{each.inbound.flow:.0f}" if each.inbound.stop_lines else "one-way",
            each.signals[0],
            each.signals[-1],
        ]
        for number, each in enumerate(found.corridors, start=1)
    ]
    return Table(
        ["No.", "Street", "Signals", "Length m", "Out veh/h", "In veh/h", "From", "To"], rows, (1, 6, 7)
    )


def study_table(study: Sensitivity) -> Table:
    rows = [
        [
            f"{p.value:.4g}",
            f"{p.outbound:.1f}",
            f"{p.inbound:.1f}",
            f"{(p.outbound + p.inbound) / 2 / p.cycle:.1%}",
            f"{p.saturation:.0%}",
        ]
        for p in study.points
    ]
    varied = {"cycle": "Cycle s", "speed": "Speed m/s", "frontier": "Asked s"}[study.vary]
    return Table([varied, "Outbound s", "Inbound s", "Efficiency", "Busiest lane"], rows, ())
