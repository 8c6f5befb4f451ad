"""Plain text for the terminal and for logs."""

import re
import textwrap
from collections.abc import Iterable, Mapping, Sequence

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.checks import Check
from sumo_bandsync.report.tables import (
    Table,
    band_table,
    comparison_table,
    link_table,
    short,
    timing_table,
    title,
)
from sumo_bandsync.results import Comparison, Measurement, shell_line

WIDTH = 100
CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """Names from a file must not be able to steer the terminal."""
    return CONTROL.sub("?", text)


def paragraph(text: str, indent: str = "") -> str:
    return textwrap.fill(
        text,
        WIDTH,
        initial_indent=indent,
        subsequent_indent=indent * 2,
        break_long_words=False,
        break_on_hyphens=False,
    )


def table_text(table: Table) -> str:
    lines = [[short(cell) for cell in row] for row in (table.header, *table.rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    lines.insert(1, ["-" * width for width in widths])
    return "\n".join(
        "  ".join(
            cell.ljust(width) if column in table.text_columns else cell.rjust(width)
            for column, (cell, width) in enumerate(zip(line, widths, strict=True))
        ).rstrip()
        for line in lines
    )


def bands_text(result: Measurement, *, chosen: bool, links: bool = False) -> str:
    """`chosen` is False if the user named no corridor."""
    opening = [] if chosen else ["Using the main corridor. `bandsync corridors` lists all of them."]
    blocks = [block for each in (*result.corridors, *result.paths) for block in _corridor_blocks(each, links)]
    return "\n\n".join([*opening, *blocks])


def _corridor_blocks(bands: CorridorBands, links: bool) -> list[str]:
    speeds = [speed for own in bands.speeds for speed in own]
    spread = (
        "-".join(dict.fromkeys(f"{speed:.1f}" for speed in (min(speeds), max(speeds)))) if speeds else "-"
    )
    weighed = "through flow" if bands.layout.kind == "corridor" else "weight"
    flows = " and ".join(f"{way.flow:.0f}" for way in bands.layout.directions if way.stop_lines)
    blocks = [
        f"{title(bands)}\n{bands.layout.length:.0f} m, design speed {spread} m/s, {weighed} {flows} veh/h"
    ]
    blocks += [
        table_text(timing_table(bands)),
        *([table_text(link_table(bands))] if links else []),
        table_text(band_table(bands)),
    ]
    return [*blocks, "\n".join(remarks(bands))] if remarks(bands) else blocks


def remarks(bands: CorridorBands, *, options: bool = True) -> list[str]:
    """What limits the band, why there is none, and what to try. `options` spells that out with full ids."""
    found = [
        f"The {way} band is limited by {', '.join(map(short, signals))}."
        for way, signals in zip(("outbound", "inbound"), bands.limiting, strict=True)
        if signals
    ]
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
            option = shell_line(["--signals", ",".join(part.signals)])
            ends = f"{short(part.signals[0])} to {short(part.signals[-1])}"
            found.append(f"{ends} gives {part.band:.1f} s each way" + (f": {option}" if options else "."))
    return found


def changes_text(changes: Iterable[Mapping[str, Sequence[str]]], heading: str) -> str:
    lines = dict.fromkeys(
        f"{short(signal)}: {'; '.join(own)}" for each in changes for signal, own in each.items() if own
    )
    return "\n".join([heading, *(paragraph(line, "  ") for line in lines)]) if lines else ""


def comparison_text(result: Comparison) -> str:
    corridor = f" {title(result.corridors[0].before or result.corridors[0])}." if result.corridors else ""
    opening = paragraph(f"Means over {len(result.seeds)} seed(s).{corridor}")
    return "\n\n".join(
        [
            opening,
            *(f"{table_text(comparison_table(plan))}\n\n{paragraph(plan.summary)}" for plan in result.plans),
        ]
    )


def checks_text(checks: Sequence[Check]) -> str:
    return "\n".join(
        f"{'PASS' if c.passed else 'FAIL'} {c.name}, {short(c.subject, 60)}: {c.message}" for c in checks
    )
