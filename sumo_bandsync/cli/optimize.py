from typing import Any

import click

from sumo_bandsync import api
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import (
    INTERRUPTED,
    Outputs,
    output_options,
    progress_display,
    say,
    trajectories_option,
)
from sumo_bandsync.report.tables import comparison_table
from sumo_bandsync.report.text import changes_text, paragraph, table_text
from sumo_bandsync.sumo.scenario import Scenario


def _weight(text: str) -> tuple[str, float]:
    name, weight = text.split("=")
    return name.strip(), float(weight)


@click.command("optimize")
@shared.scenario_options
@output_options("output", "plot", "report", "csv")
@trajectories_option
@click.option("--retime", is_flag=True, help="Choose cycles and splits too, not only offsets.")
@click.option("--phases", is_flag=True, help="Retime, and choose each signal's phases too.")
@click.option("--actuated", is_flag=True, help="Retime, and let any signal use detectors.")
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
@click.option(
    "--weight",
    type=shared.Spelt("CLASS=W", "bus=20", _weight),
    multiple=True,
    help="Count a bus, tram, bicycle or pedestrian as W cars.",
)
@click.option(
    "--demand",
    type=shared.Spelt("LOW:HIGH", "0.8:1.2", shared.RANGE.parse),
    help="Search and confirm over this range of multiples of the demand.",
)
@click.option("--keep-unconfirmed", is_flag=True, help="Write the best plan even if it is refused.")
@click.option("--min-band", type=float, metavar="S", help="Require this band each way; exit 1 without it.")
@click.option("--hold", metavar="A,B", default="", help="Leave these signals as they are.")
@shared.corridor_options
@shared.speed_options
@shared.run_options
@click.option("--batch", type=int, metavar="RUNS", help="Runs at once, to fill a cluster.  [default: 2 to 8]")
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
    options["weight"], gains, shown = dict(options["weight"]), [0.0], [0]
    with progress_display("Searching") as display:

        def progress(done: int, total: int) -> None:
            display(done, total)
            if (fifths := 5 * done // total) > shown[0] and gains[-1] > 0 and done < total:
                say(f"The best run so far gains {gains[-1]:.0%}.", err=True)
            shown[0] = max(shown[0], fifths)

        result = api.optimize(
            scenario,
            emissions=detailed,
            trajectories=trajectories or detailed,
            progress=progress,
            improved=gains.append,
            **options,
        )
    stopped = f" {result.stopped_runs} were stopped early as lost." * bool(result.stopped_runs)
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
        f"{result.runs} runs in {result.seconds:.0f} s.{stopped}{failed}",
    )
    return INTERRUPTED if result.interrupted else status
