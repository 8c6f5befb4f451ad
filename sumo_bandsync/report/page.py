"""The self-contained HTML report."""

import base64
import platform
import re
from functools import partial
from importlib.metadata import version
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from sumo_bandsync.evaluation.bands import CorridorBands
from sumo_bandsync.evaluation.coverage import cross_street, ends_text
from sumo_bandsync.evaluation.outcome import Outcome
from sumo_bandsync.exchange.performance import SIMULATED
from sumo_bandsync.exchange.sequencing import phase_order
from sumo_bandsync.exchange.timing_sheet import TimingSheet
from sumo_bandsync.network.corridor import Corridor
from sumo_bandsync.report import tables
from sumo_bandsync.report.day import day_view
from sumo_bandsync.report.editing import editor_data
from sumo_bandsync.report.network_map import delay_text, network_map
from sumo_bandsync.report.phase_diagram import phase_diagram
from sumo_bandsync.report.plans import PlanView, comparison_in, plan_views
from sumo_bandsync.report.purdue import DETECTOR, approach_plots
from sumo_bandsync.report.scenes import diagram_data
from sumo_bandsync.report.schedule import period_table
from sumo_bandsync.report.sheet_csv import tidy_csv, timing_csv
from sumo_bandsync.report.text import remarks
from sumo_bandsync.results import Measurement, Optimization, Solution
from sumo_bandsync.signals.controllers import Controller
from sumo_bandsync.sumo.binaries import sumo_version
from sumo_bandsync.units import LENGTH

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
    verdicts, following = _verdicts(result, plans[0])
    environment.filters["with_unit"] = partial(re.sub, r" (?=(s|m|ft|veh)$)", "\N{NO-BREAK SPACE}")
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":")}
    page = environment.get_template("report.html").render(
        name=(inputs.config or inputs.net).name,
        verdicts=verdicts,
        following=following,
        detector=LENGTH.text(DETECTOR),
        reasons=result.reasons if isinstance(result, Solution) else (),
        checks=result.checks,
        warnings=result.warnings,
        plans=list(map(_plan, plans, editors)),
        seeds=comparison.seeds if comparison else (),
        csv=base64.b64encode(timing_csv(plans)).decode(),
        tidy_csv=base64.b64encode(tidy_csv(plans)).decode(),
        data=diagram_data(plans) | {"step": result.scenario.clock.step, "plans": editors},
        command=command,
        versions={
            "sumo-bandsync": version("sumo-bandsync"),
            "SUMO": sumo_version() or "not available",
            "Python": platform.python_version(),
        },
    )
    return page.encode(errors="replace").decode()


def _verdicts(result: Measurement, plan: PlanView) -> tuple[list[str], list[str]]:
    """What the page leads with, and what follows in smaller type. Only a lone corridor leads with bands."""
    forecast = result.forecast.summary if isinstance(result, Solution) and result.forecast else ""
    following = [forecast] if forecast else []
    if isinstance(result, Optimization):
        return [result.summary], []
    if comparison := comparison_in(result):
        return [outcome.summary for outcome in comparison.plans], following
    first_period = [bands for bands in result.corridors if bands.time == result.corridors[0].time]
    is_design = (
        bool(result.groups) or len(first_period) != 1 or bool(isinstance(result, Solution) and result.reasons)
    )
    if is_design and not forecast and plan.forecast:
        delay = f"Forecast, not simulated: a delay of {plan.forecast.plan.delay:.1f} s per vehicle."
        forecast = plan.forecast.summary if plan.has_plan else delay
    if is_design and forecast:
        return [forecast], _band_verdict(result)
    return _band_verdict(result), following


def _band_verdict(result: Measurement) -> list[str]:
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
    sheets = [_sheet(plan, *each) for each in zip(plan.sheets, editor["timings"], strict=True)]
    return {
        "name": plan.name,
        "day": day_view(plan),
        "map": network_map(plan),
        "outcomes": [_outcome(each, plan.compared_along) for each in plan.outcomes],
        "routes": _routes(plan),
        "sheets": sheets,
        "rephased": [sheet | {"number": number} for number, sheet in enumerate(sheets) if sheet["before"]],
    }


