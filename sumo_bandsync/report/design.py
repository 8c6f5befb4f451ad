"""A whole network's design as a few lines of text."""

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.report.tables import Table, short
from sumo_bandsync.report.text import paragraph, table_text
from sumo_bandsync.results import Solution

MOST_ROWS = 12


def design_text(solution: Solution) -> list[str]:
    """The groups, the sections with their bands, and the reasons."""
    names, groups = solution.scenario.names, solution.groups
    numbers = {signal: number for number, group in enumerate(groups, start=1) for signal in group.signals}
    opening = f"Changed {len(solution.changes)} of {len(solution.scenario.working_signals)} signals."
    streets: list[dict[str, None]] = [{} for _ in groups]
    for each in solution.corridors:
        if each.name and each.signals[0] in numbers:
            streets[numbers[each.signals[0]] - 1][each.name] = None
    listed = [
        [
            str(number),
            str(len(group.signals)),
            f"{group.cycle:g}",
            short(", ".join(own or map(names.label, group.signals)), 72),
        ]
        for number, (group, own) in enumerate(zip(groups[:MOST_ROWS], streets, strict=False), start=1)
    ]
    rows = [
        [
            _section_name(each),
            str(numbers.get(each.signals[0], "-")),
            str(len(each.signals)),
            *(
                f"{width:.0f} s {way.heading[:1].upper()}B" if way.stop_lines else "-"
                for width, way in zip(each.bands.widths, each.layout.directions, strict=True)
            ),
            f"{3.6 * max(speed for own in each.speeds for speed in own):.0f}",
        ]
        for each in solution.corridors[:MOST_ROWS]
    ]
    table = Table(["Section", "Group", "Signals", "Band out", "Band in", "km/h"], rows)
    return [
        opening,
        "\n".join(
            [
                table_text(Table(["Group", "Signals", "Cycle s", "Where"], listed, (3,))),
                *_more(len(groups), "groups"),
            ]
        )
        if groups
        else "",
        "\n".join([table_text(table), *_more(len(solution.corridors), "sections")]) if rows else "",
        "\n".join(map(paragraph, solution.reasons)),
    ]


def _section_name(bands: CorridorBands) -> str:
    """The street, and the cross streets at its ends."""
    ends = (
        bands.scenario.names.label(signal).split(" & ") for signal in (bands.signals[0], bands.signals[-1])
    )
    first, last = (
        next((part for part in parts if not bands.name.startswith(part[:12])), parts[0]) for parts in ends
    )
    return f"{short(bands.name, 20)}: " * bool(bands.name) + f"{short(first, 16)} to {short(last, 16)}"


def _more(count: int, what: str) -> list[str]:
    return [f"  ... and {count - MOST_ROWS} more {what}, which the report and the JSON list."] * (
        count > MOST_ROWS
    )
