"""JUnit XML, Markdown and CSV."""

import csv
import io
import re
from collections.abc import Iterator, Sequence

from lxml import etree

from sumo_bandsync.evaluation.measures import Outcome
from sumo_bandsync.exchange.timing_sheet import FORECAST, TimingSheet, left_to_right
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.report import tables
from sumo_bandsync.report.plans import PlanView
from sumo_bandsync.report.tables import Table, comparison_table, seconds
from sumo_bandsync.report.text import printable, table_text
from sumo_bandsync.results import Comparison
from sumo_bandsync.signals.program import format_seconds


def junit_xml(result: Comparison) -> bytes:
    """One suite per plan: a case for its runs at each demand, which always passes, and one for each check."""
    root = etree.Element("testsuites", name="bandsync compare")
    for plan in result.plans:
        checks, name = [check for check in result.checks if check.subject == plan.file], _xml_text(plan.file)
        counts = {
            "tests": len(checks) + len(_with_levels(plan)),
            "failures": sum(not check.passed for check in checks),
            "errors": 0,
        }
        suite = etree.SubElement(
            root, "testsuite", {key: str(count) for key, count in counts.items()}, name=name
        )
        for outcome in _with_levels(plan):
            case = etree.SubElement(
                suite, "testcase", classname=name, name="runs" + outcome.at_demand * (outcome is not plan)
            )
            lines = [
                outcome.summary,
                *outcome.warnings,
                table_text(comparison_table(outcome, _layout(result))),
            ]
            etree.SubElement(case, "system-out").text = _xml_text("\n".join(lines))
        for check in checks:
            case = etree.SubElement(suite, "testcase", classname=name, name=check.name)
            if not check.passed:
                etree.SubElement(case, "failure", message=check.message)
            etree.SubElement(case, "system-out").text = check.message
    for key in ("tests", "failures", "errors"):
        root.set(key, str(sum(int(suite.get(key)) for suite in root)))
    text: bytes = etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
    return text


def markdown(result: Comparison) -> bytes:
    """Each plan's verdict, checks and table."""
    blocks = [
        "## Signal plans in SUMO",
        f"Means over {len(result.seeds)} seed(s), against the scenario as given.",
    ]
    for plan in result.plans:
        blocks += [f"### {_escaped(plan.file)}", f"**{_escaped(plan.summary)}**"]
        checks = [check for check in result.checks if check.subject == plan.file]
        lines = [
            f"- {'PASS' if check.passed else '**FAIL**'} `{check.name}`: {check.message}" for check in checks
        ]
        lines += [f"- Note: {_escaped(warning)}" for warning in plan.warnings]
        blocks += ["\n".join(lines)] * bool(lines)
        blocks += [markdown_table(levels)] if (levels := tables.level_table(plan)).rows else []
        for outcome in _with_levels(plan):
            blocks += [f"#### {outcome.at_demand.strip().capitalize()}"] * bool(levels.rows)
            blocks.append(markdown_table(comparison_table(outcome, _layout(result))))
    return ("\n\n".join(blocks) + "\n").encode(errors="replace")


def _with_levels(plan: Outcome) -> list[Outcome]:
    return [plan, *plan.levels * (len(plan.levels) > 1)]


def _layout(result: Comparison) -> Corridor | None:
    return result.corridors[0].layout if result.corridors else None


