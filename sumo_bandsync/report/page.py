"""The self-contained HTML report."""

import base64
import platform
from importlib.metadata import version
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.measures import Outcome
from sumo_bandsync.exchange.timing_sheet import TimingSheet
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.report import tables
from sumo_bandsync.report.editing import editor_data
from sumo_bandsync.report.exports import timing_csv
from sumo_bandsync.report.network_map import delay_text, network_map
from sumo_bandsync.report.plans import PlanView, comparison_in, plan_views
from sumo_bandsync.report.purdue import approach_plots
from sumo_bandsync.report.scenes import diagram_data
from sumo_bandsync.report.text import remarks
from sumo_bandsync.results import Measurement, Optimization, Solution
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.sumo.binaries import sumo_version

Data = dict[str, Any]


def report_page(result: Measurement, command: str) -> str:
    """The whole page. `command` is shown as the way to reproduce it."""
    plans, inputs = plan_views(result), result.scenario.inputs
    comparison = comparison_in(result)
    editors = [editor_data(plan) for plan in plans]
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("assets")),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["short"] = tables.short
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    page = environment.get_template("report.html").render(
        name=(inputs.config or inputs.net).name,
        verdicts=_verdicts(result),
        forecast=result.forecast if isinstance(result, Solution) else None,
        reasons=result.reasons if isinstance(result, Solution) else (),
        checks=result.checks,
        warnings=result.warnings,
        plans=list(map(_plan, plans, editors)),
        seeds=comparison.seeds if comparison else (),
        csv=base64.b64encode(timing_csv(plans)).decode(),
        data=diagram_data(plans) | {"step": result.scenario.clock.step, "plans": editors},
        command=command,
        versions={
            "sumo-bandsync": version("sumo-bandsync"),
            "SUMO": sumo_version() or "not available",
            "Python": platform.python_version(),
        },
    )
    return page.encode(errors="replace").decode()


def _verdicts(result: Measurement) -> list[str]:
    if isinstance(result, Optimization):
        return [result.summary]
    if comparison := comparison_in(result):
        return [plan.summary for plan in comparison.plans]
    if not result.corridors:
        return ["No corridor is coordinated."]
    first, *others = result.corridors
    widest = [max(each.bands.widths) for each in result.corridors if each.time == first.time]
    if len(widest) > 1:
        most = f", of up to {max(widest):.1f} s" if any(widest) else ""
        return [f"{sum(map(bool, widest))} of {len(widest)} corridors have a band{most}."]
    if first.cycle is None:
        return [f"There is no band. {' '.join(first.why_no_band)}"]

    def widths(bands: CorridorBands) -> str:
        ways = zip(bands.layout.directions, bands.bands.widths, tables.band_names(bands.layout), strict=True)
        return " and ".join(f"{width:.1f} s {name}" for way, width, name in ways if way.stop_lines)

    two_way = bool(first.layout.inbound.stop_lines)
    sentences = [
        f"{first.name or 'The corridor'} has a band of {widths(first)}, in a {first.cycle:g} s cycle."
    ]
    if first.before:
        before = " and ".join(f"{each:.1f} s" for each in first.before.bands.widths[: 1 + two_way])
        sentences.append(f"Before: {before if first.before.cycle else 'no common cycle'}.")
    return [" ".join(sentences + ["That is the first period; the others follow below."] * bool(others))]


def _plan(plan: PlanView, editor: Data) -> Data:
    return {
        "name": plan.name,
        "map": network_map(plan),
        "outcomes": [_outcome(each, plan.compared_along) for each in plan.outcomes],
        "corridors": list(map(_section, plan.corridors)),
        "sheets": [_sheet(plan, *each) for each in zip(plan.sheets, editor["timings"], strict=True)],
    }


def _section(bands: CorridorBands) -> Data:
    ways = zip(tables.way_names(bands.layout), bands.layout.directions, strict=True)
    return {
        "title": tables.title(bands),
        "has_before": bands.before is not None,
        "ways": [name.capitalize() for name, way in ways if way.stop_lines],
        "is_recorded": bands.recording is not None,
        "timing": tables.timing_table(bands),
        "bands": tables.band_table(bands),
        "links": tables.link_table(bands),
        "remarks": remarks(bands, options=False),
        "approaches": approach_plots(bands),
    }


def _sheet(plan: PlanView, sheet: TimingSheet, editing: Data | None) -> Data:
    def control(controller: Controller) -> str:
        return controller.mode + (f", cycle {controller.cycle:g} s" if controller.cycle else "")

    given, time = plan.given.controller(sheet.signal, sheet.time), sheet.time
    start = tables.clock_text(time) if time >= tables.CLOCK_FROM else f"{time:g} s"
    return {
        "label": sheet.label,
        "id": sheet.signal,
        "period": f"from {start}" if plan.sheets[0].time != plan.sheets[-1].time else "",
        "control": control(sheet.controller),
        "offset": tables.seconds(sheet.controller.offset) if sheet.controller.cycle else None,
        "reference": sheet.controller.reference,
        "given": control(given) + (f", offset {tables.seconds(given.offset)} s" if given.cycle else "")
        if plan.differs(sheet.signal, time)
        else "",
        "changes": sheet.changes,
        "delay": delay_text(plan, sheet.signal, time),
        "phases": tables.phase_table(sheet),
        "has_splits": bool(editing and editing["barriers"]),
        "movements": tables.movement_table(sheet),
    }


def _outcome(plan: Outcome, corridor: Corridor | None) -> Data:
    changes = {group: scores.changes["delay"] for group, scores in plan.groups.items()}
    reach = (
        max(abs(end or 0.0) for change in changes.values() for end in (change.mean, change.low, change.high))
        or 1.0
    )
    bars = [
        {
            "name": tables.group_names(corridor)[group],
            "verdict": plan.groups[group].verdict("delay"),
            "text": f"{change.mean:+.1f} s",
            # In percent of the chart's width, with no change in the middle.
            "at": [
                round(50 + 48 * (change.mean if end is None else end) / reach, 1)
                for end in (change.mean, change.low, change.high)
            ],
        }
        for group, change in changes.items()
    ]
    levels = tables.level_table(plan)
    return {
        "file": plan.file,
        "demand": plan.at_demand,
        "bars": bars,
        "levels": levels,
        "areas": tables.area_table(plan),
        "tables": {
            each.at_demand: tables.comparison_table(each, corridor)
            for each in (plan, *plan.levels * bool(levels.rows))
        },
    }
