"""A whole network's design as a few lines of text."""

from collections.abc import Mapping
from itertools import groupby

from sumo_bandsync.evaluation.coverage import ends_text
from sumo_bandsync.report.tables import Table
from sumo_bandsync.report.text import paragraph, schedule_text, table_text
from sumo_bandsync.results import Solution
from sumo_bandsync.units import ROAD_SPEED

MOST_ROWS = 12


def design_text(solution: Solution) -> list[str]:
    """The groups, the sections with their bands, and the reasons."""
    if len(solution.schedule) > 1:
        return _schedule_text(solution)
    numbers = {signal: n for n, group in enumerate(solution.groups, start=1) for signal in group.signals}
    return [
        f"Changed {len(solution.changes)} of {len(solution.scenario.working_signals)} signals.",
        _shortened(_group_table(solution, numbers), len(solution.groups), "groups"),
        _shortened(_section_table(solution, numbers), len(solution.corridors), "sections"),
        "\n".join(map(paragraph, solution.reasons)),
    ]


def _schedule_text(solution: Solution) -> list[str]:
    plans = solution.plan.periods
    count = len(solution.scenario.signals.first)
    return [
        f"Designed {len(plans)} plans for {len(plans[0].signals)} of {count} signals.",
        schedule_text(solution),
        "The report and the JSON have each plan's bands and timing.",
    ]


def _group_table(solution: Solution, numbers: Mapping[str, int]) -> Table:
    rows = []
    for number, group in enumerate(solution.groups[:MOST_ROWS], start=1):
        own = (each.name for each in solution.corridors if numbers.get(each.signals[0]) == number)
        streets = list(dict.fromkeys(filter(None, own)))
        where = ", ".join(streets[:2]) + f" and {len(streets) - 2} more" * (len(streets) > 2)
        where = where or solution.scenario.names.listed(group.signals, 2)
        rows.append([str(number), str(len(group.signals)), f"{group.cycle:g}", where])
    return Table(["Group", "Signals", "Cycle s", "Where"], rows, (3,))


def _section_table(solution: Solution, numbers: Mapping[str, int]) -> Table:
    """Each street has a line of its own above its sections, which leaves room for whole names."""
    rows = []
    for street, sections in groupby(solution.corridors[:MOST_ROWS], key=lambda each: each.name):
        rows += [[street, *[""] * 5]] if street else []
        rows += [
            [
                f"{'  ' * bool(street)}{ends_text(each.layout, each.scenario.names)}",
                str(numbers.get(each.signals[0], "-")),
                str(len(each.signals)),
                *(
                    f"{width:.0f} s {way.heading[:1].upper()}B" if way.stop_lines else "-"
                    for width, way in zip(each.bands.widths, each.layout.directions, strict=True)
                ),
                ROAD_SPEED.number(max(speed for own in each.speeds for speed in own)),
            ]
            for each in sections
        ]
    return Table(["Section", "Group", "Signals", "Band out", "Band in", ROAD_SPEED.name], rows)


def _shortened(table: Table, count: int, what: str) -> str:
    more = f"\n  ... and {count - MOST_ROWS} more {what}, which the report and the JSON list."
    return table_text(table) + more * (count > MOST_ROWS) if count else ""
