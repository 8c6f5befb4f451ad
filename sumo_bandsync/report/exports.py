"""JUnit XML and Markdown."""

import re

from lxml import etree

from sumo_bandsync.evaluation.checks import Check, why_no_verdict
from sumo_bandsync.evaluation.outcome import Outcome
from sumo_bandsync.report import tables
from sumo_bandsync.report.tables import Table, comparison_table
from sumo_bandsync.report.text import printable, table_text
from sumo_bandsync.results import Comparison
from sumo_bandsync.sumo.files.xml import Element

# These checks pass or fail a plan by its delay, which is otherwise left to the case of its runs.
DELAY_CHECKS = ("min-gain", "confirm")


def junit_xml(result: Comparison) -> bytes:
    """One suite per plan: a case for its runs at each demand, and one for each check.

    A case of runs fails if the plan is clearly worse, and is skipped if they could not have shown that.
    """
    root = etree.Element("testsuites", name="bandsync compare")
    for plan in result.plans:
        suite = etree.SubElement(root, "testsuite", name=_xml_text(plan.file))
        checks = _checks_of(result, plan)
        has_delay_check = any(check.name in DELAY_CHECKS for check, _ in checks)
        for outcome in _with_levels(plan):
            table = table_text(comparison_table(outcome, result.along))
            areas = tables.area_table(outcome)
            output = filter(
                None, [outcome.summary, *outcome.warnings, table, table_text(areas) if areas.rows else ""]
            )
            case = _add_case(
                suite, "runs" if outcome is plan else f"runs{outcome.at_demand}", "\n".join(output)
            )
            doubt = why_no_verdict(outcome, result.scenario.inputs.why_plans_do_not_act)
            if outcome.verdict == "worse":
                if not has_delay_check:
                    _mark(case, "failure", outcome.summary)
            elif doubt:
                _mark(case, "skipped", f"No verdict. {doubt}")
        for check, at_demand in checks:
            case = _add_case(suite, check.name + at_demand, check.message)
            if not check.passed:
                _mark(case, "failure", check.message)
    for element in (*root, root):
        for key, tag in {"tests": "testcase", "failures": "failure", "errors": "error"}.items():
            element.set(key, str(len(element.findall(f".//{tag}"))))
    for suite in root:
        suite.set("skipped", str(len(suite.findall(".//skipped"))))
    text: bytes = etree.tostring(root, xml_declaration=True, encoding="UTF-8", pretty_print=True)
    return text


def _add_case(suite: Element, name: str, output: str) -> Element:
    case = etree.SubElement(suite, "testcase", classname=suite.get("name"), name=name)
    etree.SubElement(case, "system-out").text = _xml_text(output)
    return case


def _mark(case: Element, tag: str, message: str) -> None:
    case.insert(0, etree.Element(tag, message=_xml_text(message)))


def _checks_of(result: Comparison, plan: Outcome) -> list[tuple[Check, str]]:
    """The plan's checks, each with the words for its level of demand."""
    demands = {outcome.subject: outcome.at_demand for outcome in plan.levels} | {plan.subject: ""}
    checks = [check for check in result.checks if check.subject in demands or len(result.plans) == 1]
    return [(check, demands.get(check.subject, "")) for check in checks]


def markdown(result: Comparison) -> bytes:
    """Each plan's verdict, checks and table."""
    blocks = [
        "## Signal plans in SUMO",
        f"Means over {len(result.seeds)} seed(s), against the scenario as given.",
    ]
    for plan in result.plans:
        blocks += [f"### {_escaped(plan.file)}", f"**{_escaped(plan.summary)}**"]
        lines = [
            f"- {'PASS' if check.passed else '**FAIL**'} `{check.name}`{at_demand}: {_escaped(check.message)}"
            for check, at_demand in _checks_of(result, plan)
        ]
        lines += [f"- Note: {_escaped(warning)}" for warning in plan.warnings]
        blocks += ["\n".join(lines)] * bool(lines)
        blocks += [markdown_table(levels)] if (levels := tables.level_table(plan)).rows else []
        for outcome in _with_levels(plan):
            blocks += [f"#### {outcome.at_demand.strip().capitalize()}"] * bool(levels.rows)
            blocks.append(markdown_table(comparison_table(outcome, result.along)))
            if len(outcome.areas) > 1:
                blocks.append(markdown_table(tables.area_table(outcome)))
    return ("\n\n".join(blocks) + "\n").encode(errors="replace")


def _with_levels(plan: Outcome) -> list[Outcome]:
    return [plan, *plan.levels * (len(plan.levels) > 1)]


def markdown_table(table: Table) -> str:
    """With numbers to the right, and names kept as text."""
    rule = ["---" if column in table.text_columns else "--:" for column in range(len(table.header))]
    rows = [list(map(_escaped, table.header)), rule, *(list(map(_escaped, row)) for row in table.rows)]
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)


def _escaped(text: str) -> str:
    return (
        re.sub(r"([\\`*_\[\]|~#!@$])", r"\\\1", " ".join(printable(text).split()))
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
    )


def _xml_text(text: str) -> str:
    return printable(text).encode(errors="replace").decode()
