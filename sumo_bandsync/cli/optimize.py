from typing import Any

import click

from sumo_bandsync import api
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import (
    INTERRUPTED,
    Outputs,
    output_options,
    progress_display,
    trajectories_option,
)
from sumo_bandsync.report.tables import comparison_table
from sumo_bandsync.report.text import changes_text, paragraph, table_text
from sumo_bandsync.sumo.scenario import Scenario


@click.command("optimize")
@shared.scenario_options
@output_options("output", "plot", "report", "csv")
@trajectories_option
@click.option("--retime", is_flag=True, help="Choose cycles and splits too, not only offsets.")
@click.option(
    "--cycle", type=shared.CYCLE, help="Retime to this cycle, or within a range.  [default: to 150]"
)
@click.option("--min-green", type=float, metavar="S", help="Retime, with no green under this.  [default: 5]")
@click.option("--common-cycle", is_flag=True, help="Retime, with one cycle for all signals.")
@click.option("--turn-order", is_flag=True, help="Retime, and choose leading or lagging protected turns.")
@click.option(
    "--budget",
    type=int,
    metavar="RUNS",
    default=200,
    show_default=True,
    help="SUMO runs, confirmation included.",
)
@click.option(
    "--time-limit", type=float, metavar="S", help="Wall time. The search ends early enough to confirm."
)
@click.option(
    "--seed", type=int, metavar="N", default=1, show_default=True, help="The same seed gives the same plan."
)
@click.option(
    "--stop-weight",
    type=float,
    metavar="S",
    default=0.0,
    show_default=True,
    help="Seconds of delay that a stop is worth.",
)
@click.option("--min-band", type=float, metavar="S", help="Require this band each way; exit 1 without it.")
@click.option("--hold", metavar="A,B", default="", help="Leave these signals as they are.")
@shared.corridor_options
@shared.speed_options
@shared.run_options
def command(scenario: Scenario, outputs: Outputs, trajectories: bool, **options: Any) -> int:
    """Search for the least delay, and confirm it on fresh seeds.

    Every signal may change, unless you name a corridor. If no gain is confirmed, the plan changes
    nothing. Ctrl-C keeps the best plan so far.

    \b
    Example:
      bandsync optimize -c city.sumocfg --retime -o best.add.xml
    """
    if outputs.output is None:
        raise click.UsageError("Name the file for the plan with -o FILE.")
    detailed = outputs.report is not None
    with progress_display("Searching") as progress:
        result = api.optimize(
            scenario, emissions=detailed, trajectories=trajectories or detailed, progress=progress, **options
        )
    failed = (
        f" {result.failed_runs} crashed or gridlocked, which cost only their candidates."
        if result.failed_runs
        else ""
    )
    status = outputs.deliver(
        result,
        changes_text([result.changes], "Changes:", scenario.names),
        table_text(comparison_table(result.confirmation.plans[0])) if result.confirmation else "",
        paragraph(result.summary),
        f"{result.runs} runs in {result.seconds:.0f} s.{failed}",
    )
    return INTERRUPTED if result.interrupted else status