def _routes(plan: PlanView) -> list[Data]:
    """Each whole street with its sections, and each other corridor by itself, in the corridors' order."""
    corridors = [_section(bands) | {"number": number} for number, bands in enumerate(plan.corridors)]
    routes: dict[int, Data] = {
        number: {"street": None, "corridors": [corridor]} for number, corridor in enumerate(corridors)
    }
    for number, street in enumerate(plan.streets):
        for place in street.sections:
            del routes[place]
        sections = [plan.corridors[place] for place in street.sections]
        heading = {
            "number": number,
            "title": _heading(street.whole),
            "ways": _way_names(street.whole),
            "sections": tables.section_table(sections, street.whole.layout),
        }
        routes[street.sections[0]] = {
            "street": heading,
            "corridors": [corridors[at] for at in street.sections],
        }
    return [routes[number] for number in sorted(routes)]


def _heading(bands: CorridorBands) -> str:
    """Its ends go by their cross streets, since the heading names the street itself."""
    return tables.title(bands, partial(cross_street, bands.layout, bands.scenario.names))


def _way_names(bands: CorridorBands) -> list[str]:
    ways = zip(tables.way_names(bands.layout), bands.layout.directions, strict=True)
    return [name.capitalize() for name, way in ways if way.stop_lines]


def _section(bands: CorridorBands) -> Data:
    names = bands.scenario.names
    return {
        "title": _heading(bands),
        "ends": ends_text(bands.layout, names),
        "has_before": bands.before is not None,
        "ways": _way_names(bands),
        "is_recorded": bands.recording is not None,
        "timing": tables.timing_table(bands, names.label),
        "bands": tables.band_table(bands),
        "links": tables.link_table(bands, names.label),
        "remarks": remarks(bands, options=False),
        "approaches": approach_plots(bands),
    }


def _sheet(plan: PlanView, sheet: TimingSheet, editing: Data | None) -> Data:
    time = sheet.time
    start = tables.clock_text(time) if time >= tables.CLOCK_FROM else f"{time:g} s"
    given = sheet.given if plan.differs(sheet.signal, time) else None
    has_new_phases = given and phase_order(given.controller) != phase_order(sheet.controller)
    is_editable = bool(editing and editing["barriers"])
    has_stages = sheet.has_other_stages and is_editable
    return {
        "label": sheet.label,
        "id": sheet.signal,
        "period": f"from {start}" if plan.sheets[0].time != plan.sheets[-1].time else "",
        "control": _control(sheet.controller),
        "offset": None if sheet.offset is None else tables.seconds(sheet.offset),
        "reference": sheet.reference,
        "given": _given_text(given, sheet) if given else "",
        "changes": [change for change in sheet.changes if not (has_new_phases and change in sheet.reasons)],
        "reasons": sheet.reasons if has_new_phases else [],
        "delay": delay_text(plan, sheet.signal, time),
        "diagram": phase_diagram(sheet),
        "before": phase_diagram(given) if given and has_new_phases else None,
        "phases": tables.phase_table(sheet),
        "stages": tables.phase_table(sheet, sheet.sequencing) if has_stages else None,
        "has_splits": is_editable,
        "traffic": tables.traffic_table(sheet),
        "overflowing": [row.name for row in sheet.traffic if row.queues[1] and row.queues[1].overflows],
        "is_simulated": bool(sheet.performances and sheet.performances.source == SIMULATED),
        "is_beyond_its_file": bool(given and given.imported and not sheet.imported),
    }


def _control(controller: Controller) -> str:
    return controller.mode + (f", cycle {controller.cycle:g} s" if controller.cycle else "")


def _given_text(given: TimingSheet, sheet: TimingSheet) -> str:
    if given.offset is None:
        return _control(given.controller)
    reference = "" if given.reference == sheet.reference else f" to {given.reference}"
    return f"{_control(given.controller)}, offset {tables.seconds(given.offset)} s{reference}"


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
        "periods": period_table(plan),
        "areas": tables.area_table(plan),
        "tables": {
            each.at_demand: tables.comparison_table(each, corridor)
            for each in (plan, *plan.levels * bool(levels.rows))
        },
    }