def markdown_table(table: Table) -> str:
    """With numbers to the right, and names kept as text."""
    rule = ["---" if column in table.text_columns else "--:" for column in range(len(table.header))]
    rows = [list(map(_escaped, table.header)), rule, *(list(map(_escaped, row)) for row in table.rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def timing_csv(plans: Sequence[PlanView]) -> bytes:
    """A row for each signal of each corridor, then for each other signal that a plan changes.

    It starts with a byte-order mark, without which spreadsheets misread UTF-8.
    """
    rows = [(sheet, _signal_cells(sheet, plan) | own) for plan in plans for sheet, own in _placed(plan)]
    phases = [_phase_cells(sheet) for sheet, _ in rows]
    movements = [_movement_cells(sheet) for sheet, _ in rows]
    header = [
        *tables.TIMING_COLUMNS,
        "Changes",
        "Corridor",
        *(name for _, cells in rows for name in cells),
        *(name for cells in phases for name in cells),
        *sorted(
            (name for cells in movements for name in cells), key=lambda name: left_to_right(name.split()[0])
        ),
    ]
    text = io.StringIO()
    writer = csv.DictWriter(text, list(dict.fromkeys(header)))
    writer.writeheader()
    for (_, signal), *others in zip(rows, phases, movements, strict=True):
        cells = (cell for part in (signal, *others) for cell in part.items())
        writer.writerow({name: cell for name, cell in cells if cell != "-"})
    return text.getvalue().encode("utf-8-sig", errors="replace")


def _placed(plan: PlanView) -> Iterator[tuple[TimingSheet, dict[str, str]]]:
    """Each row's sheet, and the cells that depend on its corridor."""
    others = dict(enumerate(plan.sheets))
    for bands in plan.corridors:
        used, title = tables.used_greens(bands), _as_text(tables.title(bands))
        for timing in bands.timings:
            others.pop(number := plan.sheet_number(timing.id, bands.time), None)
            cells = {"Position m": f"{timing.position:.0f}", "Corridor": title, "From s": seconds(bands.time)}
            for way, longest, own in zip(("out", "in"), timing.green, used, strict=True):
                cells[f"Green {way} s"] = seconds(longest)
                cells[f"Band's green {way} s"] = seconds(own.get(timing.id))
            yield plan.sheets[number], cells
    yield from ((sheet, {}) for sheet in others.values())


def _signal_cells(sheet: TimingSheet, plan: PlanView) -> dict[str, str]:
    controller = sheet.controller
    return {
        "Signal": _as_text(sheet.signal),
        "Type": _as_text(controller.program.kind),
        "Cycle s": seconds(controller.cycle),
        "Offset s": format_seconds(controller.program.offset),
        "Changes": _as_text("; ".join(sheet.changes)),
        "Name": _as_text(sheet.label),
        "Plan": _as_text(plan.name),
        "From s": seconds(sheet.time),
        "Control": controller.mode,
        "Offset in cycle s": format_seconds(controller.offset) if controller.cycle else "",
        "Offset refers to": controller.reference if controller.cycle else "",
    }


def _phase_cells(sheet: TimingSheet) -> dict[str, str]:
    """Numbered by their order, since signals name their phases differently."""
    table = tables.phase_table(sheet)
    names = ["name", *(name.lower() for name in table.header[1:])]
    return {
        f"Phase #{number} {name}": _as_text(cell) if column in table.text_columns and cell != "-" else cell
        for number, row in enumerate(table.rows, start=1)
        for column, (name, cell) in enumerate(zip(names, row, strict=True))
    }


def _movement_cells(sheet: TimingSheet) -> dict[str, str]:
    if (known := sheet.performances) is None:
        return {}
    stages = ("before", "after") if known.before else ("as loaded",)
    return {
        f"{movement} {name} {stage} ({FORECAST if name == 'v/c' else known.source})": cell
        for movement, pair in sheet.movements.items()
        for stage, figures in zip(stages, pair[-len(stages) :], strict=True)
        for name, cell in zip(tables.PERFORMANCE_COLUMNS, tables.performance_cells(figures), strict=True)
    }


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip()[:1] in tuple("=+-@") or cell[:1] in tuple("\t\r") else cell


def _escaped(text: str) -> str:
    return (
        re.sub(r"([\\`*_\[\]|~#!@$])", r"\\\1", " ".join(printable(text).split()))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
    )


def _xml_text(text: str) -> str:
    return printable(text).encode(errors="replace").decode()
