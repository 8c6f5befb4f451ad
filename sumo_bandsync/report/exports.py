"""JUnit XML, Markdown and CSV."""

import csv
import io
import re
from collections.abc import Sequence

from lxml import etree

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.report.tables import Table, comparison_table, timing_table, title
from sumo_bandsync.report.text import printable
from sumo_bandsync.results import Comparison


def junit_xml(result: Comparison) -> bytes:
    """One suite per plan: a case for its run, which always passes, and one for each check."""
    root = etree.Element("testsuites", name="bandsync compare")
    for plan in result.plans:
        checks, name = [check for check in result.checks if check.subject == plan.file], _xml_text(plan.file)
        counts = {
            "tests": len(checks) + 1,
            "failures": sum(not check.passed for check in checks),
            "errors": 0,
        }
        suite = etree.SubElement(
            root, "testsuite", {key: str(count) for key, count in counts.items()}, name=name
        )
        etree.SubElement(
            etree.SubElement(suite, "testcase", classname=name, name="runs"), "system-out"
        ).text = _xml_text(plan.summary)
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
        blocks += ["\n".join(lines)] * bool(lines) + [markdown_table(comparison_table(plan))]
    return ("\n\n".join(blocks) + "\n").encode(errors="replace")


def markdown_table(table: Table) -> str:
    rule = ["---" if column in table.text_columns else "--:" for column in range(len(table.header))]
    rows = [list(map(_escaped, table.header)), rule, *(list(map(_escaped, row)) for row in table.rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def timing_csv(corridors: Sequence[CorridorBands]) -> bytes:
    """With a byte-order mark, without which spreadsheets misread UTF-8."""
    sheet = io.StringIO()
    writer = csv.writer(sheet)
    for place, bands in enumerate(corridors):
        table = timing_table(bands)
        if not place:
            writer.writerow([*table.header, "Changes", "Corridor"])
        for row in table.rows:
            cells = [
                _as_text(cell) if column in table.text_columns else "" if cell == "-" else cell
                for column, cell in enumerate(row)
            ]
            writer.writerow(
                [*cells, _as_text("; ".join(bands.changes.get(row[0], ()))), _as_text(title(bands))]
            )
    return sheet.getvalue().encode("utf-8-sig", errors="replace")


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
