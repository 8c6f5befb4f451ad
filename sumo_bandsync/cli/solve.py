from contextlib import nullcontext
from dataclasses import replace
from typing import Any

import click
from click.core import ParameterSource

from sumo_bandsync.api.solving import solve
from sumo_bandsync.cli.arguments import take_lone_scenario
from sumo_bandsync.cli.options import names_a_corridor
from sumo_bandsync.cli.output import progress_display, say, take_outputs
from sumo_bandsync.errors import InputError
from sumo_bandsync.optimization.deadline import Progress
from sumo_bandsync.report.design import design_text
from sumo_bandsync.report.plans import told_changes
from sumo_bandsync.report.tables import comparison_table, level_table
from sumo_bandsync.report.text import (
    areas_text,
    bands_text,
    changes_text,
    paragraph,
    periods_text,
    table_text,
)
from sumo_bandsync.results import Comparison, Solution

CONFIRMING = (
    "seeds",
    "demand",
    "min_gain",
    "max_stops_increase",
    "max_side_harm",
    "jobs",
    "scheduler",
    "timeout",
)


def run(confirm: bool, **options: Any) -> int:
    scenario = take_lone_scenario(options)
    outputs = take_outputs(options, scenario)
    trajectories = options.pop("trajectories")
    context = click.get_current_context()
    options["auto"] |= options["phases"] or options["schedule"] is not None
    confirming = {name: options.pop(name) for name in CONFIRMING}
    typed = {
        name: value
        for name, value in confirming.items()
        if context.get_parameter_source(name) != ParameterSource.DEFAULT
    }
    has_report = outputs.report is not None
    for option in ("--junit", "--markdown"):
        if option in outputs.files and not confirm:
            raise InputError(f"{option} has no effect without --confirm. Add that, or drop {option}.")
    if confirm and has_report:
        typed["emissions"] = trajectories = True
    with progress_display("Confirming") if confirm else nullcontext() as run_progress:
        result = solve(
            scenario,
            confirm=confirm,
            trajectories=trajectories,
            progress=_seconds_used(),
            run_progress=run_progress,
            **typed,
            **options,
        )
    return outputs.deliver(
        result,
        *_plan_text(result, options),
        *(_confirmation_text(result.confirmation) if result.confirmation else ()),
        "" if outputs.output else "No plan was written. Add -o FILE to write one.",
    )


def _plan_text(result: Solution, options: dict[str, Any]) -> list[str]:
    """The plan and its forecast. A forecast that is bad, or the reason for having none, comes first."""
    forecast = result.forecast
    if forecast is None and result.reasons:
        why_no_forecast, *reasons = result.reasons
        return [paragraph(why_no_forecast), *design_text(replace(result, reasons=tuple(reasons)))]
    blocks = design_text(result) if options["auto"] else _bands_text(result, options)
    if forecast is None:
        return blocks
    if not forecast.is_worse:
        return [*blocks, paragraph(forecast.summary)]
    remedy = "Loosen the limits that you set." if options["auto"] else "Try --auto, which designs for delay."
    warning = f"This plan is forecast to be worse than the scenario as given. {remedy}"
    return [f"{warning}\n{paragraph(forecast.summary)}", *blocks]


def _confirmation_text(comparison: Comparison) -> list[str]:
    (outcome,) = comparison.plans
    table = comparison_table(outcome, comparison.along)
    measures = len(outcome.groups["all"].values)
    # Of the other groups only the first row, their delay. `compare` and the report have the rest.
    rows = [*table.rows[:measures], *(row for row in table.rows[measures:] if row[0])]
    levels = level_table(outcome)
    return [
        table_text(replace(table, rows=rows)),
        areas_text(outcome),
        periods_text(outcome),
        table_text(levels) if levels.rows else "",
        paragraph(outcome.summary),
    ]


def _bands_text(result: Solution, options: dict[str, Any]) -> list[str]:
    links = bool(options["speed_range"] or options["queue_clearance"] or options["method"] == "multiband")
    return [
        bands_text(result, chosen=names_a_corridor(options), links=links),
        changes_text(told_changes(result), "Changes besides offsets:", result.scenario.names),
        "These bands hold at the advised speeds, which the plan records." if options["speed_range"] else "",
    ]


def _seconds_used() -> Progress:
    """A line at each fifth of the time limit. Most solves end before the first."""
    shown = [0]

    def progress(used: int, limit: int) -> None:
        if (fifths := 5 * used // limit) > shown[0]:
            shown[0] = fifths
            say(f"Solving: {used} s of at most {limit} s", err=True)

    return progress
