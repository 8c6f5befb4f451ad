from typing import Any

import click

from sumo_bandsync import api
from sumo_bandsync.cli import options as shared
from sumo_bandsync.cli.output import Outputs, output_options, progress_display, trajectories_option
from sumo_bandsync.report.text import comparison_text
from sumo_bandsync.sumo.scenario import Scenario


@click.command("compare")
@click.argument("plans", metavar="PLAN...", nargs=-1, required=True)
@shared.scenario_options
@shared.comparison_options
@shared.corridor_options
@shared.speed_options
@shared.run_options
@output_options("plot", "report", "junit", "markdown")
@trajectories_option
def command(
    scenario: Scenario, outputs: Outputs, plans: tuple[str, ...], trajectories: bool, **options: Any
) -> int:
    """Run the scenario as given and with each PLAN, on the same seeds.

    Commas join the files of one plan. --report includes trajectories, fuel and CO2.

    \b
    Example:
      bandsync compare -c city.sumocfg plan.add.xml --seeds 1-8 --min-gain 5
    """
    detailed = outputs.report is not None
    with progress_display("Comparing") as progress:
        result = api.compare(
            scenario,
            *plans,
            emissions=detailed,
            trajectories=trajectories or detailed,
            progress=progress,
            **options,
        )
    return outputs.deliver(result, comparison_text(result))
