from typing import Any

import click

from sumo_bandsync.api.optimizing import optimize
from sumo_bandsync.cli.arguments import take_lone_scenario
from sumo_bandsync.cli.output import (
    progress_display,
    say,
    take_outputs,
)
from sumo_bandsync.cli.status import INTERRUPTED
from sumo_bandsync.report.plans import told_changes
from sumo_bandsync.report.tables import comparison_table
from sumo_bandsync.report.text import changes_text, paragraph, periods_text, schedule_text, table_text


def run(**options: Any) -> int:
    scenario = take_lone_scenario(options)
    outputs = take_outputs(options, scenario)
    trajectories = options.pop("trajectories")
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

        result = optimize(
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
        schedule_text(result) or changes_text(told_changes(result), "Changes:", scenario.names),
        table_text(comparison_table(result.confirmation.plans[0])) if result.confirmation else "",
        periods_text(result.confirmation.plans[0]) if result.confirmation else "",
        paragraph(result.summary),
        f"{result.runs} runs in {result.seconds:.0f} s.{stopped}{failed}",
    )
    return INTERRUPTED if result.interrupted else status
