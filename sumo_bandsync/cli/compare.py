from typing import Any

import click

from sumo_bandsync.api.comparing import compare
from sumo_bandsync.cli.arguments import take_scenario
from sumo_bandsync.cli.output import progress_display, take_outputs
from sumo_bandsync.report.text import comparison_text


def run(**options: Any) -> int:
    scenario, plans = take_scenario(options)
    if not plans:
        raise click.UsageError("Missing argument 'PLAN...'.", click.get_current_context())
    outputs = take_outputs(options, scenario, plans)
    trajectories = options.pop("trajectories")
    detailed = outputs.report is not None
    with progress_display("Comparing") as progress:
        result = compare(
            scenario,
            *plans,
            emissions=detailed,
            trajectories=trajectories or detailed,
            progress=progress,
            **options,
        )
    return outputs.deliver(result, comparison_text(result))
