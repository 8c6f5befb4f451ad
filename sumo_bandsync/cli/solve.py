from dataclasses import replace
from typing import Any

import click
from click.core import ParameterSource

from sumo_bandsync import api
from sumo_bandsync.api.solving import confirmation_settings, confirmed
from sumo_bandsync.bandwidth.goal import WAYS
from sumo_bandsync.bandwidth.maxband import TIME_LIMIT
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import Outputs, output_options, progress_display, say, trajectories_option
from sumo_bandsync.errors import InputError
from sumo_bandsync.optimization.request import METHODS, SPEED_CHANGE
from sumo_bandsync.report.design import design_text
from sumo_bandsync.report.tables import comparison_table, level_table
from sumo_bandsync.report.text import areas_text, bands_text, changes_text, paragraph, table_text
from sumo_bandsync.results import Comparison, Solution
from sumo_bandsync.sumo.runs.pool import Progress
from sumo_bandsync.sumo.scenario import Scenario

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


@click.command("solve")
@shared.scenario_options
@output_options("output", "plot", "report", "csv", "junit", "markdown")
@trajectories_option
@click.option("--auto", is_flag=True, help="Design groups, cycles, splits and offsets for the least delay.")
@click.option("--phases", is_flag=True, help="With --auto, choose each signal's phases too.")
@click.option("--seed", type=int, metavar="N", default=1, show_default=True, help="Of --auto's design.")
@click.option("--confirm", is_flag=True, help="Then compare the plan in SUMO; exit 1 if it is clearly worse.")
@shared.corridor_options
@shared.vclass_option
@shared.route_options
@click.option(
    "--method", type=click.Choice(METHODS), default="exact", show_default=True, help="How to find the bands."
)
@shared.speed_options
@click.option("--speed-range", type=shared.RANGE, help="Choose each link's speed in this range, in m/s.")
@click.option(
    "--speed-change",
    type=float,
    metavar="M/S",
    help=f"The most that it may change between links.  [default: {SPEED_CHANGE}]",
)
@click.option("--flows", type=shared.FLOWS, help="Through flows in veh/h, instead of the demand's.")
@click.option(
    "--headway", type=float, metavar="S", default=2.0, show_default=True, help="Within a platoon, per lane."
)
@click.option("--favour", type=click.Choice(WAYS), help="A one-way wave, or with --band, that band this way.")
@click.option("--band", type=float, metavar="S", help="The band for --favour; the other way gets the rest.")
@click.option(
    "--cycle",
    type=shared.CYCLE_OR_LONGEST,
    help="The common cycle, or a range.  [default: the shared or the best one; 40:150 with --auto]",
)
@click.option("--min-green", type=float, metavar="S", help="The shortest green of any phase.  [default: 5]")
@click.option("--offsets-only", is_flag=True, help="Refuse any change but offsets.")
@click.option("--fixed-time", is_flag=True, help="Make actuated and NEMA signals fixed time.")
@click.option(
    "--program",
    "programs",
    metavar="[SIGNAL=]ID",
    multiple=True,
    help="Use this program, not the active one.",
)
@click.option("--turn-order", is_flag=True, help="Choose leading or lagging protected turns.")
@click.option("--queue-clearance", type=shared.QUEUES, help="Start greens this long before the band.")
@click.option("--asymmetric", is_flag=True, help="Let link bands lie unevenly about their line.")
@click.option(
    "--power", type=float, metavar="P", help="Weigh link bands by volume to this power.  [default: 1]"
)
@click.option(
    "--time-limit",
    type=float,
    metavar="S",
    default=TIME_LIMIT,
    show_default=True,
    help="For all work after reading. There is always a plan.",
)
@shared.comparison_options
@shared.run_options
def command(scenario: Scenario, outputs: Outputs, confirm: bool, trajectories: bool, **options: Any) -> int:
    """Find the widest bands, or with --auto the least delay, and write the plan.

    --junit, --markdown and the options from --seeds on go with --confirm.

    \b
    Examples:
      bandsync solve -c city.sumocfg --auto --confirm -o plan.add.xml
      bandsync solve -c city.sumocfg -o plan.add.xml --plot wave.png
      bandsync solve -c city.sumocfg --cycle 60:120 --turn-order -o plan.add.xml
    """
    context = click.get_current_context()
    options["auto"] |= options["phases"]
    confirming = {name: options.pop(name) for name in CONFIRMING}
    typed = {
        name: value
        for name, value in confirming.items()
        if context.get_parameter_source(name) != ParameterSource.DEFAULT
    }
    has_report = outputs.report is not None
    settings = confirmation_settings(scenario, confirm=confirm, emissions=confirm and has_report, **typed)
    for option in ("--junit", "--markdown"):
        if option in outputs.files and not confirm:
            raise InputError(f"{option} has no effect without --confirm. Add that, or drop {option}.")
    result = api.solve(
        scenario, trajectories=trajectories and not confirm, progress=_seconds_used(), **options
    )
    if settings:
        with progress_display("Confirming") as progress:
            result = confirmed(result, settings, trajectories=trajectories or has_report, progress=progress)
    forecast = paragraph(result.forecast.summary) if result.forecast else ""
    is_worse = bool(result.forecast and result.forecast.is_worse)
    remedy = "Loosen the limits that you set." if options["auto"] else "Try --auto, which designs for delay."
    return outputs.deliver(
        result,
        f"This plan is forecast to be worse than the scenario as given. {remedy}\n{forecast}" * is_worse,
        *(design_text(result) if options["auto"] else _bands_text(result, options)),
        "" if is_worse else forecast,
        *(_confirmation_text(result.confirmation) if result.confirmation else ()),
        "" if outputs.output else "No plan was written. Add -o FILE to write one.",
    )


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
        table_text(levels) if levels.rows else "",
        paragraph(outcome.summary),
    ]


def _bands_text(result: Solution, options: dict[str, Any]) -> list[str]:
    links = bool(options["speed_range"] or options["queue_clearance"] or options["method"] == "multiband")
    changes = (period.changes for period in result.plan.periods)
    return [
        bands_text(result, chosen=shared.names_a_corridor(options), links=links),
        changes_text(changes, "Changes besides offsets:", result.scenario.names),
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
